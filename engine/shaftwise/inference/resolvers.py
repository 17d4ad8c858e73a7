"""Compiles value rules to functions that find a value and say which rule and table row gave it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Unknown, unknown, unknown_from
from shaftwise.expressions.values import Closure, Value, Values
from shaftwise.inference.scope import Found, Resolver, fill, shown
from shaftwise.knowledge.model import PLACEHOLDER, Outcome, Rule
from shaftwise.text import Text, join

Condition = Callable[[Expr], Closure]


def constant(value: Value) -> Resolver:
    found = value, None, None
    return lambda values: found


def value_resolver(name: str, rules: Sequence[Rule], condition: Condition) -> Resolver:
    """Order never decides between rules: two that hold and disagree leave the value unknown."""
    tiers = [
        [
            (rule, condition(rule.when) if rule.when else None, _outcome(rule, rule.outcome, condition))
            for rule in tier
            if rule.outcome
        ]
        for tier in ([rule for rule in rules if not rule.fallback], [rule for rule in rules if rule.fallback])
        if tier
    ]
    if tiers and len(tiers[0]) == 1 and tiers[0][0][1] is None:
        return tiers[0][0][2]
    nothing = unknown("absent", name), None, None

    def resolve(values: Values) -> Found:
        for tier in tiers:
            found: Found | None = None
            for rule, when, run in tier:
                holds = when(values) if when else True
                if isinstance(holds, Unknown):
                    return unknown_from(holds), rule, None
                if holds:
                    other = run(values)
                    if found and found[1] and found[0] != other[0]:
                        return unknown("conflict", name, join([found[1].path, rule.path])), rule, None
                    found = found or other
            if found:
                return found
        return nothing

    return resolve


def _outcome(rule: Rule, outcome: Outcome, condition: Condition) -> Resolver:
    if outcome.text is not None:
        return _worded(rule, outcome, outcome.text)
    branches = [(key, _outcome(rule, branch, condition)) for key, branch in outcome.branches]
    if outcome.expr is None:
        return _cases(rule, outcome, [(condition(key) if key else None, run) for key, run in branches])
    calculate = outcome.expr.run
    if outcome.kind == "formula" and outcome.expr.constant is not None:
        found = outcome.expr.constant, rule, outcome
        return lambda values: found
    if outcome.kind == "formula":
        return lambda values: (calculate(values), rule, outcome)
    table, by = dict(branches), outcome.expr.source

    @lru_cache(maxsize=256)
    def in_band(key: float) -> Resolver | None:
        return next((run for band, run in branches if band.holds(key)), None)

    def look_up(values: Values) -> Found:
        key = calculate(values)
        if isinstance(key, Unknown):
            return unknown_from(key), rule, outcome
        if outcome.kind == "table":
            run = table.get(key) or table.get(None)
        else:
            run = in_band(key)
        if run:
            return run(values)
        detail = Text("its table has no row for {by} = {key}", "其表中没有 {by} = {key} 的一行").fill(
            by=by, key=shown(key)
        )
        return unknown("outside", rule.name, detail), rule, outcome

    return look_up


def _cases(rule: Rule, outcome: Outcome, cases: list[tuple[Closure | None, Resolver]]) -> Resolver:
    no_case = unknown("outside", rule.name, Text("none of its cases applies", "各分支均不适用"))

    def choose(values: Values) -> Found:
        for when, run in cases:
            holds = when(values) if when else True
            if holds is False:
                continue
            return (unknown_from(holds), rule, outcome) if isinstance(holds, Unknown) else run(values)
        return no_case, rule, outcome

    return choose


def _worded(rule: Rule, outcome: Outcome, template: Text) -> Resolver:
    names = PLACEHOLDER.findall(template.en + template.zh)

    def refer(values: Values) -> Found:
        return unknown("refer", rule.name, fill(template, values), *outcome.bounds), rule, outcome

    def write(values: Values) -> Found:
        parts = [values[name] for name in names]
        if any(isinstance(part, Unknown) for part in parts):
            return unknown_from(*parts), rule, outcome
        # Texts that quote each other could otherwise double in length at every step.
        en, zh = (" ".join(words[:1000].split()) for words in fill(template, values))
        return en if en == zh else Text(en, zh), rule, outcome

    return refer if outcome.kind == "refer" else write
