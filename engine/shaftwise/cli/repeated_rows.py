"""A plant has many drives that are alike. Rows that differ only in their tags are judged and worded once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from typing import NamedTuple

from shaftwise import limits
from shaftwise.intake.duty import is_blank
from shaftwise.intake.entries import Entry
from shaftwise.intake.values import as_word
from shaftwise.report.spreadsheet.worded import Worded
from shaftwise.text import Text


class Row(NamedTuple):
    worded: Worded
    complaint: Text | None


Judge = Callable[[list[Entry]], Generator[Row, None, None]]


def once_each(entries: list[Entry], judge_firsts: Judge, judge_again: Judge) -> Generator[Row, None, None]:
    """A row for each entry, in order. A complaint names its own row, so a row that has one is never used for another."""
    first_places: dict[str | int, int] = {}
    firsts = [first_places.setdefault(_all_but_the_tag(entry) or place, place) for place, entry in enumerate(entries)]
    still_to_come = Counter(firsts)
    kept: dict[int, Row] = {}
    with closing(judge_firsts([entries[place] for place in first_places.values()])) as judged:
        for place, (entry, first) in enumerate(zip(entries, firsts, strict=True)):
            if place == first:
                row = kept[first] = next(judged)
            elif kept[first].complaint:
                (row,) = judge_again([entry])
            else:
                row = _under_its_own_tag(kept[first], entry)
            still_to_come[first] -= 1
            if not still_to_come[first]:
                del kept[first]
            yield row


def _all_but_the_tag(entry: Entry) -> str:
    """Whatever its wording can depend on. Empty for a row that must be judged by itself."""
    tag = entry.typed.get("tag")
    if entry.error or not entry.cells or len(str(tag)) > limits.TYPED_CHARACTERS:
        return ""
    stated = {**entry.typed, "tag": is_blank(tag)}
    return repr((stated, entry.doubts, entry.notes, entry.assumed_if_it_passes, entry.is_a_plants))


def _under_its_own_tag(row: Row, entry: Entry) -> Row:
    gist, tag = row.worded.gist, entry.typed.get("tag")
    if gist is None or is_blank(tag):
        return row
    return Row(row.worded._replace(gist=gist._replace(tag=as_word("tag", tag))), None)
