"""How a rule found one value of a trace: by a formula, or by a table or case that some other values picked."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from shaftwise.explain.formula.building import formula_of
from shaftwise.explain.formula.terms import Number, Reading, Span, Term, quantities
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import is_given
from shaftwise.inference.scope import Scope, Step
from shaftwise.knowledge.model import Component, Outcome

_TOKEN = re.compile(r"[a-z][a-z0-9_]{2,}")


class Working(NamedTuple):
    formula: Term | None  # None for a figure that is given outright
    keys: tuple[str, ...]  # the names of the values that picked the row or case
    is_from_a_table: bool
    relation: str = "="  # `≥` or `≤` where the formula gives only a bound


def working_of(component: Component, scope: Scope, step: Step) -> Working | None:
    """None for a value that no rule gave."""
    if step.rule is None or step.rule.outcome is None or step.outcome is None:
        return None
    path = _path(step.rule.outcome, step.outcome)
    expr = step.outcome.expr if step.outcome.kind == "formula" else None
    formula = formula_of(expr, component.names, scope) if expr else None
    relation = "="
    if isinstance(formula, Span) and not (formula.low and formula.high):
        formula, relation = (formula.low, "≥") if formula.low else (formula.high, "≤")
    if isinstance(formula, Number) or (formula and not isinstance(formula, Reading) and _is_constant(formula)):
        formula = None

    deciding = [by for parent, key in path if (by := key if parent.kind == "cases" else parent.expr)]
    if expr and formula is None:
        deciding.append(expr)
    keys = scope.reads(*(each.run for each in deciding if isinstance(each, Expr)))
    if isinstance(formula, Reading):
        read_at = tuple(each.name for each in quantities(formula))
        keys = read_at + keys if formula.how == "at" else read_at
    is_from_a_table = isinstance(formula, Reading) or any(parent.kind != "cases" for parent, _ in path)
    return Working(formula, tuple(dict.fromkeys(_telling(component, scope, keys))), is_from_a_table, relation)


def is_token(component: Component, step: Step) -> bool:
    """A word by which rules talk to each other, such as `just_below`. It has no title, so what led to it is shown."""
    owner, dot, _ = step.name.partition(".")
    is_of_a_term = bool(dot) and owner in component.inputs
    if not isinstance(step.value, str) or not (is_of_a_term or (step.outcome and step.outcome.kind == "formula")):
        return False
    has_a_title = any(step.value in each.choices for each in component.inputs.values())
    return not has_a_title and bool(_TOKEN.fullmatch(step.value))


def _telling(component: Component, scope: Scope, names: Iterable[str]) -> Iterator[str]:
    for name in names:
        if name in component.names and _tells(name, scope):
            step = scope.step(name)
            behind = (name.partition(".")[0],) if "." in name else step.reads
            yield from _telling(component, scope, behind) if is_token(component, step) else [name]


def _is_constant(formula: Term) -> bool:
    return next(quantities(formula), None) is None


def _tells(name: str, scope: Scope) -> bool:
    """What kind of part it is only picks the rule, and so does a condition that does not hold."""
    value = scope[name]
    if name.startswith(("series.", "duty.")) and not isinstance(value, float):
        return False
    return is_given(value) and value is not False and not (isinstance(value, tuple) and name.startswith("size."))


def _path(start: Outcome, end: Outcome) -> list[tuple[Outcome, object]]:
    """Each lookup on the way to this outcome, with the key of the branch that was taken."""
    for key, branch in start.branches:
        if any(each is end for each in branch.walk()):
            return [(start, key), *_path(branch, end)]
    return [(start, None)] if start.branches else []
