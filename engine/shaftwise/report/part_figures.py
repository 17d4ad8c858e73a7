"""Each figure of a size, with its status and its source."""

from __future__ import annotations

from typing import Literal, NamedTuple

from shaftwise.explain import wording
from shaftwise.expressions.values import Curve
from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import Declared, Knowledge
from shaftwise.text import SPACE, Text, join

Status = Literal["printed", "corrected", "secondary", "lost"]
STATUS: dict[str, Text] = {
    "printed": Text("as printed", "同原表"),
    "corrected": Text("corrected", "已更正"),
    "lost": Text("lost", "已缺损"),
    "secondary": Text("second-hand", "转引"),
}


class Figure(NamedTuple):
    declared: Declared
    value: Text  # with its unit
    status: Status
    source: Text
    evidence: Text | None  # for a figure that is not as printed


def figures_of(knowledge: Knowledge, part: Match) -> list[Figure]:
    """In the order of its table."""
    names = knowledge.components[part.series.component].names
    return [_figure(part, names[name]) for name in part.size.cells if name != "size.name"]


def _figure(part: Match, declared: Declared) -> Figure:
    series, size = part
    cell, erratum = size.cells[declared.name], size.errata.get(declared.name)
    value = wording.quantity(cell, "" if isinstance(cell, Curve) else declared.unit, 7)
    if erratum is None:
        return Figure(declared, value, "secondary" if series.secondary else "printed", series.cite(declared.name), None)
    if erratum.field != declared.name and erratum.field in size.cells:  # drawn from another, which has the evidence
        return Figure(declared, value, erratum.status, series.cite(declared.name), None)
    printed = [Text("Printed: {it}.", "原印：{it}。").fill(it=erratum.printed)] if erratum.printed else []
    return Figure(
        declared, value, erratum.status, series.cite(declared.name), join([*printed, erratum.evidence], SPACE)
    )
