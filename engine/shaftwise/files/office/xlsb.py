"""The marks of a binary workbook, XLSB. The records are those of Microsoft's specification [MS-XLSB]."""

from __future__ import annotations

from collections.abc import Iterator
from struct import unpack_from

from shaftwise.files.office.number_formats import BUILT_IN, if_it_matters
from shaftwise.files.office.package import Package
from shaftwise.files.office.sheet import CONDITIONS_UNSEEN, PLAIN, Extent, Merge, Run, Sheet, Style
from shaftwise.files.office.xls import ERROR_CODES, Font, split_into_runs

_ROW, _SHARED_STRING, _FONT, _FORMAT, _STYLE, _COLUMNS, _RICH_CELL = 0, 19, 43, 44, 47, 60, 62
_PROPERTIES, _SHEET, _CALCULATION, _MERGE, _CONDITION = 153, 156, 157, 176, 463
_BEGIN_CELL_STYLES, _END_CELL_STYLES = 617, 618
_SHARED_STRING_CELL, _NUMBER_FORMULA = 7, 9
_ERROR_CELLS = (3, 11)
_FILLED_CELLS = (*range(2, 12), _RICH_CELL)


def look_at_xlsb(package: Package, path: str) -> list[Sheet]:
    parts = package.related(path)
    workbook = _Workbook(package, parts)
    listed = []
    dates_from_1904 = calculate_on_opening = False
    for kind, record in _records(package.read(path)):
        if kind == _SHEET:
            link, end = _string(record, 8)
            listed.append((Sheet(_string(record, end)[0], hidden=record[0] != 0), parts.get(link, "")))
        elif kind == _PROPERTIES:
            dates_from_1904 = bool(record[0] & 1)
        elif kind == _CALCULATION:
            calculate_on_opening = bool(record[24] & 1)
    for sheet, part in listed:
        sheet.dates_from_1904 = dates_from_1904
        sheet.calculated = False if calculate_on_opening else True if "calcChain" in parts else None
        workbook.look_at(sheet, package.read(part))
    return [sheet for sheet, _ in listed]


class _Workbook:
    def __init__(self, package: Package, parts: dict[str, str]) -> None:
        self._extent = Extent()
        self._fonts: dict[int, Font] = {}
        self._styles: dict[int, Style] = {}
        self._read_styles(package.read(parts.get("styles", "xl/styles.bin")))
        records = _records(package.read(parts.get("sharedStrings", "xl/sharedStrings.bin")))
        strings = (record for kind, record in records if kind == _SHARED_STRING)
        self._shared_runs = {index: runs for index, record in enumerate(strings) if (runs := self._runs(record))}

    def _read_styles(self, data: bytes) -> None:
        codes = dict(BUILT_IN)
        of_cells = False  # the same record also serves for named styles
        for kind, record in _records(data):
            if kind == _FORMAT:
                codes[unpack_from("<H", record)[0]] = if_it_matters(_string(record, 2)[0])
            elif kind == _FONT:
                self._fonts[len(self._fonts)] = Font(struck=bool(record[2] & 8), raised=record[6] == 1)
            elif kind in (_BEGIN_CELL_STYLES, _END_CELL_STYLES):
                of_cells = kind == _BEGIN_CELL_STYLES
            elif kind == _STYLE and of_cells:
                number_format, font = unpack_from("<HH", record, 2)
                struck = self._fonts.get(font, Font()).struck
                self._styles[len(self._styles)] = Style(struck, codes.get(number_format, ""))

    def _runs(self, rich_text: bytes) -> list[Run]:
        if not rich_text[0] & 1:
            return []
        text, end = _string(rich_text, 1)
        starts = [unpack_from("<HH", rich_text, end + 4 + 4 * n) for n in range(unpack_from("<I", rich_text, end)[0])]
        return split_into_runs(text, starts, self._fonts)

    def look_at(self, sheet: Sheet, data: bytes) -> None:
        self._extent.begin(sheet)
        row = 1
        for kind, record in _records(data):
            if kind in _FILLED_CELLS:
                self._look_at_cell(sheet, row, kind, record)
            elif kind == _ROW:
                index, _, height, flags = unpack_from("<IIHH", record)
                row = index + 1
                if flags & 0x1000 or (flags & 0x2000 and height == 0):
                    sheet.hidden_rows.add(row)
            elif kind == _COLUMNS:
                first, last, width, _, flags = unpack_from("<IIIIH", record)
                if flags & 1 or width == 0:
                    sheet.hide_columns(first, last)
            elif kind == _MERGE:
                top, bottom, left, right = unpack_from("<IIII", record)
                sheet.merges.append(Merge(top + 1, left, bottom + 1, right))
            elif kind == _CONDITION and CONDITIONS_UNSEEN not in sheet.notes:
                sheet.notes.append(CONDITIONS_UNSEEN)

    def _look_at_cell(self, sheet: Sheet, row: int, kind: int, record: bytes) -> None:
        column, style_and_flags = unpack_from("<II", record)
        self._extent.reach(row, column)
        if (style := self._styles.get(style_and_flags & 0xFFFFFF, PLAIN)) != PLAIN:
            sheet.styles[row, column] = style
        if kind == _NUMBER_FORMULA:
            sheet.formulas.add((row, column))
        elif kind in _ERROR_CELLS:
            sheet.errors[row, column] = ERROR_CODES.get(record[8], "")
        elif kind == _SHARED_STRING_CELL and (runs := self._shared_runs.get(unpack_from("<I", record, 8)[0])):
            sheet.runs[row, column] = runs
        elif kind == _RICH_CELL:  # calamine passes over these
            sheet.put(row, column, _string(record, 9)[0])
            if runs := self._runs(record[8:]):
                sheet.runs[row, column] = runs


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, data[at : at + size]
        at += size


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, of which the eighth says that another follows. Also where the number ends."""
    number = 0
    for count in range(4):
        number |= (data[at + count] & 0x7F) << 7 * count
        if data[at + count] < 0x80:
            break
    return number, at + count + 1


def _string(record: bytes, at: int) -> tuple[str, int]:
    length = unpack_from("<i", record, at)[0]  # -1 for none
    end = at + 4 + 2 * max(length, 0)
    return record[at + 4 : end].decode("utf-16-le", "replace"), end
