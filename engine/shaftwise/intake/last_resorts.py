"""Settles an undetermined row of a plant's list by the safe-side readings in facts/columns, and says which it took."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from shaftwise.errors import InputError
from shaftwise.inference.audit import Audit
from shaftwise.inference.duty import OneOf
from shaftwise.inference.remarks import Remark
from shaftwise.intake.doubts import Doubt, Typed, audit_readings
from shaftwise.knowledge.columns import LastResort
from shaftwise.knowledge.model import Knowledge

ASSUMED = "list_assumption"
_DEPENDENCES = ("reading_dependent", "edition_dependent")


def by_last_resort(
    knowledge: Knowledge, result: Audit, typed: Typed, doubts: Sequence[Doubt]
) -> tuple[Audit, dict[str, object]] | None:
    """The verdict, and the duty that gave it. Readings for the same verdict add up until one settles it."""
    if result.candidate.verdict != "undetermined":
        return None
    fitting = [each for each in knowledge.columns.last_resorts if _fits(each, result, typed, doubts)]
    for verdict in ("pass", "fail"):
        assumed, notes = dict(typed), []
        for resort in (each for each in fitting if verdict in each.gives):
            assumed |= resort.take
            notes.append(Remark(ASSUMED, resort.note))
            try:
                settled = audit_readings(knowledge, assumed, doubts)
            except InputError:
                break
            if settled.candidate.verdict == verdict:
                others = [Remark(ASSUMED, each.text) for each in result.notes if each.id in _DEPENDENCES]
                return replace(settled, cautions=[*notes, *others, *settled.cautions]), assumed
    return None


def _fits(resort: LastResort, result: Audit, typed: Typed, doubts: Sequence[Doubt]) -> bool:
    if not resort.take.keys() <= result.duty.component.inputs.keys() or _asked_for(result).isdisjoint(resort.asked):
        return False
    if resort.among:
        named = result.duty.values.get(resort.asked[0])
        return isinstance(named, OneOf) and resort.among.issuperset(named.options)
    stated = {*typed, *result.duty.values, *(key for doubt in doubts for key in doubt.keys)}
    return stated.isdisjoint(resort.take)


def _asked_for(result: Audit) -> set[str]:
    """A rule that refers to the user names the keys in its words."""
    causes = [cause for check in result.candidate.having("undetermined") for cause in check.causes]
    quoted = (key for cause in causes if cause.detail for key in re.findall(r"`(\w+)`", cause.detail.en))
    return {*(cause.name.partition(".")[0] for cause in causes), *quoted}
