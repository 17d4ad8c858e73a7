"""Which checks a series faces for one duty."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.inference.compiled_rule import CompiledRule, applicable
from shaftwise.inference.plan import CheckGroup, SeriesPlan
from shaftwise.inference.scope import Scope
from shaftwise.inference.sharing import gathered, once


class Agenda(NamedTuple):
    for_every_size: tuple[CompiledRule, ...]
    by_size: tuple[tuple[CompiledRule, ...], ...]  # groups of one id, in which each size settles what applies
    idle: tuple[CompiledRule, ...]  # the user stated nothing that they are about


def agenda_for(plan: SeriesPlan, given: frozenset[str], scope: Scope) -> Agenda:
    """`given` holds the inputs that are stated or have a default."""
    return once(scope, _arranged, plan, given, tuple(gathered(scope, _in_play, plan.check_groups)))


def _in_play(scope: Scope, group: CheckGroup) -> Sequence[CheckGroup | CompiledRule]:
    return [group] if group.depends_on_size else applicable(scope, group.compiled_rules)


def _arranged(
    _: Scope, plan: SeriesPlan, given: frozenset[str], in_play: tuple[CheckGroup | CompiledRule, ...]
) -> Agenda:
    for_every_size, by_size, idle = [], [], []
    for each in in_play:
        if isinstance(each, CompiledRule):
            if each.rule.about and given.isdisjoint(each.rule.about):
                idle.append(each)
            else:
                for_every_size.append(each)
        elif each.about and given.isdisjoint(each.about):
            idle.append(each.compiled_rules[0])
        else:
            by_size.append(each.compiled_rules)
    return Agenda((*for_every_size, *plan.of_kind("rule_out")), tuple(by_size), tuple(idle))
