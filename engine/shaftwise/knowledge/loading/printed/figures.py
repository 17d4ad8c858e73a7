"""The figures in one cell of a printed table: a number, a range such as `6～24`, or a list of bores."""

from __future__ import annotations

import re
from copy import copy
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.knowledge.loading.printed.multipliers import RAISED, TIMES
from shaftwise.knowledge.model import Declared
from shaftwise.spelling import DecimalMark
from shaftwise.text import clipped
from shaftwise.units.quantities import decimal_mark, read_quantity, unit_in
from shaftwise.units.rounding import rounded
from shaftwise.units.unit import Units

_RANGE = re.compile(r"(.*?\d.*?)\s*(?:~|〜|\.{2,}|\bto\b|至|到|-(?!\d+/\d))\s*(.*\d.*)")
_BETWEEN_ITEMS = re.compile(r"\s*[;、]\s*|,\s+|(?<=[\d)*])\s+(?=[(Φφ\d])(?!\d+/\d)")
_SCIENTIFIC = re.compile(rf"(?P<figure>[\d.,]+) ?{TIMES} ?{RAISED}")
_RESERVED = re.compile(r"\(.*\)|.*\*")  # a catalogue marks so the bores that hold only under a note


class Listed(NamedTuple):
    figures: tuple[float, ...]
    is_a_range: bool
    left_out: tuple[str, ...] = ()


class FigureReader:
    """Every figure is in its field's own unit."""

    def __init__(self, units: Units, cells: list[str], usual_mark: DecimalMark) -> None:
        self.units, self.mark, self.times = units, decimal_mark(cells, usual_mark), 1.0
        self._is_mark_shown = decimal_mark(cells) != "unknown"

    def scaled(self, times: float) -> FigureReader:
        """Scaled figures often have three decimals, so only the table's other cells can settle `1,250`."""
        if times == 1:
            return self
        reader = copy(self)
        reader.times, reader.mark = times, self.mark if self._is_mark_shown else "mixed"
        return reader

    def number(self, text: str, field: Declared, unit: str) -> float:
        if found := _SCIENTIFIC.fullmatch(text):
            if self.times != 1:
                raise _scaled_twice(text)
            return self.scaled(10.0 ** int(found["raised"].replace(" ", ""))).number(found["figure"], field, unit)
        if self.times != 1 and unit_in(text.lstrip("≤≈ ")):
            raise _scaled_twice(text)
        wanted = field.type.unit
        if not unit and wanted.dimension and not unit_in(text):
            raise refusal("'{typed}' has no unit", "“{typed}”没有单位", typed=clipped(text))
        mark = self.mark
        if mark == "unknown":  # 14.000 is refused, and so is 14,000 unless its unit settles it
            mark = "point" if "," in text and self.units.follows_thousands(unit) else "mixed"
        bare = self.units.typed(unit, wanted) if unit else None
        number = read_quantity(text.lstrip("≤≈ " if field.safe else "≈ "), wanted, self.units, bare, mark)
        may_be_nothing = wanted.zero is not None or (field.safe == "higher" and number == 0 and field.extreme_of)
        if number <= 0 and not may_be_nothing:
            raise refusal("'{typed}' must be above zero", "“{typed}”应大于零", typed=clipped(text))
        return number if self.times == 1 else rounded(number * self.times)

    def ends(self, text: str, field: Declared, unit: str) -> tuple[float, float]:
        both = _RANGE.fullmatch(text)
        if not both or ("," in text and self.mark != "comma"):
            raise refusal("'{typed}' is not a range", "“{typed}”不是范围", typed=clipped(text))
        unit = unit_in(both[2]) or unit
        low = 0.0 if both[1] == "0" and field.type.unit.zero is None else self.number(both[1], field, unit)
        high = self.number(both[2], field, unit)
        if low > high:
            raise refusal("the range '{typed}' runs downwards", "范围“{typed}”的下限大于上限", typed=clipped(text))
        return low, high

    def listed(self, text: str, field: Declared, unit: str) -> Listed:
        if text.startswith(("≤", "<=", "~")):
            return Listed((0.0, self.number(text.lstrip("≤<=~ "), field, unit)), is_a_range=True)
        if _RANGE.fullmatch(text):
            return Listed(self.ends(text, field, unit), is_a_range=True)
        items = [each for item in _BETWEEN_ITEMS.split(text) for each in self._parted_at_commas(item) if each]
        reserved = tuple(item for item in items if _RESERVED.fullmatch(item))
        return Listed(tuple(self.number(item, field, unit) for item in items if item not in reserved), False, reserved)

    def _parted_at_commas(self, item: str) -> list[str]:
        """A list rises. So `20,22` is two bores and `9,5` one, where the table's decimal mark agrees."""
        pair = re.fullmatch(r"(\d+),(\d+)", item)
        if not pair:
            return item.split(",")
        is_a_decimal = int(pair[2]) <= int(pair[1])
        if is_a_decimal != (self.mark == "comma"):
            raise refusal(
                "'{typed}' may be one figure or two; use a decimal point, or part a list with semicolons",
                "“{typed}”可能是一个数，也可能是两个；小数请用小数点，多个数值请用分号隔开",
                typed=clipped(item),
            )
        return [item] if is_a_decimal else item.split(",")


def _scaled_twice(text: str) -> Exception:
    return refusal(
        "the heading says how its figures are converted, so give '{typed}' as a bare number",
        "表头已规定数值的换算方式，请把“{typed}”写成纯数字",
        typed=clipped(text),
    )
