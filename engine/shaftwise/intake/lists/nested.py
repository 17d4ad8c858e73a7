"""Bills of materials, with a row for each machine and one for each of its components.

Each part's row becomes a line. What the rows of its machine, motor and reducer say is lent to it, in columns after its own.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Literal, NamedTuple

from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists.content import Cell, Content, is_known_part, kind_of, text_of
from shaftwise.intake.lists.cues import cues_of
from shaftwise.intake.lists.families import Families, FamilyFinder, Row
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.row_kinds import COMPONENTS, RowKind, row_kinds_of
from shaftwise.intake.lists.rows import filled, is_a_rule
from shaftwise.intake.lists.tables import Kinship, Meant, Nesting, Table
from shaftwise.knowledge.columns import Word
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped

_SAMPLE = 100
_MOST_RIVALS = 9
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_NOT_LENT = ("other", "nameplate", "number", "tag", "position", "unit")
_OF_THE_DRIVEN_END = ("shaft", "speed", "torque")
_PARENTS = Text("parent row:", "上级行：")
_SIBLINGS = Text("sibling rows:", "同级行：")
_STRAY = Text(
    "it is not clear which machine row {row} ('{name}') belongs to; give each row its machine's tag",
    "无法确定第 {row} 行（“{name}”）属于哪台设备，请在每行注明所属设备的位号",
)
_FURTHER_STAGE = Text(
    "row {row} ('{name}') may change its speed; list the part on a row with its own power and speed",
    "第 {row} 行（“{name}”）可能改变其转速，请将该零件单列一行并写明功率和转速",
)
_DITTO = Text(
    "row {row} repeats a row of another kind; write its figures out", "第 {row} 行的“同上”所指不明，请写明数值"
)
_OVERFLOWS = Text(
    "row {row} has more cells than there are headings; is a comma unquoted?",
    "第 {row} 行的单元格多于表头，是否有未加引号的逗号？",
)
_BY_ORDER = Text(
    "Only the order of the rows shows that it belongs to the machine in row {row}.",
    "仅凭行的先后顺序，按其属于第 {row} 行的设备计。",
)

Lender = Literal["parent", "motor", "reducer", "driven", "sibling"]


class _Slot(NamedTuple):
    """A column that is lent."""

    lender: Lender
    source: int
    shaft: str = ""  # `input`, for a reducer's speed that is a motor's; `geared_motor`, for the name of one
    nth: int = 0


def nested(knowledge: Knowledge, table: Table) -> Table | None:
    """None unless one column names both parts and the motors or reducers that drive them."""
    name_column = _name_column(knowledge, table)
    if name_column is None:
        return None
    rows = _rows(knowledge, table, name_column)
    headings = [headings_of(knowledge).read(levels) for levels in table.headings]
    families = FamilyFinder(knowledge, headings, name_column, rows).found()
    parts = [row for family in families.each for row in family.having("part")]
    powers = [at for at, each in enumerate(headings) if each.quantity in ("power", "torque") and not each.roles]
    stand_alone = sum(any(row.text(at) for at in powers) for row in parts) * 2 > len(parts)
    if not parts or (families.is_by_order and stand_alone):
        return None
    return _Builder(knowledge, table, name_column, rows, families).table()


def _name_column(knowledge: Knowledge, table: Table) -> int | None:
    kinds, headings = row_kinds_of(knowledge), headings_of(knowledge)
    sample = [cells for _, cells in table.lines[:_SAMPLE] + table.lines[_SAMPLE :: len(table.lines) // _SAMPLE + 1]]
    # In a flat list every row has a part, and nothing more need be looked at.
    without_part = [cells for cells in sample if not any(is_known_part(knowledge, cell) for cell in cells)]
    counts = {}
    for at, levels in enumerate(table.headings if without_part else []):
        heading = headings.read(levels)
        if heading.quantity not in ("", "name", "kind", "number", "model") or heading.text.startswith(ADDED_BY_US):
            continue
        roles, bare = (
            [kinds.of(text_of(cells[at])).role for cells in some if at < len(cells)] for some in (sample, without_part)
        )
        drivers, lending = (each.count("motor") + each.count("reducer") for each in (roles, bare))
        if "part" in roles and lending * 2 > drivers:
            counts[at] = drivers + roles.count("part"), len(roles) - roles.count("unknown")
    return max(counts, key=counts.__getitem__, default=None)


def _rows(knowledge: Knowledge, table: Table, name_column: int) -> list[Row]:
    """A machine's name may stand alone, as a caption does."""
    kinds, last = row_kinds_of(knowledge), table.lines[-1][0]
    captions = {line: cells for line, cells in table.notes if table.row < line < last and len(filled(cells)) == 1}
    rows = []
    for number, cells in sorted([*table.lines, *captions.items()], key=lambda line: line[0]):
        if is_a_rule(cells):
            continue
        if number in captions:
            cells = [filled(cells)[0] if at == name_column else "" for at in range(name_column + 1)]
        name = text_of(cells[name_column]) if name_column < len(cells) else ""
        rows.append(Row(number, cells, name, kinds.of(name), number in captions))
    return rows


class _Builder:
    def __init__(self, knowledge: Knowledge, table: Table, name: int, rows: list[Row], families: Families) -> None:
        self._knowledge, self._flat, self._name, self._rows, self._families = knowledge, table, name, rows, families
        self._cues, self._drive = cues_of(knowledge, "part"), knowledge.columns.drive
        self._headings = [headings_of(knowledge).read(levels) for levels in table.headings]
        self._is_chinese = any(re.search("[\u4e00-\u9fff]", each.text) for each in self._headings)
        self._part_column = self._find_part_column()
        self._count = next((at for at, each in enumerate(self._headings) if self._cues.has("count", each.text)), None)
        self._lent = [at for at in range(len(self._headings)) if self._is_lent(at)]
        self._tags = [at for at, each in enumerate(self._headings) if each.quantity == "tag"]
        self._tags = [at for at in self._tags if at not in families.marks]
        self._above = dict(zip(rows[1:], rows, strict=False))
        self._family_of = {row: family for family in families.each for row in family.members}
        heads = {family.head for family in families.each}
        for row in rows:
            # A known designation is never passed over, whatever its row is called.
            if row.kind.role not in COMPONENTS and row not in heads and self._names_a_part(row):
                if row.kind.role == "machine" and row in self._family_of and not row.kind.is_bare:
                    self._family_of.pop(row).members.remove(row)
                row.kind = RowKind("part")

    def _names_a_part(self, row: Row) -> bool:
        return is_known_part(self._knowledge, row.at(self._part_column))

    def _find_part_column(self) -> int:
        parts = [row for row in self._rows if row.kind.role == "part"]

        def fitness(at: int) -> tuple[float, bool, bool]:
            heading, content = self._headings[at], Content(self._knowledge, (row.at(at) for row in parts))
            is_possible = heading.quantity != "tag" and not heading.text.startswith(ADDED_BY_US)
            is_headed_so = heading.quantity == "model" and bool(content.sample)
            return content.mentions * len(content.sample) * is_possible, is_headed_so, at == self._name

        return max(range(len(self._headings)), key=fitness)

    def _is_lent(self, at: int) -> bool:
        heading, families = self._headings[at], self._families
        if at in (*families.marks, *families.keys) or heading.text.startswith(ADDED_BY_US):
            return False
        if heading.quantity == "unit":
            return Content(self._knowledge, (row.at(at) for row in self._rows)).units > 0
        return at == self._name or heading.quantity not in _NOT_LENT

    def table(self) -> Table:
        parts = [row for row in self._rows if row.kind.role == "part"]
        drives = {part: self._drives_of(part) for part in parts}
        table = self._with({part: each[0] for part, each in drives.items()})
        nesting = table.nesting
        assert nesting is not None
        for nth in range(1, max(map(len, drives.values()))):
            nesting.rivals.append(self._with({part: each[nth] for part, each in drives.items() if nth < len(each)}))
        nesting.kin = {part.number: self._kinship(part, drives[part]) for part in parts if part in self._family_of}
        written = dict(self._flat.lines) | dict(self._flat.notes)
        nesting.lenders = [(row.number, written[row.number]) for row in self._rows if row.kind.role != "part"]
        # What is said of a whole area, or outside any machine, is a note as in any other list.
        placed = {*self._family_of, *(family.head for family in self._families.each if family.having("part"))}
        notes = {row.number for row in self._rows if row not in placed and row.kind.role in ("unknown", "piece")}
        taken = {row.number for row in self._rows} - notes
        table.notes = [line for line in self._flat.notes if line[0] not in taken | notes]
        table.notes += [line for line in nesting.lenders if line[0] in notes]
        table.notes.sort(key=lambda line: line[0])
        nesting.lenders = [line for line in nesting.lenders if line[0] not in notes]
        for rival in nesting.rivals:
            rival.notes = table.notes
        return table

    def _serving(self, part: Row, role: Literal["motor", "reducer"]) -> list[Row]:
        """Those of its own drive unit, if that has a motor, and otherwise all that its machine has."""
        family = self._family_of[part]
        own, rows = family.assemblies.get(part), family.having(role)
        if own and any(family.assemblies.get(each) is own for each in family.having("motor")):
            inside = [each for each in rows if family.assemblies.get(each) is own]
            return inside or [each for each in rows if each not in family.assemblies]
        is_auxiliary = family.head is not None and self._cues.has("auxiliary", family.head.name)
        if role == "motor" and not is_auxiliary and all(self._cues.has("auxiliary", each.name) for each in rows):
            return []
        return rows

    def _distinct(self, rows: list[Row]) -> list[Row]:
        """`Motor 1` and `Motor 2` are alike if their figures are."""
        columns = [at for at in self._lent if at != self._name or at == self._part_column]
        by_cells = {(row.kind, _figures_in(row.name), *map(row.text, columns)): row for row in reversed(rows)}
        return list(reversed(by_cells.values()))

    def _drives_of(self, part: Row) -> list[list[Row]]:
        """Each motor with each reducer."""
        if part not in self._family_of:
            return [[]]
        choices = (self._distinct(self._serving(part, role)) for role in ("motor", "reducer"))
        motors, reducers = (sorted(each, key=lambda row: row.number) for each in choices)
        if len(motors) * len(reducers) > _MOST_RIVALS or max(len(motors), len(reducers)) > _MOST_RIVALS:
            self._family_of[part].stray = [*motors, *reducers][-1]
            return [[]]
        return [list(each) for each in product(*filter(None, (motors, reducers)))]

    def _with(self, drives: dict[Row, list[Row]]) -> Table:
        lent = {part: self._lent_to(part, drive) for part, drive in drives.items()}
        order = ("parent", "motor", "reducer", "driven", "sibling")
        slots = sorted({slot for each in lent.values() for slot in each}, key=lambda s: (order.index(s.lender), s[1:]))
        width = len(self._flat.headings)
        table = replace(self._flat, headings=list(self._flat.headings), lines=[], sources={}, addresses={})
        table.nesting = Nesting({width + at: slot.source for at, slot in enumerate(slots)}, self._own_meanings())
        for index, slot in enumerate(slots, width):
            table.headings.append((*self._titles(slot), *self._flat.headings[slot.source]))
            table.nesting.meant[index] = self._meaning(slot)
            table.addresses[index] = {
                part.number: (each[slot][0], slot.source) for part, each in lent.items() if slot in each
            }
        for part, each in lent.items():
            cells = [*map(part.at, range(width)), *(each[slot][1] if slot in each else "" for slot in slots)]
            table.lines.append((part.number, cells))
        return table

    def _lent_to(self, part: Row, drive: list[Row]) -> dict[_Slot, tuple[int, Cell]]:
        """For each column, the row that fills it and its cell."""
        lent: dict[_Slot, tuple[int, Cell]] = {}
        for lender, row, at in self._lenders(part, drive):
            cell = row.at(at)
            # A cell that is merged down the machine's rows is the part's own already.
            if cell == "" or (cell == part.at(at) and at not in (self._name, self._part_column)):
                continue
            slot = self._slot(lender, row, at)
            if slot in lent and lender == "sibling":
                lent[slot] = lent[slot][0], f"{text_of(lent[slot][1])}; {text_of(cell)}"
            else:
                lent.setdefault(slot._replace(nth=1) if slot in lent else slot, (row.number, cell))
        return lent

    def _lenders(self, part: Row, drive: list[Row]) -> Iterator[tuple[Lender, Row, int]]:
        if (family := self._family_of.get(part)) is None:
            return
        first = min(filter(None, (family.head, family.members[0])), key=lambda row: row.number)
        yield from (("parent", first, at) for at in self._families.keys if self._headings[at].quantity != "number")
        if family.head:
            yield from (("parent", family.head, at) for at in self._tags if at not in self._families.keys)
            yield from (("parent", family.head, at) for at in self._lent)
        for assembly in [family.assemblies[part]] if part in family.assemblies else family.having("assembly")[:1]:
            yield from (("parent", assembly, at) for at in self._lent if at != self._name or _figures_in(assembly.name))
        for row in drive:
            yield from (("motor" if row.kind.role == "motor" else "reducer", row, at) for at in self._lent)
        for row, at in product(family.members, self._lent):
            quantity = self._headings[at].quantity
            if row.kind.role == "machine" and row.kind.is_bare and quantity in _OF_THE_DRIVEN_END:
                yield "driven", row, at
            elif row.kind.role not in (*COMPONENTS, "assembly") and quantity == "remark":
                yield "sibling", row, at

    def _slot(self, lender: Lender, row: Row, at: int) -> _Slot:
        """Under a bare `speed`, a reducer may give either shaft's, and a machine its own or its motor's."""
        heading = self._headings[at]
        if lender == "motor" and at == self._name != self._part_column and row.kind.is_geared:
            return _Slot(lender, at, "geared_motor")
        if lender == "parent" and heading.quantity == "shaft" and not heading.owners and row.kind.role == "machine":
            return _Slot("driven", at)
        figure = _NUMBER.search(row.text(at).replace(",", "")) if heading.quantity == "speed" else None
        if not figure or heading.owners or heading.side or heading.roles & {"input", "output"}:
            return _Slot(lender, at)
        if float(figure[0]) >= self._drive.slowest_motor:
            return _Slot(lender, at, "input" if lender == "reducer" else "")
        return _Slot("reducer" if row.kind.is_geared else "driven" if lender == "parent" else lender, at)

    def _titles(self, slot: _Slot) -> list[str]:
        titles = self._knowledge.columns.titles
        whose = {"parent": _PARENTS, "sibling": _SIBLINGS}.get(slot.lender) or titles[Word("owner", slot.lender)]
        texts = [whose, *([titles[Word("role", slot.shaft)]] if slot.shaft else [])]
        return [text.say("zh" if self._is_chinese else "en") for text in texts]

    def _own_meanings(self) -> dict[int, Meant]:
        """A part's name is no machine's, but it may say which shaft it is on, as a remark would."""
        serials = [at for at, each in enumerate(self._headings) if each.quantity == "number"]
        meant = {at: Meant(quantity="other", key="") for at in (*serials, *self._families.marks)}
        return meant | {self._name: Meant(quantity="remark", key=""), self._part_column: Meant("model", "part")}

    def _meaning(self, slot: _Slot) -> Meant:
        if slot.shaft == "geared_motor":
            return Meant("model", "", slot.lender, places_the_part=True)
        if slot.lender not in ("parent", "sibling"):
            is_text = slot.source in (self._name, self._part_column)
            return Meant("model" if is_text else "", owner=slot.lender)
        if slot.source == self._name:
            return Meant("name", self._drive.keys["machine"])
        return Meant("other", "") if slot.source == self._part_column else Meant()

    def _kinship(self, part: Row, drives: list[list[Row]]) -> Kinship:
        family = self._family_of[part]
        rows = list(dict.fromkeys(row for drive in drives for row in drive))
        doubts = [self._doubt(_STRAY, family.stray)] if family.stray else []
        doubts += [self._doubt(_FURTHER_STAGE, row) for row in family.members if self._may_change_speed(row)]
        for row in filter(None, (family.head, *rows, part)):
            doubts += [self._doubt(_DITTO, row)] if self._repeats_another_kind(row, part) else []
            doubts += [self._doubt(_OVERFLOWS, row)] if self._overflows(row) else []
        motors = sum(map(self._number_of, self._serving(part, "motor")))
        alike = (each for each in family.having("part") if each.text(self._part_column) == part.text(self._part_column))
        machines = self._number_of(family.head) if family.head else 1
        return Kinship(
            tuple(doubts),
            (_BY_ORDER.fill(row=family.head.number),) if self._families.is_by_order and family.head else (),
            [[(row.number, row.name) for row in drive] for drive in drives],
            tuple(self._flat.cell_name(self._name, row.number) for row in rows),
            motors // machines if motors % machines == 0 else motors,
            sum(map(self._number_of, alike)) >= motors,
            part.kind.component,
        )

    def _doubt(self, question: Text, row: Row) -> Doubt:
        cell = self._flat.cell_name(self._name, row.number)
        return Doubt(question.fill(row=row.number, name=clipped(row.name)), (cell,))

    def _may_change_speed(self, row: Row) -> bool:
        if row.kind.role in COMPONENTS:
            return False
        names_a_reducer = "reducer" in headings_of(self._knowledge).words_in(row.name, ["owner"])
        is_a_stage = self._cues.has("other_drive", row.name) or self._cues.has("further_stage", row.name)
        return is_a_stage or (names_a_reducer and row.kind.role == "unknown")

    def _repeats_another_kind(self, row: Row, part: Row) -> bool:
        """`Ditto` in a motor's row may mean the row above, or the last machine's motor."""
        if row is part and row in self._above and self._above[row].kind.role == "part":
            return False
        return any(kind_of(self._knowledge, row.at(at)) == "ditto" for at in self._lent)

    def _overflows(self, row: Row) -> bool:
        headed = max((at + 1 for at, each in enumerate(self._headings) if each.text), default=len(row.cells))
        return not self._flat.grid.name and bool(filled(row.cells[headed:]))

    def _number_of(self, row: Row) -> int:
        found = re.match(r"\d{1,2}(?!\d)", row.text(self._count)) if self._count is not None else None
        return max(int(found[0]), 1) if found else 1


def _figures_in(name: str) -> tuple[str, ...]:
    """Less a single digit at either end, which only numbers the row."""
    return tuple(_NUMBER.findall(re.sub(r"^\d\s*[#号]|(?<![\w.=:/-])\d$|(?<=[^\W\da-zA-Z])\d$", "", name)))
