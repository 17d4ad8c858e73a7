"""What the unused cells of one row may say against its parts."""

from __future__ import annotations

from functools import lru_cache
from math import isclose
from typing import NamedTuple

from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of, text_of
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.prose import BETWEEN_CLAUSES, LONGEST_PROSE
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.suspect_columns import TO_ONE, SuspectFigures
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, join

_AS = Text("'{heading}' as its {quantity}", "“{heading}”为其{quantity}")
_WHAT_IS_IT = Text(
    "what is in the column {columns}? It may bear on the part; say so in a mapping, or have it ignored there",
    "{columns}列是什么？它可能影响判定，请在对照文件中指明，或在其中注明忽略",
)


class Suspicion(NamedTuple):
    label: Text
    statement: Statement  # what the cell would say


class Suspicions:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        self._knowledge, self._table, self._drive = knowledge, table, knowledge.columns.drive
        self._readers = [SuspectFigures(knowledge, column, each) for column in columns for each in column.suspects]
        ratios = [each for each in knowledge.columns.suspects if each.key == self._drive.keys["ratio"]]
        worded = [each for each in columns if self._may_write_a_ratio(each)]
        self._of_ratios = [SuspectFigures(knowledge, column, each) for column in worded for each in ratios]
        self._above: dict[int, str] = {}
        self._ratio_in = lru_cache(maxsize=4096)(self._find_ratio)

    def _may_write_a_ratio(self, column: Column) -> bool:
        """`1:10` under `slope` or `compression ratio` is no gear's."""
        heading, keys = column.heading, self._drive.keys
        if column.is_ignored or column.is_mentioned or heading.text.startswith(ADDED_BY_US):
            return False
        if any(each.key == keys["ratio"] for each in column.suspects):
            return False
        is_descriptive = column.key in ("", keys["machine"], keys["motor"], keys["side"]) or column.is_running_text
        return is_descriptive and (heading.quantity not in ("process", "length", "nameplate", "ratio"))

    def in_row(self, line: int, cells: list[Cell], row: list[Statement]) -> list[Suspicion]:
        texts = [(reader, self._text(reader.column.index, cells)) for reader in self._readers]
        for reader in self._of_ratios:
            cell = cells[reader.column.index] if reader.column.index < len(cells) else ""
            if isinstance(cell, str) and (":" in cell or "：" in cell):
                texts.append((reader, self._ratio_in(cell)))
        found = []
        for reader, text in texts:
            if text and (value := reader.read(text)):
                column = reader.column
                title = self._knowledge.columns.quantities[reader.suspect.quantity].title
                statement = Statement(column, self._table.cell_name(column.index, line), text, value)
                found.append(Suspicion(_AS.fill(heading=clipped(column.name), quantity=title), statement))
        return [each for each in found if not self._is_known(each.statement, row)]

    def _text(self, index: int, cells: list[Cell]) -> str:
        cell = cells[index] if index < len(cells) else ""
        if kind_of(self._knowledge, cell) == "ditto":
            return self._above.get(index, "")
        if cell != "":
            self._above[index] = text_of(cell)
        return text_of(cell)

    def _find_ratio(self, cell: str) -> str:
        for clause in BETWEEN_CLAUSES.split(plain(cell[:LONGEST_PROSE])):
            if found := TO_ONE.search(clause):
                label = headings_of(self._knowledge).words_in(clause[: found.start()], ["quantity"])
                if label.isdisjoint({"process", "length", "other"}):
                    return found[1] or found[2]
        return ""

    def _is_known(self, suspected: Statement, row: list[Statement]) -> bool:
        """It repeats a figure that the row gives for the same key."""
        known = [number for each in row if each.value.key == suspected.value.key for number in each.numbers]
        within = self._drive.same_figure_within
        numbers = suspected.numbers
        return bool(numbers) and all(any(isclose(own, each, rel_tol=within) for each in known) for own in numbers)


def question_about(suspicions: list[Suspicion]) -> Text:
    names = dict.fromkeys(clipped(each.statement.column.name) for each in suspicions)
    return _WHAT_IS_IT.fill(columns=join(Text("'{name}'", "“{name}”").fill(name=name) for name in names))
