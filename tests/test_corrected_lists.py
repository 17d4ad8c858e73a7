"""A list whose cells were corrected in the page's grid."""

import csv
import io
import json

import openpyxl
import pytest
from fastapi.testclient import TestClient
from grid_answers import grid_page

from shaftwise.web.app import create_app

# 9550 × 11 kW / 1450 r/min × 1.5 is 108.7 N·m: within TL6's 250 N·m, and above TL3's 31.5 N·m. 45 kW needs 444.6 N·m.
ROWS = [
    ["Tag", "Coupling", "Motor kW", "Speed", "Service factor"],
    ["P-1", "TL6", 11, 1450, 1.5],
    ["P-2", "TL3", 11, 1450, 1.5],
]
LIST = "".join(",".join(map(str, row)) + "\n" for row in ROWS)


@pytest.fixture(scope="module")
def client(knowledge):
    return TestClient(create_app(knowledge), base_url="http://127.0.0.1:8000/api/v1")


def post(client, corrections=(), held=(), file=("list.csv", LIST), **parameters):
    state = json.dumps({"corrections": list(corrections), "held": list(held)})
    return client.post("/audit/grid", files={"file": file, "state": ("state.json", state)}, params=parameters)


def verdicts(answer):
    page = grid_page(answer)
    return {row: page["judged"][digest]["verdict"] for _, row, digest in page["items"] if digest in page["judged"]}


def workbook(rows):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active.title = "North"
    for row in rows:
        book.active.append(row)
    book.save(out)
    return "list.xlsx", out.getvalue()


def test_only_what_a_correction_changes_is_judged_again(client):
    first = post(client)
    assert verdicts(first) == {2: "pass", 3: "fail"}
    held = grid_page(first)["judged"]
    assert verdicts(post(client, held=held)) == {}
    assert verdicts(post(client, [["", 2, 2, "45"]], held)) == {2: "fail"}
    assert verdicts(post(client, held=held, lang="zh")) == {2: "pass", 3: "fail"}


def test_a_row_that_repeats_a_corrected_cell_is_judged_again_too(client):
    file = ("list.csv", LIST.replace("P-2,TL3,11", "P-2,TL6,ditto"))
    held = grid_page(post(client, file=file))["judged"]
    assert verdicts(post(client, [["", 2, 2, "45"]], held, file)) == {2: "fail", 3: "fail"}


def test_a_long_list_comes_in_parts_with_the_corrected_row_first(client, monkeypatch):
    monkeypatch.setattr("shaftwise.web.grid_view._FIRST_SECONDS", -1)
    first, *later = (json.loads(line)["page"] for line in post(client, [["", 3, 1, "TL6"]]).content.splitlines())
    assert [item["tag"] for item in first["judged"].values()] == ["P-2"]
    assert [item["tag"] for page in later for item in page["judged"].values()] == ["P-1"]


def test_the_grid_has_the_files_own_cells_and_headings(client):
    [table] = grid_page(post(client, [["", 2, 2, "45"]]))["tables"]
    assert [column["heading"] for column in table["columns"]] == ROWS[0]
    assert (table["rows"][0], table["next_row"]) == ([2, ["P-1", "TL6", "11", "1450", "1.5"]], 4)


def test_every_download_uses_the_corrections_and_names_them(client):
    emptied = [["", 3, column, ""] for column in range(5)]
    added = [["", 4, column, text] for column, text in enumerate(["=1+1", "TL6", "11", "1450", "1.5"])]
    corrections = [["", 2, 2, "45"], *emptied, *added]
    text = post(client, corrections, format="csv").content.decode("utf-8-sig")
    changed, gone, new = csv.DictReader(io.StringIO(text))
    assert (changed["Motor kW"], changed["Shaftwise verdict"]) == ("45", "fail")
    assert changed["Shaftwise corrected cells"] == "C2 from '11' to '45'"
    assert "B3 from 'TL3' to blank" in gone["Shaftwise corrected cells"]
    assert (new["Tag"], new["Shaftwise verdict"]) == ("'=1+1", "pass")
    record = post(client, corrections, format="json").json()
    assert "C2 from '11' to '45'" in record["items"][0]["warnings"][0] and "B3" in record["reading"]["notes"][0]
    assert "C2 from" in post(client, corrections, format="html").text
    # The result can be audited again, and the note of an old figure is not taken for one.
    assert verdicts(post(client, file=("again.csv", text))) == {2: "fail", 4: "pass"}


def test_a_corrected_figure_of_a_workbook_is_a_number(client):
    content = post(client, [["North", 2, 2, "45"]], file=workbook(ROWS), format="xlsx", lang="zh").content
    headings, first, _ = openpyxl.load_workbook(io.BytesIO(content))["明细"].values
    row = dict(zip(headings, first, strict=True))
    assert (row["Motor kW"], row["Shaftwise 已修改的单元格"]) == (45, "C2 由“11”改为“45”")


def test_a_column_can_be_added(client):
    file = ("list.csv", LIST.replace(",Service factor", "").replace(",1.5", ""))
    assert verdicts(post(client, file=file))[2] == "undetermined"
    assert verdicts(post(client, [["", 1, 4, "Service factor"], ["", 2, 4, "1.5"]], file=file))[2] == "pass"


def test_a_row_with_a_stray_comma_stays_unreadable_until_its_cells_are_moved(client):
    file = ("list.csv", LIST + "P-3,TL6,1,1,1450,1.5\n")
    assert grid_page(post(client, file=file))["tables"][0]["next_column"] is None
    assert verdicts(post(client, [["", 4, 0, "P-4"]], file=file))[4] == "unreadable"
    moved = [["", 4, column, text] for column, text in enumerate(["11", "1450", "1.5", ""], 2)]
    assert verdicts(post(client, moved, file=file))[4] == "pass"


def test_a_list_in_yaml_is_corrected_by_its_keys(client):
    file = ("list.yaml", "- {part: TL6, power: 11, speed: 1450, service_factor: 1.5}\n")
    assert verdicts(post(client, [["", 1, 1, "45"]], file=file)) == {1: "fail"}
    assert "power from '11' to '45'" in post(client, [["", 1, 1, "45"]], file=file, format="csv").text


def test_a_data_sheet_is_corrected_where_it_stands(client):
    file = workbook(
        [["Tag", "P-1"], ["Coupling model", "TL6"], ["Motor power", "11 kW"], ["Speed", 1450], ["Service factor", 1.5]]
    )
    assert list(verdicts(post(client, file=file)).values()) == ["pass"]
    [item] = post(client, [["North", 3, 1, "45 kW"]], file=file, format="json").json()["items"]
    assert item["verdict"] == "fail" and "B3 from '11 kW' to '45 kW'" in item["warnings"][0]


@pytest.mark.parametrize("correction", [["South", 2, 2, "45"], ["", -1, 2, "45"], ["", 2, 9999, "45"], ["", 2, 2]])
def test_a_correction_that_fits_no_cell_is_refused(client, correction):
    assert post(client, [correction]).status_code == 422
