"""Which shaft a part is on, as far as its row tells."""

from __future__ import annotations

import re
from functools import lru_cache

from shaftwise import limits
from shaftwise.inference.designation import read_part
from shaftwise.intake.lists.content import is_term
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.prose import BETWEEN_CLAUSES, LONGEST_PROSE
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.surroundings import ABOVE
from shaftwise.intake.terms import read_term
from shaftwise.knowledge.columns import Side, Word
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.knowledge.names import any_of
from shaftwise.spelling import one_of, plain

_SIDES: tuple[Side, ...] = ("high", "low")
_LONGEST_POSITION = 100
_BETWEEN_ENDS = re.compile(r"\s*(?:(?<!\b\w)/|-+>?|[→~>至到与]|\bto\b)\s*", re.IGNORECASE)
_SLOW_PLACES = ({"reducer", "output"}, {"shaft", "output"}, {"driven", "shaft"})
_FAST_PLACES = ({"reducer", "input"}, {"motor", "end"})


class Positions:
    """Reads words such as 低速轴 or `motor to gearbox`."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._headings = knowledge, headings_of(knowledge)
        drive = knowledge.columns.drive
        families = one_of([*drive.ratio_follows_size, *drive.reducer_families])
        self._reducer_model = re.compile(
            rf"(?<![A-Za-zА-я\d-])(?:{families})[A-ZА-Я]{{0,3}} ?(?!\d\d?-[A-Z]{{2,}}-)\d"  # but not the tag RF1-CDU-010
            rf"|(?i:{any_of(tuple(each.split()) for each in drive.reducer_words)})"
        )
        self.named = lru_cache(maxsize=4096)(self._named)
        self.mentioned = lru_cache(maxsize=4096)(self._mentioned)
        self.names_a_reducer = lru_cache(maxsize=4096)(self._names_a_reducer)
        self.is_a_slow_place = lru_cache(maxsize=4096)(self._is_a_slow_place)
        self.is_only_for_slow_shafts = lru_cache(maxsize=4096)(self._is_only_for_slow_shafts)

    def _named(self, text: str) -> Side | None:
        """In a column of positions."""
        heading, drive = self._headings.read((text[:_LONGEST_POSITION],)), self._knowledge.columns.drive
        if heading.side:
            return heading.side
        if reading := read_term(self._knowledge, drive.keys["side"], text[:_LONGEST_POSITION]):
            stating = (side for side in _SIDES if (drive.states[side][drive.keys["side"]],) == reading.meanings)
            return next(stating, None)
        if side := self._between(text):
            return side
        if not heading.unknown and heading.owners == {"driven"} and cues_of(self._knowledge, "part").has("low", text):
            return "driven"  # `head pulley`
        if heading.unknown:
            return None  # 电机房 is a room
        at_motor = bool(heading.owners & {"motor", "driver"})
        if "output" in heading.roles:
            return "high" if at_motor else "low"
        if at_motor or "input" in heading.roles:
            return "high"
        if {"reducer", "driven"} <= heading.owners or "geared_motor" in heading.roles:
            return "low"
        return (
            "driven" if "driven" in heading.owners and (heading.quantity == "shaft" or "end" in heading.roles) else None
        )

    def _between(self, text: str) -> Side | None:
        """`motor - gearbox`, or `gearbox/screw`: what follows a reducer turns slowly, whatever it is called."""
        ends = [self._headings.read((end,)) for end in _BETWEEN_ENDS.split(plain(text[:_LONGEST_POSITION])) if end]
        known = [each.owners for each in ends if not each.unknown]
        if len(ends) != 2:
            return None
        if any(owners & {"motor", "driver"} and "reducer" not in owners for owners in known):
            return "high"
        first, second = ends
        is_onward = not (second.owners & {"motor", "driver", "reducer"} or second.component or "input" in second.roles)
        is_a_machine = "driven" in second.owners or second.quantity == "shaft" or self._is_a_machine(second.text)
        return "low" if "reducer" in first.owners and not first.unknown and is_onward and is_a_machine else None

    def _is_a_machine(self, text: str) -> bool:
        return is_term(self._knowledge, self._knowledge.columns.drive.keys["machine"], text)

    def _mentioned(self, text: str, is_a_part: bool, component: str = "") -> Side | None:
        """In a name or a remark: 1#皮带机低速轴 or `coupling on reducer output`, but not `high speed mixer`."""
        sides: set[Side] = set()
        for clause in BETWEEN_CLAUSES.split(plain(text[:LONGEST_PROSE])):
            found = self._knowledge.columns.words.find(clause)
            words = found.senses
            names, components = {word.name for word in words}, {word.name for word in words if word.kind == "component"}
            if components and component and component not in components and not is_a_part:
                continue
            is_of_the_part = is_a_part or bool(components)
            stated = [side for side in _SIDES if Word("side", side) in words]
            says_only_that = len(words) == 1 and not found.unknown
            if stated and (is_of_the_part or says_only_that or names & {"shaft", "end"}):
                sides.update(stated)
            elif side := self._side_by_itself(clause):
                sides.add(side)
            elif "reducer" in names and (between := self._between(clause.strip())):
                sides.add(between)
            elif "geared_motor" in names and component not in self._knowledge.columns.drive.usual_side:
                sides.add("low")  # it has no other shaft for a part
            elif is_of_the_part and "motor" not in names and any(each <= names for each in _SLOW_PLACES):
                sides.add("low" if "output" in names else "driven")
            elif {"reducer", "output"} <= names and self._ends_in_a_place(clause):
                sides.add("low")
            elif is_of_the_part and "output" not in names and any(each <= names for each in _FAST_PLACES):
                sides.add("high")
        return sides.pop() if len(sides) == 1 else None

    def _side_by_itself(self, clause: str) -> Side | None:
        """`head shaft` as a whole clause, or `digester (motor side)`."""
        patterns, asides = cues_of(self._knowledge, "part").patterns, [clause.strip(), *BRACKETED.findall(clause)]
        return next((side for side in ("high", "low") if any(map(patterns[side].fullmatch, asides))), None)

    def _ends_in_a_place(self, clause: str) -> bool:
        """`drum (after the gearbox)`, and not `gearbox output seal leaks`."""
        heading = self._headings.read((clause.rpartition("(")[2].strip(") "),))
        return not heading.unknown and heading.owners == {"reducer"} and heading.quantity in ("", "shaft")

    def _names_a_reducer(self, text: str) -> bool:
        words = self._knowledge.columns.words.find(text).senses
        is_named = Word("owner", "reducer") in words or bool(self._reducer_model.search(tidy(text[:LONGEST_PROSE])))
        return is_named and Word("role", "without") not in words

    def _is_a_slow_place(self, text: str, is_a_position: bool) -> bool:
        """`drum` as a position, or `drum shaft` in a name."""
        cues = cues_of(self._knowledge, "part")
        return cues.has("low", text) or (is_a_position and self.named(text) != "high" and cues.has("slow_place", text))

    def _is_only_for_slow_shafts(self, part: str) -> bool:
        wanted = self._knowledge.columns.drive.slow_series.items()
        matches = read_part(self._knowledge, part[: limits.TYPED_CHARACTERS]).matches
        return bool(matches) and all(
            any(match.series.traits.get(f"series.{trait}") == value for trait, value in wanted) for match in matches
        )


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
        self._names_a_reducer = any(
            "reducer" in each.column.heading.owners
            or (
                each.column.key in ("", keys["machine"], keys["side"], keys["motor"], keys["driver"])
                and positions.names_a_reducer(each.text)
            )
            for each in row
        )
        self._names_a_reducer = self._names_a_reducer or any(
            positions.is_a_slow_place(each.text, each.column.key == keys["side"])
            for each in row
            if each.column.key in (keys["machine"], keys["side"])
        )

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
    def _states_its_shafts_speed(self) -> bool:
        """`Shaft r/min`, beside the motor's speed and a position."""
        speeds = (each for each in self._row if each.value.key == self._drive.keys["speed"] and each.numbers)
        headings = (each.column.heading for each in speeds if each.column.side == "driven")
        return any("at_shaft" in each.roles and not each.owners for each in headings)

    @property
    def is_geared(self) -> bool:
        return self._has_ratio or self._speeds_differ or self._has_slow_figures or self._names_a_reducer

    @property
    def has_only_a_motors_speed(self) -> bool:
        is_a_motors = min(self._fast) >= self._drive.slowest_motor if self._fast else self._has_motor
        return is_a_motors and not (self._slow or self.is_geared)

    @property
    def direct_speed(self) -> float:
        """The least at which the machine turns, if nothing shows a reducer; otherwise 0."""
        return 0 if self.is_geared else min((*self._fast, *self._slow), default=0)

    def sides_of(self, part: Statement | None, component: Component) -> list[Side | None]:
        """Two are a doubt. None is the only shaft there is, or one that the component's own rules work out."""
        stated = self._stated_side(part, component)
        if not stated and part and self.is_geared and self._positions.is_only_for_slow_shafts(part.text):
            stated = "low"
        steps_up = bool(self._fast and self._slow) and self._speeds_differ and min(self._slow) > max(self._fast)
        if stated in _SIDES and not steps_up:
            return [stated]
        if not self.is_geared:
            return [None]
        places = (each.text for each in self._row if each.column.key == self._drive.keys["side"])
        is_elsewhere = any(self._positions.is_a_slow_place(text, True) for text in places)
        if stated == "driven" or (is_elsewhere and self._states_its_shafts_speed):
            return ["low"]
        if usual := self._drive.usual_side.get(component.name):
            # A brake at the drum, or on a middle shaft, is not where brakes usually are.
            return ["high", "low"] if is_elsewhere else [usual]
        if not (self._fast or self._has_motor or self._has_ratio):
            return ["low"]
        return self._by_its_shafts(component) or ["high", "low"]

    def _stated_side(self, part: Statement | None, component: Component) -> Side | None:
        keys, positions = self._drive.keys, self._positions
        if part and (side := positions.mentioned(part.text, True, component.name) or part.column.side):
            return side
        own = [each for each in self._row if not part or each.column.component in ("", part.column.component)]
        own = [each for each in own if not each.column.is_lent]
        named = [positions.named(each.text) for each in own if each.column.key == keys["side"]]
        if not any(named):
            named = [
                positions.mentioned(each.text, False, component.name)
                for each in own
                if each.column.key in ("", "tag", keys["machine"], keys["motor"])
            ]
            named = [side for side in named if self.is_geared or side == "low"]
        if not any(named):
            above = (each for each in own if each.column.key == ABOVE)
            named = [positions.mentioned(each.text, False, component.name) for each in above]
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
