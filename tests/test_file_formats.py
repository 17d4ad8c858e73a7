"""Every format gives what a person sees in it, and lists the rest."""

import quopri
import struct

import openpyxl
import pytest
from office_files import CONVERTED, archive, docx, edited, marked_xlsb, marked_xlsx, ods, ods_row, saved, xlsx
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from shaftwise.errors import InputError
from shaftwise.files.formats import read_grids
from shaftwise.files.grid import Formatted, Untrusted
from shaftwise.files.office.number_formats import as_shown, if_it_matters


def shown(cell):
    if isinstance(cell, Untrusted):
        return f"!{cell.shown}"
    return cell.shown if isinstance(cell, Formatted) else cell


def rows(grid):
    return {row: list(map(shown, cells)) for row, cells in grid.rows}


def aside(grid):
    return [(part.kind, part.place, part.content) for part in grid.set_aside]


def strict(data):
    usual = b"http://schemas.openxmlformats.org/"
    return edited(
        data,
        (usual + b"spreadsheetml/2006/main", b"http://purl.oclc.org/ooxml/spreadsheetml/main"),
        (usual + b"officeDocument/2006/relationships", b"http://purl.oclc.org/ooxml/officeDocument/relationships"),
    )


def excel_xml():
    def cell(value, settings=""):
        kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell {settings}><Data ss:Type="{kind}">{value}</Data></Cell>'

    def row(*values, settings=""):
        cells = ("<Cell/>" if v is None else v if str(v).startswith("<Cell") else cell(v) for v in values)
        return f"<Row {settings}>{''.join(cells)}</Row>"

    codes = {"p": "Percent", "k": "0.00,&quot; kN·m&quot;", "t": "&quot;TL&quot;0", "w": "0&quot; kW&quot;"}
    styles = "".join(f'<Style ss:ID="{id}"><NumberFormat ss:Format="{code}"/></Style>' for id, code in codes.items())
    body = [
        '<Column ss:Index="3" ss:Hidden="1"/>',
        row("area", "tag", "old", "power", "speed"),
        row(cell("East", 'ss:MergeDown="2"'), "P1", 7.5, 11, 1450, settings='ss:Hidden="1"'),
        row(cell("P2", 'ss:Index="2"'), None, 15, 970),
        row(cell("P3", 'ss:Index="2"'), None, 18.5, 970),
        row("West", "P4", None, 22, 730, settings='ss:Index="6" ss:StyleID="s"'),
        row("West", "P5", None, "<S>11</S><Font>15</Font>", cell(2900, 'ss:StyleID="s"')),
        row("West", "P6", None, 30, "10<Sup>3</Sup>"),
        row("West", "P7", None, cell(0.2, 'ss:StyleID="p"'), cell(630, 'ss:StyleID="k"')),
        row(
            "West",
            "P8",
            None,
            '<Cell><Data ss:Type="DateTime">2024-03-04T00:00:00.000</Data></Cell>',
            '<Cell><Data ss:Type="Error">#DIV/0!</Data><Comment><Data>9</Data></Comment></Cell>',
        ),
        row("West", cell(6, 'ss:StyleID="t"'), None, cell(37, 'ss:StyleID="w"'), 1480),
    ]
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        f'<?xml version="1.0" encoding="GBK"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{styles}'
        '<Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style></Styles>'
        f'<Worksheet ss:Name="台账"><Table>{"".join(body)}</Table></Worksheet>'
        f'<Worksheet ss:Name="2019"><Table><Row/>{row(None, "P0")}</Table>'
        "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"
    ).encode("gbk")


PAGE = """<html><head><meta http-equiv=Content-Type content="text/html; charset=gb2312"><title>x</title>
<style><!-- .old {text-decoration: line-through} --></style></head><body><h1>台账</h1>
<table><col span=2><col width=0 style='display:none'>
<tr><th>area<th>tag<th>old<th>power<th>speed
<tr style="display: none"><td rowspan=3>East<td>P1<td>7.5<td>11<td>1450
<tr><td>P2<td>&nbsp;<td x:num="15">15.0<td x:num="970">970
<tr><td>P3<td><td x:num="18.5">19<td x:num="970">970
<tr><td colspan=5>
<tr class=old><td>West<td>P4<td><td>22<td>730
<tr><td>West<td>P5<td><td><s>11</s>15<td><del>2900
<tr><td>West<td>P6<td><td x:num="30">30<td>10<sup>3</sup>
<tr><td>West<td>P7<td><td x:num="0.2">20%<td x:num="630">0.63 kN·m
<tr><td>West<td>P8<td><td x:num="45355">2024-03-04<td>#DIV/0!
<tr><td>West<td x:num="6">TL6<td><td>37 kW<td x:num="1480">1,480</table>
<table hidden><tr></tr><tr><td><td>P0</table></body></html>""".encode("gbk")
ONE_FILE = (
    b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
    b"Content-Transfer-Encoding: quoted-printable\n\n" + quopri.encodestring(PAGE) + b"\n--b--\n"
)
MARKED = {
    "xlsx": marked_xlsx,
    "strict": lambda: strict(marked_xlsx()),
    "odd styles": lambda: edited(marked_xlsx(), (b'<family val="2"', b'<family val="99"'), (b"gray125", b"odd")),
    "xlsb": marked_xlsb,
    "xls": (CONVERTED / "marked.xls").read_bytes,
    "ods": (CONVERTED / "marked.ods").read_bytes,
    "excel xml": excel_xml,
    "html": lambda: PAGE,
    "mhtml": lambda: ONE_FILE,
}


@pytest.mark.parametrize("kind", MARKED)
def test_one_list_reads_alike_in_every_format(kind):
    grid, hidden = read_grids(MARKED[kind]())
    assert rows(grid) == {
        1: ["area", "tag", "", "power", "speed"],
        3: ["East", "P2", "", 15, 970],
        4: ["East", "P3", "", 18.5, 970],
        7: ["West", "P5", "", "15"],
        8: ["West", "P6", "", 30, "10³"],
        9: ["West", "P7", "", "20%", "!0.63 kN·m [=630]"],
        10: ["West", "P8", "", "!2024-03-04", "!#DIV/0!"],
        11: ["West", "TL6", "", "37 kW", 1480],
    }
    assert aside(grid) == [
        ("hidden_column", "C", "old | 7.5"),
        ("hidden_row", "2", "East | P1 | 7.5 | 11 | 1450"),
        ("struck_row", "6", "West | P4 | 22 | 730"),
        ("struck_text", "D7", "11"),
        ("struck_text", "E7", "2900"),
    ]
    assert ("台账" in (grid.name, grid.title), grid.hidden, grid.notes) == (True, False, [])
    assert (hidden.hidden, rows(hidden)) == (True, {2: ["", "P0"]})


@pytest.mark.parametrize(
    ("code", "value", "expected"),
    [
        ("#,##0.00_);[Red](#,##0.00)", -1450.5, -1450.5),
        ('_ * #,##0_ ;_ * -#,##0_ ;_ * "-"_ ;_ @_ ', 0, 0),
        ("0.00E+00", 1450, 1450),
        ("[$€-407] 0.00", 12, 12),
        ("0.0%", 1.5, "150%"),
        ('0"%"', 40, "40 %"),
        ("0\\ \\k\\W", 15, "15 kW"),
        ('General" r/min"', 970, "970 r/min"),
        ('0"℃";-0"℃"', -20, "-20 ℃"),
        ('"Φ"0', 48, "Φ48"),
        ("#,##0,", 630000, "!630 [=630000]"),
        ("0,.0", 1500, "!1.5 [=1500]"),
        ('0.0,," MW"', 1500000, "!1.5 MW [=1500000]"),
        ('[>=1000]0.0," kN·m";0" N·m"', 630, "630 N·m"),
        ('[>=1000]0.0," kN·m";0" N·m"', 6300, "!6.3 kN·m [=6300]"),
        ('0"."0', 15, "!1.5"),
        ('0"000"', 15, "!15000"),
        ('"P-"000', 7, "!P-007"),
        ("# ?/?", 0.75, "3/4"),
        ("# ?/8", 1.875, 1.875),
        ('m"月"d"日"', 45355, "!2024-03-04"),
        ("mmm-yy", 20121, "!1955-02-01"),
        ('"n/a"', 15, "!n/a"),
        (";;;", 15, ""),
    ],
)
def test_a_number_format_adds_its_meaning_or_makes_the_cell_untrusted(code, value, expected):
    assert shown(as_shown(value, if_it_matters(code))) == expected


def test_a_date_in_a_built_in_chinese_format_is_no_number():
    book = openpyxl.Workbook()
    book.active["A1"] = 45355
    book.active["A1"].number_format = "0.00"
    (grid,) = read_grids(edited(saved(book), (b'numFmtId="2"', b'numFmtId="58"')))
    assert rows(grid) == {1: ["!2024-03-04"]} and "3/4" in grid.rows[0][1][0].reason.en


@pytest.mark.parametrize(
    ("results", "on_opening", "expected"),
    [
        ((b"", b""), True, ["!#FORMULA", "!#FORMULA"]),
        ((b"0", b"0"), True, ["!#FORMULA", "!#FORMULA"]),
        ((b"95", b"0"), True, [95, "!#FORMULA"]),
        ((b"0", b"0"), False, ["!#FORMULA", "!#FORMULA"]),
        ((b"95", b"0"), False, [95, 0]),
    ],
)
def test_a_formula_counts_only_if_it_was_calculated(results, on_opening, expected):
    formulas = (b"60+35", b"5-5")
    no_result = b"</f><v></v>" if openpyxl.LXML else b"</f><v />"
    changes = [(f + no_result, f + b"</f><v>" + v + b"</v>") for f, v in zip(formulas, results, strict=True)]
    flag = (b'fullCalcOnLoad="1"', b'fullCalcOnLoad="%d"' % on_opening)
    assert rows(read_grids(edited(xlsx(["=60+35", "=5-5", 0]), flag, *changes))[0]) == {1: [*expected, 0]}


def test_an_uncalculated_formula_in_ods_or_xls_is_untrusted():
    cell = 'table:formula="of:=60+35" office:value-type="float" office:value="0"'
    assert rows(read_grids(ods(ods_row(cell=cell)))[0]) == {1: ["!#FORMULA"]}
    # A FORMULA record in the place of the one that gave #DIV/0!, with 0 for its result.
    data = (CONVERTED / "marked.xls").read_bytes()
    error = b"\x02\x00\x07\x00\x00\x00\xff\xff"
    assert data.count(error) == 1
    assert rows(read_grids(data.replace(error, struct.pack("<d", 0)))[0])[10][4] == "!#FORMULA"


def test_an_escaped_line_end_is_a_line_end():
    assert rows(read_grids(xlsx(["Power_x000D_\n(kW)"]))[0]) == {1: ["Power\n(kW)"]}
    assert rows(read_grids(b'tag,"Power_x000D_\n(kW)"')[0]) == {1: ["tag", "Power\n(kW)"]}


def test_runs_have_their_own_font_or_else_that_of_the_cell():
    struck, plain = InlineFont(strike=True), InlineFont(strike=False)
    book = openpyxl.Workbook()
    book.active.append(
        ["P1", CellRichText("11", TextBlock(plain, "15")), CellRichText("2", TextBlock(struck, "x"), "55")]
    )
    book.active["B1"].font = Font(strike=True)
    assert rows(read_grids(saved(book))[0]) == {1: ["P1", "15", "!255"]}


def test_lines_of_no_size_are_hidden_and_a_conditional_strike_is_noted():
    book = openpyxl.Workbook()
    book.active.append(["P1", 11, 1450])
    book.active.append(["P2", 15, 970])
    book.active.row_dimensions[2].height = 7
    book.active.column_dimensions["B"].width = 7
    book.active.conditional_formatting.add("A1:C9", FormulaRule(formula=["$C1>0"], font=Font(strike=True)))
    (grid,) = read_grids(edited(saved(book), (b'ht="7"', b'ht="0"'), (b'width="7"', b'width="0"')))
    assert rows(grid) == {1: ["P1", "", 1450]} and "Conditional formatting" in grid.notes[0].en


def test_an_xls_whose_marks_cannot_be_read_says_so():
    data = (CONVERTED / "marked.xls").read_bytes()
    # The first row's cell gets a style that does not exist, which only xlrd minds.
    at = data.index(b"\xfd\x00\x0a\x00\x00\x00\x00\x00") + 8
    grid = read_grids(data[:at] + b"\xf0\x0f" + data[at + 2 :])[0]
    assert rows(grid)[3][1:] == ["P2", "", 15, 970] and "Only the values" in grid.notes[0].en


def run(text, font=""):
    return f"<w:r><w:rPr>{font}</w:rPr><w:t>{text}</w:t></w:r>"


def cell(content="", settings=""):
    return f"<w:tc><w:tcPr>{settings}</w:tcPr><w:p>{content if '<' in content else run(content)}</w:p></w:tc>"


def test_the_tables_of_a_word_document():
    tracked = f"<w:del><w:r><w:delText>4</w:delText></w:r></w:del><w:ins>{run('5')}</w:ins>"
    lines = [
        cell("tag") + cell("motor", '<w:gridSpan w:val="2"/>'),
        cell("P1", '<w:vMerge w:val="restart"/>')
        + cell(run("11", "<w:strike/>") + run("15", '<w:strike w:val="0"/>'))
        + cell(run("1") + tracked + run("00")),
        cell("", "<w:vMerge/>")
        + cell(run("22") + run("0", "<w:vanish/>"))
        + cell('<w:r><w:sym w:font="Symbol" w:char="F06D"/><w:t>m</w:t></w:r>'),
        "<w:trPr><w:del/></w:trPr>" + cell("P2") + cell("30"),
        cell(run("P3", '<w:rStyle w:val="Gone"/>')),
        f'<w:trPr><w:gridBefore w:val="1"/></w:trPr><w:sdt><w:sdtContent>{cell("37")}</w:sdtContent></w:sdt>',
    ]
    table = "<w:tbl>" + "".join(f"<w:tr>{line}</w:tr>" for line in lines) + "</w:tbl>"
    body = (
        f"<w:p>{run('Report')}</w:p><w:p>{run('Pumps (hp)')}</w:p><w:p/>{table}<w:tbl><w:tr>{cell('x')}</w:tr></w:tbl>"
    )
    grid, second = read_grids(docx(body, '<w:style w:styleId="Gone"><w:rPr><w:dstrike/></w:rPr></w:style>'))
    assert rows(grid) == {1: ["tag", "motor", "motor"], 2: ["P1", "15", "1500"], 3: ["P1", "22", "µm"], 6: ["", "37"]}
    assert aside(grid) == [
        ("struck_text", "B2", "11"),
        ("struck_text", "C2", "4"),
        ("hidden_text", "B3", "0"),
        ("struck_row", "4", "P2 | 30"),
        ("struck_row", "5", "P3"),
    ]
    assert [(grid.name, grid.title), (second.name, second.title)] == [("Table 1", "Pumps (hp)"), ("Table 2", "")]


def test_a_table_within_a_page_layout_is_a_table_of_its_own():
    inner = "<table><caption>Pumps</caption><tr><td colspan=2 style='mso-ignore:colspan'>11<br>kW<td>x</table>"
    outer, grid = read_grids(f"<table><tr><td>menu<script>var a</script><td>{inner}<td>end</table>".encode())
    assert (rows(outer), rows(grid), grid.title) == ({1: ["menu", "", "end"]}, {1: ["11\nkW", "", "x"]}, "Pumps")


def compound(stream):
    name = f"{stream}\0".encode("utf-16-le")
    return b"\xd0\xcf\x11\xe0".ljust(1024, b"\0") + name.ljust(64, b"\0") + bytes([len(name)]).ljust(448, b"\0")


REFUSED = {
    "encrypted xlsx": (compound("EncryptedPackage"), "password"),
    "encrypted xls": (struct.pack("<4H12x3H52x", 0x809, 16, 0x600, 5, 0x2F, 54, 1), "password"),
    "encrypted ods": (edited(ods(""), (b"<manifest/>", b"<manifest><encryption-data/></manifest>")), "password"),
    "wholly encrypted ods": (
        archive({"mimetype": "opendocument.spreadsheet", "META-INF/manifest.xml": "<encryption-data/>"}),
        "password",
    ),
    "doc": (compound("WordDocument"), "old Word document"),
    "pdf": (b"%PDF-1.7", "a PDF"),
    "zip": (archive({"list.csv": "part"}), "an archive"),
    "xml": (b'<?xml version="1.0"?><list/>', "XML of an unknown kind"),
    "no table": (docx("<w:p/>"), "no table"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_file_that_cannot_be_read_is_named_for_what_it_is(kind):
    data, says = REFUSED[kind]
    with pytest.raises(InputError, match=says):
        read_grids(data)


@pytest.mark.parametrize("name", ["list.xls", "list.csv", "list.yaml", "list"])
def test_content_tells_the_kind_and_not_the_suffix(cli, write, name):
    page = "<table><tr><td>part<td>power<td>speed<td>service_factor<tr><td>TL6<td><s>110</s>11<td>1450<td>1.5</table>"
    assert cli("audit", write(name, page)).code == 0
