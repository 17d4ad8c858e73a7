"""A check or value that a component's own entry names, and that no rule defines."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.knowledge.model import Component
from shaftwise.text import Text, suggestion


def undefined_names(component: Component) -> Iterator[Problem]:
    checks = {rule.name for rule in component.rules if rule.kind == "check"}
    yield from _missing(component, component.essential + component.chart, checks)
    yield from _missing(component, component.headline, set(component.names))


def _missing(component: Component, named: tuple[str, ...], defined: set[str]) -> Iterator[Problem]:
    text = Text(
        "{component} names '{name}', which no rule defines.{hint}",
        "{component} 引用了没有规则定义的“{name}”。{hint}",
    )
    for name in named:
        if name not in defined:
            message = text.fill(component=component.name, name=name, hint=suggestion(name, defined))
            yield Problem(component.origin, message, advisory=True)
