import json

import pytest
from duties import CONVEYOR, ROOT, rule

WEAKER_HL = {
    "facts/catalog/coupling/HL.yaml": """
        name: {en: Nylon pin, zh: 柱销}
        source: {ref: policy}
        overrides: Derated after a failure.
        traits: {family: nylon_pin, flexibility: elastomer, elastomers: [nylon]}
        common: {temperature_min: -20, temperature_max: 70}
        """,
    "facts/catalog/coupling/HL.csv": "size,rated_torque,max_speed,bores\nHL3,200,5000,30 35 42 48\n",
}


@pytest.fixture
def saved(cli, tmp_path):
    def save(*arguments):
        cli(*arguments, "-o", tmp_path / "record.json")
        return tmp_path / "record.json"

    return save


def moves(run):
    return {(move["size"], move["what"]): move for move in run.json["moves"]}


def test_a_fresh_record_holds(cli, saved):
    for arguments in (
        ("select", CONVEYOR),
        ("select", CONVEYOR, "--all", "--series", "TL"),
        ("audit", ROOT / "docs/examples/equipment-list.csv"),
    ):
        run = cli("replay", saved(*arguments))
        assert run.code == 0 and "still holds" in run.out


@pytest.mark.parametrize("file", sorted((ROOT / "tests/data/released").glob("*.json")), ids=lambda file: file.name)
def test_records_of_schema_1_open_for_good(cli, file):
    """These files are never regenerated. Figures may move with the knowledge, but every decision must still be read."""
    stored = json.loads(file.read_text("utf-8"))
    run = cli("replay", file, "--format", "json")
    assert stored["schema"] == 1 and run.json["decisions"] == len(stored.get("items", [stored]))
    assert not [
        move for move in run.json["moves"] if move["what"] == "verdict" and move["after"] in ("unreadable", None)
    ]


def test_a_moved_figure_is_named(cli, saved, pack):
    run = cli("replay", saved("audit", CONVEYOR | {"part": "HL3"}), "--pack", pack(files=WEAKER_HL), "--format", "json")
    verdict = moves(run)["HL3", "verdict"]
    assert (run.code, verdict["before"], verdict["after"]) == (1, "pass", "fail")
    assert "size.rated_torque was 630 and is now 200" in verdict["because"][0]


def test_a_changed_rule_is_named_with_its_place(cli, saved, pack):
    folder = pack(rule("overrides: Our motors start hard., value: 3", "start_factor"))
    run = cli("replay", saved("select", CONVEYOR, "--series", "HL"), "--pack", folder, "--format", "json")
    torque = moves(run)["HL3", "design_torque"]
    assert torque["after"] == pytest.approx(3 * torque["before"])
    assert "coupling/start_factor has changed" in torque["because"][0] and "own.yaml:1" in torque["because"][0]
    assert "start_factor" in moves(run)[None, "recommended"]["because"][0]


def test_the_text_leads_with_the_verdict_and_keeps_the_details_for_those_who_ask(cli, saved, pack):
    arguments = ("replay", saved("audit", CONVEYOR | {"part": "HL3"}), "--pack", pack(files=WEAKER_HL))
    run = cli(*arguments)
    assert run.out.startswith("row 1 HL3 verdict: pass -> fail") and "630 and is now 200" in run.words
    assert "torque limit" not in run.out and "`--all` lists them" in run.words
    assert "torque limit: 630 -> 200" in cli(*arguments, "--all").out


def test_a_pack_that_is_no_longer_loaded_is_named(cli, saved, pack):
    run = cli(
        "replay", saved("audit", CONVEYOR | {"part": "HL3"}, "--pack", pack(rule("require: machine_factor >= 2")))
    )
    assert run.code == 1
    assert all(
        words in run.words
        for words in ("not loaded (see --pack): acme", "fail -> pass", "coupling/own_rule no longer applies")
    )


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("[]", "not a result"),
        ('{"schema": 99}', "upgrade Shaftwise"),
        ('{"schema": 1, "kind": "audit"}', "damaged at"),
        ("{", "not valid JSON"),
    ],
)
def test_what_is_not_a_record_is_refused(cli, write, content, says):
    run = cli("replay", write("record.json", content))
    assert run.code == 2 and says in run.err


def test_a_record_whose_inputs_were_edited_does_not_hold(cli, saved):
    file = saved("audit", CONVEYOR | {"part": "HL3"})
    file.write_text(file.read_text("utf-8").replace("15 kW", "150 kW"), "utf-8")
    run = cli("replay", file)
    assert run.code == 1 and "power: 15 -> 150" in run.out
