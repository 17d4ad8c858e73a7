"""The types of the values that rules read."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.units.unit import ONE, Unit


class Type(NamedTuple):
    kind: str  # number, flag, text, list, texts or curve
    unit: Unit = ONE
    by_unit: Unit = ONE
    choices: frozenset[str] | None = None


FLAG, TEXT = Type("flag"), Type("text")


def number(unit: Unit = ONE) -> Type:
    return Type("number", unit)
