"""Replacements. Each expected size is worked from the catalogue's tables in the comment beside it."""

import json

import pytest
from duties import CONVEYOR, ROOT

import shaftwise
from shaftwise.expressions.unknown import highest, lowest
from shaftwise.inference.audit import audit
from shaftwise.inference.replacement import find_replacements
from shaftwise.intake.duty import read_duty

BACKSTOP = {"component": "backstop", "rated_torque": 122000, "shaft": 200}
# T = 9550 x 55 / 980 = 536 N·m, and 804 N·m with the factor.
LIGHT_LOAD = {"power": 55, "speed": 980, "service_factor": 1.5, "shaft": 65}
RELEASED = ROOT / "tests/data/released/replacements/replace-1.json"


@pytest.fixture
def replaced(cli):
    return lambda *words: cli("replace", *words, "--format=json").json


def of_series(record, code, among="offers"):
    return next((offer for offer in record[among] if offer["series"] == code), None)


def change(offer, name):
    found = next(each for each in offer["changes"] if each["id"] == f"replacement_{name}")
    return found["old"], found["new"], found["difference"]


def test_a_withdrawn_part_gets_its_own_kind_first_and_a_table_of_changes(replaced):
    # CL5: 8000 N·m, 1680 r/min, bores 50-90. GIICL7 (2001) has 7100 and GIICL8 10000; GICL6 has 7100 and GICL7 10000.
    record = replaced("CL5")
    first = record["offers"][0]
    assert (record["verdict"], record["basis"], first["series"], first["size"]) == (
        "pass",
        "ratings",
        "GIICL-2001",
        "GIICL8",
    )
    assert of_series(record, "GICL")["size"] == "GICL7"
    assert not {"CL", "GIICL", "GIICLZ-2001", "NGCL", "GY"} & {offer["series"] for offer in record["offers"]}
    relations = [offer["relation"] for offer in record["offers"]]
    assert relations == sorted(relations, key=["same_kind", "another_kind"].index) and len(set(relations)) == 2
    assert change(first, "outer_diameter") == (290, 230, -60)
    assert change(first, "mass") == (55.8, 60.2, 4.4)
    assert change(first, "gap") == (None, 12, None)
    assert change(first, "lubrication") == (True, True, None)
    assert "cannot be bored as small" in " ".join(first["warnings"])  # its bores start at 55
    assert "shaft" in first["order_needs"]


@pytest.mark.parametrize(
    ("lang", "words"), [("en", ["230 (-60)", "not held"]), ("zh", ["230 (-60)", "未收录", "变化对照"])]
)
def test_the_text_shows_old_beside_new(cli, lang, words):
    run = cli("replace", "CL5", "--lang", lang)
    assert run.code == 0 and all(word in run.words for word in words)


def test_stated_shafts_must_fit(replaced):
    # GIICL8 is bored 55-110 and GICL7 60-100. Every larger size starts higher still.
    record = replaced("CL5", {"shaft": 55})
    assert of_series(record, "GIICL-2001")["size"] == "GIICL8" and of_series(record, "GICL") is None
    assert of_series(record, "GIICL-2001")["order_needs"] is None
    assert of_series(replaced("CL5 50×112"), "GIICL-2001") is None


def test_an_end_with_no_shaft_must_take_the_old_largest_bore(replaced):
    # CL6: 11200 N·m, bores 60-110. GICL8 has 14000 and 65-110. CL7: 18000, to 120; GICL9 has 18000 and 70-125.
    assert of_series(replaced("CL6", {"driver_shaft": 65}), "GICL")["size"] == "GICL8"
    # CL9: 28000 N·m, to 160. GICL10 has 31500 and reaches only 140; GICL11 reaches 160.
    assert of_series(replaced("CL9", {"driver_shaft": 120}), "GICL")["size"] == "GICL11"
    assert of_series(replaced("CL9", {"shaft": 120}), "GICL")["size"] == "GICL10"


def test_limits_on_origin_and_room_hold_without_a_duty(replaced):
    # GIICL8 is 230 mm across and GICL7 260. GLB7 is of no standard.
    record = replaced("CL5", {"sourcing": "chinese_standards", "max_diameter": 240})
    assert record["recommended"][0] == "GIICL8" and not {"GICL7", "GLB7"} & set(record["recommended"])


def test_a_slower_successor_is_named_and_offered_once_the_speed_is_known(replaced):
    # HL3 runs to 5000 r/min, and LX3 to 4750.
    record = replaced("HL3")
    assert of_series(record, "LX") is None
    assert any("LX3" in note and "4750" in note and "`speed`" in note for note in record["notes"])
    first = replaced("HL3", {"speed": 1450})["offers"][0]
    assert (first["size"], first["relation"]) == ("LX3", "successor")
    assert of_series(replaced("HL3", {"speed": 4900}), "LX") is None


def test_a_name_of_two_editions_takes_the_stronger(replaced):
    # GIICL8 has 9000 N·m in 1999 and 10000 in 2001, and bores to 115 and 110.
    offer = replaced("GIICL8", {"speed": 900})["offers"][0]
    assert (change(offer, "rating")[0], change(offer, "bore_max")[0]) == (10000, 115)
    assert change(replaced("GIICL:GIICL8", {"speed": 900})["offers"][0], "rating")[0] == 9000


def test_a_stated_rating_above_the_catalogues_is_matched(replaced):
    # GICL7 has 10000 N·m and GICL8 14000.
    assert of_series(replaced("CL5", {"rated_torque": 12000}), "GICL")["size"] == "GICL8"
    assert of_series(replaced("CL5", {"rated_torque": 6000}), "GICL")["size"] == "GICL7"


def test_an_edition_that_is_not_held_leaves_every_offer_undetermined(cli):
    run = cli("replace", "LT7 GB/T 4323-2017", "--format=json")
    assert run.code == 3 and not run.json["offers"] and all(each["to_confirm"] for each in run.json["undetermined"])


def test_an_unknown_figure_is_never_taken_as_met(cli, replaced):
    # No speed is printed for DT II. DTIIN1-11 has 690 kgf·m = 6767 N·m and a 110 mm bore; NJ110 has 11000 and 90-110.
    run = cli("replace", "DTIIN1-11", "--format=json")
    offer = of_series(run.json, "NJ", "undetermined")
    assert (run.code, run.json["offers"], offer["size"]) == (3, [], "NJ110")
    assert "speed limit" in offer["to_confirm"][0] and "maximum torque" in " ".join(offer["warnings"])
    assert of_series(replaced("DTIIN1-11", {"speed": 40}), "NJ")["size"] == "NJ110"


def test_nothing_found_is_a_failure_that_says_what_was_asked(cli):
    # DSN1700 is the strongest backstop.
    run = cli("replace", "DSN1700")
    assert run.code == 1 and "No other current part" in run.words


@pytest.mark.parametrize("more", [{}, {"service_factor": 1.5}, {"part": "Acme BS-9"}])
def test_stated_ratings_take_no_factor(replaced, more):
    # NJ250 has 90000 N·m; NJ270 has 125000 and bores 200-270. With the factor, 183000 would fit no size on this shaft.
    first = replaced(BACKSTOP | more)["offers"][0]
    assert first["size"] == "NJ270" and "speed limit" in first["not_compared"]
    assert first["not_checked"] == [key for key in more if key == "service_factor"]


def test_the_old_parts_ratings_are_not_lent_to_the_new(replaced):
    # NJ270 runs to 50 r/min, and DSN130 to 90.
    assert replaced(BACKSTOP | {"max_speed": 80})["recommended"] == ["DSN130"]


def test_a_brake_outside_the_catalogue_needs_its_drum_and_its_fail_safe_kind(replaced):
    # On a 315 mm drum, YWZ5-315/30 has 400 N·m and YWZ5-315/50 630.
    brake = {"component": "brake", "rated_torque": 600}
    assert replaced(brake | {"drum_diameter": 315})["verdict"] == "undetermined"
    assert replaced(brake | {"normally_closed": True})["verdict"] == "undetermined"
    record = replaced(brake | {"drum_diameter": 315, "normally_closed": True})
    assert of_series(record, "YWZ5")["size"] == "YWZ5-315/50"


def test_a_fluid_coupling_outside_the_catalogue_keeps_its_band(replaced):
    # At 1500 r/min YOX400 carries 20-45 kW, and YOXE450 45-85. No band is so narrow as to start at its own top.
    record = replaced({"component": "fluid_coupling", "stated_band_top": 45, "speed": 1500, "shaft": 55})
    assert of_series(record, "YOX")["size"] == "YOX400"
    assert all(change(offer, "bottom_at_speed")[1] < 45 for offer in record["offers"])


def test_nothing_is_supposed_of_a_part_outside_the_catalogue(replaced):
    # GICL2 has 1120 N·m; GICL3 has 2240 and bores 30-60.
    offer = of_series(replaced({"rated_torque": 2000, "shaft": 50}), "GICL")
    assert offer["size"] == "GICL3" and "damps less" not in " ".join(offer["warnings"])
    assert change(offer, "lubrication") == (None, True, None)


def test_with_a_duty_an_oversized_part_gets_a_smaller_one_and_is_told_so(replaced):
    # GICL3 reaches 60 mm; GICL4 has 3550 N·m and reaches 70.
    record = replaced("CL5", LIGHT_LOAD)
    offer = of_series(record, "GICL")
    assert (record["basis"], record["part_verdict"]) == ("duty", "pass")
    assert (offer["size"], offer["matches_old_rating"]) == ("GICL4", False)
    assert {each["on_duty"]["verdict"] for each in record["offers"]} == {"pass"}


def test_with_a_duty_an_undersized_part_gets_a_larger_one(replaced):
    # HL2 reaches 35 mm, and the motor's shaft is 42. LX3 has 1250 N·m against the 315 of HL2.
    record = replaced("HL2", CONVEYOR)
    assert (record["part_verdict"], record["recommended"][0]) == ("fail", "LX3")
    assert record["offers"][0]["matches_old_rating"] is True


def test_with_a_duty_a_drum_coupling_still_keeps_its_drum(replaced):
    # TLL2 has a 250 mm drum. LTZ5 would carry 60 N·m and take the shaft, but its drum is 200 mm.
    record = replaced("TLL2", {"torque": 40, "service_factor": 1.5, "brake_torque": 60, "speed": 970, "shaft": 35})
    assert record["recommended"][0] == "LTZ6"
    assert {change(offer, "drum")[1] for offer in record["offers"]} == {250}


def test_an_incomplete_duty_is_no_ground_for_a_weaker_part(replaced):
    record = replaced("CL5", {"power": 55, "speed": 980, "shaft": 65})
    assert record["verdict"] == "undetermined"
    assert of_series(record, "GICL", "undetermined")["size"] == "GICL7"


@pytest.mark.parametrize(
    ("part", "duty", "successors"),
    [("CL5", LIGHT_LOAD, {"GIICL4", "GICL4", "TGL11"}), ("HL2", CONVEYOR, {"LX3"}), ("HL3", CONVEYOR, {"LX3"})],
)
def test_an_audit_of_an_obsolete_part_offers_current_ones_that_pass(knowledge, part, duty, successors):
    alternatives = audit(knowledge, read_duty(knowledge, duty | {"part": part}, auditing=True)).alternatives
    assert alternatives[0].size.name in successors
    for each in alternatives:
        assert not each.series.superseded_by and each.series.code != "CL"
        again = duty | {"part": f"{each.series.code}:{each.size.name}"}
        assert audit(knowledge, read_duty(knowledge, again, auditing=True)).candidate.verdict == "pass"


def test_an_audit_offers_nothing_for_a_sound_current_part_or_an_open_duty(cli):
    for duty in (CONVEYOR | {"part": "LX3"}, {"part": "HL3", "power": 15, "speed": 970}):
        assert cli("audit", duty, "--format=json").json["items"][0]["alternatives"] == []


def test_a_pack_adds_a_requirement(cli, pack):
    # CL5 weighs 55.8 kg, GIICL8 60.2, GICL7 68.9 and LZ6 40.89.
    rule = "- {id: no_heavier, title: Mass, source: {ref: policy}, compare: size.mass, must_be: at_most}"
    sizes = cli("replace", "CL5", "--pack", pack(rule), "--format=json").json["recommended"]
    assert "LZ6" in sizes and not {"GIICL8", "GICL7"} & set(sizes)
    faulty = pack(rule.replace("size.mass", "series.family"), name="faulty")
    assert "cannot judge a text" in cli("replace", "CL5", "--pack", faulty).err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "name the old part"),
        (["XQ99"], "not in the catalogue"),
        (["ROTEX", "42"], "in quotes"),
        (["CL5", "--part", "CL6"], "given twice"),
        (["CL5", "--shaft", "-3"], "shaft"),
    ],
)
def test_bad_input_is_named(cli, words, cause):
    run = cli("replace", *words)
    assert run.code == 2 and cause in run.err


def test_the_command_a_file_and_python_agree(replaced, write):
    record = replaced("HL2", CONVEYOR)
    file = write("duty.json", json.dumps(CONVEYOR))
    whole = write("whole.json", json.dumps(CONVEYOR | {"part": "HL2"}))
    assert replaced("HL2", file)["offers"] == replaced(whole)["offers"] == record["offers"]
    assert shaftwise.replace("HL2", file).to_dict()["offers"] == record["offers"]


def test_the_released_record_keeps_its_fields_and_replay_says_why_it_is_not_taken(cli, replaced):
    stored = json.loads(RELEASED.read_text("utf-8"))
    today = replaced(stored["typed"])
    assert stored.keys() <= today.keys() and stored["offers"][0].keys() <= today["offers"][0].keys()
    assert stored["offers"][0]["changes"][0].keys() <= today["offers"][0]["changes"][0].keys()
    run = cli("replay", RELEASED)
    assert run.code == 2 and "Run `shaftwise replace` again" in run.err


# The sweep states the requirements again, on the raw cells, so that it does not rest on the rules that it tests.
NO_LESS = ("rated_torque", "max_speed", "bore_max", "output_bore_max", "rated_axial_force", "reference_power")
CURVES = ("power_max", "rated_power")
THE_SAME = ("size.disc_diameter", "series.form", "series.normally_closed", "series.purpose", "series.fluid_function")


def shortfalls(old, new):
    was, now = (each.size.cells | each.series.traits for each in (old, new))
    for name in (f"size.{field}" for field in NO_LESS):
        if name in was and not (name in now and lowest(now[name]) >= highest(was[name])):
            yield name
    for name in (f"size.{field}" for field in CURVES):
        for speed, power in was[name].points if name in was else ():
            if lowest(dict(now[name].points).get(speed, 0.0)) < highest(power):
                yield name
    if "size.bore_max" in was and highest(now.get("size.bore_min", 0.0)) > lowest(was["size.bore_max"]):
        yield "size.bore_min"
    drum = () if old.component.name == "clutch" else ("size.drum_diameter",)
    yield from (name for name in (*THE_SAME, *drum) if was.get(name) != now.get(name))
    if new.series.superseded_by or now.get("series.legacy"):
        yield "not current"


def test_no_offer_is_below_the_old_part_in_any_series(knowledge):
    faults, served = [], set()
    for component in knowledge.components.values():
        for series in (each for each in component.series.values() if each.sizes):
            size = series.sizes[len(series.sizes) // 2]
            duty = read_duty(knowledge, {"component": component.name, "part": f"{series.code}:{size.name}"}, True)
            replacement = find_replacements(knowledge, duty)
            for new in (offer.candidate for offer in replacement.offers):
                served.add(component.name)
                faults += [(size.name, new.size.name, name) for name in shortfalls(replacement.old.candidate, new)]
    assert faults == []
    assert served == set(knowledge.components)
