"""A calculation report, ready to be written in any format. It is in one language, and no string in it is markup."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from shaftwise.report.sheet.notation import Mark
from shaftwise.text import Lang

Style = Literal["", "bold", "large", "quiet", "pass", "fail", "undetermined"]
COLOURS = {"quiet": "4a5361", "pass": "17663a", "fail": "b0231b", "undetermined": "7d5300"}
TINTS = {"pass": "edf7f0", "fail": "fdeceb", "undetermined": "fff6e0", "": "f1f3f6"}


@dataclass(frozen=True)
class Run:
    text: str
    style: Style = ""
    link: str = ""  # the anchor of a sheet


@dataclass(frozen=True)
class Math:
    """A line may break between its pieces. `plain` says the same as text."""

    pieces: tuple[Mark, ...]
    plain: str


@dataclass(frozen=True)
class Bar:
    """How much of a limit is used. A format that cannot draw it leaves it out, since the margin stands beside it."""

    percent: int  # of its length; the limit stands at 80
    verdict: str


Inline = Run | Math | Bar
Line = tuple[Inline, ...]


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    line: Line
    small: bool = False


@dataclass(frozen=True)
class Panel:
    """Lines in a tinted box: the result, or the warnings."""

    lines: tuple[Line, ...]
    tint: str
    heading: str = ""  # with one, the lines are a list


@dataclass(frozen=True)
class Column:
    share: int  # of the width, in per cent
    heading: str = ""
    right: bool = False


@dataclass(frozen=True)
class Row:
    cells: tuple[Line, ...]
    note: Line = ()  # across the whole table, under the cells
    tint: str = ""


@dataclass(frozen=True)
class Table:
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    notes_beside: int | None = None  # the column in whose spare width a note may stand, where a format can measure that

    @property
    def has_headings(self) -> bool:
        return any(column.heading for column in self.columns)


@dataclass(frozen=True)
class Pairs:
    """Named values, several to a row."""

    pairs: tuple[tuple[Line, Line], ...]
    across: int


@dataclass(frozen=True)
class Picture:
    svg: str
    title: str


Block = Heading | Paragraph | Panel | Table | Pairs | Picture


@dataclass(frozen=True)
class Sheet:
    """It begins on a new page, under its title block."""

    title: str
    anchor: str
    fields: tuple[tuple[str, str], ...]  # of the title block; a value may be blank, to be filled in by hand
    signatures: tuple[tuple[str, str], ...]
    blocks: tuple[Block, ...]
    running_title: str  # on each of its pages, so that a loose page can be put back


@dataclass
class Report:
    title: str
    lang: Lang
    footer: str
    sheets: list[Sheet] = field(default_factory=list)


def joined(lines: Iterable[Line], separator: Inline) -> Line:
    inlines: list[Inline] = []
    for line in filter(None, lines):
        inlines += [separator, *line] if inlines else line
    return tuple(inlines)
