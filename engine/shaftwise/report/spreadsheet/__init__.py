"""Lists as XLSX or CSV: results, and the template."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document, Entry
from shaftwise.report.spreadsheet.blank_list import template
from shaftwise.report.spreadsheet.delimited import as_csv, results_csv
from shaftwise.report.spreadsheet.details import Details
from shaftwise.report.spreadsheet.reading import write_reading
from shaftwise.report.spreadsheet.summary import Summary
from shaftwise.report.spreadsheet.worded import Worded, worded
from shaftwise.report.spreadsheet.writer import Book
from shaftwise.text import Lang, Text

__all__ = ["Row", "results", "table", "template", "written"]

Row = tuple[Sequence[object], str]  # cells, and the verdict that colours one of them


def results(document: Document, items: Iterable[Item], lang: Lang, as_xlsx: bool) -> bytes:
    return written(document, ((item.entry, worded(item, lang, as_xlsx)) for item in items), lang, as_xlsx)


def written(document: Document, rows: Iterable[tuple[Entry, Worded]], lang: Lang, as_xlsx: bool) -> bytes:
    if not as_xlsx:
        return results_csv(document, rows, lang)
    with Book(lang) as book:
        summary, details = Summary(book, document), Details(book, document)
        for entry, row in rows:  # once through, so that no result is kept
            summary.add(entry, row)
            details.add(entry, row)
        summary.finish()
        details.finish()
        write_reading(book, document)
    return book.content


def table(
    title: Text, widths: dict[str, int], rows: list[Row], verdict_column: int, lang: Lang, as_xlsx: bool
) -> bytes:
    """Any other table. `widths` holds its headings."""
    if not as_xlsx:
        return as_csv(list(widths), (cells for cells, _ in rows), ",")
    with Book(lang) as book:
        sheet = book.sheet(title, list(widths.values()))
        sheet.start_table(list(widths))
        for cells, verdict in rows:
            sheet.row(cells, [verdict if verdict and at == verdict_column else "cell" for at in range(len(cells))])
    return book.content
