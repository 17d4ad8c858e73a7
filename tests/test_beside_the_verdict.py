"""What was checked, assumed, left open or found wrong is reported as such. dogs.py lists the figures."""

import openpyxl
import pytest
from dogs import audited, findings, selected, with_dogs
from duties import check_of
from outputs import lines_with, sheet_rows, spreadsheet_rows

import shaftwise

DOG = {"component": "dog"}
LOAD = {"power": 15, "speed": 970, "service_factor": 1.5}


@pytest.fixture
def knowledge():
    """What the `cli` fixture runs on."""
    return with_dogs()._loaded


def verdicts(item):
    return {check["id"]: check["verdict"] for check in item["checks"]}


def coupling(duty):
    return shaftwise.audit(duty, knowledge=with_dogs()).to_dict()["items"][0]


# Which checks are made


def test_a_check_that_was_not_made_is_never_listed_as_passed():
    item = audited("B1", load=100, speed=1000)
    assert {check for check, verdict in verdicts(item).items() if verdict == "pass"} == {
        "strength",
        "overspeed",
        "warmth",
    }
    assert [verdicts(item)[check] for check in ("peak", "fit", "clearance", "sealing", "life")] == ["not_checked"] * 5
    assert item["warnings"] == []


def test_a_series_that_is_ruled_out_fails_an_audit_with_the_reason():
    item = audited("B1", load=100, heat=70)
    assert (item["verdict"], verdicts(item)["too_hot"], item["reason"]) == ("fail", "fail", "B softens above 60 °C")


@pytest.mark.parametrize(
    ("part", "duty", "check", "limit", "verdict"),
    [
        ("A3", {"spray": 20}, "sealing", 10, "fail"),
        ("A3", {"spray": 20, "shock": "rough"}, "sealing", 30, "pass"),
        ("A2", {"wear": 20}, "life", 10, "fail"),
        ("A3", {"wear": 20}, "life", 30, "pass"),
    ],
)
def test_a_general_limit_gives_way_to_the_rule_that_applies(part, duty, check, limit, verdict):
    item = audited(part, load=100, **duty)
    assert item["verdict"] == verdict
    assert [each["limit"] for each in item["checks"] if each["id"] == check] == [limit]


@pytest.mark.parametrize(
    ("duty", "verdict"),
    [
        ({"runout": 2, "speed": 2000}, "fail"),
        ({"runout": 2, "speed": 500}, "pass"),
        ({"runout": 2}, "undetermined"),
        ({"runout": 0.5}, "pass"),
    ],
)
def test_a_check_that_may_not_apply_cannot_fail_and_passes_only_if_it_is_met(duty, verdict):
    assert audited("A2", load=100, **duty)["verdict"] == selected("A", load=100, **duty)["verdict"] == verdict


@pytest.mark.parametrize(
    ("part", "duty", "check", "needs"),
    [
        ("N1", {"load": 50}, "strength", "no rule sizes this series"),
        ("A2", {"load": 50, "dust": True}, "dust", "no rule checks the dust"),
        ("U1", {"load": 50}, "strength", "ask the maker to rate U1"),
        ("A2", {}, "strength", "give `load`"),
    ],
)
def test_a_gap_is_undetermined_and_its_check_says_what_is_needed(part, duty, check, needs):
    item = audited(part, **duty)
    assert item["verdict"] == verdicts(item)[check] == "undetermined"
    assert [each["id"] for each in item["checks"] if "needs" in each] == [check]
    assert needs in check_of(item, check)["needs"]


def test_one_essential_check_is_enough():
    assert audited("N1", peak_load=100)["verdict"] == "pass"


def test_an_unknown_machine_is_named_and_the_factor_that_the_part_carries_is_given():
    # 315 / (9550 x 15 / 970) = 2.133
    item = coupling({"part": "HL2", "series": "HL", "power": 15, "speed": 970, "machine": "zorbler"})
    assert item["verdict"] == verdicts(item)["machine"] == "undetermined"
    assert "'zorbler' is not a known driven machine" in item["reason"] and "`service_factor`" in item["reason"]
    assert list(findings(item)) == ["largest_factor"]
    assert item["largest_factor"] == 2.13 and "service factor of up to 2.13" in findings(item)["largest_factor"]


# What the record holds


def test_only_what_was_not_stated_is_listed_as_assumed():
    item = audited("A2", load=50, starts=150)
    assert {each["key"]: each["value"] for each in item["assumptions"]} == {"shock": "calm", "heat": 20}


def test_the_record_keeps_the_tables_figures_apart_from_what_was_worked_out():
    (pick,) = selected("OLD", load=50, starts=150, shaft=20)["candidates"]
    assert pick["values"] == {"start_factor": 2, "shock_factor": 1, "demand": 100}
    assert pick["figures"].items() >= {"size.rating": 160, "size.bore_min": 10, "size.bore_max": 30}.items()
    assert all(name.startswith(("size.", "series.")) for name in pick["figures"])
    assert (pick["designation"], pick["superseded_by"], pick["mass"]) == ("OLD1/20", "A", 1)


def test_a_headline_value_is_given_even_where_no_check_reads_it():
    assert audited("N1", load=50, shock="rough", peak_load=100)["values"]["demand"] == 100


@pytest.mark.parametrize("own_rating", [{}, {"their_rating": 500}])
def test_a_pass_on_a_second_hand_figure_says_so(own_rating):
    item = audited("Q3", load=100, speed=1000, **own_rating)
    assert item["verdict"] == "pass" and "Rests on a second-hand figure (top speed)." in item["warnings"]


def test_a_rule_can_tell_that_a_size_was_named_by_its_alias():
    assert [audited(part, load=100)["warnings"] for part in ("C1", "CX1")] == [[], ["CX is the hardened form."]]


@pytest.mark.parametrize(("load_torque", "verdict"), [(20000, "pass"), (200000, "fail")])
def test_parts_that_go_with_it_are_offered_only_beside_a_pass(cli, load_torque, verdict):
    # The brake sees 0.9 / 40 of the load torque: 450 or 4500 N·m, before any factor.
    duty = {"part": "YWZ5-315/80", "braking": "hoist", "gear_ratio": 40, "efficiency": 0.9, "hoist_duty": "medium"}
    duty |= {"load_torque": load_torque}
    (item,) = cli("audit", duty, "--format", "json").json["items"]
    assert (item["verdict"], "companions" in item) == (verdict, verdict == "pass")
    assert ("315 mm drum" in cli("audit", duty, "--format", "markdown").out) == (verdict == "pass")


# Findings


def test_a_part_is_oversized_only_if_it_is_so_under_every_reading_and_a_lighter_one_passes():
    item = audited("A4", load=150)
    assert (list(findings(item)), item["alternatives"]) == (["oversized"], ["A2"])
    assert not findings(audited("A4", load=150, shock="any"))  # 800 is not three times 300
    assert not findings(audited("A4", load=150, shaft=50))


def test_a_part_outside_the_catalogue_is_named_and_gets_no_designation():
    item = audited("ZZ9", load=100, their_rating=150, shaft=20)
    assert (item["series"], item["designation"], check_of(item, "strength")["limit"]) == (None, None, 150)
    assert findings(item)["unknown_part"].startswith("'ZZ9' is not in the catalogue.")


def test_one_word_that_may_weaken_a_part_is_not_excused_by_a_harmless_one():
    assert coupling(LOAD | {"part": "HL3 铸铁 尼龙柱销联轴器", "series": "HL"})["verdict"] == "undetermined"


# Sheets and workbooks


@pytest.mark.parametrize("form", ["html", "markdown"])
def test_a_sheet_shows_an_open_check_with_the_working_and_the_tables_figures(cli, form):
    sheet = cli("audit", DOG | {"part": "Q2", "load": 50, "starts": 150, "speed": 2500, "format": form}).out
    assert "Audit sheet" in sheet and "Selection sheet" not in sheet
    checks = sheet_rows(sheet, form, "Calculated", "Permitted", "Margin", "Verdict")
    assert ("100 N·m", "≤ 200 N·m", "+100 %", "pass") in checks
    assert [row[2:] for row in checks if row[0].startswith("2500")] == [("", "undetermined")]
    assert lines_with(sheet, "Design load", "50 N·m × 2", "= 100 N·m")
    annex = cli("audit", DOG | {"part": "Q2", "load": 50, "starts": 150, "format": form}, "--annex").out
    assert len(lines_with(annex, "Rating", "200 N·m")) == 1


def test_a_selection_sheet_gives_the_designation_or_the_reason(cli):
    passing, failing = (
        cli("select", DOG | {"series": "C", "load": load, "shaft": 20, "format": "markdown"}, "--annex").out
        for load in (100, 400)
    )
    assert "Selection sheet" in passing and "**C1/20**" in passing
    assert lines_with(passing, "| **C1** ", "pass", "+200 %", "C1/20")
    assert lines_with(failing, "| **C1** ", "fail", "-25 %", "400 N·m, is above the rating, 300 N·m")


def test_a_sheet_names_no_size_while_the_load_is_unknown(cli):
    sheet = cli("select", DOG | {"series": "A", "speed": 500, "format": "markdown"}).out
    assert "give “Load”" in sheet and "No size can be named" in sheet and "A1" not in sheet


@pytest.fixture
def sections(write):
    return write(
        "list.csv",
        """
        tag,component,part,load [N·m],owner
        D-1,dog,A2,100,Works
        ,,,,North hall
        D-2,dog,A2,300,
        ,,,,South hall
        D-3,dog,A2,,
        """,
    )


def test_the_summary_of_a_sheet_counts_each_verdict(cli, sections):
    sheet = cli("audit", sections, "--format", "markdown").out
    assert "1 pass, 1 fail, 1 undetermined" in sheet
    assert sheet_rows(sheet, "markdown", "Tag", "Checked") == [("D-1", ""), ("D-2", ""), ("D-3", "")]
    assert "Sheets follow" not in sheet


def test_the_record_of_a_list_keeps_the_cells_that_were_not_read(cli, sections):
    record = cli("audit", sections, "--format", "json").json
    assert record["kind"] == "audit"
    assert [item.get("unused") for item in record["items"]] == [{"owner": "Works"}, None, None]


def test_a_workbook_keeps_each_verdict_on_its_own_row_and_in_its_own_colour(cli, sections, tmp_path):
    output = tmp_path / "out.xlsx"
    cli("audit", sections, "-o", output)
    rows = spreadsheet_rows(output)
    assert [(row["tag"] or row["owner"], row["verdict"]) for row in rows] == [
        ("D-1", "pass"),
        ("North hall", None),
        ("D-2", "fail"),
        ("South hall", None),
        ("D-3", "undetermined"),
    ]
    assert rows[0]["alternatives"] is None and rows[2]["alternatives"].startswith("A3")
    assert rows[0]["failure modes"] == "Failure modes covered: breaking. Not covered: bursting."
    cells = [cell for sheet in openpyxl.load_workbook(output) for row in sheet for cell in row]
    colours = {cell.value: bytes.fromhex(cell.fill.fgColor.rgb[-6:]) for cell in cells if cell.fill.fill_type}
    (pass_red, pass_green, _), (fail_red, fail_green, _) = colours["pass"], colours["fail"]
    assert pass_green > pass_red and fail_red > fail_green
    assert colours["undetermined"] not in (colours["pass"], colours["fail"])
