"""The user's corrections to how a list is read. They go by heading and by name, so they serve next month's list too."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.files.structured import read_typed_yaml
from shaftwise.intake.duty import is_blank, read_component
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.intake.lists.content import is_term
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.values import not_among
from shaftwise.knowledge.columns import Side, Use
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.text import clipped, suggestion

MAPPING_SCHEMA = 1
IGNORE = "ignore"
_SIDES: dict[str, Side] = {"high": "high", "low": "low", "driven": "driven"}
_USES: dict[str, Use] = {"take": "take", "spare": "spare", "floor": "floor", "maybe": "maybe"}


class ColumnChoice(NamedTuple):
    key: str = ""  # empty for a column to ignore
    unit: str = ""
    side: Side | None = None
    component: str = ""
    use: Use = "take"


@dataclass(frozen=True)
class ListMapping:
    columns: dict[str, ColumnChoice] = field(default_factory=dict)  # by folded heading
    machines: dict[str, str] = field(default_factory=dict)  # by folded name
    as_written: dict[str, str] = field(default_factory=dict)  # each of those headings and names
    component: str = ""  # of a row whose heading and part do not tell


def read_mapping_file(knowledge: Knowledge, path: Path) -> ListMapping:
    data = read_bytes(path)
    try:
        return read_mapping(knowledge, read_typed_yaml(data))
    except InputError as error:
        raise refusal("{name}: {why}", "{name}：{why}", name=clipped(path, 200), why=error.text) from None


def read_mapping(knowledge: Knowledge, data: object) -> ListMapping:
    sections = _with_keys(data, ("schema", "columns", "machines"))
    if str(sections.get("schema", MAPPING_SCHEMA)) != str(MAPPING_SCHEMA):
        raise refusal(
            "this mapping has schema {n}; upgrade Shaftwise to read it",
            "此对照文件的格式版本为 {n}，请升级 Shaftwise",
            n=clipped(sections["schema"]),
        )
    mapping = ListMapping()
    for section in ("columns", "machines"):
        for name, value in _pairs(sections.get(section) or {}).items():
            mapping.as_written[fold(name)] = name
            try:
                if section == "columns" and not is_blank(value):
                    mapping.columns[fold(name)] = _column(knowledge, value)
                elif not is_blank(value):
                    mapping.machines[fold(name)] = _machine(knowledge, str(value))
            except InputError as error:
                raise refusal("'{name}': {why}", "“{name}”：{why}", name=clipped(name), why=error.text) from None
    return mapping


def _pairs(data: object) -> dict[str, object]:
    if not isinstance(data, Mapping):
        raise refusal("write lines such as `name: value` here", "此处应按 `名称: 取值` 的形式逐行填写")
    return {str(name): value for name, value in data.items()}


def _with_keys(data: object, keys: tuple[str, ...]) -> dict[str, object]:
    pairs = _pairs(data)
    for key in pairs:
        if key not in keys:
            raise not_among(key, keys)
    return pairs


def _column(knowledge: Knowledge, value: object) -> ColumnChoice:
    written = _with_keys(value, ColumnChoice._fields) if isinstance(value, Mapping) else {"key": value}
    key, unit, side, component, use = (str(written.get(name) or "") for name in ColumnChoice._fields)
    own = headings_of(knowledge).own
    if key == IGNORE:
        return ColumnChoice()
    if key not in own.inputs and key not in ENGINE_KEYS:
        hint = suggestion(key, [*own.inputs, *ENGINE_KEYS, IGNORE])
        raise refusal("'{key}' is not a duty key.{hint}", "“{key}”不是工况项。{hint}", key=clipped(key), hint=hint)
    if unit and not own.takes(key, unit):
        raise refusal("{unit} is not a unit of `{key}`", "{unit} 不是 `{key}` 的单位", unit=clipped(unit), key=key)
    for word, choices in ((side, _SIDES), (use, _USES)):
        if word and word not in choices:
            raise not_among(word, choices)
    component = read_component(knowledge, component).name if component else ""
    return ColumnChoice(key, unit, _SIDES.get(side), component, _USES.get(use, "take"))


def _machine(knowledge: Knowledge, name: str) -> str:
    if not is_term(knowledge, knowledge.columns.drive.keys["machine"], name):
        raise refusal(
            "'{name}' is not a known machine; `shaftwise machines WORD` looks one up",
            "没有名为“{name}”的工作机；可用 `shaftwise machines 关键词` 查找",
            name=clipped(name),
        )
    return name
