"""Forward chaining for one duty: layer by layer, facts go to the matcher and the rules that fire give the next facts."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown, is_given
from shaftwise.inference.compiled_rule import firing
from shaftwise.inference.duty import Definite, Duty
from shaftwise.inference.plan import Plan, plan_for
from shaftwise.inference.scope import Scope, fill
from shaftwise.inference.shapes import duty_scope
from shaftwise.inference.sharing import once
from shaftwise.knowledge.model import Knowledge, Rule
from shaftwise.text import Text, join

_MOST_TITLES = 4


class Assumed(NamedTuple):
    """An input that a rule gave, such as the power of a named motor."""

    value: Any  # of the type that the input declares
    rule: Rule
    why: Text
    reads: tuple[str, ...]  # the stated inputs and the table figures that it came from


def consult(knowledge: Knowledge, duty: Duty) -> Consultation:
    """The first reading of a duty; it knows the others. A reading that contradicts the rest of the duty is not meant."""
    plan = plan_for(knowledge, duty.component)
    readings: list[Consultation] = []
    refusals: dict[tuple[Definite, ...], InputError] = {}
    for stated in duty.readings():
        try:
            readings += [Consultation(knowledge, duty, stated, assumed) for assumed in _assumptions(plan, stated)]
        except InputError as error:
            refusals[_choices(duty, stated)] = error
    readings = [each for each in readings if _choices(duty, each.stated) not in refusals]
    if not readings:
        raise next(iter(refusals.values()))
    for each in readings if len(readings) > 1 else ():
        each.among = readings
    return readings[0]


def _choices(duty: Duty, stated: Mapping[str, Definite]) -> tuple[Definite, ...]:
    return tuple(stated[name] for name in duty.in_doubt)


def _assumptions(plan: Plan, stated: Mapping[str, Definite]) -> list[dict[str, Assumed]]:
    """Where rules assume two values of one input, such as a low and a high speed, the part must pass at both."""
    sources = plan.assumed_from.intersection(stated)
    assumers = plan.assumers if sources else ()
    rules = [rule for rule in assumers if rule.name not in stated and not sources.isdisjoint(rule.about)]
    if not rules:
        return [{}]
    scope = duty_scope(plan, stated, {}, audited=False)
    found: dict[str, dict[Definite, Assumed]] = {}
    for rule in rules:
        if rule.assumed and (not rule.when or rule.when.run(scope) is True):
            value = rule.assumed.run(scope)
            if not isinstance(value, Unknown):
                steps = scope.trace(scope.reads(rule.assumed.run))
                reads = tuple(name for name, step in steps.items() if not step.rule and is_given(step.value))
                found.setdefault(rule.name, {})[value] = Assumed(value, rule, message(rule, scope), reads)
    return [dict(zip(found, chosen, strict=True)) for chosen in product(*(each.values() for each in found.values()))]


class Consultation:
    """One reading of a duty, with everything concluded that does not depend on the candidate. `consult` makes them."""

    def __init__(
        self, knowledge: Knowledge, duty: Duty, stated: dict[str, Definite], assumed: dict[str, Assumed]
    ) -> None:
        self.knowledge, self.duty, self.component = knowledge, duty, duty.component
        self.plan = plan_for(knowledge, duty.component)
        self.among: list[Consultation] = []  # set where the duty has several readings
        self.assumed = assumed
        supplied = {name: each.value for name, each in assumed.items()}
        self.stated: dict[str, Any] = stated | supplied  # each of the type that its input declares
        inputs = duty.component.inputs
        self.must_check = [name for name, value in stated.items() if value and inputs[name].must_check]
        self.scope = duty_scope(self.plan, stated, supplied, audited=bool(duty.part))
        self.given = once(self.scope, _given, self.plan, frozenset(self.stated))
        for compiled in firing(self.plan.refusals, self.scope):
            key = next((name for name in (*compiled.rule.about, *compiled.rule.reads) if name in self.stated), None)
            raise InputError(
                Text("{key}: {why}", "{key}：{why}").fill(
                    key=key or compiled.rule.id, why=message(compiled.rule, self.scope)
                ),
                key,
                compiled.rule.path,
            )

    @property
    def readings(self) -> list[Consultation]:
        return self.among or [self]

    def values_of(self, name: str) -> list[Any]:
        """The values of an input under all the readings."""
        return list(dict.fromkeys(each.stated[name] for each in self.readings if name in each.stated))

    def title_of(self, name: str, option: str) -> Text:
        """The title of a term or a choice."""
        declared = self.component.inputs[name]
        vocabulary = self.knowledge.vocabularies.get(declared.vocabulary)
        return vocabulary.terms[option].title if vocabulary else declared.choices[option]

    def titles_of(self, name: str, options: list[str]) -> Text:
        """As alternatives, in a line of ordinary length."""
        titles = [self.title_of(name, option) for option in options]
        if len(titles) > _MOST_TITLES + 1:
            titles[_MOST_TITLES:] = [Text("{n} more", "另外 {n} 种").fill(n=len(titles) - _MOST_TITLES)]
        return join(titles, Text(" / ", "／"))

    def concerns(self, rule: Rule) -> bool:
        """Whether the user stated what a check is about, so that it cannot go unmade."""
        return not rule.about or not self.stated.keys().isdisjoint(rule.about)

    def could_state(self, rule: Rule) -> bool:
        """A selection does not list as unchecked what only an audit can state."""
        return bool(self.duty.part) or not all(self.component.inputs[name].audit_only for name in rule.about)


def _given(_: Scope, plan: Plan, stated: frozenset[str]) -> frozenset[str]:
    """A check about `shaft` or `power` is at least tried when `driver_shaft` or `torque` is what was stated."""
    inputs = plan.component.inputs
    related = {other for name in stated for other in (inputs[name].default_from, inputs[name].instead_of)}
    return stated.union(plan.defaults, related)


def message(rule: Rule, scope: Scope) -> Text:
    return fill(rule.title, scope)
