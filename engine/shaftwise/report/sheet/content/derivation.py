"""The figures of a calculation as an engineer would write them down: each once, and none that only hands on another."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from shaftwise.explain import derivations, wording
from shaftwise.explain.formula import terms
from shaftwise.explain.formula.building import formula_of, quantity_of, reproducing
from shaftwise.explain.formula.ends import at_ends
from shaftwise.explain.formula.plain import LISTED
from shaftwise.explain.formula.steps import Working, working_of
from shaftwise.explain.formula.terms import Quantity, Reading, Term
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Amount, Unknown, is_given
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.makes import as_stated
from shaftwise.inference.scope import Step
from shaftwise.report.sheet.content.pruning import pruned
from shaftwise.text import Text

End = Literal["low", "high"]


@dataclass(eq=False)
class Figure:
    """The quantities of its formula are named by the keys of `Derivation.figures`."""

    quantity: Quantity
    source: Text | None
    relation: str = "="
    formula: Term | None = None
    is_exact_in_symbols: bool = False  # then only the numbers put in are bounds
    picked_by: list[Figure | Text] = field(default_factory=list)  # of a figure from a table
    is_stated: bool = False  # and so stands among the inputs
    is_assumed: bool = False
    rests_on: frozenset[str] = frozenset()  # the keys of the given figures under it


class Derivation:
    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self._listed_inputs = as_stated(candidate.consultation.duty).values
        self.figures: dict[str, Figure] = {}
        self._found: dict[tuple[str, End | None], Figure] = {}

    def of_side(self, expr: Expr, end: End, title: Text, unit: str, source: Text) -> Figure | None:
        """One side of a check. None for a plain number. `end` is the one that counts, of a figure known only within bounds."""
        scope = self.candidate.scope
        formula = formula_of(expr, self.candidate.component.names, scope)
        if formula is None or next(terms.quantities(formula), None) is None:
            return None
        return self._calculated(Quantity("", title, "", expr.run(scope), unit), formula, end, source)

    def figure(self, name: str, end: End = "low") -> Figure:
        step = self.candidate.scope.step(name)
        key = name, end if isinstance(step.value, Unknown) else None
        if key not in self._found:
            self._found[key] = self._of_step(step, end)
        return self._found[key]

    def stated(self, name: str) -> Figure | None:
        """The figure of an input, if the calculation has used it."""
        return self._found.get((name, None))

    def operands(self, figure: Figure) -> list[Figure]:
        """What must be written down for this figure to be followed."""
        in_formula = [self.figures[each.name] for each in terms.quantities(figure.formula)] if figure.formula else []
        return in_formula + [each for each in figure.picked_by if isinstance(each, Figure)]

    def in_order(self, wanted: Iterable[Figure]) -> list[Figure]:
        """These and all that they rest on, each after its operands."""
        order: dict[Figure, None] = {}

        def add(figure: Figure) -> None:
            if figure not in order:
                for operand in self.operands(figure):
                    add(operand)
                order[figure] = None

        for figure in wanted:
            add(figure)
        return list(order)

    def _of_step(self, step: Step, end: End) -> Figure:
        candidate = self.candidate
        value = step.value if isinstance(step.value, float | Unknown) else math.nan
        quantity = quantity_of(candidate.component.names[step.name], value)
        if step.rule and step.rule.symbol:
            quantity = replace(quantity, symbol=step.rule.symbol)
        working = working_of(candidate.component, candidate.scope, step)
        if working is None:
            return self._given(step, quantity, end)
        source = derivations.source_of(step.rule)
        if working.formula is None or isinstance(working.formula, Reading):
            figure = self._add(quantity, source, end)
            figure.picked_by, figure.is_assumed = list(self._keys(working)), step.name in candidate.assumptions
            if isinstance(working.formula, Reading):
                figure.source = self._source_of_curve(working.formula) or source
        else:
            figure = self._calculated(quantity, working.formula, end, source, working.relation == "=")
        return figure

    def _given(self, step: Step, quantity: Quantity, end: End) -> Figure:
        """An input or a catalogue cell."""
        candidate, (owner, dot, _) = self.candidate, step.name.partition(".")
        stated, assumed = candidate.consultation.stated, candidate.consultation.assumed
        is_cited = bool(dot) or step.name in assumed
        figure = self._add(quantity, derivations.step_source(candidate, step) if is_cited else None, end)
        is_told = (
            step.name in stated and step.name not in assumed
        )  # if only through another, as `shaft` gives both ends
        figure.is_stated = is_told and step.name in self._listed_inputs
        figure.is_assumed = not dot and not is_told and is_given(step.value)
        if dot and owner in stated:
            figure.picked_by = [wording.value_text(candidate.consultation, owner, candidate.scope[owner])]
        return figure

    def _add(self, quantity: Quantity, source: Text | None, end: End) -> Figure:
        value, relation = _at_end(quantity.value, end)
        key = f"{quantity.name}#{len(self.figures)}"
        figure = Figure(replace(quantity, name=key, value=value), source, relation, rests_on=frozenset([key]))
        self.figures[key] = figure
        return figure

    def _calculated(self, quantity: Quantity, formula: Term, end: End, source: Text, is_whole: bool = True) -> Figure:
        """`is_whole` is false for a formula that has lost an absent term, and so is itself only a bound."""
        value, _ = _at_end(quantity.value, end)
        is_exact = is_whole and not _has_a_span(formula)
        if isinstance(quantity.value, Unknown) and isinstance(value, float):
            settled = at_ends(formula, value)
            if settled is None:
                return self._add(quantity, source, end)
            formula = settled
        formula = pruned(self._with_figures(formula, source), self)
        if isinstance(formula, Quantity):
            same_figure = self.figures[formula.name]
            if not same_figure.quantity.symbol:
                same_figure.quantity = replace(same_figure.quantity, symbol=quantity.symbol)
            return same_figure
        figure = self._add(quantity, source, end)
        if rests_on := self.rests_on(formula):
            figure.formula, figure.rests_on = reproducing(formula, value), rests_on
            figure.is_exact_in_symbols = is_exact
        return figure

    def is_idle(self, factor: Quantity) -> bool:
        """A method's own factors are written even when they are 1: those that were stated, assumed or looked up."""
        figure = self.figures[factor.name]
        is_of_the_method = factor.symbol and (figure.is_stated or figure.is_assumed or figure.picked_by)
        return factor.value == 1 and not factor.unit and not is_of_the_method

    def rests_on(self, term: Term) -> frozenset[str]:
        return frozenset(key for each in terms.quantities(term) for key in self.figures[each.name].rests_on)

    def _with_figures(self, term: Term, source: Text) -> Term:
        """The formula over the figures that are written down."""
        if isinstance(term, Reading):
            return self._of_reading(term, source).quantity
        if not isinstance(term, Quantity):
            return terms.with_parts(term, lambda part: self._with_figures(part, source))
        whole = self.candidate.scope[term.name]
        is_high = isinstance(whole, Unknown) and term.value == whole.high
        return self.figure(term.name, "high" if is_high else "low").quantity

    def _of_reading(self, reading: Reading, source: Text) -> Figure:
        quantity = reading.figure
        if reading.how != "at":
            quantity = replace(quantity, title=LISTED[reading.how], symbol="")
        figure = self._add(quantity, self._source_of_curve(reading) or source, "low")
        figure.picked_by = [self.figure(each.name) for each in terms.quantities(reading.at)]
        return figure

    def _source_of_curve(self, reading: Reading) -> Text | None:
        name = reading.figure.name
        return derivations.step_source(self.candidate, self.candidate.scope.step(name)) if "." in name else None

    def _keys(self, working: Working) -> Iterator[Figure | Text]:
        """All that a table was entered with. Of the conditions of a case, only the user's own choices tell a reader much."""
        candidate = self.candidate
        for name in working.keys:
            value, is_an_input = candidate.scope[name], name in candidate.component.inputs
            if isinstance(value, float) and (working.is_from_a_table or is_an_input):
                yield self.figure(name)
            elif isinstance(value, str | Text) and (working.is_from_a_table or is_an_input):
                yield wording.value_text(candidate.consultation, name, value)
            elif value is True and is_an_input:
                yield wording.statement(candidate.consultation, name, value)


def _has_a_span(term: Term) -> bool:
    return isinstance(term, terms.Span) or any(map(_has_a_span, terms.parts_of(term)))


def _at_end(value: Amount, end: End) -> tuple[Amount, str]:
    """The wanted bound of an unknown, or failing that its other one."""
    if not isinstance(value, Unknown):
        return value, "="
    ends = [(value.low, "≥"), (value.high, "≤")]
    finite = [each for each in (ends if end == "low" else ends[::-1]) if math.isfinite(each[0])]
    return finite[0] if finite else (value, "=")
