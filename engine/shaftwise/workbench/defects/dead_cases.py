"""A case that can never fire, because those before it leave it no duty."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.expressions.nodes import Node, Not
from shaftwise.inference.plan import Plan
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Outcome, Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.defects.dead_rules import dead_rule
from shaftwise.workbench.duty_search import find_duty, series_for, trees_of

_MOST_CASES = 30


def dead_cases(plan: Plan, rule: Rule) -> Iterator[Problem]:
    for outcome in rule.outcome.walk() if rule.outcome else ():
        if outcome.kind == "cases":
            yield from _dead_among(plan, rule, outcome)


def _dead_among(plan: Plan, rule: Rule, cases: Outcome) -> Iterator[Problem]:
    series = series_for(plan, rule)
    none_earlier: list[Node] = []
    for condition, branch in cases.branches[:_MOST_CASES] if series else ():
        # A case for a trait that no series has yet is there for packs.
        reads_a_trait = condition and any(name.startswith("series.") for name in condition.names)
        if not reads_a_trait and not find_duty(plan, trees_of(rule.when, condition) + none_earlier, series):
            text = Text(
                "{id}: this case can never fire; the cases before it cover it",
                "{id}：此分支永远不会触发，已被前面的分支覆盖",
            )
            yield Problem(rule.origin.at(branch.line), text.fill(id=rule.id), advisory=True)
        none_earlier += [] if reads_a_trait else map(Not, trees_of(condition))


def shadowed_cases(subject: Subject) -> Iterator[Suspicion]:
    """Those of the packs, where a mild case often stands before the harsh one that it swallows."""
    text = Text(
        "this case can never fire; the cases before it cover it. Put the narrowest case first.",
        "此分支永远不会触发，已被前面的分支覆盖。请把范围最窄的分支放在最前。",
    )
    for rule in subject.rules if subject.component.series else ():
        for problem in dead_cases(subject.plan, rule) if not dead_rule(subject.plan, rule) else ():
            yield subject.doubt(rule, "never_fires", text)._replace(origin=problem.origin)
