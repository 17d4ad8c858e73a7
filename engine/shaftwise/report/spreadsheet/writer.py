"""Writes sheets a row at a time, set up to print one page wide. Text never becomes a formula, a link or markup."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from math import ceil
from tempfile import TemporaryDirectory
from typing import Literal, Self

from shaftwise.files.grid import Formatted
from shaftwise.text import Lang, Text, width
from shaftwise.version import __version__

_FONT: dict[str, object] = {"font_name": "Arial", "font_size": 10}
_CELL = {"align": "left", "valign": "top", "text_wrap": True, "border": 1, "border_color": "#BFBFBF"}
_VERDICT = _CELL | {"bold": True}
_STYLES: dict[str, Mapping[str, object]] = {
    "cell": _CELL,
    "centred": _CELL | {"align": "center"},
    "margin": _CELL | {"num_format": "+0.0;-0.0;0.0", "align": "center"},
    "unwrapped": _CELL | {"text_wrap": False},
    "heading": _CELL | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"},
    "title": {"bold": True, "font_size": 14},
    "strong": {"bold": True},
    "plain": {},
    "pass": _VERDICT | {"bg_color": "#C6EFCE"},
    "fail": _VERDICT | {"bg_color": "#FFC7CE"},
    "undetermined": _VERDICT | {"bg_color": "#FFEB9C"},
    "unreadable": _VERDICT | {"bg_color": "#D9D9D9"},
}
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767  # in a cell
_WRAPPED = {name for name, style in _STYLES.items() if style.get("text_wrap")}
_LINE_POINTS = {"en": 13, "zh": 15}
_MOST_POINTS = 409  # of a row
_MOST_OPEN_FILES = 50  # a sheet whose rows wait on disk holds one; with more sheets they wait in memory
_A4 = 9
_PAGE = Text("Page &P of &N", "第 &P 页，共 &N 页")


class Book:
    """Use it in a `with` block, after which `content` holds the file."""

    def __init__(self, lang: Lang, tables: int = 1) -> None:
        from xlsxwriter import Workbook

        self.lang, self.content = lang, b""
        self._out, self._sheets = io.BytesIO(), list["Sheet"]()
        self._scratch = TemporaryDirectory()  # rows wait there, so a long list takes no more memory
        options = {"constant_memory": tables <= _MOST_OPEN_FILES, "tmpdir": self._scratch.name}
        self.workbook = Workbook(self._out, options)
        self.formats = {name: self.workbook.add_format(_FONT | dict(style)) for name, style in _STYLES.items()}

    def sheet(self, name: Text, widths: Sequence[float]) -> Sheet:
        self._sheets.append(Sheet(self, name.say(self.lang), widths))
        return self._sheets[-1]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        from xlsxwriter.exceptions import FileCreateError

        with self._scratch:
            for sheet in self._sheets:
                sheet.close()
            try:
                self.workbook.close()  # after an error too, since that closes its temporary files
            except FileCreateError as error:
                raise error.args[0] from None  # the system's own error, such as a full disk
        self.content = self._out.getvalue()


class Sheet:
    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self._lang, self._formats, self._last_column = book.lang, book.formats, len(widths) - 1
        self._sheet = sheet = book.workbook.add_worksheet(name)
        self._widths, self._next_row = widths, 0
        self._heading_row: int | None = None
        self._printed_columns = 0
        for index, size in enumerate(widths):
            sheet.set_column(index, index, size)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.6)
        sheet.set_footer(f"&L&8Shaftwise {__version__}&C&8&A&R&8{_PAGE.say(book.lang)}")
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def line(self, text: Text | str = "", style: Literal["title", "strong", "plain"] = "plain") -> None:
        self.row([text], [style])

    def start_table(self, headings: Sequence[object], frozen_columns: int = 0, printed_columns: int = 0) -> None:
        """The sheet's one long table: its headings stay in view, are repeated on each page, and filter it."""
        self._heading_row, self._printed_columns = self._next_row, printed_columns
        self._sheet.freeze_panes(self._next_row + 1, frozen_columns)
        self._sheet.repeat_rows(self._next_row)
        self.headings(headings)

    def headings(self, headings: Sequence[object]) -> None:
        self.row(headings, ["heading"] * len(headings))

    def row(self, cells: Sequence[object], styles: Iterable[str] = ()) -> None:
        sheet, row, lines = self._sheet, self._next_row, 1
        for column, (cell, name) in enumerate(zip(cells, styles or ["cell"] * len(cells), strict=False)):
            style = self._formats[name]
            if isinstance(cell, Text):
                cell = cell.say(self._lang)
            elif isinstance(cell, Formatted):  # its format is not kept, so it must say what it meant
                cell = cell.shown
            if cell is None or cell == "":
                sheet.write_blank(row, column, None, style)
            elif isinstance(cell, bool):
                sheet.write_boolean(row, column, cell, style)
            elif isinstance(cell, int | float) and abs(cell) < 1e300:
                sheet.write_number(row, column, cell, style)
            else:
                text = _UNWRITABLE.sub(" ", str(cell))[:_LONGEST_TEXT]
                self._write_text(column, text, name)
                if name in _WRAPPED:
                    lines = max(lines, _lines_of(text, self._widths[column]))
        if lines > 1:  # not every program fits a row to its text on opening
            sheet.set_row(row, min(3 + _LINE_POINTS[self._lang] * lines, _MOST_POINTS))
        self._next_row += 1

    def _write_text(self, column: int, text: str, style: str) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes such text for its own markup, and would not escape it. In pieces it does.
            self._sheet.write_rich_string(self._next_row, column, text[0], text[1], text[2:], self._formats[style])
        else:
            self._sheet.write_string(self._next_row, column, text, self._formats[style])

    def close(self) -> None:
        if self._heading_row is not None:
            self._sheet.autofilter(self._heading_row, 0, self._next_row - 1, self._last_column)
        if self._printed_columns:
            self._sheet.print_area(0, 0, self._next_row - 1, self._printed_columns - 1)


def _lines_of(text: str, columns: float) -> int:
    """Letters are narrower than the digits that measure a column, which leaves room to break at words."""
    return sum(ceil(width(paragraph) / columns) or 1 for paragraph in text.split("\n"))
