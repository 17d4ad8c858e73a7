"""What the other cells of a row say of a part's make-up: `hubs cast iron` in a remark, or `98 ShA` under `spider`."""

from __future__ import annotations

from functools import lru_cache

from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.designations import designations_of
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.prose import BETWEEN_CLAUSES, LONGEST_PROSE
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped

_MAY_WEAKEN = Text(
    "cell {cell} ('{heading}'): '{words}' may make it weaker than the catalogue's part; if it does not, "
    "have the column ignored in a mapping",
    "单元格 {cell}（“{heading}”）：“{words}”可能使其弱于目录中的零件；若无影响，请在对照文件中注明忽略该列",
)


class PartRemarks:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        self._knowledge, self._table = knowledge, table
        self._cues, self._headings = cues_of(knowledge, "part"), headings_of(knowledge)
        self._columns = [each for each in columns if self._may_speak_of_parts(each)]
        self._clauses = lru_cache(maxsize=4096)(self._find_clauses)
        series = (each for component in knowledge.components.values() for each in component.series.values())
        self._makers = {fold(name) for each in series for name in each.maker_names}

    def _may_speak_of_parts(self, column: Column) -> bool:
        heading = column.heading
        if column.key or column.is_ignored or not column.name or heading.text.startswith(ADDED_BY_US):
            return False
        is_worded = heading.quantity in ("", "remark", "other") and not heading.owners
        return (is_worded or self._is_of_the_part(column)) and column.content.numbers < 1

    def _is_of_the_part(self, column: Column) -> bool:
        return bool(column.heading.component) or self._cues.has("piece", column.heading.text)

    def about(self, part: str, component: Component, line: int, cells: list[Cell]) -> tuple[str, list[Doubt]]:
        """The designation with the words that belong to it, and a doubt for those that are not understood."""
        designations, doubts = designations_of(self._knowledge), []
        for column in (each for each in self._columns if each.index < len(cells)):
            cell = cells[column.index]
            if not isinstance(cell, str) or kind_of(self._knowledge, cell) or not designations.is_known(part):
                continue
            if self._is_its_maker(column, text_of(cell), part, component):
                part = f"{text_of(cell)} {part}"
                continue
            for words in self._clauses(column, text_of(cell), component.name):
                if designations.is_understood(f"{part} {words}"):
                    part = f"{part} {words}"
                    continue
                address = self._table.cell_name(column.index, line)
                why = _MAY_WEAKEN.fill(cell=address, heading=clipped(column.name), words=clipped(words))
                doubts.append(Doubt(why, (address,)))
        return part, doubts

    def _is_its_maker(self, column: Column, text: str, part: str, component: Component) -> bool:
        """Under `coupling make`. A plain `maker` is the machine's."""
        if column.heading.component != component.name or fold(text) in fold(part):
            return False
        return fold(text) in self._makers and designations_of(self._knowledge).is_understood(f"{text} {part}")

    def _find_clauses(self, column: Column, text: str, component: str) -> list[str]:
        """Under `material`, or beside the word for a casing or a pump, cast iron is the machine's."""
        if column.heading.component not in ("", component):
            return []
        found = []
        for clause in map(str.strip, BETWEEN_CLAUSES.split(tidy(text[:LONGEST_PROSE]))):
            if not self._cues.has("weakening", clause):
                continue
            components = self._headings.words_in(clause, ["component"])
            rest = self._cues.patterns["piece"].sub(" ", clause)
            is_anothers = bool(self._headings.words_in(rest, ["owner"]) or components)
            is_alone = column.heading.quantity == "remark" or self._cues.has("piece", clause)
            if component in components or self._is_of_the_part(column) or (is_alone and not is_anothers):
                found.append(clause)
        return found
