"""The sheet that says how the list was read, and what was left out."""

from __future__ import annotations

from collections.abc import Sequence

from shaftwise.files.grid import ASIDE_TITLES
from shaftwise.intake.entries import Document
from shaftwise.intake.lists.account import READING_TITLE, Account, TableAccount
from shaftwise.report.list_reading import reading_of
from shaftwise.report.spreadsheet.layouts import Layouts
from shaftwise.report.spreadsheet.writer import Book, Sheet
from shaftwise.text import Text, clipped, join

_PLACE = Text("Where", "位置")
_MOST_TABLES = 8


def write_reading(book: Book, document: Document) -> None:
    if (account := document.account) is None:
        return
    sheet = book.sheet(Text("How I read your list", "清单的读法"), [18, 40, 42, 56])
    sheet.line(READING_TITLE, "title")
    sheet.line(
        Text(
            "To correct any of this: --write-mapping FILE, then --mapping FILE.",
            "如有误：用 --write-mapping 写出，改后用 --mapping 读入。",
        )
    )
    _section(sheet, Text("Not judged", "未审核的内容"), _left_out(document, account))
    layouts = Layouts(document)
    for number, layout in enumerate(layouts.distinct):
        tables = layouts.tables_of(number)
        headings = [
            _places_in(tables[0]),
            Text("Heading", "表头"),
            Text("Read as", "读作"),
            Text("Why", "依据"),
        ]
        rows: list[list[object]] = [[each.place, each.heading, each.meaning, each.why] for each in layout.columns]
        _section(sheet, _title(tables), rows, headings)
    corrected = Text("your mapping", "对照文件")
    _section(
        sheet,
        Text("Machines", "工作机"),
        [["", each.name, reading_of(each), corrected if each.is_corrected else ""] for each in account.machines],
        ["", Text("Name", "名称"), Text("Read as", "读作"), Text("Why", "依据")],
    )


def _places_in(table: TableAccount) -> Text:
    if not table.is_vertical:
        return Text("Column", "列")
    return Text("First cell", "首个单元格") if table.gathered else Text("Row", "行")


def _section(sheet: Sheet, title: Text, rows: list[list[object]], headings: Sequence[object] = ()) -> None:
    if rows:
        sheet.line()
        sheet.line(title, "strong")
        sheet.headings(headings or [_PLACE, Text("What", "类别"), Text("Content", "内容")])
    for cells in rows:
        sheet.row(cells)


def _title(tables: list[TableAccount]) -> Text:
    places = [_place(table.sheet, table.row) for table in tables[:_MOST_TABLES]]
    more = ["…"] if len(tables) > _MOST_TABLES else []
    return Text("Headings: {places}", "表头：{places}").fill(places=join([*places, *more], Text("; ", "；")))


def _place(sheet: str, row: int) -> Text:
    place = Text("{sheet}, row {row}", "{sheet}，第 {row} 行") if sheet else Text("row {row}", "第 {row} 行")
    return place.fill(sheet=clipped(sheet), row=row)


def _left_out(document: Document, account: Account) -> list[list[object]]:
    rows: list[list[object]] = [
        [name, Text("a sheet that was not read", "未读取的工作表"), ""] for name in document.unread_sheets
    ]
    rows += [["", Text("a note on the file", "文件说明"), note] for note in account.notes]
    for table in account.tables:
        no_part, no_item = Text("names no part", "未填零件型号"), Text("holds no item", "不含零件")
        rows += [[_place(table.sheet, row), no_part, ""] for row in table.without_part]
        rows += [[_place(table.sheet, row), no_item, text] for row, text in table.passed_over]
    for name, aside in account.set_aside:
        place = f"{name}!{aside.place}" if name else aside.place
        rows.append([place, ASIDE_TITLES[aside.kind], clipped(aside.content, 200)])
    return rows
