"""A factor that lightens a load instead of adding to it: one below 1, on the wrong side, or capped where a floor was meant."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.expressions.nodes import Arithmetic, Call, Constant, Name, names_of
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.products import Product, product_of, usage_of
from shaftwise.workbench.analysis.senses import CAPACITY, LOAD
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.analysis.trees import bare, figures_of, formulas_of, nodes_of, walk

_KIND = "weakens"


def weakening_factors(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        faults = [_figure_of_a_factor(subject, rule), _in_a_check(subject, rule), _in_a_formula(subject, rule)]
        if fault := next(filter(None, [*faults, _capped(subject, rule), _at_the_low_end(subject, rule)]), None):
            yield subject.doubt(rule, _KIND, fault)


def is_a_load_factor(subject: Subject, name: str) -> bool:
    """A plain number that multiplies a load. One that is added to another factor may well be below 1."""
    if subject.senses.get(name) != LOAD or subject.has_unit(name):
        return False
    nodes = (node for reader in subject.readers(name) for node in nodes_of(reader))
    sums = (node for node in nodes if isinstance(node, Arithmetic) and node.operator in "+-")
    return not any(Name(name) in (bare(node.left), bare(node.right)) for node in sums)


def _figure_of_a_factor(subject: Subject, rule: Rule) -> Text | None:
    figures = figures_of(rule)
    if not figures or not is_a_load_factor(subject, rule.name):
        return None
    if min(figures) < guide().least_factor:
        text = Text(
            "it gives a factor of {factor}. Below 1 a factor lightens the load. Has a decimal point slipped?",
            "它给出的系数为 {factor}。小于 1 的系数会减小载荷。小数点是否错位？",
        )
        return text.fill(factor=figure(min(figures)))
    if max(figures) > guide().largest_factor:
        text = Text(
            "it gives a factor of {factor}. Is a decimal point missing?", "它给出的系数为 {factor}。是否漏了小数点？"
        )
        return text.fill(factor=figure(max(figures)))
    return None


def _in_a_check(subject: Subject, rule: Rule) -> Text | None:
    for node in walk(rule.test.tree) if rule.kind == "check" and rule.test else ():
        usage = usage_of(node)
        measured = {name: power for name, power in usage.powers.items() if subject.has_unit(name)} if usage else {}
        if usage and sorted(measured.values()) == [-1, 1]:
            capacity, load = sorted(measured, key=lambda name: measured[name])
            factor = _least_factor(subject, usage, load, capacity)
            if subject.senses.get(capacity) == CAPACITY and _is_steady(subject, load) and factor < guide().least_factor:
                text = Text(
                    "it lets the {load} reach {times} times the {capacity}. Is the factor below 1, or on the wrong side?",
                    "它允许{load}达到{capacity}的 {times} 倍。系数是否小于 1，或写错了一侧？",
                )
                return text.fill(
                    load=subject.title(load), capacity=subject.title(capacity), times=figure(1 / factor, 3)
                )
    return None


def _in_a_formula(subject: Subject, rule: Rule) -> Text | None:
    """A load that is worked out from a steady load, and comes out smaller."""
    for formula in formulas_of(rule) if subject.senses.get(rule.name) == LOAD else ():
        product = product_of(formula.tree)
        powers = product.powers if product else {}
        measured = list(filter(subject.has_unit, powers)) if subject.has_unit(rule.name) else list(powers)
        if product and len(measured) == 1 and powers[measured[0]] == 1 and _is_steady(subject, measured[0]):
            factor = _least_factor(subject, product, measured[0], rule.name)
            if factor < guide().least_factor and _is_steady(subject, rule.name):
                text = Text(
                    "it comes to only {times} times the {load}. Is a factor below 1, or does it divide where it should multiply?",
                    "其结果只有{load}的 {times} 倍。是否有系数小于 1，或把乘写成了除？",
                )
                return text.fill(load=subject.title(measured[0]), times=figure(factor, 3))
    return None


def _least_factor(subject: Subject, product: Product, load: str, other: str) -> float:
    """On the load, with the units of the two names taken out. A factor below 1 is reported where it is defined."""
    one, two = (subject.component.names[name].type.unit for name in (load, other))
    if not one.fits(two) or one.zero is not None:
        return 1.0
    factor = product.coefficient * two.scale / one.scale
    for name, power in product.powers.items():
        figures = [each for rule in subject.own_values.get(name, ()) for each in figures_of(rule) if each > 0]
        if figures and not subject.has_unit(name):
            factor *= max(min(figures), 1) if power > 0 else 1 / max(figures)
    return factor or 1.0


def _is_steady(subject: Subject, name: str) -> bool:
    """A peak may rightly exceed a rating, and a running load may not."""
    essential = (rule for rule in subject.component.rules if rule.name in subject.component.essential)
    return subject.senses.get(name) == LOAD and any(name in subject.steady_loads(rule) for rule in essential)


def _capped(subject: Subject, rule: Rule) -> Text | None:
    text = Text(
        "`min` keeps the {title} from rising above {figure}. For 'at least {figure}', write `max`.",
        "`min` 使{title}不会超过 {figure}。若要“不小于 {figure}”，请写 `max`。",
    )
    for node in nodes_of(rule):
        if isinstance(node, Call) and node.function == "min":
            caps = [part.value for part in node.parts if isinstance(part, Constant) and isinstance(part.value, float)]
            factors = [name for name in names_of(node) if is_a_load_factor(subject, name)]
            if caps and factors and subject.senses.get(rule.name) != CAPACITY:
                return text.fill(title=subject.title(factors[0]), figure=figure(caps[0]))
    return None


def _at_the_low_end(subject: Subject, rule: Rule) -> Text | None:
    text = Text(
        "of the range {low} to {high} it takes the low end, which lightens the load. Write `safe: higher`.",
        "它取范围 {low}～{high} 的下限，会减小载荷。请写 `safe: higher`。",
    )
    for outcome in rule.outcome.walk() if rule.outcome else ():
        low, high = outcome.bounds
        if outcome.expr and low < high and outcome.expr.constant == low and subject.senses.get(rule.name) == LOAD:
            return text.fill(low=figure(low), high=figure(high))
    return None
