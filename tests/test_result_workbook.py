"""The workbook that `audit LIST -o result.xlsx` writes.

At 970 r/min with a factor of 1.5, a kilowatt needs 9550 / 970 × 1.5 = 14.77 N·m. HL2 is rated 315 N·m, and HL3 630 N·m.
"""

import datetime
import io
import json

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from shaftwise.inference.audit import audit
from shaftwise.intake import batch
from shaftwise.report.spreadsheet.writer import Book
from shaftwise.text import same

HEAD = ["tag", "part", "power", "speed", "service_factor", "shaft"]
MIXED = [
    HEAD,
    ["sound", "HL2", 15, 970, 1.5, 30],
    ["oversized", "HL3", 3, 970, 1.5, 30],
    ["garbled", "HL2", "x", 970, 1.5, 30],
    ["unrated", "ACME-7", 15, 970, 1.5, 30],
    ["just short", "HL2", 22, 970, 1.5, 30],
    ["far short", "HL2", 30, 970, 1.5, 30],
]
TWO_SHAFTS = [
    ["位号", "电机功率(kW)", "电机转速(r/min)", "速比", "工况系数", "高速轴联轴器", "低速轴联轴器"],
    ["B-1", 15, 970, 20, 1.5, "HL2", "HL3"],
    ["B-2", 11, 970, 2, 1.5, "HL2", "HL3"],
]


def torques_in(unit):
    return [[f"转矩单位：{unit}"], ["位号", "联轴器型号", "转矩", "转速", "工况系数"], [unit, "HL3", 200, 30, 2]]


@pytest.fixture
def listed(write):
    def make(**sheets):
        book, saved = openpyxl.Workbook(), io.BytesIO()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(saved)
        return write("list.xlsx", saved.getvalue())

    return make


@pytest.fixture
def audited(cli, tmp_path):
    def run(path, *options):
        cli("audit", path, "-o", tmp_path / "result.xlsx", *options)
        return openpyxl.load_workbook(tmp_path / "result.xlsx")

    return run


def lines_of(book):
    headings, *rows = list(book.worksheets[0].values)[3:]
    return [dict(zip(headings, row, strict=True)) for row in rows]


def verdicts(cli, path):
    items = json.loads(cli("audit", path, "--format", "json").out)["items"]
    return [(item["tag"], item["verdict"]) for item in items]


def test_the_summary_counts_and_puts_the_worst_first(audited, listed):
    book = audited(listed(Pumps=MIXED))
    lines = lines_of(book)
    assert book.sheetnames == ["Summary", "Details", "How I read your list"]
    assert book.active["A2"].value == "6 in all: 2 fail, 1 undetermined, 1 unreadable, 2 pass (1 with findings)"
    assert [line["Tag"] for line in lines] == ["far short", "just short", "unrated", "garbled", "oversized", "sound"]
    assert [line["Findings"] for line in lines[2:]] == ["yes", "no", "yes", "no"]
    assert [line["Margin %"] for line in lines[:2]] == [-28.9, -3.0]


def test_each_line_says_why_what_to_do_and_where_it_came_from(audited, listed):
    worst, _, unrated, garbled, _, sound = lines_of(audited(listed(Pumps=MIXED)))
    assert "443 N·m, is above the rated torque, 315 N·m" in worst["Reason and findings"]
    assert worst["What to do"].startswith("Use LX2")  # the successor of HL, rated 560 N·m
    assert (worst["Sheet"], worst["Row"], worst["Part column"]) == ("Pumps", 7, "B: part")
    assert "rated torque" in unrated["What to do"] and "`" not in unrated["What to do"]
    assert garbled["What to do"] == "Correct cell C4."
    assert "221.5 ≤ 315 N·m" in sound["Reason and findings"]


def test_it_filters_keeps_its_headings_and_prints_one_page_wide(audited, listed):
    book = audited(listed(Pumps=MIXED), "--lang", "zh")
    summary, details, _ = book
    assert book.sheetnames == ["汇总", "明细", "清单的读法"]
    assert (summary.freeze_panes, summary.print_title_rows, summary.auto_filter.ref) == ("B5", "$4:$4", "A4:J10")
    assert (details.freeze_panes, details.print_title_rows) == ("A2", "$1:$1")
    assert all(sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.page_setup.fitToHeight == 0 for sheet in book)


def test_several_sheets_and_several_parts_in_a_row(audited, listed):
    book = audited(listed(Pumps=MIXED[:2], Belts=TWO_SHAFTS, Fans=MIXED[:2]))
    places = [(line["Verdict"], line["Sheet"], line["Row"], line["Part column"]) for line in lines_of(book)]
    assert places[0] == ("fail", "Belts", 2, "G: 低速轴联轴器")
    assert ("pass", "Belts", 2, "F: 高速轴联轴器") in places and len(places) == 6
    assert [row[:6] for row in book["Details 1"].values] == [tuple(row) for row in (*MIXED[:2], MIXED[1])]
    assert [row[:2] for row in book["Details 2"].values][1:] == [("B-1", 15), ("B-1", None), ("B-2", 11), ("B-2", None)]


def test_twin_rows_are_judged_once_and_keep_their_own_tags(cli, audited, listed, monkeypatch):
    judged = []
    monkeypatch.setattr(batch, "audit", lambda knowledge, duty: judged.append(duty.tag) or audit(knowledge, duty))
    duty = MIXED[1][1:]
    source = listed(Pumps=[HEAD, ["A", *duty], ["B", *duty], MIXED[-1], [7, *duty]])
    lines = [(line["Tag"], line["Row"], line["Verdict"]) for line in lines_of(audited(source))]
    assert lines == [("far short", 4, "fail"), ("A", 2, "pass"), ("B", 3, "pass"), ("7", 5, "pass")]
    assert judged == ["A", "far short"]
    assert [tag for tag, _ in verdicts(cli, source)] == ["A", "B", "far short", "7"]


def test_a_row_is_as_high_as_its_text(audited, listed):
    summary = audited(listed(Pumps=MIXED)).active
    for cell in summary["E"][4:]:
        least_lines = len(cell.value) / summary.column_dimensions["E"].width
        assert (summary.row_dimensions[cell.row].height or 15) >= 12 * least_lines > 0


def test_a_serial_number_has_its_machine_beside_it(audited, listed):
    rows = [["序号", "设备名称", "功率(kW)", "转速(r/min)", "联轴器型号"], [1, "1号离心泵", 15, 970, "HL2"]]
    (line,) = lines_of(audited(listed(List=rows)))
    assert (line["Tag"], line["Machine"]) == ("1", "1号离心泵")


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_a_result_is_read_again_as_the_same_list(cli, audited, listed, tmp_path, lang):
    audited(listed(Belts=TWO_SHAFTS, Small=torques_in("N·m"), Large=torques_in("kN·m")), "--lang", lang)
    assert verdicts(cli, tmp_path / "result.xlsx") == [
        ("B-1", "pass"),
        ("B-1", "fail"),
        ("B-2", "pass"),
        ("B-2", "pass"),
        ("N·m", "pass"),
        ("kN·m", "fail"),
    ]


def test_many_layouts_each_keep_their_own_headings(audited, listed):
    book = audited(listed(**{f"S{n}": [[*HEAD, f"note {n}"], [*MIXED[1], "kept"]] for n in range(52)}))
    assert [book[f"Details {n + 1}"]["G1"].value for n in range(52)] == [f"note {n}" for n in range(52)]


def test_the_unit_of_a_check_is_not_lent_to_the_users_column(cli, write, tmp_path):
    """45 kN·m, read again as 45 N·m, would pass."""
    source = write("list.csv", "Tag,Coupling,Torque kN·m,Speed,Service factor\nM-1,HL3,45,30,2\n")
    cli("audit", source, "-o", tmp_path / "result.csv")
    assert verdicts(cli, tmp_path / "result.csv") == [("M-1", "fail")]


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "<r><t>a</t></r>", "<r>&</r>", "mailto:a", "007"])
def test_users_text_stays_text_on_every_sheet(audited, write, text):
    book = audited(write("list.csv", f"{','.join(HEAD)},{text}\n{text},HL2,15,970,1.5,30,kept\n"))
    for sheet in book:
        cells = [cell for row in sheet.iter_rows() for cell in row]
        assert text in [cell.value for cell in cells]
        assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


@pytest.mark.parametrize("command", ["audit", "select"])
@pytest.mark.parametrize("form", ["text", "json", "csv", "xlsx", "html", "markdown"])
def test_dates_errors_and_stale_formulas_crash_no_format(cli, listed, tmp_path, command, form):
    odd = [datetime.date(2024, 3, 4), "#DIV/0!", "=1+1"]
    sound = [*MIXED[1], "remark"]
    rows = [[*sound[:at], cell, *sound[at + 1 :]] for at in range(len(sound)) for cell in odd]
    source = listed(List=[[*HEAD, "remarks"], *[sound] * 3, *rows, odd])
    assert cli(command, source, "--series", "HL", "--format", form, "-o", tmp_path / "out").code == 2
    content = (tmp_path / "out").read_bytes()
    if form == "xlsx":
        content = str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))]).encode()
    assert b"DIV/0" in content


@pytest.mark.parametrize(
    ("text", "read"),
    [
        (" a & <b> ", " a & <b> "),
        ("two\nlines", "two\nlines"),
        ("a\rb", "a\rb"),
        ("_x0041_", "_x0041_"),
        ("a\x07b", "a b"),
    ],
)
def test_odd_characters_reach_another_reader_as_they_were_written(text, read):
    with Book("en") as book:
        book.sheet(same("Sheet"), [10] * 4).row([text, 1.5, True, None])
    (row,) = CalamineWorkbook.from_filelike(io.BytesIO(book.content)).get_sheet_by_index(0).to_python()
    assert row == [read, 1.5, True]


def test_a_sheet_too_long_to_wait_in_memory_is_whole_and_states_its_extent():
    rows = [(number, f"{number} " * 100) for number in range(3000)]
    with Book("en") as book:
        sheet = book.sheet(same("Long"), [10, 10])
        for row in rows:
            sheet.row(row, ["cell", "fail"])
    opened = openpyxl.load_workbook(io.BytesIO(book.content), read_only=True).active
    assert opened.calculate_dimension() == "A1:B3000"
    assert list(opened.values) == rows
    assert opened["B1"].fill.fgColor.rgb == "FFFFC7CE"
