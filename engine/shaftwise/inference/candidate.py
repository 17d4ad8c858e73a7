"""One size, judged under one reading of a duty."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Any

from shaftwise.expressions.unknown import Cause, Unknown, bounds, is_given
from shaftwise.inference import cautions
from shaftwise.inference.chain import applicable, firing, message, truth_of
from shaftwise.inference.check import Check, Verdict, judged
from shaftwise.inference.plan import Judge
from shaftwise.inference.readings import choices_of
from shaftwise.inference.remarks import Remark, reads_of, remark
from shaftwise.inference.scope import Scope, Step, fill, new_scope
from shaftwise.knowledge.model import Erratum, Row
from shaftwise.text import SEMICOLON, Text, clipped, join

if TYPE_CHECKING:
    from shaftwise.inference.series_run import SeriesRun

DESIGNATION = "designation"


class Candidate:
    def __init__(self, run: SeriesRun, size: Row, scope: Scope | None = None, guards: tuple[Check, ...] = ()) -> None:
        self.run, self.size, self.series = run, size, run.series
        self.consultation, self.component = run.consultation, run.consultation.component
        self.scope = new_scope(size.cells, run.plan.size_resolvers, run.scope) if scope is None else scope
        self._extra_guards = guards
        self.readings = [self]  # this size under every reading of the duty

    @property
    def is_guarded(self) -> bool:
        return bool(self._extra_guards)

    def guarded(self, guard: Check) -> Candidate:
        """The same candidate, which this guard keeps from passing."""
        other = Candidate(self.run, self.size, self.scope, (*self._extra_guards, guard))
        other.readings = self.readings
        return other

    @cached_property
    def _truths(self) -> list[tuple[Judge, Any]]:
        """Every check that is made. The verdict and the trace are both read from this one list."""
        settled, open_groups, _ = self.run.agenda
        scope = self.scope
        judges = (
            settled + [judge for group in open_groups for judge in applicable(group, scope)] if open_groups else settled
        )
        truths = [(judge, truth_of(judge, scope) if judge.when else judge.holds(scope)) for judge in judges]
        return [pair for pair in truths if pair[1] is not None]

    @cached_property
    def verdict(self) -> Verdict:
        unsettled = [(judge, truth) for judge, truth in self._truths if truth is not True]
        if any(truth is False for _, truth in unsettled):
            return "fail"
        if any(self.consultation.concerns(judge.rule) for judge, _ in unsettled) or self._guards:
            return "undetermined"
        return "pass"

    @cached_property
    def _guards(self) -> list[Check]:
        """What keeps a gap in the rules from ending in a pass."""
        guards = [*self._extra_guards, *self._unknown_names()]
        essential, concerns = self.component.essential, self.consultation.concerns
        if not any(
            judge.rule.name in essential and (isinstance(truth, bool) or concerns(judge.rule))
            for judge, truth in self._truths
        ):
            cause = Cause(
                "refer", "", Text("no rule sizes this series for this duty", "没有规则可按此工况为该系列选型")
            )
            guards.append(Check(essential[0], "undetermined", Text("Capacity", "承载能力"), causes=(cause,)))
        checked = {name for judge, _ in self._truths for name in judge.rule.about}
        for name in self.consultation.must_check:
            if name not in checked and name not in self.consulted and name not in self._reachable:
                title = self.component.inputs[name].title
                why = Text(
                    "no rule checks the {title} for this part; ask the maker",
                    "没有规则校核此零件的{title}，请咨询制造厂",
                )
                guards.append(
                    Check(
                        name,
                        "undetermined",
                        title,
                        causes=(Cause("refer", "", why.fill(title=title.lowered())),),
                        reads=(name,),
                    )
                )
        return guards

    def _unknown_names(self) -> Iterator[Check]:
        """A machine that is not known may be any machine, unless the user gives its factor in its place."""
        for name, typed in self.consultation.duty.unknown_names.items():
            declared, stand_ins = self.component.inputs[name], self.component.stand_ins(name)
            if declared.ignores_unknown or not self.consultation.stated.keys().isdisjoint(stand_ins):
                continue
            why = Text("'{typed}' is not a known {title}", "无法识别{title}“{typed}”")
            if not stand_ins:
                why = join([why, Text("use another name, or leave it out", "请换个名称，或不填此项")], SEMICOLON)
            causes = [Cause("refer", name, why.fill(typed=clipped(typed), title=declared.title.lowered()))]
            causes += [Cause("unstated", other) for other in stand_ins[:1]]
            yield Check(name, "undetermined", declared.title, causes=tuple(causes))

    @cached_property
    def _capacity_checks(self) -> list[Check]:
        """The essential checks with their figures alone, which cost far less than `checks`."""
        checks = []
        for judge, truth in self._truths:
            if judge.rule.name in self.component.essential:
                check = judged(judge.rule, self.scope, truth, concerned=True)
                if judge.rule.comparison:
                    check.measure(self.scope, judge.rule.comparison)
                checks.append(check)
        return checks

    @cached_property
    def load(self) -> float:
        """How much of its capacity is used, as far as that is known."""
        return max((check.usage or 0.0 for check in self._capacity_checks), default=0.0)

    @cached_property
    def is_plausible(self) -> bool:
        """Whether its capacity is known to cover some known load. If not, nothing speaks for this size above any other."""

        def covers_a_known_load(check: Check) -> bool:
            if check.verdict == "pass":
                return True
            if check.demand is None or check.limit is None:
                return False
            needed, available = (check.limit, check.demand) if check.against_low else (check.demand, check.limit)
            return 0 < bounds(needed)[0] <= bounds(available)[0]

        checks = self._capacity_checks
        if checks and not any(check.verdict == "pass" or check.comparison for check in checks):
            # It has no rating at all, so it is named only where a stated dimension singles it out.
            return any(check.low is not None and check.low == check.high for check in self.having("pass"))
        return any(map(covers_a_known_load, checks)) and all(
            covers_a_known_load(check) for check in checks if check.comparison
        )

    @cached_property
    def _reachable(self) -> set[str]:
        """What the checks that were made could have read, had another branch of their rules been taken."""
        reads = (name for judge, _ in self._truths for name in judge.rule.reads)
        return self.consultation.plan.reach_of(reads, self.run.plan.definers)

    @cached_property
    def consulted(self) -> set[str]:
        """All that the checks, exclusions and raised warnings looked at, if only to find that a check does not apply."""
        plan, inputs = self.run.plan, self.component.inputs
        judges = [judge for judge, _ in self._truths] + self.warned
        conditions = [judge.when for judge in plan.judges("check") if judge.when]
        names = self.scope.trace(
            self.scope.reads(lambda values: [truth_of(judge, values) for judge in judges], *conditions)
        )
        return {name.partition(".")[0] for name in names} | {
            inputs[name].default_from for name in names if name in inputs
        }

    @cached_property
    def checks(self) -> list[Check]:
        checks = []
        for judge, truth in self._truths:
            rule = judge.rule
            if rule.kind == "rule_out" and truth is True:
                continue
            check = judged(rule, self.scope, truth, self.consultation.concerns(rule))
            if check.verdict != "not_checked":
                check.reads = reads_of(judge, self.scope)
                if rule.comparison:
                    check.measure(self.scope, rule.comparison)
                    check.reads = tuple(
                        dict.fromkeys(
                            check.reads + self.scope.reads(*(side.run for side in rule.comparison.sides if side))
                        )
                    )
            checks.append(check)
        idle = [judge.rule for judge in self.run.agenda[2] if self.consultation.could_state(judge.rule)]
        return (
            checks + self._guards + [Check(rule.name, "not_checked", message(rule, self.scope), rule) for rule in idle]
        )

    def having(self, *verdicts: str) -> list[Check]:
        return [check for check in self.checks if check.verdict in verdicts]

    @property
    def shortfall(self) -> tuple[int, float]:
        """How far from passing: the checks that fail, then the worst excess."""
        usages = []
        for judge, truth in self._truths:
            if truth is False:
                check = Check("", "fail", judge.rule.title)
                if judge.rule.comparison:
                    check.measure(self.scope, judge.rule.comparison)
                usages.append(check.usage or 2.0)
        return len(usages), max(usages, default=0.0)

    @cached_property
    def _preferred(self) -> list[Judge]:
        return list(firing(self.run.plan.judges("prefer"), self.scope))

    @cached_property
    def warned(self) -> list[Judge]:
        return list(firing(self.run.plan.judges("warn"), self.scope))

    @property
    def points(self) -> float:
        return sum(judge.rule.points for judge in self._preferred)

    @cached_property
    def preferences(self) -> list[Remark]:
        return [remark(judge, self.scope) for judge in sorted(self._preferred, key=lambda judge: -judge.rule.points)]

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

    @cached_property
    def basis(self) -> dict[str, Step]:
        """Every value that the checks rest on."""
        return self.scope.trace(name for check in self.checks for name in check.reads)

    @cached_property
    def trace(self) -> dict[str, Step]:
        """The basis, and whatever else was concluded or consulted for this candidate."""
        plan, scope = self.run.plan, self.scope
        others, shown = plan.judges("rule_out") + self.warned, self.component.headline
        if not self.consultation.duty.part:  # a part that is audited is neither ranked nor ordered
            others, shown = others + plan.judges("only_when") + plan.judges("prefer"), (*shown, DESIGNATION)
        names = scope.reads(lambda values: [truth_of(judge, values) for judge in others])
        headline = [name for name in shown if name in self.component.names and not isinstance(scope[name], Unknown)]
        steps = scope.trace([*headline, *names], dict(self.basis))
        assumed = self.consultation.assumed
        return scope.trace([read for name in assumed if name in steps for read in assumed[name].reads], steps)

    @cached_property
    def assumptions(self) -> dict[str, Text | None]:
        """By name: None for an input left at its default, or what a rule assumed in finding the value."""
        assumed: dict[str, Text | None] = {}
        defaults, stated = self.consultation.plan.defaults, self.consultation.stated
        for name, step in self.trace.items():
            if name in defaults and name not in stated:
                assumed[name] = None
            elif name in self.consultation.assumed:
                assumed[name] = self.consultation.assumed[name].why
            elif step.outcome and step.outcome.assumption and is_given(step.value):
                assumed[name] = fill(step.outcome.assumption, self.scope)
        return assumed

    @cached_property
    def warnings(self) -> list[Remark]:
        warnings = [remark(judge, self.scope) for judge in self.warned] + list(cautions.passed_over(self))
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
        if index and self.verdict != "fail":
            lighter = self.run.candidate(sizes[index - 1])._truths
            for judge, truth in sorted(lighter, key=lambda pair: pair[1] is not False):  # a failure before a doubt
                same_check = next((check for check in self.checks if check.id == judge.rule.name), None)
                if truth is not True and same_check and self.consultation.concerns(judge.rule):
                    return same_check
        return self.tightest

    @property
    def tightest(self) -> Check | None:
        measured = [check for check in self.having("pass", "fail") if check.margin is not None]
        return min(measured, key=lambda check: check.margin or 0, default=None)

    def _has_a_margin(self, check: Check) -> bool:
        """A limit that is only a bound understates the margin, so it counts only for the capacity."""
        is_of_the_size = not check.bounded and not self.run.plan.per_size.isdisjoint(check.reads)
        return check.margin is not None and (check.id in self.component.essential or is_of_the_size)

    @cached_property
    def least_margin(self) -> Check | None:
        """The check with the least in hand, of those that measure the part. The shaft's own strength is not its margin."""
        ends = [each for each in self.readings if each is not self and choices_of(each) == choices_of(self)]
        of_the_part = [
            check for each in (self, *ends) for check in each.having("pass", "fail") if self._has_a_margin(check)
        ]
        least = min(of_the_part, key=lambda check: check.margin or 0, default=None)
        is_misleading = least is not None and least.verdict == "pass" and self.verdict != "pass"
        return None if is_misleading else least
