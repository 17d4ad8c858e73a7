"""The picks by kind, so that a shortlist shows choices that really differ."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.inference.candidate import Candidate
from shaftwise.knowledge.model import Kind, Series
from shaftwise.text import Text

_LEGACY = "series.legacy"


class OfOneKind(NamedTuple):
    best: Candidate
    others: list[Candidate]  # its other editions, variants and makes, in their order of rank

    @property
    def kind(self) -> Kind | None:
        return self.best.series.kind

    @property
    def title(self) -> Text:
        return self.kind.title if self.kind else self.best.series.name


def kind_of(series: Series) -> Kind | Text:
    """A series of no declared kind is of one kind with those that have its name."""
    return series.kind or series.name


def is_current(series: Series) -> bool:
    return not series.superseded_by and series.traits.get(_LEGACY) is not True


def by_kind(ranked: list[Candidate]) -> list[OfOneKind]:
    groups: dict[Kind | Text, list[Candidate]] = {}
    for candidate in ranked:
        groups.setdefault(kind_of(candidate.series), []).append(candidate)
    return [OfOneKind(best, others) for best, *others in groups.values()]


def current_first(ranked: list[Candidate]) -> list[Candidate]:
    """A series that is not current waits behind the best current one of its kind, if there is one."""
    waiting: dict[Kind | Text, list[Candidate]] = {
        kind_of(each.series): [] for each in ranked if is_current(each.series)
    }
    reordered = []
    for candidate in ranked:
        kind = kind_of(candidate.series)
        if kind not in waiting:
            reordered.append(candidate)
        elif is_current(candidate.series):
            reordered += [candidate, *waiting.pop(kind)]
        else:
            waiting[kind].append(candidate)
    return reordered
