"""Writes a constant as the books do: 0.10472 is π/30, and 0.333333 is 1/3."""

from __future__ import annotations

import math
from fractions import Fraction

from shaftwise.explain.formula.terms import ONE, PI, Number, Power, Product, Term


def _short(value: float, digits: int) -> float | None:
    rounded = float(f"{value:.{digits}g}")
    return rounded if math.isclose(rounded, value, rel_tol=1e-10) else None


def _pi_to(power: int) -> tuple[Term, ...]:
    if power <= 0:
        return ()
    return (PI if power == 1 else Power(PI, Number(float(power))),)


def _without_ones(*factors: Term) -> tuple[Term, ...]:
    return tuple(factor for factor in factors if factor != ONE)


def written(value: float) -> Term:
    """A constant of a rule, which the type checker may have folded from several."""
    if value == math.pi:
        return PI
    if (short := _short(value, 7)) is not None:
        return Number(short)
    fraction = Fraction(value).limit_denominator(100)
    if math.isclose(fraction, value, rel_tol=1e-10):
        return Product(_without_ones(Number(float(fraction.numerator))), (Number(float(fraction.denominator)),))
    return conversion(value)


def conversion(scale: float) -> Term:
    """A factor between units. One below 1 is written as a divisor."""
    for power in (0, 1, -1, 2, -2):
        rest = scale / math.pi**power
        factor, divisor = _short(rest, 4), _short(1 / rest, 4)
        if divisor is not None and (factor is None or abs(rest) < 1):
            return Product(_pi_to(power), _without_ones(Number(divisor), *_pi_to(-power)))
        if factor is not None:
            return Product(_without_ones(Number(factor), *_pi_to(power)), _pi_to(-power))
    return Number(float(f"{scale:.5g}"))
