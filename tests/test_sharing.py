"""What the rows of a list share never shows in a result."""

import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from shaftwise.errors import InputError
from shaftwise.inference import shapes, sharing
from shaftwise.inference.audit import audit
from shaftwise.inference.scope import Scope
from shaftwise.intake.batch import Item
from shaftwise.intake.duty import read_duty
from shaftwise.intake.entries import Document, Entry
from shaftwise.report.record import Recorder

MACHINES = ["centrifugal_pump", "ball_mill", "concrete_mixer", "belt conveyor"]
PUMP = {"part": "LX3", "power": 15, "speed": 1450, "machine": "centrifugal_pump", "shaft": 42}


def with_other_figures(duty, chance):
    figures = {key: value for key, value in duty.items() if type(value) in (int, float)}
    scaled = {key: round(value * chance.choice([0.5, 0.9, 1, 1, 1.2]), 4) for key, value in figures.items()}
    return duty | scaled | ({"machine": chance.choice(MACHINES)} if "machine" in duty else {})


def record_of(knowledge, duty):
    try:
        result = audit(knowledge, read_duty(knowledge, duty, auditing=True))
    except InputError as error:
        return str(error)
    entry = Entry(1, duty)
    return Recorder(knowledge, "en").audit_item(Item(entry, result), result, Document([entry]))


@pytest.fixture(scope="module")
def rows(knowledge):
    """Examples of every component, each with others of its shape."""
    chance, by_component = random.Random(15), {}
    for example in knowledge.examples:
        if "part" in example.duty:
            by_component.setdefault(example.origin.file.split("/")[1], []).append(example.duty)
    drawn = [PUMP, *(duty for name in knowledge.components for duty in chance.sample(by_component[name], 3))]
    return [row for duty in drawn for row in (duty, *(with_other_figures(duty, chance) for _ in range(2)))]


@pytest.fixture(scope="module")
def judged_alone(knowledge, rows):
    """With nothing taken from a shared scope but the inputs that it is made from."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sharing.Shared, "settles", lambda self, name: False)
        patch.setattr(sharing, "_tried", lambda *_: sharing._VARIES)
        afresh = replace(knowledge, derived={})
        records = [record_of(afresh, row) for row in rows]
    assert {record["verdict"] for record in records if isinstance(record, dict)} == {"pass", "fail", "undetermined"}
    return records


@pytest.mark.parametrize(("seed", "threads"), [(1, 1), (2, 4)])
def test_a_row_in_a_list_is_judged_as_it_is_alone_in_any_order(knowledge, rows, judged_alone, seed, threads):
    order = random.Random(seed).sample(range(len(rows)), len(rows))
    shapes.recent_shapes(knowledge).cache_clear()
    with ThreadPoolExecutor(threads) as pool:
        records = pool.map(lambda index: record_of(knowledge, rows[index]), order)
        for index, record in zip(order, records, strict=True):
            assert record == judged_alone[index], rows[index]


def test_a_second_row_finds_only_what_depends_on_its_figures(knowledge, monkeypatch):
    record_of(knowledge, PUMP)
    found, find = [], Scope.__missing__
    monkeypatch.setattr(Scope, "__missing__", lambda scope, name: found.append(name) or find(scope, name))
    other = read_duty(knowledge, PUMP | {"power": 11, "speed": 970, "shaft": 40}, auditing=True)
    candidate = audit(knowledge, other).candidate
    assert candidate.verdict == "pass"
    assert candidate.scope["nominal_torque"] == pytest.approx(9550 * 11 / 970)
    assert "nominal_torque" in found
    assert "start_factor" in candidate.trace and "start_factor" not in found


def test_only_the_latest_shapes_are_kept(knowledge, rows, judged_alone, monkeypatch):
    monkeypatch.setattr(shapes, "_KEPT", 5)
    afresh = replace(knowledge, derived={})
    assert [record_of(afresh, row) for row in rows[:6]] == judged_alone[:6]
    assert shapes.recent_shapes(afresh).cache_info().currsize == 5
    assert shapes.recent_shapes(afresh) is not shapes.recent_shapes(knowledge)
