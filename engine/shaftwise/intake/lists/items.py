"""Turns the rows of a table into entries: one for each part, with the figures of its own shaft."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.inference.pattern_names import read_any_part
from shaftwise.intake.duty import component_of, is_blank
from shaftwise.intake.entries import Entry
from shaftwise.intake.keys import ENGINE_KEYS, key_index
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.conditions import Conditions
from shaftwise.intake.lists.content import Cell, is_known_part, is_term, text_of
from shaftwise.intake.lists.continued_rows import ContinuedRows
from shaftwise.intake.lists.machines import Machines
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.part_remarks import PartRemarks
from shaftwise.intake.lists.placing import Placing
from shaftwise.intake.lists.referring_cells import ReferringCells
from shaftwise.intake.lists.row_names import RowNames
from shaftwise.intake.lists.row_parts import RowParts
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.shafts import DriveTrain, Positions
from shaftwise.intake.lists.statements import Statement, Statements
from shaftwise.intake.lists.surroundings import Surroundings
from shaftwise.intake.lists.suspicions import Suspicion, Suspicions
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.intake.values import keyed
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text

_AT_THE_MOTOR = Text(
    "The row shows no reducer, so the part is taken to turn with the motor. If it is behind one, give the ratio and its position.",
    "此行未见减速器，故按该零件与电动机同速计。若装在减速器之后，请给出传动比和安装位置。",
)


class Items:
    def __init__(
        self, knowledge: Knowledge, table: Table, columns: list[Column], mapping: ListMapping, machines: Machines
    ) -> None:
        self._knowledge, self._table, self._mapping, self._machines = knowledge, table, mapping, machines
        self._keys = knowledge.columns.drive.keys
        self._statements, self._positions = Statements(knowledge, table, columns), Positions(knowledge)
        self._part_columns = [each for each in columns if each.key == "part"]
        self._is_own_template = all(each.is_strict for each in columns if each.key and not each.is_mentioned)
        self._headed = max((each.index + 1 for each in columns if each.heading.text), default=len(columns))
        widths = Counter(len(cells) for _, cells in table.lines)
        self._usual_width = max(self._headed, *(width for width, _ in widths.most_common(1)), 0)
        self._component = lru_cache(maxsize=4096)(self._find_component)
        self._parts = RowParts(knowledge, table, columns)
        self._suspicions = Suspicions(knowledge, table, columns)
        self._remarks = PartRemarks(knowledge, table, columns)
        self._surroundings = Surroundings(
            knowledge, table, columns, lambda text: self._positions.mentioned(text, False)
        )
        self._conditions = Conditions(knowledge, table, columns)
        self._names = RowNames(knowledge, table, columns, machines)
        self._is_motor = lru_cache(maxsize=4096)(lambda text: is_term(knowledge, self._keys["motor"], text))
        self.passed_over: list[Line] = []
        self._columns = columns
        self._components: set[Component] = set()

    def entries(self) -> Iterator[Entry]:
        signatures = self._signatures()
        continued = ContinuedRows(self._knowledge, self._table, self._columns)
        referring = ReferringCells(self._knowledge, self._table, self._columns)
        for line, as_written in self._table.lines:
            referred = referring.completed(line, as_written)
            cells, assumed = continued.completed(line, referred.cells)
            row = list(self._statements.of(line, cells))
            descriptive = ("", "tag", self._keys["machine"], self._keys["side"])
            if line in signatures or all(each.column.key in descriptive for each in row):
                self.passed_over.append((line, as_written))
                continue
            parts = self._parts.of(row, cells, referred.open_parts)
            row = self._names.completed(line, cells, row) + self._parts.reducers_in(row)
            row += self._surroundings.of(line)
            train = DriveTrain(self._knowledge, self._positions, row)
            suspicions = self._suspicions.in_row(line, cells, row)
            for part in list[Statement | None](parts) or [None]:
                entry = self._entry((line, cells), row, part, train, len(parts) > 1, suspicions)
                entry.cells = as_written
                entry.assumed_if_it_passes += assumed
                entry.notes += referred.notes
                entry.doubts = (*referred.doubts, *entry.doubts)
                if part and not entry.error:
                    for remarked in ((line, cells), *referred.part_sources.get(part.column.index, ())):
                        self._add_remarks(entry, part, *remarked)
                if self._overflows(cells):
                    entry.typed, entry.doubts = {"tag": entry.typed.get("tag", "")}, ()
                    entry.error = refusal(
                        "the row has more cells than there are headings; is a comma unquoted?",
                        "此行的单元格多于表头，是否有未加引号的逗号？",
                    )
                yield entry

    def _add_remarks(self, entry: Entry, part: Statement, line: int, cells: list[Cell]) -> None:
        component, _ = self._component(part.text, "", part.column.component)
        entry.typed["part"], doubts = self._remarks.about(entry.typed["part"], component, line, cells)
        entry.doubts += tuple(doubts)

    def _signatures(self) -> set[int]:
        """The last lines, if a gap sets them off and they have no digit, part or machine, in whatever language."""
        lines = [] if self._is_own_template or self._table.is_vertical or self._table.nesting else self._table.lines
        found: set[int] = set()
        for at in range(len(lines) - 1, 0, -1):
            line, cells = lines[at]
            if any(self._may_be_of_equipment(text_of(cell)) for cell in filled(cells)):
                break
            if line > lines[at - 1][0] + 1:
                found = {each for each, _ in lines[at:]}
        return found

    def _may_be_of_equipment(self, text: str) -> bool:
        has_a_digit = any(map(str.isdigit, text))
        is_named = is_known_part(self._knowledge, text) or is_term(self._knowledge, self._keys["machine"], text)
        return has_a_digit or is_named

    def pass_over_idle_columns(self) -> None:
        """Once the rows are read, it is known which columns none of them had a use for."""
        indexes = [key_index(self._knowledge, component) for component in self._components]
        keys = {*ENGINE_KEYS, *(key for each in self._components for key in each.inputs)}
        for column in (each for each in self._columns if each.key and each.content.sample and not each.is_strict):
            if column.key == self._keys["side"]:
                cells = set(map(text_of, self._table.cells_of(column.index)))
                if not any(map(self._positions.named, cells)):
                    column.pass_over(reasons.NAMES_NO_SHAFT)
                continue
            is_of_the_drive = column.heading.quantity in ("shaft", "diameter", "ratio")
            is_named = column.key in keys or any(fold(column.heading.own.name) in index for index in indexes)
            if not (is_named or is_of_the_drive):
                column.pass_over(reasons.FOR_ANOTHER_COMPONENT)

    def _overflows(self, cells: list[Cell]) -> bool:
        if self._table.grid.name or self._table.is_vertical:
            return False
        return len(cells) > self._usual_width or not all(map(is_blank, cells[self._headed :]))

    def _find_component(self, part: str, stated: str, headed: str) -> tuple[Component, bool]:
        """The component, and whether the entry must say so. A known part is what it is, whatever its column."""
        knowledge = self._knowledge
        known = {match.series.component for match in read_any_part(knowledge, part[: limits.TYPED_CHARACTERS]).matches}
        name = headed or self._mapping.component
        if not stated and name and (name in known or not known):
            return knowledge.components[name], bool(headed)
        with suppress(InputError):
            return component_of(knowledge, {"part": part, "component": stated}), False
        return knowledge.default_component, False

    def _entry(
        self,
        line: Line,
        row: list[Statement],
        part: Statement | None,
        train: DriveTrain,
        has_several: bool,
        suspicions: list[Suspicion],
    ) -> Entry:
        stated = next((each.text for each in row if each.column.key == "component"), "")
        headed = (part.column.component or self._named_in_its_row(line[0])) if part else ""
        component, must_say = self._component(part.text if part else "", stated, headed)
        own = [
            each for each in row if each.column.key != "part" and each.column.component in ("", headed, component.name)
        ]
        self._components.add(component)
        entry = Entry(self._table.row_of(part.column.index if part else 0, line[0]), {}, sheet=self._table.grid.name)
        entry.names_no_part = not part and any(not each.is_strict for each in self._part_columns)
        entry.typed |= {"component": component.name} if must_say else {}
        self._add_names(entry, own, component)
        if part:
            entry.typed["part"], entry.places["part"] = part.text, part.cell
            entry.error = keyed("part", part.value.error) if part.value.error else None
        names_a_motor = self._keys["motor"] in entry.typed
        placing = Placing(
            self._knowledge, self._positions, component, part, self._is_own_template, has_several, names_a_motor
        )
        placed = placing.placed(row, train, suspicions)
        entry.typed |= placed.typed
        entry.places |= placed.places
        entry.error = entry.error or placed.error
        entry.side, entry.doubts, entry.notes = placed.side, placed.doubts, placed.notes
        if placed.turns_with_the_motor and self._machines.is_usually_geared(
            str(entry.typed.get(self._keys["machine"]))
        ):
            entry.assumed_if_it_passes = (_AT_THE_MOTOR,)
        entry.doubts += tuple(self._conditions.doubts(line, own, component, entry.typed))
        if part and not self._is_own_template:
            self._narrow_by_speed(entry, row, train)
        entry.is_a_plants = not self._is_own_template
        return entry

    def _named_in_its_row(self, line: int) -> str:
        """The component, in a bill of materials."""
        kin = self._table.nesting.kin.get(line) if self._table.nesting else None
        return kin.component if kin else ""

    def _narrow_by_speed(self, entry: Entry, row: list[Statement], train: DriveTrain) -> None:
        name = entry.typed.get(self._keys["machine"])
        if name and (narrowed := self._machines.at_speed(name, train.direct_speed, (each.text for each in row))):
            entry.typed[self._keys["machine"]], note = narrowed
            entry.assumed_if_it_passes += (note,)

    def _add_names(self, entry: Entry, row: list[Statement], component: Component) -> None:
        """The tag, the machine and the motor, each of which may stand in several columns."""
        by_use = sorted((each for each in row if each.value.figures), key=lambda each: each.column.use != "take")
        tags, names, motors = (
            [each for each in by_use if each.column.key == key]
            for key in ("tag", self._keys["machine"], self._keys["motor"])
        )
        if tags:
            entry.typed["tag"], entry.places["tag"] = tags[0].value.figures[0].typed, tags[0].cell
        elif names and names[0].cell and not self._is_own_template:
            entry.typed["tag"] = names[0].text[: limits.TYPED_CHARACTERS]
        if motors and (self._keys["motor"] in component.inputs or motors[0].column.is_strict):
            motor = next((each for each in motors if self._is_motor(each.text)), motors[0])
            entry.typed[motor.column.key], entry.places[motor.column.key] = motor.text, motor.cell
        if names and (self._keys["machine"] in component.inputs or names[0].column.is_strict):
            texts = (
                tuple(each.text for each in names if (each.column.use == "take") == is_name)
                for is_name in (True, False)
            )
            if machine := self._machines.named_by(*texts):
                source = next((each for each in names if each.text in machine), names[0])
                entry.typed[source.column.key] = machine
                entry.places |= {source.column.key: source.cell} if source.cell else {}
