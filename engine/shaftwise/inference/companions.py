"""Parts of another component that go with a chosen one, such as the couplings that carry a brake's drum."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import message
from shaftwise.inference.compiled_rule import firing
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text


class Companions(NamedTuple):
    rule: Rule
    title: Text
    sizes: list[str]
    duty: dict[str, Value]  # to size them on


def companions(candidate: Candidate) -> list[Companions]:
    found = []
    for compiled in firing(candidate.run.plan.of_kind("companion"), candidate.scope):
        if not (companion := compiled.rule.companion):
            continue
        wanted = {f"size.{field}": expr.run(candidate.scope) for field, expr in companion.match.items()}
        duty = {key: expr.run(candidate.scope) for key, expr in companion.duty.items()}
        other = candidate.consultation.knowledge.components[companion.component]
        sizes = [
            size.name
            for series in other.series.values()
            for size in series.sizes
            if all(size.cells.get(field) == value for field, value in wanted.items())
        ]
        known = {key: value for key, value in duty.items() if not isinstance(value, Unknown)}
        found.append(
            Companions(
                compiled.rule, message(compiled.rule, candidate.scope), sizes, {"component": other.name, **known}
            )
        )
    return found
