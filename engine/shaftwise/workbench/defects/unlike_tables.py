"""A column that is far from the bundled parts of the same kind and size. A wrong unit leaves a table true to itself."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.explain.wording import quantity
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Declared, Row, Series
from shaftwise.text import Text, figure, join, same
from shaftwise.workbench.analysis.bearings import of_series, of_sizes
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject

_MOST_COLUMNS = 2  # one wrong column makes the others look odd beside it, so only the oddest are named


class _Oddity(NamedTuple):
    row: Row
    measure: str  # the field in which the peers are of the same size
    low: float
    high: float
    times: float  # how far outside them it lies
    is_unsafe: bool


class _Peers:
    def __init__(self, rows: list[Row], field: str, measure: str) -> None:
        self._pairs = sorted(
            (size, value) for row in rows if (size := _number(row, measure)) and (value := _number(row, field))
        )
        self._sizes = [size for size, _ in self._pairs]

    def near(self, size: float) -> list[float]:
        within = guide().same_size_within
        pairs = self._pairs[bisect_left(self._sizes, size / within) : bisect_right(self._sizes, size * within)]
        return [value for _, value in pairs] if len(pairs) >= guide().least_peers["row"] else []


def unlike_tables(subject: Subject) -> Iterator[Suspicion]:
    for series in subject.series:
        kin = subject.kin(series, guide().kin_by) or [
            each for each in subject.component.series.values() if not each.origin.pack
        ]
        rows = [row for each in kin for row in each.sizes]
        fields = [
            subject.component.names[name] for name in dict.fromkeys(name for row in series.sizes for name in row.cells)
        ]
        measured = [each for each in fields if each.safe and each.type.unit.dimension and each.type.unit.zero is None]
        found = [each for field in measured if (each := _of_column(subject, series, field, rows))]
        found.sort(key=lambda pair: -pair[0])
        yield from (suspicion for share, suspicion in found[:_MOST_COLUMNS] if share == found[0][0])


def _number(row: Row, field: str) -> float | None:
    value = row.cells.get(field)
    return value if isinstance(value, float) and value > 0 else None


def _of_column(subject: Subject, series: Series, field: Declared, rows: list[Row]) -> tuple[float, Suspicion] | None:
    """With the share of the comparisons that speak against it."""
    peers = {measure: _Peers(rows, field.name, measure) for measure in guide().sized_by if measure != field.name}
    by_row = [found for row in series.sizes if (found := list(_compared(row, field, peers)))]
    limits = guide().unlike_by
    every = [each for found in by_row for each in found]
    odd = [each for each in every if each.times > limits["unsafe_side" if each.is_unsafe else "safe_side"]]
    if 2 * len(odd) > len(every):
        text = _described(subject, field, odd[len(odd) // 2], _which_unit(field))
        return len(odd) / len(every), _suspicion(series, field, text)._replace(bears_on=of_series(series))
    strays = [found[0] for found in by_row if all(each.is_unsafe and each.times > limits["one_row"] for each in found)]
    if strays:
        text = _described(subject, field, strays[0], Text("Has a decimal point slipped?", "小数点是否错位？"))
        bearing = of_sizes(series, [each.row for each in strays])
        return 0, _suspicion(series, field, text)._replace(origin=strays[0].row.origin, bears_on=bearing)
    return None


def _compared(row: Row, field: Declared, peers: dict[str, _Peers]) -> Iterator[_Oddity]:
    value = _number(row, field.name)
    for measure, others in peers.items():
        if value and (size := _number(row, measure)) and (values := others.near(size)):
            low, high = min(values), max(values)
            is_unsafe = value > high if field.safe == "lower" else False
            yield _Oddity(row, measure, low, high, max(value / high, low / value), is_unsafe)


def _suspicion(series: Series, field: Declared, text: Text) -> Suspicion:
    kind = f"odd_{field.name.partition('.')[2]}"
    return Suspicion(series.code, kind, series.name, series.origin, text, of_series(series))


def _described(subject: Subject, field: Declared, odd: _Oddity, advice: Text) -> Text:
    text = Text(
        "the {title} of {size} comes to {value}, where bundled parts of its kind and of about its {measure} have {low} to {high}. {advice}",
        "{size} 的{title}折合 {value}，而内置目录中{measure}相近的同类零件为 {low}～{high}。{advice}",
    )
    return text.fill(
        title=field.title.lowered(),
        size=odd.row.name,
        value=quantity(odd.row.cells[field.name], field.unit),
        measure=subject.title(odd.measure),
        low=figure(odd.low),
        high=quantity(odd.high, field.unit),
        advice=advice,
    )


def _which_unit(field: Declared) -> Text:
    units = next((each for each in guide().confused_units if field.unit in each), [])
    listed = Text(" ({units})", "（{units}）").fill(units=join(units)) if units else same("")
    return Text("Does the heading name the unit that was printed{listed}?", "表头的单位{listed}与原表一致吗？").fill(
        listed=listed
    )
