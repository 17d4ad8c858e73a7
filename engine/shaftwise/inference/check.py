"""One check of one candidate: its verdict, with the demand and limit that gave it."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf
from typing import Literal, NamedTuple

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Amount, Cause, Truth, Unknown, highest, lowest
from shaftwise.inference.scope import Scope, fill
from shaftwise.knowledge.model import Comparison, Rule
from shaftwise.text import Text

Verdict = Literal["pass", "fail", "undetermined"]
CheckVerdict = Literal["pass", "fail", "undetermined", "not_checked"]

_NEXT_TO_NOTHING = 1e-100  # dividing by less could overflow


class _Sides(NamedTuple):
    needed: Amount
    available: Amount


@dataclass(slots=True)
class Check:
    id: str
    verdict: CheckVerdict
    title: Text
    rule: Rule | None = None  # None for the engine's own guards
    causes: tuple[Cause, ...] = ()
    reads: tuple[str, ...] = ()
    comparison: Comparison | None = None
    demand: Amount | None = None
    low: Amount | None = None
    high: Amount | None = None
    bounded: bool = False  # the true limit may be more generous

    def measure(self, scope: Scope, comparison: Comparison) -> None:
        self.comparison = comparison
        self.demand, self.low, self.high = (side.run(scope) if side else None for side in comparison.sides)
        if self.verdict == "pass":  # of a limit that is only known as a bound, the end that settled it
            self.bounded = isinstance(self.low, Unknown) or isinstance(self.high, Unknown)
            self.low = self.low.high if isinstance(self.low, Unknown) else self.low
            self.high = self.high.low if isinstance(self.high, Unknown) else self.high

    @property
    def unit(self) -> str:
        return self.comparison.unit if self.comparison else ""

    @property
    def against_low(self) -> bool:
        """Whether the lower limit is the one that matters."""
        if self.low is None or self.high is None or self.demand is None:
            return self.low is not None
        return (self.low <= self.demand) is not True and (self.demand <= self.high) is True

    @property
    def limit(self) -> Amount | None:
        return self.low if self.against_low else self.high

    @property
    def limit_expr(self) -> Expr | None:
        return self.comparison and (self.comparison.low if self.against_low else self.comparison.high)

    @property
    def _sides(self) -> _Sides | None:
        demand, limit = self.demand, self.limit
        if demand is None or limit is None:
            return None
        if self.against_low:
            return _Sides(needed=limit, available=demand)
        return _Sides(needed=demand, available=limit)

    @property
    def usage(self) -> float | None:
        """How much of the limit is used: above 1 fails. None where a ratio means nothing, as for a temperature."""
        if self.comparison is None or self.comparison.demand.type.unit.zero is not None:
            return None
        sides = self._sides
        if sides is None or self.verdict not in ("pass", "fail"):
            return None
        # Where a side is only known as a bound, take the end that settled the verdict.
        if self.verdict == "pass":
            needed, available = highest(sides.needed), lowest(sides.available)
        else:
            needed, available = lowest(sides.needed), highest(sides.available)
        return needed / available if 0 <= needed < inf and _NEXT_TO_NOTHING < available < inf else None

    @property
    def covers_a_known_load(self) -> bool:
        """Whether it passes, or is known to have enough for the least that may be needed."""
        if self.verdict == "pass":
            return True
        sides = self._sides
        return sides is not None and 0 < lowest(sides.needed) <= lowest(sides.available)

    @property
    def margin(self) -> float | None:
        """What is left over, as a fraction of what is needed. A value that lies inside a range has none."""
        usage = self.usage
        is_inside_a_range = self.verdict == "pass" and self.low is not None and self.high is not None
        if usage is None or usage < _NEXT_TO_NOTHING or is_inside_a_range:
            return None
        return 1 / usage - 1


def judged(rule: Rule, scope: Scope, truth: Truth, concerned: bool) -> Check:
    title = fill(rule.title, scope)
    if isinstance(truth, Unknown):
        # An `undetermined` rule's referral is the one cause that is still a template.
        causes = tuple(
            cause._replace(detail=fill(cause.detail, scope)) if cause.detail and not cause.name else cause
            for cause in truth.causes
        )
        return Check(rule.name, "undetermined" if concerned else "not_checked", title, rule, causes)
    return Check(rule.name, "pass" if truth else "fail", title, rule)
