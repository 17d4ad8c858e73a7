"""The sheets of policy, machines, stock and corrections, in which each row is one amendment."""

from __future__ import annotations

from shaftwise.errors import InputError
from shaftwise.knowledge.bundles import AMENDMENTS, Bundle
from shaftwise.knowledge.loading.amending.figures import Fields
from shaftwise.knowledge.loading.amending.machines import A_MACHINE_FIGURE, MACHINE
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.files import add_entries
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table, unknown_column
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

Entry = dict[str, object]


def add_policy(table: Table, bundle: Bundle, _: Knowledge) -> None:
    entries = {row.number: entry for row in table.rows if (entry := _policy(table, row))}
    keys = {rule.key: "rule" if rule.key == "ban" else "figure" for rule in layout.RULES}
    add_entries(bundle, f"{AMENDMENTS}/policy.yaml", table, entries, keys)


def _policy(table: Table, row: SheetRow) -> Entry | None:
    rule = table.word(row, "rule", layout.RULES) if table.has(row, "rule") else None
    if rule == "ban" and "figure" in row.cells:
        text = Text("a ban takes no figure; put a limit under '{where}'", "禁用不需要数值；限值请填在“{where}”之后")
        table.report(row.number, "figure", text.fill(where=layout.POLICY.column("input").title))
    elif rule and (rule == "ban" or table.has(row, "figure")):
        return {rule: row.cells.get("figure", True), **_without(row, "rule", "figure")}
    return None


def add_machines(table: Table, bundle: Bundle, bundled: Knowledge) -> None:
    known = known_figures(table, Fields(table.reader, bundled.vocabularies[MACHINE].fields, A_MACHINE_FIGURE))
    entries: dict[int, Entry] = {}
    for row in (row for row in table.rows if table.has(row, "machine")):
        if "zh" in row.cells and not table.has(row, "like"):
            continue
        kind = "new_machine" if "like" in row.cells else "change_machine"
        figures = {heading: cell for heading, cell in row.figures.items() if heading in known}
        if figures or not row.figures:
            entries[row.number] = {kind: row.cells["machine"], "figures": figures, **_without(row, "machine")}
    keys = dict.fromkeys(("new_machine", "change_machine"), "machine")
    add_entries(bundle, f"{AMENDMENTS}/machines.yaml", table, entries, keys)


def known_figures(table: Table, *tables: Fields) -> list[str]:
    """The headings that are a field of one of these tables. Each other one is reported once, at the heading."""
    known = []
    for heading in table.figure_headings:
        faults = [_fault_of(heading, fields) for fields in tables]
        if None in faults:
            known.append(heading)
            continue
        titles = [word for fields in tables for field in fields.declared.values() for word in field.title]
        of_unit = next((fault for fault, fields in zip(faults, tables, strict=True) if fields.knows(heading)), None)
        text = of_unit or unknown_column(heading, [*layout.spellings(table.layout.columns), *titles])
        table.report(table.origin.line, heading, text)
    return known


def _fault_of(heading: str, fields: Fields) -> Text | None:
    try:
        fields.named(heading)
    except InputError as error:
        return error.text
    return None


def add_stock(table: Table, bundle: Bundle, _: Knowledge) -> None:
    rows = (row for row in table.rows if table.has(row, "size"))
    entries = {row.number: {"stock": row.cells["size"], **_without(row, "size")} for row in rows}
    add_entries(bundle, f"{AMENDMENTS}/stock.yaml", table, entries, {"stock": "size"})


def add_corrections(table: Table, bundle: Bundle, _: Knowledge) -> None:
    rows = (row for row in table.rows if table.has(row, "size", "field", "to"))
    entries = {row.number: {"correct": row.cells["size"], **_without(row, "size")} for row in rows}
    add_entries(bundle, f"{AMENDMENTS}/corrections.yaml", table, entries, {"correct": "size"})


def _without(row: SheetRow, *keys: str) -> Entry:
    return {key: cell for key, cell in row.cells.items() if key not in keys}
