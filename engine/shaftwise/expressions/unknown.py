"""Unknown as a value: it flows through arithmetic, keeps its causes, and keeps any bound that survives."""

from __future__ import annotations

from math import inf, isfinite
from typing import Literal, NamedTuple

from shaftwise.text import Text
from shaftwise.units.rounding import rounded

CauseKind = Literal["unstated", "absent", "lost", "open", "refer", "outside", "conflict", "arithmetic"]


class Cause(NamedTuple):
    """Why a value is unknown. `name` is the input, cell or value concerned."""

    kind: CauseKind
    name: str
    detail: Text | None = None


class Unknown:
    """A value that lies somewhere in [low, high]. `missing` marks one that was never given, as against lost."""

    __slots__ = ("causes", "high", "low", "missing")

    def __init__(self, causes: tuple[Cause, ...], low: float = -inf, high: float = inf, missing: bool = False) -> None:
        self.causes, self.low, self.high, self.missing = causes, low, high, missing

    def __repr__(self) -> str:
        return f"Unknown({self.causes}, {self.low}, {self.high})"

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")

    def __add__(self, other: Amount) -> Unknown:
        low, high = bounds(other)
        return unknown_from(self, other, low=self.low + low, high=self.high + high)

    def __neg__(self) -> Unknown:
        return Unknown(self.causes, -self.high, -self.low)

    def __sub__(self, other: Amount) -> Unknown:
        return self + -other

    def __rsub__(self, other: Amount) -> Unknown:
        return -self + other

    def __mul__(self, other: Amount) -> Unknown:
        corners = [a * b if a and b else 0.0 for a in bounds(self) for b in bounds(other)]
        return unknown_from(self, other, low=min(corners), high=max(corners))

    def __truediv__(self, other: Amount) -> Unknown:
        return self * (1.0 / other)

    def __rtruediv__(self, other: Amount) -> Unknown:
        if self.low <= 0 <= self.high:
            return unknown_from(self, other)
        return Unknown(self.causes, 1 / self.high, 1 / self.low) * other

    __radd__ = __add__
    __rmul__ = __mul__

    def __le__(self, other: Amount) -> Truth:
        return _precedes(self, other, strictly=False)

    def __lt__(self, other: Amount) -> Truth:
        return _precedes(self, other, strictly=True)

    def __ge__(self, other: Amount) -> Truth:
        return _precedes(other, self, strictly=False)

    def __gt__(self, other: Amount) -> Truth:
        return _precedes(other, self, strictly=True)


Amount = float | Unknown
Truth = bool | Unknown


def unknown(kind: CauseKind, name: str, detail: Text | None = None, low: float = -inf, high: float = inf) -> Unknown:
    return Unknown((Cause(kind, name, detail),), low, high, missing=kind in ("unstated", "absent"))


def causes_of(*values: object) -> tuple[Cause, ...]:
    causes: tuple[Cause, ...] = ()
    for value in values:
        if isinstance(value, Unknown):
            causes += value.causes
    return tuple(dict.fromkeys(causes)) if len(causes) > 1 else causes


def unknown_from(*values: object, low: float = -inf, high: float = inf) -> Unknown:
    return Unknown(causes_of(*values), low, high)


def bounds(amount: Amount) -> tuple[float, float]:
    return (amount.low, amount.high) if isinstance(amount, Unknown) else (amount, amount)


def lowest(amount: Amount) -> float:
    return amount.low if isinstance(amount, Unknown) else amount


def highest(amount: Amount) -> float:
    return amount.high if isinstance(amount, Unknown) else amount


def is_given(value: object) -> bool:
    return not (isinstance(value, Unknown) and value.missing)


def tidy(amount: Amount) -> Amount:
    """A number, or the bounds of an unknown, without binary noise."""
    if isinstance(amount, Unknown):
        low, high = (rounded(end) if isfinite(end) else end for end in bounds(amount))
        return Unknown(amount.causes, low, high, amount.missing)
    return rounded(amount)


def _precedes(left: Amount, right: Amount, strictly: bool) -> Truth:
    (left_low, left_high), (right_low, right_high) = bounds(left), bounds(right)
    if left_high < right_low or (left_high == right_low and not strictly):
        return True
    if left_low > right_high or (left_low == right_high and strictly):
        return False
    return unknown_from(left, right)
