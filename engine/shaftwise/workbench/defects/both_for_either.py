"""A title that says "or", over conditions of the duty that are joined by `and`."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.expressions.nodes import AllOf, AnyOf, Node, names_of
from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.analysis.titles import has_word
from shaftwise.workbench.analysis.trees import nodes_of

_BOTH = Text(
    "its title says 'or', but it applies only where all its conditions hold at once. Was `or` meant in place of `and`?",
    "标题写的是“或”，规则却只在各条件同时成立时才适用。是否应把 `and` 写成 `or`？",
)


def both_for_either(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        condition = rule.test if rule.kind == "rule_out" else rule.when if rule.kind == "check" else None
        if condition is None or not isinstance(condition.tree, AllOf) or not has_word(rule.title, guide().either):
            continue
        names = {name.removeprefix("stated.") for name in names_of(condition.tree)}
        is_of_the_duty = len(names) > 1 and names <= subject.component.inputs.keys()
        if is_of_the_duty and not any(isinstance(node, AnyOf) for node in nodes_of(rule)):
            meant: dict[Node, Node] = {condition.tree: AnyOf(condition.tree.parts)}
            yield subject.doubt(rule, "both", _BOTH, subject.bearing(rule, meant))
