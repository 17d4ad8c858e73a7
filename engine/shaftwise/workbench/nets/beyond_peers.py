"""A pack's own size that passes only thanks to a figure well beyond those of the bundled parts like it."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.explain.wording import quantity
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.model import Component, Declared, Row, Series
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.nets.supposing import held_back

_BEYOND = Text(
    "the {title} of {size} is {own}, where bundled parts of its type and size reach {best}. {slip} At {supposed}: {outcome}.",
    "{size} 的{title}为 {own}，而内置目录中同类型、同等大小的零件只到 {best}。{slip}若按 {supposed}：{outcome}。",
)
_ANY_SLIP = Text("Is it from the right column, and in the right unit?", "所取的列和单位是否正确？")


def beyond_peers(candidate: Candidate) -> Iterator[Query]:
    series, size = candidate.series, candidate.size
    is_new = any(line.kind == "new_size" for line in size.amended.values())
    if series.stand_in or series.overrides or not (series.origin.pack or is_new):
        return
    for name, own in size.cells.items():
        field = candidate.component.names.get(name)
        if not (field and field.safe and isinstance(own, float)) or name in size.supplied:
            continue
        best = best_of_peers(candidate.component, series, size, field) if name in candidate.basis else None
        if best is None or not is_well_beyond(own, best, field):
            continue
        slip = guide().likely_slips.get(name)
        figures = [best, (own - slip["plus"]) / slip["times"]] if slip else [best]
        for supposed in figures:
            if outcome := held_back(candidate, {name: supposed}, only_failing=True):
                text = _BEYOND.fill(
                    title=field.title.lowered(),
                    size=size.name,
                    own=quantity(own, field.unit),
                    best=quantity(best, field.unit, 3),
                    slip=Text(slip["en"], slip["zh"]) if slip else _ANY_SLIP,
                    supposed=quantity(supposed, field.unit, 3),
                    outcome=outcome,
                )
                kind = f"high_{name.partition('.')[2]}"
                yield Query(series.origin.pack or size.origin.pack, series.code, kind, text)
                break


def is_well_beyond(own: float, best: float, field: Declared) -> bool:
    sign = 1 if field.safe == "lower" else -1
    if field.type.unit.zero is not None:
        return sign * (own - best) > guide().beyond_peers_by["degrees"]
    return own > 0 and best > 0 and (own / best) ** sign > guide().beyond_peers_by["times"]


def best_of_peers(component: Component, series: Series, size: Row, field: Declared) -> float | None:
    """By each measure of size the best peer is taken, and of those the most modest."""
    bundled = [each for each in component.series.values() if not each.origin.pack and each is not series]
    kin = [each for each in bundled if each.traits.get(guide().kin_by) == series.traits.get(guide().kin_by)]
    kin += [] if series.origin.pack else [series]
    best_of = max if field.safe == "lower" else min
    if field.type.unit.zero is not None:  # a temperature goes by the element, whatever the size
        element = series.traits.get(guide().element_by)
        kin = [each for each in bundled if element and each.traits.get(guide().element_by) == element] or kin
        return best_of(
            (cell for row in _rows(kin) if isinstance(cell := row.cells.get(field.name), float)), default=None
        )
    powers, within, bests = guide().grows_as.get(field.name, {}), guide().same_size_within, []
    for measure in powers or guide().sized_by:
        own = size.cells.get(measure)
        if measure == field.name or not isinstance(own, float) or own <= 0:
            continue
        pairs = [(row.cells.get(measure), row.cells.get(field.name)) for row in _rows(kin)]
        scaled = [
            value * (own / other) ** powers.get(measure, 0)
            for other, value in pairs
            if isinstance(other, float) and isinstance(value, float) and 1 / within <= other / own <= within
        ]
        bests += [best_of(scaled)] if len(scaled) >= guide().least_peers["best"] else []
    return (min if field.safe == "lower" else max)(bests, default=None)


def _rows(kin: list[Series]) -> Iterator[Row]:
    return (row for series in kin for row in series.sizes if not row.amended)
