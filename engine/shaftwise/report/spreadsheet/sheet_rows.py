"""The rows of a worksheet as XML, and their place in a workbook that XlsxWriter has written around them.

XlsxWriter takes three times as long over a result's cells as openpyxl needs to load and save the whole list.
"""

from __future__ import annotations

import io
import re
import shutil
from collections.abc import Sequence
from functools import lru_cache
from tempfile import SpooledTemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from shaftwise.files.grid import column_letters

_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as A
_LONGEST_TEXT = 32_767  # in a cell
_LARGEST_NUMBER = 1e300
_BYTES_IN_MEMORY = 1_000_000  # more wait on disk, so that a long list takes no more memory
_QUICK = 3  # of zlib's levels: half the time of the usual one, for a file that is a little larger
_ROWS = re.compile(rb"<sheetData/>|<sheetData>.*</sheetData>", re.DOTALL)
_EXTENT = re.compile(rb'<dimension ref="[^"]*"/>')


class SheetRows:
    def __init__(self) -> None:
        self.count = 0
        self._letters: list[str] = []
        self._file = SpooledTemporaryFile(_BYTES_IN_MEMORY)  # noqa: SIM115 (`discard` closes it)

    def add(self, cells: Sequence[object], styles: Sequence[int], height: float | None) -> None:
        """Text is always text: no cell is written as a formula."""
        self.count += 1
        while len(self._letters) < len(cells):
            self._letters.append(column_letters(len(self._letters)))
        number = str(self.count)
        written = [
            f'<c r="{letters}{number}" s="{style}"{_text(cell) if type(cell) is str else _other(cell)}'
            for letters, style, cell in zip(self._letters, styles, cells, strict=False)
        ]
        size = f' ht="{height}" customHeight="1"' if height else ""
        self._file.write(f'<row r="{number}"{size}>{"".join(written)}</row>'.encode())

    def write_within(self, empty_sheet: bytes, out: IO[bytes]) -> None:
        last = f"{self._letters[-1]}{self.count}" if self._letters else "A1"
        before, after = _ROWS.split(empty_sheet)
        out.write(_EXTENT.sub(f'<dimension ref="A1:{last}"/>'.encode(), before) + b"<sheetData>")
        self._file.seek(0)
        shutil.copyfileobj(self._file, out)
        out.write(b"</sheetData>" + after)

    def discard(self) -> None:
        self._file.close()


def with_rows(empty_workbook: IO[bytes], sheets: Sequence[SheetRows]) -> bytes:
    rows_of = {f"xl/worksheets/sheet{number}.xml": rows for number, rows in enumerate(sheets, 1)}
    content = io.BytesIO()
    with ZipFile(empty_workbook) as empty, ZipFile(content, "w", ZIP_DEFLATED, compresslevel=_QUICK) as filled:
        for name in empty.namelist():
            with filled.open(name, "w") as part:
                if name in rows_of:
                    rows_of[name].write_within(empty.read(name), part)
                else:
                    part.write(empty.read(name))
    return content.getvalue()


@lru_cache(maxsize=1024)  # most of a result's wording comes again in the next row
def _text(cell: str) -> str:
    """The rest of a cell's element, after its address and style."""
    if not cell:
        return "/>"
    text = cell[:_LONGEST_TEXT].replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    if "_x" in text:
        text = _LOOKS_ESCAPED.sub("_x005F_", text)
    if not text.isprintable():
        text = _UNWRITABLE.sub(" ", text).replace("\r", "_x000D_")
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def _other(cell: object) -> str:
    if cell is None:
        return "/>"
    if isinstance(cell, bool):
        return f' t="b"><v>{cell:d}</v></c>'
    if isinstance(cell, int | float) and abs(cell) < _LARGEST_NUMBER:
        return f"><v>{cell:.16G}</v></c>"
    return _text(str(cell))
