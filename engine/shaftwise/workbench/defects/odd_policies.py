"""A line of policy with a figure out of all proportion, or for the mild side of a limit instead of the harsh one."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Band
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.senses import LOAD
from shaftwise.workbench.analysis.subject import Bearing, Subject
from shaftwise.workbench.defects.mild_conditions import MILD_SIDE
from shaftwise.workbench.defects.odd_thresholds import odd_limit


def odd_policies(subject: Subject) -> Iterator[Suspicion]:
    for line in subject.knowledge.amendments:
        is_ours = not line.components or subject.component.name in line.components
        if is_ours and line.kind in ("floor", "multiplier", "ban"):
            for name, kind, text in _faults(subject, line):
                yield Suspicion(f"{line.kind}_{name}", kind, line.words, line.origin, text, _bearing(subject, line))


def _faults(subject: Subject, line: Amendment) -> Iterator[tuple[str, str, Text]]:
    if isinstance(line.value, float) and not 1 <= line.value <= guide().largest_factor:
        text = Text("its factor is {factor}. Has a decimal point slipped?", "其系数为 {factor}。小数点是否错位？")
        yield figure(line.value), "odd_figure", text.fill(factor=figure(line.value))
    for name, band in line.inputs.items():
        if isinstance(band, Band) and name in subject.component.names:
            faults = (odd_limit(subject, name, end, None) for end in (band.low, band.high) if isfinite(end))
            if fault := next(filter(None, faults), None):
                yield name, "odd_limit", fault
            elif _is_the_mild_side(subject, line, name, band):
                yield name, "inverted", MILD_SIDE.fill(title=subject.title(name))


def _is_the_mild_side(subject: Subject, line: Amendment, name: str, band: Band) -> bool:
    """A load below a limit is often one step of a scale, so it is doubted only if no line takes up the rest."""
    declared = subject.component.names[name]
    if isfinite(band.low) == isfinite(band.high):
        return False
    if declared.type.unit.zero is not None:
        is_mild = isinstance(declared.default, float) and band.holds(declared.default)
    else:
        is_mild = subject.senses.get(name) == LOAD and isfinite(band.high)
    others = (each for each in subject.knowledge.amendments if each is not line and each.kind == line.kind)
    return is_mild and not any(name in each.inputs and each.series == line.series for each in others)


def _bearing(subject: Subject, line: Amendment) -> Bearing:
    def bears_on(candidate: Candidate) -> bool:
        named = (value for value in candidate.consultation.stated.values() if isinstance(value, str))
        return (
            candidate.component is subject.component
            and (not line.series or candidate.series.code in line.series)
            and (not line.machines or any(value in line.machines for value in named))
        )

    return bears_on
