"""The circumstances in which a change takes effect, and the inputs along which its limits lie."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite

from shaftwise.expressions.nodes import Name
from shaftwise.inference.plan import Plan, plan_for
from shaftwise.knowledge.model import Band, Component, Rule, Series
from shaftwise.workbench.analysis.senses import is_handwritten
from shaftwise.workbench.analysis.trees import curves_of, nodes_of, threshold_of, words_of
from shaftwise.workbench.duty_search import Unstated, find_duty, trees_of
from shaftwise.workbench.review.change import Change, Sides
from shaftwise.workbench.review.seeds import Duty, Seeds

_MOST_READERS = 3


class Situations:
    def __init__(self, sides: Sides, change: Change, component: Component, seeds: Seeds) -> None:
        self._sides, self._change, self._component, self._seeds = sides, change, component, seeds
        self._plans = [
            plan_for(each, each.components[component.name]) for each in sides if component.name in each.components
        ]
        own = change.rules.get(component.name, []) if not change.lines else []
        self._rules = list(dict.fromkeys(each for rule in own for each in self._related(rule)))

    def _plan_of(self, rule: Rule) -> Plan:
        return next((plan for plan in reversed(self._plans) if rule in plan.component.rules), self._plans[-1])

    def _related(self, rule: Rule) -> Iterator[Rule]:
        """The rule, the packs' rules that read it, and the packs' values that it reads."""
        plan = self._plan_of(rule)
        yield rule
        if rule.kind == "value":
            yield from [each for each in plan.component.rules if rule.name in each.reads and is_handwritten(each)][
                :_MOST_READERS
            ]
        for name in sorted(plan.reach_of(rule.reads, plan.definers)):
            yield from filter(is_handwritten, plan.definers.get(name, ()))

    def settings(self, series: Series) -> list[Duty]:
        """The first meets the change's conditions. Each of the others differs from it in one word or flag."""
        base: Duty = {}
        for rule in reversed(self._rules):
            base |= self._meeting(rule, series)
        variants = [setting for rule in self._rules for setting in self._alternatives(rule)]
        if term := self._change.term:
            base[term.vocabulary] = term.key
        for line in self._change.lines:
            base |= {name: _inside(wanted) for name, wanted in line.inputs.items() if name in self._component.inputs}
            variants += self._of_terms(line.machines)
        if self._change.lines and variants:
            base |= variants[0]
        return list({repr(each): each for each in [base, *(base | variant for variant in variants)]}.values())

    def _meeting(self, rule: Rule, series: Series) -> Duty:
        inputs = self._component.inputs
        setting: Duty = {name: self._seeds.typical(inputs[name]) for name in rule.about[:1] if name in inputs}
        fires = trees_of(rule.when, rule.test if rule.kind in ("rule_out", "only_when") else None)
        found = find_duty(self._plan_of(rule), fires, [series]) if fires else None
        for name, value in found.values.items() if found else ():
            if not isinstance(value, Unstated):
                setting |= next(self._stating(name, value), {})
        return {name: value for name, value in setting.items() if value is not None}

    def _alternatives(self, rule: Rule) -> Iterator[Duty]:
        for node in nodes_of(rule):
            name, words = words_of(node) or ("", ())
            yield from (setting for word in words[:2] for setting in self._stating(name, word))
            if (
                isinstance(node, Name)
                and node.name in self._component.inputs
                and self._component.inputs[node.name].type.kind == "flag"
            ):
                yield {node.name: True}
                yield {node.name: False}
        for outcome in rule.outcome.walk() if rule.outcome else ():
            if outcome.kind == "table" and outcome.expr and outcome.expr.is_name:
                yield from (
                    setting for key, _ in outcome.branches for setting in self._stating(outcome.expr.names[0], key)
                )

    def _stating(self, name: str, value: object) -> Iterator[Duty]:
        """A term's field is stated by naming a term that has it."""
        declared, owner = self._component.inputs.get(name), name.partition(".")[0]
        if declared and value is not None and (not declared.choices or value in declared.choices):
            yield {name: value}
        elif owner != name and (vocabulary := self._sides.after.vocabularies.get(owner)):
            yield from self._of_terms([key for key, term in vocabulary.terms.items() if term.cells.get(name) == value])

    def _of_terms(self, keys: tuple[str, ...] | list[str]) -> Iterator[Duty]:
        """The mildest and the harshest of them, by their first figure."""
        for name, declared in self._component.inputs.items():
            terms = self._sides.after.vocabularies[declared.vocabulary].terms if declared.vocabulary else {}
            figures = {
                key: next((each for each in terms[key].cells.values() if isinstance(each, float)), 0)
                for key in keys
                if key in terms
            }
            ordered = sorted(figures, key=lambda key: figures[key])
            for key in dict.fromkeys(ordered[:1] + ordered[-1:]):
                yield {name: key}

    def axes(self, series: Series, size: str) -> dict[str, list[float]]:
        """The inputs to vary beside the load, each with the figures at which something is known to change."""
        marks: dict[str, list[float]] = {}
        for name, number in self._thresholds():
            marks.setdefault(name, []).append(number)
        direct = [name for rule in self._rules for name in rule.reads]
        for name in [*direct, *self._change.declared.values()]:
            marks.setdefault(name, [])
        fields = [name for name in direct if name.startswith("size.")] + self._changed_fields(series, size)
        for field in dict.fromkeys(fields):
            for name in self._limited_by(field, series):
                marks.setdefault(name, []).extend(self._cells(series, size, field))
        inputs = self._component.inputs
        return {name: found for name, found in marks.items() if name in inputs and inputs[name].type.kind == "number"}

    def _thresholds(self) -> Iterator[tuple[str, float]]:
        bands = [(name, band) for line in self._change.lines for name, band in line.inputs.items()]
        for rule in self._rules:
            yield from filter(None, map(threshold_of, nodes_of(rule)))
            yield from ((by.name, x) for curve, by in curves_of(rule) if isinstance(by, Name) for x, _ in curve.points)
            for outcome in rule.outcome.walk() if rule.outcome else ():
                bands += [
                    (outcome.expr.names[0], key) for key, _ in outcome.branches if outcome.expr and outcome.expr.is_name
                ]
        yield from ((name, end) for name, band in bands if isinstance(band, Band) for end in band[:2] if isfinite(end))

    def _changed_fields(self, series: Series, size: str) -> list[str]:
        parts = self._change.parts
        if parts is None:
            return []
        return list(parts.fields) or [name for row in series.sizes if row.name == size for name in row.cells]

    def _limited_by(self, field: str, series: Series) -> list[str]:
        """The first input of the field's own unit that a check sets against it."""
        plan, names = self._plans[-1], self._component.names
        if field not in names or not names[field].unit:
            return []
        definers = plan.of_series(plan.component.series.get(series.code, series)).definers
        for rule in series.rules:
            if rule.kind == "check" and rule.comparison and rule.comparison.demand.is_name:
                demand = rule.comparison.demand.names[0]
                is_alike = demand in self._component.inputs and names[demand].unit == names[field].unit
                if is_alike and field in plan.reach_of(rule.reads, definers):
                    return [demand]
        return []

    def _cells(self, series: Series, size: str, field: str) -> list[float]:
        versions = filter(None, (plan.component.series.get(series.code) for plan in self._plans))
        cells = (row.cells.get(field) for each in versions for row in each.sizes if row.name == size)
        return [cell for cell in cells if isinstance(cell, float)]


def _inside(wanted: Band | tuple[str, ...] | bool) -> object:
    if not isinstance(wanted, Band):
        return wanted if isinstance(wanted, bool) else wanted[0]
    if isfinite(wanted.low) and isfinite(wanted.high):
        return (wanted.low + wanted.high) / 2
    return (
        wanted.low + max(1, abs(wanted.low) / 10)
        if isfinite(wanted.low)
        else wanted.high - max(1, abs(wanted.high) / 10)
    )
