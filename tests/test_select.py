import pytest
import yaml
from duties import CONVEYOR, PUMP, ROOT, check_of

import shaftwise


def test_textbook_example_4_1(cli):
    run = cli("select", CONVEYOR, "--series", "HL", "--all", "--format", "json")
    sizes = {candidate["size"]: candidate for candidate in run.json["candidates"]}
    assert (run.code, run.json["recommended"], len(sizes)) == (0, ["HL3"], 14)
    assert sizes["HL3"]["values"]["design_torque"] == pytest.approx(1.5 * 9550 * 15 / 970)
    assert [check_of(sizes["HL2"], name)["verdict"] for name in ("torque", "bore.driver", "misalignment.radial")] == [
        "pass",
        "fail",
        "not_checked",
    ]
    assert sizes["HL3"]["governed_by"] == "bore.driver"
    assert {"driver", "temperature", "hub_material", "start_factor"} <= {
        each["key"] for each in run.json["assumptions"]
    }


def test_an_open_factor_is_asked_for_once_for_each_size(cli):
    said = cli("select", {"power": 110, "speed": 50, "machine": "blooming mill"}).words
    assert said.count("give `service_factor`") == said.count(" is undetermined:") == 3


def test_a_small_pump_gets_an_elastic_coupling_on_one_screen(cli):
    recommended = cli("select", PUMP, "--format", "json").json["candidates"]
    order = [candidate["series"] for candidate in recommended if not candidate["maker"]]
    assert set(order[:4]) == {"LM", "LT", "ML", "TL"}
    assert order.index("LT") < order.index("TL") and order.index("GY") < order.index("YL") and order.index("YL") > 20
    text = cli("select", PUMP).out
    assert len(text.splitlines()) <= 34
    assert len(cli("select", PUMP, "--lang", "zh").out.splitlines()) <= 34
    assert all(
        word in text
        for word in (
            "LT6 42×112/38×82 GB/T 4323-2002",
            "9.57 kg",
            "72.45 N·m × 1 × 1 × 1 × 1",
            "Assumed",
            "Not checked",
        )
    )


def test_a_specialist_series_appears_only_when_called_for(cli):
    plain = cli("select", PUMP, "--format", "json").json
    assert {"TLL", "SWC", "CL", "WGC"} <= {each["series"] for each in plain["excluded_series"]}
    braked = cli("select", PUMP, {"drum_diameter": 200}, "--format", "json").json
    assert braked["recommended"] and all(each["figures"]["size.drum_diameter"] == 200 for each in braked["candidates"])


def test_a_later_edition_is_marked_as_second_hand(cli):
    (pick,) = cli("select", PUMP, "--series", "LT", "--format", "json").json["candidates"]
    assert pick["edition"] == "2002" and any("second-hand" in warning for warning in pick["warnings"])


def test_when_nothing_passes_the_nearest_miss_says_what_would_do(cli):
    # Textbook exercise 4-9: TL5 takes 25-35 mm and TL6 32-42 mm.
    run = cli(
        "select",
        {"power": 5.5, "speed": 1440, "service_factor": 1.5, "driver_shaft": 38, "driven_shaft": 30, "series": "TL"},
    )
    assert run.code == 1
    assert "TL6 fails" in run.out and "would pass with driven shaft 32 to 42 mm" in run.words


@pytest.mark.parametrize(
    ("duty", "says"),
    [
        ({"power": 11, "speed": 1450}, "`machine` or `service_factor`"),
        ({"speed": 1450, "service_factor": 1.5}, "`power` or `torque`"),
        ({"power": 11, "speed": 145, "machine": "blooming_mill"}, "`service_factor`"),
        (PUMP | {"series": "LM", "starts_per_hour": 300}, "the maker must set the factor"),
        (PUMP | {"series": "TL", "axial_offset": 2}, "the source gives no permitted axial offset"),
    ],
)
def test_what_is_unknown_is_undetermined_and_says_what_would_settle_it(cli, duty, says):
    run = cli("select", duty)
    assert run.code == 3
    assert says in run.words


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"temprature": 90}, "temprature: unknown key. Did you mean 'temperature'?"),
        ({"power": "11 mm"}, "power: mm cannot be converted to kW"),
        ({"speed": 0}, "speed: it must be above 0"),
        ({"power": -1}, "power: it must be above 0"),
        ({"power": "nan"}, "power: 'nan' is not a number"),
        ({"torque": 500}, "torque: 500 N·m disagrees with power"),
        ({"machine": "pump house"}, "machine: 'pump house' is not a known name"),
        ({"machine": "belt convyor"}, "Did you mean 'conveyor'?"),
        ({"driver": "treadmill"}, "driver: 'treadmill' is not one of electric_motor"),
        ({"series": "GL"}, "Choose from GL-2002, GL-chain, GL-gear"),
        ({"hoist_duty": "light"}, "hoist_duty: it does not apply to the component coupling"),
        ({"rated_torque": 100}, "use `shaftwise audit`"),
        ({"component": "cluch"}, "Did you mean 'clutch'?"),
        ({"temperature": ""}, "temperature: the option needs a value"),
    ],
)
def test_bad_input_gets_one_message_that_names_the_key(cli, change, says):
    run = cli("select", PUMP | change)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert says in run.err


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("d.yaml", "power: 11\npower: 12\n", "line 2: 'power' is given twice"),
        ("d.yaml", "power: 11\n功率: 12\n", "power: it is given twice"),
        ("d.yaml", "power: [11\n", "not valid YAML"),
        ("d.yaml", "", "holds no duty"),
        ("d.yaml", "power: .nan\n", "power: '.nan' is not a number"),
        ("d.yaml", "power: !!python/object/apply:os.getcwd []\n", "tags are not accepted"),
        ("d.json", '{"power": NaN}', "power: 'NaN' is not a number"),
        ("d.json", '{"power": 1, "power": 2}', "given twice"),
        ("d.json", '{"power": {"value": 1}}', "power: it takes one value"),
        ("d.xlsx", "PK\x03\x04 damaged", "not a readable"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(cli, write, name, content, says):
    run = cli("select", write(name, content))
    assert run.code == 2 and says in run.err


def test_options_replace_the_keys_of_a_file(cli, write):
    file = write("duty.yaml", "功率: 15千瓦\nspeed: 970\nservice_factor: 1.5\nreversing: no\n")
    duty = cli("select", "--reversing", file, "--power", "20hp", "--temperature", "-10°C", "--format", "json").json[
        "duty"
    ]
    assert duty == {
        "component": "coupling",
        "power": pytest.approx(14.914, rel=1e-4),
        "speed": 970,
        "service_factor": 1.5,
        "reversing": True,
        "temperature": -10,
    }


def test_everything_that_users_see_has_chinese(cli, monkeypatch):
    assert "订货标记" in cli("select", PUMP, "--lang", "zh").out
    monkeypatch.delenv("SHAFTWISE_LANG")
    monkeypatch.setenv("LC_ALL", "zh_CN.UTF-8")
    assert "必须大于" in cli("select", PUMP | {"speed": 0}).err


@pytest.mark.parametrize("file", sorted((ROOT / "docs" / "examples").glob("*.yaml")), ids=lambda file: file.name)
def test_every_example_duty_gives_a_shortlist(cli, file):
    run = cli("select", file, "--format", "json")
    assert run.code == 0 and run.json["recommended"]


def test_help_lists_the_duty_keys_of_a_component(cli):
    assert "--starts-per-hour" in cli("select", "--help").out
    brake = cli("select", "--help", "--component", "brake").out
    assert "--hoist-duty" in brake and "--elastomer" not in brake


def test_the_python_api_gives_typed_results():
    selection = shaftwise.select(CONVEYOR | {"series": ["HL"]})
    (pick,) = selection.candidates
    assert (selection.verdict, selection.recommended, pick.checks[0].limit) == ("pass", ["HL3"], 630)
    assert "largest bore, 35 mm" in selection.explain("HL2")
    assert selection.graph("HL2").nodes["check:bore.driver"]["verdict"] == "fail"
    audited = shaftwise.audit([CONVEYOR | {"part": "HL2", "tag": "C-1"}, {"part": "HL2", "speed": 0}])
    assert (audited.items[0].tag, audited.items[0].alternatives, list(audited.unreadable)) == ("C-1", ("LX3",), [2])
    with pytest.raises(shaftwise.InputError) as error:
        shaftwise.select(CONVEYOR | {"speed": 0}, knowledge=shaftwise.load_knowledge())
    assert error.value.key == "speed"


@pytest.mark.parametrize("file", sorted((ROOT / "tests/data/released/duties").iterdir()), ids=lambda file: file.name)
def test_released_duty_files_open_for_good(cli, file):
    """These files are never edited. Every key in them must still be read."""
    assert set(cli("select", file, "--format", "json").json["duty"]) >= set(yaml.safe_load(file.read_text("utf-8")))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["explain"], "target：请在文件名或选项之后给出型号"),
        (["catalog", "HL", "TL"], "目录中没有与“HL TL”相符的"),
        (["catalog", "--format", "pdf"], "--format 不能是 'pdf'"),
        (["serve", "--port", "web"], "--port 应为整数"),
    ],
)
def test_a_wrong_command_line_is_explained_in_chinese(cli, words, cause):
    run = cli(*words, "--lang", "zh")
    assert run.code == 2 and cause in run.err
