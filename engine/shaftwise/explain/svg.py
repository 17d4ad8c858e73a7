"""Draws an explanation graph as one SVG page: the verdict and its checks first, and then a small graph for each.

The page grows downwards and never sideways, so that it is not shrunk to fit a screen.
"""

from __future__ import annotations

from html import escape

from shaftwise.explain import boxes, folding
from shaftwise.explain.graph import Graph
from shaftwise.explain.panel_svg import PanelDrawing, width_of
from shaftwise.text import Lang, Text, width

_MARGIN, _INDENT, _GAP = 12, 22, 6
_FONTS = "system-ui, Segoe UI, Noto Sans, Noto Sans CJK SC, Microsoft YaHei, sans-serif"
_SEE = Text("see graph {n}", "见图 {n}")
_NUMBERED = Text("Graph {n}. {text}", "图 {n}　{text}")


def svg_element(parts: list[str], wide: float, high: float, label: str) -> str:
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="graph" viewBox="0 0 {wide:.0f} {high:.0f}" '
        f'width="{wide:.0f}" height="{high:.0f}" role="group" aria-label="{escape(label)}" font-family="{_FONTS}">'
    )
    return "\n".join([opening, '<rect width="100%" height="100%" fill="#fff"/>', *parts, "</svg>\n"])


def to_svg(graph: Graph, lang: Lang = "en", columns: int = folding.COLUMNS) -> str:
    page = _Page(graph, lang, columns)
    headings = folding.outline(graph)
    if len(headings) > 1 or not page.panels:
        page.add_outline(headings)
    for panel in page.panels.values():
        page.add_panel(panel)
    page.add_legend()
    return svg_element(page.parts, page.width + 2 * _MARGIN, page.y + _MARGIN, graph.name)


class _Page:
    def __init__(self, graph: Graph, lang: Lang, columns: int) -> None:
        self.graph, self.lang = graph, lang
        self.panels = folding.panels(graph, columns)
        self.numbers = {root: number for number, root in enumerate(self.panels, 1)}
        self.references = {root: _SEE.fill(n=number).say(lang) for root, number in self.numbers.items()}
        self.width = width_of(columns)
        self.parts: list[str] = []
        self.y: float = _MARGIN

    def add_outline(self, headings: list[folding.Heading]) -> None:
        bottoms: dict[int, float] = {}  # by level, of the latest heading
        for name, level in headings:
            top, node = self.y, self.graph.nodes[name]
            reference = f"  ({self.references[name]})" if name in self.references else ""
            note = [node["note"]] if node["kind"] == "verdict" else []
            self._add_heading(name, self._title(name) + reference, note, level)
            if level:
                trunk = _MARGIN + (level - 1) * _INDENT + 8
                path = f"M{_MARGIN + level * _INDENT} {(top + self.y) / 2:.1f} H{trunk} V{bottoms[level - 1]:.1f}"
                self.parts.append(f'<path d="{path}" fill="none" stroke="{boxes.QUIET}"/>')
            bottoms[level] = self.y
            self.y += _GAP
        self.y += 3 * _GAP

    def add_panel(self, panel: folding.Panel) -> None:
        node = self.graph.nodes[panel.root]
        title = _NUMBERED.fill(n=self.numbers[panel.root], text=self._title(panel.root)).say(self.lang)
        lacking = node["note"] if node["verdict"] == "undetermined" else ""
        self._add_heading(panel.root, title, [node["working"], lacking, node["source"]])
        drawing = PanelDrawing(self.graph, panel, self.references)
        self.parts += drawing.parts(_MARGIN, self.y)
        self.y += drawing.height + 3 * _GAP

    def add_legend(self) -> None:
        x = float(_MARGIN)
        for style, words in boxes.LEGEND.items():
            said = words.say(self.lang)
            self.parts.append(boxes.shape(style, x, self.y + 2, 18, 12))
            self.parts.append(boxes.Line(said, 12, boxes.QUIET).svg(x + 23, self.y))
            x += 38 + 6.6 * width(said)
        self.y += 16

    def _title(self, name: str) -> str:
        node = self.graph.nodes[name]
        mark = boxes.MARKS.get(node["verdict"], "")
        title = Text("{mark}{label}: {value}", "{mark}{label}：{value}")
        return title.fill(mark=mark, label=node["label"], value=node["value"]).say(self.lang)

    def _add_heading(self, name: str, title: str, details: list[str], level: int = 0) -> None:
        wide = self.width - level * _INDENT
        lines = boxes.wrapped(title, wide - 14, 13, is_bold=not level)
        lines += [line for detail in details for line in boxes.wrapped(detail, wide - 14, 12, boxes.QUIET)]
        self.parts.append(boxes.box(name, self.graph.nodes[name], lines, _MARGIN + level * _INDENT, self.y, wide))
        self.y += boxes.height_of(lines)
