"""Searches for a duty that meets some conditions. Where there is none, a rule is dead; where there is, two may conflict."""

from __future__ import annotations

from itertools import pairwise
from math import inf
from typing import NamedTuple

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import AllOf, AnyOf, Call, Compare, Constant, Member, Name, Node, Not, names_of
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Curve, Value, Values
from shaftwise.inference.plan import Plan
from shaftwise.knowledge.model import Band, Input, Outcome, Rule, Series

_MOST_STEPS = 3000
_MOST_NAMES = 60
_NOT_CHOSEN = unknown("refer", "")
_ANY_OTHER_TEXT = "\0"
_FLAG_MARK = "#"  # begins the name of a flag that stands for something too hard to search


class Unstated:
    """An input left out: no comparison with it holds."""

    __slots__ = ()

    def _unknown(self, other: object) -> Unknown:
        return _NOT_CHOSEN

    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = _unknown  # type: ignore[assignment]


class _EveryStatedValue(tuple[str, ...]):
    def __contains__(self, value: object) -> bool:
        return not isinstance(value, Unstated)


TrialValue = Value | Unstated


class FoundDuty(NamedTuple):
    values: dict[str, TrialValue]
    is_certain: bool  # else the search gave up, or took values to be unrelated that may be tied together


class _TooHardError(Exception):
    """The search cannot be exhaustive, so it proves nothing."""


def series_for(plan: Plan, rule: Rule) -> list[Series]:
    every_series = plan.component.every_series
    return [series for series in every_series if not rule.applies or rule.applies.run(plan.traits(series)) is True]


def trees_of(*conditions: Expr | None) -> list[Node]:
    return [condition.tree for condition in conditions if condition]


def find_duty(plan: Plan, conditions: list[Node], series: list[Series]) -> FoundDuty | None:
    """None only if it is proved that no duty meets them all, for any of these series."""
    tree = AllOf((Constant(True), *conditions))
    reached = plan.reach_of(names_of(tree), plan.definers)
    trait_names = sorted(name for name in reached if name.startswith("series."))
    all_traits = [{name: traits[name] for name in trait_names} for traits in map(plan.traits, series)]
    distinct_traits = {repr(traits): traits for traits in all_traits}
    try:
        for traits in distinct_traits.values():
            if found := _Search(plan, tree, traits).find():
                return found
    except _TooHardError:
        return FoundDuty({}, is_certain=False)
    return None


class _Search:
    """Backtracking over the few values of each name that its comparisons can tell apart."""

    def __init__(self, plan: Plan, tree: Node, traits: Values) -> None:
        self._component = plan.component
        self._definers = plan.definers
        self._traits = traits
        self._steps = 0
        self._flags: dict[Node, str] = {}
        self._constants: dict[str, set[Value]] = {}  # that each name is compared with
        self._tree = self._simplified(tree)
        self._run = compile_tree(self._tree)

    def find(self) -> FoundDuty | None:
        names = names_of(self._tree)
        if len(names) > _MOST_NAMES:
            raise _TooHardError
        values = self._choose(dict.fromkeys(names, _NOT_CHOSEN), names)
        if values is None:
            return None
        chosen = {name: value for name, value in values.items() if value is not _NOT_CHOSEN and name[0] != _FLAG_MARK}
        # Two values that are both derived may be tied together in ways that the search cannot see.
        are_independent = len(names) < 2 or all(name in self._component.inputs for name in names)
        return FoundDuty(chosen, is_certain=are_independent and not self._flags)

    def _simplified(self, tree: Node) -> Node:
        """Comparisons with constants stay; anything else becomes a flag that may be true or false."""
        match tree:
            case AllOf(parts) | AnyOf(parts):
                return type(tree)(tuple(map(self._simplified, parts)))
            case Not(operand):
                return Not(self._simplified(operand))
            case _ if all(name in self._traits for name in names_of(tree)):
                return Constant(compile_tree(tree)(self._traits))
            case Name(name) if formula := self._only_formula(name):
                self._take_step()
                return self._simplified(formula.tree)
            case Name(name) if not name.startswith("stated."):
                return tree
            case Call("given" | "known", (Name(name),)) if name in self._component.inputs:
                return Member(Name(name), Constant(_EveryStatedValue()))
            case Compare(_, Name(name), Constant(value)) | Compare(_, Constant(value), Name(name)):
                self._constants.setdefault(name, set()).add(value)
                return tree
            case Member(Name(name), Constant(tuple(listed))) if not isinstance(listed, Curve):
                self._constants.setdefault(name, set()).update(listed)
                return tree
        return Name(self._flags.setdefault(tree, f"{_FLAG_MARK}{len(self._flags)}"))

    def _only_formula(self, name: str) -> Expr | None:
        """The formula of a value that has just one, for every series and duty."""
        match self._definers.get(name):
            case [Rule(when=None, applies=None, outcome=Outcome(kind="formula", expr=formula))]:
                return formula
        return None

    def _take_step(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise _TooHardError

    def _choose(self, values: dict[str, TrialValue], open_names: tuple[str, ...]) -> dict[str, TrialValue] | None:
        self._take_step()
        truth = self._run(values)
        if truth is True:
            return values
        if truth is False or not open_names:
            return None
        name = open_names[0]
        for value in self._values_to_try(name):
            found = self._choose(values | {name: value}, open_names[1:])
            if found is not None:
                return found
        return None

    def _values_to_try(self, name: str) -> list[TrialValue]:
        declared = self._component.names.get(name)
        constants = self._constants.get(name, set())
        values: list[TrialValue] = []
        if declared is None or declared.type.kind == "flag":
            values += [True, False]
        elif declared.type.kind == "text":
            compared = {constant for constant in constants if isinstance(constant, str)}
            others = sorted((declared.type.choices or {_ANY_OTHER_TEXT}) - compared)
            values += [*sorted(compared), *others[:1]]
        else:
            thresholds = {constant for constant in constants if isinstance(constant, int | float)}
            values += _numbers_round(thresholds, declared.band if isinstance(declared, Input) else Band())
        if isinstance(declared, Input) and declared.default is None:
            values.append(Unstated())
        return values


def _numbers_round(thresholds: set[float], allowed: Band) -> list[float]:
    """One on each threshold, one between each two, and one beyond each end."""
    ends = {end for end in (allowed.low, allowed.high) if abs(end) < inf}
    marks = sorted(thresholds | ends) or [0.0]
    between = [(low + high) / 2 for low, high in pairwise(marks)]
    return list(filter(allowed.holds, [*marks, *between, marks[0] - 1, marks[-1] + 1]))
