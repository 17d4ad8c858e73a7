"""Turns conditions into patterns over facts, and decides them on durable-rules.

A fact is an attribute's rank among the constants that it is compared with. That keeps every comparison exact, and keeps
text and floats away from the engine. A comparison that is not against a constant is calculated in Python and becomes a fact itself.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise, product
from math import prod
from typing import Any

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Compare,
    Constant,
    Member,
    Node,
    Not,
    Relation,
)
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Values
from shaftwise.inference import durable_adapter
from shaftwise.inference.durable_adapter import Conjunction, Facts

_MOST_ALTERNATIVES = 12
_MOST_ATTRIBUTES = 8
_MIRRORED: dict[Relation, Relation] = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}

Span = tuple[int, int]
Atom = tuple[Node, str, tuple[Any, ...], bool]  # subject, relation, constants, whether it must hold


class _TooWideError(Exception):
    """The condition would need too many patterns."""


def _atom(tree: Node, holds: bool) -> Atom:
    match tree:
        case Compare(relation, subject, Constant(value)):
            return subject, relation, (value,), holds
        case Compare(relation, Constant(value), subject):
            return subject, _MIRRORED[relation], (value,), holds
        case Member(subject, Constant(tuple(listed))) if 0 < len(listed) <= _MOST_ATTRIBUTES:
            return subject, "==", listed, holds
    return tree, "==", (True,), holds


def _alternatives(tree: Node, holds: bool = True) -> list[list[Atom]]:
    """Disjunctive normal form."""
    if isinstance(tree, Not):
        return _alternatives(tree.operand, not holds)
    if not isinstance(tree, AllOf | AnyOf):
        return [[_atom(tree, holds)]]
    parts = [_alternatives(part, holds) for part in tree.parts]
    is_union = isinstance(tree, AnyOf) == holds
    if (sum if is_union else prod)(map(len, parts)) > _MOST_ALTERNATIVES:
        raise _TooWideError
    if is_union:
        return [alternative for part in parts for alternative in part]
    return [[atom for alternative in choice for atom in alternative] for choice in product(*parts)]


def _normal_form(tree: Node) -> list[list[Atom]]:
    try:
        alternatives = _alternatives(tree)
    except _TooWideError:
        alternatives = []
    if alternatives and max(map(len, alternatives)) <= _MOST_ATTRIBUTES and max(map(_spread, alternatives)) <= 64:
        return alternatives
    return [[(tree, "==", (True,), True)]]


def _spread(atoms: list[Atom]) -> int:
    """An upper bound on the conjunctions that these atoms split into."""
    return prod(len(constants) + (not holds) if relation == "==" else 1 for _, relation, constants, holds in atoms)


class Matcher:
    """Decides a set of conditions whose facts are all settled. One that hangs on an unknown fact is left undecided."""

    def __init__(self, conditions: Mapping[str, Node]) -> None:
        forms = {key: _normal_form(tree) for key, tree in conditions.items()}
        constants: dict[Node, set[Any]] = {}
        for form in forms.values():
            for subject, _, compared, _ in (atom for atoms in form for atom in atoms):
                constants.setdefault(subject, set()).update(compared)
        self._attributes = {subject: index for index, subject in enumerate(constants)}
        self._scales = [sorted(values) for values in constants.values()]
        self._subjects = [
            (compile_tree(subject), scale) for subject, scale in zip(constants, self._scales, strict=True)
        ]
        self._watched = {
            key: {self._attributes[atom[0]] for atoms in form for atom in atoms} for key, form in forms.items()
        }
        rules = sorted(
            (each, key) for key, form in forms.items() for atoms in form for each in self._conjunctions(atoms)
        )
        self._rulesets = [
            (
                tuple(each for each, _ in batch),
                [key for _, key in batch],
                sorted({p[0] for each, _ in batch for p in each}),
            )
            for batch in _batches(rules)
        ]
        self._decide = lru_cache(maxsize=512)(self._run)

    def decide(self, values: Values) -> dict[str, bool]:
        return self._decide(tuple([_rank(subject(values), scale) for subject, scale in self._subjects]))

    def _run(self, ranks: tuple[int | None, ...]) -> dict[str, bool]:
        unknown = {attribute for attribute, rank in enumerate(ranks) if rank is None}
        decided = {key: False for key, watched in self._watched.items() if unknown.isdisjoint(watched)}
        for ruleset, keys, attributes in self._rulesets:
            facts: Facts = tuple(
                (attribute, rank) for attribute in attributes if (rank := ranks[attribute]) is not None
            )
            decided |= {keys[index]: True for index in durable_adapter.match(ruleset, facts)}
        return decided

    def _conjunctions(self, atoms: list[Atom]) -> Iterator[Conjunction]:
        allowed: dict[int, list[Span]] = {}
        for subject, relation, constants, holds in atoms:
            attribute = self._attributes[subject]
            scale = self._scales[attribute]
            marks = sorted({2 * bisect_left(scale, constant) + 1 for constant in constants})
            spans = _spans(relation, marks, holds, top=2 * len(scale))
            overlaps = ((max(a[0], b[0]), min(a[1], b[1])) for a in allowed.get(attribute, spans) for b in spans)
            allowed[attribute] = [(low, high) for low, high in overlaps if low <= high]
        return product(*([(attribute, *span) for span in spans] for attribute, spans in sorted(allowed.items())))


def _rank(value: Any, scale: list[Any]) -> int | None:
    """Odd on a constant, even between two."""
    if isinstance(value, Unknown):
        return None
    if not isinstance(value, type(scale[0])):  # a text in two languages equals no constant
        return 0
    index = bisect_left(scale, value)
    return 2 * index + (index < len(scale) and scale[index] == value)


def _spans(relation: str, marks: list[int], holds: bool, top: int) -> list[Span]:
    """The ranks at which the relation holds, or does not."""
    mark = marks[0]
    orderings = {"<": (0, mark - 1), "<=": (0, mark), ">": (mark + 1, top), ">=": (mark, top)}
    spans = [orderings[relation]] if relation in orderings else [(each, each) for each in marks]
    if holds:
        return spans
    return [(before[1] + 1, after[0] - 1) for before, after in pairwise([(-1, -1), *spans, (top + 1, top + 1)])]


def _batches(rules: list[tuple[Conjunction, str]]) -> Iterator[list[tuple[Conjunction, str]]]:
    batch: list[tuple[Conjunction, str]] = []
    for rule in rules:
        if sum(len(each) for each, _ in (*batch, rule)) > durable_adapter.MOST_PATTERNS:
            yield batch
            batch = []
        batch.append(rule)
    if batch:
        yield batch
