"""Finds rules that conflict or can never fire, by searching for a duty that satisfies their conditions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, pairwise
from math import inf
from typing import Any

from shaftwise.errors import Problem
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Call,
    Compare,
    Constant,
    Member,
    Name,
    Node,
    Not,
    names_of,
)
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.inference.plan import Plan, plan_for
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Band, Component, Input, Knowledge, Outcome, Rule, Series
from shaftwise.text import Text, join

_MOST_STEPS = 3000
_MOST_PAIRS = 2000
_OPEN = unknown("refer", "")  # not chosen yet
_ANY_OTHER = "\0"
Witness = dict[str, Any]


class _TooHardError(Exception):
    """The search cannot be exhaustive, so it proves nothing."""


class _Search:
    """Backtracking over the few values of each name that its comparisons can tell apart."""

    def __init__(self, plan: Plan, tree: Node, traits: Witness) -> None:
        self.plan, self.steps = plan, 0
        self.exact = True  # whether a witness is certainly a real duty, and not an artefact of unrelated atoms
        self._atoms: dict[Node, str] = {}
        self._constants: dict[str, set[Any]] = {}
        self.traits = traits
        self.tree = self._abstracted(tree)
        self.run = compile_tree(self.tree)

    def _abstracted(self, tree: Node) -> Node:
        """Comparisons with constants stay; anything else becomes a flag that may be true or false."""
        match tree:
            case AllOf(parts) | AnyOf(parts):
                return type(tree)(tuple(map(self._abstracted, parts)))
            case Not(operand):
                return Not(self._abstracted(operand))
            case _ if all(name in self.traits for name in names_of(tree)):
                return Constant(compile_tree(tree)(self.traits))
            case Name(name) if (formula := self._only_formula(name)) and self._spend():
                return self._abstracted(formula.tree)
            case Name(name) if not name.startswith("stated."):
                return tree
            case Call("given" | "known", (Name(name),)) if name in self.plan.component.inputs:
                return Member(Name(name), Constant(_Given()))
            case Compare(_, Name(name), Constant(value)) | Compare(_, Constant(value), Name(name)):
                self._constants.setdefault(name, set()).add(value)
                return tree
            case Member(Name(name), Constant(tuple(listed))):
                self._constants.setdefault(name, set()).update(listed)
                return tree
        self.exact = False
        return Name(self._atoms.setdefault(tree, f"#{len(self._atoms)}"))

    def _only_formula(self, name: str) -> Expr | None:
        """The formula of a value that has just one, for every series and duty."""
        match self.plan.definers.get(name):
            case [Rule(when=None, applies=None, outcome=Outcome(kind="formula", expr=formula))]:
                return formula
        return None

    def _spend(self) -> bool:
        self.steps += 1
        if self.steps > _MOST_STEPS:
            raise _TooHardError
        return True

    def _domain(self, name: str) -> list[Any]:
        declared, constants = self.plan.component.names.get(name), self._constants.get(name, set())
        if declared is None or declared.type.kind == "flag":
            values: list[Any] = [True, False]
        elif declared.type.kind == "text":
            others = sorted((declared.type.choices or {_ANY_OTHER}) - constants)
            values = [*sorted(constants), *others[:1]]
        else:
            band = declared.band if isinstance(declared, Input) else Band()
            marks = sorted({*constants, *(end for end in band[:2] if abs(end) < inf)} or {0.0})
            between = [(a + b) / 2 for a, b in pairwise(marks)]
            values = [value for value in (*marks, *between, marks[0] - 1, marks[-1] + 1) if band.holds(value)]
        return values + ([_UNSTATED] if isinstance(declared, Input) and declared.default is None else [])

    def witness(self) -> Witness | None:
        names = names_of(self.tree)
        if len(names) > 60:
            raise _TooHardError
        # Two values that are both derived may be tied together in ways that the search cannot see.
        self.exact = self.exact and (len(names) < 2 or all(name in self.plan.component.inputs for name in names))
        return self._extend(dict.fromkeys(names, _OPEN), names)

    def _extend(self, values: Witness, names: tuple[str, ...]) -> Witness | None:
        self._spend()
        truth = self.run(values)
        if truth is True:
            return {name: value for name, value in values.items() if value is not _OPEN and name[0] != "#"}
        for value in self._domain(names[0]) if truth is not False and names else ():
            if (found := self._extend(values | {names[0]: value}, names[1:])) is not None:
                return found
        return None


class _Unstated:
    """An input left out: no comparison with it holds."""

    __slots__ = ()

    def _unknown(self, other: object) -> Unknown:
        return _OPEN

    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = _unknown  # type: ignore[assignment]


class _Given(tuple[str, ...]):
    """A list that holds every value that is given."""

    def __contains__(self, value: object) -> bool:
        return value is not _UNSTATED


_UNSTATED = _Unstated()


def _satisfy(plan: Plan, conditions: list[Node], series: list[Series]) -> tuple[Witness | None, bool]:
    """A witness for some series, and whether the answer is certain."""
    tree = AllOf((Constant(True), *conditions))
    relevant = sorted(name for name in plan.reach_of(names_of(tree), plan.definers) if name.startswith("series."))
    variants = {repr([plan.traits(each)[name] for name in relevant]): each for each in series}
    try:
        for each in variants.values():
            search = _Search(plan, tree, {name: plan.traits(each)[name] for name in relevant})
            if (found := search.witness()) is not None:
                return found, search.exact
    except _TooHardError:
        return {}, False
    return None, True


def _series_of(plan: Plan, rule: Rule) -> list[Series]:
    return [
        series
        for series in plan.component.every_series
        if not rule.applies or rule.applies.run(plan.traits(series)) is True
    ]


def _trees(*conditions: Expr | None) -> list[Node]:
    return [condition.tree for condition in conditions if condition]


def dead_rules(knowledge: Knowledge, component: Component) -> Iterator[tuple[Rule, Problem]]:
    plan = plan_for(knowledge, component)
    for rule in component.rules if component.series else ():
        series = _series_of(plan, rule)
        fires = _trees(
            rule.when, rule.test if rule.kind in ("rule_out", "only_when", "warn", "refuse", "finding") else None
        )
        if not series:
            why = Text("no series matches its `for`", "没有任何系列符合其 `for`")
        elif fires and rule.kind != "plausible" and _satisfy(plan, fires, series)[0] is None:
            why = Text("no duty meets its conditions", "没有任何工况能满足其条件")
        else:
            yield from ((rule, problem) for problem in _dead_cases(plan, rule, series))
            continue
        yield (
            rule,
            Problem(
                rule.origin,
                Text("{id} can never fire: {why}", "{id} 永远不会触发：{why}").fill(id=rule.id, why=why),
                True,
            ),
        )


def _dead_cases(plan: Plan, rule: Rule, series: list[Series]) -> Iterator[Problem]:
    for outcome in rule.outcome.walk() if rule.outcome else ():
        earlier: list[Node] = []
        for condition, branch in outcome.branches[:30] if outcome.kind == "cases" else ():
            # A case for a trait that no series has yet is there for packs.
            by_trait = condition and any(name.startswith("series.") for name in condition.names)
            if not by_trait and _satisfy(plan, _trees(rule.when, condition) + earlier, series)[0] is None:
                text = Text(
                    "{id}: this case can never fire; the cases before it cover it",
                    "{id}：此分支永远不会触发，已被前面的分支覆盖",
                )
                yield Problem(rule.origin.at(branch.line), text.fill(id=rule.id), True)
            earlier += [Not(tree) for tree in _trees(condition)]


def conflicts(knowledge: Knowledge, component: Component) -> Iterator[Problem]:
    plan = plan_for(knowledge, component)
    for name, rules in plan.definers.items():
        series = {rule: _series_of(plan, rule) for rule in rules} if len(rules) > 1 else {}
        pairs = (pair for pair in combinations(rules, 2) if pair[0].fallback == pair[1].fallback)
        for (first, second), _ in zip(pairs, range(_MOST_PAIRS), strict=False):
            shared = [each for each in series[first] if each in series[second]]
            witness, certain = _satisfy(plan, _trees(first.when, second.when), shared) if shared else (None, True)
            if witness is not None:
                duty = [
                    join([key, Text("unstated", "未给出") if value is _UNSTATED else shown(value)], Text(" = ", " = "))
                    for key, value in witness.items()
                ]
                text = Text(
                    "{second} {conflicts} with {first} ({origin}): both define {name} for {where}. Narrow one, or mark one `fallback: true`.",
                    "{second} 与 {first}（{origin}）{conflicts}：对于 {where}，二者都定义了 {name}。请缩小其一的范围，或将其一标为 `fallback: true`。",
                )
                verb = Text("conflicts", "冲突") if certain else Text("may conflict", "可能冲突")
                yield Problem(
                    second.origin,
                    text.fill(
                        second=second.id,
                        first=first.id,
                        origin=first.origin,
                        name=name,
                        conflicts=verb,
                        where=join([shared[0].code, *duty]),
                    ),
                    True,
                )
