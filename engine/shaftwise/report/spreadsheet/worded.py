"""All that a spreadsheet says of one item, as plain cells. It holds none of the working, and can pass between processes."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.intake.batch import Item
from shaftwise.report.list_text import item_drafts
from shaftwise.report.spreadsheet.advice import candidate_of, findings_of, next_step, reason_for
from shaftwise.report.spreadsheet.columns import added_cells
from shaftwise.text import Lang, Text, clipped


class Gist(NamedTuple):
    """For a workbook's summary."""

    tag: str
    part: str
    margin: float | None
    reason: str
    next_step: str
    has_findings: bool
    drafts: list[Text]  # the standing of each pack that it passes under, and that is not approved


class Worded(NamedTuple):
    verdict: str
    added: list[object]  # the cells that follow the user's own
    gist: Gist | None


def worded(item: Item, lang: Lang, with_gist: bool) -> Worded:
    added = [cell.say(lang) if isinstance(cell, Text) else cell for cell in added_cells(item)]
    return Worded(item.verdict, added, _gist(item, lang) if with_gist else None)


def _gist(item: Item, lang: Lang) -> Gist:
    candidate = candidate_of(item)
    least = candidate.least_margin if candidate else None
    return Gist(
        item.tag,
        clipped(item.entry.typed.get("part") or (candidate.size.name if candidate else "")),
        least.margin if least else None,
        reason_for(item).say(lang),
        next_step(item).say(lang),
        bool(findings_of(item)),
        item_drafts(item),
    )
