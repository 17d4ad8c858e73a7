"""Finds what a user asks about: a size, a series or a value."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Literal

from shaftwise.errors import refusal
from shaftwise.explain.captions import captioned
from shaftwise.explain.graph import Graph, exclusion_graph, value_graph, verdict_graph
from shaftwise.explain.one_check import checks_in, narrowed
from shaftwise.inference.audit import audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.duty import Duty
from shaftwise.inference.pattern_names import read_any_part
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection, select
from shaftwise.inference.series_run import SeriesRun
from shaftwise.inference.size_names import known_names
from shaftwise.inference.standards import standards_of
from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.spelling import fold, key_of
from shaftwise.text import Lang, Text, clipped, suggestion


@dataclass
class Explanation:
    kind: Literal["size", "series", "value"]
    selection: Selection
    candidate: Candidate  # for a series its best size, and for a value the candidate for which it was found
    name: str
    exclusion: Remark | None = None  # why the series is not on the shortlist, where a rule keeps it off
    check: str | None = None  # the id of the one check that is asked about

    @property
    def place(self) -> int | None:
        """The rank of its series, if some size of that passes."""
        return next(
            (place for place, pick in enumerate(self.selection.picks, 1) if pick.series is self.candidate.series), None
        )

    @property
    def verdict(self) -> str:
        return "fail" if self.kind == "series" and self.exclusion else self.candidate.verdict

    def graph(self, lang: Lang) -> Graph:
        whole = self._whole_graph(lang)
        if self.check is None:
            return whole
        return narrowed(whole, self.check, self.name if self.kind == "value" or self.exclusion else whole.name)

    def drawn_graph(self, lang: Lang) -> Graph:
        return captioned(self.graph(lang), [self.candidate.component], lang)

    def _whole_graph(self, lang: Lang) -> Graph:
        if self.kind == "value":
            return value_graph(self.candidate, self.name, lang)
        if self.kind == "series" and self.exclusion:
            return exclusion_graph(self.candidate, self.exclusion, lang)
        return verdict_graph(self.candidate, lang, ranking=self.kind == "series" and self.place is not None)


def explain(selection: Selection, target: str) -> list[Explanation]:
    """Several, where editions or grades share the name. `SERIES:SIZE` picks one."""
    component, consultation = selection.component, selection.consultation
    code, _, name = target.rpartition(":")
    for series in component.series.values():
        if key_of(series.code) == key_of(target):
            if series.absent:
                raise refusal("{code}: {note}", "{code}：{note}", code=series.code, note=series.absent)
            run, exclusion = _run(selection, series)
            return [Explanation("series", selection, run.nearest(), series.code, exclusion)]
    matches = [
        match
        for match in read_any_part(consultation.knowledge, name, component).matches
        if key_of(code) in ("", key_of(match[0].code))
    ]
    matches = [match for match in matches if match[0].code in selection.duty.series] or matches
    if selection.duty.edition:
        standards = standards_of(consultation.knowledge)
        edition = selection.duty.edition
        matches = [match for match in matches if standards.is_edition_of(match.series, standards.read_edition(edition))]
    runs = [(*_run(selection, series), size) for series, size in matches]
    if runs:
        return [
            Explanation("size", selection, run.candidate(size), size.name, exclusion) for run, exclusion, size in runs
        ]
    if value := _value(selection, target):
        return [value]
    if target in component.names:
        raise refusal("there is no candidate for which to find {name}", "没有可用于计算 {name} 的候选件", name=target)
    hint = suggestion(target, [*component.series, *known_names(component), *component.names])
    raise refusal(
        "'{target}' is not a size, series or value.{hint}",
        "“{target}”不是型号、系列或计算值。{hint}",
        target=clipped(target),
        hint=hint,
    )


def _run(selection: Selection, series: Series) -> tuple[SeriesRun, Remark | None]:
    if series.code in selection.runs:
        return selection.runs[series.code], None
    if series.code in selection.left_out:
        exclusion = selection.left_out[series.code]
        return exclusion.run, exclusion.remark
    unasked = Remark("series", Text("It is not among the series that you named", "不在您指定的系列之中"))
    return SeriesRun(selection.consultation, series), unasked


def _value(selection: Selection, target: str) -> Explanation | None:
    names = selection.component.names
    named = (
        [target]
        if target in names
        else [
            name
            for name, declared in names.items()
            if target == declared.symbol or fold(target) in map(fold, (name, *declared.title))
        ]
    )
    runs = [*selection.runs.values(), *(run for run, _ in selection.left_out.values())]
    candidates = selection.leading or selection.open or [run.nearest() for run in runs[:1]]
    used = [(candidate, name) for candidate in candidates for name in reversed(named) if name in candidate.trace]
    candidate, name = next(iter(used or [(candidate, name) for candidate in candidates for name in named]), (None, ""))
    return Explanation("value", selection, candidate, name) if candidate else None


def explain_duty(knowledge: Knowledge, duty: Duty, target: str) -> list[Explanation]:
    """An audited part is explained as it was judged, with the user's own ratings and the bores of its designation."""
    named = read_any_part(knowledge, target, duty.component)
    if not duty.part and named.matches and (named.bores or named.stated or named.citation.standard):
        duty = replace(duty, part=target)
    candidate = audit(knowledge, duty).candidate if duty.part else None
    selection = Selection(candidate.consultation) if candidate else select(knowledge, duty)
    size = target.removeprefix(f"{candidate.series.code}:") if candidate else target
    if candidate and key_of(size) in (key_of(duty.part), key_of(candidate.size.name)):
        return [Explanation("size", selection, candidate, candidate.size.name)]
    return explain(selection, target)


def of_one_check(explanations: list[Explanation], check_id: str) -> list[Explanation]:
    """Where editions share a name, those that have the check. If none has, the first will say which checks it has."""
    having = [each for each in explanations if check_id in checks_in(each.graph("en"))]
    return [replace(each, check=check_id) for each in having or explanations[:1]]


def only_one(explanations: list[Explanation]) -> Explanation:
    if len(explanations) > 1:
        names = ", ".join(f"{each.candidate.series.code}:{each.name}" for each in explanations[:8])
        raise refusal(
            "a graph is of one size; choose from {names}", "一张图只能对应一个规格，请从中选择：{names}", names=names
        )
    return explanations[0]
