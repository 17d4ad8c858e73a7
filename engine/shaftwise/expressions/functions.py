"""The functions that an expression may call, on known and unknown arguments alike."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from shaftwise.expressions.unknown import Amount, Unknown, bounds, unknown, unknown_from
from shaftwise.expressions.values import Curve
from shaftwise.text import Text, figure, say


def _beyond(curve: Curve, x: float) -> Unknown:
    detail = Text("{x} is outside {first} to {last}", "{x} 不在 {first}～{last} 之内")
    first, last = figure(curve.points[0][0]), figure(curve.points[-1][0])
    return unknown("outside", curve.name, detail.fill(x=figure(x), first=first, last=last))


def point_below(curve: Curve, x: float) -> Amount:
    listed = [point for point, _ in curve.points if point <= x]
    return listed[-1] if listed else _beyond(curve, x)


def point_above(curve: Curve, x: float) -> Amount:
    listed = [point for point, _ in curve.points if point >= x]
    return listed[0] if listed else _beyond(curve, x)


def interpolate(curve: Curve, x: float) -> Amount:
    before: tuple[float, Amount] | None = None
    for point, y in curve.points:
        if point == x:
            return y
        if point > x:
            if before is None:
                break
            share = (x - before[0]) / (point - before[0])
            return before[1] * (1 - share) + y * share
        before = point, y
    return _beyond(curve, x)


def starts_with(text: Text | str, start: Text | str) -> bool:
    return say(text, "en").startswith(say(start, "en"))


def _of_known(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        for argument in arguments:
            if isinstance(argument, Unknown):
                return unknown_from(*arguments)
        return function(*arguments)

    return call


def _extreme(pick: Callable[..., float]) -> Callable[..., Amount]:
    def call(*amounts: Any) -> Amount:
        for amount in amounts:
            if type(amount) is Unknown:
                break
        else:
            return pick(amounts)
        lows, highs = zip(*map(bounds, amounts), strict=True)
        low, high = pick(lows), pick(highs)
        return low if low == high else unknown_from(*amounts, low=low, high=high)

    return call


def _power(base: Amount, exponent: Amount) -> Amount:
    if isinstance(exponent, Unknown):
        return unknown_from(base, exponent)
    if not isinstance(base, Unknown):
        return math.pow(base, exponent)
    if base.low >= 0 and exponent > 0:
        return Unknown(base.causes, math.pow(base.low, exponent), math.pow(base.high, exponent))
    return unknown_from(base)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": _extreme(min),
    "max": _extreme(max),
    "power": _power,
    "abs": _of_known(abs),
    "floor": _of_known(lambda x: float(math.floor(x))),
    "ceil": _of_known(lambda x: float(math.ceil(x))),
    "ln": _of_known(math.log),
    **{name: _of_known(getattr(math, name)) for name in ("exp", "sin", "cos", "tan", "asin", "acos", "atan")},
    "starts_with": _of_known(starts_with),
    "at": _of_known(interpolate),
    "point_below": _of_known(point_below),
    "point_above": _of_known(point_above),
}
