"""What an old part asks of its replacement, figure by figure, and whether a new part has it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shaftwise.expressions.unknown import Amount, Truth, Unknown, highest, lowest, unknown, unknown_from
from shaftwise.expressions.values import Curve, Value, Values
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.scope import Scope, new_scope
from shaftwise.knowledge.model import Likeness, Relation, Rule
from shaftwise.text import Text

_AMBIGUOUS = Text("the old part's name fits sizes that differ in this", "旧件的型号可指多个规格，它们的此项不同")
_OTHER_POINTS = Text("the two tables list it at different points", "两表所列的工作点不同")


@dataclass(frozen=True)
class Requirement:
    """One `compare` rule, with the old part's figure under each reading of its name."""

    rule: Rule
    likeness: Likeness
    figures: tuple[Value, ...]
    is_waived: bool  # the ordinary checks decide in its place
    is_unstated: bool  # the old part is outside the catalogue, and this was not said of it

    @property
    def binds(self) -> bool:
        """Whether a part that lacks it cannot pass."""
        is_asked = self.likeness.must_be is not None and self.likeness.if_not != "warn"
        return is_asked and not self.is_waived

    @property
    def excludes(self) -> bool:
        return self.binds and self.likeness.if_not == "exclude"

    @property
    def strongest(self) -> Value:
        amounts = [figure for figure in self.figures if isinstance(figure, float | Unknown)]
        if not amounts or self.likeness.must_be not in ("at_least", "at_most"):
            return self.figures[0]
        extreme = max if self.likeness.must_be == "at_least" else min
        low, high = extreme(map(lowest, amounts)), extreme(map(highest, amounts))
        return low if low == high else unknown_from(*amounts, low=low, high=high)

    def held_against(self, scopes: Iterable[Values]) -> Compared:
        """The new part has a scope for each reading of the duty."""
        figures = [self.likeness.figure.run(scope) for scope in scopes]
        must_be = self.likeness.must_be
        if must_be is None:
            return Compared(self, figures[0], None)
        return Compared(self, figures[0], _all(self._is_met_by(figure, must_be) for figure in figures))

    def _is_met_by(self, new: Value, must_be: Relation) -> Truth:
        truths = [_meets(new, must_be, old) for old in self.figures]
        # Nothing can equal two different figures, so the name must be settled first.
        if must_be == "equal" and any(each is True for each in truths) and any(each is False for each in truths):
            return unknown("refer", "", _AMBIGUOUS)
        return _all(truths)


class Compared(NamedTuple):
    requirement: Requirement
    new: Value
    met: Truth | None  # None for a figure that is only shown

    @property
    def rule(self) -> Rule:
        return self.requirement.rule

    @property
    def likeness(self) -> Likeness:
        return self.requirement.likeness

    @property
    def old(self) -> Value:
        return self.requirement.strongest

    @property
    def fails(self) -> bool:
        return self.requirement.excludes and self.met is False

    @property
    def is_open(self) -> bool:
        if isinstance(self.met, Unknown) and self.requirement.is_unstated:
            return False
        return self.requirement.binds and self.met is not True and not self.fails

    @property
    def warns(self) -> bool:
        return self.likeness.if_not == "warn" and self.met is False and not self.requirement.is_waived


def requirements(parts: Sequence[Candidate], has_duty: bool) -> list[Requirement]:
    """A rule holds if it does under any reading. The first part is the one whose dimensions are shown."""
    scopes: dict[Rule, list[Scope]] = {}
    for part in parts:
        for scope in map(_as_known, part.readings):
            for compiled in part.run.plan.of_kind("compare"):
                if compiled.truth(scope) is not None and not _is_only_supposed(compiled.rule, scope):
                    scopes.setdefault(compiled.rule, []).append(scope)
    is_outside = parts[0].series.stand_in
    found = []
    for rule, held in scopes.items():
        if likeness := rule.likeness:
            figures = tuple(likeness.against.run(scope) for scope in held)
            is_unknown = likeness.must_be != "true" and all(isinstance(figure, Unknown) for figure in figures)
            is_settled = likeness.unless is not None and all(likeness.unless.run(scope) is True for scope in held)
            is_waived = is_settled or (has_duty and likeness.is_rating)
            found.append(
                Requirement(rule, likeness, figures, is_waived, is_outside and is_unknown and not likeness.needed)
            )
    return found


def _is_only_supposed(rule: Rule, scope: Scope) -> bool:
    """A quality is not asked of the new part where the old one, being outside the catalogue, is not known to have it."""
    is_a_quality = rule.likeness is not None and rule.likeness.must_be == "true"
    return is_a_quality and rule.applies is not None and rule.applies.run(scope) is not True


def _as_known(part: Candidate) -> Scope:
    """The traits of the series that stands in for a part outside the catalogue are not facts about that part."""
    if not part.series.stand_in:
        return part.scope
    unknowns = {name: unknown("absent", name) for name in part.component.names if name.startswith("series.")}
    cells = unknowns | {"series.stand_in": True} | part.size.cells
    return new_scope(cells, part.run.plan.size_resolvers, part.run.scope)


def _all(truths: Iterable[Truth]) -> Truth:
    unmet = [truth for truth in truths if truth is not True]
    if any(truth is False for truth in unmet):
        return False
    return unknown_from(*unmet) if unmet else True


def _meets(new: Value, must_be: Relation, old: Value) -> Truth:
    if must_be == "true":
        return new if isinstance(new, Unknown) else new is True
    if isinstance(new, Curve) and isinstance(old, Curve):
        # A curve is not read between its points: how it runs there is for the ordinary checks to say.
        listed = dict(new.points)
        unlisted = unknown("refer", "", _OTHER_POINTS)
        return _all(_in_order(listed.get(x, unlisted), must_be, y) for x, y in old.points)
    if isinstance(new, float | bool | Unknown) and isinstance(old, float | bool | Unknown):
        return _in_order(new, must_be, old)
    if isinstance(new, Unknown) or isinstance(old, Unknown):
        return unknown_from(new, old)
    return new == old


def _in_order(new: Amount, must_be: Relation, old: Amount) -> Truth:
    if must_be == "at_least":
        return new >= old
    if must_be == "at_most":
        return new <= old
    return _all([new >= old, new <= old])


def matches_rating(comparisons: Iterable[Compared]) -> bool | None:
    """None where a rating is not known, or is of a kind that must be confirmed."""
    ratings = [each for each in comparisons if each.likeness.is_rating and each.likeness.if_not != "warn"]
    ratings = [each for each in ratings if not each.requirement.is_unstated]
    if any(each.met is False and each.likeness.if_not == "exclude" for each in ratings):
        return False
    return True if ratings and all(each.met is True for each in ratings) else None
