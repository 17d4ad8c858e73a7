"""What people type, brought to one spelling so that it can be compared."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from shaftwise import limits
from shaftwise.text import simplified

# What is known of a file's decimal mark: settled by its other cells, contradictory, or no evidence at all.
DecimalMark = Literal["point", "comma", "mixed", "unknown"]

DIAMETER_SIGNS = "ΦφØø⌀∅Ффϕ"

_VULGAR_FRACTION = re.compile(r"(?<=\d)(?=[¼½¾⅛⅜⅝⅞])")
_RAISED_DIGIT = re.compile(r"\d[⁰¹²³⁴⁵⁶⁷⁸⁹]")


def plain(typed: str) -> str:
    """Full-width and typographic characters as ASCII, without invisible ones."""
    if typed.isascii():
        return typed.strip()
    typed = _RAISED_DIGIT.sub(lambda found: "^".join(found[0]), typed)  # or 10³ would become 103
    typed = _VULGAR_FRACTION.sub(" ", typed).replace("º", "°").replace("″", '"').replace("”", '"')
    typed = unicodedata.normalize("NFKC", typed).replace("⁄", "/")
    return re.sub("[\u200b-\u200f\u2060\ufeff]", "", re.sub("[−–—‐‑]", "-", typed)).strip()


@lru_cache(maxsize=1024)
def _folded(name: str) -> str:
    return re.sub(r"[\W_]+", "", simplified(plain(name)).casefold())


def fold(name: object) -> str:
    """A name without its case, width, spaces or punctuation, for matching."""
    return _folded(str(name)[: limits.TEXT_CHARACTERS])


def in_capitals(designation: str) -> str:
    """A designation with X for every sign of multiplication, and no space round a sign that leads to a digit."""
    text = plain(designation).upper().translate(str.maketrans("×*✕_ΦØ", "XXX   "))
    text = " ".join(text.split())
    return re.sub(r"\s*([-/X])\s*(?=\d)", r"\1", text)


@lru_cache(maxsize=8192)  # each row of a list is set against the code of every series
def key_of(name: str) -> str:
    """The name of a size or series, for matching. Spaces and hyphens only matter between two digits."""
    hyphenated = re.sub(r"[\s-]+", "-", in_capitals(name))
    return re.sub(r"(?<!\d)-|-(?!\d)", "", hyphenated)


def one_of(words: Iterable[str]) -> str:
    """A regular expression for any of these words, which tries the longest first."""
    longest_first = sorted(words, key=lambda word: (-len(word), word))
    return "|".join(map(re.escape, longest_first)) or "(?!)"
