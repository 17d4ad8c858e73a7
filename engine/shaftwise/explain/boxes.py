"""One box of a drawn graph: its colours, its lines of text and its SVG."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from html import escape
from typing import NamedTuple

from shaftwise.text import Text, width, wrap

Node = Mapping[str, str]
WIDTH = 192
TAB = 24  # the height of the tab under a folded box
_PAD = 7
_SMALLEST = 11.0  # pixels; nothing is drawn smaller
_LEADING = 1.27
# Widths in ems, of the widest font that a browser is likely to fall back on.
_WIDTHS = dict.fromkeys(" ijl.,:;'·/", 0.32) | dict.fromkeys("frtIJ()[]-", 0.4) | dict.fromkeys("mwMW…%×+−=≤≥<>^", 0.92)
_GLUE = "\ue000"  # stands for a space at which a line must not break
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=[A-Za-z°%](?![a-z]{3})|/h)")
INK, QUIET, ACCENT = "#1c2430", "#566070", "#1d4f91"
# Fill and outline, by verdict or else by kind.
COLOURS = {
    "input": ("#e8f0fe", "#3b6fd4"),
    "assumption": ("#ffffff", "#3b6fd4"),
    "fact": ("#f3eefb", "#7a56b8"),
    "value": ("#f4f5f7", "#7b8494"),
    "preference": ("#f4f5f7", "#7b8494"),
    "pass": ("#e4f5ea", "#1e7d43"),
    "fail": ("#fde8e7", "#c0281f"),
    "undetermined": ("#fff3d6", "#a06a00"),
}
LEGEND = {
    "input": Text("stated", "已给出"),
    "assumption": Text("assumed", "假定"),
    "fact": Text("from a table", "查表值"),
    "value": Text("derived", "计算值"),
    "undetermined": Text("unknown, or only bounded", "未知或只知界限"),
}
MARKS = {"pass": "✓ ", "fail": "✗ ", "undetermined": "? "}


class Line(NamedTuple):
    text: str
    size: float
    colour: str = INK
    is_bold: bool = False

    @property
    def height(self) -> float:
        return self.size * _LEADING

    def svg(self, x: float, top: float) -> str:
        weight = ' font-weight="700"' if self.is_bold else ""
        place = f'x="{x:.0f}" y="{top + self.size:.1f}"'
        return f'<text {place} font-size="{self.size:g}" fill="{self.colour}"{weight}>{escape(self.text)}</text>'


def style_of(node: Node) -> str:
    return node["verdict"] or node["kind"]


def wrapped(text: str, room: float, size: float, colour: str = INK, is_bold: bool = False) -> list[Line]:
    lines = wrap(_BEFORE_A_UNIT.sub(_GLUE, text), room / size / (1.13 if is_bold else 1), _ems)
    return [Line(line.replace(_GLUE, " "), size, colour, is_bold) for line in lines]


def _ems(text: str) -> float:
    return sum(map(_em, text))


@cache
def _em(char: str) -> float:
    if char == _GLUE:
        return _WIDTHS[" "]
    return _WIDTHS.get(char, 1.0 if width(char) == 2 else 0.72 if char.isupper() else 0.63)


def _clipped(lines: list[Line], most: int) -> list[Line]:
    if len(lines) <= most:
        return lines
    return [*lines[: most - 1], lines[most - 1]._replace(text=lines[most - 1].text[:-1].rstrip() + "…")]


def _citation(node: Node, room: float) -> list[Line]:
    """A long source is cut to its first clause. The rest is left to the box's full account."""
    if node["kind"] in ("input", "assumption") and not node["rule"]:
        return []
    whole = wrapped(node["source"], room, _SMALLEST, QUIET)
    lead = re.split("[,;] |[，；]", node["source"])[0]
    return whole if len(whole) <= 2 else _clipped(wrapped(lead, room, _SMALLEST, QUIET), 2)


def lines_of(node: Node) -> list[Line]:
    """A sum that is too long for the box is left out, since half of one would mislead."""
    room = WIDTH - 2 * _PAD
    numbers = wrapped(node.get("numbers", ""), room, _SMALLEST)
    return [
        *_clipped(wrapped(node["label"], room, 12), 4),
        *(numbers if len(numbers) <= 3 else []),
        *_clipped(wrapped("= " * (0 < len(numbers) <= 3) + node["value"], room, 13, is_bold=True), 3),
        *_citation(node, room),
    ]


def height_of(lines: list[Line]) -> float:
    return 2 * _PAD - 2 + sum(line.height for line in lines)


def shape(style: str, x: float, y: float, wide: float, high: float) -> str:
    fill, outline = COLOURS[style]
    dashes = ' stroke-dasharray="4 3"' if style == "assumption" else ""
    place = f'x="{x:.0f}" y="{y:.1f}" width="{wide:.0f}" height="{high:.1f}"'
    return f'<rect {place} rx="5" fill="{fill}" stroke="{outline}"{dashes}/>'


def box(name: str, node: Node, lines: list[Line], x: float, top: float, wide: float = WIDTH) -> str:
    tooltip = "\n".join(filter(None, (node[key] for key in ("label", "working", "value", "source", "note"))))
    parts = [f'<g data-node="{escape(name)}"><title>{escape(tooltip)}</title>']
    parts.append(shape(style_of(node), x, top, wide, height_of(lines)))
    y = top + _PAD - 2
    for line in lines:
        parts.append(line.svg(x + _PAD, y))
        y += line.height
    return "".join(parts) + "</g>"
