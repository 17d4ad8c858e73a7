"""What a list says aside: in remarks and in hidden columns. HL3 is rated 630 N·m, and T = 9550 P / n."""

import openpyxl
import pytest

HEADINGS = ["Name", "Motor kW", "Motor rpm", "Coupling"]
PUMP = ["Centrifugal pump", 55, 970, "HL3"]  # 541 N·m


@pytest.fixture
def audit(cli, tmp_path):
    def items(rows, hidden_columns="", hidden_rows=(), options=()):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for letter in hidden_columns:
            book.active.column_dimensions[letter].hidden = True
        for number in hidden_rows:
            book.active.row_dimensions[number].hidden = True
        book.save(tmp_path / "list.xlsx")
        return cli("audit", tmp_path / "list.xlsx", "--format", "json", *options).json["items"]

    return items


def verdicts(items):
    return [each["verdict"] for each in items]


def remarked(audit, remarks):
    items = audit([[*HEADINGS, "Remarks"], *([*PUMP, each] for each in remarks)])
    return dict(zip(remarks, verdicts(items), strict=True))


def test_a_remark_that_would_fail_the_part_keeps_it_from_passing(audit):
    # Above 120 starts an hour the factor is 1.3, which gives 704 N·m. HL3 takes 0.15 mm radially, 1 mm axially and 0.5°.
    remarks = [
        *("200 starts/h", "starts 150-200 times per hour", "200 cold starts an hour", "3 starts a minute", "starts every 20 s"),
        *("每小时启动200次", "频繁启动，约200次/小时", "每20秒启动一次", "200 Anläufe/h", "frequent starts", "启停频繁"),
        *("radial misalignment 0.8 mm", "0.8mm parallel offset", "misaligned by 0.03 in", "径向偏差0.8mm", "同轴度80丝"),
        *("angular misalignment 2°", "misalignment 2 deg", "角向偏差1.5度", "end float 5 mm", "轴向窜动5mm", "badly misaligned"),
    ]  # fmt: skip
    assert remarked(audit, remarks) == dict.fromkeys(remarks, "undetermined")


def test_a_harmless_remark_changes_nothing(audit):
    remarks = [
        *("6 starts/h", "frequent starts, 20/h", "每小时启动10次", "starts every 10 minutes", "soft start, runs 24 h a day"),
        *("started 2019", "启动电流600A", "infrequent starts", "3 pumps in parallel", "axial vibration 4.5 mm/s"),
        *("axial 0.8 mm radial 0.05 mm", "0.05 mm radial 0.8 mm axial", "径向0.05，轴向0.03", "alignment checked 2023-04-05"),
    ]  # fmt: skip
    assert remarked(audit, remarks) == dict.fromkeys(remarks, "pass")


@pytest.mark.parametrize("remark", ["runs in both directions", "正反向运行", "fwd/rev"])
def test_reversing_in_a_remark_is_judged(audit, remark):
    (item,) = audit([[*HEADINGS, "Remarks"], ["Centrifugal pump", 15, 970, "HL3", remark]])
    assert f"'{remark}'" in " ".join([*item["warnings"], item["reason"] or ""])


def test_starts_in_a_footnote_count_for_every_row(audit):
    rows = [HEADINGS, PUMP, ["Centrifugal pump", 15, 970, "HL3"], [], ["Note: all drives make 200 starts per hour."]]
    assert verdicts(audit(rows)) == ["undetermined", "pass"]


@pytest.mark.parametrize(
    ("heading", "harmful", "harmless"),
    [("Ratio", 20, 1), ("Output rpm", 48, 970), ("Motor shaft mm", 75, 40), ("Remarks", "200 starts/h", "new")],
)
def test_a_hidden_column_keeps_a_row_from_passing_only_where_it_matters(audit, heading, harmful, harmless):
    overloaded = ["Centrifugal pump", 90, 970, "HL3", harmless]
    items = audit([[*HEADINGS, heading], [*PUMP, harmful], [*PUMP, harmless], overloaded], hidden_columns="E")
    assert verdicts(items) == ["undetermined", "pass", "fail"]
    assert f"'{heading}' is hidden" in items[0]["reason"]


def test_a_hidden_column_is_read_with_the_headings_above_it(audit):
    rows = [
        ["Drives of line 2"],
        ["Name", "Motor", "Motor", "Gearbox", "Coupling"],
        [None, "kW", "rpm", "Output rpm", None],
        *(["Centrifugal pump", 55, 970, speed, "HL3"] for speed in (48, None)),
    ]
    assert verdicts(audit(rows, hidden_columns="D")) == ["undetermined", "pass"]


def test_a_hidden_column_that_one_in_view_supersedes_is_left_alone(audit):
    rows = [[*HEADINGS, "Motor kW", "Old coupling"], [*PUMP, 90, "HL1"]]
    assert verdicts(audit(rows, hidden_columns="EF")) == ["pass"]


def test_a_mapping_can_have_a_hidden_column_ignored(audit, write):
    mapping = write("mapping.yaml", "schema: 1\ncolumns:\n  Ratio: ignore\n")
    assert verdicts(audit([[*HEADINGS, "Ratio"], [*PUMP, 20]], "E", options=("--mapping", mapping))) == ["pass"]


def test_a_hidden_row_of_a_data_sheet_counts_as_a_hidden_column_does(audit):
    rows = [[heading, cell, cell] for heading, cell in zip(HEADINGS, PUMP, strict=True)] + [["Ratio", 20, 1]]
    assert verdicts(audit(rows, hidden_rows=[5])) == ["undetermined", "pass"]


@pytest.mark.parametrize(
    ("heading", "cells", "verdict"),
    [
        ("机组号", [12, 31, 25, 47, 16], "pass"),
        ("Xyz", ["1-1", "1-2", "2-1", "3-1", "3-2"], "pass"),
        ("Xyz", [10, 20, 30, 40, 50], "pass"),
        ("Xyz", [16, 20, 25, 40, 50], "undetermined"),
    ],
)
def test_identifiers_are_no_ratios(audit, heading, cells, verdict):
    assert set(verdicts(audit([[*HEADINGS, heading], *([*PUMP, cell] for cell in cells)]))) == {verdict}


@pytest.mark.parametrize("position", ["Gearbox - knife head", "Gearbox - roll", "减速机—刀盘"])
def test_what_follows_the_reducer_is_on_the_slow_shaft(audit, position):
    (item,) = audit([[*HEADINGS, "Ratio", "Position"], [*PUMP, 10, position]])
    assert item["verdict"] == "fail" and item["values"]["design_torque"] == pytest.approx(5415, rel=1e-3)


def test_a_column_of_the_couplings_make_says_whose_it_is(audit):
    rows = [[*HEADINGS, "Coupling make", "Maker"], ["Centrifugal pump", 15, 970, "F80", "Renold", "Rathi"]]
    assert audit(rows)[0]["duty"]["part"] == "Renold F80"


def test_a_part_on_a_middle_shaft_turns_at_that_shafts_speed(audit):
    (item,) = audit([[*HEADINGS, "Mounted on", "Shaft r/min"], [*PUMP, "Reducer 2nd shaft", 420]])
    assert (item["verdict"], item["duty"]["speed"]) == ("fail", 420)


def test_a_pump_at_a_motors_full_speed_is_no_piston_pump(audit):
    # Each is about 355 N·m: 532 N·m with a rotary pump's 1.5, and 799 N·m with a piston pump's 2.25.
    rows = [["Transfer pump", 55, 1480], ["Transfer pump", 22, 590], ["High pressure pump", 55, 1480]]
    items = audit([HEADINGS, *([*each, "HL3"] for each in rows)])
    assert verdicts(items) == ["pass", "undetermined", "undetermined"]
    assert "not to be a piston pump" in " ".join(items[0]["warnings"])
