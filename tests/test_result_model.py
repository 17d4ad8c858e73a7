"""The JSON record, the OpenAPI document and the Python classes all follow report/schema.py."""

import datetime
import io
import subprocess
import sys
from pathlib import Path

import jsonschema
import openpyxl
import pytest
from duties import CONVEYOR, ROOT, rule
from fastapi.testclient import TestClient

import shaftwise
from shaftwise.report import results
from shaftwise.report.results_source import results_source
from shaftwise.web.app import create_app

LIST = ROOT / "docs/examples/equipment-list.csv"
HL = CONVEYOR | {"series": "HL"}


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1/api/v1")


@pytest.fixture(scope="module")
def schemas(client):
    return client.get("http://127.0.0.1/openapi.json").json()["components"]["schemas"]


@pytest.fixture(scope="module")
def validate(schemas):
    """The published objects are open, since fields may be added. Here they are closed."""
    closed = {name: schema | {"additionalProperties": False} for name, schema in schemas.items()}

    def check(name, record):
        root = {"$ref": f"#/components/schemas/{name}", "components": {"schemas": closed}}
        jsonschema.Draft202012Validator(root).validate(record)

    return check


@pytest.mark.parametrize("file", sorted((ROOT / "docs/examples").glob("*.yaml")), ids=lambda file: file.name)
def test_a_selection_of_each_component_has_only_declared_fields(cli, validate, file):
    record = cli("select", file, "--format=json").json
    record["candidates"] = record["candidates"][:4]  # validating is slow
    validate("Selection", record)


@pytest.mark.parametrize(
    "duty",
    [
        HL | {"speed": 9000},
        HL | {"speed": "300~1500"},
        {"power": 15, "speed": 970, "series": "HL"},
        {"power": 15, "speed": 970, "series": "HL", "machine": "belt conveyor", "reversing": True},
        {"speed": 970, "series": "HL"},
    ],
    ids=["fails", "range", "undetermined", "readings", "nothing named"],
)
def test_a_selection_of_each_outcome_has_only_declared_fields(client, validate, duty):
    validate("Selection", client.post("/select", json={"duty": duty, "all": True}).json())


def test_lists_have_only_declared_fields(cli, write, validate):
    validate("Audit", cli("audit", LIST, "--format=json").json)
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["tag", "part", "series", "power", "speed", "service_factor", "Checked", "Spare", "Stock"])
    book.active.append(["A", "HL3", "HL", 15, 970, 1.5, datetime.date(2020, 1, 2), True, 3])
    book.active.append(["B", "HL3", "HL", 15, "fast", 1.5, "never", None, 2.5])
    book.save(content)
    for job, name in (("audit", "Audit"), ("select", "SelectionList")):
        record = cli(job, write("list.xlsx", content.getvalue()), "--format=json").json
        assert record["items"][0]["unused"] and record["unreadable"][0]["unused"]
        validate(name, record)


def test_a_record_made_with_a_pack_has_only_declared_fields(cli, pack, validate):
    record = cli("select", HL, "--pack", pack(rule("require: 'speed < 9000 [rpm]'")), "--format=json").json
    assert "acme" in [check.get("pack") for check in record["candidates"][0]["checks"]]
    validate("Selection", record)


def test_the_other_answers_have_only_declared_fields(client, validate):
    for target in ("HL2", "HL", "design_torque"):
        validate("Explanations", client.post("/explain", json={"duty": HL, "target": target}).json())
    for duty in ({}, {"series": "HL"}, HL):
        validate("Consultation", client.post("/consult", json={"duty": duty}).json())
    for series in ("HL", "TL", "backstop"):
        validate("Catalog", client.get("/catalog", params={"series": series}).json())
    for duty in ({"part": "TLL2"}, {"part": "YOX400"}, CONVEYOR | {"part": "HL2"}):
        record = client.post("/replace", json={"duty": duty}).json()
        validate("Replacement", record | {"offers": record["offers"][:2]})
    validate("Error", client.post("/select", json={"duty": {"speed": 0}}).json())


def test_an_undeclared_field_is_noticed(client, validate):
    record = client.post("/select", json={"duty": HL}).json()
    record["candidates"][0]["checks"][0]["colour"] = "red"
    with pytest.raises(jsonschema.ValidationError, match="colour"):
        validate("Selection", record)


def test_every_field_of_an_answer_is_described(schemas):
    answers = {name: schema for name, schema in schemas.items() if not name.endswith("Request")}
    fields = {(name, key): field for name, schema in answers.items() for key, field in schema["properties"].items()}
    assert ("Check", "margin") in fields
    assert [place for place, field in fields.items() if not field.get("description")] == []


def test_the_python_classes_are_those_of_the_model():
    assert Path(results.__file__).read_text("utf-8") == results_source(), "run `make docs`"


def test_the_released_constructors_still_work():
    check = shaftwise.Check(id="torque", verdict="pass", demand=1.0, limit=2.0, unit="N·m", margin=1.0, source="")
    fields = {"series": "HL", "size": "HL3", "verdict": "pass", "reason": None, "designation": None}
    fields |= {"values": {}, "checks": (check,), "warnings": ()}
    assert shaftwise.Candidate(**fields).failure_modes == {}
    item = shaftwise.AuditItem(**fields, row=1, tag=None, findings=(), alternatives=())
    assert isinstance(item, shaftwise.Candidate) and item.reasons == ()


def test_a_cached_start_imports_neither_pydantic_nor_pint(knowledge):
    script = (
        "import sys; from shaftwise.cli.main import main; "
        "main(['select', '--power=15kW', '--speed=970', '--service-factor=1.5', '--series=HL', '--format=json']); "
        "print(sorted({'pydantic', 'pint', 'shaftwise.report.record'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=120, check=True)
    assert done.stdout.splitlines()[-1] == b"['shaftwise.report.record']"
