"""Varies one input of a duty, and finds on each side the figure at which the verdict turns."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from shaftwise.explain.wording import quantity
from shaftwise.knowledge.model import Input
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.review.cases import Case, Outcome, judged_on
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.seeds import Duty, tidy

_HALVINGS = 10


class Scan:
    def __init__(self, sides: Sides, duty: Duty, axis: Input) -> None:
        self._sides, self._duty, self._axis = sides, duty, axis
        self._outcomes: dict[tuple[int, float], Outcome] = {}

    def cases(self, start: float, marks: list[float], usual: list[float]) -> Iterator[Case]:
        """Across the whole range, and just inside and outside each limit."""
        grid = self._grid(start, marks, usual)
        turns = [[self._turn(side, *pair) for pair in pairwise(grid) if self._turns(side, *pair)] for side in (0, 1)]
        shift = self._shift(*turns)
        for value in sorted({*grid, *(end for side in turns for turn in side for end in turn)}):
            yield Case("made", None, self._at(value), self._outcome(0, value), self._outcome(1, value), shift)

    def _grid(self, start: float, marks: list[float], usual: list[float]) -> list[float]:
        if self._axis.type.unit.zero is None:
            spread = [start * times for times in guide().scan_times]
            near = [mark * share for mark in marks for share in (1 - guide().scan_within, 1 + guide().scan_within)]
        else:  # a temperature has no ratios
            spread = [start, *usual[:: max(1, len(usual) // 4)], *usual[-1:]]
            near = [mark + step for mark in marks for step in (-1, 1)]
        values = {*marks, *map(tidy, spread + near)}
        return sorted(
            filter(self._axis.band.holds, {float(round(each)) for each in values} if self._axis.whole else values)
        )

    def _at(self, value: float) -> Duty:
        return self._duty | {self._axis.name: value}

    def _outcome(self, side: int, value: float) -> Outcome:
        if (side, value) not in self._outcomes:
            self._outcomes[side, value] = judged_on(self._sides, self._sides[side], self._at(value))
        return self._outcomes[side, value]

    def _passes(self, side: int, value: float) -> bool:
        return self._outcome(side, value).verdict == "pass"

    def _turns(self, side: int, low: float, high: float) -> bool:
        return self._passes(side, low) != self._passes(side, high)

    def _turn(self, side: int, low: float, high: float) -> tuple[float, float]:
        for _ in range(_HALVINGS):
            middle = float(round((low + high) / 2)) if self._axis.whole else tidy((low + high) / 2)
            if not low < middle < high or high - low <= guide().scan_within * abs(low):
                break
            low, high = (low, middle) if self._turns(side, low, middle) else (middle, high)
        return low, high

    def _shift(self, before: list[tuple[float, float]], after: list[tuple[float, float]]) -> Text | None:
        """How the highest figure that passes has moved, where each side has one such limit at most."""
        uppers = [[low for low, _ in turns if self._passes(side, low)] for side, turns in enumerate((before, after))]
        if uppers[0] == uppers[1] or any(len(each) > 1 for each in uppers):
            return None
        was, now = (quantity(each[0], self._axis.unit, 6) if each else None for each in uppers)
        if was and now:
            text = Text(
                "On this duty the highest {title} that passes was about {was}, and is now {now}.",
                "在此工况下，合格的{title}上限原约为 {was}，现为 {now}。",
            )
        elif now:
            text = Text(
                "On this duty the highest {title} that passes is now about {now}.",
                "在此工况下，合格的{title}上限现约为 {now}。",
            )
        else:
            text = Text(
                "On this duty the highest {title} that passed was about {was}.",
                "在此工况下，合格的{title}上限原约为 {was}。",
            )
        return text.fill(title=self._axis.title.lowered(), was=was, now=now)
