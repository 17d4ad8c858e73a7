"""Where figures are known only within bounds, the same formula at the ends that give one end of its result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, product

from shaftwise.explain.formula.terms import (
    Function,
    Power,
    Product,
    Quantity,
    Reading,
    Span,
    Sum,
    Term,
    exactly,
)
from shaftwise.expressions.unknown import Unknown, bounds

_MOST_TRIED = 256


def at_ends(term: Term, result: float) -> Term | None:
    """The formula with each bounded figure at one of its ends, such that it gives this result. None if none does."""
    for choice in islice(_choices(term), _MOST_TRIED):
        if math.isclose(exactly(choice), result, rel_tol=1e-3, abs_tol=1e-9):
            return choice
    return None


def _choices(term: Term) -> Iterator[Term]:
    match term:
        case Quantity(value=Unknown()):
            yield from (replace(term, value=end) for end in bounds(term.value) if math.isfinite(end))
        case Reading():
            figures = (each for each in _choices(term.figure) if isinstance(each, Quantity))
            yield from (replace(term, figure=figure) for figure in figures)
        case Span(low, high):
            yield from (choice for end in (low, high) if end for choice in _choices(end))
        case Sum(first, second) | Product(first, second):
            for parts in _combinations(first + second):
                yield type(term)(parts[: len(first)], parts[len(first) :])
        case Power(base, exponent):
            yield from (Power(*parts) for parts in _combinations((base, exponent)))
        case Function(name, parts):
            yield from (replace(term, parts=chosen) for chosen in _combinations(parts))
            if name in ("min", "max"):  # a term whose end lies at infinity takes no part
                yield from (choice for part in parts for choice in _choices(part))
        case _:
            yield term


def _combinations(parts: tuple[Term, ...]) -> Iterator[tuple[Term, ...]]:
    return product(*(islice(_choices(part), _MOST_TRIED) for part in parts))
