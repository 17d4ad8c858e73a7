"""Splits off the figures that share a cell: `55/1480` under `kW/rpm`, or `Q=200m³/h, N=55kW, n=1480r/min`."""

from __future__ import annotations

import re
from collections.abc import Iterator

from shaftwise.intake.lists.content import Cell, Content, text_of
from shaftwise.intake.lists.headings import ADDED_BY_US, Levels, headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

_BETWEEN_FIGURES = re.compile(r"\s*/\s*(?=\d)")
_FIGURE_IN_PROSE = re.compile(r"(?<![A-Za-z\d./×*~-])(?<!\d,)(\d[\d.,/×x*~-]*)\s*([^\s\d,;()、]+)")
_LONGEST_PROSE = 300
_MOST = 0.5


def split_compound_columns(knowledge: Knowledge, table: Table) -> None:
    """Each figure gets a column of its own, after the others."""
    for index, levels in enumerate(list(table.headings)):
        content = Content(knowledge, table.cells_of(index))
        parts = _parts_of(knowledge, levels)
        if parts and _has_pieces(content, len(parts)):
            for place, part in enumerate(parts):
                _add(table, index, part, [_piece(cell, place, len(parts)) for cell in _cells(table, index)])
        elif _is_prose(knowledge, levels, content):
            _add_figures_in_prose(knowledge, table, index, content)


def _parts_of(knowledge: Knowledge, levels: Levels) -> list[Levels]:
    """The headings that `motor power/speed (kW/rpm)` stands for."""
    headings, leaf = headings_of(knowledge), plain(levels[-1]) if levels else ""
    names = [name.strip() for name in BRACKETED.sub("", leaf).split("/", 2) if name.strip()]
    quantities = {headings.read((name,)).quantity for name in names} - {""}
    if len(names) < 2 or len(quantities) != len(names):
        return []
    units = [
        unit
        for inner in BRACKETED.findall(leaf)
        for unit in (inner, *inner.split("/", 1))
        if headings.measures.of(unit)
    ]
    parts = []
    for name in names:
        quantity = headings.read((name,)).quantity
        own = [unit for unit in units if quantity in headings.measures.of(unit)][:1]
        # The first name may say whose they all are.
        parts.append((*levels[:-1], *([] if name == names[0] else _owner_in(knowledge, names[0])), name, *own))
    return parts


def _has_pieces(content: Content, count: int) -> bool:
    return content.share(lambda text: len(_BETWEEN_FIGURES.split(text)) == count) > _MOST


def _owner_in(knowledge: Knowledge, name: str) -> list[str]:
    headings = headings_of(knowledge)
    beginnings = (name[:end].strip() for end in range(1, len(name)))
    read = ((text, headings.read((text,))) for text in beginnings)
    return [text for text, heading in read if heading.owners and not heading.quantity and not heading.unknown][-1:]


def _piece(cell: Cell, place: int, count: int) -> Cell:
    pieces = _BETWEEN_FIGURES.split(text_of(cell)) if isinstance(cell, str) else []
    return pieces[place] if len(pieces) == count else cell


def _is_prose(knowledge: Knowledge, levels: Levels, content: Content) -> bool:
    heading = headings_of(knowledge).read(levels)
    is_descriptive = heading.quantity in ("", "model") and not heading.component
    return (
        is_descriptive
        and not heading.text.startswith(ADDED_BY_US)
        and content.numbers < _MOST
        and content.motors < _MOST
    )


def _add_figures_in_prose(knowledge: Knowledge, table: Table, index: int, content: Content) -> None:
    levels = table.headings[index]
    units = {quantity: unit for text in content.sample for quantity, _, unit in _figures_in(knowledge, text)}
    for quantity in (each for each in units if knowledge.columns.quantities[each].needed):
        figures = [
            [f"{number} {unit}" for its, number, unit in _figures_in(knowledge, text_of(cell)) if its == quantity]
            for cell in _cells(table, index)
        ]
        if sum(map(bool, figures)) > _MOST * len(figures):
            table.in_prose.add(len(table.headings))
            _add(table, index, (*levels, units[quantity]), ["/".join(dict.fromkeys(each)) for each in figures])


def _figures_in(knowledge: Knowledge, text: str) -> Iterator[tuple[str, str, str]]:
    measures = headings_of(knowledge).measures
    for number, unit in _FIGURE_IN_PROSE.findall(plain(text[:_LONGEST_PROSE])):
        if quantity := measures.told_by(unit):
            yield quantity, number, unit


def _cells(table: Table, index: int) -> list[Cell]:
    return [cells[index] if index < len(cells) else "" for _, cells in table.lines]


def _add(table: Table, source: int, levels: Levels, cells: list[Cell]) -> None:
    index = len(table.headings)
    table.headings.append(levels)
    table.sources[index] = source
    table.lines = [
        (line, [*own, *[""] * (index - len(own)), cell]) for (line, own), cell in zip(table.lines, cells, strict=True)
    ]
