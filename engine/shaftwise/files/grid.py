"""A table as it stands in a file, before any cell has a meaning."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.spelling import DecimalMark


@dataclass
class Grid:
    """Rows of cells, each with its row number in the file."""

    rows: list[tuple[int, list[Any]]]
    usual_mark: DecimalMark = "unknown"  # the decimal mark to presume when no cell settles it
    name: str = ""  # of a workbook's sheet
    hidden: bool = False
    delimiter: str = ","


def check_size(rows: int, columns: int) -> None:
    if rows > limits.LIST_ROWS or columns > limits.LIST_COLUMNS:
        raise refusal(
            "a table may have at most {rows} rows and {columns} columns; split it",
            "表格最多 {rows} 行、{columns} 列，请拆分",
            rows=limits.LIST_ROWS,
            columns=limits.LIST_COLUMNS,
        )
