"""Which series and examples a change can reach, so that the others need not be run."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import InputError
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Component, Example, Rule, Series
from shaftwise.workbench.review.change import Change, Sides

_DECIDING = ("value", "check", "rule_out", "only_when", "prefer", "refuse", "assume")


def components_of(sides: Sides, change: Change) -> list[Component]:
    """As they are after the change; the default component comes first."""
    every = (sides.before.components | sides.after.components).values()
    if change.parts:
        return [each for each in every if each.name == change.parts.component]
    if change.term:
        return [each for each in every if change.term.vocabulary in each.inputs]
    if change.kind == "stock":
        return [each for each in every if any(row.stock for series in each.series.values() for row in series.sizes)]
    deciding = {name for name, rules in change.rules.items() if any(rule.kind in _DECIDING for rule in rules)}
    return [
        each for each in every if each.name in deciding or (each.name in change.declared and change.action == "changed")
    ]


def series_of(sides: Sides, change: Change, name: str) -> list[Series]:
    """One for each code. Those for which a rule has begun or ceased to hold come first."""
    versions = [knowledge.components[name] for knowledge in sides if name in knowledge.components]
    every = {code: series for each in versions for code, series in each.series.items() if series.sizes}
    if change.parts:
        return [every[change.parts.series]]
    if codes := [code for line in change.lines for code in line.series if code in every]:
        return [every[code] for code in dict.fromkeys(codes)]
    rules = set(change.rules.get(name, ()))
    if not rules:
        return list(every.values())
    holding = [
        {code for code, series in each.series.items() if not rules.isdisjoint(series.rules)} for each in versions
    ]
    own = {
        code
        for each in versions
        for code, series in each.series.items()
        if any(_is_own(rule, rules) for rule in series.rules)
    }
    reached = [code for code in every if code in holding[0] | holding[-1]]
    # A narrow override leaves the bundled rule standing for the other series.
    reached = [code for code in reached if code in own or (code in holding[0]) != (code in holding[-1])] or reached
    return [every[code] for code in reached]


def _is_own(rule: Rule, rules: set[Rule]) -> bool:
    return rule in rules and bool(rule.origin.pack)


class Reach:
    def __init__(self, sides: Sides, changes: list[Change]) -> None:
        self._sides = sides
        self._by_component: dict[str, list[tuple[Change, set[str]]]] = {}
        self._sizes: dict[str, set[str]] = {}
        for change in changes:
            for component in components_of(sides, change):
                sizes = {row.name for series in series_of(sides, change, component.name) for row in series.sizes}
                self._by_component.setdefault(component.name, []).append((change, sizes))
                self._sizes[component.name] = {row.name for each in component.series.values() for row in each.sizes}

    def examples(self) -> Iterator[Example]:
        """The packs' own, and the bundled ones that a change may move."""
        for example in self._sides.after.examples:
            named = example.duty.get("component")
            is_elsewhere = (
                isinstance(named, str) and named in self._sides.after.components and named not in self._by_component
            )
            if example.origin.pack or (self._by_component and not is_elsewhere and self._may_move(example)):
                yield example

    def _may_move(self, example: Example) -> bool:
        try:
            duty = read_duty(self._sides.after, example.duty, "part" in example.duty)
        except InputError:
            return "refused" not in example.expect
        words = {word for reading in duty.readings() for word in reading.values() if isinstance(word, str)}
        for change, sizes in self._by_component.get(duty.component.name, ()):
            is_another_part = duty.part in self._sizes[duty.component.name] and duty.part not in sizes
            machines = [change.term.key] if change.term else [key for line in change.lines for key in line.machines]
            is_another_machine = machines and words.isdisjoint(machines) and (change.term or words)
            if not is_another_part and not is_another_machine and not (change.kind == "stock" and duty.part):
                return True
        return False
