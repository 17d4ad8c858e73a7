"""Writes the public Python classes from the result model. They are written as source so that type checkers see them."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from types import NoneType, UnionType
from typing import Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from shaftwise.report import schema
from shaftwise.report.fields import Attribute

# Each record that has a Python class, with the record of its base class.
_CLASSES: dict[type, type | None] = {
    schema.Check: None,
    schema.Reason: None,
    schema.Kind: None,
    schema.Candidate: None,
    schema.AuditItem: schema.Candidate,
    schema.LineItem: schema.AuditItem,
    schema.Shaft: None,
    schema.Change: None,
    schema.Offer: None,
}
_HEAD = '''"""The public result classes. `make docs` writes this file from schema.py; make any change there."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from shaftwise.report import schema
'''


class _InPython(NamedTuple):
    """The source text for one attribute."""

    type: str
    value: str  # the expression that reads it from `record`
    empty: str = "None"


def _written(hint: object) -> str:
    if get_origin(hint) is Literal:
        return f"Literal[{', '.join(map(json.dumps, get_args(hint)))}]"
    if get_origin(hint) in (Union, UnionType):
        return " | ".join(map(_written, get_args(hint)))
    if isinstance(hint, type):
        return "None" if hint is NoneType else hint.__name__
    raise TypeError(f"{hint} has no Python form")


def _in_python(name: str, hint: object, attribute: Attribute) -> _InPython:
    given = f'record["{name}"]'
    if get_origin(hint) is dict:
        return _InPython(f"Mapping[{', '.join(map(_written, get_args(hint)))}]", given, "field(default_factory=dict)")
    if get_origin(hint) is not list:
        return _InPython(_written(hint), given)
    (entry,) = get_args(hint)
    if pair := attribute.as_mapping or attribute.as_pairs:
        types = ", ".join(_written(get_type_hints(entry)[key]) for key in pair)
        first, second = (f'each["{key}"]' for key in pair)
        if attribute.as_mapping:
            mapping = f"{{{first}: {second} for each in {given}}}"
            return _InPython(f"Mapping[{types}]", mapping, "field(default_factory=dict)")
        return _InPython(f"tuple[tuple[{types}], ...]", f"tuple(({first}, {second}) for each in {given})", "()")
    entries = f"map({_reader_name(entry)}, {given})" if entry in _CLASSES else given
    return _InPython(f"tuple[{_written(entry)}, ...]", f"tuple({entries})", "()")


def _attributes(record: type) -> dict[str, tuple[Attribute, _InPython]]:
    types = get_type_hints(record)
    return {
        name: (note, _in_python(name, types[name], note))
        for name, hint in get_type_hints(record, include_extras=True).items()
        for note in get_args(hint)
        if isinstance(note, Attribute)
    }


def _reader_name(record: type) -> str:
    return "read" + "".join(f"_{letter.lower()}" if letter.isupper() else letter for letter in record.__name__)


def _class_source(record: type, base: type | None) -> str:
    inherited = _attributes(base) if base else {}
    lines = [
        "@dataclass(frozen=True, kw_only=True)",
        f"class {record.__name__}({base.__name__}):" if base else f"class {record.__name__}:",
        f'    """{record.__doc__}"""',
        "",
    ]
    for name, (attribute, python) in _attributes(record).items():
        if name not in inherited:
            default = f" = {python.empty}" if attribute.optional else ""
            lines += [f"    {name}: {python.type}{default}", f'    """{attribute.description}"""']
    return "\n".join(lines) + "\n"


def _reader_source(record: type) -> str:
    lines = [
        f"def {_reader_name(record)}(record: schema.{record.__name__}) -> {record.__name__}:",
        f"    return {record.__name__}(",
        *(f"        {name}={python.value}," for name, (_, python) in _attributes(record).items()),
        "    )",
    ]
    return "\n".join(lines) + "\n"


def results_source() -> str:
    classes = [_class_source(record, base) for record, base in _CLASSES.items()]
    return "\n\n".join([_HEAD, *classes, *map(_reader_source, _CLASSES)])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(results_source(), encoding="utf-8")
