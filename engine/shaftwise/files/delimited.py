"""CSV as people really save it. Equipment lists and catalogue tables are both read here."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from typing import Any

from shaftwise.errors import InputError, refusal
from shaftwise.files.encodings import decode
from shaftwise.files.grid import Grid, check_size
from shaftwise.spelling import DecimalMark

_END = "\uffff"  # a last row, which only an unclosed quote can swallow
_DELIMITERS = ",;\t|"


def read_csv(data: bytes) -> Grid:
    text = decode(data)
    declared = re.match(r'"?sep=(.)"?\s*[\r\n]', text, re.IGNORECASE)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    reader = csv.reader(io.StringIO(f"{text}\n{_END}", newline=None), delimiter=delimiter, skipinitialspace=True)
    rows: list[tuple[int, list[Any]]] = []
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                break
            if cells and cells[-1].endswith(_END):
                raise csv.Error
            if any(
                cell.count(delimiter) > 2 and "\n" in cell and _swallows_rows(cell, delimiter, rows) for cell in cells
            ):
                raise csv.Error
            if any(cell.strip() for cell in cells) and not (declared and line == 1):
                rows.append((line, cells))
            check_size(len(rows), len(cells))
            line = reader.line_num + 1
    except csv.Error:
        raise _open_quote(line) from None
    usual: dict[str, DecimalMark] = {",": "point", ";": "mixed"}
    return Grid(rows, usual.get(delimiter, "unknown"), delimiter=delimiter)


def _swallows_rows(cell: str, delimiter: str, earlier: list[tuple[int, list[Any]]]) -> bool:
    """An unclosed quote reads the following rows as one cell, and they would vanish without a word."""
    width = len(earlier[-1][1]) if earlier else 4
    return cell.count(delimiter) >= width - 1


def _open_quote(line: int) -> InputError:
    return refusal('line {n}: a quote (") is opened and not closed', '第 {n} 行：引号（"）未闭合', n=line)


def _delimiter(text: str) -> str:
    """The one that splits most lines alike. Decimal commas never reach the header, so they lose."""
    lines = re.sub(r'"[^"]*"', "", text[:65536]).splitlines()[:50]

    def regularity(delimiter: str) -> tuple[int, int]:
        widths = Counter(line.count(delimiter) for line in lines if delimiter in line)
        return max(((rows, width) for width, rows in widths.items()), default=(0, 0))

    return max(_DELIMITERS, key=regularity)
