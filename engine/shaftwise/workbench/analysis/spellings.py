"""The known word that an unknown one was most likely meant to be."""

from __future__ import annotations

import re
from collections.abc import Iterable

_SURE, _LIKELY = 80, 60  # likeness, in per cent


def nearest(word: str, known: Iterable[str], loosely: bool = False) -> str | None:
    """Loosely, `centrifugal_pump` is near `pump`, and `TL6` near `TL`."""
    from rapidfuzz import fuzz, process

    options = sorted(filter(None, known))
    if loosely:
        pieces = re.findall(r"[a-z]+|\d+", word.casefold())
        if inside := [option for option in options if option.casefold() in pieces]:
            return inside[0]
    best = process.extractOne(
        word, options, scorer=fuzz.ratio, processor=_plain, score_cutoff=_LIKELY if loosely else _SURE
    )
    return best[0] if best else None


def _plain(word: str) -> str:
    return re.sub(r"[\W_]", "", word.casefold())
