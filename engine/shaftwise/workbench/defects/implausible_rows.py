"""A catalogue row that breaks a `plausible` rule, and so may be damaged; and an exception that no row needs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.errors import Problem
from shaftwise.expressions.unknown import unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Component, Row, Rule, Series
from shaftwise.text import Text, join, same
from shaftwise.workbench.defects.missing_twins import twin_of


class Doubt(NamedTuple):
    rule: Rule
    row: Row
    figures: dict[str, Value]  # those that the rule read


class _Cells(dict[str, Value]):
    def __missing__(self, name: str) -> Value:
        return unknown("absent", name)


def implausible_rows(component: Component) -> Iterator[Problem]:
    for series in component.series.values():
        found = list(doubts(component, series))
        for doubt in found:
            if (doubt.rule.id, doubt.row.name) not in series.exceptions:
                yield _implausible(doubt)
        excepted = {rule_id for rule_id, _ in series.exceptions}
        for rule_id in sorted(excepted - {doubt.rule.id for doubt in found}):
            yield _needless_exception(series, rule_id)


def doubts(component: Component, series: Series) -> Iterator[Doubt]:
    """An unknown figure breaks no rule."""
    rules = [rule for rule in series.rules if rule.kind == "plausible"]
    for previous, row in zip([None, *series.sizes], series.sizes, strict=False):
        neighbours = _cells_as("previous", previous) | _cells_as("twin", twin_of(component, row))
        cells = _Cells(series.traits | row.cells | neighbours)
        for rule in rules:
            applies = not rule.when or rule.when.run(cells) is True
            if applies and rule.test and rule.test.run(cells) is False:
                yield Doubt(rule, row, {name: cells[name] for name in rule.test.names if name in cells})


def _cells_as(owner: str, row: Row | None) -> dict[str, Value]:
    """`size.mass` as `previous.mass`."""
    return {f"{owner}.{name.partition('.')[2]}": value for name, value in row.cells.items()} if row else {}


def _implausible(doubt: Doubt) -> Problem:
    figures = join(join([name, shown(value, 6)], same(" = ")) for name, value in doubt.figures.items())
    text = Text(
        "{size} is implausible by {id} ({title}): {figures}. Correct it, or give the reason under `exceptions`.",
        "{size} 未通过合理性检查 {id}（{title}）：{figures}。请更正，或在 `exceptions` 中说明理由。",
    ).fill(size=doubt.row.name, id=doubt.rule.id, title=doubt.rule.title.lowered(), figures=figures)
    return Problem(doubt.row.origin, text, advisory=True)


def _needless_exception(series: Series, rule_id: str) -> Problem:
    text = Text(
        "the exception to {id} is not needed: no row that it lists breaks that rule",
        "对 {id} 的例外是多余的：所列各行均未违反该规则",
    )
    return Problem(series.origin, text.fill(id=rule_id), advisory=True)
