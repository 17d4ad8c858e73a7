"""The marks of an XLSX or XLSM workbook, transitional or strict. Its values are read in `values`."""

from __future__ import annotations

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from shaftwise.files.office.number_formats import BUILT_IN, if_it_matters
from shaftwise.files.office.package import Package, attributes, child, children, is_on, is_true, local
from shaftwise.files.office.sheet import CONDITIONAL_STRIKE, PLAIN, Extent, Merge, Place, Run, Sheet, Style
from shaftwise.text import Text

_DIGITS = "0123456789"
_BY_HAND = Text(
    "The workbook calculates only when told to, so the results of its formulas may be out of date.",
    "此工作簿设为手动计算，公式的结果可能不是最新的。",
)


def look_at_xlsx(package: Package, path: str) -> list[Sheet]:
    parts = package.related(path)
    workbook = _Workbook(package, parts)
    listed: list[dict[str, str]] = []
    settings: dict[str, str] = {}
    for name, element in package.elements(path, "sheet", "calcPr", "workbookPr"):
        if name == "sheet":
            listed.append(attributes(element))
        else:
            settings |= element.attrib
    sheets = []
    for entry in listed:
        sheet = Sheet(entry["name"], hidden=entry.get("state", "visible") != "visible")
        sheet.dates_from_1904 = is_true(settings.get("date1904"))
        if is_true(settings.get("fullCalcOnLoad")):
            sheet.calculated = False
        elif "calcChain" in parts:  # only a program that calculates writes one
            sheet.calculated = True
        workbook.look_at(sheet, parts.get(entry.get("id", ""), ""))
        if sheet.formulas and settings.get("calcMode") == "manual" and not is_true(settings.get("calcOnSave", "1")):
            sheet.notes.append(_BY_HAND)
        sheets.append(sheet)
    return sheets


class _Workbook:
    def __init__(self, package: Package, parts: dict[str, str]) -> None:
        self._package = package
        self._extent = Extent()
        self._styles: dict[str, Style] = {}  # by their numbers, as a cell writes them; all but the plain ones
        self._striking_conditions: set[str] = set()
        self._read_styles(parts.get("styles", "xl/styles.xml"))
        strings = package.elements(parts.get("sharedStrings", "xl/sharedStrings.xml"), "si")
        self._shared_runs = {index: runs for index, (_, text) in enumerate(strings) if (runs := _runs(text))}

    def _read_styles(self, path: str) -> None:
        for _, root in self._package.elements(path, "styleSheet"):
            codes = {str(number): code for number, code in BUILT_IN.items()}
            for stated in children(child(root, "numFmts"), "numFmt"):
                codes[stated.get("numFmtId", "")] = if_it_matters(stated.get("formatCode", ""))
            struck_fonts = _striking(children(child(root, "fonts"), "font"), "strike")
            self._striking_conditions = _striking(children(child(root, "dxfs"), "dxf"), "font", "strike")
            for index, stated in enumerate(children(child(root, "cellXfs"), "xf")):
                style = Style(stated.get("fontId", "0") in struck_fonts, codes.get(stated.get("numFmtId", ""), ""))
                if style != PLAIN:
                    self._styles[str(index)] = style

    def look_at(self, sheet: Sheet, path: str) -> None:
        self._extent.begin(sheet)
        row = 0
        for name, element in self._package.elements(path, "row", "col", "mergeCell", "cfRule", "sheetCalcPr"):
            if name == "row":
                row = self._look_at_row(sheet, element, int(element.get("r", row + 1)))
            elif name == "col" and _is_hidden(element, "width"):
                sheet.hide_columns(int(element.attrib["min"]) - 1, int(element.attrib["max"]) - 1)
            elif name == "mergeCell" and (ends := re.fullmatch(r"([A-Z]+\d+):([A-Z]+\d+)", element.get("ref", ""))):
                sheet.merges.append(Merge(*_place(ends[1]), *_place(ends[2])))
            elif name == "sheetCalcPr" and is_true(element.get("fullCalcOnLoad")):
                sheet.calculated = False
            elif element.get("dxfId") in self._striking_conditions and CONDITIONAL_STRIKE not in sheet.notes:
                sheet.notes.append(CONDITIONAL_STRIKE)

    def _look_at_row(self, sheet: Sheet, element: Element, row: int) -> int:
        column = last_filled = -1
        for cell in element:
            reference = cell.get("r")
            column = _column(reference.rstrip(_DIGITS)) if reference else column + 1
            if not len(cell) or local(cell.tag) != "c":
                continue
            if reference and last_filled < 0:
                row = _place(reference)[0]  # some programs number the cells and not the row
            last_filled = max(column, last_filled)
            if style := self._styles.get(cell.get("s", "0")):
                sheet.styles[row, column] = style
            self._look_at_content(sheet, cell, (row, column))
        if last_filled >= 0:
            self._extent.reach(row, last_filled)
            if _is_hidden(element, "ht"):
                sheet.hidden_rows.add(row)
        return row

    def _look_at_content(self, sheet: Sheet, cell: Element, place: Place) -> None:
        kind = cell.get("t")
        if local(cell[0].tag) == "f":
            gives_text = kind == "str" and len(cell) > 1 and sheet.calculated is not False
            if not gives_text:
                sheet.formulas.add(place)
        if kind == "e":
            sheet.errors[place] = _saved(cell)
        elif runs := self._runs_of(cell, kind):
            sheet.runs[place] = runs

    def _runs_of(self, cell: Element, kind: str | None) -> list[Run] | None:
        if kind == "s" and self._shared_runs:
            return self._shared_runs.get(int(_saved(cell) or -1))
        return _runs(cell[-1]) if kind == "inlineStr" else None


def _saved(cell: Element) -> str:
    value = child(cell, "v")
    return "" if value is None else (value.text or "").strip()


def _runs(text: Element) -> list[Run]:
    """Nothing for plain text. A pronunciation guide, `rPh`, is no part of the text."""
    if len(text) == 1 and local(text[0].tag) == "t":
        return []
    runs = []
    for part in text:
        if local(part.tag) == "t":
            runs.append(Run(part.text or "", "as_cell"))
        elif local(part.tag) == "r":
            words = "".join(piece.text or "" for piece in children(part, "t"))
            font = child(part, "rPr")
            raised = attributes(child(font, "vertAlign")).get("val") == "superscript"
            struck = is_on(child(font, "strike"))
            runs.append(Run(words, "as_cell" if font is None else "struck" if struck else "plain", raised))
    return runs


def _striking(listed: list[Element], *path: str) -> set[str]:
    return {str(index) for index, element in enumerate(listed) if is_on(child(element, *path))}


def _is_hidden(line: Element, size: str) -> bool:
    return is_true(line.get("hidden")) or float(line.get(size) or 1) == 0


def _place(reference: str) -> Place:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), _column(letters)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,7}", letters):
        raise ValueError("not the address of a cell")
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
