"""The values of one duty, series or size: each found once, on demand, with a record of how."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Closure, Curve, Value, Values
from shaftwise.knowledge.model import PLACEHOLDER, Outcome, Rule
from shaftwise.text import Lang, Text, figure, join, say

if TYPE_CHECKING:
    from shaftwise.inference.sharing import Shared

CONDITION = "?"  # prefix of the names under which the chain keeps decided conditions

Found = tuple[Value, Rule | None, Outcome | None]
Resolver = Callable[[Values], Found]


class Step(NamedTuple):
    """One value of a trace. Inputs and catalogue cells have no rule, and read nothing."""

    name: str
    value: Value
    rule: Rule | None = None
    outcome: Outcome | None = None
    reads: tuple[str, ...] = ()


class Scope(dict[str, Any]):
    """Values by name. One that is missing is found by its resolver, or else asked of the parent.

    A size's parent is its series, and a series' parent is the duty. A scope holds nothing that a child's own resolver
    could contradict, so a child may copy all that its parent has found.

    What does not depend on this scope's own figures is left to `shared`, which finds it once for all of the same shape.
    """

    __slots__ = ("parent", "resolvers", "shared", "steps")
    parent: Scope | None
    resolvers: Mapping[str, Resolver]
    steps: dict[str, Step]
    shared: Shared | None

    def __missing__(self, name: str) -> Any:
        shared = self.shared
        if shared is not None and name not in shared.varying and shared.settles(name):
            value = self[name] = shared[name]
        elif resolver := self.resolvers.get(name):
            value = self[name] = resolver(self)[0]
        elif (parent := self.parent) is None:
            value = _absent(name)
            if "." in name:  # a cell or trait, which a child holds from the start if it has one
                self[name] = value
        else:
            value = parent[name]
            if name in parent:
                self[name] = value
        return value

    def inherit(self) -> None:
        """Copy what the parent has found. For a scope that will be read much, that is quicker than asking name by name."""
        if self.parent is not None:
            own = self.copy()
            self.clear()  # an empty dict is filled by one block copy
            self.update(self.parent)
            self.update(self.shared or ())
            self.update(own)

    def step(self, name: str) -> Step:
        """How `name` came about. Its rule is replayed over the values already found, so the two cannot differ."""
        if name in self.steps:
            return self.steps[name]
        shared = self.shared
        if "." in name:
            step = Step(name, self[name])
        elif shared is not None and name not in shared.varying and (common := shared.trace_of(name)):
            step = common[name]
        elif resolver := self.resolvers.get(name):
            watched = _Watched(self)
            _, rule, outcome = resolver(watched)
            if rule and rule.raises and self[name] == self[rule.raises]:  # policy left the method's own figure alone
                step = self.step(rule.raises)._replace(name=name)
            else:
                step = Step(name, self[name], rule, outcome, watched.names_read())
        else:
            step = Step(name, self[name]) if self.parent is None else self.parent.step(name)
        self.steps[name] = step
        return step

    def reads(self, *closures: Closure) -> tuple[str, ...]:
        """The names that these closures really consult."""
        watched = _Watched(self)
        for closure in closures:
            closure(watched)
        return watched.names_read()

    def trace(self, names: Iterable[str], steps: dict[str, Step] | None = None) -> dict[str, Step]:
        """These values and all that they rest on, each after what it reads."""
        steps = {} if steps is None else steps
        shared = self.shared
        for name in names:
            if name not in steps:
                if shared is not None and name not in shared.varying and (common := shared.trace_of(name)):
                    steps.update(common)
                    continue
                step = self.step(name)
                if step.reads:
                    self.trace(step.reads, steps)
                steps[name] = step
        return steps

    def reads_of_condition(self, key: str) -> tuple[str, ...]:
        """What a condition on the duty consults. The duty's scope keeps it, since every series asks."""
        if self.parent is not None:
            return self.parent.reads_of_condition(key)
        return self.step(key).reads


def new_scope(
    values: Values, resolvers: Mapping[str, Resolver], parent: Scope | None = None, shared: Shared | None = None
) -> Scope:
    scope = Scope(values)
    scope.resolvers, scope.parent, scope.steps, scope.shared = resolvers, parent, {}, shared
    return scope


@lru_cache(maxsize=8192)
def _absent(name: str) -> Unknown:
    return unknown("absent", name)


class _Watched(dict[str, Any]):
    """A view of a scope. Its keys are the names that were read through it, in that order."""

    __slots__ = ("scope",)

    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def __missing__(self, name: str) -> Any:
        value = self[name] = self.scope[name]
        return value

    def names_read(self) -> tuple[str, ...]:
        """A condition stands for what it reads, and `stated.x` for an x that is stated."""
        names = tuple(self)
        if _are_plain(names):
            return names
        read: list[str] = []
        for name in names:
            if name[0] == CONDITION:
                read += self.scope.reads_of_condition(name)
            elif not name.startswith("stated."):
                read.append(name)
            elif self[name]:
                read.append(name.removeprefix("stated."))
        return tuple(dict.fromkeys(read))


@lru_cache(maxsize=8192)
def _are_plain(names: tuple[str, ...]) -> bool:
    return not any(name.startswith((CONDITION, "stated.")) for name in names)


def shown(value: Value, digits: int = 4) -> Text | str:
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
    if isinstance(value, Curve):
        return join(f"{figure(x, 6)}: {shown(y, digits)}" for x, y in value.points)
    return join(shown(item, digits) for item in value) if value else Text("none", "无")


def fill(template: Text, values: Values) -> Text:
    """A rule's text with its {names} filled in. Nothing else in it is interpreted."""
    if "{" not in template.en and "{" not in template.zh:
        return template
    return Text(_filled(template.en, values, "en"), _filled(template.zh, values, "zh"))


def _filled(template: str, values: Values, lang: Lang) -> str:
    pieces = list(_split(template))
    for index in range(1, len(pieces), 2):
        value = values[pieces[index]]
        pieces[index] = value if isinstance(value, str) else say(shown(value, 5), lang)
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _split(template: str) -> tuple[str, ...]:
    """Plain text and names, by turns."""
    return tuple(PLACEHOLDER.split(template))
