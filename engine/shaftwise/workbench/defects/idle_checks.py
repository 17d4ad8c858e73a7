"""A check that can never fail a part."""

from __future__ import annotations

import math
from collections.abc import Iterator

from shaftwise.expressions.nodes import Not
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.products import usage_of
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.duty_search import find_duty, series_for, trees_of


def idle_checks(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        if rule.kind == "check" and not rule.referral and (why := _why_idle(subject, rule)):
            text = Text("it can never fail a part: {why}.", "它永远不会判定零件不合格：{why}。")
            yield subject.doubt(rule, "never_fails", text.fill(why=why))


def _why_idle(subject: Subject, rule: Rule) -> Text | None:
    if rule.test is None:
        return None
    usage = usage_of(rule.test.tree)
    if usage and not usage.powers and usage.coefficient <= 1 and rule.test.names:
        return Text("both sides are the same figure", "两侧是同一个量")
    if usage and math.isclose(usage.coefficient, 1) and _repeats_the_essential(subject, rule, usage.powers):
        return Text(
            "it has no factor, so the bundled check is always as strict", "其中没有系数，内置校核总是至少同样严格"
        )
    series, when = series_for(subject.plan, rule), trees_of(rule.when)
    if find_duty(subject.plan, when, series) and not find_duty(subject.plan, [*when, Not(rule.test.tree)], series):
        return Text("every duty meets it", "任何工况都满足它")
    return None


def _repeats_the_essential(subject: Subject, rule: Rule, powers: dict[str, int]) -> bool:
    """A series of its own may well be rated with no factor, so only a rule for every series is doubted."""
    if rule.applies or rule.overrides or sorted(powers.values()) != [-1, 1]:
        return False
    capacity, load = sorted(powers, key=lambda name: powers[name])
    return any(
        each.comparison.high and each.comparison.high.names == (capacity,) and load in subject.steady_loads(each)
        for each in subject.component.rules
        if each.name in subject.component.essential and each.comparison and not each.origin.pack and not each.applies
    )
