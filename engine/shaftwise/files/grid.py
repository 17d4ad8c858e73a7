"""A table as it stands in a file, before any cell has a meaning."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.spelling import DecimalMark
from shaftwise.text import Text

AsideKind = Literal["hidden_row", "struck_row", "hidden_column", "struck_text", "hidden_text"]

ASIDE_TITLES: dict[AsideKind, Text] = {
    "hidden_row": Text("hidden row", "隐藏的行"),
    "struck_row": Text("struck-out row", "划掉的行"),
    "hidden_column": Text("hidden column", "隐藏的列"),
    "struck_text": Text("struck-out characters", "划掉的字符"),
    "hidden_text": Text("hidden characters", "隐藏的字符"),
}


class Formatted(float):
    """A number whose cell format adds to its meaning: `shown` is `20%` for 0.2, or `15 kW` for 15."""

    shown: str


@dataclass(frozen=True, slots=True)
class Untrusted:
    """A cell that holds something, but nothing that may be taken as a number: an error, a date, a stale formula."""

    shown: str  # to print in the cell's place
    reason: Text
    usable_as_text: bool = False  # a date is a fair tag or remark, though never a quantity

    def __str__(self) -> str:
        return self.shown


@dataclass(frozen=True, slots=True)
class SetAside:
    """Something that the file holds and a person does not read.

    `cells` holds a row's cells in their columns, a column's filled cells from the top, or one cell's characters.
    """

    kind: AsideKind
    row: int | None  # as in `Grid.rows`; None for a column
    column: int | None  # an index into a row's cells, so A is 0; None for a row
    cells: tuple[object, ...]

    @property
    def place(self) -> str:
        """As a spreadsheet names it: `7` for a row, `C` for a column, `C7` for a cell."""
        letters = "" if self.column is None else column_letters(self.column)
        return f"{letters}{self.row or ''}"

    @property
    def content(self) -> str:
        return " | ".join(str(getattr(cell, "shown", cell)) for cell in self.cells if cell != "")


@dataclass
class Grid:
    """The rows that a person sees, each with its row number in the file.

    A cell is text, a number, a flag, `Formatted` or `Untrusted`. An empty cell, or one of a hidden column, is "".
    """

    rows: list[tuple[int, list[Any]]]
    usual_mark: DecimalMark = "unknown"  # the decimal mark to presume when no cell settles it
    name: str = ""  # of a sheet, or of a table in a document; delimited text has none
    hidden: bool = False
    delimiter: str = ","
    set_aside: list[SetAside] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)  # remarks on the reading, such as an encoding that was a guess
    title: str = ""  # the paragraph or caption above a table in a document, which is none of its rows
    # Rows that are hidden or cross a hidden column, with nothing left out. They may only keep a part from passing.
    unhidden: dict[int, list[Any]] = field(default_factory=dict)


def column_letters(column: int) -> str:
    """A for 0, and AA for 26."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def check_size(rows: int, columns: int) -> None:
    if rows > limits.LIST_ROWS or columns > limits.LIST_COLUMNS:
        raise refusal(
            "a table may have at most {rows} rows and {columns} columns; split it",
            "表格最多 {rows} 行、{columns} 列，请拆分",
            rows=limits.LIST_ROWS,
            columns=limits.LIST_COLUMNS,
        )
