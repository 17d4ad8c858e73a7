"""What would change a verdict, found by running the same rules on a changed duty."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.explain.wording import statement, title_of
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import consult
from shaftwise.inference.check import Check
from shaftwise.inference.duty import Definite
from shaftwise.inference.series_run import SeriesRun
from shaftwise.knowledge.model import Input
from shaftwise.text import Text, figure, join, with_unit

_FACTORS = [1.1, 1.25, 1.6, 2, 3, 5, 10, 30, 100]
_MOST_FOR_A_CHECK = 3


class Remedy(NamedTuple):
    check: str
    key: str
    value: Definite  # one that has been tried, and works
    text: Text
    settles: bool  # the candidate as a whole then passes


def remedies(candidate: Candidate) -> list[Remedy]:
    """For each failed check, the changes of a single input under which it passes."""
    found = []
    for check in candidate.having("fail"):
        options = [remedy for declared in _levers(candidate, check) if (remedy := _remedy(candidate, check, declared))]
        found += sorted(options, key=lambda remedy: not remedy.settles)[:_MOST_FOR_A_CHECK]
    return found


def _levers(candidate: Candidate, check: Check) -> Iterator[Input]:
    """Only what the user stated, and never a factor that stands in for a fact."""
    inputs, stated = candidate.component.inputs, candidate.consultation.stated
    for name in candidate.scope.trace(check.reads):
        if name in stated and not inputs[name].vocabulary and not (inputs[name].instead_of and not inputs[name].unit):
            yield inputs[name]


def _remedy(candidate: Candidate, check: Check, declared: Input) -> Remedy | None:
    consultation = candidate.consultation
    current = consultation.stated[declared.name]

    @cache
    def retried(value: Definite) -> Candidate | None:
        if isinstance(value, float) and not declared.band.holds(value):
            return None
        try:
            changed = consult(consultation.knowledge, consultation.duty.stating(**{declared.name: value}))
        except InputError:
            return None
        return SeriesRun(changed, candidate.series).candidate(candidate.size)

    def wholly(value: Definite) -> bool:
        other = retried(value)
        return other is not None and other.verdict == "pass"

    def partly(value: Definite) -> bool:
        other = retried(value)
        return other is not None and all(each.verdict == "pass" for each in other.checks if each.id == check.id)

    answer: tuple[Definite, Text] | None
    for works in (wholly, partly):
        if isinstance(current, float):
            answer = _numeric(works, current, declared, check)
        else:
            options = (
                [value for value in (declared.choices or (False, True)) if value != current and works(value)]
                if declared.ask
                else []
            )
            said = join((statement(consultation, declared.name, value) for value in options), Text(" or ", "或"))
            answer = (options[0], said) if options else None
        if answer:
            change = (
                answer[1].fill(title=title_of(candidate.component, declared.name).lowered())
                if isinstance(current, float)
                else answer[1]
            )
            form = (
                Text("would pass with {change}", "若{change}，即可合格")
                if works is wholly
                else Text("this check alone would pass with {change}", "若{change}，仅此项可合格")
            )
            return Remedy(check.id, declared.name, answer[0], form.fill(change=change), works is wholly)
    return None


def _numeric(
    works: Callable[[float], bool], current: float, declared: Input, check: Check
) -> tuple[float, Text] | None:
    """The stretch of values that work and lies nearest to the stated one."""
    limits = [side for side in (check.low, check.high) if isinstance(side, float) and check.unit == declared.unit]
    scaled = [current * factor**sign for factor in _FACTORS for sign in (1, -1)]
    probes = sorted(
        {current, 0.0, *limits, *scaled, *([declared.default] if isinstance(declared.default, float) else [])}
    )
    probes = [probe for probe in probes if declared.band.holds(probe)]
    if declared.whole:
        probes = sorted({float(round(probe)) for probe in probes})
    start = min(filter(works, probes), key=lambda probe: abs(probe - current), default=None)
    if start is None:
        return None
    low = _edge(works, [probe for probe in reversed(probes) if probe <= start], declared.whole)
    high = _edge(works, [probe for probe in probes if probe >= start], declared.whole)
    nearest = (high if start < current else low) or start
    ends = {"low": figure(low or 0, 8), "high": figure(high or 0, 8), "unit": with_unit(" ", declared.unit)[1:]}
    is_range = check.low is not None and check.high is not None and bool(limits)
    if low == high or (low == 0 and high is None):
        form = Text("{{title}} {low}{unit}", "{{title}}为 {low}{unit}")
    elif low is not None and high is not None and is_range:
        form = Text("{{title}} {low} to {high}{unit}", "{{title}}为 {low}～{high}{unit}")
    elif start < current:
        form = Text("{{title}} at most {high}{unit}", "{{title}}不超过 {high}{unit}")
    else:
        form = Text("{{title}} at least {low}{unit}", "{{title}}不低于 {low}{unit}")
    return (nearest if works(nearest) else start), form.fill(**ends)


def _edge(works: Callable[[float], bool], outward: list[float], whole: bool) -> float | None:
    """The last value that works, in round figures and on the side that works. None if all of them do."""
    crossing = next(((good, bad) for good, bad in pairwise(outward) if not works(bad)), None)
    if crossing is None:
        return None
    good, bad = crossing
    for _ in range(16):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if works(middle) else (good, middle)
    for digits in (3, 4, 5):
        step = 1.0 if whole else 10 ** (math.floor(math.log10(abs(good) or 1)) + 1 - digits)
        nearest = round(good / step)
        for steps in (nearest, nearest + (1 if good > bad else -1)):
            if works(rounded := float(f"{steps * step:.12g}")):
                return rounded
    return good
