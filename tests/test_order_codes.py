"""Every pick has an order code that an audit reads back as the same size and bores, or names the answer that it lacks."""

import re

import pytest
from duties import PUMP

from shaftwise.errors import InputError
from shaftwise.inference.audit import audit
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.text import say

SHAFTS = ("driver_shaft", "driven_shaft")
LOADS = {
    "coupling": [
        {"power": 11, "speed": 1450, "machine": "centrifugal pump"},
        {"power": 11, "speed": 1450, "machine": "centrifugal pump", "spacer_length": 250},
        {"power": 4, "speed": 960, "service_factor": 1.5, "spacer_length": 900},
        {"power": 4, "speed": 300, "service_factor": 1.5, "angular_offset": 8},
        {"power": 4, "speed": 300, "service_factor": 1.5, "angular_offset": 8, "spacer_length": 1000},
        {"power": 11, "speed": 970, "service_factor": 1.5, "drum_diameter": 200},
    ],
    "fluid_coupling": [
        {"power": 22, "speed": 1470, "machine": "belt conveyor"},
        {"power": 200, "speed": 1480, "machine": "centrifugal fan", "variable_speed": True},
    ],
    "safety_coupling": [
        {"power": 7.5, "speed": 1450, "service_factor": 1.5},
        {"power": 11, "speed": 970, "machine": "belt conveyor"},
    ],
    "locking_assembly": [{"torque": 300, "service_factor": 1.5}],
}
GAP = re.compile(r"[?□{}]|  |×L\b|[×/φ-](\s|$)(?<! / )")


def ordinary_duties(component):
    ends = [{}, {"driver_shaft": 42}, {"driver_shaft": 42, "driven_shaft": 38}, {"shaft": 45}]
    if component == "locking_assembly":
        ends = [{}, {"shaft": 50}]
    if component == "fluid_coupling":
        ends[-1] = {"driver_shaft": 48, "driven_shaft": 45}
    return [{"component": component, **load, **shafts} for load in LOADS[component] for shafts in ends]


def a_duty_for_each_series(knowledge, component):
    """A light load on the largest bore of a middle size, so that the series that no ordinary duty calls for are seen too."""
    for code, series in knowledge.components[component].series.items():
        cells = series.sizes[len(series.sizes) // 2].cells if series.sizes else {}
        bore = cells.get("size.bore_max")
        duty = {"component": component, "series": code, "power": 3, "speed": 750, "service_factor": 1.5}
        if component == "fluid_coupling":
            duty = {"component": component, "series": code, "power": 37, "speed": 1470}
        shafts = ["shaft"] if component == "locking_assembly" else SHAFTS
        yield duty | dict.fromkeys(shafts, bore if isinstance(bore, float) else 50)
        if series.traits.get("series.form") == "spacer" or series.traits.get("series.family") == "universal":
            yield duty | dict.fromkeys(shafts, bore if isinstance(bore, float) else 50) | {"spacer_length": 600}


def picks_of(knowledge, component):
    """Each different order code of the examples and the ordinary duties."""
    examples = [example.duty for example in knowledge.examples if "part" not in example.duty]
    picks = {}
    for typed in [*ordinary_duties(component), *a_duty_for_each_series(knowledge, component), *examples]:
        try:
            duty = read_duty(knowledge, typed)
            selection = select(knowledge, duty) if duty.component.name == component else None
        except InputError:
            assert typed in examples
            continue
        for pick in selection.picks or selection.open if selection else ():
            # One code of each shape is enough for a series.
            shape = re.sub(r"\d+", "0", say(pick.designation or "", "en"))
            picks.setdefault((pick.series.code, shape, pick.order_needs, frozenset(stated_bores(pick))), pick)
    return list(picks.values())


def stated_bores(pick):
    """The stated shafts that enter a bore of the part."""
    stated = pick.consultation.duty.effective()
    checked = {check.id for check in pick.having("pass") if "size.bore_max" in pick.size.cells}
    ends = SHAFTS[:1] if pick.series.traits.get("series.form") == "flanged" else SHAFTS
    return {name: stated[name] for name in ends if name in stated and f"bore.{name[:6]}" in checked}


def fault_of(knowledge, pick, lang):
    if pick.designation is None:
        return "it has no code"
    code = say(pick.designation, lang)
    if GAP.search(code):
        return f"{code} has a gap"
    duty = pick.consultation.duty
    without_shafts = {key: value for key, value in duty.typed.items() if key not in (*SHAFTS, "series")}
    try:
        read = audit(knowledge, read_duty(knowledge, {**without_shafts, "part": code}, auditing=True)).candidate
    except InputError as error:
        return f"{code} is refused: {error}"
    if (read.series, read.size.name) != (pick.series, pick.size.name):
        return f"{code} is read as {read.series.code}:{read.size.name}"
    values = read.consultation.duty.effective()
    bores = stated_bores(pick)
    if pick.series.traits.get("series.bored_halves") == 1:  # its one bore is marked, whichever shaft it sits on
        is_the_same = values.get("marked_bore") in (None, *bores.values())
    else:
        is_the_same = all(values.get(name) == diameter for name, diameter in bores.items())
    return None if is_the_same else f"{code} does not give the bores {bores}"


@pytest.mark.parametrize("component", LOADS)
def test_every_pick_reads_back_or_names_what_it_lacks(knowledge, component):
    picks = picks_of(knowledge, component)
    complete = [pick for pick in picks if not pick.order_needs and (pick.verdict == "pass" or pick.designation)]
    assert len(complete) >= 5
    faults = [fault for pick in complete for lang in ("en", "zh") if (fault := fault_of(knowledge, pick, lang))]
    assert not faults, "\n".join(faults)
    for pick in complete:
        open_bores = [check.id for check in pick.having("not_checked") if check.id.startswith("bore.")]
        is_bored_to_order = pick.size.cells.get("size.bore_min") != pick.size.cells.get("size.bore_max")
        has_two_hubs = pick.series.traits.get("series.bored_halves", 2) == 2
        assert not (len(open_bores) > 1 and is_bored_to_order and has_two_hubs), pick.designation


@pytest.mark.parametrize(
    ("left_out", "english", "chinese"),
    [
        (SHAFTS, "give the shaft diameters", "请给出两端轴径"),
        (("driven_shaft",), "give the diameter of the driven shaft", "请给出从动轴直径"),
    ],
)
def test_the_lack_is_named_in_every_format(cli, left_out, english, chinese):
    duty = {key: value for key, value in PUMP.items() if key not in left_out}
    for form in ("text", "html", "markdown", "csv"):
        assert english in cli("select", duty, "--format", form).words
    assert chinese in cli("select", duty, "--lang", "zh").out
    assert cli("select", duty, "--format", "json").json["candidates"][0]["order_needs"] == english


def test_a_complete_code_lacks_nothing(cli):
    assert {each["order_needs"] for each in cli("select", PUMP, "--format", "json").json["candidates"]} == {None}


def test_a_code_gives_both_its_bores_and_its_spacer(knowledge):
    typed = {"power": 11, "speed": 1450, "service_factor": 1.5, "part": "JMIJ5 J1 42×84/38×82×250 JB/T 9147-1999"}
    read = audit(knowledge, read_duty(knowledge, typed, auditing=True)).duty.values
    assert [read[name] for name in (*SHAFTS, "driver_bore_type", "spacer_length")] == [42, 38, "J1", 250]
