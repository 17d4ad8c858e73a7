"""The rules and facts agree with a second reading of their sources. docs/data.md describes the files."""

from dataclasses import replace

import pytest
from duties import ROOT
from second_reading import FINDINGS, machine_readings, rule_figures, rule_readings, series_readings, size_readings

from shaftwise.expressions.nodes import Constant

READINGS = [size_readings, series_readings, machine_readings, rule_readings]
READ_IN_FULL = ("brake", "backstop")
MACHINE_FIELDS = ("service_factor", "load_class", "ka_class")

# Any other figure counts as a rating, so that a new field needs a reading too.
NOT_RATINGS = {
    "agma_bolt_circle",
    "agma_bolt_count",
    "agma_bolt_diameter",
    "arm_dimension",
    "bore_length",
    "cardan_joint_length",
    "cardan_length_min",
    "cardan_stroke",
    "cardan_swing_diameter",
    "cardan_tube_diameter",
    "coil_current",
    "coil_time_constant",
    "coil_voltage",
    "cooling_air_flow",
    "cooling_liquid_flow",
    "disc_pack_gap",
    "disc_thickness",
    "drum_width",
    "friction_diameter",
    "grid_cover_diameter",
    "grid_hub_gap",
    "hub_diameter",
    "hub_gap",
    "hub_length",
    "inertia",
    "intermediate_shaft_diameter",
    "larger_hub_part",
    "length",
    "lever_ratio",
    "lining_length",
    "pad_area",
    "shaft_length_max",
    "shaft_length_min",
    "shoe_width",
    "spacer_mass_per_metre",
    "static_stiffness",
    "thruster_force",
    "thruster_power",
    "torsional_stiffness",
    "wrap_angle",
}
READ_ONLY_IF_SECOND_HAND = {"mass", "outer_diameter"}

# The ends that the loader takes from a list of bores. A reading of the list covers them.
ENDS_OF_LISTS = {
    "bores": ("bore_min", "bore_max"),
    "bores_iron": ("bore_min_iron", "bore_max_iron"),
    "first_hub_bores": ("first_hub_bore_min", "first_hub_bore_max"),
    "second_hub_bores": ("second_hub_bore_min", "second_hub_bore_max"),
    "taper_hub_bores": ("taper_hub_bore_min", "taper_hub_bore_max"),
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
    for component in knowledge.components.values():
        for series in component.series.values():
            if series.secondary or component.name in READ_IN_FULL:
                for size in series.sizes:
                    yield from ((component.name, series.code, size.name, field) for field in rated_fields(series, size))


def rated_fields(series, size):
    figures = {
        cell.removeprefix("size."): value for cell, value in size.cells.items() if not isinstance(value, str | bool)
    }
    left_out = NOT_RATINGS if series.secondary else NOT_RATINGS | READ_ONLY_IF_SECOND_HAND
    return figures.keys() - left_out - set(ends_of_lists(figures))


def ends_of_lists(figures):
    for field, ends in ENDS_OF_LISTS.items():
        bores = figures.get(field)
        if isinstance(bores, tuple):
            yield from (end for end, bore in zip(ends, (min(bores), max(bores)), strict=True) if figures[end] == bore)


def unread_ratings(knowledge):
    return unread(ratings(knowledge), [*size_readings(knowledge), *series_readings(knowledge)])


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


def test_every_rating_of_a_brake_backstop_or_second_hand_series_has_a_second_reading(knowledge):
    assert unread_ratings(knowledge) == []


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
        if rule.publication == "policy"
        and any(figure != "?" and not is_bound(figure) for figure in rule_figures(rule).values())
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
    assert unread_ratings(knowledge) == [("brake", "YWZ5", "YWZ5-315/30", "max_speed")]


def test_a_changed_rating_of_a_second_hand_series_is_found(knowledge, monkeypatch):
    size = next(size for size in knowledge.components["coupling"].series["GY"].sizes if size.name == "GY6")
    monkeypatch.setitem(size.cells, "size.rated_torque", 922.0)
    monkeypatch.setitem(size.cells, "size.max_speed", 8000.0)
    monkeypatch.setitem(size.cells, "size.bore_max", 55.0)
    assert changed(series_readings(knowledge)) == [
        "coupling / GY / GY6 / rated_torque: holds 922, where the second reading has 900",
        "coupling / GY / GY6 / max_speed: holds 8000, where the second reading has 6800",
    ]
    assert unread_ratings(knowledge) == [("coupling", "GY", "GY6", "bore_max")]


def test_a_second_hand_series_with_no_reading_is_found(knowledge, monkeypatch):
    monkeypatch.setattr(knowledge.components["coupling"].series["HL"], "secondary", True)
    assert {place[:2] for place in unread_ratings(knowledge)} == {("coupling", "HL")}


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
