"""The user's own rows in their own order, with the verdicts added. It can be audited again as a list."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.intake.entries import Document, Entry
from shaftwise.report.spreadsheet.columns import ADDED, OwnColumns, added_headings
from shaftwise.report.spreadsheet.layouts import Layout, Layouts
from shaftwise.report.spreadsheet.worded import Worded
from shaftwise.report.spreadsheet.writer import Book
from shaftwise.text import Text, join, width

_SOURCE = {Text("sheet", "工作表"): 14, Text("row", "行"): 11, Text("part column", "型号所在列"): 18}
_PRINTED = 7  # of the added columns: the figures. The wording would shrink the page past reading.
_SAMPLED_ROWS = 200


class _Unjudged(NamedTuple):
    """A caption, or equipment with no part. It keeps its row."""

    sheet: str
    row: int
    cells: Sequence[object]


class Details:
    """One sheet for each layout, since a heading may mean one thing in one table and another in the next."""

    def __init__(self, book: Book, document: Document) -> None:
        self._layouts = layouts = Layouts(document)
        groups: list[list[Entry]] = [[] for _ in layouts.distinct]
        for entry in document.entries:
            groups[self._layouts.number_at(entry.sheet, entry.row)].append(entry)
        numbered = Text("Details {n}", "明细 {n}") if len(groups) > 1 else Text("Details", "明细")
        self._sheets = [
            _DetailsSheet(book, numbered.fill(n=number), document, layout, entries)
            for number, (layout, entries) in enumerate(zip(layouts.distinct, groups, strict=True), 1)
        ]
        sheets = dict.fromkeys(entry.sheet for entry in document.entries)
        self._order = {sheet: place for place, sheet in enumerate(sheets)}
        first = document.account.tables[0].sheet if document.account else ""
        self._order.setdefault(first, -1)
        unjudged = [_Unjudged(first, row, cells) for row, cells in document.skipped.items()]
        unjudged += [_Unjudged(*each) for each in document.lenders if each[0] in self._order]
        unjudged += [
            _Unjudged(each.sheet, each.row, each.cells or []) for each in document.entries if each.names_no_part
        ]
        self._waiting = deque(sorted(unjudged, key=self._place))

    def add(self, entry: Entry, result: Worded) -> None:
        while self._waiting and self._place(self._waiting[0]) <= self._place(entry):
            unjudged = self._waiting.popleft()
            if unjudged.cells is not entry.cells:  # `select` judges equipment that has no part yet
                self._keep(unjudged)
        self._sheets[self._layouts.number_at(entry.sheet, entry.row)].add(
            entry, result, self._layouts.part_column(entry)
        )

    def finish(self) -> None:
        for unjudged in self._waiting:
            self._keep(unjudged)

    def _keep(self, unjudged: _Unjudged) -> None:
        self._sheets[self._layouts.number_at(unjudged.sheet, unjudged.row)].keep(unjudged.cells)

    def _place(self, row: Entry | _Unjudged) -> tuple[int, int]:
        return self._order[row.sheet], row.row


class _DetailsSheet:
    def __init__(self, book: Book, name: Text, document: Document, layout: Layout, entries: list[Entry]) -> None:
        self._own = own = OwnColumns(document, _columns_of(document, layout, entries))
        naming = {column.heading for column in layout.columns if column.choice.key == "tag"}
        self._is_tag = [name in naming for name in own.names]
        self._previous: Entry | None = None
        sample = [own.of_entry(entry) for entry in entries[:_SAMPLED_ROWS]]
        widths = [_width(heading, cells) for heading, *cells in zip(own.headings, *sample, strict=True)]
        added = ADDED | _SOURCE
        self._sheet = book.sheet(name, [*widths, *added.values()])
        if layout.title_units:
            self._sheet.line(Text("Units: {units}", "单位：{units}").fill(units=join(layout.title_units)))
        self._sheet.start_table(own.headings + added_headings(added, book.lang), printed_columns=len(widths) + _PRINTED)
        self._own_styles = ["cell"] * len(widths)
        self._styles_after_verdict = ["cell"] * (_PRINTED - 1) + ["unwrapped"] * (len(added) - _PRINTED)

    def add(self, entry: Entry, result: Worded, part_column: str) -> None:
        own = self._own.of_entry(entry)
        if self._previous and _share_a_row(self._previous, entry):
            # Written out again, the row would be audited again for each of its parts.
            own = [cell if is_tag else "" for cell, is_tag in zip(own, self._is_tag, strict=True)]
        self._previous = entry
        self._sheet.row(
            [*own, *result.added, entry.sheet, entry.row, part_column],
            [*self._own_styles, result.verdict, *self._styles_after_verdict],
        )

    def keep(self, cells: Sequence[object]) -> None:
        self._sheet.row(self._own.of_cells(cells))


def _share_a_row(one: Entry, other: Entry) -> bool:
    """Two parts of a vertical sheet stand in different rows of the file, and still have the same cells."""
    is_another_part = one.row == other.row or one.places.get("tag", "") == other.places.get("tag")
    return bool(one.cells) and one.cells == other.cells and one.sheet == other.sheet and is_another_part


def _columns_of(document: Document, layout: Layout, entries: list[Entry]) -> list[int]:
    """Those of the layout in its order, and then any other that holds something."""
    indexes = {column.name: index for index, column in enumerate(document.columns)}
    headed = [indexes[column.heading] for column in layout.columns if column.heading in indexes]
    filled = {index for entry in entries for index, cell in enumerate(entry.cells or []) if cell != ""}
    return list(dict.fromkeys([*headed, *sorted(filled)]))


def _width(heading: object, cells: list[object]) -> int:
    """A heading wraps sooner than its cells."""
    return min(24, max([min(9, width(str(heading))), *(width(str(cell)) for cell in cells)]) + 2)
