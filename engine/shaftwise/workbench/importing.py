"""`rules import`: a printed table, and perhaps the maker's factors, as the files of a series in a pack's folder."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import yaml

from shaftwise import limits
from shaftwise.errors import KnowledgeError, Origin, Problem, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.files.encodings import decode
from shaftwise.files.formats import read_grids
from shaftwise.files.grid import Grid
from shaftwise.knowledge.cache import load_bundles, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.knowledge.loading.printed.factors import FactorRules
from shaftwise.knowledge.loading.printed.series import NewSeries
from shaftwise.knowledge.loading.printed.table import PrintedTable, read_printed
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.table import read_table
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold, plain
from shaftwise.text import clipped, join
from shaftwise.workbench.defects.implausible_rows import implausible_rows
from shaftwise.workbench.starters import write_new

_SOURCES = "facts/sources.yaml"
_LINE_WIDTH = 140


class Sheet(NamedTuple):
    grid: Grid
    origin: Origin


def sheets_of(file: Path, encoding: str) -> list[Sheet]:
    grids = read_grids(read_bytes(file, limits.PACK_BYTES), encoding)
    filled = (grid for grid in grids if grid.rows and not grid.hidden)
    return [Sheet(grid, Origin(file.as_posix(), sheet=clipped(grid.name or file.stem))) for grid in filled]


def is_of_factors(sheet: Sheet) -> bool:
    return layout.FACTORS.name.is_called(sheet.grid.name)


def chosen_sheet(sheets: list[Sheet], name: str) -> Sheet:
    tables = [each for each in sheets if not is_of_factors(each)]
    named = [each for each in tables if not name or fold(each.grid.name) == fold(name)]
    if not tables:
        raise refusal("the file holds no table", "文件中没有表格")
    if len(named) != 1:
        names = join(each.origin.sheet for each in tables)
        raise refusal("name the sheet with --sheet: {names}", "请用 --sheet 指明工作表：{names}", names=names)
    return named[0]


class Importer:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge, self.reader = knowledge, Reader()
        self.reader.units = knowledge.units

    @property
    def remarks(self) -> list[Problem]:
        return list(self.reader.problems)

    def table(self, sheet: Sheet, component: Component, is_rated: bool) -> PrintedTable:
        printed = read_printed(self.reader, sheet.grid, sheet.origin, component, is_rated)
        if not printed:
            raise self._failure()
        return printed

    def files(self, series: NewSeries, printed: PrintedTable, factors: Sheet | None) -> dict[str, str]:
        files = {
            f"{series.path}.yaml": _as_yaml(series.description()),
            f"{series.path}.csv": printed.as_csv(series.code, self.knowledge.units),
        }
        if factors:
            table = read_table(self.reader, factors.grid, layout.FACTORS, factors.origin)
            rows = [row for row in table.rows if plain(row.cells.get("series", series.code)) == series.code]
            by_row = FactorRules(table, series, self.knowledge).entries(rows)
            if any(not problem.advisory for problem in self.reader.problems):
                raise self._failure()
            if not rows:
                raise refusal(
                    "{file} has no factors for {code}",
                    "{file} 中没有 {code} 的系数",
                    file=factors.origin.file,
                    code=series.code,
                )
            entries = [entry for each in by_row.values() for entry in each]
            files[f"rules/{series.component.name}/{series.code}-factors.yaml"] = _as_yaml(entries)
        return files

    def _failure(self) -> KnowledgeError:
        errors = (problem for problem in self.reader.problems if not problem.advisory)
        return KnowledgeError(sorted(errors, key=lambda problem: problem.origin.place))


def add_to_pack(
    packs: Sequence[Path], series: NewSeries, files: dict[str, str], cited: str
) -> tuple[list[Path], list[Problem]]:
    """To the last of these packs, and only if it loads with them. With the files comes what is doubted in the table."""
    bundles, root = read_bundles(packs), packs[-1]
    pack = next(bundle for bundle in bundles if bundle.root.resolve() == root.resolve() and bundle.is_pack)
    earlier = decode(pack.files.get(_SOURCES, b"")).rstrip()
    sources = f"{earlier}\n{_as_yaml([{'id': series.source['ref'], 'cite': cited, 'title': cited}])}".lstrip()
    pack.files |= {path: content.encode() for path, content in (files | {_SOURCES: sources}).items()}
    knowledge, problems = build(bundles, load_bundles(bundles[:1]))
    if errors := [problem for problem in problems if not problem.advisory]:
        raise KnowledgeError(errors)
    written = write_new(root, files)
    (root / _SOURCES).write_text(sources, encoding="utf-8")
    table = pack.origin(f"{series.path}.csv").file
    doubts = implausible_rows(knowledge.components[series.component.name])
    return [*written, root / _SOURCES], [doubt for doubt in doubts if doubt.origin.file == table]


def _as_yaml(data: object) -> str:
    return yaml.dump(
        data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=_LINE_WIDTH
    )


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True
