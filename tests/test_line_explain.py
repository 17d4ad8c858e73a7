"""The graph of a drive line, its explanation, and what-ifs."""

import pickle
from xml.etree import ElementTree

import networkx as nx
import pytest
from duties import ROOT

import shaftwise
from shaftwise.explain.svg import to_svg
from shaftwise.intake.starters import line_from_starter

# Y250M-4 gives 55 kW at 1480 r/min. Behind the reducer: 9550 × 55 × 0.94 × 31.5 / 1480 = 10509 N·m, and K = 1.5.
FILE = ROOT / "docs/examples/lines/geared-conveyor.yaml"
HOIST = {
    "power": 11,
    "speed": 735,
    "machine": "main_hoist",
    "line": [
        {"tag": "B1", "component": "brake", "part": "YWZ5-315/50"},
        {"stage": "reducer", "ratio": 20, "efficiency": 0.9},
        {"tag": "C2", "component": "coupling", "series": "GICL"},
    ],
}


@pytest.fixture(scope="module")
def line(knowledge):
    return shaftwise.line(FILE)


def changes(what_if, kind):
    return {each["name"]: (each["old"], each["new"]) for each in what_if.to_dict()["changes"] if each["kind"] == kind}


def test_a_size_is_traced_through_the_reducer_to_the_motor(line):
    text = " ".join(line.explain("C2").split())
    steps = [
        "(15763 ≤ 18000 N·m)",  # GICL9; GICL8 has 14000
        "GICL8 fails",
        "= 10509 N·m",
        "G1: Power = 55 kW × 0.94 = 51.7 kW",
        "Power = 55 kW (from the motor's type)",
        "Y250M-4",
    ]
    places = [text.index(step) for step in steps]
    assert places == sorted(places)
    assert "K = 1.5 (belt conveyor, unevenly loaded)" in text
    assert len(line.explain("C2").splitlines()) < 16


def test_the_graph_joins_the_parts_to_the_line(line):
    whole, own = line.graph(), line.graph("C2")
    assert nx.shortest_path(whole, "power", "C2/power") == ["power", "2:power_out", "C2/power"]
    assert set(whole.predecessors("verdict")) == {"C1/verdict", "C2/verdict", "S1/verdict"}
    assert set(own) == nx.ancestors(whole, "C2/verdict") | {"C2/verdict"}
    assert not nx.has_path(whole, "2:element.ratio", "C1/verdict")


def test_a_brake_that_sets_a_size_is_traced_to_its_own_table(knowledge):
    hoist = shaftwise.line(HOIST)
    assert nx.has_path(hoist.graph("C2"), "B1/size.rated_torque", "C2/design_torque")
    assert "630 N·m × 20 / 0.9 = 14000 N·m" in hoist.explain("C2")


@pytest.mark.parametrize("name", ["belt-conveyor", "crane-hoist", "crane-travel", "course-reducer"])
def test_a_whole_line_has_no_cycle_and_can_be_drawn(knowledge, name):
    starter = knowledge.starters[name]
    line = shaftwise.line(
        line_from_starter(knowledge, starter, {each.name: each.example.en for each in starter.figures})
    )
    graph = line.graph()
    assert nx.is_directed_acyclic_graph(graph)
    assert ElementTree.fromstring(to_svg(graph, "en")).tag.endswith("svg")
    assert all(f"{item.tag}, " in line.explain() for item in line.items)


def test_the_command_takes_the_tag_on_either_side_and_exports(cli, line):
    assert cli("explain", "C2", FILE).words == cli("explain", FILE, "C2").words == " ".join(line.explain("C2").split())
    assert "G1：功率 = 55 kW × 0.94 = 51.7 kW" in cli("explain", FILE, "C2", "--lang", "zh").out
    assert set(nx.parse_graphml(cli("explain", FILE, "C2", "--format", "graphml").out)) == set(line.graph("C2"))
    assert len(cli("explain", FILE, "--format", "json").json["graph"]["nodes"]) == len(line.graph())
    assert "its elements are C1, G1, C2, S1" in cli("explain", FILE, "C7").err


def test_what_depends_on_a_bad_element_names_no_size(cli):
    assert cli("explain", FILE, "C2", "--G1.ratio", "x").words.startswith(
        "C2, coupling: undetermined; it depends on G1"
    )


@pytest.mark.parametrize("asked", [{"power": 75}, {"motor": "75 kW"}, {"motor": "Y280S-4"}, {"功率": "75kW"}])
def test_what_if_the_motor_is_75_kw(line, asked):
    what_if = line.what_if(asked)  # 14330 N·m: × 1.5 = 21495 > 18000, and × 2 = 28660 > 25000
    assert what_if.to_dict()["changes"][0]["kind"] == "verdict"
    assert changes(what_if, "verdict") == {"Drive line": ("pass", "fail"), "S1": ("pass", "fail")}
    parts = changes(what_if, "part")
    assert parts["Motor"] == ("Y250M-4", "Y280S-4")
    assert [text.split()[0] for text in parts["C2"]] == ["GICL9", "GICL10"]
    assert changes(what_if, "shaft")["G1"] == ("51.7 kW, 46.98 r/min, 10509 N·m", "70.5 kW, 46.98 r/min, 14330 N·m")
    assert (
        what_if.line.to_dict()["bill"]
        == shaftwise.line(line.to_dict()["typed"] | {"motor": "Y280S-4"}).to_dict()["bill"]
    )


def test_a_power_between_two_motors_keeps_a_shaft_to_check(line):
    changed = line.what_if({"power": 60}).line
    assert changed.shafts[0].power == 60
    assert changed.to_dict()["typed"]["motor"] == "Y280S-4"


def test_another_motor_may_turn_a_little_slower(line):
    # The table gives 1460 r/min for it and 1480 for the present one, which is within the speed's tolerance.
    assert line.what_if({"power": 11}).line.to_dict()["typed"]["motor"] == "Y160M-4"


def test_a_power_beyond_the_table_says_what_is_lost(line):
    assert "no longer checked" in " ".join(str(line.what_if({"power": 900})).split())


def test_a_named_motor_replaces_the_stated_power(knowledge):
    assert shaftwise.line(HOIST).what_if({"motor": "YZR200L-6"}).line.shafts[0].power == 22


def test_a_key_of_an_element_changes_only_what_follows_it(line):
    what_if = line.what_if({"G1.ratio": 20})  # 6672 N·m × 1.5 = 10008, just above GICL7
    assert list(changes(what_if, "shaft")) == ["G1", "C2"]
    assert changes(what_if, "part")["C2"][1].startswith("GICL8")
    assert "No verdict and no part changes" in str(line.what_if({"G1.ratio": 31.5}))


def test_the_command_exits_as_the_changed_line_does(cli):
    run = cli("line", FILE, "--what-if", "power=75kW", "--what-if", "C2.series=LZ")
    assert run.code == 1
    assert run.out.index("Verdicts") < run.out.index("Parts") < run.out.index("Shaft after")
    assert cli("line", FILE, "--what-if", "power=75kW", "--what-if", "S1.part=").code == 0


@pytest.mark.parametrize(
    ("asked", "said"),
    [("power", "KEY=VALUE"), ("powr=75", "power"), ("G1.ratoi=3", "'ratio'"), ("motor=junk", "junk"), ("X.a=1", "'X'")],
)
def test_a_bad_what_if_is_refused(cli, asked, said):
    run = cli("line", FILE, "--what-if", asked)
    assert (run.code, run.out) == (2, "")
    assert said in run.err


def test_a_copy_still_explains(line):
    assert pickle.loads(pickle.dumps(line)).explain("C2") == line.explain("C2")
