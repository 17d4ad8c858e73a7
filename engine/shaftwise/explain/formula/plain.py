"""A formula on one line of plain text."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from math import inf

from shaftwise.explain.formula.terms import (
    HALF,
    PI,
    Function,
    Number,
    Power,
    Product,
    Quantity,
    Reading,
    Span,
    Sum,
    Term,
    quantities,
    with_quantities,
)
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.scope import shown
from shaftwise.text import Lang, Text, figure, say, with_unit

FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
LISTED = {
    "below": Text("listed value next below", "表列下一档"),
    "above": Text("listed value next above", "表列上一档"),
}
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def in_symbols(term: Term, distinct: bool = True) -> Text:
    """A figure with no symbol goes by its title. With `distinct`, so does one whose symbol another figure has too."""
    if distinct:
        uses = Counter(each.symbol for each in {each.name: each for each in quantities(term)}.values())
        term = with_quantities(term, lambda each: replace(each, symbol="") if uses[each.symbol] > 1 else each)
    return Text(_Writer("en", False).write(term), _Writer("zh", False).write(term))


def in_numbers(term: Term) -> Text:
    """A figure that is unknown keeps its symbol."""
    return Text(_Writer("en", True).write(term), _Writer("zh", True).write(term))


def plain_symbol(symbol: str) -> str:
    return symbol.replace("_", "")


def raised_unit(unit: str) -> str:
    return re.sub(r"\^(\d)", lambda found: found[1].translate(_RAISED), unit)


def is_compound(symbol: str) -> bool:
    """As `1/η` and `2k` are, which need brackets inside a formula."""
    return symbol[:1].isdigit() or "/" in symbol


def has_a_figure(quantity: Quantity) -> bool:
    value = quantity.value
    return not isinstance(value, Unknown) or value.low > -inf or value.high < inf


def number_text(value: float, digits: int = 7) -> str:
    """Very large and very small numbers have a power of ten."""
    mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
    mantissa = mantissa.rstrip("0").rstrip(".")
    is_long = int(exponent) >= (6 if len(mantissa) < 4 else 9) or int(exponent) < -4
    if not is_long:
        return figure(value, digits).replace("-", "−")
    power = "10" + str(int(exponent)).translate(_RAISED)
    return power if mantissa == "1" else f"{mantissa}×{power}".replace("-", "−")


@dataclass(frozen=True)
class _Writer:
    lang: Lang
    numbers: bool

    def write(self, term: Term) -> str:
        match term:
            case Number(value):
                return "π" if term == PI else number_text(value) + term.unit
            case Quantity():
                return self._quantity(term)
            case Reading():
                return self._reading(term)
            case Sum(added, taken):
                text = " + ".join(self._part(part, Span) for part in added)
                return "".join([text, *(f" − {self._part(part, Sum, Span)}" for part in taken)]).strip()
            case Product(above, below):
                text = self._factors(above) or "1"
                if len(below) > 1:
                    return f"{text} / ({self._factors(below)})"
                return f"{text} / {self._factors(below)}" if below else text
            case Power():
                return self._power(term)
            case Function():
                return self._function(term)
            case Span(low, high):
                ends = [self._part(end, Sum) for end in (low, high) if end]
                return " … ".join(ends) if low and high else f"{'≥' if low else '≤'} {ends[0]}"

    def _part(self, term: Term, *bracketed: type) -> str:
        text = self.write(term)
        return f"({text})" if isinstance(term, bracketed) or text.startswith("−") else text

    def _factors(self, factors: tuple[Term, ...]) -> str:
        return " × ".join(self._part(factor, Sum, Span, Product) for factor in factors)

    def _quantity(self, quantity: Quantity) -> str:
        if self.numbers and isinstance(quantity.value, float):
            return with_unit(number_text(quantity.value, quantity.digits), raised_unit(quantity.unit))
        if self.numbers and has_a_figure(quantity):
            return f"({with_unit(say(shown(quantity.value), self.lang), quantity.unit)})"
        if is_compound(quantity.symbol):
            return f"({plain_symbol(quantity.symbol)})"
        return plain_symbol(quantity.symbol) or quantity.title.lowered().say(self.lang)

    def _reading(self, reading: Reading) -> str:
        if self.numbers and has_a_figure(reading.figure):
            return self._quantity(reading.figure)
        if reading.how != "at":
            return f"{LISTED[reading.how].say(self.lang)} {self._part(reading.at, Sum, Product)}"
        return f"{self._quantity(reading.figure)}({self.write(reading.at)})"

    def _power(self, power: Power) -> str:
        base, exponent = self.write(power.base), self.write(power.exponent)
        is_one_word = isinstance(power.base, Number | Quantity) and not any(sign in base for sign in " −×°")
        base = base if is_one_word else f"({base})"
        if power.exponent == HALF:
            return f"√{base}"
        if exponent.isascii() and exponent.isdigit():
            return base + exponent.translate(_RAISED)
        return f"{base}^{exponent}" if isinstance(power.exponent, Number) else f"{base}^({exponent})"

    def _function(self, function: Function) -> str:
        inside = ", ".join(map(self.write, function.parts))
        if fence := FENCES.get(function.name):
            return f"{fence[0]}{inside}{fence[1]}"
        return f"{FUNCTION_NAMES.get(function.name, function.name)}({inside})"
