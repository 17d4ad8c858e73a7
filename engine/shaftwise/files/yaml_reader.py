"""YAML with line numbers, no surprises (`no`, `010` and `1:30` stay text) and bounded cost."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

import yaml

from shaftwise import limits
from shaftwise.errors import ShaftwiseError
from shaftwise.files.yaml_slips import slip_near
from shaftwise.text import Text, clipped

_INTEGER = re.compile(r"[-+]?(?:0|[1-9]\d{0,17})", re.ASCII)
_FLOAT = re.compile(r"[-+]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?", re.ASCII)
_NULLS = ("", "~", "null", "Null", "NULL")
_FLAGS = {"true": True, "True": True, "false": False, "False": False}
NOT_YAML = Text("this is not valid YAML: {detail}", "不是有效的 YAML：{detail}")

Scalar = bool | int | float | str | None


class YamlError(ShaftwiseError):
    def __init__(self, line: int, text: Text) -> None:
        super().__init__(text)
        self.line = line


class Mapping(dict[Scalar, "Data"]):
    """A mapping that knows the line of each key."""

    lines: dict[Scalar, int]


class Sequence(list["Data"]):
    """A list that knows the line of each item."""

    lines: dict[int, int]


Data = Scalar | Mapping | Sequence


def line_of(data: Any, path: Iterable[object], otherwise: int) -> int:
    """The line of the deepest part of `path` that exists."""
    for step in path:
        if step in getattr(data, "lines", ()):
            otherwise, data = data.lines[step], data[step]
    return otherwise


def read_yaml(text: str, as_typed: bool = False) -> Data:
    """One document. With `as_typed` every scalar stays text, for the duty reader to interpret."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        return _Builder(yaml.parse(text, Loader=loader), as_typed).document()
    except (yaml.YAMLError, UnicodeError) as error:
        raise _unparsed(text, error) from None


def _unparsed(text: str, error: Exception) -> YamlError:
    stopped, begun = (getattr(error, name, None) for name in ("problem_mark", "context_mark"))
    line = stopped.line + 1 if stopped else 1
    if slip := slip_near(text.splitlines(), line, begun.line + 1 if begun else line):
        return YamlError(slip.line, NOT_YAML.fill(detail=slip.text))
    detail = getattr(error, "problem", None) or getattr(error, "reason", "")
    return YamlError(line, NOT_YAML.fill(detail=detail))


class _Builder:
    """Builds from events, since PyYAML's composer recurses in C without a limit."""

    def __init__(self, events: Iterator[Any], as_typed: bool) -> None:
        self._events, self._as_typed = events, as_typed
        self._anchors: dict[str, tuple[Data, int]] = {}
        self._nodes = self._aliased = 0

    def document(self) -> Data:
        found = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._node(next(self._events), 0)
                found += [value] if value is not None else []
                if len(found) > 1:
                    raise _error(
                        event, "a file holds one YAML document; use a list", "一个文件只能有一个 YAML 文档，请改用列表"
                    )
        return found[0] if found else None

    def _node(self, event: Any, depth: int) -> Data:
        if depth > limits.NESTING:
            raise _error(event, "nested more than {n} deep", "嵌套超过 {n} 层", n=limits.NESTING)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise _error(event, "YAML tags are not accepted: {tag}", "不接受 YAML 标签：{tag}", tag=clipped(event.tag))
        before = self._nodes
        self._nodes += 1
        value: Data
        if isinstance(event, yaml.ScalarEvent):
            self._nodes += len(event.value) // 100
            value = event.value if event.style or event.tag else self._scalar(event.value)
        else:
            value = self._sequence(depth) if isinstance(event, yaml.SequenceStartEvent) else self._mapping(depth)
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - before
        return value

    def _alias(self, event: Any) -> Data:
        if event.anchor not in self._anchors:
            raise _error(event, "the alias *{name} is not defined", "别名 *{name} 未定义", name=clipped(event.anchor))
        value, nodes = self._anchors[event.anchor]
        self._nodes += nodes
        self._aliased += nodes
        if self._aliased > limits.ALIASED_NODES:
            raise _error(
                event, "aliases expand to more than {n} values", "别名展开后超过 {n} 个值", n=limits.ALIASED_NODES
            )
        return value

    def _scalar(self, text: str) -> Scalar:
        if text in _NULLS:
            return None
        if self._as_typed:
            return text
        if _INTEGER.fullmatch(text):
            return int(text)
        return float(text) if len(text) < 40 and _FLOAT.fullmatch(text) else _FLAGS.get(text, text)

    def _sequence(self, depth: int) -> Sequence:
        items = Sequence()
        items.lines = {}
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines[len(items)] = event.start_mark.line + 1
            items.append(self._node(event, depth + 1))
        return items

    def _mapping(self, depth: int) -> Mapping:
        entries = Mapping()
        entries.lines = {}
        inherited: list[Mapping] = []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, depth + 1)
            if isinstance(key, list | dict):
                raise _error(
                    event,
                    "a key must be plain text; quote text that holds braces",
                    "键必须是纯文本；含花括号的文本请加引号",
                )
            if key in entries:
                raise _error(event, "'{key}' is given twice", "“{key}”重复出现", key=clipped(key))
            value = self._node(next(self._events), depth + 1)
            if key == "<<" and isinstance(value, Mapping):
                inherited.append(value)
            else:
                entries[key], entries.lines[key] = value, event.start_mark.line + 1
        for parent in inherited:
            for key in [key for key in parent if key not in entries]:
                entries[key], entries.lines[key] = parent[key], parent.lines[key]
        return entries


def _error(event: Any, en: str, zh: str, **parts: object) -> YamlError:
    return YamlError(event.start_mark.line + 1, Text(en, zh).fill(**parts))
