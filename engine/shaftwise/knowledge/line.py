"""What is known of drive lines: rules that are evaluated at each place of a line, and what they pass to its parts."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.knowledge.model import Component

# The first word of a name says where its figure is found.
BEFORE, AFTER, MOTOR_END, MACHINE_END = "before", "after", "motor_end", "machine_end"
PLACES = (BEFORE, AFTER, MOTOR_END, MACHINE_END)
ELEMENT = "element"  # a key that any element may state
OWN = "own"  # an input of its component that the element states
NAMED = "named"  # a catalogue field of the part or series that the element names
PART = "part"  # an input or a value of the part, once it is judged
SIZE = "size"  # a catalogue field of that part
OFFERED = "offered"  # a field of the term that a `proposes` rule weighs

KIND, PASSES = "element.kind", "element.passes"
MOTOR, STAGE, MACHINE = "motor", "stage", "machine"  # the kinds that are not components


class Target(NamedTuple):
    """An input of one component, or of every component that has it."""

    component: str
    input: str

    def is_of(self, component: Component) -> bool:
        return self.component in ("", component.name) and self.input in component.inputs


class ShaftTable(NamedTuple):
    """The values that make the table of shafts."""

    begins: str
    power: str
    speed: str
    torque: str
    needed_power: str


@dataclass(eq=False)
class LineRules:
    whole: Component  # its inputs are the keys of the whole line; it holds all the rules
    element: Component  # its inputs are the keys that any element may state
    shafts: ShaftTable
    feeds: dict[str, list[Target]] = field(default_factory=dict)  # by the value that gives them
    withholds: dict[str, list[Target]] = field(default_factory=dict)  # by the condition that keeps them from a part
    proposes: dict[str, str] = field(default_factory=dict)  # the input, by the value that ranks its terms
