"""A cell may refer to another row for its content: `As item 1`, `Same as P-101A`, 同A泵."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.designations import designations_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold, one_of
from shaftwise.text import Text, clipped

_TAKEN = Text(
    "Cell {cell} says '{words}', so it is read as cell {source}.",
    "单元格 {cell} 写作“{words}”，故按单元格 {source} 计。",
)
_NO_SUCH_ROW = Text(
    "cell {cell} says '{words}', and no earlier row answers to that; write it out",
    "单元格 {cell} 写作“{words}”，但前面没有与之相符的行；请直接写明",
)
_SEVERAL_ROWS = Text(
    "cell {cell} says '{words}', and several earlier rows answer to that; write it out",
    "单元格 {cell} 写作“{words}”，但前面有多行与之相符；请直接写明",
)
_NOTHING_THERE = Text(
    "cell {cell} says '{words}', and that row does not settle it; write it out",
    "单元格 {cell} 写作“{words}”，但所指的行也未写明；请直接写明",
)
_LONGEST_REFERENCE = 60
_FIRST_COLUMNS = 3
_MARK = re.compile(r"\d+|(?<![A-Za-z])[A-Z](?![A-Za-z])")  # what tells 1#泵 from 2#泵, or P-101A from P-101B
_MARK_AND_NOUN = re.compile(r"#?(\d{1,2}|[A-Z])(?![A-Za-z\d])\W*(\D*)")


class _Reference(NamedTuple):
    label: str
    is_a_row_number: bool


@dataclass
class Referred:
    """A row with the cells that it refers to."""

    cells: list[Cell]
    notes: tuple[Text, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    # By column of parts, the rows that the part was taken from, whose remarks on it hold here too.
    part_sources: dict[int, list[Line]] = field(default_factory=dict)
    open_parts: set[int] = field(default_factory=set)  # columns of parts whose reference is not settled


class _Earlier(NamedTuple):
    line: int
    row: Referred
    names: str  # its tags and names, folded


class ReferringCells:
    """It is shown the lines of one table in turn."""

    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        self._knowledge, self._table, self._cues = knowledge, table, cues_of(knowledge, "part")
        self._machine = knowledge.columns.drive.keys["machine"]
        openers = list(map(tidy, knowledge.names["part"].cues.get("same_as", [])))
        spaced = (f"{word} " if word[-1] < "\u3000" else word for word in openers)
        self._opener = re.compile(one_of(spaced), re.IGNORECASE)
        self._references = {
            column: found
            for column in columns
            if column.key != "tag" and column.index not in table.sources and (found := self._references_in(column))
        }
        self._serials = [each.index for each in columns if each.key == "tag" and each.use == "spare"]
        self._naming = [each.index for each in columns if self._references and self._names_its_row(each)]
        self._numbering = self._serials or sorted({0, *(each.index for each in columns if each.key == "tag")})
        self._by_number: dict[str, dict[int, _Earlier]] = {}
        self._by_name: dict[str, dict[int, _Earlier]] = {}
        self._above: dict[int, Cell] = {}

    def _names_its_row(self, column: Column) -> bool:
        """Tags and names may also stand in one of the first columns, under a heading that is not known."""
        is_idle = not column.key and column.heading.quantity != "remark" and column.index < _FIRST_COLUMNS
        return column.key in ("tag", self._machine) or (
            is_idle and all(len(text) > 1 for text in column.content.sample)
        )

    def _references_in(self, column: Column) -> dict[Cell, _Reference]:
        texts = (cell for cell in set(self._table.cells_of(column.index)) if isinstance(cell, str))
        found = ((text, self._reference(text)) for text in texts if self._opener.match(text.lstrip()))
        return {text: reference for text, reference in found if reference}

    def _reference(self, cell: str) -> _Reference | None:
        text = tidy(cell)
        opener = self._opener.match(text)
        if not opener or len(text) > _LONGEST_REFERENCE or kind_of(self._knowledge, cell):
            return None
        label = self._cues.patterns["after_same_as"].sub("", text[opener.end() :]).strip(" .:")
        if label[:1].isdigit() and self._is_a_series(opener[0]):
            return None  # AS 80 is a coupling
        number = self._cues.patterns["row_number"].sub("", label).strip(" .:#")
        return _Reference(number, True) if number.isdigit() and "#" not in label[-1] else _Reference(label, False)

    def _is_a_series(self, word: str) -> bool:
        return any(word.strip().upper() in each.series for each in self._knowledge.components.values())

    def completed(self, line: int, cells: list[Cell]) -> Referred:
        if not self._references:
            return Referred(cells)
        row = Referred([*cells, *[""] * (len(self._table.headings) - len(cells))])
        for column, references in self._references.items():
            cell = row.cells[column.index]
            is_a_ditto = kind_of(self._knowledge, cell) == "ditto"
            if is_a_ditto and self._above.get(column.index) in references:
                cell = self._above[column.index]  # it repeats a reference that was not settled
            if reference := references.get(cell):
                self._follow(reference, text_of(cell), column, line, row)
        self._remember(line, row)
        while len(row.cells) > len(cells) and row.cells[-1] == "":
            row.cells.pop()  # a row that is longer than the others is refused
        return row

    def _follow(self, reference: _Reference, words: str, column: Column, line: int, row: Referred) -> None:
        found = self._rows_named(reference, row.cells)
        said = {"cell": self._table.cell_name(column.index, line), "words": clipped(words)}
        own = [column.index, *(index for index, source in self._table.sources.items() if source == column.index)]
        if len(found) == 1 and self._settles(found[0].row, column):
            source = found[0]
            for index in own:
                row.cells[index] = source.row.cells[index]
            row.notes += (_TAKEN.fill(source=self._table.cell_name(column.index, source.line), **said),)
            if column.key == "part":
                further = source.row.part_sources.get(column.index, [])
                row.part_sources[column.index] = [(source.line, source.row.cells), *further]
        elif (column.key or len(own) > 1) and (found or self._is_surely_one(reference, words, column)):
            why = _SEVERAL_ROWS if len(found) > 1 else _NOTHING_THERE if found else _NO_SUCH_ROW
            row.doubts += (Doubt(why.fill(**said), (said["cell"],), hides_the_part=column.key == "part"),)
            for index in own:  # the 1 of `As item 1` is no figure
                row.cells[index] = words if index == column.index and column.key in ("part", self._machine) else ""
            if column.key == "part":
                row.open_parts.add(column.index)

    def _settles(self, source: Referred, column: Column) -> bool:
        cell = source.cells[column.index]
        return cell != "" and cell not in self._references[column]

    def _is_surely_one(self, reference: _Reference, words: str, column: Column) -> bool:
        """`As found: HL3`, `as required` and 同步电机T500 are not."""
        if designations_of(self._knowledge).is_mentioned(reference.label) or self._cues.has("other_drive", words):
            return False
        label = reference.label
        if column.key == "part" and re.search(r"\d", label):
            return True
        return column.key != self._machine and bool(re.match(r"[#A-Za-z-]*\d|[A-Z](?![A-Za-z])", label))

    def _rows_named(self, reference: _Reference, cells: list[Cell]) -> list[_Earlier]:
        if reference.is_a_row_number:
            return list(self._by_number.get(reference.label.lstrip("0"), {}).values())
        marked = _MARK_AND_NOUN.fullmatch(reference.label)
        siblings = self._siblings(marked[1], fold(marked[2]), cells) if marked else {}
        return list((siblings or self._by_name.get(_key(reference.label), {})).values())

    def _siblings(self, mark: str, noun: str, cells: list[Cell]) -> dict[int, _Earlier]:
        """The rows whose tag or name is this row's own but for the mark."""
        noun = noun.lstrip("".join(word for word in self._knowledge.names["part"].type_words if len(word) == 1))
        names = (
            name[: own.start()] + mark + name[own.end() :]
            for name in self._names(cells)
            for own in _MARK.finditer(name)
            if own[0].isdigit() == mark.isdigit()
        )
        rows = (row for name in names for row in self._by_name.get(_key(name), {}).values())
        return {row.line: row for row in rows if noun in row.names}

    def _names(self, cells: list[Cell]) -> Iterator[str]:
        texts = (tidy(text_of(cells[index])) for index in self._naming)
        return (BRACKETED.sub("", text).strip() for text in texts if not text.isdigit())

    def _remember(self, line: int, row: Referred) -> None:
        cells = list(row.cells)
        for index, cell in enumerate(cells):
            if kind_of(self._knowledge, cell) == "ditto":
                cells[index] = self._above.get(index, "")
            elif cell != "":
                self._above[index] = cell
        names = list(filter(None, self._names(cells)))
        earlier = _Earlier(line, Referred(cells, part_sources=row.part_sources), fold("".join(names)))
        for index in self._numbering:
            self._by_number.setdefault(text_of(cells[index]).strip(".").lstrip("0"), {})[line] = earlier
        # A name may begin with its tag or number: `BL1 Flour blower`, 1#泵.
        codes = (found[0] for name in names if (found := re.match(r"[A-Za-z-]*\d[A-Za-z\d-]*", name)))
        for key in filter(None, map(_key, (*names, *codes))):
            self._by_name.setdefault(key, {})[line] = earlier


def _key(name: str) -> str:
    """P-1-11 is not P-11-1."""
    return fold(re.sub(r"(?<=\d)\W+(?=\d)", "to", name))
