"""The entries of rule files: expanded, validated, and merged across packs."""

from __future__ import annotations

import copy
from collections.abc import Iterator

from shaftwise import limits
from shaftwise.errors import KnowledgeError, Origin, Problem
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema, shared_inputs
from shaftwise.knowledge.loading.file_heading import is_heading, with_shared_keys, written_out
from shaftwise.knowledge.loading.reading import AnyEntry, Reader
from shaftwise.knowledge.loading.shared_inputs import SharedInputs, takes_shared_input
from shaftwise.text import Text, suggestion

_MOST_COPIES = 20


def read_entries(reader: Reader, bundle: Bundle, shared: SharedInputs) -> list[AnyEntry]:
    entries: list[AnyEntry] = []
    budget = limits.PACK_ENTRIES
    for path in bundle.files:
        parts = path.split("/")
        if parts[0] != "rules" or (path.startswith(shared_inputs.FOLDER) and not bundle.is_pack):
            continue
        if len(parts) < 3 or path.endswith(".csv"):
            reader.report(
                bundle.origin(path), "rules belong in rules/<component>/*.yaml", "规则应放在 rules/<部件>/*.yaml 中"
            )
            continue
        for raw, origin in _written_in(reader, bundle, path):
            budget -= 1
            if budget < 0 and bundle.is_pack:
                text = Text("a pack may hold {n} entries at most", "规则包最多 {n} 个条目")
                raise KnowledgeError([Problem(origin, text.fill(n=limits.PACK_ENTRIES))])
            if entry := _validated(reader, raw, origin, shared):
                entry.folder = reader.folder(bundle, parts[1])
                entries.append(entry)
    return entries


def _written_in(reader: Reader, bundle: Bundle, path: str) -> Iterator[tuple[object, Origin]]:
    """The entries of one file, with what its heading says filled in."""
    items = list(reader.items(bundle, path))
    heading = None
    if items and is_heading(items[0][0]):
        heading = reader.validate(schema.FileHeadingEntry, *items.pop(0))
        if not heading:  # without its `for`, a rule would apply to every series
            return
    for written, origin in items:
        if is_heading(written):
            reader.report(
                origin, "`this_file` must be the first entry of its file", "`this_file` 必须是文件的第一个条目"
            )
            continue
        for raw in _copies(reader, written, origin):
            model = _model_of(raw)
            if heading and model and isinstance(raw, dict) and issubclass(model, schema.RuleEntry | schema.KindEntry):
                raw = with_shared_keys(raw, heading.raw["this_file"])
            for entry in written_out(raw, heading.spec.this_file) if heading else [raw]:
                yield entry, origin


def _model_of(raw: object) -> type[schema.Model] | None:
    return next((model for key, model in schema.ENTRY_KINDS.items() if isinstance(raw, dict) and key in raw), None)


def _validated(reader: Reader, raw: object, origin: Origin, shared: SharedInputs) -> AnyEntry | None:
    if takes_shared_input(raw):
        with reader.reporting(origin):
            return reader.validate(schema.InputEntry, shared.completed(raw), origin)
        return None
    if model := _model_of(raw):
        return reader.validate(model, raw, origin)
    keys = list(raw) if isinstance(raw, dict) else []
    strange = [key for key in keys if key not in ("id", "title", "source", "for", "when", "unit", "note", "about")]
    reader.report(
        origin,
        "the entry needs a key that gives its kind, such as input, formula, require or rule_out.{hint}",
        "条目缺少表明其种类的键，如 input、formula、require 或 rule_out。{hint}",
        hint=suggestion(strange[0], schema.ENTRY_KINDS) if strange else "",
    )
    return None


def _copies(reader: Reader, raw: object, origin: Origin) -> Iterator[object]:
    """`each` repeats an entry, filling `<name>` from each of its mappings. Packs may still use it."""
    if not isinstance(raw, dict) or "each" not in raw:
        yield raw
        return
    template = copy.copy(raw)
    each = template.pop("each")
    if isinstance(each, list) and len(each) <= _MOST_COPIES and all(_is_filling(item) for item in each):
        yield from (_filled(template, item) for item in each)
    else:
        reader.report(
            origin,
            "each must list at most {n} mappings of short texts",
            "each 应为不超过 {n} 个短文本映射的列表",
            n=_MOST_COPIES,
        )


def _is_filling(item: object) -> bool:
    return (
        isinstance(item, dict)
        and len(item) <= _MOST_COPIES
        and all(isinstance(value, str | int | float) and len(str(value)) <= 200 for value in item.values())
    )


def _filled(raw: object, filling: dict[object, object]) -> object:
    if isinstance(raw, str):
        for name, value in filling.items():
            raw = raw.replace(f"<{name}>", str(value))[: limits.TEXT_CHARACTERS + 1]
    elif isinstance(raw, dict | list):
        raw = copy.copy(raw)
        for key in raw if isinstance(raw, dict) else range(len(raw)):
            raw[key] = _filled(raw[key], filling)
    return raw
