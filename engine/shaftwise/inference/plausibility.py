"""The figures of a table that break a `plausible` rule, and so may be damaged."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.expressions.unknown import unknown
from shaftwise.expressions.values import Value
from shaftwise.knowledge.model import Component, Row, Rule, Series
from shaftwise.text import Text


class Doubt(NamedTuple):
    rule: Rule
    row: Row
    previous: Row | None
    figures: dict[str, Value]  # those that the rule read

    @property
    def id(self) -> str:
        """The name by which a pack may confirm it."""
        return f"{self.row.name}/{self.rule.id}"

    @property
    def cell(self) -> Origin | None:
        """Where a workbook gives one of the figures."""
        rows = filter(None, (self.row, self.previous))
        return next((origin for row in rows for origin in row.origins if origin.sheet), None)

    @property
    def way_out_in_a_workbook(self) -> Text:
        text = Text(
            "if it is right, write [{id}] and the reason beside Confirmed on the sheet About",
            "若数值无误，请在“概况”工作表的“已确认”一项中写上 [{id}] 及理由",
        )
        return text.fill(id=self.id)


class _Cells(dict[str, Value]):
    def __missing__(self, name: str) -> Value:
        return unknown("absent", name)


def doubts(component: Component, series: Series) -> Iterator[Doubt]:
    """An unknown figure breaks no rule."""
    rules = [rule for rule in series.rules if rule.kind == "plausible"]
    for previous, row in zip([None, *series.sizes], series.sizes, strict=False):
        neighbours = _cells_as("previous", previous) | _cells_as("twin", twin_of(component, row))
        cells = _Cells(series.traits | row.cells | neighbours)
        for rule in rules:
            applies = not rule.when or rule.when.run(cells) is True
            if applies and rule.test and rule.test.run(cells) is False:
                yield Doubt(rule, row, previous, {name: cells[name] for name in rule.test.names if name in cells})


def _cells_as(owner: str, row: Row | None) -> dict[str, Value]:
    """`size.mass` as `previous.mass`."""
    return {f"{owner}.{name.partition('.')[2]}": value for name, value in row.cells.items()} if row else {}


def twin_of(component: Component, row: Row) -> Row | None:
    code, _, name = row.twin.partition(":")
    sizes = component.series[code].sizes if code in component.series else []
    return next((size for size in sizes if size.name == name), None)


def unconfirmed(component: Component, series: Series) -> dict[str, dict[str, Doubt]]:
    """By size and by field, the doubts that no exception answers. Of two neighbours that disagree, either may be wrong."""
    found: dict[str, dict[str, Doubt]] = {}
    for doubt in doubts(component, series):
        if (doubt.rule.id, doubt.row.name) in series.exceptions:
            continue
        rows = {"size": doubt.row, "previous": doubt.previous}
        named = [name.partition(".") for name in doubt.figures]
        cells = [(row, f"size.{field}") for owner, _, field in named if (row := rows.get(owner))]
        # A bundled figure was plausible until a pack wrote the one beside it.
        written = [(row, name) for row, name in cells if row.origin.pack or name in row.amended]
        for row, name in written or cells:
            found.setdefault(row.name, {}).setdefault(name, doubt)
    return found
