"""A unit or a multiplier that is printed in one place of a page, and may be meant for another too."""

from __future__ import annotations

import re
from contextlib import suppress

from shaftwise.errors import InputError
from shaftwise.knowledge.loading.printed.columns import Column
from shaftwise.knowledge.loading.printed.multipliers import multiplier_in
from shaftwise.knowledge.loading.printed.page import Cell
from shaftwise.knowledge.loading.printed.powers import speaks_of_power
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook.layout import UNREAD_MARK
from shaftwise.text import clipped


def check_assumed_units(reader: Reader, columns: list[Column]) -> None:
    """What is printed once may hold for the next column too, or for the same one in another half or table."""
    for column in (each for each in columns if each.is_unit_assumed):
        for other in (each for each in columns if not each.is_unit_assumed and _is_in(reader, each, column.unit)):
            wanted = other.fields[0].type.unit
            is_unlike = other.unit and reader.units.typed(other.unit, wanted) != reader.units.typed(column.unit, wanted)
            if (other.multiplier and not column.multiplier) or (other.fields == column.fields and is_unlike):
                reader.report(
                    column.at,
                    "'{heading}' names no unit, and may share the {other} of {cell}; add the one that holds",
                    "“{heading}”未注明单位，可能与 {cell} 同为 {other}；请补上适用的单位",
                    heading=clipped(column.heading),
                    other=other.printed_unit,
                    cell=f"{other.at.column}{other.at.line}",
                )
                break


def check_notes(reader: Reader, notes: list[Cell], columns: list[Column]) -> None:
    """A title or note is not applied, so one that scales the figures would leave them wrong."""
    for cell in notes:
        if _may_scale(reader, cell.text, columns):
            reader.report(
                cell.at,
                "'{text}' may multiply the figures of the table. Put the power of ten in their headings, "
                "or begin the line with {mark} if it does not.",
                "“{text}”可能表示表中数值须乘以倍数。请把该倍数写入相应的表头；若无此意，请在该行开头加 {mark}。",
                text=clipped(cell.text),
                mark=UNREAD_MARK,
            )


def _may_scale(reader: Reader, note: str, columns: list[Column]) -> bool:
    found, _ = multiplier_in((note,))
    if not found or re.search(r"\d ?$", found.before):  # 2×10⁶ is a figure of its own
        return False
    unit = re.split(r"[\s,;)\]。]", found.after.lstrip())[0].rstrip(".")
    concerned = [each for each in columns if _is_in(reader, each, unit) or (each.power and speaks_of_power(unit))]
    if not concerned:
        return found.has_sign and found.power != 1
    is_a_unit = not found.is_a_plain_number or re.search(r"(?::|\(|\bin|单位为?) ?$", found.before)
    return bool(is_a_unit) and any(not each.multiplier or each.multiplier.power != found.power for each in concerned)


def _is_in(reader: Reader, column: Column, unit: str) -> bool:
    """Whether its figures could be in this unit."""
    with suppress(InputError):
        return bool(unit and reader.units.typed(unit, column.fields[0].type.unit))
    return False
