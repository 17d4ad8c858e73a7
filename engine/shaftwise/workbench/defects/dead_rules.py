"""A rule that can never fire."""

from __future__ import annotations

from shaftwise.errors import Problem
from shaftwise.inference.plan import Plan
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text
from shaftwise.workbench.duty_search import find_duty, series_for, trees_of

_FIRE_WHEN_TEST_HOLDS = ("rule_out", "only_when", "warn", "refuse", "finding")


def dead_rule(plan: Plan, rule: Rule) -> Problem | None:
    series = series_for(plan, rule)
    conditions = trees_of(rule.when, rule.test if rule.kind in _FIRE_WHEN_TEST_HOLDS else None)
    if not series:
        why = Text("no series matches its `for`", "没有任何系列符合其 `for`")
    elif conditions and rule.kind != "plausible" and not find_duty(plan, conditions, series):
        why = Text("no duty meets its conditions", "没有任何工况能满足其条件")
    else:
        return None
    text = Text("{id} can never fire: {why}", "{id} 永远不会触发：{why}")
    return Problem(rule.origin, text.fill(id=rule.id, why=why), advisory=True)
