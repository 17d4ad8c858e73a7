"""Printed tables with a power of ten, with halves side by side, or with powers for ratings. Every figure is invented."""

import math

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from test_printed_tables import as_csv, as_xlsx, read  # noqa: F401

# ruff: noqa: F811

LBF_IN = 4.4482216152605 * 0.0254
HP, PS = 550 * 0.3048 * 4.4482216152605, 75 * 9.80665  # in watts


def torque(watts, speed):
    return watts / (2 * math.pi * speed / 60)


@pytest.mark.parametrize(
    ("heading", "field", "expected"),
    [
        ("Peak torque (10³ N·m)", "peak_torque", 2500),
        ("Peak torque 10³ N·m", "peak_torque", 2500),
        ("Peak torque ×10^3 N·m", "peak_torque", 2500),
        ("Peak torque ×10³ (N·m)", "peak_torque", 2500),
        ("Peak torque [10³·Nm]", "peak_torque", 2500),
        ("Peak torque Nm (x 1,000)", "peak_torque", 2500),
        ("Peak torque (1000 lb-in)", "peak_torque", 2500 * LBF_IN),
        ("Peak torque (lb-in × 10³)", "peak_torque", 2500 * LBF_IN),
        ("Peak torque (10⁻² N·m)", "peak_torque", 0.025),
        ("Peak torque [10^1 N·m]", "peak_torque", 25),
        ("Tmax 10³ kN·m", "peak_torque", 2.5e6),
        ("最大转矩 Tmax/(10³N·m)", "peak_torque", 2500),
        ("最大转矩/×10³N·m", "peak_torque", 2500),
        ("Peak torque (103 N·m)", "peak_torque", 2500),
        ("Peak torque ×103 N·m", "peak_torque", 2500),
        ("Max. speed 10² r/min", "max_speed", 250),
        ("Max. speed (102 r/min)", "max_speed", 250),
        ("许用转速 [n]/(10² r·min⁻¹)", "max_speed", 250),
        ("Speed (rpm ×1000)", "max_speed", 2500),
        ("Inertia ×10⁻³ kg·m²", "inertia", 0.0025),
        ("Inertia ×10-3 kg·m2", "inertia", 0.0025),
        ("J (kgm² x 10^-6)", "inertia", 2.5e-6),
        ("转动惯量 I/(10⁻⁴kg·m²)", "inertia", 0.00025),
        ("Inertia (10³ kg·m²)", "inertia", 2500),
        ("Dynamic torsional stiffness (10⁶ Nm/rad)", "torsional_stiffness", 2.5e6),
    ],
)
def test_a_power_of_ten_in_a_heading_multiplies_its_figures(read, heading, field, expected):
    sizes, _, problems = read(as_csv(f"Size | Rated torque Nm | {heading}\nQX1 | 7 | 2.5"))
    assert problems == {}
    assert sizes == {"QX1": pytest.approx({"rated_torque": 7, field: expected})}


SCALED = {
    "a row of units": "Size | Torque | Speed\n| 10³ N·m | 10² r/min\nQX1 | 1.6 | 45\nQX2 | 2.5 | 38",
    "a named row of units": "Size | Torque | Speed\nUnit | 103 N·m | 102 r/min\nQX1 | 1.6 | 45\nQX2 | 2.5 | 38",
    "a row of multipliers": "Size | Torque | Speed\n| ×10³ | ×100\n| N·m | r/min\nQX1 | 1.6 | 45\nQX2 | 2.5 | 38",
    "sizes across": "Size | | QX1 | QX2\nTorque | 10³ N·m | 1.6 | 2.5\nSpeed | 10² r/min | 45 | 38",
    "in the cells": "Size | Torque Nm | Speed rpm\nQX1 | 1.6×10³ | 4500\nQX2 | 2.5 x 10^3 | 38×10²",
    "halves": "Size | Torque 10³ Nm | Speed rpm | Size | Torque Nm | Speed 10² rpm\nQX1 | 1.6 | 4500 | QX2 | 2500 | 38",
}


@pytest.mark.parametrize("form", SCALED)
def test_wherever_the_power_of_ten_stands_the_sizes_are_the_same(read, form):
    sizes, _, problems = read(as_csv(SCALED[form]))
    assert problems == {}
    assert sizes == {"QX1": {"rated_torque": 1600, "max_speed": 4500}, "QX2": {"rated_torque": 2500, "max_speed": 3800}}


def test_the_account_gives_the_power_of_ten_and_owns_to_a_flattened_one(read):
    account = read(as_csv(SCALED["a named row of units"]))[1]
    assert "rated torque in 10³ N·m ('103' is taken for 10³)" in account


def test_an_exponent_that_is_raised_by_its_font_is_read(read):
    book = as_xlsx("Size | Torque\nQX1 | 1.6")
    book.active["B1"] = CellRichText("Torque 10", TextBlock(InlineFont(vertAlign="superscript"), "3"), " N·m")
    assert read(book)[0] == {"QX1": {"rated_torque": 1600}}


def test_a_unit_that_is_merged_over_grades_keeps_its_power_of_ten(read):
    table = "Size | Torque |\n| 92 ShA | 98 ShA\n| 10³ N·m |\nQX1 | 1.6 | 2.5"
    assert [size["rated_torque"] for size in read(as_csv(table))[0].values()] == [1600, 2500]


HALVES = {
    "plain": """
Size | Torque Nm | Speed rpm | Size | Torque Nm | Speed rpm
QX1 | 10 | 9000 | QX4 | 63 | 6000
QX2 | 16 | 8000 | QX5 | 100 | 5000
QX3 | 40 | 7000
""",
    "with a gap, a title and notes": """
| QX 型联轴器
| 型号 | 公称转矩 | 许用转速 | | 型号 | 公称转矩 | 许用转速
| | N·m | r/min | | | N·m | r/min
| QX1 | 10 | 9000 | | QX4 | 63 | 6000
| QX2 | 16 | 8000 | | QX5 | 100 | 5000
| QX3 | 40 | 7000 | | — | — | —
| 注：可按需定制。
""",
    "along the rows": """
Size | Torque Nm | Speed rpm | Size | Torque Nm | Speed rpm
QX1 | 10 | 9000 | QX2 | 16 | 8000
QX3 | 40 | 7000 | QX4 | 63 | 6000
QX5 | 100 | 5000
""",
    "in three, after a type": """
Type | Size | Torque Nm | Speed rpm | Type | Size | Torque Nm | Speed rpm | Type | Size | Torque Nm | Speed rpm
QX | 1 | 10 | 9000 | QX | 3 | 40 | 7000 | QX | 5 | 100 | 5000
QX | 2 | 16 | 8000 | QX | 4 | 63 | 6000
""",
    "of other columns, in another order": """
Size | Torque Nm | Size | Speed rpm
QX1 | 10 | QX5 | 5000
QX2 | 16 | QX4 | 6000
QX3 | 40 | QX3 | 7000
QX4 | 63 | QX2 | 8000
QX5 | 100 | QX1 | 9000
""",
}


@pytest.mark.parametrize("saved_as", [as_csv, as_xlsx])
@pytest.mark.parametrize("form", HALVES)
def test_halves_side_by_side_are_one_table(read, form, saved_as):
    sizes, _, problems = read(saved_as(HALVES[form]))
    assert problems == {}
    assert [(name, size["rated_torque"], size["max_speed"]) for name, size in sizes.items()] == [
        ("QX1", 10, 9000),
        ("QX2", 16, 8000),
        ("QX3", 40, 7000),
        ("QX4", 63, 6000),
        ("QX5", 100, 5000),
    ]


def test_sizes_that_are_repeated_to_guide_the_eye_keep_their_grades(read):
    table = "Size | Spider | Torque Nm | Size | Peak torque Nm\nQX1 | 92A | 10 | QX1 | 20\n| 98A | 17 | |"
    sizes = read(as_csv(table))[0]
    assert sizes["QX1-92A"]["peak_torque"] == 20 and "peak_torque" not in sizes["QX1-98A"]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("kW per 100 r/min", torque(2500, 100)),
        ("kW/100rpm", torque(2500, 100)),
        ("HP per 100 RPM", torque(2.5 * HP, 100)),
        ("Power rating (PS/100 min⁻¹)", torque(2.5 * PS, 100)),
        ("Rated power kW/1000 r/min", torque(2500, 1000)),
        ("Power kW/10² r/min", torque(2500, 100)),
        ("P/n kW/(r/min)", torque(2500, 1)),
        ("每100转传递功率(kW)", torque(2500, 100)),
        ("额定功率 kW/100r/min", torque(2500, 100)),
        ("Power at 1450 r/min [kW]", torque(2500, 1450)),
        ("hp @ 1,750 rpm", torque(2.5 * HP, 1750)),
        ("kW at 1500 1/min", torque(2500, 1500)),
        ("许用功率(kW) 转速n=1500r/min时", torque(2500, 1500)),
        ("1450 r/min 时的功率 [kW]", torque(2500, 1450)),
    ],
)
def test_a_power_at_a_speed_gives_the_torque(read, heading, expected):
    sizes, account, problems = read(as_csv(f"Size | Max. speed rpm | {heading}\nQX1 | 4000 | 2.5"))
    assert problems == {} and "from the power at" in account
    assert sizes == {"QX1": pytest.approx({"rated_torque": expected, "max_speed": 4000})}


def test_powers_at_several_speeds_give_the_least_torque(read):
    table = "Size | Power (kW) at r/min | |\n| 100 | 960 | 1440\nQX1 | 0.33 | 3.1 | 4.75\nQX2 | 0.84 | 8.1 | —"
    sizes, account, _ = read(as_csv(table))
    assert [size["rated_torque"] for size in sizes.values()] == pytest.approx([torque(3100, 960), torque(840, 100)])
    assert "the least is taken: QX1, QX2" in account


def test_powers_by_grade(read):
    sizes = read(as_csv("Size | kW per 100 rpm |\n| 92 ShA | 98 ShA\nQX1 | 1 | 1.7"))[0]
    ratings = {name: size["rated_torque"] for name, size in sizes.items()}
    assert ratings == pytest.approx({"QX1-92A": torque(1000, 100), "QX1-98A": torque(1700, 100)})


def test_a_printed_torque_comes_before_a_power(read):
    sizes, account, _ = read(as_csv("Size | Torque Nm | kW at 1450 rpm\nQX1 | 25 | 2.2"))
    assert sizes == {"QX1": {"rated_torque": 25}} and "'kW at 1450 rpm': not read" in account


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        ("Size | Torque 103 N·m\nQX1 | 25", "B1", "may or may not be part of the unit"),
        ("Size | Torque Nm | Max bore 100 mm\nQX1 | 25 | 1", "C1", "may or may not be part of the unit"),
        ("Size | Torque\n| 103\n| N·m\nQX1 | 25", "B3", "may or may not be part of the unit"),
        ("Size | Torque (N·m/1000)\nQX1 | 25", "B1", "may or may not be part of the unit"),
        ("Size | Torque (×10 N·m)\nQX1 | 25", "B1", "lost its exponent"),
        ("Size | Torque (N·m ×10 3)\nQX1 | 25", "B1", "lost its exponent"),
        ("Size | Torque (10 3 N·m)\nQX1 | 25", "B1", "not understood"),
        ("Size | Torque ×10³ (10³ N·m)\nQX1 | 25", "B1", "not understood"),
        ("Size | T×10³ (N·m)\nQX1 | 25", "B1", "multiply the figures or divide"),
        ("Size | Torque (N·m ×10⁻³)\nQX1 | 25", "B1", "multiply the figures or divide"),
        ("Size | Torque Nm | J×10³ kg·m²\nQX1 | 25 | 4", "C1", "multiply the figures or divide"),
        ("Size | Torque Nm | J (103 kg·m2)\nQX1 | 25 | 4", "C1", "multiply the figures or divide"),
        ("Size | Torque Nm at 1000 rpm\nQX1 | 25", "B1", "not understood"),
        ("Size | Torque | Peak torque\n| ×10³ |\n| Nm | Nm\nQX1 | 1 | 2", "C3", "hold for this column"),
        ("Size | Torque |\n| ×10³ |\n| rated Nm | max Nm\nQX1 | 1 | 2", "C3", "hold for this column"),
        ("Size | Torque Nm | Speed |\n| | steel | iron\n| | 10² rpm |\nQX1 | 1 | 45 | 30", "D2", "names no unit"),
        ("Size | Torque (10³ N·m)\nQX1 | 1,250", "B2", "may be 1250"),
        ("Size | Torque (10³ N·m)\nQX1 | 900 N·m", "B2", "bare number"),
        ("Size | Torque (10³ N·m)\nQX1 | 2×10³", "B2", "bare number"),
        ("Size | Torque Nm\nQX1 | 1.6×103", "B2", "×103"),
        ("Torques ×10³\nSize | Torque Nm\nQX1 | 25", "A1", "may multiply"),
        ("Size | Torque Nm | Speed\nQX1 | 25 | 45\nSpeeds are in 10² r/min.", "A3", "may multiply"),
        ("Size | Torque Nm | Size | Torque\nQX1 | 25 | QX2 | 40", "D1", "names no unit"),
        ("Size | Torque Nm | Size | Torque Nm\nQX1 | 25 | QX2 | 40\nQX2 | 45", "D2", "another rated torque in B3"),
        ("Size | Torque Nm | Size | Torque Nm\n92 ShA\nQX1 | 25 | QX2 | 40", "C3", "which grade"),
        ("Size | Torque Nm | kg | Size | Torque Nm | kg\nQX1 | 25 | 1 | | | 2\n| | | QX2 | 40 | 3", "F2", "no size"),
        (
            "Size | Torque Nm | Speed | Size | Torque Nm | Speed 10² rpm\nQX1 | 5 | 2 | QX2 | 6 | 3",
            "C1",
            "10² rpm of F1",
        ),
        ("Size | Torque Nm | Bore in | Size | Torque Nm | Bore\nQX1 | 5 | 2 | QX2 | 6 | 3", "F1", "names no unit"),
        (
            "Size | Torque Nm | Size | Torque Nm\nQX1 | 5 | QX3 | 9\nQX2 | 6 | Size | Torque kNm\n| | QX4 | 1",
            "C3",
            "below",
        ),
        ("Powers in 10³ kW\nSize | kW per 100 rpm\nQX1 | 15", "A1", "may multiply"),
        ("Size | Torque Nm | Speed\nQX1 | 15 | 4\nSpeed in 1000 rpm", "A3", "may multiply"),
        ("Size | Torque 10³ Nm | Speed\nQX1 | 15 | 4\nAll speeds ×10³", "A3", "may multiply"),
        ("Size | Power kW at 1002) rpm\nQX1 | 15", "B1", "one speed"),
        ("Size | Power kW | Speed rpm\nQX1 | 2.5 | 1450", "B1", "one speed"),
        ("Ratings at 1450 r/min\nSize | Power (kW)\nQX1 | 2.5", "B2", "one speed"),
        ("Size | Power kW at 1450/1750 rpm\nQX1 | 2.5", "B1", "one speed"),
        ("Size | Power kW at 1.450 rpm\nQX1 | 2.5", "B1", "one speed"),
        ("Size | Power kW/hp per 100 rpm\nQX1 | 2.5", "B1", "one unit"),
        ("Size | Power per 100 rpm\nQX1 | 2.5", "B1", "one unit"),
        ("Size | Power kW/rpm ×100\nQX1 | 2.5", "B1", "one speed"),
        ("Size | Power (10³ kW/rpm)\nQX1 | 2.5", "B1", "one speed"),
        ("Size | Motor power at 1500 rpm (kW)\nQX1 | 2.5", "B1", "no other condition"),
        ("Size | Power kW/103 r/min\nQX1 | 2.5", "B1", "may be 10^3"),
        ("Size | Max. kW per 100 rpm\nQX1 | 2.5", "A1", "no heading gives the rated torque"),
        ("Size | kW at 100 rpm | kW at 3000 rpm\nQX1 | 1 | 20", "C2", "another rated torque in B2"),
        ("Size | kW per 100 rpm\nQX1 | 1\nQX2 | 2\nTotal | 3", "A4", "not a size"),
        ("Size | kW per 100 rpm\nQX1 | 1,250", "B2", "may be 1250"),
    ],
)
def test_a_reading_in_doubt_is_refused_at_its_cell(read, table, cell, words):
    sizes, _, problems = read(as_csv(table))
    assert sizes is None and list(problems) == [cell] and words in problems[cell]


@pytest.mark.parametrize("note", ["Rated for 2×10⁶ starts.", "Holds for 10⁷ cycles.", "Balance above 1000 r/min."])
def test_a_note_with_a_figure_of_its_own_scales_nothing(read, note):
    sizes = read(as_csv(f"Size | Torque Nm | Speed rpm\nQX1 | 25 | 4500\n{note}"))[0]
    assert sizes == {"QX1": {"rated_torque": 25, "max_speed": 4500}}
