"""A drive line made ready for editing: its keys go by their own names, and its values stay as typed, even bad ones."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from shaftwise.errors import InputError
from shaftwise.inference.line.model import rules_of
from shaftwise.intake.duty import component_of, read_duty_of
from shaftwise.intake.keys import TypedKeys, key_index
from shaftwise.intake.line import Typed, recordable, split_line
from shaftwise.intake.title_block import split_project
from shaftwise.intake.values import keyed
from shaftwise.knowledge.line import STAGE
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text


def draft_of(knowledge: Knowledge, data: object) -> Typed:
    """It means what `data` means. Only what is not a drive line at all is refused."""
    listed, keys = split_line(data)
    project, shared = split_project(keys)
    owners = [rules_of(knowledge).whole, *knowledge.components.values()]
    draft = {**({"project": project} if project else {}), **_renamed(knowledge, shared, owners)}
    draft["line"] = [_element(knowledge, item, place) for place, item in enumerate(listed, 1)]
    plain: Typed = recordable(draft)
    return plain


def _renamed(knowledge: Knowledge, typed: TypedKeys, owners: list[Component]) -> Typed:
    """A key stays as it was written if it names a unit, repeats another, or may mean several things."""
    renamed: Typed = {}
    for written, value in typed.items():
        meanings = [name for owner in owners if (name := key_index(knowledge, owner).get(fold(written)))]
        name = meanings[0] if len(set(meanings)) == 1 else written
        renamed[written if name in typed or name in renamed else name] = value
    return renamed


def _element(knowledge: Knowledge, item: object, place: int) -> Typed:
    if not isinstance(item, Mapping):
        why = Text("element {n} is not a mapping of keys to values", "第 {n} 个元件不是键值映射")
        raise keyed("line", why.fill(n=place))
    keys = rules_of(knowledge).element
    element = _renamed(knowledge, item, [keys])
    with suppress(InputError):  # it is reported at the element, once the line is judged
        if STAGE in element:
            stage = read_duty_of(knowledge, keys, {STAGE: element[STAGE]}, auditing=True).values.get(STAGE)
            element[STAGE] = stage if isinstance(stage, str) else element[STAGE]
        elif not element.keys().isdisjoint(("component", "part", "series")):
            component = component_of(knowledge, element)
            element = _renamed(knowledge, element, [keys, component]) | {"component": component.name}
    return element
