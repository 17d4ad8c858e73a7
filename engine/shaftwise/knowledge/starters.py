"""Starters: the usual layouts of drive lines, each with the few figures that it asks for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.text import Text

Typed = dict[str, str | float | bool | list[str]]  # keys and values, as a line file holds them


class StarterFigure(NamedTuple):
    name: str  # of its option
    sets: tuple[str, ...]  # keys of the whole line, or of an element as `C2.shaft`
    title: Text
    unit: str  # of a bare number
    example: Text
    optional: bool
    unless: tuple[str, ...]  # keys that make it needless


@dataclass(eq=False)
class Starter:
    name: str
    title: Text
    note: Text  # what the layout takes for granted
    origin: Origin
    figures: tuple[StarterFigure, ...]
    keys: Mapping[str, str | float | bool | list[str] | Text]  # of the whole line; a name may be in both languages
    elements: list[Typed]
