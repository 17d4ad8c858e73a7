"""The doubts of a part in a bill of materials: which of two motors drives it, and whether it carries both."""

from __future__ import annotations

from contextlib import suppress

from shaftwise.errors import InputError
from shaftwise.intake.doubts import Doubt, Option
from shaftwise.intake.entries import Entry
from shaftwise.intake.lists.columns import columns_of
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.items import Items
from shaftwise.intake.lists.machines import Machines
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.tables import Kinship, Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped, join
from shaftwise.units.quantities import read_quantity

_WHICH_DRIVE = Text(
    "its machine has motors or reducers that differ ({rows}); which drive it? List each drive as a machine of its own",
    "该设备有不同的电动机或减速器（{rows}），它由哪一台驱动？请将每套驱动装置分别列为一台设备",
)
_HOW_MANY = Text(
    "its machine has {n} motors; does it carry one or all? List each drive as a machine of its own",
    "该设备有 {n} 台电动机，它承受一台还是全部的功率？请将每套驱动装置分别列为一台设备",
)
_ONE, _ALL = Text("one motor", "一台电动机"), Text("all the motors", "全部电动机")
_ROW = Text("row {row}, '{name}'", "第 {row} 行“{name}”")


def doubt_shared_drives(knowledge: Knowledge, table: Table, mapping: ListMapping, entries: list[Entry]) -> None:
    if table.nesting is None:
        return
    rivals = [_by_part(knowledge, table, rival, mapping) for rival in table.nesting.rivals]
    for entry in entries:
        kin = table.nesting.kin.get(entry.row)
        if kin is None or entry.error or entry.names_no_part:
            continue
        others = [each.get((entry.row, entry.typed.get("part"))) for each in rivals[: len(kin.drives) - 1]]
        for each in filter(None, (entry, *others)):
            each.doubts += _of_several_motors(knowledge, each, kin)
        if others:
            entry.doubts = _of_rivals(entry, others, kin)
        entry.doubts += kin.doubts
        entry.assumed_if_it_passes += kin.assumed


def _by_part(knowledge: Knowledge, table: Table, rival: Table, mapping: ListMapping) -> dict[object, Entry]:
    rival.said_elsewhere = table.said_elsewhere
    items = Items(knowledge, rival, columns_of(knowledge, rival, mapping), mapping, Machines(knowledge, mapping))
    return {(entry.row, entry.typed.get("part")): entry for entry in items.entries() if not entry.error}


def _of_rivals(entry: Entry, others: list[Entry | None], kin: Kinship) -> tuple[Doubt, ...]:
    differing = [row for drive in kin.drives for row in drive if not all(row in each for each in kin.drives)]
    question = _WHICH_DRIVE.fill(rows=_named(list(dict.fromkeys(differing))))
    options = []
    for drive, other in zip(kin.drives, (entry, *others), strict=True):
        if other is None:
            return (*entry.doubts, Doubt(question, kin.cells))
        keys = [key for key in entry.typed | other.typed if entry.typed.get(key) != other.typed.get(key)]
        label = _named([row for row in drive if row in differing])
        options.append(Option(label, {key: other.typed.get(key) for key in keys}, other.doubts))
    return (Doubt(question, kin.cells, tuple(options)),)


def _named(rows: list[tuple[int, str]]) -> Text:
    return join((_ROW.fill(row=row, name=clipped(name, 30)) for row, name in rows), Text("; ", "、"))


def _of_several_motors(knowledge: Knowledge, entry: Entry, kin: Kinship) -> tuple[Doubt, ...]:
    """With fewer of the part than there are motors, it may stand where their power has come together."""
    drive = knowledge.columns.drive
    carries_all = kin.component in drive.carry_all_drives
    if kin.motors < 2 or (kin.has_one_for_each_motor and not carries_all):
        return ()
    key, question = drive.keys["power"], _HOW_MANY.fill(n=kin.motors)
    if key in entry.typed and not any(key in doubt.keys for doubt in entry.doubts):
        with suppress(InputError):
            power = read_quantity(entry.typed[key], headings_of(knowledge).own.inputs[key].type.unit, knowledge.units)
            return (Doubt(question, kin.cells, (Option(_ONE, {}), Option(_ALL, {key: power * kin.motors}))),)
    return (Doubt(question, kin.cells),)
