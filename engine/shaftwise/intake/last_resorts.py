"""Settles an undetermined row of a plant's list by the safe-side readings in facts/columns, and says which it took."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.inference.audit import Audit
from shaftwise.inference.makes import as_stated
from shaftwise.intake.doubts import WHICH_SHAFT, Doubt, Typed, audit_readings, under
from shaftwise.knowledge.columns import LastResort
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

_BEHIND_THE_REDUCER = Text(
    "The list does not say which shaft it is on. It is far too large for the motor's and could not run there, so it is taken to be on the low-speed shaft.",
    "清单未写明装在哪根轴上。该零件对电动机轴而言过大且不能在其上使用，故按装在低速轴上计。",
)
_DEPENDENCES = ("reading_dependent", "edition_dependent")


class Settled(NamedTuple):
    """A verdict, with the duty and the doubts that give it again."""

    result: Audit
    typed: dict[str, object]
    doubts: tuple[Doubt, ...]
    assumed: tuple[Text, ...] = ()


def by_last_resort(knowledge: Knowledge, result: Audit, typed: Typed, doubts: tuple[Doubt, ...]) -> Settled | None:
    if result.candidate.verdict != "undetermined":
        return None
    return _on_the_only_shaft(knowledge, typed, doubts) or _by_assuming(knowledge, result, typed, doubts)


def _on_the_only_shaft(knowledge: Knowledge, typed: Typed, doubts: tuple[Doubt, ...]) -> Settled | None:
    """A part that suits the output, and is both far too big and unfit for the motor's shaft, is on the output."""
    if not doubts or doubts[0].question != WHICH_SHAFT:
        return None
    judged = []
    for option in doubts[0].options:
        own, its_doubts = dict(under(option, typed)), (*option.doubts, *doubts[1:])
        try:
            judged.append(Settled(audit_readings(knowledge, own, its_doubts), own, its_doubts))
        except InputError:
            return None
    fast, slow = (each.result.candidate for each in judged)
    is_absurd = fast.verdict == "fail" and 0 < fast.load < knowledge.columns.drive.least_load_at_the_motor
    if not is_absurd or slow.verdict != "pass":
        return None
    return judged[1]._replace(assumed=(_BEHIND_THE_REDUCER,))


def _by_assuming(knowledge: Knowledge, result: Audit, typed: Typed, doubts: tuple[Doubt, ...]) -> Settled | None:
    """Readings for the same verdict add up until one settles it."""
    fitting = [each for each in knowledge.columns.last_resorts if _fits(each, result, typed, doubts)]
    for verdict in ("pass", "fail"):
        assumed, notes = dict(typed), []
        for resort in (each for each in fitting if verdict in each.gives):
            assumed |= resort.take
            notes.append(resort.note)
            try:
                settled = audit_readings(knowledge, assumed, doubts)
            except InputError:
                break
            if settled.candidate.verdict == verdict:
                others = [each.text for each in result.notes if each.id in _DEPENDENCES]
                return Settled(settled, assumed, doubts, (*notes, *others))
    return None


def _fits(resort: LastResort, result: Audit, typed: Typed, doubts: Sequence[Doubt]) -> bool:
    if not resort.take.keys() <= result.duty.component.inputs.keys() or _asked_for(result).isdisjoint(resort.asked):
        return False
    if resort.components and result.duty.component.name not in resort.components:
        return False
    traits = result.candidate.series.traits
    if any(traits.get(f"series.{trait}") in values for trait, values in resort.not_for.items()):
        return False
    if resort.if_others_fail and not _others_fail(resort, result):
        return False
    stated = {*typed, *as_stated(result.duty).values, *(key for doubt in doubts for key in doubt.keys)}
    return stated.isdisjoint(resort.take)


def _others_fail(resort: LastResort, result: Audit) -> bool:
    readings = [reading for part in result.parts for reading in part.readings]
    others = [each for each in readings if not resort.take.items() <= each.consultation.stated.items()]
    failed = ({check.id for check in each.having("fail")} for each in others)
    return bool(others) and all(resort.if_others_fail in each for each in failed)


def _asked_for(result: Audit) -> set[str]:
    """A rule that refers to the user names the keys in its words."""
    causes = [cause for check in result.candidate.having("undetermined") for cause in check.causes]
    quoted = (key for cause in causes if cause.detail for key in re.findall(r"`(\w+)`", cause.detail.en))
    return {*(cause.name.partition(".")[0] for cause in causes), *quoted}
