"""Catalogue tables as they are printed. Every figure is invented."""

import csv
import datetime
import io

import openpyxl
import pytest
from workbook_packs import saved

from shaftwise.errors import Origin
from shaftwise.files.formats import read_grids
from shaftwise.knowledge.loading.printed.table import read_printed
from shaftwise.knowledge.loading.reading import Reader

KGF, LBF_IN = 9.80665, 0.112984829


def cells_of(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip("\n").splitlines()]


def as_csv(text, delimiter=","):
    content = io.StringIO()
    csv.writer(content, delimiter=delimiter).writerows(cells_of(text))
    return content.getvalue().encode()


def as_xlsx(text, merges=()):
    book = openpyxl.Workbook()
    for row in cells_of(text):
        book.active.append([float(cell) if cell.replace(".", "", 1).isdigit() else cell or None for cell in row])
    for merge in merges:
        book.active.merge_cells(merge)
    return book


@pytest.fixture
def read(knowledge):
    def reading(content):
        """The figures of each size, the account, and the problems by their cells."""
        reader = Reader()
        reader.units = knowledge.units
        [grid] = read_grids(content if isinstance(content, bytes) else saved(content))
        table = read_printed(reader, grid, Origin("t", sheet="T"), knowledge.components["coupling"], True)
        problems = {each.origin.cell.removeprefix("T!"): each.text.en for each in reader.problems}
        if not table:
            return None, "", problems
        names = [row[0] for row in csv.reader(table.as_csv("QX", knowledge.units).splitlines())][1:]
        figures = [{key.removeprefix("size."): value for key, value in size.figures.items()} for size in table.sizes]
        return dict(zip(names, figures, strict=True)), "\n".join(each.en for each in table.account), problems

    return reading


GRADES_ACROSS = """
表 3 QX 型星形弹性联轴器
型号 | 公称转矩 Tn/(kgf·m) | | 最大转矩 Tmax/(kgf·m) | | 许用转速 [n]/(r/min) | 轴孔直径 d/mm | D/mm | 质量 m/kg
| 92ShA | 98ShA | 92ShA | 98ShA
QX 19 | 1 | 1.7 | 2 | 3.4 | 14000 | 6～24 | 40 | 0.33
QX 24 | 3.6 | 6.1 | 7.2 | 12.2 | 10600 | 8～28 | 55 | 0.66
注：高于 30 ℃ 时须降低转矩。
"""
THREE_ROWS = """
Technical data
| Torque | | | | Speed | Bore | | |
| 92 Shore A | | 98 Shore A | | | | | |
Size | TKN | TKmax | TKN | TKmax | max. | min. | max. | Outside diameter | Weight
| kgf·m | kgf·m | kgf·m | kgf·m | rpm | mm | mm | mm | kg
19 | 1 | 2 | 1.7 | 3.4 | 14000 | 6 | 24 | 40 | 0.33
24 | 3.6 | 7.2 | 6.1 | 12.2 | 10600 | 8 | 28 | 55 | 0.66
"""
GRADES_DOWN = """
Size | Spider | Nominal torque (kgf·m) | Max. torque (kgf·m) | Max. speed (1/min) | Bore range (mm) | OD (mm) | Mass (kg)
QX19 | 92 Sh A | 1 | 2 | 14000 | 6-24 | 40 | 0.33
| 98 Sh A | 1.7 | 3.4
QX24 | 92 Sh A | 3.6 | 7.2 | 10600 | 8 to 28 | 55 | 0.66
| 98 Sh A | 6.1 | 12.2
"""
SIZES_ACROSS = """
QX couplings
Size | | | 19 | 24
Rated torque | 92 ShA | kgf·m | 1 | 3.6
| 98 ShA | kgf·m | 1.7 | 6.1
Peak torque | 92 ShA | kgf·m | 2 | 7.2
| 98 ShA | kgf·m | 3.4 | 12.2
Maximum speed | | r/min | 14000 | 10600
Bore | | mm | 6~24 | 8~28
Outer diameter | | mm | 40 | 55
Weight | | kg | 0.33 | 0.66
Other bores on request.
"""
IN_ONE_CELL_AND_DOWNWARDS = """
规格 | 额定转矩(kgf·m) 98A/92A | 瞬时最大转矩(kgf·m) 98A/92A | 最高转速 rpm | 孔径 | 外径 | 重量
QX24型 | 6.1/3.6 | 12.2/7.2 | 10600 | φ8～φ28 | 55 | 0.66
QX19型 | 1.7/1 | 3.4/2 | 14000 | φ6～φ24 | 40 | 0.33
"""
UNDER_CAPTIONS_IN_TWO_TABLES = """
Type | Rated torque kgf·m | Peak torque kgf·m | Speed rpm
92 Shore A
QX19 | 1 | 2 | 14000
QX24 | 3.6 | 7.2 | 10600
98 Shore A
QX19 | 1.7 | 3.4 | 14000
QX24 | 6.1 | 12.2 | 10600
Dimensions in mm
Type | Min bore | Max bore | D | Weight kg
QX19 | 6 | 24 | 40 | 0.33
QX24 | 8 | 28 | 55 | 0.66
"""
FORMS = {
    "grades across, CSV": as_csv(GRADES_ACROSS),
    "grades across, merged": as_xlsx(GRADES_ACROSS, ["A1:I1", "A2:A3", "B2:C2", "D2:E2", "F2:F3", "G2:G3", "A6:I6"]),
    "decimal commas": as_csv(GRADES_ACROSS.replace(".", ","), ";"),
    "three rows, CSV": as_csv(THREE_ROWS),
    "three rows, merged": as_xlsx(THREE_ROWS, ["B2:E2", "B3:C3", "D3:E3", "G2:H3", "B5:E5"]),
    "grades down, CSV": as_csv(GRADES_DOWN),
    "grades down, merged": as_xlsx(GRADES_DOWN, ["A2:A3", "A4:A5", "E2:E3", "E4:E5", "F2:F3", "F4:F5"]),
    "sizes across, CSV": as_csv(SIZES_ACROSS),
    "sizes across, merged": as_xlsx(SIZES_ACROSS, ["A2:C2", "A3:A4", "A5:A6", "A7:B7", "A11:E11"]),
    "in one cell": as_csv(IN_ONE_CELL_AND_DOWNWARDS),
    "captions": as_csv(UNDER_CAPTIONS_IN_TWO_TABLES),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_one_table_gives_the_same_sizes(read, form):
    sizes, _, problems = read(FORMS[form])
    assert problems == {}
    small = {"max_speed": 14000, "bore_min": 6, "bore_max": 24, "outer_diameter": 40, "mass": 0.33}
    large = {"max_speed": 10600, "bore_min": 8, "bore_max": 28, "outer_diameter": 55, "mass": 0.66}
    expected = {"QX19-92A": (1, small), "QX19-98A": (1.7, small), "QX24-92A": (3.6, large), "QX24-98A": (6.1, large)}
    assert list(sizes) == list(expected)
    for name, (rating, others) in expected.items():
        grades = {"element_grade": name[-3:], "spider_grade": name[-3:]}
        torques = {"rated_torque": rating * KGF, "peak_torque": 2 * rating * KGF}
        assert sizes[name] == pytest.approx(grades | torques | others)


def test_the_account_names_every_column_and_note(read):
    account = read(as_csv(GRADES_ACROSS))[1]
    assert "Column C, '公称转矩 Tn/(kgf·m) 98ShA': rated torque of 98A in kgf·m" in account
    assert "Column H, 'D/mm': outer diameter in mm (known by its letter alone)" in account
    assert "not applied: 注:高于 30 °C 时须降低转矩" in account
    assert "Row 8, 'Bore mm'" in read(as_csv(SIZES_ACROSS))[1]
    assert "'孔径': listed bores in mm (the unit is assumed)" in read(as_csv(IN_ONE_CELL_AND_DOWNWARDS))[1]


BORES_ON_SEVERAL_ROWS = """
型号 | 公称转矩 | 许用转速 | | 轴孔直径 | 轴孔长度 | L | D | D1 | 质量 | 许用补偿量 | | 螺栓拧紧力矩
| Tn | 钢 | 铁 | d1、d2、dz | L | | | | | 径向 | 角向 |
| kN·m | r/min | r/min | mm | mm | mm | mm | mm | kg | mm | (°) | N·m
QX1 | 0.25 | 5600 | 4200 | 20,22,(24) | 52 | 106 | 120 | 50 | 4.5 | 0.15 | 0°30′ | 25
| | | | 25、28 | 62 | 126 | | | 5
| | | | 30 32
QX2 | 0.63 | 5000 | 3800 | 30 | 82 | 166 | 160 | 75 | 8 | 0.15 | 0°30′ | 49
"""


def test_the_rows_of_one_size_add_up(read):
    sizes, account, problems = read(as_csv(BORES_ON_SEVERAL_ROWS))
    assert problems == {}
    assert sizes["QX1"].pop("bores") == (20, 22, 25, 28, 30, 32)
    ratings = {
        "rated_torque": 250,
        "max_speed": 5600,
        "max_speed_iron": 4200,
        "radial_limit": 0.15,
        "angular_limit": 0.5,
    }
    assert sizes["QX1"] == pytest.approx(ratings | {"length": 126, "outer_diameter": 120, "mass": 5})
    for said in ("left out: QX1 (24)", "largest mass of several is taken: QX1", "'螺栓拧紧力矩 N·m': not read"):
        assert said in account


def test_a_heading_in_a_csv_file_reaches_only_over_what_belongs_to_it(read):
    table = """
| Torque (Nm) | | | Bore (mm) | | | |
Size | nominal | max. | Speed (rpm) | min | max | D | E
QX1 | 25 | 50 | 9000 | 6 | 19 | 40 | 16
"""
    figures = {"rated_torque": 25, "peak_torque": 50, "max_speed": 9000, "bore_min": 6, "bore_max": 19}
    assert read(as_csv(table))[0] == {"QX1": figures | {"outer_diameter": 40}}


def test_sizes_beside_a_type_and_ranges_of_other_forms(read):
    table = "Type | Size | Torque Nm | Bore mm | 使用温度/℃\nQX | 70 | 31 | ≤24 | -20～+70"
    figures = {"rated_torque": 31, "bore_min": 0, "bore_max": 24, "temperature_min": -20, "temperature_max": 70}
    assert read(as_csv(table))[0] == {"QX70": pytest.approx(figures)}


def test_inches_and_a_rating_in_two_units(read):
    table = """
Dimensions in inches
Size | Torque (lb-in) | Torque (Nm) | HP per 100 rpm | Max RPM | Max bore | D | D1
QX10 | 1,200 | 136 | 1.9 | 4,500 | 1-3/8 | 2 | 4
"""
    sizes, account, problems = read(as_xlsx(table))
    assert problems == {}
    assert sizes == {"QX10": pytest.approx({"rated_torque": 1200 * LBF_IN, "max_speed": 4500, "bore_max": 34.925})}
    assert "'D': not read (its letter may mean something else beside D1)" in account


def test_a_grade_that_is_not_rated_is_left_out_and_a_gap_is_not_filled(read):
    table = GRADES_ACROSS.replace("3.6 | 6.1 | 7.2 | 12.2 | 10600", "— | 6.1 | N/A | 12.2 | ")
    sizes, account, _ = read(as_csv(table))
    assert list(sizes) == ["QX19-92A", "QX19-98A", "QX24-98A"] and "max_speed" not in sizes["QX24-98A"]
    assert "left out: QX24 92A" in account and "No speed limit is given: QX24" in account


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        ("Size | Rated torque\nQX1 | 25", "B1", "names no unit"),
        ("Size | Rated torque (kN)\nQX1 | 25", "B1", "names no unit"),
        ("Size | Rated torque k Nm\nQX1 | 25", "B1", "not understood"),
        ("Size | Rated torque (Nm)\n| kNm\nQX1 | 25", "B2", "not understood"),
        ("Size | 公称转矩(万N·m)\nQX1 | 25", "B1", "not understood"),
        ("Size | Torque Nm | Torque with clamp hub Nm\nQX1 | 25 | 12", "C1", "may be a rating"),
        ("Size | Torque Nm | Couple maxi (Nm)\nQX1 | 25 | 12", "C1", "may be a rating"),
        ("Size | Torque Nm | Speed, balanced (rpm)\nQX1 | 25 | 9000", "C1", "may be a rating"),
        ("Size | Torque Nm | Max bore with keyway (mm)\nQX1 | 25 | 30", "C1", "may be a rating"),
        ("Size | Max. torque Nm\nQX1 | 25", "A1", "no heading gives the rated torque"),
        ("Size | Torque Nm | Torque lb-in\nQX1 | 100 | 100", "C2", "another rated torque in B2"),
        ("Size | Torque Nm\nQX1 | 25\nQX1 | 40", "B3", "another rated torque in B2"),
        ("Size | Torque Nm | Bore mm | Bore mm\nQX1 | 25 | 6~19 | 19~24", "D2", "another listed bores"),
        ("Size | Torque Nm\nQX1 | 25\nQX2 | 4O", "B3", "unit"),
        ("Size | Torque Nm\nQX1 | 25\nQX2 | 40*", "B3", "'*'"),
        ("Size | Torque Nm\nQX1 | 25\nQX2 | 40~50", "B3", "not a number"),
        ("Size | Torque Nm\nQX1 | 25\nQX2 | 0", "B3", "above zero"),
        ("Size | Torque Nm | Mass kg\nQX1 | 25 | 1\nQX2 | | 2", "A3", "has no rated torque"),
        ("Size | Torque Nm | Bore mm\nQX1 | 25 | 24~6", "C2", "runs downwards"),
        ("Size | Torque Nm | Bore mm\nQX1 | 25 | 24,22", "C2", "one figure or two"),
        ("Size | Torque Nm | Bore mm\nQX1 | 25 | 8,10~24", "C2", "not a range"),
        ("Size | | Torque Nm\n| 92A | 98A\nQX1 | 10 | 17", "B2", "may be a rating"),
        ("Size | Torque Nm 92A/98A\nQX1 | 10/17/21", "B2", "one figure for each"),
        ("Size | Torque Nm\nQX1 | 900\n| kN·m\nQX2 | 1.6", "B3", "not a number"),
        ("Size | Torque Nm | Bolts | max.\nQX1 | 25 | 4 | 30", "D1", "may be a rating"),
        ("Size | Torque Nm\nQX1 | 25 | 7", "C2", "under no heading"),
        ("Size | Torque Nm\nQX1 | 25\nWith cast iron hubs\nQX2 | 40", "A3", "inside the table"),
        ("Size | Torque Nm\n| 25\nQX1 | 40", "B2", "not understood"),
        ("Name | Torque Nm\nQX1 | 25", "A1", "no table of sizes"),
    ],
)
def test_what_may_be_misread_is_refused_at_its_cell(read, table, cell, words):
    sizes, _, problems = read(as_csv(table))
    assert sizes is None and list(problems) == [cell] and words in problems[cell]


def test_a_marked_column_or_row_is_left_out(read):
    table = "Size | Torque Nm | #Speed, balanced\nQX1 | 25 | 9000\n# With cast iron hubs\nQX2 | 40 | 8000"
    sizes, account, _ = read(as_csv(table))
    assert sizes == {"QX1": {"rated_torque": 25}, "QX2": {"rated_torque": 40}} and "balanced': not read" in account


def test_what_a_spreadsheet_did_to_a_table_is_refused(read):
    book = as_xlsx(GRADES_DOWN)
    book.active["F2"] = datetime.date(2024, 6, 24)
    assert "date" in read(book)[2]["F2"]
    book = as_xlsx(GRADES_DOWN)
    book.active.column_dimensions["E"].hidden = True
    assert "hidden column" in read(book)[2]["E1"]
    book = as_xlsx("Size | Torque Nm\nQX1")
    book.active["B2"] = "1.250"
    assert "may be 1250" in read(book)[2]["B2"]
