"""JSON Schemas for editor completion. Run as a module, it writes them to the folder that it is given."""

from __future__ import annotations

import json
import sys
from functools import reduce
from operator import or_
from pathlib import Path
from types import GenericAlias
from typing import Any

from pydantic import TypeAdapter

from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.amending.schema import KINDS
from shaftwise.knowledge.loading.pattern_files import PatternFile
from shaftwise.knowledge.loading.starter_files import StarterFile


def json_schemas() -> dict[str, str]:
    """For editors, by file name."""
    any_entry = reduce(or_, dict.fromkeys([schema.FileHeadingEntry, *schema.ENTRY_KINDS.values()]))
    models: dict[str, Any] = {
        "rules": GenericAlias(list, any_entry),
        "series": schema.SeriesFile,
        "vocabulary": schema.VocabularyFile,
        "pattern": PatternFile,
        "starter": StarterFile,
        "names": schema.NamesFile,
        "columns": schema.ColumnsFile,
        "sources": list[schema.Publication],
        "amendments": GenericAlias(list, reduce(or_, KINDS.values())),
        "pack": schema.PackFile,
    }
    schemas = {name: TypeAdapter(model).json_schema() for name, model in models.items()}
    # An entry with a placeholder or `each` is a template, whose texts are only valid once they are filled in.
    schemas["rules"]["items"]["anyOf"].append(
        {"type": "object", "required": ["id"], "properties": {"id": {"type": "string", "pattern": "<"}}}
    )
    schemas["rules"]["items"]["anyOf"].append(
        {"type": "object", "required": ["each"], "properties": {"each": {"type": "array"}}}
    )
    # An entry that takes a shared input has the rest of its keys from the declaration.
    schemas["rules"]["items"]["anyOf"].append(
        {"type": "object", "required": ["id", "input"], "properties": {"input": {"const": "shared"}}}
    )
    return {
        f"{name}.json": json.dumps(_numbers_as_text(each), indent=1, ensure_ascii=False) + "\n"
        for name, each in schemas.items()
    }


def _numbers_as_text(node: object) -> object:
    """The loader takes `edition: 1985` for text, and so must an editor."""
    if isinstance(node, list):
        return [_numbers_as_text(each) for each in node]
    if not isinstance(node, dict):
        return node
    widened = {key: _numbers_as_text(value) for key, value in node.items()}
    return widened | {"type": ["string", "number"]} if node.get("type") == "string" and "enum" not in node else widened


if __name__ == "__main__":
    for file_name, content in json_schemas().items():
        Path(sys.argv[1], file_name).write_text(content, encoding="utf-8")
