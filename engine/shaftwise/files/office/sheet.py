"""A table with the marks that change what a person reads in it, in the same terms for every format."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files.grid import check_size, column_letters
from shaftwise.text import Text, clipped

Place = tuple[int, int]  # the row from 1 and the column from 0, as in a grid
RunState = Literal["plain", "struck", "deleted", "hidden", "as_cell"]


class Run(NamedTuple):
    """Characters of a cell that share a font. `as_cell` ones have none of their own."""

    text: str
    state: RunState = "plain"
    raised: bool = False

    @property
    def is_marked(self) -> bool:
        return self.raised or self.state not in ("plain", "as_cell")


class Style(NamedTuple):
    struck: bool = False
    number_format: str = ""  # in Excel's notation; empty if it only rounds or pads


PLAIN = Style()


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    name: str
    hidden: bool = False
    title: str = ""
    values: dict[int, list[object]] = field(default_factory=dict)  # by row, as stored
    styles: dict[Place, Style] = field(default_factory=dict)  # all but the plain ones
    runs: dict[Place, list[Run]] = field(default_factory=dict)  # of cells in several fonts
    errors: dict[Place, str] = field(default_factory=dict)
    formulas: set[Place] = field(default_factory=set)  # but for those known to give text, which may be empty
    calculated: bool | None = None  # whether the formulas' results are real, if the file tells
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)
    dates_from_1904: bool = False
    notes: list[Text] = field(default_factory=list)

    def get(self, row: int, column: int) -> Any:
        cells = self.values.get(row, ())
        return cells[column] if column < len(cells) else ""

    def put(self, row: int, column: int, value: object) -> None:
        cells = self.values.setdefault(row, [])
        check_size(len(self.values), column + 1)
        cells += [""] * (column + 1 - len(cells))
        cells[column] = value

    def put_runs(self, row: int, column: int, runs: list[Run]) -> None:
        self.put(row, column, "".join(run.text for run in runs).strip())
        if any(run.is_marked for run in runs):
            self.runs[row, column] = runs

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, limits.LIST_COLUMNS)))


class Extent:
    """Counts the cells from A1 to the last filled one of each sheet, since readers make room for them all."""

    def __init__(self) -> None:
        self._earlier = self._rows = self._columns = 0
        self._sheet: Sheet | None = None
        self._sheets = 0

    def begin(self, sheet: Sheet) -> Sheet:
        self._earlier += self._rows * self._columns
        self._sheet, self._rows, self._columns = sheet, 0, 0
        self._sheets += 1
        if self._sheets > limits.SHEETS:
            raise refusal("a file may have at most {n} sheets or tables", "一个文件最多 {n} 个表", n=limits.SHEETS)
        return sheet

    def reach(self, row: int, column: int) -> None:
        if row < 1 or column < 0:
            raise ValueError("a cell lies before the first")
        self._rows = max(self._rows, row)
        self._columns = max(self._columns, column + 1)
        if column >= limits.LIST_COLUMNS or self._earlier + self._rows * self._columns > limits.FILE_CELLS:
            raise refusal(
                "'{sheet}' reaches to {cell}, but a table may have at most {columns} columns, and a file {cells} cells "
                "counting the empty ones between; delete what lies far from the list, or split it",
                "“{sheet}”延伸到 {cell}，而表格最多 {columns} 列，文件最多 {cells} 个单元格（含其间的空单元格）；"
                "请删除远离清单的内容，或拆分文件",
                sheet=clipped(self._sheet.name if self._sheet else ""),
                cell=clipped(f"{column_letters(column)}{row}"),
                columns=limits.LIST_COLUMNS,
                cells=limits.FILE_CELLS,
            )


CONDITIONAL_STRIKE = Text(
    "Conditional formatting may strike out cells here. It was not applied, so such cells were read.",
    "此处的条件格式可能给单元格加删除线。条件格式未予计算，这些单元格仍照常读取。",
)
CONDITIONS_UNSEEN = Text(
    "Conditional formatting was not looked at, so any cells that it strikes out were read.",
    "未检查条件格式；由条件格式加删除线的单元格仍照常读取。",
)
