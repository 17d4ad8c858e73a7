"""Why a candidate does not pass, one cause at a time, in a form that a program can act on."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from shaftwise.explain import wording
from shaftwise.expressions.unknown import Cause, CauseKind
from shaftwise.inference.candidate import Candidate
from shaftwise.text import Lang

if TYPE_CHECKING:
    from shaftwise.report import schema

_KINDS: dict[CauseKind, schema.ReasonKind] = {
    "unstated": "missing",
    "absent": "lost",
    "lost": "lost",
    "open": "lost",
    "refer": "referred",
    "outside": "referred",
    "conflict": "referred",
    "arithmetic": "referred",
}


def reasons(candidate: Candidate, lang: Lang) -> list[schema.Reason]:
    if candidate.verdict == "pass":
        return []
    if candidate.verdict == "undetermined":
        return _open_points(candidate, lang)
    return [
        {"kind": "failed", "check": check.id, "key": None, "message": wording.failure(candidate, check).say(lang)}
        for check in candidate.having("fail")
    ]


def _open_points(candidate: Candidate, lang: Lang) -> list[schema.Reason]:
    first_checks: dict[Cause, str] = {}
    for check in candidate.having("undetermined"):
        for cause in check.causes:
            first_checks.setdefault(cause, check.id)
    unstated = {cause.name for cause in first_checks if cause.kind == "unstated"}
    by_message: dict[str, schema.Reason] = {}
    for cause, check_id in first_checks.items():
        if cause.kind == "unstated" and candidate.component.inputs[cause.name].instead_of in unstated:
            continue  # the reason for the input that it stands in for offers both
        if message := wording.needs(candidate, [cause]).say(lang):
            kind, key = _kind_and_key(candidate, cause)
            by_message.setdefault(message, {"kind": kind, "check": check_id, "key": key, "message": message})
    return list(by_message.values())


def _kind_and_key(candidate: Candidate, cause: Cause) -> tuple[schema.ReasonKind, str | None]:
    kind, inputs = _KINDS[cause.kind], candidate.component.inputs
    if cause.name in inputs:
        return kind, cause.name
    if cause.kind == "refer" and cause.detail:
        # A rule's referral names, in backticks, the key under which the maker's answer is given.
        named = [key for key in re.findall(r"`(\w+)`", cause.detail.en) if key in inputs]
        return kind, named[0] if named else None
    if not cause.name or not candidate.consultation.duty.part:
        return kind, None
    # In an audit the user may give a figure in the catalogue's place. For a part outside the catalogue, they must.
    rating = next((name for name, declared in inputs.items() if declared.states == cause.name), None)
    return ("missing" if rating and candidate.series.stand_in else kind), rating
