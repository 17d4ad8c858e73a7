"""Slips that only a duty brings out: the pass warns, and passes that they cannot touch stay quiet."""

import re

import pytest

import shaftwise
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.record import review_record
from shaftwise.workbench.review.review import Effort, Given, review

FILES = {
    "pack.yaml": "schema: 2\nname: acme\nconfirmed: {correction_LX2/let_through: The maker raised it.}\n",
    "amendments.yaml": """
- {factor_at_least: 2, component: coupling, machine: centrifugal pump}
- {factor_at_least: 1.5, component: coupling, machine: ore crusher}
- {factor_at_least: 1.75, component: coupling, input: speed, is: "> 980 r/min"}
- {factor_at_least: 2.5, component: coupling, group: crane}
- {factor_at_least: 3, component: brake, group: fan}
- {ban: true, series: LX, machine: cooling tower fan}
- {ban: true, series: LX, input: temperature, is: "> 50 °C"}
- {ban: true, series: HL, machine: bridge crane}
- {correct: LX5, field: rated_torque, to: 3500, was: 3150}
- {correct: LX2, field: rated_torque, to: 600, was: 560}
- {avoid: 5, size: LZ5}
- {new_machine: clinker pan, zh: 熟料盘式输送机, like: "apron conveyor, uniformly loaded"}
""",
    "rules/coupling/own.yaml": """
- this_file: {source: {ref: policy}}
- {id: cool, title: {en: Cool rooms, zh: 常温}, for: "series.code == 'LT'", only_when: "temperature <= 45 [°C]"}
- {id: rim, title: {en: Rim speed, zh: 线速度}, require: "pi * size.outer_diameter / 2 * speed / 1 [r] <= 25 [m/s]"}
- {id: harsh, title: {en: Harsh service, zh: 恶劣工况}, rule_out: "speed > 3000 [r/min] and starts_per_hour > 20 [1/h]"}
- {id: temperature_factor, overrides: Our own trials, title: {en: Heat, zh: 温度系数}, value: 1}
""",
    "facts/catalog/coupling/FX.yaml": """
name: {en: Jaw coupling, zh: 梅花形联轴器}
source: {ref: policy}
traits: {family: jaw, flexibility: elastomer, elastomers: [nylon]}
common: {temperature_min: -20, temperature_max: 140}
""",
    "facts/catalog/coupling/FX.csv": """size,rated_torque,max_speed,bore_min,bore_max,outer_diameter,mass
FX28,320,8500,10,38,65,1.2
FX42,900,6000,14,55,95,3.6
""",
}
FAN = {"machine": "centrifugal fan", "speed": 740}  # K = 1
HOIST = {"component": "brake", "part": "YW315-800", "speed": 730, "hoist_duty": "medium", "machine": "main hoist"}

# The duty, and the doubts that it must raise, each with a figure of its message. LX3 is rated 1250 N·m.
CASES = [
    (FAN | {"part": "LZ5", "torque": 800}, {"milder": "LZ5"}),
    (FAN | {"part": "LZ6", "torque": 800}, {}),
    ({"part": "LX3", "torque": 900, "speed": 740, "machine": "clinker pan"}, {"milder": "1350 N·m"}),  # 1.5 x 900
    ({"part": "LX3", "torque": 800, "speed": 740, "machine": "clinker pan"}, {}),
    ({"part": "LX3", "torque": 750, "speed": 740, "machine": "boiler feed pump"}, {"near_miss": "1500 N·m"}),  # 2 x 750
    ({"part": "LX3", "torque": 600, "speed": 740, "machine": "boiler feed pump"}, {}),  # 2 x 600 passes too
    (FAN | {"part": "LX3", "torque": 800, "speed": 980}, {"near_miss": "1400 N·m"}),  # 1.75 x 800
    (FAN | {"part": "LX3", "torque": 800}, {}),  # nor of the floor for brakes, or the ban for a harsher fan
    (FAN | {"part": "LX3", "torque": 100, "temperature": 50}, {"near_miss": "[ban_LX_temperature/"}),
    (FAN | {"part": "LX3", "torque": 100, "temperature": 47}, {}),
    (HOIST | {"load_torque": 420}, {"near_miss": "1050 N·m"}),  # 2.5 x 420, against 900
    (HOIST | {"load_torque": 300}, {}),
    ({"part": "LX3", "torque": 300, "speed": 740, "machine": "bridge crane"}, {"near_miss": "HL"}),
    (FAN | {"part": "LT7", "torque": 100, "temperature": 55}, {"near_miss": "only_when"}),
    (FAN | {"part": "LX3", "torque": 100, "starts_per_hour": 30}, {"near_miss": "[harsh/"}),
    ({"part": "LX4", "torque": 800, "speed": 740, "machine": "ore crusher"}, {"no_effect": "2.75"}),
    (FAN | {"part": "LX4", "torque": 100, "speed": 2950}, {"no_effect": "[rim/"}),
    (FAN | {"part": "LX5", "torque": 3300, "speed": 100}, {"let_through": "3150 N·m"}),
    (FAN | {"part": "LX2", "torque": 580}, {}),  # confirmed
    (FAN | {"part": "LT7", "torque": 480, "temperature": 40}, {"let_through": "500 N·m"}),  # rubber is derated at 40 °C
    (FAN | {"part": "FX42", "torque": 600}, {"high_rated_torque": "900 N·m"}),
    (FAN | {"part": "FX42", "torque": 100, "temperature": 65}, {"high_temperature_max": "60 °C"}),  # 140 °F
    (FAN | {"part": "FX42", "torque": 300}, {}),
]


@pytest.fixture(scope="module")
def slipped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("acme")
    for path, content in FILES.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(content, encoding="utf-8")
    return shaftwise.load_knowledge(folder)


@pytest.mark.parametrize(("duty", "expected"), CASES)
@pytest.mark.parametrize(("lang", "lead"), [("en", "Check pack acme"), ("zh", "请核对规则包 acme")])
def test_a_pass_warns_of_the_slips_that_bear_on_it(slipped, duty, expected, lang, lead):
    [item] = shaftwise.audit(duty, knowledge=slipped, lang=lang).items
    raised = {re.search(r"/(\w+)\]$", each)[1]: each for each in item.warnings if lead in each}
    assert item.verdict == "pass", item.reason
    assert raised.keys() == expected.keys(), item.warnings
    assert all(words in raised[kind] for kind, words in expected.items()), raised


def test_a_review_opens_with_raised_figures_and_idle_floors(knowledge, slipped):
    found = review(Sides(knowledge, slipped._loaded), [], Given(), Effort(seconds=0))
    summary = review_record(found, "en")["summary"]
    assert "No problem" not in summary
    assert "2 figure(s) more favourable" in summary and "was 560 N·m" in summary
    assert "“For ore crusher" in summary and "centrifugal pump" not in summary
