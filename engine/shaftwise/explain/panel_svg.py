"""Draws one panel. Its root is the heading above it, to which a trunk on the left leads up."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from itertools import pairwise

from shaftwise.explain import boxes
from shaftwise.explain.folding import Panel
from shaftwise.explain.graph import Graph
from shaftwise.explain.layout import in_a_row, lay_out

_GUTTER = 30
_TRUNK = 8
_FIRST_COLUMN = 24
_ABOVE = 14  # room for the trunk's arrow
_BELOW = 6
_PLAIN_EDGE = "#8791a1"


def width_of(columns: int) -> int:
    return _FIRST_COLUMN + columns * (boxes.WIDTH + _GUTTER) - _GUTTER + 2


class PanelDrawing:
    """`tabs` holds the words under each folded box, which say where it goes on."""

    def __init__(self, graph: Graph, panel: Panel, tabs: Mapping[str, str]) -> None:
        self.graph, self.panel, self.tabs = graph, panel, tabs
        self.lines = {name: boxes.lines_of(graph.nodes[name]) for name in panel.graph if name != panel.root}
        self.heights = {
            name: boxes.height_of(own) + boxes.TAB * (name in panel.folded) for name, own in self.lines.items()
        }
        if panel.is_a_row:
            self.layout = in_a_row(panel.graph, panel.root, self.heights)
        else:
            self.layout = lay_out(panel.graph, self.heights | {panel.root: 0})
        self.width = width_of(max(self.layout.column.values()))
        self.height = _ABOVE + self.layout.height + _BELOW

    def parts(self, x: float = 0, y: float = 0) -> list[str]:
        """Its SVG elements, with the top left corner at this place."""
        edges = [self._edge(start, end, x, y) for start, end in self.panel.graph.edges]
        in_reading_order = sorted(self.lines, key=lambda name: (self.layout.column[name], self.layout.middle[name]))
        return [*edges, *(self._box(name, x, y) for name in in_reading_order)]

    def _left(self, node: object, x: float) -> float:
        return x + _FIRST_COLUMN + (self.layout.column[node] - 1) * (boxes.WIDTH + _GUTTER)

    def _middle(self, node: object, y: float) -> float:
        return y + _ABOVE + self.layout.middle[node]

    def _edge(self, start: str, end: str, x: float, y: float) -> str:
        path = f"M{self._left(start, x):.0f} {self._middle(start, y):.1f}"
        if self.panel.is_a_row:  # up from the box's top, and along above the others
            top = self._middle(start, y) - self.heights[start] / 2
            path = f"M{self._left(start, x) + _GUTTER:.0f} {top:.1f} V{y + _ABOVE + 6:.1f} q0 -6 -6 -6"
        for before, after in pairwise(self.layout.routes[start, end]):
            if after == self.panel.root:
                path += f" H{x + _TRUNK + 6:.0f} q-6 0 -6 -6 V{y + 6:.1f} m-3 0 l3 -5 l3 5 z"
                continue
            right = self._left(after, x) + boxes.WIDTH
            bend, y0, y1 = right + _GUTTER / 2, self._middle(before, y), self._middle(after, y)
            path += f" C{bend:.0f} {y0:.1f} {bend + 4:.0f} {y1:.1f} {right + 5:.0f} {y1:.1f}"
            path += " m0 -3 l-5 3 l5 3 z" if after == end else f" H{self._left(after, x):.0f}"
        colour, thickness = self._stroke(start, end)
        ends = f'data-from="{escape(start)}" data-to="{escape(end)}"'
        return f'<path {ends} d="{path}" fill="none" stroke="{colour}" stroke-width="{thickness}"/>'

    def _stroke(self, start: str, end: str) -> tuple[str, float]:
        """The way into a failure stands out, and so does the way by which an unknown spreads."""
        source, target = self.graph.nodes[start]["verdict"], self.graph.nodes[end]["verdict"]
        passes_boxes = len(self.layout.routes[start, end]) > 2  # such an edge mostly only picks the rule
        is_stressed = (target == "fail" and not passes_boxes) or source == target == "undetermined"
        return (boxes.COLOURS[target][1], 1.6) if is_stressed else (_PLAIN_EDGE, 1)

    def _box(self, name: str, x: float, y: float) -> str:
        left, top = self._left(name, x), self._middle(name, y) - self.heights[name] / 2
        box = boxes.box(name, self.graph.nodes[name], self.lines[name], left, top)
        if name not in self.panel.folded:
            return box
        top += self.heights[name] - boxes.TAB
        place = f'x="{left + 6:.0f}" y="{top + 1:.1f}" width="{boxes.WIDTH - 12}" height="{boxes.TAB - 1}"'
        words = boxes.Line(self.tabs[name], 12, boxes.ACCENT).svg(left + 14, top + 4)
        return f'{box}<a data-fold="{escape(name)}"><rect {place} rx="4" fill="#fff" stroke="#b9c0cb"/>{words}</a>'
