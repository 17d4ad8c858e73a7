"""Splits off the figures that share a cell: `55/1480` under `kW/rpm`, or `80/75` under `shaft (motor/pump)`."""

from __future__ import annotations

import re

from shaftwise.intake.lists.content import Cell, Content, text_of
from shaftwise.intake.lists.headings import Levels, headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

_BETWEEN_FIGURES = re.compile(r"\s*/\s*(?=\d)")
_MOST = 0.5


def split_compound_columns(knowledge: Knowledge, table: Table) -> None:
    """Each figure gets a column of its own, after the others."""
    for index, levels in enumerate(list(table.headings)):
        content = Content(knowledge, table.cells_of(index))
        parts = _parts_of(knowledge, levels) or _parts_in_brackets(knowledge, levels)
        if parts and _has_pieces(content, len(parts)):
            for place, part in enumerate(parts):
                add_column(table, index, part, [_piece(cell, place, len(parts)) for cell in cells_in(table, index)])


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


def _parts_in_brackets(knowledge: Knowledge, levels: Levels) -> list[Levels]:
    """The headings that `电机(千瓦/极数)` or `shaft (motor/pump)` stands for."""
    headings, leaf = headings_of(knowledge), plain(levels[-1]) if levels else ""
    for inner in BRACKETED.findall(leaf):
        names = [name.strip() for name in inner.split("/")]
        if not 1 < len(names) < 4 or headings.measures.is_unit(inner):
            continue
        stem = (*levels[:-1], leaf.replace(inner, "").replace("()", "").replace("[]", "").strip())
        alone = [headings.read((name,)) for name in names]
        is_of_shafts = headings.read(stem).quantity == "shaft"
        if len({each.quantity for each in alone} - {""}) == len(names) or (
            is_of_shafts and len({each.owners for each in alone if each.owners}) == len(names)
        ):
            return [(*stem, name) for name in names]
    return []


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


def cells_in(table: Table, index: int) -> list[Cell]:
    return [cells[index] if index < len(cells) else "" for _, cells in table.lines]


def add_column(table: Table, source: int, levels: Levels, cells: list[Cell]) -> None:
    index = len(table.headings)
    table.headings.append(levels)
    table.sources[index] = source
    table.lines = [
        (line, [*own, *[""] * (index - len(own)), cell]) for (line, own), cell in zip(table.lines, cells, strict=True)
    ]
