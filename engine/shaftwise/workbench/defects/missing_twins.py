"""A row that names, as its twin in another series, a size that does not exist."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.inference.plausibility import twin_of
from shaftwise.knowledge.model import Component
from shaftwise.text import Text


def missing_twins(component: Component) -> Iterator[Problem]:
    text = Text("the twin {twin} does not exist", "对应规格 {twin} 不存在")
    for series in component.series.values():
        for row in series.sizes:
            if row.twin and not twin_of(component, row):
                yield Problem(row.origin, text.fill(twin=row.twin), advisory=True)
