"""A catalogue row that breaks a `plausible` rule, and so may be damaged; and an exception that no row needs."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.errors import Problem
from shaftwise.inference.plausibility import Doubt, doubts
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Component, Series
from shaftwise.text import Text, join, same


def implausible_rows(component: Component) -> Iterator[Problem]:
    for series in component.series.values():
        found = list(doubts(component, series))
        for doubt in found:
            if (doubt.rule.id, doubt.row.name) not in series.exceptions:
                yield _implausible(doubt)
        excepted = {rule_id for rule_id, _ in series.exceptions}
        for rule_id in sorted(excepted - {doubt.rule.id for doubt in found}):
            yield _needless_exception(series, rule_id)


def _implausible(doubt: Doubt) -> Problem:
    figures = join(join([name, shown(value, 6)], same(" = ")) for name, value in doubt.figures.items())
    way_out = Text("Correct it, or give the reason under `exceptions`", "请更正，或在 `exceptions` 中说明理由")
    if doubt.cell:
        way_out = Text("Correct it, or, {confirm}", "请更正；{confirm}").fill(confirm=doubt.way_out_in_a_workbook)
    text = Text(
        "{size} is implausible by {id} ({title}): {figures}. {way_out}.",
        "{size} 未通过合理性检查 {id}（{title}）：{figures}。{way_out}。",
    ).fill(size=doubt.row.name, id=doubt.rule.id, title=doubt.rule.title.lowered(), figures=figures, way_out=way_out)
    return Problem(doubt.cell or doubt.row.origin, text, advisory=True)


def _needless_exception(series: Series, rule_id: str) -> Problem:
    text = Text(
        "the exception to {id} is not needed: no row that it lists breaks that rule",
        "对 {id} 的例外是多余的：所列各行均未违反该规则",
    )
    return Problem(series.origin, text.fill(id=rule_id), advisory=True)
