"""One size, judged under one reading of a duty."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf
from operator import itemgetter
from typing import TYPE_CHECKING

from shaftwise.expressions.unknown import Truth, Unknown, is_given
from shaftwise.inference import amended, cautions
from shaftwise.inference.chain import message
from shaftwise.inference.check import Check, Verdict, judged
from shaftwise.inference.compiled_rule import CompiledRule, applicable, firing, truths_of
from shaftwise.inference.guards import guards_of
from shaftwise.inference.readings import choices_of
from shaftwise.inference.remarks import Remark, reads_of, remark
from shaftwise.inference.scope import Scope, Step, fill
from shaftwise.inference.shapes import size_scope
from shaftwise.inference.sharing import gathered
from shaftwise.knowledge.amendments import Criterion
from shaftwise.knowledge.model import Erratum, Row
from shaftwise.lazy import cached_property
from shaftwise.text import Text

if TYPE_CHECKING:
    from shaftwise.inference.series_run import SeriesRun

DESIGNATION = "designation"
ORDER_NEEDS = "order_needs"
_UNMEASURED = 2.0  # in ranking near misses, a failure with no ratio counts as needing twice what there is


def _to_try(scope: Scope, group: tuple[CompiledRule, ...]) -> Sequence[CompiledRule]:
    return applicable(scope, group) if len(group) > 1 else group


def _not_checked(scope: Scope, compiled: CompiledRule) -> list[Check]:
    return [Check(compiled.rule.name, "not_checked", message(compiled.rule, scope), compiled.rule)]


class Candidate:
    # The lightest size of its series that passes, and why this one ranks above it.
    displaced: tuple[Candidate, Criterion] | None = None

    def __init__(self, run: SeriesRun, size: Row, scope: Scope | None = None, guards: tuple[Check, ...] = ()) -> None:
        self.run, self.size, self.series = run, size, run.series
        self.consultation, self.component = run.consultation, run.consultation.component
        self.scope = size_scope(run.plan, run.scope, size) if scope is None else scope
        self._extra_guards = guards
        self.among: list[Candidate] = []  # set where the duty has several readings

    @property
    def readings(self) -> list[Candidate]:
        """This size under every reading of the duty."""
        return self.among or [self]

    @property
    def is_guarded(self) -> bool:
        return bool(self._extra_guards)

    def guarded(self, guard: Check) -> Candidate:
        """The same candidate, which this guard keeps from passing."""
        other = Candidate(self.run, self.size, self.scope, (*self._extra_guards, guard))
        other.among = self.readings
        return other

    @cached_property
    def truths(self) -> list[tuple[CompiledRule, Truth]]:
        """Every check that is made. The verdict and the trace are both read from this one list."""
        agenda, scope = self.run.agenda, self.scope
        scope.inherit()
        return truths_of([*agenda.for_every_size, *gathered(scope, _to_try, agenda.by_size)], scope)

    @cached_property
    def verdict(self) -> Verdict:
        unsettled = [(compiled, truth) for compiled, truth in self.truths if truth is not True]
        if any(truth is False for _, truth in unsettled):
            return "fail"
        if any(self.consultation.concerns(compiled.rule) for compiled, _ in unsettled) or self._guards:
            return "undetermined"
        return "pass"

    @cached_property
    def _guards(self) -> list[Check]:
        """What keeps a gap in the rules from ending in a pass."""
        return [*self._extra_guards, *guards_of(self)]

    @cached_property
    def _capacity_checks(self) -> list[Check]:
        """The essential checks with their figures alone, which cost far less than `checks`."""
        checks = []
        for compiled, truth in self.truths:
            if compiled.rule.name in self.component.essential:
                check = judged(compiled.rule, self.scope, truth, concerned=True)
                if compiled.rule.comparison:
                    check.measure(self.scope, compiled.rule.comparison)
                checks.append(check)
        return checks

    @cached_property
    def load(self) -> float:
        """How much of its capacity is used, as far as that is known."""
        return max((check.usage or 0.0 for check in self._capacity_checks), default=0.0)

    @cached_property
    def is_plausible(self) -> bool:
        """Whether its capacity is known to cover some known load. If not, nothing speaks for this size above any other."""
        checks = self._capacity_checks
        if checks and not any(check.verdict == "pass" or check.comparison for check in checks):
            # It has no rating at all, so it is named only where a stated dimension singles it out.
            return any(check.low is not None and check.low == check.high for check in self.having("pass"))
        covering = [check for check in checks if check.covers_a_known_load]
        return bool(covering) and all(check in covering for check in checks if check.comparison)

    @cached_property
    def consulted(self) -> set[str]:
        """All that the checks, exclusions and raised warnings looked at, if only to find that a check does not apply."""
        plan, inputs = self.run.plan, self.component.inputs
        tests = [compiled.truth for compiled, _ in self.truths] + [compiled.truth for compiled in self.warned]
        conditions = [compiled.when for compiled in plan.of_kind("check") if compiled.when]
        names = self.scope.trace(self.scope.reads(*tests, *conditions))
        givers = {inputs[name].default_from for name in names if name in inputs}  # as `shaft` gives both ends
        return {name.partition(".")[0] for name in names} | givers

    @cached_property
    def checks(self) -> list[Check]:
        checks = []
        for compiled, truth in self.truths:
            rule = compiled.rule
            if rule.kind == "rule_out" and truth is True:
                continue
            check = judged(rule, self.scope, truth, self.consultation.concerns(rule))
            if check.verdict != "not_checked":
                check.reads = reads_of(compiled, self.scope)
                if rule.comparison:
                    check.measure(self.scope, rule.comparison)
                    of_sides = self.scope.reads(*(side.run for side in rule.comparison.sides if side))
                    check.reads = tuple(dict.fromkeys(check.reads + of_sides))
            checks.append(check)
        idle = gathered(self.scope, _not_checked, self.run.agenda.idle)
        return checks + self._guards + [each for each in idle if each.rule and self.consultation.could_state(each.rule)]

    def having(self, *verdicts: str) -> list[Check]:
        return [check for check in self.checks if check.verdict in verdicts]

    @property
    def shortfall(self) -> tuple[int, float]:
        """How far from passing: the checks that fail, then the worst excess."""
        usages = []
        for compiled, truth in self.truths:
            if truth is False:
                check = Check("", "fail", compiled.rule.title)
                if compiled.rule.comparison:
                    check.measure(self.scope, compiled.rule.comparison)
                usages.append(check.usage or _UNMEASURED)
        return len(usages), max(usages, default=0.0)

    @cached_property
    def _preferred(self) -> list[CompiledRule]:
        return firing(self.run.plan.of_kind("prefer"), self.scope)

    @cached_property
    def warned(self) -> list[CompiledRule]:
        return firing(self.run.plan.of_kind("warn"), self.scope)

    @property
    def points(self) -> float:
        return sum(compiled.rule.points for compiled in self._preferred)

    @cached_property
    def preferences(self) -> list[Remark]:
        return [
            remark(compiled, self.scope)
            for compiled in sorted(self._preferred, key=lambda compiled: -compiled.rule.points)
        ]

    @property
    def weight(self) -> float:
        mass = self.size.cells.get(self.component.lightest_by)
        return mass if isinstance(mass, float) else inf

    @property
    def designation(self) -> Text | str | None:
        if DESIGNATION not in self.component.names or self.series.stand_in:
            return None
        value: Text | str | Unknown = self.scope[DESIGNATION]
        return None if isinstance(value, Unknown) else value

    @property
    def order_needs(self) -> Text | str | None:
        """The answer that the designation lacks, as a request. None where it is complete, or the part is already chosen."""
        if ORDER_NEEDS not in self.component.names or self.consultation.duty.part:
            return None
        value: Text | str | Unknown = self.scope[ORDER_NEEDS]
        return None if isinstance(value, Unknown) else value or None

    @cached_property
    def basis(self) -> dict[str, Step]:
        """Every value that the checks rest on."""
        return self.scope.trace(name for check in self.checks for name in check.reads)

    @cached_property
    def trace(self) -> dict[str, Step]:
        """The basis, and whatever else was concluded or consulted for this candidate."""
        plan, scope = self.run.plan, self.scope
        others, shown = [*plan.of_kind("rule_out"), *self.warned], self.component.headline
        if not self.consultation.duty.part:  # a part that is audited is neither ranked nor ordered
            others, shown = [*others, *plan.of_kind("only_when"), *plan.of_kind("prefer")], (*shown, DESIGNATION)
        names = scope.reads(*(compiled.truth for compiled in others))
        headline = [name for name in shown if name in self.component.names and not isinstance(scope[name], Unknown)]
        steps = scope.trace([*headline, *names], dict(self.basis))
        assumed = self.consultation.assumed
        return scope.trace([read for name in assumed if name in steps for read in assumed[name].reads], steps)

    @cached_property
    def assumptions(self) -> dict[str, Text | None]:
        """By name: None for an input left at its default, or what a rule assumed in finding the value."""
        assumed: dict[str, Text | None] = {}
        defaults, stated = self.consultation.plan.defaults, self.consultation.stated
        supplied = self.consultation.assumed
        for name, step in self.trace.items():
            if name in defaults and name not in stated:
                assumed[name] = None
            elif name in supplied:
                assumed[name] = supplied[name].why
            elif step.outcome and step.outcome.assumption and is_given(step.value):
                assumed[name] = fill(step.outcome.assumption, self.scope)
        return assumed

    @cached_property
    def warnings(self) -> list[Remark]:
        warnings = [remark(compiled, self.scope) for compiled in self.warned] + list(cautions.passed_over(self))
        warnings += amended.notices(self) if self.consultation.knowledge.amendments else ()
        return warnings if self.verdict == "fail" else warnings + list(cautions.on_a_possible_pass(self))

    def errata(self) -> Iterator[tuple[str, Erratum]]:
        yield from self.size.errata.items()
        for name, value in self.consultation.stated.items():
            if vocabulary := self.component.inputs[name].vocabulary:
                yield from self.consultation.knowledge.vocabularies[vocabulary].terms[value].errata.items()

    @cached_property
    def governing(self) -> Check | None:
        """The check that sets the size: the one that the next lighter size fails, or else the tightest."""
        sizes = self.run.plan.sizes
        index = sizes.index(self.size) if self.size in sizes else 0
        if index and self.verdict != "fail" and not self.displaced:
            lighter = self.run.candidate(sizes[index - 1]).truths
            for compiled, truth in sorted(lighter, key=lambda pair: pair[1] is not False):  # a failure before a doubt
                same_check = next((check for check in self.checks if check.id == compiled.rule.name), None)
                if truth is not True and same_check and self.consultation.concerns(compiled.rule):
                    return same_check
        return self.tightest

    @property
    def tightest(self) -> Check | None:
        measured = [check for check in self.having("pass", "fail") if check.margin is not None]
        return min(measured, key=lambda check: check.margin or 0, default=None)

    def _own_margin(self, check: Check) -> float | None:
        """A limit that is only a bound understates the margin, so it counts only for the capacity."""
        is_of_the_size = not check.bounded and not self.run.plan.per_size.isdisjoint(check.reads)
        return check.margin if is_of_the_size or check.id in self.component.essential else None

    @cached_property
    def least_margin(self) -> Check | None:
        """The check with the least in hand, of those that measure the part. The shaft's own strength is not its margin."""
        ends = [each for each in self.readings if each is not self and choices_of(each) == choices_of(self)]
        made = (check for each in (self, *ends) for check in each.having("pass", "fail"))
        margins = [(margin, check) for check in made if (margin := self._own_margin(check)) is not None]
        least = min(margins, key=itemgetter(0))[1] if margins else None
        is_misleading = least is not None and least.verdict == "pass" and self.verdict != "pass"
        return None if is_misleading else least
