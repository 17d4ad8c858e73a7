"""Completes a row's name for its machine, from the row above, another column, a caption, a title or the sheet's name."""

from __future__ import annotations

import re
from bisect import bisect_left
from dataclasses import replace
from functools import lru_cache

from shaftwise import limits
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.cells import Figure, Value
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.machines import Machines
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.tables import Table
from shaftwise.intake.names import read_name, says_nothing
from shaftwise.knowledge.model import Knowledge

_FIRST_WORDS = re.compile(r"(.+?)\s*((?:[,;(#№]|\s-\s|\d).*)", re.DOTALL)
_ABOUT_THE_PART = re.compile(r"[\n;:]|\d")
_MOST = 0.5
_DESCRIPTIVE = ("other", "number", "", "name", "kind", "model", "position", "tag")


class RowNames:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column], machines: Machines) -> None:
        self._knowledge, self._table, self._machines = knowledge, table, machines
        self._key, self._headings = machines.vocabulary, headings_of(knowledge)
        self._cues = cues_of(knowledge, self._key)
        self._is_own_template = all(each.is_strict for each in columns if each.key)
        self._stand_in = replace(columns[0], key=self._key, use="take", side=None, component="", is_strict=False)
        self._others = [each for each in columns if self._may_name_machines(each)]
        captions = [(line, filled(cells)) for line, cells in table.notes if line > table.row and not table.is_vertical]
        self._captions = [(line, self._in_title(text_of(own[0]))) for line, own in captions if len(own) == 1]
        self._title = self._of_the_table()
        self._above: dict[Column, str] = {}
        self._tells = lru_cache(maxsize=4096)(self._tells_something)
        self._after_ditto = lru_cache(maxsize=4096)(self._rest_after_ditto)

    def completed(self, line: int, cells: list[Cell], row: list[Statement]) -> list[Statement]:
        """A name that is not known is never overruled by the row's surroundings, which may be about another machine."""
        row = [self._spelt_out(each) if each.column.key == self._key else each for each in row]
        names = [each for each in row if each.column.key == self._key]
        if self._is_own_template or any(self._tells(each.text) for each in names):
            return [each for each in row if not self._is_a_components_name(each)]
        row = [each for each in row if not self._is_a_components_name(each)]
        return row + (self._from_other_columns(line, cells) or self._from_above(line))

    def _spelt_out(self, name: Statement) -> Statement:
        """`ditto, standby` is the name above with these words added."""
        rest = self._after_ditto(name.text)
        if rest is None or name.column not in self._above:
            self._above[name.column] = name.text
            return name
        return name._replace(text=f"{self._above[name.column]}, {rest}")

    def _rest_after_ditto(self, text: str) -> str | None:
        if self._machines.meanings(text):
            return None
        found = _FIRST_WORDS.fullmatch(text := tidy(text[: limits.TYPED_CHARACTERS]))
        is_ditto = found and kind_of(self._knowledge, found[1]) == "ditto"
        return found[2].lstrip(",; -") if found and is_ditto else None

    def _tells_something(self, name: str) -> bool:
        if len(name) > limits.TYPED_CHARACTERS or self._machines.meanings(name) or self._machines.is_corrected(name):
            return True
        if says_nothing(self._knowledge.names[self._key], name):
            return False
        component = read_name(self._knowledge.names["component"], name)
        return not component or bool(component.passed_over)

    def _is_a_components_name(self, each: Statement) -> bool:
        if each.column.key != self._key or each.column.is_strict or self._tells(each.text):
            return False
        return bool(self._headings.read((each.text,)).component)

    def _may_name_machines(self, column: Column) -> bool:
        heading = column.heading
        if self._is_own_template or column.why == reasons.BY_MAPPING or heading.text.startswith(ADDED_BY_US):
            return False
        if column.key == "part":
            return column.is_running_text
        is_of_the_driver = bool(heading.owners & {"motor", "driver"}) or column.key == "driver"
        is_free = column.key != self._key and heading.quantity in _DESCRIPTIVE and not is_of_the_driver
        return is_free and column.content.machines >= _MOST

    def _from_other_columns(self, line: int, cells: list[Cell]) -> list[Statement]:
        found = []
        for column in (each for each in self._others if each.index < len(cells)):
            text = text_of(cells[column.index])
            if column.key == "part":
                text = _ABOUT_THE_PART.split(tidy(text), maxsplit=1)[0].partition(",")[0]
            if self._machines.meanings(text):
                found.append(self._statement(text, self._table.cell_name(column.index, line)))
        return found

    def _from_above(self, line: int) -> list[Statement]:
        index = bisect_left(self._captions, (line, ""))
        name = (self._captions[index - 1][1] if index else "") or self._title
        return [self._statement(name, "")] if name else []

    def _of_the_table(self) -> str:
        """Its titles and its sheet's name must agree."""
        if self._is_own_template:
            return ""
        names = list(filter(None, map(self._in_title, dict.fromkeys([*self._table.titles, self._table.grid.name]))))
        readings = [set(self._machines.meanings(name)) for name in names]
        return next(
            (name for name, own in zip(names, readings, strict=True) if all(own & each for each in readings)), ""
        )

    def _in_title(self, title: str) -> str:
        """The words before `list` or 配置表, if they name a machine and not the works."""
        before = self._cues.patterns["document"].split(tidy(title[: limits.TYPED_CHARACTERS]))
        names = (each.strip(" -:,") for each in before)
        name = next((each for each in names if self._machines.meanings(each)), "")
        return "" if self._cues.has("site", name) else name

    def _statement(self, name: str, cell: str) -> Statement:
        return Statement(self._stand_in, cell, name, Value(self._key, (Figure(name),)))
