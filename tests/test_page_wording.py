"""The page never shows a key, and what it asks for leads to a field."""

import re

import pytest
from duties import ROOT
from fastapi.testclient import TestClient
from grid_answers import grid_page

from shaftwise.explain.labels import Labels
from shaftwise.web.app import create_app

# What the page's scripts read, and no user does.
NOT_SHOWN = {"key", "id", "component", "verdict", "order_needs_key", "settings", "duty", "cells", "open_machine"}
NOT_SHOWN |= {"node", "kind", "style", "rule", "status", "check", "tables", "reading", "items", "choice", "keys"}
PUMP = {"power": "11", "speed": "1450", "machine": "centrifugal_pump"}


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1:8000/api/v1")


@pytest.fixture(scope="module")
def keys(knowledge):
    """The names of inputs, choices, terms, components and values."""
    names = {"part", "series", "edition", "tag", *knowledge.components, *knowledge.vocabularies["machine"].terms}
    for component in knowledge.components.values():
        names |= {*component.names, *(choice for each in component.inputs.values() for choice in each.choices)}
    return names


def shown(view):
    if isinstance(view, str):
        yield re.sub(r"<[^>]*>", " ", view) if view.startswith("<svg") else view
    elif isinstance(view, list):
        for each in view:
            yield from shown(each)
    elif isinstance(view, dict):
        for name, each in view.items():
            yield from () if name in NOT_SHOWN else shown(each)


def leaks(view, keys, lang, typed=""):
    """In English only a key with an underscore can be told from a word. In Chinese any can, outside a code."""
    found = set()
    for text in shown(view):
        words = re.findall(r"[a-z]+(?:_[a-z0-9]+)+" if lang == "en" else r"(?<![A-Za-z_/·:-])[a-z][a-z_]{3,}", text)
        found |= {(word, text) for word in words if word in keys and word not in typed}
        found |= {("`", text)} if "`" in text else set()
    return found


def answer(client, duty, lang="en"):
    route = "/form/audit" if "part" in duty else "/form/select"
    return client.post(route, json={"duty": duty}, params={"lang": lang}).json()["page"]


def sample_of(knowledge, component, count):
    """Spread over its examples, with every one that is refused."""
    own = [each for each in knowledge.examples if f"/{component}/" in each.origin.file and "line" not in each.duty]
    assert own
    refused = [each for each in own if "refused" in each.expect]
    return [each.duty for each in refused + own[:: max(len(own) // count, 1)]]


COMPONENTS = ["coupling", "brake", "clutch", "backstop", "fluid_coupling", "safety_coupling", "locking_assembly"]


@pytest.mark.parametrize("component", COMPONENTS)
def test_no_answer_holds_a_key(client, knowledge, keys, component):
    bare = [{"component": component} | more for more in ({}, {"power": 11, "speed": 970}, {"part": "ACME-4"})]
    for at, duty in enumerate(bare + sample_of(knowledge, component, 6)):
        lang = "en" if at % 3 == 1 else "zh"
        assert not leaks(answer(client, duty, lang), keys, lang, typed=str(duty.get("machine", "")))


@pytest.mark.parametrize("component", COMPONENTS)
def test_no_dialog_holds_a_key(client, keys, component):
    duty = {"component": component, "part": "ACME-4", "power": 11, "speed": 970}
    [explanation] = client.post("/explain?lang=zh", json={"duty": duty, "target": "ACME-4"}).json()["explanations"]
    assert not leaks(explanation["page"], keys, "zh")


def test_no_rule_can_say_a_key(knowledge, keys):
    """A sweep of answers reaches only the rules that fire, so the words of all the others are read here."""
    for component in knowledge.components.values():
        labels = Labels.of(knowledge, component)
        texts = [rule.title for rule in component.rules if rule.title]
        texts += [text for each in component.inputs.values() for text in (each.title, each.definition) if text]
        for lang in ("en", "zh"):
            said = [re.sub(r"\{[^}]*\}", "", labels.say(text, lang)) for text in texts]
            assert not leaks(said, keys, lang)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"driver_shaft": "-3"}, "Driver shaft: it must be above 0 mm, not -3"),
        ({"driver": "treadmill"}, "'treadmill' is not one of: electric motor;"),
        ({"hoist_duty": "light"}, "it does not apply to a coupling, only to: brake"),
        ({"shaft": 30, "driver_shaft": 40, "driven_shaft": 50}, "it differs from “Driver shaft”, “Driven shaft”"),
        ({"rated_torque": 100}, "it describes a part already chosen, so it is for an audit"),
        ({"machine": "blorp"}, "Or give “Service factor”."),
        ({"component": "oldham"}, "safety coupling"),
        ({"part": "LT6 42×112/38×82", "driver_shaft": 48}, "Driver shaft: 48 differs from the 42"),
    ],
)
def test_an_error_names_titles(client, keys, changes, message):
    assert message in answer(client, PUMP | changes)["errors"][0]["message"]
    assert not leaks(answer(client, PUMP | changes, "zh"), keys, "zh")


def test_the_interview_gets_titles_while_programs_keep_the_key(client):
    refusal = client.post("/consult", json={"duty": {"driver_shaft": "-3"}}).json()
    assert refusal["error"].startswith("driver_shaft: ") and refusal["page"]["message"].startswith("Driver shaft: ")


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_no_row_of_a_list_holds_a_key(client, keys, lang):
    awkward = (
        "Tag,Coupling,Motor kW,Speed,Service factor,Driver shaft,Driver,Hoist duty\n"
        "A,TL3,110,1450,1.5,abc,,\nB,TL6,11,1450,1.5,-3,,\nC,TL6,11,1450,1.5,40,treadmill,\nD,TL6,11,1450,1.5,40,,M5\n"
    )
    for content in (awkward, (ROOT / "docs/examples/equipment-list.csv").read_bytes()):
        page = grid_page(client.post("/audit/grid", files={"file": ("a.csv", content)}, params={"lang": lang}))
        assert page["judged"] and not leaks(page["judged"], keys, lang, typed="Driver shaft")


def test_every_bad_value_is_reported_and_there_is_no_answer(client):
    page = answer(client, PUMP | {"speed": "14o0", "driver_shaft": "-3"})
    assert ([error["key"] for error in page["errors"]], page["answer"]) == (["speed", "driver_shaft"], None)


def test_assumptions_and_gaps_name_their_fields(client):
    view = answer(client, {"motor": "Y160M-4", "machine": "centrifugal_pump"})["answer"]
    fields = {each.get("key"): each.get("text") for each in view["assumed"] + view["unchecked"]}
    assert "11 kW" in fields["power"] and "20 °C" in fields["temperature"]  # a Y160M-4 is rated 11 kW
    assert "starts an hour" in fields["starts_per_hour"] and fields["radial_offset"] == "radial offset"
    assert view["picks"][0]["order_needs_key"] == "driven_shaft"
    assert view["assumed_values"]["driver_shaft"] == "42 mm"  # of a frame 160


def test_each_component_has_a_form_of_its_own_inputs(client, knowledge):
    layouts = client.get("/form/layouts").json()["page"]["components"]
    for term in knowledge.vocabularies["duty_form"].terms.values():
        assert term.cells["duty_form.component"] in knowledge.components
    for name, component in knowledge.components.items():
        for row in layouts[name]["rows"]:
            assert not any(component.inputs[key].audit_only for key in row["keys"])
            assert all(component.inputs[key].audit_only for key in row["audit"])
            assert not row["choice"] or set(row["among"]) <= set(component.inputs[row["choice"]].choices)
        assert {"motor", "speed"} <= set(layouts[name]["rows"][0]["keys"])


def test_the_title_block_reaches_the_sheet_and_the_duty_file(client):
    duty = PUMP | {"project": {"name": "Quarry BC-1", "revision": "B"}}
    for route in ("/sheet", "/duty-file"):
        assert "Quarry BC-1" in client.post(route, json={"duty": duty}).text
