"""Bores, bushes, references and everyday words in the cells of a list. An inch is 25.4 mm.

HL3 is rated 630 N·m and HL1 160. 30 kW at 1470 r/min is 195 N·m.
"""

import csv
import io

import pytest


@pytest.fixture
def audited(cli, write):
    def run(*rows):
        text = io.StringIO()
        csv.writer(text).writerows(rows)
        return cli("audit", write("list.csv", text.getvalue()), "--format", "json").json["items"]

    return run


@pytest.fixture
def in_cell(audited):
    headings = ["Tag", "Equipment", "Motor kW", "Motor rpm", "Coupling"]
    return lambda text: audited(
        headings, ["P-1", "centrifugal pump", 1.5, 960, "HL3"], ["P-2", "centrifugal pump", 1.5, 960, text]
    )[1:]


def shafts(item):
    return [item["duty"][end] for end in ("driver_shaft", "driven_shaft") if end in item["duty"]]


@pytest.mark.parametrize(
    ("text", "bores"),
    [
        ("COUPLING, GRID, FALK STEELFLEX 1090T10, 3-3/8 X 2-7/8 BORE", [85.725, 73.025]),
        ('Falk 1090T10 2.875" x 2.375"', [73.025, 60.325]),
        ("Falk 1090T10 2.875 x 2.375", [73.025, 60.325]),
        ("Falk 1090T10 BORE 2-7/8", [73.025, 73.025]),
        ('Falk 1070T10 (2 1/8" x 1⅞")', [53.975, 47.625]),
        ("Falk 1070T10 2 X 1-7/8", [50.8, 47.625]),
        ("Falk 1070T10 bore 15/16", [23.8125, 23.8125]),
        ("Falk 1070T10 BORE 55 X 48", [55, 48]),
        ("HRC 110 BORE 38MM X 32MM", [38, 32]),
        ("ROTEX 38 bore 30", [30, 30]),
        ("Rotex 65, 98 Shore A spider, bores 65 and 60 mm", [65, 60]),
        ("LX8-110*212/95*172", [110, 95]),
        ("LX4-55/48", [55, 48]),
        ("LX4 轴孔55和48", [55, 48]),
        ("LX4 轴孔55×112", [55, 55]),
        ("LX4，d1=55，d2=48", [55, 48]),
    ],
)
def test_bores_in_a_description(in_cell, text, bores):
    (item,) = in_cell(text)
    assert (item["verdict"], shafts(item)) == ("pass", pytest.approx(bores))


@pytest.mark.parametrize(
    ("text", "bores"),
    [
        ("LOVEJOY L110 NBR, 1-5/8 X 1-1/8", [41.275, 28.575]),
        ("XQ-77 BORE 38 X 32", [38, 32]),
        ("XQ-77 1-5/8 X 3/8", []),
        ("Falk 1070T10 1-5/8 X 3/8", []),
        ("Falk 1070T10 BORE 3 X 2", []),
        ("Falk 1070T10 BORE 50 X 60", []),
        ("Falk 1070T10 max bore 65", []),
        ('Falk 1090T31 7"', []),
    ],
)
def test_an_unknown_part_or_figure_gets_no_verdict(in_cell, text, bores):
    (item,) = in_cell(text)
    assert (item["verdict"], shafts(item)) == ("undetermined", pytest.approx(bores))


def test_a_bearings_bore_is_not_the_parts(audited):
    logs = ["Changed seal; coupling HL3 renewed, bore 2-3/8", "Coupling HL3 checked, bearing bore 90 mm worn"]
    headings = ["Equipment name", "Motor kW", "Motor rpm", "Work done"]
    own, bearings = audited(headings, *(["centrifugal pump", 5.5, 1470, log] for log in logs))
    assert (shafts(own), shafts(bearings)) == (pytest.approx([60.325, 60.325]), [])


def test_an_inch_bore_can_fail_the_part(in_cell):
    """HL3 is bored to 48 mm, and 2 1/8 in is 54."""
    assert [item["verdict"] for item in in_cell("HL3 2-1/8 X 1-7/8 BORE")] == ["fail"]


@pytest.mark.parametrize(
    "text",
    [
        "Geared cplg GIICL7",
        "ROTEX 38 98SHA supplied",
        "ROTEX Größe 65 92 Shore A",
        "Kupplung KTR Rotex Gr. 38",
        "ROTEX 38 Ø38H7/Ø32H7 Nut DIN 6885",
        "2 Stk. ROTEX 24",
        "Fenner type HRC size 110",
        "HRC150 fitted 2019",
        "M/s Fenner F-100",
        "Falk #1080T10",
        "COUPLING, FLEXIBLE, GRID, 1060T10, HORIZ COVER",
        "LT9联轴器 含柱销螺母",
        "齿接手 CL5",
        "原TL7，本次改为LX4",
    ],
)
def test_everyday_words_change_nothing(in_cell, text):
    assert [item["verdict"] for item in in_cell(text)] == ["pass"]


@pytest.mark.parametrize(
    "text", ["LX4 不带键", "LX4 带铸铁轮毂", "HRC 150 or equivalent", "half geared GIICL7", "ROTEX 42 mit Klemmnabe"]
)
def test_other_words_keep_it_from_passing(in_cell, text):
    assert [item["verdict"] for item in in_cell(text)] == ["undetermined"]


def test_a_speed_goes_with_the_words_that_say_whose_it_is(audited):
    """5.5 kW at 46 r/min is 1142 N·m, and ZL5 is rated 4000."""
    (item,) = audited(
        ["设备名称", "功率kW", "电机转速", "联轴器型号", "工况系数"],
        ["皮带机", 5.5, 1440, "ZL5（滚筒端，滚筒46转/分）", 1.5],
    )
    demand = next(check["demand"] for check in item["checks"] if check["id"] == "torque")
    assert (item["verdict"], demand) == ("pass", pytest.approx(1142 * 1.5, rel=1e-3))


@pytest.mark.parametrize(
    ("cell", "verdict", "bores"),
    [
        ("2517 x 55 / 2517 x 45", "pass", [55, 45]),
        ("2517/55", "pass", [55, 55]),
        ("2517 x 70 / 2517 x 45", "undetermined", [70, 45]),  # a bored hub would take 70 mm, and this bush does not
        ("3020 x 55 / 3020 x 45", "undetermined", [55, 45]),  # the bush of F100
    ],
)
def test_bushes_with_their_bores(audited, cell, verdict, bores):
    plain, item = audited(
        ["Equipment", "Motor kW", "Motor rpm", "Coupling", "Shaft diameters"],
        ["centrifugal pump", 15, 1470, "Fenaflex F90", "55 / 50"],
        ["centrifugal pump", 15, 1470, "Fenaflex F90", cell],
    )
    assert shafts(plain) == [55, 50]
    assert (item["verdict"], shafts(item) or [item["duty"]["shaft"]] * 2) == (verdict, bores)


@pytest.fixture
def referring(audited):
    return lambda part, power=30, remark="": audited(
        ["序号", "位号", "设备名称", "功率kW", "转速", "联轴器型号", "工况系数", "备注"],
        [1, "P-101A", "1#给水泵", 30, 1470, "HL3", 1.5, remark],
        [2, "C-201A", "1#引风机", 15, 1470, "HL1", 1.5, ""],
        [3, "C-201C", "3#引风机", 15, 1470, "同上", 1.5, ""],
        [4, "P-101B", "2#给水泵", power, 1470, part, 1.5, ""],
        [5, "P-301", "凝结水泵", 30, 1470, "HL4", 1.5, ""],
    )[3]


@pytest.mark.parametrize(
    "words",
    ["As item 1", "Same as P-101A", "同A泵", "同1#", "同1号泵", "同序号1", "与1#给水泵相同", "wie Pos. 1", "Same as 1"],
)
def test_a_reference_takes_that_rows_cell(referring, words):
    item = referring(words)
    assert (item["verdict"], item["size"]) == ("pass", "HL3")
    assert "is read as cell F2" in str(item)


@pytest.mark.parametrize("words", ["As item 2", "同序号3", "同1#引风机"])
def test_a_reference_to_a_weaker_part(referring, words):
    item = referring(words)
    assert (item["verdict"], item["size"]) == ("fail", "HL1")


@pytest.mark.parametrize("words", ["As item 9", "As item 5", "Same as P-301", "同C泵", "As item 1 but cast iron"])
def test_a_reference_that_no_earlier_row_answers(referring, words):
    item = referring(words)
    assert (item["verdict"], item["findings"]) == ("undetermined", [])
    assert "no earlier row" in item["reason"]


def test_a_reference_that_two_rows_answer(audited):
    rows = [["1#给水泵", 30, 1470, "HL3"], ["1#引风机", 30, 1470, "HL4"], ["循环泵", 30, 1470, "同1#"]]
    item = audited(["设备名称", "功率kW", "转速", "联轴器型号"], *rows)[2]
    assert item["verdict"] == "undetermined"
    assert "several earlier rows" in item["reason"]


def test_a_series_that_is_spelt_like_a_reference(in_cell):
    assert [item["series"] for item in in_cell("AS 3")] == ["AS"]


def test_a_figure_by_reference(referring):
    assert referring("HL3", power="As item 2")["duty"]["power"] == 15
    assert "power" not in referring("HL3", power="As item 9")["duty"]


def test_a_remark_on_the_part_comes_with_it(referring):
    assert referring("As item 1", remark="hubs cast iron")["verdict"] == "undetermined"


@pytest.mark.parametrize("tag", ["10-K-102", "20-C-101A", "95C101", "10-HP-102", "RF01-CDU-010"])
def test_a_figure_in_a_tag_is_no_quantity(audited, tag):
    (item,) = audited(
        ["Sort field", "Equipment", "Motor kW", "Motor rpm", "Coupling", "Remarks"],
        [tag, "centrifugal pump", 30, 1470, "HL3", f"beside {tag}"],
    )
    assert (item["verdict"], item["duty"]["power"], "temperature" in item["duty"]) == ("pass", 30, False)


@pytest.mark.parametrize(
    "text", ["chain", "Open pinion", "Fajas", "Transmisión por fajas", "低速端锁紧盘", "COUPLING, PIPE, STYLE 31, 6 IN"]
)
def test_another_thing_is_no_part(in_cell, text):
    assert in_cell(text) == []


@pytest.mark.parametrize("text", ["Chain 6018", "chain coupling", "COUPLING, HOSE PUMP, XQ-9", "蛇簧联轴器+锁紧盘"])
def test_an_unknown_coupling_stays_an_item(in_cell, text):
    assert [item["verdict"] for item in in_cell(text)] == ["undetermined"]


def test_instruments_and_packings_among_spares(audited):
    rows = [["柱销联轴器", "HL3"], ["骨架油封", "TC140×170×15"], ["热电偶", "K型 L=350"], ["盘根", "高水基 16×16"]]
    rows += [["Level gauge, radar", "5900S"], ["弹性联轴器", "XQ-78"]]
    found = audited(["备件名称", "规格型号", "功率kW", "转速"], *([*row, 30, 1470] for row in rows))
    assert [item["duty"]["part"] for item in found] == ["HL3", "XQ-78"]
