"""The sheet of series: a size to a row and a figure to a column, or one row that names a printed table.

A series with a cell under `New, and like` is the pack's own, and takes that series' traits. The rows of any other are
added to the series that has their code.
"""

from __future__ import annotations

import csv
import io

from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Grid
from shaftwise.knowledge.bundles import AMENDMENTS, Bundle, SheetPlace
from shaftwise.knowledge.loading.amending.figures import Fields
from shaftwise.knowledge.loading.amending.naming import Catalogue, size_fields
from shaftwise.knowledge.loading.amending.sizes import A_SIZE_FIGURE
from shaftwise.knowledge.loading.printed.factors import FactorRules
from shaftwise.knowledge.loading.printed.series import NewSeries, checked_code, method_named, series_like
from shaftwise.knowledge.loading.printed.table import read_printed
from shaftwise.knowledge.loading.workbook.about_sheet import source_id
from shaftwise.knowledge.loading.workbook.amendment_sheets import known_figures
from shaftwise.knowledge.loading.workbook.files import add_entries, add_lines, as_yaml
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, suggestion

_OF_A_NEW_SERIES = ("name", "maker", "method", "printed")
_OF_THE_SERIES = ("like", "component", "source", *_OF_A_NEW_SERIES)  # any one row of a new series may give each


class SeriesSheet:
    def __init__(self, bundle: Bundle, bundled: Knowledge, other_sheets: list[Grid], factors: Table | None) -> None:
        self.bundle, self.bundled, self.factors = bundle, bundled, factors
        self.printed_sheets: set[str] = set()  # those of the other sheets that a row names
        self._other_sheets = other_sheets
        self._factor_rows: dict[str, list[SheetRow]] = {}  # by code, until a new series takes them
        for row in factors.rows if factors else ():
            if factors and factors.has(row, "series"):
                self._factor_rows.setdefault(plain(row.cells["series"]), []).append(row)

    def add(self, table: Table) -> None:
        components = self.bundled.components
        fields = {name: Fields(table.reader, size_fields(each), A_SIZE_FIGURE) for name, each in components.items()}
        known = known_figures(table, *fields.values())
        by_code: dict[str, list[SheetRow]] = {}
        for row in table.rows:
            if table.has(row, "series", *([] if "printed" in row.cells else ["size"])):
                row.figures = {heading: cell for heading, cell in row.figures.items() if heading in known}
                by_code.setdefault(plain(row.cells["series"]), []).append(row)
            if grid := self._sheet_named(row.cells.get("printed", "")):
                self.printed_sheets.add(grid.name)
        new_sizes: dict[int, dict[str, object]] = {}
        for code, rows in by_code.items():
            if any("like" in row.cells for row in rows):
                self._add_new_series(table, code, rows, fields)
            else:
                new_sizes |= {row.number: entry for row in rows if (entry := _new_size(table, row))}
        add_entries(self.bundle, f"{AMENDMENTS}/sizes.yaml", table, new_sizes, {"new_size": "size"})

    def report_stray_factors(self) -> None:
        text = Text("'{code}' is not a new series of this workbook", "“{code}”不是本工作簿新增的系列")
        for code, rows in self._factor_rows.items():
            if self.factors:
                self.factors.report(rows[0].number, "series", text.fill(code=clipped(code)))

    def _sheet_named(self, typed: str) -> Grid | None:
        return next(
            (grid for grid in self._other_sheets if plain(grid.name).casefold() == plain(typed).casefold()), None
        )

    def _add_new_series(self, table: Table, code: str, rows: list[SheetRow], fields: dict[str, Fields]) -> None:
        stating, factor_rows = _rows_that_state(table, rows), self._factor_rows.pop(code, [])
        series = self._described(table, code, stating, bool(factor_rows))
        if not series:
            return
        of_sizes = fields[series.component.name]
        if "printed" not in stating:
            add_lines(self.bundle, f"{series.path}.csv", table, _sizes(table, rows, of_sizes))
        elif not self._add_printed_sizes(table, series, rows, of_sizes):
            return
        add_lines(self.bundle, f"{series.path}.yaml", table, {rows[0].number: as_yaml(series.description())})
        if self.factors and factor_rows:
            by_row = FactorRules(self.factors, series, self.bundled).entries(factor_rows)
            # A file has one entry on the line of each row, so a table and the rule that reads it go in two.
            for index, name in enumerate(("tables", "factors")):
                entries = {row: each[index] for row, each in by_row.items() if index < len(each)}
                add_entries(self.bundle, f"rules/{series.component.name}/{code}-{name}.yaml", self.factors, entries)

    def _described(self, table: Table, code: str, stating: dict[str, SheetRow], has_tables: bool) -> NewSeries | None:
        said, catalogue = {key: row.cells[key] for key, row in stating.items()}, Catalogue(self.bundled)
        source = {"ref": source_id(self.bundle)} | ({"at": said["source"]} if "source" in said else {})
        key = "series"  # the cell that is being read
        try:
            checked_code(code)
            key = "component"
            among = catalogue.series_of([catalogue.components.one(said[key])] if key in said else [])
            key = "like"
            like = series_like(catalogue, said[key], among)
            series = NewSeries(code, like, self.bundled.components[like.component], source, has_tables=has_tables)
            series.name, series.maker = said.get("name", ""), said.get("maker", "")
            key = "method"
            series.method = method_named(said[key], series.component) if key in said else None
            key = "maker" if series.method else "method"
            series.check()
        except InputError as error:
            table.report(stating.get(key, stating["like"]).number, key, error.text)
            return None
        return series

    def _add_printed_sizes(self, table: Table, series: NewSeries, rows: list[SheetRow], fields: Fields) -> bool:
        """The figures of the row that names the table hold for all its sizes."""
        row = next(row for row in rows if "printed" in row.cells)
        for other in (each for each in rows if each is not row or "size" in each.cells):
            text = Text(
                "the sizes of this series are on its printed table; add this one there",
                "此系列的规格取自样本表，请把此规格加到该表中",
            )
            table.report(other.number, "size", text)
        for heading, cell in row.figures.items():
            with table.reader.reporting(table.at(row.number, heading)):
                series.state_for_all(fields, heading, cell)
        with table.reader.reporting(table.at(row.number, "printed")):
            typed = row.cells["printed"]
            grid = self._sheet_named(typed)
            if not grid:
                hint = suggestion(typed, [each.name for each in self._other_sheets])
                raise refusal(
                    "no sheet '{typed}' holds a table.{hint}",
                    "没有名为“{typed}”且含有表格的工作表。{hint}",
                    typed=clipped(typed),
                    hint=hint,
                )
            if grid.hidden:
                raise refusal(
                    "the sheet '{typed}' is hidden; show it", "工作表“{typed}”已隐藏，请取消隐藏", typed=clipped(typed)
                )
            origin = table.origin._replace(sheet=clipped(grid.name), line=1)
            if printed := read_printed(table.reader, grid, origin, series.component, series.is_rated):
                series.account = printed.summary(series.code)
                path = f"{series.path}.csv"
                self.bundle.files[path] = printed.as_csv(series.code, table.reader.units).encode()
                self.bundle.sheets[path] = SheetPlace(origin.sheet, {}, (origin, *(size.at for size in printed.sizes)))
                return True
        return False


def _new_size(table: Table, row: SheetRow) -> dict[str, object] | None:
    if row.cells.keys() & set(_OF_A_NEW_SERIES):
        table.has(row, "like")
    elif not row.figures:
        table.report(row.number, "size", Text("the size has no figures", "此规格没有任何数据"))
    else:
        return {"new_size": row.cells.pop("size"), "figures": row.figures, **row.cells}
    return None


def _rows_that_state(table: Table, rows: list[SheetRow]) -> dict[str, SheetRow]:
    stating: dict[str, SheetRow] = {}
    for row in rows:
        for key in (key for key in _OF_THE_SERIES if key in row.cells):
            first = stating.setdefault(key, row)
            if first.cells[key] != row.cells[key]:
                text = Text("row {n} has '{typed}' for the same series", "第 {n} 行对同一系列填写的是“{typed}”")
                table.report(row.number, key, text.fill(n=first.number, typed=clipped(first.cells[key])))
    return stating


def _sizes(table: Table, rows: list[SheetRow], fields: Fields) -> dict[int, str]:
    """As lines of CSV in which every cell keeps its column."""
    used = [heading for heading in table.figure_headings if any(heading in row.figures for row in rows)]
    headings = {"size": "size"}
    for heading in used:
        with table.reader.reporting(table.at(table.origin.line, heading)):
            field, unit = fields.named(heading)
            headings[heading] = field.name.partition(".")[2] + (f" [{unit}]" if unit else "")
    lines = {table.origin.line: _csv_line(table, headings)}
    for row in rows:
        cells = row.cells | row.figures
        lines[row.number] = _csv_line(table, {key: cells.get(key, "") for key in headings})
    return lines


def _csv_line(table: Table, cells: dict[str, str]) -> str:
    placed = [""] * (max(table.columns.values()) + 1)
    for key, cell in cells.items():
        placed[table.columns[key]] = " ".join(cell.split())
    line = io.StringIO()
    csv.writer(line, quoting=csv.QUOTE_ALL, lineterminator="").writerow(placed)
    return line.getvalue()
