"""Runs the `plausible` rules over the catalogue, to find damaged rows before they can pass a part."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from shaftwise.errors import Problem
from shaftwise.expressions.unknown import unknown
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Component, Row, Rule, Series
from shaftwise.text import Text, join


class _Cells(dict[str, Any]):
    def __missing__(self, name: str) -> Any:
        return unknown("absent", name)


def _as(owner: str, row: Row | None) -> dict[str, Any]:
    return {f"{owner}.{name.partition('.')[2]}": value for name, value in row.cells.items()} if row else {}


def _twin(component: Component, row: Row) -> Row | None:
    code, _, name = row.twin.partition(":")
    sizes = component.series[code].sizes if code in component.series else []
    return next((size for size in sizes if size.name == name), None)


def doubts(component: Component, series: Series) -> Iterator[tuple[Rule, Row, dict[str, Any]]]:
    """Each rule that a row breaks, with the figures that it read. An unknown figure breaks none."""
    rules = [rule for rule in series.rules if rule.kind == "plausible"]
    for previous, row in zip([None, *series.sizes], series.sizes, strict=False):
        cells = _Cells(series.traits | row.cells | _as("previous", previous) | _as("twin", _twin(component, row)))
        for rule in rules:
            if rule.test and (not rule.when or rule.when.run(cells) is True) and rule.test.run(cells) is False:
                yield rule, row, {name: cells[name] for name in rule.test.names if name in cells}


def implausible_rows(component: Component) -> Iterator[Problem]:
    for series in component.series.values():
        raised = set()
        for rule, row, figures in doubts(component, series):
            raised.add((rule.id, row.name))
            if (rule.id, row.name) not in series.exceptions:
                text = Text(
                    "{size} is implausible by {id} ({title}): {figures}. Correct it, or give the reason under `exceptions`.",
                    "{size} 未通过合理性检查 {id}（{title}）：{figures}。请更正，或在 `exceptions` 中说明理由。",
                )
                said = join(join([name, shown(value, 6)], Text(" = ", " = ")) for name, value in figures.items())
                yield Problem(
                    row.origin, text.fill(size=row.name, id=rule.id, title=rule.title.lowered(), figures=said), True
                )
        for rule_id in sorted({rule_id for rule_id, _ in series.exceptions} - {rule_id for rule_id, _ in raised}):
            text = Text(
                "the exception to {id} is not needed: no row that it lists breaks that rule",
                "对 {id} 的例外是多余的：所列各行均未违反该规则",
            )
            yield Problem(series.origin, text.fill(id=rule_id), True)
        for row in series.sizes:
            if row.twin and not _twin(component, row):
                yield Problem(
                    row.origin,
                    Text("the twin {twin} does not exist", "对应规格 {twin} 不存在").fill(twin=row.twin),
                    True,
                )
