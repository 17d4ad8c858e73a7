"""Finds the words that a list has round a name, such as `replaced by` or 低速端, with their places in the text."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import get_args

from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Cue, Names
from shaftwise.spelling import one_of, plain
from shaftwise.text import simplified

# A pattern that ignores case would fold each of these 40,000 characters as it is compiled.
_SPACED_LETTER = r"(?-i:[^\W\d_\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af])"


def tidy(text: str) -> str:
    return simplified(plain(text))


class Cues:
    """Its patterns are for text that has been through `tidy`."""

    def __init__(self, names: Names) -> None:
        self.patterns: dict[Cue, re.Pattern[str]] = {cue: pattern_of(names.cues.get(cue, [])) for cue in get_args(Cue)}

    def has(self, cue: Cue, text: str) -> bool:
        return bool(self.patterns[cue].search(tidy(text)))


def pattern_of(written: Iterable[str]) -> re.Pattern[str]:
    words = set(map(tidy, written))
    spaced = {word for word in words if re.match(_SPACED_LETTER, word)}
    whole_words = rf"(?<!{_SPACED_LETTER})(?:{one_of(spaced)})(?!{_SPACED_LETTER})"
    return re.compile(f"{whole_words}|{one_of(words - spaced)}", re.IGNORECASE)


def cues_of(knowledge: Knowledge, key: str) -> Cues:
    if (name := f"cues of {key}") not in knowledge.derived:
        knowledge.derived[name] = Cues(knowledge.names.get(key, Names()))
    cues: Cues = knowledge.derived[name]
    return cues
