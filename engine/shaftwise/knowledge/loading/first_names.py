"""The bundled names that every pack may have been written against. All others belong to whoever declares them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

PATH = "facts/first-names.yaml"


@dataclass
class FolderNames:
    names: set[str] = field(default_factory=set)  # inputs, values, fields and traits, as rules read them
    rules: set[str] = field(default_factory=set)
    checks: set[str] = field(default_factory=set)  # as they are reported
    choices: set[str] = field(default_factory=set)  # as `driver=turbine`
    topics: set[str] = field(default_factory=set)
    series: set[str] = field(default_factory=set)


class FirstNames:
    def __init__(
        self, sources: str, fields: str, vocabularies: Mapping[str, str], folders: Mapping[str, Mapping[str, str]]
    ) -> None:
        """Each text lists names, parted by spaces."""
        self.sources, self.fields = set(sources.split()), set(fields.split())
        self.vocabularies = {name: set(terms.split()) for name, terms in vocabularies.items()}
        self.folders = folders

    def of_folders(self, folders: Iterable[str]) -> FolderNames:
        found = FolderNames()
        for folder in folders:
            for kind, listed in self.folders.get(folder, {}).items():
                getattr(found, kind).update(listed.split())
        return found

    def has_series(self, component: str, code: str) -> bool:
        return code in self.folders.get(component, {}).get("series", "").split()
