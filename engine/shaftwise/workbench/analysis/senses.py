"""Which names are loads and which are capacities. It is learnt from the bundled rules, so that no list is kept."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import pairwise

from shaftwise.expressions.nodes import Node, Not
from shaftwise.knowledge.model import Component, Rule
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.slopes import by_name, merged, slopes, turned
from shaftwise.workbench.analysis.trees import constant_of, formulas_of

LOAD, CAPACITY = 1, -1  # a part is worse off as a load rises, and better off as a capacity does


def is_handwritten(rule: Rule) -> bool:
    """By the author of a pack. The rules that a line of amendment becomes are the engine's own work."""
    return bool(rule.origin.pack) and rule.amendment is None


def objection_of(rule: Rule) -> Node | None:
    """The condition under which a rule holds a part back, or warns of it."""
    if rule.referral:
        return rule.when.tree if rule.when else None
    if rule.test and rule.kind == "check":
        return Not(rule.test.tree)
    return rule.test.tree if rule.test and rule.kind in ("rule_out", "warn") else None


def senses(component: Component) -> dict[str, int]:
    """A name that the rules limit from both sides, such as a shaft's diameter, has none."""
    own_values = {rule.name for rule in component.rules if rule.kind == "value" and is_handwritten(rule)}
    direct: defaultdict[str, Counter[int]] = defaultdict(Counter)
    for rule in component.rules:
        objection = objection_of(rule) if rule.kind != "warn" and not (rule.referral or rule.amendment) else None
        for name, slope in by_name(slopes(objection)).items() if objection else ():
            if not is_handwritten(rule) or name in own_values:
                direct[name][slope] += 1
    # A value stands after those that it reads, so going backwards meets every reader first.
    handed_on: defaultdict[str, Counter[int]] = defaultdict(Counter)
    for rule in reversed(component.rules):
        sense = _agreed(_decisive(direct.get(rule.name)) or handed_on.get(rule.name)) if rule.kind == "value" else 0
        for name, slope in _value_slopes(rule).items() if sense else ():
            if not is_handwritten(rule) or name in own_values:
                handed_on[name][slope * sense] += 1
    found = {name: _agreed(_decisive(direct.get(name)) or handed_on.get(name)) for name in handed_on | direct}
    for name, stand_in in component.inputs.items():  # as a torque is given instead of a power
        found[name] = found.get(name) or found.get(stand_in.instead_of, 0)
    for name, declared in component.names.items():
        if declared.safe:
            found[name] = LOAD if declared.safe == "higher" else CAPACITY
        elif declared.type.unit.zero is not None:  # heat and cold both harm
            found[name] = 0
    return {name: sense for name, sense in found.items() if sense}


def _decisive(votes: Counter[int] | None) -> Counter[int] | None:
    return votes if votes and (votes[LOAD] or votes[CAPACITY]) else None


def _agreed(votes: Counter[int] | None) -> int:
    cast = votes[LOAD] + votes[CAPACITY] if votes else 0
    return next((sense for sense in (LOAD, CAPACITY) if votes and cast and votes[sense] >= guide().majority * cast), 0)


def _value_slopes(rule: Rule) -> dict[str, int]:
    found = [slopes(formula.tree) for formula in formulas_of(rule)]
    for outcome in rule.outcome.walk() if rule.outcome else ():
        if outcome.kind == "bands" and outcome.expr:
            figures = [each for _, branch in outcome.branches if (each := constant_of(branch)) is not None]
            steps = {1 if after > before else -1 for before, after in pairwise(figures) if after != before}
            found += [turned(slopes(outcome.expr.tree), steps.pop())] if len(steps) == 1 else []
    return by_name(merged(*found))
