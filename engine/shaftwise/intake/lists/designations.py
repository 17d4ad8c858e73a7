"""Whether a cell is a known designation, and where such designations stand in a longer text."""

from __future__ import annotations

import re
from functools import lru_cache

from shaftwise import limits
from shaftwise.inference.pattern_names import pattern_names, read_any_part
from shaftwise.inference.size_names import sizes_by_name
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import key_of

Span = tuple[int, int]
_WORD = re.compile(r"[A-Za-z\d]+(?:[-./×*](?=\d)[A-Za-z\d]+|-[A-Za-z\d]+)*")
_LIKE_A_TAG = re.compile(r"[A-Z][- ]?\d+[A-Z]?|[A-Z]{2}-\d{2,}[A-Z]?", re.IGNORECASE)
_MOST_WORDS_IN_A_NAME = 3
_LONGEST_NAME = 32
_LONGEST_TEXT = 1000


class Designations:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._names = set(filter(_is_a_code, {*sizes_by_name(knowledge), *pattern_names(knowledge)}))
        self.is_known = lru_cache(maxsize=4096)(self._is_known)
        self.is_understood = lru_cache(maxsize=4096)(self._is_understood)
        self.spans_in = lru_cache(maxsize=4096)(self._spans_in)

    def _is_known(self, text: str) -> bool:
        part = read_any_part(self._knowledge, text) if _is_a_code(text) else None
        if part and part.is_a_guess:
            return bool(part.matches) and not any(is_like_a_tag(word) for word in text.split()[-1:])  # `Fan F100`
        return bool(part and part.matches)

    def is_mentioned(self, text: str) -> bool:
        """By a name that could not as well be a machine's tag."""
        return any(not is_like_a_tag(text[start:end]) for start, end in self.spans_in(text))

    def _is_understood(self, text: str) -> bool:
        """With every word round it."""
        if len(text) > limits.TYPED_CHARACTERS or not _is_a_code(text):
            return False
        part = read_any_part(self._knowledge, text)
        return bool(part.matches) and not part.unread

    def _spans_in(self, text: str) -> tuple[Span, ...]:
        words = [word.span() for word in _WORD.finditer(text[:_LONGEST_TEXT])]
        spans: list[Span] = []
        for index, (start, _) in enumerate(words):
            if spans and start < spans[-1][1]:
                continue
            for last_start, end in reversed(words[index : index + _MOST_WORDS_IN_A_NAME]):
                if self._begins_with_a_name(text[start:end], len(key_of(text[start:last_start]))):
                    spans.append((start, end))
                    break
        return tuple(spans)

    def _begins_with_a_name(self, text: str, longer_than: int) -> bool:
        """The name must reach into the last word. Marks may follow it there, as in `HRC 180B`."""
        key = key_of(text)
        ends = range(longer_than + 1, min(len(key), _LONGEST_NAME) + 1)
        may_be = any(key[:end] in self._names and not key[end : end + 1].isdigit() for end in ends)
        return may_be and (key in self._names or self.is_understood(text))


def is_like_a_tag(name: str) -> bool:
    """F-100 is a tyre coupling, and also many a plant's fan."""
    return bool(_LIKE_A_TAG.fullmatch(name))


def _is_a_code(text: str) -> bool:
    return bool(re.search(r"[^\W\d]", text) and re.search(r"\d", text))


def designations_of(knowledge: Knowledge) -> Designations:
    if Designations not in knowledge.derived:
        knowledge.derived[Designations] = Designations(knowledge)
    designations: Designations = knowledge.derived[Designations]
    return designations
