"""A table with its headings found: a line for each piece of equipment, whichever way it runs on the sheet."""

from __future__ import annotations

from dataclasses import dataclass, field

from shaftwise.files.grid import Grid, column_letters
from shaftwise.intake.lists.content import Cell
from shaftwise.intake.lists.headings import Levels

Line = tuple[int, list[Cell]]  # a row's number and its cells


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

    @property
    def is_vertical(self) -> bool:
        return bool(self.origins)

    def row_of(self, column: int, line: int) -> int:
        return self.origins[self.sources.get(column, column)][0] if self.origins else line

    def cell_name(self, column: int, line: int) -> str:
        column = self.sources.get(column, column)
        if self.origins:
            row, first = self.origins[column]
            return f"{column_letters(first + line)}{row}"
        return f"{column_letters(column)}{line}"

    def place_of(self, column: int) -> str:
        """A column's letter; in a vertical sheet, a row's number."""
        column = self.sources.get(column, column)
        return str(self.origins[column][0]) if self.origins else column_letters(column)

    def cells_of(self, column: int) -> list[Cell]:
        return [cells[column] for _, cells in self.lines if column < len(cells)]
