"""The files that a workbook stands for. Each entry is on the line of its row, so that a problem can name its cell."""

from __future__ import annotations

import json
from collections.abc import Mapping

from shaftwise.knowledge.bundles import Bundle, SheetPlace
from shaftwise.knowledge.loading.workbook.table import Table


def add_lines(bundle: Bundle, path: str, table: Table, lines: Mapping[int, str], keys: Mapping[str, str] = {}) -> None:
    """`lines` go by their rows. `keys` gives the column of each key that is not itself a column's."""
    text = "".join(f"{lines.get(number, '')}\n" for number in range(1, max(lines, default=0) + 1))
    letters = table.letters
    letters |= {key: letters[column] for key, column in keys.items() if column in letters}
    bundle.files[path], bundle.sheets[path] = text.encode(), SheetPlace(table.origin.sheet, letters)


def add_entries(
    bundle: Bundle, path: str, table: Table, entries: Mapping[int, Mapping[str, object]], keys: Mapping[str, str] = {}
) -> None:
    if entries:
        add_lines(bundle, path, table, {row: f"- {as_yaml(entry)}" for row, entry in entries.items()}, keys)


def as_yaml(data: object) -> str:
    """On one line, with every text in quotes, so that what a user typed stays text."""
    return json.dumps(data, ensure_ascii=False)
