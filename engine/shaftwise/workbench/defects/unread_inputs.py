"""An input that a user can state to no effect."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.knowledge.model import Component
from shaftwise.text import Text


def unread_inputs(component: Component) -> Iterator[Problem]:
    names = (name for rule in component.rules for name in (*rule.reads, *rule.about))
    read = {name.removeprefix("stated.").partition(".")[0] for name in names}
    read |= {declared.default_from for declared in component.inputs.values()}
    text = Text("no rule reads the input {name}", "没有任何规则读取输入项 {name}")
    for name, declared in component.inputs.items():
        is_own = f"/{component.name}/" in declared.origin.file  # a shared one may be there for other components
        if is_own and name not in read and not declared.states:
            yield Problem(declared.origin, text.fill(name=name), advisory=True)
