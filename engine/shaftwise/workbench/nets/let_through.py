"""A pass that rests on a pack's figure which is more favourable than the bundled one."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from shaftwise.explain.wording import quantity
from shaftwise.expressions.unknown import unknown
from shaftwise.inference.amended import of_cell
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.resolvers import value_resolver
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.cache import load
from shaftwise.knowledge.model import Component, Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.senses import is_handwritten
from shaftwise.workbench.nets.nearness import name_of
from shaftwise.workbench.nets.supposing import held_back

_KIND = "let_through"
_RESTS_ON = Text(
    "this pass rests on a figure that is more favourable than the bundled one. {change}. {without}",
    "此合格结论依据的数值比内置值宽松。{change}。{without}",
)
_CHANGE = Text("The {title} is {own}, and would be {bundled}", "{title}为 {own}，内置值为 {bundled}")


def let_through(candidate: Candidate) -> Iterator[Query]:
    yield from _amended_cells(candidate)
    yield from _replaced_values(candidate)
    if candidate.series.overrides and candidate.series.origin.pack:
        yield from _replaced_series(candidate)


@cache
def _bundled() -> dict[str, Component]:
    """Loaded only for a pack that takes a bundled entry away."""
    return load().components


def _said(change: Text, outcome: Text | None) -> Text:
    without = (
        Text("With the bundled one: {outcome}.", "若按内置值：{outcome}。").fill(outcome=outcome)
        if outcome
        else Text("It passes with either, but was a stricter one meant?", "按两者均合格，但原意是否为更严的数值？")
    )
    return _RESTS_ON.fill(change=change, without=without)


def _amended_cells(candidate: Candidate) -> Iterator[Query]:
    for name in candidate.basis if candidate.consultation.knowledge.amendments else ():
        line = of_cell(candidate, name) if "." in name else None
        if line and line.may_weaken and line.cell:
            former = unknown("absent", name) if line.former is None else line.former
            outcome = held_back(candidate, {name: former})
            # A figure with no safe side, such as a length, is more favourable only if the verdict shows it.
            if outcome or (line.former is not None and candidate.component.names[name].safe):
                yield Query(line.origin.pack, name_of(line), _KIND, _said(line.words, outcome))


def _replaced_values(candidate: Candidate) -> Iterator[Query]:
    for name, step in candidate.basis.items():
        rule = step.rule
        if rule and is_handwritten(rule) and (replaced := _rules_replaced_by(candidate, rule)):
            former = value_resolver(name, replaced, lambda condition: condition.run)(candidate.scope)[0]
            # A maker's own method often gives a figure where the general one has none.
            if outcome := held_back(candidate, {rule.name: former}, only_failing=not rule.overrides):
                yield Query(rule.origin.pack, rule.id, _KIND, _said(_change(candidate, name, former), outcome))


def _rules_replaced_by(candidate: Candidate, rule: Rule) -> list[Rule]:
    if rule.overrides and (bundled := _bundled().get(candidate.component.name)):
        return [each for each in bundled.rules if each.kind == "value" and each.id == rule.id]
    return [each for each in candidate.run.plan.definers.get(rule.name, ()) if not each.origin.pack]


def _replaced_series(candidate: Candidate) -> Iterator[Query]:
    component, own = _bundled().get(candidate.component.name), candidate.series
    series = component.series.get(own.code) if component else None
    row = next((each for each in series.sizes if each.name == candidate.size.name), None) if series else None
    for name, former in row.cells.items() if row else ():
        value = candidate.size.cells.get(name)
        if name in candidate.basis and name not in candidate.size.supplied and repr(value) != repr(former):
            safe, outcome = candidate.component.names[name].safe, held_back(candidate, {name: former})
            are_figures = isinstance(value, float) and isinstance(former, float)
            if outcome or (are_figures and safe == ("lower" if value > former else "higher")):
                yield Query(own.origin.pack, own.code, _KIND, _said(_change(candidate, name, former), outcome))


def _change(candidate: Candidate, name: str, former: object) -> Text:
    declared = candidate.component.names[name]
    own, bundled = (quantity(each, declared.unit, 6) for each in (candidate.scope[name], former))
    return _CHANGE.fill(title=declared.title.lowered(), own=own, bundled=bundled)
