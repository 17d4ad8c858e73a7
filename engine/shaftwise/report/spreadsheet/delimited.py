"""A result as CSV: the user's own columns with verdicts added. Text never becomes a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from shaftwise.files.grid import Formatted
from shaftwise.intake.entries import Document, Entry
from shaftwise.report.spreadsheet.columns import ADDED, OwnColumns, added_headings
from shaftwise.report.spreadsheet.worded import Worded
from shaftwise.text import Lang

_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]*(?:[eE][-+]?\d+)?")


def results_csv(document: Document, judged: Iterable[tuple[Entry, Worded]], lang: Lang) -> bytes:
    own = OwnColumns(document)

    def rows() -> Iterator[list[object]]:
        # Equipment with no part is not audited, but it keeps its row.
        without_part = {entry.row: entry.cells or [] for entry in document.entries if entry.names_no_part}
        notes = document.skipped | ({} if document.has_several_sheets else without_part)
        skipped = sorted(notes, reverse=True)
        for entry, result in judged:
            while skipped and skipped[-1] <= entry.row:
                if (row := skipped.pop()) != entry.row or row in document.skipped:
                    yield own.of_cells(notes[row])
            yield own.of_entry(entry) + result.added
        yield from (own.of_cells(notes[row]) for row in reversed(skipped))

    return as_csv(own.headings + added_headings(ADDED, lang), rows(), document.delimiter)


def as_csv(head: list[str], rows: Iterable[Sequence[object]], delimiter: str) -> bytes:
    def safe(cell: object) -> str:
        if isinstance(cell, Formatted):
            cell = cell.shown
        if isinstance(cell, float):
            return f"{cell:.15g}".replace(".", "," if delimiter == ";" else ".")
        text = "" if cell is None else str(cell)
        starts_like_a_formula = text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠"))
        could_run = starts_like_a_formula and not _PLAIN_NUMBER.fullmatch(text.strip())
        return "'" + text if could_run else text

    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter)
    writer.writerows(map(safe, cells) for cells in chain([head], rows))
    return out.getvalue().encode("utf-8-sig", errors="replace")
