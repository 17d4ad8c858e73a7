"""What a title says: its figures, the side of each that it speaks of, and certain words."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.knowledge.model import PLACEHOLDER
from shaftwise.text import Text
from shaftwise.units.unit import Unit, Units
from shaftwise.workbench.analysis.guide import guide

# A number inside a name, as in `TL6`, `GB 4323-84` or `K1`, is no figure.
_FIGURE = re.compile(
    r"(?<![A-Za-z\d_.,/^-])(?<![A-Z/][A-Z] )(-?\d+(?:,\d{3})*(?:\.\d+)?)(?![\d-]) ?([A-Za-z°%][A-Za-z·/]*)?"
)
_WRITTEN = re.compile(r"'[^']*'|\"[^\"]*\"|(?<![\w.])(\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+)(?:\s*\[([^\]]+)\])?")


class Figure(NamedTuple):
    number: float
    spelling: str = ""  # of its unit
    unit: Unit | None = None
    side: str = ""  # at_least, at_most, above or below

    def is_same_as(self, other: Figure) -> bool:
        if self.unit and other.unit and self.unit.fits(other.unit):
            is_same_scale = (self.unit.zero is None) == (other.unit.zero is None)
            return is_same_scale and _close(self.number * self.unit.scale, other.number * other.unit.scale)
        return any(_close(one, two) for one in self.readings for two in other.readings)

    @property
    def readings(self) -> list[float]:
        """20 % may be written 0.2, 1.2 or 0.8."""
        share = self.number / 100
        return [share, 1 + share, 1 - share] if self.spelling == "%" else [self.number]


def _close(one: float, other: float) -> bool:
    return math.isclose(abs(one), abs(other), rel_tol=0.005)


def has_word(title: Text, words: Iterable[str]) -> bool:
    return any(_pattern(word).search(said.casefold()) for word in words for said in title)


def _pattern(word: str) -> re.Pattern[str]:
    """Chinese has no spaces between words. An English word may be in the plural."""
    escaped = re.escape(word.casefold().replace("_", " "))
    return re.compile(rf"(?<![a-z\d]){escaped}(?:e?s)?(?![a-z\d])" if word.isascii() else escaped)


def figures_in(title: Text, units: Units) -> list[Figure]:
    return [each for said in dict.fromkeys(title) for each in _figures(said, units)]


def _figures(title: str, units: Units) -> Iterator[Figure]:
    said = unicodedata.normalize("NFKC", PLACEHOLDER.sub("", title)).replace("−", "-")
    for found in _FIGURE.finditer(said):
        before = said[: found.start()].casefold().rstrip()
        if not before.endswith(tuple(guide().references)):
            unit = unit_of(found[2], units)
            after = said[found.end() if unit else found.end(1) :].casefold().lstrip()
            yield Figure(float(found[1].replace(",", "")), found[2] if unit else "", unit, _side(before, after))
    for word, number in guide().figures.items():
        if named := _pattern(word).search(said.casefold()):
            yield Figure(number, side=_side(said[: named.start()].casefold().rstrip(), ""))


def _side(before: str, after: str) -> str:
    sides = [(word, side) for side, words in guide().before_a_figure.items() for word in words if before.endswith(word)]
    sides += [
        (word, side) for side, words in guide().after_a_figure.items() for word in words if after.startswith(word)
    ]
    return max(sides, key=lambda pair: len(pair[0]), default=("", ""))[1]


def written_figures(source: str, units: Units) -> list[Figure]:
    """The constants of an expression, as its author wrote them."""
    found = (each for each in _WRITTEN.finditer(source) if each[1])
    return [Figure(float(each[1]), each[2] or "", unit_of(each[2], units)) for each in found]


def unit_of(spelling: str | None, units: Units) -> Unit | None:
    try:
        unit = units.declared(spelling) if spelling else None
    except InputError:
        return None
    return unit if unit and (unit.dimension or spelling == "%") else None
