"""The terms of a formula. Each number is in its own unit and every conversion is written out, so a calculator gives the result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from shaftwise.expressions.unknown import Amount
from shaftwise.text import Text, figure


@dataclass(frozen=True)
class Number:
    value: float
    unit: str = ""  # only of an angle in degrees, which would otherwise read as radians


@dataclass(frozen=True)
class Quantity:
    """An input, a catalogue cell or the result of another step."""

    name: str
    title: Text
    symbol: str
    value: Amount
    unit: str
    digits: int = 4


@dataclass(frozen=True)
class Reading:
    """A figure read from a table of points: interpolated at `at`, or the listed point next `below` or `above` it."""

    figure: Quantity
    how: str
    at: Term


@dataclass(frozen=True)
class Sum:
    added: tuple[Term, ...]
    taken: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Product:
    above: tuple[Term, ...]
    below: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Power:
    base: Term
    exponent: Term


@dataclass(frozen=True)
class Function:
    name: str
    parts: tuple[Term, ...]
    in_degrees: bool = False


@dataclass(frozen=True)
class Span:
    """A figure that is known only to lie between these."""

    low: Term | None
    high: Term | None


Term = Number | Quantity | Reading | Sum | Product | Power | Function | Span

ZERO, ONE, HALF, PI = Number(0.0), Number(1.0), Number(0.5), Number(math.pi)
_FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "abs": abs, "ln": math.log}


def parts_of(term: Term) -> tuple[Term, ...]:
    match term:
        case Sum(first, second) | Product(first, second):
            return first + second
        case Power(base, exponent):
            return base, exponent
        case Function():
            return term.parts
        case Span(low, high):
            return tuple(end for end in (low, high) if end)
        case Reading():
            return (term.at,)
    return ()


def is_arithmetic(term: Term) -> bool:
    """As against a figure that is only given, read or handed on."""
    return not isinstance(term, Number | Quantity | Reading)


def constants_first(factors: Iterable[Term]) -> tuple[Term, ...]:
    def rank(factor: Term) -> int:
        base = factor.base if isinstance(factor, Power) and isinstance(factor.exponent, Number) else factor
        return 2 if not isinstance(base, Number) else int(base == PI)

    return tuple(sorted(factors, key=rank))


def quantities(term: Term) -> Iterator[Quantity]:
    """In the order written."""
    if isinstance(term, Quantity):
        yield term
    for part in parts_of(term):
        yield from quantities(part)


def with_parts(term: Term, change: Callable[[Term], Term]) -> Term:
    match term:
        case Sum(first, second) | Product(first, second):
            return type(term)(tuple(map(change, first)), tuple(map(change, second)))
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Function():
            return replace(term, parts=tuple(map(change, term.parts)))
        case Span(low, high):
            return Span(low and change(low), high and change(high))
        case Reading():
            return replace(term, at=change(term.at))
    return term


def with_quantities(term: Term, change: Callable[[Quantity], Term]) -> Term:
    if isinstance(term, Quantity):
        return change(term)
    return with_parts(term, lambda part: with_quantities(part, change))


def exactly(term: Term) -> float:
    """Its value from the unrounded figures."""
    return as_printed(with_quantities(term, lambda each: replace(each, digits=12)))


def as_printed(term: Term) -> float:
    """What a reader gets from the printed numbers. It is not a number where any of them is unknown."""
    try:
        return _calculated(term)
    except (ArithmeticError, ValueError):
        return math.nan


def _calculated(term: Term) -> float:
    match term:
        case Number(value):
            return value
        case Quantity(value=float(value)):
            return float(figure(value, term.digits))
        case Reading():
            return _calculated(term.figure)
        case Sum(added, taken):
            return sum(map(_calculated, added)) - sum(map(_calculated, taken))
        case Product(above, below):
            return math.prod(map(_calculated, above)) / math.prod(map(_calculated, below))
        case Power(base, exponent):
            return math.pow(_calculated(base), _calculated(exponent))
        case Function(name, parts, in_degrees):
            function = _FUNCTIONS.get(name) or getattr(math, name)
            arguments = list(map(_calculated, parts))
            if not in_degrees:
                return float(function(*arguments))
            is_inverse = name.startswith("a")
            return math.degrees(function(*arguments)) if is_inverse else function(math.radians(arguments[0]))
    raise ValueError(term)
