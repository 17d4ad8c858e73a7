"""What each column of a printed table holds: a field, its unit, and the grades that it is for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from shaftwise.errors import InputError, Origin
from shaftwise.files.heading_rows import Levels
from shaftwise.knowledge.loading.amending.naming import field_index, size_fields
from shaftwise.knowledge.loading.printed.multipliers import Multiplier, multiplier_in
from shaftwise.knowledge.loading.printed.page import Block, PrintedPage
from shaftwise.knowledge.loading.printed.powers import not_a_power_rating, power_rating, speaks_of_power
from shaftwise.knowledge.loading.printed.words import OTHER, words
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook.layout import UNREAD_MARK
from shaftwise.knowledge.model import Component, Declared
from shaftwise.spelling import one_of
from shaftwise.text import SEMICOLON, Text, clipped, figure, join, same
from shaftwise.units.unit import Unit

_LONGEST_HEADING = 120
_BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]+)[)\]】]")
_BEFORE_A_UNIT = re.compile(r"^|(?<=[\s/,:(\[])|(?<=[\u4e00-\u9fff])(?=[ -~°′])")
_LETTER = re.compile(r"[A-Za-z]\d?(?=$|/| ?[(\[])")
_FOOTNOTE = re.compile(r"(?<![\d(^·.*/-])(?<![A-Za-z])\d\)|\(\d\)")


@dataclass
class Column:
    index: int
    at: Origin
    heading: str
    role: Literal["size", "grade", "figure", "unread"] = "unread"
    fields: tuple[Declared, ...] = ()  # two, where each cell gives both ends of a range
    unit: str = ""
    grades: tuple[str, ...] = ()
    symbol: str = ""  # where nothing but this letter says what it is
    group: str = ""  # its highest heading
    remark: Text | None = None
    is_unit_assumed: bool = False  # or taken from a title
    multiplier: Multiplier | None = None
    power: str = ""  # the heading without its grades, if it speaks of a power
    times: float = 1.0  # what a printed figure is multiplied by, to be in `unit`

    @property
    def printed_unit(self) -> str:
        return f"{self.multiplier} {self.unit}".strip() if self.multiplier else self.unit


class ColumnReader:
    def __init__(self, reader: Reader, component: Component, page: PrintedPage) -> None:
        self.reader, self.page = reader, page
        self.fields = size_fields(component)
        self._titles = field_index(self.fields, same(""))
        self._meanings = {
            frozenset(meaning.split()): (key,) for key, meanings in words().meanings.items() for meaning in meanings
        }
        self._spans = {frozenset([sense]): tuple(keys) for sense, keys in words().spans.items()}
        self._takes_powers = component.name in words().powers.components

    def columns_of(self, block: Block) -> list[Column]:
        columns: list[Column] = []
        for index, written in enumerate(block.headings):
            levels = tuple(dict.fromkeys(level for level in written if level.strip("-/ ")))
            column = Column(index, block.places[index], " ".join(levels))
            cells = [entry.cells[index] for entry in block.entries if not entry.cells[index].is_empty]
            if index == block.size_column:
                column.role = "size"
            elif not levels and cells:
                self.reader.report(cells[0].at, "this cell stands under no heading", "此单元格没有对应的表头")
            elif cells and not any(level.startswith(UNREAD_MARK) for level in levels):
                levels = self._meant(levels, block.written[index], columns[-1] if columns else None)
                column.heading, column.group = " ".join(levels), levels[0]
                self._read(column, levels)
                if column.role == "figure" and not column.unit:
                    has_own_units = all(re.search(r"\d\s*[^\d\s.,~)-]+$", cell.text) for cell in cells)
                    self._find_unit(column, columns[-1] if columns else None, has_own_units)
                if column.role == "figure":
                    with self.reader.reporting(column.at, clipped(column.heading)):
                        _scale(column, block.written[index], columns[-1] if columns else None)
            if levels or cells:
                columns.append(column)
        _doubt_symbols(block, columns)
        return columns

    def rate_by_power(self, columns: list[Column]) -> None:
        """For a page that gives no torque."""
        for column in (each for each in columns if each.power and self._takes_powers):
            with self.reader.reporting(column.at, clipped(column.heading)):
                rating = power_rating(column.power)
                fields = self._fields_of_power(rating.rest)
                column.role, column.fields, column.unit = "figure", fields, fields[0].unit
                column.times = rating.torque_of_one(self.reader.units, fields[0].type.unit)
                column.remark = rating.in_words(f"{figure(column.times, 4)} {column.unit}")

    def _fields_of_power(self, rest: str) -> tuple[Declared, ...]:
        senses, unknown = words().senses_in(rest)
        keys = self._meanings.get(frozenset([*senses, words().powers.stands_for]), ())
        if unknown or not keys or f"size.{keys[0]}" not in self.fields:
            raise not_a_power_rating()
        return (self.fields[f"size.{keys[0]}"],)

    def _meant(self, levels: Levels, written: Levels, before: Column | None) -> Levels:
        """A CSV file does not say how far a merged heading reaches, so the words below it must."""
        if not written or not _quantities_in(levels[0]):
            has_lost_its_group = before and before.role == "figure" and self._only_qualifies(levels)
            has_lost_its_group = has_lost_its_group and not self._is_a_power(" ".join(levels))
            return (before.group, *levels) if before and has_lost_its_group else levels
        if levels[0] in written:
            return levels
        letter = _LETTER.match(written[0])
        if letter and not re.fullmatch(words().lettered_grade, written[0]):
            stands_apart = words().symbols.get(letter[0]) not in _quantities_in(levels[0])
        else:
            _, bare = multiplier_in(levels)
            joined = (self._fields_of(_without(bare, unit))[0] for unit in [*_possible_units(bare), ""])
            stands_apart = bool(_quantities_in(written[0]) - _quantities_in(levels[0])) and not any(joined)
        return written if stands_apart else levels

    def _only_qualifies(self, levels: Levels) -> bool:
        """As `max.` does."""
        _, levels = multiplier_in(levels)
        senses = (
            words().senses_in(_without(levels, unit))
            for unit in [*_possible_units(levels), ""]
            if self._is_a_unit(unit)
        )
        return any(said and not unknown and said <= set(words().qualifiers) for said, unknown in senses)

    def _is_a_unit(self, spelling: str) -> bool:
        try:
            self.reader.units.declared(spelling)
        except InputError:
            return False
        return True

    def _read(self, column: Column, levels: Levels) -> None:
        if words().names_grades(levels[0]) and all(words().names_grades(level.strip("()")) for level in levels):
            column.role = "grade"
            return
        heading = " ".join(_without_grades(levels)[1])
        multiplier, levels = multiplier_in(levels)  # first, since `3)` may be its exponent and no footnote
        grades, levels = _without_grades(levels)
        for unit in [*_possible_units(levels), ""]:
            fields, symbol = self._fields_of(_without(levels, unit))
            if fields and (not unit or self._unit(unit, fields[0].type.unit)):
                is_a_grade = fields[0].name.partition(".")[2] in words().grade_fields
                column.role = "grade" if is_a_grade else "figure"
                # In `Max RPM` the unit is also what names the quantity.
                fitting = (each for each in _possible_units(levels) if self._unit(each, fields[0].type.unit))
                column.unit = unit or next((each for each in fitting if _quantities_in(each)), "")
                column.fields, column.grades, column.symbol = fields, grades, symbol
                column.multiplier = multiplier
                return
        is_only_a_grade = grades and not any(levels)
        if self._is_a_power(heading):
            column.power, column.grades = heading, grades
        elif is_only_a_grade or self._may_be_a_rating(levels) or self._may_be_a_rating((heading,)):
            self._refuse(column)

    def _is_a_power(self, heading: str) -> bool:
        if not speaks_of_power(heading):
            return False
        try:
            return OTHER in words().senses_in(heading)[0] or bool(self._fields_of_power(power_rating(heading).rest))
        except InputError:
            return False

    def _fields_of(self, text: str) -> tuple[tuple[Declared, ...], str]:
        """With the symbol, if that alone names the quantity."""
        if name := self._titles.get(text):
            return (self.fields[name],), ""
        senses, unknown = words().senses_in(words().symbol.sub(" ", text))
        symbols = words().symbol.findall(text) if senses.isdisjoint(words().quantities) else []
        said = frozenset(senses | {words().symbols[each] for each in symbols} - {""})
        names = [f"size.{key}" for key in (self._meanings | self._spans).get(said, ())]
        if unknown or not all(name in self.fields for name in names):
            return (), ""
        return tuple(self.fields[name] for name in names), next(iter(symbols), "")

    def _unit(self, spelling: str, wanted: Unit) -> Unit | None:
        try:
            return self.reader.units.typed(spelling, wanted)
        except InputError:
            return None

    def _may_be_a_rating(self, levels: Levels) -> bool:
        senses, _ = words().senses_in(" ".join(levels))
        if OTHER in senses:
            return False
        rated_in = [self.reader.units.declared(each) for each in words().rating_units]
        units = [each for each in _possible_units(levels) if len(each) > 1]
        has_such_a_unit = any(self._unit(each, wanted) for each in units for wanted in rated_in)
        return has_such_a_unit or not senses.isdisjoint(words().rating_words) or self._only_qualifies(levels)

    def _refuse(self, column: Column) -> None:
        needed = self.fields.get(f"size.{words().needed}") or next(iter(self.fields.values()))
        self.reader.report(
            column.at,
            "'{heading}' may be a rating, and its words or its unit are not understood. Head it with the name of a figure "
            "and a unit, as in '{title} [{unit}]', or begin the heading with {mark} to leave it out.",
            "“{heading}”可能是额定数据，但无法识别其名称或单位。请把表头改为数据名称加单位，如“{title} [{unit}]”；"
            "若不需要此项，请在表头前加 {mark}。",
            heading=clipped(column.heading),
            title=needed.title,
            unit=needed.unit,
            mark=UNREAD_MARK,
        )

    def _find_unit(self, column: Column, before: Column | None, has_own_units: bool) -> None:
        field = column.fields[0]
        if not field.unit or has_own_units:
            return
        around = " ".join([*self.page.titles, *self.page.notes]).casefold()
        in_titles = [
            unit
            for unit, spellings in words().units_in_titles.items()
            if self._unit(unit, field.type.unit)
            and re.search(rf"(?<![a-z\d])(?<!\d )(?:{one_of(spellings)})\b", around)
        ]
        if before and before.unit and before.fields == column.fields:
            # Saved as CSV, a unit that is merged over several grades stands only under the first.
            column.unit, column.remark = before.unit, Text("the unit is that of the one before", "单位同前一项")
            if before.multiplier and not column.multiplier:
                column.multiplier, column.times = before.multiplier, before.times
        elif len(in_titles) == 1:
            column.unit, column.remark = in_titles[0], Text("the unit is from a title or note", "单位取自标题或表注")
            column.is_unit_assumed = True
        elif field.unit in words().assumed_units and not in_titles:
            column.unit, column.remark = field.unit, Text("the unit is assumed", "原表未注单位，此单位为假定")
            column.is_unit_assumed = True
        else:
            self.reader.report(
                column.at,
                "'{heading}' names no unit; add the one that is printed, as in [{unit}]",
                "“{heading}”未注明单位；请按原表补上，如 [{unit}]",
                heading=clipped(column.heading),
                unit=field.unit,
            )


def _scale(column: Column, written: Levels, before: Column | None) -> None:
    """A CSV file does not say how far a multiplier in a merged cell of its own reaches."""
    if column.times != 1:  # it has the unit of the one before
        return
    reach = Text("may or may not hold for this column", "不能确定是否也适用于此列")
    multiplier, field = column.multiplier, column.fields[0]
    if multiplier:
        multiplier.check(field, column.unit)
        if multiplier.fills_its_cell and not multiplier_in(written)[0]:
            raise multiplier.doubt(reach, column.unit)
        column.times = 10.0**multiplier.power
        remarks = [each for each in (column.remark, multiplier.remark) if each]
        column.remark = join(remarks, SEMICOLON) if remarks else None
    elif before and before.multiplier and before.multiplier.fills_its_cell and before.unit == column.unit:
        raise before.multiplier.doubt(reach, column.unit)


def _quantities_in(text: str) -> set[str]:
    return words().senses_in(text)[0] & set(words().quantities)


def _without_grades(levels: Levels) -> tuple[tuple[str, ...], Levels]:
    grades: list[str] = []
    rest = []
    for depth, level in enumerate(levels):
        if depth and re.fullmatch(words().lettered_grade, level):
            grades.append(level)
        else:
            found, left = words().grades_in(_FOOTNOTE.sub(" ", level))
            grades += found
            rest.append(left.strip(" /") if found else left.strip())
    return tuple(dict.fromkeys(grades)), tuple(rest)


def _possible_units(levels: Levels) -> Iterator[str]:
    """From the lowest heading up, and the longest first, so that `kN m` is not taken for `m`."""
    for level in reversed(levels):
        ends = [level[found.start() :] for found in _BEFORE_A_UNIT.finditer(level[:_LONGEST_HEADING])]
        pieces = {piece.strip(" *") for piece in [*ends, *_BRACKETED.findall(level)]}
        balanced = (piece for piece in pieces if piece and not re.search(r"[()\[\]【】]", piece))
        yield from sorted(balanced, key=lambda piece: (-len(piece), piece))


def _without(levels: Levels, unit: str) -> str:
    pattern = rf"(?<![A-Za-z]){re.escape(unit)}(?![A-Za-z])"
    return " ".join(re.sub(pattern, " ", level) if unit else level for level in levels)


def _doubt_symbols(block: Block, columns: list[Column]) -> None:
    """A letter alone is weak evidence: L may be the length of a hub, and d that of a bolt."""
    for column in [column for column in columns if column.symbol and column.role == "figure"]:
        others = [other for other in columns if other is not column]
        rivals = [other for other in others if other.fields and not other.symbol and _is_of_a_kind(column, other)]
        if column.fields[0].safe == "higher":  # an overall dimension is the largest of its letter
            kin = (each for each in others if re.search(rf"(?<![A-Za-z]){column.symbol[0]}\w?\b", each.heading))
            rivals += [each for each in kin if _first_figure(block, each) > _first_figure(block, column)]
        if rivals:
            text = Text("its letter may mean something else beside {others}", "表中另有 {others}，此字母的含义不明")
            column.remark = text.fill(others=join(clipped(each.heading) for each in rivals))
            column.role = "unread"
        elif not column.remark:
            column.remark = Text("known by its letter alone", "仅凭字母判断")


def _is_of_a_kind(column: Column, other: Column) -> bool:
    """The same field for the same grades, or an end of its list."""
    field, rival = column.fields[0], other.fields[0]
    is_its_end = rival.extreme_of is not None and rival.extreme_of[1] == field.name
    return is_its_end or (field is rival and column.grades == other.grades and field.safe != "lower")


def _first_figure(block: Block, column: Column) -> float:
    figures = (re.search(r"\d+(?:\.\d+)?", entry.cells[column.index].text) for entry in block.entries)
    return next((float(found[0]) for found in figures if found), 0.0)
