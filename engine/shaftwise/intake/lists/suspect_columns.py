"""Marks the unused columns whose figures may yet be a ratio, a speed, a torque, a temperature or a shaft."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise

from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.cells import Figures, Value
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.compound import cells_in
from shaftwise.intake.lists.content import Cell, text_of, unit_after_number
from shaftwise.intake.lists.cues import pattern_of, tidy
from shaftwise.intake.lists.headings import ADDED_BY_US, Heading, headings_of
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.columns import Harmless, Suspect
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DIAMETER_SIGNS, fold, plain
from shaftwise.text import join

# `31.5:1` or `1:31.5` among any words. A time, such as 1:30 pm or 10:15, and a date are none.
TO_ONE = re.compile(
    r"(?<![\w.,:/])(?:(\d+(?:[.,]\d+)?) ?: ?1(?![\d:]|[.,]\d)|1 ?: ?(\d+(?:[.,]\d+)?)(?![\d:]| ?[ap]m))",
    re.ASCII | re.IGNORECASE,
)
_BARE = re.compile(r"-?\d+(?:[.,]\d+)?")
_BEFORE_A_FIGURE = rf"[^\W\d]{{1,3}} ?[=≈] ?|[^\W\d]{{2,6}}\.? |[^\W\da-zA-Zа-яА-Я]{{1,2}}|i|[~≈<≤{DIAMETER_SIGNS}]"
_FIGURE = re.compile(rf"(?:{_BEFORE_A_FIGURE})?[-+]?\d[\d.,:/×x*~ -]*\D{{0,8}}")
_STORES_CODE = re.compile(r"\d+-(?:0\d+|\d{4,})|\d{3,}-\d\d?")  # 44-1021, and no range
_DATE = re.compile(r"\d+([./-])\d+\1\d+.*|(?:19|20)\d\d[./-]\d\d?|\d\d?[./-](?:19|20)\d\d")
_ROWS_COMPARED = 200
_FEWEST_IN_A_RUN = 3
_FEWEST_STEPS = 4


def suspect_columns(knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
    """A column that a mapping names is what the user says it is."""
    settling = [each for each in columns if _settles_its_quantity(knowledge, each)]
    given = {each.heading.quantity for each in settling}
    given |= {each.quantity for each in knowledge.columns.suspects if each.key in (column.key for column in settling)}
    if "ratio" in given or any(
        each.key and each.heading.quantity == "speed" and each.side == "low" for each in columns
    ):
        given |= {"ratio", "speed"}
    for column in columns:
        is_free = not (column.key or column.is_ignored or column.why == reasons.SPLIT)
        if is_free and column.name and not column.heading.text.startswith(ADDED_BY_US):
            _suspect(knowledge, table, column, columns, given)


def _settles_its_quantity(knowledge: Knowledge, column: Column) -> bool:
    """A list that has a column for the ambient is unlikely to have another."""
    if column.is_mentioned or column.use != "take" or not column.content.sample:
        return False
    if column.heading.quantity == "shaft":
        return column.key in ("shaft", "driven_shaft")
    keys = knowledge.columns.drive.keys
    return column.key not in (keys["speed"], keys["torque"]) and any(
        each.key == column.key for each in knowledge.columns.suspects
    )


def _suspect(knowledge: Knowledge, table: Table, column: Column, columns: list[Column], given: set[str]) -> None:
    heading, every = column.heading, knowledge.columns.suspects
    if heading.quantity:
        possible = [each for each in every if each.headed and _is_headed_as(knowledge, heading, each)]
    elif column.content.sample and (kind := _harmless(knowledge, table, column, columns)):
        column.why = reasons.LOOK_LIKE.fill(what=kind.title)
        possible = [each for each in every if each.quantity in kind.may_yet_be - given]
    elif (
        _is_headed_as_codes(knowledge, heading)
        or _are_serial_numbers(table, column)
        or heading.owners & {"fluid", "motor"}
    ):
        return
    else:
        possible = [each for each in every if each.quantity not in given]
    readers = ((each, SuspectFigures(knowledge, column, each)) for each in possible)
    column.suspects = tuple(each for each, reader in readers if column.content.share(reader.read))
    if column.suspects:
        titles = (knowledge.columns.quantities[each.quantity].title for each in column.suspects)
        column.why = reasons.MAY_BE.fill(quantities=join(titles))


def _is_headed_as(knowledge: Knowledge, heading: Heading, suspect: Suspect) -> bool:
    """`Belt ratio`, `impeller speed`, or `area temperature`, in which another word prevailed."""
    headings = headings_of(knowledge)
    if suspect.quantity not in (heading.quantity, *headings.words_in(heading.text, ["quantity"])):
        return False
    if heading.unit and suspect.quantity not in headings.measures.of(heading.unit):
        return False
    if heading.roles & {"allowable", "limit", "starting", "peak"} or heading.owners & {"fluid", "motor"}:
        return False
    is_anothers_warmth = heading.quantity == "temperature" or heading.owners - {"ambient"}
    return not (suspect.quantity == "temperature" and is_anothers_warmth)


def _number(cell: Cell) -> float | None:
    text = plain(text_of(cell))
    return float(text.replace(",", ".")) if _BARE.fullmatch(text) else None


def _is_headed_as_codes(knowledge: Knowledge, heading: Heading) -> bool:
    text = tidy(heading.text)
    endings = pattern_of(knowledge.columns.identifier_endings).finditer(text)
    return "#" in text or any(each.end() == len(text) for each in endings)


def _are_serial_numbers(table: Table, column: Column) -> bool:
    texts = column.content.sample
    if not all(map(str.isdecimal, texts)):
        are_pairs = len(texts) >= _FEWEST_IN_A_RUN and all(re.fullmatch(r"\d+-\d+", text) for text in texts)
        return are_pairs and (any(map(_STORES_CODE.fullmatch, texts)) or _are_numbered_units(texts))
    numbers = [each for each in map(_number, table.cells_of(column.index)[:_ROWS_COMPARED]) if each is not None]
    steps = [later - earlier for earlier, later in pairwise(numbers) if later != earlier]
    runs_on = steps.count(1) * 2 > len(steps) and (len(numbers) >= _FEWEST_IN_A_RUN or column.index == 0)
    # Ratios and shafts may rise down a list too, but not evenly from the first step, nor before the names.
    rises = len(steps) >= _FEWEST_STEPS and min(steps) > 0
    counts_up = rises and (column.index == 0 or (set(steps) == {numbers[0]} and numbers[0] % 10 == 0))
    return runs_on or counts_up or any(len(text) > 1 and text[0] == "0" for text in texts)


def _are_numbered_units(texts: list[str]) -> bool:
    """1-1, 1-2 and 2-1, which are no ranges."""
    pairs = [tuple(map(int, text.split("-"))) for text in texts]
    return any(second == 1 for _, second in pairs)


def _harmless(knowledge: Knowledge, table: Table, column: Column, columns: list[Column]) -> Harmless | None:
    if not all(map(_BARE.fullmatch, column.content.sample)):
        return None
    numbers = {each for each in map(_number, set(table.cells_of(column.index))) if each is not None}
    per_power = _per_power(knowledge, table, column, columns)
    kinds = (each for each in knowledge.columns.harmless if not each.headed or fold(column.name) in each.headed)
    return next((each for each in kinds if _are_all(each, numbers, per_power)), None)


def _per_power(knowledge: Knowledge, table: Table, column: Column, columns: list[Column]) -> dict[float, float]:
    """By each power of the list, this column's figure for one kW of it."""
    power = next((each for each in columns if each.key == knowledge.columns.drive.keys["power"]), None)
    if power is None:
        return {}
    reader, found = Figures(knowledge, power, "unknown"), {}
    for own, stated in list(zip(cells_in(table, column.index), cells_in(table, power.index), strict=True))[
        :_ROWS_COMPARED
    ]:
        number, figures = _number(own), reader.read(stated, text_of(stated), "").figures
        if number is not None and figures and figures[0].ends and figures[0].ends[0] > 0:
            found[figures[0].ends[0]] = number / figures[0].ends[0]
    return found


def _are_all(kind: Harmless, numbers: set[float], per_power: dict[float, float]) -> bool:
    if len(numbers) < kind.fewest:
        return False
    conditions = (
        not kind.whole or all(number.is_integer() for number in numbers),
        not kind.within or kind.within[0] <= min(numbers) <= max(numbers) <= kind.within[1],
        not kind.among or numbers <= kind.among,
        kind.includes is None or kind.includes in numbers,
        kind.spread is None or max(numbers) <= min(numbers) * (1 + kind.spread),
        not kind.per_power
        or (
            len(per_power) >= kind.fewest
            and all(kind.per_power[0] <= each <= kind.per_power[1] for each in per_power.values())
        ),
    )
    return all(conditions)


class SuspectFigures:
    """Reads the cells of an unused column as if it were headed with one quantity."""

    def __init__(self, knowledge: Knowledge, source: Column, suspect: Suspect) -> None:
        headings, unit = headings_of(knowledge), source.heading.unit
        self.suspect = suspect
        self.column = Column(source.index, source.name, Heading(source.name, suspect.quantity), source.content)
        self.column.give(suspect.key, "take", source.why)
        self.column.side = suspect.side
        self.column.units = (unit,) if unit and headings.own.takes(suspect.key, unit) else ()
        self._is_in_another_unit = bool(unit) and not self.column.units
        self._figures = Figures(knowledge, self.column, "unknown")
        self._measures = headings.measures

    def read(self, written: str) -> Value | None:
        """None for a cell that cannot be this quantity."""
        text = plain(written)
        if (
            self._is_in_another_unit
            or not _FIGURE.fullmatch(text)
            or _DATE.fullmatch(text)
            or _STORES_CODE.fullmatch(text)
        ):
            return None
        if text[0] in DIAMETER_SIGNS and self.suspect.quantity != "shaft":
            return None
        is_to_one = bool(TO_ONE.search(text)) or text.startswith("1/")
        if self.suspect.quantity != "ratio" and is_to_one and not self._measures.of(unit_after_number(text)):
            return None
        value, (low, high) = self._figures.read(text, text, ""), self.suspect.within
        figures = tuple(each for each in value.figures if all(low <= end <= high for end in each.ends))
        return replace(value, figures=figures, is_open=None) if figures and value.key == self.suspect.key else None
