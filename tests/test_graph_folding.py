"""The folded graph, and `explain --check`."""

import re
import xml.etree.ElementTree as ET

import networkx as nx
import pytest
from duties import CONVEYOR, ROOT

import shaftwise
from shaftwise.explain import folding

BRAKE = ROOT / "docs/examples/brake.yaml"
LINE = ROOT / "docs/examples/lines/geared-conveyor.yaml"
SYNTAX = re.compile(r"`|[a-z]_[a-z]|\*\*|\b(first|given|known|stated)\(| if .* else |==|size\.[a-z]")


def drawn_nodes(svg):
    return {box.get("data-node") for box in ET.fromstring(svg).findall("{*}g")}


@pytest.mark.parametrize("columns", [1, 3, 5])
def test_folding_loses_no_step_and_keeps_each_panel_narrow(columns):
    selection = shaftwise.select(BRAKE)
    graph = selection.graph(selection.candidates[0])
    panels = folding.panels(graph, columns)
    shown = {edge for panel in panels.values() for edge in panel.graph.edges}
    assert shown == {(start, end) for start, end in graph.edges if end != "verdict"}
    assert nx.dag_longest_path_length(graph) > 10
    assert max(nx.dag_longest_path_length(panel.graph) for panel in panels.values()) == columns
    for panel in panels.values():
        cut_short = {node for node in panel.graph if panel.graph.in_degree(node) < graph.in_degree(node)}
        assert cut_short == set(panel.folded)


def opened(graph):
    panels = folding.panels(graph)
    return [panels[root] for node, _ in folding.outline(graph) for root in folding.open_at_first(graph, panels, node)]


def test_only_what_fails_is_open_at_first():
    selection = shaftwise.select(CONVEYOR)
    assert [panel.root for panel in opened(selection.graph("HL2"))] == ["check:bore.driver"]
    assert opened(selection.graph("HL3")) == []


def test_an_undetermined_check_is_open_as_far_as_what_it_lacks():
    graph = shaftwise.select({"power": 11, "machine": "centrifugal pump"}).graph("HL3")
    assert all(graph.nodes[panel.root]["verdict"] == "undetermined" for panel in opened(graph))
    assert any("speed" in panel.graph for panel in opened(graph) if panel.root != "check:speed")


def test_one_check_in_words(cli):
    words = cli("explain", CONVEYOR, "HL2", "--check", "torque").words
    assert "221.5 ≤ 315 N·m, pass" in words and "9550 × 15 kW / 970 r/min = 147.7 N·m" in words
    assert "HL2 fails" in words  # a check that passes must not read as the part's verdict
    assert "would pass" not in words and "Largest bore" not in words
    words = cli("explain", CONVEYOR, "HL2", "--check", "bore.driver").words
    assert "would pass with driver shaft 22.2 to 35 mm" in words and "9550" not in words


def test_one_check_in_every_graph_format(cli):
    def exported(form):
        return cli("explain", CONVEYOR, "HL2", "--check", "bore.driver", "--format", form)

    graph = nx.parse_graphml(exported("graphml").out)
    assert {"driver_shaft", "size.bore_max", "check:bore.driver"} <= set(graph) and "power" not in graph
    assert drawn_nodes(exported("svg").out) == set(graph)
    assert exported("dot").out.count('" -> "') == exported("mermaid").out.count(" --> ") == graph.number_of_edges()
    assert {node["id"] for node in exported("json").json["explanations"][0]["graph"]["nodes"]} == set(graph)


@pytest.mark.parametrize("form", ["text", "json", "svg"])
def test_an_unknown_check_lists_those_that_were_made(cli, form):
    run = cli("explain", CONVEYOR, "HL2", "--check", "torqe", "--format", form)
    assert (run.code, run.out) == (2, "")
    assert "Did you mean 'torque'?" in run.err and re.search(r"✗ bore\.driver +The driver shaft", run.err)


def test_what_has_no_checks_says_so(cli):
    assert "design_torque has no checks" in cli("explain", CONVEYOR, "design_torque", "--check", "torque").err
    assert "name the element" in cli("explain", LINE, "line", "--check", "torque").err


def test_one_check_of_a_part_in_a_line_leads_back_to_the_motor(cli):
    words = cli("explain", LINE, "C2", "--check", "torque").words
    assert "55 kW × 0.94" in words and "bore" not in words
    assert "peak_torque" in cli("explain", LINE, "C2", "--check", "nothing").err


@pytest.mark.parametrize("example", sorted((ROOT / "docs/examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_drawing_is_in_the_readers_words_and_fits_a_screen(cli, example):
    best = shaftwise.select(example).candidates[0]
    for lang in ("en", "zh"):
        svg = ET.fromstring(cli("explain", example, f"{best.series}:{best.size}", "--format=svg", "--lang", lang).out)
        assert float(svg.get("width")) <= 1200
        assert min(float(text.get("font-size")) for text in svg.findall(".//{*}text")) >= 11
        assert [words for words in svg.itertext() if SYNTAX.search(words)] == []
