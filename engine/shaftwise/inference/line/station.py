"""The figures at one place of a line, under one reading of it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Protocol

from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.chain import Consultation
from shaftwise.inference.duty import Between, OneOf
from shaftwise.inference.line.model import Element, rules_of
from shaftwise.inference.plan import plan_for
from shaftwise.inference.scope import Resolver, Scope
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

OF_THE_PART = (names.NAMED, names.PART, names.SIZE)


class Parts(Protocol):
    def figure(self, element: Element, name: str) -> Value:
        """A figure of an element's part. Asking for one may have that part judged."""


class Station(Scope):
    """Its parent holds what is the same all along the line."""

    __slots__ = ("element", "parts", "row")

    def __init__(self, reading: Consultation, element: Element, row: list[Station], parts: Parts) -> None:
        super().__init__(_element_cells(reading.knowledge, element))
        self.resolvers, self.parent, self.steps = _resolvers(reading.knowledge), reading.scope, {}
        self.shared = None  # a station reads its neighbours, which no other line has
        self.element, self.row, self.parts = element, row, parts

    def __missing__(self, name: str) -> Any:
        where, _, rest = name.partition(".")
        if rest and where in names.PLACES:
            other = self.station_at(where)
            value = unknown("absent", name) if other is None else other[rest]
        elif rest and where == names.OWN:
            value = self._own(name, rest)
        elif name == names.PASSES or (rest and where in OF_THE_PART):
            value = self.parts.figure(self.element, name)
        else:
            return super().__missing__(name)
        self[name] = value
        return value

    def station_at(self, where: str) -> Station | None:
        here, last = self.element.place, len(self.row) - 1
        place = {names.BEFORE: here - 1, names.AFTER: here + 1, names.MOTOR_END: 0, names.MACHINE_END: last}[where]
        return self.row[place] if 0 <= place <= last else None

    def _own(self, name: str, key: str) -> Value:
        part = self.element.part
        value = part.own.values.get(key) if part else None
        if isinstance(value, Between | OneOf):
            why = Text("{label} gives `{key}` more than one value", "{label} 的 `{key}` 不止一个取值")
            ends = (value.low, value.high) if isinstance(value, Between) else ()
            return unknown("refer", "", why.fill(label=self.element.label, key=key), *ends)
        return unknown("absent", name) if value is None else value


def stations_of(reading: Consultation, elements: list[Element], parts: Parts) -> list[Station]:
    """The motor, the elements and the machine."""
    row: list[Station] = []
    ends = Element(0, kind=names.MOTOR), Element(len(elements) + 1, kind=names.MACHINE)
    row += [Station(reading, element, row, parts) for element in (ends[0], *elements, ends[1])]
    return row


def lost_with(element: Element) -> Unknown:
    why = Text("it depends on {label}, which could not be read", "取决于{label}，而该元件无法读取")
    return unknown("refer", "", why.fill(label=element.label))


def _element_cells(knowledge: Knowledge, element: Element) -> dict[str, Any]:
    cells: dict[str, Any] = {names.KIND: element.kind or lost_with(element)}
    for key, declared in rules_of(knowledge).element.inputs.items():
        name, vocabulary = f"{names.ELEMENT}.{key}", knowledge.vocabularies.get(declared.vocabulary)
        if key in element.lost or not element.kind:
            cells |= dict.fromkeys([name, *(vocabulary.fields if vocabulary else ())], lost_with(element))
        elif (value := element.values.get(key, declared.default)) is not None:
            cells[name] = value
            cells |= vocabulary.terms[str(value)].cells if vocabulary else {}
    return cells


def _resolvers(knowledge: Knowledge) -> Mapping[str, Resolver]:
    """Of the values that differ from place to place."""
    rules = rules_of(knowledge)
    if rules not in knowledge.derived:
        plan = plan_for(knowledge, rules.whole)
        resolvers: dict[str, Resolver] = {}
        for name, definers in plan.definers.items():
            if name not in plan.depth:
                plan.install(resolvers, name, definers)
        knowledge.derived[rules] = resolvers
    found: Mapping[str, Resolver] = knowledge.derived[rules]
    return found
