"""The figures of a line: read as a table's cells are, put in place of another, and said in words."""

from __future__ import annotations

import re
from collections.abc import Mapping

from shaftwise.errors import refusal
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Curve, Value
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading.amending.lines import conflict
from shaftwise.knowledge.loading.amending.naming import field_index
from shaftwise.knowledge.loading.amending.schema import Figure
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.tables import TableReader
from shaftwise.knowledge.model import Declared, Row
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, figure, join, same, with_unit
from shaftwise.units.headings import split_heading
from shaftwise.units.quantities import read_quantity, unit_in
from shaftwise.units.unit import ONE

_DIGITS = 8


class Fields:
    """The columns of one table, by their keys and titles. A name may carry a unit, as a heading does."""

    def __init__(self, reader: Reader, fields: Mapping[str, Declared], what: Text) -> None:
        self._reader, self.declared, self._index = reader, fields, field_index(fields, what)

    def knows(self, heading: str) -> bool:
        return any(self._index.get(title) for title, _ in split_heading(heading))

    def named(self, heading: str) -> tuple[Declared, str]:
        """The field, and the unit that the heading gives it."""
        readings = split_heading(heading)
        title, unit = next((each for each in readings if self._index.get(each[0])), readings[0])
        field = self.declared[self._index.one(title)]
        if unit:
            self._reader.units.typed(unit, field.type.unit)
        return field, unit

    def read(self, heading: str, typed: Figure) -> Value:
        field, unit = self.named(heading)
        table = TableReader(self._reader, "", self.declared, {"": ()})
        table.mark = "unknown"  # one cell alone cannot tell whether 1,250 is a thousand or more
        if unit:
            table.column_units[field.name] = self._reader.units.typed(unit, field.type.unit)
        value: Value = table.cell(field.name, " ".join(typed) if isinstance(typed, list) else str(typed))
        return value


def plain_number(reader: Reader, typed: str) -> float:
    """A factor or a count. `150%` is 1.5."""
    text = plain(typed)
    if re.search(r"\d", unit_in(text)):  # as in 1.5x2
        raise refusal("'{typed}' is not a plain number", "“{typed}”不是纯数字", typed=clipped(typed))
    if text.endswith("%"):
        return read_quantity(text.removesuffix("%"), ONE, reader.units) / 100
    return read_quantity(text, ONE, reader.units)


def in_words(value: Value | None, field: Declared) -> Text:
    if value is None:
        return Text("not given", "未给出")
    if isinstance(value, bool):
        return Text("yes", "是") if value else Text("no", "否")
    if isinstance(value, str | Text):
        return join([value])
    digits = _digits(value)
    return Text("not known", "未知") if digits == "?" else same(with_unit(digits, field.unit))


def _digits(value: object) -> str:
    if isinstance(value, Unknown):
        if value.low > -float("inf"):
            return f"≥ {figure(value.low, _DIGITS)}"
        return f"≤ {figure(value.high, _DIGITS)}" if value.high < float("inf") else "?"
    if isinstance(value, Curve):
        return " ".join(f"{figure(x, _DIGITS)}:{_digits(y)}" for x, y in value.points)
    if isinstance(value, tuple):
        return " ".join(map(_digits, value))
    return figure(value, _DIGITS) if isinstance(value, float) else str(value)


def are_the_same(one: Value | None, other: Value | None, field: Declared) -> bool:
    return in_words(one, field) == in_words(other, field)


def change_in_words(whose: Text | str, field: Declared, value: Value, former: Value | None) -> Text:
    text = Text("The {field} of {whose} is {value}, and was {former}", "{whose}的“{field}”改为 {value}，原为 {former}")
    return text.fill(
        field=field.title.lowered(), whose=whose, value=in_words(value, field), former=in_words(former, field)
    )


def replace_cell(row: Row, field: Declared, amendment: Amendment, value: Value) -> bool:
    """False where another line has made the same change already."""
    if earlier := row.amended.get(field.name):
        if not are_the_same(earlier.value, value, field):
            raise conflict(earlier.origin, earlier.words.lowered())
        return False
    former = row.cells.get(field.name)
    amendment.cell, amendment.value, amendment.former = field.name, value, former
    amendment.may_weaken = not is_no_bolder(value, former, field)
    row.cells[field.name], row.amended[field.name] = value, amendment
    row.errata.pop(field.name, None)  # it was about the former figure
    return True


def is_no_bolder(value: Value, former: Value | None, field: Declared) -> bool:
    if isinstance(value, float) and isinstance(former, float) and field.safe:
        return value <= former if field.safe == "lower" else value >= former
    return are_the_same(value, former, field)


def require_positive(value: Value, like: list[Value | None], typed: object) -> None:
    """Where every other row has a figure above zero, a zero or a minus sign is a slip."""
    others = [other for other in like if isinstance(other, float)]
    if isinstance(value, float) and value <= 0 and others and min(others) > 0:
        raise refusal("'{typed}' must be above zero", "“{typed}”应大于零", typed=clipped(typed))
