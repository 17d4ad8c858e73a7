"""Lists in which one drive takes several rows, and headings with other text round them.

HL3 is rated 630 N·m, bored to 48 mm and limited to 70 °C. At 1470 r/min, 30 kW is 195 N·m and 110 kW is 715 N·m.
Behind a ratio of 31.5, 30 kW is 6139 N·m.
"""

import openpyxl
import pytest


@pytest.fixture
def audit(cli, tmp_path):
    def of(*sheets, hidden=()):
        """Each sheet is lines of cells parted by `|`."""
        book = openpyxl.Workbook()
        book.remove(book.active)
        for text in sheets:
            sheet = book.create_sheet()
            for line in text.strip("\n").split("\n"):
                sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in line.split("|")])
            for row in hidden:
                sheet.row_dimensions[row].hidden = True
        book.save(tmp_path / "list.xlsx")
        result = cli("audit", tmp_path / "list.xlsx", "--format", "json").json
        assert not result["unreadable"]
        return result

    return of


def drives(result):
    """Each part's row, power, and the speed of its own shaft."""
    found = []
    for item in result["items"]:
        duty = item["duty"]
        ratio = duty.get("gear_ratio", 1) if duty.get("gearbox_side") == "output" else 1
        found.append((item["row"], duty.get("power"), duty.get("speed") and round(duty["speed"] / ratio, 1)))
    return found


def verdicts(result):
    return [item["verdict"] for item in result["items"]]


NUMBERED = """
序号|名称|型号及技术参数|单位|数量|备注
1|1#带式输送机|B=800|条|1
1.1|电动机|30kW 1470r/min|台|1
1.2|减速器|i=31.5|台|1
1.3|高速轴联轴器|HL3|套|1
1.4|低速轴联轴器|HL3|套|1
2|2#离心泵|IS200|台|1
2.1|联轴器|HL3|套|1
2.2|联轴器护罩|Q235|件|1
2.3|电动机|110kW 1470r/min|台|1
"""
BILLS = {
    "numbered": NUMBERED,
    "levels": """
Level|Description|Model|Power (kW)|Speed (rpm)|Ratio|Qty
1|Belt conveyor CV-1|||||1
2|Electric motor|M3BP|30|1470||1
2|Gearbox|H2SH||1470|31.5|1
2|HS coupling|HL3||||1
2|LS coupling|HL3||||1
1|Centrifugal pump P-2|||||1
2|Coupling|HL3||||1
2|Coupling guard|||||1
2|Motor|M3BP|110|1470||1
""",
    "parents": """
Asset|Parent|Description|Specification
40011|4000|Belt conveyor|800 mm belt
51220|40011|MOTOR, AC|30 kW, 1470 rpm
51377|40011|GEARBOX, HELICAL|ratio 31.5:1
60110|40011|COUPLING, HIGH SPEED|HL3
60111|40011|COUPLING, LOW SPEED|HL3
40012|4000|Centrifugal pump|200 m3/h
60112|40012|COUPLING|HL3
60113|40012|BEARING|6312
51221|40012|MOTOR, AC|110 kW, 1470 rpm
""",
    "tags that extend the machine's": """
Tag|Description|Details
CV-1|Belt conveyor|800 mm belt
CV-1-M|Motor|30 kW 1470 rpm
CV-1-G|Gear reducer|i=31.5
CV-1-C1|High speed coupling|HL3
CV-1-C2|Low speed coupling|HL3
CV-12|Centrifugal pump|
CV-12-C|Coupling|HL3
CV-12-B|Baseplate|steel
CV-12-M|Motor|110 kW 1470 rpm
""",
    "indented, with the model in the name": """
Description|Qty|Maker
Belt conveyor CV-1|1|Acme
  Motor 30 kW 1470 rpm|1|ABB
  Gearbox ratio 31.5|1|Acme
  High speed coupling HL3|1|Acme
  Low speed coupling HL3|1|Acme
Centrifugal pump P-2|1|Acme
  Coupling HL3|1|Acme
  Widget|1|Acme
  Motor 110 kW 1470 rpm|1|ABB
""",
    "a tag written once": """
位号|设备名称|部件名称|规格型号|功率(kW)|转速(r/min)|速比
L-1|带式输送机|机架|DTII
||电机||30|1470
||减速机|ZSY224|||31.5
||高速联轴器|HL3
||低速联轴器|HL3
P-2|离心泵|泵体|IS200
||联轴器|HL3
||机械密封|M7N
||电机||110|1470
""",
    "a repeated tag": """
Tag|Equipment|Component|Type / size|Rating
CV-1|Belt conveyor|Head pulley|630 x 950
CV-1|Belt conveyor|Motor|M3BP|30 kW 1470 rpm
CV-1|Belt conveyor|Gearbox|H2SH|31.5:1
CV-1|Belt conveyor|HS coupling|HL3
CV-1|Belt conveyor|LS coupling|HL3
P-2|Centrifugal pump|Pump|200-150
P-2|Centrifugal pump|Coupling|HL3
P-2|Centrifugal pump|Seal|M7N
P-2|Centrifugal pump|Motor|M3BP|110 kW 1470 rpm
""",
    "names alone": """
名称|规格型号|数量
1#带式输送机
电动机|30kW 1470r/min|1
减速机|ZSY224-31.5|1
联轴器（高速轴）|HL3|1
联轴器（低速轴）|HL3|1
2#离心泵
联轴器|HL3|1
底座|Q235|1
电动机|110kW 1470r/min|1
""",
    "ordinals": """
序号|设备名称|规格型号|单位|数量
一|带式输送机|B800|台|1
1|配套电机|30kW 1470r/min|台|1
2|减速机|速比31.5|台|1
3|高速端联轴器|HL3|套|1
4|低速端联轴器|HL3|套|1
二|离心泵|IS200|台|2
1|弹性柱销联轴器|HL3|套|2
2|地脚螺栓|M24|套|8
3|配套电机|110kW 1470r/min|台|2
""",
}


@pytest.mark.parametrize("name", BILLS)
def test_each_part_of_a_bill_has_its_own_machines_motor_and_reducer(audit, name):
    result = audit(BILLS[name])
    assert drives(result) == [(5, 30, 1470), (6, 30, 46.7), (8, 110, 1470)]
    assert verdicts(result) == ["pass", "fail", "fail"]
    machines = [item["duty"]["machine"] for item in result["items"]]
    assert "belt_conveyor" in machines[0] and machines[2] == "centrifugal_pump"


def bill(*rows):
    return "No.|Description|Specification|Qty|Remarks\n" + "\n".join(rows)


PUMP = ("1|Centrifugal pump P-1||1", "1.1|Motor|30 kW 1470 rpm|1", "1.2|Coupling|HL3|1")


@pytest.mark.parametrize(
    "rows",
    [
        ("2|Centrifugal pump P-2||1", "2.1|Coupling|HL3|1"),
        ("2|Big Bertha||1", "2.1|Coupling|HL3|1"),
        ("2.1|Coupling|HL3|1",),
        ("1.3|Screw conveyor||1", "1.3.1|Coupling|HL3|1"),
        ("2|Centrifugal pump P-2||1", "2.1|Motor|ditto|1", "2.2|Coupling|HL3|1"),
        ("2|Ball mill||1", "2.1|Lube pump motor|1.5 kW 1470 rpm|1", "2.2|Coupling|HL3|1"),
    ],
)
def test_a_part_never_takes_a_neighbours_motor(audit, rows):
    assert verdicts(audit(bill(*PUMP, *rows)))[-1] == "undetermined"


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ("1.3|Motor 2|110 kW 1470 rpm|1", "undetermined"),
        ("1.3|Motor 2|22 kW 1470 rpm|1", "pass"),  # even 60 kW is only 390 N·m
        ("1.3|Motor 2|TBD|1", "undetermined"),
        ("1.3|V-belt drive|SPB x 4|1", "undetermined"),
        ("1.3|Gearbox|H2SH|1", "undetermined"),
        ("1.3|Gearbox|i=31.5|1|fan on high speed shaft", "undetermined"),
        ("1.3|Motor bearing|6312|2", "pass"),
    ],
)
def test_a_further_component_is_a_doubt_if_it_could_change_the_verdict(audit, row, verdict):
    assert verdicts(audit(bill(*PUMP, row))) == [verdict]


def test_two_reducers_that_differ_are_both_judged_and_named(audit):
    rows = "1|Centrifugal pump||1", "1.1|Motor|15 kW 1470 rpm|1", "1.2|Gearbox A|i=2|1", "1.3|Gearbox B|i=20|1"
    (item,) = audit(bill(*rows, "1.4|Low speed coupling|HL3|1"))["items"]  # 195 or 1949 N·m
    assert item["verdict"] == "undetermined"
    assert "row 4, 'Gearbox A'" in item["reason"] and "row 5, 'Gearbox B'" in item["reason"]


@pytest.mark.parametrize(("couplings", "verdict"), [(1, "undetermined"), (2, "pass")])
def test_one_coupling_may_carry_both_motors(audit, couplings, verdict):
    rows = "1|Centrifugal pump||1", "1.1|Motor|55 kW 1470 rpm|2", f"1.2|Coupling|HL3|{couplings}"  # 357 or 715 N·m
    assert verdicts(audit(bill(*rows))) == [verdict]


def test_each_drive_unit_of_a_machine_has_its_own_motor(audit):
    first = "1.1|Head drive||1", "1.1.1|Motor|110 kW 1470 rpm|1", "1.1.2|Coupling|HL3|1"
    second = "1.2|Tail drive||1", "1.2.1|Motor|30 kW 1470 rpm|1", "1.2.2|Coupling|HL3|1"
    result = audit(bill("1|Belt conveyor||1", *first, *second))
    assert drives(result) == [(5, 110, 1470), (8, 30, 1470)]
    assert verdicts(result) == ["fail", "pass"]


def test_a_hierarchy_may_begin_with_an_area_and_name_the_machine_in_every_row(audit):
    result = audit("""
Functional location|Superior FL|Description|Model number|Size/dimension
KL-01||Kiln area
KL-01-FN01|KL-01|ID fan
KL-01-FN01-MT|KL-01-FN01|Motor ID fan|M3BP|110 kW 990 rpm
KL-01-FN01-CP|KL-01-FN01|Coupling ID fan|HL3
KL-01-PP03|KL-01|Cooling water pump
KL-01-PP03-MT|KL-01-PP03|Pump motor|W22|30 kW 1470 rpm
KL-01-PP03-CP|KL-01-PP03|Coupling motor shaft|HL3
""")
    assert drives(result) == [(5, 110, 990), (8, 30, 1470)]


def test_a_stock_list_is_no_bill_of_materials(audit):
    result = audit("名称|规格|数量\n离心泵|IS100|2\n风机|4-72|1\n电动机|5.5kW 1440r/min|3\n联轴器|HL3|4")
    assert verdicts(result) == ["undetermined"]


def test_a_data_sheet_that_names_its_motor_is_no_bill_of_materials(audit):
    rows = "设备名称||离心泵|离心泵\n原动机||电动机|电动机\n额定功率|kW|30|110\n额定转速|r/min|1470|1470\n设备轴径|mm|45|45"
    assert verdicts(audit(f"项目|单位|P-1|P-2\n{rows}\n联轴器型号||HL3|HL3")) == ["pass", "fail"]


def test_a_coupling_of_a_gearmotor_turns_at_its_output_speed(audit):
    result = audit(bill("1|Screw conveyor||1", "1.1|Gearmotor|5.5 kW, output 45 rpm|1", "1.2|Coupling|HL3|1"))
    assert drives(result) == [(4, 5.5, 45)] and verdicts(result) == ["fail"]  # 1167 N·m


def test_a_hidden_reducer_keeps_a_part_from_passing(audit):
    assert verdicts(audit(bill(*PUMP, "1.3|Gearbox|i=31.5|1"), hidden=[5])) == ["undetermined"]


def test_a_machines_remark_holds_for_its_own_parts_alone(audit):
    second = "2|Centrifugal pump P-2||1|ambient 90 °C", "2.1|Motor|30 kW 1470 rpm|1", "2.2|Coupling|HL3|1"
    assert verdicts(audit(bill(*PUMP, *second))) == ["pass", "fail"]


def test_a_part_outside_the_catalogue_is_what_its_row_calls_it(audit):
    assert audit(bill(*PUMP, "1.3|Brake|QQ-17|1"))["items"][1]["duty"]["component"] == "brake"


def test_a_figure_keeps_the_address_of_its_own_cell(audit):
    (item,) = audit(bill(PUMP[0], "1.1|Motor|30/110 kW 1470 rpm|1", PUMP[2]))["items"]
    assert item["verdict"] != "pass"
    assert item["cells"]["power"] == "C3" and item["cells"]["part"] == "C4"


BLOCKS = {
    "named once": """
KKS编码|设备名称|台数|项目|单位|规范|备注
10LAC10|离心泵|2|型号||IS200
|||电机功率|kW|30
|||转速|r/min|1470
|||联轴器型号||HL3
10EAC10|带式输送机|1|电机功率|kW|30
|||转速|r/min|1470
|||减速比||31.5
|||低速轴联轴器||HL3
""",
    "repeated": """
Tag|Equipment|Parameter|Value|Unit
P-1|Centrifugal pump|Flow|200|m3/h
P-1|Centrifugal pump|Motor power|30|kW
P-1|Centrifugal pump|Motor speed|1470|rpm
P-1|Centrifugal pump|Coupling|HL3|-
CV-2|Belt conveyor|Motor power|30000|W
CV-2|Belt conveyor|Motor speed|1470|rpm
CV-2|Belt conveyor|Gear ratio|31.5|-
CV-2|Belt conveyor|LS coupling|HL3|-
""",
    "with a column of components": """
序号|设备名称|部件|项目|单位|参数
1|离心泵|泵|型号||IS200
||电动机|功率|kW|30
|||转速|r/min|1470
||联轴器|型号||HL3
2|带式输送机|电动机|功率|kW|30
|||转速|r/min|1470
||减速机|速比||31.5
||低速轴联轴器|型号||HL3
""",
    "with components among the names": """
设备名称|项目|单位|数值
1#离心泵|型号||IS200
配套电机|功率|kW|30
|转速|r/min|1470
联轴器|型号||HL3
2#带式输送机|速比||31.5
配套电机|功率|kW|30
|转速|r/min|1470
低速轴联轴器|型号||HL3
""",
    "cards with captions": """
P-1 Centrifugal pump
Motor power (kW)|30
Motor speed (rpm)|1470
Coupling|HL3
CV-2 Belt conveyor
Motor power (kW)|30
Motor speed (rpm)|1470
Gear ratio|31.5
LS coupling|HL3
""",
    "cards of two pairs": """
设备卡片
设备名称|离心泵|位号|P-1
电机功率|30kW|电机转速|1470r/min
制造厂|甲厂|联轴器型号|HL3
设备卡片
设备名称|带式输送机|位号|L-2
电机功率|30kW|电机转速|1470r/min
制造厂|乙厂|减速比|31.5
安装位置|低速轴|联轴器型号|HL3
""",
    "cards under numbered names": """
序号|项目|单位|规范
一|离心泵
1|电机功率|kW|30
2|电机转速|r/min|1470
3|联轴器型号||HL3
二|带式输送机
1|电机功率|kW|30
2|电机转速|r/min|1470
3|减速比||31.5
4|低速轴联轴器||HL3
""",
}


@pytest.mark.parametrize("name", BLOCKS)
def test_each_block_or_card_is_a_drive_of_its_own(audit, name):
    result = audit(BLOCKS[name])
    rows = [row for row, line in enumerate(BLOCKS[name].split("\n")) if "HL3" in line]
    assert drives(result) == [(rows[0], 30, 1470), (rows[1], 30, 46.7)]
    assert verdicts(result) == ["pass", "fail"]
    machines = [item["duty"]["machine"] for item in result["items"]]
    assert machines[0] == "centrifugal_pump" and "belt_conveyor" in machines[1]


def test_a_block_with_no_power_does_not_take_the_one_above(audit):
    third = "10LAC20|离心泵|2|电机功率|kW|待定\n|||转速|r/min|1470\n|||联轴器型号||HL3"
    item = audit(BLOCKS["named once"] + third)["items"][2]
    assert item["verdict"] == "undetermined" and "F10" in item["reason"]


def test_a_remark_beside_one_part_of_a_block_does_not_place_the_other(audit):
    third = "10EAC20|带式输送机|1|电机功率|kW|30\n|||转速|r/min|1470\n|||减速比||31.5\n|||联轴器||HL3|高速轴\n|||联轴器||HL4"
    found = {item["duty"]["part"]: item["verdict"] for item in audit(BLOCKS["named once"] + third)["items"][2:]}
    assert found == {"HL3": "pass", "HL4": "undetermined"}


def test_a_hidden_row_of_a_block_keeps_its_part_from_passing(audit):
    assert verdicts(audit(BLOCKS["repeated"].replace("LS coupling", "Coupling"), hidden=[8])) == [
        "pass",
        "undetermined",
    ]


def test_a_note_on_one_card_is_not_about_the_next(audit):
    card = "Equipment|Centrifugal pump\nMotor power (kW)|30\nMotor speed (rpm)|1470\nCoupling|HL3\n"
    assert verdicts(audit(f"{card}Note: ambient 90 °C\n\n{card}")) == ["fail", "pass"]


@pytest.mark.parametrize("name", ["names alone", "a repeated tag", "named once", "cards with captions"])
def test_the_result_workbook_reads_as_the_list_did(audit, cli, tmp_path, name):
    text = (BILLS | BLOCKS)[name]
    first = audit(text, text.replace("|30", "|22").replace(" 30 kW", " 22 kW"))
    cli("audit", tmp_path / "list.xlsx", "-o", tmp_path / "result.xlsx")
    again = cli("audit", tmp_path / "result.xlsx", "--format", "json").json
    assert [each[1:] for each in drives(again)] == [each[1:] for each in drives(first)]
    assert verdicts(again) == verdicts(first)


@pytest.mark.parametrize(
    "block",
    [
        "图号：S2318-07|||阶段：施工图||车间环境温度 90℃",
        "Dwg: M-104||Area: Pump house|||Ambient 90 °C",
        "Pump house||Rev B|||Ambient temperature 90 °C",
    ],
)
def test_a_title_block_above_the_headings_is_no_row_of_groups(audit, block):
    (item,) = audit(
        f"{block}\n位号|工作机|功率(kW)|转速(r/min)|主动端d1|从动端d2|选用型号\nP-1|离心泵|30|1470|55|40|HL3"
    )["items"]
    assert [item["duty"][key] for key in ("driver_shaft", "driven_shaft", "temperature")] == [55, 40, 90]
    assert item["verdict"] == "fail"


@pytest.mark.parametrize(
    "signatures", ["设计|张|校对|李|2024.05", "Drawn|JS|Checked|RK|2024.05", "移交人：||接收人：||2024年12月20日"]
)
def test_signatures_with_a_date_are_no_item(audit, signatures):
    result = audit(f"位号|名称|功率(kW)|转速(r/min)|联轴器型号\nP-1|离心泵|30|1470|HL3\n{signatures}")
    assert verdicts(result) == ["pass"] and result["skipped_rows"] == [3]


@pytest.mark.parametrize("rule", ["-----", "——|——|——|——|——"])
@pytest.mark.parametrize(
    "headings",
    [
        ("Equipment|Motor|Motor|Pump|Coupling", "Name|Power (kW)|Speed (rpm)|Shaft (mm)|Model"),
        ("名称|电机功率|电机转速|泵轴径|联轴器型号", "|kW|r/min|mm|"),
    ],
)
def test_a_row_of_dashes_does_not_part_the_headings(audit, headings, rule):
    (item,) = audit(f"{headings[0]}\n{rule}\n{headings[1]}\n{rule}\n离心泵|30|1470|55|HL3")["items"]
    assert [item["duty"][key] for key in ("power", "speed", "driven_shaft")] == [30, 1470, 55]
