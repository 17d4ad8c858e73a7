"""Rewrites a condition as alternatives, each a list of comparisons with constants that must all hold."""

from __future__ import annotations

from itertools import product
from math import prod
from typing import NamedTuple

from shaftwise.expressions.nodes import AllOf, AnyOf, Compare, Constant, Member, Node, Not, Relation
from shaftwise.expressions.values import Curve

_MOST_ALTERNATIVES = 12
_MOST_COMPARISONS = 8  # in one alternative
_MOST_LISTED = 8
_MOST_RULES = 64  # that one alternative splits into
_MIRRORED: dict[Relation, Relation] = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}

Threshold = float | str  # a flag counts as a number


class Comparison(NamedTuple):
    """With several thresholds, the subject equals one of them."""

    subject: Node
    relation: Relation
    thresholds: tuple[Threshold, ...]
    holds: bool  # false under `not`


Alternative = list[Comparison]


class _TooWideError(Exception):
    """The condition would need too many patterns."""


def normal_form(condition: Node) -> list[Alternative]:
    """A condition that is too wide is left whole, for Python to calculate."""
    try:
        alternatives = _alternatives(condition, holds=True)
    except _TooWideError:
        alternatives = []
    if alternatives and all(map(_is_small, alternatives)):
        return alternatives
    return [[Comparison(condition, "==", (True,), holds=True)]]


def _alternatives(tree: Node, holds: bool) -> list[Alternative]:
    if isinstance(tree, Not):
        return _alternatives(tree.operand, not holds)
    if not isinstance(tree, AllOf | AnyOf):
        return [[_comparison(tree, holds)]]
    parts = [_alternatives(part, holds) for part in tree.parts]
    one_part_is_enough = isinstance(tree, AnyOf) == holds
    count = sum(map(len, parts)) if one_part_is_enough else prod(map(len, parts))
    if count > _MOST_ALTERNATIVES:
        raise _TooWideError
    if one_part_is_enough:
        return [alternative for part in parts for alternative in part]
    return [[comparison for alternative in chosen for comparison in alternative] for chosen in product(*parts)]


def _comparison(tree: Node, holds: bool) -> Comparison:
    match tree:
        case Compare(relation, subject, Constant(float() | int() | str() as threshold)):
            return Comparison(subject, relation, (threshold,), holds)
        case Compare(relation, Constant(float() | int() | str() as threshold), subject):
            return Comparison(subject, _MIRRORED[relation], (threshold,), holds)
        case Member(subject, Constant(tuple(listed))) if (
            not isinstance(listed, Curve) and 0 < len(listed) <= _MOST_LISTED
        ):
            return Comparison(subject, "==", listed, holds)
    return Comparison(tree, "==", (True,), holds)


def _is_small(alternative: Alternative) -> bool:
    return len(alternative) <= _MOST_COMPARISONS and prod(map(_most_ranges, alternative)) <= _MOST_RULES


def _most_ranges(comparison: Comparison) -> int:
    """Each range of ranks in which it holds needs a rule of its own."""
    if comparison.relation != "==":
        return 1
    listed = len(comparison.thresholds)
    return listed if comparison.holds else listed + 1
