"""Two rules that define the same value for the same series and duty."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice

from shaftwise.errors import Problem
from shaftwise.inference.plan import Plan
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Rule, Series
from shaftwise.text import Text, join, same
from shaftwise.workbench.duty_search import FoundDuty, Unstated, find_duty, series_for, trees_of

_MOST_PAIRS = 2000


def conflicting_rules(plan: Plan) -> Iterator[Problem]:
    for rules in plan.definers.values():
        if len(rules) > 1:
            yield from _conflicts_among(plan, rules)


def _conflicts_among(plan: Plan, rules: list[Rule]) -> Iterator[Problem]:
    series = {rule: series_for(plan, rule) for rule in rules}
    rivals = ((first, second) for first, second in combinations(rules, 2) if first.fallback == second.fallback)
    for first, second in islice(rivals, _MOST_PAIRS):
        shared = [each for each in series[first] if each in series[second]]
        if shared and (duty := find_duty(plan, trees_of(first.when, second.when), shared)):
            yield _conflict(first, second, shared[0], duty)


def _conflict(first: Rule, second: Rule, series: Series, duty: FoundDuty) -> Problem:
    values = [
        join([name, Text("unstated", "未给出") if isinstance(value, Unstated) else shown(value)], same(" = "))
        for name, value in duty.values.items()
    ]
    text = Text(
        "{second} {conflicts} with {first} ({origin}): both define {name} for {where}. Narrow one, or mark one `fallback: true`.",
        "{second} 与 {first}（{origin}）{conflicts}：对于 {where}，二者都定义了 {name}。请缩小其一的范围，或将其一标为 `fallback: true`。",
    ).fill(
        second=second.id,
        first=first.id,
        origin=first.origin,
        name=first.name,
        conflicts=Text("conflicts", "冲突") if duty.is_certain else Text("may conflict", "可能冲突"),
        where=join([series.code, *values]),
    )
    return Problem(second.origin, text, advisory=True)
