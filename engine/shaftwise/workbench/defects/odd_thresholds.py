"""A limit that no real duty or part comes near, or that is usual only in another unit; and one that must be hit exactly."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations
from math import isclose, isfinite

from shaftwise.explain.wording import quantity
from shaftwise.expressions.nodes import Compare, Node
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Band, Rule
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.products import usage_of
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.titles import Figure, written_figures
from shaftwise.workbench.analysis.trees import expressions_of, figures_of, threshold_of, walk

_ODD = Text(
    "its limit on the {title} comes to {limit}, where the usual figures are {low} to {high}. Is the unit or the figure wrong?",
    "它对{title}的限值折合 {limit}，而常见数值为 {low}～{high}。单位或数值是否有误？",
)


def odd_thresholds(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        yield from _in_comparisons(subject, rule)
        yield from _in_bands(subject, rule)


def _in_comparisons(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    for expr in expressions_of(rule):
        for node in walk(expr.tree):
            for name, limit, written in _limits(subject, node, written_figures(expr.source, subject.knowledge.units)):
                text = _too_exact(subject, node, name) or odd_limit(subject, name, limit, written)
                if text:
                    yield subject.doubt(rule, "odd_limit", text, subject.bearing(rule, {node: IN_DOUBT}))
                    return


def _limits(subject: Subject, node: Node, written: list[Figure]) -> Iterator[tuple[str, float, Figure | None]]:
    """A limit is a constant, or a pack's value that is one."""
    if found := threshold_of(node):
        name, limit = found
        unit = subject.component.names[name].type.unit if name in subject.component.names else None
        alike = [each for each in written if unit and each.unit and each.unit.fits(unit)]
        same = (
            each
            for each in alike
            if unit and each.unit and isclose(each.number * each.unit.scale, abs(limit) * unit.scale)
        )
        yield name, limit, next(same, None)
    elif (usage := usage_of(node)) and sorted(usage.powers.values()) == [-1, 1]:
        for name, other in permutations(usage.powers):
            scale = usage.coefficient ** -usage.powers[name]  # from the value's unit to the name's
            for rule in subject.own_values.get(other, ()):
                declared = subject.component.names[other]
                for each in figures_of(rule) if declared.unit else ():
                    yield name, each * scale, Figure(each, declared.unit, declared.type.unit)


def _in_bands(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    """The ends of bands have no unit of their own, so they are easily written in another than the name's."""
    for outcome in rule.outcome.walk() if rule.outcome else ():
        ends = [band.high for band, _ in outcome.branches if isinstance(band, Band) and isfinite(band.high)]
        if ends and outcome.expr and outcome.expr.is_name:
            faults = [odd_limit(subject, outcome.expr.names[0], end, None) for end in ends]
            if fault := next(filter(None, faults), None):
                yield subject.doubt(rule, "odd_limit", fault)


def odd_limit(subject: Subject, name: str, limit: float, written: Figure | None) -> Text | None:
    figures = subject.usual.figures(name)
    if not figures or not limit:
        return None
    declared = subject.component.names[name]
    tail = len(figures) // guide().rare_one_in
    low, high = figures[tail], figures[-1 - tail]
    least = figures[0] * guide().odd_beyond_times if figures[0] < 0 else figures[0] / guide().odd_beyond_times
    is_beyond = not least <= limit <= figures[-1] * guide().odd_beyond_times
    unit = written.unit if written else None
    is_in_kelvins = unit and declared.type.unit.zero is not None and unit.zero is None and limit > high
    fits_as_written = (
        written and unit != declared.type.unit and not low <= limit <= high and low <= written.number <= high
    )
    if not (is_beyond or is_in_kelvins or fits_as_written):
        return None
    return _ODD.fill(
        title=subject.title(name),
        limit=quantity(limit, declared.unit),
        low=figure(low),
        high=quantity(high, declared.unit),
    )


def _too_exact(subject: Subject, node: Node, name: str) -> Text | None:
    """An input that takes only a few values, such as the frequency of the supply, may rightly be matched."""
    declared = subject.component.inputs.get(name)
    is_exact = isinstance(node, Compare) and node.relation == "==" and (threshold_of(node) or ("", 0))[1]
    if not is_exact or not declared or not declared.unit or isfinite(declared.band.high):
        return None
    text = Text(
        "`==` holds only where the {title} is exactly that figure. Was `>=` or `<=` meant?",
        "`==` 只在{title}恰好等于该数值时成立。是否想写 `>=` 或 `<=`？",
    )
    return text.fill(title=subject.title(name))
