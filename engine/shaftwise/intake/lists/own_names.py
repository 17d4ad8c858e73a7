"""Finds the duty key that a heading names outright, by the key itself, its title or an alias."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.intake.keys import ENGINE_KEYS, key_index
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.spelling import fold, plain
from shaftwise.text import Text, suggestion
from shaftwise.units.headings import split_heading

_CHINESE = re.compile("[\u4e00-\u9fff]")
_MISSPELT = 86
_SHORTEST_MISSPELT = 5


class OwnName(NamedTuple):
    key: str = ""
    unit: str = ""
    is_key: bool = False  # written as in a duty file
    is_title: bool = False  # written as in the Chinese template
    name: str = ""  # the heading without its unit, which another component may use for another key


class OwnNames:
    def __init__(self, knowledge: Knowledge) -> None:
        self._units = knowledge.units
        self._keys: dict[str, str] = {}
        self.inputs: dict[str, Input] = {}
        self.components: dict[str, Component] = {}  # by key, the first that has it
        for component in reversed(knowledge.components.values()):
            self._keys |= key_index(knowledge, component)
            self.inputs |= component.inputs
            self.components |= dict.fromkeys(component.inputs, component)
        self._keys |= {fold(name): name for name in self.inputs}
        self._letters = {alias for declared in self.inputs.values() for alias in declared.aliases}
        self._titles = {key.title.zh for key in ENGINE_KEYS.values()} | {
            declared.title.zh for component in knowledge.components.values() for declared in component.inputs.values()
        }

    def is_numeric(self, key: str) -> bool:
        return key in self.inputs and self.inputs[key].type.kind == "number"

    def read(self, heading: str) -> OwnName:
        is_bracketed = plain(heading).strip("*: ")[-1:] in ")]】"
        for title, unit in split_heading(heading):
            if not (key := self._key(title)):
                continue
            found = OwnName(key, "", title == key, title in self._titles, title)
            if unit in ("", "-") or self._key(unit) == key:
                return found
            if self.takes(key, unit):
                return found._replace(unit=unit)
            if is_bracketed and not self.is_numeric(key):
                return found._replace(is_key=False)
        return OwnName()

    def takes(self, key: str, unit: str) -> bool:
        try:
            return self.is_numeric(key) and bool(self._units.typed(unit, self.inputs[key].type.unit))
        except InputError:
            return False

    def _key(self, title: str) -> str:
        # A single letter counts only as declared: D is not the shaft d, nor N the speed n.
        if len(fold(title)) == 1 and title.isascii() and title.strip() not in self._letters:
            return ""
        return self._keys.get(fold(title)) or self._bilingual(title)

    def _bilingual(self, title: str) -> str:
        """`功率 Power`."""
        halves = "".join(_CHINESE.findall(title)), _CHINESE.sub("", title)
        keys = {self._keys.get(fold(half), "") for half in halves}
        return keys.pop() if len(keys) == 1 else ""

    def misspelt(self, heading: str) -> str:
        """The key of which this heading is a slip of a letter or so."""
        from rapidfuzz import fuzz, process

        if len(fold(_without_unit(heading))) < _SHORTEST_MISSPELT and not heading.islower():
            return ""  # I is a current, where i may be the ratio
        best = process.extractOne(
            fold(_without_unit(heading)), self._keys.keys(), scorer=fuzz.ratio, score_cutoff=_MISSPELT
        )
        return self._keys[best[0]] if best else ""

    def hint(self, heading: str) -> Text:
        titles = [title for declared in self.inputs.values() for title in declared.title]
        return suggestion(_without_unit(heading), [*self.inputs, *ENGINE_KEYS, *titles], cutoff=82)


def _without_unit(heading: str) -> str:
    return re.split(r"[(\[（]", heading)[0].strip()
