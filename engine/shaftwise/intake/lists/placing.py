"""Puts one part on its shaft. Where the row leaves that open, or has figures that were not understood, it is a doubt."""

from __future__ import annotations

from dataclasses import dataclass, field

from shaftwise.errors import InputError
from shaftwise.intake.doubts import WHICH_SHAFT, Doubt, Option
from shaftwise.intake.lists.columns import is_an_edition
from shaftwise.intake.lists.loads import Load
from shaftwise.intake.lists.shafts import DriveTrain, Positions
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.surroundings import ABOVE
from shaftwise.intake.lists.suspicions import Suspicion, question_about
from shaftwise.knowledge.columns import Side, Word
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Text

_AS_READ = Text("the row as it was read", "已读出的各列")
_MOST_SUSPICIONS = 24


@dataclass
class Placed:
    typed: dict[str, object] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    notes: tuple[Text, ...] = ()
    side: Side | None = None
    error: InputError | None = None
    turns_with_the_motor: bool = False  # for want of any word of a reducer


@dataclass
class Placing:
    """Of one part of a row."""

    knowledge: Knowledge
    positions: Positions
    component: Component
    part: Statement | None
    is_own_template: bool
    has_several_parts: bool
    names_a_motor: bool

    def placed(self, row: list[Statement], train: DriveTrain, suspicions: list[Suspicion]) -> Placed:
        placed = self._by(row, train)
        if placed.error or not suspicions:
            return placed
        question, cells = question_about(suspicions), tuple(dict.fromkeys(each.statement.cell for each in suspicions))
        if len(suspicions) > _MOST_SUSPICIONS or self._has_a_further_stage(row, placed, suspicions):
            placed.doubts += (Doubt(question, cells),)
        elif others := [option for each in suspicions if (option := self._option(row, placed, each))]:
            options = (Option(_AS_READ, {}, placed.doubts), *others)
            placed.doubts = (Doubt(question, cells, options, first_is_likely=True),)
        return placed

    def _has_a_further_stage(self, row: list[Statement], placed: Placed, suspicions: list[Suspicion]) -> bool:
        """A second ratio may be that of a belt before the reducer."""
        ratio = self.knowledge.columns.drive.keys["ratio"]
        has_one = any(each.value.key == ratio and each.numbers not in ([], [1]) for each in row)
        return has_one and placed.side != "high" and any(each.statement.value.key == ratio for each in suspicions)

    def _option(self, row: list[Statement], placed: Placed, suspicion: Suspicion) -> Option | None:
        """None if it would change nothing."""
        keys, statement = self.knowledge.columns.drive.keys, suspicion.statement
        if statement.value.key == keys["torque"]:
            # The part must carry it as well as the motor's power.
            instead = ({keys["torque"]: each.typed, keys["power"]: None} for each in statement.value.figures)
            loads = (Option(_AS_READ, {}), *(Option(suspicion.label, each) for each in instead))
            both = Doubt(suspicion.label, (), loads, all_occur=True)
            return None if placed.side == "high" else Option(suspicion.label, {}, (*placed.doubts, both))
        longer = [*row, statement]
        other = self._by(longer, DriveTrain(self.knowledge, self.positions, longer))
        if other.error or (other.typed, other.doubts) == (placed.typed, placed.doubts):
            return None
        return Option(suspicion.label, dict.fromkeys(placed.typed) | other.typed, other.doubts)

    def _by(self, row: list[Statement], train: DriveTrain) -> Placed:
        part, figures = self.part, list(filter(self._gives_a_figure, row))
        sides = [None] if self.is_own_template else train.sides_of(part, self.component)
        is_geared = train.is_geared or bool(part and part.column.heading.side)
        loads = [
            Load(self.knowledge, self.component, figures, side, is_geared, self.has_several_parts, self.names_a_motor)
            for side in sides
        ]
        placed = Placed()
        for load in reversed(loads):
            placed.places |= load.places
            placed.error = placed.error or load.error
        if len(loads) == 1:
            placed.side, placed.typed = sides[0], loads[0].typed
            placed.doubts, placed.notes = tuple(loads[0].doubts), tuple(loads[0].notes)
            placed.turns_with_the_motor = train.has_only_a_motors_speed and not (sides[0] or self.is_own_template)
            return placed
        on, titles = Text("the {shaft}", "{shaft}"), self.knowledge.columns.titles
        options = (
            Option(on.fill(shaft=titles[Word("side", str(each.side))]), each.typed, tuple(each.doubts))
            for each in loads
        )
        placed.doubts = (Doubt(WHICH_SHAFT, (part.cell,) if part else (), tuple(options)),)
        return placed

    def _gives_a_figure(self, statement: Statement) -> bool:
        column, keys = statement.column, self.knowledge.columns.drive.keys
        if column.key in ("", ABOVE, "tag", "part", keys["machine"], keys["motor"]):
            return False
        if column.key == keys["side"] and not self.is_own_template:
            return False
        if column.component not in ("", self.component.name, self.part.column.component if self.part else ""):
            return False
        return column.key != "edition" or column.is_strict or is_an_edition(self.knowledge, statement.text)
