"""The warnings that come from no rule: doubtful figures, inputs that were not used, and what another reading calls for."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from shaftwise.expressions.unknown import is_given
from shaftwise.inference import suspicions
from shaftwise.inference.remarks import Remark, remark
from shaftwise.inference.scope import Step
from shaftwise.text import Text, clipped, join

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate

_UNCONFIRMED = Text(
    "Rests on a figure that no second source confirms ({titles}); confirm it before ordering.",
    "结论依据了未经第二来源证实的数值（{titles}），订货前请核实。",
)
_RESTS_ON = {
    "corrected": Text(
        "Rests on a figure restored from a damaged table ({titles}); confirm it before ordering.",
        "结论依据了从损坏表格中恢复的数值（{titles}），订货前请核实。",
    ),
    "secondary": Text("Rests on a second-hand figure ({titles}).", "结论依据了转引的数值（{titles}）。"),
}
SECOND_HAND = Text(
    "The figures come from a second-hand copy, not from the standard itself.",
    "数据转引自二手资料，未与标准原文核对。",
)


def passed_over(candidate: Candidate) -> Iterator[Remark]:
    """Names that are not known, and that do not hold the verdict back."""
    blocking = {check.id for check in candidate.having("undetermined") if not check.rule}
    text = Text("'{typed}' is not a known {title}, and was not used.", "无法识别{title}“{typed}”，此项未采用。")
    for name, typed in candidate.consultation.duty.unknown_names.items():
        if name not in blocking:
            title = candidate.component.inputs[name].title.lowered()
            yield Remark("unknown_name", text.fill(typed=clipped(typed), title=title))


def on_a_possible_pass(candidate: Candidate) -> Iterator[Remark]:
    yield from suspicions.warnings_on(candidate)
    yield from _of_other_readings(candidate)
    if candidate.series.secondary:
        yield Remark("secondary", SECOND_HAND)
    yield from _unused(candidate)
    yield from _doubtful_figures(candidate)


def _of_other_readings(candidate: Candidate) -> Iterator[Remark]:
    """A lighter reading may still call for a warning of its own."""
    raised, own = {compiled.rule for compiled in candidate.warned}, candidate.consultation.stated
    for other in candidate.readings:
        if other is candidate:
            continue
        consultation = other.consultation
        differing = [name for name in consultation.duty.in_doubt if consultation.stated[name] != own[name]]
        titles = join(consultation.title_of(name, consultation.stated[name]) for name in differing)
        for compiled in (compiled for compiled in other.warned if compiled.rule not in raised):
            raised.add(compiled.rule)
            warning = remark(compiled, other.scope)
            text = Text("If it is {titles}: {warning}", "若为{titles}：{warning}")
            yield warning._replace(text=text.fill(titles=titles, warning=warning.text)) if differing else warning


def _unused(candidate: Candidate) -> Iterator[Remark]:
    """Figures that the user stated and that no rule consulted."""
    inputs, stated = candidate.component.inputs, candidate.consultation.duty.values
    figures = {
        name for name, value in stated.items() if isinstance(value, float) and value and not inputs[name].audit_only
    }
    steps: dict[str, Step] = {}
    for check in candidate.checks:  # the first few nearly always account for them all, and a whole trace is dear
        if not _not_among(candidate, figures, candidate.scope.trace(check.reads, steps)):
            return
    unread = _not_among(candidate, figures, candidate.trace)
    unused = [inputs[name] for name in stated if name in unread]
    if titles := [each.title.lowered() for each in unused if each.name not in candidate.consulted]:
        text = Text("Its method takes no account of: {titles}.", "其选型方法未计入：{titles}。")
        yield Remark("unused", text.fill(titles=join(titles)))


def _not_among(candidate: Candidate, figures: set[str], read: Collection[str]) -> set[str]:
    """An input counts as read if one that it gives was, as `shaft` gives both ends."""
    sources = {source for name, source in candidate.component.given_by.items() if name in read}
    return {name for name in figures - sources if name not in read}


def _doubtful_figures(candidate: Candidate) -> Iterator[Remark]:
    scope, is_second_hand = candidate.scope, candidate.series.secondary
    if not any(erratum.warns for _, erratum in candidate.errata()):
        return
    if is_second_hand:  # all of it is flagged already, so only what a stated condition rests on is named
        concerned = (check for check in candidate.checks if check.rule and candidate.consultation.concerns(check.rule))
        basis = scope.trace(name for check in concerned for name in check.reads)
    else:
        basis = candidate.basis
    doubtful = {name: erratum for name, erratum in candidate.errata() if erratum.warns and name in basis}
    for status, text in _RESTS_ON.items():
        names = tuple(name for name, erratum in doubtful.items() if erratum.status == status and is_given(scope[name]))
        if names:
            text = _UNCONFIRMED if status == "secondary" and is_second_hand else text
            titles = join(candidate.component.names[name].title.lowered() for name in names)
            yield Remark(status, text.fill(titles=titles), reads=names)
