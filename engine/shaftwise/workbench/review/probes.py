"""Duties that the review makes for itself, near the limits of each change."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import NamedTuple, TypeVar

from shaftwise.knowledge.model import Component, Row, Series
from shaftwise.workbench.review.cases import Case, judged
from shaftwise.workbench.review.change import Change, Sides
from shaftwise.workbench.review.reach import components_of, series_of
from shaftwise.workbench.review.scans import Scan
from shaftwise.workbench.review.seeds import Duty, Seeds, loads_of, tidy
from shaftwise.workbench.review.situations import Situations

_MOST_SERIES, _MOST_MARKS, _SELECTIONS = 4, 12, 2
Item = TypeVar("Item")


class _Line(NamedTuple):
    """One input to vary, for one size in one situation. With no input it is the load."""

    component: Component
    series: Series
    row: Row
    setting: Duty
    axis: str = ""
    marks: tuple[float, ...] = ()


class Prober:
    def __init__(self, sides: Sides) -> None:
        self._sides = sides
        self._seeds: dict[str, Seeds] = {}
        self._tried: set[str] = set()

    def cases(self, changes: list[Change], most_lines: int) -> Iterator[Case]:
        """Every change gets its first line before any gets a second, in case the time runs out."""
        planned = _by_turns([self._planned(change, most_lines) for change in changes])
        to_select: list[tuple[Component, Duty]] = []
        for change, number, line in planned:
            seed = self._seeds_of(line.component).for_size(line.series, line.row)
            if seed and (duty := self._placed(line, seed)):
                yield from self._scanned(line, duty) if change.kind != "stock" else ()
                if number < _SELECTIONS or change.kind == "stock":
                    to_select.append((line.component, duty))
        for component, duty in to_select:
            yield from self._selections(component, duty)

    def _planned(self, change: Change, most_lines: int) -> Iterator[tuple[Change, int, _Line]]:
        lines = _by_turns([self._lines(change, component) for component in components_of(self._sides, change)])
        return ((change, number, line) for number, line in enumerate(islice(lines, most_lines)))

    def _seeds_of(self, component: Component) -> Seeds:
        if component.name not in self._seeds:
            self._seeds[component.name] = Seeds(self._sides, component)
        return self._seeds[component.name]

    def _lines(self, change: Change, component: Component) -> Iterator[_Line]:
        """The most telling first: each axis on the first size, then the other situations and sizes by turns."""
        situations = Situations(self._sides, change, component, self._seeds_of(component))
        sizes = list(self._sizes(change, component))
        for series, row in sizes[:1]:
            first, *others = situations.settings(series)
            axes = situations.axes(series, row.name)
            line = _Line(component, series, row, first)
            along = [
                line._replace(axis=name, marks=tuple(sorted(set(marks))[:_MOST_MARKS])) for name, marks in axes.items()
            ]
            yield from [*along[:1], line, *along[1:]]
            elsewhere = (
                each._replace(series=other, row=size) for each in [*along[:1], line] for other, size in sizes[1:]
            )
            yield from _by_turns([iter([line._replace(setting=each) for each in others]), elsewhere])

    def _sizes(self, change: Change, component: Component) -> Iterator[tuple[Series, Row]]:
        seeds, every = self._seeds_of(component), series_of(self._sides, change, component.name)
        named = {*(change.parts.sizes if change.parts else ()), *(size for line in change.lines for size in line.sizes)}
        if change.kind == "stock":
            yield from ((series, row) for series in every for row in series.sizes if row.stock)
        elif named:
            versions = (
                each.components[component.name].series for each in self._sides if component.name in each.components
            )
            held = (version[series.code] for version in versions for series in every if series.code in version)
            yield from {
                row.name: (series, row) for series in held for row in series.sizes if row.name in named
            }.values()
        elif change.parts:
            rows = every[0].sizes
            yield from ((every[0], row) for row in dict.fromkeys([rows[len(rows) // 2], rows[0], rows[-1]]))
        else:
            yield from ((series, seeds.usual_size(series)) for series in _varied(component, every))

    def _placed(self, line: _Line, seed: Duty) -> Duty | None:
        """The seed in the line's situation, with whatever else a check then asks for."""
        inputs = line.component.inputs
        stated = [name for name in (*line.setting, line.axis) if name in inputs]
        displaced = {other for name in stated for other in (*line.component.stand_ins(name), inputs[name].instead_of)}
        duty = {key: value for key, value in seed.items() if key not in displaced} | line.setting
        for outcome in judged(self._sides, duty):
            if outcome.candidate and outcome.verdict == "undetermined" and not outcome.candidate.series.stand_in:
                duty = self._seeds_of(line.component).completed(outcome.candidate, duty)
        return duty

    def _scanned(self, line: _Line, duty: Duty) -> Iterator[Case]:
        seeds, name = self._seeds_of(line.component), line.axis or next(iter(loads_of(line.component, duty)), "")
        if not name:
            yield Case("made", None, duty, *judged(self._sides, duty))
        elif self._is_new((duty, name, line.marks)):
            axis = line.component.inputs[name]
            start = duty.get(name) or next(iter(line.marks), None) or seeds.typical(axis)
            scan = Scan(self._sides, duty, axis)
            yield from scan.cases(
                start if isinstance(start, float) else 1.0, list(line.marks), seeds.usual.figures(name)
            )

    def _selections(self, component: Component, duty: Duty) -> Iterator[Case]:
        open_duty = {key: value for key, value in duty.items() if key not in ("part", "series")}
        for name in loads_of(component, duty)[:1]:
            for times in (1, 1.6):
                typed = open_duty | {name: tidy(float(str(duty[name])) * times)}
                if self._is_new(typed):
                    yield Case("made", None, typed, *judged(self._sides, typed))

    def _is_new(self, what: object) -> bool:
        count = len(self._tried)
        self._tried.add(repr(what))
        return len(self._tried) > count


def _varied(component: Component, every: list[Series]) -> list[Series]:
    """A few that differ in their methods: a pack's own, the starter, and then one for each maker and kind."""
    ranked = sorted(
        every, key=lambda each: (not each.origin.pack, each.code != component.starter, bool(each.superseded_by))
    )
    by_maker = {each.maker: each for each in reversed(ranked)}
    by_kind = {each.kind: each for each in reversed(ranked)}
    others = _by_turns([iter(sorted(each, key=ranked.index)) for each in (by_kind.values(), by_maker.values())])
    return list(dict.fromkeys([*ranked[:1], *others, *ranked]))[:_MOST_SERIES]


def _by_turns(sources: list[Iterator[Item]]) -> Iterator[Item]:
    return (item for items in zip_longest(*sources) for item in items if item is not None)
