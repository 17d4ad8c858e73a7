"""Puts titles in the place of the `keys` that a message names."""

from __future__ import annotations

import re
from collections.abc import Sequence

from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Component
from shaftwise.text import Lang, Text, same

_KEY = re.compile(r"`(\w+)(?:: ([^`]+))?`")  # alone, or with a value
_KEY_IN_CHINESE = re.compile(f" ?{_KEY.pattern} ?")  # a title needs no spaces around it
_FLAGS = {"true": Text("yes", "是"), "false": Text("no", "否")}


def key_title(owners: Sequence[Component], key: str) -> Text | None:
    titles = [owner.inputs[key].title for owner in owners if key in owner.inputs]
    return next(iter(titles), ENGINE_KEYS[key].title if key in ENGINE_KEYS else None)


def without_keys(text: Text, owners: Sequence[Component]) -> Text:
    """`owners` are the components whose keys it may name, the likeliest first."""

    def quoted(found: re.Match[str], lang: Lang) -> str:
        title = key_title(owners, found[1])
        if title and found[2]:
            choices = next((each.inputs[found[1]].choices for each in owners if found[1] in each.inputs), {})
            value = (_FLAGS | choices).get(found[2], same(found[2]))
            title = Text("{title}: {value}", "{title}：{value}").fill(title=title, value=value)
        return f"“{title.say(lang)}”" if title else found[0]

    return Text(
        _KEY.sub(lambda found: quoted(found, "en"), text.en),
        _KEY_IN_CHINESE.sub(lambda found: quoted(found, "zh"), text.zh),
    )
