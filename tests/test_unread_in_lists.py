"""What a list's reader does not understand must not end in a pass.

HL3 is rated 630 N·m, bored to 48 mm and limited to 70 °C. 30 kW at 1470 r/min is 195 N·m, and 6139 N·m behind a ratio of 31.5.
"""

import pytest

HEADINGS = "Name,Motor kW,Motor rpm,Coupling"


@pytest.fixture
def items(cli, write):
    return lambda content, *more: cli("audit", write("list.csv", content), "--format", "json", *more).json["items"]


@pytest.fixture
def verdict(items):
    def of(content, *more):
        (found,) = {item["verdict"] for item in items(content, *more)}
        return found

    return of


def with_column(heading, cell, name="Belt conveyor", part="HL3"):
    return f'{HEADINGS},{heading}\n{name},30,1470,{part},"{cell}"\n'


def in_a_log(text):
    return f'Name,Motor kW,Motor rpm,Work done\nCentrifugal pump,30,1470,"{text}"\n'


@pytest.mark.parametrize(
    "cell",
    ["31.5:1", "1:31.5", "1/30", "31,5", "47", "6000", "95C", "φ60", "60 mm", "XWD5-23", "SEW R97", "via 30:1 box"],
)
def test_an_unknown_column_that_may_bear_on_the_part_is_a_doubt(verdict, cell):
    assert verdict(with_column("Xyz", cell)) == "undetermined"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Belt ratio", "3.5"),
        ("Impeller rpm", "56"),
        ("Rotation speed", "47"),
        ("Area temperature", "95"),
        ("Drive type", "geared"),
        ("Position", "drum"),
        ("Hub material", "aluminium"),
        ("Remarks", "output torque 6000 Nm"),
        ("Remarks", "联轴器为自制"),
        ("Remarks", "on the low-speed shaft"),
    ],
)
def test_so_is_a_known_column_that_says_more_than_is_used(verdict, heading, cell):
    assert verdict(with_column(heading, cell)) == "undetermined"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(("Xyz", cell) for cell in ("1", "2019", "380", "0042", "44-1021", "03/12/2024", "blue")),
        ("Qty", "2"),
        ("Slope", "1:10"),
        ("Material", "cast iron"),
        ("Remarks", "casing cast iron; bolts tightened to 120 Nm at 10:15"),
    ],
)
def test_counts_years_volts_codes_and_other_things_are_told_apart(verdict, heading, cell):
    assert verdict(with_column(heading, cell)) == "pass"


@pytest.mark.parametrize(
    ("cells", "expected"), [((57, 30.3, 22.6), "pass"), ((11, 12, 13), "pass"), ((31.5, 40, 25), "undetermined")]
)
def test_amps_and_serial_numbers_are_told_by_the_whole_column(verdict, cells, expected):
    rows = (f"Fan,{power},1470,HL3,{cell}\n" for power, cell in zip((30, 15, 11), cells, strict=True))
    assert verdict(f"{HEADINGS},Xyz\n{''.join(rows)}") == expected


@pytest.mark.parametrize(("power", "expected"), [(15, "pass"), (55, "undetermined")])
def test_a_two_under_an_unknown_heading_may_be_a_ratio(verdict, power, expected):
    """With a pump's factor of 1.25, 15 kW needs 122 N·m and 55 kW needs 447; twice that is 244 and 893."""
    assert verdict(f"{HEADINGS},Xyz\nCentrifugal pump,{power},1470,HL3,2\n") == expected


def test_a_failure_stands_and_shows_the_row_as_it_was_read(items):
    (item,) = items(with_column("Xyz", "31.5", part="TL3"))
    assert (item["verdict"], item["duty"]["speed"], item["duty"].get("gear_ratio")) == ("fail", 1470, None)


def test_only_the_user_has_such_a_column_ignored(verdict, cli, write, tmp_path):
    content, written = with_column("Xyz", "31.5"), tmp_path / "written.yaml"
    cli("audit", write("first.csv", content), "--write-mapping", written)
    assert verdict(content, "--mapping", written) == "undetermined"
    assert verdict(content, "--mapping", write("m.yaml", "columns: {Xyz: ignore}")) == "pass"


@pytest.mark.parametrize(
    "content",
    [
        with_column("Remarks", "", name="1#皮带机低速轴"),
        with_column("Remarks", "", name="Belt conveyor i=31.5"),
        with_column("Remarks", "", name="Belt conveyor drum shaft"),
        f"低速轴联轴器明细表\n{HEADINGS}\nBelt conveyor,30,1470,HL3\n",
        f"{HEADINGS}\nLow-speed couplings\nBelt conveyor,30,1470,HL3\n",
        f"{HEADINGS}\nBelt conveyor,30,1470,HL3\nNote: all drives have 31.5:1 reducers\n",
    ],
)
def test_a_name_a_title_or_a_note_may_show_a_reducer(verdict, content):
    assert verdict(content) == "undetermined"


def test_a_conveyors_coupling_is_said_to_be_taken_at_the_motor(items):
    (belt,), (pump,) = (items(with_column("Remarks", "", name)) for name in ("Belt conveyor", "Centrifugal pump"))
    assert "taken to turn with the motor" in str(belt["warnings"])
    assert "taken to turn with the motor" not in str(pump["warnings"])


@pytest.mark.parametrize(
    "text",
    [
        "更换联轴器HL3（锌合金）",
        "更换锌合金联轴器HL3",
        "更换联轴器HL3，胶木件",
        "更换联轴器HL3；柱销只装一半",
        "更换联轴器HL3，联轴器为锌合金",
        "replaced coupling HL3, runs ok, zamak",
        "zamak hubs, fitted coupling HL3",
    ],
)
def test_an_unknown_word_beside_the_part_keeps_it_from_passing(verdict, text):
    assert verdict(in_a_log(text)) == "undetermined"


@pytest.mark.parametrize(
    "text", ["更换联轴器HL3（今年第3次）", "更换联轴器HL3，轴承加油", "replaced coupling HL3, test run ok"]
)
def test_words_of_work_do_not(verdict, text):
    assert verdict(in_a_log(text)) == "pass"


def test_a_material_before_the_word_for_a_coupling_is_not_dropped(cli):
    assert cli("audit", "--part", "锌合金联轴器HL3", "--torque", "100", "--service-factor", "1").code == 3


def test_a_remark_may_name_an_engine(verdict):
    # TL6 is rated 250 N·m. A pump takes 195 N·m, and with an engine 1.2 to 1.6 times that.
    assert verdict(with_column("Remarks", "", "Centrifugal pump", "TL6")) == "pass"
    assert verdict(with_column("Remarks", "diesel engine driven", "Centrifugal pump", "TL6")) == "undetermined"


def test_a_slow_coupling_does_not_fail_on_the_motors_speed(verdict):
    # LZ13 is limited to 1500 r/min. TL3 is rated 31.5 N·m, below even the motor's 96 N·m.
    listed = "Name,Motor kW,Motor rpm,Low-speed coupling\nBelt conveyor,30,2970,{}\n"
    assert (verdict(listed.format("LZ13")), verdict(listed.format("TL3"))) == ("undetermined", "fail")
