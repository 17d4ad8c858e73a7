"""The next question: the unanswered input that the rules consulted for the most series still in play. There is no script."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from shaftwise.errors import InputError
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.scope import Scope
from shaftwise.inference.selection import Selection, select
from shaftwise.knowledge.model import Input, Rule


@dataclass
class Question:
    """For an input; or, with none, for which of `topics` apply."""

    input: Input | None
    topics: tuple[str, ...] = ()
    blocks: int = 0  # series that are undetermined for want of it
    touches: int = 0  # series whose verdict or rank consulted it
    rules: set[Rule] = field(default_factory=set)  # those in play


class _Survey:
    """Which inputs the present evaluation consulted, and for how many series."""

    def __init__(self, selection: Selection) -> None:
        self.touches: Counter[str] = Counter()
        self.blocks: Counter[str] = Counter()
        self.rules: set[Rule] = set()
        for candidate in selection.picks + selection.open or selection.misses:
            self._add_candidate(candidate)
        for run, compiled in selection.left_out.values():
            self._add(run.scope, [compiled.rule], run.scope.reads(compiled.truth))
        # A series that could not lead even if it passed is not worth a question of its own.
        to_beat = selection.picks[0].points if selection.picks else -float("inf")
        for candidate in selection.open:
            causes = [cause for check in candidate.having("undetermined") for cause in check.causes]
            if candidate.points > to_beat and (
                not selection.picks or all(cause.kind in ("unstated", "open") for cause in causes)
            ):
                self.blocks.update({cause.name for cause in causes if cause.kind == "unstated"})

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
        self._add(scope, [compiled.rule for compiled in compiled_rules + plan.of_kind("check")], names)

    def _add(self, scope: Scope, rules: list[Rule], names: Iterable[str]) -> None:
        steps = scope.trace(names)
        self.touches.update({name.partition(".")[0] for name in steps})
        self.rules.update(rules, (step.rule for step in steps.values() if step.rule))


def next_question(
    selection: Selection, unknown: Collection[str] = (), topics: Collection[str] | None = None
) -> Question | None:
    """`unknown` are the inputs that the user could not answer; `topics` those that apply, or None until they are asked."""
    survey, inputs, stated = _Survey(selection), selection.component.inputs, selection.consultation.stated
    replaced = {inputs[name].instead_of for name in stated}

    def is_open(declared: Input) -> bool:
        name = declared.name
        if name in stated or name in unknown or name in replaced or declared.audit_only:
            return False
        if declared.instead_of:
            return declared.instead_of in unknown or (declared.instead_of in stated and survey.blocks[name] > 0)
        return survey.blocks[name] > 0 or (declared.ask and survey.touches[name] > 0)

    def weight(declared: Input) -> tuple[int, int]:
        name = declared.name if survey.blocks[declared.name] else declared.instead_of or declared.name
        return (-1, -survey.blocks[name]) if survey.blocks[name] else (0, -survey.touches[name])

    waiting = sorted(filter(is_open, inputs.values()), key=weight)
    for declared in waiting:
        name = declared.name
        is_due = survey.blocks[name] or not declared.topic or declared.topic in (topics or ())
        if is_due and (survey.blocks[name] or _can_change(selection, declared)):
            return Question(declared, (), survey.blocks[name], survey.touches[name], survey.rules)
    offered = tuple(topic for topic in selection.component.topics if any(each.topic == topic for each in waiting))
    return Question(None, offered) if topics is None and offered else None


def _answer(selection: Selection) -> list[tuple[str, str, str]]:
    sizes = [(each.series.code, each.size.name, each.verdict) for each in selection.picks + selection.open]
    return sizes + [("", str(pick.designation), "") for pick in selection.picks[:1]]


def _can_change(selection: Selection, declared: Input) -> bool:
    """Every option of a choice is tried. A number that a rule consults is taken to matter."""
    if not declared.choices and declared.type.kind != "flag":
        return True
    for option in declared.choices or (True, False):
        try:
            if option != declared.default:
                changed = select(selection.consultation.knowledge, selection.duty.stating(**{declared.name: option}))
                if _answer(changed) != _answer(selection):
                    return True
        except InputError:
            continue
    return False
