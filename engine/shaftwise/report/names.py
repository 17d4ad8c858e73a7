"""The names under which sizes are listed, so that each name means one size."""

from __future__ import annotations

from shaftwise.inference.candidate import Candidate
from shaftwise.knowledge.model import Component, Knowledge, Series


def qualified_name(series: str, size: str) -> str:
    """The form that `explain` and `audit` read as one size of one series."""
    return f"{series}:{size}"


def listed_name(candidate: Candidate) -> str:
    """The size's own name, unless another series that the duty allows has as good a claim to it."""
    consultation, series, name = candidate.consultation, candidate.series, candidate.size.name
    allowed = consultation.duty.series
    for other in _series_by_size(consultation.knowledge, candidate.component)[name]:
        is_a_rival = other is not series and (not allowed or other.code in allowed)
        # A series that was added later takes no name away from one that had it.
        if is_a_rival and (series.added_later or not other.added_later):
            return qualified_name(series.code, name)
    return name


def _series_by_size(knowledge: Knowledge, component: Component) -> dict[str, list[Series]]:
    key = ("series by size", component)
    owners: dict[str, list[Series]] | None = knowledge.derived.get(key)
    if owners is None:
        owners = {}
        for series in component.series.values():
            for size in series.sizes:
                owners.setdefault(size.name, []).append(series)
        knowledge.derived[key] = owners
    return owners
