"""Where each figure of a line comes from: by which rule, and from which figures at which places."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from shaftwise.expressions.unknown import is_given
from shaftwise.expressions.values import Value
from shaftwise.inference.chain import Consultation
from shaftwise.inference.line.station import OF_THE_PART, Station
from shaftwise.inference.scope import fill
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text


class Address(NamedTuple):
    place: int | None  # None for a figure that is the same all along the line
    name: str

    def __str__(self) -> str:
        return self.name if self.place is None else f"{self.place}:{self.name}"


class Figure(NamedTuple):
    """One with no rule was stated, is a default, or is a table's cell. A `part.` or `size.` one goes on in its part's own trace."""

    address: Address
    value: Value
    rule: Rule | None = None
    reads: tuple[Address, ...] = ()
    assumption: Text | None = None


Figures = dict[Address, Figure]


def address_of(station: Station, name: str) -> Address:
    """Where the figure is found that this station reads under this name."""
    where, _, rest = name.partition(".")
    other = station.station_at(where) if rest and where in names.PLACES else None
    if other is not None:
        return address_of(other, rest)
    is_local = rest and where in (names.ELEMENT, names.STAGE, names.OWN, *OF_THE_PART, *names.PLACES)
    return Address(station.element.place if is_local or name in station.resolvers else None, name)


def trace(reading: Consultation, row: list[Station], roots: Iterable[Address]) -> Figures:
    """These figures and all that they rest on, each after what it reads. What was never given is left out."""
    figures: Figures = {}
    seen: set[Address] = set()
    waiting: list[Address | Figure] = list(reversed(list(roots)))
    while waiting:  # not by recursion, since a figure may rest on others from one end of a long line to the other
        each = waiting.pop()
        if isinstance(each, Figure):
            if is_given(each.value):
                figures[each.address] = each._replace(reads=tuple(read for read in each.reads if read in figures))
        elif each not in seen:
            seen.add(each)
            figure = _figure(reading, row[each.place or 0], each)
            waiting += [figure, *reversed(figure.reads)]
    return figures


def _figure(reading: Consultation, station: Station, address: Address) -> Figure:
    if address.place is None and (assumed := reading.assumed.get(address.name)):
        reads = tuple(Address(None, name) for name in assumed.reads)
        return Figure(address, assumed.value, assumed.rule, reads, assumed.why)
    step = station.step(address.name)
    reads = tuple(dict.fromkeys(address_of(station, name) for name in step.reads))
    owner, _, field = address.name.partition(".")
    if field and address.place is None and owner in reading.stated:  # a cell of a term, such as a motor's power
        reads = (Address(None, owner),)
    assumption = step.outcome.assumption if step.outcome else None
    return Figure(address, step.value, step.rule, reads, fill(assumption, station) if assumption else None)
