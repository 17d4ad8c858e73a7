"""One sheet as rows of text. Whatever a person might read otherwise than Shaftwise does is reported with its cell."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from shaftwise.errors import Origin, Problem
from shaftwise.files.grid import ASIDE_TITLES, Formatted, Grid, SetAside, Untrusted, column_letters
from shaftwise.files.office.values import ONLY_VALUES_SEEN
from shaftwise.knowledge.loading.approval_code import content_of_row
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.layout import Heading, SheetLayout, called, spellings
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, join, printable, suggestion
from shaftwise.units.headings import split_heading

_WORDS_ONLY = ("note", "reason", "source", "working", "example", "value")  # where a date is as good as any text
_POINT_OF_EITHER_KIND = re.compile(r"[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_SEAL = re.compile(r"(.*?)\s*#([0-9a-f]{4})")


def seal(cells: Iterable[object]) -> str:
    """Four characters that tell whether a worked row has been changed, in whatever program it was saved."""
    texts = sorted(filter(None, map(text_of, cells)))
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:4]


def text_of(cell: object) -> str:
    """A number is written so that no reader can take its point for a mark of thousands."""
    if isinstance(cell, Formatted):
        return cell.shown
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int | float):
        digits = f"{cell:.15g}"
        return f"{digits}0" if re.search(r"\.\d{3}$", digits) else digits
    return "\n".join(printable(line).strip() for line in str(cell).strip().splitlines())


@dataclass
class SheetRow:
    number: int
    cells: dict[str, str]  # the filled ones, by their column's key
    figures: dict[str, str]  # those of the other columns, by their heading
    content: list[tuple[str, str]] = field(default_factory=list)  # as it was typed, for the approval code


@dataclass
class Table:
    reader: Reader
    layout: SheetLayout
    origin: Origin  # of its row of headings
    columns: dict[str, int] = field(default_factory=dict)  # by key, or for a figure by heading
    units: dict[str, str] = field(default_factory=dict)  # that the headings name, by key
    figure_headings: list[str] = field(default_factory=list)
    rows: list[SheetRow] = field(default_factory=list)
    rows_off: list[Origin] = field(default_factory=list)  # that are filled in, and switched off

    @property
    def letters(self) -> dict[str, str]:
        return {key: column_letters(index) for key, index in self.columns.items()}

    def at(self, row: int, key: str) -> Origin:
        return self.origin.at(row).in_column(self.letters.get(key, ""))

    def report(self, row: int, key: str, text: Text, advisory: bool = False) -> None:
        self.reader.problems[Problem(self.at(row, key), text, advisory)] = None

    def has(self, row: SheetRow, *keys: str) -> bool:
        """Whether these cells are filled. Each that is not is reported."""
        lacking = [key for key in keys if key not in row.cells]
        for key in lacking:
            text = Text("'{title}' must be filled in", "必须填写“{title}”")
            self.report(row.number, key, text.fill(title=self.layout.column(key).title))
        return not lacking

    def word(self, row: SheetRow, key: str, options: tuple[Heading, ...]) -> str | None:
        """The key of the option that a cell names."""
        if option := called(row.cells[key], options):
            return option.key
        text = Text("'{typed}' is not one of: {options}.{hint}", "“{typed}”不在可选范围内：{options}。{hint}")
        hint = suggestion(row.cells[key], spellings(options))
        self.report(
            row.number, key, text.fill(typed=clipped(row.cells[key]), options=join(o.title for o in options), hint=hint)
        )
        return None


def read_table(reader: Reader, grid: Grid, sheet: SheetLayout, origin: Origin) -> Table:
    start = next((index for index, (_, cells) in enumerate(grid.rows) if _holds_headings(cells, sheet)), None)
    table = Table(reader, sheet, origin.at(1 if start is None else grid.rows[start][0]))
    report_unseen(reader, grid, table.origin)
    if start is None:
        if grid.rows:
            text = Text("no row of headings has the columns: {titles}", "找不到含以下各列的表头：{titles}")
            table.report(grid.rows[0][0], "", text.fill(titles=join(sheet.column(key).title for key in sheet.needed)))
        return table
    for number, cells in grid.rows[:start]:
        if len(set(map(text_of, cells)) - {""}) > 1:
            table.report(
                number,
                "",
                Text("this row stands above the headings; move it below them", "此行位于表头之上；请移到表头之下"),
            )
    table.rows = list(_rows(table, grid.rows[start][1], grid.rows[start + 1 :]))
    return table


def _holds_headings(cells: list[object], sheet: SheetLayout) -> bool:
    """One misspelt heading is better reported as such, so two others will do."""
    found = {column.key for cell in cells if (column := called(text_of(cell), sheet.columns))}
    return found >= set(sheet.needed) or len(found) > 2


def report_unseen(reader: Reader, grid: Grid, headings: Origin) -> None:
    for note in grid.notes:
        reader.problems[Problem(headings.at(1), note, advisory=note != ONLY_VALUES_SEEN)] = None
    for aside in grid.set_aside:
        _report_set_aside(reader, aside, headings)


def _report_set_aside(reader: Reader, aside: SetAside, headings: Origin) -> None:
    """A struck-out row is plainly not meant. A hidden one may be, as when a filter is left on."""
    origin = headings.at(aside.row or headings.line)
    origin = origin.in_column("" if aside.column is None else column_letters(aside.column))
    is_struck = aside.kind in ("struck_row", "struck_text")
    if is_struck:
        text = Text("{what}, not read: {content}", "{what}，未读取：{content}")
    else:
        text = Text(
            "{what}: {content}. Show it again or delete it, so that what is approved is what applies.",
            "{what}：{content}。请取消隐藏或删除，使看到的内容与生效的内容一致。",
        )
    said = text.fill(what=ASIDE_TITLES[aside.kind], content=clipped(aside.content))
    reader.problems[Problem(origin, said, advisory=is_struck)] = None


def _read_headings(table: Table, cells: list[object]) -> dict[int, str | None]:
    """By column: its key or heading, or None for one that is not to be read."""
    sheet, keys = table.layout, dict[int, str | None]()
    for index, heading in enumerate(" ".join(text_of(cell).split()) for cell in cells):
        if not heading:
            continue
        column, keys[index] = _column_called(heading, table), None
        key, origin = column.key if column else heading, table.origin.in_column(column_letters(index))
        if plain(heading).startswith(layout.UNREAD_MARK):
            continue
        if key in table.columns:
            table.reader.report(origin, "the column '{name}' stands twice", "“{name}”列重复", name=clipped(heading))
        elif column or sheet.takes_figures:
            keys[index], table.columns[key] = key, index
            table.figure_headings += [] if column else [heading]
        else:
            table.reader.problems[Problem(origin, unknown_column(heading, spellings(sheet.columns)))] = None
    for key in (key for key in sheet.needed if key not in table.columns):
        text = Text("the column '{title}' is missing", "缺少“{title}”列")
        table.report(table.origin.line, "", text.fill(title=sheet.column(key).title))
    return keys if table.columns.keys() >= set(sheet.needed) else {}


def _column_called(heading: str, table: Table) -> Heading | None:
    for title, unit in split_heading(heading):
        column = called(title, table.layout.columns)
        if column and (not unit or (column.takes_unit and plain(heading).endswith((")", "]")))):
            table.units[column.key] = unit
            return column
    return None


def unknown_column(heading: str, known: Iterable[str]) -> Text:
    text = Text(
        "'{heading}' is not a column of this sheet.{hint} To keep a column of your own, begin its heading with {mark}.",
        "此表没有“{heading}”这一列。{hint}若要保留自用的列，请在其表头前加 {mark}。",
    )
    return text.fill(heading=clipped(heading), hint=suggestion(heading, known), mark=layout.UNREAD_MARK)


def _rows(table: Table, headings: list[object], body: list[tuple[int, list[object]]]) -> Iterator[SheetRow]:
    keys = _read_headings(table, headings)
    for number, cells in body if keys else ():
        filled = {index: cell for index, cell in enumerate(cells) if text_of(cell)}
        read = {key: filled[index] for index, key in keys.items() if key and index in filled}
        read.pop(layout.NOTE.key, None)
        if not _is_in_use(table, number, read):
            continue
        for index in filled.keys() - keys.keys():
            origin = table.origin.at(number).in_column(column_letters(index))
            table.reader.report(origin, "this cell stands under no heading", "此单元格没有对应的表头")
        if _can_be_trusted(table, number, read) and read:
            texts = {key: text_of(cell) for key, cell in read.items()}
            bare = [key for key, text in texts.items() if table.units.get(key) and text[-1].isdigit()]
            texts |= {key: f"{texts[key]} {table.units[key]}" for key in bare}
            figures = {heading: texts.pop(heading) for heading in table.figure_headings if heading in texts}
            content = content_of_row((headings[table.columns[key]], cell) for key, cell in read.items())
            yield SheetRow(number, texts, figures, content)


def _is_in_use(table: Table, number: int, read: dict[str, object]) -> bool:
    """Takes the status out. A worked row never applies, and one that was changed must not be left so by oversight."""
    status = text_of(read.pop(layout.STATUS.key, ""))
    sealed = _SEAL.fullmatch(plain(status))
    if layout.WORKED.is_called(sealed[1] if sealed else status):
        if read and (not sealed or sealed[2] != seal(read.values())):
            text = Text(
                "this row was changed, but it is still marked as an example, which never applies. "
                "Set it to '{on}' to apply it, or to '{off}'.",
                "此行已被修改，但仍标为示例，而示例不会生效。要使其生效请改为“{on}”，否则改为“{off}”。",
            )
            table.report(number, layout.STATUS.key, text.fill(on=layout.IN_USE.title, off=layout.OFF.title))
        return False
    row = SheetRow(number, {layout.STATUS.key: status}, {})
    chosen = table.word(row, layout.STATUS.key, (layout.IN_USE, layout.OFF)) if status else layout.IN_USE.key
    if chosen == layout.OFF.key and read:
        table.rows_off.append(table.at(number, layout.STATUS.key))
    return chosen == layout.IN_USE.key


def _can_be_trusted(table: Table, number: int, read: dict[str, object]) -> bool:
    doubts = {key: doubt for key, cell in read.items() if (doubt := _doubt_of(cell, key in _WORDS_ONLY))}
    for key, doubt in doubts.items():
        table.report(number, key, doubt)
    return not doubts


def _doubt_of(cell: object, is_words: bool) -> Text | None:
    if isinstance(cell, Untrusted):
        return None if cell.usable_as_text and is_words else cell.reason
    if isinstance(cell, str) and not is_words and (found := _POINT_OF_EITHER_KIND.match(plain(cell))):
        text = Text(
            "'{typed}' is text, and may be {whole} or {decimal}; write one of those",
            "“{typed}”是文本，可能是 {whole}，也可能是 {decimal}；请改写为其中之一",
        )
        return text.fill(typed=clipped(cell), whole=found[0].replace(".", ""), decimal=f"{found[0]}0")
    return None
