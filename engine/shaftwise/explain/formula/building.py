"""Turns a checked expression into a formula, keeping only what bore on its result."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from shaftwise.explain.formula import constants
from shaftwise.explain.formula.ends import at_ends
from shaftwise.explain.formula.terms import (
    ONE,
    ZERO,
    Function,
    Number,
    Power,
    Product,
    Quantity,
    Reading,
    Span,
    Sum,
    Term,
    as_printed,
    constants_first,
    with_parts,
    with_quantities,
)
from shaftwise.expressions import nodes
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Amount, Unknown, is_given
from shaftwise.expressions.values import Closure, Values
from shaftwise.knowledge.line import AFTER, BEFORE
from shaftwise.knowledge.model import Declared, Input
from shaftwise.text import Text

_NEIGHBOURS = (f"{BEFORE}.", f"{AFTER}.")
_DEGREE = math.pi / 180
_READINGS = {"at": "at", "point_below": "below", "point_above": "above"}
_TABLE_VALUE = Text("table value", "表值")
_CLOSE_ENOUGH = 1.5e-3
_MOST_DIGITS = 9


class _UndecidedError(Exception):
    """It is not known which branch is taken."""


def formula_of(expr: Expr, names: Mapping[str, Declared], values: Values, without_ones: bool = False) -> Term | None:
    """None for what is no number, or where the branch is undecided. `without_ones` leaves out plain factors of 1."""
    if expr.type.kind != "number":
        return None
    try:
        term = _Builder(names, values, without_ones).term(expr.tree)
    except _UndecidedError:
        return None
    result = expr.run(values)
    if isinstance(result, float) and math.isnan(as_printed(term)):  # the bounds of what is unknown have settled it
        term = at_ends(term, result) or term
    return reproducing(term, result)


def quantity_of(declared: Declared, value: Amount) -> Quantity:
    """A figure that was stated or read from a table keeps its digits. One from a neighbour in a line was calculated."""
    is_exact = isinstance(declared, Input) or ("." in declared.name and not declared.name.startswith(_NEIGHBOURS))
    return Quantity(declared.name, declared.title, declared.symbol, value, declared.unit, 6 if is_exact else 4)


def reproducing(term: Term, result: Amount) -> Term:
    """With more digits where four would not give the result, as in the difference of two near figures."""
    if isinstance(result, Unknown) or math.isnan(as_printed(term)):
        return term
    for digits in range(4, _MOST_DIGITS):
        finer = _to_digits(term, digits)
        if math.isclose(as_printed(finer), result, rel_tol=_CLOSE_ENOUGH, abs_tol=1e-9):
            return finer
    return _to_digits(term, 12)


def _to_digits(term: Term, digits: int) -> Term:
    return with_quantities(term, lambda each: replace(each, digits=max(each.digits, digits)))


@lru_cache(maxsize=4096)
def _compiled(node: nodes.Node) -> Closure:
    return compile_tree(node)


def _is_open(value: Amount) -> bool:
    return isinstance(value, Unknown) and value.low == -math.inf and value.high == math.inf


def _bare(node: nodes.Node) -> nodes.Node:
    return _bare(node.operand) if isinstance(node, nodes.Rounded) else node


class _Builder:
    def __init__(self, names: Mapping[str, Declared], values: Values, without_ones: bool) -> None:
        self.names, self.values, self.without_ones = names, values, without_ones

    def value(self, node: nodes.Node) -> Amount:
        amount: Amount = _compiled(node)(self.values)
        return amount

    def taken(self, node: nodes.Node) -> nodes.Node:
        """Past every choice."""
        match node:
            case nodes.Rounded(operand):
                return self.taken(operand)
            case nodes.IfElse(test, then, otherwise):
                holds = self.value(test)
                if isinstance(holds, Unknown):
                    raise _UndecidedError
                return self.taken(then if holds else otherwise)
            case nodes.FirstGiven(parts):
                return self.taken(next((part for part in parts if is_given(self.value(part))), parts[-1]))
        return node

    def term(self, node: nodes.Node) -> Term:
        node = self.taken(node)
        match node:
            case nodes.Constant(float(value)):
                return _collapsed(constants.written(value))
            case nodes.Name(name):
                return quantity_of(self.names[name], self.values[name])
            case nodes.Arithmetic("+" | "-"):
                return self._sum(node)
            case nodes.Arithmetic():
                return self._product(node)
            case nodes.Call("power", (base, exponent)):
                return _power(self.term(base), self.term(exponent))
            case nodes.Call("min" | "max"):
                return self._extreme(node)
            case nodes.Call("at" | "point_below" | "point_above"):
                return self._reading(node)
            case nodes.Call(name, (argument,)):
                return self._function(name, argument)
        raise _UndecidedError

    def _sum(self, node: nodes.Arithmetic) -> Term:
        left, right = self.term(node.left), self.term(node.right)
        added, taken = (left.added, left.taken) if isinstance(left, Sum) else ((left,), ())
        if node.operator == "-":
            taken += (right,)
        elif isinstance(right, Sum):
            added, taken = added + right.added, taken + right.taken
        else:
            added += (right,)
        added, taken = (tuple(part for part in parts if part != ZERO) for parts in (added, taken))
        if not taken and len(added) < 2:
            return added[0] if added else ZERO
        return Sum(added, taken)

    def _factors(self, node: nodes.Node, power: int = 1) -> list[tuple[nodes.Node, int]]:
        node = self.taken(node)
        if isinstance(node, nodes.Arithmetic) and node.operator in "*/":
            of_right = power if node.operator == "*" else -power
            return self._factors(node.left, power) + self._factors(node.right, of_right)
        return [(node, power)]

    def _product(self, node: nodes.Node) -> Term:
        """One fraction, with all its conversions as one factor."""
        factors: list[tuple[Term, int]] = []
        scale = 1.0
        for factor, power in self._factors(node):
            if isinstance(factor, nodes.Conversion) and isinstance(factor.value, float):
                scale *= factor.value**power
            else:
                factors.append((self.term(factor), power))
        lone = factors[0][0] if len(factors) == 1 else None
        if isinstance(lone, Function) and lone.name in ("asin", "acos", "atan") and math.isclose(scale, 1 / _DEGREE):
            return replace(lone, in_degrees=True)
        if (ZERO, 1) in factors:
            return ZERO

        sides: dict[int, list[Term]] = {1: [], -1: []}
        for term, power in factors:
            above, below = (term.above, term.below) if isinstance(term, Product) else ((term,), ())
            sides[power] += [part for part in above if not self._is_idle(part)]
            sides[-power] += [part for part in below if not self._is_idle(part)]
        conversion = constants.conversion(scale)
        above, below = (conversion.above, conversion.below) if isinstance(conversion, Product) else ((conversion,), ())
        return _collapsed(Product(_converted(sides[1], above), _converted(sides[-1], below)))

    def _is_idle(self, factor: Term) -> bool:
        is_a_plain_one = isinstance(factor, Quantity) and not factor.unit and factor.value == 1
        return factor == ONE or (self.without_ones and is_a_plain_one)

    def _function(self, name: str, argument: nodes.Node) -> Term:
        match _bare(argument):
            case nodes.Arithmetic("*", angle, nodes.Conversion(float(scale))) if math.isclose(scale, _DEGREE):
                if name in ("sin", "cos", "tan"):
                    return Function(name, (_in_degrees(self.term(angle)),), in_degrees=True)
        return Function(name, (self.term(argument),))

    def _reading(self, node: nodes.Call) -> Term:
        curve, at = self.taken(node.parts[0]), self.term(node.parts[1])
        if isinstance(curve, nodes.Name):
            figure = replace(quantity_of(self.names[curve.name], self.value(node)), digits=4)
        else:
            figure = Quantity("", _TABLE_VALUE, "", self.value(node), "")
        if node.function != "at":
            figure = replace(figure, unit=at.unit if isinstance(at, Quantity) else "", digits=6)
        return Reading(figure, _READINGS[node.function], at)

    def _extreme(self, node: nodes.Call) -> Term:
        """A term that is absent drops out, and the rest is then only a bound. So does a default or a zero that loses."""
        result, kept, is_bound = self.value(node), [], False
        for part in node.parts:
            value = self.value(part)
            if _is_open(value):
                is_bound = True
                continue
            term = self.term(part)
            is_filler = isinstance(term, Number) and (term == ZERO or not isinstance(_bare(part), nodes.Constant))
            if is_filler and value != result and not isinstance(result, Unknown):
                continue
            is_nested = isinstance(term, Function) and term.name == node.function
            kept += list(term.parts) if isinstance(term, Function) and is_nested else [term]
        if not kept:
            return self.term(node.parts[0])
        return _extreme_of(node.function, list(dict.fromkeys(kept)), is_bound)


def _extreme_of(name: str, terms: list[Term], is_bound: bool) -> Term:
    def among(parts: list[Term]) -> Term:
        parts = list(dict.fromkeys(parts))
        return parts[0] if len(parts) == 1 else Function(name, tuple(parts))

    spans = [term for term in terms if isinstance(term, Span)]
    if not spans and not is_bound:
        return among(terms)
    exact: list[Term] = [term for term in terms if not isinstance(term, Span)]
    # The sure end is the low one of a maximum. Its far end is known only if that of every term is.
    ends = [(span.low, span.high) if name == "max" else (span.high, span.low) for span in spans]
    sure, far = exact + [end for end, _ in ends if end], [end for _, end in ends if end]
    near = among(sure) if sure else None
    other = among(exact + far) if not is_bound and len(far) == len(spans) else None
    if near is None and other is None:
        raise _UndecidedError
    if other and near and exact and len(far) == 1:
        pick = max if name == "max" else min
        if pick(as_printed(far[0]), as_printed(among(exact))) == as_printed(far[0]):
            other = far[0]
    return Span(near, other) if name == "max" else Span(other, near)


def _converted(factors: list[Term], conversions: tuple[Term, ...]) -> tuple[Term, ...]:
    """Constants first. A whole one takes in the conversion, so that 2 × 1000 is 2000."""
    factors = list(factors)
    for conversion in conversions:
        whole = next((each for each in factors if isinstance(each, Number) and each.value in range(2, 1000)), None)
        if whole and isinstance(conversion, Number) and conversion.value.is_integer():
            factors[factors.index(whole)] = Number(whole.value * conversion.value)
        else:
            factors.append(conversion)
    return constants_first(factors)


def _in_degrees(angle: Term) -> Term:
    if isinstance(angle, Number):
        return replace(angle, unit="°")
    is_of_angles = isinstance(angle, Sum | Span) or (isinstance(angle, Function) and angle.name in ("min", "max"))
    return with_parts(angle, _in_degrees) if is_of_angles else angle


def _collapsed(term: Term) -> Term:
    if isinstance(term, Product) and not term.below and len(term.above) < 2:
        return term.above[0] if term.above else ONE
    return term


def _power(base: Term, exponent: Term) -> Term:
    return base if ONE in (base, exponent) else Power(base, exponent)
