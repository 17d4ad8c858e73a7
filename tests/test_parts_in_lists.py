"""Which parts a row holds, and what machine it is. HL3 is rated 630 N·m; 15 kW at 970 r/min is 148 N·m, and 2954 N·m behind a ratio of 20."""

import csv
import io

import pytest

from shaftwise.intake.terms import read_term


@pytest.fixture
def audited(cli, write):
    def run(*rows):
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(rows)
        return cli("audit", write("list.csv", text.getvalue()), "--format", "json").json["items"]

    return run


@pytest.fixture
def in_cell(audited):
    def run(heading, text, ratio=""):
        headings = ["Equipment name", "Motor kW", "Motor rpm", "Ratio", heading]
        return audited(headings, ["Centrifugal pump", 15, 970, ratio, text])

    return run


def judged(items):
    return [(item["size"], item["verdict"]) for item in items]


@pytest.mark.parametrize(
    ("heading", "text"),
    [
        ("Item description", "COUPLING,PIN,HL3,C/W ELEMENT"),
        ("Component", "CPLG HL3 D40/D38"),
        ("检修内容", "清理滤网；更换HL3联轴器柱销，试车无异常"),
        ("Work done", "Repacked gland; coupling HL3 realigned"),
        ("Coupling", "HL3 worn"),
        ("Kupplung", "Bolzenkupplung HL3 erneuert"),
        ("Муфта", "муфта упругая HL3"),
        ("检修内容", "原TL6改为HL3"),
        ("Coupling", "HL3 (was TL6)"),
        ("Coupling", "TL6 replaced by HL3"),
    ],
)
def test_a_designation_is_found_among_harmless_words(in_cell, heading, text):
    assert judged(in_cell(heading, text)) == [("HL3", "pass")]


@pytest.mark.parametrize(
    ("heading", "text"),
    [
        ("Item description", "COUPLING,PIN,HL3,LIGHTWEIGHT"),
        ("检修内容", "清理滤网；更换HL3联轴器；柱销为自制"),
        ("Work done", "Repacked gland; coupling HL3 realigned; hubs are cast iron"),
        ("检修内容", "更换轴承，联轴器HL3，柱销只装一半"),
        ("Coupling", "HL3, wooden pins"),
        ("Work done", "Repacked gland; coupling HL3 realigned, turns at 40 rpm"),
        ("检修内容", "清理滤网；更换HL3联轴器，电机轴φ60"),
    ],
)
def test_words_that_may_weaken_a_part_keep_it_from_passing(in_cell, heading, text):
    (item,) = in_cell(heading, text)
    assert item["verdict"] != "pass"


@pytest.mark.parametrize(("power", "verdict"), [(15, "pass"), (75, "fail")])
def test_one_description_may_hold_the_machine_the_figures_and_the_part(audited, power, verdict):
    (item,) = audited(["Tag", "Description"], ["P-1", f"Centrifugal pump {power} kW 970 rpm coupling HL3"])
    assert (item["size"], item["verdict"], item["duty"]["machine"]) == ("HL3", verdict, "centrifugal_pump")


def test_a_log_that_speaks_of_a_reducer_leaves_the_shaft_open(in_cell):
    assert judged(in_cell("检修内容", "减速机换油；更换HL3联轴器")) == [("HL3", "undetermined")]


@pytest.mark.parametrize(
    "text", ["高速：HL3 低速：HL4", "HL3 (motor side); HL4 (gearbox output)", "HL3(高速) HL4(低速)", "HS HL3\nLS HL4"]
)
def test_each_part_of_a_cell_is_on_its_own_shaft(in_cell, text):
    assert judged(in_cell("Coupling", text, ratio=20)) == [("HL3", "pass"), ("HL4", "fail")]


def test_an_unknown_part_beside_a_known_one_is_not_lost(in_cell):
    known, unknown = in_cell("传动附件", "联轴器HL3；逆止器QQ12")
    assert (known["verdict"], unknown["verdict"]) == ("pass", "undetermined")
    assert "QQ12" in unknown["duty"]["part"]


def test_a_proposal_does_not_hide_the_part_in_service(in_cell):
    assert [item["size"] for item in in_cell("检修内容", "联轴器TL4，建议改为HL3")] == ["TL4", "HL3"]


@pytest.mark.parametrize(("new", "sizes"), [("Fitted", ["HL3", "TL5"]), ("Proposed", ["TL4", "HL3", "TL5"])])
def test_a_removed_part_is_judged_only_where_nothing_took_its_place(audited, new, sizes):
    rows = [["Fan 1", 15, 970, "TL4", "HL3"], ["Fan 2", 15, 970, "TL5", ""]]
    items = audited(["Equipment name", "Motor kW", "Motor rpm", "Old coupling", f"{new} coupling"], *rows)
    assert [item["size"] for item in items] == sizes


@pytest.mark.parametrize(
    ("heading", "text"),
    [
        ("Coupling size", "TBA"),
        ("Coupling size", "Supplied by pump vendor"),
        ("联轴器型号", "设备自带"),
        ("Item description", "BEARING,BALL,6310"),
    ],
)
def test_a_placeholder_or_another_spare_is_no_part(audited, heading, text):
    rows = [["Fan 1", 15, 970, "COUPLING,PIN,HL3"], ["Fan 2", 15, 970, text]]
    assert [item["row"] for item in audited(["Equipment name", "Motor kW", "Motor rpm", heading], *rows)] == [2]


@pytest.mark.parametrize("text", ["F-90", "1090 T10", "Falk 1090T", "HRC 150 TAPER LOCK", "ROTEX 55 98SH-A"])
def test_trade_spellings_are_known_under_any_heading(in_cell, text):
    assert [item["verdict"] for item in in_cell("Fitted", text)] == ["pass"]


def test_a_series_and_its_size_may_stand_in_two_columns(audited):
    headings = ["Equipment name", "Motor kW", "Motor rpm", "Coupling type", "Coupling size"]
    items = audited(headings, ["Centrifugal pump", 15, 970, "HL", 3], ["Centrifugal pump", 15, 970, "T10", 1070])
    assert judged(items) == [("HL3", "pass"), ("1070T10", "pass")]


def test_a_tag_that_looks_like_a_size_is_no_part(audited):
    headings = ["Tag No.", "Equipment name", "Motor kW", "Motor rpm", "Coupling type"]
    items = audited(headings, ["F-100", "Fan F100", 15, 970, "tyre"], ["F-120", "Fan F120", 15, 970, "grid"])
    assert not any(item["size"] for item in items)


HEADINGS = ["Equipment name", "Motor kW", "Motor rpm", "Coupling size"]


def machines(items):
    return [item["duty"].get("machine") for item in items]


def test_a_ditto_with_more_words_repeats_the_machine(audited):
    rows = [[name, 15, 970, "HL3"] for name in ("Ball mill", "Ditto, standby", "То же, №3")]
    assert machines(audited(HEADINGS, *rows)) == ["ball_mill"] * 3


def test_a_title_names_the_machine_only_of_rows_that_name_none(audited):
    rows = [[name, 15, 970, "HL3"] for name in ("BM-1", "Gear coupling", "Whatsit")]
    assert machines(audited(["球磨机联轴器配置表"], HEADINGS, *rows)) == [
        "ball_mill",
        "ball_mill",
        "Whatsit",
    ]


def test_a_caption_names_the_machine_of_the_rows_below_it(audited):
    rows = [["Centrifugal pumps"], ["P-1", 15, 970, "HL3"], ["Area 200"], ["X-1", 15, 970, "HL3"]]
    first, second = machines(audited(HEADINGS, *rows))
    assert first == "centrifugal_pump" != second


def test_a_title_that_names_the_works_is_no_machine(audited):
    (item,) = audited(["Cement mill coupling survey"], HEADINGS, ["X-1", 22, 970, "HL3"])
    assert item["verdict"] == "undetermined" and "mill" not in item["duty"].get("machine", "")


@pytest.mark.parametrize(
    ("foreign", "english"),
    [
        ("Backenbrecher", "jaw crusher"),
        ("Рольганг", "roller table"),
        ("Przenośnik taśmowy", "belt conveyor"),
        ("Mesa de rodillos", "roller table"),
        ("Bantlı konveyör", "belt conveyor"),
        ("Chain conveyor grain intake", "chain conveyor"),
    ],
)
def test_a_machine_is_read_as_its_plain_english_name_is(knowledge, foreign, english):
    assert read_term(knowledge, "machine", foreign).meanings == read_term(knowledge, "machine", english).meanings
