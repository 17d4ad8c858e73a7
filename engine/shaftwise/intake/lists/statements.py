"""What one row says, cell by cell, before it is known which of its parts each figure is for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from shaftwise import limits
from shaftwise.files.grid import Formatted, Untrusted
from shaftwise.intake.lists.cells import Figure, Figures, Value
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, kind_of, text_of
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.mentioned import conditions_of
from shaftwise.intake.lists.prose import prose_of
from shaftwise.intake.lists.tables import Table
from shaftwise.intake.terms import read_term
from shaftwise.knowledge.columns import CellKind
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DecimalMark, plain
from shaftwise.text import Text
from shaftwise.units.quantities import decimal_mark, read_quantity

PENDING = Text("it is still to be settled; fill it in", "尚未确定，请补填")
_TWO_UNITS = Text("its heading and the column of units give different units", "表头与单位列给出的单位不一致")
_NO_ROW_ABOVE = Text("it repeats the row above, which has nothing here", "此格表示同上，但上一行没有内容")


class Statement(NamedTuple):
    column: Column
    cell: str  # its address
    text: str
    value: Value

    @property
    def numbers(self) -> list[float]:
        return [end for figure in self.value.figures for end in figure.ends]


class Statements:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        own = headings_of(knowledge).own
        self._table, self._inputs = table, own.inputs
        self._columns = [each for each in columns if each.key or _tells_of_the_drive(each)]
        numeric = [each for each in columns if own.is_numeric(each.key)]
        texts = {cell for each in numeric for cell in table.cells_of(each.index) if isinstance(cell, str)}
        mark = decimal_mark(texts, table.grid.usual_mark)
        if mark not in ("point", "comma"):
            mark = _mark_told_by_speeds(knowledge, numeric) or mark
        self._figures = {each: Figures(knowledge, each, mark) for each in numeric}
        self._kind_of = lru_cache(maxsize=4096)(lambda cell: kind_of(knowledge, cell))
        self._above: dict[int, tuple[int, Cell]] = {}  # by column, the last line that was no ditto, and its cell
        self._knowledge, self._keys = knowledge, knowledge.columns.drive.keys
        self._conditions = [
            Statement(column, "", text, Figures(knowledge, column, mark).read(text, text, ""))
            for column, text in conditions_of(knowledge, table)
        ]
        self._mentioning = {table.sources[each.index] for each in columns if each.is_mentioned and each.key}
        self._without_loads = lru_cache(maxsize=4096)(prose_of(knowledge).without_loads)
        self._speed_of_type = lru_cache(maxsize=4096)(self._find_speed_of_type)

    def of(self, line: int, cells: list[Cell]) -> Iterator[Statement]:
        row = list(self._in_cells(line, cells))
        yield from row
        keys = {each.column.key for each in row}
        if keys <= {"", "tag", self._keys["machine"], self._keys["side"]}:
            return
        for condition in self._conditions:
            # What a row says of its own ambient or factor comes before a title.
            if not any(each.column.key == condition.column.key and _is_sure(each) for each in row):
                yield condition
        yield from self._speed_of_the_pulley(row)
        if not any(each.value.key == self._keys["speed"] and each.column.side in (None, "high") for each in row):
            for motor in (each for each in row if each.column.key == self._keys["motor"]):
                if found := self._speed_of_type(motor.column, motor.text):
                    yield Statement(found[0], motor.cell, motor.text, found[1])

    def _speed_of_the_pulley(self, row: list[Statement]) -> Iterator[Statement]:
        """For a coupling, whose rules know nothing of belts, where the row gives no ratio or output speed."""
        formula, speed = self._knowledge.columns.drive.pulley_speed, self._keys["speed"]
        belt, pulley = (
            next((each for each in row if each.value.key == self._keys[name] and len(each.numbers) == 1), None)
            for name in ("belt_speed", "pulley")
        )
        if not (formula and belt and pulley):
            return
        slow = (each for each in row if each.value.key == speed and each.column.side in ("low", "driven"))
        if any(each.numbers for each in (*slow, *(each for each in row if each.value.key == self._keys["ratio"]))):
            return
        turns = formula.run({"belt_speed": belt.numbers[0], "pulley": pulley.numbers[0]})
        if isinstance(turns, float) and turns > 0:
            name = self._knowledge.default_component.name
            column = replace(belt.column, key=speed, use="spare", side="driven", component=name, is_strict=False)
            yield Statement(column, belt.cell, belt.text, Value(speed, (Figure(round(turns, 3), (turns,)),)))

    def _find_speed_of_type(self, source: Column, text: str) -> tuple[Column, Value] | None:
        """The rules take it from the motor's type themselves, so it serves only to work out another shaft's."""
        motor, speed = self._keys["motor"], self._keys["speed"]
        reading = read_term(self._knowledge, motor, text[: limits.TYPED_CHARACTERS])
        terms = self._knowledge.vocabularies[motor].terms
        speeds = [terms[each].cells.get(f"{motor}.{speed}") for each in reading.meanings] if reading else []
        known = [each for each in speeds if isinstance(each, int | float)]
        if not known or len(known) < len(speeds):
            return None
        unit = self._inputs[speed].type.unit
        slowest = read_quantity(min(known), unit, self._knowledge.units)
        column = replace(source, key=speed, use="never", side="high", is_strict=False)
        return column, Value(speed, (Figure(slowest, (slowest,)),))

    def _in_cells(self, line: int, cells: list[Cell]) -> Iterator[Statement]:
        for column in self._columns:
            source, cell, kind = self._cell(column.index, line, cells)
            text = text_of(cell)
            if kind == "nothing" and not self._is_an_answer(column, text):
                continue
            if column.key == self._keys["motor"] and column.index in self._mentioning and isinstance(cell, str):
                text = self._without_loads(text)
                if not text:
                    continue
            address = self._table.cell_name(column.index, source)
            if kind == "ditto":
                value = Value(column.key, error=_NO_ROW_ABOVE)
            elif kind == "pending" and column.key not in ("part", "tag"):
                value = Value(column.key, is_open=PENDING)
            elif column in self._figures:
                value = self._figure(column, cell, text, self._unit(column, line, cells))
            elif isinstance(cell, Untrusted) and not cell.usable_as_text:
                value = Value(column.key, error=cell.reason)
            else:
                is_plain = isinstance(cell, bool | int | float) and not isinstance(cell, Formatted)
                value = Value(column.key, (Figure(cell if isinstance(cell, int | float) and is_plain else text),))
            yield Statement(column, address, text, value)

    def _figure(self, column: Column, cell: Cell, text: str, unit_beside: str) -> Value:
        read = self._figures[column].read
        value = read(cell, text, unit_beside)
        if unit_beside and column.units:
            by_heading = read(cell, text, "")
            if [each.ends for each in by_heading.figures] != [each.ends for each in value.figures]:
                return Value(column.key, error=_TWO_UNITS)
        return value

    def _cell(self, index: int, line: int, cells: list[Cell]) -> tuple[int, Cell, CellKind | None]:
        cell = cells[index] if index < len(cells) else ""
        kind = self._kind_of(cell) if isinstance(cell, str) else None
        if kind != "ditto":
            if cell != "":
                self._above[index] = line, cell
        elif index in self._above:
            line, cell = self._above[index]
            kind = self._kind_of(cell)
        return line, cell, kind

    def _unit(self, column: Column, line: int, cells: list[Cell]) -> str:
        if column.unit_column is None:
            return ""
        _, cell, kind = self._cell(column.unit_column, line, cells)
        if kind == "nothing" and not column.units and column.unit_column in self._above:
            cell = self._above[column.unit_column][1]  # written once, it holds for the rows below
        elif kind == "nothing":
            return ""
        return plain(text_of(cell))

    def _is_an_answer(self, column: Column, text: str) -> bool:
        """`none` is one of the choices of some inputs, and 无 says no to a flag."""
        declared = self._inputs.get(column.key)
        if declared is None or not text.isalpha():
            return False
        return text in declared.choices or (declared.type.kind == "flag" and not text.isascii() and len(text) == 1)


def _tells_of_the_drive(column: Column) -> bool:
    """Any cell about a reducer shows that there is one, and a remark may say which shaft."""
    heading = column.heading
    if column.is_ignored and heading.quantity != "remark" and "reducer" not in heading.owners:
        return False
    is_of_the_drive = heading.quantity in ("", "other", "model", "kind", "name", "position") and not (
        heading.owners & {"other", "fluid"} or heading.text.startswith(ADDED_BY_US)
    )
    is_of_words = is_of_the_drive and column.content.numbers < 0.5
    return "reducer" in heading.owners or heading.quantity == "remark" or (is_of_words and bool(column.name))


def _mark_told_by_speeds(knowledge: Knowledge, columns: list[Column]) -> DecimalMark | None:
    """Beside a motor's `990`, a speed of `1,470` shows that the comma separates thousands."""
    drive = knowledge.columns.drive
    for column in (each for each in columns if each.key == drive.keys["speed"] and each.side in (None, "high")):
        cells = column.content.sample
        signs = {found[1] for text in cells if (found := re.fullmatch(r"[1-3]([.,])\d{3}", text))}
        others = [text for text in cells if not re.fullmatch(r"[1-3][.,]\d{3}", text)]
        if len(signs) == 1 and others and all(each.isdecimal() and int(each) >= drive.slowest_motor for each in others):
            return "point" if signs == {","} else "comma"
    return None


def _is_sure(statement: Statement) -> bool:
    column = statement.column
    is_named = column.heading.quantity != "temperature" or "ambient" in column.heading.owners or column.is_mentioned
    return bool(statement.value.figures) and column.use != "maybe" and (is_named or column.is_strict)
