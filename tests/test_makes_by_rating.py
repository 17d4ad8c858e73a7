"""Gear, claw and disc couplings by maker: no part is judged on another maker's rating, and order codes read back."""

import pytest

LIGHT = {"torque": 20, "speed": 980, "service_factor": 1}
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal pump", "driver_shaft": 55, "driven_shaft": 32}


@pytest.fixture
def audited(cli):
    return lambda duty: cli("audit", duty, "--format", "json").json["items"][0]


def check(item, name):
    return next(check for check in item["checks"] if check["id"] == name)


@pytest.mark.parametrize(
    ("typed", "held"),
    [
        ("Falk 1020G20", "GF20DA (Renold), RGD20 (Rathi)"),
        ("1020G", "GF20DA (Renold), RGD20 (Rathi)"),
        ("Kop-Flex 2H", "GF20DA (Renold), RGD20 (Rathi)"),
        ("Kop-Flex 2.5H", "GF25DA (Renold), RGD25 (Rathi)"),
        ("Kop-Flex 1 1/2 H", "GF15DA (Renold), RGD15 (Rathi)"),
        ("Flender ZAPEX ZIN 7", "GF70DA (Renold), RGD70 (Rathi)"),
        ("Falk 1020G20 Renold", "GF20DA (Renold)"),
        ("Falk RGD20", "RGD20 (Rathi)"),
        ("N-EUPEX B 140", "RN140B (Rathi)"),
        ("Flender N-EUPEX A200", "RN200A (Rathi)"),
        ("Flender RN140B", "RN140B (Rathi)"),
    ],
)
def test_another_makers_part_is_undetermined_and_names_the_held_makes(audited, typed, held):
    item = audited({"part": typed, **LIGHT})
    assert item["verdict"] == "undetermined"
    assert check(item, "torque")["limit"] is None
    assert held in str(item["findings"])


@pytest.mark.parametrize("typed", ["Kop-Flex 10H", "Falk 1020G10", "N-EUPEX A 400"])
def test_a_size_or_flange_that_is_not_held_is_matched_to_nothing(audited, typed):
    item = audited({"part": typed, **LIGHT})
    assert item["verdict"] == "undetermined"
    assert "held parts" not in str(item["findings"])


@pytest.mark.parametrize("typed", ["Falk 1020G20", "N-EUPEX B 140"])
@pytest.mark.parametrize(("stated", "verdict"), [(25, "pass"), (15, "fail")])
def test_it_is_judged_on_a_stated_rating(audited, typed, stated, verdict):
    item = audited({"part": typed, "rated_torque": stated, "max_speed": 3000, **LIGHT})
    assert (item["verdict"], check(item, "torque")["limit"]) == (verdict, stated)


@pytest.mark.parametrize(
    ("typed", "rating"),
    [
        ("Renold Gearflex GF20DA", 4584),
        ("Rathi RGD 20", 5061),
        ("RN 140", 360),
        ("Thomas XTSR71 726", 297),
        ("Regal Rexnord Thomas XTSR52-1088", 2190),
        ("Renoldflex 88", 320),
    ],
)
def test_a_held_makers_part_has_its_own_rating(audited, typed, rating):
    item = audited({"part": typed, **LIGHT})
    assert (item["verdict"], check(item, "torque")["limit"]) == ("pass", rating)


@pytest.mark.parametrize("series", ["GEARFLEX", "RGD", "RN", "RN-A", "RNS", "RENOLDFLEX", "XTSR52", "XTSR71"])
def test_an_order_code_reads_back(cli, audited, series):
    spacer = {"spacer_length": 140} if series in ("RNS", "XTSR52", "XTSR71") else {}
    pick = cli("select", {**PUMP, **spacer, "series": series}, "--format", "json").json["candidates"][0]
    item = audited({"part": pick["designation"], "power": 30, "speed": 1470, "machine": "centrifugal pump"})
    assert (item["verdict"], item["designation"]) == ("pass", pick["designation"])
    assert check(item, "bore.driver")["demand"] == 55
    if spacer:
        assert check(item, "spacer_length")["verdict"] == "pass"


@pytest.mark.parametrize(("written", "verdict"), [("DBSE 140 mm", "pass"), ("dbse=500", "fail")])
def test_the_spacer_in_a_name_is_checked(audited, written, verdict):
    assert audited({"part": f"XTSR71-726 {written}", **LIGHT})["verdict"] == verdict


def test_a_spacer_in_another_unit_does_not_pass_as_millimetres(audited):
    assert audited({"part": "XTSR71-726 DBSE 140 in", **LIGHT})["verdict"] == "undetermined"
