"""Which table each entry came from, and which tables were read alike."""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.lists.account import ColumnAccount, TableAccount


class Layout(NamedTuple):
    """Tables with the same layout can stand under one row of headings."""

    columns: tuple[ColumnAccount, ...] = ()
    title_units: tuple[str, ...] = ()


class Layouts:
    def __init__(self, document: Document) -> None:
        self._tables = document.account.tables if document.account else []
        layouts = [Layout(tuple(table.columns), table.title_units) for table in self._tables]
        self.distinct = list(dict.fromkeys(layouts)) or [Layout()]
        numbers = {layout: number for number, layout in enumerate(self.distinct)}
        self._numbers = [numbers[layout] for layout in layouts]
        self._indexes = {column.name: index for index, column in enumerate(document.columns)}
        self._by_sheet: dict[str, list[int]] = {}
        for index, table in enumerate(self._tables):
            self._by_sheet.setdefault(table.sheet, []).append(index)

    def number_at(self, sheet: str, row: int) -> int:
        """Its place in `distinct`."""
        return self._numbers[self._index_at(sheet, row)] if self._tables else 0

    def tables_of(self, number: int) -> list[TableAccount]:
        return [table for table, own in zip(self._tables, self._numbers, strict=True) if own == number]

    def part_column(self, entry: Entry) -> str:
        """The letter and heading of the column that names the part."""
        cell = entry.places.get("part", "")
        if not cell or not self._tables:
            return ""
        table = self._tables[self._index_at(entry.sheet, entry.row)]
        letters = cell.rstrip("0123456789")
        heading = table.heading_of(cell)
        return f"{letters}: {heading}" if heading else letters

    def machine(self, entry: Entry) -> object:
        """Its name as the user wrote it, even for a part whose rules do not ask for it."""
        columns = self.distinct[self.number_at(entry.sheet, entry.row)].columns
        indexes = (self._indexes.get(each.heading) for each in columns if each.choice.key == "machine")
        cells = entry.cells or []
        return next((cells[index] for index in indexes if index is not None and index < len(cells)), "")

    def _index_at(self, sheet: str, row: int) -> int:
        indexes = self._by_sheet[sheet]
        begun = bisect_right(indexes, row, key=lambda index: self._tables[index].row)
        return indexes[max(0, begun - 1)]
