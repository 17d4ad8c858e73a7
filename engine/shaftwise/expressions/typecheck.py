"""Checks an expression's names, types and dimensions, and turns it into a tree with unit conversions built in.

This is the whitelist: a construct with no method here is refused, so a rule can never run code.
"""

from __future__ import annotations

import ast
import math
from collections.abc import Mapping
from typing import NamedTuple, cast

from shaftwise.errors import InputError, refusal
from shaftwise.expressions import syntax
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    Conversion,
    FirstGiven,
    IfElse,
    Member,
    Name,
    Node,
    Not,
    Operator,
    Relation,
    Rounded,
    names_of,
)
from shaftwise.expressions.types import FLAG, Type, number
from shaftwise.expressions.unknown import Unknown
from shaftwise.text import Text, clipped, suggestion
from shaftwise.units.unit import ONE, RADIAN, Unit, Units

_ARITHMETIC: dict[type, Operator] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
ORDERINGS: dict[type, Relation] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_SCALAR = {
    **dict.fromkeys(("sin", "cos", "tan"), (RADIAN, ONE)),
    **dict.fromkeys(("asin", "acos", "atan"), (ONE, RADIAN)),
    **dict.fromkeys(("ln", "exp", "floor", "ceil"), (ONE, ONE)),
}
_ARITY = {
    **dict.fromkeys((*_SCALAR, "sqrt", "abs", "given", "known", "stated"), 1),
    **dict.fromkeys(("at", "point_below", "point_above", "starts_with", syntax.QUANTITY_CALL), 2),
    **dict.fromkeys(("min", "max", "first"), 0),
}
_KINDS = {
    "number": Text("a number", "数值"),
    "flag": Text("a condition", "条件"),
    "text": Text("a text", "文本"),
    "list": Text("a list of numbers", "数值列表"),
    "texts": Text("a list of texts", "文本列表"),
    "curve": Text("a curve", "曲线"),
}
_ZERO = Constant(0.0)


class Term(NamedTuple):
    tree: Node
    type: Type
    source: str = ""

    @property
    def is_constant(self) -> bool:
        return isinstance(self.tree, Constant)


class Checker:
    def __init__(self, types: Mapping[str, Type], units: Units) -> None:
        self.types, self.units = types, units

    def expression(self, source: str, wanted: Type | None = None) -> Expr:
        return self.finish(self.term(syntax.parse(source)), wanted, " ".join(source.split()))

    def finish(self, term: Term, wanted: Type | None = None, source: str = "") -> Expr:
        term = self._as(term, wanted) if wanted else term
        return Expr(source or term.source, _tidied(term), term.type)

    def term(self, node: ast.expr) -> Term:
        read = getattr(self, f"_read_{type(node).__name__.lower()}", None)
        try:
            term: Term | None = read(node) if read else None
        except ArithmeticError:
            raise _incalculable(syntax.unparse(node)) from None
        if term is None:
            hint = Text(" Write a power as **.", "乘方请写作 **。") if "^" in ast.unparse(node) else ""
            shown = clipped(syntax.unparse(node))
            raise refusal(
                "'{shown}' is not allowed in a rule.{hint}", "规则中不允许“{shown}”。{hint}", shown=shown, hint=hint
            )
        return _folded(term._replace(source=syntax.unparse(node)))

    def _read_constant(self, node: ast.Constant) -> Term | None:
        if isinstance(node.value, bool):
            return Term(Constant(node.value), FLAG)
        if isinstance(node.value, str):
            return Term(Constant(node.value), Type("text", choices=frozenset([node.value])))
        if isinstance(node.value, int | float) and math.isfinite(node.value):
            return Term(Constant(float(node.value)), number())
        return None

    def _read_name(self, node: ast.expr) -> Term | None:
        name = syntax.dotted_name(node)
        if name is None:
            return None
        if name in syntax.CONSTANTS:
            return Term(Constant(math.pi), number()) if name == "pi" else Term(Constant(name == "true"), FLAG)
        return Term(Name(name), self.type_of(name))

    _read_attribute = _read_name

    def type_of(self, name: str) -> Type:
        if name not in self.types:
            hint = suggestion(name, self.types)
            raise refusal("unknown name '{name}'.{hint}", "未知名称“{name}”。{hint}", name=clipped(name), hint=hint)
        return self.types[name]

    def _read_unaryop(self, node: ast.UnaryOp) -> Term | None:
        operand = self.term(node.operand)
        if isinstance(node.op, ast.Not):
            return Term(Not(self._as(operand, FLAG).tree), FLAG)
        if isinstance(node.op, ast.USub):
            return Term(Arithmetic("*", Constant(-1.0), _of_kind(operand, "number").tree), operand.type)
        return None

    def _read_boolop(self, node: ast.BoolOp) -> Term:
        parts = tuple(self._as(self.term(value), FLAG).tree for value in node.values)
        return Term(AllOf(parts) if isinstance(node.op, ast.And) else AnyOf(parts), FLAG)

    def _read_ifexp(self, node: ast.IfExp) -> Term:
        then, otherwise = self.alike([self.term(node.body), self.term(node.orelse)])
        return Term(IfElse(self._as(self.term(node.test), FLAG).tree, then.tree, otherwise.tree), then.type)

    def _read_binop(self, node: ast.BinOp) -> Term | None:
        symbol = _ARITHMETIC.get(type(node.op))
        if symbol is None and not isinstance(node.op, ast.Pow):
            return None
        left, right = (_of_kind(self.term(side), "number") for side in (node.left, node.right))
        if symbol is None:
            return self._power(left, self._as(right, number()))
        if symbol in "+-":
            left, right = self.alike([left, right])
            return Term(Arithmetic(symbol, left.tree, right.tree), left.type)
        unit = left.type.unit * right.type.unit ** (1 if symbol == "*" else -1)
        return Term(Arithmetic(symbol, left.tree, right.tree), number(unit))

    def _power(self, base: Term, exponent: Term) -> Term:
        match exponent.tree:
            case Constant(float(power)) if base.type.unit.dimension:
                return Term(Call("power", (base.tree, exponent.tree)), number(base.type.unit**power))
        return Term(Call("power", (self._as(base, number()).tree, exponent.tree)), number())

    def _read_compare(self, node: ast.Compare) -> Term | None:
        sides = [node.left, *node.comparators]
        links: list[Node] = []
        for link, left, right in zip(node.ops, sides, sides[1:], strict=False):
            if isinstance(link, ast.Is | ast.IsNot):
                return None
            if isinstance(link, ast.In | ast.NotIn):
                tree = self._membership(self.term(left), right)
            else:
                first, second = self.term(left), self.term(right)
                _check_choices(first, second)
                first, second = self.alike([first, second])
                relation: Relation = ORDERINGS.get(type(link), "==")
                if relation != "==" or first.type.kind not in ("text", "flag"):
                    _of_kind(first, "number")
                tree = Compare(relation, _tidied(first), _tidied(second))
            links.append(Not(tree) if isinstance(link, ast.NotEq | ast.NotIn) else tree)
        return Term(links[0] if len(links) == 1 else AllOf(tuple(links)), FLAG)

    def _membership(self, item: Term, node: ast.expr) -> Node:
        if isinstance(node, ast.List | ast.Tuple):
            options = [self.term(element) for element in node.elts]
            for option in options:
                _check_choices(item, option)
            trees = [_tidied(self._as(option, item.type)) for option in options]
            listed = tuple(cast(float | str, tree.value) for tree in trees if isinstance(tree, Constant))
            if len(listed) < len(trees):
                raise refusal("a list after `in` holds constants only", "`in` 之后的列表只能包含常量")
            return Member(_tidied(item), Constant(listed))
        items = _of_kind(self.term(node), "texts" if item.type.kind == "text" else "list")
        _check_choices(items, item)
        if item.type.kind != "text":
            item = self._as(item, number(items.type.unit))
        return Member(_tidied(item), items.tree)

    def _read_call(self, node: ast.Call) -> Term | None:
        if not isinstance(node.func, ast.Name) or node.keywords:
            return None
        name = node.func.id
        if name not in _ARITY:
            hint = suggestion(name, _ARITY)
            raise refusal("unknown function '{name}'.{hint}", "未知函数“{name}”。{hint}", name=clipped(name), hint=hint)
        if len(node.args) != _ARITY[name] if _ARITY[name] else len(node.args) < 2:
            raise refusal(
                "{name}() takes {n} argument(s)", "{name}() 需要 {n} 个参数", name=name, n=_ARITY[name] or "2+"
            )
        return self._call(name, [self.term(argument) for argument in node.args])

    def _call(self, name: str, arguments: list[Term]) -> Term | None:
        first, last = arguments[0], arguments[-1]
        if name == syntax.QUANTITY_CALL:
            if not isinstance(last.tree, Constant):
                return None
            return Term(_of_kind(first, "number").tree, number(self.units.declared(str(last.tree.value))))
        if name in _SCALAR:
            takes, gives = _SCALAR[name]
            return Term(Call(name, (_tidied(self._as(first, number(takes))),)), number(gives))
        if name == "sqrt":
            return self._power(_of_kind(first, "number"), Term(Constant(0.5), number()))
        if name == "stated":
            self.type_of(f"stated.{first.source}")
            return Term(Name(f"stated.{first.source}"), FLAG)
        if name in ("given", "known"):
            return Term(Call(name, (first.tree,)), FLAG)
        if name == "starts_with":
            return Term(Call(name, (_of_kind(first, "text").tree, _of_kind(last, "text").tree)), FLAG)
        if name in ("at", "point_below", "point_above"):
            curve = _of_kind(first, "curve").type
            x = _tidied(self._as(last, number(curve.by_unit)))
            return Term(Call(name, (first.tree, x)), number(curve.unit if name == "at" else curve.by_unit))
        arguments = self.alike(arguments if name == "first" else [_of_kind(each, "number") for each in arguments])
        parts = tuple(argument.tree for argument in arguments)
        return Term(FirstGiven(parts) if name == "first" else Call(name, parts), arguments[0].type)

    def alike(self, terms: list[Term]) -> list[Term]:
        """The terms in one type and unit: a variable's rather than a constant's, so that thresholds stay constants."""
        model = min(terms, key=lambda term: (term.tree == _ZERO and term.type.unit == ONE, term.is_constant)).type
        if model.kind == "text":
            choices = [term.type.choices for term in terms]
            merged = None if None in choices else frozenset(word for words in choices for word in words or ())
            model = Type("text", choices=merged)
        return [self._as(term, model) for term in terms]

    def _as(self, term: Term, wanted: Type) -> Term:
        _of_kind(term, wanted.kind)
        given, unit = term.type.unit, wanted.unit
        if term.tree == _ZERO and given == ONE:
            return term._replace(type=wanted)
        scale = given.scale / unit.scale
        same_scale = math.isclose(scale, 1, rel_tol=1e-13)
        other_zero = None not in (given.zero, unit.zero) and given.zero != unit.zero
        other_list = wanted.kind != "number" and not (same_scale and term.type.by_unit == wanted.by_unit)
        if not given.fits(unit) or other_zero or other_list:
            raise _mismatch(term, unit)
        tree = term.tree if same_scale else Arithmetic("*", term.tree, Conversion(scale))
        return _folded(Term(tree, wanted, term.source))


def _of_kind(term: Term, kind: str) -> Term:
    if term.type.kind != kind:
        raise refusal(
            "'{source}' is {given}, where {wanted} is needed",
            "“{source}”是{given}，此处需要{wanted}",
            source=clipped(term.source),
            given=_KINDS[term.type.kind],
            wanted=_KINDS[kind],
        )
    return term


def _mismatch(term: Term, unit: Unit) -> InputError:
    is_bare = term.is_constant and term.type.unit == ONE and unit.label
    return refusal(
        "dimension mismatch: '{source}' is in {given}, where {wanted} is needed.{hint}",
        "量纲不符：“{source}”的单位是 {given}，此处需要 {wanted}。{hint}",
        source=clipped(term.source, 120),
        given=term.type.unit.describe(),
        wanted=unit.describe(),
        hint=Text(" Write {n} [{u}].", "请写作 {n} [{u}]。").fill(n=term.source, u=unit.label) if is_bare else "",
    )


def _check_choices(one: Term, other: Term) -> None:
    for variable, word in ((one, other), (other, one)):
        choices = variable.type.choices
        if choices is None or variable.is_constant or not isinstance(word.tree, Constant):
            continue
        if word.type.kind == "text" and word.tree.value not in choices:
            raise refusal(
                "{name} is never {word}.{hint}",
                "{name} 不可能等于 {word}。{hint}",
                name=variable.source,
                word=word.source,
                hint=suggestion(word.tree.value, choices),
            )


def _incalculable(source: str) -> InputError:
    return refusal(
        "'{source}' cannot be calculated: too large, or undefined",
        "“{source}”无法计算：数值过大或无定义",
        source=clipped(source),
    )


def _folded(term: Term) -> Term:
    if term.type.kind == "number" and not 0 < term.type.unit.scale < math.inf:
        raise _incalculable(term.source)
    if term.is_constant or names_of(term.tree):
        return term
    value = compile_tree(term.tree)({})
    if isinstance(value, Unknown) or (isinstance(value, float) and not math.isfinite(value)):
        raise _incalculable(term.source)
    return term._replace(tree=Constant(value))


def _tidied(term: Term) -> Node:
    if term.type.kind != "number" or _is_exact(term.tree):
        return term.tree
    return _folded(term._replace(tree=Rounded(term.tree))).tree


def _is_exact(tree: Node) -> bool:
    """Names are tidy already, and so is whatever merely picks among them."""
    match tree:
        case Name() | Rounded():
            return True
        case FirstGiven(parts) | Call("min" | "max", parts):
            return all(map(_is_exact, parts))
    return False
