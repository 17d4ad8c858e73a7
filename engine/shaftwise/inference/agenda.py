"""Which checks a series faces for one duty."""

from __future__ import annotations

from collections.abc import Set
from typing import NamedTuple

from shaftwise.inference.compiled_rule import CompiledRule, applicable
from shaftwise.inference.plan import SeriesPlan
from shaftwise.inference.scope import Scope


class Agenda(NamedTuple):
    for_every_size: list[CompiledRule]
    by_size: list[list[CompiledRule]]  # groups of one id, in which each size settles what applies
    idle: list[CompiledRule]  # the user stated nothing that they are about


def agenda_for(plan: SeriesPlan, given: Set[str], scope: Scope) -> Agenda:
    """`given` holds the inputs that are stated or have a default."""
    agenda = Agenda([], [], [])
    for compiled_rules, depends_on_size, about in plan.check_groups:
        if depends_on_size:
            if about and given.isdisjoint(about):
                agenda.idle.append(compiled_rules[0])
            else:
                agenda.by_size.append(compiled_rules)
        elif len(compiled_rules) > 1 or not compiled_rules[0].when or compiled_rules[0].when(scope) is not False:
            for compiled in applicable(compiled_rules, scope) if len(compiled_rules) > 1 else compiled_rules:
                is_idle = compiled.rule.about and given.isdisjoint(compiled.rule.about)
                (agenda.idle if is_idle else agenda.for_every_size).append(compiled)
    agenda.for_every_size.extend(plan.of_kind("rule_out"))
    return agenda
