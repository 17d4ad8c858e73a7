"""Amendments that were put among a pack's facts or rules."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from shaftwise.errors import InputError
from shaftwise.files.encodings import decode
from shaftwise.files.yaml_reader import YamlError, read_yaml
from shaftwise.knowledge.bundles import AMENDMENTS, Bundle
from shaftwise.knowledge.loading.amending.lines import FIRST_SCHEMA
from shaftwise.knowledge.loading.amending.schema import KINDS
from shaftwise.knowledge.loading.reading import Reader


def without_misplaced_amendments(reader: Reader, pack: Bundle) -> Bundle:
    """Each such file gets one error, and not one for every way in which it fails to be a rule or a table."""
    others = (path for path in pack.files if path.startswith(("facts/", "rules/")) and path not in pack.sheets)
    misplaced = [path for path in others if not path.endswith(".csv") and _holds_amendments(pack.files[path])]
    for path in misplaced:
        reader.report(
            pack.origin(path),
            "these are amendments. They belong in {name}.yaml or the folder {name}/, at the top of the pack, "
            "beside a pack.yaml that has `schema: {n}`.",
            "此文件的内容是修订条目，应放在规则包最上层的 {name}.yaml 或 {name}/ 文件夹中，"
            "并在同一层的 pack.yaml 中写明 `schema: {n}`。",
            name=AMENDMENTS,
            n=FIRST_SCHEMA,
        )
    kept = {path: content for path, content in pack.files.items() if path not in misplaced}
    return replace(pack, files=kept) if misplaced else pack


def _holds_amendments(content: bytes) -> bool:
    """By what it holds, since a file of rules may well be called amendments.yaml. A rule has an id, and these have none."""
    with suppress(InputError, YamlError):
        text = decode(content)
        data = read_yaml(text) if any(f"{key}:" in text for key in KINDS) else None
        lines = data.get(AMENDMENTS, [data]) if isinstance(data, dict) else data
        if isinstance(lines, list) and lines:
            return all(isinstance(line, dict) and "id" not in line and line.keys() & KINDS for line in lines)
    return False
