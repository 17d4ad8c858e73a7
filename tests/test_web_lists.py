"""The routes that read a list with a mapping."""

import io

import openpyxl
import pytest
from fastapi.testclient import TestClient
from grid_answers import grid_page

from shaftwise import limits
from shaftwise.web.app import create_app

# 9550 × 11 kW / 1450 r/min × 1.5 is 108.7 N·m: within TL6's 250 N·m, and above TL3's 31.5 N·m.
LIST = "tag,part,Zork,speed,service_factor,machine\nP-1,TL6,11000,1450,1.5,Blorp 7\nP-2,TL3,11000,1450,1.5,Blorp 7\n"
MAPPING = "columns:\n  Zork: {key: power, unit: W}\nmachines:\n  Blorp 7: centrifugal pump\n"


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1:8000/api/v1")


def audit(client, content, mapping=None, route="/audit/list", **parameters):
    files = {"file": ("list.csv", content)} | ({"mapping": ("mapping.yaml", mapping)} if mapping else {})
    return client.post(route, files=files, params=parameters)


def grid(client, content, mapping=None, **parameters):
    return audit(client, content, mapping, "/audit/grid", **parameters)


def doubts(answer):
    page = grid_page(answer)
    asked = [heading for item in page["judged"].values() for heading, _ in item["questions"]]
    read = page["how_read"]["columns"] + page["how_read"]["machines"]
    return list(dict.fromkeys([each.get("heading") or each["name"] for each in read if each["in_doubt"]] + asked))


def test_a_mapping_gives_the_command_lines_result(client, cli, write):
    record = audit(client, LIST, MAPPING).json()
    assert [item["verdict"] for item in record["items"]] == ["pass", "fail"]
    assert record == cli("audit", write("a.csv", LIST), "--mapping", write("m.yaml", MAPPING), "--format", "json").json


def test_the_workbook_is_judged_with_the_mapping(client):
    book = openpyxl.load_workbook(io.BytesIO(audit(client, LIST, MAPPING, format="xlsx").content))
    rows = [row for sheet in book for row in sheet.values if "P-2" in row]
    assert any("108.7" in str(cell) for row in rows for cell in row)


def test_a_doubt_is_marked_until_it_is_settled(client):
    assert doubts(grid(client, LIST)) == ["Zork", "Blorp 7"]
    assert doubts(grid(client, LIST, MAPPING)) == []
    with_power = "part,power,speed,service_factor,Zork\nTL6,11,1450,1.5,7\n"
    assert doubts(grid(client, with_power)) == ["Zork"]
    assert doubts(grid(client, with_power, "columns: {Zork: ignore}")) == []


def test_the_part_column_is_asked_which_shaft_it_is_on(client):
    # HL3 is rated 630 N·m. The motor's shaft needs 292 N·m, and the reducer's 9200 N·m.
    geared = "Coupling model,Motor kW,Motor rpm,Output rpm,Service factor\nHL3,30,1470,46.7,1.5\n"
    assert doubts(grid(client, geared)) == ["Coupling model"]
    assert audit(client, geared, "columns: {Coupling model: {key: part, side: low}}").json()["verdict"] == "fail"


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_guessed_encoding_is_a_doubt_until_it_is_named(client, lang):
    content = "tag,part,power,speed,service_factor\nНасос сетевой,TL6,11,1450,1.5\n".encode("cp1251")
    guess = grid_page(grid(client, content, lang=lang))["how_read"]["encoding_doubt"]
    assert "cp1251" in guess and "--" not in guess
    assert grid_page(grid(client, content, encoding="cp1251"))["how_read"]["encoding_doubt"] is None


def test_a_refused_file_gives_the_headings_that_were_seen(client):
    answer = grid(client, "A title\nZork,Frob,Plugh\nXQ9,30,1470\n")
    seen = [(column["heading"], column["samples"]) for column in answer.json()["page"]["columns"]]
    assert (answer.status_code, seen) == (422, [("Zork", ["XQ9"]), ("Frob", ["30"]), ("Plugh", ["1470"])])
    for unreadable in (b"", b"PK\x03\x04 damaged"):
        answer = grid(client, unreadable)
        assert (answer.status_code, answer.json()["page"]["columns"]) == (422, [])


def test_a_mapping_goes_from_yaml_to_json_and_back(client):
    def converted(name, content, form):
        return client.post("/audit/mapping", files={"mapping": (name, content)}, params={"format": form})

    as_json = converted("m.yaml", MAPPING + '  "a: #1": centrifugal pump\n', "json")
    assert as_json.json()["columns"] == {"Zork": {"key": "power", "unit": "W", "use": "take"}}
    assert as_json.json()["machines"] == {"Blorp 7": "centrifugal pump", "a: #1": "centrifugal pump"}
    as_yaml = converted("m.json", as_json.content, "yaml")
    assert converted("m.yaml", as_yaml.content, "json").json() == as_json.json()


def test_a_bad_mapping_is_refused_by_its_name_and_line(client):
    answer = audit(client, LIST, "columns: {Zork: {key: power, unit: mm}}")
    assert answer.status_code == 422 and "mapping.yaml: 'Zork': mm is not a unit" in answer.json()["error"]
    assert "file" in client.post("/audit/list", content=LIST).json()["error"]


def test_the_upload_limits_hold_for_the_list_and_the_mapping_together(client):
    half = bytes(limits.UPLOAD_BYTES // 2 + 1)
    assert audit(client, half, half).status_code == 413
    too_long = "part,power\n" + "HL3,1\n" * (limits.UPLOAD_ROWS + 1)
    for post in (audit, grid):
        assert "use the command line" in post(client, too_long).json()["error"]


def test_the_form_is_in_the_openapi_document(client):
    document = client.get("http://127.0.0.1/openapi.json").json()
    body = document["paths"]["/api/v1/audit/list"]["post"]["requestBody"]["content"]["multipart/form-data"]
    form = document["components"]["schemas"][body["schema"]["$ref"].rpartition("/")[2]]
    assert (set(form["properties"]), form["required"]) == ({"file", "mapping"}, ["file"])


def test_the_pick_lists_offer_each_key_once_with_its_units(client):
    groups = client.get("/audit/choices?lang=zh").json()["meanings"]
    options = [option for group in groups for option in group["options"]]
    [power] = [option for option in options if option["key"] == "power"]
    assert power["title"] == "功率" and power["units"][0] == "kW"
    assert {"hp", "W"} <= set(power["units"]) and "mm" not in power["units"]
