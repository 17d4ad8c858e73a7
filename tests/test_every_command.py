"""A quick pass through every command, format and library. CI also runs it on the lowest versions that are allowed."""

import io
import json
import re
import subprocess
import sys
import urllib.request

import openpyxl
import pytest
from duties import CONVEYOR, PUMP, ROOT, rule
from fastapi.testclient import TestClient
from outputs import text_of

from shaftwise.cli.commands import COMMANDS
from shaftwise.web.app import create_app

# For CONVEYOR, HL2 is too small in the bore and HL3 passes.
HL = CONVEYOR | {"series": "HL"}
PARTS = [["part", *CONVEYOR], ["HL2", *CONVEYOR.values()], ["HL3", *CONVEYOR.values()]]


def workbook_of(rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


def verdicts_in(workbook):
    rows = openpyxl.load_workbook(io.BytesIO(workbook)).worksheets[0].iter_rows(values_only=True)
    return [cell.lower() for row in rows for cell in row if str(cell).lower() in ("pass", "fail")]


def test_no_command_is_left_out():
    tested = {name.removeprefix("test_") for name in globals()}
    assert {command.replace(" ", "_") for command in COMMANDS} <= tested


@pytest.mark.parametrize("format", COMMANDS["select"].formats)
def test_select(cli, tmp_path, format):
    file = tmp_path / "result"
    assert cli("select", HL, "--format", format, "-o", file).code == 0
    assert "HL3" in text_of(file.read_bytes(), format)


@pytest.mark.parametrize("format", COMMANDS["explain"].formats)
def test_explain(cli, format):
    assert "HL2" in cli("explain", CONVEYOR, "HL2", "--format", format).out


def test_audit(cli, write, tmp_path):
    result = tmp_path / "result.xlsx"
    assert cli("audit", write("parts.xlsx", workbook_of(PARTS)), "-o", result).code == 1
    assert verdicts_in(result.read_bytes()) == ["fail", "pass"]
    assert cli("audit", "--template", "-o", tmp_path / "template.xlsx").code == 0
    assert cli("audit", tmp_path / "template.xlsx").code == 0


@pytest.mark.parametrize(
    ("encoding", "machine"), [("gbk", "离心泵"), ("utf-16", "離心泵"), ("cp1252", "centrifugal pump")]
)
def test_lists_in_other_encodings(cli, write, encoding, machine):
    text = f"part,power,speed,machine,temperature (°C),shaft\nHL3,11,1450,{machine},20,42\n"
    [item] = cli("audit", write("parts.csv", text.encode(encoding)), "--format", "json").json["items"]
    assert (item["duty"]["machine"], item["verdict"]) == ("centrifugal_pump", "pass")


def test_the_example_of_each_component_finds_a_part(cli):
    for duty in (ROOT / "docs/examples").glob("*.yaml"):
        assert cli("select", duty, "--lang", "zh").code == 0, duty


@pytest.mark.parametrize("format", COMMANDS["replace"].formats)
def test_replace(cli, format):
    assert "LX3" in cli("replace", "HL2", CONVEYOR, "--format", format).out


@pytest.mark.parametrize("format", COMMANDS["line"].formats)
def test_line(cli, write, tmp_path, format):
    line, file = (
        write("line.json", json.dumps(CONVEYOR | {"line": [{"component": "coupling", "series": "HL"}]})),
        tmp_path / "result",
    )
    assert cli("line", line, "--format", format, "-o", file).code == 0
    assert "HL3" in text_of(file.read_bytes(), format)


def test_consult(cli):
    run = cli("consult", HL | {"component": "coupling"}, stdin="\n" * 20)
    assert run.code == 0 and "HL3" in run.out


def test_catalog(cli):
    assert "HL3" in cli("catalog", "HL").out
    assert "GIICL" in cli("catalog", "GIICX").err


def test_machines(cli):
    assert "centrifugal_pump" in cli("machines", "pump").out


def test_replay(cli, write):
    record = cli("audit", PUMP | {"part": "HL3"}, "--format", "json").out
    assert cli("replay", write("same.json", record)).code == 0
    assert cli("replay", write("moved.json", record.replace('"pass"', '"fail"'))).code == 1


@pytest.fixture(scope="module")
def strict_pack(tmp_path_factory):
    """For the smallest component, as the one that a pack touches is loaded and checked afresh."""
    folder = tmp_path_factory.mktemp("strict")
    (folder / "rules/locking_assembly").mkdir(parents=True)
    example = "- {example: Refused, duty: {component: locking_assembly, torque: -1}, expect: {refused: torque}}\n"
    rules = rule("warn: 'torque > 2 [kN·m] and torque < 1 [kN·m]'") + example
    (folder / "rules/locking_assembly/own.yaml").write_text(rules, encoding="utf-8")
    return folder


def test_rules_check(cli, strict_pack):
    assert "own_rule: it can never fire" in cli("rules", "check", "--pack", strict_pack).out


def test_rules_test(cli, strict_pack):
    assert "1 passed, 0 failed" in cli("rules", "test", "--pack", strict_pack).out


def test_rules_show(cli, strict_pack):
    assert "rank 1 = 1000" in cli("rules", "show", "own_rule", "--patterns", "--pack", strict_pack).words


def test_rules_diff(cli, strict_pack, write):
    run = cli("rules", "diff", write("parts.xlsx", workbook_of(PARTS)), "--pack", strict_pack)
    assert "adds rule locking_assembly/own_rule" in run.words and "Of 2 duties, 0 flip" in run.words


@pytest.mark.parametrize("format", COMMANDS["rules review"].formats)
def test_rules_review(cli, pack, format):
    run = cli("rules", "review", "--pack", pack("- id: broken\n\ttitle: A\n"), "--format", format)
    assert run.code == 1 and "indented with a tab" in run.out


def test_rules_new(cli, tmp_path):
    assert cli("rules", "new", "pack", tmp_path / "acme").code == 0
    assert "standards" in (tmp_path / "acme/.schemas/names.json").read_text(encoding="utf-8")


def test_rules_import(cli, write):
    table = write("table.csv", "Size,Rated torque (kN·m)\nQX1,0.25\n")
    assert "rated torque in kN·m" in cli("rules", "import", table).words


def test_serve(knowledge):
    script = "from shaftwise.cli.main import main; main()"
    with subprocess.Popen([sys.executable, "-c", script, "serve", "--port", "0"], stdout=subprocess.PIPE) as server:
        try:
            address = re.search(rb"http://\S+", server.stdout.readline())[0].decode()
            without_proxy = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with without_proxy.open(address, timeout=60) as page:
                assert b"Shaftwise" in page.read()
        finally:
            server.terminate()


def test_the_server_in_process(knowledge):
    client = TestClient(create_app(knowledge), base_url="http://127.0.0.1:8000/api/v1")
    assert client.post("/select", json={"duty": HL}).json()["recommended"] == ["HL3"]
    assert "HL3" in client.post("/consult", json={"duty": HL}).text
    for route in ("/explain", "/sheet"):
        answer = client.post(route, json={"duty": HL, "target": "HL3"})
        assert answer.status_code == 200 and "HL3" in answer.text
    audited = client.post("/audit/file?name=parts.xlsx&format=xlsx", content=workbook_of(PARTS))
    assert verdicts_in(audited.content) == ["fail", "pass"]
    for route in ("/audit/template", "/components", "/terms/machine", "/catalog?series=HL", "/rules?id=torque"):
        assert client.get(route).status_code == 200, route
    assert "/api/v1/select" in client.get("http://127.0.0.1/openapi.json").json()["paths"]

    refused = client.post("/select", json={"duty": HL | {"speed": 0}})
    assert (refused.status_code, refused.json()["key"]) == (422, "speed")
    assert client.post("/select", content=b'{"duty": ', headers={"content-type": "application/json"}).status_code == 422
