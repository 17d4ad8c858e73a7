"""Compiles a checked expression to one Python function. Logic has three values: true, false and unknown.

The source that is compiled holds only the shape of the expression. Its names, constants and functions are handed
in as arguments, so no text of a rule is ever run, and expressions of one shape are compiled once.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from operator import itemgetter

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
from shaftwise.expressions.unknown import Unknown, tidy, unknown, unknown_from
from shaftwise.expressions.values import Closure
from shaftwise.text import same
from shaftwise.units.rounding import rounded

_TEMPLATE = """
def bind(failed, {parameters}):
    def run(values):
        try:
            return {expression}
        except (ArithmeticError, ValueError):
            return failed
    return run
"""
_DEEPEST = 25  # Python cannot parse more than 200 nested brackets
_HELPERS = {"Unknown": Unknown, "unknown_from": unknown_from, "rounded": rounded, "tidy": tidy}


def compile_tree(tree: Node, source: str = "") -> Closure:
    """Arithmetic that fails gives an unknown, never an exception and never a number."""
    match tree:
        case Constant(value):
            return lambda values: value
        case Name(name):
            return itemgetter(name)
    writer = _Writer(source)
    expression = writer.write(tree)
    bind = _compiled(expression, len(writer.arguments))
    return bind(unknown("arithmetic", "", same(source)), *writer.arguments)


@lru_cache(maxsize=4096)
def _compiled(expression: str, count: int) -> Callable[..., Closure]:
    parameters = ", ".join(f"a{index}" for index in range(count))
    defined: dict[str, Callable[..., Closure]] = {}
    exec(_TEMPLATE.format(parameters=parameters, expression=expression), _HELPERS, defined)
    return defined["bind"]


class _Writer:
    """Writes nodes as Python. `a0, a1 ...` are its arguments, and `t1, t2 ...` hold results that are used twice."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.arguments: list[object] = []
        self._temporaries = 0
        self._depth = 0

    def write(self, node: Node) -> str:
        if self._depth == _DEEPEST:
            return self._apart(node)
        self._depth += 1
        written = self._write(node)
        self._depth -= 1
        return written

    def _write(self, node: Node) -> str:
        match node:
            case Constant(value):
                return self._argument(value)
            case Name(name):
                return f"values[{self._argument(name)}]"
            case Compare("==", left, right):
                return self._if_known("{0} == {1}", left, right)
            case Arithmetic(symbol, left, right) | Compare(symbol, left, right):
                # An unknown has these operators itself, and keeps its bounds through them.
                return f"({self.write(left)} {symbol} {self.write(right)})"
            case Member(item, items):
                return self._if_known("{0} in {1}", item, items)
            case Not(operand):
                return self._if_known("not {0}", operand)
            case IfElse(test, then, otherwise):
                return self._if_known(f"({self.write(then)} if {{0}} else {self.write(otherwise)})", test)
            case AllOf(parts):
                return self._junction(parts, decisive=False)
            case AnyOf(parts):
                return self._junction(parts, decisive=True)
            case FirstGiven((*preferred, last)):
                kept = self._temporary()
                is_found = " or ".join(self._is_given(part, kept) for part in preferred)
                return f"({kept} if {is_found} else {self.write(last)})"
            case Rounded(operand):
                kept, keep = self._kept(self.write(operand))
                return f"(tidy({kept}) if type({keep}) is Unknown else rounded({kept}))"
            case Call("given", (operand,)):
                return self._is_given(operand, self._temporary())
            case Call("known", (operand,)):
                return f"(type({self.write(operand)}) is not Unknown)"
            case Call(function, parts):
                return f"{self._argument(FUNCTIONS[function])}({', '.join(map(self.write, parts))})"
        raise TypeError(node)

    def _argument(self, value: object) -> str:
        self.arguments.append(value)
        return f"a{len(self.arguments) - 1}"

    def _temporary(self) -> str:
        self._temporaries += 1
        return f"t{self._temporaries}"

    def _kept(self, expression: str) -> tuple[str, str]:
        """A new temporary, and the code that evaluates this expression into it."""
        name = self._temporary()
        return name, f"({name} := {expression})"

    def _is_given(self, node: Node, kept: str) -> str:
        """The code that evaluates the node into the temporary `kept`, and says whether it is given."""
        return f"(type({kept} := {self.write(node)}) is not Unknown or not {kept}.missing)"

    def _if_known(self, result: str, *operands: Node) -> str:
        """`result`, with the operands filled in; or an unknown with their causes."""
        names, tests = [], []
        for operand in operands:
            if isinstance(operand, Constant) and not isinstance(operand.value, Unknown):
                names.append(self.write(operand))
            else:
                kept, keep = self._kept(self.write(operand))
                names.append(kept)
                tests.append(f"(type({keep}) is Unknown)")
        is_unknown = " | ".join(tests) or "False"  # `|` evaluates every operand, so that no cause is missed
        return f"(unknown_from({', '.join(names)}) if {is_unknown} else {result.format(*names)})"

    def _junction(self, parts: tuple[Node, ...], decisive: bool) -> str:
        """One decisive term settles it, whatever the others are."""
        terms = [self._kept(self._term(part)) for part in parts]
        is_decided = " or ".join(f"{keep} is {decisive}" for _, keep in terms)
        is_unknown = " or ".join(f"type({kept}) is Unknown" for kept, _ in terms)
        causes = ", ".join(kept for kept, _ in terms)
        return f"({decisive} if {is_decided} else unknown_from({causes}) if {is_unknown} else {not decisive})"

    def _term(self, node: Node) -> str:
        """Where arithmetic may fail, the term is a function of its own: a later term may still decide."""
        return self._apart(node) if _may_fail(node) else self.write(node)

    def _apart(self, node: Node) -> str:
        return f"{self._argument(compile_tree(node, self.source))}(values)"


def _may_fail(node: Node) -> bool:
    match node:
        case AllOf() | AnyOf():  # each of their terms is guarded already
            return False
        case Arithmetic() | Rounded():
            return True
        case Call(function) if function not in ("given", "known", "min", "max"):
            return True
    return any(map(_may_fail, parts_of(node)))
