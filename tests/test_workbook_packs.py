"""A pack that is one workbook."""

import datetime
import io

import openpyxl
import pytest
from duties import ROOT
from openpyxl.styles import Font
from workbook_packs import ABOUT, book_of, saved

import shaftwise
from shaftwise.errors import KnowledgeError
from shaftwise.inference.audit import audit
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.bundles import workbook_pack
from shaftwise.knowledge.cache import load_bundles, load_draft, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.workbench.examples import try_example
from shaftwise.workbench.workbook_starter import starter_workbook

RELEASED = ROOT / "tests/data/released"
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal_pump"}  # T = 194.9 N·m
FLOOR = [["Rule", "Figure", "Machine group"], ["factor at least", 1.5, "pumps"]]


def built(book):
    """The knowledge, and each problem by its cell."""
    bundles = [*read_bundles([]), workbook_pack(saved(book), "acme.xlsx")]
    knowledge, problems = build(bundles, load_bundles(bundles[:1]))
    return knowledge, {problem.origin.cell: problem for problem in problems}


def verdict(knowledge, part, duty):
    return audit(knowledge, read_duty(knowledge, duty | {"part": part}, True)).candidate.verdict


@pytest.fixture(scope="module", params=["en", "zh"])
def starter(request, knowledge):
    return starter_workbook("acme", knowledge, request.param)


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def test_the_worked_rows_of_a_starter_do_nothing_until_they_are_put_to_use(starter):
    book = opened(starter)
    book.worksheets[1]["C3"] = 1.75
    knowledge, problems = built(book)
    assert knowledge.amendments == [] and "FX" not in knowledge.components["coupling"].series
    [(cell, problem)] = problems.items()
    assert cell.endswith("!A3") and "still marked as an example" in problem.text.en and not problem.advisory


def test_the_worked_rows_of_a_starter_all_work(starter):
    book = opened(starter)
    for sheet in book.worksheets[1:-1]:
        assert sheet.data_validations.count > 1
        for row in sheet.iter_rows(min_row=3):
            row[0].value = None
    knowledge, problems = built(book)
    assert problems == {}
    kinds = {"floor", "multiplier", "ban", "preference", "machine", "new_machine", "stock", "correction"}
    assert {each.kind for each in knowledge.amendments} == kinds
    # 1.5 T = 292.3 N·m, against 160 and 450.
    assert [verdict(knowledge, size, PUMP) for size in ("FX28", "FX42")] == ["fail", "pass"]
    [example] = [each for each in knowledge.examples if each.origin.pack]
    assert try_example(knowledge, example).faults == []


def test_every_word_of_a_pick_list_is_understood(starter):
    book = opened(starter)
    lists = {
        column[0]: [word for word in column[1:] if word] for column in zip(*book.worksheets[-1].values, strict=True)
    }
    policy = book.worksheets[1]
    headings = [cell.value for cell in policy[2]]
    ban = lists[headings[1]][2]
    # Each row has a second fault, so that its names are read and no rule is built.
    rows = [
        [None, ban, *(word if at == index else None for at in range(2, 12)), "?"]
        for index in range(3, 11)
        for word in lists[headings[index]][:: 40 if index == 10 else 1]
    ]
    for row in rows:
        policy.append(row)
    _, problems = built(book)
    assert len(rows) > 500
    assert {cell.partition("!")[2][0] for cell in problems} == {"L"}


def test_a_workbook_is_taken_wherever_a_pack_is(cli, write, tmp_path, monkeypatch):
    file = write("acme.xlsx", saved(book_of({"Policy": FLOOR})))
    duty = PUMP | {"part": "LX1"}
    assert (cli("audit", duty).code, cli("audit", duty, "--pack", file).code) == (0, 1)
    assert shaftwise.load_knowledge(file).packs == ("acme",)
    run = cli(
        "rules", "diff", "--pack", file, write("list.csv", "part,power,speed,machine\nLX1,30,1470,centrifugal pump")
    )
    assert "For pumps, the factor of every part is at least 1.5" in run.words and "pass -> fail" in run.words
    with monkeypatch.context() as patch:
        patch.setenv("SHAFTWISE_PACKS", str(file))
        assert cli("audit", duty).code == 1
    write("shaftwise.toml", 'packs = ["acme.xlsx"]')
    monkeypatch.chdir(tmp_path)
    assert cli("audit", duty).code == 1


def test_a_draft_is_loaded_from_bytes_and_leaves_no_trace(knowledge, pytestconfig, monkeypatch):
    monkeypatch.setattr("shaftwise.knowledge.cache._write", lambda *_: pytest.fail("the cache was written"))
    draft = load_draft(saved(book_of({"Policy": FLOOR})), "draft.xlsx")
    assert (verdict(draft, "LX1", PUMP), verdict(knowledge, "LX1", PUMP)) == ("fail", "pass")


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_released_workbooks_keep_their_meaning(suffix):
    knowledge = load_draft((RELEASED / f"workbook-2.{suffix}").read_bytes(), f"acme.{suffix}")
    assert [(each.kind, each.value) for each in knowledge.amendments if each.kind != "stock"] == [
        ("floor", 1.5),
        ("ban", None),
        ("machine", 1.25),
        ("correction", 4000),
    ]
    assert [verdict(knowledge, size, PUMP) for size in ("LX1", "LX2")] == ["fail", "pass"]


def test_units_percentages_and_either_language_are_read_as_meant():
    book = book_of(
        {
            "规定": [["规定", "Figure", "条件项", "条件取值"], ["系数乘以", 1.2, "功率 [hp]", "＞４０"]],
            "Corrections": [
                ["型号", "Figure", "Is now"],
                ["LX3", "额定转矩 (kN·m)", 1.125],
                ["LX4", "Rated torque", 2],
                ["LX5", "rated_torque", "3 kN·m"],
            ],
            "Series": [["Series", "Size", "Rated torque [kN·m]", "许用转速"], ["HL", "HL15", 200.125, 700]],
            "Stock": [["Size", "Qty", "单价（CNY）", "# Bin"], ["lx 3", "4 件", 1250.125, "A-12"]],
            "# Mine": [["anything"]],
        }
    )
    book["规定"]["B2"].number_format = "0%"
    book["Corrections"]["C3"].number_format = '0 "kN·m"'
    knowledge, problems = built(book)
    assert problems == {}
    [multiplier] = [each for each in knowledge.amendments if each.kind == "multiplier"]
    assert (multiplier.value, multiplier.inputs["power"].low) == (1.2, pytest.approx(29.83, abs=0.01))
    series = knowledge.components["coupling"].series
    assert [size.cells["size.rated_torque"] for size in series["LX"].sizes[2:5]] == [1125, 2000, 3000]
    assert series["HL"].sizes[-1].cells["size.rated_torque"] == 200125
    assert series["LX"].sizes[2].stock[:3] == (4, 1250.125, "CNY")


def test_every_fault_is_reported_at_once_with_its_cell_in_both_languages():
    book = book_of(
        {
            "Policy": [
                ["Status", "Rule", "Figure", "Machine group", "Series", "Where", "Is", "Seriess"],
                [None, "factor at lest", 1.5],
                [None, "factor at least", None, "pumps"],
                [None, "factor at least", "1.5x2", "pmups"],
                ["maybe", "ban", None, None, "HL"],
                [None, "ban", None, None, "HL", "power", datetime.date(2026, 10, 12)],
                [None, "factor times", "=1+0.2"],
                [None, "ban", None, None, "HL", None, None, None, "for cranes only"],
                [None, "ban", None, None, "TL"],
                [None, "ban", None, None, "LT"],
                ["off", "nonsense"],
            ],
            "Machines": [["Machine", "Service factor K", "Servce class"], ["axial fan", 0.5, 1], ["axal fan", 2]],
            "Stock and prices": [
                ["Size", "Quantity", "Price"],
                ["LX33", 1],
                ["LX3", -1],
                ["LX4", 1],
                ["LX4", 2],
                ["LX5", 1, "#N/A"],
                ["LX6", 1, "1.480"],
            ],
            "Corrections": [["Size", "Figure", "Is now", "Reason"], ["LX3", "Speed limit", "4000 mm", "hidden"]],
            "Series": [
                ["Series", "New, and like", "Size", "Rated torque [N·m]", "Mass [r/min]"],
                ["FX", "LM", "FX28", "strong"],
                ["FY", "LMM", "FY28", 100],
                ["QQ", None, "QQ28", 100],
            ],
            "Examples": [["Example", "Part", "Powr", "Expected verdict"], ["one", "LX3", 11, "passed it"]],
            "Polcy": [["Rule"], ["ban"]],
        }
    )
    book["Policy"].row_dimensions[9].hidden = True
    for cell in book["Policy"][10]:
        cell.font = Font(strike=True)
    book["Corrections"].column_dimensions["D"].hidden = True
    _, problems = built(book)
    expected = {
        "Policy!H1": "Did you mean 'Series'?",
        "Policy!B2": "Did you mean 'factor at least'?",
        "Policy!C3": "must be filled in",
        "Policy!C4": "plain number",
        "Policy!D4": "Did you mean 'pumps'?",
        "Policy!A5": "not one of: in use, off",
        "Policy!G6": "date",
        "Policy!C7": "no saved result",
        "Policy!I8": "under no heading",
        "Policy!A9": "hidden row",
        "Policy!A10": "struck-out row",
        "Machines!C1": "not a column",
        "Machines!B2": "cannot be meant",
        "Machines!A3": "Did you mean 'axial fan'?",
        "Stock and prices!A2": "Did you mean 'LX3'?",
        "Stock and prices!B3": "not a count",
        "Stock and prices!C6": "#N/A",
        "Stock and prices!C7": "may be 1480 or 1.4800",
        "Stock and prices!A5": "listed already",
        "Corrections!D1": "hidden column",
        "Corrections!C2": "cannot be converted",
        "Series!E1": "cannot be converted",
        "Series!D2": "not a number",
        "Series!B3": "not a series",
        "Series!A4": "not a series",
        "Examples!C1": "Did you mean 'Power'?",
        "Examples!D2": "not one of: pass",
        "Polcy!A1": "Did you mean 'Policy'?",
    }
    assert set(problems) == set(expected)
    for cell, words in expected.items():
        assert words in problems[cell].text.en and not problems[cell].text.zh.isascii(), cell
    assert [cell for cell, problem in problems.items() if problem.advisory] == ["Policy!A10"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (saved(book_of({"About": [["Item", "Value"], ["Schema", 3]]})), "About!B2: this pack has schema 3; upgrade"),
        (saved(book_of({"About": [ABOUT[0], *ABOUT[2:]]})), "'Schema' must be 2"),
        (saved(book_of({"About": [], "List": [["part"], ["LX3"]]})), "this is not a pack"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
    ids=["newer", "no schema", "a list", "damaged"],
)
def test_a_file_that_is_no_pack_of_this_release_is_refused(knowledge, content, words):
    with pytest.raises(KnowledgeError, match=words):
        load_draft(content, "acme.xlsx")


def test_rules_new_workbook_writes_once_and_the_result_loads(cli, tmp_path):
    file = tmp_path / "acme.xlsx"
    assert cli("rules", "new", "workbook", tmp_path / "acme", "--lang", "zh").code == 0
    assert opened(file.read_bytes()).sheetnames[:2] == ["概况", "规定"]
    assert "exists already" in cli("rules", "new", "workbook", file).err
    assert cli("rules", "check", "--pack", file).code == 0
