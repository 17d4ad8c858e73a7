"""Reads a plant's words for an input that has a fixed set of choices."""

from __future__ import annotations

import re

from shaftwise.errors import InputError
from shaftwise.intake.lists.cells import Figure
from shaftwise.intake.lists.content import is_term
from shaftwise.intake.lists.prose import prose_of
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Component, Input, Knowledge

# `6P`, `400V` and `50 Hz` say nothing against the usual choice.
_RATING = re.compile(r"(?<![A-Za-z])\d[\d.,/]*(?:\s?[A-Za-z]{1,2}\b|极)?")


def choices_of(declared: Input) -> tuple[Figure, ...]:
    return (Figure(True), Figure(False)) if declared.type.kind == "flag" else tuple(map(Figure, declared.choices))


def readings_of(knowledge: Knowledge, component: Component, key: str, written: Figure) -> tuple[Figure, ...]:
    """The choice that a cell names; none if it holds only a motor's ratings; and every one if it is not understood."""
    if _is_readable(knowledge, component, key, written.typed):
        return (written,)
    text, prose = str(written.typed), prose_of(knowledge)
    if any(each.kind.quantity == "power" for each in prose.mentions(text)):
        words = _RATING.sub("", prose.without_loads(text)).strip(" ,;/@-()")
        if not words:
            return ()
        if _is_readable(knowledge, component, key, words):
            return (Figure(words),)
    if key != knowledge.columns.drive.keys["driver"] and is_term(
        knowledge, knowledge.columns.drive.keys["machine"], text
    ):
        return ()  # the rules find a brake's duty from the machine
    return choices_of(component.inputs[key])


def _is_readable(knowledge: Knowledge, component: Component, key: str, typed: object) -> bool:
    try:
        read_stated(knowledge, component, key, typed)
    except InputError:
        return False
    return True
