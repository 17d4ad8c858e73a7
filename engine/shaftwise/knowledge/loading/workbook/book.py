"""Opens a workbook pack: finds its sheets, and has each one write the files that it stands for."""

from __future__ import annotations

from collections.abc import Callable

from shaftwise.errors import InputError, KnowledgeError, Origin, Problem
from shaftwise.files.formats import read_grids
from shaftwise.files.grid import Grid
from shaftwise.knowledge.bundles import WORKBOOK, Bundle
from shaftwise.knowledge.loading.approval_code import code_of, content_of_grid
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook import amendment_sheets, layout
from shaftwise.knowledge.loading.workbook.about_sheet import add_about
from shaftwise.knowledge.loading.workbook.examples_sheet import add_examples
from shaftwise.knowledge.loading.workbook.layout import SheetLayout, called, spellings
from shaftwise.knowledge.loading.workbook.series_sheet import SeriesSheet
from shaftwise.knowledge.loading.workbook.table import Table, read_table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, suggestion

_READERS: dict[SheetLayout, Callable[[Table, Bundle, Knowledge], None]] = {
    layout.POLICY: amendment_sheets.add_policy,
    layout.MACHINES: amendment_sheets.add_machines,
    layout.STOCK: amendment_sheets.add_stock,
    layout.CORRECTIONS: amendment_sheets.add_corrections,
    layout.EXAMPLES: add_examples,
}
_NOT_APPROVED = (layout.STOCK, layout.EXAMPLES)  # nothing on them can make a part pass
_NAMES = tuple(sheet.name for sheet in layout.SHEETS)


def open_workbook(reader: Reader, pack: Bundle, bundled: Knowledge) -> Bundle:
    """The pack as a folder would give it. What is wrong with a row is reported, and the other rows are still read."""
    file = Origin(pack.root.as_posix(), 1, pack.name)
    try:
        grids, others = _by_sheet(reader, read_grids(pack.files[WORKBOOK]), file)
    except InputError as error:
        raise KnowledgeError([Problem(file, error.text)]) from None
    if layout.ABOUT not in grids:
        text = Text(
            "this is not a pack: it has no sheet '{title}'. `shaftwise rules new workbook` writes one to fill in.",
            "此文件不是规则包：没有“{title}”工作表。可用 `shaftwise rules new workbook` 生成一份供填写。",
        )
        raise KnowledgeError([Problem(file, text.fill(title=layout.ABOUT.name.title))])
    opened = Bundle(pack.root, True, {}, pack.name)
    content: dict[str, object] = {}  # what an approval covers, by sheet

    def table_of(sheet: SheetLayout) -> Table:
        origin = file._replace(pack=opened.name, sheet=clipped(grids[sheet].name))
        table = read_table(reader, grids[sheet], sheet, origin)
        if sheet not in _NOT_APPROVED:
            content[sheet.name.key] = [row.content for row in table.rows]
            opened.rows_off += table.rows_off
        return table

    covered = add_about(table_of(layout.ABOUT), opened)
    content[layout.ABOUT.name.key] = [row.content for row in covered]
    for sheet, add in _READERS.items():
        if sheet in grids:
            add(table_of(sheet), opened, bundled)
    series = SeriesSheet(opened, bundled, others, table_of(layout.FACTORS) if layout.FACTORS in grids else None)
    if layout.SERIES in grids:
        series.add(table_of(layout.SERIES))
    series.report_stray_factors()
    for grid in (grid for grid in others if grid.name not in series.printed_sheets and not _is_own(grid)):
        _report_unknown(reader, grid, file)
    content |= {f"table {grid.name}": content_of_grid(grid) for grid in others if grid.name in series.printed_sheets}
    opened.approval_code = code_of(content)
    return opened


def _is_own(grid: Grid) -> bool:
    return plain(grid.name).startswith(layout.UNREAD_MARK) or bool(called(grid.name, layout.UNREAD_SHEETS))


def _report_unknown(reader: Reader, grid: Grid, file: Origin) -> None:
    reader.report(
        file._replace(sheet=clipped(grid.name), column="A"),
        "a pack has no sheet of this name.{hint} If it is a catalogue table, name it under '{printed}' on the sheet {series}. "
        "To keep a sheet of your own, begin its name with {mark}.",
        "规则包没有此名称的工作表。{hint}若它是样本表，请在“{series}”工作表的“{printed}”列中填写其名称；"
        "若要保留自用的工作表，请在其名称前加 {mark}。",
        hint=suggestion(grid.name, spellings(_NAMES)),
        printed=layout.SERIES.column("printed").title,
        series=layout.SERIES.name.title,
        mark=layout.UNREAD_MARK,
    )


def _by_sheet(reader: Reader, grids: list[Grid], file: Origin) -> tuple[dict[SheetLayout, Grid], list[Grid]]:
    """With the sheets of other names, which may hold printed tables."""
    found: dict[SheetLayout, Grid] = {}
    others = []
    for grid in (grid for grid in grids if grid.rows or grid.set_aside):
        origin = file._replace(sheet=clipped(grid.name), column="A")
        sheet = next((sheet for sheet in layout.SHEETS if sheet.name.is_called(grid.name)), None)
        if sheet is None or _is_own(grid):
            others.append(grid)
        elif found.setdefault(sheet, grid) is not grid:
            other = clipped(found[sheet].name)
            reader.report(origin, "the sheet '{other}' has the same purpose", "与工作表“{other}”重复", other=other)
        elif grid.hidden:
            reader.report(origin, "this sheet is hidden; show it or delete it", "此工作表已隐藏；请取消隐藏或删除")
    return found, others
