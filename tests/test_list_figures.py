"""The figures of plants' lists. HL3 is rated 630 N·m and bored to 48 mm, HL6 3150 N·m, and T = 9550 P / n."""

import pytest


@pytest.fixture
def items(cli, write):
    return lambda content: cli("audit", write("list.csv", content), "--format", "json").json["items"]


def with_remark(remark, title=""):
    return f'{title}\nName,Motor kW,Motor rpm,Coupling,Remarks\nCentrifugal pump,15,970,HL3,"{remark}"\n'


@pytest.mark.parametrize(
    "words",
    [
        "Ambient 95 °C",
        "环境温度：95℃",
        "环境约95度",
        "Umgebung ca. 95°C",
        "周囲95℃",
        "203 F ambient",
        "Ambient temperature: 95",
    ],
)
@pytest.mark.parametrize("place", ["title", "remark", "note"])
def test_an_ambient_among_words_is_applied(items, words, place):
    content = {
        "title": with_remark("", words),
        "remark": with_remark(words),
        "note": with_remark("") + f"Note: {words}\n",
    }
    (item,) = items(content[place])
    assert item["duty"]["temperature"] == pytest.approx(95)
    assert item["verdict"] != "pass"


@pytest.mark.parametrize(
    ("remark", "verdict"),
    [
        ("Liquid at 95°C", "pass"),
        ("轴承温度95℃", "pass"),
        ("about 30 °C here", "pass"),
        ("about 95 °C here", "undetermined"),
        ("was 11 kW", "pass"),
        ("motor to be 90 kW", "undetermined"),
        ("motor SF 1.15", "pass"),
        ("SF 5", "fail"),  # 148 N·m × 5
        ("工况系数取5", "fail"),
        ("KA=5", "fail"),
        ("安全系数5", "fail"),
        ("t окр. среды 95 °С", "fail"),
        ("shaft 55 mm", "undetermined"),
        ("轴径55", "undetermined"),
        ("coupling on reducer output, 97 rpm", "fail"),  # 1477 N·m
        ("gearmotor output 97 rpm", "fail"),
        ("减速机换油", "undetermined"),
    ],
)
def test_a_remark_counts_as_far_as_it_is_clear(items, remark, verdict):
    assert [item["verdict"] for item in items(with_remark(remark))] == [verdict]


def test_a_service_factor_in_a_title_is_applied(items):
    (item,) = items(with_remark("", "All couplings: minimum service factor 5.0"))
    assert (item["verdict"], item["duty"]["service_factor"]) == ("fail", 5)


def test_a_rows_own_ambient_comes_before_the_titles(items):
    (item,) = items(with_remark("ambient 30 °C", "Ambient 95 °C"))
    assert (item["verdict"], item["duty"]["temperature"]) == ("pass", 30)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("传递功率 P/kW,轴转速 n/(r·min⁻¹)", "15,970"),
        ("Motor,\n,,,kW,r.p.m.", "15,970"),
        ("Power (estimated),Speed (tachometer)", "aprox. 15,около 970"),
        ("功率(JC40%),转速", "15,970"),
        ("电机功率", "15KW/660V/970rpm"),
        ("Motor nameplate", "15kW/970"),
        ("Motor", "15 kW ~970"),
        ("电机", "15千瓦 970转"),
        ("Motor P,Motor n", "15,970"),
        ("Motor (kW/rpm)", "15/970"),
        ("Motor kW @ RPM", "15 @ 970"),
        ("Motor kW (HP),RPM", "15 (20),970"),
    ],
)
def test_power_and_speed_are_found(items, headings, cells):
    (item,) = items(f"Tag,Coupling,KA,{headings}\nP1,HL3,1.5,{cells}\n")
    assert (item["verdict"], item["duty"]["power"], item["duty"]["speed"]) == ("pass", 15, 970)


@pytest.mark.parametrize(
    ("heading", "cell"), [("电机(千瓦/极数)", "15/6"), ("Motor", "15kW-6P"), ("电机", "15kW 6极"), ("电机", "15kW-6")]
)
def test_poles_are_found_beside_the_power(items, heading, cell):
    (item,) = items(f"Tag,Coupling,KA,{heading}\nP1,HL3,1.5,{cell}\n")
    assert (item["duty"]["power"], item["duty"]["poles"]) == (15, 6)


@pytest.mark.parametrize(
    ("heading", "cell", "shafts"),
    [
        ("Bores", '"1-5/8"" x 2"""', (41.275, 50.8)),
        ("Bores (in)", "1-5/8 / 2", (41.275, 50.8)),
        ("Bore (Dr/Dn)", "42 / 55", (42, 55)),
        ("轴径(泵/电机)", "55/42", (42, 55)),
        ("轴孔", "42×55", (42, 55)),
        ("轴径", "泵55 电机42", (42, 55)),
        ("d1/d2", "42/55", (42, 55)),
        ("主动轴/从动轴", "42/55", (42, 55)),
        ("轴孔", "φ42×112/φ55×84", (42, 55)),
        ("联轴器主动端d1,联轴器从动端d2", "φ42,φ55", (42, 55)),
    ],
)
def test_both_of_two_shafts_are_judged(items, heading, cell, shafts):
    (item,) = items(f"Coupling,Motor kW,RPM,KA,{heading}\nHL3,15,970,1.5,{cell}\n")
    assert item["verdict"] == "fail"
    assert (item["duty"]["driver_shaft"], item["duty"]["driven_shaft"]) == pytest.approx(shafts)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("减速器", "ZSY160-20"), ("减速器", "R97 i=20"), ("Reducer", "20:1"), ("Getriebe i", "20"), ("Редуктор u", "20")],
)
def test_a_ratio_is_found(items, heading, cell):
    passing, failing = items(
        f"LS coupling,Motor kW,Motor rpm,KA,{heading}\nHL6,10,970,1.5,{cell}\nHL6,11,970,1.5,{cell}\n"
    )
    assert (passing["verdict"], failing["verdict"]) == ("pass", "fail")  # 2954 and 3249 N·m


@pytest.mark.parametrize(
    ("position", "verdict"),
    [("Motor-G.Box", "pass"), ("G.Box-Screw", "fail"), ("Getriebe/Antriebswelle", "fail"), ("车轮轴", "fail")],
)
def test_a_position_names_its_two_ends(items, position, verdict):
    (item,) = items(f"Coupling,Motor kW,Motor rpm,KA,Ratio,Location\nHL3,15,970,1.5,20,{position}\n")
    assert item["verdict"] == verdict


def test_a_backstop_for_slow_shafts_turns_at_the_motor_types_speed_over_the_ratio(items):
    (item,) = items("名称,电机型号,功率,减速器,逆止器\n皮带机,Y225S-4,37,DCY224-40,DSN025\n")
    assert item["duty"]["speed"] == pytest.approx(1480 / 40)


def test_a_backstop_does_not_fail_on_the_motors_speed_when_the_ratio_is_unknown(items):
    (item,) = items("名称,电机功率,电机转速,减速器,逆止器\n皮带机,37,1480,B3SH9,DSN025\n")
    assert item["verdict"] == "undetermined"


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Speed In/Out", "970/97"),
        ("转速(输入/输出)", "970/97"),
        ("电机转速,滚筒转速", "970,97"),
        ("Motor rpm,i", "970,10"),
    ],
)
def test_each_shaft_has_its_own_speed(items, headings, cells):
    assert [
        item["verdict"] for item in items(f"HS coupling,LS coupling,kW,KA,{headings}\nHL3,HL3,15,1.5,{cells}\n")
    ] == [
        "pass",
        "fail",
    ]


def test_an_abbreviated_factor_below_a_group_is_no_unit(items):
    (item,) = items("Tag,Motor,,Coupling,\n,Power,Speed,Size,Min. S.F.\nP1,15,970,HL3,5\n")
    assert (item["verdict"], item["duty"]["service_factor"]) == ("fail", 5)


def test_one_figure_below_two_units_is_read_in_both(items):
    (item,) = items("Coupling,Motor kW (HP),RPM,KA\nHL3,50,970,1.5\n")  # 738 or 551 N·m
    assert item["verdict"] == "undetermined"


def test_a_column_of_motor_speeds_tells_the_decimal_mark(items):
    first, _ = items("Coupling\tMotor kW\tSpeed\tKA\nHL3\t18.500\t1,470\t2\nHL3\t11.000\t990\t2\n")
    assert (first["verdict"], first["duty"]["power"], first["duty"]["speed"]) == ("pass", 18.5, 1470)


@pytest.mark.parametrize(("factor", "verdict"), [(1.5, "pass"), (5, "fail")])  # 148 N·m × 5 is above 630
def test_k_below_coupling_is_its_factor(items, factor, verdict):
    (item,) = items(f"名称,电机功率 kW,电机转速,联轴器,联轴器\n,,,型号,K\n离心泵,15,970,HL3,{factor}\n")
    assert (item["duty"]["service_factor"], item["verdict"]) == (factor, verdict)


def test_a_lone_k_is_the_factor(items):
    (item,) = items("Name,Motor kW,Motor rpm,Coupling,K\nCentrifugal pump,15,970,HL3,5\n")
    assert item["verdict"] == "fail"


@pytest.mark.parametrize(("shaft", "verdicts"), [(42, ["pass", "undetermined"]), (75, ["undetermined", "pass"])])
def test_a_driven_side_may_be_that_of_either_coupling(items, shaft, verdicts):
    headings = "名称,电机功率 kW,电机转速,速比,电机轴径,从动侧轴径,电机端联轴器,输出端联轴器"
    found = items(f"{headings}\n离心泵,15,970,5,42,{shaft},HL3,HL6\n")
    assert [each["verdict"] for each in found] == verdicts


def with_driver(text):
    return f'Service,Driver,Driven speed (rpm),Coupling\nCentrifugal pump,"{text}",970,HL3\n'


@pytest.mark.parametrize(("power", "verdict"), [(15, "pass"), (90, "fail")])
def test_a_column_of_drivers_gives_the_power(items, power, verdict):
    (item,) = items(with_driver(f"{power} kW, 6P, 400V 50Hz"))
    assert (item["duty"]["power"], item["duty"]["poles"], item["verdict"]) == (power, 6, verdict)


def test_a_driver_that_is_not_understood_is_a_doubt(items):
    (item,) = items(with_driver("45 kW, see vendor"))  # 443 N·m leaves no room for an engine's factor
    assert item["verdict"] == "undetermined"
    assert "see vendor" in item["reason"]


@pytest.mark.parametrize(("figure", "verdict"), [(0.04, "pass"), (75, "undetermined")])
def test_readings_of_alignment_are_no_shaft(items, figure, verdict):
    (item,) = items(f"Name,Motor kW,Motor rpm,Coupling,As-found rim (mm)\nCentrifugal pump,15,970,HL3,{figure}\n")
    assert item["verdict"] == verdict


@pytest.mark.parametrize("unit", ["vòng/phút", "v/ph", "obr/min", "dev/dak", "ot/min", "tr/min", "giri/min"])
def test_a_speed_is_known_by_its_unit(items, unit):
    (item,) = items(f"Name,Motor kW,Tốc độ ({unit}),Coupling\nCentrifugal pump,15,970,HL3\n")
    assert (item["duty"]["speed"], item["verdict"]) == (970, "pass")


@pytest.mark.parametrize(("last", "count"), [("Người lập,,,Quản đốc", 1), ("Belt conveyor,,,special", 2)])
def test_signatures_in_any_language_are_no_item(items, last, count):
    assert len(items(f"Name,Motor kW,Motor rpm,Coupling\nCentrifugal pump,15,970,HL3\n,,,\n{last}\n")) == count


@pytest.mark.parametrize(("ratio", "verdict"), [("", "pass"), (20, "undetermined")])  # 148 N·m × 20 is above 630
def test_a_ratio_is_suspected_in_a_language_that_is_not_known(items, ratio, verdict):
    (item,) = items(f"Name,Motor kW,Tốc độ (v/ph),Tỷ số truyền,Coupling\nCentrifugal pump,15,970,{ratio},HL3\n")
    assert item["verdict"] == verdict
