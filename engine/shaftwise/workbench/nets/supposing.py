"""A part that passed, judged again with some figures supposed to be others."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping

from shaftwise.explain.wording import failure
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import judged
from shaftwise.inference.compiled_rule import applicable
from shaftwise.inference.scope import Scope, new_scope
from shaftwise.knowledge.model import AUDITED, Row
from shaftwise.text import Text

Figures = Mapping[str, Value]


def supposing(candidate: Candidate, figures: Figures, size: Row | None = None) -> Scope:
    """All else is worked out anew, and nothing is shared with the real scopes."""
    consultation, plan = candidate.consultation, candidate.run.plan
    stated = consultation.stated | {name: figures[name] for name in consultation.stated if name in figures}
    values = {**consultation.plan.blank, **stated, AUDITED: bool(consultation.duty.part)}
    values |= {f"stated.{name}": True for name in stated if name not in consultation.assumed}
    for name, key in stated.items():
        if vocabulary := candidate.component.inputs[name].vocabulary:
            values |= consultation.knowledge.vocabularies[vocabulary].terms[str(key)].cells
    values |= {**candidate.series.traits, **(size or candidate.size).cells, **figures}
    return new_scope(values, ChainMap(plan.size_resolvers, plan.resolvers, consultation.plan.resolvers))


def held_back(candidate: Candidate, figures: Figures, *, only_failing: bool = False) -> Text | None:
    """Why it would not pass with these figures. None if it still would."""
    if not figures:
        return None
    scope, plan, consultation = supposing(candidate, figures), candidate.run.plan, candidate.consultation
    made = [each for group in plan.check_groups for each in applicable(scope, group.compiled_rules)]
    doubt = None
    for compiled in (*made, *plan.of_kind("rule_out")):
        rule = compiled.rule
        truth = None if rule.about and consultation.given.isdisjoint(rule.about) else compiled.truth(scope)
        if truth is False:
            check = judged(rule, scope, truth, concerned=True)
            if rule.comparison:
                check.measure(scope, rule.comparison)
            return failure(candidate, check)
        if truth is not None and truth is not True and consultation.concerns(rule):
            doubt = Text("it would be undetermined", "将无法判定")
    return None if only_failing else doubt


def with_floor(candidate: Candidate, floor: float) -> Figures:
    factors = [each for each in candidate.component.factors if not each.when]
    raised: dict[str, Value] = {}
    for factor in factors:
        if not factor.per and isinstance(own := candidate.scope[factor.value], float) and own < floor:
            raised[factor.value] = floor
    scope = supposing(candidate, raised)
    for factor in (each for each in factors if each.per in candidate.component.names):
        load, running = scope[factor.value], scope[factor.per]
        if isinstance(load, float) and isinstance(running, float) and load < floor * running:
            raised[factor.value] = floor * running
    return raised


def with_multiplier(candidate: Candidate, times: float) -> Figures:
    names = [each.value for each in candidate.component.factors if each.multiplied and not each.when]
    return {name: own * times for name in names if isinstance(own := candidate.scope[name], float)}
