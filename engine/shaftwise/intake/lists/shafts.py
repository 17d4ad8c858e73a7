"""Which shaft a part is on, as far as its row tells."""

from __future__ import annotations

from functools import lru_cache

from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.terms import read_term
from shaftwise.knowledge.columns import Side
from shaftwise.knowledge.model import Component, Knowledge

_SIDES: tuple[Side, ...] = ("high", "low")
_LONGEST_POSITION = 100


class Positions:
    """Reads words such as 低速轴 or `motor to gearbox`."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._headings = knowledge, headings_of(knowledge)
        self.named = lru_cache(maxsize=4096)(self._named)
        self.mentioned = lru_cache(maxsize=4096)(self._mentioned)

    def _named(self, text: str) -> Side | None:
        """In a column of positions."""
        heading, drive = self._headings.read((text[:_LONGEST_POSITION],)), self._knowledge.columns.drive
        if heading.side:
            return heading.side
        if reading := read_term(self._knowledge, drive.keys["side"], text[:_LONGEST_POSITION]):
            stating = (side for side in _SIDES if (drive.states[side][drive.keys["side"]],) == reading.meanings)
            return next(stating, None)
        if heading.unknown:
            return None  # 电机房 is a room
        at_motor = bool(heading.owners & {"motor", "driver"})
        if "output" in heading.roles:
            return "high" if at_motor else "low"
        if at_motor or "input" in heading.roles:
            return "high"
        return "low" if {"reducer", "driven"} <= heading.owners else None

    def _mentioned(self, text: str, is_a_part: bool) -> Side | None:
        """In a name or a remark: 1#皮带机低速轴, but not `high speed mixer`."""
        found = self._knowledge.columns.words.find(text).senses
        sides = {word.name for word in found if word.kind == "side"}
        is_of_a_shaft = is_a_part or any(word.name in ("shaft", "end") or word.kind == "component" for word in found)
        return next((side for side in _SIDES if sides == {side} and is_of_a_shaft), None)


class DriveTrain:
    """What a row says of the drive as a whole."""

    def __init__(self, knowledge: Knowledge, positions: Positions, row: list[Statement]) -> None:
        self._drive, self._positions, self._row = knowledge.columns.drive, positions, row
        keys = self._drive.keys
        speeds = [each for each in row if each.value.key == keys["speed"]]
        self._fast = [number for each in speeds if each.column.side in (None, "high") for number in each.numbers]
        self._slow = [number for each in speeds if each.column.side in ("low", "driven") for number in each.numbers]
        self._has_ratio = any(each.value.key == keys["ratio"] and each.numbers != [1] for each in row)
        self._has_motor = any(each.value.key in (keys["motor"], keys["poles"]) for each in row)
        self._has_slow_figures = any(
            each.column.side == "low" and each.value.key not in (keys["speed"], "driver_shaft") for each in row
        )
        self._names_a_reducer = any("reducer" in each.column.heading.owners for each in row)

    @property
    def _speeds_differ(self) -> bool:
        if not self._fast:
            return bool(self._slow) and (self._has_motor or self._states_output_speed)
        tolerance = self._drive.same_speed_within
        return any(all(abs(slow - fast) > tolerance * fast for fast in self._fast) for slow in self._slow)

    @property
    def _states_output_speed(self) -> bool:
        return any(each.value.key == self._drive.keys["speed"] and each.column.side == "low" for each in self._row)

    @property
    def is_geared(self) -> bool:
        return self._has_ratio or self._speeds_differ or self._has_slow_figures or self._names_a_reducer

    def sides_of(self, part: Statement | None, component: Component) -> list[Side | None]:
        """Two are a doubt. None is the only shaft there is, or one that the component's own rules work out."""
        stated = self._stated_side(part)
        steps_up = bool(self._fast and self._slow) and self._speeds_differ and min(self._slow) > max(self._fast)
        if stated in _SIDES and not steps_up:
            return [stated]
        if not self.is_geared:
            return [None]
        if stated == "driven":
            return ["low"]
        if usual := self._drive.usual_side.get(component.name):
            return [usual]
        if not (self._fast or self._has_motor or self._has_ratio):
            return ["low"]
        return self._by_its_shafts(component) or ["high", "low"]

    def _stated_side(self, part: Statement | None) -> Side | None:
        keys, positions = self._drive.keys, self._positions
        if part and (side := positions.mentioned(part.text, True) or part.column.side):
            return side
        own = [each for each in self._row if not part or each.column.component in ("", part.column.component)]
        named = [positions.named(each.text) for each in own if each.column.key == keys["side"]]
        if not any(named) and self.is_geared:
            named = [
                positions.mentioned(each.text, False) for each in own if each.column.key in ("", "tag", keys["machine"])
            ]
        sides = set(filter(None, named))
        return sides.pop() if len(sides) == 1 else None

    def _by_its_shafts(self, component: Component) -> list[Side | None]:
        """The diameters that a row gives for its one part may tell where it is."""
        if self._slow or self._has_slow_figures:
            return []
        sides = {each.column.side for each in self._row if each.column.heading.quantity == "shaft" and each.column.key}
        if self._has_ratio:
            return [None] if sides == {None} and self._drive.keys["side"] in component.inputs else []
        return ["high"] if "high" in sides and sides <= {"high", None} else []
