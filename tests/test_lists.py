"""Files as people really save them must give the same result as clean ones."""

import io
import json
import zipfile

import openpyxl
import pytest

CLEAN = [
    ["tag", "part", "power", "speed", "service_factor", "shaft"],
    ["泵-1", "HL3", 15, 970, 1.5, 42],
    ["泵-2", "TL5", 18.5, 1450, 1.5, 32],
    ["风机-3", "HL2", 7.5, 2950, 1.25, 42],
]
# 9550 P K / n against 630, 125 and 315 N·m; HL2 is bored to 35 mm at most.
EXPECTED = [("泵-1", "HL3", "pass", 221.52), ("泵-2", "TL5", "fail", 182.77), ("风机-3", "HL2", "fail", 30.35)]
CHINESE = ["位号", "型号", "功率(kW)", "转速（r/min）", "工况系数", "轴径/mm"]


def text(rows, delimiter=",", end="\n"):
    return "".join(delimiter.join(map(str, row)) + end for row in rows)


def workbook(rows, merge=(), **other_sheets):
    book = openpyxl.Workbook()
    for sheet, content in (
        (book.active, rows),
        *((book.create_sheet(name), content) for name, content in other_sheets.items()),
    ):
        for row in content:
            sheet.append(row)
    for cells in merge:
        book.active.merge_cells(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def with_power(convert, heading):
    return [[*row[:2], convert(row[2]) if index else heading, *row[3:]] for index, row in enumerate(CLEAN)]


FORMS = {
    "clean.csv": text(CLEAN).encode(),
    "gbk.csv": text([CHINESE, *CLEAN[1:]], end="\r\n").encode("gbk"),
    "gbk-english-headings.csv": text(CLEAN).encode("gbk"),
    "bom.csv": text(CLEAN).encode("utf-8-sig"),
    "utf16.txt": text(CLEAN, "\t").encode("utf-16"),
    "utf16-no-mark.csv": text(CLEAN).encode("utf-16-le"),
    "old-mac.csv": text(CLEAN, end="\r").encode(),
    "decimal-commas.csv": text(CLEAN, ";").replace(".", ",").replace("1450", "1.450").replace("2950", "2.950").encode(),
    "thousands.csv": text(CLEAN).replace("1450", '"1,450"').replace("2950", "2 950").encode(),
    "sep-line.csv": ("sep=;\n" + text(CLEAN, ";")).encode(),
    "title-and-blanks.csv": text(
        [["一车间设备清单"], ["Plant 1", "2024"], [], CLEAN[0], [""] * 6, CLEAN[1], [], *CLEAN[2:]]
    ).encode(),
    "upper-case.csv": text([[cell.upper().replace("_", " ") for cell in CLEAN[0]], *CLEAN[1:]])
    .replace("HL", "hl")
    .encode(),
    "full-width.csv": text(CLEAN)
    .replace("HL3", "ＨＬ３")
    .replace("970", "９７０")
    .replace("18.5", "１８．５")
    .replace("power", "ＰＯＷＥＲ")
    .encode(),
    "horsepower.csv": text(with_power(lambda power: power / 0.7457, "Power [hp]")).encode(),
    "metric-horsepower.csv": text(with_power(lambda power: power / 0.7355, "功率（马力）")).encode(),
    "unit-in-name.csv": text(with_power(lambda power: power * 1000, "power_W")).encode(),
    "cell-unit-wins.csv": text(with_power(lambda power: f"{power}千瓦", "Power [hp]")).replace(",42", ",Φ42").encode(),
    "units-row.csv": text(
        [CLEAN[0], ["", "", "W", "r/min", "-", "mm"], *with_power(lambda power: power * 1000, "")[1:]]
    ).encode(),
    "both-languages.csv": text(
        [["位号 Tag", "型号 Model", "功率 Power (kW)", "转速 Speed", "K", "d"], *CLEAN[1:]]
    ).encode(),
    "total.csv": text([*CLEAN, ["合计", "", 41, "", "", ""]]).encode(),
    "repeated-headings.csv": text([*CLEAN[:2], CLEAN[0], *CLEAN[2:]]).encode(),
    "clean.xlsx": workbook(CLEAN, notes=[["nothing here"]]),
    "merged.xlsx": workbook([["设备清单"], CHINESE, CLEAN[1], [*CLEAN[2][:4], None, 32], CLEAN[3]], ["A1:F1", "E3:E4"]),
    "two-tier.xlsx": workbook(
        [
            ["位号", "型号", "电机", None, "工况系数", "轴径", None],
            [None, None, "功率", "转速", None, "主动", "从动"],
            *([*row, row[-1]] for row in CLEAN[1:]),
        ],
        ["A1:A2", "B1:B2", "C1:D1", "E1:E2", "F1:G1"],
    ),
    "list.json": json.dumps([dict(zip(CLEAN[0], row, strict=True)) for row in CLEAN[1:]]).encode(),
    "list.yaml": "".join(
        "- " + "\n  ".join(f"{key}: {value}" for key, value in zip(CLEAN[0], row, strict=True)) + "\n"
        for row in CLEAN[1:]
    ).encode("gbk"),
}


def summary(run):
    return [
        (item["tag"], item["size"], item["verdict"], pytest.approx(item["values"]["design_torque"], rel=1e-3))
        for item in run.json["items"]
    ]


@pytest.fixture
def audit(cli, write):
    return lambda content, name="list.csv", *options: cli("audit", write(name, content), "--format", "json", *options)


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_result(audit, name):
    run = audit(FORMS[name], name)
    assert (run.code, summary(run), run.json["unused_columns"]) == (1, EXPECTED, [])


def test_western_signs_are_not_taken_for_chinese(audit):
    (item,) = audit(
        "tag,part,torque [N·m],speed,K,temperature [°C]\nMüller,HL3,100,970,1.5,40\n".encode("cp1252")
    ).json["items"]
    assert (item["tag"], item["duty"]["torque"], item["duty"]["temperature"]) == ("Müller", 100, 40)


def test_one_bad_row_is_reported_by_its_cell_and_loses_no_other(audit):
    run = audit(
        text([*CLEAN[:2], ["X", "HL3", "five or so", 970, 1.5, 42], ["Y", "HL3", 5, 5, 970, 1.5, 42], *CLEAN[2:]])
    )
    assert (run.code, summary(run)) == (2, EXPECTED)
    assert [(row["row"], row["tag"], row["cell"]) for row in run.json["unreadable"]] == [(3, "X", "C3"), (4, "Y", None)]
    assert "row 3, cell C3: power" in run.err


def test_a_number_that_could_be_either_names_its_cell(audit):
    run = audit("part;power;speed;K\nHL3;15;1.450;2\n")
    (item,) = run.json["items"]
    assert item["verdict"] == "undetermined" and "cell C2 ('speed'): what does '1.450' mean?" in item["reason"]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("a,b\n1,2\n", "The headings seen are: a, b."),
        ("part,power\n", "no rows below"),
        ('tag,part,power,speed,K\n"P1,HL3,15,970,1.5\nP2,HL1,150,970,1.5\n', "line 2: a quote"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_whole(audit, content, says):
    run = audit(content)
    assert run.code == 2 and says in run.err


def test_extra_columns_are_carried_through_and_listed(cli, audit, write):
    content = text([[*CLEAN[0], "Owner", "temprature", "D"], [*CLEAN[1], "Li", 90, 160]])
    run = audit(content)
    assert (
        run.json["unused_columns"] == ["Owner", "temprature", "D"] and run.json["items"][0]["unused"]["Owner"] == "Li"
    )
    assert "temprature (Did you mean 'temperature'?)" in run.err
    assert "it may be a misspelt heading for the ambient temperature" in cli("audit", write("list.csv", content)).words


def test_a_formula_with_no_saved_result_is_not_taken_for_a_blank(audit):
    run = audit(workbook([CLEAN[0], [*CLEAN[3][:5], "=40+2"]]), "list.xlsx")
    assert run.code == 2 and "cell F2: shaft: the formula has no saved result" in run.err


def test_rows_beyond_a_wrongly_stated_extent_are_read(audit):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook(CLEAN))) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b'ref="A1:F4"', b'ref="A1:F2"'))
    assert summary(audit(out.getvalue(), "list.xlsx")) == EXPECTED


def test_of_two_lists_in_a_workbook_neither_is_passed_over(audit):
    content = workbook(CLEAN[:2], second=CLEAN)
    assert summary(audit(content, "list.xlsx")) == [EXPECTED[0], *EXPECTED]
    assert summary(audit(content, "list.xlsx", "--sheet", "second")) == EXPECTED


def test_the_exit_code_of_a_list_is_that_of_its_worst_row(audit):
    undetermined = ["U", "ACME-4", 15, 970, 1.5, 42]
    assert [audit(text(rows)).code for rows in (CLEAN[:2], [*CLEAN[:2], undetermined], [*CLEAN, undetermined])] == [
        0,
        3,
        1,
    ]


def test_options_fill_only_what_a_row_leaves_blank(audit):
    run = audit(text([CLEAN[0], [*CLEAN[1][:4], "", 42], *CLEAN[2:]]), "list.csv", "--service-factor", "1.5")
    assert summary(run) == EXPECTED


def test_select_takes_a_list_too(cli, write):
    run = cli("select", write("list.csv", text(CLEAN)), "--series", "HL", "--format", "json")
    assert [item["recommended"] for item in run.json["items"]] == [["HL3"], ["HL2"], ["HL3"]]


@pytest.mark.parametrize(("suffix", "lang"), [("csv", "en"), ("xlsx", "zh")])
def test_the_template_of_every_component_reads_back(cli, knowledge, tmp_path, suffix, lang):
    for component in knowledge.components:
        file = tmp_path / f"{component}.{suffix}"
        assert cli("audit", "--template", "--component", component, "--lang", lang, "-o", file).code == 0
        run = cli("audit", file, "--format", "json")
        assert (run.code, run.json["unused_columns"]) == (0, []), component


@pytest.mark.parametrize(
    ("content", "duty"),
    [
        (
            "part,speed,K,转矩(kN·m),转矩(kN·m)\n,,,工作转矩,峰值转矩\nTL6,1450,1.5,1,2\n",
            {"torque": 1000, "peak_torque": 2000},
        ),
        ("part,speed,K,Power (MW)\n,,,Motor power\nTL6,1450,1.5,1\n", {"power": 1000}),
        (
            "part,power,speed,K,轴径(cm),\n,,,,主动,从动\nTL6,11,1450,1.5,4,9\n",
            {"driver_shaft": 40, "driven_shaft": 90},
        ),
        ("part,torque,K,Ambient temp (°C),轴径Φ(mm)\nTL6,100,1.5,'-30 °C,40\n", {"temperature": -30, "shaft": 40}),
    ],
)
def test_no_unit_or_column_of_a_heading_is_lost(audit, content, duty):
    read = audit(content).json["items"][0]["duty"]
    assert {key: read.get(key) for key in duty} == duty


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("part,K,torque,remark\nTL6,2,100,\nTL6,2,90,\nTL6,2,1,200,\n", "row 4: the row has more cells"),
        ('part,torque,K,motor,remark\nTL6,100,1.5,x,"12 in pipe\nTL2,900,1.5\n', "line 2: a quote"),
        ("part,torque,K\nTL6,100,1.5\n#REF!,#REF!,#REF!\n", "row 3"),
        ("part,torque (x1000 Nm),K\nTL6,100,1.5\n", "cell B2"),
    ],
)
def test_a_failing_row_cannot_slip_away(audit, content, says):
    run = audit(content)
    assert run.code == 2 and says in run.err


@pytest.mark.parametrize(
    ("content", "verdicts"),
    [
        (
            "part,power,speed,K\nTL2,110,1450,1.5\ntag,part,speed,braking,load_torque\nH,YWZ5-315/80,720,hoist,100\n",
            ["fail", "pass"],
        ),
        ("part,torque (N·m),K\nTL6,100,1.5\npart,torque (kN·m),K\nTL6,1,1.5\n", ["pass", "fail"]),  # TL6 is 250 N·m
        ("part,K,torque,speed\nTL6,2,100,970\n".replace(",", ";") + "TL6;2;1,200;970\n", ["pass", "undetermined"]),
        ("part,torque,K,speed,Temperature (max)\nTL6,100,1.5,970,120\n", ["fail"]),
        ("part,power,torque (oz-in),K\nTL6,1,100,1.5\n", ["undetermined"]),
        ("part,power [mm],speed,K\nHL3,1,970,1.5\n", ["undetermined"]),
    ],
)
def test_each_table_is_read_by_its_own_headings(audit, content, verdicts):
    assert [item["verdict"] for item in audit(content, "list.csv", "--speed=970").json["items"]] == verdicts


def test_a_cell_is_read_as_its_format_shows_it(audit):
    book = openpyxl.Workbook()
    for row in (["component", "part", "max_working_torque", "slip_error"], ["safety_coupling", "AYL70DJ", 6, 0.2]):
        book.active.append(row)
    book.active["C2"].number_format, book.active["D2"].number_format = '0.0 "kN·m"', "0%"
    book.create_sheet("more").append(["TL2", 110])
    book.save(out := io.BytesIO())
    run = audit(out.getvalue(), "list.xlsx")
    assert [run.json["items"][0]["duty"][key] for key in ("max_working_torque", "slip_error")] == [6000, 20]
    assert "Sheets that were not read: more" in run.err


def test_a_rows_shaft_is_not_overruled_by_options_for_the_ends(audit):
    assert (
        audit("part,torque,K,shaft\nTL6,100,1.5,90\n", "list.csv", "--driver-shaft=40", "--driven-shaft=40").code == 1
    )


def test_warnings_and_unused_columns_show_in_every_format(cli, write, tmp_path):
    listed = write("list.txt", "#" * 60 + "\npart,torque,K,Spindle\nLT6,100,1.5,left\n")
    assert "[1] The figures come from a second-hand copy" in cli("audit", listed).out
    assert "Unused columns: Spindle" in cli("audit", listed, "-o", tmp_path / "out.xlsx").err
    assert "cannot write .xls" in cli("audit", listed, "-o", tmp_path / "out.xls").err
    assert cli("audit", listed, "--shafr=90").err == "shafr: unknown key. Did you mean 'shaft'?\n"
