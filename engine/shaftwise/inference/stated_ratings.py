"""The ratings that a report states for a part: they fill gaps in the catalogue, and are compared with what it has."""

from __future__ import annotations

from dataclasses import replace

from shaftwise.expressions.unknown import Unknown, bounds
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.remarks import Remark
from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import Input, Row, Series
from shaftwise.text import SPACE, Text, figure, join, with_unit


def stated_ratings(consultation: Consultation) -> list[tuple[Input, float]]:
    inputs = consultation.component.inputs
    return [(inputs[name], value) for name, value in consultation.stated.items() if inputs[name].states]


def with_stated_ratings(consultation: Consultation, size: Row) -> Row:
    """The user's figure fills a gap in the catalogue, and never replaces or contradicts what survives there."""
    supplied = {}
    for declared, value in stated_ratings(consultation):
        cell = size.cells.get(declared.states)
        if cell is None or (isinstance(cell, Unknown) and cell.low <= value <= cell.high):
            supplied[declared.states] = value
    if supplied:
        errata = {name: erratum for name, erratum in size.errata.items() if name not in supplied}
        size = replace(size, cells=size.cells | supplied, errata=errata, supplied=frozenset(supplied))
    return size


def own_figures(candidate: Candidate) -> list[Remark]:
    used = [name for name in sorted(candidate.size.supplied) if name in candidate.basis]
    if not used:
        return []
    titles = join(candidate.component.names[name].title.lowered() for name in used)
    return [
        Remark(
            "user_rating",
            Text("Judged on your own figure for: {titles}.", "以下各项按您提供的数值判定：{titles}。").fill(
                titles=titles
            ),
        )
    ]


def rating_mismatches(candidate: Candidate, size: Row, namesakes: list[Match]) -> list[Remark]:
    findings = []
    for declared, value in stated_ratings(candidate.consultation):
        cell = size.cells.get(declared.states)
        if cell is None or _agrees(value, cell, declared.tolerance):
            continue
        text = Text(
            "The stated {title}, {value}, is not the catalogue's {cell}.", "所填{title} {value} 与目录值 {cell} 不符。"
        ).fill(
            title=candidate.component.names[declared.states].title.lowered(),
            value=with_unit(figure(value, 6), declared.unit),
            cell=with_unit(figure(next(end for end in bounds(cell) if abs(end) < float("inf")), 6), declared.unit),
        )
        slip = _likely_slip(candidate.series, namesakes, declared, value, cell)
        findings.append(
            Remark("rating_mismatch", join(filter(None, [text, slip]), SPACE), reads=(declared.name, declared.states))
        )
    return findings


def _agrees(value: float, cell: float | Unknown, tolerance: float) -> bool:
    low, high = bounds(cell)
    return low - abs(value) * tolerance <= value <= high + abs(value) * tolerance


def _likely_slip(
    series: Series, namesakes: list[Match], declared: Input, value: float, cell: float | Unknown
) -> Text | None:
    for other, size in [*namesakes, *((series, size) for size in series.sizes)]:
        theirs = size.cells.get(declared.states)
        if isinstance(theirs, float) and _agrees(value, theirs, declared.tolerance):
            where = size.name if other is series else f"{size.name} ({other.standard or other.code})"
            return Text("It is the figure of {where}.", "这是 {where} 的数值。").fill(where=where)
    if isinstance(cell, float) and any(_agrees(value * 1000**power, cell, declared.tolerance) for power in (-1, 1)):
        return Text("They differ by a factor of 1000: check the unit.", "两者相差 1000 倍，请检查单位。")
    return None
