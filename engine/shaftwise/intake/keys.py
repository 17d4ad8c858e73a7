"""Finds the duty key that someone's own words mean: `额定转速`, `motor shaft dia`, `功率(kW)`, `HP`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from shaftwise.errors import InputError
from shaftwise.intake.names import read_name
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text
from shaftwise.units.headings import split_heading


class EngineKey(NamedTuple):
    title: Text
    aliases: tuple[str, ...]


# The keys that mean the same for every component.
ENGINE_KEYS = {
    "component": EngineKey(Text("Component", "部件种类"), ("部件", "部件类型")),
    "series": EngineKey(Text("Consider only these series", "只考虑这些系列"), ("系列",)),
    "tag": EngineKey(Text("Tag", "位号"), ("tag no", "tag number", "equipment tag", "设备位号", "设备编号")),
    "part": EngineKey(
        Text("Part", "型号"),
        ("model", "designation", "part no", "规格型号", "型号规格", "联轴器型号", "制动器型号", "coupling model"),
    ),
    "edition": EngineKey(Text("Edition", "标准版本"), ("standard", "版本", "标准号", "标准")),
}

_LINE_KEYS = ("line", "传动链", "传动系统")


def is_line_key(written: object) -> bool:
    """Whether it is the key under which a drive line lists its elements."""
    return fold(written) in _LINE_KEYS


def key_index(knowledge: Knowledge, component: Component) -> dict[str, str]:
    """Duty keys by every folded name that they go by. A key's own name wins over another's title or alias."""
    if ("keys", component) not in knowledge.derived:
        keys: dict[str, EngineKey | Input] = {**component.inputs, **ENGINE_KEYS}
        index = {fold(title): name for name, key in keys.items() for title in key.title}
        index |= {fold(alias): name for name, key in keys.items() for alias in key.aliases}
        index |= {fold(name): name for name in keys}
        knowledge.derived["keys", component] = index | _words_of_packs(component, index)
    found: dict[str, str] = knowledge.derived["keys", component]
    return found


def _words_of_packs(component: Component, index: dict[str, str]) -> dict[str, str]:
    """A pack's titles and aliases for its inputs come before those of an input that was bundled later."""
    later = {name for name, declared in component.inputs.items() if declared.yields_to_packs}
    own = [declared for declared in component.inputs.values() if declared.origin.pack]
    words = {fold(word): declared.name for declared in own for word in (*declared.title, *declared.aliases)}
    # The name that both go by stays the bundled one's: a value under it is offered to both.
    shared = {fold(written) for names in component.own_names.values() for written in names}
    return {word: name for word, name in words.items() if index[word] in later and word not in shared}


# A duty as it was typed. A key may be any scalar, and `object` would shut out `dict[str, ...]`, as keys are invariant.
TypedKeys = Mapping[Any, object]


class Key(NamedTuple):
    name: str
    unit: str = ""  # of a bare number, where the key itself names one


def find_key(knowledge: Knowledge, component: Component, written: object) -> Key | None:
    if written in component.inputs or written in ENGINE_KEYS:
        return Key(str(written))
    for title, unit in split_heading(written):
        name = _named(knowledge, component, title)
        declared = component.inputs.get(name)
        if name and not unit:
            last_word = re.findall(r"[A-Za-z]+$", title)
            return Key(name, last_word[0] if last_word and _is_unit_of(knowledge, declared, last_word[0]) else "")
        if _is_unit_of(knowledge, declared, unit):
            return Key(name, unit)
    return None


def _named(knowledge: Knowledge, component: Component, title: str) -> str:
    """By a listed name; else by its head noun, if every word is understood and they fit just one key."""
    index = key_index(knowledge, component)
    if name := index.get(fold(title)):
        return name
    reading = read_name(knowledge.names["key"], title.replace("_", " ")) if "key" in knowledge.names else None
    if reading is None or reading.passed_over or re.search(r"\d", title):
        return ""
    names = {index.get(fold(meaning), "") for meaning in reading.meanings}
    return names.pop() if len(names) == 1 else ""


def _is_unit_of(knowledge: Knowledge, declared: Input | None, spelling: str) -> bool:
    if declared is None or declared.type.kind != "number" or not declared.unit or not spelling:
        return False
    try:
        knowledge.units.typed(spelling, declared.type.unit)
    except InputError:
        return False
    return True
