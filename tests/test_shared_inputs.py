"""Each input is declared once, and a component has only the inputs that it takes."""

from collections import Counter
from pathlib import Path

import pytest
from duties import CONVEYOR, check_of

import shaftwise
from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.loading.file_heading import is_heading, written_out
from shaftwise.knowledge.loading.schema import FileHeadingEntry

RULES = Path(__file__).parents[1] / "rules"

# These share a name with an input of another component, and mean something else.
OWN_MEANINGS = {
    "backstop": {"power", "torque", "speed"},
    "brake": {"speed", "gear_ratio", "load_torque", "service_factor"},
    "coupling": {"load_torque"},
    "fluid_coupling": {"variable_speed"},
}

HUMIDITY_CAP = """
- id: humidity
  input: shared
  aliases: [dampness]

- id: humidity_cap
  title: {en: The air is dry enough, zh: 空气足够干燥}
  source: {ref: policy}
  about: [humidity]
  require: humidity <= 80 [%]
"""


def entries_of(path):
    entries = read_yaml(path.read_text(encoding="utf-8"))
    if not is_heading(entries[0]):
        return entries
    heading = FileHeadingEntry.model_validate(entries[0]).this_file
    return [copy for entry in entries[1:] for copy in written_out(entry, heading)]


@pytest.fixture(scope="module")
def input_entries():
    return [
        (path.relative_to(RULES).parts[0], entry)
        for path in RULES.rglob("*.yaml")
        if not path.name.endswith("examples.yaml")
        for entry in entries_of(path)
        if "input" in entry
    ]


def audited(knowledge, **more):
    return shaftwise.audit(CONVEYOR | {"part": "HL3"} | more, knowledge=knowledge).to_dict()["items"][0]


def test_no_input_is_declared_twice(input_entries):
    """A drive line's inputs are left out: they are figures at the motor or the machine, and not at a part."""
    declared = Counter(
        entry["id"]
        for folder, entry in input_entries
        if entry["input"] != "shared" and entry["id"] not in OWN_MEANINGS.get(folder, ()) and folder != "line"
    )
    assert [name for name, count in declared.items() if count > 1] == []


def test_every_shared_input_is_taken(input_entries):
    shared = {entry["id"] for folder, entry in input_entries if folder == "inputs"}
    assert shared == {entry["id"] for _, entry in input_entries if entry["input"] == "shared"}


def test_a_component_refuses_a_shared_input_that_it_does_not_take():
    with pytest.raises(shaftwise.InputError, match="humidity"):
        shaftwise.select(CONVEYOR | {"humidity": 90})


@pytest.mark.parametrize("key", ["humidity", "RH", "dampness"])
def test_a_pack_takes_a_shared_input_with_its_unit_and_aliases(pack, key):
    knowledge = shaftwise.load_knowledge([pack(HUMIDITY_CAP)])
    assert check_of(audited(knowledge, **{key: "90 %"}), "humidity_cap")["verdict"] == "fail"


def test_a_pack_overrides_an_input_that_the_component_takes(pack):
    rules = "- {id: starts_per_hour, input: shared, up_to: 10, overrides: Our drives start seldom.}"
    knowledge = shaftwise.load_knowledge([pack(rules)])
    with pytest.raises(shaftwise.InputError, match="10"):
        shaftwise.select(CONVEYOR | {"starts_per_hour": 11}, knowledge=knowledge)


def test_a_misspelt_shared_input_is_named(pack):
    with pytest.raises(shaftwise.KnowledgeError, match=r"'humidty' is not a shared input.*humidity"):
        shaftwise.load_knowledge([pack("- {id: humidty, input: shared}")])


def test_a_pack_overrides_the_shared_ka_table_for_one_component(pack):
    rules = """
- id: ka_motor_factor
  overrides: One factor for every machine.
  title: {en: KA, zh: KA}
  source: {ref: policy}
  value: 4
"""
    knowledge = shaftwise.load_knowledge([pack(rules)])

    def values(**duty):
        duty |= {"torque": 100, "speed": 1000, "ka_class": "II"}
        return shaftwise.audit(duty, knowledge=knowledge).to_dict()["items"][0]["values"]

    assert values(part="HL3", method="ka_table")["design_torque"] == 400
    assert values(part="AQ6", component="safety_coupling")["load_factor"] == 1.5
