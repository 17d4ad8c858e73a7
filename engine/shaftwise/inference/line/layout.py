"""The line's own refusals, checks and warnings, at each of its places."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Cause
from shaftwise.inference.chain import message
from shaftwise.inference.check import Check, judged
from shaftwise.inference.compiled_rule import CompiledRule
from shaftwise.inference.line.model import Element, Line
from shaftwise.inference.line.run import Run
from shaftwise.inference.line.station import Station
from shaftwise.inference.remarks import Remark, reads_of, remark
from shaftwise.knowledge.model import RuleKind
from shaftwise.text import Text, join

_WORST_FIRST = ("fail", "undetermined", "pass")


class LineCheck(NamedTuple):
    element: Element
    check: Check


class LineWarning(NamedTuple):
    element: Element
    remark: Remark


def _at_each_place(run: Run, kind: RuleKind) -> Iterator[tuple[CompiledRule, list[Station]]]:
    """A rule that reads nothing of a place is evaluated once, at the motor."""
    plan = run.readings[0].plan
    rules = [plan.compile(rule, set()) for rule in run.rules.whole.rules if rule.kind == kind]
    local = [compiled for compiled in rules if not all(name in plan.depth for name in compiled.rule.reads)]
    for place in range(len(run.rows[0])):
        for compiled in local if place else rules:
            yield compiled, run.stations(place)


def without_refused(run: Run) -> Line:
    """The line, with each element that a rule refuses marked as unreadable."""
    elements = list(run.line.elements)
    for compiled, stations in _at_each_place(run, "refuse"):
        for station in (station for station in stations if compiled.truth(station) is True):
            element, error = station.element, InputError(message(compiled.rule, station), rule=compiled.rule.path)
            if element not in run.line.elements:
                raise error
            lost = element.lost | element.values.keys()
            elements[element.place - 1] = replace(element, error=element.error or error, lost=lost)
    return replace(run.line, elements=elements)


def checks_of(run: Run) -> list[LineCheck]:
    checks = []
    for compiled, stations in _at_each_place(run, "check"):
        if check := _over_readings(run, [_made(compiled, station) for station in stations]):
            checks.append(LineCheck(stations[0].element, check))
    return checks


def _made(compiled: CompiledRule, station: Station) -> Check | None:
    truth = compiled.truth(station)
    if truth is None:
        return None
    check = judged(compiled.rule, station, truth, concerned=True)
    check.reads = reads_of(compiled, station)
    if compiled.rule.comparison:
        check.measure(station, compiled.rule.comparison)
    return check


def _over_readings(run: Run, checks: list[Check | None]) -> Check | None:
    """Both ends of a range must pass. A check that fails under only some meanings of a name is undetermined."""
    made = [check for check in checks if check]
    if not made:
        return None
    worst = min(made, key=lambda check: (_WORST_FIRST.index(check.verdict), check.margin or 0))
    doubts = run.line.duty.in_doubt
    meanings = [tuple(reading.stated[name] for name in doubts) for reading in run.readings]
    failing = {meaning for meaning, check in zip(meanings, checks, strict=True) if check and check.verdict == "fail"}
    if not failing or failing == set(meanings):
        return worst
    why = Text("it depends on what is meant; name it more exactly in {keys}", "取决于具体所指；请在 {keys} 中写明")
    cause = Cause("refer", "", why.fill(keys=join(f"`{name}`" for name in doubts)))
    return replace(worst, verdict="undetermined", causes=(cause,))


def warnings_of(run: Run) -> list[LineWarning]:
    warnings = []
    for compiled, stations in _at_each_place(run, "warn"):
        raised = [station for station in stations if compiled.truth(station) is True]
        warnings += [LineWarning(station.element, remark(compiled, station)) for station in raised[:1]]
    return warnings
