"""The sheet that says what the pack is. It stands for `pack.yaml` and `facts/sources.yaml`."""

from __future__ import annotations

import re

from shaftwise.errors import KnowledgeError, Problem
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading.approval_code import SETTINGS_LEFT_OUT
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.files import add_lines, as_yaml
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table
from shaftwise.text import Text


def source_id(bundle: Bundle) -> str:
    return f"workbook {bundle.name}"


def add_about(table: Table, bundle: Bundle) -> list[SheetRow]:
    """Returns the rows that an approval covers."""
    rows: dict[str, SheetRow] = {}
    for row in table.rows:
        item = table.word(row, "item", layout.ABOUT_ITEMS) if table.has(row, "item") else None
        if item and "value" in row.cells and rows.setdefault(item, row) is not row:
            table.report(row.number, "item", Text("this item stands twice", "此项重复"))
    said: dict[str, object] = {item: " ".join(row.cells["value"].split()) for item, row in rows.items()}
    said["schema"] = _schema(table, rows.get("schema"))
    bundle.name = said["name"] = str(said.get("name", bundle.name))
    if "rank_by" in rows:
        said["rank_by"] = _criteria(table, rows["rank_by"])
    if "confirmed" in rows:
        said["confirmed"] = _confirmed(table, rows["confirmed"])
    if approval := {key: said.pop(item.key) for key, item in layout.APPROVAL_ITEMS.items() if item.key in said}:
        said["approved"] = approval
    spare = max((row.number for row in rows.values()), default=0) + 1
    lines = {
        rows[item].number if item in rows else spare + index: f"{item}: {as_yaml(value)}"
        for index, (item, value) in enumerate(said.items())
    }
    add_lines(bundle, "pack.yaml", table, lines, dict.fromkeys(said, "value"))
    cited = said.get("document", bundle.name)
    source = {"id": source_id(bundle), "cite": cited, "title": cited}
    add_lines(bundle, "facts/sources.yaml", table, {table.origin.line: f"- {as_yaml(source)}"})
    return [rows[item] for item in sorted(rows) if item in said and item not in SETTINGS_LEFT_OUT]


def _confirmed(table: Table, row: SheetRow) -> dict[str, str]:
    """Each id stands in brackets, as `rules check` prints it, and its reason follows."""
    lead, *pieces = re.split(r"[\[【]([^\[\]【】]+)[\]】]", row.cells["value"])
    reasons = [" ".join(each.split()).strip(":：;； ") for each in pieces[1::2]]
    if lead.strip() or not all(reasons):
        text = Text("write each as [id] and then its reason", "每项请先写 [编号]，再写理由")
        table.report(row.number, "value", text)
    return {doubt.strip(): reason for doubt, reason in zip(pieces[::2], reasons, strict=True) if reason}


def _schema(table: Table, row: SheetRow | None) -> int:
    typed = row.cells["value"] if row else ""
    number = int(typed) if re.fullmatch(r"\d{1,4}", typed, re.ASCII) else 0
    if row and number > layout.WORKBOOK_SCHEMA:
        text = Text(
            "this pack has schema {n}; upgrade Shaftwise to read it", "此规则包的格式版本为 {n}，请升级 Shaftwise"
        )
        raise KnowledgeError([Problem(table.at(row.number, "value"), text.fill(n=number))])
    if number != layout.WORKBOOK_SCHEMA:
        text = Text("the item '{title}' must be {n}", "“{title}”一项应为 {n}")
        said = text.fill(title=layout.ABOUT_ITEMS[0].title, n=layout.WORKBOOK_SCHEMA)
        table.report(row.number if row else table.origin.line, "value", said)
    return layout.WORKBOOK_SCHEMA


def _criteria(table: Table, row: SheetRow) -> list[str]:
    words = [word for word in re.split(r"[\s,，;；、>]+", row.cells["value"]) if word]
    keys = (table.word(SheetRow(row.number, {"value": word}, {}), "value", layout.CRITERIA) for word in words)
    return [key for key in keys if key]
