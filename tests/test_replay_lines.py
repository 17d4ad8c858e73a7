"""The replay of a drive line says why each verdict moved, without `--all`."""

import json

import pytest

import shaftwise

TITLED = "title: {en: Our limit, zh: 本厂限值}, source: {ref: policy}"
# 9550 x 5.5 / 1450 = 36 N·m. The reducer's output turns at 1450 / 20 = 72.5 r/min.
LINE = {
    "power": 5.5,
    "speed": 1450,
    "service_factor": 1.5,
    "line": [
        {"tag": "C1", "component": "coupling", "part": "LX2", "shaft": 28},
        {"stage": "reducer", "ratio": 20, "efficiency": 0.95},
        {"tag": "C2", "component": "coupling", "series": "LX"},
    ],
}


@pytest.fixture
def replayed(cli, write, tmp_path):
    def run(folder, rule):
        record = shaftwise.line(LINE).to_dict()
        assert record["verdict"] == "pass"
        write(f"acme/rules/{folder}/own.yaml", f"- {{id: ours, {TITLED}, {rule}}}\n")
        arguments = ("replay", write("record.json", json.dumps(record)), "--pack", tmp_path / "acme")
        verdicts = cli(*arguments, "--format=json").json["verdicts"]
        assert all(move["because"] for move in verdicts)
        return {move["tag"]: " ".join(move["because"]) for move in verdicts}, cli(*arguments).words

    return run


def test_a_check_of_the_line_itself(replayed):
    because, text = replayed("line", 'when: is_machine, require: "speed_out <= 40 [r/min]"')
    assert list(because) == [None]
    assert "the check 'Our limit'" in text and "rule line/ours now applies" in text


def test_a_figure_that_the_line_gives_its_parts(replayed):
    because, text = replayed(
        "line", "feeds: [coupling.temperature], unit: °C, when: element.kind == 'coupling', value: 200"
    )
    for tag in ("C1", "C2"):
        assert "temperature as – and now gives 200" in because[tag] and "rule line/ours now applies" in because[tag]
    assert "C1 pass -> " in because[None] and "now gives 200" in text


def test_a_rule_of_the_part_whether_it_was_audited_or_selected(replayed):
    because, _ = replayed("coupling", 'require: "speed <= 50 [r/min]"')
    assert "rule coupling/ours now applies" in because["C1"] and "rule coupling/ours now applies" in because["C2"]
