"""A series set against a duty: whether it is ruled out, and which of its sizes is the lightest to pass."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.inference.agenda import Agenda, agenda_for
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.compiled_rule import CompiledRule, striking, truths_of
from shaftwise.inference.readings import worst
from shaftwise.inference.remarks import Remark, remark
from shaftwise.inference.scope import new_scope
from shaftwise.inference.shapes import series_scope
from shaftwise.knowledge.model import Row, Series
from shaftwise.lazy import cached_property

_SCREENS = 4  # the first checks, which fail most sizes at little cost


class Exclusion(NamedTuple):
    """The rule that keeps a series off the shortlist, and the run of the reading under which it does."""

    run: SeriesRun
    compiled: CompiledRule

    @property
    def remark(self) -> Remark:
        return remark(self.compiled, self.run.scope)


class SeriesRun:
    """It belongs to one reading of the duty, and answers for all of them: the worst reading decides."""

    def __init__(self, consultation: Consultation, series: Series) -> None:
        self.consultation, self.series = consultation, series
        self.plan = consultation.plan.of_series(series)
        self.scope = series_scope(self.plan, consultation.scope)
        self._among: list[SeriesRun] = []

    @property
    def readings(self) -> list[SeriesRun]:
        """The run of each reading, this one among them."""
        # A lone run does not list itself: that cycle would keep it alive until the garbage collector came by.
        if self.consultation.among and not self._among:
            own = self.consultation
            runs = [self if each is own else SeriesRun(each, self.series) for each in own.among]
            for run in runs:
                run._among = runs
        return self._among or [self]

    def ruled_out(self) -> Exclusion | None:
        for run in self.readings:
            for compiled in striking(self.plan.of_kind("rule_out"), run.scope):
                return Exclusion(run, compiled)
        return None

    def not_called_for(self) -> Exclusion | None:
        """A specialist series is offered if any reading calls for it."""
        unmet = [run._unmet_call() for run in self.readings] if self.plan.of_kind("only_when") else [None]
        return unmet[0] if all(unmet) else None

    def _unmet_call(self) -> Exclusion | None:
        for compiled, truth in truths_of(self.plan.of_kind("only_when"), self.scope):
            if truth is not True:
                return Exclusion(self, compiled)
        return None

    @cached_property
    def agenda(self) -> Agenda:
        self.scope.inherit()
        return agenda_for(self.plan, self.consultation.given, self.scope)

    def candidate(self, size: Row) -> Candidate:
        return self._under_the_worst_reading(Candidate(self, size))

    def _under_the_worst_reading(self, own: Candidate) -> Candidate:
        if len(self.readings) == 1:
            return own
        candidates = [own if run is self else Candidate(run, own.size) for run in self.readings]
        for candidate in candidates:
            candidate.among = candidates
        return worst(candidates)

    def survivors(self, sizes: list[Row] | None = None) -> Iterator[Candidate]:
        """The sizes that do not fail, lightest first; of these only, if any are named."""
        screens = [compiled.holds for compiled in self.agenda.for_every_size[:_SCREENS] if not compiled.when]
        resolvers, parent = self.plan.size_resolvers, self.scope
        for size in self.plan.sizes if sizes is None else sizes:
            scope = new_scope(size.cells, resolvers, parent)
            for holds in screens:
                if holds(scope) is False:
                    break
            else:
                own = Candidate(self, size)
                if own.verdict != "fail" and (candidate := self._under_the_worst_reading(own)).verdict != "fail":
                    yield candidate

    def best(self) -> Candidate | None:
        """The lightest size that passes; failing that, the lightest that is plausible; failing that, any that is open."""
        undetermined = []
        for candidate in self.survivors():
            if candidate.verdict == "pass":
                return candidate
            undetermined.append(candidate)
        return next((each for each in undetermined if each.is_plausible), undetermined[0] if undetermined else None)

    def nearest(self) -> Candidate:
        return self.best() or min(map(self.candidate, self.plan.sizes), key=lambda candidate: candidate.shortfall)
