"""Tells from a unit's spelling which quantities it measures."""

from __future__ import annotations

import re
from functools import lru_cache

from shaftwise.errors import InputError
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain
from shaftwise.units.headings import split_heading

BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_PIECE = re.compile(r"[\u3400-\u9fff]+|[^\s,;:=()\[\]、。\u3400-\u9fff]+")
_LONGEST_UNIT = 24


class Measures:
    def __init__(self, knowledge: Knowledge) -> None:
        self._units = knowledge.units
        self._quantities = {name: each for name, each in knowledge.columns.quantities.items() if each.unit}
        self.of = lru_cache(maxsize=4096)(self._of)

    def is_unit(self, spelling: str) -> bool:
        try:
            return 0 < len(spelling) <= _LONGEST_UNIT and bool(self._units.declared(spelling))
        except InputError:
            return False

    def _of(self, spelling: str) -> tuple[str, ...]:
        if not self.is_unit(spelling):
            return ()
        return tuple(name for name, each in self._quantities.items() if self._fits(spelling, each.unit))

    def _fits(self, spelling: str, unit: str) -> bool:
        try:
            return bool(self._units.typed(spelling, self._units.declared(unit)))
        except InputError:
            return False

    def told_by(self, spelling: str) -> str:
        """The quantity that this unit alone is enough to tell. A lone letter, such as C or W, is not."""
        told = (name for name in self.of(spelling) if self._quantities[name].told_by_unit)
        return next(told, "") if len(spelling) > 1 else ""

    def is_customary(self, spelling: str) -> bool:
        """Whether it is hp, inches or the like."""
        for name in self.of(spelling):
            wanted = self._units.declared(self._quantities[name].unit)
            customary = [self._units.typed(each, wanted) for each in self._quantities[name].customary]
            if self._units.typed(spelling, wanted) in customary:
                return True
        return False

    def unbracketed(self, text: str) -> list[str]:
        """What may be a unit in `Torque, lb-ft` or `kW rating`, the longest first."""
        endings = [ending for _, ending in reversed(split_heading(text)) if ending]
        return [each for each in (text, *endings, *_PIECE.findall(text)) if self.of(each)]

    def in_prose(self, text: str) -> list[str]:
        """The units that a title or note names. One after a number, as in `110 kW pumps`, is of that number alone."""
        pieces = _PIECE.findall(plain(text)[:500])
        found, at = [], 0
        while at < len(pieces):
            pair = " ".join(pieces[at : at + 2])
            unit = pair if self.told_by(pair) else pieces[at]
            # `in` is a unit only where nothing follows it.
            is_a_word = (
                len(unit) < 3 and unit.islower() and unit.isalpha() and len(set(unit)) > 1 and at + 1 < len(pieces)
            )
            is_of_a_number = at > 0 and pieces[at - 1][-1].isdigit()
            if self.of(unit) and (len(unit) > 1 or at + 1 == len(pieces)) and not is_a_word and not is_of_a_number:
                found.append(unit.rstrip("."))
            at += len(unit.split())
        return found
