"""Gathers the lines of printed tables into sizes, one for each grade in which a size is made."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.errors import Origin, refusal
from shaftwise.knowledge.loading.printed.columns import Column
from shaftwise.knowledge.loading.printed.figures import FigureReader, Listed
from shaftwise.knowledge.loading.printed.page import Block, Cell, Entry
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.model import Declared
from shaftwise.spelling import one_of
from shaftwise.text import Text, clipped, join

Figure = float | tuple[float, ...] | str


class _Found(NamedTuple):
    """One figure of one size."""

    field: Declared
    value: float | Listed | str
    cell: Cell
    column: Column
    grade: str  # empty where it holds for all
    by_its_row: bool  # its grade is that of its row, and not of its heading


@dataclass
class PrintedSize:
    stem: str  # its name without its grade
    grade: str
    at: Origin
    figures: dict[str, Figure] = field(default_factory=dict)  # by field, as rules read them


class SizeReader:
    def __init__(self, reader: Reader, figures: FigureReader, fields: dict[str, Declared]) -> None:
        self.reader, self.figures, self.fields = reader, figures, fields
        self.remarks: dict[Text, list[str]] = {}  # each with the sizes or cells that it concerns
        self._found: dict[str, list[_Found]] = {}
        self._places: dict[str, Origin] = {}

    def add(self, block: Block, columns: list[Column]) -> None:
        stem = grade = ""
        graded_by = [column.index for column in columns if column.role == "grade"][:1]
        for entry in block.entries:
            name = entry.cells[block.size_column]
            with self.reader.reporting(name.at):
                named_grade = next((_grade_in(entry.cells[index]) for index in graded_by), "") or entry.grade
                if not name.is_empty:
                    above, stem = stem, ""  # so that the rows of a name that cannot be read join no other size
                    stem = _stem_of(name, named_grade)
                    grade = grade if stem == above else ""
                    self._places.setdefault(stem, name.at)
                grade = named_grade or grade
                if stem:
                    self._found.setdefault(stem, []).extend(self._figures_in(entry, columns, grade))

    def _figures_in(self, entry: Entry, columns: list[Column], grade: str) -> Iterator[_Found]:
        for column in columns:
            cell = entry.cells[column.index]
            if column.role != "figure" or cell.is_empty:
                continue
            with self.reader.reporting(cell.at, clipped(column.heading)):
                if cell.doubt:
                    raise refusal("{why}", "{why}", why=cell.doubt)
                for own_grade, text in _by_grade(cell, column):
                    for declared, value in self._values(text, column):
                        yield _Found(declared, value, cell, column, own_grade or grade, not own_grade)

    def _values(self, text: str, column: Column) -> Iterator[tuple[Declared, float | Listed | str]]:
        declared, figures = column.fields[0], self.figures.scaled(column.times)
        if len(column.fields) > 1:
            yield from zip(column.fields, figures.ends(text, declared, column.unit), strict=True)
        elif declared.type.kind == "list":
            yield declared, figures.listed(text, declared, column.unit)
        elif declared.type.kind == "number":
            yield declared, figures.number(text, declared, column.unit)
        elif text.startswith(("=", "+", "-", "@")):  # a spreadsheet would run it from the series' CSV
            raise refusal(
                "'{typed}' must begin with a letter or a digit", "“{typed}”应以字母或数字开头", typed=clipped(text)
            )
        else:
            yield declared, text

    def sizes(self, needed: Declared | None) -> list[PrintedSize]:
        sizes = []
        all_grades = {each.grade for found in self._found.values() for each in found if each.field is needed}
        for stem, found in self._found.items():
            rated = [each for each in found if each.field is needed or not needed]
            grades = list(dict.fromkeys(each.grade for each in rated if each.grade))
            if not rated:
                text = Text("{size} has no {title}", "{size} 没有{title}")
                title = needed.title.lowered() if needed else Text("figures", "任何数据")
                self.reader.report(self._places[stem], *text, size=clipped(stem), title=title)
                continue
            for grade in sorted(all_grades - {"", *grades}) if grades else ():
                self._remark(Text("Not rated, and so left out", "没有额定值，未予收录"), f"{stem} {grade}")
            # One rating may stand beside other figures that differ by grade.
            grades = grades or list(dict.fromkeys(each.grade for each in found if each.grade))
            for grade in grades or [""]:
                at = next((each.cell.at for each in rated if each.grade == grade), self._places[stem])
                sizes.append(self._size(PrintedSize(stem, grade, at), found))
        return sizes

    def _size(self, size: PrintedSize, found: list[_Found]) -> PrintedSize:
        for name in dict.fromkeys(each.field.name for each in found):
            of_field = [each for each in found if each.field.name == name]
            own = [each for each in of_field if each.grade in ("", size.grade)]
            is_shared = name.partition(".")[2] in words().shared_by_grades and all(each.by_its_row for each in of_field)
            if not own and is_shared and {each.grade for each in of_field} == {found[0].grade}:
                own = of_field
            if own and isinstance(own[0].value, Listed):
                self._settle_list(size, own)
            elif own:
                size.figures[name] = self._settled(size, own)
        return size

    def _settled(self, size: PrintedSize, found: list[_Found]) -> Figure:
        first, numbers = found[0], [each.value for each in found if isinstance(each.value, float)]
        other = next((each for each in found if not _agree(each, first)), None)
        if other and numbers and first.field.name.partition(".")[2] in words().may_vary:
            text = Text("The largest {title} of several is taken", "{title}有多个数值，取最大者")
            self._remark(text.fill(title=first.field.title.lowered()), size.stem)
            return max(numbers)
        if other:
            self._report_rivals(size, first, other)
        if first.column.power and len(set(numbers)) > 1:
            self._remark(
                Text("Of the torques that its powers give, the least is taken", "各功率换算的转矩中取最小者"), size.stem
            )
            return min(numbers)
        return first.value if isinstance(first.value, float) else str(first.value)

    def _settle_list(self, size: PrintedSize, found: list[_Found]) -> None:
        """The rows of one column add up. Two columns, as for two kinds of hub, must say the same."""
        by_column: dict[Origin, set[float]] = {}
        lists = [(each, each.value) for each in found if isinstance(each.value, Listed)]
        for each, listed in lists:
            by_column.setdefault(each.column.at, set()).update(listed.figures)
            for item in listed.left_out:
                self._remark(Text("Marked figures are left out", "带标记的数值未予收录"), f"{size.stem} {item}")
        figures = by_column[found[0].column.at]
        if other := next((each for each in found if by_column[each.column.at] != figures), None):
            self._report_rivals(size, found[0], other)
        name = found[0].field.name
        if figures and not any(listed.is_a_range for _, listed in lists):
            size.figures[name] = tuple(sorted(figures))
            return
        if len({listed.figures for _, listed in lists}) > 1:
            self._remark(Text("Its ranges are joined into one", "多个范围已合并为一个"), size.stem)
        for end in self.fields.values() if figures else ():
            if end.extreme_of and end.extreme_of[1] == name:
                size.figures.setdefault(end.name, min(figures) if end.extreme_of[0] == "least" else max(figures))

    def _report_rivals(self, size: PrintedSize, first: _Found, other: _Found) -> None:
        self.reader.report(
            other.cell.at,
            "{size} has another {title} in {cell}: '{first}', and here '{other}'. Keep the one that holds.",
            "{size} 的{title}在 {cell} 中为“{first}”，此处却为“{other}”。请只保留适用的一个。",
            size=clipped(size.stem),
            title=first.field.title.lowered(),
            cell=f"{first.cell.at.column}{first.cell.at.line}",
            first=clipped(first.cell.text),
            other=clipped(other.cell.text),
        )

    def _remark(self, text: Text, about: str) -> None:
        if about not in self.remarks.setdefault(text, []):
            self.remarks[text].append(about)


def _agree(one: _Found, other: _Found) -> bool:
    is_converted = (one.column.unit, one.column.times) != (other.column.unit, other.column.times)
    if isinstance(one.value, float) and isinstance(other.value, float) and is_converted:
        within = words().powers.agree_within if one.column.power else words().agree_within
        return math.isclose(one.value, other.value, rel_tol=within)
    return one.value == other.value


def _by_grade(cell: Cell, column: Column) -> list[tuple[str, str]]:
    """Under `92A/98A`, a cell `10/17` has a figure for each, and `14000` one for both."""
    if len(column.grades) < 2:
        return [(next(iter(column.grades), ""), cell.text)]
    texts = [text.strip() for text in cell.text.split("/")]
    texts *= len(column.grades) if len(texts) == 1 else 1
    if len(texts) != len(column.grades):
        raise refusal(
            "'{typed}' does not give one figure for each of {grades}",
            "“{typed}”与 {grades} 不能一一对应",
            typed=clipped(cell.text),
            grades=join(column.grades),
        )
    return [(grade, text) for grade, text in zip(column.grades, texts, strict=True) if text.strip("-")]


def _grade_in(cell: Cell) -> str:
    grades, _ = words().grades_in(cell.text)
    grade = "" if cell.is_empty else grades[0] if len(grades) == 1 else cell.text.replace(" ", "")
    if not re.fullmatch(r"[A-Za-z\d]{0,12}", grade):
        raise refusal(
            "write the grade '{typed}' in letters and digits, as in 92A",
            "请用字母和数字表示硬度“{typed}”，如 92A",
            typed=clipped(cell.text),
        )
    return grade


def _stem_of(name: Cell, grade: str) -> str:
    if name.doubt:
        raise refusal("{why}", "{why}", why=name.doubt)
    stem = re.sub(r"(?<=\d) (?=\d)", "-", re.sub(rf"(?:{one_of(words().after_a_size)})$", "", name.text))
    stem = stem.replace(" ", "")
    if grade:
        stem = re.sub(rf"(?<=.)-{re.escape(grade)}$", "", stem)
    if stem.casefold() in words().totals:
        raise refusal("'{typed}' is not a size; delete its row", "“{typed}”不是型号；请删除该行", typed=name.text)
    if not re.fullmatch(r"[A-Za-z\d][A-Za-z\d./-]{0,39}", stem):
        raise refusal(
            "'{typed}' is not the name of a size, which is made of letters, digits and hyphens",
            "“{typed}”不是型号；型号只能含字母、数字和连字符",
            typed=clipped(name.text),
        )
    return stem
