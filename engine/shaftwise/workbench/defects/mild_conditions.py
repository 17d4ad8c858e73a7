"""A further check that applies only on the mild side of a limit, so that the harsh duties go free."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import AllOf, Name, Node
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.senses import LOAD
from shaftwise.workbench.analysis.slopes import FALLS, slopes
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.trees import nodes_of, threshold_of
from shaftwise.workbench.defects.titles_of_another_side import names_a_side

MILD_SIDE = Text(
    "it holds on the mild side of its limit on the {title}, and leaves the harsh side free. Is the sign the wrong way round?",
    "它适用于{title}较温和的一侧，较恶劣的一侧反而不受限制。不等号是否写反了？",
)


def mild_conditions(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        is_a_further_check = rule.kind in ("check", "rule_out") and not rule.referral and not rule.overrides
        if is_a_further_check and rule.when and not names_a_side(subject, rule):
            tree = rule.when.tree
            for part in tree.parts if isinstance(tree, AllOf) else (tree,):
                name, _ = threshold_of(part) or ("", 0)
                if name and _is_mild(subject, tree, part, name) and not _is_one_step(subject, rule, part):
                    text = MILD_SIDE.fill(title=subject.title(name))
                    yield subject.doubt(rule, "inverted", text, subject.bearing(rule, {part: IN_DOUBT}))


def _is_mild(subject: Subject, whole: Node, part: Node, name: str) -> bool:
    slope, declared = slopes(whole).get(Name(name)), subject.component.names.get(name)
    if slope and declared and declared.type.unit.zero is not None and declared.default is not None:
        return compile_tree(part)({name: declared.default}) is True
    return slope == FALLS and subject.senses.get(name) == LOAD


def _is_one_step(subject: Subject, rule: Rule, part: Node) -> bool:
    """Another rule takes up the other side of the same figure."""
    others = (each for each in subject.rules if each is not rule and each.when)
    return any(threshold_of(node) == threshold_of(part) and node != part for each in others for node in nodes_of(each))
