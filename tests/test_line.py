"""Drive lines as a whole: the file, the fronts, bad elements, the record, packs, and two properties."""

import json
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter
from pytest import approx

import shaftwise
from shaftwise import limits
from shaftwise.report import schema
from shaftwise.web.app import create_app

RELEASED = Path(__file__).parent / "data/released/lines"
CONVEYOR = RELEASED / "conveyor-1.yaml"
SMALL = {"motor": "Y132S-4", "service_factor": 1.3}
GEARS = {"stage": "reducer", "ratio": 10, "efficiency": 0.9}
COUPLING = {"component": "coupling"}
JUDGED = ("series", "size", "verdict", "values", "checks", "warnings", "designation")

drives = st.one_of(
    st.fixed_dictionaries({"motor": st.sampled_from(["Y132S-4", "Y2-200L-4", "YZR160L-6"])}),
    st.fixed_dictionaries({"power": st.floats(1, 90), "speed": st.sampled_from([60, 735, 1450, "600~1450"])}),
    st.fixed_dictionaries({"power": st.floats(1, 90), "poles": st.sampled_from([4, 6])}),
    st.fixed_dictionaries({"torque": st.floats(10, 3000), "speed": st.floats(50, 1500)}),
)
surroundings = st.fixed_dictionaries(
    {"machine": st.sampled_from(["centrifugal pump", "belt conveyor", "ball_mill"])},
    optional={"temperature": st.integers(0, 45), "shaft": st.sampled_from([40, 60, 90])},
)


@settings(max_examples=30)
@given(st.data(), drives, surroundings)
def test_a_line_of_one_element_is_a_selection_or_an_audit(knowledge, data, drive, around):
    component = data.draw(st.sampled_from(sorted(knowledge.components)))
    if component in ("backstop", "locking_assembly") and "speed" not in drive:
        drive = drive | {"speed": 960}  # alone, they are not taken to turn with the motor
    keys = drive | around
    selection = shaftwise.select(keys | {"component": component}).to_dict()
    record = shaftwise.line(keys | {"line": [{"component": component}]}).to_dict()
    assert record["verdict"] == selection["verdict"]
    for best in (selection["candidates"] + selection["nearest"])[:1]:
        assert {key: record["items"][0][key] for key in JUDGED} == {key: best[key] for key in JUDGED}
    series = data.draw(
        st.sampled_from([each for each in knowledge.components[component].series.values() if each.sizes])
    )
    part = {"component": component, "part": f"{series.code}:{data.draw(st.sampled_from(series.sizes)).name}"}
    audited = shaftwise.audit(keys | part).to_dict()["items"][0]
    record = shaftwise.line(keys | {"line": [part]}).to_dict()
    assert record["verdict"] == audited["verdict"]
    assert {key: record["items"][0][key] for key in JUDGED} == {key: audited[key] for key in JUDGED}


@settings(max_examples=8)
@given(drives, st.floats(1.1, 7), st.floats(1.1, 7), st.floats(0.7, 1), st.floats(0.7, 1))
def test_splitting_a_stage_changes_nothing(drive, first_ratio, second_ratio, first_share, second_share):
    def judged(*stages):
        gears = [{"stage": "gear", "ratio": ratio, "efficiency": share} for ratio, share in stages]
        elements = [COUPLING, {"component": "brake"}, *gears, COUPLING, {"component": "backstop"}]
        keys = {"machine": "belt_conveyor_uniform", "driven_inertia": 20, "load_torque": 50}
        return shaftwise.line(drive | keys | {"line": elements})

    whole = judged((first_ratio * second_ratio, first_share * second_share))
    split = judged((first_ratio, first_share), (second_ratio, second_share))
    assert split.verdict == whole.verdict
    assert split.shafts[-1].torque == approx(whole.shafts[-1].torque)
    for one, other in zip(split.items, whole.items, strict=True):
        assert (one.size, one.verdict) == (other.size, other.verdict)
        assert one.values == approx(other.values)


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.yaml")), ids=lambda path: path.name)
def test_released_lines_open_and_their_records_replay(cli, tmp_path, path):
    run = cli("line", path, "--format", "json")
    assert (run.code, run.json["kind"], run.json["verdict"]) == (0, "line", "pass")
    assert TypeAdapter(schema.DriveLine).validate_python(run.json) == run.json
    (tmp_path / "record.json").write_text(run.out, encoding="utf-8")
    assert cli("replay", tmp_path / "record.json").code == 0


def test_the_three_fronts_agree(cli, knowledge):
    record = shaftwise.line(CONVEYOR).to_dict()
    assert cli("line", CONVEYOR, "--format", "json").json == record
    client = TestClient(create_app(knowledge), base_url="http://127.0.0.1")
    served = client.post("/api/v1/line", json={"line": record["typed"]}).json()
    assert (served["items"], served["shafts"]) == (record["items"], record["shafts"])
    assert client.post("/api/v1/line", json={"line": {"power": 1}}).json()["key"] == "line"


@pytest.mark.parametrize(
    ("lang", "headings"),
    [("en", ["Q-114", "Torque, N·m", "Order as", "Warnings", "Assumed", "Bill of materials"]),
     ("zh", ["Q-114", "转矩/N·m", "订货标记", "警告", "假定", "零部件明细表"])],
)  # fmt: skip
def test_the_text_fits_two_screens(cli, lang, headings):
    out = cli("line", CONVEYOR, "--lang", lang).out
    places = [out.index(heading) for heading in headings]
    assert places == sorted(places)
    assert len(out.splitlines()) < 80


def test_an_option_replaces_a_key_of_the_line(cli):
    assert cli("line", CONVEYOR, "--motor", "Y280S-4", "--format", "json").json["shafts"][0]["power"] == 75


def test_a_figure_leads_back_through_the_reducer_to_the_motor():
    record = shaftwise.line(SMALL | {"line": [GEARS, COUPLING]}).to_dict()
    figures, reached = {each["id"]: each for each in record["figures"]}, [record["items"][0]["fed"]["power"]]
    for name in reached:
        reached += figures[name]["reads"]
    assert {"1:element.efficiency", "0:power_out", "motor.power", "motor"} <= set(reached)
    assert figures["1:power_out"]["rule"] == "line/power_out"


def test_each_figure_follows_those_that_it_reads():
    seen = set()
    for figure in shaftwise.line(RELEASED / "hoist-zh-1.yaml").to_dict()["figures"]:
        assert set(figure["reads"]) <= seen
        seen.add(figure["id"])
    assert {"motor", "load_mass"} <= seen


@pytest.mark.parametrize(
    ("bad", "after"),
    [
        ("{tag: X, stage: reducer, ratio: ten}", "undetermined"),
        ("{tag: X, stage: reducer, ratoi: 10}", "undetermined"),
        ("{tag: X, component: flux capacitor}", "undetermined"),
        ("{tag: X, ratio: 10}", "undetermined"),
        ("{tag: X, component: coupling, ratio: 10}", "undetermined"),
        ("{tag: X, component: brake, part: YWZ5-315/50, reeving: many}", "undetermined"),
        ("{tag: X, component: coupling, efficiency: 97}", "undetermined"),
        ("{tag: X, component: coupling, series: NOPE}", "pass"),
        ("{tag: X, component: coupling, peak_torque: 1}", "pass"),
    ],
)
def test_a_bad_element_is_named_and_spoils_only_what_depends_on_it(cli, tmp_path, bad, after):
    path = tmp_path / "line.yaml"
    lines = ["motor: Y132S-4", "service_factor: 1.3", "line:", "- {tag: A, part: LX3}"]
    path.write_text("\n".join([*lines, "- {stage: chain, ratio: 2}", f"- {bad}", "- {tag: C, part: LX8}"]))
    run = cli("line", path, "--format", "json")
    assert run.code == 2
    assert run.err.startswith("X, line 6: ")
    assert {each["tag"]: each["verdict"] for each in run.json["items"]} == {"A": "pass", "C": after}
    assert "X, line 6" in cli("line", path).out


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"schema": 2}, "upgrade"),
        ({"line": []}, "list the elements"),
        ({"line": [GEARS] * (limits.LINE_ELEMENTS + 1)}, "at most"),
        ({"belt_pul": 5}, "belt_pull"),
        ({"temperature": "warm"}, "temperature"),
        ({"part": "LX3"}, "one element"),
        ({"vibratory_torque": 20}, "state it on the element"),
        ({"project": {"colour": "red"}}, "colour"),
    ],
)
def test_a_bad_line_is_refused(keys, says):
    with pytest.raises(shaftwise.InputError, match=says):
        shaftwise.line(SMALL | {"line": [GEARS, COUPLING]} | keys)


def test_a_key_that_no_part_takes_is_listed():
    record = shaftwise.line(SMALL | {"stops_per_day": 2, "line": [COUPLING]}).to_dict()
    assert record["unused_keys"] == ["stops_per_day"]


def test_the_longest_line_is_judged():
    elements = [{"component": "brake"}, {"stage": "gear"}, *[{"stage": "ball_bearings"}] * (limits.LINE_ELEMENTS - 3)]
    keys = {"machine": "main_hoist", "load_torque": 900, "load_speed": 50}
    assert shaftwise.line(keys | {"line": [*elements, COUPLING]}).verdict == "pass"


def test_any_duty_may_have_a_title_block():
    duty = SMALL | {"项目": {"名称": "泵站", "revision": 2}}
    assert shaftwise.select(duty).to_dict()["project"] == {"name": "泵站", "revision": "2"}
    assert shaftwise.audit(duty | {"part": "LX3"}).to_dict()["items"][0]["project"]["name"] == "泵站"


def test_select_points_a_line_to_its_command(cli):
    assert "shaftwise line" in cli("select", CONVEYOR).err


def test_a_pack_extends_a_line_and_replay_names_its_rule(cli, tmp_path):
    rules = tmp_path / "pack/rules/line/own.yaml"
    rules.parent.mkdir(parents=True)
    rules.write_text(
        """
- this_file: {source: {ref: policy}}
- {id: warmed, title: Warmed, feeds: [coupling.temperature], unit: °C, when: before.has_stage, value: 55}
- {id: slow_enough, title: Slow enough, when: is_machine, require: "speed_out <= 40 [r/min]"}
""",
        encoding="utf-8",
    )
    record = cli("line", CONVEYOR, "--pack", tmp_path / "pack", "--format", "json").json
    assert record["verdict"] == "fail"
    assert [each["duty"].get("temperature") for each in record["items"]] == [None, None, 55, None]
    (tmp_path / "record.json").write_text(json.dumps(shaftwise.line(CONVEYOR).to_dict()))
    run = cli("replay", tmp_path / "record.json", "--pack", tmp_path / "pack", "--all")
    assert run.code == 1
    assert "rule line/warmed now applies" in run.words
