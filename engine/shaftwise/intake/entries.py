"""What a file holds before it is judged: one duty, or the rows of an equipment list."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shaftwise.errors import InputError
from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists.account import Account
from shaftwise.knowledge.columns import Side
from shaftwise.text import Text


@dataclass(slots=True)
class Entry:
    row: int  # in a sheet its row, and otherwise its place in the list
    typed: dict[Any, Any]
    cells: list[Any] | None = None  # under the document's columns
    error: InputError | None = None
    sheet: str = ""
    places: dict[str, str] = field(default_factory=dict)  # the cell of each key
    side: Side | None = None  # the shaft that the part is on, where the drive has two
    doubts: tuple[Doubt, ...] = ()  # the other ways in which `typed` can be read
    notes: tuple[Text, ...] = ()
    assumed_if_it_passes: tuple[Text, ...] = ()
    names_no_part: bool = False  # equipment with no such part, which an audit leaves out
    is_a_plants: bool = False  # from a list under its own headings, whose author was asked no questions


class ListColumn(NamedTuple):
    name: str  # its heading, made unique
    heading: str
    label: str = ""  # its name, if it is unused
    is_new: bool = False  # Shaftwise adds it to this result; it is not left over from an earlier one


@dataclass
class Document:
    entries: list[Entry]
    is_list: bool = True
    columns: list[ListColumn] = field(default_factory=list)  # of all its tables
    unused: dict[str, Text] = field(default_factory=dict)  # headings, each with a hint if it looks like a key
    skipped: dict[int, list[Any]] = field(default_factory=dict)  # the first sheet's rows of notes
    # By sheet and row, the machines, motors and reducers of the other sheets' bills of materials.
    lenders: list[tuple[str, int, list[Any]]] = field(default_factory=list)
    unread_sheets: list[str] = field(default_factory=list)
    delimiter: str = ","
    account: Account | None = None  # how its tables were read

    @property
    def has_several_sheets(self) -> bool:
        return self.account is not None and len({table.sheet for table in self.account.tables}) > 1
