"""`rules new workbook`: a pack to fill in, with pick-lists and worked rows that never apply."""

from __future__ import annotations

import io
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, NotRequired, TypedDict, cast

from shaftwise.errors import refusal
from shaftwise.files.grid import column_letters
from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.amendments import USUAL_RANKING
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.layout import SheetLayout
from shaftwise.knowledge.loading.workbook.table import seal
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Lang, Text, join, width
from shaftwise.workbench.pick_lists import PickList, pick_lists

if TYPE_CHECKING:
    from xlsxwriter.worksheet import Worksheet

_ROWS = 500  # that have pick-lists
_HEADING_ROW = 1  # from 0, under the line of guidance
_FONT = {"font_name": "Arial", "font_size": 10, "valign": "top", "text_wrap": True}
_GRID = _FONT | {"border": 1, "border_color": "#BFBFBF"}
_STYLES: dict[str, dict[str, object]] = {
    "guide": _FONT | {"font_color": "#1F3864"},
    "heading": _GRID | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"},
    "number": _FONT | {"align": "left"},
    "text": _FONT | {"num_format": "@"},  # or a spreadsheet would make a date of 10-12
    "worked": _FONT | {"italic": True, "bg_color": "#FFEB9C"},
}
_NUMBER_COLUMNS = ("figure", "quantity", "price", "factor")
_WIDE_COLUMNS = {"machine": 26, "like": 18, "reason": 32, "note": 46, "working": 40, "example": 32, "value": 32}


class _SheetData(TypedDict):
    guide: dict[str, str]
    notes: NotRequired[dict[str, dict[str, str]]]
    figures: NotRequired[list[str]]
    rows: NotRequired[list[dict[str, object]]]


class _Column(NamedTuple):
    key: str
    title: str
    picks: PickList | None
    is_a_number: bool


def new_workbook(file_name: str, knowledge: Knowledge, lang: Lang) -> list[Path]:
    path = Path(file_name if Path(file_name).suffix else f"{file_name}.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise refusal("name a file that ends in .xlsx", "文件名应以 .xlsx 结尾")
    content = starter_workbook(path.stem, knowledge, lang)
    try:
        with open(path, "xb") as file:
            file.write(content)
    except FileExistsError:
        raise refusal(
            "{path} exists already; nothing was written", "{path} 已存在，未写入任何文件", path=path
        ) from None
    except OSError as error:
        raise refusal(
            "{path}: cannot be written: {why}", "{path}：无法写入：{why}", path=path, why=error.strerror
        ) from None
    return [path]


def starter_workbook(name: str, knowledge: Knowledge, lang: Lang) -> bytes:
    text = (files("shaftwise.workbench") / "starter" / "workbook.yaml").read_text(encoding="utf-8")
    data = cast(dict[str, _SheetData], read_yaml(text))
    writer = _Writer(knowledge, lang)
    writer.about(name, data[layout.ABOUT.name.key])
    for sheet in layout.SHEETS[1:]:
        writer.table(sheet, data[sheet.name.key])
    return writer.finish()


class _Writer:
    def __init__(self, knowledge: Knowledge, lang: Lang) -> None:
        from xlsxwriter import Workbook

        self.knowledge, self.lang, self._out = knowledge, lang, io.BytesIO()
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = Workbook(self._out, options)
        self.styles = {name: self.book.add_format(style) for name, style in _STYLES.items()}
        self.picks = pick_lists(knowledge)
        self._listed: list[PickList] = []  # in the order of the columns of the sheet of lists

    def about(self, name: str, data: _SheetData) -> None:
        columns = [_Column(each.key, each.title.say(self.lang), None, False) for each in layout.ABOUT.columns]
        sheet = self._begin(layout.ABOUT, columns, data)
        criteria = {each.key: each.title for each in layout.CRITERIA}
        ranking = join(criteria[key] for key in USUAL_RANKING).say(self.lang)
        values = {"schema": str(layout.WORKBOOK_SCHEMA), "name": name, "version": "1", "rank_by": ranking}
        for row, item in enumerate(layout.ABOUT_ITEMS, _HEADING_ROW + 1):
            cells = [item.title.say(self.lang), values.get(item.key, ""), data["notes"][item.key][self.lang]]
            sheet.write_row(row, 0, cells, self.styles["text"])
            sheet.set_row(row, 30)

    def table(self, sheet_layout: SheetLayout, data: _SheetData) -> None:
        columns = self._columns(sheet_layout, data.get("figures", []))
        sheet = self._begin(sheet_layout, columns, data)
        for row, worked in enumerate(data["rows"], _HEADING_ROW + 1):
            listed = cast(list[object], worked.get("figures", []))
            given = worked | dict(zip(data.get("figures", []), listed, strict=False))
            cells = {column.key: self._cell(given.get(column.key, ""), column) for column in columns}
            sealed = seal(cell for key, cell in cells.items() if key != layout.NOTE.key)
            cells[layout.STATUS.key] = f"{layout.WORKED.title.say(self.lang)} #{sealed}"
            for index, column in enumerate(columns):
                sheet.write(row, index, cells[column.key], self.styles["number" if column.is_a_number else "text"])
            sheet.write(row, 0, cells[layout.STATUS.key], self.styles["worked"])
            sheet.set_row(row, 42)
        first = _HEADING_ROW + 1
        for index, column in enumerate(columns):
            if column.picks:
                sheet.data_validation(first, index, _ROWS, index, self._validation(column.picks))

    def _columns(self, sheet: SheetLayout, figures: list[str]) -> list[_Column]:
        """The figures stand after the columns that say whose they are, and before the remarks."""
        named = [
            _Column(each.key, each.title.say(self.lang), self._picks(sheet, each.key), each.key in _NUMBER_COLUMNS)
            for each in sheet.columns
        ]
        at = next(index for index, each in enumerate(named) if each.key in ("reason", "source", "verdict", "note"))
        return [*named[:at], *(self._figure_column(sheet, key) for key in figures), *named[at:]]

    def _picks(self, sheet: SheetLayout, key: str) -> PickList | None:
        return self.picks.get(f"{sheet.name.key}.{key}") or self.picks.get(key)

    def _figure_column(self, sheet: SheetLayout, key: str) -> _Column:
        declared = self.knowledge.default_component.names[key.removeprefix("expected ")]
        title = declared.title
        if key.startswith("expected "):
            title = join([layout.EXPECTED, title.lowered()], Text(" ", ""))
        heading = title.say(self.lang) + (f" [{declared.unit}]" if declared.unit else "")
        return _Column(key, heading, self._picks(sheet, key), declared.type.kind == "number")

    def _cell(self, written: object, column: _Column) -> object:
        if isinstance(written, dict):
            return written[self.lang]
        title = column.picks.titles.get(str(written)) if column.picks else None
        return title.say(self.lang) if title else written

    def _begin(self, sheet_layout: SheetLayout, columns: list[_Column], data: _SheetData) -> Worksheet:
        sheet = self.book.add_worksheet(sheet_layout.name.title.say(self.lang))
        for index, column in enumerate(columns):
            size = _WIDE_COLUMNS.get(column.key, max(14, min(width(column.title) + 2, 20)))
            sheet.set_column(index, index, size, self.styles["number" if column.is_a_number else "text"])
        sheet.merge_range(0, 0, 0, min(len(columns) - 1, 8), data["guide"][self.lang], self.styles["guide"])
        sheet.set_row(0, 32)
        sheet.write_row(_HEADING_ROW, 0, [column.title for column in columns], self.styles["heading"])
        longest = max(width(column.title) for column in columns)
        sheet.set_row(_HEADING_ROW, 18 if longest <= 18 else 44)
        sheet.freeze_panes(_HEADING_ROW + 1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _validation(self, picks: PickList) -> dict[str, object]:
        """An open list only offers, since a cell may hold several names or a new one."""
        if picks not in self._listed:
            self._listed.append(picks)
        letters, lists = column_letters(self._listed.index(picks)), layout.LISTS.title.say(self.lang)
        source = f"='{lists}'!${letters}$2:${letters}${len(picks.words(self.lang)) + 1}"
        return {"validate": "list", "source": source, "show_error": picks.is_closed}

    def finish(self) -> bytes:
        sheet = self.book.add_worksheet(layout.LISTS.title.say(self.lang))
        for index, picks in enumerate(self._listed):
            sheet.set_column(index, index, 28)
            sheet.write(0, index, picks.title.say(self.lang), self.styles["heading"])
            sheet.write_column(1, index, picks.words(self.lang))
        sheet.freeze_panes(1, 0)
        sheet.protect()  # it is never read, so a name that was typed here would be lost
        self.book.close()
        return self._out.getvalue()
