"""Every output shows the same demand, limit, margin and verdict, each in its own place and in both languages.

The figures are those of textbook example 4-1 and of the handbook's tables for HL and TL. A margin is limit / demand - 1.

    15 kW at 970 r/min, factor 1.5:  Tc = 1.5 x 9550 x 15 / 970 = 221.52 N·m
    HL1  160 N·m  7100 r/min  12-24 mm           160 / 221.52 - 1 = -27.8 %
    HL2  315 N·m  5600 r/min  20-35 mm  5 kg     315 / 221.52 - 1 = +42.2 %
    HL3  630 N·m  5000 r/min  30-48 mm  8 kg     630 / 221.52 - 1 = +184.4 %
    TL6  250 N·m  3800 r/min  32-42 mm  9.6 kg   250 / 221.52 - 1 = +12.9 %
"""

import pytest
from duties import CONVEYOR, check_of
from outputs import lines_with, sheet_rows, spreadsheet_rows

LOAD = {"power": 15, "speed": 970, "service_factor": 1.5}
DESIGN_TORQUE = 1.5 * 9550 * 15 / 970
# The shafts are thick enough that their keys have more in hand than the couplings.
TWO_SERIES = LOAD | {"series": "HL,TL", "driver_shaft": 42, "driven_shaft": 40}

CHINESE = {
    "pass": "合格",
    "fail": "不合格",
    "undetermined": "无法判定",
    "ok": "合格",
    "FAIL": "不合格",
    "passes": "合格",
    "fails": "不合格",
    "verdict": "结论",
    "size": "型号",
    "needs": "计算值",
    "rated": "许用值",
    "unit": "单位",
    "margin %": "裕度 %",
    "check": "校核项",
    "reason": "原因",
    "design torque": "计算转矩",
    "speed": "转速",
    "driver shaft": "主动轴直径",
    "Tag": "位号",
    "Part": "型号",
    "Size": "型号",
    "Verdict": "结论",
    "Margin": "裕度",
    "Mass": "质量",
    "Sized by": "决定因素",
    "Calculated": "计算值",
    "Permitted": "许用值",
    "is above the largest bore,": "超过最大轴孔",
    "is below the smallest bore,": "低于最小轴孔",
}


class Language:
    def __init__(self, code):
        self.code, self.option = code, {"lang": code}

    def __call__(self, english):
        return CHINESE[english] if self.code == "zh" else english


@pytest.fixture(params=["en", "zh"])
def say(request):
    return Language(request.param)


@pytest.fixture
def parts(write):
    """One that passes, one too weak, one that its speed limits, one with no factor and one too small for its shaft."""
    return write(
        "parts.csv",
        """
        tag,part,series,power [kW],speed [r/min],service_factor,driver_shaft [mm]
        C-1,HL2,HL,15,970,1.5,
        C-2,HL1,HL,15,970,1.5,
        C-3,HL2,HL,15,4000,1.5,
        C-4,HL2,HL,15,970,,
        C-5,HL2,HL,15,970,1.5,42
        """,
    )


def test_the_json_of_a_check(cli, say):
    (item,) = cli("audit", CONVEYOR, {"part": "HL2", "series": "HL", "format": "json"}, say.option).json["items"]

    def figures(check_id):
        return [check_of(item, check_id)[key] for key in ("verdict", "demand", "limit", "unit", "margin")]

    assert figures("torque") == pytest.approx(["pass", DESIGN_TORQUE, 315, "N·m", 0.422], abs=1e-4)
    assert figures("speed") == pytest.approx(["pass", 970, 5600, "r/min", 5600 / 970 - 1], abs=1e-4)
    assert figures("bore.driver") == pytest.approx(["fail", 42, 35, "mm", 35 / 42 - 1], abs=1e-4)
    assert figures("bore.driven") == ["pass", 35, 35, "mm", None]
    assert check_of(item, "bore.driven")["range"] == [20, 35]
    assert (item["verdict"], item["least_margin"]) == ("fail", "bore.driver")
    assert (item["series"], item["standard"], item["edition"]) == ("HL", "GB 5014-85", "1985")
    assert item["figures"]["size.rated_torque"] == 315


@pytest.mark.parametrize("command", [["audit", "--part"], ["explain"]], ids=["audit", "explain"])
def test_the_text_of_a_part_that_fails(cli, say, command):
    run = cli(*command, "HL2", CONVEYOR | {"series": "HL"}, say.option)
    assert lines_with(run.out, f"HL2 {say('fails')}", "42 mm", f"{say('is above the largest bore,')} 35 mm")
    rows = lines_with(run.out)
    for start in (
        f"{say('ok')} 221.5 ≤ 315 N·m +42 %",
        f"{say('FAIL')} 42 > 35 mm -17 %",
        f"{say('ok')} 20 ≤ 35 ≤ 35 mm",
        f"{say('ok')} 970 ≤ 5600 r/min +477 %",
    ):
        assert any(row.startswith(start) for row in rows), start


def test_a_shaft_that_is_too_thin_is_set_against_the_smallest_bore(cli, say):
    run = cli("audit", LOAD | {"part": "HL3", "series": "HL", "driver_shaft": 24}, say.option)
    assert run.code == 1 and lines_with(run.out, say("FAIL"), "24 < 30 mm -20 %")
    assert lines_with(run.out, "24 mm", f"{say('is below the smallest bore,')} 30 mm")


def test_the_text_of_a_shortlist(cli, say):
    text = cli("select", TWO_SERIES, say.option).out
    assert lines_with(text, "HL3", "221.5 ≤ 630 N·m", "+184 %", say("driver shaft"), "8 kg")
    assert lines_with(text, "TL6", "221.5 ≤ 250 N·m", "+13 %", say("design torque"), "9.6 kg")


def test_the_working_of_an_explanation(cli, say):
    run = cli("explain", "HL2", LOAD | {"series": "HL"}, say.option)
    assert f"HL2 {say('passes')}" in run.words
    assert "9550 × 15 kW / 970 r/min = 147.7 N·m" in run.words
    assert "147.7 N·m × 1 × 1.5 × 1 × 1 = 221.5 N·m" in run.words


def test_the_text_of_a_list(cli, say, parts):
    text = cli("audit", parts, say.option).out
    assert lines_with(text, f"C-1 HL2 {say('pass')} +42 %")
    assert lines_with(text, f"C-2 HL1 {say('FAIL')} -28 %")
    assert lines_with(text, f"C-3 HL2 {say('pass')} +40 %", say("speed"))
    assert lines_with(text, f"C-4 HL2 {say('undetermined')}") and not lines_with(text, "C-4", "%")


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_the_columns_of_an_audited_list(cli, say, parts, tmp_path, suffix):
    output = tmp_path / f"out.{suffix}"
    cli("audit", parts, "-o", output, say.option)
    rows = spreadsheet_rows(output)
    headings = ("verdict", "size", "needs", "rated", "unit", "margin %", "check")
    assert {row["tag"]: [row[say(heading)] for heading in headings] for row in rows} == {
        "C-1": [say("pass"), "HL2", 221.521, 315, "N·m", 42.2, say("design torque")],
        "C-2": [say("fail"), "HL1", 221.521, 160, "N·m", -27.8, say("design torque")],
        "C-3": [say("pass"), "HL2", 4000, 5600, "r/min", 40, say("speed")],
        "C-4": [say("undetermined"), "HL2", None, 315, "N·m", None, say("design torque")],
        "C-5": [say("fail"), "HL2", 42, 35, "mm", -16.7, say("driver shaft")],
    }
    assert rows[0][say("reason")] is None and "160 N·m" in rows[1][say("reason")]


@pytest.mark.parametrize("form", ["html", "markdown"])
def test_the_checks_and_the_summary_of_an_audit_sheet(cli, say, write, form):
    rows = "C-1,HL2,HL,15,970,1.5\nC-2,HL1,HL,15,970,1.5\n"
    two = write("two.csv", "tag,part,series,power [kW],speed [r/min],service_factor\n" + rows)
    sheet = cli("audit", two, {"format": form}, say.option).out
    assert sheet_rows(sheet, form, *map(say, ("Tag", "Part", "Verdict", "Margin"))) == [
        ("C-1", "HL2", say("pass"), "+42 %"),
        ("C-2", "HL1", say("fail"), "-28 %"),
    ]
    assert set(sheet_rows(sheet, form, *map(say, ("Calculated", "Permitted", "Margin", "Verdict")))) >= {
        ("Tc = 221.5 N·m", "≤ Tn = 315 N·m", "+42 %", say("pass")),
        ("Tc = 221.5 N·m", "≤ Tn = 160 N·m", "−28 %", say("fail")),
        ("n = 970 r/min", "≤ [n] = 5600 r/min", "+477 %", say("pass")),
    }


@pytest.mark.parametrize("form", ["html", "markdown"])
def test_the_shortlist_of_a_selection_sheet(cli, say, form):
    sheet = cli("select", TWO_SERIES, {"format": form}, "--annex", say.option).out
    assert set(sheet_rows(sheet, form, *map(say, ("Size", "Margin", "Sized by", "Mass")))) == {
        ("HL3", "+184 %", say("driver shaft"), "8 kg"),
        ("TL6", "+13 %", say("design torque"), "9.6 kg"),
    }


@pytest.mark.parametrize(
    ("edition", "standard", "rated", "margin"),
    [({}, "JB/T 8854.2-1999", 630, 0.4), ({"edition": 2001}, "JB/T 8854.2-2001", 710, 0.5778)],
    ids=["unnamed", "named"],
)
def test_the_weakest_edition_is_shown_unless_another_is_named(cli, edition, standard, rated, margin):
    # Tc = 1.5 x 300 = 450 N·m. GIICL2 is rated 630 N·m in 1999 and 710 N·m in 2001.
    duty = {"part": "GIICL2", "series": "GIICL,GIICL-2001", "torque": 300, "speed": 970, "service_factor": 1.5}
    (item,) = cli("audit", duty, edition, "--format", "json").json["items"]
    torque = check_of(item, "torque")
    assert (item["verdict"], item["standard"], torque["limit"], torque["margin"]) == ("pass", standard, rated, margin)
