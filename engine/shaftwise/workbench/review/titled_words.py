"""Gives the words that files hold, such as `jaw` and `pump`, their titles in the Chinese account of a change."""

from __future__ import annotations

import re
from collections.abc import Mapping

from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.text import Text
from shaftwise.workbench.review.change import Change, Sides

# By the Chinese title of an input, field or trait: the titles of the words that it may hold.
Titles = dict[str, dict[str, Text]]
_WORD = r"'(?P<quoted>\w+)'|(?<![\w.])(?P<bare>[a-z][a-z0-9_]*)(?![\w.])"


def title_words(sides: Sides, change: Change) -> None:
    titles: Titles = {}
    for knowledge in sides:
        for component in _concerned(knowledge, change):
            for name, declared in component.names.items():
                if words := _words_of(knowledge, component, name):
                    titles.setdefault(declared.title.say("zh"), {}).update(words)
    if titles:
        change.before = [_titled(line, titles) for line in change.before]
        change.after = [_titled(line, titles) for line in change.after]


def _concerned(knowledge: Knowledge, change: Change) -> list[Component]:
    """A jaw clutch and a jaw coupling share a word and not a name, so only the change's own components count."""
    names = {*change.rules, *([change.parts.component] if change.parts else [])}
    return [each for each in knowledge.rule_sets if each.name in names or change.term]


def _words_of(knowledge: Knowledge, component: Component, name: str) -> Mapping[str, Text]:
    declared = component.names[name]
    if isinstance(declared, Input) and declared.choices:
        return declared.choices
    # The terms of `machine_group` are what `machine.group` holds.
    listed_in = declared.vocabulary if isinstance(declared, Input) else name.replace(".", "_")
    if vocabulary := knowledge.vocabularies.get(listed_in):
        return {key: term.title for key, term in vocabulary.terms.items()}
    # A kind that is one value of a trait names that value.
    is_one_value = re.compile(rf"{re.escape(name)} == '(\w+)'")
    found = ((is_one_value.fullmatch(kind.applies.source), kind) for kind in component.kinds.values())
    return {match[1]: kind.title for match, kind in found if match}


def _titled(line: Text, titles: Titles) -> Text:
    """A word belongs to the name that was last said. One that has no title stays as it is."""
    names = "|".join(map(re.escape, sorted(titles, key=len, reverse=True)))
    words: dict[str, Text] = {}

    def replace(found: re.Match[str]) -> str:
        nonlocal words
        words = titles[found["name"]] if found["name"] else words
        title = words.get(found["quoted"] or found["bare"] or "")
        if title is None:
            return found[0]
        return f"“{title.say('zh')}”" if found["quoted"] else title.say("zh")

    return Text(line.en, re.sub(f"(?P<name>{names})|{_WORD}", replace, line.say("zh")))
