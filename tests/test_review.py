"""`rules review`: what is let through comes first, under its cause, from duties that it makes itself."""

import json

import pytest
from duties import ROOT, rule

from shaftwise.knowledge.cache import load
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.record import review_record
from shaftwise.workbench.review.review import Effort, Given, review
from shaftwise.workbench.review.views import review_page

# A locking assembly has few series and examples, so its review is quick. Z2-50x80 is rated 1750 N·m.
RESERVE = "rules/locking_assembly/own.yaml"
DUTY = {"component": "locking_assembly", "torque": 1000, "shaft": 50, "service_factor": 1.25}
AMENDMENTS = """
- {correct: LX3, field: max_speed, to: 5200 r/min, reason: <b>balanced</b>}
- {change_machine: centrifugal fan, figures: {service_factor: 1.25}}
- {ban: true, series: HL, input: temperature, is: "> 45 °C"}
- {factor_at_least: 2, component: coupling, machine: rotary pump}
"""


def reserve(factor, version):
    manifest = f"schema: 1\nname: acme\nversion: '{version}'\n"
    return {RESERVE: rule(f"require: {factor} * nominal_torque <= size.rated_torque"), "pack.yaml": manifest}


@pytest.fixture(scope="module")
def amended(knowledge, tmp_path_factory):
    folder = tmp_path_factory.mktemp("acme")
    (folder / "pack.yaml").write_text("schema: 2\nname: acme\nversion: '7'\n")
    (folder / "amendments.yaml").write_text(AMENDMENTS, encoding="utf-8")
    return review(Sides(knowledge, load([folder])), [], Given(), Effort(lines=8, examples=1))


def causes(data, direction):
    return {
        tuple(data["changes"][number - 1]["name"] for number in group["causes"]): group for group in data[direction]
    }


def test_a_raised_cell_is_found_between_its_two_figures(amended):
    data = review_record(amended, "en")
    [(cause, group)] = causes(data, "loosened").items()
    example = group["example"]
    assert (data["outcome"], cause) == ("loosens", ("LX3",))
    assert (example["part"], example["before"], example["after"]) == ("LX3", "fail", "pass")
    assert 4750 < example["duty"]["speed"] <= 5200 and "was about 4750 r/min, and is now 5200 r/min" in example["words"]


def test_each_stricter_line_is_tried_where_it_holds(amended):
    groups = causes(review_record(amended, "en"), "stricter")
    assert set(groups) == {("ban",), ("floor",), ("centrifugal_fan",)}
    assert 45 < groups["ban",]["example"]["duty"]["temperature"] <= 70
    assert groups["floor",]["example"]["duty"]["machine"] == "rotary_pump"


@pytest.mark.parametrize(
    ("lang", "words"), [("en", ["Approved by", "speed limit 4750 r/min"]), ("zh", ["批准", "许用转速 4750 r/min"])]
)
def test_the_page_can_be_signed_and_keeps_text_as_text(amended, lang, words):
    page = review_page(review_record(amended, lang), lang)
    assert all(each in page for each in [*words, "5200 r/min", amended.packs[0].fingerprint, "&lt;b&gt;balanced"])
    assert "<script" not in page and "http" not in page.replace("http-equiv", "")


def test_a_review_that_runs_out_of_time_is_not_called_sound(knowledge):
    data = review_record(review(Sides(knowledge, knowledge), [], Given(), Effort(seconds=0)), "en")
    assert data["outcome"] == "sound"  # nothing changed, so nothing was left to do
    packed = load([ROOT / "tests/data/released/parallel-keys"])
    assert (
        review_record(review(Sides(knowledge, packed), [], Given(), Effort(seconds=0)), "en")["outcome"] == "incomplete"
    )


def test_against_an_earlier_version_with_records_and_a_list(cli, pack, write, tmp_path):
    """1000 N·m needs 2000 N·m in version 1, and 1500 N·m in version 2."""
    old, new = pack(files=reserve(2, 1), name="old"), pack(files=reserve(1.5, 2), name="new")
    (tmp_path / "saved").mkdir()
    cli("audit", DUTY | {"part": "Z2-50x80", "tag": "K-1"}, "-o", tmp_path / "saved/k1.json")
    plant = write(
        "plant.json",
        json.dumps(
            [DUTY | {"part": "Z2-50x80", "tag": tag, "torque": torque} for tag, torque in (("K-2", 900), ("K-3", 800))]
        ),
    )
    run = cli(
        "rules", "review", plant, "--pack", new, "--against", old, "--records", tmp_path / "saved", "--format", "json"
    )
    data = run.json
    [change], [group] = data["changes"], data["loosened"]
    assert (run.code, data["against"][0]["version"], data["packs"][0]["version"], data["stricter"]) == (3, "1", "2", [])
    assert "2 × " in change["before"][0] and "1.5 × " in change["after"][0]
    assert [each["label"] for each in group["own"]] == ["K-2, row 1", "K-1, k1.json"] and data["compared"]["made"] > 0
    released = json.loads((ROOT / "tests/data/released/reviews/review-1.json").read_text("utf-8"))
    assert released.keys() <= data.keys() and released["loosened"][0]["example"].keys() <= group["example"].keys()

    back = cli("rules", "review", "--pack", old, "--against", new, "--lang", "zh")
    assert back.code == 0 and "新受限制的" in back.out and "新放行的" not in back.out
