"""A correction that moves a catalogue figure to the unsafe side by far more than a maker's revision would."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.bearings import of_sizes
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject

_BOLD = Text(
    "the new figure is {times} times the former one. Has a decimal point slipped, or is the unit another?",
    "新数值是原值的 {times} 倍。小数点是否错位，或单位是否不同？",
)


def bold_corrections(subject: Subject) -> Iterator[Suspicion]:
    for line in subject.knowledge.amendments:
        if line.kind != "correction" or not line.may_weaken or subject.component.name not in line.components:
            continue
        if not (isinstance(line.value, float) and isinstance(line.former, float) and line.value * line.former > 0):
            continue
        times = line.value / line.former
        if max(times, 1 / times) > guide().unlike_by["unsafe_side"]:
            series = subject.component.series[line.series[0]]
            bearing = of_sizes(series, [row for row in series.sizes if row.name in line.sizes])
            kind, text = f"odd_{line.cell.partition('.')[2]}", _BOLD.fill(times=figure(times, 3))
            yield Suspicion(line.sizes[0], kind, line.words, line.origin, text, bearing)
