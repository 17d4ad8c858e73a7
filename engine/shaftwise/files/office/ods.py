"""The marks of an OpenDocument spreadsheet. Its values are read in `values`."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element

from shaftwise import limits
from shaftwise.files.grid import check_size
from shaftwise.files.kinds import password_refusal
from shaftwise.files.office.ods_styles import STYLE_ELEMENTS, Styles
from shaftwise.files.office.package import Package, attributes, children, local
from shaftwise.files.office.sheet import CONDITIONAL_STRIKE, PLAIN, Extent, Merge, Place, Run, Sheet

_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def look_at_ods(package: Package) -> list[Sheet]:
    if b"encryption-data" in package.read("META-INF/manifest.xml"):
        raise password_refusal()
    styles = Styles()
    for name, element in package.elements("styles.xml", *STYLE_ELEMENTS):
        styles.add(name, element)
    extent = Extent()
    sheets = []
    table = None
    for name, element in package.elements("content.xml", "table", "table-column", "table-row", *STYLE_ELEMENTS):
        if name in STYLE_ELEMENTS:
            styles.add(name, element)
            continue
        table = table or _Table(styles, extent)
        if name == "table-column":
            table.add_columns(attributes(element))
        elif name == "table-row":
            table.add_rows(element)
        else:
            sheets.append(table.finished(element))
            table = None
    return sheets


class _Table:
    def __init__(self, styles: Styles, extent: Extent) -> None:
        self._styles, self._extent = styles, extent
        self._sheet = extent.begin(Sheet(""))
        self._column_styles: list[str] = []
        self._next_row = 1
        self._filled_rows = 0

    def add_columns(self, stated: dict[str, str]) -> None:
        first = len(self._column_styles)
        count = min(_count(stated, "number-columns-repeated"), limits.LIST_COLUMNS - first)
        self._column_styles += [stated.get("default-cell-style-name", "")] * count
        if stated.get("visibility", "visible") != "visible":
            self._sheet.hide_columns(first, first + count - 1)

    def add_rows(self, element: Element) -> None:
        of_row = attributes(element)
        rows = range(self._next_row, self._next_row + _count(of_row, "number-rows-repeated"))
        self._next_row = rows.stop
        filled = list(_filled_cells(element))
        if not filled:
            return
        self._filled_rows += rows.stop - rows.start
        check_size(self._filled_rows, filled[-1][0].stop)
        self._extent.reach(rows[-1], filled[-1][0][-1])
        if of_row.get("visibility", "visible") != "visible":
            self._sheet.hidden_rows.update(rows)
        for columns, cell, stated in filled:
            for row, column in product(rows, columns):
                of_column = self._column_styles[column] if column < len(self._column_styles) else ""
                style = stated.get("style-name") or of_row.get("default-cell-style-name") or of_column
                self._look_at_cell((row, column), cell, stated, style)

    def _look_at_cell(self, place: Place, cell: Element, stated: dict[str, str], style_name: str) -> None:
        sheet = self._sheet
        kinds = [kind for name, kind in cell.items() if local(name) == "value-type"]  # LibreOffice adds its own
        style = self._styles.of_cell(style_name)
        if "percentage" in kinds and "%" not in style.number_format:
            style = style._replace(number_format="0%")
        if style != PLAIN:
            sheet.styles[place] = style
        if self._styles.may_strike(style_name) and CONDITIONAL_STRIKE not in sheet.notes:
            sheet.notes.append(CONDITIONAL_STRIKE)
        paragraphs = children(cell, "p")
        words = "".join(paragraphs[0].itertext()) if paragraphs else ""
        if "error" in kinds or ("formula" in stated and words.startswith(("#", "Err:")) and "string" not in kinds):
            sheet.errors[place] = words
        elif "formula" in stated and "string" not in kinds and (kinds or not paragraphs):
            sheet.formulas.add(place)
        elif not kinds or "string" in kinds:
            self._look_at_text(place, paragraphs, has_kind=bool(kinds))
        height, width = _count(stated, "number-rows-spanned"), _count(stated, "number-columns-spanned")
        if height > 1 or width > 1:
            sheet.merges.append(Merge(*place, place[0] + height - 1, place[1] + width - 1))

    def _look_at_text(self, place: Place, paragraphs: list[Element], has_kind: bool) -> None:
        if has_kind and not any(map(len, paragraphs)):
            return
        runs = []
        for paragraph in paragraphs:
            runs += [*self._runs(paragraph, Run("", "as_cell")), Run("\n")]
        if not has_kind:  # calamine passes over text that is not declared as such
            self._sheet.put_runs(*place, runs)
        if any(run.state != "as_cell" or run.raised for run in runs if run.text != "\n"):
            self._sheet.runs[place] = runs

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        yield font._replace(text=element.text or "")
        for inner in element:
            if space := _SPACES.get(local(inner.tag)):
                yield font._replace(text=space)
            else:
                yield from self._runs(inner, self._styles.of_span(attributes(inner).get("style-name", ""), font))
            yield font._replace(text=inner.tail or "")

    def finished(self, element: Element) -> Sheet:
        stated = attributes(element)
        self._sheet.name = stated.get("name", "")
        self._sheet.hidden = self._styles.hides_table(stated.get("style-name", ""))
        return self._sheet


def _filled_cells(row: Element) -> Iterator[tuple[range, Element, dict[str, str]]]:
    column = 0
    for cell in row:
        if local(cell.tag) in _CELLS:
            stated = attributes(cell)
            columns = range(column, column + _count(stated, "number-columns-repeated"))
            column = columns.stop
            if "value-type" in stated or "formula" in stated or children(cell, "p"):
                yield columns, cell, stated


def _count(stated: dict[str, str], name: str) -> int:
    return max(int(stated.get(name, 1)), 1)
