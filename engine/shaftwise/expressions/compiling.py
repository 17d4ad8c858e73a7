"""A checked expression tree, compiled once to closures. Logic has three values."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

from shaftwise.expressions.functions import FUNCTIONS
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    FirstGiven,
    IfElse,
    Member,
    Name,
    Node,
    Not,
    Rounded,
    parts_of,
)
from shaftwise.expressions.unknown import Unknown, is_given, tidy, unknown, unknown_from
from shaftwise.expressions.values import Closure, Values
from shaftwise.text import same

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def compile_tree(tree: Node, source: str = "") -> Closure:
    """Arithmetic that fails gives an unknown, never an exception and never a number."""
    inner = _compile(tree, source)
    if isinstance(tree, Constant | Name):
        return inner

    def guarded(values: Values) -> Any:
        try:
            return inner(values)
        except (ArithmeticError, ValueError):
            return unknown("arithmetic", "", same(source))

    return guarded


def _compile(tree: Node, source: str) -> Closure:
    parts = [_compile(part, source) for part in parts_of(tree)]
    match tree:
        case Constant(value):
            return lambda values: value
        case Name(name):
            return operator.itemgetter(name)
        case AllOf() | AnyOf():
            return _junction(parts, isinstance(tree, AnyOf), source)
        case Compare("=="):
            return _call(FUNCTIONS["equal"], parts)
        case Arithmetic(symbol) | Compare(symbol):
            apply, (left, right) = OPERATORS[symbol], parts
            return lambda values: apply(left(values), right(values))
        case Member():
            return _call(FUNCTIONS["member"], parts)
        case Not():
            return _negation(parts)
        case IfElse():
            return _conditional(parts)
        case FirstGiven():
            return _first_given(parts)
        case Rounded():
            return _call(tidy, parts)
        case Call(function):
            return _call(FUNCTIONS[function], parts)


def _call(function: Callable[..., Any], parts: list[Closure]) -> Closure:
    if len(parts) == 1:
        only = parts[0]
        return lambda values: function(only(values))
    return lambda values: function(*[part(values) for part in parts])


def _junction(parts: list[Closure], decisive: bool, source: str) -> Closure:
    def run(values: Values) -> Any:
        result: Any = not decisive
        for part in parts:
            try:
                truth = part(values)
            except (ArithmeticError, ValueError):  # only this term is unknown: a later one may still decide
                truth = unknown("arithmetic", "", same(source))
            if truth is decisive:
                return decisive
            if isinstance(truth, Unknown):
                result = unknown_from(result, truth)
        return result

    return run


def _negation(parts: list[Closure]) -> Closure:
    def run(values: Values) -> Any:
        truth = parts[0](values)
        return unknown_from(truth) if isinstance(truth, Unknown) else not truth

    return run


def _conditional(parts: list[Closure]) -> Closure:
    test, then, otherwise = parts

    def run(values: Values) -> Any:
        truth = test(values)
        if isinstance(truth, Unknown):
            return unknown_from(truth)
        return then(values) if truth else otherwise(values)

    return run


def _first_given(parts: list[Closure]) -> Closure:
    *preferred, last = parts

    def run(values: Values) -> Any:
        for part in preferred:
            if is_given(value := part(values)):
                return value
        return last(values)

    return run
