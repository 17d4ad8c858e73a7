"""What passes along a drive line. Each expected figure is worked in the test from the tables' own cells.

Y132S-4: 5.5 kW, 1440 r/min, starting and breakdown ratios 2.2 and 2.3, 38 mm shaft, 0.0214 kg·m².
Y250M-4: 55 kW, 1480 r/min, ratios 2.0 and 2.2, 65 mm shaft.
"""

from math import pi

import pytest
from pytest import approx

import shaftwise

SMALL = {"motor": "Y132S-4", "service_factor": 1.3}
SMALL_TORQUE = 9550 * 5.5 / 1440
CONVEYOR = {"motor": "Y250M-4", "machine": "belt_conveyor_uniform", "stops_per_day": 2}
LARGE_TORQUE = 9550 * 55 / 1480
HOIST = {"power": 11, "speed": 735, "machine": "main_hoist"}
GEARS = {"stage": "reducer", "ratio": 10, "efficiency": 0.9}


def judged(keys, *elements):
    return shaftwise.line({**keys, "line": list(elements)}).to_dict()


def part(tag, component="coupling", **keys):
    return {"tag": tag, "component": component, **keys}


def item(record, tag):
    return next(each for each in record["items"] if each["tag"] == tag)


def duty(record, tag):
    return item(record, tag)["duty"]


def verdicts(record, check):
    return [each["verdict"] for each in record["checks"] if each["id"] == check]


def warned(record):
    return {each["id"] for each in record["warnings"]}


def test_shafts_run_forwards_from_the_motor():
    stages = [{"stage": "v_belt", "ratio": 2}, {"stage": "gear", "ratio": 4, "efficiency": 0.95}]
    shafts = judged(SMALL, *stages, {"stage": "ball_bearings"})["shafts"]
    assert [each["power"] for each in shafts] == approx([5.5, 5.28, 5.016, 4.96584])
    assert [each["speed"] for each in shafts] == approx([1440, 720, 180, 180])
    assert shafts[2]["torque"] == approx(9550 * 5.016 / 180)


def test_a_torque_with_no_speed_is_carried():
    record = judged({"torque": 100, "service_factor": 1.5}, GEARS, part("C"))
    assert duty(record, "C")["torque"] == approx(900)


def test_a_fluid_coupling_loses_speed_and_no_torque():
    shafts = judged(CONVEYOR, part("F", "fluid_coupling", efficiency=0.96))["shafts"]
    assert (shafts[1]["power"], shafts[1]["speed"], shafts[1]["torque"]) == approx((52.8, 1420.8, LARGE_TORQUE))


def test_each_calculation_takes_its_safe_end_of_an_unstated_efficiency():
    """A reducer is listed from 0.94 to 0.98."""
    load = {"load_torque": 2000, "load_speed": 24.5}
    record = judged(HOIST | load, part("B", "brake", brake_torque=200), {"stage": "reducer", "ratio": 30}, part("C"))
    assert duty(record, "C")["power"] == approx(11 * 0.98)
    assert record["values"]["motor_power_needed"] == approx(2000 * 24.5 * pi / 30 / 1000 / 0.94)
    assert item(record, "B")["values"]["shaft_load_torque"] == approx(2000 * 0.98 / 30)
    assert duty(record, "C")["brake_torque"] == approx(200 * 30 / 0.94)
    assumed = {each["key"]: each["value"] for each in record["assumptions"]}
    assert (assumed["2:efficiency_high"], assumed["2:efficiency_low"]) == (0.98, 0.94)


def test_a_belt_pull_gives_a_motor_and_the_open_ratio():
    """2300 N x 1.5 m/s = 3.45 kW; / 0.94 / 0.96 / 0.96 = 3.982 kW, so 4 kW, which turns at 1440 r/min."""
    load = {"belt_pull": "2.3 kN", "belt_speed": 1.5, "pulley_diameter": 400, "service_factor": 1.3}
    record = judged(load, {"stage": "v_belt", "ratio": 3}, {"stage": "gear"}, part("C"))
    drum_speed = 60 * 1.5 / (pi * 0.4)
    assert record["values"]["motor_power_needed"] == approx(3.45 / 0.94 / 0.96 / 0.96)
    assert record["proposed"]["motor"] in ("Y112M-4", "Y2-112M-4")
    assert record["values"]["total_ratio"] == approx(1440 / drum_speed)
    assert duty(record, "C")["speed"] == approx(drum_speed)
    assert duty(record, "C")["power"] == approx(4 * 0.96 * 0.99)  # on what the motor can deliver


def test_a_lifted_mass_gives_a_crane_motor_and_reaches_the_brake():
    load = {"load_mass": "10 t", "lifting_speed": 8, "reeving": 3, "rope_drum_diameter": 400, "machine_efficiency": 0.9}
    record = judged(load | {"machine": "main_hoist"}, part("B", "brake"), GEARS | {"ratio": 50})
    assert record["values"]["machine_power"] == approx(98.1 * 8 / 60 / 0.9)
    assert record["values"]["machine_speed"] == approx(24 / (pi * 0.4))
    assert record["proposed"] == {"motor": "YZR200L-6"}  # 16.1 kW is needed, and the size below has 15
    assert item(record, "B")["values"]["shaft_load_torque"] == approx(98100 * 0.2 / 3 * 0.9 / 50)


def test_stated_ratios_choose_the_poles():
    record = judged({"load_power": 4, "load_speed": 96}, GEARS)
    assert record["proposed"]["motor"] in ("Y132M2-6", "Y2-132M2-6")  # 4.44 kW at 960 r/min


@pytest.mark.parametrize(("torque", "verdict"), [(328, "pass"), (329, "fail")])
def test_the_motor_must_move_the_load(torque, verdict):
    """36.476 x 10 x 0.9 = 328.3 N·m."""
    assert judged(SMALL | {"load_torque": torque}, GEARS)["verdict"] == verdict


@pytest.mark.parametrize(
    ("keys", "stages"),
    [
        ({"load_power": 9000, "load_speed": 50}, [{"stage": "gear"}]),
        (SMALL | {"load_speed": 50}, [{"stage": "gear"}, {"stage": "chain"}]),
        (SMALL, [{"stage": "gear"}]),
    ],
)
def test_no_motor_or_no_ratio_is_undetermined(keys, stages):
    record = judged(keys | {"service_factor": 1.3}, *stages, part("C"))
    assert (record["verdict"], item(record, "C")["verdict"]) == ("undetermined", "undetermined")


def test_start_and_stall_are_referred_through_the_stages():
    record = judged(SMALL, GEARS, part("L", "locking_assembly", shaft=50), part("C"), part("S", "safety_coupling"))
    assert duty(record, "C")["peak_torque"] == approx(2.3 * SMALL_TORQUE * 9)
    assert duty(record, "L")["peak_torque"] == approx(2.3 * SMALL_TORQUE * 9)
    assert duty(record, "S")["starting_torque"] == approx(2.2 * SMALL_TORQUE * 9)
    assert duty(record, "S")["stall_torque"] == approx(2.3 * SMALL_TORQUE * 9)


def test_a_stated_peak_is_the_motors():
    record = judged(SMALL | {"peak_torque": 150}, part("A"), GEARS, part("C"))
    assert (duty(record, "A")["peak_torque"], duty(record, "C")["peak_torque"]) == approx((150, 1350))


def test_a_fluid_coupling_limits_the_peak():
    """YOX450 stalls at 2.5 times the torque that it is filled for."""
    keys = CONVEYOR | {"peak_torque": 2000}
    record = judged(keys, part("F", "fluid_coupling", part="YOX450"), GEARS, part("C"))
    assert duty(record, "C")["peak_torque"] == approx(2.5 * LARGE_TORQUE * 9)


def test_a_limiter_that_does_not_pass_limits_nothing():
    record = judged(CONVEYOR | {"peak_torque": 2000}, part("F", "fluid_coupling", part="YOX320"), GEARS, part("C"))
    assert item(record, "F")["verdict"] == "fail"
    assert duty(record, "C")["peak_torque"] == approx(2000 * 9)


def test_a_safety_coupling_limits_the_peak_to_the_top_of_its_scatter():
    limiter = part("S", "safety_coupling", slip_torque=150, slip_error=10, series="AMN")
    keys = {"power": 5.5, "speed": 1440, "service_factor": 1.3, "peak_torque": 400}
    record = judged(keys, limiter, GEARS, part("C"))
    assert duty(record, "C")["peak_torque"] == approx(150 * 1.1 * 9)


def test_a_brake_loads_its_drum_and_what_lies_towards_the_load():
    brake = part("B", "brake", part="YWZ5-315/50")  # rated 630 N·m
    record = judged(HOIST, part("A", series="LX"), part("D"), brake, GEARS, part("C"))
    assert "brake_torque" not in duty(record, "A")
    assert (duty(record, "D")["brake_torque"], duty(record, "D")["drum_diameter"]) == (630, 315)
    assert duty(record, "C")["brake_torque"] == approx(630 * 10 / 0.9)
    assert "drum_diameter" not in duty(record, "C")
    assert "rotor_is_braked_through_it" in warned(record)


@pytest.mark.parametrize(("keys", "own"), [({}, {"brake_torque": 450}), ({"brake_torque": 450}, {})])
def test_a_set_brake_torque_comes_before_the_rating(keys, own):
    brake = part("B", "brake", part="YWZ5-315/50", **own)
    record = judged(HOIST | keys, part("D"), brake, GEARS, part("L", "locking_assembly", shaft=80), part("C"))
    assert duty(record, "D")["brake_torque"] == 450
    assert duty(record, "C")["brake_torque"] == duty(record, "L")["peak_torque"] == approx(5000)


def test_two_brakes_add_up():
    brakes = [part(tag, "brake", brake_torque=400, own_drum=True) for tag in "AB"]
    assert duty(judged(HOIST, *brakes, GEARS, part("C")), "C")["brake_torque"] == approx(800 * 10 / 0.9)


def test_a_brake_is_selected_for_the_drum_that_is_there():
    record = judged(HOIST, part("C", part="TLL6"), part("B", "brake"))
    assert item(record, "B")["figures"]["size.drum_diameter"] == 400


@pytest.mark.parametrize("order", [1, -1])
def test_a_brake_fails_on_another_drum(order):
    record = judged(HOIST, *[part("C", part="TLL6"), part("B", "brake", part="YWZ5-315/50")][::order])
    assert [each["verdict"] for each in record["items"]] == ["fail", "fail"]


def test_a_brake_gives_way_to_its_coupling():
    """Alone it takes a small drum, and no TLL with a drum under 315 mm is bored to 60 mm."""
    keys = {"power": 5.5, "speed": 960, "machine": "main_hoist", "hoist_duty": "light"}
    alone = judged(keys, part("B", "brake"))
    record = judged(keys, part("C", series="TLL", shaft=60), part("B", "brake"))
    drums = [each["figures"]["size.drum_diameter"] for each in (*alone["items"], *record["items"])]
    assert record["verdict"] == "pass"
    assert drums[0] < drums[1] == drums[2]


def test_a_coupling_with_no_drum_leaves_the_brake_its_own():
    record = judged(HOIST, part("C", part="LX4"), part("B", "brake"))
    assert "drum_diameter" not in duty(record, "C")
    assert "separate_drum" in warned(record)


def test_inertia_goes_with_the_square_of_the_ratio():
    keys = SMALL | {"driven_inertia": 50, "braking": "travel"}
    record = judged(keys, part("A", series="LX"), part("B", "brake"), GEARS, part("C"))
    assert (duty(record, "A")["driven_inertia"], duty(record, "C")["driven_inertia"]) == approx((0.5, 50))
    assert duty(record, "C")["driver_inertia"] == approx(2.14)
    assert duty(record, "B")["inertia"] == approx(0.5214)


def test_a_load_torque_is_referred_back():
    record = judged(SMALL | {"load_torque": 180}, part("A"), GEARS, part("C"))
    assert (duty(record, "A")["load_torque"], duty(record, "C")["load_torque"]) == approx((20, 180))


def test_a_backstop_holds_the_stall_and_loads_what_follows():
    backstop = part("S", "backstop", service_factor=3)
    record = judged(CONVEYOR, GEARS | {"ratio": 30}, backstop, part("C"))
    assert duty(record, "S")["breakdown_torque_ratio"] == approx(2.2)
    assert duty(record, "C")["peak_torque"] == approx(3 * LARGE_TORQUE * 27)


def test_a_backstop_before_a_belt_does_not_pass():
    record = judged(CONVEYOR, GEARS, part("S", "backstop", part="NJ130"), {"stage": "v_belt", "ratio": 2})
    assert record["verdict"] == "fail"
    assert duty(record, "S")["slipping_drive"] is True


@pytest.mark.parametrize(("reverses", "free"), [(True, "anticlockwise"), (False, "clockwise"), (None, None)])
def test_the_direction_reaches_the_backstop(reverses, free):
    stages = {"stage": "chain", "ratio": 3}, GEARS | {"reverses": reverses}
    record = judged(CONVEYOR | {"motor_rotation": "cw"}, *stages, part("S", "backstop"))
    assert duty(record, "S").get("rotation") == free
    assert ("direction_is_lost" in warned(record)) == (free is None)


def test_a_backstop_against_the_motor_fails():
    backstop = part("S", "backstop", rotation="clockwise")
    record = judged(CONVEYOR | {"motor_rotation": "cw"}, GEARS | {"reverses": True}, backstop)
    assert verdicts(record, "backstop_turns_with_the_line") == ["fail"]


def test_the_motors_shaft_goes_only_to_the_first_part():
    record = judged(SMALL, part("A"), part("B"), GEARS, part("C"))
    bores = [next(c["demand"] for c in each["checks"] if c["id"] == "bore.driver") for each in record["items"]]
    assert bores == [38, None, None]


def test_poles_give_a_slow_part_its_own_range():
    """With 4 poles, 11 kW turns at 0.96 to 1 times 1500 r/min."""
    slow = duty(judged({"power": 11, "poles": 4, "service_factor": 1.3}, GEARS, part("C")), "C")
    assert slow["speed"] == "144~150"
    assert {"poles", "speed_varies"}.isdisjoint(slow)


def test_a_range_of_speed_is_carried_as_one():
    record = judged({"power": 11, "speed": "300~1500", "service_factor": 1.3}, GEARS, part("C"))
    assert (duty(record, "C")["speed"], duty(record, "C")["speed_varies"]) == ("30~150", True)
    assert record["shafts"][1]["torque"] == approx(9550 * 9.9 / 30)
    assert record["shafts"][1]["ranges"]["speed"] == [30, 150]


def test_shaft_ends_are_shared():
    record = judged(SMALL, part("A"), GEARS | {"input_shaft": 32, "output_shaft": 55}, part("C"))
    assert (duty(record, "A")["driven_shaft"], duty(record, "C")["driver_shaft"]) == (32, 55)


@pytest.mark.parametrize(("bore", "verdict"), [(55, "pass"), (60, "fail")])
def test_neighbours_on_one_shaft_end_must_agree(bore, verdict):
    assert judged(SMALL, GEARS | {"output_shaft": 55}, part("C", shaft=bore))["verdict"] == verdict


def test_an_elements_own_value_wins():
    record = judged(SMALL, GEARS, part("C", service_factor=2, torque=100, peak_torque=150))
    assert item(record, "C")["values"]["design_torque"] == 200
    assert duty(record, "C")["peak_torque"] == 150


SLIPPING = [
    part("X", "clutch"),
    part("X", "fluid_coupling"),
    part("X", "safety_coupling"),
    {"stage": "belt", "ratio": 2},
]


@pytest.mark.parametrize("slipping", SLIPPING)
def test_nothing_may_slip_between_a_brake_and_a_suspended_load(slipping):
    brake = part("B", "brake", own_drum=True)
    assert verdicts(judged(HOIST, brake, slipping), "brake_holds_load_directly") == ["fail"]
    assert verdicts(judged(HOIST, slipping, brake), "brake_holds_load_directly") == ["pass"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [({}, "undetermined"), ({"braking": "holding"}, "undetermined"), ({"machine": "belt_conveyor_uniform"}, "pass")],
)
def test_a_load_that_may_be_suspended_does_not_pass(keys, expected):
    record = judged({"power": 11, "speed": 735} | keys, part("B", "brake"), SLIPPING[-1])
    assert record["verdict"] == expected


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        (HOIST, "hoist_has_no_brake"),
        (CONVEYOR | {"incline": 12}, "incline_is_not_held"),
        (CONVEYOR | {"machine": "inclined belt conveyor"}, "incline_is_not_held"),
        (CONVEYOR | {"machine": "bucket elevator"}, "incline_is_not_held"),
    ],
)
def test_a_load_with_nothing_to_hold_it_is_warned_of(keys, warning):
    assert warning in warned(judged(keys, GEARS))
    assert warning not in warned(judged(keys, part("B", "brake"), GEARS))


@pytest.mark.parametrize(("setting", "is_warned"), [(390, True), (410, False)])
def test_a_brake_may_release_a_safety_coupling(setting, is_warned):
    brake = part("B", "brake", brake_torque=400, own_drum=True)
    keys = {"power": 11, "speed": 735, "machine": "belt_conveyor_uniform"}
    record = judged(keys, brake, part("S", "safety_coupling", slip_torque=setting))
    assert ("brake_may_release_it" in warned(record)) == is_warned
