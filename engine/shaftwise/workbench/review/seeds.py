"""An ordinary duty on which a given size passes. It starts from an example, and is mended check by check."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import InputError
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.scope import Step
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Component, Input, Knowledge, Row, Series
from shaftwise.text import figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.usual import Usual
from shaftwise.workbench.review.cases import judged_on
from shaftwise.workbench.review.change import Sides

Duty = dict[str, object]
_SEEDS, _MENDINGS = 4, 8


def tidy(number: float) -> float:
    return float(figure(number, 3))


class Seeds:
    def __init__(self, sides: Sides, component: Component) -> None:
        self._sides, self._component = sides, component
        self.usual = Usual(sides.after, component)
        self._found: dict[tuple[str, str], Duty | None] = {}
        series_of = {row.name: series for series in component.series.values() for row in series.sizes}
        examples = (
            each for each in sides.after.examples if each.duty.get("component", component.name) == component.name
        )
        audits = [each for each in examples if each.duty.get("part") in series_of and "refused" not in each.expect]
        audits.sort(key=lambda each: (self._oddity(each.duty), each.expect.get("verdict") != "pass", len(each.duty)))
        self._examples = [(series_of[str(each.duty["part"])], each.duty) for each in audits]

    def _oddity(self, duty: Duty) -> int:
        """An ordinary duty states only what an equipment list would, and nothing in place of something else."""
        inputs = [self._component.inputs.get(key) for key in duty if key not in ("part", "component")]
        return sum(not each or not each.column or bool(each.instead_of) or each.audit_only for each in inputs)

    def usual_size(self, series: Series) -> Row:
        named = next((duty["part"] for of, duty in self._examples if of.code == series.code), None)
        return next((row for row in series.sizes if row.name == named), series.sizes[len(series.sizes) // 3])

    def for_size(self, series: Series, row: Row) -> Duty | None:
        key = series.code, row.name
        if key not in self._found:
            self._found[key] = self._search(series, row)
        return self._found[key]

    def _search(self, series: Series, row: Row) -> Duty | None:
        """Failing a pass, any duty that can be read still shows whether the part is now judged otherwise."""
        holders = [each for each in self._sides if _holds(each, series, row)]
        part: Duty = {"part": row.name} | ({"series": series.code} if len(holders) > 1 and self._is_shared(row) else {})
        starts = [start | part for start in self._starts(series)]
        for start in starts:
            for knowledge in holders:
                if duty := self._mended(knowledge, start):
                    return duty
        return next(iter(starts), None)

    def _is_shared(self, row: Row) -> bool:
        """Whether another series, such as another edition, has a size of that name."""
        rows = (each for series in self._component.series.values() for each in series.sizes)
        return sum(each.name == row.name for each in rows) > 1

    def _starts(self, series: Series) -> Iterator[Duty]:
        kin = guide().kin_by
        ranked = sorted(
            self._examples,
            key=lambda pair: (
                pair[0].code != series.code,
                pair[0].traits.get(kin) != series.traits.get(kin),
                pair[0].code != self._component.starter,
            ),
        )
        ordinary = [pair for pair in self._examples if pair[0].code == self._component.starter][:1]
        for _, written in [*ordinary, *ranked][:_SEEDS]:
            try:
                values = read_duty(self._sides.after, written, auditing=True).values
            except InputError:
                continue
            plain = {key: value for key, value in values.items() if isinstance(value, float | str | bool)}
            kept = {key: value for key, value in plain.items() if not self._component.inputs[key].audit_only}
            yield {"component": self._component.name, **kept}

    def _mended(self, knowledge: Knowledge, duty: Duty) -> Duty | None:
        for _ in range(_MENDINGS):
            candidate = judged_on(self._sides, knowledge, duty).candidate
            if candidate is None or candidate.verdict == "pass":
                return duty if candidate else None
            failing = candidate.having("fail")
            better = _within(candidate, failing[0], duty) if failing else self.completed(candidate, duty)
            if better == duty:
                return None
            duty = better
        return None

    def completed(self, candidate: Candidate, duty: Duty) -> Duty:
        """With a typical value for each input that an undetermined check waits for."""
        causes = (cause for check in candidate.having("undetermined") for cause in check.causes)
        inputs = candidate.component.inputs
        wanted = [inputs[cause.name] for cause in causes if cause.kind == "unstated" and cause.name in inputs]
        typical = {each.name: self.typical(each) for each in wanted if each.instead_of not in duty}
        return {name: value for name, value in typical.items() if value is not None} | duty

    def typical(self, declared: Input) -> object:
        if declared.typical and isinstance(declared.typical.value, float | str):
            return declared.typical.value
        if declared.vocabulary:
            return next(iter(self._sides.after.vocabularies[declared.vocabulary].terms), None)
        if declared.type.kind != "number":
            return next(iter(declared.choices), True)
        alike = (name for name, each in self._component.inputs.items() if each.unit == declared.unit != "")
        figures = filter(
            None, [declared.default, *map(self.usual.typical, [declared.name, *alike]), 1.0, declared.band.high]
        )
        return next((each for each in figures if isinstance(each, float) and declared.band.holds(each)), None)


def _holds(knowledge: Knowledge, series: Series, row: Row) -> bool:
    component = knowledge.components.get(series.component)
    held = component.series.get(series.code) if component else None
    return held is not None and any(each.name == row.name for each in held.sizes)


def loads_of(component: Component, duty: Duty) -> list[str]:
    """Its figures that have a unit, in the order of the inputs, which begins with the load."""
    return [name for name, each in component.inputs.items() if isinstance(duty.get(name), float) and each.unit]


def _within(candidate: Candidate, check: Check, duty: Duty) -> Duty:
    """The duty with the figure behind a failing check brought inside its limit, or else left out."""
    steps: dict[str, Step] = candidate.scope.trace(check.reads)
    inputs = candidate.component.inputs
    read = {*steps, *(inputs[name].default_from for name in steps if name in inputs)}
    figures = [name for name in loads_of(candidate.component, duty) if name in read]
    demand, limit = check.demand, check.limit
    if not (figures and isinstance(demand, float) and isinstance(limit, float) and demand):
        dropped = [name for name in duty if name in read and name not in loads_of(candidate.component, duty)[:1]]
        return {name: value for name, value in duty.items() if name not in dropped[-1:]}
    direct = next((name for name in figures if duty[name] == demand), None)
    if isinstance(check.low, float) and isinstance(check.high, float):
        target = (check.low + check.high) / 2
    else:
        target = limit * guide().seed_at["lower_limit" if check.against_low else "upper_limit"]
    name = direct or figures[0]
    value = duty[name]
    return duty | {name: tidy(value * target / demand)} if isinstance(value, float) else duty
