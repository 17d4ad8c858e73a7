"""What stands beside a figure: its source in a graph, its powers, its Chinese name and the doubts about its edition."""

import json
import xml.etree.ElementTree as ET

import pytest
from duties import rule

from shaftwise.knowledge.cache import load
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.fact_changes import term_changes
from shaftwise.workbench.review.rule_changes import rule_changes
from shaftwise.workbench.review.titled_words import title_words

DRIVE = {"power": 55, "speed": 2960}


def boxes(svg):
    return {box.get("data-node"): " ".join(box.itertext()) for box in ET.fromstring(svg).findall(".//{*}g")}


@pytest.mark.parametrize(
    ("machine", "cited", "not_cited"), [("screw compressor", "Rathi", "JB/T"), ("centrifugal pump", "JB/T", "Rathi")]
)
def test_a_machines_factor_is_cited_to_the_table_that_holds_it(cli, write, machine, cited, not_cited):
    duty = write("duty.json", json.dumps(DRIVE | {"machine": machine}))
    factor = boxes(cli("explain", duty, "LT8", "--check=torque", "--format=svg").out)["machine_factor"]
    assert cited in factor and not_cited not in factor


def test_fractional_powers_are_raised_in_a_graph(cli, write, pack):
    formula = "nominal_torque * service_factor ** 0.73 * service_factor ** (10 / 3)"
    rules = rule(f"unit: N·m, formula: {formula}", "own_torque")
    rules += rule("require: own_torque <= size.rated_torque")
    duty = write("duty.json", json.dumps(DRIVE | {"service_factor": 1.1}))
    svg = cli("explain", duty, "LT8", "--check=own_rule", "--format=svg", "--pack", pack(rules)).out
    assert "1.1⁰·⁷³ × 1.1¹⁰⁄³" in boxes(svg)["own_torque"] and "^" not in svg


def test_no_later_edition_is_held_out_where_the_shaft_fails_too(cli):
    duty = {"part": "LT9", "speed": 980, "service_factor": 2, "shaft": 65}
    # 75 kW makes 1462 N·m against a rating of 1000, and a peak of only 27 MPa in the shaft.
    assert "was revised in 2017" in cli("audit", duty | {"power": 75}).words
    words = cli("audit", duty | {"power": 45000}).words
    assert "suspect a mistyped input" in words and "was revised in 2017" not in words


def test_a_review_in_chinese_names_kinds_and_groups(knowledge, pack):
    files = {
        "rules/clutch/own.yaml": rule("warn: given(machine) and machine.group == 'fan'", "own_clutch"),
        "pack.yaml": "schema: 2\nname: acme\nversion: '1'\n",
        "amendments.yaml": "- {change_machine: centrifugal fan, figures: {group: pump}}",
    }
    rules = rule("rule_out: series.family == 'jaw' and given(machine) and machine.group == 'pump'")
    sides = Sides(knowledge, load([pack(rules, files)]))
    changes = {change.name: change for change in [*rule_changes(sides), *term_changes(sides)]}
    for change in changes.values():
        title_words(sides, change)
    [line] = changes["own_rule"].after
    assert "联轴器类型 = “梅花形”" in line.zh and "工作机大类 = “泵类”" in line.zh and "'jaw'" in line.en
    assert "“风机类”" in changes["own_clutch"].after[0].zh
    assert [line.zh for line in changes["centrifugal_fan"].after] == ["工作机大类：泵类"]
