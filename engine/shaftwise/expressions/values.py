"""What an expression can read and give."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from shaftwise.expressions.unknown import Amount, Unknown
from shaftwise.text import Text


class Curve(NamedTuple):
    """Points in rising x. `name` is the cell or value that they belong to."""

    name: str
    points: tuple[tuple[float, Amount], ...]


Value = bool | float | str | Text | tuple[float | str, ...] | Curve | Unknown

# The type of each name is checked when the rules load, which is beyond what mypy can follow.
Values = Mapping[str, Any]
Closure = Callable[[Values], Any]
