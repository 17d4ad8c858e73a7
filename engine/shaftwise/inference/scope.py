"""The values of one duty, series or size: each found once, on demand, with a record of how."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Closure, Values
from shaftwise.knowledge.model import PLACEHOLDER, Outcome, Rule
from shaftwise.text import Text, figure, join, say

CONDITION = "?"  # prefix of the names under which the chain keeps decided conditions

Found = tuple[Any, Rule | None, Outcome | None]
Resolver = Callable[[Values], Found]


class Step(NamedTuple):
    """One value of a trace. Inputs and catalogue cells have no rule, and read nothing."""

    name: str
    value: Any
    rule: Rule | None = None
    outcome: Outcome | None = None
    reads: tuple[str, ...] = ()


class Scope(dict[str, Any]):
    __slots__ = ("parent", "resolvers", "steps")
    parent: Scope | None
    resolvers: Mapping[str, Resolver]
    steps: dict[str, Step]

    def __missing__(self, name: str) -> Any:
        resolver = self.resolvers.get(name)
        if resolver is not None:
            value = resolver(self)[0]
        elif self.parent is not None:
            value = self.parent[name]
        else:
            raise KeyError(name)
        self[name] = value
        return value

    def owner(self, name: str) -> Scope | None:
        scope: Scope | None = self
        while scope is not None and name not in scope.resolvers:
            scope = scope.parent
        return scope

    def step(self, name: str) -> Step:
        """How `name` came about. Its rule is replayed over the values already found, so the two cannot differ."""
        owner = self.owner(name) if "." not in name else None
        if owner is None:
            return Step(name, self[name])
        if name not in owner.steps:
            witness = _Witness(owner)
            _, rule, outcome = owner.resolvers[name](witness)
            owner.steps[name] = Step(name, owner[name], rule, outcome, tuple(witness.read))
        return owner.steps[name]

    def reads(self, *closures: Closure) -> tuple[str, ...]:
        """The names that these closures really consult."""
        witness = _Witness(self)
        for closure in closures:
            closure(witness)
        return tuple(witness.read)

    def trace(self, names: Iterable[str], steps: dict[str, Step] | None = None) -> dict[str, Step]:
        """These values and all that they rest on, each after what it reads."""
        steps = {} if steps is None else steps
        for name in names:
            if name not in steps:
                step = self.step(name)
                if step.reads:
                    self.trace(step.reads, steps)
                steps[name] = step
        return steps


def new_scope(values: Mapping[str, Any], resolvers: Mapping[str, Resolver], parent: Scope | None = None) -> Scope:
    scope = Scope(values)
    scope.resolvers, scope.parent, scope.steps = resolvers, parent, {}
    return scope


class _Witness(Mapping[str, Any]):
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.read: dict[str, None] = {}

    def __getitem__(self, name: str) -> Any:
        if name[0] == CONDITION and (owner := self.scope.owner(name)) is not None:
            owner.resolvers[name](self)
        elif not name.startswith("stated.") or self.scope[name]:
            self.read[name.removeprefix("stated.")] = None
        return self.scope[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.read)

    def __len__(self) -> int:
        return len(self.read)


def shown(value: Any, digits: int = 4) -> Text | str:
    if isinstance(value, Unknown):
        if value.low > -float("inf") and value.high < float("inf"):
            return f"{figure(value.low, digits)}…{figure(value.high, digits)}"
        if value.low > -float("inf"):
            return f"≥ {figure(value.low, digits)}"
        return f"≤ {figure(value.high, digits)}" if value.high < float("inf") else "?"
    if isinstance(value, bool):
        return Text("yes", "是") if value else Text("no", "否")
    if isinstance(value, float):
        return figure(value, digits)
    if isinstance(value, str | Text):
        return value
    if hasattr(value, "points"):
        return join(f"{figure(x, 6)}: {shown(y, digits)}" for x, y in value.points)
    return join(shown(item, digits) for item in value) if value else Text("none", "无")


def fill(template: Text, values: Values) -> Text:
    """A rule's text with its {names} filled in. Nothing else in it is interpreted."""
    if "{" not in template.en + template.zh:
        return template
    return Text(
        PLACEHOLDER.sub(lambda found: say(shown(values[found[1]], 5), "en"), template.en),
        PLACEHOLDER.sub(lambda found: say(shown(values[found[1]], 5), "zh"), template.zh),
    )
