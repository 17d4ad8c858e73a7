"""Walking and rewriting the expressions of a rule."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import AllOf, AnyOf, Compare, Constant, Member, Name, Node, Not, Rounded, parts_of
from shaftwise.expressions.values import Curve
from shaftwise.knowledge.model import Outcome, Rule


def walk(node: Node) -> Iterator[Node]:
    yield node
    for part in parts_of(node):
        yield from walk(part)


def formulas_of(rule: Rule) -> list[Expr]:
    outcomes = rule.outcome.walk() if rule.outcome else ()
    return [each.expr for each in outcomes if each.kind == "formula" and each.expr]


def expressions_of(rule: Rule) -> list[Expr]:
    return [*filter(None, [rule.applies, rule.assumed]), *rule.conditions(), *formulas_of(rule)]


def nodes_of(rule: Rule) -> Iterator[Node]:
    for expr in expressions_of(rule):
        yield from walk(expr.tree)


def bare(node: Node) -> Node:
    return bare(node.operand) if isinstance(node, Rounded) else node


def with_conditions(node: Node, replacements: Mapping[Node, Node]) -> Node:
    """The condition with some of its comparisons replaced."""
    if node in replacements:
        return replacements[node]
    match node:
        case AllOf(parts) | AnyOf(parts):
            return type(node)(tuple(with_conditions(part, replacements) for part in parts))
        case Not(operand):
            return Not(with_conditions(operand, replacements))
    return node


def threshold_of(node: Node) -> tuple[str, float] | None:
    """The name and the number of a comparison such as `speed > 3000 [r/min]`."""
    if isinstance(node, Compare):
        for one, other in ((node.left, node.right), (node.right, node.left)):
            match bare(one), other:
                case Name(name), Constant(float(number)):
                    return name, number
    return None


def words_of(node: Node) -> tuple[str, tuple[str, ...]] | None:
    """The name and the words of a comparison such as `series.code in ['TL', 'HL']`."""
    match node:
        case Compare("==", Name(name), Constant(str(word))) | Compare("==", Constant(str(word)), Name(name)):
            return name, (word,)
        case Member(Name(name), Constant(tuple(listed))) if not isinstance(listed, Curve):
            return name, tuple(word for word in listed if isinstance(word, str))
    return None


def constant_of(outcome: Outcome) -> float | None:
    value = outcome.expr.constant if outcome.kind == "formula" and outcome.expr else None
    return value if isinstance(value, float) else None


def curves_of(rule: Rule) -> Iterator[tuple[Curve, Node]]:
    """Its tables of `points`, each with what it is read by."""
    for formula in formulas_of(rule):
        for node in walk(formula.tree):
            match parts_of(node):
                case (Constant(Curve() as curve), by):
                    yield curve, bare(by)


def figures_of(rule: Rule) -> list[float]:
    """The constants that a value rule can give."""
    constants = [constant_of(each) for each in rule.outcome.walk()] if rule.outcome else []
    points = [y for curve, _ in curves_of(rule) for _, y in curve.points]
    return [each for each in (*constants, *points) if isinstance(each, float | int)]
