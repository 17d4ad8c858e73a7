"""The marks of a workbook of Excel 97 to 2003 or earlier, through xlrd and the records of [MS-XLS]."""

from __future__ import annotations

import io
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from struct import unpack_from
from typing import Any, NamedTuple

from shaftwise.files.kinds import password_refusal
from shaftwise.files.office.number_formats import BUILT_IN, if_it_matters
from shaftwise.files.office.sheet import CONDITIONS_UNSEEN, PLAIN, Extent, Merge, Run, Sheet, Style

ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_FORMULA, _END, _UNCALCULATED, _CONDITION, _BEGIN = 0x06, 0x0A, 0x5E, 0x1B1, 0x809


class Font(NamedTuple):
    struck: bool = False
    raised: bool = False


def split_into_runs(text: str, starts: Sequence[tuple[int, int]], fonts: Mapping[int, Font]) -> list[Run]:
    """`starts` has the offset, in UTF-16 units, at which each font begins."""
    units = text.encode("utf-16-le", "replace")
    offsets = [0, *(2 * offset for offset, _ in starts), len(units)]
    pieces = [units[start:end].decode("utf-16-le", "replace") for start, end in pairwise(offsets)]
    runs = [Run(pieces[0], "as_cell")]
    for piece, (_, number) in zip(pieces[1:], starts, strict=True):
        font = fonts.get(number, Font())
        runs.append(Run(piece, "struck" if font.struck else "plain", font.raised))
    return runs


def look_at_xls(data: bytes) -> list[Sheet]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # a fault of the container that some exporters make, and Excel accepts
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        raise (password_refusal() if "encrypted" in str(error) else error) from None
    fonts = {index: Font(bool(font.struck_out), font.escapement == 1) for index, font in enumerate(book.font_list)}
    stated = {number: if_it_matters(entry.format_str or "") for number, entry in book.format_map.items()}
    codes = stated | {number: stated.get(number) or code for number, code in BUILT_IN.items()}
    styles = [Style(fonts.get(xf.font_index, Font()).struck, codes.get(xf.format_key, "")) for xf in book.xf_list]
    extent = Extent()
    sheets = []
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = extent.begin(Sheet(source.name, source.visibility != 0, dates_from_1904=book.datemode == 1))
        _look_at_cells(sheet, source, styles, extent)
        _look_at_layout(sheet, source, fonts)
        _look_at_formulas(sheet, book.mem, book._sh_abs_posn[index])  # xlrd tells no formula from its result
        book.unload_sheet(index)
        sheets.append(sheet)
    return sheets


def _look_at_cells(sheet: Sheet, source: Any, styles: list[Style], extent: Extent) -> None:
    import xlrd

    for index in range(source.nrows):
        kinds = enumerate(source.row_types(index))
        filled = [(column, kind) for column, kind in kinds if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)]
        for column, kind in filled:
            if (style := styles[source.cell_xf_index(index, column)]) != PLAIN:
                sheet.styles[index + 1, column] = style
            if kind == xlrd.XL_CELL_ERROR:
                sheet.errors[index + 1, column] = ERROR_CODES.get(source.cell_value(index, column), "")
        if source.row_len(index):
            extent.reach(index + 1, filled[-1][0] if filled else 0)


def _look_at_layout(sheet: Sheet, source: Any, fonts: Mapping[int, Font]) -> None:
    for (index, column), starts in source.rich_text_runlist_map.items():
        sheet.runs[index + 1, column] = split_into_runs(source.cell_value(index, column), starts, fonts)
    for index, row in source.rowinfo_map.items():
        if row.hidden or (row.height == 0 and row.height_mismatch):
            sheet.hidden_rows.add(index + 1)
    sheet.hidden_columns = {index for index, column in source.colinfo_map.items() if column.hidden or not column.width}
    sheet.merges = [Merge(top + 1, left, below, beyond - 1) for top, below, left, beyond in source.merged_cells]


def _look_at_formulas(sheet: Sheet, stream: bytes, start: int) -> None:
    empty_texts = set()
    has_results = False
    for kind, record in _records(stream, start):
        if kind == _FORMULA:
            index, column = unpack_from("<HH", record)
            is_number = record[12:14] != b"\xff\xff"
            if is_number:
                sheet.formulas.add((index + 1, column))
            if not is_number and record[6] == 3:
                empty_texts.add((index + 1, column))
            else:
                has_results = True
        elif kind == _UNCALCULATED:
            sheet.calculated = False
        elif kind == _CONDITION and CONDITIONS_UNSEEN not in sheet.notes:
            sheet.notes.append(CONDITIONS_UNSEEN)
    if not has_results:  # some programs that cannot calculate save empty text for every formula
        sheet.formulas |= empty_texts


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, without the charts within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
