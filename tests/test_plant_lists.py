"""Lists as plants keep them. HL3 is rated 630 N·m and bored to 48 mm, TL6 is rated 250 N·m, and T = 9550 P / n."""

import json
from pathlib import Path

import pytest

import shaftwise
from shaftwise.intake.terms import read_term

MAPPING = Path(__file__).parent / "data/released/mapping-1.yaml"


@pytest.fixture
def run(cli, write):
    return lambda content, *options: cli("audit", write("list.csv", content), "--format", "json", *options)


@pytest.fixture
def items(run):
    return lambda content, *options: run(content, *options).json["items"]


def verdicts(items):
    return [item["verdict"] for item in items]


@pytest.mark.parametrize(
    "content",
    [
        "Item No.,Service,Pumping Temp (°C),Absorbed kW,Driver Rating (kW),Driver RPM,Standard,Cplg Make,Cplg Size\n"
        "P-1,Centrifugal pump,180,9,15,970,API 610,Acme,HL3\n",
        "序号,设备名称,规格型号,电源,版本,电机功率,额定转速,联轴器型号,安装位置\n1,离心泵,IH80,380V,A,15kW,约970,HL3,电机房\n",
        '名称,技术参数,联轴器\n离心泵,"Q=50m³/h,N=15kW,n=970r/min",HL3\n',
        "名称,电机功率/转速(kW/rpm),联轴器\n离心泵,15/970,HL3\n",
        "Benennung;Motorleistung [kW];Drehzahl [1/min];Lagertemperatur;Kupplung\nKreiselpumpe;15,0;970;150;HL3\n",
        "Наименование;Мощность, кВт;Частота вращения, об/мин;Тип муфты\n1;2;3;4\nНасос центробежный;15;970;HL3\nИтого;15;;\n",
        "Désignation;Puissance (kW);Vitesse (tr/min);Accouplement\nPompe centrifuge;15;970;HL3\n",
        "Equipo;Potencia motor (kW);Velocidad;Acoplamiento\nBomba centrífuga;15;970;HL3\n",
        "機器名称,電動機出力(kW),回転数(min-1),カップリング型式\n渦巻ポンプ,15,970,HL3\n",
        "Laite,Teho (kW),Nopeus (rpm),Kytkin\nCentrifugal pump,15,970,HL3\n",
        "名称,泵,,电机,,联轴器\n,功率,扬程,功率,转速,型号\n,kW,m,kW,r/min,\n离心泵,9,30,15,970,HL3\n",
        "Data sheet,,\nService,Centrifugal pump,\nMOTOR,,\nPower,15,kW\nSpeed,970,rpm\nCOUPLING,,\nModel,HL3,\n",
        "Power unit: W\nName,Power,Speed,Coupling\nCentrifugal pump,15000,970,HL3\n",
        "Name,Power,Unit,Speed,Coupling\nCentrifugal pump,0.015,MW,970,HL3\nPrepared by:,,Date:,,\n",
    ],
)
def test_one_drive_is_read_alike_however_it_is_laid_out(items, content):
    (item,) = items(content)
    duty = item["duty"]
    assert (item["verdict"], duty["part"], duty["machine"]) == ("pass", "HL3", "centrifugal_pump")
    assert (duty["power"], duty["speed"], duty.get("temperature")) == (15, 970, None)


@pytest.mark.parametrize(
    ("heading", "cell", "verdict"),
    [
        ("Motor kW", "75", "undetermined"),  # 1108 N·m
        ("Motor kW", "18.5", "pass"),
        ("Zork speed", "97", "undetermined"),
        ("Zork torque (Nm)", "900", "undetermined"),
        ("Zork shaft", "60", "undetermined"),
        ("Zork shaft", "40", "pass"),
        ("Zork temperature", "150", "undetermined"),
        ("Output speed", "97", "undetermined"),
        ("Output speed", "485", "pass"),  # 443 N·m on the slower shaft
        ("Gearbox ratio", "1:10", "undetermined"),
        ("Gearbox model", "ZQ350", "undetermined"),
        ("Pump shaft", "60", "fail"),
        ("Pump shaft", "TBD", "undetermined"),
        ("Fluid temperature", "150", "pass"),
        ("Shaft length", "110", "pass"),
        ("Absorbed power", "#N/A", "pass"),
    ],
)
def test_a_further_column_stops_a_pass_only_if_it_could_matter(items, heading, cell, verdict):
    (item,) = items(f"Coupling,Power (kW),Speed,KA,{heading}\nHL3,15,970,1.5,{cell}\n")
    assert item["verdict"] == verdict
    if verdict == "undetermined":
        assert heading in item["reason"] or "low-speed shaft" in item["reason"]


@pytest.mark.parametrize(
    ("power", "speed", "verdict"),
    [
        ("2×22", "1450", "pass"),  # 217 N·m each
        ("22/11", "1450/725", "pass"),  # 22 kW at 725 r/min would be 435 N·m
        ("22/15", "1450/725", "fail"),  # 296 N·m at the lower speed
        ("15/16", "480", "undetermined"),  # 28 N·m as a fraction, and over 440 as two powers
        ("22", "4P", "pass"),
        ("22", "8极", "fail"),
        ("22", "0~1500", "undetermined"),
        ("45", "0~1500", "fail"),
        ("22 (VFD)", "1450", "pass"),
        ("待定", "1450", "undetermined"),
    ],
)
def test_cells_as_plants_write_them(items, power, speed, verdict):
    assert verdicts(items(f"联轴器型号,电机功率(kW),电机转速,工况系数\nTL6,{power},{speed},1.5\n")) == [verdict]


def test_a_ditto_is_the_cell_above_and_a_row_with_no_part_is_listed(run):
    record = run("位号,联轴器型号,电机功率,转速,工况系数\nA,无,30,1450,1.5\nB,TL6,同上,〃,1.5\n").json
    (item,) = record["items"]
    assert (item["verdict"], item["cells"]["power"], record["reading"]["tables"][0]["without_part"]) == (
        "fail",
        "C2",
        [2],
    )


def test_a_certain_failure_shows_through_an_unreadable_cell(run):
    record = run(
        "Coupling,Motor kW,RPM,KA,Motor shaft\nTL6,75,970,1.5,see dwg 7 or 8\nTL6,5,970,1.5,see dwg 7 or 8\n"
    ).json
    assert (verdicts(record["items"]), [row["cell"] for row in record["unreadable"]]) == (["fail", "undetermined"], [])
    assert "cell E3" in record["items"][1]["reason"]


def test_absorbed_power_alone_can_fail_a_part_and_not_pass_it(items):
    assert verdicts(items("Coupling,BHP,RPM,KA\nTL6,5,970,1.5\nTL6,50,970,1.5\n")) == ["undetermined", "fail"]


def test_a_nameplate_is_read_in_its_own_units_and_its_factor_is_not_the_parts(items):
    (item,) = items("Equipment,HP,RPM,Volts,S.F.,Shaft,Coupling\nBall mill,10,1750,460,1.15,2.125,HL3\n")
    assert (item["verdict"], item["duty"]["shaft"]) == ("fail", pytest.approx(53.975))
    assert "service_factor" not in item["duty"]


def test_each_part_of_a_row_is_judged_on_its_own_shaft(items):
    found = items(
        "名称,电机功率,电机转速,电机轴径,速比,减速机型号,高速轴联轴器,低速轴联轴器,逆止器,工况系数\n"
        "皮带机,15,970,42,20,ZQ350,HL3,HL3,ACME-1,1.5\n"
    )
    high, low, backstop = found
    assert [(item["side"], item["verdict"]) for item in (high, low)] == [("high", "pass"), ("low", "fail")]
    assert low["values"]["design_torque"] == pytest.approx(9550 * 15 / 970 * 20 * 1.5, rel=1e-3)
    assert (backstop["duty"]["component"], low["cells"]["part"], "driver_shaft" in low["duty"]) == (
        "backstop",
        "H2",
        False,
    )


@pytest.mark.parametrize(
    ("position", "verdict"),
    [
        ("motor to gearbox", "pass"),
        ("高速轴", "pass"),
        ("Abtriebsseite", "fail"),
        ("LSS", "fail"),
        ("电机房", "undetermined"),
    ],
)
def test_a_column_of_positions_says_which_shaft(items, position, verdict):
    assert verdicts(items(f"Coupling,Motor kW,Motor RPM,Ratio,KA,Position\nHL3,15,970,20,1.5,{position}\n")) == [
        verdict
    ]


DOUBTFUL = (
    "Coupling,Power (kW),Motor kW,RPM,KA,Output speed\nHL3,15,75,970,1.5,\nHL3,15,15,970,1.5,97\nHL3,15,18.5,970,1.5,\n"
)


def test_a_record_of_doubtful_rows_replays(cli, run, write):
    record = run(DOUBTFUL)
    assert verdicts(record.json["items"]) == ["undetermined", "undetermined", "pass"]
    assert cli("replay", write("record.json", record.out)).code == 0


def test_select_takes_the_worst_reading(cli, write):
    record = cli("select", write("list.csv", DOUBTFUL), "--series", "HL", "--format", "json")
    # 1108, 2215 and 273 N·m; HL2, HL4 and HL6 are rated 315, 1250 and 3150, and HL5 2000.
    assert [item["recommended"] for item in record.json["items"]] == [["HL4"], ["HL6"], ["HL2"]]
    assert cli("replay", write("record.json", record.out)).code == 0


MAPPED = "Name,Alpha,Spare kW,RPM,Ratio,Coupling\nBig Bertha,10,900,970,2,HL3\n"


def test_a_released_mapping_corrects_columns_and_names(items, write):
    (item,) = items(MAPPED, "--mapping", MAPPING)
    duty = item["duty"]
    assert (duty["power"], duty["machine"], item["side"]) == (pytest.approx(7.457, rel=1e-4), "ball_mill", "low")
    by_api = shaftwise.audit(write("api.csv", MAPPED), mapping={"columns": {"Spare kW": "ignore", "alpha": "power"}})
    assert by_api.to_dict()["items"][0]["duty"]["power"] == 10


def test_a_written_mapping_changes_nothing_until_it_is_edited(run, tmp_path):
    file = tmp_path / "mapping.yaml"
    first = run(DOUBTFUL, "--write-mapping", file).json
    assert run(DOUBTFUL, "--mapping", file).json == first
    assert "is in use" in run(DOUBTFUL, "--write-mapping", file).err
    lines = [line for line in file.read_text("utf-8").splitlines() if "Motor kW" not in line]
    file.write_text("\n".join(lines).replace("columns:", "columns:\n  Motor kW: ignore"), "utf-8")
    run(MAPPED, "--mapping", file, "--write-mapping", file)
    assert run(DOUBTFUL, "--mapping", file).json["items"][0]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("mapping", "says"),
    [
        ({"schema": 2}, "upgrade"),
        ({"columns": {"Alpha": "powr"}}, "Did you mean 'power'"),
        ({"columns": {"Alpha": {"key": "power", "unit": "mm"}}}, "not a unit of"),
        ({"machines": {"Big Bertha": "zork"}}, "not a known machine"),
    ],
)
def test_a_bad_mapping_is_refused_by_its_cause(run, write, mapping, says):
    assert says in run(MAPPED, "--mapping", write("mapping.yaml", json.dumps(mapping))).err


def test_the_reading_is_printed_first(cli, write):
    words = cli("audit", write("list.csv", "Name,Motor kW,RPM,Fluid temp,Coupling\nZork,15,970,90,HL3\n")).words
    assert words.startswith("How I read your list")
    assert "Not used: Fluid temp (the fluid's temperature)" in words and "Zork: not known" in words


def test_a_pack_adds_words(cli, write, tmp_path):
    folder = tmp_path / "finnish/facts/columns"
    folder.mkdir(parents=True)
    (folder / "finnish.yaml").write_text("source: {ref: policy}\nquantities: {shaft: [-akseli]}\n")
    listed = write("list.csv", "Coupling,kW,RPM,KA,Pumppuakseli\nHL3,15,970,1.5,60\n")
    assert cli("audit", listed, "--pack", tmp_path / "finnish").code == 1


@pytest.mark.parametrize(
    ("foreign", "english"),
    [
        ("Kühlwasserpumpe 2", "cooling water pump"),
        ("Kolbenverdichter", "piston compressor"),
        ("Gurtförderer", "belt conveyor"),
        ("Мельница шаровая", "ball mill"),
        ("Bomba del molino", "pump"),
        ("Élévateur à godets", "bucket elevator"),
        ("ベルトコンベヤ", "belt conveyor"),
    ],
)
def test_everyday_machines_are_read_in_other_languages(knowledge, foreign, english):
    assert read_term(knowledge, "machine", foreign).meanings == read_term(knowledge, "machine", english).meanings


@pytest.mark.parametrize("name", ["Pumpenhaus", "Sala de bombas", "ポンプ室"])
def test_a_room_is_no_machine(knowledge, name):
    assert read_term(knowledge, "machine", name) is None


@pytest.mark.parametrize(("unit", "may_pass"), [("Nm", False), ("kNm", True)])
def test_a_column_of_units_never_overrules_a_heading_in_silence(cli, write, unit, may_pass):
    # 1050T10 is rated 435 N·m, and 2 x 0.2 kN·m is 400 N·m.
    listed = write("list.csv", f"Tag,Part,Torque (kN·m),Unit,Speed,Service factor\nM-1,1050T10,0.2,{unit},30,2\n")
    run = cli("audit", listed)
    assert (run.code == 0) == may_pass
    assert ("different units" in run.words) != may_pass
