import csv
import io
import json
import xml.etree.ElementTree as ET
from html.parser import HTMLParser

import openpyxl
import pytest
from duties import CONVEYOR

MARKUP = '<script>alert(1)</script>|[x](http://e)"'
FORMULA = '=HYPERLINK("http://e")'


def tags_in(html):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


@pytest.fixture
def awkward_list(write):
    out = io.StringIO()
    csv.writer(out).writerows(
        [
            ["tag", "part", "power", "speed", "K", "temperature", "@Note"],
            [FORMULA, MARKUP, 15, 970, 1.5, -5, "+1+cmd\x07"],
            ["B", "HL2", "x", 970, 1.5, "", "kept"],
        ]
    )
    return write("list.csv", out.getvalue().encode())


@pytest.mark.parametrize(("lang", "words"), [("en", "Assumed"), ("zh", "计算过程")])
def test_the_calculation_sheet_stands_alone_and_shows_its_working(cli, lang, words):
    html = cli("select", CONVEYOR, "--series", "HL", "--format", "html", "--lang", lang).out
    assert all(
        part in html
        for part in (
            words,
            "9550 × 15 kW / 970 r/min",
            "42×112/35×82",
            "GB 5014-85",
            "size: A4",
            'class="bar"',
            "<mfrac>",
        )
    )
    assert not [
        tag for tag, attributes in tags_in(html) if "src" in attributes or attributes.get("href", "#")[0] != "#"
    ]


def test_users_text_stays_text_in_html_svg_and_markdown(cli, awkward_list):
    assert "script" not in [tag for tag, _ in tags_in(cli("audit", awkward_list, "--format", "html").out)]
    markdown = cli("audit", awkward_list, "--format", "markdown").out
    assert "<script>" not in markdown and r"\|\[x\](http\://e)" in markdown
    svg = ET.fromstring(cli("explain", CONVEYOR | {"part": MARKUP}, MARKUP, "--format", "svg").out)
    assert not svg.findall(".//{*}script") and "<script>" in "".join(svg.itertext())
    assert "\x1b" not in cli("audit", CONVEYOR | {"part": "HL3", "tag": "\x1b[2J"}).out


def test_a_workbook_keeps_the_users_columns_and_holds_no_formula(cli, awkward_list, tmp_path):
    cli("audit", awkward_list, "-o", tmp_path / "out.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Details"].iter_rows())
    assert [cell.value for cell in rows[0][6:8]] == ["@Note", "Shaftwise verdict"]
    assert (rows[1][0].value, rows[1][7].value, rows[2][6].value, rows[2][7].value) == (
        FORMULA,
        "undetermined",
        "kept",
        "unreadable",
    )
    assert "f" not in {cell.data_type for row in rows for cell in row}


def test_a_csv_holds_no_formula_and_can_be_audited_again(cli, awkward_list, tmp_path):
    cli("audit", awkward_list, "-o", tmp_path / "once.csv")
    cli("audit", tmp_path / "once.csv", "-o", tmp_path / "twice.csv")
    once, twice = (
        list(csv.reader(io.StringIO((tmp_path / name).read_text("utf-8-sig")))) for name in ("once.csv", "twice.csv")
    )
    assert (once[0][6], once[1][0], once[1][5], once[1][6][:3]) == ("'@Note", "'" + FORMULA, "-5", "'+1")
    assert twice == once


def test_output_never_replaces_the_input(cli, awkward_list, tmp_path):
    before = awkward_list.read_bytes()
    (tmp_path / "link.csv").symlink_to(awkward_list)
    assert all(
        "is the input file" in cli("audit", awkward_list, "-o", output).err
        for output in (awkward_list, tmp_path / "link.csv")
    )
    assert "never replaces" in cli("audit", "--template", "-o", awkward_list).err
    assert awkward_list.read_bytes() == before


def test_bad_input_leaves_an_earlier_output_as_it_was(cli, write):
    output = write("out.json", "earlier")
    assert cli("audit", CONVEYOR | {"part": "HL3", "speed": 0}, "-o", output).code == 2
    assert output.read_text() == "earlier" and len(list(output.parent.iterdir())) == 1


def test_the_record_holds_the_inputs_as_typed_and_what_they_were_judged_by(cli):
    record = json.loads(cli("select", CONVEYOR | {"power": "20 hp"}, "--format", "json").out)
    assert (record["schema"], record["typed"]["power"], record["knowledge"]["packs"]) == (1, "20 hp", [])
    assert record["duty"]["power"] == pytest.approx(14.914, rel=1e-4) and "coupling/design_torque" in record["rules"]
