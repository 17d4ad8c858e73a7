"""Faults that lie between the parts of a drive line. None may pass.

Y200L-4: 30 kW, 1470 r/min, 55 mm shaft. Behind the reducer that is 46.7 r/min and 9550 × 28.2 / 46.7 = 5771 N·m.
"""

from math import pi

import pytest
from pytest import approx

import shaftwise

BELT = {"motor": "Y200L-4", "machine": "belt_conveyor_uniform"}
GEARS = {"stage": "reducer", "ratio": 31.5, "efficiency": 0.94}
BRAKE = {"part": "YWZ5-315/50", "own_drum": True}
BACKSTOP = {"part": "NJ130", "shaft": 130}
FLUID = {"component": "fluid_coupling", "series": "YOX"}


def judged(keys, *elements):
    return shaftwise.line({**keys, "line": list(elements)}).to_dict()


def faults(keys, *elements):
    record = judged(keys, *elements)
    assert not record["unreadable"]
    return {each["id"]: each["verdict"] for each in record["checks"] if each["verdict"] != "pass"}


@pytest.mark.parametrize(
    ("keys", "own", "expected"),
    [
        ({}, {"power": 30, "speed": 1470}, {"own_speed_is_the_shafts": "fail", "own_torque_is_the_shafts": "undetermined"}),
        ({}, {"speed": 10}, {"own_speed_is_the_shafts": "fail"}),
        ({}, {"torque": 195}, {"own_torque_is_the_shafts": "undetermined"}),
        ({}, {"power": 3}, {"own_torque_is_the_shafts": "undetermined"}),
        ({}, {"power": 28, "speed": 47}, {}),
        ({}, {"speed": "45~48"}, {}),
        ({"load_torque": 3000}, {"torque": 3000}, {}),
        ({"load_torque": 3000}, {"torque": 195}, {"own_torque_carries_the_load": "fail"}),
        ({"speed": "700~1470"}, {"speed": 23}, {"own_speed_reaches_the_top": "fail"}),
    ],
)  # fmt: skip
def test_a_parts_own_figures_must_be_those_of_its_shaft(keys, own, expected):
    assert faults(BELT | keys, GEARS, {"part": "LZ8", **own}) == expected


def test_a_brake_behind_the_reducer_cannot_claim_its_ratio():
    brake = BRAKE | {"gear_ratio": 31.5, "load_torque": 3000}
    assert faults(BELT, GEARS, brake) == {"own_ratio_is_the_lines": "undetermined"}
    assert faults(BELT, brake, GEARS) == {}
    assert "load_is_only_the_parts" in {each["id"] for each in judged(BELT, brake, GEARS)["warnings"]}


@pytest.mark.parametrize(
    ("load", "expected"),
    [({"load_power": 37}, "fail"), ({"load_torque": 200}, "fail"), ({"load_power": 29}, "pass"), ({"load_torque": 190}, "pass")],
)  # fmt: skip
def test_a_motor_must_move_a_load_that_it_drives_directly(load, expected):
    assert judged(BELT | load, {"part": "LX4"})["verdict"] == expected


@pytest.mark.parametrize(("speed", "expected"), [(95, "fail"), (23, "fail"), (50, "pass")])
def test_the_ratio_must_give_the_machine_its_speed(speed, expected):
    assert judged(BELT | {"load_speed": speed}, GEARS)["verdict"] == expected


@pytest.mark.parametrize(
    ("keys", "own", "expected"),
    [
        ({}, {"shaft": 42}, {"bore_is_the_tabled_motor_shaft": "undetermined"}),
        ({}, {"part": "LX4 42×112"}, {"bore_is_the_tabled_motor_shaft": "undetermined"}),
        ({}, {"driver_shaft": 55}, {}),
        ({"电机轴径": 42}, {"shaft": 42}, {}),
        ({"driver_shaft": 48}, {"shaft": 42}, {"bore_is_the_stated_motor_shaft": "fail"}),
    ],
)
def test_the_first_bore_is_the_motors_shaft(keys, own, expected):
    assert faults(BELT | keys, {"part": "LX4", **own}) == expected


def test_a_motor_shaft_that_no_part_takes_is_warned_of():
    record = judged(BELT | {"driver_shaft": 55}, GEARS)
    assert [each["id"] for each in record["warnings"]] == ["motor_shaft_is_unused"]


@pytest.mark.parametrize(("shaft", "expected"), [(110, {"shaft_ends_agree": "fail"}), (100, {})])
def test_a_bore_in_a_designation_meets_its_neighbour(shaft, expected):
    assert faults(BELT, GEARS | {"output_shaft": shaft}, {"part": "LX7 100×212"}) == expected


def test_a_backstop_is_in_doubt_where_another_part_reverses():
    coupling = {"part": "LX4", "reversing": True}
    assert faults(BELT, coupling, GEARS, BACKSTOP) == {"backstop_is_not_reversed": "undetermined"}
    assert faults(BELT, coupling, GEARS, BACKSTOP | {"reversing": False}) == {}


@pytest.mark.parametrize(("free", "expected"), [("anticlockwise", "fail"), ("clockwise", "pass")])
def test_a_free_direction_of_the_whole_line_is_checked(free, expected):
    keys = BELT | {"motor_rotation": "clockwise", "rotation": free}
    assert judged(keys, GEARS | {"reverses": False}, BACKSTOP)["verdict"] == expected


@pytest.mark.parametrize("slope", [{"incline": -12}, {"lift_height": -30}, {"下运": True}])
def test_a_backstop_fails_on_a_decline_however_it_is_said(slope):
    assert judged(BELT | slope, GEARS, BACKSTOP)["verdict"] == "fail"


@pytest.mark.parametrize("load", [{"machine": "main_hoist"}, {"downhill": True}])
def test_a_falling_load_needs_a_brake(load):
    assert faults(BELT | load, GEARS) == {"falling_load_has_a_brake": "undetermined"}
    assert faults(BELT | load | {"brake_torque": 400}, GEARS) == {}


def test_a_brake_holds_no_slope_through_a_fluid_coupling():
    failed = {"slope_is_not_held_through_fluid": "fail"}
    assert faults(BELT | {"incline": 12}, BRAKE, FLUID, GEARS) == failed
    assert faults(BELT | {"incline": -12}, BRAKE, FLUID, GEARS, BACKSTOP) == failed
    assert faults(BELT | {"incline": 12}, BRAKE, FLUID, GEARS, BACKSTOP) == {}
    assert faults(BELT | {"incline": -12}, FLUID, BRAKE, GEARS) == {}


def test_a_course_design_reads_in_its_own_words():
    keys = {"工作机": "带式输送机", "运输带拉力": "2600 N", "运输带速度": 1.5, "卷筒直径": 400}
    record = judged(keys, {"部件": "制动器"}, {"传动": "二级圆柱齿轮减速器"})
    assert record["shafts"][-1]["speed"] == approx(60 * 1.5 / (pi * 0.4))
    assert record["shafts"][-1]["needed_power"] == approx(2.6 * 1.5 / 0.94)
    assert "rope_drum_diameter" not in record["items"][0]["duty"]


def test_a_stage_with_no_listed_efficiency_must_state_one():
    stage = {"传动": "摆线针轮减速器", "传动比": 23}
    record = judged(BELT, stage, {"part": "LZ8"})
    assert "give its `efficiency`" in record["unreadable"][0]["message"]
    assert record["items"][0]["verdict"] == "undetermined"
    assert judged(BELT, stage | {"效率": 0.9})["shafts"][-1]["power"] == approx(27)


def test_the_text_says_why_no_series_serves_and_what_was_not_checked(cli, tmp_path):
    path = tmp_path / "line.yaml"
    elements = "{tag: C, part: LX4}, {tag: R, stage: reducer, ratio: 30}, {component: backstop}"
    path.write_text(f"{{motor: Y200L-4, machine: belt conveyor, downhill: true, line: [{elements}]}}")
    verdicts, unchecked = " ".join(cli("line", path).out.split()).split("Not checked")
    assert "turns a backstop in its free direction" in verdicts
    assert "- R: strength, life and heat - C: " in unchecked


@pytest.mark.parametrize(("second", "agree"), [("clockwise", True), ("anticlockwise", False)])
def test_two_backstops_on_one_shaft_must_run_free_the_same_way(second, agree):
    found = faults(BELT, GEARS, BACKSTOP | {"rotation": "clockwise"}, BACKSTOP | {"rotation": second})
    assert found == ({} if agree else {"backstops_of_a_shaft_agree": "fail"})


@pytest.mark.parametrize(("stated", "is_enough"), [(630, False), (21200, True)])
def test_a_coupling_cannot_state_less_than_the_brake_applies(stated, is_enough):
    """The brake's 630 N·m is 630 × 31.5 / 0.94 = 21112 N·m behind the reducer."""
    found = faults(BELT, BRAKE, GEARS, {"part": "LZ9", "brake_torque": stated})
    assert found == ({} if is_enough else {"own_brake_torque_covers_the_brakes": "undetermined"})


def test_a_small_load_on_a_backstop_does_not_hide_the_stall():
    """The motor breaks down at over twice the shaft's 5771 N·m. NJ95 is rated 8000 N·m, and NJ160 three times that."""
    small, large = (judged(BELT, GEARS, {"part": part, "torque": 100})["verdict"] for part in ("NJ95", "NJ160"))
    assert small != "pass" and large == "pass"


def test_a_stall_that_is_not_known_is_named_beside_a_backstops_own_load():
    record = judged({"power": 30, "speed": 1470}, GEARS, {"part": "NJ95", "torque": 100})
    assert "a stall of the motor is not checked" in str(record["warnings"])
