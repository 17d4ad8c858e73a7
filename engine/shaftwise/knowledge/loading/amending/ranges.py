"""A range as it is typed in one cell: `> 40 °C`, `≤ 75`, `10 to 50`, `10～50 kW`."""

from __future__ import annotations

import re
from math import inf

from shaftwise.errors import refusal
from shaftwise.knowledge.model import Band, Declared, Input
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, figure, join, with_unit
from shaftwise.units.quantities import read_quantity, unit_in
from shaftwise.units.unit import Units

_SIGNS = {"≥": ">=", "≤": "<=", "⩾": ">=", "⩽": "<=", "≧": ">=", "≦": "<="}
_ONE_END = re.compile(r"(>=|<=|>|<)([^<>]+)")
_BOTH_ENDS = re.compile(r"(.*?\d.*?)\s*(?:~|\bto\b|至|到)\s*(.+)")


def read_range(typed: str, declared: Declared, heading_unit: str, units: Units) -> Band:
    """A lone figure is refused: it would hold at that very value, where a limit is nearly always meant."""
    text = "".join(_SIGNS.get(char, char) for char in plain(typed))

    def end(written: str, unit: str = "") -> float:
        spelling = unit or heading_unit
        bare = units.typed(spelling, declared.type.unit) if spelling else None
        return read_quantity(written.strip(" ,;"), declared.type.unit, units, bare)

    band = Band()
    ends = _ONE_END.findall(text) if text.startswith(("<", ">")) else []
    if ends and len({sign[0] for sign, _ in ends}) == len(ends):
        last_unit = unit_in(ends[-1][1].strip())
        for sign, written in ends:
            if sign[0] == ">":
                band = band._replace(low=end(written, last_unit), with_low=sign == ">=")
            else:
                band = band._replace(high=end(written, last_unit), with_high=sign == "<=")
    elif not ends and (both := _BOTH_ENDS.fullmatch(text)):
        band = Band(end(both[1], unit_in(both[2])), end(both[2]), True, True)
    else:
        raise refusal(
            "'{typed}' is not a range; write it as > 40, <= 75 or 10 to 50",
            "“{typed}”不是范围；请写作 > 40、<= 75 或 10～50",
            typed=clipped(typed),
        )
    possible = declared.band if isinstance(declared, Input) else Band()
    low, high = max(band.low, possible.low), min(band.high, possible.high)
    if low > high or (low == high and not (band.holds(low) and possible.holds(low))):
        raise refusal("no duty can be within '{typed}'", "任何工况都不会落在“{typed}”之内", typed=clipped(typed))
    return band


def range_in_words(band: Band, declared: Declared) -> Text:
    lower = Text("at least {x}", "不小于 {x}") if band.with_low else Text("above {x}", "大于 {x}")
    upper = Text("at most {x}", "不大于 {x}") if band.with_high else Text("below {x}", "小于 {x}")
    ends = [(lower, band.low), (upper, band.high)]
    said = (words.fill(x=with_unit(figure(x, 6), declared.unit)) for words, x in ends if abs(x) < inf)
    return join(said, Text(" and ", " 且"))


def range_as_expression(name: str, band: Band, declared: Declared) -> str:
    unit = f" [{declared.unit}]" if declared.unit else ""
    ends = [(">=" if band.with_low else ">", band.low), ("<=" if band.with_high else "<", band.high)]
    return " and ".join(f"{name} {sign} {x:.12g}{unit}" for sign, x in ends if abs(x) < inf)
