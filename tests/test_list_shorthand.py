"""What a list says in short: two things in one cell, a broken heading, or a row that continues the one above.

HL3 is rated 630 N·m and HL7 6300. 30 kW at 1470 r/min is 195 N·m, and 4872 N·m behind a ratio of 25.
"""

import pytest


@pytest.fixture
def items(cli, write):
    return lambda *lines: cli("audit", write("list.csv", "\n".join(lines)), "--format", "json").json["items"]


def needed(item):
    return next(check["demand"] for check in item["checks"] if check["id"] == "torque")


@pytest.mark.parametrize(
    ("heading", "cell"), [("减速机/速比", "B3SH12/25"), ("减速机/速比", "行星/25"), ("Gearbox / ratio", "R97/25")]
)
def test_a_ratio_after_its_reducers_model(items, heading, cell):
    (item,) = items(f"名称,功率kW,电机转速,{heading},低速联轴器,工况系数", f"皮带机,30,1470,{cell},HL7,1.5")
    assert (item["verdict"], needed(item)) == ("fail", pytest.approx(4872 * 1.5, rel=1e-3))


@pytest.mark.parametrize("cell", ["1470（出轴58.8）", "1470 (output 58.8)"])
def test_an_output_speed_in_brackets(items, cell):
    slow, direct = items(
        "Name,kW,rpm,Position,Coupling,Service factor", f"Mixer,30,{cell},low speed,HL7,1.5", "Fan,30,1470,,HL3,1.5"
    )
    assert [needed(slow), needed(direct)] == pytest.approx([4872 * 1.5, 195 * 1.5], rel=1e-3)


def test_a_key_under_a_heading_that_names_its_shaft(items):
    (item,) = items(
        "Name,kW,Input,Output,Low speed coupling,Service factor", ",,speed,speed,,", "Mixer,30,1470,58.8,HL7,1.5"
    )
    assert (item["verdict"], needed(item)) == ("fail", pytest.approx(4872 * 1.5, rel=1e-3))


def test_a_word_that_is_broken_in_its_heading(items):
    (item,) = items('Benennung,Leistung kW,Drehzahl,Kupplung,"Betriebs-\nfaktor"', "Kreiselpumpe,30,1470,HL3,3.5")
    assert (item["verdict"], needed(item)) == ("fail", pytest.approx(195 * 3.5, rel=1e-3))


def test_an_unknown_column_may_be_a_factor_though_the_ratio_is_given(items):
    (item,) = items("Name,kW,rpm,Ratio,High speed coupling,Xyz", "Centrifugal pump,30,1470,2.5,HL3,3.5")
    assert item["verdict"] == "undetermined" and "Xyz" in item["reason"]


def test_the_driving_bore_comes_first(items):
    (item,) = items("名称,功率kW,转速,型号,孔径 主动/从动", "离心泵,30,1470,HL3,42/48")
    assert (item["duty"]["driver_shaft"], item["duty"]["driven_shaft"]) == (42, 48)


def test_a_stores_description_with_two_bores(items):
    (item,) = items("Name,kW,rpm,Item", 'Centrifugal pump,30,1470,"COUPLING,FLEX: HL3, BORES 42MM X 55MM"')
    assert [check["id"] for check in item["checks"] if check["verdict"] == "fail"] == ["bore.driven"]


@pytest.mark.parametrize("cell", ["V-belt 5V x 6", "Keilriemen 8× SPC", "三角带C3150", "n/a - shaft mounted"])
def test_a_belt_is_no_part(items, cell):
    assert len(items("Name,kW,rpm,Coupling", "Pump,30,1470,HL3", f"Fan,30,1470,{cell}", "Fan,30,1470,HL3")) == 2


HEADINGS = "No.,Name,kW,Motor rpm,Ratio,Position,Coupling,Shaft mm,Service factor"
FIRST = "1,Belt conveyor,30,1470,25,HS,HL3,42,1.25"


@pytest.mark.parametrize("name", ["", "〃"])
def test_a_row_with_only_a_part_continues_the_drive_above(items, name):
    _, slow = items(HEADINGS, FIRST, f"2,{name},,,,LS,HL9,,")
    assert (slow["verdict"], needed(slow)) == ("pass", pytest.approx(4872 * 1.25, rel=1e-3))
    assert "shaft" not in slow["duty"]
    assert any("that in row 2" in warning for warning in slow["warnings"])


@pytest.mark.parametrize(
    "rows", [["2,,,,,,HL9,,"], ["2,Screw conveyor,,,,LS,HL9,,"], ["2,,45,,,LS,HL9,,"], [",,,,,,,,", "2,,,,,LS,HL9,,"]]
)
def test_not_if_it_has_no_position_names_another_drive_or_follows_a_gap(items, rows):
    _, other = items(HEADINGS, FIRST, *rows)
    assert other["verdict"] == "undetermined" and "speed" not in other["duty"]


@pytest.mark.parametrize(
    ("shaft", "verdict", "is_assumed"), [(48, "pass", True), (38, "pass", False), (70, "fail", False)]
)
def test_a_hub_on_a_shaft_too_thick_for_its_bush_is_a_bored_one(items, shaft, verdict, is_assumed):
    """The 1610 bush of HRC 130 takes 42 mm, and its bored hub 60."""
    (item,) = items("Name,kW,rpm,Coupling,Motor shaft,Pump shaft", f"Centrifugal pump,7.5,1470,HRC130,{shaft},38")
    assert item["verdict"] == verdict
    assert any("taken to be a bored one" in warning for warning in item["warnings"]) == is_assumed


def test_the_ambient_in_a_title_block_that_looks_like_a_table(items):
    """HL is rated to 70 °C."""
    block = [
        "COUPLING SCHEDULE",
        "Doc. No.,4471-ME-SCH-006,,,Rev,C,,Issued for purchase",
        "Site design ambient:,{} °C",
        "",
    ]
    table = ["Tag No.,Service,kW,rpm,Coupling", "P-1,Centrifugal pump,30,1470,HL3"]
    mild, hot = (items(*(line.format(degrees) for line in block), *table)[0] for degrees in (45, 85))
    assert mild["verdict"] == "pass" != hot["verdict"]


@pytest.mark.parametrize(("remark", "ratio"), [("LOW SPEED", 25), ("HIGH SPEED", 1), ("装于减速机一轴联轴器", 1)])
def test_a_remark_that_only_names_the_shaft(items, remark, ratio):
    (item,) = items(
        "Name,kW,Motor rpm,Ratio,Coupling,Service factor,Remark", f"Belt conveyor,30,1470,25,HL9,1.5,{remark}"
    )
    assert needed(item) == pytest.approx(195 * 1.5 * ratio, rel=1e-3)


def test_a_stores_description_divided_by_backslashes(items):
    (item,) = items("设备描述,额定功率,额定转速,部件描述", "离心泵,30KW,1470,联轴器\\HL3\\弹性柱销")
    assert (item["size"], item["verdict"]) == ("HL3", "pass")


def test_a_motors_type_in_a_remark_where_no_column_has_the_motor(items):
    """Y200L-4 gives 30 kW at 1470 r/min."""
    (item,) = items("设备名称,联轴器型号,工况系数,备注", "离心泵,HL5,1.5,配Y200L-4电机")
    assert needed(item) == pytest.approx(195 * 1.5, rel=1e-3)


def test_other_spares_are_no_parts_and_an_unknown_coupling_is_one(items):
    rows = ["柱销联轴器,HL3", "调心滚子轴承,22320CA/W33", "机械密封,M7N-65", "密封风机,XQ-77", "弹性联轴器,XQ-78"]
    found = items("备件名称,规格型号,功率kW,转速", *(f"{row},30,1470" for row in rows))
    assert [item["duty"]["part"] for item in found] == ["HL3", "XQ-77", "XQ-78"]


def test_a_heading_that_ends_in_a_hash_is_of_tags(items):
    (item,) = items("Equip #,Equipment,kW,rpm,Coupling", "DB-01,Widget winder thing,30,1470,HL3")
    assert (item["tag"], item["duty"]["machine"]) == ("DB-01", "Widget winder thing")


def test_bores_in_a_remark_are_not_passed_over(items):
    """HL3 is bored to 48 mm."""
    fits, does_not = (
        items("设备名称,功率kW,转速,联轴器型号,备注", f"离心泵,30,1470,HL3,孔{bores}")[0]
        for bores in ("42/38", "75/60")
    )
    assert fits["verdict"] == "pass" != does_not["verdict"]


@pytest.mark.parametrize(("driven", "passes"), [(40, True), (60, False)])
def test_the_driven_bore_of_a_fast_coupling_is_not_left_to_the_machine(items, driven, passes):
    headings = "Name,kW,Motor rpm,Ratio,Location,Coupling,Shaft dia. Driver mm,Shaft dia. Driven mm"
    (item,) = items(headings, f"Belt conveyor,30,1470,25,High speed,HL3,42,{driven}")
    assert (item["verdict"] == "pass") == passes


def test_a_shaft_named_in_brackets_after_the_machine(items):
    (item,) = items("Where used,kW,Motor rpm,Ratio,Coupling", "Belt conveyor (motor side),30,1470,25,HL3")
    assert item["verdict"] == "pass"


def test_a_machine_in_a_room_is_no_room(items):
    conveyor, room = items("Benennung,kW,Drehzahl,Kupplung", "Förderband Sumpfhaus,3,1470,HL3", "Pumpenhaus,3,1470,HL3")
    assert "belt_conveyor" in conveyor["duty"]["machine"] and room["duty"]["machine"] == "Pumpenhaus"


def test_one_who_names_the_maker_is_not_asked_who_it_is(items):
    """The makes of this size differ in whether they are bored to 75 mm."""
    headings = "Name,kW,rpm,Coupling,Motor shaft"
    (item,) = items(headings, "Centrifugal pump,30,1470,Rotex 65 98 ShA,75")
    assert item["verdict"] == "undetermined" and "KTR's own table is not held" in item["reason"]


@pytest.mark.parametrize("heading", ["Shaft dia. (motor / driven)", "Shaft dia (driver/driven)"])
def test_under_a_heading_of_shafts_motor_says_whose_shaft(items, heading):
    (item,) = items(f"Name,kW,rpm,Coupling,{heading}", "Centrifugal pump,30,1470,HL3,80 / 42 mm")
    assert [check["id"] for check in item["checks"] if check["verdict"] == "fail"] == ["bore.driver"]
    assert "motor" not in item["duty"]


def test_a_power_and_a_speed_under_their_units_alone(items):
    (item,) = items("设备,电机(千瓦/转),对轮型号,工况系数", "离心泵,30/1470,HL3,1.5")
    assert needed(item) == pytest.approx(195 * 1.5, rel=1e-3)


@pytest.mark.parametrize("heading", ["Head RPM", "O/P RPM"])
def test_the_speed_of_the_slow_shaft(items, heading):
    (item,) = items(f"Name,kW,RPM,{heading},Output cplg,Service factor", "Belt conveyor,30,1470,58.8,HL9,1.5")
    assert (item["verdict"], needed(item)) == ("pass", pytest.approx(4872 * 1.5, rel=1e-3))


@pytest.mark.parametrize(("heading", "cell"), [("Value €", 880), ("Rate (Rs.)", 880), ("估价", 880), ("Max", 4)])
def test_money_and_stock_bear_on_no_part(items, heading, cell):
    (item,) = items(f"Name,kW,rpm,Coupling,{heading}", f"Centrifugal pump,30,1470,HL3,{cell}")
    assert item["verdict"] == "pass"


def test_an_ambient_with_no_word_for_temperature(items):
    (item,) = items("Name,kW,rpm,Coupling,Max Amb", "Centrifugal pump,30,1470,HL3,85")
    assert (item["verdict"], item["duty"]["temperature"]) == ("fail", 85)


def test_equipment_numbers_are_no_names(items):
    (item,) = items("Equipment,Description,kW,rpm,Coupling", "10044212,Widget winder thing,30,1470,HL3")
    assert (item["tag"], item["duty"]["machine"]) == ("10044212", "Widget winder thing")


@pytest.mark.parametrize("remark", ["head shaft; 6 wk lead", "装减速机出轴", "机头轴"])
def test_a_clause_that_only_names_the_slow_shaft(items, remark):
    (item,) = items(
        "Name,kW,Motor rpm,Ratio,Coupling,Service factor,Notes", f"Belt conveyor,30,1470,25,HL9,1.5,{remark}"
    )
    assert (item["verdict"], needed(item)) == ("pass", pytest.approx(4872 * 1.5, rel=1e-3))


def test_a_functional_location_is_no_reducer(items):
    (item,) = items("Functional Loc.,Description,kW,rpm,Coupling", "RF1-OFS-TK-010,Centrifugal pump,30,1470,HL3")
    assert item["verdict"] == "pass"


def test_a_worklist_with_numbered_machines_is_no_data_sheet(items):
    found = items(
        "Job,Equipment,Drive,Work required,Hrs",
        "M-19,Cane knives,30kW 1470rpm direct,Renew pins of HL3 coupling,8",
        "M-33,No.2 mill top roll,,Reshell and regroove,60",
        "B-07,ID fan No.1,30kW 1470rpm direct,Open and inspect HL4,6",
        "P-30,Crystalliser No.3,7.5kW geared motor,Replace HL2,3",
    )
    assert [item["size"] for item in found] == ["HL3", "HL4", "HL2"]
