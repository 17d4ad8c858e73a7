"""Which way an expression moves as each of its names and constants rises. Quantities are taken to be positive."""

from __future__ import annotations

from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    FirstGiven,
    IfElse,
    Name,
    Node,
    Not,
    Rounded,
    names_of,
)

RISES, FALLS, EITHER = 1, -1, 0
Slopes = dict[Name | Constant, int]
_RISING = ("min", "max", "abs", "floor", "ceil", "ln", "exp", "sin", "tan", "asin", "atan")


def slopes(node: Node) -> Slopes:
    """A condition rises when it turns from false to true."""
    match node:
        case Name() | Constant(float()):
            return {node: RISES}
        case Rounded(operand):
            return slopes(operand)
        case Not(operand):
            return turned(slopes(operand))
        case Compare(">" | ">=", left, right) | Arithmetic("-" | "/", left, right):
            return merged(slopes(left), turned(slopes(right)))
        case Compare("<" | "<=", left, right):
            return merged(turned(slopes(left)), slopes(right))
        case Arithmetic("*", Constant(float(factor)), other) if factor < 0:
            return turned(slopes(other))
        case Arithmetic(_, left, right):
            return merged(slopes(left), slopes(right))
        case Call("power", (base, Constant(float(exponent)))):
            return turned(slopes(base)) if exponent < 0 else slopes(base)
        case Call("given" | "known"):
            return {}
        case Call(function, parts) if function in _RISING:
            return merged(*map(slopes, parts))
        case AllOf(parts) | AnyOf(parts) | FirstGiven(parts):
            return merged(*map(slopes, parts))
        case IfElse(_, then, otherwise):
            return merged(slopes(then), slopes(otherwise))
    return {Name(name): EITHER for name in names_of(node)}


def turned(found: Slopes, by: int = FALLS) -> Slopes:
    return {leaf: slope * by for leaf, slope in found.items()}


def merged(*several: Slopes) -> Slopes:
    whole: Slopes = {}
    for found in several:
        for leaf, slope in found.items():
            whole[leaf] = slope if whole.get(leaf, slope) == slope else EITHER
    return whole


def by_name(found: Slopes) -> dict[str, int]:
    return {leaf.name: slope for leaf, slope in found.items() if isinstance(leaf, Name)}
