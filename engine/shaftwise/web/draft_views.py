"""One duty judged without and with a draft pack, for the page to set side by side."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypedDict

from shaftwise.explain import derivations, wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.selection import Selection
from shaftwise.report.shortlist import capacity_check, why_no_size
from shaftwise.text import Lang, Text, say
from shaftwise.workbench.review.cases import Outcome, judged
from shaftwise.workbench.review.change import Sides

_MOST_PICKS = 10


class RowView(TypedDict):
    title: str
    detail: str
    figures: str
    verdict: str
    differs: bool  # from every row of the other side


class SideView(TypedDict):
    verdict: str
    headline: str
    reason: str
    rows: list[RowView]
    more: int
    warnings: list[str]


class TrialView(TypedDict):
    before: SideView
    after: SideView
    is_audit: bool
    component: str | None


def trial_view(sides: Sides, duty: Mapping[str, object], lang: Lang) -> TrialView:
    outcomes = judged(sides, {key: value for key, value in duty.items() if key != "line"})
    before, after = (_side(outcome, lang) for outcome in outcomes)
    for own, other in ((before, after), (after, before)):
        theirs = {(row["title"], row["figures"], row["verdict"]) for row in other["rows"]}
        for row in own["rows"]:
            row["differs"] = (row["title"], row["figures"], row["verdict"]) not in theirs
    is_audit = bool(duty.get("part"))
    for side in () if is_audit else (before, after):
        side["rows"], side["more"] = side["rows"][:_MOST_PICKS], max(0, len(side["rows"]) - _MOST_PICKS)
    read = (each.result.duty.component.name for each in outcomes if isinstance(each.result, Audit | Selection))
    return {"before": before, "after": after, "is_audit": is_audit, "component": next(read, None)}


def _side(outcome: Outcome, lang: Lang) -> SideView:
    result = outcome.result
    headline, reason, rows = "", outcome.error, []
    warnings: list[Text] = []
    if isinstance(result, Audit):
        candidate = result.candidate
        headline, reason, rows = candidate.size.name, wording.reason(candidate), _checks(candidate, lang)
        warnings = [each.text for each in (*result.warnings, *result.findings)]
    elif isinstance(result, Selection) and result.picks:
        headline, rows = result.picks[0].size.name, [_pick(each, lang) for each in result.picks]
        warnings = [each.text for each in result.picks[0].warnings]
    elif isinstance(result, Selection):
        reason = (
            wording.reason(result.leading[0]) if result.verdict == "fail" and result.leading else why_no_size(result)
        )
    return {
        "verdict": outcome.verdict,
        "headline": headline,
        "reason": say(reason or "", lang),
        "rows": rows,
        "more": 0,
        "warnings": [each.say(lang) for each in warnings],
    }


def _checks(candidate: Candidate, lang: Lang) -> list[RowView]:
    return [
        {
            "title": check.title.say(lang),
            "detail": derivations.source_of(check.rule).say(lang) if check.rule and check.rule.origin.pack else "",
            "figures": wording.comparison_text(check),
            "verdict": check.verdict,
            "differs": False,
        }
        for check in candidate.having("pass", "fail", "undetermined")
    ]


def _pick(pick: Candidate, lang: Lang) -> RowView:
    capacity = capacity_check(pick)
    return {
        "title": pick.size.name,
        "detail": pick.series.name.say(lang),
        "figures": wording.comparison_text(capacity) if capacity else "",
        "verdict": pick.verdict,
        "differs": False,
    }
