"""A hidden column gives no figure, but no part passes that would not pass with it in view."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from shaftwise.intake.doubts import Doubt, Option
from shaftwise.intake.entries import Entry
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.columns import columns_of
from shaftwise.intake.lists.items import Items
from shaftwise.intake.lists.layout import tables_in
from shaftwise.intake.lists.machines import Machines
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.shared_drives import doubt_shared_drives
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped, join

_DOES_IT_HOLD = Text(
    "{names} is hidden in the sheet, and bears on the part. Unhide it if it holds; if not, delete it or have it ignored in a mapping",
    "{names}在表中被隐藏，但影响判定。若其有效请取消隐藏；否则请删除，或在对照文件中注明忽略",
)
_NEAR = 10  # rows; a question names a hidden row so near, and otherwise a hidden column
_IN_VIEW = Text("only what is in view", "可见的内容")
_UNHIDDEN = Text("what is hidden as well", "连同隐藏的内容")


def doubt_what_is_hidden(knowledge: Knowledge, table: Table, mapping: ListMapping, entries: list[Entry]) -> None:
    """In a vertical sheet it is a hidden row that holds one figure of every item."""
    if table.is_gathered:
        return _doubt_all_that_is_hidden(knowledge, table, mapping, entries)
    kind = "hidden_row" if table.is_vertical else "hidden_column"
    aside = (each for each in table.grid.set_aside if each.kind == kind)
    hidden = {each.row or each.column or 0 for each in aside}
    if not hidden or not (whole := _showing(knowledge, table, mapping, hidden)):
        return
    columns = columns_of(knowledge, whole, mapping)
    in_view = [each for each in columns if _place(whole, each) not in hidden]
    bearing = [each for each in columns if each not in in_view and _may_bear(each, in_view)]
    if not bearing or not (fuller := _showing(knowledge, table, mapping, {_place(whole, each) for each in bearing})):
        return
    items = Items(knowledge, fuller, columns_of(knowledge, fuller, mapping), mapping, Machines(knowledge, mapping))
    others = _by_place(list(items.entries()))
    names = dict.fromkeys(clipped(columns[whole.sources.get(each.index, each.index)].name) for each in bearing)
    question = _DOES_IT_HOLD.fill(names=join(Text("'{name}'", "“{name}”").fill(name=name) for name in names))
    for place, entry in _by_place(entries).items():
        _doubt(entry, others.get(place), question)


def _doubt_all_that_is_hidden(knowledge: Knowledge, table: Table, mapping: ListMapping, entries: list[Entry]) -> None:
    """Where an item has many rows, a hidden one may be its reducer, or the name of the next machine."""
    aside = [each for each in table.grid.set_aside if each.kind in ("hidden_row", "hidden_column")]
    if not aside:
        return
    rows, others = dict(table.grid.rows) | table.grid.unhidden, []
    for whole in tables_in(knowledge, replace(table.grid, rows=sorted(rows.items())), mapping):
        whole.said_elsewhere = table.said_elsewhere
        items = Items(knowledge, whole, columns_of(knowledge, whole, mapping), mapping, Machines(knowledge, mapping))
        own = list(items.entries())
        doubt_shared_drives(knowledge, whole, mapping, own)
        others += own
    by_place = _by_place(others)
    for place, entry in _by_place(entries).items():
        nearest = min(aside, key=lambda each: abs(each.row - entry.row) if each.row else _NEAR)
        name = Text("'{name}'", "“{name}”").fill(name=clipped(nearest.content, 30))
        _doubt(entry, by_place.get(place), _DOES_IT_HOLD.fill(names=name))


def _showing(knowledge: Knowledge, table: Table, mapping: ListMapping, places: Collection[int]) -> Table | None:
    """The same table with these columns in view."""
    grid, rows = table.grid, dict(table.grid.rows)
    if table.is_vertical:
        columns = {each.column for each in grid.set_aside if each.kind == "hidden_column"}
        for row in grid.unhidden.keys() & places:
            rows[row] = ["" if at in columns else cell for at, cell in enumerate(grid.unhidden[row])]
    else:
        for row in grid.unhidden.keys() & rows.keys():
            seen = dict(enumerate(rows[row]))
            rows[row] = [cell if at in places else seen.get(at, "") for at, cell in enumerate(grid.unhidden[row])]
    tables = tables_in(knowledge, replace(grid, rows=sorted(rows.items())), mapping)
    own = _filled_cells(table)
    same = max(tables, key=lambda each: len(own & _filled_cells(each)), default=None)
    if same:
        same.said_elsewhere = table.said_elsewhere
    return same


def _filled_cells(table: Table) -> set[tuple[int, int]]:
    """Those of its first line, which tell it from the tables above and beside it."""
    return {(line, at) for line, cells in table.lines[:1] for at, cell in enumerate(cells) if cell != ""}


def _place(table: Table, column: Column) -> int:
    return table.row_of(column.index, 0) if table.is_vertical else table.sources.get(column.index, column.index)


def _may_bear(column: Column, in_view: list[Column]) -> bool:
    """One whose figure a column in view also gives has been superseded, as last year's power has."""
    if column.is_ignored or not column.content.sample or column.key in ("part", "tag"):
        return False
    if not column.key:
        return bool(column.suspects) or column.heading.quantity == "remark" or "reducer" in column.heading.owners
    rivals = (each for each in in_view if each.key == column.key and each.use == "take" and each.content.sample)
    return not any(
        (each.side or "high", each.component) == (column.side or "high", column.component) for each in rivals
    )


def _by_place(entries: list[Entry]) -> dict[tuple[object, int], Entry]:
    """A cell may name several parts."""
    seen, found = Counter[object](), {}
    for entry in entries:
        place: object = entry.places.get("part", entry.row)
        seen[place] += 1
        found[place, seen[place]] = entry
    return found


def _doubt(entry: Entry, other: Entry | None, question: Text) -> None:
    if entry.error or entry.names_no_part:
        return
    if other is None or other.error:
        entry.doubts += (Doubt(question),)
        return
    keys = [key for key in entry.typed | other.typed if entry.typed.get(key) != other.typed.get(key)]
    if keys or entry.doubts != other.doubts:
        changes = {key: other.typed.get(key) for key in keys}
        options = Option(_IN_VIEW, {}, entry.doubts), Option(_UNHIDDEN, changes, other.doubts)
        entry.doubts = (Doubt(question, (), options, first_is_likely=True),)
