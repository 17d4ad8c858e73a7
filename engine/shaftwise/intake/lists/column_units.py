"""The unit of a column's bare numbers: from its heading, a column of units, a title, or the rest of the list."""

from __future__ import annotations

from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import text_of
from shaftwise.intake.lists.headings import Headings, headings_of
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge


def add_units(knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
    headings = headings_of(knowledge)
    own = headings.own
    measured = [each for each in columns if own.is_numeric(each.key) and own.inputs[each.key].unit]
    for column in measured:
        stated = (column.heading.own.unit, column.heading.unit, column.content.unit)
        column.units = tuple(unit for unit in stated[: 2 if column.is_strict else 3] if own.takes(column.key, unit))[:1]
        column.units = tuple(unit for unit in column.heading.both_units if own.takes(column.key, unit)) or column.units
    for column in columns:
        if column.content.units > 0.5 and (column.heading.quantity == "unit" or not column.key):
            _lend_units(headings, column, measured)
    in_titles = units_in_titles(headings, table)
    known = (unit for each in columns for unit in (each.heading.unit, each.content.unit))
    is_customary = any(map(headings.measures.is_customary, (*known, *in_titles)))
    for column in measured:
        quantity = knowledge.columns.quantities.get(column.heading.quantity)
        column.usual = column.usual or (quantity.usual if quantity else None)
        if column.units:
            continue
        column.units = tuple(unit for unit in in_titles if own.takes(column.key, unit))
        if column.units:
            column.why = reasons.with_unit_from_title(column.why)
        elif is_customary and quantity and quantity.customary and not column.is_strict:
            column.units = tuple(unit for unit in (quantity.unit, *quantity.customary) if own.takes(column.key, unit))


def _lend_units(headings: Headings, units: Column, measured: list[Column]) -> None:
    """To the nearest column before it that can be in them, or else the nearest after it."""
    fitting = [each for each in measured if any(headings.own.takes(each.key, unit) for unit in units.content.sample)]
    if fitting:
        nearest = min(
            fitting, key=lambda each: (bool(each.units), each.index > units.index, abs(each.index - units.index))
        )
        nearest.unit_column = units.index
        units.pass_over(reasons.UNITS_OF.fill(column=nearest.name))


def units_in_titles(headings: Headings, table: Table) -> list[str]:
    notes = [text_of(cell) for _, cells in table.notes for cell in filled(cells)]
    found: list[str] = []
    for text in (*table.titles, *notes):
        units = headings.measures.in_prose(text)
        named = headings.words_in(text, ["quantity"]) if units else set()
        for unit in units:
            # `Unit F` is a plant's unit, and no temperature.
            is_announced = len(unit) > 1 and ("unit" in named or f"({unit})" in text)
            names_quantity = not named.isdisjoint(headings.measures.of(unit))
            if is_announced or names_quantity:
                found.append(unit)
    return list(dict.fromkeys(found))
