"""Ranks parts by a pack's stock and prices. It is only ever given parts that pass, so it can make none pass."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import groupby
from math import inf

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.series_run import SeriesRun
from shaftwise.knowledge.amendments import Criterion
from shaftwise.knowledge.model import Component, Knowledge

Rank = Callable[[list[Candidate]], list[Candidate]]


def is_at_hand(candidate: Candidate) -> bool:
    return bool(candidate.size.stock and candidate.size.stock.is_at_hand)


def price_of(candidate: Candidate) -> float:
    stock = candidate.size.stock
    return inf if stock is None or stock.price is None else stock.price


def listed_series(knowledge: Knowledge, component: Component) -> frozenset[str]:
    """Those in which a pack may give a reason to take a heavier size."""
    if ("listed", component) not in knowledge.derived:
        knowledge.derived["listed", component] = frozenset(
            code
            for each in knowledge.amendments
            if each.kind in ("stock", "preference") and each.sizes and component.name in each.components
            for code in each.series
        )
    listed: frozenset[str] = knowledge.derived["listed", component]
    return listed


def passing_sizes(run: SeriesRun) -> list[Candidate]:
    return [candidate for candidate in run.survivors() if candidate.verdict == "pass"]


def best_of_series(passing: list[Candidate], criteria: Sequence[Criterion]) -> Candidate:
    """Of the sizes that pass, lightest first. A price displaces only a higher one, never a size that has none."""
    lightest, reason = passing[0], None
    for criterion in dict.fromkeys((*criteria, "suitability")):
        cost = _COSTS[criterion]
        least = min(map(cost, passing))
        if cost(passing[0]) < inf:
            reason = reason or (criterion if cost(passing[0]) > least else None)
            passing = [candidate for candidate in passing if cost(candidate) == least]
    if reason:
        passing[0].displaced = lightest, reason
    return passing[0]


def _points_by_policy(candidate: Candidate) -> float:
    return sum(each.rule.points for each in candidate.preferences if each.rule and each.rule.amendment)


_COSTS: dict[Criterion, Callable[[Candidate], float]] = {
    "stock": lambda candidate: not is_at_hand(candidate),
    "suitability": lambda candidate: -_points_by_policy(candidate),
    "price": price_of,
}


def ranked_by(criteria: Sequence[Criterion], picks: list[Candidate], usual: Rank) -> list[Candidate]:
    """Each criterion orders those that the ones before leave level. What is level at the end is ranked as usual."""
    if not criteria or len(picks) < 2:
        return usual(picks)
    if criteria[0] == "suitability":
        levels = groupby(usual(picks), lambda candidate: candidate.points)
    else:
        levels = groupby(sorted(picks, key=_COSTS[criteria[0]]), _COSTS[criteria[0]])
    return [pick for _, level in levels for pick in ranked_by(criteria[1:], list(level), usual)]
