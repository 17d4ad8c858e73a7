"""A table of factors in which a harsher duty is treated more leniently."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

from shaftwise.expressions.nodes import Name, Node
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Outcome, Rule
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.senses import CAPACITY, LOAD
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.analysis.trees import bare, constant_of, curves_of, figures_of
from shaftwise.workbench.defects.weakening_factors import is_a_load_factor

_MOST_KEYS = 60


class _Row(NamedTuple):
    label: str
    severity: float  # its factor, or minus its share


def disordered_factors(subject: Subject) -> Iterator[Suspicion]:
    text = Text(
        "its factors are out of order: {mild} gets {one}, and the harsher {harsh} gets {other}. Are two swapped, or is one mistyped?",
        "其系数次序不对：{mild} 取 {one}，更恶劣的 {harsh} 却取 {other}。是否有两项对调，或某项输错？",
    )
    for rule in subject.rules:
        sign = _sign(subject, rule) if figures_of(rule) else 0
        pairs = _mild_and_harsh(subject, rule, sign) if sign else ()
        if wrong := next(((mild, harsh) for mild, harsh in pairs if harsh.severity < mild.severity), None):
            mild, harsh = wrong
            one, other = (figure(sign * each.severity) for each in wrong)
            yield subject.doubt(
                rule, "out_of_order", text.fill(mild=mild.label, harsh=harsh.label, one=one, other=other)
            )


def _sign(subject: Subject, rule: Rule) -> int:
    """A factor on a load should rise with the severity, and a share of a rating should fall."""
    is_a_share = subject.senses.get(rule.name) == CAPACITY and not subject.has_unit(rule.name)
    return LOAD if is_a_load_factor(subject, rule.name) else CAPACITY if is_a_share else 0


def _mild_and_harsh(subject: Subject, rule: Rule, sign: int) -> Iterator[tuple[_Row, _Row]]:
    for curve, by in curves_of(rule):
        points = [(x, _Row(figure(x), sign * y)) for x, y in curve.points if isinstance(y, float | int)]
        yield from _along(subject, bare(by), points)
    for outcome in rule.outcome.walk() if rule.outcome else ():
        rows = {
            key: _Row(each.row, sign * factor)
            for key, each in outcome.branches
            if (factor := constant_of(each)) is not None
        }
        rows.pop(None, None)
        if outcome.kind == "bands" and outcome.expr:
            yield from _along(subject, bare(outcome.expr.tree), [(band.high, row) for band, row in rows.items()])
        elif outcome.kind == "table" and outcome.expr and outcome.expr.type.kind == "number":
            yield from _along(subject, bare(outcome.expr.tree), list(rows.items()))
        elif outcome.kind == "table":
            yield from _by_words(subject, outcome, rows)


def _along(subject: Subject, by: Node, placed: list[tuple[float, _Row]]) -> Iterator[tuple[_Row, _Row]]:
    """Away from the mildest row, in each direction, the factors should only rise."""
    placed = sorted(placed)
    rows, name = [row for _, row in placed], by.name if isinstance(by, Name) else ""
    if len(rows) < 2:
        return
    declared = subject.component.inputs.get(name)
    if declared and isinstance(declared.default, float) and declared.type.unit.zero is not None:
        mildest = next((at for at, (end, _) in enumerate(placed) if end >= declared.default), len(rows) - 1)
    elif name in subject.senses:
        mildest = 0 if subject.senses[name] == LOAD else len(rows) - 1
    else:
        mildest = 0 if rows[0].severity <= rows[-1].severity else len(rows) - 1
    yield from pairwise(rows[mildest:])
    yield from pairwise(rows[mildest::-1])


def _by_words(subject: Subject, table: Outcome, rows: dict[object, _Row]) -> Iterator[tuple[_Row, _Row]]:
    for ladder in guide().severities:
        yield from pairwise(rows[word] for word in ladder if word in rows)
    bundled = list(_bundled_tables(subject, table))
    for one, other in combinations(list(rows)[:_MOST_KEYS], 2):
        steps = [each[other] - each[one] for each in bundled if one in each and other in each]
        if any(steps) and (min(steps) >= 0 or max(steps) <= 0):
            yield (rows[one], rows[other]) if max(steps) > 0 else (rows[other], rows[one])
    if True in rows and False in rows and table.expr and _is_harsher_when_true(subject, table.expr.names):
        yield rows[False], rows[True]


def _bundled_tables(subject: Subject, table: Outcome) -> Iterator[dict[object, float]]:
    """The bundled factors that go by the same name."""
    by = table.expr.tree if table.expr else None
    for rule in subject.component.rules:
        if rule.outcome and not rule.origin.pack and subject.senses.get(rule.name) == LOAD:
            for other in rule.outcome.walk():
                if other.kind == "table" and other.expr and other.expr.tree == by:
                    yield {key: factor for key, each in other.branches if (factor := constant_of(each)) is not None}


def _is_harsher_when_true(subject: Subject, names: tuple[str, ...]) -> bool:
    """A bundled flag that is off by default names a hardship."""
    inputs = [subject.component.inputs.get(name) for name in names]
    return all(each and each.default is False and not each.origin.pack for each in inputs)
