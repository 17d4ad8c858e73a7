"""How a list was read: what each column and machine name was taken for, and what was passed over."""

from __future__ import annotations

from dataclasses import dataclass, field

from shaftwise.files.grid import SetAside
from shaftwise.intake.lists.mapping import ColumnChoice
from shaftwise.knowledge.columns import Use
from shaftwise.text import Text

# The first cells of the sheets of a result that speak of a list, and are none themselves.
SUMMARY_TITLE = Text("Shaftwise: summary of results", "Shaftwise：结果汇总")
READING_TITLE = Text("Shaftwise: how I read your list", "Shaftwise：清单的读法")


@dataclass(frozen=True)
class ColumnAccount:
    place: str  # its letter; in a vertical sheet, its row; among blocks of rows or cards, its first cell
    heading: str  # the name by which a mapping knows it
    choice: ColumnChoice
    use: Use
    units: tuple[str, ...]
    meaning: Text
    why: Text
    is_suspect: bool = False  # it is not used, and its figures may bear on a part


@dataclass(frozen=True)
class TableAccount:
    sheet: str
    row: int  # of its first heading
    is_vertical: bool
    items: int
    columns: list[ColumnAccount]
    passed_over: list[tuple[int, str]]  # captions, totals and signatures, each with its text
    without_part: list[int]  # rows that an audit leaves out
    title_units: tuple[str, ...] = ()  # those that a title or a note gives
    gathered: dict[str, str] = field(default_factory=dict)  # the heading of each cell that its place does not tell

    def heading_of(self, cell: str) -> str:
        letters = cell.rstrip("0123456789")
        place = cell.removeprefix(letters) if self.is_vertical else letters
        return self.gathered.get(cell) or next((each.heading for each in self.columns if each.place == place), "")


@dataclass(frozen=True)
class MachineAccount:
    name: str
    keys: tuple[str, ...]  # none for a name that is not known
    titles: tuple[Text, ...]
    is_corrected: bool  # by a mapping


@dataclass
class Account:
    tables: list[TableAccount] = field(default_factory=list)
    machines: list[MachineAccount] = field(default_factory=list)
    set_aside: list[tuple[str, SetAside]] = field(default_factory=list)  # each with its sheet
    notes: list[Text] = field(default_factory=list)
