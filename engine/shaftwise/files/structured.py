"""A user's YAML or JSON file as plain mappings and lists."""

from __future__ import annotations

import json
import re

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files.encodings import decode
from shaftwise.files.yaml_reader import YamlError, read_yaml
from shaftwise.text import clipped


def looks_structured(data: bytes, encoding: str = "") -> bool:
    lines = (line.strip(" ") for line in decode(data, encoding)[:4000].splitlines())
    first = next((line for line in lines if line.strip() and not line.lstrip().startswith("#")), "")
    if re.match(r"[^{\[\s][^\t]*(?<!:)\t", first):  # pasted cells, under a title such as `Plant: No. 2`
        return False
    return bool(re.match(r"[{\[]|-\s|---|[^\s,;]+:(\s|$)", first.strip()))


def read_typed_yaml(data: bytes, encoding: str = "") -> object:
    try:
        return read_yaml(decode(data, encoding), as_typed=True)
    except YamlError as error:
        raise refusal("line {line}: {why}", "第 {line} 行：{why}", line=error.line, why=error.text) from None


def read_json(data: bytes, encoding: str = "") -> object:
    def without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
        mapping: dict[str, object] = {}
        for key, value in pairs:
            if key in mapping:
                raise refusal("'{key}' is given twice", "“{key}”重复出现", key=clipped(key))
            mapping[key] = value
        return mapping

    try:
        return json.loads(decode(data, encoding), object_pairs_hook=without_repeats, parse_constant=str)
    except RecursionError:
        raise refusal("nested more than {n} deep", "嵌套超过 {n} 层", n=limits.NESTING) from None
    except ValueError as error:
        raise refusal("this is not valid JSON: {why}", "不是有效的 JSON：{why}", why=clipped(error, 120)) from None
