"""Keeps what a pack declares apart from whatever else has that name, such as a rule that was bundled later.

The pack goes on writing its own name. Inside the component it becomes `spider_of_acme`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, groupby

from shaftwise.errors import Origin
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.first_names import FolderNames
from shaftwise.knowledge.loading.own_components import SUFFIX, is_head
from shaftwise.knowledge.loading.reading import AnyEntry, Reader, of_kind
from shaftwise.knowledge.loading.renaming import declared_name, renamed_entry
from shaftwise.knowledge.loading.rules import written_names

_LONGEST_SUFFIX = 12


def own_name(name: str, pack: str, taken: Iterable[str]) -> str:
    word = "_".join(re.findall("[a-z0-9]+", pack.lower()))[:_LONGEST_SUFFIX] or "pack"
    others = set(taken)
    numbered = (f"{name}_of_{word}{number if number > 1 else ''}" for number in count(1))
    return next(candidate for candidate in numbered if candidate not in others)


def report_namesake(reader: Reader, name: str, origin: Origin, other: Origin, key: str) -> None:
    reader.report(
        origin,
        "'{name}' is this pack's own, and leaves the one at {other} as it is. To change that one, add `{key}: <reason>`.",
        "“{name}”为本规则包自有，不影响 {other} 处的同名条目。如需更改后者，请加上 `{key}: <理由>`。",
        advisory=True,
        name=name,
        other=other,
        key=key,
    )


class Namespaces:
    """Takes the entries of one component: the bundled ones first, then each pack's."""

    def __init__(self, reader: Reader, first: FolderNames) -> None:
        self._reader, self._first = reader, first
        self._first_names = first.names | {f"topic:{name}" for name in first.topics}
        self._names: dict[str, Origin] = {}
        self._rules: dict[str, Origin] = {}
        self._checks: dict[str, Origin] = {}
        self._renames: dict[str, str] = {}
        self.renames_by_pack: dict[str, dict[str, str]] = {}

    def separated(self, entries: list[AnyEntry]) -> list[AnyEntry]:
        if not any(entry.origin.pack for entry in entries):
            return entries
        separated: list[AnyEntry] = []
        for pack, group in groupby(entries, key=lambda entry: entry.origin.pack):
            of_pack = list(group)
            placed = self._in_its_namespace(pack, of_pack) if pack else of_pack
            self._note(placed)
            separated += placed
        return separated

    def _note(self, entries: list[AnyEntry]) -> None:
        for entry in entries:
            if name := declared_name(entry.spec):
                self._names.setdefault(name, entry.origin)
            if isinstance(entry.spec, schema.RuleEntry):
                self._rules.setdefault(entry.spec.id, entry.origin)
            if isinstance(entry.spec, schema.CoveringEntry):
                self._checks.setdefault(entry.spec.reported_as or entry.spec.id, entry.origin)

    def _in_its_namespace(self, pack: str, entries: list[AnyEntry]) -> list[AnyEntry]:
        # A pack that builds on an earlier one means that one's names.
        self._renames = self._renames | self._reader.own_facts.get(pack, {})
        for name, entry in self._namesakes(entries):
            self._renames[name] = own_name(name, pack, self._names)
            key = "replaces" if isinstance(entry.spec, schema.ValueEntry) else "overrides"
            report_namesake(self._reader, name.rpartition(":")[2], entry.origin, self._names[name], key)
        if self._renames:
            self.renames_by_pack[pack] = self._renames
        return [self._with_own_id(renamed_entry(entry, self._renames), pack) for entry in entries]

    def _namesakes(self, entries: list[AnyEntry]) -> Iterator[tuple[str, AnyEntry]]:
        """The names that the pack declares for itself, and that are taken."""
        by_name: dict[str, list[AnyEntry]] = {}
        for entry in entries:
            if name := declared_name(entry.spec):
                by_name.setdefault(name, []).append(entry)
        for name, declaring in by_name.items():
            is_taken = name in self._names and name not in self._first_names
            is_vocabulary = name in self._reader.own_facts.get(declaring[0].origin.pack, {})
            if not is_taken or is_vocabulary or any(_means_the_earlier(entry.spec) for entry in declaring):
                continue
            if not self._adds_to_a_value(name, declaring, entries):
                yield name, declaring[0]

    def _adds_to_a_value(self, name: str, declaring: list[AnyEntry], entries: list[AnyEntry]) -> bool:
        """`defines` adds to another pack's value, or to one that the pack has no use for itself."""
        if not all(isinstance(entry.spec, schema.ValueEntry) and entry.spec.id != name for entry in declaring):
            return False
        if self._names[name].pack or name in self._renames:
            return True
        return not any(name in _read_by(entry.spec) for entry in entries)

    def _with_own_id(self, entry: AnyEntry, pack: str) -> AnyEntry:
        spec = entry.spec
        if not isinstance(spec, schema.RuleEntry) or spec.overrides:
            return entry
        if spec.id in self._rules and spec.id not in self._first.rules:
            entry = replace(entry, namespace=pack)
            if not isinstance(spec, schema.ValueEntry):
                report_namesake(self._reader, spec.id, entry.origin, self._rules[spec.id], "overrides")
        if isinstance(spec, schema.CoveringEntry) and not spec.replaces:
            name = spec.reported_as or spec.id
            # As a check of its own it is made beside the bundled one, and cannot take its place.
            if name in self._checks and not self._checks[name].pack and name not in self._first.checks:
                entry = replace(entry, group=f"{name}@{pack}")
        return entry


def _means_the_earlier(spec: schema.Entry) -> bool:
    return bool(spec.overrides or (isinstance(spec, schema.RuleEntry) and spec.replaces))


def _read_by(spec: schema.Model) -> list[str]:
    return written_names(spec) if isinstance(spec, schema.RuleEntry) else []


def note_own_components(reader: Reader, bundles: Sequence[Bundle]) -> None:
    """Finds the components of packs whose names were bundled after the first release."""
    later = _folders(bundles[0]) - set(reader.first_names.folders)
    taken = set(bundles[0].set_aside)
    for pack in bundles[1:]:
        for name in sorted(later & _folders(pack)):
            if (origin := _head_in(reader, pack, name)) and _head_in(reader, bundles[0], name):
                taken.add(name)
                reader.report(
                    origin,
                    "'{name}' is this pack's own component. Beside it, the bundled one of that name is `{other}`.",
                    "“{name}”是本规则包自有的部件种类；加载本规则包时，同名的内置部件改称 `{other}`。",
                    advisory=True,
                    name=name,
                    other=name + SUFFIX,
                )
    reader.own_components = taken


def _folders(bundle: Bundle) -> set[str]:
    return {path.split("/")[1] for path in bundle.files if path.startswith("rules/")}


def _head_in(reader: Reader, bundle: Bundle, folder: str) -> Origin | None:
    paths = (path for path in bundle.files if path.startswith(f"rules/{folder}/") and not path.endswith(".csv"))
    return next((origin for path in paths for raw, origin in reader.items(bundle, path) if is_head(raw, folder)), None)


def with_own_folders(reader: Reader, entries: list[AnyEntry]) -> list[AnyEntry]:
    """Marks the folders that a pack fills for a component of its own. A folder of that name may be bundled later."""
    own: set[tuple[str, str]] = set()
    for head in entries:
        if isinstance(head.spec, schema.ComponentEntry) and head.origin.pack and not head.spec.overrides:
            folders = {head.folder, *head.spec.component.uses} - set(reader.first_names.folders)
            own.update((head.origin.pack, folder) for folder in folders)
    return [
        replace(entry, in_own_folder=True) if (entry.origin.pack, entry.folder) in own else entry for entry in entries
    ]


def entries_of(head: AnyEntry, folders: list[str], entries: list[AnyEntry]) -> list[AnyEntry]:
    """Those of these folders: the bundled ones in the order of the folders, then the packs'."""
    found = [entry for entry in entries if entry.folder in folders]
    if head.origin.pack and not head.spec.overrides:
        private = {entry.folder for entry in found if entry.in_own_folder} | (
            {head.folder} if head.in_own_folder else set()
        )
        found = [entry for entry in found if entry.origin.pack or entry.folder not in private]
    else:
        found = [entry for entry in found if not entry.in_own_folder]
    return sorted(found, key=lambda entry: len(folders) if entry.origin.pack else folders.index(entry.folder))


def set_apart_vocabularies(reader: Reader, pack: Bundle, entries: list[AnyEntry], vocabularies: Iterable[str]) -> None:
    """A pack that declares the input of a vocabulary has that vocabulary to itself."""
    for entry in of_kind(entries, schema.InputEntry) if pack.is_pack else ():
        spec = entry.spec
        is_its_own = entry.origin.pack == pack.name and spec.input == "term" and not spec.overrides
        is_taken = spec.id in vocabularies and spec.id not in reader.first_names.vocabularies
        if is_its_own and is_taken and _has_vocabulary(reader, pack, spec.id):
            reader.own_facts.setdefault(pack.name, {}).setdefault(spec.id, own_name(spec.id, pack.name, vocabularies))


def _has_vocabulary(reader: Reader, pack: Bundle, name: str) -> bool:
    paths = [path for path in pack.files if re.fullmatch(r"facts/[^/]+\.ya?ml", path)]
    files = [reader.yaml(pack, path) for path in paths]
    return any(isinstance(file, dict) and file.get("vocabulary") == name for file in files)
