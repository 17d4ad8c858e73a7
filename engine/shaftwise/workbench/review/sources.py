"""The duties that a review is given: examples, saved records and a list."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from shaftwise.intake.entries import Document
from shaftwise.knowledge.model import Example
from shaftwise.text import Text, clipped, join, same
from shaftwise.workbench.replay.records import Record
from shaftwise.workbench.review.cases import Case, Outcome, judged, of_row
from shaftwise.workbench.review.change import Sides


def of_examples(sides: Sides, examples: Sequence[Example]) -> Iterator[Case]:
    for example in examples:
        yield Case("examples", None, example.duty, *judged(sides, example.duty))


def of_records(sides: Sides, records: Mapping[str, Record]) -> Iterator[Case]:
    for name, record in records.items():
        if record.line:
            yield Case("records", same(name), record.line.typed, *judged(sides, record.line.typed))
            continue
        for decision in (*record.audited, *record.selected):
            typed, doubts = decision.as_asked()
            label = _label(
                name, decision.row if len(record.audited) + len(record.selected) > 1 else None, typed.get("tag")
            )
            yield Case("records", label, typed, *judged(sides, typed, doubts))


def of_list(sides: Sides, before: Document, after: Document) -> Iterator[Case]:
    """Each side reads the list for itself, since a pack may teach it new words."""
    places = {
        (entry.sheet, entry.row, entry.side, str(entry.typed.get("part"))): at
        for at, entry in enumerate(before.entries)
    }
    is_aligned = len(before.entries) == len(after.entries)
    for index, entry in enumerate(after.entries):
        earlier = (
            index if is_aligned else places.get((entry.sheet, entry.row, entry.side, str(entry.typed.get("part"))))
        )
        unread = Outcome(None, Text("the row was not read so", "此行原先的读法不同"))
        was = unread if earlier is None else of_row(sides.before, before, earlier)
        label = _label(entry.sheet if after.has_several_sheets else "", entry.row, entry.typed.get("tag"))
        yield Case("list", label, entry.typed, was, of_row(sides.after, after, index))


def _label(place: str, row: int | None, tag: object) -> Text:
    numbered = Text("row {n}", "第 {n} 行").fill(n=row) if row else ""
    return join(filter(None, [clipped(tag or ""), clipped(place), numbered]), Text(", ", "，"))
