"""Reads a file that a user brings, whatever its kind."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from shaftwise.errors import InputError, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.files.encodings import read_text
from shaftwise.files.formats import read_grids
from shaftwise.files.grid import check_size
from shaftwise.files.kinds import kind_of
from shaftwise.files.structured import looks_structured, read_json, read_typed_yaml
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.keys import is_line_key
from shaftwise.intake.lists.document import from_grids
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.title_block import is_project_key, split_project
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped

# The suffix matters only for plain text, which may be a table or a duty.
_TABLES = ("csv", "tsv", "xls", "xlsx", "xlsm")
_STRUCTURED = ("yaml", "yml", "json")


def read_file(
    knowledge: Knowledge, path: Path, sheet: str = "", encoding: str = "", mapping: ListMapping | None = None
) -> Document:
    return read_document(knowledge, read_bytes(path), str(path), sheet, encoding, mapping)


def read_document(
    knowledge: Knowledge,
    data: bytes,
    name: str,
    sheet: str = "",
    encoding: str = "",
    mapping: ListMapping | None = None,
) -> Document:
    try:
        if holds_tables(data, name, encoding):
            return from_grids(knowledge, read_grids(data, encoding), "" if kind_of(data) == "text" else sheet, mapping)
        document = from_data(read_json(data, encoding) if _suffix(name) == "json" else read_typed_yaml(data, encoding))
        notes = read_text(data, encoding).notes  # that the encoding was a guess
        for entry in document.entries:
            entry.notes = notes
        return document
    except InputError as error:
        raise refusal("{name}: {why}", "{name}：{why}", name=clipped(name, 200), why=error.text) from None


def _suffix(name: str) -> str:
    return name.rpartition(".")[2].lower()


def holds_tables(data: bytes, name: str, encoding: str) -> bool:
    """As against YAML or JSON."""
    if kind_of(data) != "text" or _suffix(name) in _TABLES:
        return True
    return _suffix(name) not in _STRUCTURED and not looks_structured(data, encoding)


def _with_project(item: Mapping[object, object], of_every_item: Mapping[str, object]) -> dict[object, object]:
    """An item with a title block of its own keeps it."""
    return dict(item) if any(map(is_project_key, item)) else dict([*item.items(), *of_every_item.items()])


def from_data(data: object) -> Document:
    if isinstance(data, Mapping) and {"schema", "knowledge"} <= set(data):
        raise refusal("this is a saved result; use `shaftwise replay`", "这是已保存的结果，请用 `shaftwise replay`")
    if isinstance(data, Mapping) and any(is_line_key(key) and isinstance(data[key], list) for key in data):
        raise refusal("this is a drive line; use `shaftwise line`", "这是传动链，请用 `shaftwise line`")
    of_every_item: dict[str, object] = {}
    if isinstance(data, Mapping) and [key for key in data if not is_project_key(key)] == ["items"]:
        project, _ = split_project(data)
        of_every_item = {"project": project} if project else {}
        data = data["items"]
    if isinstance(data, Mapping) and data:
        return Document([Entry(1, _with_project(data, of_every_item))], is_list=False)
    if not isinstance(data, list | tuple) or not data:
        raise refusal(
            "it holds no duty; write lines such as `power: 15 kW`",
            "其中没有工况；请按 `power: 15 kW` 的形式逐行填写（冒号为半角，后跟空格）",
        )
    check_size(len(data), 0)
    not_a_duty = Text("an item is a mapping of keys to values", "每一项应为键值映射")
    return Document(
        [
            Entry(row, _with_project(item, of_every_item))
            if isinstance(item, Mapping)
            else Entry(row, {}, error=InputError(not_a_duty))
            for row, item in enumerate(data, 1)
        ]
    )
