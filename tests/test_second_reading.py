"""The rules and facts agree with a second reading of their sources. docs/data.md describes the files."""

from dataclasses import replace

import pytest
from duties import ROOT
from second_reading import FINDINGS, machine_readings, rule_figures, rule_readings, size_readings

from shaftwise.expressions.nodes import Constant

READINGS = [size_readings, machine_readings, rule_readings]
READ_IN_FULL = ("brake", "backstop")
MACHINE_FIELDS = ("service_factor", "load_class", "ka_class")

# Any other figure of a brake or backstop counts as a rating, so that a new field needs a reading too.
NOT_RATINGS = {
    "arm_dimension",
    "coil_current",
    "coil_time_constant",
    "coil_voltage",
    "cooling_air_flow",
    "cooling_liquid_flow",
    "disc_thickness",
    "drum_width",
    "friction_diameter",
    "inertia",
    "length",
    "lever_ratio",
    "lining_length",
    "mass",
    "outer_diameter",
    "pad_area",
    "shaft_length_max",
    "shaft_length_min",
    "shoe_width",
    "thruster_force",
    "thruster_power",
    "wrap_angle",
}


def changed(figures):
    return [
        f"{' / '.join(figure.place)}: holds {figure.in_model}, where the second reading has {figure.expected}"
        for figure in figures
        if figure.in_model != figure.expected
    ]


def unread(places, figures):
    return sorted(set(places) - {figure.place for figure in figures})


def ratings(knowledge):
    for name in READ_IN_FULL:
        for series in knowledge.components[name].series.values():
            for size in series.sizes:
                for cell, value in size.cells.items():
                    field = cell.removeprefix("size.")
                    if field not in NOT_RATINGS and not isinstance(value, str | bool):
                        yield name, series.code, size.name, field


def is_bound(figure):
    return figure.startswith((">=", "<="))


def rows_to_read(rule):
    """The rows of a rule that need a line. A lone constant may have one, and so may cases that only give zero."""
    figures = rule_figures(rule)
    if rule.publication == "policy":
        # docs/policy.md pins these rules, but does not show the bounds of an unknown.
        return [row for row, figure in figures.items() if is_bound(figure)]
    if set(" ".join(figures.values()).split()) <= {"0", ">=0"}:
        return []
    lone = figures.get("value", "")
    is_lone_constant = lone and not rule.outcome.branches and "~" not in lone and not is_bound(lone)
    return [] if is_lone_constant else list(figures)


def table_rows(knowledge):
    for component in knowledge.components.values():
        for rule in component.rules:
            yield from ((component.name, rule.id, row) for row in rows_to_read(rule))


def clutch_rule(knowledge, rule_id):
    return next(rule for rule in knowledge.components["clutch"].rules if rule.id == rule_id)


@pytest.mark.parametrize("readings", READINGS)
def test_the_data_agrees_with_the_second_reading(knowledge, readings):
    assert changed(readings(knowledge)) == []


@pytest.mark.parametrize("readings", READINGS)
def test_each_difference_is_settled_and_nothing_else_is(knowledge, readings):
    faulty = []
    for figure in readings(knowledge):
        held, finding, why = (figure.line[column] for column in ("held", "finding", "why"))
        equal = figure.read and not (held or finding or why)
        settled = held and held != figure.read and finding in FINDINGS and why
        if not (equal or settled):
            faulty.append(figure.place)
    assert faulty == []


def test_every_brake_and_backstop_rating_has_a_second_reading(knowledge):
    assert unread(ratings(knowledge), size_readings(knowledge)) == []


def test_every_machine_has_a_second_reading(knowledge):
    places = [
        (machine.name, field)
        for machine in knowledge.vocabularies["machine"].terms.values()
        for field in MACHINE_FIELDS
        if f"machine.{field}" in machine.cells
    ]
    assert unread(places, machine_readings(knowledge)) == []


def test_every_table_of_a_rule_has_a_second_reading(knowledge):
    assert unread(table_rows(knowledge), rule_readings(knowledge)) == []


def test_the_policy_page_lists_the_tables_that_have_no_source(knowledge):
    """Another test keeps that page in step with the rules, and so pins their figures."""
    page = (ROOT / "docs/policy.md").read_text("utf-8")
    chosen = {
        rule.id
        for component in knowledge.components.values()
        for rule in component.rules
        if rule.publication == "policy" and not all(map(is_bound, rule_figures(rule).values()))
    }
    assert chosen and [rule_id for rule_id in sorted(chosen) if f"`{rule_id}`" not in page] == []


def test_the_sample_of_the_other_components_is_kept(knowledge):
    sizes = {figure.place[:3] for figure in size_readings(knowledge) if figure.place[0] not in READ_IN_FULL}
    assert len(sizes) >= 338


def test_a_changed_rating_is_found(knowledge, monkeypatch):
    size = next(size for size in knowledge.components["brake"].series["YWZ5"].sizes if size.name == "YWZ5-315/30")
    monkeypatch.setitem(size.cells, "size.rated_torque", 500.0)
    monkeypatch.setitem(size.cells, "size.max_speed", 1500.0)
    assert changed(size_readings(knowledge)) == [
        "brake / YWZ5 / YWZ5-315/30 / rated_torque: holds 500, where the second reading has 400"
    ]
    assert unread(ratings(knowledge), size_readings(knowledge)) == [("brake", "YWZ5", "YWZ5-315/30", "max_speed")]


def test_a_changed_machine_factor_is_found(knowledge, monkeypatch):
    monkeypatch.setitem(knowledge.vocabularies["machine"].terms["cement_kiln"].cells, "machine.service_factor", 1.75)
    assert changed(machine_readings(knowledge)) == [
        "cement_kiln / service_factor: holds 1.75, where the second reading has 2"
    ]


def test_a_changed_or_added_row_of_a_table_is_found(knowledge, monkeypatch):
    table = clutch_rule(knowledge, "table_factor").outcome
    drilling = dict(table.branches)["drilling"]
    monkeypatch.setattr(drilling, "expr", replace(drilling.expr, tree=Constant(2.4)))
    monkeypatch.setattr(table, "branches", [*table.branches, ("dredging", drilling)])
    assert changed(rule_readings(knowledge)) == [
        "clutch / table_factor / drilling: holds 2.4 of 2~4, where the second reading has 4 of 2~4"
    ]
    assert unread(table_rows(knowledge), rule_readings(knowledge)) == [("clutch", "table_factor", "dredging")]
