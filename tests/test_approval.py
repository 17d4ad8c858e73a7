"""A pack is a draft until its content is approved, and a pass under a draft reads back what it took."""

import io
import json
import re
import shutil

import openpyxl
import pytest
from duties import ROOT
from workbook_packs import ABOUT, book_of, saved

import shaftwise
from shaftwise.cli.common import watched_knowledge
from shaftwise.errors import Origin, Problem
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.approval import Approval, Pack
from shaftwise.knowledge.bundles import read_pack, workbook_pack
from shaftwise.knowledge.cache import load
from shaftwise.knowledge.loading.approval_code import code_of_folder
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook.book import open_workbook
from shaftwise.text import same
from shaftwise.web.views import selection_view
from shaftwise.workbench.review.record import review_record
from shaftwise.workbench.review.review import Review
from shaftwise.workbench.review.views import review_page

RELEASED = ROOT / "tests/data/released"
FOLDER, WORKBOOK = RELEASED / "approved-2", RELEASED / "approved-2.xlsx"
PUMP = {"power": 30, "speed": 1470, "machine": "centrifugal pump"}  # T = 194.9 N·m, and 1.5 T = 292.3 N·m
STALE = "Pack acme has a stale approval: Chief engineer approved earlier content on 2026-03-02"


def said_of_drafts(item):
    return [warning for warning in item.warnings if re.search("not approved yet|stale approval", warning)]


def audited(duty, knowledge):
    return shaftwise.audit(duty, knowledge=knowledge).items[0]


def edited_copy(place, path, old, new):
    folder = shutil.copytree(FOLDER, place / "acme")
    text = (folder / path).read_text("utf-8")
    assert old in text
    (folder / path).write_bytes(text.replace(old, new).encode())
    return folder


@pytest.fixture(scope="module")
def stale(tmp_path_factory):
    """The approved sample, with a temperature in °F for one in °C."""
    return edited_copy(tmp_path_factory.mktemp("stale"), "facts/catalog/coupling/US.yaml", "max: 49", "max: 120")


# The code


@pytest.mark.parametrize("name", ["approved-2", "approved-2.xlsx", "approved-2.ods"])
def test_a_released_approval_stays_valid(name):
    result = shaftwise.audit(PUMP | {"part": "LX2"}, knowledge=shaftwise.load_knowledge([RELEASED / name]))
    assert result.items[0].verdict == "pass" and not said_of_drafts(result.items[0])
    (pack,) = result.to_dict()["knowledge"]["packs"]
    assert pack["standing"] == "approved"
    assert (pack["approval"]["by"], pack["approval"]["date"]) == ("Chief engineer", "2026-03-02")


@pytest.mark.parametrize(
    ("path", "old", "new", "survives"),
    [
        ("amendments.yaml", "quantity: 2, price: 480}", "quantity: 0}\n- {stock: LX5, price: 9}", True),
        ("amendments.yaml", "\n", "  # checked\r\n", True),
        ("facts/catalog/coupling/US.csv", "\n", "\r\n", True),
        ("pack.yaml", 'version: "1"', 'version: "2"\nrank_by: [price]', True),
        ("pack.yaml", "Chief engineer", "Another", True),
        ("rules/coupling/reserve.yaml", "- id:", "- {example: One, duty: {}, expect: {}}\n- id:", True),
        ("amendments.yaml", "1.5", "1.05", False),
        ("amendments.yaml", "- {factor", "# - {factor", False),
        ("facts/catalog/coupling/US.csv", "450", "540", False),
        ("rules/coupling/reserve.yaml", "design_torque", "nominal_torque", False),
        ("pack.yaml", "currency", "confirmed: {US/high_rated_torque: It is so.}\ncurrency", False),
    ],
)
def test_what_the_code_of_a_folder_survives(tmp_path, path, old, new, survives):
    code = code_of_folder(read_pack(edited_copy(tmp_path, path, old, new)))
    assert (code == code_of_folder(read_pack(FOLDER))) == survives


def code_of_workbook(book, knowledge):
    reader = Reader()
    reader.units = knowledge.units
    return open_workbook(reader, workbook_pack(saved(book), "acme.xlsx"), knowledge).approval_code


def test_what_the_code_of_a_workbook_survives(knowledge):
    book = openpyxl.load_workbook(WORKBOOK)
    code = code_of_workbook(book, knowledge)
    assert re.fullmatch(r"SW-\w{4}-\w{4}", code)
    about = {cell.value: f"B{cell.row}" for cell in book["About"]["A"]}
    edits = [
        ("Stock and prices", f"E{book['Stock and prices'].max_row}", 99, True),
        ("About", about["Version"], 7, True),
        ("About", about["Approved by"], None, True),
        ("Policy", "C7", "1.5", True),  # the same figure, as text
        ("Policy", "P7", "A note", True),
        ("Policy", "C7", 1.05, False),
        ("Policy", "A7", "off", False),
        ("Factors", f"F{book['Factors'].max_row}", 1.4, False),
        ("HX table", "B6", 72, False),
        ("About", about["Confirmed"], "[HX/high_rated_torque] It is so.", False),
    ]
    for sheet, place, value, survives in edits:
        cell = book[sheet][place]
        former, cell.value = cell.value, value
        assert (code_of_workbook(book, knowledge) == code) == survives, (sheet, place)
        cell.value = former


def test_a_workbook_without_the_rows_is_approved_by_adding_them(write, knowledge):
    sheets = {"Corrections": [["Size", "Figure", "Is now"], ["LX1", "rated torque", 240]]}
    code = code_of_workbook(book_of(sheets), knowledge)
    rows = [["批准人", "总工程师"], ["批准日期", "2026年3月2日"], ["批准码", code.lower().replace("-", "－")]]
    (pack,) = load([write("acme.xlsx", saved(book_of(sheets | {"About": ABOUT + rows})))]).packs
    assert pack.is_approved and pack.approval.by == "总工程师"


def test_the_blanks_of_the_review_approve_nothing(tmp_path):
    (pack,) = load([edited_copy(tmp_path, "pack.yaml", "Chief engineer", "<name>")]).packs
    assert pack.standing == "incomplete"


def test_a_review_gives_the_words_to_copy_unless_it_is_faulty():
    pack = Pack("acme", "2", "", "SW-CDFH-JKMN", Approval("Chief engineer", "2026-03-02", "SW-3467-9CDF"))
    sound = review_record(Review([pack], [], [], ("a", "b")), "en")
    (approval,) = sound["approvals"]
    assert approval["to_copy"] == ["approved:", "  by: <name>", "  date: <date>", f"  code: {pack.code}"]
    assert approval["words"].startswith(STALE) and f"code: {pack.code}" in review_page(sound, "en")
    faulty = review_record(Review([pack], [], [Problem(Origin("x"), same("odd"), True)], ("a", "b")), "en")
    assert pack.code not in json.dumps(faulty) + review_page(faulty, "en")
    against_a_draft = review_record(Review([pack], [Pack("acme", "1", "")], [], ("a", "b")), "en")
    assert "the code covers the whole pack" in against_a_draft["approvals"][0]["words"]


# What a pass reads back


def test_a_pass_reads_back_its_figures_with_their_places(stale):
    knowledge = shaftwise.load_knowledge([stale])
    (warning,) = said_of_drafts(audited(PUMP | {"part": "US42", "temperature": 35}, knowledge))
    assert warning.startswith(STALE) and load([stale]).packs[0].code not in warning
    for words in (
        "1.25 × design torque ≤ rated torque, here",
        "at least 1.5 [amendments.yaml:1]",
        "US42: rated torque 450 N·m",
        "[US.csv:4]",
        "highest rated temperature 120 °C [US.yaml:1]",
    ):
        assert words in warning
    assert warning.index("reserve.yaml") < warning.index("US.yaml")  # torque is the tightest check
    (warning,) = said_of_drafts(audited(PUMP | {"part": "LX3", "machine": "ash sluice pump"}, knowledge))
    assert "ash sluice pump taken as slurry pump: service factor K 1.75 [amendments.yaml:2]" in warning
    failed = audited(PUMP | {"part": "LX1"}, knowledge)
    assert failed.verdict == "fail"
    assert all("offered instead" in warning for warning in said_of_drafts(failed))


def test_a_part_that_is_offered_for_a_failed_one_is_read_back_too(cli, stale):
    """LX1 is rated 250 N·m, and LX4 is the size in stock."""
    said = cli("audit", PUMP | {"part": "LX1"}, "--pack", stale)
    assert said.code == 1 and f"Of LX4, which is offered instead: {STALE}" in said.words


def test_a_pass_of_another_component_names_what_may_be_misfiled(stale):
    brake = {"component": "brake", "part": "YWZ5-315/80", "load_torque": 450, "hoist_duty": "medium", "speed": 720}
    (warning,) = said_of_drafts(audited(brake, shaftwise.load_knowledge([stale])))
    assert "Nothing in it bore on" in warning and "filed under coupling [reserve.yaml:1]" in warning


def test_a_pack_that_can_bear_on_no_verdict_never_warns(write):
    write("store/pack.yaml", "schema: 2\nname: store\n")
    file = write("store/amendments.yaml", "- {stock: LX2, quantity: 2, price: 480}\n- {prefer: 3, series: LX}\n")
    item = audited(PUMP | {"part": "LX2"}, shaftwise.load_knowledge([file.parent]))
    assert item.verdict == "pass" and not said_of_drafts(item)


def test_a_row_that_was_left_off_is_named(write):
    sheets = {"Policy": [["Status", "Rule", "Figure"], ["off", "factor at least", 1.5]]}
    knowledge = shaftwise.load_knowledge([write("acme.xlsx", saved(book_of(sheets)))])
    (warning,) = said_of_drafts(audited(PUMP | {"part": "LX1"}, knowledge))
    assert "switched off [Policy!A2]" in warning


def test_a_line_reads_back_the_packs_rules_for_lines(cli, write):
    rule = '- {id: slow, title: Slow, source: {ref: policy}, when: is_machine, require: "speed_out <= 400 [r/min]"}\n'
    pack = write("acme/rules/line/own.yaml", rule).parents[2]
    run = cli("line", RELEASED / "lines/conveyor-1.yaml", "--pack", pack)
    assert run.words.count("is not approved yet") == 1 and "≤ 400 r/min [own.yaml:1]" in run.words


def test_a_pass_that_a_floor_brought_about_says_so(write, knowledge):
    # T = 1604.5 N·m at 155.8 rad/s, and the drum takes 100.6 x 0.523 = 52.6 kJ/K, up to 50 K. The masses give 1.2 x 971 kJ.
    # At 1.5 T the stop takes 15.5 s and the load adds 1942 kJ: 59 K. At 2.2 T it takes 6.5 s and adds 809 kJ: 38 K.
    duty = {"part": "YWZ5-500/201", "machine": "belt_conveyor_uneven", "power": 250, "speed": 1488, "inertia": 80}
    duty |= {"component": "brake"}
    write("acme/pack.yaml", "schema: 2\nname: acme\n")
    pack = write("acme/amendments.yaml", "- {factor_at_least: 2.2, component: brake}\n").parent
    raised = shaftwise.load_knowledge([pack])
    assert audited(duty, None).verdict == "fail"
    item = audited(duty, raised)
    assert item.verdict == "pass" and any("raises its setting" in warning for warning in item.warnings)
    assert not any("raises its setting" in warning for warning in audited(duty | {"inertia": 40}, raised).warnings)


# The fronts


@pytest.mark.parametrize(
    "command",
    [
        ["select", PUMP],
        ["audit", PUMP | {"part": "LX2"}],
        ["audit", PUMP | {"part": "LX2", "format": "markdown"}],
        ["replace", "US38"],
        ["replace", "TL7", PUMP],
        ["line", RELEASED / "lines/conveyor-1.yaml"],
    ],
    ids=["select", "audit", "sheet", "replace by rating", "replace by duty", "line"],
)
def test_each_text_says_it_once(cli, stale, command):
    assert cli(*command, "--pack", stale).words.count(STALE) == 1


def test_a_replacement_reads_back_the_old_parts_figures(cli, stale):
    assert "US38: rated torque 325 N·m" in cli("replace", "US38", "--pack", stale).words


def test_a_sheet_names_the_approver(cli):
    sheet = cli("audit", PUMP | {"part": "LX2", "format": "html"}, "--pack", FOLDER)
    assert "Pack acme was approved by Chief engineer on 2026-03-02." in sheet.words


@pytest.mark.parametrize(
    ("lang", "lead", "count"), [("en", STALE, "1 of the"), ("zh", "规则包 acme 的批准已失效", "涉及 1 个")]
)
def test_a_lists_workbook_says_it_at_the_head_and_in_the_row(cli, write, tmp_path, stale, lang, lead, count):
    rows = "part,power [kW],speed [r/min],machine\nLX1,30,1470,centrifugal pump\nLX2,30,1470,centrifugal pump\n"
    cli("audit", write("list.csv", rows), "--pack", stale, "--lang", lang, "-o", tmp_path / "out.xlsx")
    summary, details, *_ = openpyxl.load_workbook(io.BytesIO((tmp_path / "out.xlsx").read_bytes()))
    assert summary["A3"].value.startswith(lead) and count in summary["A3"].value
    assert lead in str(next(row for row in details.values if "LX2" in row))


def test_a_lists_sheet_says_it_above_the_rows(cli, write, stale):
    rows = "part,power [kW],speed [r/min],machine\nLX1,30,1470,centrifugal pump\nLX2,30,1470,centrifugal pump\n"
    words = cli("audit", write("list.csv", rows), "--pack", stale, "--format", "markdown").words
    assert words.index(STALE) < words.index("This concerns 1 of the passes") < words.index("LX1")


def test_the_page_gets_one_wording_for_a_shortlist(stale):
    knowledge = watched_knowledge([stale])
    picks = selection_view(select(knowledge, read_duty(knowledge, PUMP)), "en")["picks"]
    assert len(picks) > 1 and len({pick["warnings"][0] for pick in picks}) == 1
    assert picks[0]["warnings"][0].startswith(STALE)
