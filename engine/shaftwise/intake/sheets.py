"""Turns the rows of a sheet into entries that mean the same away from their file. No row is dropped without a word."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Formatted, Grid, Untrusted
from shaftwise.intake.duty import is_blank
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.headings import Column, Headings, Table, cell_name
from shaftwise.intake.number_words import range_ends
from shaftwise.intake.values import keyed
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DecimalMark, fold, plain
from shaftwise.text import clipped, join
from shaftwise.units.quantities import decimal_mark, self_contained
from shaftwise.units.unit import Units

_TOTALS = ("total", "subtotal", "sum", "合计", "总计", "小计")
_NOTHING = ("", "-", "--", "/", "n/a")


def from_grids(knowledge: Knowledge, grids: list[Grid], sheet: str) -> Document:
    headings = Headings(knowledge)
    named = [grid for grid in grids if (grid.name == sheet if sheet else not grid.hidden)]
    found = [(grid, table) for grid in named if (table := headings.find(grid))]
    if len(found) > 1 or not named:
        sheets = join(clipped(grid.name) for grid in ([grid for grid, _ in found] or grids))
        raise refusal("choose one sheet with --sheet: {sheets}", "请用 --sheet 选择一个工作表：{sheets}", sheets=sheets)
    if not found:
        raise refusal(
            "no row of headings names two duty keys; `shaftwise audit --template` shows the form",
            "找不到含有至少两个工况项的表头行；格式见 `shaftwise audit --template`",
        )
    grid, table = found[0]
    document = _read_rows(grid, table, headings, knowledge.units)
    document.unread_sheets = [other.name for other in grids if other is not grid and other.rows and not sheet]
    _name_unused(document, headings)
    return document


def _read_rows(grid: Grid, table: Table, headings: Headings, units: Units) -> Document:
    columns, body = table.columns, grid.rows[table.end :]
    document = Document([], columns=columns, delimiter=grid.delimiter)
    own = {_folded(cells) for _, cells in grid.rows[table.start : table.end]}
    for row, cells in grid.rows[: table.start]:
        headings.refuse_second_table(row, cells)
        if sum(not is_blank(cell) for cell in set(cells)) > max(2, len(columns) // 2):  # too full for a title
            document.skipped[row] = cells
    numeric = [index for index, column in enumerate(columns) if column.numeric]
    numbers = (cells[i] for _, cells in body for i in numeric if i < len(cells) and isinstance(cells[i], str))
    mark = decimal_mark(numbers, grid.usual_mark)
    usual_width = max(len(columns), *(width for width, _ in Counter(len(cells) for _, cells in body).most_common(1)), 0)
    for row, cells in body:
        if _is_note(cells, columns):
            document.skipped[row] = cells
            continue
        entry = _entry(row, cells, columns, mark, units)
        if entry.error or not any(columns[index].key in entry.typed for index in numeric):
            if _folded(cells) in own:
                document.skipped[row] = cells
                continue
            headings.refuse_second_table(row, cells)
        if not grid.name and (len(cells) > usual_width or not all(map(is_blank, cells[len(columns) :]))):
            entry.error = refusal(
                "the row has more cells than there are headings; is a comma unquoted?",
                "此行的单元格多于表头，是否有未加引号的逗号？",
            )
        document.entries.append(entry)
    if not document.entries:
        raise refusal("there are no rows below the headings", "表头之下没有数据行")
    return document


def _folded(cells: list[Any]) -> tuple[str, ...]:
    return tuple(fold(cell) for cell in cells if not is_blank(cell))


def _name_unused(document: Document, headings: Headings) -> None:
    columns, rows = document.columns, [entry.cells or [] for entry in document.entries]
    columns += [Column("") for _ in range(len(columns), max(map(len, rows)))]
    for index, column in enumerate(columns):
        letter = cell_name(index, 0)[:-1]
        if not column.heading.strip() and any(index < len(cells) and not is_blank(cells[index]) for cells in rows):
            column.heading = letter
        if not column.key and column.heading.strip():
            column.label = f"{column.heading} ({letter})" if column.heading in document.unused else column.heading
            document.unused[column.label] = headings.hint(column.heading)


def _is_note(cells: list[Any], columns: list[Column]) -> bool:
    """A row with nothing under any key, a caption merged across the sheet, or a total."""
    filled = [cell for cell in cells if not is_blank(cell)]
    keyed_cells = {
        column.key: cell for column, cell in zip(columns, cells, strict=False) if column.key and not is_blank(cell)
    }
    if not keyed_cells:
        return True
    is_caption = len(keyed_cells) > 2 and len(set(filled)) == 1 and not str(filled[0]).startswith("#")
    return is_caption or (fold(filled[0]) in _TOTALS and keyed_cells.get("part", filled[0]) == filled[0])


def _entry(row: int, cells: list[Any], columns: list[Column], mark: DecimalMark, units: Units) -> Entry:
    entry = Entry(row, {}, cells)
    for column, cell in _filled(columns, cells):
        try:
            value = _typed(cell, column, mark, units)
            if entry.typed.setdefault(column.key, value) != value:
                raise refusal("its two columns differ", "它的两列内容不一致")
        except InputError as error:
            entry.error = entry.error or keyed(column.key, error.text)
    return entry


def _filled(columns: list[Column], cells: list[Any]) -> Iterator[tuple[Column, Any]]:
    for column, cell in zip(columns, cells, strict=False):
        if column.key and not (isinstance(cell, str) and plain(cell).lower() in _NOTHING):
            yield column, cell


def _typed(cell: Any, column: Column, mark: DecimalMark, units: Units) -> Any:
    if isinstance(cell, Untrusted):
        if column.numeric or not cell.usable_as_text:
            raise InputError(cell.reason)
        return cell.shown
    if isinstance(cell, Formatted):
        return cell.shown if column.numeric else float(cell)
    if not isinstance(cell, str):
        return f"{cell!r} {column.unit}" if column.unit else cell
    # A leading apostrophe is how a spreadsheet, and our own CSV, marks text.
    if not column.numeric:
        return cell.strip()
    ends = range_ends(cell) if column.takes_range else None
    return "~".join(self_contained(end, mark, column.unit, units) for end in ends or [cell.removeprefix("'")])
