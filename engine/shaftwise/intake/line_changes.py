"""Changes a drive line as it was typed: a key of the whole line, or of one element as `C2.shaft`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from shaftwise.errors import refusal
from shaftwise.inference.line.model import rules_of
from shaftwise.intake.keys import find_key
from shaftwise.intake.line import Typed, with_options
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import clipped, join


def with_changes(knowledge: Knowledge, typed: Mapping[str, Any], changes: Mapping[str, object]) -> Typed:
    """A changed copy. `typed` has its elements under `line`. A value of None takes the key away."""
    elements = list(typed["line"])
    shared = {key: value for key, value in typed.items() if key != "line"}
    for written, value in changes.items():
        tag, _, key = str(written).rpartition(".")
        if tag:
            index = place_of(knowledge, elements, tag) - 1
            elements[index] = _with_key(knowledge, elements[index], key, value)
        else:
            shared = with_options(knowledge, shared, {key: value})
    return {**{key: value for key, value in shared.items() if value is not None}, "line": elements}


def place_of(knowledge: Knowledge, elements: Sequence[object], wanted: str) -> int:
    """Of the element with this tag. One that has no tag goes by its place, as `#2` or `2`."""
    keys = rules_of(knowledge).element
    names = [_tag_of(knowledge, keys, each) or f"#{place}" for place, each in enumerate(elements, 1)]
    # An option's hyphens arrive as underscores, so a tag need not be spelled exactly.
    places = [place for place, name in enumerate(names, 1) if name == wanted]
    places = places or [place for place, name in enumerate(names, 1) if _plain(name) == _plain(wanted)]
    if len(places) != 1:
        raise refusal(
            "'{tag}' does not name one element of the line; its elements are {names}",
            "“{tag}”不能确定传动链中的某一个元件；其元件有 {names}",
            tag=clipped(wanted),
            names=join(names),
        )
    return places[0]


def _plain(tag: str) -> str:
    return fold(tag.removeprefix("#"))


def _tag_of(knowledge: Knowledge, keys: Component, element: object) -> str:
    items = element.items() if isinstance(element, Mapping) else ()
    tags = (value for written, value in items if (key := find_key(knowledge, keys, written)) and key.name == "tag")
    return str(next(tags, "") or "")


def _with_key(knowledge: Knowledge, element: object, written: str, value: object) -> Typed:
    """The key replaces any other spelling of itself."""
    holders = [rules_of(knowledge).element, *knowledge.components.values()]

    def meanings(spelling: object) -> set[str]:
        return {key.name for holder in holders if (key := find_key(knowledge, holder, spelling))}

    items = element.items() if isinstance(element, Mapping) else ()
    kept = {key: old for key, old in items if key != written and meanings(key).isdisjoint(meanings(written))}
    return kept if value is None else {**kept, written: value}
