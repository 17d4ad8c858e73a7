"""Splits off the figures that share a cell: `55/1480` under `kW/rpm`, or `80/75` under `shaft (motor/pump)`."""

from __future__ import annotations

import re

from shaftwise.intake.lists.content import Cell, Content, text_of
from shaftwise.intake.lists.headings import Levels, headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

_BETWEEN_FIGURES = re.compile(r"\s*[/@]\s*(?=[~Φφ]?\d)")
_MIXED_FRACTION = re.compile(r"\d[ -]\d{1,2}/(?:2|4|8|16|32)\b")
_WITH_A_NAMED_FIGURE = re.compile(r"(?P<own>\d[^()]*?) ?\((?P<name>[^\d()]+)(?P<other>\d[^()]*)\)")
_MOST = 0.5


def split_compound_columns(knowledge: Knowledge, table: Table) -> None:
    """Each figure gets a column of its own, after the others."""
    for index, levels in enumerate(list(table.headings)):
        content = Content(knowledge, table.cells_of(index))
        parts = _parts_of(knowledge, levels) or _parts_in_brackets(knowledge, levels) or _two_ends(knowledge, levels)
        parts = parts or _model_and_figure(knowledge, levels, content)
        if parts and _has_pieces(content, len(parts)):
            for place, part in enumerate(parts):
                add_column(table, index, part, [_piece(cell, place, len(parts)) for cell in cells_in(table, index)])
        else:
            _split_off_output_speeds(knowledge, table, index, content)


def _parts_of(knowledge: Knowledge, levels: Levels) -> list[Levels]:
    """The headings that `motor power/speed (kW/rpm)` stands for."""
    headings, leaf = headings_of(knowledge), plain(levels[-1]) if levels else ""
    names = [name.strip() for name in re.split("[/@]", BRACKETED.sub("", leaf), maxsplit=2) if name.strip()]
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
    """The headings that `电机(千瓦/极数)` stands for."""
    headings, leaf = headings_of(knowledge), plain(levels[-1]) if levels else ""
    for inner in BRACKETED.findall(leaf):
        names = [name.strip() for name in inner.split("/")]
        quantities = {headings.read((name,)).quantity for name in names} - {""}
        if 1 < len(names) == len(quantities) and not headings.measures.of(inner):
            return [(*levels[:-1], BRACKETED.sub("", leaf).strip(), name) for name in names]
        # In `kW/转`, the second is a unit of speed only because the first is one of power.
        measured = [headings.measures.of(name)[:1] for name in names]
        if measured == [("power",), ("speed",)]:
            titles = (knowledge.columns.quantities[quantity].title for (quantity,) in measured)
            stem = (*levels[:-1], BRACKETED.sub("", leaf).strip())
            return [
                (*stem, title.en if leaf.isascii() else title.zh, name)
                for title, name in zip(titles, names, strict=True)
            ]
    return []


def _two_ends(knowledge: Knowledge, levels: Levels) -> list[Levels]:
    """The headings that `shaft (motor/pump)`, `input/output rpm` or `d1/d2` stands for."""
    headings, leaf = headings_of(knowledge), plain(levels[-1]) if levels else ""
    whole, outside = headings.read(levels), BRACKETED.sub("", leaf).strip()
    unit = [whole.unit] if whole.unit else []
    for text in (*BRACKETED.findall(leaf), outside):
        names = [name.strip() for name in text.split("/")]
        alone = [headings.read((name,)) for name in names]
        if len(names) != 2:
            continue
        if len({each.own.key for each in alone if headings.own.is_numeric(each.own.key) and not each.quantity}) == 2:
            return [(*levels[:-1], name, *unit) for name in names]
        whose = {(each.owners, each.roles & {"input", "output"}, each.side) for each in alone}
        if whole.quantity in ("shaft", "speed", "torque") and len(whose) == 2 and all(map(any, whose)):
            title = knowledge.columns.quantities[whole.quantity].title
            stem = outside if text != outside else title.en if leaf.isascii() else title.zh
            return [(*levels[:-1], stem, name, *unit) for name in names]
    return []


def _model_and_figure(knowledge: Knowledge, levels: Levels, content: Content) -> list[Levels]:
    """The headings that `gearbox/ratio` stands for, above cells such as `B3SH12/25`."""
    names = [name.strip() for name in plain(levels[-1]).split("/", 1)] if levels else []
    if len(names) != 2 or content.share(lambda text: text[0].isalpha()) <= _MOST:
        return []
    whose, what = (headings_of(knowledge).read((name,)) for name in names)
    if not whose.owners or whose.quantity not in ("", "model") or what.quantity not in ("ratio", "power"):
        return []
    return [(*levels[:-1], names[0]), (*levels[:-1], *(_owner_in(knowledge, f"{names[0]} ") or names[:1]), names[1])]


def _split_off_output_speeds(knowledge: Knowledge, table: Table, index: int, content: Content) -> None:
    """`1400 (output 16)` is a geared motor's two speeds."""
    headings, levels = headings_of(knowledge), table.headings[index]
    heading = headings.read(levels)
    if heading.quantity != "speed" or heading.side or "output" in heading.roles:
        return

    def two_speeds(cell: Cell) -> re.Match[str] | None:
        found = _WITH_A_NAMED_FIGURE.fullmatch(plain(cell)) if isinstance(cell, str) else None
        return found if found and "output" in headings.words_in(found["name"], ["role"]) else None

    if first := next(filter(None, map(two_speeds, content.sample)), None):
        cells = [(cell, two_speeds(cell)) for cell in cells_in(table, index)]
        title = knowledge.columns.quantities["speed"].title
        named = (first["name"].strip(), title.en if first["name"].isascii() else title.zh, heading.unit)
        add_column(table, index, levels, [found["own"] if found else cell for cell, found in cells])
        add_column(table, index, tuple(filter(None, named)), [found["other"] if found else "" for _, found in cells])


def _has_pieces(content: Content, count: int) -> bool:
    if any(_MIXED_FRACTION.search(text) for text in content.sample):
        return False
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
