"""`this_file`: a source, a `for` and placeholders for all the rules of one file."""

import pytest
from duties import CONVEYOR, check_of

import shaftwise

RULES = """
- this_file:
    source: {ref: policy}
    for: series.code in ['HL', 'TL']
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: <end>_shaft_cap
  title: {en: "<End> shaft of {<end>_shaft} mm", zh: "<end>轴 {<end>_shaft} mm"}
  require: <end>_shaft <= 45 [mm]

- id: own_speed_cap
  title: {en: Speed cap, zh: 转速上限}
  source: {ref: textbook}
  for: series.code in ['HL', 'YL']
  require: speed <= 1000 [r/min]
"""


@pytest.fixture
def audited(pack):
    knowledge = shaftwise.load_knowledge([pack(RULES)])
    return lambda part, lang="en": shaftwise.audit(CONVEYOR | {"part": part}, knowledge=knowledge, lang=lang).to_dict()[
        "items"
    ][0]


def test_a_placeholder_writes_a_rule_for_each_word_in_both_languages(audited):
    assert check_of(audited("HL3"), "driver_shaft_cap")["title"] == "Driver shaft of 42 mm"
    assert check_of(audited("HL3", "zh"), "driven_shaft_cap")["title"] == "从动轴 35 mm"


def test_a_rule_takes_the_source_of_its_file_unless_it_has_its_own(audited):
    item = audited("HL3")
    assert "policy" in check_of(item, "driver_shaft_cap")["source"].lower()
    assert "policy" not in check_of(item, "own_speed_cap")["source"].lower()


@pytest.mark.parametrize(("part", "count"), [("HL3", 3), ("TL7", 2), ("YL9", 0)])
def test_the_for_of_a_rule_narrows_that_of_its_file(audited, part, count):
    assert sum(check["id"].endswith("_cap") for check in audited(part)["checks"]) == count


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (RULES + "- this_file: {}\n", "must be the first entry"),
        (RULES.replace("    for:", "    fro:"), "'fro' is not a key"),
        (RULES.replace("series.code in ['HL', 'TL']", "series.cod == 'HL'"), "unknown name 'series.cod'"),
    ],
)
def test_a_faulty_heading_is_refused(pack, rules, message):
    with pytest.raises(shaftwise.KnowledgeError, match=message):
        shaftwise.load_knowledge([pack(rules)])


def test_the_empty_word_adds_a_rule_without_a_prefix(pack):
    rules = """
- this_file:
    source: {ref: policy}
    placeholders:
      end: {driver: 主动, "": ""}

- id: <end>_shaft_cap
  title: {en: The <end> shaft is thin, zh: <end>轴较细}
  require: <end>_shaft <= 45 [mm]
"""
    knowledge = shaftwise.load_knowledge([pack(rules)])
    item = shaftwise.audit(CONVEYOR | {"part": "HL3"}, knowledge=knowledge).to_dict()["items"][0]
    assert check_of(item, "driver_shaft_cap")["title"] == "The driver shaft is thin"
    assert check_of(item, "shaft_cap")["title"] == "The shaft is thin"
