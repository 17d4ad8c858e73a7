"""Writes sheets a row at a time, set up to print one page wide. Text never becomes a formula, a link or markup."""

from __future__ import annotations

import io
from collections.abc import Mapping, Sequence
from functools import lru_cache
from math import ceil
from typing import Literal, Self

from shaftwise.files.grid import Formatted
from shaftwise.report.spreadsheet.sheet_rows import SheetRows, with_rows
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
_NUMBERS = {name: number for number, name in enumerate(_STYLES, 1)}  # in the order of first use; 0 is the default
_WRAPPED = {name for name, style in _STYLES.items() if style.get("text_wrap")}
_LINE_POINTS = {"en": 13, "zh": 15}
_MOST_POINTS = 409  # of a row
_NOT_PLAIN = (Text, Formatted)
_A4 = 9
_PAGE = Text("Page &P of &N", "第 &P 页，共 &N 页")


class Book:
    """Use it in a `with` block, after which `content` holds the file."""

    def __init__(self, lang: Lang) -> None:
        from xlsxwriter import Workbook

        self.lang, self.content = lang, b""
        self._empty, self._sheets = io.BytesIO(), list["Sheet"]()
        self.workbook = Workbook(self._empty, {"in_memory": True})

    def sheet(self, name: Text, widths: Sequence[float]) -> Sheet:
        self._sheets.append(Sheet(self, name.say(self.lang), widths))
        return self._sheets[-1]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        try:
            if error is None:
                self._finish()
        finally:
            for sheet in self._sheets:
                sheet.rows.discard()

    def _finish(self) -> None:
        for sheet in self._sheets:
            sheet.close()
        # XlsxWriter keeps only the styles that it sees used. The true rows then take the place of this one.
        formats = [self.workbook.add_format(_FONT | dict(style)) for style in _STYLES.values()]
        for column, style in enumerate(formats):
            self.workbook.worksheets()[0].write_blank(0, column, None, style)
        self.workbook.close()
        assert [style.xf_index for style in formats] == list(_NUMBERS.values())
        self.content = with_rows(self._empty, [sheet.rows for sheet in self._sheets])


class Sheet:
    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self._lang, self._last_column = book.lang, len(widths) - 1
        self._sheet = sheet = book.workbook.add_worksheet(name)
        self._widths, self.rows = widths, SheetRows()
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
        self._heading_row, self._printed_columns = self.rows.count, printed_columns
        self._sheet.freeze_panes(self.rows.count + 1, frozen_columns)
        self._sheet.repeat_rows(self.rows.count)
        self.headings(headings)

    def headings(self, headings: Sequence[object]) -> None:
        self.row(headings, ["heading"] * len(headings))

    def row(self, cells: Sequence[object], styles: Sequence[str] = ()) -> None:
        styles = styles or ["cell"] * len(cells)
        plain = [self._plain(cell) if isinstance(cell, _NOT_PLAIN) else cell for cell in cells]
        lines = [
            _lines_of(cell, columns)
            for cell, style, columns in zip(plain, styles, self._widths, strict=False)
            if style in _WRAPPED and isinstance(cell, str)
        ]
        most = max(lines, default=1)
        # Not every program fits a row to its text on opening.
        height = min(3 + _LINE_POINTS[self._lang] * most, _MOST_POINTS) if most > 1 else None
        self.rows.add(plain, [_NUMBERS[style] for style in styles], height)

    def _plain(self, cell: Text | Formatted) -> str:
        """A number's format is not kept, so it must say what it meant."""
        return cell.say(self._lang) if isinstance(cell, Text) else cell.shown

    def close(self) -> None:
        if self._heading_row is not None:
            self._sheet.autofilter(self._heading_row, 0, self.rows.count - 1, self._last_column)
        if self._printed_columns:
            self._sheet.print_area(0, 0, self.rows.count - 1, self._printed_columns - 1)


@lru_cache(maxsize=1024)
def _lines_of(text: str, columns: float) -> int:
    """Letters are narrower than the digits that measure a column, which leaves room to break at words."""
    return sum(ceil(width(paragraph) / columns) or 1 for paragraph in text.split("\n"))
