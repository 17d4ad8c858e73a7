"""The title block, which any duty or drive line may have."""

from __future__ import annotations

from collections.abc import Mapping

from shaftwise.intake.keys import TypedKeys
from shaftwise.intake.values import as_word, keyed
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped, join

_PROJECT_KEYS = ("project", "项目", "工程")
FIELDS = {
    "name": Text("Project", "项目名称"),
    "number": Text("Number", "编号"),
    "revision": Text("Revision", "版次"),
    "client": Text("Client", "客户"),
    "author": Text("Prepared by", "设计"),
    "checker": Text("Checked by", "校核"),
    "approver": Text("Approved by", "批准"),
    "date": Text("Date", "日期"),
}
_FLAT_KEYS = {f"project_{name}": name for name in FIELDS}
_ALIASES = {"名称": "name", "项目编号": "number", "版本": "revision", "编制": "author", "审核": "checker"}
_FIELD_NAMED = _ALIASES | {fold(word): name for name, title in FIELDS.items() for word in (name, *title)}


def is_project_key(key: object) -> bool:
    """`project`, or one of its fields alone, as the option `--project-number` gives it."""
    return isinstance(key, str) and (key.strip().casefold() in _PROJECT_KEYS or key in _FLAT_KEYS)


def split_project(typed: TypedKeys) -> tuple[dict[str, str], TypedKeys]:
    """The title block, and all the other keys."""
    keys = [key for key in typed if is_project_key(key)]
    if not keys:
        return {}, typed
    whole = [key for key in keys if key not in _FLAT_KEYS]
    if len(whole) > 1:
        raise keyed("project", Text("it is given twice", "重复给出"))
    project = _read_project(typed[whole[0]]) if whole else {}
    project |= _read_project({name: typed[key] for key, name in _FLAT_KEYS.items() if key in typed})
    return project, {key: value for key, value in typed.items() if key not in keys}


def _read_project(typed: object) -> dict[str, str]:
    """A plain text is the project's name."""
    project: dict[str, str] = {}
    for written, value in typed.items() if isinstance(typed, Mapping) else [("name", typed)]:
        name = _FIELD_NAMED.get(fold(written))
        if written == "审核" and isinstance(typed, Mapping) and "校核" in typed:  # the third signature of three
            name = "approver"
        if name is None:
            why = Text("'{key}' is not one of {fields}", "“{key}”不是以下之一：{fields}")
            raise keyed("project", why.fill(key=clipped(written), fields=join(FIELDS)))
        if name in project or isinstance(value, Mapping | list | tuple | set):
            raise keyed("project", Text("give one text as its {name}", "{name} 应为单个文本").fill(name=name))
        if value is not None:
            project[name] = as_word("project", value)
    return project
