"""Reads a designation by its series' own `written_as`: `NJ200-S-180` as `{size}-{marked_rotation}-{shaft}`."""

from __future__ import annotations

import re
from functools import cached_property
from os.path import commonprefix
from typing import NamedTuple

from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import PLACEHOLDER, Component, Input, Row, Series
from shaftwise.spelling import key_of, one_of

_WHOLE_NUMBER = r"(?<![\d.])\d+(?:\.\d+)?"

MarkedInputs = dict[str, float | str]


class FormReading(NamedTuple):
    matches: list[Match]
    stated: MarkedInputs


class SeriesForm:
    """Its pattern is built only from escaped names and digits, so a pack cannot make it slow."""

    def __init__(self, template: str, series: Series, component: Component) -> None:
        self.series = series
        self._placeholders: list[str] = PLACEHOLDER.findall(template)
        self._choices: dict[str, dict[str, str]] = {}  # by input, the choice that each spelling means
        self._sizes: dict[str, list[Match]] = {}  # by spelling
        pattern = ""
        for index, piece in enumerate(PLACEHOLDER.split(template)):
            is_placeholder = index % 2 == 1
            if not is_placeholder:
                pattern += f"-?{re.escape(key_of(piece))}-?" if piece else ""
            elif piece not in component.inputs:
                self._sizes = _sizes_by_spelling(series, piece)
                pattern += f"({one_of(self._sizes)})"
            elif choices := _choices_by_spelling(component.inputs[piece]):
                self._choices[piece] = choices
                pattern += f"({one_of(choices)})"
            else:
                pattern += f"({_WHOLE_NUMBER})"
        self._source = pattern
        self._stem = commonprefix(list(self._sizes))  # noqa: RUF071 (these are names, not paths)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(self._source)

    def read(self, key: str) -> FormReading | None:
        # Compiling is dear, and most forms hold no size that the text names.
        names_a_size = self._stem in key and any(word in key for word in self._sizes)
        found = self._pattern.fullmatch(key) if names_a_size else None
        if not found:
            return None
        matches: list[Match] = []
        stated: MarkedInputs = {}
        for name, word in zip(self._placeholders, found.groups(), strict=True):
            if name.partition(".")[0] == "size":
                matches = self._sizes[word]
            elif name in self._choices:
                stated[name] = self._choices[name][word]
            else:
                stated[name] = float(word)
        return FormReading(matches, stated)


def _choices_by_spelling(declared: Input) -> dict[str, str]:
    return {
        key_of(word): choice
        for choice in declared.choices
        for word in (choice, *declared.choice_aliases.get(choice, ()))
    }


def _sizes_by_spelling(series: Series, placeholder: str) -> dict[str, list[Match]]:
    sizes: dict[str, list[Match]] = {}
    for size in series.sizes:
        for word in filter(None, map(key_of, _spellings(size, placeholder))):
            sizes.setdefault(word, []).append(Match(series, size))
    return sizes


def _spellings(size: Row, placeholder: str) -> list[str]:
    if placeholder == "size":
        return [size.name, *size.aliases]
    cell = size.cells.get(placeholder, "")
    return [f"{cell:g}" if isinstance(cell, float) else str(cell)]
