"""A title that gives one figure or unit, over a rule that holds another."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite

from shaftwise.expressions.nodes import Compare, Node
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Band, Rule
from shaftwise.text import Text, figure, join, with_unit
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.titles import Figure, figures_in, written_figures
from shaftwise.workbench.analysis.trees import expressions_of, nodes_of, threshold_of


def titles_of_another_figure(subject: Subject) -> Iterator[Suspicion]:
    text = Text(
        "its title says {said}, but the rule has {written}. Mend the figure or its unit, or else the title.",
        "标题写的是 {said}，规则中却是 {written}。请更正数值或单位，或修改标题。",
    )
    for rule in subject.rules:
        said = figures_in(rule.title, subject.knowledge.units)
        written = (
            [each for source in subject.with_own_values(rule) for each in _written(subject, source)] if said else []
        )
        lacking = [each for each in said if not any(map(each.is_same_as, written))]
        untold = [each for each in written if each.number and not any(map(each.is_same_as, said))]
        rivals = [(one, other) for one in lacking for other in untold if _may_stand_for(one, other)]
        if rivals and len(written) <= guide().most_figures_in_a_title:
            meant: dict[Node, Node] = {
                node: IN_DOUBT for node in nodes_of(rule) if isinstance(node, Compare) and threshold_of(node)
            }
            filled = text.fill(
                said=_shown(rivals[0][0]), written=join(dict.fromkeys(_shown(each) for _, each in rivals))
            )
            yield subject.doubt(rule, "other_figure", filled, subject.bearing(rule, meant))


def _written(subject: Subject, rule: Rule) -> Iterator[Figure]:
    declared = subject.component.names.get(rule.name) if rule.kind == "value" else None
    for expr in expressions_of(rule):
        if declared and declared.unit and isinstance(expr.constant, float):
            yield Figure(expr.constant, declared.unit, declared.type.unit)
        else:
            yield from written_figures(expr.source, subject.knowledge.units)
    for outcome in rule.outcome.walk() if rule.outcome else ():
        for band, _ in outcome.branches:
            if isinstance(band, Band) and outcome.expr and isfinite(band.high):
                unit = outcome.expr.type.unit
                yield Figure(band.high, unit.label, unit if unit.dimension else None)


def _may_stand_for(said: Figure, written: Figure) -> bool:
    one, other = (each.unit if each.unit and each.unit.dimension else None for each in (said, written))
    return one.fits(other) if one and other else not one and (not other or not said.spelling)


def _shown(each: Figure) -> str:
    return with_unit(figure(each.number, 8), each.spelling)
