"""The calculation sheet: its length, its words, its arithmetic, and users' text in each format."""

import io
import math
import re
import subprocess
import sys
import zipfile
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pypdf
import pytest
import yaml
from duties import CONVEYOR
from fastapi.testclient import TestClient
from outputs import sheet_rows, text_of

from shaftwise.errors import InputError
from shaftwise.inference.audit import audit
from shaftwise.inference.selection import select
from shaftwise.intake.duty import read_duty
from shaftwise.report.sheet import FORMATS, model, notation, written
from shaftwise.report.sheet.content.part import Setting, audit_sheets, selection_sheets
from shaftwise.report.sheet.content.title_block import report_of
from shaftwise.web.app import create_app

EXAMPLES = Path(__file__).parents[1] / "docs" / "examples"
HL3 = CONVEYOR | {"part": "HL3"}
PROJECT = {"name": "Quarry conveyor BC-1", "number": "Q-114", "revision": "B"}
EVERY = 12  # of the rules' examples, one in so many is swept


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def saved(cli, tmp_path, name, *arguments):
    run = cli(*arguments, "-o", tmp_path / name)
    assert run.code != 2, run.err
    return (tmp_path / name).read_bytes()


def type_sizes(pdf):
    """By the words that are set in each."""
    sizes = {}

    def note(words, matrix, text_matrix, _font, size):
        sizes[words.strip()] = size * abs(text_matrix[0] * matrix[0])

    pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text(visitor_text=note)
    return sizes


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.yaml")), ids=lambda file: file.stem)
def test_a_coupling_takes_one_page_and_any_other_part_two_at_most(knowledge, file):
    duty = yaml.safe_load(file.read_text("utf-8")) | {"project": PROJECT, "tag": "C-101"}
    selection = select(knowledge, read_duty(knowledge, duty))
    for lang, heading in (("en", "Assumed"), ("zh", "假定")):
        pdf = written(report_of(knowledge, lang, selection_sheets(selection, Setting(lang))), "pdf")
        pages = pages_of(pdf)
        assert len(pages) <= (1 if file.stem == "coupling" else 2)
        assert all("Q-114" in page and "C-101" in page for page in pages)
        assert min(size for words, size in type_sizes(pdf).items() if heading in words) >= 8.5


# A sweep over the examples that stand beside the rules


@pytest.fixture(scope="module")
def swept(knowledge):
    found = []
    for index, example in enumerate(knowledge.examples[::EVERY]):
        setting = Setting("zh" if index % 2 else "en", with_annex=index % 3 == 0)
        if "part" in example.duty:
            try:
                result = audit(knowledge, read_duty(knowledge, example.duty, auditing=True))
            except InputError:
                continue
            found.append((result, setting.lang, audit_sheets(result, setting)))
    assert {result.candidate.component.name for result, *_ in found} == set(knowledge.components)
    return found


def inlines(part):
    if isinstance(part, model.Run | model.Math):
        yield part
    elif isinstance(part, tuple | list):
        for each in part:
            yield from inlines(each)
    elif hasattr(part, "__dataclass_fields__"):
        yield from inlines(list(vars(part).values()))


def words_of(part):
    return "".join(each.text if isinstance(each, model.Run) else f" {each.plain} " for each in inlines(part))


SYNTAX = re.compile(
    r"`|\*\*|==|<=|>=|\{|\b[a-z]+_[a-z]|\b(size|series|machine|motor|duty)\.[a-z]{3}|= '[a-z]|\(–|, –|\b(nan|inf)\b"
    r"|\b(first|known|given|stated|at|point_below|point_above|sqrt)\(| if .{1,60} else [\d(]"
)


def test_no_sheet_holds_a_key_or_the_syntax_of_a_rule(swept):
    texts = [words_of(sheets) for *_, sheets in swept]
    assert {
        text[max(0, each.start() - 40) : each.end() + 40] for text in texts for each in SYNTAX.finditer(text)
    } == set()


def test_a_sheet_leaves_out_no_open_check_warning_or_assumption(swept):
    for result, lang, sheets in swept:
        candidate, text = result.candidate, words_of(sheets[0]).casefold()
        wanted = [check.title for check in candidate.having("fail", "undetermined")]
        wanted += [remark.text for remark in (*result.findings, *result.warnings) if remark.id != "corrected"]
        wanted += [why for why in candidate.assumptions.values() if why]
        for message in wanted:
            for piece in re.split(r" ?(?:`[^`]*`|\w*_\w*) ?", message.say(lang)):  # keys become titles
                assert piece.casefold() in text


FUNCTIONS = {"min": min, "max": max, "ln": math.log, "exp": math.exp, "floor": math.floor, "ceil": math.ceil}
FUNCTIONS |= {name: getattr(math, name) for name in ("sin", "cos", "tan")}
FUNCTIONS |= {f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")}
FENCES = {"()": "(", "||": "abs(", "⌊⌋": "floor(", "⌈⌉": "ceil("}


def keyed_in(mark, is_an_angle=False):
    """What a checker types into a calculator, reading the typeset numbers."""
    match mark:
        case notation.Token(_, text):
            degrees = f"*{math.pi / 180}" if is_an_angle else ""
            return text.replace("×", "*").replace("−", "-").replace("π", str(math.pi)).replace("°", degrees).strip()
        case notation.Group(marks):
            is_an_angle |= marks[0] in map(notation.upright, ("sin", "cos", "tan"))
            return "".join(keyed_in(each, is_an_angle) for each in marks)
        case notation.Fraction(above, below):
            return f"(({keyed_in(above, is_an_angle)})/({keyed_in(below, is_an_angle)}))"
        case notation.Script(base, _, script):
            return f"({keyed_in(base)})**({keyed_in(script)})"
        case notation.Root(body):
            return f"({keyed_in(body)})**0.5"
        case notation.Fenced(body, fences):
            return f"{FENCES[fences]}{keyed_in(body, is_an_angle)})"


def test_the_printed_numbers_of_each_step_give_its_printed_result(swept):
    count = 0
    for *_, sheets in swept:
        for step in (each for each in inlines(sheets[0]) if isinstance(each, model.Math) and len(each.pieces) > 2):
            if re.search("not known|未知", step.plain):
                continue
            *_, numbers, _ = re.split("[=≥≤]", "".join(map(keyed_in, step.pieces)))
            result = step.pieces[-1].marks[1]
            has_a_unit = isinstance(result, notation.Group) and isinstance(result.marks[-1], notation.Token)
            printed = eval(keyed_in(result.marks[0] if has_a_unit else result))
            value = eval(numbers, dict(FUNCTIONS))
            value = math.degrees(value) if numbers.startswith("arc") and step.plain.endswith("°") else value
            assert value == pytest.approx(printed, rel=2.5e-3, abs=1e-9), step.plain
            count += 1
    assert count > 500


# What a signer must see


def test_the_steps_of_a_hoist_brake(cli):
    # 9.81 × 10300 kg × 0.2 m / 3 = 6736 N·m on the drum; × 0.85 / 31.5 = 181.8 N·m; × 1.75 = 318.1 N·m.
    sheet = cli("select", EXAMPLES / "brake.yaml", "--format", "markdown").out
    for step in ("= 6736 N·m", "T1 = TL × η / i = 6736 N·m × 0.85 / 31.5 = 181.8 N·m", "181.8 N·m × 1.75 = 318.1 N·m"):
        assert step in sheet
    cited = {number for group in re.findall(r"\\\[([\d, ]+)\\\](?!\*)", sheet) for number in group.split(", ")}
    assert cited == set(re.findall(r"\*\*\\\[(\d+)\\\]\*\*", sheet))


@pytest.mark.parametrize(("torque", "verdict"), [(100, "PASS"), (300, "FAIL")])
def test_a_corrected_figure_is_a_warning_on_page_one_whatever_the_verdict(cli, tmp_path, torque, verdict):
    duty = {"part": "LM5-a", "torque": torque, "speed": 1450, "service_factor": 1}
    first = pages_of(saved(cli, tmp_path, "sheet.pdf", "audit", duty))[0]
    assert verdict in first and "corrected figure: rated torque 250 N·m (printed as 350)" in first
    assert "second-hand copy, not from the standard" in first


def test_the_first_page_of_a_line_names_a_corrected_figure_of_a_part(cli, write):
    line = {"power": 11, "speed": 1450, "service_factor": 1, "line": [{"tag": "C1", "part": "LM5-a"}]}
    sheet = cli("line", write("line.yaml", yaml.safe_dump(line)), "--format", "markdown").out
    assert "C1: The verdict rests on a corrected figure: rated torque 250 N·m" in sheet.partition("# Audit sheet")[0]


def test_a_figure_that_an_assumption_only_hands_on_is_not_called_assumed(cli):
    # The shaft's peak is assumed to be the clutch's full grip. The rating itself is from the table.
    sheet = cli("select", EXAMPLES / "clutch.yaml", "--format", "markdown").out
    assert "rated torque Tn = 630 N·m\u00a0" in sheet and "peak torque in the shaft 630 N·m (" in sheet


def test_the_sheet_of_a_line_works_out_its_shafts(cli):
    sheet = cli("line", EXAMPLES / "lines" / "conveyor.yaml", "--format", "markdown").out
    assert "| Reducer: Power | 52.8 kW × 0.94 = 49.63 kW |" in sheet and "i = 31.5" in sheet


def test_a_selection_with_no_pass_gives_the_nearest_and_no_order_code(cli):
    sheet = cli("select", CONVEYOR | {"series": "HL", "speed": 9000}, "--format", "markdown").out
    assert "Nothing passes. The nearest is" in sheet and "Order as" not in sheet
    assert sheet_rows(sheet, "markdown", "Calculated", "Verdict")[0] == ("n = 9000 r/min", "fail")


def test_the_annex_comes_only_on_request(cli):
    plain, whole = (cli("audit", HL3, "--format", "markdown", *flag).out for flag in ([], ["--annex"]))
    assert "Annex" not in plain and whole.startswith(plain.partition("\n\n---\n")[0])
    assert "# Annex: full trace" in whole and "taken as the nominal torque" in whole
    assert "--annex belongs to a calculation sheet" in cli("audit", HL3, "--annex").err


def test_a_list_takes_its_title_block_from_the_file_or_from_options(cli, write):
    items = [HL3 | {"tag": "A"}, HL3 | {"tag": "B"}]
    in_file = write("list.yaml", yaml.safe_dump({"project": PROJECT, "items": items}))
    table = write("list.csv", "tag,part,power [kW],speed [r/min],service_factor\nA,HL3,15,970,1.5\nB,HL3,15,970,1.5\n")
    options = {"project": PROJECT["name"], "project-number": "Q-114", "project-revision": "B"}
    for arguments in ([in_file], [table, options]):
        sheet = cli("audit", *arguments, "--format", "markdown").out
        assert sheet_rows(sheet, "markdown", "Project", "Number", "Revision") == [tuple(PROJECT.values())] * 3


def test_three_chinese_signatures_keep_their_places(cli, write):
    duty = write("duty.yaml", yaml.safe_dump(HL3 | {"项目": {"设计": "甲", "校核": "乙", "审核": "丙"}}))
    sheet = cli("audit", duty, "--format", "markdown", "--lang", "zh").out
    assert sheet_rows(sheet, "markdown", "设计", "校核", "审核") == [("甲", "乙", "丙")]


# Formats

HOSTILE = ['#panic("x")', "$x^2$ *b* _i_", "<script>1</script>", "</w:t><w:br/>", "[a](b)|{0}", "]] \\ @ref"]


@pytest.mark.parametrize("form", FORMATS)
def test_users_text_stays_text(cli, write, tmp_path, form):
    project = dict(zip(("name", "client", "author", "checker"), HOSTILE, strict=False))
    items = [CONVEYOR | {"part": text, "tag": text + "\x07"} for text in HOSTILE[4:]]
    file = write("list.yaml", yaml.safe_dump({"project": project, "items": items}))
    content = saved(cli, tmp_path, "sheet", "audit", file, "--annex", "--format", form)
    text = text_of(content, form)
    if form == "html":
        parser, tags, data = HTMLParser(), set(), []
        parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), data.append
        parser.feed(text)
        text = "".join(data)
        assert not tags & {"script", "w:br"}
    elif form == "markdown":
        assert not re.search(r"#panic|[$<\[@]|\*b|_i", re.sub(r"\\.", "", text))
        text = re.sub(r"\\(.)", r"\1", text)
    assert [each for each in HOSTILE if each.replace(" ", "") not in text.replace(" ", "")] == []


def test_word_gets_equations_that_it_can_edit(cli, tmp_path):
    document = zipfile.ZipFile(io.BytesIO(saved(cli, tmp_path, "sheet.docx", "audit", HL3))).read("word/document.xml")
    torque = ElementTree.fromstring(document).find(".//{*}oMathPara")
    fractions = [
        ["".join(side.itertext()).replace("\u2009", "") for side in each] for each in torque.findall(".//{*}f")
    ]
    assert fractions == [["9550P", "n"], ["9550×15", "970"]]


def test_without_a_chinese_font_the_pdf_says_so(cli, tmp_path, monkeypatch):
    import typst

    monkeypatch.setattr("shaftwise.report.sheet.writers.pdf._fonts", lambda: typst.Fonts(include_system_fonts=False))
    refused = cli("audit", HL3, "--lang", "zh", "-o", tmp_path / "zh.pdf")
    assert (refused.code, "未找到中文字体" in refused.err, (tmp_path / "zh.pdf").exists()) == (2, True, False)
    for tag, is_said in (("泵-1", True), ("P-1", False)):
        first = pages_of(saved(cli, tmp_path, "en.pdf", "audit", HL3 | {"tag": tag}))[0]
        assert ("No Chinese font was found" in first) == is_said


def test_typst_and_docx_are_loaded_only_for_their_formats():
    code = """
import sys, shaftwise.cli.judging, shaftwise.web.app, shaftwise.report.sheet.writers.html
sys.exit("typst" in sys.modules or "docx" in sys.modules)"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("form", ["pdf", "docx"])
def test_every_download_route_gives_the_format(knowledge, form):
    client = TestClient(create_app(knowledge), base_url="http://127.0.0.1")
    line = CONVEYOR | {"line": [{"component": "coupling", "series": "HL"}]}
    bodies = {
        "sheet": {"json": {"duty": CONVEYOR | {"series": "HL"}}},
        "line/report": {"json": {"line": line}},
        "audit/list": {"files": {"file": ("list.yaml", yaml.safe_dump([HL3]))}},
    }
    for route, body in bodies.items():
        answer = client.post(f"/api/v1/{route}", params={"format": form, "annex": route == "sheet"}, **body)
        text = text_of(answer.content, form)
        assert answer.headers["content-disposition"].endswith(f'.{form}"')
        assert "HL3" in text and ("Annex" in text) == (route == "sheet")
