"""Data sheets, which have their headings down the side and a column for each piece of equipment."""

from __future__ import annotations

import re

from shaftwise.files.grid import Grid
from shaftwise.intake.lists.content import Cell, Content, text_of
from shaftwise.intake.lists.headings import Levels, headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.rows import Rows, filled
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.knowledge.model import Knowledge

_A_FIGURE = re.compile(r"\d\d")
_MOST_ROWS = 400
_MOST_LABEL_COLUMNS = 12
_FEWEST_KINDS = 3


def vertical_tables(knowledge: Knowledge, rows: Rows, grid: Grid) -> list[Table]:
    """None unless some column names more kinds of thing than any row does."""
    if not _FEWEST_KINDS <= len(grid.rows) <= _MOST_ROWS:
        return []
    lines = [line for line in grid.rows if len(filled(line[1])) > 1]
    width = min(max((len(cells) for _, cells in lines), default=0), _MOST_LABEL_COLUMNS)
    kinds = [rows.telling(_labels(rows, lines, column)) for column in range(width)]
    labels = [column for column in range(width) if len(kinds[column]) > 1 and _is_of_labels(rows, lines, column)]
    by_row = [rows.telling(cells) for _, cells in lines if not rows.holds_data(cells)]
    # Below headings of a load and a speed, cells such as `brake` and `motor shaft` are data, however many kinds they name.
    if any(each & {"power", "torque"} and "speed" in each and len(each) > _FEWEST_KINDS for each in by_row):
        return []
    across = max(map(len, by_row), default=0)
    down = len({kind for column in labels for kind in kinds[column]})
    with_figures = sum(rows.has_numbers(cells) for _, cells in lines)
    if down < _FEWEST_KINDS or down <= across or with_figures < 2:
        return []
    sheet = _Sheet(knowledge, rows, grid)
    # Of neighbouring columns of labels, the left one holds groups.
    leaves = [column for column in labels if column + 1 not in labels]
    ends = [min(later for later in labels if later > column) for column in leaves[:-1]]
    for leaf, start, end in zip(leaves, [0, *ends], [*ends, sheet.width], strict=True):
        sheet.add(start, leaf, end)
    return [sheet.table]


def _at(cells: list[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def _labels(rows: Rows, lines: list[Line], column: int) -> list[Cell]:
    """A cell that is only a unit is none, and nor is a description with figures in it."""
    cells = (_at(cells, column) for _, cells in lines if filled(cells[column + 1 :]))
    cells = (cell for cell in cells if not _A_FIGURE.search(BRACKETED.sub("", text_of(cell))[3:]))
    return [cell for cell in cells if (heading := rows.heading_in(cell)) and heading.text != heading.unit]


def _is_of_labels(rows: Rows, lines: list[Line], column: int) -> bool:
    own = filled(_at(cells, column) for _, cells in lines)
    return len(filled(_labels(rows, lines, column))) * 5 >= len(own) * 2


class _Sheet:
    def __init__(self, knowledge: Knowledge, rows: Rows, grid: Grid) -> None:
        self._knowledge, self._rows, self._grid = knowledge, rows, grid
        self._headings = headings_of(knowledge)
        self.width = max(len(cells) for _, cells in grid.rows)
        self.table = Table(grid, grid.rows[0][0], [], titles=[grid.title])

    def add(self, start: int, leaf: int, end: int) -> None:
        """One column of labels, with its groups from `start` and its values up to `end`."""
        unit_columns = [column for column in range(leaf + 1, end) if self._holds_units(column)]
        first = next((column for column in range(leaf + 1, end) if self._holds_values(column, leaf, unit_columns)), end)
        section = ""
        for row, cells in self._grid.rows:
            own = filled(cells[start:end])
            label = text_of(_at(cells, leaf))
            values = ["" if column in unit_columns else _at(cells, column) for column in range(first, end)]
            if len(own) == 1 and not self._is_label(label):
                section = self._section(text_of(own[0]))
            elif own and self._rows.is_note(cells[start:end], may_be_alone=True):
                self.table.notes.append((row, cells))
            elif label:
                groups = [text_of(cell) for cell in cells[start:leaf] if not self._rows.has_numbers([cell])]
                units = [text_of(_at(cells, column)) for column in unit_columns]
                self._add_heading((section, *groups, label, *units), (row, first), values)

    def _is_label(self, text: str) -> bool:
        """With no value beside it: `shaft (mm)` is a heading left blank, and `motor data` opens a section."""
        heading = self._rows.heading_in(text)
        return heading is not None and bool(heading.quantity) and not heading.unknown

    def _section(self, text: str) -> str:
        self.table.titles.append(text)
        heading = self._headings.read((text,))
        is_the_title = not self.table.headings and bool(heading.unknown)
        return "" if is_the_title else text

    def _add_heading(self, levels: Levels, origin: tuple[int, int], values: list[Cell]) -> None:
        table = self.table
        table.lines += [(line, [""] * len(table.headings)) for line in range(len(table.lines), len(values))]
        for line, cells in table.lines:
            cells.append(_at(values, line))
        table.headings.append(tuple(filter(None, levels)))
        table.origins.append(origin)

    def _column(self, column: int) -> list[Cell]:
        return [_at(cells, column) for _, cells in self._grid.rows if len(filled(cells)) > 1]

    def _holds_units(self, column: int) -> bool:
        content = Content(self._knowledge, self._column(column))
        return content.units > 0 and content.share(self._headings.is_only_a_unit) >= 0.5

    def _holds_values(self, column: int, leaf: int, unit_columns: list[int]) -> bool:
        is_merged_with_labels = self._column(column) == self._column(leaf)
        return column not in unit_columns and not is_merged_with_labels and bool(filled(self._column(column)))
