"""Takes a row's driven machine from whichever of its descriptive columns tell most."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from shaftwise import limits
from shaftwise.intake.lists.cues import pattern_of, tidy
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.names import conditions_in
from shaftwise.intake.terms import EITHER, read_term
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text


class Machines:
    def __init__(self, knowledge: Knowledge, mapping: ListMapping) -> None:
        self._knowledge, self._mapping = knowledge, mapping
        self.vocabulary = knowledge.columns.drive.keys["machine"]
        self.seen: dict[str, tuple[str, ...]] = {}  # each distinct name, with what it may mean
        self.meanings = lru_cache(maxsize=None)(self._meanings)
        self.named_by = lru_cache(maxsize=None)(self._named_by)
        self._too_fast = [(each, pattern_of(each.unless)) for each in knowledge.columns.drive.too_fast]

    def _meanings(self, name: str) -> tuple[str, ...]:
        reading = read_term(self._knowledge, self.vocabulary, name) if len(name) <= limits.TYPED_CHARACTERS else None
        return reading.meanings if reading else ()

    def is_usually_geared(self, name: str) -> bool:
        terms = self._knowledge.vocabularies[self.vocabulary].terms
        groups = {terms[each].cells.get(f"{self.vocabulary}.group") for each in self.meanings(name)}
        return bool(groups) and groups <= self._knowledge.columns.drive.usually_geared

    def at_speed(self, name: str, speed: float, row: Iterable[str]) -> tuple[str, Text] | None:
        """What is left of a wide name without the machines that cannot turn so fast, and a note that says so."""
        meanings = self.meanings(name)
        for rule, speaks_for_them in self._too_fast:
            left = [each for each in meanings if each not in rule.machines]
            if speed < rule.speed or rule.beside not in meanings or len(left) == len(meanings):
                continue
            # A list of keys would lose what else the name states, such as `reversible`.
            states_more = conditions_in(self._knowledge.names[self.vocabulary], name)
            if not (states_more or speaks_for_them.search(tidy(" ; ".join(row)))):
                return EITHER.join(left), rule.note
        return None

    def is_corrected(self, name: str) -> bool:
        mapped = self._mapping.machines.get(fold(name))
        return mapped is not None and set(self.meanings(mapped)) != set(self.meanings(name))

    def _named_by(self, names: tuple[str, ...], kinds: tuple[str, ...]) -> str:
        """`kinds` are from columns such as `type`, which may only qualify the name: `reciprocating` beside `feed pump`."""
        if not (name := self._most_telling(names, kinds)):
            return ""
        typed = self._mapping.machines[fold(name)] if self.is_corrected(name) else name
        self.seen[name] = self.meanings(typed)
        return typed

    def _most_telling(self, names: tuple[str, ...], kinds: tuple[str, ...]) -> str:
        known = [name for name in (*names, *kinds) if self.meanings(name)]
        if not known:
            return names[0] if names else ""
        narrowest = min(known, key=lambda name: len(self.meanings(name)))
        # Names that do not agree are all kept as readings.
        others = [name for name in known if set(self.meanings(name)).isdisjoint(self.meanings(narrowest))]
        if others:
            return self._any_of([narrowest, *others])
        for kind in (kind for kind in kinds if kind not in known):
            qualified = f"{kind} {narrowest}"
            if self.meanings(qualified) not in ((), self.meanings(narrowest)):
                return qualified
        return narrowest

    def _any_of(self, names: list[str]) -> str:
        meanings = dict.fromkeys(meaning for name in names for meaning in self.meanings(name))
        together = " / ".join(names)
        return together if set(self.meanings(together)) >= set(meanings) else EITHER.join(meanings)
