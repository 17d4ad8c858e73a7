"""Choosing together: where a part does not pass on the figures of a neighbour that was selected, another may suit both."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.line.figures import Address, trace
from shaftwise.inference.line.parts import JudgedPart, figure_of
from shaftwise.inference.line.run import Run
from shaftwise.inference.selection import Selection
from shaftwise.knowledge import line as names

_MOST_TRIES = 24


def paired(run: Run) -> Run:
    for element in run.line.elements:
        part = run.judged(element)
        if part.result and part.verdict != "pass" and not part.doubt:
            run = next(_better_runs(run, part), run)
    return run


def _better_runs(run: Run, part: JudgedPart) -> Iterator[Run]:
    """Those in which this part passes, and so does every part that passed before."""
    passing = [each.element for each in run.parts if each.verdict == "pass"]
    for place, figures in _taken_from_neighbours(run, part).items():
        neighbour = run.judged(run.line.elements[place - 1])
        for candidate in islice(_other_choices(neighbour, figures), _MOST_TRIES):
            other = run.choosing(place, candidate)
            if all(other.judged(element).verdict == "pass" for element in (part.element, *passing)):
                yield other


def _taken_from_neighbours(run: Run, part: JudgedPart) -> dict[int, list[str]]:
    """By place, the figures of the parts beside it on which its duty rests."""
    place = part.element.place
    roots = [Address(place, fed.name) for fed in part.supply.fed.values()]
    taken: dict[int, list[str]] = {}
    for address in trace(run.readings[0], run.rows[0], roots):
        where, _, rest = address.name.partition(".")
        if address.place is not None and abs(address.place - place) == 1 and where in (names.PART, names.SIZE):
            taken.setdefault(address.place, []).append(rest if where == names.PART else address.name)
    return taken


def _other_choices(part: JudgedPart, figures: list[str]) -> Iterator[Candidate]:
    """Its passing sizes, one for each set of these figures. Those that differ in a catalogue dimension come first."""
    if not isinstance(part.result, Selection) or not part.candidate:
        return
    dimensions = [name for name in figures if name.startswith(f"{names.SIZE}.")]
    tried = [part.candidate]
    for telling in (dimensions, figures):
        offers = {_offer(candidate, telling) for candidate in tried}
        for candidate in _passing(part.result) if telling else ():
            if _offer(candidate, telling) not in offers:
                offers.add(_offer(candidate, telling))
                tried.append(candidate)
                yield candidate


def _offer(candidate: Candidate, figures: list[str]) -> tuple[float | str | None, ...]:
    values = (figure_of(candidate, name) for name in figures)
    return tuple(value if isinstance(value, float | str) else None for value in values)


def _passing(selection: Selection) -> Iterator[Candidate]:
    """The shortlist, and then the larger sizes of its series."""
    yield from selection.picks
    for pick in selection.picks:
        yield from (each for each in selection.runs[pick.series.code].survivors() if each.verdict == "pass")
