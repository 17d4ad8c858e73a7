"""A rule that can never fire."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.inference.plan import Plan
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import SIZED_BY_PACK, Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.duty_search import find_duty, series_for, trees_of

_FIRE_WHEN_TEST_HOLDS = ("rule_out", "only_when", "warn", "refuse", "finding")


def dead_rule(plan: Plan, rule: Rule) -> Problem | None:
    why = _why_dead(plan, rule)
    text = Text("{id} can never fire: {why}", "{id} 永远不会触发：{why}")
    return Problem(rule.origin, text.fill(id=rule.id, why=why), advisory=True) if why else None


def _why_dead(plan: Plan, rule: Rule) -> Text | None:
    series = series_for(plan, rule)
    conditions = trees_of(rule.when, rule.test if rule.kind in _FIRE_WHEN_TEST_HOLDS else None)
    if rule.applies and SIZED_BY_PACK in rule.applies.names:  # it waits for a pack
        return None
    if not series:
        return Text("no series matches its `for`", "没有任何系列符合其 `for`")
    if conditions and rule.kind != "plausible" and not find_duty(plan, conditions, series):
        return Text("no duty meets its conditions", "没有任何工况能满足其条件")
    return None


def dead_rules(subject: Subject) -> Iterator[Suspicion]:
    """Those of the packs. What such a rule was meant for is not known, so it may bear on any series that it is for."""
    for rule in subject.rules if subject.component.series else ():
        if why := _why_dead(subject.plan, rule):
            conditions = [rule.when] if series_for(subject.plan, rule) else [rule.applies]
            bearing = subject.bearing(rule, dict.fromkeys(trees_of(*conditions), IN_DOUBT))
            text = Text("it can never fire: {why}.", "它永远不会触发：{why}。")
            yield subject.doubt(rule, "never_fires", text.fill(why=why), bearing)
