"""The engine's own checks, which keep a gap in the rules from ending in a pass."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from shaftwise.expressions.unknown import Cause
from shaftwise.inference.check import Check
from shaftwise.text import SEMICOLON, Text, clipped, join

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate


def guards_of(candidate: Candidate) -> list[Check]:
    return [*_unknown_names(candidate), *_never_sized(candidate), *_unchecked_inputs(candidate)]


def _unknown_names(candidate: Candidate) -> Iterator[Check]:
    """A machine that is not known may be any machine, unless the user gives its factor in its place."""
    consultation, component = candidate.consultation, candidate.component
    for name, typed in consultation.duty.unknown_names.items():
        declared, stand_ins = component.inputs[name], component.stand_ins(name)
        if declared.ignores_unknown or not consultation.stated.keys().isdisjoint(stand_ins):
            continue
        why = Text("'{typed}' is not a known {title}", "无法识别{title}“{typed}”")
        if not stand_ins:
            why = join([why, Text("use another name, or leave it out", "请换个名称，或不填此项")], SEMICOLON)
        causes = [Cause("refer", name, why.fill(typed=clipped(typed), title=declared.title.lowered()))]
        causes += [Cause("unstated", other) for other in stand_ins[:1]]
        yield Check(name, "undetermined", declared.title, causes=tuple(causes))


def _never_sized(candidate: Candidate) -> Iterator[Check]:
    """One of the component's essential checks must have been made."""
    essential = candidate.component.essential
    for compiled, truth in candidate.truths:
        if compiled.rule.name in essential and (
            isinstance(truth, bool) or candidate.consultation.concerns(compiled.rule)
        ):
            return
    why = Text("no rule sizes this series for this duty", "没有规则可按此工况为该系列选型")
    yield Check(essential[0], "undetermined", Text("Capacity", "承载能力"), causes=(Cause("refer", "", why),))


def _unchecked_inputs(candidate: Candidate) -> Iterator[Check]:
    """An input that is marked `must_check`, once stated, must be read by something."""
    for name in candidate.consultation.must_check:
        if not _is_read(candidate, name):
            title = candidate.component.inputs[name].title
            why = Text(
                "no rule checks the {title} for this part; ask the maker", "没有规则校核此零件的{title}，请咨询制造厂"
            )
            cause = Cause("refer", "", why.fill(title=title.lowered()))
            yield Check(name, "undetermined", title, causes=(cause,), reads=(name,))


def _is_read(candidate: Candidate, name: str) -> bool:
    rules = [compiled.rule for compiled, _ in candidate.truths]
    if any(name in rule.about for rule in rules) or name in candidate.consulted:
        return True
    # The checks that were made could have read it, had another branch of their rules been taken.
    reads = (read for rule in rules for read in rule.reads)
    return name in candidate.consultation.plan.reach_of(reads, candidate.run.plan.definers)
