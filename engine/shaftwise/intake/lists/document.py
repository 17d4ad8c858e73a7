"""Reads every table of every sheet into one document. No row, column or sheet is dropped without a word."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Grid
from shaftwise.intake.entries import Document, Entry, ListColumn
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.account import (
    READING_TITLE,
    SUMMARY_TITLE,
    Account,
    ColumnAccount,
    MachineAccount,
    TableAccount,
)
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.column_units import units_in_titles
from shaftwise.intake.lists.columns import choice_of, columns_of
from shaftwise.intake.lists.content import Cell, text_of
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.hidden import doubt_what_is_hidden
from shaftwise.intake.lists.items import Items
from shaftwise.intake.lists.layout import tables_in
from shaftwise.intake.lists.machines import Machines
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.shared_drives import doubt_shared_drives
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.knowledge.columns import Word
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped, join, same

_HEADINGS_SHOWN = 30
_ROWS_SEARCHED = 30


class _Read(NamedTuple):
    table: Table
    columns: list[Column]

    @property
    def keys(self) -> set[str]:
        return {column.key for column in self.columns if column.key and column.use != "maybe"}


def from_grids(knowledge: Knowledge, grids: list[Grid], sheet: str, mapping: ListMapping | None = None) -> Document:
    mapping = mapping or ListMapping()
    grids = [grid for grid in grids if not _is_our_own(grid)] or grids
    named = [grid for grid in grids if (grid.name == sheet if sheet else not grid.hidden)]
    if not named:
        sheets = join(clipped(grid.name) for grid in grids)
        raise refusal("choose one sheet with --sheet: {sheets}", "请用 --sheet 选择一个工作表：{sheets}", sheets=sheets)
    found = [
        _Read(table, columns_of(knowledge, table, mapping))
        for grid in named
        for table in tables_in(knowledge, grid, mapping)
    ]
    usable = [each for each in found if len(each.keys) > 1 and each.keys - {"tag", "machine"} and each.table.lines]
    usable = [each for each in usable if _has_figures(each)] or usable
    # Beside a list of parts, a table that names none is about something else.
    usable = [each for each in usable if "part" in each.keys] or usable
    usable = [each for each in usable if _is_about_drives(knowledge, each)] or usable
    if not usable:
        raise _nothing_to_read(found, named)
    covers = [grid for grid in grids if not grid.hidden and not any(each.table.grid is grid for each in usable)]
    unread = [line for grid in covers for line in grid.rows[:_ROWS_SEARCHED]]
    # A title block can look like a table of its own, and may yet give the ambient.
    unread += [
        line
        for each in found
        if each not in usable and not _is_among(each.table.grid, covers)
        for line in _top_of(each.table)
    ]
    for each in usable:
        each.table.said_elsewhere = [text_of(cell) for _, cells in unread for cell in filled(cells)]
    machines, account = Machines(knowledge, mapping), Account()
    document = Document([], delimiter=named[0].delimiter, account=account)
    for each in usable:
        items = Items(knowledge, each.table, each.columns, mapping, machines)
        entries = list(items.entries())
        doubt_shared_drives(knowledge, each.table, mapping, entries)
        doubt_what_is_hidden(knowledge, each.table, mapping, entries)
        items.pass_over_idle_columns()
        lenders = each.table.nesting.lenders if each.table.nesting else []
        passed_over = sorted(
            each.table.notes + lenders + ([] if each.table.is_vertical else items.passed_over), key=lambda line: line[0]
        )
        account.tables.append(_account(knowledge, each, entries, passed_over))
        _add(knowledge, document, each, entries, passed_over if each.table.grid is usable[0].table.grid else [])
    if not document.entries:
        raise _nothing_to_read(found, named)
    read = {id(each.table.grid): each.table.grid for each in usable}
    document.unread_sheets = [grid.name for grid in grids if id(grid) not in read and grid.rows and not sheet]
    account.set_aside = [(grid.name, each) for grid in read.values() for each in grid.set_aside]
    account.notes = list(dict.fromkeys(note for grid in read.values() for note in grid.notes))
    account.notes += [
        _left_out(each.table)
        for each in found
        if id(each.table.grid) in read and each.table.lines and each not in usable
    ]
    terms = knowledge.vocabularies[machines.vocabulary].terms
    account.machines = [
        MachineAccount(name, keys, tuple(terms[key].title for key in keys), machines.is_corrected(name))
        for name, keys in machines.seen.items()
    ]
    return document


def _is_among(grid: Grid, grids: list[Grid]) -> bool:
    return any(grid is each for each in grids)


def _top_of(table: Table) -> list[Line]:
    rows = [row for row, _ in table.origins] or [line for line, _ in (*table.lines, *table.notes)]
    last = max(rows, default=table.row)
    return [(line, cells) for line, cells in table.grid.rows[:_ROWS_SEARCHED] if table.row <= line <= last]


def _is_our_own(grid: Grid) -> bool:
    return any(cell in (*SUMMARY_TITLE, *READING_TITLE) for _, cells in grid.rows[:1] for cell in cells[:1])


def _has_figures(read: _Read) -> bool:
    return any(each.content.numbers or each.content.parts for each in read.columns if each.key)


def _is_about_drives(knowledge: Knowledge, read: _Read) -> bool:
    """A table of tanks has a column of sizes too."""
    loads = {knowledge.columns.drive.keys[name] for name in ("power", "torque", "speed", "motor")}
    parts = (each for each in read.columns if each.key == "part")
    return bool(read.keys & loads) or any(each.is_strict or each.component or each.content.mentions for each in parts)


def _left_out(table: Table) -> Text:
    text = Text("The table at row {row} names no part, and was not read.", "第 {row} 行起的表格没有零件型号，未读取。")
    note = text.fill(row=table.row)
    return join([table.grid.name, note], Text(": ", "：")) if table.grid.name else note


def _nothing_to_read(found: list[_Read], grids: list[Grid]) -> InputError:
    if any(len(each.keys) > 1 and not each.table.lines for each in found):
        return refusal("there are no rows below the headings", "表头之下没有数据行")
    seen = [column.name for each in found for column in each.columns if column.name]
    rows = (filled(cells) for grid in grids for _, cells in grid.rows[:_ROWS_SEARCHED])
    seen = seen or [text_of(cell) for cell in max(rows, key=len, default=[])]
    return refusal(
        "no row of headings names a part and its duty. The headings seen are: {seen}. Say what they mean with --mapping; "
        "`shaftwise audit --template` shows a form that is always read",
        "找不到写明零件及其工况的表头行。已见到的表头：{seen}。可用 --mapping 指明各列的含义；格式见 `shaftwise audit --template`",
        seen=join(clipped(heading, 40) for heading in seen[:_HEADINGS_SHOWN]) if seen else Text("none", "无"),
    )


def _add(knowledge: Knowledge, document: Document, read: _Read, entries: list[Entry], passed_over: list[Line]) -> None:
    """Tables may differ in their headings, so each cell moves to the document's column of its name."""
    places = {column.name: index for index, column in enumerate(document.columns)}
    own = [column for column in read.columns if not read.table.is_added(column.index)]
    targets = []
    for column in own:
        is_unused = bool(column.name) and column.use in ("never", "maybe")
        if column.name not in places:
            label = column.name if is_unused else ""
            document.columns.append(ListColumn(column.name, column.heading.text or column.name, label))
        targets.append(places.get(column.name, len(document.columns) - 1))
        if is_unused:
            is_strange = column.why == reasons.NOT_KNOWN or column.use == "maybe" or bool(column.suspects)
            document.unused[column.name] = headings_of(knowledge).own.hint(column.name) if is_strange else same("")

    def moved(cells: list[Cell]) -> list[Cell]:
        row: list[Cell] = [""] * len(document.columns)
        for target, cell in zip(targets, cells, strict=False):
            row[target] = cell
        return row

    for entry in entries:
        entry.cells = moved(entry.cells or [])
    document.entries += entries
    document.skipped |= {row: moved(cells) for row, cells in passed_over}
    if read.table.nesting and not passed_over:
        document.lenders += [(read.table.grid.name, row, moved(cells)) for row, cells in read.table.nesting.lenders]


def _account(knowledge: Knowledge, read: _Read, entries: list[Entry], passed_over: list[Line]) -> TableAccount:
    table = read.table
    columns = [
        ColumnAccount(
            table.place_of(each.index),
            each.name,
            choice_of(each),
            each.use,
            each.units,
            _meaning(knowledge, each),
            each.why,
            bool(each.suspects),
        )
        for each in read.columns
        if each.name
    ]
    texts = [(row, clipped(" ".join(map(text_of, filled(cells))))) for row, cells in passed_over]
    without_part = [entry.row for entry in entries if entry.names_no_part]
    items = len(entries) - len(without_part)
    return TableAccount(
        table.grid.name,
        table.row,
        table.is_vertical,
        items,
        columns,
        texts,
        [] if table.is_vertical and not table.is_gathered else without_part,
        tuple(units_in_titles(headings_of(knowledge), table)),
        {
            table.cell_name(column, line): read.columns[column].name
            for column, lines in table.addresses.items()
            for line in lines
        },
    )


def _meaning(knowledge: Knowledge, column: Column) -> Text:
    if not column.key:
        return Text("not used", "未采用")
    title = (ENGINE_KEYS.get(column.key) or headings_of(knowledge).own.inputs[column.key]).title
    if column.key == "part" and column.component:
        title = knowledge.components[column.component].title
    details = [join(column.units, Text(" or ", " 或 "))] if column.units else []
    details += [knowledge.columns.titles[Word("side", column.side)]] if column.side else []
    uses = {
        "spare": Text("{title}, failing another", "{title}（无其他列时）"),
        "floor": Text("{title} at least", "{title}的下限"),
        "maybe": Text("perhaps {title}", "可能是{title}"),
    }
    return join([uses.get(column.use, same("{title}")).fill(title=title.lowered()), *details], Text(", ", "，"))
