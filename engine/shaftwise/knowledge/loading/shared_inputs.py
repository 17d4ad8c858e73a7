"""Inputs that several components take. Each is declared once, in the bundled `rules/inputs/`."""

from __future__ import annotations

import copy
from functools import cached_property
from typing import Any, TypeGuard

from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import Reader, require_among
from shaftwise.text import Text

FOLDER = "rules/inputs/"


def takes_shared_input(raw: object) -> TypeGuard[dict[str, Any]]:
    return isinstance(raw, dict) and raw.get("input") == "shared"


class SharedInputs:
    """A declaration here gives no component the input. A component takes it with an entry `input: shared`."""

    def __init__(self, reader: Reader, bundled: Bundle) -> None:
        self._reader = reader
        self._bundled = bundled

    def completed(self, entry: dict[str, Any]) -> dict[str, Any]:
        """The entry with the keys of its declaration. Its own keys prevail, and its aliases are added."""
        name = str(entry.get("id"))
        require_among(name, self._declarations, Text("a shared input", "共用输入项"))
        declaration = self._declarations[name]
        whole = copy.copy(entry)  # a copy keeps the lines of the entry
        whole.update(declaration | entry, input=declaration["input"])
        if isinstance(entry.get("aliases"), list):
            whole["aliases"] = [*declaration.get("aliases", ()), *entry["aliases"]]
        return whole

    @cached_property
    def _declarations(self) -> dict[str, dict[str, Any]]:
        """Read on first use, so that a pack which takes none does not pay for them."""
        paths = [path for path in self._bundled.files if path.startswith(FOLDER)]
        items = [item for path in paths for item in self._reader.items(self._bundled, path)]
        entries = [self._reader.validate(schema.InputEntry, raw, origin) for raw, origin in items]
        return {entry.spec.id: entry.raw for entry in entries if entry}
