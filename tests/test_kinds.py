"""The shortlist by kind, the choice of standards or makers, and limits on room and mass."""

import pytest
from duties import PUMP, check_of

import shaftwise
from shaftwise.expressions.unknown import unknown
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty

SERIES = """
name: {en: Magnetic coupling, zh: 磁力联轴器}
source: {ref: policy}
standard: DIN 1234
edition: 2020
traits: {family: magnetic, flexibility: metal_elastic}
common: {temperature_min: -30, temperature_max: 80}
"""
SIZES = """
size,rated_torque [N·m],max_speed [r/min],bore_min [mm],bore_max [mm],outer_diameter [mm],disc_diameter [mm],mass [kg]
MAG1,450,6000,14,55,95,200,3.6
"""
KIND = """
- id: magnetic
  title: {en: Magnetic, zh: 磁力}
  source: {ref: policy}
  for: series.family == 'magnetic'
  trade_off: {en: dear; nothing touches, zh: 成本高；无接触}
"""


@pytest.fixture
def magnetic(pack):
    return lambda rules="": pack(
        rules, {"facts/catalog/coupling/MAG.yaml": SERIES, "facts/catalog/coupling/MAG.csv": SIZES}
    )


def test_every_bundled_series_is_of_exactly_one_kind(knowledge):
    faults = {}
    for component in knowledge.components.values():
        absent = {name: unknown("absent", name) for name in component.names if name.startswith("series.")}
        for series in component.series.values():
            kinds = [name for name, kind in component.kinds.items() if kind.applies.run(absent | series.traits) is True]
            if len(kinds) != 1 and series.sizes:
                faults[series.code] = kinds
    assert not faults


def test_a_pump_is_offered_different_kinds_each_headed_by_a_current_part(cli):
    record = cli("select", PUMP, "--format", "json").json
    kinds, parts = record["kinds"], dict(zip(record["recommended"], record["candidates"], strict=True))
    assert {kind["id"] for kind in kinds[:3]} == {"jaw", "pin_bush", "nylon_pin"}
    assert len({kind["id"] for kind in kinds}) == len(kinds)
    assert kinds[0]["best"] == record["recommended"][0]
    assert sorted(name for kind in kinds for name in (kind["best"], *kind["others"])) == sorted(parts)
    assert not any(parts[kind["best"]]["superseded_by"] for kind in kinds)
    assert all(kind["trade_off"] and kind["source"] for kind in kinds)
    assert [(kind.id, kind.best) for kind in shaftwise.select(PUMP).kinds] == [
        (kind["id"], kind["best"]) for kind in kinds
    ]


@pytest.mark.parametrize("form", ["text", "html", "markdown"])
def test_older_editions_fold_under_their_kind(cli, form):
    # A 42 mm shaft needs size 6 of the pin and bush coupling, in either edition.
    said = cli("select", PUMP, "--format", form, *(["--annex"] if form != "text" else [])).words
    assert "Pin and bush: low cost" in said
    assert "older: TL6" in said
    assert "TL6 42" not in said


def test_a_superseded_part_waits_behind_a_current_one_of_its_kind(knowledge):
    # ML is not the predecessor of RRJ, and has more points.
    selection = select(knowledge, read_duty(knowledge, PUMP | {"series": "ML RRJ"}))
    current, superseded = selection.picks
    assert (current.series.code, superseded.series.code) == ("RRJ", "ML")
    assert current.points < superseded.points


@pytest.mark.parametrize(("power", "shaft"), [(0.75, 19), (1.5, 38), (11, 42), (30, 55), (90, 75)])
def test_a_standard_part_comes_first_for_an_ordinary_pump(power, shaft):
    first = shaftwise.select({"power": power, "speed": 1450, "machine": "centrifugal pump", "shaft": shaft}).candidates[
        0
    ]
    assert " GB" in first.designation


def test_a_series_of_a_new_family_shows_with_or_without_a_kind(cli, magnetic):
    def own_kind(folder):
        kinds = cli("select", PUMP, "--pack", folder, "--format", "json").json["kinds"]
        return next((kind["id"], kind["title"], kind["trade_off"]) for kind in kinds if kind["best"] == "MAG1")

    assert own_kind(magnetic()) == (None, "Magnetic coupling", None)
    assert "MAG1" in cli("select", PUMP, "--pack", magnetic()).out
    assert own_kind(magnetic(KIND)) == ("magnetic", "Magnetic", "dear; nothing touches")


def test_a_foreign_standard_is_not_a_chinese_one(cli, magnetic):
    def offered(sourcing):
        return cli("select", PUMP, {"sourcing": sourcing}, "--pack", magnetic(), "--format", "json").json["recommended"]

    assert "MAG1" not in offered("国标")
    assert "MAG1" in offered("makers")


def test_a_disc_larger_than_the_body_counts_for_the_diameter(cli, magnetic):
    record = cli("audit", PUMP, {"part": "MAG1", "最大外径": "≤150"}, "--pack", magnetic(), "--format", "json").json
    check = check_of(record["items"][0], "envelope.diameter")
    assert (check["verdict"], check["demand"], check["margin"]) == ("fail", 200, -0.25)


def test_a_selection_keeps_within_its_limits(cli):
    record = cli("select", PUMP, {"max OD": "5 in", "max weight": "20 lb"}, "--format", "json").json
    assert record["candidates"]
    for part in record["candidates"]:
        assert part["figures"]["size.outer_diameter"] <= 127
        assert part["mass"] <= 9.072


def test_the_project_file_sets_the_sourcing_unless_the_duty_does(cli, write, tmp_path, monkeypatch):
    unset = write("unset.json", cli("select", PUMP, "--format", "json").out)
    write("project/shaftwise.toml", 'sourcing = "makers_types"')
    monkeypatch.chdir(tmp_path / "project")
    run = cli("select", PUMP, "--format", "json")
    assert run.json["duty"]["sourcing"] == "makers_types"
    assert not any(part["standard"] for part in run.json["candidates"])
    assert shaftwise.select(PUMP).recommended == run.json["recommended"]
    assert cli("select", PUMP, {"sourcing": "any"}, "--format", "json").json["candidates"][0]["standard"]
    assert "What do you need to select?" in cli("consult", stdin="done\n").out

    # A record means the same in any folder.
    assert cli("replay", unset).code == 0
    monkeypatch.chdir(tmp_path)
    assert cli("replay", write("set.json", run.out)).code == 0


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ('sourcing = "martian"', "martian"),
        ('temperature = "20"', "temperature is not a setting; the file may hold packs, sourcing"),
        ('pack = ["acme"]', "pack: the file holds packs"),
    ],
)
def test_a_faulty_project_file_is_named(cli, write, tmp_path, monkeypatch, line, said):
    write("shaftwise.toml", line)
    monkeypatch.chdir(tmp_path)
    run = cli("select", PUMP)
    assert run.code not in (0, 1, 3)
    assert "shaftwise.toml" in run.err
    assert said in " ".join(run.err.split())
