"""Headings of several rows, as the cells that stand above each column."""

from __future__ import annotations

from itertools import pairwise

Levels = tuple[str, ...]  # the cells above a column, from the top


def levels_of(heading_rows: list[list[str]]) -> list[Levels]:
    width = max(map(len, heading_rows), default=0)
    texts = [cells + [""] * (width - len(cells)) for cells in heading_rows]
    for depth, upper in enumerate(texts[:-1]):
        if not any(left and left == right for left, right in pairwise(upper)):
            _spread(upper, texts[:depth], texts[depth + 1 :])
    return [tuple(filter(None, levels)) for levels in zip(*texts, strict=True)]


def _spread(upper: list[str], above: list[list[str]], below: list[list[str]]) -> None:
    """Saved as CSV, a merged heading stands only in its first cell. It reaches as far as there are headings below it."""
    for at in range(1, len(upper)):
        starts_a_group = any(row[at] != row[at - 1] for row in above)
        if not upper[at] and not starts_a_group and below[0][at - 1] and any(row[at] for row in below):
            upper[at] = upper[at - 1]
