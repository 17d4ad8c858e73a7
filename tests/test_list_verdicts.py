"""Rows that get a verdict though the list leaves something unsaid. HL3 is rated 630 N·m, and T = 9550 P / n."""

import pytest


@pytest.fixture
def items(cli, write):
    return lambda content: cli("audit", write("list.csv", content), "--format", "json").json["items"]


def row(name, power, part="HL3"):
    return f"Name,Motor kW,Motor rpm,Coupling\n{name},{power},970,{part}\n"


def assumed(item):
    return " ".join(item["warnings"])


def test_a_belt_that_is_not_said_to_be_even_is_asked_about(items):
    # 55 kW is 541 N·m, and 812 N·m with the 1.5 of an uneven belt.
    (item,) = items(row("Belt conveyor", 55))
    assert item["verdict"] == "undetermined" and "which driven machine" in item["reason"]
    assert items(row("Uniformly loaded belt conveyor", 55))[0]["verdict"] == "pass"
    assert items(row("Unevenly loaded belt conveyor", 55))[0]["verdict"] == "fail"


@pytest.mark.parametrize(("name", "power"), [("Screw conveyor", 46), ("Agitator", 55), ("Bucket elevator", 40)])
def test_the_worst_variant_of_a_machine_is_not_assumed(items, name, power):
    # The rating allows a factor of 1.16 at 55 kW, 1.39 at 46 kW and 1.6 at 40 kW, which lie between those of the variants.
    (item,) = items(row(name, power))
    assert item["verdict"] == "undetermined" and "which driven machine" in item["reason"]


def test_the_template_gets_no_such_reading(items):
    (item,) = items("part,power,speed,machine\nHL3,15,970,blooming mill\n")
    assert item["verdict"] == "undetermined"


@pytest.mark.parametrize("name", ["Blorp", "Blooming mill"])
def test_a_machine_with_no_factor_passes_only_with_four(items, name):
    # 15 kW is 148 N·m, and four times that is 591 N·m. 18.5 kW would need 729 N·m.
    (light,), (heavy,) = items(row(name, 15)), items(row(name, 18.5))
    assert (light["verdict"], heavy["verdict"]) == ("pass", "undetermined")
    assert "4 is taken" in assumed(light)


def test_an_unmarked_spider_is_asked_for(items):
    # Size 65 carries 625 N·m with the softest spider and 940 N·m with the next. 75 kW is 738 N·m.
    (item,) = items(row("Centrifugal pump", 75, "ROTEX 65"))
    assert item["verdict"] == "undetermined" and "spider" in item["reason"]


def test_a_part_that_could_not_run_at_the_motor_is_behind_the_reducer(items, cli, write):
    # LZ13 is limited to 1500 r/min and rated 100000 N·m. The output takes 1.5 × 9550 × 90 × 50 / 2970 = 21705 N·m.
    listed = "Name,Motor kW,Motor rpm,Ratio,Coupling\nBelt conveyor,90,2970,50,LZ13\n"
    (item,) = items(listed)
    assert item["verdict"] == "pass" and "low-speed shaft" in assumed(item)
    assert item["values"]["design_torque"] == pytest.approx(21705, rel=1e-3)


def test_assumed_and_doubted_rows_replay(cli, write):
    listed = "Name,Motor kW,Motor rpm,Coupling,Xyz\nBelt conveyor,55,970,HL3,\nBlorp,15,970,HL3,\nFan,11,970,HL3,31.5\nFan,11,970,TL3,40\n"
    record = cli("audit", write("list.csv", listed), "--format", "json")
    assert [each["verdict"] for each in record.json["items"]] == ["undetermined", "pass", "undetermined", "fail"]
    assert cli("replay", write("record.json", record.out)).code == 0


def test_a_belts_speed_and_pulley_give_the_slow_couplings_speed(items):
    # 60 × 1.6 / (π × 0.63) = 48.5 r/min.
    (item,) = items("名称,电机功率kW,电机转速,带速m/s,滚筒直径mm,低速轴联轴器\n皮带机,30,1470,1.6,630,HL3\n")
    assert (item["verdict"], item["duty"]["speed"]) == ("fail", pytest.approx(48.5, abs=0.01))


def test_a_motors_type_is_found_in_a_specification(items):
    (item,) = items("名称,技术规格,联轴器\n离心泵,Q=80m³/h；电机Y180L-4,HL3\n")
    assert (item["verdict"], item["duty"]["motor"]) == ("pass", "Y180L-4")


def test_the_bores_of_both_halves_are_the_couplings_own(items):
    (item,) = items(
        "名称,电机功率kW,电机转速,速比,位置,联轴器,主动端孔径,从动端孔径\n辊道,11,970,10,电机—减速机,HL3,42,35\n"
    )
    assert (item["duty"]["driver_shaft"], item["duty"]["driven_shaft"]) == (42, 35)


@pytest.mark.parametrize("gap", ["", ","])
def test_tables_side_by_side_keep_their_own_figures(items, gap):
    headings = "Name,Motor kW,Motor rpm,Coupling"
    found = items(
        f"{headings},{gap}{headings}\nCentrifugal pump,15,970,HL3,{gap}Centrifugal pump,90,740,HL2\n"
        f",,,,{gap}Centrifugal pump,11,1460,HL4\n"
    )
    told = [(each["row"], each["duty"]["part"], each["duty"]["power"], each["verdict"]) for each in found]
    assert told == [(2, "HL3", 15, "pass"), (2, "HL2", 90, "fail"), (3, "HL4", 11, "pass")]


def test_a_column_of_components_does_not_make_a_data_sheet(items):
    found = items(
        "Machine,Motor kW,Motor r/min,Component,Model,Mounted on,Shaft r/min\n"
        "Belt conveyor,250,1485,Fluid coupling,YOX650,Motor shaft,1485\n"
        "Belt conveyor,250,1485,Thruster brake,YWZ5-500/121,Reducer input,1485\n"
        "Belt conveyor,250,1485,Backstop,NYD220,Head pulley,59\n"
        "Belt conveyor,110,1485,Coupling,HL3,Reducer output,59\n"
    )
    assert [each["duty"]["speed"] for each in found] == [1485, 1485, 59, 59]


def test_a_guessed_encoding_of_a_duty_is_said(cli, tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_bytes("part: HL3\npower: 15\nspeed: 970\nmachine: 二号循环冷却水离心泵\n".encode("gbk"))
    assert "which is a guess" in cli("audit", path).err
    assert "which is a guess" not in cli("audit", path, "--encoding", "gbk").err


def test_four_is_not_enough_for_a_universal_joint(items):
    # Its table runs to 15 for a rolling mill, so carrying four times 148 N·m proves nothing.
    (item,) = items("Name,Motor kW,Motor rpm,Coupling,Angle (°)\nBlooming mill,15,970,SWC180BH,5\n")
    assert item["verdict"] == "undetermined" and "4 is taken" not in assumed(item)


def test_no_other_part_is_offered_for_a_row_whose_duty_is_in_doubt(items):
    # 30 kW is 295 N·m at the motor, and 9300 N·m behind a ratio of 31.5. HL is obsolete, so a sure row gets its successor.
    (sure,) = items(row("Centrifugal pump", 30))
    (doubted,) = items("Name,Motor kW,Motor rpm,Coupling,Xq\nCentrifugal pump,30,970,HL3,31.5:1\n")
    assert sure["alternatives"] and (doubted["verdict"], doubted["alternatives"]) == ("undetermined", [])
