"""Rounds away binary noise, so that 1.2 x 6000 meets a limit of 7200 and units never tip a boundary."""

from __future__ import annotations

from functools import lru_cache
from math import isfinite


@lru_cache(maxsize=8192)  # every series works out much the same figures
def rounded(number: float) -> float:
    """To twelve figures."""
    if not isfinite(number):
        raise OverflowError
    return float(f"{number:.12g}") + 0.0  # never -0.0
