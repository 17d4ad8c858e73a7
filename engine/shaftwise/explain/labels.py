"""Messages for a reader who never sees a duty file.

Wording marks each key that it names with backticks: `shaft`, or with a value, `braking: hoist`. The command line
prints that as it is, since the key is what its user types. Here the key becomes its title.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise.errors import InputError
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.text import Lang, Text, same, say

_KEY = r"`(\w+)(?:: ([^`]+))?`"
_MARKED: dict[Lang, re.Pattern[str]] = {
    "en": re.compile(_KEY),
    "zh": re.compile(f" ?{_KEY} ?"),  # a title needs no spaces around it
}
_FLAGS = {"true": Text("yes", "是"), "false": Text("no", "否")}


class Labels:
    """`owners` are the components whose keys a message may name, the likeliest first."""

    def __init__(self, owners: Iterable[Component]) -> None:
        self._owners = list(owners)

    @classmethod
    def of(cls, knowledge: Knowledge, component: Component | None = None) -> Labels:
        return cls([component or knowledge.default_component, *knowledge.components.values()])

    def title(self, key: str) -> Text | None:
        declared = self._input(key) or ENGINE_KEYS.get(key)
        return declared.title if declared else None

    def say(self, text: Text | str | None, lang: Lang) -> str:
        return _MARKED[lang].sub(lambda found: self._quoted(found, lang), say(text or "", lang))

    def text(self, text: Text) -> Text:
        return Text(self.say(text, "en"), self.say(text, "zh"))

    def reason(self, error: InputError) -> Text:
        """Why the input is refused, to stand under its field."""
        text = error.without_keys or error.text
        lead = re.compile(rf"^{re.escape(error.key or '')}(: |：)")
        return self.text(Text(lead.sub("", text.en), lead.sub("", text.zh)))

    def error(self, error: InputError) -> Text:
        """The reason, led by the title of the input at fault."""
        if not error.key or not error.text.en.startswith(f"{error.key}: "):
            return self.text(error.without_keys or error.text)
        title = self.title(error.key) or error.key
        return Text("{title}: {why}", "{title}：{why}").fill(title=title, why=self.reason(error))

    def _input(self, key: str) -> Input | None:
        return next((owner.inputs[key] for owner in self._owners if key in owner.inputs), None)

    def _quoted(self, found: re.Match[str], lang: Lang) -> str:
        key, value = found.groups()
        title = self.title(key) or next((owner.title for owner in self._owners if owner.name == key), None)
        if title is None:
            return found[0]
        if value:
            declared = self._input(key)
            choices = _FLAGS | (declared.choices if declared else {})
            title = Text("{title}: {value}", "{title}：{value}").fill(
                title=title, value=choices.get(value, same(value))
            )
        return f"“{title.say(lang)}”"
