"""A pack's component keeps its name when a later release bundles one of that name. The bundled one gains `_bundled`.

The bundled files are renamed as they are read, so that their lines, starters and examples go on meaning the bundled one.
"""

from __future__ import annotations

import re
from collections.abc import Collection

SUFFIX = "_bundled"
_MARKS = {"en": "{} (bundled)", "zh": "{}（内置）"}
_NAMING = ("component", "components", "uses", "carry_all_drives")  # keys that hold one name, or a list of them
_BY_COMPONENT = ("usual_side",)  # keys that hold a mapping by name
_LIST_WORDS = "components"  # as a mapping, the words by which a list names each
_TARGETS = ("feeds", "withholds")  # keys that hold `component.input`
_LINE_RULES = "rules/line/"


def is_head(raw: object, folder: str) -> bool:
    """Whether this entry declares the component of its folder."""
    return isinstance(raw, dict) and "component" in raw and raw.get("id") == folder and "overrides" not in raw


class Renamer:
    """Changes one bundled file's data in place, which keeps its lines."""

    def __init__(self, taken: Collection[str], path: str) -> None:
        self._taken, self._path = taken, path
        self._naming = set(_NAMING)

    def rename(self, data: object) -> None:
        if isinstance(data, dict) and data.get("names_of") == "component":
            self._naming.add("reads_as")
        self._renamed(data, "")

    def _renamed(self, data: object, key: str) -> object:
        if isinstance(data, str):
            return self._text(data, key)
        if isinstance(data, list):
            data[:] = [self._renamed(item, key) for item in data]
        elif isinstance(data, dict):
            for name in self._taken:
                if is_head(data, name):
                    _set_head_aside(data)
                elif key in _BY_COMPONENT and name in data:
                    data[name + SUFFIX] = data.pop(name)
                elif key == _LIST_WORDS:  # in a user's list they may well mean the pack's
                    data.pop(name, None)
            for inner, value in data.items():
                data[inner] = self._renamed(value, str(inner))
        return data

    def _text(self, text: str, key: str) -> str:
        for name in self._taken:
            if (key in self._naming and text == name) or (key in _TARGETS and text.startswith(f"{name}.")):
                return name + SUFFIX + text.removeprefix(name)
            if self._path.startswith(_LINE_RULES) and re.search(r"\bkind\b", text):
                text = text.replace(f"'{name}'", f"'{name}{SUFFIX}'")
        return text


def _set_head_aside(head: dict[str, object]) -> None:
    """Its title and aliases may be the pack's words too."""
    head["id"] = f"{head['id']}{SUFFIX}"
    title, spec = head["title"], head["component"]
    if isinstance(title, dict):
        title.update({lang: _MARKS[lang].format(words) for lang, words in title.items()})
    if isinstance(spec, dict):
        spec.pop("aliases", None)
