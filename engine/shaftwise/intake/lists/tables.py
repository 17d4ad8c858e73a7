"""A table with its headings found: a line for each piece of equipment, whichever way it runs on the sheet."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.files.grid import Grid, column_letters
from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists.content import Cell
from shaftwise.intake.lists.headings import Levels
from shaftwise.text import Text

Line = tuple[int, list[Cell]]  # a row's number and its cells


class Meant(NamedTuple):
    """What the layout tells of a column, whatever its heading says."""

    quantity: str = ""
    key: str | None = None  # empty for a column that gives none, and None to leave it to the heading
    owner: str = ""
    places_the_part: bool = False  # as a gearmotor's name does


class Kinship(NamedTuple):
    """What a bill of materials says of one part's machine."""

    doubts: tuple[Doubt, ...]
    assumed: tuple[Text, ...]
    drives: list[list[tuple[int, str]]]  # each motor and reducer that may drive it, by row and name
    cells: tuple[str, ...]  # of their names
    motors: int  # of one machine
    has_one_for_each_motor: bool
    component: str  # that its name gives


@dataclass
class Nesting:
    """Of a table whose lines are the parts' rows of a bill of materials."""

    lent: dict[int, int]  # for a column that other rows fill, the sheet's column
    meant: dict[int, Meant]
    lenders: list[Line] = field(default_factory=list)  # the rows of machines, motors, reducers and other pieces
    kin: dict[int, Kinship] = field(default_factory=dict)  # by line
    rivals: list[Table] = field(default_factory=list)  # the lines that have a second drive, with that; and so on


@dataclass
class Table:
    grid: Grid
    row: int  # of its first heading
    headings: list[Levels]
    lines: list[Line] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)  # the text above it
    notes: list[Line] = field(default_factory=list)  # captions, totals and signatures
    # In a vertical sheet a line is a column. For each heading: its row, and the column of its value in line 0.
    origins: list[tuple[int, int]] = field(default_factory=list)
    sources: dict[int, int] = field(default_factory=dict)  # for a column that was split off another, that one
    said_elsewhere: list[str] = field(default_factory=list)  # the text of a cover, a sheet of notes or a title block
    # By column and line, the row and column of a cell that was gathered from elsewhere on the sheet.
    addresses: dict[int, dict[int, tuple[int, int]]] = field(default_factory=dict)
    first_rows: list[int] = field(default_factory=list)  # of each line that is a block of rows or a card
    nesting: Nesting | None = None

    @property
    def is_vertical(self) -> bool:
        return bool(self.origins)

    @property
    def is_gathered(self) -> bool:
        return bool(self.first_rows or self.nesting)

    def is_added(self, column: int) -> bool:
        """It was split off another, or lent by other rows, so the file has no such column."""
        return column in self.sources or self.is_lent(column)

    def is_lent(self, column: int) -> bool:
        return self.nesting is not None and self.sources.get(column, column) in self.nesting.lent

    def _address(self, column: int, line: int) -> tuple[int, int]:
        column = self.sources.get(column, column)
        if found := self.addresses.get(column, {}).get(line):
            return found
        if self.first_rows:
            return self.first_rows[line], self.origins[column][1]
        if self.origins:
            row, first = self.origins[column]
            return row, first + line
        return line, self.nesting.lent.get(column, column) if self.nesting else column

    def row_of(self, column: int, line: int) -> int:
        return self._address(column, line)[0] if self.origins else line

    def cell_name(self, column: int, line: int) -> str:
        if not (self.origins or self.addresses):
            return f"{column_letters(self.sources.get(column, column))}{line}"
        row, at = self._address(column, line)
        return f"{column_letters(at)}{row}"

    def place_of(self, column: int) -> str:
        """A column's letter; in a vertical sheet, a row's number; among blocks or cards, its first cell."""
        if not self.origins:
            return column_letters(self._address(column, 0)[1])
        row, at = self.origins[self.sources.get(column, column)]
        return f"{column_letters(at)}{row}" if self.first_rows else str(row)

    def cells_of(self, column: int) -> list[Cell]:
        return [cells[column] for _, cells in self.lines if column < len(cells)]
