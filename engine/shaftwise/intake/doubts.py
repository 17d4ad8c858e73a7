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
# Its options are the high-speed shaft and the low-speed one, in that order.
WHICH_SHAFT = Text(
    "is it on the high-speed or the low-speed shaft? Say so in the heading of its column, or in a column of positions",
    "它装在高速轴还是低速轴上？请在该列表头或“安装位置”列中写明",
)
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
    first_is_likely: bool = False  # it is shown, and the others can only keep its verdict from standing
    hides_the_part: bool = False  # the part's cell holds no name, so nothing is said of the catalogue

    @property
    def keys(self) -> set[str]:
        return {key for option in self.options for key in option.values}

    def without(self, is_foreign: Callable[[str], bool]) -> Doubt | None:
        """Less the keys that this part or job has no use for. None if it was about those alone."""
        options = tuple(
            Option(
                each.label,
                {key: value for key, value in each.values.items() if not is_foreign(key)},
                tuple(filter(None, (inner.without(is_foreign) for inner in each.doubts))),
            )
            for each in self.options
        )
        is_idle = bool(self.keys) and not any(each.values or each.doubts for each in options)
        return None if is_idle else self._replace(options=options)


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
    return prod(map(_count_of_one, doubts))


def _count_of_one(doubt: Doubt) -> int:
    """Beside a likely reading, the others are tried only until one differs."""
    counts = [_count(option.doubts) for option in doubt.options] or [1]
    return max(counts) if doubt.first_is_likely else sum(counts)


def _refuse_too_many(doubts: Sequence[Doubt]) -> None:
    if _count(doubts) > _MOST_READINGS:
        raise refusal(
            "the row can be read in too many ways; first, {question}",
            "此行的读法过多；首先，{question}",
            question=doubts[0].question,
        )


def under(option: Option, typed: Typed) -> Typed:
    return {key: value for key, value in {**typed, **option.values}.items() if value is not None}


def _readings(typed: Typed, doubts: Sequence[Doubt]) -> Iterator[Typed]:
    if not doubts:
        yield typed
    elif not doubts[0].options or doubts[0].first_is_likely:
        raise InputError(doubts[0].question)
    for option in doubts[0].options if doubts else ():
        yield from _readings(under(option, typed), (*option.doubts, *doubts[1:]))


def _settled(judge: Callable[[Typed], Audit], typed: Typed, doubts: Sequence[Doubt]) -> Audit:
    if not doubts:
        return judge(typed)
    doubt, rest = doubts[0], doubts[1:]
    if not doubt.options:
        result = _settled(judge, typed, rest)
        return result if result.candidate.verdict == "fail" else _kept_from_passing(result, doubt, [])
    if doubt.first_is_likely:
        return _unless_overturned(judge, typed, doubt, rest)
    judged: list[tuple[Option, Audit]] = []
    errors: list[InputError] = []
    for option in doubt.options:
        try:
            judged.append((option, _settled(judge, under(option, typed), (*option.doubts, *rest))))
        except InputError as error:
            errors.append(error)
    if not judged:
        raise errors[0]
    by_severity = sorted(judged, key=lambda pair: severity(pair[1].candidate))
    (option, worst), (_, best) = by_severity[0], by_severity[-1]
    verdict = worst.candidate.verdict
    if (doubt.all_occur or verdict == best.candidate.verdict) and not (errors and verdict == "pass"):
        cautions = [*worst.cautions, _the_worst_is_shown(doubt, option)]
        return Audit(worst.candidate, worst.notes, cautions, duty_is_open=worst.duty_is_open)
    return _kept_from_passing(best, doubt, [_verdict_of_each(judged)])


def _unless_overturned(judge: Callable[[Typed], Audit], typed: Typed, doubt: Doubt, rest: Sequence[Doubt]) -> Audit:
    first, *others = doubt.options
    likely = _settled(judge, under(first, typed), (*first.doubts, *rest))
    verdict = likely.candidate.verdict
    if verdict == "undetermined" or (verdict == "fail" and likely.candidate.load > 1):
        return likely  # no other reading lightens the load
    for option in others:
        try:
            other = _settled(judge, under(option, typed), (*option.doubts, *rest))
        except InputError:
            if verdict == "pass":
                return _kept_from_passing(likely, doubt, [])
            continue
        if other.candidate.verdict != verdict:
            shown = likely if verdict == "pass" else other
            return _kept_from_passing(shown, doubt, [_verdict_of_each([(first, likely), (option, other)])])
    return likely


def _verdict_of_each(judged: list[tuple[Option, Audit]]) -> Remark:
    text = Text("With {reading} it {verdict}.", "若按{reading}，{verdict}。")
    verdicts = (text.fill(reading=each.label, verdict=VERDICT_WORDS[its.candidate.verdict]) for each, its in judged)
    return Remark("reading_dependent", join(verdicts, SPACE))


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
    notes = [each for each in result.notes if not (doubt.hides_the_part and each.id == "unknown_part")]
    return Audit(result.candidate.guarded(guard), [*notes, *findings], result.cautions, duty_is_open=True)
