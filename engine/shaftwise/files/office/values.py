"""The stored values of a workbook's cells, through calamine."""

from __future__ import annotations

import io
from typing import Any

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files.grid import check_size
from shaftwise.files.kinds import password_refusal
from shaftwise.files.office.sheet import Extent, Merge, Sheet
from shaftwise.text import Text

ONLY_VALUES_SEEN = Text(
    "Only the values of this workbook could be read, and it may be damaged. Hidden rows and columns, strike-outs, number "
    "formats, errors and formulas were not looked at; save it as XLSX to have them checked.",
    "只能读取此工作簿的数值，文件可能已损坏。未能检查隐藏的行列、删除线、数字格式、错误值和公式；另存为 XLSX 后即可检查。",
)


def with_values(data: bytes, looked_at: list[Sheet] | None) -> list[Sheet]:
    """The sheets of the second look with their values, or if there was none, bare ones that say so."""
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError:
        raise password_refusal() from None
    by_name = {sheet.name: sheet for sheet in looked_at or ()}
    extent = Extent()
    sheets = []
    characters = 0
    for entry in book.sheets_metadata:
        if entry.typ != SheetTypeEnum.WorkSheet:
            continue
        source = book.get_sheet_by_name(entry.name)
        sheet = by_name.get(entry.name)
        if sheet is None:
            sheet = Sheet(entry.name, hidden=entry.visible != SheetVisibleEnum.Visible, notes=[ONLY_VALUES_SEEN])
            for (top, left), (bottom, right) in source.merged_cell_ranges or ():
                sheet.merges.append(Merge(top + 1, left, bottom + 1, right))
        sheets.append(extent.begin(sheet))
        if source.start and source.end:
            extent.reach(source.end[0] + 1, source.end[1])
            characters += _add_rows(sheet, source.to_python(), *source.start)
        if characters > limits.UNPACKED_BYTES:  # a long text may be stored once, and stand in every cell
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise refusal("the file unpacks to more than {n} MB", "文件解压后超过 {n} MB", n=megabytes)
    return sheets


def _add_rows(sheet: Sheet, rows: list[list[Any]], top: int, left: int) -> int:
    """Returns the number of characters in them."""
    found_by_look, sheet.values = sheet.values, {}
    characters = 0
    for row, cells in enumerate(rows, top + 1):
        if cells.count("") < len(cells):
            sheet.values[row] = [""] * left + cells
            characters += sum(len(cell) for cell in cells if isinstance(cell, str))
    check_size(len(sheet.values), 0)
    for row, cells in found_by_look.items():
        for column, cell in enumerate(cells):
            if cell != "":
                sheet.put(row, column, cell)
    return characters
