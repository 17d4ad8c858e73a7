"""Finds listed words in running text of any language, also inside compounds such as `Motorleistung` and 电机功率."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from shaftwise.spelling import plain
from shaftwise.text import simplified

Sense = TypeVar("Sense")

_UNSPACED = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"  # scripts whose words need no space round them
_SPACED_LETTER = re.compile(rf"[^\W\d_{_UNSPACED}]")
_WORD = re.compile(rf"[{_UNSPACED}]|\d+|[^\W\d_{_UNSPACED}]+")
_GAP_IN_A_WORD = re.compile(rf"(?<=[{_UNSPACED}]) (?=[{_UNSPACED}])")
_LONGEST_TEXT = 200
_OPEN = "-"


def normal(text: str) -> str:
    """Lower case, with no accents, and one space for any punctuation."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", simplified(plain(text[:_LONGEST_TEXT])))
    unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", spaced.casefold()))
    words = re.sub(r"[\W_]+", " ", unicodedata.normalize("NFC", unaccented))
    return _GAP_IN_A_WORD.sub("", words).strip()


class _Form(NamedTuple):
    may_follow_letters: bool
    may_precede_letters: bool


class Found(NamedTuple, Generic[Sense]):
    senses: list[Sense]  # in the order of the text
    unknown: list[str]  # the words that no listed one touches
    letters: int  # how many were understood


@dataclass(eq=False)
class Lexicon(Generic[Sense]):
    """As in a dictionary, a hyphen marks the end at which a word may go on: `-pumpe`, `насос-`, `-leistung-`."""

    entries: dict[str, list[tuple[_Form, Sense]]] = field(default_factory=dict)
    longest: int = 0

    def add(self, written: str, sense: Sense) -> None:
        if word := normal(written):
            form = _Form(written.startswith(_OPEN), written.endswith(_OPEN))
            self.entries.setdefault(word, []).append((form, sense))
            self.longest = max(self.longest, len(word))

    def find(self, written: str) -> Found[Sense]:
        """From the left, the longest word at each place."""
        text = normal(written)
        senses: list[Sense] = []
        covered: set[int] = set()
        start = 0
        while start < len(text):
            end, here = self._longest_at(text, start)
            senses += here
            covered.update(range(start, end) if here else ())
            start = end
        unknown = [word[0] for word in _WORD.finditer(text) if covered.isdisjoint(range(*word.span()))]
        return Found(senses, unknown, len(covered))

    def _longest_at(self, text: str, start: int) -> tuple[int, list[Sense]]:
        for end in range(min(len(text), start + self.longest), start, -1):
            if entries := self.entries.get(text[start:end]):
                is_plural = end - start > 2 and text[end : end + 1] == "s" and not _is_inside_a_word(text, end + 1)
                follows, precedes = _is_inside_a_word(text, start), _is_inside_a_word(text, end) and not is_plural
                senses = [
                    sense
                    for form, sense in entries
                    if (form.may_follow_letters or not follows) and (form.may_precede_letters or not precedes)
                ]
                if senses:
                    return end, senses
        return start + 1, []


def _is_inside_a_word(text: str, at: int) -> bool:
    return 0 < at < len(text) and all(_SPACED_LETTER.match(letter) for letter in text[at - 1 : at + 1])
