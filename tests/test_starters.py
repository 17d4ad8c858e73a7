"""Each starter's example, worked here by arithmetic with sizes read from the tables; and the command around them."""

import re
from math import pi

import pytest
from fastapi.testclient import TestClient
from pytest import approx

import shaftwise
from shaftwise.intake.starters import line_from_starter
from shaftwise.web.app import create_app

NAMES = ["belt-conveyor", "bucket-elevator", "course-reducer", "crane-hoist", "crane-travel", "mill", "pump"]
PUMP = {"machine": "centrifugal pump", "load_power": 20, "load_speed": 1470}


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1/api/v1")


def example(knowledge, name, with_optional=False, **series):
    """Which series comes first is a matter of ranking, so a worked size names its own."""
    starter = knowledge.starters[name]
    figures = {each.name: each.example.en for each in starter.figures if with_optional or not each.optional}
    figures |= {f"{tag}.series": code for tag, code in series.items()}
    return shaftwise.line(line_from_starter(knowledge, starter, figures))


def sizes(line):
    return {item.tag: item.size for item in line.items}


def design_torque(line, tag):
    return next(item for item in line.items if item.tag == tag).values["design_torque"]


def near(value):
    return approx(value, rel=1e-3)


@pytest.mark.parametrize("with_optional", [False, True])
@pytest.mark.parametrize("name", NAMES)
def test_its_figures_alone_decide_every_part(knowledge, name, with_optional):
    line = example(knowledge, name, with_optional)
    assert line.verdict == "pass"
    assert len(line.items) == sum("component" in each for each in knowledge.starters[name].elements)
    assert line.to_dict()["unused_keys"] == []


@pytest.mark.parametrize("name", NAMES)
def test_the_chinese_page_shows_no_english_and_gets_the_same_sizes(knowledge, client, name):
    forms = client.get("/line/forms?lang=zh").json()["page"]
    [starter] = [each for each in forms["starters"] if each["name"] == name]
    figures = {each["name"]: each["example"] for each in starter["figures"]}
    draft = client.post("/line/start?lang=zh", json={"starter": name, "figures": figures}).json()["page"]
    shown = {term["key"]: term["title"] for term in forms["terms"]["machine"]}.get(draft["machine"], draft["machine"])
    assert not re.search("[a-z]", shown)
    line = shaftwise.line(draft)
    assert (line.verdict, sizes(line)) == ("pass", sizes(example(knowledge, name, with_optional=True)))


def test_the_sheet_from_the_page_has_the_note(knowledge, client):
    body = {"line": line_from_starter(knowledge, knowledge.starters["pump"], PUMP)}
    assert "motor has no reserve" in client.post("/line/report?starter=pump", json=body).text
    assert "motor has no reserve" not in client.post("/line/report?starter=", json=body).text


@pytest.mark.parametrize(("stops", "verdict"), [({}, "fail"), ({"stops_per_day": 2}, "pass")])
def test_a_backstop_is_decided_where_the_stops_matter(knowledge, stops, verdict):
    """A shaft of 140 mm takes a DSN025. Its 25000 N·m lie between 1.5 and 2 times the 14113 N·m of that shaft."""
    figures = {"belt_pull": "25kN", "belt_speed": 2, "pulley_diameter": 800, "pulley_shaft": 140, "S1.series": "DSN"}
    line = shaftwise.line(line_from_starter(knowledge, knowledge.starters["belt-conveyor"], figures | stops))
    assert line.verdict == verdict


@pytest.mark.parametrize("name", ["crane-hoist", "crane-travel"])
def test_a_crane_is_not_assumed_to_lack_its_drum_or_to_run_one_way(knowledge, name):
    coupling = example(knowledge, name).to_dict()["items"][0]
    assumed = {each["key"]: each["value"] for each in coupling["assumptions"]}
    assert assumed["reversing_duty"] is True
    assert assumed.keys().isdisjoint({"reversing", "brake_surface"})


def test_pump(knowledge):
    line = example(knowledge, "pump", C1="LM")
    assert line.proposed == {"motor": "Y2-180L-4"}  # 18.5 < 20 <= 22 kW
    assert design_torque(line, "C1") == near(9550 * 22 / 1470)  # K = 1
    assert sizes(line) == {"C1": "LM6-a"}  # LM5 is bored to 45 mm, and the motor's shaft is 48


def test_belt_conveyor(knowledge):
    line = example(knowledge, "belt-conveyor", C2="GIICL-2001", S1="DSN")
    speed = 60 * 2 / (pi * 0.8)
    assert line.values["motor_power_needed"] == near(25 * 2 / (0.94 * 0.94 * 0.96))  # 58.9 kW, between 55 and 75
    assert line.proposed == {"motor": "Y2-280S-4"}
    torque = 9550 * 75 * 0.96 * 0.98 / speed
    assert design_torque(line, "C2") == near(1.5 * torque)  # 21170: GIICL9 has 16000, GIICL10 22400
    assert design_torque(line, "S1") == near(2 * torque)  # 28226: DSN025 has 25000, DSN040 40000
    assert (sizes(line)["C2"], sizes(line)["S1"]) == ("GIICL10", "DSN040")


def test_bucket_elevator(knowledge):
    line = example(knowledge, "bucket-elevator", F1="YOX", C2="LZ", S1="NJ")
    assert line.values["motor_power_needed"] == near(18 / (0.94 * 0.96))  # 19.9 kW, so 22
    torque = 9550 * 22 * 0.96 * 0.98 / 40
    assert design_torque(line, "C2") == near(1.75 * torque)  # 8648 for the worst elevator: LZ6 has 8000, LZ7 11200
    assert design_torque(line, "S1") == near(2 * torque)  # 9883: NJ95 has 8000, NJ110 11000
    assert sizes(line) == {"F1": "YOX340", "C2": "LZ7", "S1": "NJ110"}  # at 1500 r/min YOX320 takes 16 kW, YOX340 24


def test_crane_hoist(knowledge):
    line = example(knowledge, "crane-hoist", C1="WGZ", B1="YWZ5", C2="GICL")
    assert line.values["motor_power_needed"] == near(10 * 9.81 * 8 / 60 / (0.94 * 0.98**2 * 0.94))  # 15.4 kW
    assert line.proposed == {"motor": "YZR200L-6"}  # 22 kW at 964 r/min; the one below has 15
    ratio = 964 / (8 * 3 / (pi * 0.4))
    assert design_torque(line, "B1") == near(1.75 * 10_000 * 9.81 * 0.2 / 3 * 0.98 / ratio)  # 222 against 224
    assert design_torque(line, "C2") == near(2 * 224 * ratio / 0.94)  # 24056: GICL9 has 18000, GICL10 31500
    assert sizes(line) == {"C1": "WGZ3", "B1": "YWZ5-200/23", "C2": "GICL10"}  # WGZ2 is bored to 56 mm, not 60


def test_crane_travel(knowledge):
    line = example(knowledge, "crane-travel", C1="WGZ", B1="YWZ5", C2="GICL")
    ratio, omega = 930 / (60 / (pi * 0.5)), 930 * pi / 30
    assert line.values["total_ratio"] == near(ratio)
    assert design_torque(line, "B1") == near(1.5 * 20_000 / omega**2 * omega / 4)  # 77 N·m stops it in 4 s
    assert design_torque(line, "C2") == near(2 * 224 * ratio / 0.94)  # 11604: GICL7 has 10000, GICL8 14000
    assert sizes(line) == {"C1": "WGZ2", "B1": "YWZ5-200/23", "C2": "GICL8"}  # WGZ1 has a drum of 160 mm


def test_mill(knowledge):
    line = example(knowledge, "mill", C1="LZ", C2="GIICL-2001")
    assert design_torque(line, "C1") == near(2.25 * 9550 * 250 / 740)  # 7259: LZ5 has 4500, LZ6 8000
    assert design_torque(line, "C2") == near(2.25 * 9550 * 250 * 0.98 / (22 * 7))  # 34185: 22400 < it <= 35500
    assert sizes(line) == {"C1": "LZ6", "C2": "GIICL11"}


def test_course_reducer(knowledge):
    line = example(knowledge, "course-reducer", C1="LX", C2="LX")
    assert line.values["motor_power_needed"] == near(2.6 * 1.5 / (0.94 * 0.99**2 * 0.96**2))  # 4.59 kW, so 5.5
    drum = 60 * 1.5 / (pi * 0.4)
    powers, speeds = [5.5 * 0.99, 5.5 * 0.99 * 0.96, 5.5 * 0.99 * 0.96**2], [1440, 1440 / 5, drum]
    assert [shaft.torque for shaft in line.shafts[1:4]] == near(
        [9550 * p / n for p, n in zip(powers, speeds, strict=True)]
    )
    assert sizes(line) == {"C1": "LX3", "C2": "LX3"}  # LX2 is bored to 35 mm, not 38, and has 560 N·m, not 669


def test_a_pulley_diameter_is_not_a_bore(knowledge):
    coupling = example(knowledge, "belt-conveyor").to_dict()["items"][1]
    assert coupling["tag"] == "C2"
    assert "driven_shaft" not in coupling["duty"]


def test_a_motor_that_is_too_weak_fails(cli):
    assert cli("line", "--starter", "pump", PUMP, {"motor": "Y160M-4"}).code == 1  # 11 kW for 20


def test_they_are_listed(cli):
    listed = cli("line", "--starter", "--format", "json").json["starters"]
    assert [each["name"] for each in listed] == NAMES
    assert listed[0]["figures"][1] == {
        "name": "belt_speed",
        "title": "Belt speed",
        "unit": "m/s",
        "example": "2",
        "optional": False,
    }
    assert "斗式提升机" in cli("line", "--starter", "--lang", "zh").out


def test_the_saved_file_gives_the_same_answer_and_is_never_replaced(cli, tmp_path):
    path = tmp_path / "pump.yaml"
    first = cli("line", "--starter", "泵或风机", PUMP, {"C1.driven_shaft": 55}, "--save", path, "--format", "json").json
    again = cli("line", path, "--format", "json").json
    assert again["items"][0]["duty"]["driven_shaft"] == 55
    assert (again["bill"], again["shafts"]) == (first["bill"], first["shafts"])
    saved = path.read_bytes()
    assert "never replaces" in cli("line", "--starter", "pump", PUMP, "--save", path).err
    assert path.read_bytes() == saved


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--starter", "pump", "--load-power", "20"], "needs `machine`"),
        (["--starter", "pmup"], "is not a starter"),
        (["--starter", "pump", PUMP, "--C9.shaft", "40"], "its elements are C1"),
        (["--starter", "pump", "line.yaml"], "either a line file or"),
        ([], "either a line file or"),
    ],
)
def test_mistakes_are_named(cli, words, said):
    run = cli("line", *words)
    assert (run.code, run.out) == (2, "")
    assert said in run.err


def test_a_pack_adds_one_and_its_faults_have_lines(cli, write):
    starter = """
        title: {en: Mixer, zh: 搅拌机}
        note: {en: It is driven directly., zh: 直接驱动。}
        figures:
          - {name: motor, example: Y132S-4}
        keys: {service_factor: 2}
        line:
          - {tag: C1, component: coupling}
        """
    pack = write("acme/facts/starters/mixer.yaml", starter).parents[2]
    run = cli("line", "--starter", "mixer", "--motor", "Y132S-4", "--pack", pack, "--format", "json")
    assert run.json["items"][0]["values"]["design_torque"] == near(2 * 9550 * 5.5 / 1440)
    write("acme/facts/starters/mixer.yaml", starter.replace("name: motor", "name: motr"))
    assert "mixer.yaml:4" in cli("line", "--starter", "--pack", pack).err
