"""The parts of a row: those of all its columns of parts, less placeholders and parts that were taken off."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from shaftwise import limits
from shaftwise.inference.pattern_names import read_pattern
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, is_known_part, is_term, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.designations import designations_of
from shaftwise.intake.lists.headings import Heading, headings_of
from shaftwise.intake.lists.mentions import Mention, Mentions
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.columns import Side
from shaftwise.knowledge.model import Knowledge

_ENDS_A_NAME = re.compile(r"$|[,:(]| [A-Z\d]")
_NOT_NAMED = "?"  # as it is written, `As item 9` could be taken for the coupling AS9
_LONGEST_TEXT = 5 * limits.TYPED_CHARACTERS


class RowParts:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        self._knowledge, self._headings = knowledge, headings_of(knowledge)
        self._mentions = {
            column: Mentions(knowledge, column.is_running_text, _figures_split_off(table, columns, column))
            for column in columns
            if column.key == "part"
        }
        self._displaced = [each for each in columns if each.why == reasons.ANOTHER_NAMES_THE_PART]
        self._in_cell = lru_cache(maxsize=4096)(self._read)
        self._as_told = lru_cache(maxsize=None)(_as_told)

    def of(self, row: list[Statement], cells: list[Cell], unsettled: set[int]) -> list[Statement]:
        """`unsettled` are the columns whose cell refers to a row that was not found."""
        named = [self._with_its_series(each, cells) for each in row if each.column.key == "part"]
        parts = [part for each in named for part in self._parts_in(each, unsettled)]
        if len(parts) == 1:
            parts = [self._with_its_bushes(parts[0], row)]
        if len(parts) == 1 and not unsettled and self._is_another_spare(parts[0], row):
            return []
        fitted = [part.column for part in parts if not part.column.is_of_removed_parts]
        parts = [part for part in parts if not any(_replaces(column, part.column) for column in fitted)]
        # A cell that is merged across two columns names one part.
        distinct = {(part.text, part.column.side, part.column.component): part for part in reversed(parts)}
        return list(reversed(distinct.values()))

    def _with_its_bushes(self, part: Statement, row: list[Statement]) -> Statement:
        """A bush that the size does not take then keeps it from passing."""
        bushes = [bush for each in row for bush in each.value.bushes if bush not in part.text]
        named = read_pattern(self._knowledge, part.text) if bushes else None
        return part._replace(text=" ".join([part.text, *bushes])) if named and named.pattern.quoted_cells else part

    def _is_another_spare(self, part: Statement, row: list[Statement]) -> bool:
        """A bearing or a seal, in a column of models that is not headed as one of couplings."""
        if part.column.is_strict or part.column.component or is_known_part(self._knowledge, part.text):
            return False
        machine = self._knowledge.columns.drive.keys["machine"]
        names = [each.text for each in row if each.column.key in ("part", "component", machine)]
        if any(self._headings.words_in(name, ["component"]) for name in names):
            return False
        others = (name for name in names if not is_term(self._knowledge, machine, name))
        return any(map(self._names_a_spare, others))

    def _names_a_spare(self, name: str) -> bool:
        """`机械密封` or `金属缠绕垫 DN600`, and not `密封风机`."""
        text = tidy(name[:_LONGEST_TEXT])
        words = cues_of(self._knowledge, "part").patterns["other_spare"].finditer(text)
        return any(_ENDS_A_NAME.match(text, word.end()) for word in words)

    def reducers_in(self, row: list[Statement]) -> list[Statement]:
        """Running text that speaks of a reducer shows that the drive has one, as a reducer's own column would."""
        heading = Heading("", owners=frozenset({"reducer"}))
        return [
            each._replace(column=replace(each.column, key="", heading=heading), text="")
            for each in row
            if each.column.key == "part"
            and each.column.is_running_text
            and "reducer" in self._headings.words_in(each.text, ["owner"])
        ]

    def _with_its_series(self, size: Statement, cells: list[Cell]) -> Statement:
        """`ROTEX` under `type` and `48` under `size` are one designation."""
        beside = [each.index for each in self._displaced if abs(each.index - size.column.index) == 1]
        if not beside or is_known_part(self._knowledge, size.text):
            return size
        others = (text_of(cells[index]) for index in beside if index < len(cells))
        joined = (text for other in others for text in (f"{other} {size.text}", f"{size.text} {other}"))
        return size._replace(text=next(filter(designations_of(self._knowledge).is_understood, joined), size.text))

    def _parts_in(self, cell: Statement, unsettled: set[int]) -> list[Statement]:
        if cell.column.index in unsettled:
            return [cell._replace(text=_NOT_NAMED)]
        if cell.value.error or len(cell.text) > _LONGEST_TEXT:
            return [cell]
        return [
            cell._replace(text=each.text, column=self._as_told(cell.column, each.side, each.component))
            for each in self._in_cell(cell.column, cell.text)
        ]

    def _read(self, column: Column, text: str) -> list[Mention]:
        is_pending = kind_of(self._knowledge, text) == "pending"
        mentions = [] if is_pending else self._mentions[column].in_cell(text)
        # Under the template's headings, a single designation is taken as it is typed.
        return [Mention(text)] if column.is_strict and len(mentions) < 2 else mentions


def _figures_split_off(table: Table, columns: list[Column], column: Column) -> set[str]:
    split_off = (columns[index] for index, source in table.sources.items() if source == column.index)
    return {each.heading.quantity for each in split_off if each.key}


def _as_told(column: Column, side: Side | None, component: str) -> Column:
    """The column as it would be headed if it said what the cell does."""
    if not (side or component):
        return column
    side = side or column.side
    return replace(
        column, side=side, component=component or column.component, heading=replace(column.heading, side=side)
    )


def _replaces(fitted: Column, old: Column) -> bool:
    is_of_the_same = not (fitted.component and old.component) or fitted.component == old.component
    return old.is_of_removed_parts and is_of_the_same and old.side in (None, fitted.side)
