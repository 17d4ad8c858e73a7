"""The sheet of examples: a duty to a row, with what is expected of it. `rules test` runs them."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading.amending.naming import Index, component_index
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.loading.workbook.files import add_entries
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table, unknown_column
from shaftwise.knowledge.model import Component, Declared, Knowledge
from shaftwise.text import Text
from shaftwise.units.headings import split_heading
from shaftwise.units.quantities import read_quantity
from shaftwise.units.unit import Unit

_OF_THE_DUTY = ("part", "series")


class _Column(NamedTuple):
    declared: Declared
    is_expected: bool
    unit: Unit | None
    spelling: str  # of the unit


def add_examples(table: Table, bundle: Bundle, bundled: Knowledge) -> None:
    columns = {component: _columns(table, component) for component in bundled.components.values()}
    for heading in table.figure_headings:
        if not any(heading in known for known in columns.values()):
            titles = [word for each in bundled.default_component.inputs.values() for word in each.title]
            table.report(
                table.origin.line, heading, unknown_column(heading, [*layout.spellings(table.layout.columns), *titles])
            )
    entries: dict[Component, dict[int, dict[str, object]]] = {}
    for row in (row for row in table.rows if table.has(row, "example")):
        row.figures = {
            heading: cell for heading, cell in row.figures.items() if any(heading in c for c in columns.values())
        }
        with table.reader.reporting(table.at(row.number, "component")):
            named = row.cells.get("component")
            component = bundled.components[component_index(bundled).one(named)] if named else bundled.default_component
            if entry := _example(table, row, columns[component], component):
                entries.setdefault(component, {})[row.number] = entry
    for component, of_component in entries.items():
        add_entries(bundle, f"rules/{component.name}/examples.yaml", table, of_component)


def _columns(table: Table, component: Component) -> dict[str, _Column]:
    inputs = Index(layout.EXPECTED, {name: (*each.title, *each.aliases) for name, each in component.inputs.items()})
    values = {rule.name: component.names[rule.name] for rule in component.rules if rule.kind == "value"}
    values = {name: values[name] for name in component.headline if name in values} | values  # these prevail
    spellings = {
        f"expected {name}": (layout.EXPECTED.en + each.title.en, layout.EXPECTED.zh + each.title.zh)
        for name, each in values.items()
    }
    expected = Index(layout.EXPECTED, spellings)
    columns: dict[str, _Column] = {}
    for heading in table.figure_headings:
        for title, spelling in split_heading(heading):
            if name := inputs.get(title) or expected.get(title):
                declared = component.names[name.removeprefix("expected ")]
                try:
                    unit = table.reader.units.typed(spelling, declared.type.unit) if spelling else None
                except InputError:
                    continue
                columns.setdefault(heading, _Column(declared, name not in component.inputs, unit, spelling))
    return columns


def _example(
    table: Table, row: SheetRow, columns: dict[str, _Column], component: Component
) -> dict[str, object] | None:
    duty: dict[str, object] = {key: row.cells[key] for key in _OF_THE_DUTY if key in row.cells}
    expect: dict[str, object] = {"first": row.cells["first"]} if "first" in row.cells else {}
    if "verdict" in row.cells:
        expect["verdict"] = table.word(row, "verdict", layout.VERDICTS) or ""
    for heading, cell in row.figures.items():
        with table.reader.reporting(table.at(row.number, heading)):
            if heading not in columns:
                raise refusal("a {title} has no such figure", "{title}没有此项", title=component.title.lowered())
            declared, is_expected, unit, spelling = columns[heading]
            if not is_expected:
                duty[declared.name] = f"{cell} {spelling}" if spelling and cell[-1].isdigit() else cell
            elif declared.type.kind == "number":
                expect[declared.name] = read_quantity(cell, declared.type.unit, table.reader.units, unit)
            else:
                expect[declared.name] = cell
    if not expect:
        table.report(row.number, "verdict", Text("the example expects nothing", "此算例没有填写任何预期结果"))
        return None
    working = {"working": row.cells["working"]} if "working" in row.cells else {}
    return {"example": row.cells["example"], **working, "duty": duty, "expect": expect}
