"""What a rule has to say, other than a check."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.inference.chain import message
from shaftwise.inference.compiled_rule import CompiledRule
from shaftwise.inference.scope import Scope
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text


class Remark(NamedTuple):
    """A warning, a preference or an exclusion, with the rule and the values behind it."""

    id: str
    text: Text
    rule: Rule | None = None
    reads: tuple[str, ...] = ()


def remark(compiled: CompiledRule, scope: Scope) -> Remark:
    return Remark(compiled.rule.name, message(compiled.rule, scope), compiled.rule, reads_of(compiled, scope))


def reads_of(compiled: CompiledRule, scope: Scope) -> tuple[str, ...]:
    return scope.reads(*filter(None, (compiled.when, compiled.holds)))
