"""A duty that is judged with and without the change."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from shaftwise.errors import InputError
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.line.result import JudgedLine, judge_line
from shaftwise.inference.selection import Selection
from shaftwise.intake import batch
from shaftwise.intake.doubts import Doubt, audit_readings, select_readings
from shaftwise.intake.duty import component_of
from shaftwise.intake.entries import Document
from shaftwise.intake.line import read_line
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text
from shaftwise.workbench.review.change import Sides

Typed = Mapping[str, object]
Source = Literal["list", "records", "made", "examples"]  # in the order in which one is chosen as an example


class Outcome(NamedTuple):
    result: Audit | Selection | JudgedLine | None
    error: Text | None = None

    @property
    def verdict(self) -> str:
        if isinstance(self.result, Audit):
            return self.result.candidate.verdict
        return self.result.verdict if self.result else "unreadable"

    @property
    def candidate(self) -> Candidate | None:
        return self.result.candidate if isinstance(self.result, Audit) else None


@dataclass
class Case:
    source: Source
    label: Text | None
    typed: Typed
    before: Outcome
    after: Outcome
    shift: Text | None = None  # how far the limit that it lies near has moved


def judged(sides: Sides, typed: Typed, doubts: tuple[Doubt, ...] = ()) -> tuple[Outcome, Outcome]:
    before, after = sides
    return _outcome(before, _known_to(before, after, typed), doubts), _outcome(
        after, _known_to(after, before, typed), doubts
    )


def judged_on(sides: Sides, knowledge: Knowledge, typed: Typed) -> Outcome:
    other = sides.after if knowledge is sides.before else sides.before
    return _outcome(knowledge, _known_to(knowledge, other, typed), ())


def _known_to(knowledge: Knowledge, other: Knowledge, typed: Typed) -> Typed:
    """An input that only the other side has could not have been stated here."""
    try:
        own, theirs = component_of(knowledge, typed).inputs, component_of(other, typed).inputs
    except InputError:
        return typed
    return {key: value for key, value in typed.items() if key in own or key not in theirs}


def _outcome(knowledge: Knowledge, typed: Typed, doubts: tuple[Doubt, ...]) -> Outcome:
    try:
        if "line" in typed:
            return Outcome(judge_line(knowledge, read_line(knowledge, typed)))
        return Outcome((audit_readings if typed.get("part") else select_readings)(knowledge, dict(typed), doubts))
    except InputError as error:
        return Outcome(None, error.text)


def of_row(knowledge: Knowledge, document: Document, index: int) -> Outcome:
    entry = document.entries[index]
    alone = Document([entry], columns=document.columns)
    item = next(batch.run(knowledge, "audit" if entry.typed.get("part") else "select", alone, {}))
    return Outcome(item.result, item.error.text if item.error else None)
