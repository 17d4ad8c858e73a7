"""One table from items whose cells stand each in a place of its own, as in blocks of rows or cards one below another."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from shaftwise.files.grid import Grid, check_size
from shaftwise.intake.lists.content import Cell
from shaftwise.intake.lists.headings import Levels
from shaftwise.intake.lists.tables import Table


class Gathered(NamedTuple):
    levels: Levels
    cell: Cell
    row: int
    column: int


def gathered_table(grid: Grid, row: int, items: list[list[Gathered]]) -> Table:
    """A label that comes twice in one item gets two columns."""
    table = Table(grid, row, [])
    indexes: dict[tuple[Levels, int], int] = {}
    found: list[dict[int, Cell]] = []
    for line, item in enumerate(items):
        seen = Counter[Levels]()
        found.append({})
        for each in item:
            seen[each.levels] += 1
            index = indexes.setdefault((each.levels, seen[each.levels]), len(indexes))
            if index == len(table.headings):
                table.headings.append(each.levels)
                table.origins.append((each.row, each.column))
            table.addresses.setdefault(index, {})[line] = each.row, each.column
            found[-1][index] = each.cell
        table.first_rows.append(min((each.row for each in item), default=row))
    check_size(len(items), len(indexes))
    table.lines = [(line, [cells.get(at, "") for at in range(len(indexes))]) for line, cells in enumerate(found)]
    return table
