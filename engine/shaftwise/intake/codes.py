"""Finds the term that a type code names, such as the motor `Y280S-4` or, by its frame alone, `YE3-160M-4`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from shaftwise.intake.names import NameReading
from shaftwise.knowledge.model import PLACEHOLDER, CodeForm, Vocabulary
from shaftwise.spelling import key_of, plain

_WORD = re.compile(r"[\u3400-\u9fff]+|[^\s,;()/\u3400-\u9fff]+")
_MOST_WORDS = 12


def read_code(vocabulary: Vocabulary, index: Mapping[str, list[str]], typed: str) -> NameReading | None:
    """The longest run of words that is a code. The other words are passed over, and reported."""
    words = _WORD.findall(plain(typed))[:_MOST_WORDS]
    for start, end in _runs(len(words)):
        code = key_of(" ".join(words[start:end]))
        others = (*words[:start], *words[end:])
        # Among other words, a bare number is more likely a power or a speed than a frame.
        if others and not re.search("[A-Z]", code):
            continue
        if _ends_in_a_listed_word(vocabulary, words[end - 1]):
            continue
        keys = index.get(code) or [key for form in vocabulary.forms for key in _read_form(form, code)]
        if keys:
            return NameReading(tuple(dict.fromkeys(keys)), (" ".join(words[start:end]),), others)
    return None


def _ends_in_a_listed_word(vocabulary: Vocabulary, written: str) -> bool:
    """`Y132M2` ends in the length M2, so it must not be taken for the 2-pole `Y132M-2`."""
    listed = (word for form in vocabulary.forms for words in form.words.values() for word in words)
    return any(re.fullmatch(r"[A-Z]\d", word) and re.search(rf"\d{word}$", written.upper()) for word in listed)


def _runs(count: int) -> Iterator[tuple[int, int]]:
    for length in range(count, 0, -1):
        for start in range(count - length + 1):
            yield start, start + length


def _read_form(form: CodeForm, code: str) -> list[str]:
    found = _pattern(form).fullmatch(code)
    return list(form.terms.get(found.groups(), ())) if found else []


@lru_cache(maxsize=64)
def _pattern(form: CodeForm) -> re.Pattern[str]:
    """Built only from escaped words, so that a pack cannot make it slow."""
    pieces = []
    for name in PLACEHOLDER.findall(form.template):
        if name in form.words:
            pieces.append(f"(?:{_any_of([key_of(word) for word in form.words[name]])})")
        else:
            column = form.fields.index(name)
            pieces.append(rf"(?<!\d)({_any_of([figures[column] for figures in form.terms])})(?!\d)")
    fixed = [re.escape(key_of(text)) for text in PLACEHOLDER.split(form.template)[::2]]
    return re.compile(
        "-?".join(filter(None, (each for pair in zip(fixed, [*pieces, ""], strict=True) for each in pair)))
    )


def _any_of(words: list[str]) -> str:
    return "|".join(map(re.escape, sorted(set(words), key=len, reverse=True)))
