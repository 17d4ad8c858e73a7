"""The shape of a duty, a series or a size: what it has in common with others, and what is held back as its own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.inference.duty import Definite
from shaftwise.inference.scope import Scope, new_scope
from shaftwise.inference.sharing import Shared
from shaftwise.knowledge.model import AUDITED, Knowledge, Row

if TYPE_CHECKING:
    from shaftwise.inference.plan import Plan, SeriesPlan

_KEPT = 2048  # shared scopes of all components; a selection uses about one and a half for each series


class _DutyShape(NamedTuple):
    stated: frozenset[str]
    held_back: frozenset[str]  # figures, and terms such as the machine, of which a list may name hundreds
    chosen: frozenset[tuple[str, Definite]]  # flags and choices
    audited: bool


def duty_scope(plan: Plan, stated: Mapping[str, Definite], assumed: Mapping[str, Definite], audited: bool) -> Scope:
    inputs, values = plan.component.inputs, {**stated, **assumed}
    held_back = frozenset([name for name in values if isinstance(values[name], float) or inputs[name].vocabulary])
    chosen = frozenset([(name, value) for name, value in values.items() if name not in held_back])
    shared = plan.recent(_shared_by_duties, plan, _DutyShape(frozenset(stated), held_back, chosen, audited))
    if terms := tuple([(name, value) for name, value in values.items() if inputs[name].vocabulary]):
        shared = plan.recent(_with_terms, plan, shared, terms)
    scope = new_scope(shared, plan.resolvers, None, shared)
    scope.update(values)
    return scope


def series_scope(plan: SeriesPlan, of_duty: Scope) -> Scope:
    """What a series shares holds whatever the machine, or each machine of a list would have every series anew."""
    assert of_duty.shared is not None
    shared = plan.plan.recent(_shared_by_runs, plan, of_duty.shared.general or of_duty.shared)
    return new_scope(plan.series.traits, plan.resolvers, of_duty, shared)


def size_scope(plan: SeriesPlan, of_series: Scope, size: Row) -> Scope:
    shared = plan.plan.recent(_shared_by_sizes, plan, of_series.shared, tuple(size.cells))
    return new_scope(size.cells, plan.size_resolvers, of_series, shared)


def recent_shapes(knowledge: Knowledge) -> Callable[..., Shared]:
    """It makes a shared scope with the function that it is given, and keeps those that were used last."""
    if recent_shapes not in knowledge.derived:
        knowledge.derived[recent_shapes] = lru_cache(maxsize=_KEPT)(lambda make, *shape: make(*shape))
    recent: Callable[..., Shared] = knowledge.derived[recent_shapes]
    return recent


def _shared_by_duties(plan: Plan, shape: _DutyShape) -> Shared:
    flags = {f"stated.{name}": True for name in shape.stated} | {AUDITED: shape.audited}
    vocabularies = filter(None, (plan.component.inputs[name].vocabulary for name in shape.held_back))
    cells = [field for name in vocabularies for field in plan.knowledge.vocabularies[name].fields]
    return Shared({**plan.blank, **flags, **dict(shape.chosen)}, [*shape.held_back, *cells], plan.resolvers)


def _with_terms(plan: Plan, general: Shared, terms: tuple[tuple[str, str], ...]) -> Shared:
    """For the duties of that shape which also name the same terms."""
    values, figures = general.copy(), set(general.held_back)
    for name, term in terms:
        vocabulary = plan.knowledge.vocabularies[plan.component.inputs[name].vocabulary]
        values |= {name: term, **vocabulary.terms[term].cells}
        figures -= {name, *vocabulary.fields}
    shared = Shared(values, figures, plan.resolvers)
    shared.general = general
    return shared


def _shared_by_runs(plan: SeriesPlan, of_duty: Shared) -> Shared:
    return Shared(plan.series.traits, (), plan.resolvers, of_duty)


def _shared_by_sizes(plan: SeriesPlan, of_series: Shared, cells: tuple[str, ...]) -> Shared:
    """Sizes have one shape if they have the same cells, whatever is in them."""
    return Shared({}, cells, plan.size_resolvers, of_series)
