"""No edit in a pack may open the way to a pass without saying so."""

import pytest
from duties import PUMP, check_of, rule

import shaftwise
from shaftwise.errors import KnowledgeError

FX = "name: {en: Flexco, zh: Flexco}\nsource: {ref: policy}\ncommon: {temperature_min: -30, temperature_max: 90}\n"
JAW = "traits: {family: jaw, flexibility: elastomer, elastomers: [polyurethane]%s}\n"
SIZES = "size,rated_torque,peak_torque,max_speed\nFX28,%s,320,8500\nFX42,%s,900,6000\nFX55,940,1880,4700\nFX65,1280,2560,4000\n"
FAST = {"part": "TL6", "power": 10, "speed": 9000, "machine": "axial_fan"}  # TL6 may run at 3800 r/min


def flexco(small=160, middle=450, traits="", more=""):
    return {
        "facts/catalog/coupling/FX.yaml": FX + JAW % traits + more,
        "facts/catalog/coupling/FX.csv": SIZES % (small, middle),
    }


def judged(duty, knowledge):
    return shaftwise.audit(duty, knowledge=knowledge).to_dict()["items"][0]


def slower(scope):
    return rule(f"overrides: Ours., {scope}, require: speed <= 0.8 * size.max_speed", "speed")


def test_an_override_for_one_series_leaves_the_others_alone(pack):
    knowledge = shaftwise.load_knowledge([pack(slower("for: series.code == 'FX'"), flexco())])
    assert (
        check_of(judged(FAST, knowledge), "speed")["verdict"],
        check_of(judged(FAST, knowledge), "speed")["limit"],
    ) == ("fail", 3800)
    own = judged(FAST | {"part": "FX42", "speed": 5000}, knowledge)
    assert [(each["verdict"], each["limit"]) for each in own["checks"] if each["id"] == "speed"] == [("fail", 4800)]


@pytest.mark.parametrize("scope", ["when: machine.group == 'pump'", "about: [starts_per_hour]"])
def test_an_override_for_some_duties_leaves_the_others_alone(pack, scope):
    knowledge = shaftwise.load_knowledge([pack(slower(scope))])
    assert judged(FAST, knowledge)["verdict"] == "fail"
    within = PUMP | {"part": "TL6", "speed": 3500, "starts_per_hour": 5}
    assert [each["limit"] for each in judged(within, knowledge)["checks"] if each["verdict"] == "fail"] == [3040]


def test_an_override_of_a_factor_for_one_series_leaves_the_others_alone(pack):
    knowledge = shaftwise.load_knowledge(
        [pack(rule("overrides: Ours., for: series.code == 'HL', value: 2", "start_factor"))]
    )
    factors = [
        judged(PUMP | {"part": part, "starts_per_hour": 200}, knowledge)["values"]["start_factor"]
        for part in ("HL3", "TL6")
    ]
    assert factors == [2, 1.3]


@pytest.mark.parametrize(
    "change",
    [
        "- {id: speed, disable: 'Balanced {here}.'}",
        rule("overrides: 'Balanced {here}.', require: speed >= size.max_speed", "speed"),
        rule(
            "overrides: 'Balanced {here}.', fallback: true, for: series.code != 'TL', require: speed <= speed_limit",
            "speed",
        ),
    ],
)
def test_a_pass_that_the_bundled_rule_would_have_stopped_says_so(pack, change):
    item = judged(FAST | {"speed": 4000}, shaftwise.load_knowledge([pack(change)]))
    assert item["verdict"] == "pass"
    assert any("Pack acme sets aside" in warning and "Balanced (here)" in warning for warning in item["warnings"])


def test_a_change_that_makes_no_difference_brings_no_warning(pack):
    item = judged(FAST | {"speed": 3000}, shaftwise.load_knowledge([pack("- {id: speed, disable: Balanced.}")]))
    assert not any("sets aside" in warning for warning in item["warnings"])


@pytest.mark.parametrize(
    "second",
    [
        "- {id: speed, disable: Ours.}",
        slower("for: series.flexibility == 'elastomer'"),
        slower("when: 'power > 1 [kW]'"),
    ],
)
def test_two_packs_that_change_one_rule_conflict(pack, second):
    with pytest.raises(KnowledgeError, match="the packs one and two both change 'speed'"):
        shaftwise.load_knowledge([pack(slower("for: series.code == 'TL'"), name="one"), pack(second, name="two")])


def test_two_packs_may_change_one_rule_for_different_series(pack):
    knowledge = shaftwise.load_knowledge(
        [pack(slower(f"for: series.code == '{code}'"), name=code) for code in ("TL", "HL")]
    )
    checks = [check_of(judged(FAST | {"part": part}, knowledge), "speed") for part in ("TL6", "HL3", "ML5")]
    assert [each.get("pack") for each in checks] == ["TL", "HL", None]


def test_a_doubted_figure_cannot_pass_a_part_until_it_is_confirmed(pack):
    heavy = {"power": 60, "speed": 1450, "machine": "axial_fan"}  # 395 N·m before any factor
    knowledge = shaftwise.load_knowledge([pack("", flexco(middle=4500))])
    assert "is in doubt" in judged(heavy | {"part": "FX42"}, knowledge)["reason"]
    assert shaftwise.select(heavy | {"series": "FX"}, knowledge=knowledge).to_dict()["recommended"] == ["FX65"]
    # It is the next row that breaks the rule, when the slip is in the first.
    assert (
        judged(heavy | {"part": "FX28"}, shaftwise.load_knowledge([pack("", flexco(small=1600), name="first")]))[
            "verdict"
        ]
        == "undetermined"
    )
    confirmed = "exceptions: [{rule: torque_step, sizes: [FX42], reason: {en: As printed., zh: 与样本一致。}}]\n"
    verdicts = [
        judged(
            heavy | {"part": "FX42", "power": 30},
            shaftwise.load_knowledge([pack("", flexco(small=80, more=more), name=name)]),
        )["verdict"]
        for name, more in (("doubted", ""), ("confirmed", confirmed))
    ]
    assert verdicts == ["undetermined", "pass"]


OWN = "for: series.own_method == 'ours'"
METHOD = (
    rule("by: temperature, bands: [{up_to: 30, value: 1.0}, {up_to: 90, value: 1.8}]", "st")
    + rule("by: starts_per_hour, bands: [{up_to: 100, value: 1.0}, {up_to: 800, value: 1.4}]", "sz")
    + rule(
        f"defines: design_torque, {OWN}, when: method == 'auto', unit: N·m, formula: nominal_torque * st * sz", "ours"
    )
)
RUNNING = {"part": "FX42", "power": 22, "speed": 1460, "starts_per_hour": 10}  # 143.9 N·m on a rating of 450


def test_a_method_accounts_for_every_stated_load(pack):
    knowledge = shaftwise.load_knowledge([pack(METHOD, flexco(traits=", own_method: ours"))])
    assert judged(RUNNING | {"service_factor": 3}, knowledge)["verdict"] == "pass"  # 432
    for load_ in (
        {"service_factor": 3.2},
        {"brake_torque": 600},
        {"load_torque": 600},
        {"driver": "engine_1", "power": 50},
        {"machine": "jaw crusher", "power": 30},
    ):
        assert judged(RUNNING | load_, knowledge)["verdict"] != "pass", load_


def test_a_methods_own_tables_are_not_overruled_by_the_general_ones(pack):
    knowledge = shaftwise.load_knowledge([pack(METHOD, flexco(traits=", own_method: ours"))])
    hot = RUNNING | {"temperature": 70, "starts_per_hour": 300, "peak_torque": 300}
    item = judged(hot, knowledge)
    assert item["verdict"] == "pass"
    assert check_of(item, "peak_torque")["demand"] == pytest.approx(300 * 1.8 * 1.4)
    assert judged(hot | {"method": "jbt7511", "service_factor": 1}, knowledge)["verdict"] == "fail"


def test_a_floor_changes_nothing_of_what_a_method_accounts_for(pack):
    floor = {
        "pack.yaml": "{schema: 2, name: acme}",
        "amendments.yaml": "- {factor_at_least: 1.5, component: coupling, group: pump}",
    }
    knowledge = shaftwise.load_knowledge([pack(METHOD, flexco(traits=", own_method: ours") | floor)])
    assert judged(RUNNING | {"temperature": 70, "service_factor": 1}, knowledge)["verdict"] == "pass"  # 259
    for load_ in ({"service_factor": 3.2}, {"brake_torque": 600}, {"driver": "engine_1", "power": 50}):
        assert judged(RUNNING | {"machine": "centrifugal_fan"} | load_, knowledge)["verdict"] != "pass", load_


def test_a_table_that_nothing_reads_lifts_no_limit(pack):
    knowledge = shaftwise.load_knowledge([pack(METHOD.replace(" * st * sz", ""), flexco(traits=", own_method: ours"))])
    assert judged(RUNNING | {"temperature": 70}, knowledge)["verdict"] == "fail"
    assert judged(RUNNING | {"starts_per_hour": 300}, knowledge)["verdict"] == "undetermined"


def test_a_rim_speed_without_pi_is_doubted_in_the_answer(pack):
    limit = "require: '%ssize.outer_diameter * speed / 1 [r] <= 30 [m/s]'"
    rules = rule(limit % "", "slip") + rule(limit % "pi * ", "sound")
    item = judged(PUMP | {"part": "TL6"}, shaftwise.load_knowledge([pack(rules)]))  # 160 mm runs at 12 m/s
    assert item["verdict"] == "pass"
    assert sum("with no `pi`" in warning for warning in item["warnings"]) == 1
