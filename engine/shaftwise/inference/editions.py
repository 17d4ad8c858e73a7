"""Which rows of the catalogue a named edition means, and what to say when that edition is not held."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.designation import Part
from shaftwise.inference.duty import Duty
from shaftwise.inference.remarks import Remark
from shaftwise.inference.size_names import Match
from shaftwise.inference.standards import Citation, Standards, standards_of
from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.text import SPACE, Text, join

EDITION_DEPENDENT = "edition_dependent"


class NamedEdition(NamedTuple):
    """What the designation and the `edition` key cite. A series must answer to both."""

    standards: Standards
    citations: list[Citation]

    @property
    def years(self) -> list[str]:
        return [citation.year for citation in self.citations if citation.year]

    @property
    def label(self) -> str:
        numbers = [citation.standard.number for citation in self.citations if citation.standard]
        return "-".join([*numbers[:1], *self.years[:1]])

    def is_that_of(self, series: Series) -> bool:
        return all(self.standards.is_edition_of(series, citation) for citation in self.citations)

    def rows_among(self, matches: list[Match]) -> list[Match]:
        """A cited standard means its own table, where that is held, and not a maker's that is rated otherwise."""
        held = [match for match in matches if self.is_that_of(match.series)]
        if not self.years or not any(citation.standard for citation in self.citations):
            return held
        return [match for match in held if not match.series.maker] or held

    def _is_same_standard(self, series: Series) -> bool:
        return all(self.standards.is_standard_of(series, citation) for citation in self.citations)

    def is_revision_of(self, series: Series) -> bool:
        """Whether it is the later edition that is known to have followed this one, under the same sizes."""
        if series.revised is None:
            return False
        is_that_year = all(series.revised.edition.endswith(year) for year in self.years)
        return is_that_year and self._is_same_standard(series)

    def nearest(self, matches: list[Match]) -> list[Match]:
        """Those of the closest year, or else the latest; of the same standard if any is."""
        dated = [match for match in matches if match.series.edition.isdigit()]
        dated = [match for match in dated if self._is_same_standard(match.series)] or dated
        held_years = [int(match.series.edition) for match in dated]
        wanted = _full_year(self.years[0]) if self.years else max(held_years, default=0)
        gaps = [abs(year - wanted) for year in held_years]
        return [match for match, gap in zip(dated, gaps, strict=True) if gap == min(gaps)]


def _full_year(year: str) -> int:
    if len(year) == 4:
        return int(year)
    century = 1900 if year >= "50" else 2000
    return century + int(year)


def named_edition(knowledge: Knowledge, duty: Duty, part: Part) -> NamedEdition:
    standards = standards_of(knowledge)
    citations = [part.citation]
    if duty.edition:
        citations.append(standards.read_edition(duty.edition))
    return NamedEdition(standards, citations)


def on_nearest_edition(candidate: Candidate, edition: NamedEdition, verdict: Text) -> Remark:
    text = Text(
        "That edition ({edition}) is not held. On {standard}, the nearest that is, {size} {verdict}.",
        "目录未收录该版本（{edition}）。按最接近的已收录版本 {standard}，{size} {verdict}。",
    )
    series = candidate.series
    text = text.fill(edition=edition.label, standard=series.standard, size=candidate.size.name, verdict=verdict)
    return _with_advice(text, series)


def since_revised(candidate: Candidate) -> list[Remark]:
    """For a part that fails on the figures of an edition that has since been revised."""
    series = candidate.series
    if not series.revised or not _fails_only_on_its_table(candidate):
        return []
    text = Text(
        "It fails on the figures of {standard}. The series was revised in {year}, and that table is not held.",
        "不合格的结论依据的是 {standard} 的数据。该系列已于 {year} 年修订，修订后的数据未收录。",
    )
    return [_with_advice(text.fill(standard=series.standard, year=series.revised.edition), series)]


def _fails_only_on_its_table(candidate: Candidate) -> bool:
    """A failure that rests on no figure of the size, as that of a weak shaft, stands in every edition."""
    traces = [candidate.scope.trace(check.reads) for check in candidate.having("fail")]
    return bool(traces) and all(any(name.startswith("size.") for name in trace) for trace in traces)


def _with_advice(text: Text, series: Series) -> Remark:
    advice = Text(
        "To have another edition judged on its own figures, name it and give its ratings.",
        "如需按其他版本自身的数据判定，请注明版本并给出其额定值。",
    )
    note = series.revised.note if series.revised else None
    return Remark(EDITION_DEPENDENT, join(filter(None, [text, note, advice]), SPACE))
