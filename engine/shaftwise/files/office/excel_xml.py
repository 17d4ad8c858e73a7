"""The XML spreadsheet of Excel 2003, which many programs export under the name .xls."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from shaftwise import limits
from shaftwise.files import cells
from shaftwise.files.office.number_formats import DATE, if_it_matters
from shaftwise.files.office.package import attributes, child, children, elements, is_true, local
from shaftwise.files.office.sheet import CONDITIONS_UNSEEN, PLAIN, Extent, Merge, Place, Run, Sheet, Style

_NAMED_FORMATS = {
    "Percent": "0%",
    **dict.fromkeys(("General Number", "Fixed", "Standard", "Scientific", "Currency", "Euro Currency"), ""),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), ""),
    **{f"{size} {what}": DATE for size in ("General", "Long", "Medium", "Short") for what in ("Date", "Time")},
}


def read_excel_xml(text: str) -> list[Sheet]:
    undeclared = re.sub(r"^\s*<\?xml\s[^>]*>", "", text)  # the encoding that it names has been applied
    styles: dict[str, Style] = {}
    extent = Extent()
    sheets: list[Sheet] = []
    table = None
    for name, element in elements(io.BytesIO(undeclared.encode()), ("Style", "Column", "Row", "Worksheet")):
        stated = attributes(element)
        if name == "Style":
            styles[stated.get("ID", "")] = _style(element, styles.get(stated.get("Parent", "Default"), PLAIN))
            continue
        table = table or _Table(styles, extent)
        if name == "Column":
            table.add_columns(stated)
        elif name == "Row":
            table.add_row(element, stated)
        else:
            sheets.append(table.finished(element, stated.get("Name") or f"Table {len(sheets) + 1}"))
            table = None
    return sheets


def _style(element: Element, style: Style) -> Style:
    if (font := child(element, "Font")) is not None:
        style = style._replace(struck=is_true(attributes(font).get("StrikeThrough")))
    if code := attributes(child(element, "NumberFormat")).get("Format"):
        style = style._replace(number_format=if_it_matters(_NAMED_FORMATS.get(code, code)))
    return style


class _Table:
    def __init__(self, styles: dict[str, Style], extent: Extent) -> None:
        self._styles, self._extent = styles, extent
        self._sheet = extent.begin(Sheet(""))
        self._column_styles: dict[int, str] = {}
        self._rows = self._columns = 0

    def add_columns(self, stated: dict[str, str]) -> None:
        first = max(int(stated.get("Index", self._columns + 1)) - 1, 0)
        self._columns = first + 1 + int(stated.get("Span", 0))
        for column in range(first, min(self._columns, limits.LIST_COLUMNS)):
            self._column_styles[column] = stated.get("StyleID", "")
        if is_true(stated.get("Hidden")) or stated.get("Width") == "0":
            self._sheet.hide_columns(first, self._columns - 1)

    def add_row(self, element: Element, of_row: dict[str, str]) -> None:
        sheet = self._sheet
        row = int(of_row.get("Index", self._rows + 1))
        self._rows = row + int(of_row.get("Span", 0))
        if is_true(of_row.get("Hidden")) or of_row.get("Height") == "0":
            sheet.hidden_rows.add(row)
        column = -1
        for cell in children(element, "Cell"):
            stated = attributes(cell)
            column = int(stated.get("Index", column + 2)) - 1
            data = child(cell, "Data")
            across, down = int(stated.get("MergeAcross", 0)), int(stated.get("MergeDown", 0))
            if data is not None or "Formula" in stated:
                self._extent.reach(row, column)
                name = stated.get("StyleID") or of_row.get("StyleID") or self._column_styles.get(column, "")
                if (style := self._styles.get(name, PLAIN)) != PLAIN:
                    sheet.styles[row, column] = style
                if "Formula" in stated and attributes(data).get("Type") != "String":
                    sheet.formulas.add((row, column))
                if across or down:
                    sheet.merges.append(Merge(row, column, row + down, column + across))
            if data is not None:
                self._add_value((row, column), data)
            column += across

    def _add_value(self, place: Place, data: Element) -> None:
        kind, text = attributes(data).get("Type"), (data.text or "").strip()
        if kind == "Error":
            self._sheet.errors[place] = text
        elif kind == "DateTime":
            self._sheet.put(*place, cells.date(text))
        elif kind == "Boolean":
            self._sheet.put(*place, is_true(text))
        elif kind == "Number" and re.fullmatch(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", text):
            self._sheet.put(*place, float(text))
        else:
            runs = list(_runs(data, Run("", "as_cell")))
            self._sheet.put_runs(*place, runs)

    def finished(self, element: Element, name: str) -> Sheet:
        visibility = child(element, "WorksheetOptions", "Visible")
        self._sheet.name = name
        self._sheet.hidden = visibility is not None and "Hidden" in (visibility.text or "")
        if children(element, "ConditionalFormatting"):
            self._sheet.notes.append(CONDITIONS_UNSEEN)
        return self._sheet


def _runs(element: Element, font: Run) -> Iterator[Run]:
    yield font._replace(text=element.text or "")
    for inner in element:
        name = local(inner.tag)
        yield from _runs(inner, Run("", "struck" if name == "S" else font.state, font.raised or name == "Sup"))
        yield font._replace(text=inner.tail or "")
