"""Orders for clutches, brakes and backstops: each reads back, and a name that two tables share is settled by what is said."""

import pytest

from shaftwise.inference.audit import audit
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.text import say

HOIST = {"component": "brake", "load_torque": 450, "hoist_duty": "medium", "speed": 720}
FAST_BACKSTOP = {"component": "backstop", "power": 30, "speed": 980, "shaft": 60}
FREEWHEEL = {"component": "clutch", "purpose": "overrunning", "torque": 100, "speed": 200, "service_factor": 1.5}


def audited(knowledge, duty):
    return audit(knowledge, read_duty(knowledge, duty, auditing=True))


@pytest.mark.parametrize("lang", ["en", "zh"])
@pytest.mark.parametrize(
    ("duty", "code"),
    [
        *((HOIST, code) for code in ("YW", "YWB", "YWZ5", "YWZ5-1992", "YWZ2", "YWZB", "YPZ2", "SIBRE-TE", "GALVI-N")),
        (FAST_BACKSTOP, "CKF"),
        (FAST_BACKSTOP, "CKZ"),
        (FREEWHEEL, "CKB"),
        (FREEWHEEL, "CKZ"),
    ],
)
def test_an_order_alone_names_its_component_and_table(knowledge, duty, code, lang):
    pick = select(knowledge, read_duty(knowledge, duty | {"series": code})).picks[0]
    without_component = {key: value for key, value in duty.items() if key != "component"}

    result = audited(knowledge, without_component | {"part": say(pick.scope["designation"], lang)})

    found = result.candidate
    assert (found.series, found.size.name, found.verdict) == (pick.series, pick.size.name, "pass")
    assert result.notes + result.cautions == []


# GB 6333-86 gives YWZ5-200/30 315 N·m and JB/T 6406-92 gives YW200-300 224. The maker's table gives both 280.
@pytest.mark.parametrize(
    ("named", "torque", "verdict"),
    [
        ({"part": "YWZ5-200/30", "series": "YWZ5"}, 300, "pass"),
        ({"part": "YWZ5-200/30", "edition": 1986}, 300, "pass"),
        ({"part": "YWZ5-200/30", "series": "YWZ5-1992"}, 300, "fail"),
        ({"part": "YWZE-200/30"}, 300, "fail"),
        ({"part": "振华丰城 YWZ5-200/30"}, 300, "fail"),
        ({"part": "Huawu YWZ5-200/30"}, 300, "undetermined"),
        ({"part": "YW200-300", "edition": 1992}, 250, "undetermined"),
        ({"part": "YW200-300 JB/T 6406.1-1992"}, 250, "fail"),
        ({"part": "YW200-300", "series": "YWB"}, 250, "pass"),
        ({"part": "Bubenzer TE315/50/6"}, 250, "undetermined"),
        ({"part": "TE 315/50/6 DIN 15435"}, 250, "pass"),
        ({"part": "DIN 15435 315", "rated_torque": 200}, 250, "fail"),
    ],
)
def test_the_verdict_follows_the_table_that_is_named(knowledge, named, torque, verdict):
    assert audited(knowledge, named | {"brake_torque": torque}).candidate.verdict == verdict


def test_the_code_of_a_series_names_no_size(knowledge):
    result = audited(knowledge, {"component": "brake", "part": "YWZ5", "brake_torque": 100})
    assert result.candidate.series.stand_in


def test_a_series_of_two_components_means_the_one_that_had_it_first(knowledge):
    assert read_duty(knowledge, {"series": "CKZ", "torque": 100}).component.name == "clutch"


def test_ckz_has_the_same_ratings_as_clutch_and_as_backstop(knowledge):
    def ratings(component, speed):
        fields = ("mark", "rated_torque", "bores", "mass", speed)
        sizes = knowledge.components[component].series["CKZ"].sizes
        # The torque of CKZ37 is in doubt: a bound for the clutch, and that bound's figure for the backstop.
        return [[size.cells[f"size.{name}"] for name in fields] for size in sizes if size.name != "CKZ37"]

    assert ratings("backstop", "max_speed") == ratings("clutch", "overrun_speed_inner")


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ({"series": "DLM2"}, "give `shaft`"),
        ({"series": "DLM2", "driver_shaft": 50, "driven_shaft": 45}, "bored 50 mm (driver) and 45 mm (driven)"),
        ({"series": "ROLLER"}, "no order code"),
        ({"series": "CKF"}, "give `rotation`"),
        ({"series": "CKF", "rotation": "CCW"}, "runs free anticlockwise"),
    ],
)
def test_a_pick_says_what_its_order_needs_beyond_the_designation(knowledge, duty, words):
    load = {"torque": 100, "speed": 500, "service_factor": 1.5}
    pick = select(knowledge, read_duty(knowledge, load | duty)).picks[0]
    assert any(words in warning.text.en for warning in pick.warnings)
