"""Parts as orders and drawings name them. The ratings are those of the tables cited in each series file."""

import pytest

LIGHT = {"torque": 20, "speed": 500, "service_factor": 1}


@pytest.fixture
def audited(cli):
    return lambda duty: cli("audit", duty, "--format", "json").json["items"][0]


def rating(item):
    return next(check["limit"] for check in item["checks"] if check["id"] == "torque")


@pytest.mark.parametrize(
    ("typed", "component"),
    [
        ("YPZ2Ⅰ-500/80", "brake"),
        ("JCZ-400/45", "brake"),
        ("BX40 drum brake", "brake"),
        ("BX40 盘式制动器", "brake"),
        ("CKF 190×105-50", "backstop"),
        ("BX40 holdback", "backstop"),
        ("BX40 fluid coupling", "fluid_coupling"),
        ("BX40 coupling with brake", "coupling"),
        ("BX40 带制动轮联轴器", "coupling"),
        ("BX40", "coupling"),
    ],
)
def test_an_unknown_part_is_of_the_component_that_its_name_tells(audited, typed, component):
    assert audited({"part": typed, "power": 5, "speed": 500})["duty"]["component"] == component


def test_an_unknown_brake_does_not_pass_on_the_factor_of_a_coupling(audited):
    """55 kW at 990 r/min is 531 N·m. A hoist's coupling needs twice that, 1061, and its brake 2.5 times, 1326."""
    duty = {"power": 55, "speed": 990, "machine": "main hoist", "rated_torque": 1200, "max_speed": 1500}
    assert audited(duty | {"part": "YPZ2Ⅰ-500/80 盘式制动器"})["verdict"] == "fail"


def test_the_size_of_an_unknown_part_is_not_its_bore(audited):
    item = audited({"part": "CKF 190×105-50", "torque": 200, "speed": 1480, "shaft": 50})
    assert item["verdict"] == "undetermined"


@pytest.mark.parametrize(
    ("typed", "rated"),
    [
        ("KTR ROTEX 42 GJL 92 Sh-A T-PUR 1-Ø38 1a-Ø48", 265),
        ("ROTEX GS 24 98 Sh-A-GS 1.0-Ø19 1.0-Ø24", 60),
        ("GE-T 38-45 red element", 325),
        ("HRC 150 F/H c/w 2012 taper bushes", 600),
        ("Martin-Flex F60 tyre coupling", 127),
        ("LM5 MT5b", 400),
        ("LMZ5-I-200 MT5a", 250),
        ("GL7 滚子链联轴器", 630),
    ],
)
def test_the_words_of_an_order_are_read(audited, typed, rated):
    item = audited(LIGHT | {"part": typed})
    assert (item["verdict"], rating(item)) == ("pass", rated)


def test_a_description_rules_out_another_kind_of_the_same_name(audited):
    """The gear coupling GL7 cannot be bored as small as 50 mm."""
    duty = LIGHT | {"shaft": 50}
    verdicts = [audited(duty | {"part": f"GL7 {kind}联轴器"})["verdict"] for kind in ("滚子链", "鼓形齿式", "")]
    assert verdicts == ["pass", "fail", "undetermined"]


@pytest.mark.parametrize(
    "typed", ["ROTEX GS 24 2.5-Ø19 2.5-Ø24", "HRC 150 B taper bush", "HRC 150 B 2012", "LM5 MT6b", "NGCL6 φ400"]
)
def test_what_may_be_another_part_stays_undetermined(audited, typed):
    assert audited(LIGHT | {"part": typed})["verdict"] == "undetermined"
