"""Which changes moved the verdict of one part."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.scope import Step
from shaftwise.knowledge.model import Rule
from shaftwise.workbench.review.change import Change

Causes = tuple[Change, ...]
_HOLDING_BACK = ("fail", "undetermined")


class Blame(NamedTuple):
    causes: Causes = ()
    involved: Causes = ()  # also the changes that only serve those


def blame(changes: list[Change], before: Candidate | None, after: Candidate | None) -> Blame:
    """A side with no candidate could not read the duty, or does not hold the part."""
    sides = [each for each in (before, after) if each]
    held = [{(check.id, check.verdict) for check in each.having(*_HOLDING_BACK)} for each in sides]
    differing = held[0] ^ held[-1] or held[0]
    # A failure settles the verdict, whatever else is undetermined.
    moved = {check_id for check_id, verdict in differing if verdict == "fail"} or {each for each, _ in differing}
    if len({each.series.code for each in sides}) > 1 or len(sides) == 1:  # a new part rests on all its checks
        moved |= {check.id for each in sides for check in each.checks}
    rules: set[Rule] = set()
    names: set[str] = set()
    for side in sides:
        other = sides[0] if side is sides[-1] else sides[-1]
        checks = [check for check in side.checks if check.id in moved]
        steps = side.scope.trace(name for check in checks for name in check.reads)
        rules.update(check.rule for check in checks if check.rule)
        rules.update(step.rule for step in steps.values() if step.rule and _differs(step, other, side))
        names.update(steps)
    of_a_part = [change for change in changes if any(_is_of_the_part(change, side, names) for side in sides)]
    of_rules = [change for change in changes if any(rules.intersection(each) for each in change.rules.values())]
    declared = [change for change in changes if names.intersection(change.declared.values())]
    involved = (*of_a_part, *of_rules, *declared)
    if new_parts := [change for change in of_a_part if change.action != "changed"]:
        return Blame(
            tuple([each for each in new_parts if each.parts] or new_parts), involved
        )  # what else it rests on would not matter without it
    return Blame(
        (*of_a_part, *_without_helpers(of_rules), *(each for each in declared if each.action == "changed")), involved
    )


def _differs(step: Step, other: Candidate, own: Candidate) -> bool:
    if line := step.rule.amendment if step.rule else None:  # a line that does not apply gives a neutral figure
        return isinstance(step.value, Unknown) or (isinstance(step.value, float) and step.value == line.value)
    return other is own or step.name not in other.component.names or repr(other.scope[step.name]) != repr(step.value)


def _without_helpers(changes: list[Change]) -> Iterator[Change]:
    """A new value is no cause beside the new rule that reads it."""
    read = {name for change in changes for rules in change.rules.values() for rule in rules for name in rule.reads}
    for change in changes:
        rules = [rule for each in change.rules.values() for rule in each]
        if (
            change.action == "changed"
            or change.lines
            or not all(rule.kind == "value" and rule.name in read for rule in rules)
        ):
            yield change


def _is_of_the_part(change: Change, candidate: Candidate, names: set[str]) -> bool:
    if change.term:
        is_named = any(
            each.consultation.stated.get(change.term.vocabulary) == change.term.key for each in candidate.readings
        )
        return is_named and (
            change.action != "changed" or any(name.startswith(change.term.vocabulary) for name in names)
        )
    parts = change.parts
    if parts is None or (parts.component, parts.series) != (candidate.component.name, candidate.series.code):
        return False
    is_the_size = not parts.sizes or candidate.size.name in parts.sizes
    # The engine's own guards, as on a doubted figure, read no name.
    return is_the_size and (not parts.fields or not names or not names.isdisjoint(parts.fields))
