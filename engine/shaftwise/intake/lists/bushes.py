"""A cell of shafts may give each taper bush with its bore: `2517 x 55 / 2517 x 45`, `3020/75`."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DIAMETER_SIGNS, one_of


class Bush(NamedTuple):
    number: str
    largest_bore: float


class Bushes:
    """Those that the catalogue's hubs take."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._largest: dict[str, float] = {}
        for pattern in knowledge.patterns.values():
            makes = knowledge.components[pattern.component].series.values()
            for row in (row for series in makes if series.pattern == pattern.code for row in series.sizes):
                for name in pattern.quoted_cells:
                    bush, bore = row.cells.get(name), row.cells.get(f"{name}_bore_max")
                    if isinstance(bush, str | float) and isinstance(bore, float):
                        number = f"{bush:g}" if isinstance(bush, float) else bush
                        self._largest[number] = max(bore, self._largest.get(number, 0))
        self._before_a_bore = re.compile(
            rf"(?<![\d.,])(?:[A-Za-z]{{1,2}} ?(?<![xX] )(?<![xX]))?({one_of(self._largest)})"
            rf"(?:\s*[×xX*/:-]\s*|\s+)(?=[{DIAMETER_SIGNS}]?\d{{1,3}}(?!\d))"
        )

    def take(self, text: str) -> tuple[str, list[Bush]]:
        """The text with only its bores, and the bushes."""
        bushes = [Bush(number, self._largest[number]) for number in self._before_a_bore.findall(text)]
        return self._before_a_bore.sub(" ", text).strip(), bushes


def bushes_of(knowledge: Knowledge) -> Bushes:
    if Bushes not in knowledge.derived:
        knowledge.derived[Bushes] = Bushes(knowledge)
    bushes: Bushes = knowledge.derived[Bushes]
    return bushes
