"""CSV as people really save it, and cells pasted from a spreadsheet. Lists and catalogue tables are both read here."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.files.cells import from_text
from shaftwise.files.encodings import decode, read_text
from shaftwise.files.grid import Grid, check_size
from shaftwise.spelling import DecimalMark

_END = "\uffff"  # a last row, which only an unclosed quote can swallow
_DELIMITERS = ",;\t|"
_USUAL_MARKS: dict[str, DecimalMark] = {",": "point", ";": "mixed"}
_QUOTED_CELL = re.compile(r'(?<![^,;\t|\r\n ])"[^"]*(?:""[^"]*)*"')  # not an inch mark, which follows a digit


class _Record(NamedTuple):
    line: int  # as an editor numbers it
    row: int  # as a spreadsheet does, to which a cell of several lines is one row
    cells: list[str]


def read_csv(data: bytes) -> Grid:
    """A table that is kept in an editor: its rows bear the numbers of their lines, and every cell is text."""
    delimiter, records = _split(decode(data))
    rows = [(record.line, record.cells) for record in records]
    return Grid(rows, _USUAL_MARKS.get(delimiter, "unknown"), delimiter=delimiter)


def read_delimited(data: bytes, encoding: str = "") -> Grid:
    """A list, as a spreadsheet would open it."""
    text, notes = read_text(data, encoding)
    delimiter, records = _split(text)
    rows = [(record.row, list(map(from_text, record.cells))) for record in records]
    return Grid(rows, _USUAL_MARKS.get(delimiter, "unknown"), delimiter=delimiter, notes=list(notes))


def _split(text: str) -> tuple[str, Iterator[_Record]]:
    declared = re.match(r'"?sep=(.)"?\s*[\r\n]', text, re.IGNORECASE)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    lines = list(io.StringIO(f"{text}\n{_END}", newline=None))
    return delimiter, _records(lines, delimiter, skipped=1 if declared else 0)


def _records(lines: list[str], delimiter: str, skipped: int) -> Iterator[_Record]:
    reader = csv.reader(lines[skipped:], delimiter=delimiter, skipinitialspace=True)
    start = skipped
    filled = width = 0
    try:
        for row, cells in enumerate(reader, 1):
            end = skipped + reader.line_num
            if cells == [_END]:
                return
            if end > start + 1 and (end == len(lines) or _swallows_rows(lines[start:end], delimiter, width or 4)):
                raise _open_quote(start + 1)
            if any(cell.strip() for cell in cells):
                filled, width = filled + 1, len(cells)
                yield _Record(start + 1, row, cells)
            check_size(filled, len(cells))
            start = end
    except csv.Error:
        raise _open_quote(start + 1) from None


def _swallows_rows(lines: list[str], delimiter: str, width: int) -> bool:
    """An unclosed quote reads the following rows as one cell, up to the next quote, and they would vanish unseen."""
    try:
        trimmed = [re.sub(rf'" +(?=[{delimiter}\n])', '"', line) for line in lines]
        list(csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:  # the quote that closed it had opened another cell
        return True
    # Or it was an inch mark. Then the lines are each as wide as a row, and have numbers where prose has none.
    split = [line.split(delimiter) for line in lines]
    rows = [cells for cells in split[1:] if len(cells) >= max(width, 3)]
    has_number = any(re.fullmatch(r'[\d.,]+"?\s*', cell) for cells in rows for cell in cells)
    return len(split[0]) >= width and has_number


def _open_quote(line: int) -> InputError:
    return refusal('line {n}: a quote (") is opened and not closed', '第 {n} 行：引号（"）未闭合', n=line)


def _delimiter(text: str) -> str:
    """The one that splits most lines alike. Decimal commas never reach the header, so they lose."""
    lines = [line for line in _QUOTED_CELL.sub("x", text[:65536]).splitlines() if line.strip()][:50]
    # Nobody types a tab within a cell, but some exports put one beside a comma to keep a number as text.
    if sum(bool(re.search(r"[^,;\t]\t+[^,;\t]", line)) for line in lines) > len(lines) / 2:
        return "\t"

    def regularity(delimiter: str) -> tuple[int, int]:
        widths = Counter(line.count(delimiter) for line in lines if delimiter in line)
        return max(((rows, width) for width, rows in widths.items()), default=(0, 0))

    return max(_DELIMITERS, key=regularity)
