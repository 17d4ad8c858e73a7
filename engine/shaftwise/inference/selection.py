"""Selection: leave series out, find the lightest passing size of the others, and rank them."""

from __future__ import annotations

from collections.abc import Container

from shaftwise.inference import stock
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation, consult
from shaftwise.inference.check import Verdict
from shaftwise.inference.duty import Duty
from shaftwise.inference.kinds import OfOneKind, by_kind, current_first
from shaftwise.inference.remarks import Remark
from shaftwise.inference.series_run import Exclusion, SeriesRun
from shaftwise.knowledge.model import Knowledge
from shaftwise.lazy import cached_property
from shaftwise.text import Text

_NEAREST = 3


class Selection:
    def __init__(self, consultation: Consultation, among: Container[str] | None = None) -> None:
        self.consultation, self.duty, self.component = consultation, consultation.duty, consultation.component
        self.runs: dict[str, SeriesRun] = {}
        self.left_out: dict[str, Exclusion] = {}
        for code in self.duty.series or self.component.series:
            series = self.component.series[code]
            if series.sizes and (among is None or code in among):
                run = SeriesRun(consultation, series)
                # A specialist series that the user names is wanted, whatever the duty says.
                if exclusion := (None if self.duty.series else run.not_called_for()) or run.ruled_out():
                    self.left_out[code] = exclusion
                else:
                    self.runs[code] = run
        best = [candidate for run in self.runs.values() if (candidate := run.best())]
        self.picks = rank([candidate for candidate in best if candidate.verdict == "pass"])
        self._passing: list[Candidate] = []  # every size that passes, of the series in which a pack lists any
        if listed := stock.listed_series(consultation.knowledge, self.component):
            self._rank_by_stock(listed)
        self._undetermined = [candidate for candidate in best if candidate.verdict == "undetermined"]

    def _rank_by_stock(self, listed: Container[str]) -> None:
        criteria = self.consultation.knowledge.rank_by
        for index, pick in enumerate(self.picks):
            if pick.series.code in listed:
                passing = stock.passing_sizes(self.runs[pick.series.code])
                self.picks[index] = stock.best_of_series(passing, criteria)
                self._passing += passing
        self.picks = stock.ranked_by(criteria, self.picks, rank)

    @property
    def has_stock_list(self) -> bool:
        name = self.component.name
        return any(each.kind == "stock" and name in each.components for each in self.consultation.knowledge.amendments)

    @property
    def in_stock(self) -> list[Candidate]:
        """Every size in stock that passes, by the rank of its series."""
        place = {pick.series: index for index, pick in enumerate(self.picks)}
        at_hand = filter(stock.is_at_hand, self._passing)
        return sorted(at_hand, key=lambda each: (place[each.series], each not in self.picks))

    @cached_property
    def kinds(self) -> list[OfOneKind]:
        """The picks by kind, best first. The first pick heads the first kind."""
        return by_kind(self.picks)

    @cached_property
    def open(self) -> list[Candidate]:
        """A size of each series that has no pass, and may yet have one. Only a plausible size is fit to be named."""
        return rank(self._undetermined)

    @cached_property
    def undetermined(self) -> list[Candidate]:
        """Of each series with no pass, the lightest size that is strong enough as far as is known."""
        return [candidate for candidate in self.open if candidate.is_plausible]

    @property
    def absent(self) -> dict[str, Text]:
        """Series that the user named, and whose tables are not bundled."""
        return {code: note for code in self.duty.series if (note := self.component.series[code].absent)}

    @property
    def verdict(self) -> Verdict:
        return "pass" if self.picks else "undetermined" if self._undetermined or self.absent else "fail"

    @cached_property
    def misses(self) -> list[Candidate]:
        """Of each series in which every size fails, the size that comes closest; closest first."""
        hopeful = {candidate.series for candidate in self.picks + self._undetermined}
        nearest = [run.nearest() for run in self.runs.values() if run.series not in hopeful]
        return sorted(nearest, key=lambda candidate: (candidate.shortfall, -candidate.points))

    @property
    def leading(self) -> list[Candidate]:
        """The candidates that the answer names: none while too little is known to name any."""
        return self.picks or (self.undetermined if self.open else self.misses)[:_NEAREST]

    @cached_property
    def exclusions(self) -> dict[str, Remark]:
        return {code: exclusion.remark for code, exclusion in self.left_out.items()}

    def every_size(self) -> list[Candidate]:
        order = [candidate.series.code for candidate in self.picks + self.open]
        runs = [self.runs[code] for code in dict.fromkeys([*order, *self.runs])]
        return [run.candidate(size) for run in runs for size in run.series.sizes]


def select(knowledge: Knowledge, duty: Duty) -> Selection:
    return Selection(consult(knowledge, duty))


def rank(candidates: list[Candidate]) -> list[Candidate]:
    """Most points first, then lightest. An outdated series is never above its successor, or the best current one of its kind."""
    ranked = sorted(candidates, key=lambda candidate: (-candidate.points, candidate.weight, candidate.series.code))
    for _ in ranked:
        place = {candidate.series.code: index for index, candidate in enumerate(ranked)}
        early = next((i for i, each in enumerate(ranked) if place.get(each.series.superseded_by, -1) > i), None)
        if early is None:
            break
        successor = place[ranked[early].series.superseded_by]
        ranked.insert(successor, ranked.pop(early))
    return current_first(ranked)
