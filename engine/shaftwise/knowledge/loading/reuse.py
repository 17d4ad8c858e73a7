"""What a pack leaves untouched is taken from the built bundled knowledge, so that editing a pack costs little."""

from __future__ import annotations

import pickle
from collections.abc import Mapping, Sequence

from shaftwise.expressions.types import Type
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import AnyEntry
from shaftwise.knowledge.model import Component, Declared, Knowledge, Row, Rule, Series


def keep_entries(bundled: Knowledge, entries: list[AnyEntry]) -> None:
    """They stay pickled inside the cache, since only a run that builds a pack needs them."""
    by_folder: dict[str, list[AnyEntry]] = {}
    for entry in entries:
        if not isinstance(entry.spec, schema.ExampleEntry):
            by_folder.setdefault(entry.folder, []).append(entry)
    bundled.kept_entries = {folder: pickle.dumps(listed) for folder, listed in by_folder.items()}


def kept_entries(bundled: Knowledge, folders: set[str]) -> list[AnyEntry]:
    """The bundled entries of these folders. They are taken out: nothing is built on top of packs."""
    kept, bundled.kept_entries = bundled.kept_entries, {}
    return [entry for folder, pickled in kept.items() if folder in folders for entry in pickle.loads(pickled)]


def folders_to_rebuild(bundled: Knowledge, packs: Sequence[Bundle], entries: list[AnyEntry]) -> set[str]:
    """The folders of every component that the packs touch, and the shared folders that those use."""
    touched = {entry.folder for entry in entries if not isinstance(entry.spec, schema.ExampleEntry)}
    touched |= {path.split("/")[2] for pack in packs for path in pack.files if path.startswith("facts/catalog/")}
    amended = {
        name
        for name, vocabulary in bundled.vocabularies.items()
        # A term that is like another is added to the rules as they stand.
        if _has_pack_entries({key: term for key, term in vocabulary.terms.items() if not term.like}, vocabulary.fields)
    }
    folders = {
        name
        for name, component in bundled.components.items()
        if touched.intersection([name, *component.uses]) or amended.intersection(component.inputs)
    }
    folders.update(
        folder
        for entry in entries
        if isinstance(entry.spec, schema.ComponentEntry)
        for folder in entry.spec.component.uses
    )
    if bundled.line:  # its rules may read any component
        folders.update([bundled.line.whole.name, *bundled.line.whole.uses])
    return folders.union(*(bundled.components[name].uses for name in folders if name in bundled.components))


def _has_pack_entries(*tables: Mapping[str, Row | Declared | Series]) -> bool:
    return any(entry.origin.pack for table in tables for entry in table.values())


def has_same_facts(component: Component, earlier: Component) -> bool:
    """Whether it declares the same fields and traits, so that the earlier one's series would be read as they were."""

    def facts(each: Component) -> dict[str, str]:
        return {name: declared.digest for name, declared in each.names.items() if name.startswith(("size.", "series."))}

    return facts(component) == facts(earlier) and component.inputs.keys() >= earlier.inputs.keys()


class BuiltRules:
    """The rules of a component as they were built without packs. One stands while all that it reads has the same type."""

    def __init__(self, earlier: Component | None) -> None:
        rules = earlier.rules if earlier else []
        self.names = earlier.names if earlier else {}
        self._by_origin = {(rule.origin, rule.id): rule for rule in rules}
        self._definers: dict[str, list[Rule]] = {}
        for rule in rules:
            if rule.kind == "value":
                self._definers.setdefault(rule.name, []).append(rule)

    def of_entry(self, entry: AnyEntry) -> Rule | None:
        return None if entry.rewritten else self._by_origin.get((entry.origin, entry.spec.id))

    def rule(self, entry: AnyEntry, types: Mapping[str, Type]) -> Rule | None:
        rule = self.of_entry(entry)
        return rule if rule and self._reads_the_same(rule, types) else None

    def definers(self, name: str, entries: Sequence[AnyEntry], types: Mapping[str, Type]) -> list[Rule]:
        """All the rules of a value, or none: together they settle its type."""
        rules = self._definers.get(name, [])
        return rules if name not in types and [self.rule(entry, types) for entry in entries] == rules else []

    def _reads_the_same(self, rule: Rule, types: Mapping[str, Type]) -> bool:
        reads = [*rule.reads, *rule.about, *(rule.applies.names if rule.applies else ())]
        reads += [rule.name] if rule.kind == "assume" else []
        names = (_declared_as(name) for name in reads)
        return all(name in self.names and types.get(name) == self.names[name].type for name in names)


def _declared_as(name: str) -> str:
    owner, _, field = name.partition(".")
    return {"stated": field, "previous": f"size.{field}", "twin": f"size.{field}"}.get(owner, name)
