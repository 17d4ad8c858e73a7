"""The pick-lists from which the page corrects how a list is read. They are not a public shape."""

from __future__ import annotations

from shaftwise import limits
from shaftwise.files.encodings import SCRIPTS
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.own_names import OwnNames
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Lang, Text
from shaftwise.units.unit import Unit
from shaftwise.web.views import View


def list_choices(knowledge: Knowledge, lang: Lang) -> View:
    own = headings_of(knowledge).own
    sides = {word.name: title for word, title in knowledge.columns.titles.items() if word.kind == "side"}
    machines = knowledge.columns.drive.keys["machine"]
    return {
        "meanings": [
            {
                "title": heading.say(lang),
                "options": [
                    {"key": key, "title": title.say(lang), "units": _units(knowledge, own, key)}
                    for key, title in titles.items()
                ],
            }
            for heading, titles in _meanings(knowledge, own).items()
        ],
        "sides": _options(sides, lang),
        "components": _options({name: each.title for name, each in knowledge.components.items()}, lang),
        "encodings": _options(SCRIPTS, lang),
        "machine_vocabulary": machines,
        "upload_bytes": limits.UPLOAD_BYTES,
    }


def _options(titles: dict[str, Text], lang: Lang) -> list[View]:
    return [{"key": key, "title": title.say(lang)} for key, title in titles.items()]


def _meanings(knowledge: Knowledge, own: OwnNames) -> dict[Text, dict[str, Text]]:
    """Each key once: first those that lists commonly give, then the rest under the first component that has them."""
    titles = {name: key.title for name, key in ENGINE_KEYS.items()}
    titles |= {name: declared.title for name, declared in own.inputs.items()}
    common = ["part", "tag", *(meaning.key for meaning in knowledge.columns.meanings if meaning.key), *ENGINE_KEYS]
    groups = {Text("Common", "常用"): {key: titles.pop(key) for key in dict.fromkeys(common) if key in titles}}
    for component in knowledge.components.values():
        groups[component.title] = {key: titles.pop(key) for key in component.inputs if key in titles}
    return {heading: keys for heading, keys in groups.items() if keys}


def _units(knowledge: Knowledge, own: OwnNames, key: str) -> list[str]:
    """One spelling of each unit that the key takes, with its own first."""
    if not own.is_numeric(key) or not own.inputs[key].unit:
        return []
    declared = own.inputs[key]
    spellings: dict[tuple[str, float | None], str] = {_size(declared.type.unit): declared.unit}
    for symbol in knowledge.units.symbols:
        if own.takes(key, symbol):
            spellings.setdefault(_size(knowledge.units.typed(symbol, declared.type.unit)), symbol)
    return list(spellings.values())


def _size(unit: Unit) -> tuple[str, float | None]:
    return f"{unit.scale:.9g}", unit.zero
