"""A printed table as a series of a pack, with its method and the maker's factors. Every figure is invented."""

import csv

import pytest
from workbook_packs import ABOUT, book_of, saved

from shaftwise.inference.audit import audit
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.bundles import workbook_pack
from shaftwise.knowledge.cache import load_bundles, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.workbench.check import check_bundles

TABLE = [
    ["Size", "Rated torque (N·m)", None, None, "Max. torque (N·m)", None, None, "Speed (rpm)", "Bore (mm)"],
    [None, "92A", "98A", "64D", "92A", "98A", "64D"],
    [28, 95, 160, 200, 190, 320, 400, 8500, "10~38"],
    [38, 190, 325, 405, 380, 650, 810, 7100, "12~45"],
    [42, 265, 450, 560, 530, 900, 1120, 6000, "14~55"],
]
SLIPPED = [*TABLE[:4], [42, 265, 4500, 560, 530, 900, 1120, 6000, "14~55"]]
SERIES = ["Series", "New, and like", "Maker", "Method", "Printed table", "Highest rated temperature [°C]"]
FACTORS = [
    ["Series", "Goes by", "Is", "Driver", "Factor"],
    ["DX", "temperature", "-30 to 30", None, 1],
    ["DX", "temperature", "30～60", None, 1.4],
    ["DX", "温度", "60 to 80 °C", None, 1.8],
    ["DX", "starts an hour", "<= 100", None, 1.1],
    ["DX", "starts an hour", "101 to 400", None, 1.7],
    ["DX", "load class", "uniform", None, 1.2],
    ["DX", "load class", "heavy", None, 2.2],
    ["SX", "machine", "centrifugal pump", "electric motor", 1.3],
    ["SX", "load class", "moderate", "motor; turbine", 1.6],
    ["SX", "load class", "moderate", "engine with 4 or more cylinders", 2.4],
    ["SX", "hours a day", "<= 10", None, 1],
    ["SX", "hours a day", "> 10", None, 1.1],
    ["JX", "driver", "electric motor", None, 1.05],
    ["JX", "starts an hour", "0 to 500", None, 1.15],
]
DUTY = {"torque": 100, "speed": 1450, "machine": "centrifugal_pump"}


def bundles_of(sheets):
    return [*read_bundles([]), workbook_pack(saved(book_of(sheets)), "acme.xlsx")]


def built(sheets):
    bundles = bundles_of(sheets)
    knowledge, problems = build(bundles, load_bundles(bundles[:1]))
    return knowledge, {problem.origin.cell: problem.text.en for problem in problems}


def judged(knowledge, part, **duty):
    return audit(knowledge, read_duty(knowledge, DUTY | duty | {"part": part}, True)).candidate


@pytest.fixture(scope="module")
def makers(knowledge):
    methods = {"DX": "DIN 740-2", "SX": "工况系数法", "JX": "JB/T 7511", "PX": "service factor", "GX": "JB/T7511"}
    series = [SERIES, *([code, "LM", "Flexco", method, "table", 90] for code, method in methods.items())]
    knowledge, problems = check_bundles(bundles_of({"Series": series, "Factors": FACTORS, "table": TABLE}))
    assert [problem.describe().en for problem in problems] == []
    return knowledge


@pytest.mark.parametrize(
    ("code", "duty", "design_torque"),
    [
        ("GX", {"temperature": 50, "starts_per_hour": 200}, 100 * 1.5 * 1.3),  # JB/T 7511, tables 1-7 and 1-8
        ("PX", {"service_factor": 1.75}, 175),
        ("DX", {}, 120),
        ("DX", {"temperature": 30}, 120),
        ("DX", {"temperature": 70}, 100 * 1.2 * 1.8),  # past the general limit for polyurethane
        ("DX", {"temperature": 45, "elastomer": "polyurethane"}, 100 * 1.2 * 1.4),
        ("DX", {"machine": "moderate_shock"}, 220),  # a class that is not listed takes the next heavier
        ("DX", {"reversing": True}, 100 * 1.2 * 1.7),
        ("DX", {"driver": "engine_2"}, 100 * 1.2 * 1.4),  # the maker has no table of drivers
        ("DX", {"service_factor": 1.5}, 150),
        ("SX", {"hours_per_day": 8}, 130),
        ("SX", {}, 100 * 1.3 * 1.1),
        ("SX", {"machine": "moderate_shock", "driver": "engine_4_plus", "hours_per_day": 8}, 240),
        ("JX", {"starts_per_hour": 400}, 100 * 1.05 * 1.15),  # past the general limit of 240
        ("JX", {"service_factor": 2}, 100 * 2 * 1.05 * 1.15),
    ],
)
def test_the_method_and_the_makers_factors_size_the_part(makers, code, duty, design_torque):
    candidate = judged(makers, f"{code}42-98A", **duty)
    [torque] = [check for check in candidate.checks if check.id == "torque"]
    assert (candidate.verdict, torque.demand) == ("pass", pytest.approx(design_torque))


def test_din_takes_the_makers_start_factor_for_the_shock_of_a_start(makers):
    # Against 380 N·m: 2 x 120 x 1.1 = 264, and 2 x 120 x 1.7 = 408. The bundled factor of 1.2 would give 288.
    verdicts = [judged(makers, "DX38-92A", torque=120, starts_per_hour=starts).verdict for starts in (100, 150)]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize(
    ("code", "duty"),
    [
        ("DX", {"temperature": 85}),
        ("DX", {"starts_per_hour": 500}),
        ("DX", {"machine": "very_heavy_shock"}),
        ("SX", {"machine": "heavy_shock"}),
        ("SX", {"driver": "engine_4_plus"}),
        ("JX", {"driver": "turbine"}),
    ],
)
def test_beyond_the_makers_tables_a_part_is_undetermined(makers, code, duty):
    assert judged(makers, f"{code}42-64D", **duty).verdict == "undetermined"


def test_a_stated_spider_rules_out_the_other_grades(makers):
    assert [judged(makers, f"DX42-{grade}", spider="92A").verdict for grade in ("92A", "98A")] == ["pass", "fail"]


def test_a_slipped_figure_is_held_back_until_the_workbook_confirms_it():
    sheets = {"Series": [SERIES, ["QX", "LM", None, None, "table"]], "table": SLIPPED}
    knowledge, problems = check_bundles(bundles_of(sheets))
    assert "table!C5" in {problem.origin.cell for problem in problems}
    held = judged(knowledge, "QX42-98A", torque=1000)
    [why] = [cause.detail.en for check in held.checks if check.id == "doubted_figure" for cause in check.causes]
    assert held.verdict == "undetermined" and "table!C5" in why and "beside Confirmed on the sheet About" in why
    doubts = {each.text.en.partition("write ")[2].partition(" ")[0] for each in problems} - {""}
    assert "[QX42-98A/torque_step]" in doubts
    about = [*ABOUT, ["Confirmed", " ".join(f"{doubt} The maker says so." for doubt in doubts)]]
    assert judged(built(sheets | {"About": about})[0], "QX42-98A", torque=1000).verdict == "pass"


def test_each_mistake_in_a_series_or_its_factors_names_its_cell():
    series = [
        SERIES,
        ["AX", "LM", "Flexco", "DIN 741", "table"],
        ["BX", "LM", None, "DIN 740-2", "table"],
        ["CX", "LM", "Flexco", None, "table"],
        ["DX", "LM", "Flexco", "DIN 740-2", "table"],
        ["EX", "LM", None, None, "tabel 2"],
        ["FX", None, None, None, "table"],
    ]
    factors = [
        FACTORS[0],
        ["CX", "temperature", "<= 30", None, 1],
        ["DX", "temperature", "0 to 40", None, 1],
        ["DX", "temperature", "30 to 60", None, 1.2],
        ["DX", "starts", "100", None, 1.2],
        ["DX", "starts", "<= 200", None, 0.8],
        ["DX", "load class", "uniform", None, 2],
        ["DX", "load class", "heavy", None, 1.5],
        ["DX", "humidity", "> 80", None, 1.5],
        ["ZX", "temperature", "<= 30", None, 1],
    ]
    _, problems = built({"Series": series, "Factors": factors, "table": TABLE, "table 2": TABLE})
    expected = {
        "Series!D2": "Did you mean 'DIN 740",
        "Series!C3": "name the maker",
        "Series!D4": "must name its method",
        "Series!E6": "Did you mean 'table 2'",
        "Series!B7": "must be filled in",
        "Factors!C4": "row 3 gives a factor",
        "Factors!C5": "not a range",
        "Factors!E6": "from 1 to 20",
        "Factors!E8": "milder class in row 7",
        "Factors!B9": "is not one of",
        "Factors!A10": "not a new series",
        "table 2!A1": "name it under 'Printed table'",
    }
    assert problems.keys() == expected.keys()
    assert [cell for cell, words in expected.items() if words not in problems[cell]] == []


def written(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


def test_the_command_adds_a_series_to_a_folder_or_changes_nothing(cli, tmp_path):
    pack, table = tmp_path / "acme", written(tmp_path / "flexco.csv", TABLE)
    cli("rules", "new", "pack", pack)
    options = ["--pack", pack, "--like", "LM", "--code", "DX", "--maker", "Flexco", "--method", "DIN 740-2"]
    options += ["--common", "temperature_max=194 °F", "--factors", tmp_path / "factors.csv"]

    def files():
        return {path: path.read_bytes() for path in pack.rglob("*.*") if path.is_file()}

    before = files()
    written(tmp_path / "factors.csv", [*FACTORS, ["DX", "temperature", "50 to 70", None, 2]])
    refused = cli("rules", "import", table, *options)
    assert refused.code == 2 and "factors!C16" in refused.err and files() == before

    written(tmp_path / "factors.csv", FACTORS)
    assert cli("rules", "import", table, *options).code == 0
    sizes = (pack / "facts/catalog/coupling/DX.csv").read_text("utf-8-sig")
    assert "DX42-98A,98A,98A,450,900,6000,14,55" in sizes
    result = cli("audit", DUTY | {"part": "DX42-98A", "temperature": 70}, "--pack", pack)
    assert result.code == 0 and "216" in result.out  # 100 x 1.2 x 1.8
    assert "exists already" in cli("rules", "import", table, *options).err


def test_a_new_component_works_as_it_stands(cli, tmp_path):
    pack = tmp_path / "acme"
    cli("rules", "new", "pack", pack)
    assert cli("rules", "new", "component", "torque_arm", "--pack", pack).code == 0
    assert "No problems" in cli("rules", "check", "--pack", pack).out
    assert cli("rules", "test", "--pack", pack).out == "3 passed, 0 failed\n"
    duty = {"component": "torque_arm", "torque": 100, "speed": 1450}  # 2 x 100 N·m is above the 160 of the first size
    assert cli("select", duty, "--pack", pack, "--format", "json").json["recommended"] == ["TORQUE-ARM-2"]
    assert "is taken" in cli("rules", "new", "component", "hubs", "--pack", pack).err
