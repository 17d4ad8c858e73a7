"""`rules new`: commented files that work as they stand. A series is modelled on a bundled one, so it suits any component."""

from __future__ import annotations

import csv
import io
import json
import os
import re
from contextlib import suppress
from importlib.resources import files
from pathlib import Path
from string import Template

from shaftwise.errors import refusal
from shaftwise.expressions.values import Curve
from shaftwise.knowledge.model import Component, Knowledge, Series
from shaftwise.report.record import plain_value
from shaftwise.text import clipped
from shaftwise.workbench.editor_schemas import json_schemas


def _starter(name: str, /, **parts: str) -> str:
    return Template((files("shaftwise.workbench") / "starter" / name).read_text(encoding="utf-8")).safe_substitute(
        parts
    )


def write_new(root: Path, contents: dict[str, str]) -> list[Path]:
    paths = {root / name: content for name, content in contents.items()}
    for path in paths:
        if os.path.lexists(path):
            raise refusal("{path} exists already; nothing was written", "{path} 已存在，未写入任何文件", path=path)
    try:
        for path, content in paths.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(content, encoding="utf-8-sig" if path.suffix == ".csv" else "utf-8")
    except OSError as error:
        for begun in paths:  # none of them existed, and half a pack would not load
            with suppress(OSError):
                begun.unlink()
        raise refusal(
            "{path}: cannot be written: {why}", "{path}：无法写入：{why}", path=path, why=error.strerror
        ) from None
    return [path for path in paths if path.suffix != ".json"]


def new_pack(folder: str) -> list[Path]:
    root = Path(folder)
    name = json.dumps(root.resolve().name, ensure_ascii=False)
    contents = {
        "pack.yaml": _starter("pack.yaml", name=name),
        "facts/sources.yaml": _starter("sources.yaml", name=name, source=_source_id(root)),
    }
    written = write_new(root, contents | {f".schemas/{file}": content for file, content in json_schemas().items()})
    (root / "rules").mkdir(exist_ok=True)
    return written


def _source_id(root: Path) -> str:
    return re.sub(r"[\W_]+", "-", root.resolve().name).strip("-").lower() + "-document"


def _source_in(root: Path) -> str:
    """The pack's first source, or the project's `policy` if it has none."""
    sources = root / "facts" / "sources.yaml"
    found = (
        re.search(r"^- id: *(\S+)", sources.read_text(encoding="utf-8-sig", errors="replace"), re.MULTILINE)
        if sources.is_file()
        else None
    )
    return found[1] if found else "policy"


def _model_series(component: Component) -> Series:
    usable = [series for series in component.series.values() if len(series.sizes) > 1]
    if not usable:
        raise refusal(
            "{name} has no series to model a starter on; see docs/catalog-format.md",
            "{name} 尚无可供参照的系列，见 docs/catalog-format.md",
            name=component.name,
        )
    return next((series for series in usable if series.code == component.starter), usable[0])


def new_series(root: Path, component: Component, code: str) -> list[Path]:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]{0,30}", code) or (
        code in component.series and not component.series[code].absent
    ):
        raise refusal(
            "'{code}' is taken, or is not made of letters, digits and hyphens",
            "“{code}”已被使用，或含有字母、数字、连字符以外的字符",
            code=clipped(code),
        )
    model = _model_series(component)
    traits = [
        f"  {name[7:]}: {json.dumps(list(value) if isinstance(value, tuple) else plain_value(value))}  # {declared.title.en} / {declared.title.zh}"
        + (f": {', '.join(sorted(declared.type.choices))}" if declared.type.choices else "")
        for name, value in model.traits.items()
        if (declared := component.names[name]).digest and value != declared.default
    ]
    rows = model.sizes[1:3]
    columns = [
        each
        for name, each in component.names.items()
        if (not each.extreme_of or each.extreme_of[1] not in rows[0].cells)
        and all(type(row.cells.get(name)) in (float, tuple, Curve) for row in rows)
    ]
    table = io.StringIO()
    writer = csv.writer(table, lineterminator="\n")
    writer.writerow(["size", *(each.name[5:] + (f" [{each.unit}]" if each.unit else "") for each in columns)])
    writer.writerows(
        [f"{code}-{index}", *(re.sub(r",|(?<=[:≥≤]) ", "", str(plain_value(row.cells[each.name]))) for each in columns)]
        for index, row in enumerate(rows, 1)
    )
    described = _starter(
        "series.yaml", code=code, source=_source_in(root), model=model.code, traits="\n".join(traits) or "  {}"
    )
    return write_new(
        root / "facts" / "catalog" / component.name, {f"{code}.yaml": described, f"{code}.csv": table.getvalue()}
    )


def new_rule(root: Path, component: Component, rule_id: str) -> list[Path]:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,60}", rule_id) or any(rule.id == rule_id for rule in component.rules):
        raise refusal(
            "'{id}' is taken, or is not made of small letters, digits and _",
            "“{id}”已被使用，或含有小写字母、数字、下划线以外的字符",
            id=clipped(rule_id),
        )
    model = _model_series(component)
    size = model.sizes[0]
    name = next(name for name in (component.lightest_by, *size.cells) if isinstance(size.cells.get(name), float))
    field, value = component.names[name], size.cells[name]
    parts = {"id": rule_id, "source": _source_in(root), "size": size.name, "series": model.code, "field": name}
    parts |= {"unit": field.unit, "en": field.title.lowered().en, "zh": field.title.zh}
    parts |= {"half": f"{value / 2:g}", "double": f"{value * 2:g}"}
    contents = {
        f"{rule_id}.yaml": _starter("rule.yaml", **parts),
        f"{rule_id}.examples.yaml": _starter("examples.yaml", **parts),
    }
    return write_new(root / "rules" / component.name, contents)


def new_component(root: Path, knowledge: Knowledge, name: str) -> list[Path]:
    folders = {rule.folder for component in knowledge.rule_sets for rule in component.rules}
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,30}", name) or name in folders or name in knowledge.components:
        raise refusal(
            "'{id}' is taken, or is not made of small letters, digits and _",
            "“{id}”已被使用，或含有小写字母、数字、下划线以外的字符",
            id=clipped(name),
        )
    code = name.upper().replace("_", "-").strip("-")
    parts = {"id": name, "code": code, "source": _source_in(root), "title": name.replace("_", " ").capitalize()}
    starters = {
        f"rules/{name}/{name}.yaml": "component.yaml",
        f"rules/{name}/examples.yaml": "component-examples.yaml",
        f"facts/catalog/{name}/{code}.yaml": "component-series.yaml",
        f"facts/catalog/{name}/{code}.csv": "component-sizes.csv",
    }
    return write_new(root, {path: _starter(starter, **parts) for path, starter in starters.items()})
