"""What the name of a part that is not in the catalogue still tells: `YPZ2-I-500/80` is a brake, and so is `BX40 drum brake`."""

from __future__ import annotations

import re

from shaftwise.knowledge.model import Component, Knowledge, Series
from shaftwise.spelling import fold, key_of
from shaftwise.text import simplified

_SHORTEST_CODE = 3  # a shorter one may well begin another maker's name for something else


def component_named(knowledge: Knowledge, typed: str) -> str:
    """The component whose name ends the text. A `coupling with brake` names two, and so tells nothing."""
    text = fold(simplified(typed))
    words = [(word, each.name) for each in knowledge.components.values() for word in _words_for(each)]
    endings = [(word, name) for word, name in words if text.endswith(word)]
    if not endings:
        return ""
    ending, named = max(endings, key=lambda found: len(found[0]))
    before = text.removesuffix(ending)
    return "" if any(word in before for word, name in words if name != named) else named


def series_begun_with(knowledge: Knowledge, typed: str) -> list[Series]:
    """The series whose code begins the text, and is followed by a size."""
    key = key_of(typed)
    every_series = (series for each in knowledge.components.values() for series in each.series.values())
    return [series for series in every_series if _begins(key, key_of(series.code))]


def _words_for(component: Component) -> list[str]:
    return [fold(word) for word in (*component.title, *component.aliases)]


def _begins(key: str, code: str) -> bool:
    goes_on = r"\D" if code[-1:].isdigit() else r"\d"
    return len(code) >= _SHORTEST_CODE and bool(re.match(re.escape(code) + goes_on, key))
