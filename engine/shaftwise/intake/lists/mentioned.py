"""Gives a column to each kind of figure that a table's text mentions: in its cells, its titles or its notes."""

from __future__ import annotations

import re
from collections.abc import Iterator

from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.compound import add_column, cells_in
from shaftwise.intake.lists.content import Cell, Content, is_term, kind_of, text_of
from shaftwise.intake.lists.headings import ADDED_BY_US, Heading, headings_of
from shaftwise.intake.lists.prose import BETWEEN_CLAUSES, LONGEST_PROSE, Kind, Mention, prose_of
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.columns import Word
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain

_OF_WORDS = ("", "model", "name", "kind", "remark", "position", "other", "nameplate", "frame")
_CONDITIONS = ("temperature", "service_factor", "application_factor")
_LONGEST_MOTOR_WORD = 6  # after its type, as in `Y180L-4 motor`
_MAY_BE_A_FIGURE = re.compile(r"(?<![A-Za-z\d])\d")
_MAY_BE_A_TYPE = re.compile(r"(?<![A-Za-z\d])[A-Z][A-Za-z\d]*(?:-[A-Za-z\d]+)+")


def add_mentioned_columns(knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
    keys = knowledge.columns.drive.keys
    has_a_motor = any(each.key in (keys["power"], keys["motor"]) for each in columns)
    for source in [each for each in columns if _may_mention(knowledge, table, each)]:
        cells = list(_without_dittos(knowledge, cells_in(table, source.index)))
        found = {cell: _mentions(knowledge, source, cell) for cell in dict.fromkeys(cells)}
        may_be_of_the_old_motor = has_a_motor and source.heading.quantity == "remark"
        for kind in dict.fromkeys(each.kind for mentions in found.values() for each in mentions):
            if kind.key == source.key:
                continue
            figures: list[Cell] = ["/".join(each.typed for each in found[cell] if each.kind == kind) for cell in cells]
            is_of_the_motor = kind.quantity in ("power", "poles") or (kind.quantity == "speed" and kind.side == "high")
            if is_of_the_motor and may_be_of_the_old_motor:
                kind = kind._replace(use="maybe")
            column = _column(knowledge, len(table.headings), f"{source.name}: ", kind, figures)
            add_column(table, source.index, (column.name,), figures)
            columns.append(column)
        has_its_type = any(each.key == keys["motor"] and not each.is_mentioned for each in columns)
        if not (has_its_type or may_be_of_the_old_motor):
            _add_motors(knowledge, table, columns, source, cells)


def _add_motors(knowledge: Knowledge, table: Table, columns: list[Column], source: Column, cells: list[Cell]) -> None:
    """The type in `电机Y225S-4 37kW`."""
    found = {cell: _motor_in(knowledge, cell) for cell in dict.fromkeys(cells)}
    if any(found.values()):
        types: list[Cell] = [found[cell] for cell in cells]
        key = knowledge.columns.drive.keys["motor"]
        column = _column(knowledge, len(table.headings), f"{source.name}: ", Kind("model", key, "spare"), types)
        add_column(table, source.index, (column.name,), types)
        columns.append(column)


def _motor_in(knowledge: Knowledge, cell: Cell) -> str:
    """Only next to the word for a motor, since a fan may have such a model too."""
    text = plain(cell[:LONGEST_PROSE]) if isinstance(cell, str) else ""
    named = {
        found[0]
        for clause in BETWEEN_CLAUSES.split(text)
        for found in _MAY_BE_A_TYPE.finditer(clause)
        if "motor" in headings_of(knowledge).words_in(clause[: found.end() + _LONGEST_MOTOR_WORD], ["owner"])
        and is_term(knowledge, knowledge.columns.drive.keys["motor"], found[0])
    }
    return named.pop() if len(named) == 1 else ""


def _without_dittos(knowledge: Knowledge, cells: list[Cell]) -> Iterator[Cell]:
    dittos = {cell for cell in set(cells) if kind_of(knowledge, cell) == "ditto"}
    above: Cell = ""
    for cell in cells:
        above = above if cell in dittos or cell == "" else cell
        yield above if cell in dittos else cell


def _may_mention(knowledge: Knowledge, table: Table, column: Column) -> bool:
    heading, keys = column.heading, knowledge.columns.drive.keys
    if column.index in table.sources or column.why == reasons.SPLIT or heading.text.startswith(ADDED_BY_US):
        return False
    if column.is_strict or column.key == "tag" or heading.owners & {"other", "fluid"}:
        return False
    if column.key in (keys["power"], keys["speed"]):
        return column.content.numbers < 1
    if column.key in ("part", keys["machine"], keys["motor"]):
        return True
    return heading.quantity in _OF_WORDS and not headings_of(knowledge).own.is_numeric(column.key)


def _mentions(knowledge: Knowledge, source: Column, cell: Cell) -> tuple[Mention, ...]:
    if not isinstance(cell, str) or not _MAY_BE_A_FIGURE.search(cell):
        return ()
    found = prose_of(knowledge).mentions(cell, source.heading.owners & {"motor", "driver", "reducer", "ambient"})
    # The F of `HRC 110 F` is a kind of hub.
    is_a_code = source.key == "part" or source.heading.quantity in ("model", "frame")
    unsure = [each for each in found if is_a_code and each.kind.use == "maybe" and each.typed[-2:-1] == " "]
    # A designation's bores are read with it, and a torque beside it is its rating.
    unsure += [
        each
        for each in found
        if source.key == "part" and each.kind.quantity in ("shaft", "torque") and each.kind.use == "maybe"
    ]
    return tuple(each for each in found if each not in unsure)


def _column(knowledge: Knowledge, index: int, prefix: str, kind: Kind, figures: list[Cell]) -> Column:
    titles = knowledge.columns.titles
    words = [Word("quantity", kind.quantity), *([Word("side", kind.side)] if kind.side else [])]
    is_chinese = bool(re.search("[\u4e00-\u9fff]", prefix))
    name = prefix + ", ".join(titles[word].zh if is_chinese else titles[word].en for word in words)
    column = Column(index, name, Heading(name, kind.quantity), Content(knowledge, figures), is_mentioned=True)
    column.give(kind.key, kind.use, reasons.AMONG_WORDS)
    column.side, column.component = kind.side, kind.component
    return column


def conditions_of(knowledge: Knowledge, table: Table) -> Iterator[tuple[Column, str]]:
    """An ambient or a service factor for every row, each with its figure."""
    last = 0 if table.is_vertical else max((line for line, _ in table.lines), default=0)
    first = table.lines[0][0] if last else 0
    texts = [(text, True) for text in _with_their_labels(table.titles)]
    for line, cells in table.notes:
        # A caption among the rows is about some of them.
        texts += [(text, not first - 2 < line < last) for text in _with_their_labels(list(map(text_of, filled(cells))))]
    words = headings_of(knowledge).words_in
    for text in _with_their_labels(table.said_elsewhere):
        if "ambient" in words(text, ["owner"]) or words(text, ["quantity"]) & set(_CONDITIONS[1:]):
            texts.append((text, False))
    tags = {text_of(cell) for _, cells in table.lines[:200] for cell in cells[:3] if isinstance(cell, str)}
    seen: set[Mention] = set()
    for text, is_for_all in texts:
        for mention in prose_of(knowledge).mentions(text):
            if mention.kind.quantity not in _CONDITIONS or mention in seen:
                continue
            seen.add(mention)
            names_a_row = any(len(tag) > 1 and not tag.isdigit() and tag in text for tag in tags)
            kind = mention.kind if is_for_all and not names_a_row else mention.kind._replace(use="maybe")
            column = _column(knowledge, -1, "", kind, [mention.typed])
            column.name = text
            yield column, mention.typed


def _with_their_labels(texts: list[str]) -> list[str]:
    """`Ambient`, `45` and `°C` may stand in three cells."""
    joined: list[str] = []
    for text in texts:
        if joined and (re.match(r"[-+~≤<]?\d", text) or len(text) < 3) and len(text) < 20:
            joined[-1] += f" {text}"
        else:
            joined.append(text)
    return joined
