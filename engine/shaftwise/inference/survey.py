"""What a selection made of its inputs: which it consulted, and which a verdict or the order code waits for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable

from shaftwise.expressions.unknown import Cause, is_given
from shaftwise.inference.candidate import DESIGNATION, ORDER_NEEDS, Candidate
from shaftwise.inference.scope import Scope
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text


def causes_of(candidate: Candidate) -> list[Cause]:
    return [cause for check in candidate.having("undetermined") for cause in check.causes]


def lacking(candidate: Candidate) -> set[str]:
    """The inputs for want of which it is undetermined."""
    return {name for cause in causes_of(candidate) for name in _inputs_named(candidate, cause)}


def _inputs_named(candidate: Candidate, cause: Cause) -> list[str]:
    if cause.kind == "unstated":
        return [cause.name]
    # A referral names, in backticks, what would settle it. Any further names are other ways of doing so.
    named = re.findall(r"`(\w+)`", cause.detail.en) if cause.kind == "refer" and cause.detail else []
    return [name for name in named if name in candidate.component.inputs][:1]


def _read_for_words(scope: Scope, name: str) -> list[str]:
    """What a request reads, and what the requests read that it passes on."""
    reads = scope.step(name).reads
    passed_on = [each for each in reads if isinstance(scope[each], Text)]
    return [*reads, *(read for each in passed_on for read in _read_for_words(scope, each))]


class Survey:
    """`unknown` are the inputs that the user could not give."""

    def __init__(self, selection: Selection, unknown: Collection[str] = ()) -> None:
        self.selection, self.inputs = selection, selection.component.inputs
        self.touches: Counter[str] = Counter()  # the number of series whose verdict or rank consulted each input
        self.rules: set[Rule] = set()  # those in play
        for candidate in selection.picks + selection.open or selection.misses:
            self._add_candidate(candidate)
        for run, compiled in selection.left_out.values():
            self._add(run.scope, [compiled.rule], run.scope.reads(compiled.truth))
        self.blocks = Counter(name for candidate in self._contenders(unknown) for name in lacking(candidate))
        self.first = next(iter(selection.picks or selection.undetermined), None)
        self.for_order = self._for_order(self.first) if self.first else set()

    def _contenders(self, unknown: Collection[str]) -> list[Candidate]:
        """The undetermined series that are worth a question: answers could settle them, and they could then lead."""
        selection = self.selection
        to_beat = selection.picks[0].points if selection.picks else -float("inf")
        hopeful = [each for each in selection.open if each.points > to_beat and self._can_be_settled(each, unknown)]
        return hopeful if hopeful or selection.picks else selection.undetermined[:1]

    def _can_be_settled(self, candidate: Candidate, unknown: Collection[str]) -> bool:
        if any(cause.kind != "open" and not _inputs_named(candidate, cause) for cause in causes_of(candidate)):
            return False
        return not any(
            name in unknown or self.inputs[name].of_part or self.inputs[name].audit_only for name in lacking(candidate)
        )

    def _for_order(self, first: Candidate) -> set[str]:
        """What its order code lacks, and what the code or its notes rest on that the order must not leave to a default."""
        scope = first.scope
        lacks = _read_for_words(scope, ORDER_NEEDS) if first.order_needs else []
        missing = {name for name in lacks if name in self.inputs and not is_given(scope[name])}
        code = [name for name in (DESIGNATION, ORDER_NEEDS) if name in first.component.names]
        read = scope.trace([*code, *scope.reads(*(compiled.truth for compiled in first.warned))])
        return missing | {name for name in read if name in self.inputs and self.inputs[name].for_order}

    def _add_candidate(self, candidate: Candidate) -> None:
        plan, scope = candidate.run.plan, candidate.scope
        compiled_rules = plan.of_kind("rule_out") + plan.of_kind("only_when") + plan.of_kind("prefer")
        conditions = [compiled.when for compiled in plan.of_kind("check") if compiled.when]
        checks = [check for check in candidate.checks if check.rule]
        names = [
            *scope.reads(*(compiled.truth for compiled in compiled_rules), *conditions),
            *(name for check in checks for name in check.reads),
            *(name for check in checks if check.rule and check.verdict == "not_checked" for name in check.rule.about),
        ]
        self._add(scope, [compiled.rule for compiled in (*compiled_rules, *plan.of_kind("check"))], names)

    def _add(self, scope: Scope, rules: list[Rule], names: Iterable[str]) -> None:
        steps = scope.trace(names)
        self.touches.update({name.partition(".")[0] for name in steps})
        self.rules.update(rules, (step.rule for step in steps.values() if step.rule))
