"""Reads the sheets of an XLSX file into grids, with merged cells filled in."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Formatted as Formatted
from shaftwise.files.grid import Grid, Untrusted, check_size
from shaftwise.quiet import warnings_ignored
from shaftwise.text import Text

UNCALCULATED = Untrusted(
    "#FORMULA",
    Text(
        "the formula has no saved result; open the workbook and save it again",
        "该公式没有已保存的计算结果，请打开工作簿后重新保存",
    ),
)
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell [^>]*?ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA_CELL = re.compile(
    rb"<(?:\w+:)?c ([^<>]*)><(?:\w+:)?f[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>)(<(?:\w+:)?v[^<>]*>[^<]?)?"
)


def read_workbook(data: bytes) -> list[Grid]:
    import openpyxl

    try:
        # It warns of styles and extensions that play no part here.
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings_ignored("openpyxl"):
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_XLSX_BYTES:
                raise refusal(
                    "the workbook unpacks to more than {n} MB",
                    "工作簿解压后超过 {n} MB",
                    n=limits.UNPACKED_XLSX_BYTES // limits.MEGABYTE,
                )
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [_grid(sheet, archive) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise refusal("this is not a readable XLSX workbook", "不是可读的 XLSX 工作簿") from None


def _grid(sheet: Any, archive: zipfile.ZipFile) -> Grid:
    from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

    sheet.reset_dimensions()  # the stated extent is often wrong, and would cut rows off
    rows: dict[int, list[Any]] = {}
    for number, values in enumerate(sheet.iter_rows(), 1):
        cells = [_plain(cell) for cell in values]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            rows[number] = cells
        check_size(max(len(rows), number // 6), len(cells))
    merged: set[bytes] = set()
    # Read-only mode is the one that scales, but it shows neither merges nor unsaved formulas.
    with archive.open(sheet._worksheet_path) as source:
        for chunk in _chunks(source):
            merged.update(_MERGED.findall(chunk))
            for reference in _unsaved_formulas(chunk):
                _put(rows, *coordinate_to_tuple(reference), UNCALCULATED)
    last_row = max(rows, default=0)
    budget = limits.LIST_ROWS * 10
    for cell_range in sorted(merged):
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(cell_range.decode()))
        value = rows[top][left - 1] if left <= len(rows.get(top, ())) else ""
        for row in range(top, min(bottom, last_row) + 1) if value != "" else ():
            budget -= min(right, limits.LIST_COLUMNS) - left + 1
            if budget < 0:
                raise ValueError("merged ranges overlap")
            for column in range(left, min(right, limits.LIST_COLUMNS) + 1) if row in rows else ():
                _put(rows, row, column, value)
    return Grid(sorted(rows.items()), name=sheet.title, hidden=sheet.sheet_state != "visible")


def _unsaved_formulas(chunk: bytes) -> Iterator[str]:
    for attributes, result in _FORMULA_CELL.findall(chunk):
        is_saved = result and (not result.endswith(b">") or b't="str"' in attributes)  # text may be empty
        if not is_saved and (place := re.search(rb'\br="([A-Z]+\d+)"', attributes)):
            yield place[1].decode()


def _chunks(source: IO[bytes]) -> Iterator[bytes]:
    """Pieces that each end after a whole tag of a row or merge, so that no cell is cut in two."""
    rest = b""
    while block := source.read(limits.MEGABYTE):
        text = rest + block
        cut = max(text.rfind(b"row>"), text.rfind(b"<mergeCell "), len(text) - 2 * limits.MEGABYTE, 0)
        yield text[:cut]
        rest = text[cut:]
    yield rest


def _put(rows: dict[int, list[Any]], row: int, column: int, value: Any) -> None:
    cells = rows.setdefault(row, [])
    check_size(len(rows), column)
    cells += [""] * (column - len(cells))
    cells[column - 1] = value


def _plain(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        if not abs(value) < 1e300:
            return str(value)
        return _with_format(value, cell.number_format) if cell.has_style else value
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else value if isinstance(value, str | bool) else str(value)


def _with_format(value: float, number_format: str) -> float:
    """Excel stores 20% as 0.2, and a format may show a unit that the cell does not hold."""
    first = (number_format or "").split(";")[0]
    after_digits = re.split(r'[0#]+(?=(?:[^"]*"[^"]*")*[^"]*$)|General', first[:100])[-1]
    suffix = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', after_digits)).strip(" ()")
    if not suffix and "%" not in after_digits:
        return value
    formatted = Formatted(value)
    formatted.shown = f"{value!r} {suffix}" if suffix else f"{value * 100:.12g}%"
    return formatted
