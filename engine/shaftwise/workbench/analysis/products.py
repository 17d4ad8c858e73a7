"""An expression read as a number times powers of names, where it is one."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.expressions.nodes import Arithmetic, Compare, Constant, Name, Node, Rounded


class Product(NamedTuple):
    coefficient: float
    powers: dict[str, int]


def product_of(node: Node) -> Product | None:
    match node:
        case Constant(float(number)) if number > 0:
            return Product(number, {})
        case Name(name):
            return Product(1.0, {name: 1})
        case Rounded(operand):
            return product_of(operand)
        case Arithmetic("*" | "/" as operator, left, right):
            return _combined(product_of(left), product_of(right), 1 if operator == "*" else -1)
    return None


def usage_of(node: Node) -> Product | None:
    """The smaller side of a comparison over its larger side. The comparison holds while this is below 1."""
    match node:
        case Compare("<" | "<=", smaller, larger) | Compare(">" | ">=", larger, smaller):
            return _combined(product_of(smaller), product_of(larger), -1)
    return None


def _combined(left: Product | None, right: Product | None, sign: int) -> Product | None:
    if left is None or right is None:
        return None
    coefficient = left.coefficient * right.coefficient if sign > 0 else left.coefficient / right.coefficient
    powers = {name: left.powers.get(name, 0) + sign * right.powers.get(name, 0) for name in left.powers | right.powers}
    return Product(coefficient, {name: power for name, power in powers.items() if power}) if coefficient else None
