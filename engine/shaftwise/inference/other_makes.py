"""Patterns whose makes share dimensions and not ratings: whose rows may judge a part, and which only fit in its place."""

from __future__ import annotations

from shaftwise.inference.size_names import Match
from shaftwise.spelling import fold
from shaftwise.text import SPACE, Text, join


def made_by_all(matches: list[Match], makers: list[str]) -> list[Match]:
    """A name that points to two makers does not say whose rating holds, so neither's does."""
    named = set(map(fold, makers))
    return [match for match in matches if named <= set(map(fold, match.series.maker_names))]


def with_held_makes(why_not_rated: Text, same_size: list[Match]) -> Text:
    if not same_size:
        return why_not_rated
    text = Text(
        "These held parts are of the same pattern and size, each with a rating of its own: {parts}.",
        "已收录的同型式、同规格产品有 {parts}，其额定值各自独立。",
    )
    parts = join(f"{size.name} ({series.maker})" for series, size in same_size)
    return join([why_not_rated, text.fill(parts=parts)], SPACE)
