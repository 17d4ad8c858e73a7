"""A drive with two parts often has two rows, and its name and figures only in the first."""

from __future__ import annotations

from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

_CONTINUES = Text(
    "The row names no drive of its own, so it is taken to be another part of that in row {row}.",
    "此行未写明所属的传动装置，故按第 {row} 行同一装置的另一零件计。",
)
_OF_THE_DRIVE = ("machine", "power", "speed", "ratio", "motor", "poles")
_OF_THE_PART = ("part", "component", "edition", "series")


class ContinuedRows:
    """It is shown the lines of one table in turn."""

    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        keys = knowledge.columns.drive.keys
        self._knowledge = knowledge
        of_the_drive = {"tag", *(keys[name] for name in _OF_THE_DRIVE)}
        # Serial numbers run on through such rows, so they tell nothing.
        self._telling = [each.index for each in columns if each.key in of_the_drive and not _is_a_serial_number(each)]
        self._parts = [each.index for each in columns if each.key == "part"]
        # Where the first part has one of these, the next is on a shaft of its own, and must say which.
        self._placing = [each.index for each in columns if _places_a_part(each, keys)]
        own = [each.index for each in columns if _is_the_parts_own(knowledge, each)]
        # An unused column is carried too, since it may hold a ratio or a remark that counts against the part.
        self._carried = [each.index for each in columns if each.index not in (*own, *self._placing)]
        names_machines = any(each.key == keys["machine"] for each in columns)
        is_own_template = all(each.is_strict for each in columns if each.key)
        self._may_continue = names_machines and not (is_own_template or table.is_vertical or table.nesting)
        self._first: tuple[int, list[Cell]] = (0, [])
        self._last_line = -1

    def completed(self, line: int, cells: list[Cell]) -> tuple[list[Cell], tuple[Text, ...]]:
        """The cells with their blanks filled from the drive's first row, and the assumption that this is."""
        follows, self._last_line = line == self._last_line + 1, line
        if not (self._may_continue and self._has_only_a_part(cells)):
            self._first = line, cells
            return cells, ()
        if not follows:  # a caption, a gap or a hidden row stands between
            self._first = line, []
        first_line, first = self._first
        filled = [*cells, *[""] * (len(first) - len(cells))]
        blanks = {index for index, cell in enumerate(first) if cell != "" and filled[index] == ""}
        if not blanks.isdisjoint(self._placing) or blanks.isdisjoint(self._carried):
            return cells, ()
        for index in blanks.intersection(self._carried):
            filled[index] = first[index]
        return filled, (_CONTINUES.fill(row=first_line),)

    def _has_only_a_part(self, cells: list[Cell]) -> bool:
        for index in self._telling:
            if index < len(cells) and cells[index] != "" and kind_of(self._knowledge, cells[index]) != "ditto":
                return False
        return any(index < len(cells) and cells[index] != "" for index in self._parts)


def _is_a_serial_number(column: Column) -> bool:
    return column.key == "tag" and column.use == "spare"


def _places_a_part(column: Column, keys: dict[str, str]) -> bool:
    return column.key == keys["side"] or (column.heading.quantity == "torque" and bool(column.key) and not column.side)


def _is_the_parts_own(knowledge: Knowledge, column: Column) -> bool:
    declared = headings_of(knowledge).own.inputs.get(column.key)
    is_a_rating = declared is not None and declared.audit_only
    return column.key in _OF_THE_PART or is_a_rating or bool(column.component) or column.heading.quantity == "shaft"
