"""The dimensions of a size that can be drawn to scale, and those that are lacking. `facts/part-outlines.csv` says which is which."""

from __future__ import annotations

from math import isclose
from typing import NamedTuple

from shaftwise.inference.candidate import Candidate
from shaftwise.knowledge.model import Term
from shaftwise.text import Text

_OUTLINE = "outline"
_ROLES = ("diameter", "length", "bore", "gap", "height")
_PRINTED_TO = 0.5  # of the unit, in which a table rounds its lengths


class Dimension(NamedTuple):
    title: Text
    value: float
    unit: str


class Piece(NamedTuple):
    title: Text
    shape: str
    dimensions: dict[str, Dimension]  # by role
    fills_the_body: bool = False  # of a pair of hubs: their place along the axis is known


class Outline(NamedTuple):
    pieces: list[Piece]
    lacking: list[Text]


def outline_of(candidate: Candidate) -> Outline:
    pieces: list[Piece] = []
    lacking: list[Text] = []
    for term in candidate.consultation.knowledge.vocabularies[_OUTLINE].terms.values():
        if candidate.component.name not in (_cell(term, "components") or [candidate.component.name]):
            continue
        held = {role: found for role in _ROLES if (found := _dimension(candidate, _cell(term, role)))}
        piece = Piece(term.title, "".join(_cell(term, "shape")), held)
        is_there = held.keys() - {"bore", "gap"} or _is_lost(candidate, _cell(term, "diameter"))
        if is_there or piece.shape == "body":
            lacking += _lacking(candidate, term, piece)
        if is_there:
            pieces.append(piece._replace(fills_the_body=_fills_the_body(piece, pieces)))
    return Outline(pieces, list(dict.fromkeys(lacking)))


def _cell(term: Term, role: str) -> list[str]:
    names: list[str] = term.cells.get(f"{_OUTLINE}.{role}", "").split()
    return names


def _dimension(candidate: Candidate, names: list[str]) -> Dimension | None:
    """A figure that is lost, or known only as a bound, is not drawn."""
    for name in names:
        value = candidate.size.cells.get(name, candidate.consultation.stated.get(name))
        if isinstance(value, float) and value > 0:
            declared = candidate.component.names[name]
            return Dimension(declared.title, value, declared.unit)
    return None


def _is_lost(candidate: Candidate, names: list[str]) -> bool:
    return any(name in candidate.size.cells for name in names)


def _lacking(candidate: Candidate, term: Term, piece: Piece) -> list[Text]:
    declared = candidate.component.names
    wanted = (_cell(term, role) for role in ("diameter", "length") if role not in piece.dimensions)
    fields = ([name for name in names if name in declared and name.startswith("size.")] for names in wanted)
    return [declared[names[0]].title for names in fields if names]


def _fills_the_body(hubs: Piece, others: list[Piece]) -> bool:
    body = next((piece.dimensions for piece in others if piece.shape == "body"), {})
    own = hubs.dimensions
    if not ({"length", "gap"} <= own.keys() and {"length", "diameter"} <= body.keys()):
        return False
    return isclose(2 * own["length"].value + own["gap"].value, body["length"].value, abs_tol=_PRINTED_TO)
