"""The names under which sizes are listed, so that each name means one size."""

from __future__ import annotations

from collections.abc import Iterable

from shaftwise.inference.candidate import Candidate


def qualified_name(series: str, size: str) -> str:
    """The form that `explain` and `audit` read as one size of one series."""
    return f"{series}:{size}"


def listed_names(candidates: Iterable[Candidate]) -> list[str]:
    """Each size's own name. Where that stands in the list already, it is qualified by its series."""
    names: list[str] = []
    for candidate in candidates:
        name = candidate.size.name
        names.append(qualified_name(candidate.series.code, name) if name in names else name)
    return names
