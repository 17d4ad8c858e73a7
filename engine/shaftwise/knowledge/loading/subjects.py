"""Builds the subjects of the interview: the inputs that are asked together."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.expressions.typecheck import Checker
from shaftwise.expressions.types import FLAG
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import Located, Reader, require_among
from shaftwise.knowledge.model import Component, Subject
from shaftwise.text import Text


def add_subjects(
    reader: Reader, entries: list[Located[schema.SubjectEntry]], component: Component, checker: Checker
) -> None:
    for entry in entries:
        spec = entry.spec
        with reader.reporting(entry.origin, spec.id):
            for name in (*spec.asks, *spec.other_ways):
                require_among(name, component.inputs, Text("an input", "输入项"))
            if len(spec.asks) > 1 and not spec.title:
                raise refusal("several inputs need a `title` that asks for them all", "询问多个输入项时需要 `title`")
            title = reader.optional_words(spec.title, entry.at("title"))
            when = checker.expression(spec.when, FLAG) if spec.when else None
            component.subjects.append(Subject(title, tuple(spec.asks), tuple(spec.other_ways), when, spec.whole))
