"""A drive line's schematic, bill and sheet, and what the page is told of it."""

import base64
import csv
import io
import re
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml
from fastapi.testclient import TestClient

from shaftwise.web.app import create_app

SVG = "{http://www.w3.org/2000/svg}"
MARKUP = "=1+1<img src=x>|"
# 9550 × 5.5 / 1440 = 36.48 N·m. After the reducer: 5.5 × 0.95 = 5.225 kW at 72 r/min, 693 N·m, and an LX2 is rated 560.
LINE = {
    "project": {"name": MARKUP, "number": "Q-114"},
    "power": 5.5,
    "speed": 1440,
    "service_factor": 1.3,
    "line": [
        {"tag": MARKUP, "component": "coupling", "series": "LX"},
        {"stage": "reducer", "ratio": 20, "efficiency": 0.95},
        {"tag": "C2", "component": "coupling", "part": "LX2", "shaft": 35},
    ],
}


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1/api/v1")


def report(client, form, line=LINE, lang="en"):
    answer = client.post("/line/report", params={"format": form, "lang": lang}, json={"line": line})
    assert answer.status_code == 200, answer.text
    return answer.content


def cells(svg):
    return [each for each in ElementTree.fromstring(svg).iter(f"{SVG}g") if "data-place" in each.attrib]


def texts(cell):
    return [text.text for text in cell.iter(f"{SVG}text")]


def bill(client, line=LINE):
    return list(csv.DictReader(io.StringIO(report(client, "csv", line).decode("utf-8-sig"))))


def page_of(client, line):
    return client.post("/line/page", params={"columns": 8}, json={"line": line}).json()["page"]


def test_the_command_draws_each_shaft_and_each_verdict(cli, write, tmp_path):
    assert cli("line", write("line.yaml", yaml.safe_dump(LINE)), "-o", tmp_path / "line.svg").code == 1
    motor, first, reducer, second, machine = map(texts, cells((tmp_path / "line.svg").read_bytes()))
    assert motor == ["5.5 kW", "1440 r/min", "36.48 N·m", "Motor"]
    assert reducer == ["5.225 kW", "72 r/min", "693 N·m", "Reducer", "i = 20", "η = 0.95"]
    assert second[-4:] == ["C2", "Coupling", "LX2", "✗ fail"]
    assert first[-1] == "✓ pass"
    assert MARKUP.replace(" ", "") in "".join(first).replace(" ", "")
    assert machine == ["Machine"]


def test_the_schematic_speaks_chinese(client):
    assert texts(cells(report(client, "svg", lang="zh"))[3])[-3:] == ["联轴器", "LX2", "✗ 不合格"]


def test_a_long_line_wraps_and_its_text_keeps_to_its_cells(client):
    svg = report(
        client, "svg", LINE | {"line": [{"tag": f"{n}" + "宽" * 50, "stage": "ball_bearings"} for n in range(20)]}
    )
    assert int(ElementTree.fromstring(svg).get("width")) <= 1366
    boxes = []
    for cell in cells(svg):
        x, y, width, height = (int(cell.find(f"{SVG}rect").get(name)) for name in ("x", "y", "width", "height"))
        assert all(y + 12 <= int(text.get("y")) <= y + height for text in cell.iter(f"{SVG}text"))
        assert all(12 * text.count("宽") <= width for text in texts(cell))
        assert all(left + width <= x or bottom <= y for left, bottom in boxes)
        boxes.append((x, y + height))
    assert len(boxes) == 22


def test_the_symbols_and_forms_name_what_exists(knowledge):
    kinds = {"motor", "machine", *knowledge.components, *knowledge.vocabularies["stage"].terms}
    symbols = knowledge.vocabularies["line_symbol"].terms.values()
    assert {kind for term in symbols for kind in term.cells["line_symbol.stands_for"].split()} <= kinds
    for kind, form in knowledge.vocabularies["line_form"].terms.items():
        keys = " ".join(form.cells.get(f"line_form.{name}", "") for name in ("first", "further")).split()
        if kind in ("motor", "machine"):
            owners = [knowledge.line.whole, *knowledge.components.values()]
        else:
            owners = [knowledge.line.element, knowledge.components.get(kind, knowledge.line.element)]
        assert set(keys) <= {key for owner in owners for key in owner.inputs}


def test_the_bill_says_what_a_code_lacks_and_drops_no_element(client):
    line = LINE | {"line": [*LINE["line"], {"tag": "C3", "component": "coupling", "shaft": "wide"}]}
    motor, first, reducer, second, third, whole = bill(client, line)
    assert first["Tags"] == "'" + MARKUP
    assert first["Order code"].startswith("LX1")
    assert "shaft" in first["To complete the code"]
    assert (motor["Verdict"], reducer["Verdict"]) == ("not checked", "not checked")
    assert (second["Order code"], second["Verdict"]) == ("LX2", "fail")
    assert (third["Order code"], third["Verdict"], whole["Verdict"]) == ("", "unreadable", "unreadable")


def test_the_record_and_the_text_have_the_rows_of_the_spreadsheet(client, cli, write):
    parts = [
        {"tag": "C1", "component": "coupling", "series": "LX"},
        {"tag": "C2", "component": "coupling", "driven_shaft": 5000},
    ]
    line = {"load_power": 5, "load_speed": 1440, "service_factor": 1.3, "line": parts}
    path = write("line.yaml", yaml.safe_dump(line))
    listed = cli("line", path, "--format", "json").json["bill"]
    motor, first, second = listed
    assert (motor["verdict"], first["verdict"]) == ("not_checked", "pass")
    assert motor["order"] and first["needs"]
    assert (second["tags"], second["order"]) == (["C2"], "")
    rows = [(row["Order code"], row["To complete the code"], row["Remarks"]) for row in bill(client, line)[:-1]]
    assert [(each["order"], each["needs"], each["remarks"]) for each in listed] == rows
    text = cli("line", path).words.partition("Bill of materials")[2]
    assert all(cell in text for row in rows for cell in row)
    assert not re.search(r";$", cli("line", path).out.partition("Bill of materials")[2].splitlines()[2])


def test_equal_parts_share_a_row_of_the_bill(client):
    twins = [{"tag": tag, "component": "coupling", "part": "LX2", "shaft": 30} for tag in ("A", "B")]
    assert [(row["Quantity"], row["Tags"]) for row in bill(client, LINE | {"line": twins})[1:-1]] == [("2", "A, B")]


def test_a_fault_of_the_layout_is_on_the_schematic_and_the_bill(client):
    parts = [{"component": "coupling", "part": "TLL6"}, {"component": "brake", "part": "YWZ5-315/50"}]
    line = {"power": 11, "speed": 735, "machine": "main_hoist", "line": parts}  # the TLL6 has a 400 mm drum
    assert "✗ layout: fail" in texts(cells(report(client, "svg", line))[2])
    assert "400 mm" in bill(client, line)[-1]["Remarks"]


def test_the_workbook_holds_no_formula(client):
    tag = openpyxl.load_workbook(io.BytesIO(report(client, "xlsx"))).active["C3"]
    assert (tag.value, tag.data_type) == (MARKUP, "s")


def test_the_sheet_holds_the_line_and_then_each_part(client):
    html = report(client, "html").decode()
    assert "<img" not in html
    for said in ("Q-114", 'class="schematic"', "Carried between the elements", "9550 × 5.225 kW / 72 r/min"):
        assert said in html
    assert re.findall(r'<section class="sheet" id="item(\d)"', html) == ["1", "3"]


def test_the_sheet_as_markdown(client):
    markdown = report(client, "markdown").decode()
    assert "<img" not in markdown.replace("\\<", "").split("```")[0]
    assert "| Reducer | 5.225 | 72 | 693 |" in markdown
    assert "| C2 | Speed | **72 r/min** | Speed, Reducer |" in markdown
    assert "> Part: **LX2**\u2003**FAIL**" in markdown
    assert len(cells(base64.b64decode(re.search(r"base64,([^)]+)", markdown)[1]))) == 5


@pytest.mark.parametrize(
    ("key", "place", "title"), [("power", 0, "Power"), ("belt_speed", 4, "Belt speed"), ("temperature", None, "")]
)
def test_a_bad_key_of_the_whole_line_is_shown_at_its_place_with_no_verdicts(client, key, place, title):
    page = page_of(client, LINE | {key: "much"})
    (error,) = page["errors"]
    assert (error["place"], error["key"]) == (place, key)
    assert error["message"].startswith(title) and not error["message"].startswith(key)
    assert len(cells(page["svg"])) == 5
    assert "pass" not in page["svg"]


def test_the_page_names_keys_by_their_titles(client):
    line = {"power": 11, "speed": 970, "machine": "ball mill", "line": [{"component": "brake"}]}
    said = str(page_of(client, line)["places"])
    assert "drive the machine: no”" in said
    assert "`" not in said


def test_a_file_in_chinese_opens_with_its_bad_values_and_saves_to_the_same_answer(client):
    typed = "功率: 5.5\n转速: 1440\n工况系数: 1.3\n传动链:\n- {传动: 减速机, 速比: 20}\n- {位号: '007', 型号: LX2}\n- {部件: 制动器, 效率: 高}\n"
    draft = client.post("/line/open", content=typed.encode()).json()["page"]
    assert set(draft) == {"power", "speed", "service_factor", "line"}
    assert draft["line"][0]["stage"] == "reducer"
    assert draft["line"][1:] == [
        {"tag": "007", "part": "LX2", "component": "coupling"},
        {"component": "brake", "efficiency": "高"},
    ]
    saved = client.post("/line/file", json={"line": draft}).content
    reopened = client.post("/line/open", content=saved).json()["page"]
    assert page_of(client, reopened) == page_of(client, yaml.safe_load(typed))


@pytest.mark.parametrize("typed", ["power: 5", "line: [coupling]", "line: [", "{schema: 9, line: [{part: LX2}]}"])
def test_what_is_not_a_line_is_not_opened(client, typed):
    assert client.post("/line/open", content=typed.encode()).status_code == 422
