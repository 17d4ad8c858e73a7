"""Builds the knowledge base from the bundled files and any packs, finding every problem in one run."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence

from shaftwise.errors import KnowledgeError, Problem, refusal
from shaftwise.expressions.typecheck import Checker, Term
from shaftwise.knowledge.approval import Approval, Form, Pack
from shaftwise.knowledge.bundles import IMPORT_GUIDE, REVIEW_GUIDE, WORKBOOK, Bundle
from shaftwise.knowledge.loading import first_names, schema
from shaftwise.knowledge.loading.amending.amend import amend, take_settings
from shaftwise.knowledge.loading.amending.lines import read_lines
from shaftwise.knowledge.loading.amending.machines import amend_machines
from shaftwise.knowledge.loading.amending.misplaced import without_misplaced_amendments
from shaftwise.knowledge.loading.approval_code import code_of_folder
from shaftwise.knowledge.loading.column_files import add_columns
from shaftwise.knowledge.loading.components import assign_rules, build_component, check_displacements
from shaftwise.knowledge.loading.confirmed_figures import confirm_figures
from shaftwise.knowledge.loading.entries import read_entries
from shaftwise.knowledge.loading.facts import add_series, add_vocabularies, table_path
from shaftwise.knowledge.loading.line_rules import add_line_rules, line_folders
from shaftwise.knowledge.loading.name_files import add_names
from shaftwise.knowledge.loading.namespaces import note_own_components, set_apart_vocabularies, with_own_folders
from shaftwise.knowledge.loading.overrides import check_scopes, merge
from shaftwise.knowledge.loading.pattern_files import PATTERNS, add_pattern, check_makes
from shaftwise.knowledge.loading.reading import AnyEntry, Reader, of_kind, require_among
from shaftwise.knowledge.loading.reuse import folders_to_rebuild, has_same_facts, keep_entries, kept_entries
from shaftwise.knowledge.loading.shared_inputs import SharedInputs
from shaftwise.knowledge.loading.sketches import take_sketches
from shaftwise.knowledge.loading.slips import with_slips
from shaftwise.knowledge.loading.starter_files import STARTERS, add_starter
from shaftwise.knowledge.loading.workbook.book import open_workbook
from shaftwise.knowledge.model import Component, Example, Knowledge
from shaftwise.text import Text, printable
from shaftwise.units.unit import Units

_SOURCES, _UNITS, _NAMES = "facts/sources.yaml", "facts/units.yaml", "facts/names/"
_COLUMNS = "facts/columns/"
_NO_TABLES = (_UNITS, first_names.PATH, REVIEW_GUIDE, IMPORT_GUIDE)
_A_COMPONENT = Text("a component", "部件种类")


def build(bundles: Sequence[Bundle], bundled: Knowledge | None = None) -> tuple[Knowledge, list[Problem]]:
    """The first bundle is the bundled knowledge. What was built is only fit for use if every problem is advisory.

    `bundled` is that first bundle already built. It is used up: what the packs leave untouched is taken from it.
    """
    reader = Reader()
    reader.units = bundled.units if bundled else Units(reader.yaml(bundles[0], _UNITS))
    reader.first_names = first_names.FirstNames(**reader.yaml(bundles[0], first_names.PATH))
    if any(WORKBOOK in bundle.files for bundle in bundles):
        bundled = bundled or build(bundles[:1])[0]
        bundles = [open_workbook(reader, each, bundled) if WORKBOOK in each.files else each for each in bundles]
    note_own_components(reader, bundles)
    if bundled and bundled.set_aside != reader.own_components:  # its components have other names
        bundled = None
    knowledge = bundled or Knowledge("", reader.units, set_aside=frozenset(reader.own_components))
    fingerprints = " ".join(bundle.fingerprint() for bundle in bundles)
    knowledge.fingerprint = hashlib.sha256(fingerprints.encode()).hexdigest()[:16]
    knowledge.packs = [_manifest(reader, pack, knowledge) for pack in bundles[1:]]
    bundles = [bundles[0], *(without_misplaced_amendments(reader, pack) for pack in bundles[1:])]
    unread, earlier = bundles[1:] if bundled else bundles, dict(knowledge.components)
    for bundle in bundles:
        _add_publications(reader, bundle)
    shared = SharedInputs(reader, bundles[0])
    entries = with_own_folders(reader, [entry for bundle in unread for entry in read_entries(reader, bundle, shared)])
    for bundle in unread:
        paths = [path for path in _fact_files(reader, bundle) if path.count("/") == 1]
        set_apart_vocabularies(reader, bundle, entries, knowledge.vocabularies)
        add_vocabularies(reader, bundle, paths, knowledge.vocabularies)
    reader.sketches = knowledge.sketches
    entries = take_sketches(reader, entries)
    _add_examples(entries, knowledge)
    amending = [line for pack in bundles[1:] for line in read_lines(reader, pack)]
    amend_machines(amending, knowledge)
    if bundled:
        entries = kept_entries(bundled, folders_to_rebuild(bundled, unread, entries)) + entries
    elif len(bundles) == 1:
        keep_entries(knowledge, entries)
    _add_components(reader, entries, knowledge)
    add_line_rules(reader, entries, knowledge)
    rebuilt = [component for name, component in knowledge.components.items() if component is not earlier.get(name)]
    for component in (component for component in rebuilt if component.name in earlier):
        _restore_catalog(reader, bundles[0], component, earlier[component.name])
    for bundle in unread:
        for path in _fact_files(reader, bundle):
            if path.startswith(_NAMES):
                add_names(reader, bundle, path, knowledge)
            elif path.startswith(PATTERNS):
                add_pattern(reader, bundle, path, knowledge)
            elif path.startswith(STARTERS):
                add_starter(reader, bundle, path, knowledge)
            elif path.count("/") > 1 and not path.startswith(_COLUMNS):
                _add_catalog_file(reader, bundle, path, knowledge)
        add_columns(reader, bundle, [path for path in bundle.files if path.startswith(_COLUMNS)], knowledge)
    for component in knowledge.components.values():
        _check_references(reader, component, knowledge)
        check_makes(reader, component, knowledge)
    for component in rebuilt:
        assign_rules(component)
        check_displacements(reader, component)
        check_scopes(reader, component)
    amend(reader, amending, knowledge)
    confirm_figures(knowledge)
    return knowledge, sorted(with_slips(reader.problems, bundles[1:]), key=lambda problem: problem.origin.place)


def _restore_catalog(reader: Reader, bundled: Bundle, component: Component, earlier: Component) -> None:
    if has_same_facts(component, earlier):
        component.series, component.stand_in = earlier.series, earlier.stand_in
        return
    for path in _fact_files(reader, bundled):
        if path.startswith(f"facts/catalog/{component.name}/"):
            with reader.reporting(bundled.origin(path)):
                add_series(reader, bundled, path, component)


def _manifest(reader: Reader, pack: Bundle, knowledge: Knowledge) -> Pack:
    version, approval = "", Approval()
    if "pack.yaml" in pack.files:
        raw, origin = reader.yaml(pack, "pack.yaml"), pack.origin("pack.yaml")
        if isinstance(raw, dict) and isinstance(raw.get("schema"), int) and raw["schema"] > schema.PACK_SCHEMA:
            text = Text(
                "this pack has schema {n}; upgrade Shaftwise to read it", "此规则包的格式版本为 {n}，请升级 Shaftwise"
            )
            raise KnowledgeError([Problem(origin, text.fill(n=raw["schema"]))])
        if manifest := reader.validate(schema.PackFile, raw, origin):
            pack.name, version = manifest.spec.name, manifest.spec.version or ""
            take_settings(reader, pack, manifest, knowledge)
            knowledge.confirmed |= {(pack.name, doubt): why for doubt, why in manifest.spec.confirmed.items()}
            approval = _approval(manifest.spec.approved or schema.ApprovalSpec())
    form: Form = "workbook" if pack.sheets else "folder" if "pack.yaml" in pack.files else "bare_folder"
    words = tuple(path for path in pack.files if path.startswith((_NAMES, _COLUMNS)))
    code = pack.approval_code or code_of_folder(pack)
    return Pack(pack.name, version, pack.fingerprint(), code, approval, form, words, tuple(pack.rows_off))


def _approval(spec: schema.ApprovalSpec) -> Approval:
    """A blank such as `<name>` that was copied from the review is not filled in."""
    typed = (" ".join(printable(each or "").split()) for each in (spec.by, spec.date, spec.code))
    return Approval(*("" if each.startswith("<") and each.endswith(">") else each for each in typed))


def _add_publications(reader: Reader, bundle: Bundle) -> None:
    for raw, origin in reader.items(bundle, _SOURCES) if _SOURCES in bundle.files else ():
        if entry := reader.validate(schema.Publication, raw, origin):
            cite = reader.words(entry.spec.cite, origin, bilingual=False)
            if reader.publications.setdefault(entry.spec.id, cite) == cite:
                continue
            if bundle.is_pack and entry.spec.id not in reader.first_names.sources:
                reader.own_publications.setdefault(bundle.name, {})[entry.spec.id] = cite
            else:
                reader.report(
                    origin,
                    "the source '{id}' is already defined; give this one another id",
                    "出处“{id}”已有定义，请换一个 id",
                    id=entry.spec.id,
                )


def _fact_files(reader: Reader, bundle: Bundle) -> list[str]:
    facts = [
        path
        for path in bundle.files
        if path.startswith("facts/") and path != _SOURCES and (bundle.is_pack or path not in _NO_TABLES)
    ]
    described = [path for path in facts if not path.endswith(".csv")]
    for path in set(facts) - set(described) - set(map(table_path, described)):
        reader.report(
            bundle.origin(path),
            "this table needs a .yaml file of the same name beside it",
            "此表格旁需有同名的 .yaml 文件",
        )
    return described


def _add_components(reader: Reader, entries: list[AnyEntry], knowledge: Knowledge) -> None:
    heads = merge(reader, of_kind(entries, schema.ComponentEntry), {}, first_names.FolderNames())
    rules = [entry for entry in entries if not isinstance(entry.spec, schema.ComponentEntry | schema.ExampleEntry)]
    used = {folder for name, component in knowledge.components.items() for folder in (name, *component.uses)}
    used.update(line_folders(entries))
    folders = used | {entry.folder for entry in entries}
    for head in sorted(heads, key=lambda head: not head.spec.component.default or bool(head.origin.pack)):
        with reader.reporting(head.origin, head.spec.id):
            if head.spec.id != head.folder:
                raise refusal("a component's id is the name of its folder", "部件的 id 应与其文件夹同名")
            used.update([head.folder, *head.spec.component.uses])
            for folder in head.spec.component.uses:
                require_among(folder, folders, Text("a folder of rules", "规则文件夹"))
            knowledge.components[head.spec.id] = build_component(reader, head, rules, knowledge)
    for entry in {entry.origin.file: entry for entry in reversed(entries) if entry.folder not in used}.values():
        with reader.reporting(entry.origin):
            require_among(
                entry.folder, used, Text("a component, nor a folder that one uses", "部件种类，也未被任何部件引用")
            )


def _add_examples(entries: list[AnyEntry], knowledge: Knowledge) -> None:
    components = {
        *knowledge.components,
        *(entry.folder for entry in entries if isinstance(entry.spec, schema.ComponentEntry)),
    }
    for entry in entries:
        if isinstance(entry.spec, schema.ExampleEntry):
            component = {"component": entry.folder} if entry.folder in components else {}
            knowledge.examples.append(
                Example(entry.spec.example, entry.origin, component | entry.spec.duty, _plain(entry.spec.expect))
            )


def _plain(data: dict[str, object]) -> dict[str, object]:
    return {key: _plain(value) if isinstance(value, dict) else value for key, value in data.items()}


def _add_catalog_file(reader: Reader, bundle: Bundle, path: str, knowledge: Knowledge) -> None:
    parts = path.split("/")
    with reader.reporting(bundle.origin(path)):
        if len(parts) != 4 or parts[1] != "catalog":
            raise refusal("a series belongs in facts/catalog/<component>/", "系列应放在 facts/catalog/<部件>/ 中")
        component = reader.folder(bundle, parts[2])
        require_among(component, knowledge.components, _A_COMPONENT)
        add_series(reader, bundle, path, knowledge.components[component])


def _check_references(reader: Reader, component: Component, knowledge: Knowledge) -> None:
    with reader.reporting(component.origin, component.name):
        for name in filter(
            None,
            (
                component.lightest_by,
                *component.marking.inputs,
                *component.marking.bore_type_inputs,
                *component.marking.keyway_inputs,
                *component.marking.length_inputs,
                *component.marking.listed_in,
            ),
        ):
            require_among(name, component.names, Text("a declared name", "已声明的名称"))
    for series in component.series.values():
        with reader.reporting(series.origin, "superseded_by"):
            if series.superseded_by:
                require_among(series.superseded_by, component.series, Text("a series", "系列"))
    checker = Checker({}, reader.units)
    for rule in component.rules:
        if not rule.companion:
            continue
        with reader.reporting(rule.origin, rule.id):
            require_among(rule.companion.component, knowledge.components, _A_COMPONENT)
            other = knowledge.components[rule.companion.component]
            for expressions, prefix in ((rule.companion.match, "size."), (rule.companion.duty, "")):
                for key, expr in expressions.items():
                    require_among(
                        prefix + key,
                        other.names if prefix else other.inputs,
                        Text(f"known to {other.name}", f" {other.name} 中的名称"),
                    )
                    expressions[key] = checker.finish(
                        Term(expr.tree, expr.type, expr.source), other.names[prefix + key].type
                    )
