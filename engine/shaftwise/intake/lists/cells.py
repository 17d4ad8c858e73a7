"""Reads a cell of figures as plants write them, with every way in which it can be meant: `2×55`, `55/45`, `2.750`."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from math import isclose
from typing import NamedTuple

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Untrusted
from shaftwise.intake.lists.bushes import bushes_of
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import Cell, text_of, unit_after_number
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.prose import prose_of
from shaftwise.intake.number_words import bare_number, range_ends
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DecimalMark, plain
from shaftwise.text import Text, clipped
from shaftwise.units.quantities import read_quantity, self_contained

Typed = str | float | bool  # a value as a duty file would give it
_THOUSANDS_OR_DECIMALS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_PRODUCT = re.compile(r"(\D?\d[\d.,]*[^\d×xX*]{0,6}?)\s*[×xX*]\s*(\d[\d.,]*\D{0,6})")
_BETWEEN_VALUES = re.compile(r"\s*[/+;、\n]\s*(?=\D?\d)")
_FRACTION = re.compile(r"(\d+[ -])?\d+/\d+(\D.*)?")
_TO_ONE = re.compile(r"1\s*[:/]\s*(\d[\d.,]*)|(\d[\d.,]*)\s*[:/]\s*1")
_BETWEEN_SHAFTS = (
    re.compile(r"\s/\s|(?<=\")/|[&;+\n]|,\s|/(?=[ΦφØø⌀])"),
    re.compile(r"(?<=\d\d)\s*-\s*(?=\D?\d\d+(?![\d/]))"),
    re.compile(r"(?<=[×xX*]\d\d)/|(?<=[×xX*]\d{3})/"),
    re.compile(r"[×xX*]"),
)
_BEFORE_ANOTHER_FIGURE = re.compile(r"[^\W\d]\s*[/, ]\s*\d+\s*[^\W\d]")  # 15kW/380V
_IN_TWO_UNITS = re.compile(r"(\d[\d.,]*)\s*[/(]\s*(\d[\d.,]*)\)?")
_NAMED_SHAFTS = (
    re.compile(r"(?P<first_name>\D+)(?P<first>\d+)(?P<second_name>[^\d.]+)(?P<second>\d+)"),
    re.compile(r"(?P<first>\d+)(?P<first_name>[^\d.]+)(?P<second>\d+)(?P<second_name>\D+)"),
)


class Figure(NamedTuple):
    typed: Typed
    ends: tuple[float, ...] = ()  # in the input's unit: one, or the two of a range; none if it is not a plain figure


@dataclass(frozen=True)
class Value:
    """What one cell says."""

    key: str
    figures: tuple[Figure, ...] = ()  # more than one is a doubt, unless all occur
    all_occur: bool = False
    drives: int = 1
    is_open: Text | None = None  # why no part can pass on it
    error: Text | None = None
    bushes: tuple[str, ...] = ()  # the taper bushes that a cell of shafts names


class Figures:
    """The reader of one column. It reads each distinct cell once."""

    def __init__(self, knowledge: Knowledge, column: Column, mark: DecimalMark) -> None:
        headings = headings_of(knowledge)
        self._knowledge, self._column, self._mark = knowledge, column, mark
        self._declared, self._component = headings.own.inputs[column.key], headings.own.components[column.key]
        self._measures, self._drive = headings.measures, knowledge.columns.drive
        self.read = lru_cache(maxsize=8192, typed=True)(self._read)

    def _read(self, cell: Cell, shown: str, own_unit: str) -> Value:
        """`shown` tells apart equal numbers in different formats, and `own_unit` is from a column of units."""
        key, units = self._column.key, (own_unit,) if own_unit else self._column.units or ("",)
        if isinstance(cell, Untrusted):
            return Value(key, error=cell.reason)
        if self._column.heading.bad_unit and not (own_unit or unit_after_number(shown)):
            why = Text("the unit in its heading, '{unit}', is not understood", "无法识别表头中的单位“{unit}”")
            return Value(key, error=why.fill(unit=clipped(self._column.heading.bad_unit)))
        try:
            if type(cell) in (int, float):
                return Value(key, self._number(float(shown), units))
            return self._text(plain(shown[: limits.TYPED_CHARACTERS + 1]).removeprefix("'"), units)
        except InputError as error:
            return Value(key, error=error.text)

    def _number(self, number: float, units: tuple[str, ...]) -> tuple[Figure, ...]:
        whole = int(number) if number.is_integer() and abs(number) < limits.LARGEST_NUMBER else number
        return self._likely([self._figure(f"{whole!r} {unit}" if unit else whole) for unit in units])

    def _figure(self, typed: Typed) -> Figure:
        return Figure(typed, (read_quantity(typed, self._declared.type.unit, self._knowledge.units),))

    def _likely(self, figures: list[Figure]) -> tuple[Figure, ...]:
        """A shaft of 1.875 is in inches, if inches is one of its readings."""
        distinct = list({figure.ends: figure for figure in reversed(figures)}.values())[::-1]
        low, high = self._column.usual or (-limits.LARGEST_NUMBER, limits.LARGEST_NUMBER)
        return tuple([figure for figure in distinct if low <= figure.ends[0] <= high] or distinct)

    def _text(self, text: str, units: tuple[str, ...]) -> Value:
        key = self._column.key
        if key == self._drive.keys["ratio"] and (ratio := _TO_ONE.fullmatch(bare_number(self._knowledge, text, False))):
            text = ratio[1] or ratio[2]
        if units == self._column.heading.both_units and (twice := _IN_TWO_UNITS.fullmatch(text)):
            first, second = (self._plain(number, (unit,)) for number, unit in zip(twice.groups(), units, strict=True))
            if isclose(first[0].ends[0], second[0].ends[0], rel_tol=self._drive.same_rating_within):
                return Value(key, max(first, second, key=lambda figures: figures[0].ends))
        if self._column.heading.quantity in ("shaft", "diameter") and (value := self._in_bushes(text, units)):
            return value
        if key == "shaft" and (value := self._two_shafts(text, units) or self._named_shafts(text, units)):
            return value
        if _FRACTION.fullmatch(text) and (value := self._fraction(text, units)):
            return value
        try:
            return Value(key, self._plain(text, units))
        except InputError:
            bare = bare_number(self._knowledge, text, self._declared.takes_upper_bound)
            readers = (self._among_words, self._range, self._product, self._poles, self._as_in_a_duty, self._several)
            for reader in (*readers, self._with_aside, self._among_others):
                with suppress(InputError):
                    if value := reader(bare, units):
                        return value
            raise

    def _plain(self, text: str, units: tuple[str, ...]) -> tuple[Figure, ...]:
        figures = []
        for unit in units:
            for mark in self._marks(text, unit):
                figures.append(self._figure(self_contained(text, mark, unit, self._knowledge.units)))
        return self._likely(figures)

    def _marks(self, text: str, unit: str) -> tuple[DecimalMark, ...]:
        if self._mark in ("point", "comma") or not _THOUSANDS_OR_DECIMALS.search(text):
            return (self._mark,)
        is_thousands = "," in text and self._knowledge.units.follows_thousands(unit_after_number(text) or unit)
        return ("point",) if is_thousands and self._mark == "unknown" else ("point", "comma")

    def _among_words(self, text: str, units: tuple[str, ...]) -> Value:
        return Value(self._column.key, self._plain(text, units))

    def _among_others(self, text: str, units: tuple[str, ...]) -> Value | None:
        """The power in `110kW/660V/1485rpm`, or the ratio in `ZSY355-31.5`."""
        mentions = prose_of(self._knowledge).mentions(text, self._column.heading.owners)
        own = [each for each in mentions if each.kind.key == self._column.key]
        if len(own) != 1 or own[0].kind.use != "spare" or own[0].typed.replace(" ", "") == text.replace(" ", ""):
            return None
        has_others = len(mentions) > 1 or bool(_BEFORE_ANOTHER_FIGURE.search(text)) or own[0].kind.quantity == "ratio"
        return self._text(own[0].typed, units) if has_others else None

    def _in_bushes(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`2517 x 55 / 2517 x 45`."""
        bores, bushes = bushes_of(self._knowledge).take(text)
        if not bushes:
            return None
        value = self._text(bores, units)
        ends = [
            end for each in value.figures[:1] for end in each.ends or map(float, re.findall(r"[\d.]+", str(each.typed)))
        ]
        # Where only one end has a bush, it is held against both bores.
        for bush, bore in zip(bushes * 2, ends, strict=False):
            if bore > bush.largest_bore:
                why = Text("bush {bush} is not made with a bore of {bore} mm", "{bush} 锥套没有 {bore} mm 的孔径")
                value = replace(value, is_open=why.fill(bush=bush.number, bore=f"{bore:g}"))
        return replace(value, bushes=tuple(dict.fromkeys(bush.number for bush in bushes)))

    def _two_shafts(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`2-3/8" x 1-3/4"`, `55-42` or `φ55×112/φ42×84`."""
        for between in _BETWEEN_SHAFTS:
            pieces = [piece.strip() for piece in between.split(text)]
            if len(pieces) != 2 or not all(pieces):
                continue
            is_a_product = between is _BETWEEN_SHAFTS[-1]
            shared = unit_after_number(pieces[-1])
            try:
                ends = [self._one_shaft(piece, (shared,) if self._measures.of(shared) else units) for piece in pieces]
            except InputError:
                continue
            if len(ends[0]) != len(ends[1]):
                continue
            figures = []
            for first, second in zip(*ends, strict=True):
                if is_a_product and self._count(pieces[0]) and second.ends[0] > self._drive.most_drives * first.ends[0]:
                    return None
                if is_a_product and second.ends[0] > self._drive.longest_shaft_of_a_pair * first.ends[0]:
                    return None  # a diameter and a length
                figures.append(Figure(f"{first.ends[0]:g}/{second.ends[0]:g}"))
            return Value("shaft", tuple(figures))
        return None

    def _named_shafts(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`电机42 泵48`, or `42 (motor), 48 (pump)`."""
        for found in filter(None, (each.fullmatch(text) for each in _NAMED_SHAFTS)):
            first, second = (
                headings_of(self._knowledge).words_in(found[name], ["owner"]) for name in ("first_name", "second_name")
            )
            if first and second and first != second:
                is_reversed = "driven" in first or bool(second & {"motor", "driver"})
                numbers = [found["first"], found["second"]][:: -1 if is_reversed else 1]
                return self._two_shafts(" / ".join(numbers), units)
        return None

    def _one_shaft(self, text: str, units: tuple[str, ...]) -> tuple[Figure, ...]:
        text = bare_number(self._knowledge, text, False)
        if product := _PRODUCT.fullmatch(text):
            text = product[1]
        value = self._fraction(text, units) if _FRACTION.fullmatch(text) else None
        return value.figures if value else self._plain(text, units)

    def _fraction(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`3/4` is a fraction of a horsepower or an inch. In kW it is as likely the two powers of a two-speed motor."""
        quantity = self._knowledge.columns.quantities.get(self._column.heading.quantity)
        own = unit_after_number(text)
        possible = (own,) if own else units if any(units) else quantity.customary if quantity else ()
        figures: list[Figure] = []
        for unit in possible:
            with suppress(InputError):
                figures += self._plain(text, (unit,))
        is_customary = (own or any(units)) and all(map(self._measures.is_customary, possible))
        if figures and self._declared.takes_range and not is_customary and (several := self._several(text, units)):
            return Value(several.key, (*several.figures, *figures))
        return Value(self._column.key, self._likely(figures)) if figures else None

    def _range(self, text: str, units: tuple[str, ...]) -> Value | None:
        if not (ends := range_ends(text)):
            return None
        lows, highs = (self._plain(end, units) for end in ends)
        if lows[0].ends == (0,) and not self._declared.band.holds(0):
            why = Text(
                "a range from 0 does not say where the full load is carried; give the lowest value under full load",
                "从 0 开始的范围无法确定满载工况；请给出满载运行的最低值",
            )
            return Value(self._column.key, highs, is_open=None if self._column.use == "maybe" else why)
        if not self._declared.takes_range:
            return None
        pairs = (
            (low, high)
            for low in lows
            for high in highs
            if len(lows) != len(highs) or lows.index(low) == highs.index(high)
        )
        return Value(
            self._column.key, tuple(Figure(f"{low.typed}~{high.typed}", low.ends + high.ends) for low, high in pairs)
        )

    def _product(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`2×55` is two drives of 55 kW, and `42×110` a diameter and a length."""
        if not (found := _PRODUCT.fullmatch(text)):
            return None
        key, (first, second) = self._column.key, found.groups()
        if self._column.heading.quantity in ("shaft", "diameter"):
            return (
                Value(key, self._plain(first, units))
                if not self._count(first)
                else Value(key, self._plain(second, units))
            )
        if key != self._drive.keys["power"] or not (self._count(first) or self._count(second)):
            return None
        units = tuple(filter(self._measures.of, map(unit_after_number, (first, second)))) or units
        ways = [
            (self._count(count), power) for count, power in ((first, second), (second, first)) if self._count(count)
        ]
        figures = tuple(figure for _, power in ways for figure in self._plain(power, units))
        return Value(key, self._likely(list(figures)), drives=ways[0][0])

    def _count(self, text: str) -> int:
        found = re.fullmatch(r"(\d)\s*(\D*)", text)
        is_count = found and not self._measures.of(found[2]) and int(found[1]) <= self._drive.most_drives
        return int(found[1]) if found and is_count else 0

    def _poles(self, text: str, _: tuple[str, ...]) -> Value | None:
        """`4P` in a column of speeds."""
        if self._column.key != self._drive.keys["speed"] or not (unit := unit_after_number(text)):
            return None
        key = self._drive.keys["poles"]
        counts = [f"{count} {unit}" for count in text.removesuffix(unit).strip().split("/")]
        for count in counts:
            read_stated(self._knowledge, self._component, key, count)
        return Value(key, tuple(map(Figure, counts)), all_occur=True)

    def _as_in_a_duty(self, text: str, units: tuple[str, ...]) -> Value | None:
        """Two shafts in one cell, or a rating in kW."""
        if "/" in text and self._declared.takes_range:
            return None
        written = [f"{text} {unit}".strip() if text[-1:].isdigit() else text for unit in units]
        for typed in written:
            read_stated(self._knowledge, self._component, self._column.key, typed)
        return Value(self._column.key, tuple(map(Figure, dict.fromkeys(written))))

    def _several(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`55/45` is a two-speed motor, which runs at both."""
        pieces = _BETWEEN_VALUES.split(text)
        if not 1 < len(pieces) <= self._drive.most_speeds:
            return None
        shared = unit_after_number(pieces[-1])
        readings = [self._plain(piece, (shared,) if shared else units) for piece in pieces]
        all_occur = self._declared.takes_range and all(len(each) == 1 for each in readings) and "+" not in text
        figures = [figure for each in readings for figure in each]
        if "+" in text and self._column.key == self._drive.keys["power"]:
            figures.append(self._figure(sum(each[-1].ends[0] for each in readings)))
        return Value(self._column.key, tuple(figures), all_occur)

    def _with_aside(self, text: str, units: tuple[str, ...]) -> Value | None:
        """`55 (VFD)`, `55 (hp)`, or `55 (75)`, which may be either."""
        asides = BRACKETED.findall(text)
        if len(asides) != 1:
            return None
        aside = asides[0].strip()
        value = self._text(BRACKETED.sub("", text).strip(), (aside,) if self._measures.is_unit(aside) else units)
        with suppress(InputError):
            return replace(value, figures=(*value.figures, *self._plain(aside, units)), all_occur=False)
        if re.search(r"\d", aside) and not self._measures.is_unit(unit_after_number(aside)):
            raise refusal("'{typed}' is not a number", "“{typed}”不是一个数", typed=clipped(text))
        return value


def shown_with_unit(figure: Figure, unit: str) -> str:
    text = text_of(figure.typed)
    return f"{text} {unit}".strip() if text[-1:].isdigit() else text
