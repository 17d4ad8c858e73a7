"""Finds the row of headings in a sheet, and which duty key and unit each column holds."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Grid
from shaftwise.intake.keys import ENGINE_KEYS, key_index
from shaftwise.knowledge.model import Input, Knowledge
from shaftwise.spelling import fold, plain
from shaftwise.text import Text, clipped, suggestion
from shaftwise.units.headings import split_heading

_TITLE_ROWS = 30


@dataclass
class Column:
    heading: str
    key: str = ""  # empty for a column that is carried through unused
    unit: str = ""
    numeric: bool = False
    fault: Text | None = None
    label: str = ""  # of an unused column: its heading, made unique
    takes_range: bool = False


class Table(NamedTuple):
    columns: list[Column]
    start: int  # the index of the first row of headings
    end: int  # and of the first row below them


def cell_name(column: int, row: int) -> str:
    letters = ""
    column += 1
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return f"{letters}{row}"


def _has_number(cells: list[Any]) -> bool:
    return any(re.match(r"[^\w(\[]*\d(?!/)", plain(str(cell))) for cell in cells)


class Headings:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._keys: dict[str, str] = {}
        self._inputs: dict[str, Input] = {}
        for component in reversed(knowledge.components.values()):
            self._keys |= key_index(knowledge, component)
            self._inputs |= component.inputs
        self._keys |= {fold(name): name for name in self._inputs}
        self._letters = {alias for declared in self._inputs.values() for alias in declared.aliases}

    def _key(self, title: str) -> str:
        # A single letter counts only as declared: D is not the shaft d, nor N the speed n.
        if len(fold(title)) == 1 and title.isascii() and title.strip() not in self._letters:
            return ""
        return self._keys.get(fold(title)) or self._bilingual(title)

    def _bilingual(self, title: str) -> str:
        """`功率 Power`."""
        halves = "".join(re.findall("[\u4e00-\u9fff]", title)), re.sub("[\u4e00-\u9fff]", "", title)
        keys = {self._keys.get(fold(half), "") for half in halves}
        return keys.pop() if len(keys) == 1 else ""

    def column(self, heading: Any) -> Column:
        fault = None
        for title, unit in split_heading(heading):
            key = self._key(title)
            declared = self._inputs.get(key)
            numeric = declared is not None and declared.type.kind == "number"
            bracketed = plain(str(heading)).strip("*: ")[-1:] in ")]】"
            takes_range = bool(declared and declared.takes_range)
            if key and (not unit or unit == "-" or self._key(unit) == key):
                return Column(str(heading), key, "", numeric, takes_range=takes_range)
            if declared and numeric:
                try:
                    self._knowledge.units.typed(unit, declared.type.unit)
                    return Column(str(heading), key, unit, True, takes_range=takes_range)
                except InputError as error:
                    fault = fault or (error.text if bracketed or self._is_unit(unit) else None)
            elif key and bracketed:
                return Column(str(heading), key)
        return Column(str(heading), fault=fault)

    def _is_unit(self, spelling: str) -> bool:
        try:
            return bool(spelling and self._knowledge.units.declared(spelling))
        except InputError:
            return False

    def _count(self, cells: list[Any]) -> int:
        return len({column.key or column.heading for column in map(self.column, cells) if column.key or column.fault})

    def find(self, grid: Grid) -> Table | None:
        rows = [cells for _, cells in grid.rows[: _TITLE_ROWS + 1]]
        counts = [self._count(cells) for cells in rows[:_TITLE_ROWS]]
        if max(counts, default=0) < 2:
            return None
        index = counts.index(max(counts))
        if index + 1 < len(rows) and (joined := self._joined(rows[index], rows[index + 1])):
            table = Table(joined, index, index + 2)
        elif index and counts[index - 1] and (joined := self._joined(rows[index - 1], rows[index])):
            table = Table(joined, index - 1, index + 1)
        else:
            table = Table([self.column(cell) for cell in rows[index]], index, index + 1)
        self._refuse_faults(table.columns, grid.rows[index][0])
        return table

    def refuse_second_table(self, row: int, cells: list[Any]) -> None:
        if not _has_number(cells) and self._count(cells) > 2:
            raise refusal(
                "row {row} heads another table; give each table a sheet or file of its own, or one row of headings for all",
                "第 {row} 行是另一张表的表头；请把各表分到不同的工作表或文件，或共用一行表头",
                row=row,
            )

    def _joined(self, upper: list[Any], lower: list[Any]) -> list[Column] | None:
        """Headings on two rows: units below the names, or 主动 and 从动 below 轴径. None if the lower row is data."""
        if _has_number(lower):
            return None
        columns, telling, spanning = [], False, ""
        for index in range(max(len(upper), len(lower))):
            top, under = (plain(str(row[index])) if index < len(row) else "" for row in (upper, lower))
            # Saved as CSV, a merged heading stands only in its first cell.
            spanning = top or (spanning if under else "")
            alone = self.column(top or under)
            if spanning and under and spanning != under:
                named = self._under(spanning, under)
                if top and alone.key and not alone.numeric and not named and under != "-":
                    return None
                telling = telling or bool(named) or self._is_unit(under)
                alone = named or (self.column(f"{top} ({under.strip('()[]')})") if top and alone.numeric else alone)
            columns.append(alone)
        return columns if telling else None

    def _under(self, top: str, under: str) -> Column | None:
        with_unit = self.column(f"{top} ({under.strip('()[]')})")
        if with_unit.unit:
            return with_unit
        bracketed = split_heading(top)[-1] if top[-1:] in ")]】" else (top, "")
        name, unit = bracketed if self._is_unit(bracketed[1]) else (top, "")
        unit = unit or self.column(top).unit
        forms = (self.column(form) for form in (f"{under} {name}", f"{name} {under}", under))
        named = next((form for form in forms if form.key), None)
        if named and named.numeric and unit and not named.unit:
            return replace(self.column(f"{named.key} ({unit})"), heading=f"{under} ({unit})")
        return named

    def _refuse_faults(self, columns: list[Column], row: int) -> None:
        seen: dict[str, int] = {}
        for index, column in enumerate(columns):
            cell, heading = cell_name(index, row), clipped(column.heading)
            if column.fault:
                raise refusal(
                    "cell {cell}, '{heading}': {why}",
                    "单元格 {cell}“{heading}”：{why}",
                    cell=cell,
                    heading=heading,
                    why=column.fault,
                )
            first = seen.setdefault(column.key, index)
            # A heading merged across columns repeats itself; the cells below it must then agree.
            if column.key and first != index and columns[first].heading != column.heading:
                raise refusal(
                    "cells {first} and {cell} both head `{key}`; rename or remove one",
                    "单元格 {first} 和 {cell} 都表示 `{key}`，请改名或删除其一",
                    first=cell_name(first, row),
                    cell=cell,
                    key=column.key,
                )

    def hint(self, heading: str) -> Text:
        """For an unused column that looks like a misspelt key."""
        titles = [title for declared in self._inputs.values() for title in declared.title]
        return suggestion(re.split(r"[(\[（]", heading)[0].strip(), [*self._inputs, *ENGINE_KEYS, *titles], cutoff=82)
