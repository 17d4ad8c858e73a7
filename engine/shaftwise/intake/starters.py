"""Builds a drive line from a starter and its figures."""

from __future__ import annotations

from collections.abc import Mapping

from shaftwise.errors import InputError, refusal
from shaftwise.inference.line.model import rules_of
from shaftwise.intake.duty import is_blank
from shaftwise.intake.keys import find_key
from shaftwise.intake.line import Typed
from shaftwise.intake.line_changes import with_changes
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.starters import Starter, StarterFigure
from shaftwise.spelling import fold
from shaftwise.text import SEMICOLON, Lang, Text, clipped, join


def starter_named(knowledge: Knowledge, typed: str) -> Starter:
    """By its name, or its title in either language."""
    for starter in knowledge.starters.values():
        if fold(typed) in map(fold, (starter.name, *starter.title)):
            return starter
    raise refusal(
        "'{name}' is not a starter; choose from {names}",
        "没有“{name}”这个典型方案；可选 {names}",
        name=clipped(typed),
        names=join(knowledge.starters),
    )


def line_from_starter(knowledge: Knowledge, starter: Starter, given: Mapping[str, object], lang: Lang = "en") -> Typed:
    """The line as its file would hold it. Beside the figures, `given` may hold any key of the line or of an element."""
    changes: dict[str, object] = {}
    for written, value in given.items():
        figure = _figure_named(starter, written)
        if not is_blank(value):
            changes |= dict.fromkeys(figure.sets if figure else [written], value)
    whole = rules_of(knowledge).whole
    stated = {*changes, *(key.name for written in changes if (key := find_key(knowledge, whole, written)))}
    missing = [each for each in starter.figures if not each.optional and stated.isdisjoint(each.sets + each.unless)]
    if missing:
        raise _lacking(starter, missing)
    keys = {key: value.say(lang) if isinstance(value, Text) else value for key, value in starter.keys.items()}
    return with_changes(knowledge, {**keys, "line": [dict(each) for each in starter.elements]}, changes)


def _figure_named(starter: Starter, written: str) -> StarterFigure | None:
    return next((each for each in starter.figures if fold(written) in map(fold, (each.name, *each.title))), None)


def _lacking(starter: Starter, missing: list[StarterFigure]) -> InputError:
    form = Text("`{name}` ({title}, such as {example})", "`{name}`（{title}，如 {example}）")
    wanted = (form.fill(name=each.name, title=each.title.lowered(), example=each.example) for each in missing)
    why = Text("the starter {name} needs {figures}", "典型方案 {name} 还需要 {figures}")
    return InputError(why.fill(name=starter.name, figures=join(wanted, SEMICOLON)), missing[0].name)
