"""Finds the bores in a designation, by the forms that are listed under `bores`: `{codes}{diameter}×{length}`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from shaftwise.knowledge.model import PLACEHOLDER
from shaftwise.spelling import in_capitals

NUMBER = r"\d+(?:\.\d+)?"
_PLACEHOLDERS = {"codes": r"[A-Z][A-Z\d ]*?|", "diameter": NUMBER, "length": NUMBER}


class WrittenBore(NamedTuple):
    """Where the codes end is not settled yet: `J142` may be `J1 42`."""

    codes: str
    diameter: str
    length: float | None


class BoreForms:
    def __init__(self, forms: Iterable[str]) -> None:
        self._patterns = [_pattern_of(form) for form in forms]

    def split(self, text: str) -> tuple[list[WrittenBore], str]:
        """The bores of a text that is in capitals, and what is left of it."""
        bores = []
        left_over = ""
        position = 0
        for found in self._matches(text):
            parts = found.groupdict()
            length = float(parts["length"]) if "length" in parts else None
            bores.append(WrittenBore(parts.get("codes", ""), parts["diameter"], length))
            left_over += text[position : found.start()]
            position = found.end()
        return bores, left_over + text[position:]

    def _matches(self, text: str) -> Iterator[re.Match[str]]:
        """From left to right. Where two forms fit, the one that reads more."""
        position = 0
        while fitting := [found for pattern in self._patterns if (found := pattern.search(text, position))]:
            first = min(fitting, key=lambda found: (found.start(), -found.end()))
            yield first
            position = first.end()


def _pattern_of(form: str) -> re.Pattern[str]:
    pattern = ""
    for index, piece in enumerate(PLACEHOLDER.split(form)):
        is_placeholder = index % 2 == 1
        if is_placeholder:
            pattern += f"(?P<{piece}>{_PLACEHOLDERS[piece]})"
        elif signs := in_capitals(piece).split():
            pattern += r"\s*" + r"\s*".join(map(re.escape, signs)) + r"\s*"
        elif piece:
            pattern += r"\s+" if pattern else ""
    return re.compile(pattern.removeprefix(r"\s*"))
