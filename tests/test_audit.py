import pickle

import pytest
from duties import CONVEYOR, ROOT, check_of

import shaftwise

LOAD = {"power": 15, "speed": 970, "service_factor": 1.5}


@pytest.fixture
def audited(cli):
    return lambda duty: cli("audit", duty, "--format", "json").json["items"][0]


def findings(item):
    return {finding["id"]: finding["message"] for finding in item["findings"]}


@pytest.mark.parametrize(
    ("typed", "size"),
    [
        ("hl 3", "HL3"),
        ("ＨＬ－３", "HL3"),
        ("HL3型弹性柱销联轴器", "HL3"),
        ("联轴器 HL3", "HL3"),
        ("HL3 coupling", "HL3"),
        ("GⅡCL7", "GIICL7"),
        ("G I CL 3", "GICL3"),
        ("YLD8", "YL8"),
        ("ml3a", "ML3-a"),
        ("ML3 联轴器 Z30×60/YB25×62 MT3b GB 5272—85", "ML3-b"),
        ("1070t10", "1070T10"),
    ],
)
def test_designations_are_read_as_people_write_them(audited, typed, size):
    item = audited(LOAD | {"part": typed})
    assert item["size"] == size and "unknown_part" not in findings(item)


def test_the_part_tells_the_component(audited):
    item = audited(
        {
            "part": "YWZ5—315/80",
            "braking": "hoist",
            "load_torque": 20000,
            "gear_ratio": 40,
            "efficiency": 0.9,
            "hoist_duty": "medium",
        }
    )
    assert (item["size"], item["duty"]["component"]) == ("YWZ5-315/80", "brake")


@pytest.mark.parametrize(
    ("typed", "bores"),
    [
        ("HL3 YA42×110 JA35×58 GB/T 5014—1985", (42, 35)),
        ("HL3YA42x110/JA35*58", (42, 35)),
        ("HL5 联轴器 JB70 × 107 GB 5014—85", (70, 70)),
        ("HL2 J₁B20×38/JB₁22×38 GB5014-85", (20, 22)),
        ("HL2 JB1 22×38", (22, 22)),
        ("HL3 J142×84", (42, 42)),
    ],
)
def test_a_full_designation_gives_the_bores(audited, typed, bores):
    duty = audited(LOAD | {"part": typed})["duty"]
    assert (duty["driver_shaft"], duty["driven_shaft"]) == bores


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_every_designation_that_is_printed_reads_back(cli, audited, lang):
    duty = CONVEYOR | {"driver_bore_type": "J1", "driven_keyway": "B1"}
    for pick in cli("select", duty, "--format", "json", "--lang", lang).json["candidates"][:12]:
        item = audited(duty | {"part": pick["designation"]})
        assert (item["series"], item["size"], item["verdict"]) == (pick["series"], pick["size"], "pass")


def test_a_bore_that_contradicts_the_shaft_is_refused(cli):
    run = cli("audit", LOAD | {"part": "HL3 42×112", "shaft": 48})
    assert run.code == 2 and "48 differs from the 42" in run.err


@pytest.mark.parametrize("typed", ["HL3X", "HL33", "HL3.5", "HL3 special", "HL3/HL4", "HL3 GB/T 5014-2003"])
def test_a_name_that_is_only_nearly_known_is_never_taken_for_the_known_one(audited, typed):
    item = audited(LOAD | {"part": typed})
    assert item["verdict"] == "undetermined" and "unknown_part" in findings(item)


def test_editions_that_disagree_leave_it_undetermined_until_one_is_named(audited):
    # Tc = 675 N·m; GIICL2 is rated 630 in 1999 and 710 in 2001.
    duty = {"part": "GIICL2", "torque": 450, "speed": 970, "service_factor": 1.5, "shaft": 35}
    assert audited(duty)["verdict"] == "undetermined" and "edition_dependent" in findings(audited(duty))
    assert [audited(duty | {"edition": edition})["verdict"] for edition in (1999, "JB/T 8854.2—2001")] == [
        "fail",
        "pass",
    ]
    assert audited(duty | {"torque": 100})["verdict"] == "pass"


def test_a_grade_left_out_is_not_guessed(audited):
    # ML3 is rated 90, 140 or 280 N·m by grade.
    assert [audited(LOAD | {"part": "ML3", "power": power})["verdict"] for power in (1, 15, 30)] == [
        "pass",
        "undetermined",
        "fail",
    ]


@pytest.mark.parametrize(
    ("stated", "finding", "says"),
    [
        ({"rated_torque": 2000}, "rating_mismatch", "It is the figure of HL5"),
        ({"rated_torque": 630000}, "rating_mismatch", "factor of 1000"),
        ({"claimed_design_torque": 147.7}, "arithmetic_mismatch", "221.52"),
        ({"claimed_design_torque": 221500}, "arithmetic_mismatch", "N·mm"),
        ({"machine": "ball_mill"}, "low_service_factor", "2.25"),
        ({"power": 2}, "oversized", "lighter size passes"),
    ],
)
def test_findings_name_the_usual_faults_and_leave_the_verdict(audited, stated, finding, says):
    item = audited(LOAD | {"part": "HL3"} | stated)
    assert item["verdict"] == "pass" and check_of(item, "torque")["limit"] == 630
    assert list(findings(item)) == [finding] and says in findings(item)[finding]


def test_a_right_report_has_no_findings(audited):
    assert not findings(
        audited(CONVEYOR | {"part": "HL3", "rated_torque": 630, "max_speed": 5000, "claimed_design_torque": 222})
    )


def test_a_part_that_its_bore_makes_large_is_not_oversized(audited):
    assert not findings(audited(CONVEYOR | {"part": "HL3", "power": 1}))


def test_a_rating_from_another_edition_is_recognised(audited):
    item = audited(LOAD | {"part": "JS3", "edition": 2000, "rated_torque": 560})
    assert "JB/T 8869-1999" in findings(item)["rating_mismatch"]


def test_a_failed_or_oversized_part_gets_the_nearest_that_passes(audited):
    assert audited(CONVEYOR | {"part": "LX2"})["alternatives"] == ["LX3"]
    assert audited(LOAD | {"part": "LX7"})["alternatives"] == ["LX1"]
    other_series = audited(LOAD | {"part": "TL6", "driver_shaft": 38, "driven_shaft": 30})["alternatives"]
    assert other_series and not any(size.startswith("TL") for size in other_series)


def test_a_part_outside_the_catalogue_is_judged_on_the_users_ratings_and_says_so(audited):
    duty = LOAD | {"part": "AX4", "shaft": 48}
    assert audited(duty)["verdict"] == "undetermined" and "rated_torque" in findings(audited(duty))["unknown_part"]
    rated = duty | {"rated_torque": 250, "max_speed": 3000, "bore_max": 60}
    assert audited(rated)["verdict"] == "pass" and "your own figure" in audited(rated)["warnings"][0]
    assert audited(rated | {"rated_torque": 200})["verdict"] == "fail"
    assert [
        audited(rated | extra)["verdict"]
        for extra in ({"temperature": 50}, {"radial_offset": 0.1}, {"no_lubrication": "yes"})
    ] == ["undetermined"] * 3


def test_the_example_list_has_the_faults_that_its_remarks_describe(cli):
    run = cli("audit", ROOT / "docs" / "examples" / "equipment-list.csv", "--format", "json")
    found = {item["tag"]: " ".join([item["verdict"], *findings(item)]) for item in run.json["items"]}
    assert run.code == 1 and not run.json["unreadable"]
    assert found == {item["tag"]: item["unused"]["Expected"] for item in run.json["items"]}


def test_the_bores_of_a_part_outside_the_catalogue_are_checked_too(audited):
    item = audited(
        LOAD | {"part": "AX3 YA90×172 JA40×84 GB/T 5014-2003", "rated_torque": 1250, "max_speed": 4750, "bore_max": 48}
    )
    assert [check_of(item, name)["verdict"] for name in ("bore.driver", "bore.driven")] == ["fail", "pass"]


def test_words_that_may_weaken_a_part_keep_it_from_passing(cli, audited):
    assert [audited(LOAD | {"part": part})["verdict"] for part in ("TL6 铸铁", "HL3 尼龙柱销联轴器")] == [
        "undetermined",
        "pass",
    ]
    copied = LOAD | {"rated_torque": 2000, "max_speed": 5000}  # TL2 is rated 16 N·m
    assert "it begins like TL2" in audited(copied | {"part": "TL2 Y14 J14"})["reason"]
    assert "TL2 is not of HL" in cli("audit", copied | {"part": "TL2", "series": "HL"}).err


def test_explain_judges_a_full_designation_as_an_audit_does(cli):
    assert "TL6 fails" in cli("explain", LOAD, "TL6 90x112").out


def test_an_error_can_cross_to_another_process():
    with pytest.raises(shaftwise.InputError) as error:
        shaftwise.audit(LOAD | {"part": "HL3", "shaft": 90, "driver_shaft": 40, "driven_shaft": 40})
    copy = pickle.loads(pickle.dumps(error.value))
    assert (copy.key, str(copy)) == ("shaft", "shaft: it differs from driver_shaft, driven_shaft")
