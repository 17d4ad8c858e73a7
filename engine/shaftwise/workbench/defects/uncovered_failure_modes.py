"""A failure mode that no check covers, and a check that covers none."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.knowledge.model import Component
from shaftwise.text import Text


def uncovered_failure_modes(component: Component) -> Iterator[Problem]:
    covered = {mode for rule in component.rules if rule.kind == "check" for mode in rule.covers}
    text = Text(
        "no check of {component} covers the failure mode {name}; add `covers: {name}` to one",
        "{component} 没有校核覆盖失效形式 {name}；请在某项校核中加上 `covers: {name}`",
    )
    for mode in component.failure_modes.values():
        if mode.name not in covered:
            yield Problem(mode.origin, text.fill(component=component.name, name=mode.name), advisory=True)


def checks_that_cover_nothing(component: Component) -> Iterator[Problem]:
    """A pack may be older than the failure modes, so only the bundled checks must name theirs."""
    text = Text("{id} names no failure mode under `covers`", "{id} 未用 `covers` 指明其失效形式")
    for rule in component.rules:
        if rule.kind == "check" and not rule.covers and not rule.origin.pack:
            yield Problem(rule.origin, text.fill(id=rule.id), advisory=True)
