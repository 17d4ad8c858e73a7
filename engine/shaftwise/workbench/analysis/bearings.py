"""The passes on which a doubted series, size or term bears."""

from __future__ import annotations

from shaftwise.knowledge.model import Row, Series, Term
from shaftwise.workbench.analysis.subject import Bearing


def of_series(series: Series) -> Bearing:
    return lambda candidate: candidate.series is series


def of_sizes(series: Series, rows: list[Row]) -> Bearing:
    names = {row.name for row in rows}
    return lambda candidate: candidate.series is series and candidate.size.name in names


def of_term(key: str, term: Term) -> Bearing:
    return lambda candidate: candidate.consultation.stated.get(key) == term.name
