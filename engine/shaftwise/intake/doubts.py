"""A row that can be read in more than one way is judged in each. Where they agree, that is the verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import prod
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.expressions.unknown import Cause
from shaftwise.inference.audit import VERDICT_WORDS, Audit, audit
from shaftwise.inference.chain import consult
from shaftwise.inference.check import Check
from shaftwise.inference.duty import Duty
from shaftwise.inference.readings import severity
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import SPACE, Text, join

Typed = Mapping[str, object]
DOUBT_CHECK = "list_reading"
_MOST_READINGS = 64


class Option(NamedTuple):
    label: Text
    values: Typed  # what it changes; None takes a key away
    doubts: tuple[Doubt, ...] = ()  # those that arise only under this one


class Doubt(NamedTuple):
    question: Text
    cells: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()  # none if it may be anything, so that a part can fail and cannot pass
    all_occur: bool = False  # as both speeds of a two-speed motor do

    @property
    def keys(self) -> set[str]:
        return {key for option in self.options for key in option.values}


def audit_readings(knowledge: Knowledge, typed: Typed, doubts: Sequence[Doubt]) -> Audit:
    _refuse_too_many(doubts)
    return _settled(lambda reading: audit(knowledge, read_duty(knowledge, reading, auditing=True)), typed, doubts)


def select_readings(knowledge: Knowledge, typed: Typed, doubts: Sequence[Doubt]) -> Selection:
    """A size is recommended only if it passes under every reading."""
    _refuse_too_many(doubts)
    duties: list[Duty] = [read_duty(knowledge, reading) for reading in _readings(typed, doubts)]
    readings = [each for duty in duties for each in consult(knowledge, duty).readings]
    for each in readings if len(readings) > 1 else ():
        each.among = readings
    return Selection(readings[0])


def _count(doubts: Sequence[Doubt]) -> int:
    return prod(sum(_count(option.doubts) for option in doubt.options) or 1 for doubt in doubts)


def _refuse_too_many(doubts: Sequence[Doubt]) -> None:
    if _count(doubts) > _MOST_READINGS:
        raise refusal(
            "the row can be read in too many ways; first, {question}",
            "此行的读法过多；首先，{question}",
            question=doubts[0].question,
        )


def _under(option: Option, typed: Typed) -> Typed:
    return {key: value for key, value in {**typed, **option.values}.items() if value is not None}


def _readings(typed: Typed, doubts: Sequence[Doubt]) -> Iterator[Typed]:
    if not doubts:
        yield typed
    elif not doubts[0].options:
        raise InputError(doubts[0].question)
    for option in doubts[0].options if doubts else ():
        yield from _readings(_under(option, typed), (*option.doubts, *doubts[1:]))


def _settled(judge: Callable[[Typed], Audit], typed: Typed, doubts: Sequence[Doubt]) -> Audit:
    if not doubts:
        return judge(typed)
    doubt, rest = doubts[0], doubts[1:]
    if not doubt.options:
        result = _settled(judge, typed, rest)
        return result if result.candidate.verdict == "fail" else _kept_from_passing(result, doubt, [])
    judged: list[tuple[Option, Audit]] = []
    errors: list[InputError] = []
    for option in doubt.options:
        try:
            judged.append((option, _settled(judge, _under(option, typed), (*option.doubts, *rest))))
        except InputError as error:
            errors.append(error)
    if not judged:
        raise errors[0]
    by_severity = sorted(judged, key=lambda pair: severity(pair[1].candidate))
    (option, worst), (_, best) = by_severity[0], by_severity[-1]
    verdict = worst.candidate.verdict
    if (doubt.all_occur or verdict == best.candidate.verdict) and not (errors and verdict == "pass"):
        return Audit(worst.candidate, worst.notes, [*worst.cautions, _the_worst_is_shown(doubt, option)])
    verdicts = [
        Text("With {reading} it {verdict}.", "若按{reading}，{verdict}。").fill(
            reading=each.label, verdict=VERDICT_WORDS[result.candidate.verdict]
        )
        for each, result in judged
    ]
    return _kept_from_passing(best, doubt, [Remark("reading_dependent", join(verdicts, SPACE))])


def _the_worst_is_shown(doubt: Doubt, worst: Option) -> Remark:
    text = Text(
        "It was judged with each of {readings}; {worst} is shown.", "已分别按{readings}判定，所示为{worst}的结果。"
    )
    return Remark(
        "readings",
        text.fill(readings=join((each.label for each in doubt.options), Text(" and ", "和")), worst=worst.label),
    )


def _kept_from_passing(result: Audit, doubt: Doubt, findings: list[Remark]) -> Audit:
    title = Text("The row has one meaning", "此行含义明确")
    guard = Check(DOUBT_CHECK, "undetermined", title, causes=(Cause("refer", "", doubt.question),))
    return Audit(result.candidate.guarded(guard), [*result.notes, *findings], result.cautions)
