"""A title that says "above 75 kW" or "at least 1.5", over a rule that takes the other side of that figure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.expressions.nodes import Compare, Constant, Node, Not
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text, figure, with_unit
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.senses import objection_of
from shaftwise.workbench.analysis.slopes import FALLS, RISES, slopes
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.titles import Figure, figures_in, has_word
from shaftwise.workbench.analysis.trees import walk

_SIDES = {
    "at_least": Text("at least {figure}", "不小于 {figure}"),
    "at_most": Text("at most {figure}", "不大于 {figure}"),
    "above": Text("above {figure}", "{figure} 以上"),
    "below": Text("below {figure}", "{figure} 以下"),
}
# As the figure rises, "above it" holds less often, and so does "at least it".
_HOLDS = {"at_least": FALLS, "at_most": RISES, "above": FALLS, "below": RISES}


class _Claim(NamedTuple):
    said: Figure
    condition: Node
    is_kept: bool


def titles_of_another_side(subject: Subject) -> Iterator[Suspicion]:
    text = Text(
        "its title says {said}, but its condition takes the other side of that figure. Turn the sign round, or mend the title.",
        "标题写的是“{said}”，条件却取该数值的另一侧。请把不等号反过来，或修改标题。",
    )
    for rule in subject.rules:
        claims = list(_claims(subject, rule))
        broken = [each for each in claims if not any(other.is_kept and other.said == each.said for other in claims)]
        for said, condition, _ in broken[:1]:
            meant: dict[Node, Node] = {
                node: IN_DOUBT for node in walk(condition) if isinstance(node, Compare) and _slope(node, said)
            }
            words = _SIDES[said.side].fill(figure=with_unit(figure(said.number, 8), said.spelling))
            yield subject.doubt(rule, "inverted", text.fill(said=words), subject.bearing(rule, meant))


def is_as_titled(subject: Subject, rule: Rule) -> bool:
    """Whether the title says in so many words that the rule objects where it does."""
    objection = objection_of(rule)
    claims = [each for each in _claims(subject, rule) if objection in (each.condition, Not(each.condition))]
    claims += [each for each in _claims(subject, rule) if objection and each.condition == Not(objection)]
    return bool(claims) and all(each.is_kept for each in claims)


def names_a_side(subject: Subject, rule: Rule) -> bool:
    """Whether the title says on which side of its `when` the rule holds."""
    return rule.when is not None and any(each.condition == rule.when.tree for each in _claims(subject, rule))


def _claims(subject: Subject, rule: Rule) -> Iterator[_Claim]:
    for said in figures_in(rule.title, subject.knowledge.units):
        for condition in _spoken_of(rule, said) if said.side else ():
            if slope := _slope(condition, said):
                yield _Claim(said, condition, slope == _HOLDS[said.side])


def _spoken_of(rule: Rule, said: Figure) -> Iterator[Node]:
    """The conditions that hold on the side that the title names."""
    objection, is_a_limit = objection_of(rule), said.side.startswith("at_")
    says_only = has_word(rule.title, guide().only)
    if rule.when and not rule.referral and not says_only:
        yield rule.when.tree
    if objection and (is_a_limit or says_only):
        yield Not(objection)
    elif objection and (rule.kind == "warn" or has_word(rule.title, guide().bans + guide().denials)):
        yield objection


def _slope(condition: Node, said: Figure) -> int:
    for leaf, slope in slopes(condition).items():
        number = leaf.value if isinstance(leaf, Constant) else None
        if isinstance(number, float) and math.isclose(number, said.readings[0]):
            return slope
    return 0
