"""The nodes of a checked expression. Units are already converted, so every number is a plain float."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from shaftwise.expressions.values import Value

Operator = Literal["+", "-", "*", "/"]
Relation = Literal["<", "<=", ">", ">=", "=="]


@dataclass(frozen=True)
class Constant:
    value: Value


@dataclass(frozen=True)
class Conversion(Constant):
    """A factor between two units, which the type checker put in."""


@dataclass(frozen=True)
class Name:
    """An input, a catalogue cell, a trait or the value of another rule."""

    name: str


@dataclass(frozen=True)
class Arithmetic:
    operator: Operator
    left: Node
    right: Node


@dataclass(frozen=True)
class Rounded:
    """A calculated number without its binary noise."""

    operand: Node


@dataclass(frozen=True)
class Compare:
    relation: Relation
    left: Node
    right: Node


@dataclass(frozen=True)
class Member:
    """`item in items`"""

    item: Node
    items: Node


@dataclass(frozen=True)
class Not:
    operand: Node


@dataclass(frozen=True)
class AllOf:
    """`a and b and ...`"""

    parts: tuple[Node, ...]


@dataclass(frozen=True)
class AnyOf:
    """`a or b or ...`"""

    parts: tuple[Node, ...]


@dataclass(frozen=True)
class IfElse:
    test: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class FirstGiven:
    """`first(a, b, ...)`"""

    parts: tuple[Node, ...]


@dataclass(frozen=True)
class Call:
    """One of the functions in `functions.py`."""

    function: str
    parts: tuple[Node, ...]


Node = Constant | Name | Arithmetic | Rounded | Compare | Member | Not | AllOf | AnyOf | IfElse | FirstGiven | Call


def parts_of(node: Node) -> tuple[Node, ...]:
    match node:
        case Constant() | Name():
            return ()
        case Arithmetic() | Compare():
            return node.left, node.right
        case Rounded() | Not():
            return (node.operand,)
        case Member():
            return node.item, node.items
        case IfElse():
            return node.test, node.then, node.otherwise
        case AllOf() | AnyOf() | FirstGiven() | Call():
            return node.parts


def names_of(node: Node) -> tuple[str, ...]:
    """Every name that it may read, in the order written."""
    if isinstance(node, Name):
        return (node.name,)
    return tuple(dict.fromkeys(name for part in parts_of(node) for name in names_of(part)))
