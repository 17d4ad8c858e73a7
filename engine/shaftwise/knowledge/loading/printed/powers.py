"""A rating that is printed as a power, per 100 r/min or at one speed. It is the torque that carries that power."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.knowledge.loading.printed.multipliers import TIMES
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.loading.workbook.layout import UNREAD_MARK
from shaftwise.spelling import one_of
from shaftwise.text import Text
from shaftwise.units.unit import RADIAN, Unit, Units, convert

_SPEED = re.compile(r"10\^(?P<exponent>\d)|[1-9]\d?[, ]\d{3}(?!\d)|\d+")
_FLATTENED = re.compile(r"10[1-9]")
_MARK = "\0"  # stands where the unit of speed did


class PowerRating(NamedTuple):
    unit: str
    speed: int
    speed_unit: str
    rest: str  # the words that say which rating it is

    def torque_of_one(self, units: Units, wanted: Unit) -> float:
        """The torque that a figure of 1 stands for."""
        speed = units.typed(self.speed_unit, units.declared(words().powers.speed_units[0]))
        return convert(1 / self.speed, units.declared(self.unit) * speed**-1 * RADIAN, wanted)

    def in_words(self, torque: str) -> Text:
        text = Text(
            "from the power at {speed} {speed_unit}: 1 {unit} is {torque}",
            "由 {speed} {speed_unit} 时的功率换算：1 {unit} 相当于 {torque}",
        )
        return text.fill(speed=self.speed, speed_unit=self.speed_unit, unit=self.unit, torque=torque)


def speaks_of_power(heading: str) -> bool:
    return bool(_any_of([*words().powers.units, *words().powers.names]).search(heading))


def power_rating(heading: str) -> PowerRating:
    """Refuses a heading that does not give one unit of power and one speed."""
    listed = words().powers
    heading = _any_of([each for each in listed.fillers if not each.isascii()]).sub(" ", heading)  # 转速 is not 转
    speed_units = _any_of(listed.speed_units).findall(heading)
    text = _any_of(listed.speed_units).sub(_MARK, heading)
    units = {each.casefold(): each for each in _any_of(listed.units).findall(text)}
    unit = _any_of(listed.units).pattern
    is_per_unit_speed = re.search(rf"{unit} ?(?:/|per) ?\(?{_MARK}", text, re.IGNORECASE)
    is_scaled = re.search(rf"{TIMES} ?\d|\d ?{unit}", text, re.IGNORECASE)  # so its number is no speed
    speeds = list(_SPEED.finditer(text))
    has_one_speed = len(speeds) == (0 if is_per_unit_speed else 1)
    has_a_footnote = text.count(")") > text.count("(")  # as `1002)`, which was 100²⁾
    if has_a_footnote or len(units) != 1 or not speed_units or not has_one_speed or is_scaled:
        raise not_a_power_rating()
    speed = _speed(speeds[0]) if speeds else 1
    rest = _any_of([*listed.units, *listed.names, *listed.fillers]).sub(" ", _SPEED.sub(" ", text))
    return PowerRating(next(iter(units.values())), speed, speed_units[0], rest.replace(_MARK, " "))


def not_a_power_rating() -> Exception:
    return refusal(
        "a power gives the rating only with one unit, one speed and no other condition. "
        "Head it as in 'kW per 100 r/min' or 'Power at 1450 r/min [kW]', "
        "or begin the heading with {mark} to leave it out.",
        "以功率表示额定值时，表头须有且只有一个单位和一个转速，且不带其他条件。"
        "请把表头写成“功率 kW/100 r/min”或“1450 r/min 时的功率 [kW]”的形式；若不需要此项，请在表头前加 {mark}。",
        mark=UNREAD_MARK,
    )


def _speed(found: re.Match[str]) -> int:
    if _FLATTENED.fullmatch(found[0]):
        raise refusal(
            "the speed '{typed}' may be 10^{exponent}; write it out",
            "转速“{typed}”可能是 10^{exponent}；请写出完整的数值",
            typed=found[0],
            exponent=found[0][2],
        )
    speed: int = 10 ** int(found["exponent"]) if found["exponent"] else int(re.sub("[, ]", "", found[0]))
    if speed < words().powers.least_speed:  # it is a footnote's mark, or has lost its exponent
        raise not_a_power_rating()
    return speed


def _any_of(spellings: list[str]) -> re.Pattern[str]:
    """None may begin or end inside a Latin word, or begin inside a number."""
    edge = r"(?!(?<=[A-Za-z])[A-Za-z])"
    return re.compile(rf"{edge}(?!(?<=\d)\d)(?:{one_of(spellings)}){edge}", re.IGNORECASE)
