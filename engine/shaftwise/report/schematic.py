"""A drive line as an SVG drawing. Each place has a cell of its own, so nothing can overlap; rows of cells wrap."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from shaftwise.explain import wording
from shaftwise.inference.line.result import JudgedLine
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.line_places import Place, places_of
from shaftwise.text import Lang, Text, join, printable, say

COLUMNS = 8  # as many as a laptop's screen shows unscaled
_CELL = 150
_MARGIN = 14  # where the shaft turns into the next row
_FONT = 12
_LEADING = 16
_TEXT_WIDTH = _CELL - 14
_MOST_LINES = 3  # of one label
_SYMBOL_X, _SYMBOL_Y = 30, 26  # half a symbol's length and height
_INK, _QUIET, _SHAFT_FIGURES = "#1c2430", "#566070", "#1d4f91"
_FAMILY = (
    "system-ui, 'Segoe UI', 'Noto Sans', Arial, 'Liberation Sans', 'Noto Sans CJK SC', 'Microsoft YaHei', sans-serif"
)
_MARKS = {
    "pass": ("✓", "#17663a"),
    "fail": ("✗", "#b0231b"),
    "undetermined": ("?", "#7d5300"),
    "unreadable": ("!", "#b0231b"),
}
_MARKED = Text("{mark} {verdict}", "{mark} {verdict}")
_SYMBOLS = "line_symbol"
_WORD = re.compile(r"[^\s\u2e80-\uffff/-]+[/-]?\s*|.", re.DOTALL)


class _Symbol(NamedTuple):
    outline: str = "M-30 -18H30V18H-30Z"  # a plain box
    solid: str = ""


class _Label(NamedTuple):
    text: str
    colour: str = _INK
    bold: bool = False


def schematic(judged: JudgedLine, lang: Lang, columns: int = COLUMNS, with_heading: bool = True) -> str:
    """The heading is the project's name and the line's verdict."""
    name = judged.line.project.get("name") or judged.rules.whole.title.say(lang)
    form = Text("{mark} Whole line: {verdict}", "{mark} 整条传动链：{verdict}")
    heading = [_Label(printable(name), bold=True), _verdict_label(judged.verdict, lang, form)]
    return draw(judged.knowledge, places_of(judged), lang, columns, heading if with_heading else None)


def draw(
    knowledge: Knowledge, places: list[Place], lang: Lang, columns: int, heading: list[_Label] | None = None
) -> str:
    symbols = _symbols(knowledge)
    width = 2 * _MARGIN + _CELL * min(columns, len(places))
    head = [line for label in heading or [] for line in _wrapped(label, width - 2 * _MARGIN)]
    drawn = list(_lines(head, _MARGIN, 4, "start"))
    top = 4 + _LEADING * len(head)
    for first in range(0, len(places), columns):
        row = places[first : first + columns]
        labels = [[line for label in _labels(place, lang) for line in _wrapped(label)] for place in row]
        figures = [[line for label in _shaft_labels(place, lang) for line in _wrapped(label)] for place in row]
        axis = top + 10 + _LEADING * max(map(len, figures)) + _SYMBOL_Y
        bottom = axis + _SYMBOL_Y + 12 + _LEADING * max(map(len, labels))
        for column, place in enumerate(row):
            symbol = symbols.get(str(place.element.values.get(names.STAGE, place.element.kind)), _Symbol())
            cell = _Cell(_MARGIN + column * _CELL, top, axis, bottom)
            drawn += _draw_place(place, symbol, cell, labels[column], figures[column], lang)
        if first:
            drawn.append(_turn(f"M{_MARGIN} {axis}H4V{top - 4}"))
        if first + columns < len(places):
            drawn.append(_turn(f"M{width - _MARGIN} {axis}H{width - 4}V{bottom + 4}H4"))
        top = bottom + 8
    frame = Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" class="schematic" width="{0}" height="{1}" viewBox="0 0 {0} {1}" '
        'lang="{2}" font-family="{3}" font-size="{4}" role="group" aria-label="{5}">'
        '<rect width="{0}" height="{1}" fill="#fff"/>\n{6}\n</svg>\n'
    )
    title = Text("Schematic of the drive line", "传动简图").say(lang)
    return str(
        frame.format(width, top, say(Text("en", "zh-CN"), lang), _FAMILY, _FONT, title, Markup("\n").join(drawn))
    )


def _symbols(knowledge: Knowledge) -> dict[str, _Symbol]:
    """By component or stage. A pack's symbol comes later, so it wins."""
    return {
        kind: _Symbol(*(term.cells.get(f"{_SYMBOLS}.{path}", "") for path in _Symbol._fields))
        for term in knowledge.vocabularies[_SYMBOLS].terms.values()
        for kind in term.cells.get(f"{_SYMBOLS}.stands_for", "").split()
    }


def _verdict_label(verdict: str, lang: Lang, form: Text = _MARKED) -> _Label:
    mark, colour = _MARKS[verdict]
    return _Label(form.fill(mark=mark, verdict=wording.VERDICTS[verdict]).say(lang), colour, bold=True)


def _labels(place: Place, lang: Lang) -> list[_Label]:
    labels = [
        _Label(printable(place.element.tag), bold=True),
        _Label(place.title.say(lang), _QUIET if place.element.tag else _INK, bold=not place.element.tag),
        _Label(printable(place.size)),
        *(_Label(printable(detail.say(lang)), _QUIET) for detail in place.details),
    ]
    if place.verdict:
        labels.append(_verdict_label(place.verdict, lang))
    if place.layout_verdict:
        form = Text("{mark} layout: {verdict}", "{mark} 布置：{verdict}")
        labels.append(_verdict_label(place.layout_verdict, lang, form))
    return [label for label in labels if label.text]


def _shaft_labels(place: Place, lang: Lang) -> list[_Label]:
    return [_Label(each.say(lang), _SHAFT_FIGURES) for each in place.shaft]


def _width(text: str) -> float:
    """The reader's font is not known, so this is on the wide side of the common ones."""

    def ems(char: str) -> float:
        if char in "WMwm@%" or ord(char) > 0x2000:
            return 1.1
        if char in " iljtfr.,:;/-()":
            return 0.42
        return 0.66 if char.islower() or char.isdigit() else 0.82

    return _FONT * sum(map(ems, text))


def _wrapped(label: _Label, room: float = _TEXT_WIDTH) -> list[_Label]:
    lines = [""]
    for word in _WORD.findall(label.text):
        for piece in [word] if _width(word) <= room else word:
            if lines[-1] and _width(lines[-1] + piece.rstrip()) > room:
                lines.append("")
            lines[-1] += piece
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 1 :] = [lines[_MOST_LINES - 1][:-2] + "…"]
    return [label._replace(text=line.strip()) for line in lines]


class _Cell(NamedTuple):
    left: int
    top: int
    axis: int
    bottom: int


def _draw_place(
    place: Place, symbol: _Symbol, cell: _Cell, labels: list[_Label], figures: list[_Label], lang: Lang
) -> Iterator[Markup]:
    middle, right = cell.left + _CELL // 2, cell.left + _CELL
    said = join(label.text for label in _labels(place, lang)).say(lang)
    yield Markup('<g data-place="{}"><title>{}</title>').format(place.element.place, said)
    yield Markup('<rect class="cell" x="{}" y="{}" width="{}" height="{}" rx="8" fill="#fff"/>').format(
        cell.left + 2, cell.top + 2, _CELL - 4, cell.bottom - cell.top - 4
    )
    shaft = Markup('<path d="M{} {}H{}" stroke="{}" stroke-width="3"/>')
    if place.element.kind != names.MOTOR:
        yield shaft.format(cell.left, cell.axis, middle - _SYMBOL_X, _INK)
    if place.element.kind != names.MACHINE:
        yield shaft.format(middle + _SYMBOL_X, cell.axis, right, _INK)
    yield Markup(
        '<g class="symbol" transform="translate({0} {1})"><path d="{2}" fill="none" stroke="{4}" stroke-width="1.8" '
        'stroke-linejoin="round"/><path d="{3}" fill="{4}"/></g>'
    ).format(middle, cell.axis, symbol.outline, symbol.solid, _INK)
    if figures:  # a flag that stands on the shaft which they describe
        pole, flag_top = right - 8, cell.axis - _SYMBOL_Y - 4 - _LEADING * len(figures)
        yield Markup('<path d="M{0} {1}V{2}" stroke="{3}"/><circle cx="{0}" cy="{2}" r="3.5" fill="{3}"/>').format(
            pole, flag_top + 2, cell.axis, _SHAFT_FIGURES
        )
        yield from _lines(figures, pole - 4, flag_top, "end")
    yield from _lines(labels, middle, cell.axis + _SYMBOL_Y + 5, "middle")
    yield Markup("</g>")


def _lines(labels: list[_Label], x: int, top: int, anchor: str) -> Iterator[Markup]:
    form = Markup('<text x="{}" y="{}" text-anchor="{}" fill="{}" font-weight="{}">{}</text>')
    for index, label in enumerate(labels):
        weight = 700 if label.bold else 400
        yield form.format(x, top + _FONT + index * _LEADING, anchor, label.colour, weight, label.text)


def _turn(path: str) -> Markup:
    """Where the shaft goes on in the next row."""
    return Markup('<path d="{}" fill="none" stroke="{}" stroke-dasharray="4 3"/>').format(path, _QUIET)
