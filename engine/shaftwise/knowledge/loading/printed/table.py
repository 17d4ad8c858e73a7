"""A printed table as the sizes of a series, with an account of how it was read."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from itertools import pairwise

from shaftwise.errors import Origin, Problem
from shaftwise.files.grid import Grid
from shaftwise.knowledge.loading.amending.naming import choice_index, size_fields
from shaftwise.knowledge.loading.printed.columns import Column, ColumnReader
from shaftwise.knowledge.loading.printed.figures import FigureReader
from shaftwise.knowledge.loading.printed.page import Block, PrintedPage, read_page
from shaftwise.knowledge.loading.printed.sizes import Figure, PrintedSize, SizeReader
from shaftwise.knowledge.loading.printed.unclear_scales import check_assumed_units, check_notes
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook.table import report_unseen, text_of
from shaftwise.knowledge.model import Component, Declared
from shaftwise.text import Text, clipped, join
from shaftwise.units.unit import Units, convert

_LONGEST_NOTE = 300
_MOST_NAMED = 12


@dataclass
class PrintedTable:
    component: Component
    sizes: list[PrintedSize]
    units: dict[str, str]  # as printed, by field
    account: list[Text]

    @property
    def code(self) -> str:
        """The letters with which every name begins, if they are the same."""
        letters = {re.split(r"-?\d", size.stem)[0] for size in self.sizes}
        return letters.pop() if len(letters) == 1 else ""

    def summary(self, code: str) -> list[Text]:
        names = clipped(", ".join(_name_of(size, code) for size in self.sizes), _LONGEST_NOTE)
        count = Text("{n} sizes were read: {names}", "共读取 {n} 个规格：{names}")
        return [count.fill(n=len(self.sizes), names=names), *self.account]

    def as_csv(self, code: str, units: Units) -> str:
        """With the figures in the units that were printed, so that they can be checked against the page."""
        names = list(dict.fromkeys(name for size in self.sizes for name in size.figures))
        fields = [self.component.names[name] for name in names]
        printed = {field.name: self.units.get(field.name) or field.unit for field in fields}
        headings = [name.partition(".")[2] + (f" [{unit}]" if unit else "") for name, unit in printed.items()]
        rows = [["size", *headings]]
        for size in self.sizes:
            cells = (_written(size.figures.get(field.name, ""), field, printed[field.name], units) for field in fields)
            rows.append([_name_of(size, code), *cells])
        content = io.StringIO()
        csv.writer(content, lineterminator="\n").writerows(rows)
        return content.getvalue()


def _name_of(size: PrintedSize, code: str) -> str:
    lead = "" if size.stem[0].isalpha() else f"{code}-" if code[-1:].isdigit() else code
    return lead + size.stem + (f"-{size.grade}" if size.grade else "")


def _written(value: Figure, field: Declared, unit: str, units: Units) -> str:
    if isinstance(value, tuple):
        return " ".join(_written(each, field, unit, units) for each in value)
    if isinstance(value, str):
        return value
    number = convert(value, field.type.unit, units.typed(unit, field.type.unit)) if unit != field.unit else value
    return text_of(float(f"{round(number, 12):.10g}"))


def read_printed(
    reader: Reader, grid: Grid, origin: Origin, component: Component, is_rated: bool
) -> PrintedTable | None:
    """None where something is wrong, which is then reported. `is_rated` says whether each size must have a rating."""
    known = set(reader.problems)

    def has_failed() -> bool:
        return any(not problem.advisory for problem in reader.problems.keys() - known)

    report_unseen(reader, grid, origin)
    page, fields = read_page(reader, grid, origin), size_fields(component)
    column_reader = ColumnReader(reader, component, page)
    tables = [(block, column_reader.columns_of(block)) for block in page.blocks if block.entries]
    every_column = [column for _, of_block in tables for column in of_block]
    needed = fields.get(f"size.{words().needed}") if is_rated else None
    if needed and not has_failed() and not any(needed in each.fields for each in every_column if each.role == "figure"):
        column_reader.rate_by_power(every_column)
    columns = [column for column in every_column if column.role == "figure"]
    check_assumed_units(reader, columns)
    check_notes(reader, page.beside, columns)
    if not tables:
        text = Text(
            "no table of sizes was found. It needs a heading such as Size or 型号, with the sizes below or beside it.",
            "找不到规格表。表中须有“型号”或“规格”之类的表头，各规格列在其下方或右侧。",
        )
        reader.problems[Problem(origin, text)] = None
    elif needed and not has_failed() and not any(needed in column.fields for column in columns):
        text = Text("no heading gives the {title}", "没有表示{title}的表头").fill(title=needed.title.lowered())
        reader.problems[Problem(tables[0][0].places[tables[0][0].size_column], text)] = None
    if has_failed():
        return None
    numbers = [
        entry.cells[column.index].text
        for block, of_block in tables
        for column in of_block
        if column.role == "figure" and column.fields[0].type.kind == "number"
        for entry in block.entries
    ]
    size_reader = SizeReader(reader, FigureReader(reader.units, numbers, grid.usual_mark), fields)
    for block, of_block in tables:
        size_reader.add(block, of_block)
    sizes = [] if has_failed() else size_reader.sizes(needed)
    if has_failed():
        return None
    for size in sizes:
        size.figures = _grade_cells(size.grade, component) | size.figures
    account = [_in_words(block, column) for block, of_block in tables for column in of_block]
    account += _remarks(page, size_reader.remarks | _gaps(sizes, columns, fields))
    return PrintedTable(
        component, _smallest_first(_in_reading_order(sizes), needed), _printed_units(columns, fields), account
    )


def _grade_cells(grade: str, component: Component) -> dict[str, Figure]:
    cells: dict[str, Figure] = {}
    for key, chosen_by in words().grade_fields.items():
        if grade and f"size.{key}" in component.names:
            value = choice_index(component.inputs[chosen_by]).get(grade) if chosen_by else grade
            cells |= {f"size.{key}": value} if value else {}
    return cells


def _printed_units(columns: list[Column], fields: dict[str, Declared]) -> dict[str, str]:
    units = {field.name: column.unit for column in reversed(columns) for field in column.fields}
    ends = {name: units.get(field.extreme_of[1], "") for name, field in fields.items() if field.extreme_of}
    return ends | units


def _in_reading_order(sizes: list[PrintedSize]) -> list[PrintedSize]:
    """Halves side by side are read one after the other, unless the names show that the sizes run along the rows."""

    def is_in_order(listed: list[PrintedSize]) -> bool:
        stems = dict.fromkeys(size.stem for size in listed)
        numbers = [[int(number) for number in re.findall(r"\d+", stem)] for stem in stems]
        return numbers in (sorted(numbers), sorted(numbers, reverse=True))

    along_rows = sorted(sizes, key=lambda size: size.at.line)
    return along_rows if is_in_order(along_rows) and not is_in_order(sizes) else sizes


def _smallest_first(sizes: list[PrintedSize], needed: Declared | None) -> list[PrintedSize]:
    """A table that runs downwards is turned round. It is not sorted, which would hide a slipped figure."""

    def rising(groups: list[list[PrintedSize]]) -> list[list[PrintedSize]]:
        ratings = [group[0].figures.get(needed.name if needed else "") for group in groups]
        numbers = [rating for rating in ratings if isinstance(rating, float)]
        steps = list(pairwise(numbers))
        return groups[::-1] if steps and all(before > after for before, after in steps) else groups

    by_stem: dict[str, list[list[PrintedSize]]] = {}
    for size in sizes:
        by_stem.setdefault(size.stem, []).append([size])
    groups = [[size for [size] in rising(grades)] for grades in by_stem.values()]
    return [size for group in rising(groups) for size in group]


def _in_words(block: Block, column: Column) -> Text:
    place = Text("Row {n}", "第 {n} 行").fill(n=column.at.line)
    if not block.is_turned:
        place = Text("Column {n}", "{n} 列").fill(n=column.at.column)
    meanings = {
        "size": Text("size", "型号"),
        "grade": Text("grade", "硬度等级"),
        "unread": Text("not read", "未读取"),
        "figure": join(field.title.lowered() for field in column.fields),
    }
    parts = [meanings[column.role]]
    if column.role == "figure":
        parts += [Text("of {grades}", "（{grades}）").fill(grades=join(column.grades))] if column.grades else []
        parts += [Text("in {unit}", "，单位 {unit}").fill(unit=column.printed_unit)] if column.printed_unit else []
    parts += [Text("({remark})", "（{remark}）").fill(remark=column.remark)] if column.remark else []
    text = Text("{place}, '{heading}': {meaning}", "{place}“{heading}”：{meaning}")
    return text.fill(place=place, heading=clipped(column.heading), meaning=join(parts, Text(" ", "")))


def _gaps(sizes: list[PrintedSize], columns: list[Column], fields: dict[str, Declared]) -> dict[Text, list[str]]:
    names = [f"size.{key}" for key in words().wanted] + [field.name for each in columns for field in each.fields]
    gaps: dict[Text, list[str]] = {}
    for field in (fields[name] for name in dict.fromkeys(names) if name in fields and fields[name].safe):
        forms = {field.name, field.extreme_of[1]} if field.extreme_of else {field.name}
        if lacking := [size.stem for size in sizes if forms.isdisjoint(size.figures)]:
            text = Text("No {title} is given", "未给出{title}").fill(title=field.title.lowered())
            gaps[text] = list(dict.fromkeys(lacking))
    return gaps


def _remarks(page: PrintedPage, remarks: dict[Text, list[str]]) -> list[Text]:
    about = Text("{remark}: {sizes}", "{remark}：{sizes}")
    said = [
        about.fill(remark=remark, sizes=join([*sizes[:_MOST_NAMED], *["…"] * (len(sizes) > _MOST_NAMED)]))
        for remark, sizes in remarks.items()
    ]
    note = Text("Printed with the table, and not applied: {note}", "原表的标题或表注（未用于校核）：{note}")
    return said + [note.fill(note=clipped(each, _LONGEST_NOTE)) for each in dict.fromkeys([*page.titles, *page.notes])]
