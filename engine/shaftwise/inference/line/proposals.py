"""Proposes a term for an input that the line leaves unstated, such as its motor."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from shaftwise.expressions.values import Value
from shaftwise.inference.line.figures import Address, Figures, address_of, trace
from shaftwise.inference.line.model import Line
from shaftwise.inference.line.run import Run
from shaftwise.inference.line.station import Station
from shaftwise.inference.scope import Scope, new_scope
from shaftwise.knowledge.line import OFFERED
from shaftwise.knowledge.model import Rule, Term


class Proposal(NamedTuple):
    key: str
    term: Term
    rule: Rule
    reads: tuple[Address, ...]
    figures: Figures  # what it rests on, as that was before anything was proposed


def proposals(run: Run) -> list[Proposal]:
    """For each input, the term that suits under every reading and ranks lowest; of equals, the first listed."""
    found = []
    for name, key in run.rules.proposes.items():
        if key in run.line.duty.typed:
            continue
        terms = run.knowledge.vocabularies[run.rules.whole.inputs[key].vocabulary].terms.values()
        ranks = {term: rank for term in terms if (rank := _rank(run.stations(0), name, term)) is not None}
        if ranks:
            found.append(_proposal(run, name, key, min(ranks, key=lambda term: ranks[term])))
    return found


def _weighing(station: Station, name: str, term: Term) -> Scope:
    cells: dict[str, Value] = {f"{OFFERED}.{field.partition('.')[2]}": value for field, value in term.cells.items()}
    return new_scope(cells, {name: station.resolvers[name]}, station)


def _rank(stations: list[Station], name: str, term: Term) -> float | None:
    ranks = []
    for station in stations:
        ranks.append(_weighing(station, name, term)[name])
        if not isinstance(ranks[-1], float):
            return None
    return float(max(ranks))


def _proposal(run: Run, name: str, key: str, term: Term) -> Proposal:
    station = run.rows[0][0]
    step = _weighing(station, name, term).step(name)
    roots = [address_of(station, read) for read in step.reads if not read.startswith(f"{OFFERED}.")]
    figures = trace(run.readings[0], run.rows[0], roots)
    rule = step.rule or run.readings[0].plan.definers[name][0]
    return Proposal(key, term, rule, tuple(root for root in roots if root in figures), figures)


def with_proposals(line: Line, proposed: list[Proposal]) -> Line:
    """The line as if the user had stated them."""
    terms = {proposal.key: proposal.term.name for proposal in proposed}
    elements = []
    for element in line.elements:
        if part := element.part:
            offered = {key: (key, term) for key, term in terms.items() if key in part.own.component.inputs}
            part = part._replace(offered=part.offered | offered)
        elements.append(replace(element, part=part))
    return replace(line, duty=line.duty.stating(**terms), elements=elements)
