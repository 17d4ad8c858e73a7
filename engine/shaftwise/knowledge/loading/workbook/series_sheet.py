"""The sheet of series: a size to a row, and a figure to a column.

A series with a cell under `New, and like` is the pack's own, and takes that series' traits. The rows of any other are
added to the series that has their code.
"""

from __future__ import annotations

import csv
import io
import re

from shaftwise.errors import refusal
from shaftwise.knowledge.bundles import AMENDMENTS, Bundle
from shaftwise.knowledge.loading.amending.figures import Fields
from shaftwise.knowledge.loading.amending.naming import Catalogue, size_fields
from shaftwise.knowledge.loading.amending.sizes import A_SIZE_FIGURE
from shaftwise.knowledge.loading.workbook.about_sheet import source_id
from shaftwise.knowledge.loading.workbook.amendment_sheets import known_figures
from shaftwise.knowledge.loading.workbook.files import add_entries, add_lines, as_yaml
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table
from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped

_OF_THE_SERIES = ("like", "name", "maker", "component", "source")  # any one row of a new series may give each
_CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9-]{0,30}")
_NOT_INHERITED = ("series.legacy",)


def add_series(table: Table, bundle: Bundle, bundled: Knowledge) -> None:
    fields = {name: Fields(table.reader, size_fields(each), A_SIZE_FIGURE) for name, each in bundled.components.items()}
    known = known_figures(table, *fields.values())
    by_code: dict[str, list[SheetRow]] = {}
    for row in (row for row in table.rows if table.has(row, "series", "size")):
        row.figures = {heading: cell for heading, cell in row.figures.items() if heading in known}
        by_code.setdefault(plain(row.cells["series"]), []).append(row)
    new_sizes: dict[int, dict[str, object]] = {}
    for code, rows in by_code.items():
        if any("like" in row.cells for row in rows):
            _add_new_series(table, bundle, code, rows, fields, Catalogue(bundled))
        else:
            new_sizes |= {row.number: entry for row in rows if (entry := _new_size(table, row))}
    add_entries(bundle, f"{AMENDMENTS}/sizes.yaml", table, new_sizes, {"new_size": "size"})


def _new_size(table: Table, row: SheetRow) -> dict[str, object] | None:
    if row.cells.keys() & {"name", "maker"}:
        table.has(row, "like")
    elif not row.figures:
        table.report(row.number, "size", Text("the size has no figures", "此规格没有任何数据"))
    else:
        return {"new_size": row.cells.pop("size"), "figures": row.figures, **row.cells}
    return None


def _add_new_series(
    table: Table, bundle: Bundle, code: str, rows: list[SheetRow], fields: dict[str, Fields], catalogue: Catalogue
) -> None:
    stating = _rows_that_state(table, rows)
    said = {key: row.cells[key] for key, row in stating.items()}
    if not _CODE.fullmatch(code):
        text = Text("a series' code is made of letters, digits and hyphens", "系列代号只能含字母、数字和连字符")
        return table.report(rows[0].number, "series", text)
    with table.reader.reporting(table.at(stating.get("component", rows[0]).number, "component")):
        among = catalogue.series_of([catalogue.components.one(said["component"])] if "component" in said else [])
        with table.reader.reporting(table.at(stating["like"].number, "like")):
            like, *others = catalogue.series_named(said["like"], among)
            if others:
                raise refusal("several components have this series; name one", "多种部件都有此系列；请填写部件种类")
            path = f"facts/catalog/{like.component}/{code}"
            description = _description(said, code, like, bundle, catalogue.knowledge)
            add_lines(bundle, f"{path}.yaml", table, {rows[0].number: as_yaml(description)})
            add_lines(bundle, f"{path}.csv", table, _sizes(table, rows, fields[like.component]))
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


def _description(
    said: dict[str, str], code: str, like: Series, bundle: Bundle, bundled: Knowledge
) -> dict[str, object]:
    names = bundled.components[like.component].names
    traits = {
        name.partition(".")[2]: value
        for name, value in like.traits.items()
        if names[name].digest and name not in _NOT_INHERITED
    }
    name = dict.fromkeys(("en", "zh"), said["name"]) if "name" in said else like.name._asdict()
    source = {"ref": source_id(bundle)} | ({"at": said["source"]} if "source" in said else {})
    return {"name": name, "source": source, "traits": traits} | ({"maker": said["maker"]} if "maker" in said else {})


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
