"""What the audit page's grid shows. It stands under `page` in an answer, and is not a public shape.

The server keeps nothing, so each request reads the whole list: one cell may change how a column is understood. Judging
takes far longer than reading. So each item has a digest of all that its verdict rests on, the page names the digests
whose verdicts it holds, and only the others are judged. They follow the grid as they are found, and an edit breaks
the stream off.
"""

from __future__ import annotations

import hashlib
import time
from collections.abc import Collection, Iterator
from dataclasses import replace

from shaftwise.explain import wording
from shaftwise.explain.drafts.standing import standing_of
from shaftwise.explain.drafts.warnings import of_a_pass
from shaftwise.explain.labels import Labels
from shaftwise.files.grid import Grid, column_letters
from shaftwise.inference.audit import Audit
from shaftwise.intake import batch
from shaftwise.intake.entries import Entry
from shaftwise.intake.lists.account import TableAccount
from shaftwise.intake.lists.content import text_of
from shaftwise.intake.lists.corrections import CorrectedList
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import record, shortlist
from shaftwise.report.list_reading import reading_record
from shaftwise.text import Lang, clipped, say
from shaftwise.version import __version__
from shaftwise.web.list_view import ReadingView
from shaftwise.web.views import View

_FIRST_SECONDS = 0.3  # of judging, before the grid is sent
_LATER_SECONDS = 1.0
_DIGEST_BYTES = 9


def grid_views(
    knowledge: Knowledge, listed: CorrectedList, mapping: ListMapping, held: Collection[str], lang: Lang
) -> Iterator[View]:
    """The grid with the first verdicts, and then further verdicts until all are known."""
    document = listed.document
    entries = [entry for entry in document.entries if not entry.names_no_part] or document.entries
    digests = {id(entry): _digest(knowledge, entry, lang) for entry in entries}
    corrected = {(each.sheet, each.row) for each in listed.corrections}
    waiting = [entry for entry in entries if digests[id(entry)] not in held]
    waiting.sort(key=lambda entry: (entry.sheet, entry.row) not in corrected)  # the user is looking at those
    reading = ReadingView(knowledge, document, mapping, lang)
    view: View = {
        "tables": _tables(listed),
        "items": [[entry.sheet, entry.row, digests[id(entry)]] for entry in entries],
        "reading": reading_record(document.account, lang) if document.account else None,
        "unread_sheets": document.unread_sheets,
        "how_read": reading.view(),
    }
    judged: dict[str, View] = {}
    deadline = time.monotonic() + _FIRST_SECONDS
    for item in batch.run(knowledge, "audit", replace(document, entries=waiting), {}, share=True):
        judged[digests[id(item.entry)]] = _item_view(knowledge, item, lang) | reading.asked_by(item)
        if time.monotonic() > deadline:
            yield view | {"judged": judged}
            view, judged, deadline = {}, {}, time.monotonic() + _LATER_SECONDS
    yield view | {"judged": judged}


def _digest(knowledge: Knowledge, entry: Entry, lang: Lang) -> str:
    basis = repr((__version__, knowledge.fingerprint, knowledge.settings, lang, replace(entry, cells=None)))
    return hashlib.blake2b(basis.encode(errors="replace"), digest_size=_DIGEST_BYTES).hexdigest()


def _item_view(knowledge: Knowledge, item: batch.Item, lang: Lang) -> View:
    audit = item.result if isinstance(item.result, Audit) else None
    labels = Labels.of(knowledge, audit.candidate.component if audit else None)
    view: View = {
        "verdict": item.verdict,
        "tag": item.tag,
        "size": clipped(item.entry.typed.get("part") or ""),
        "cells": item.entry.places,
        "bad_cells": [
            item.cell,
            *(cell for doubt in item.doubts for cell in doubt.cells if item.verdict == "undetermined"),
        ],
        "reason": labels.error(item.error).say(lang) if item.error else "",
        "findings": [],
        "cautions": [],
    }
    if audit is None:
        return view
    candidate = audit.candidate
    return view | {
        "size": candidate.size.name,
        "margin": say(shortlist.margin_text(candidate), lang),
        "reason": labels.say(wording.reason(candidate), lang),
        "findings": [labels.say(finding.text, lang) for finding in audit.findings],
        "cautions": [labels.say(each.text, lang) for each in (*item.cautions, *audit.cautions)],
        "drafts": [
            {"standing": standing_of(each.pack).say(lang), "warning": labels.say(each.in_words(), lang)}
            for each in (of_a_pass(candidate) if item.verdict == "pass" else ())
        ],
        "duty": record.duty_data(audit.duty) | ({"tag": item.tag} if item.tag else {}),
    }


def _tables(listed: CorrectedList) -> list[View]:
    account = listed.document.account
    if account is None:
        return [_of_keys(listed)]
    views: list[View] = []
    for grid in listed.originals:
        tables = [table for table in account.tables if table.sheet == grid.name]
        if any(table.is_vertical for table in tables):
            views.append(_whole_sheet(grid))
        else:
            ends = [*(table.row for table in tables[1:]), None]
            views += [_under_headings(listed, grid, table, end) for table, end in zip(tables, ends, strict=False)]
    return views


def _rows(rows: list[tuple[int, list[object]]]) -> list[tuple[int, list[str]]]:
    return [(row, [text_of(cell) for cell in cells]) for row, cells in rows]


def _table(grid: Grid, headings: dict[int, str], rows: list[tuple[int, list[object]]]) -> View:
    """The cells are the file's own; the page lays the corrections over them. `next_row` is where a new row would go."""
    return {
        "sheet": grid.name,
        "columns": [{"index": at, "letter": column_letters(at), "heading": headings[at]} for at in sorted(headings)],
        "rows": _rows(rows),
        "heading_row": None,
        "next_row": None,
        "next_column": None,
    }


def _of_keys(listed: CorrectedList) -> View:
    grid = listed.originals[0]
    (_, keys), *rows = grid.rows
    headings = dict(enumerate(keys)) | {each.column: each.text for each in listed.corrections if each.row == 0}
    return _table(grid, headings, rows) | {"heading_row": 0, "next_row": len(rows) + 1, "next_column": len(headings)}


def _whole_sheet(grid: Grid) -> View:
    """A data sheet has its headings down the side, so it is shown as it stands."""
    filled = {at for _, cells in grid.rows for at, cell in enumerate(cells) if cell != ""}
    return _table(grid, dict.fromkeys(filled, ""), grid.rows)


def _under_headings(listed: CorrectedList, grid: Grid, table: TableAccount, end: int | None) -> View:
    """`end` is the first row of the next table. Only the last table of a sheet has room for new rows."""
    known = [
        *(entry.row for entry in listed.document.entries if entry.sheet == grid.name),
        *(row for row, _ in table.passed_over),
        *(each.row for each in listed.corrections if each.sheet == grid.name),
    ]
    first = min((row for row in known if row > table.row), default=table.row + 1)
    rows = [(row, cells) for row, cells in grid.rows if row >= first and (end is None or row < end)]
    named = {column.place: column.heading for column in reversed(table.columns)}
    hidden = [each.column for each in grid.set_aside if each.kind == "hidden_column" and each.column is not None]
    added = [each.column for each in listed.corrections if each.sheet == grid.name]
    width = max([*(len(cells) for _, cells in grid.rows), *(column + 1 for column in (*hidden, *added))])
    filled = {at for _, cells in rows for at, cell in enumerate(cells) if cell != ""}
    headings = {
        at: named.get(column_letters(at), "") for at in range(width) if at in filled or column_letters(at) in named
    }
    # A new heading above the overflow of a CSV row would make that row look sound.
    headed = max((len(cells) for row, cells in grid.rows if table.row <= row < first), default=0)
    overflows = not grid.name and any(len(cells) > headed for _, cells in rows)
    last_row = max([grid.rows[-1][0], *(each.row or 0 for each in grid.set_aside)])
    return _table(grid, headings, rows) | {
        "heading_row": table.row,
        "next_row": None if end else last_row + 1,
        "next_column": None if overflows else width,
    }
