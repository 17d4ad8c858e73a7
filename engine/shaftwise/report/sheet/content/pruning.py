"""Takes out of a formula what an engineer would not write: terms of zero, idle factors of one, and limits that do not bite."""

from __future__ import annotations

import math
from typing import Protocol

from shaftwise.explain.formula.terms import (
    ONE,
    ZERO,
    Function,
    Product,
    Quantity,
    Sum,
    Term,
    constants_first,
    exactly,
    with_parts,
)


class Figures(Protocol):
    def rests_on(self, term: Term) -> frozenset[str]:
        """The given figures under a term."""

    def is_idle(self, factor: Quantity) -> bool:
        """Whether it is a factor of one that tells the reader nothing."""


def pruned(term: Term, figures: Figures) -> Term:
    term = with_parts(term, lambda part: pruned(part, figures))
    match term:
        case Sum(added, taken):
            added, taken = (tuple(part for part in parts if exactly(part) != 0) for parts in (added, taken))
            if not added:
                return term if taken else ZERO
            return Sum(added, taken) if taken or len(added) > 1 else added[0]
        case Product():
            return _product(term, figures)
        case Function("min" | "max"):
            return _extreme(term, figures)
    return term


def _product(product: Product, figures: Figures) -> Term:
    above: list[Term] = []
    below: list[Term] = []
    for factors, same_side, other_side in ((product.above, above, below), (product.below, below, above)):
        for factor in factors:
            if isinstance(factor, Product):
                same_side += factor.above
                other_side += factor.below
            elif not (isinstance(factor, Quantity) and figures.is_idle(factor)):
                same_side.append(factor)
    if below or len(above) > 1:
        return Product(constants_first(above), constants_first(below))
    return above[0] if above else ONE


def _extreme(function: Function, figures: Figures) -> Term:
    """A term that loses stays only if it weighs some figure that the winner does not."""
    rests_on = figures.rests_on
    values = [exactly(part) for part in function.parts]
    if any(map(math.isnan, values)):
        return function
    best = max(values) if function.name == "max" else min(values)
    ties = [part for part, value in zip(function.parts, values, strict=True) if math.isclose(value, best)]
    winner = next((part for part in ties if rests_on(part)), ties[0])
    kept = [
        part
        for part, value in zip(function.parts, values, strict=True)
        if part is winner or (value and part not in ties and not rests_on(part) <= rests_on(winner))
    ]
    kept = list(dict.fromkeys(kept))
    return Function(function.name, tuple(kept)) if len(kept) > 1 else winner
