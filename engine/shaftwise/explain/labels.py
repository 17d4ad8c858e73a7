"""Messages and errors for a reader who never sees a duty file.

Wording marks each key that it names with backticks: `shaft`, or with a value, `braking: hoist`. The command line
prints that as it is, since the key is what its user types. Here the key becomes its title.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise.errors import InputError
from shaftwise.explain.titles import key_title, without_keys
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Lang, Text, same


class Labels:
    """`owners` are the components whose keys a message may name, the likeliest first."""

    def __init__(self, owners: Iterable[Component]) -> None:
        self._owners = list(owners)

    @classmethod
    def of(cls, knowledge: Knowledge, component: Component | None = None) -> Labels:
        return cls([component or knowledge.default_component, *knowledge.components.values()])

    def text(self, text: Text) -> Text:
        return without_keys(text, self._owners) if "`" in text.en or "`" in text.zh else text

    def say(self, text: Text | str | None, lang: Lang) -> str:
        return self.text(text if isinstance(text, Text) else same(text or "")).say(lang)

    def reason(self, error: InputError) -> Text:
        """Why the input is refused, to stand under its field."""
        text = error.without_keys or error.text
        lead = re.compile(rf"^{re.escape(error.key or '')}(: |：)")
        return self.text(Text(lead.sub("", text.en), lead.sub("", text.zh)))

    def error(self, error: InputError) -> Text:
        """The reason, led by the title of the input at fault."""
        if not error.key or not error.text.en.startswith(f"{error.key}: "):
            return self.text(error.without_keys or error.text)
        title = key_title(self._owners, error.key) or error.key
        return Text("{title}: {why}", "{title}：{why}").fill(title=title, why=self.reason(error))
