"""The names of machines as plants write them. The expected readings in data/machine-names.csv are model-labelled."""

import csv
from collections import defaultdict
from math import inf
from pathlib import Path

import pytest

from shaftwise.expressions.unknown import bounds
from shaftwise.intake.terms import read_term
from shaftwise.spelling import fold

with (Path(__file__).parent / "data" / "machine-names.csv").open(encoding="utf-8", newline="") as file:
    ROWS = list(csv.DictReader(file))

KA_WITH_A_MOTOR = {1: 1.3, 2: 1.5, 3: 1.7, 4: 1.9, 5: 2.3, 6: 3.1}  # table 4-2, for the machines that only it lists


@pytest.fixture(scope="module")
def terms(knowledge):
    return knowledge.vocabularies["machine"].terms


def readings(knowledge, name):
    reading = read_term(knowledge, "machine", name)
    return reading.meanings if reading else ()


def factor(term):
    """Its least and its greatest value, which differ where the table leaves it open."""
    cells = term.cells
    return bounds(cells.get("machine.service_factor", KA_WITH_A_MOTOR.get(cells.get("machine.ka_class"))))


@pytest.mark.parametrize("row", [row for row in ROWS if row["includes"]], ids=lambda row: row["name"])
def test_a_name_is_read_as_heavy_as_it_may_be_and_no_heavier(knowledge, terms, row):
    keys = readings(knowledge, row["name"])
    assert row["includes"] in keys
    least, greatest = map(max, zip(*(factor(terms[key]) for key in keys), strict=True))
    assert least >= float(row["at_least"])
    assert greatest <= float(row["at_most"] or inf)


@pytest.mark.parametrize("name", [row["name"] for row in ROWS if not row["includes"]])
def test_what_is_not_a_machine_stays_unknown(knowledge, name):
    assert not readings(knowledge, name)


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("单辊破碎机", " Φ1700"),
        ("球磨机", "φ2.4×13m"),
        ("回转窑", "Φ4×60米"),
        ("桥式起重机", " 10吨"),
        ("ball mill", " Ø3200"),
        ("ball mill", " 12 ft x 18 ft"),
        ("crusher", " 200 tph"),
        ("pump", " 6 inch"),
    ],
)
def test_a_size_after_a_name_is_passed_over_as_a_tag_is(knowledge, name, size):
    assert readings(knowledge, name + size) == readings(knowledge, name + " 1#") != ()


def test_a_tag_does_not_hide_a_title_or_an_alias_of_one_machine(knowledge, terms):
    owners = defaultdict(set)
    for term in (term for term in terms.values() if not term.name.endswith(("_shock", "_load"))):
        for name in (*term.title, *term.aliases):
            owners[name].add(term.name)
    named = {name: key for name, (key, *others) in owners.items() if not others}
    assert {name: key for name, key in named.items() if key not in readings(knowledge, f"3# {name}")} == {}


def test_later_machines_take_no_name_of_an_earlier_one(terms):
    names = {later: set() for later in (False, True)}
    for term in terms.values():
        names[term.yields_to_packs].update(map(fold, (term.name, *term.title, *term.aliases)))
    assert not names[False] & names[True]


def test_each_load_class_has_the_highest_factor_of_its_machines(knowledge, terms):
    for key in knowledge.vocabularies["machine"].otherwise:
        load_class = terms[key].cells["machine.load_class"]
        listed = [term for term in terms.values() if term.cells.get("machine.load_class") == load_class]
        assert factor(terms[key]) == max(map(factor, listed), key=lambda ends: ends[::-1])


def test_every_factor_from_another_scale_says_so(knowledge, terms):
    classes = knowledge.vocabularies["machine"].otherwise
    for term in (term for term in terms.values() if term.yields_to_packs and term.name not in classes):
        erratum = term.errata["machine.service_factor"]
        assert erratum.status == "secondary"
        assert "model-labelled" in erratum.evidence.en
