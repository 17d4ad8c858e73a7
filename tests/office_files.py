"""Small writers of office files. `python tests/office_files.py` remakes data/formats, and needs LibreOffice."""

import datetime
import io
import struct
import subprocess
import tempfile
import zipfile
from pathlib import Path

import openpyxl
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

CONVERTED = Path(__file__).parent / "data" / "formats"


def archive(parts):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return saved.getvalue()


def edited(data, *changes):
    """The archive with each (old, new) pair replaced in every part."""
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    for old, new in changes:
        assert any(old in part for part in parts.values()), old
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    return archive(parts)


def saved(book):
    target = io.BytesIO()
    book.save(target)
    return target.getvalue()


def xlsx(*rows, **cells):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for address, value in cells.items():
        book.active[address] = value
    return saved(book)


def marked_xlsx():
    """A list with one of each mark."""
    struck, raised = InlineFont(strike=True), InlineFont(vertAlign="superscript")
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "台账"
    for row in [
        ["area", "tag", "old", "power", "speed"],
        ["East", "P1", 7.5, 11, 1450],
        [None, "P2", None, 15, 970],
        [None, "P3", None, 18.5, 970],
        [],
        ["West", "P4", None, 22, 730],
        ["West", "P5", None, CellRichText(TextBlock(struck, "11"), "15"), 2900],
        ["West", "P6", None, 30, CellRichText("10", TextBlock(raised, "3"))],
        ["West", "P7", None, 0.2, 630],
        ["West", "P8", None, datetime.date(2024, 3, 4), "#DIV/0!"],
        ["West", 6, None, 37, 1480],
    ]:
        sheet.append(row)
    sheet.merge_cells("A2:A4")
    sheet.column_dimensions["C"].hidden = True
    sheet.row_dimensions[2].hidden = True
    for address in ("A6", "B6", "D6", "E6", "E7"):
        sheet[address].font = Font(strike=True)
    for address, code in {"D9": "0%", "E9": '0.00," kN·m"', "B11": '"TL"0', "D11": '0" kW"', "E11": "#,##0"}.items():
        sheet[address].number_format = code
    hidden = book.create_sheet("2019")
    hidden["B2"] = "P0"
    hidden.sheet_state = "hidden"
    return saved(book)


def ods(rows, styles=""):
    names = ("office", "table", "text", "style")
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles><office:body>"
        f'<office:spreadsheet><table:table table:name="List">{rows}</table:table></office:spreadsheet>'
        "</office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return archive({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def ods_row(rows=1, columns=1, cell='office:value-type="float" office:value="7"'):
    return (
        f'<table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}" {cell}/></table:table-row>'
    )


def links(**targets):
    base = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    listed = "".join(
        f'<Relationship Id="{name}" Type="{base}/{name.rstrip("0123456789")}" Target="{target}"/>'
        for name, target in targets.items()
    )
    return (
        f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{listed}</Relationships>'
    )


def docx(body, styles=""):
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    return archive(
        {
            "_rels/.rels": links(officeDocument="word/document.xml"),
            "word/_rels/document.xml.rels": links(styles="styles.xml"),
            "word/document.xml": f"<w:document {space}><w:body>{body}</w:body></w:document>",
            "word/styles.xml": f"<w:styles {space}>{styles}</w:styles>",
        }
    )


def record(kind, layout="", *fields, tail=b""):
    """One of XLSB, shorter than 128 bytes."""
    body = struct.pack(f"<{layout}", *fields) + tail
    return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb_row(number, hidden=False):
    return record(0, "IIHHBI", number - 1, 0, 300, 0x1000 * hidden, 0, 0)


def marked_xlsb(extra=b""):
    """The same list as `marked_xlsx`."""
    strings = []

    def cells(*values, styles=None):
        made = b""
        for column, value in enumerate(values):
            style = (styles or {}).get(column, 0)
            if isinstance(value, str | tuple):
                text, *runs = (value,) if isinstance(value, str) else value
                listed = struct.pack(f"<I{len(runs)}H", len(runs) // 2, *runs) if runs else b""
                strings.append(record(19, "B", bool(runs), tail=wide(text) + listed))
                made += record(7, "III", column, style, len(strings) - 1)
            elif isinstance(value, bytes):
                made += record(3, "II", column, style, tail=value)
            elif value is not None:
                made += record(5, "IId", column, style, value)
        return made

    def sheet(rows, columns=b"", merges=b""):
        return (
            record(129)
            + record(148, "4I", 0, 10, 0, 4)
            + columns
            + record(145)
            + rows
            + record(146)
            + merges
            + record(130)
        )

    rows = {
        1: cells("area", "tag", "old", "power", "speed"),
        2: cells("East", "P1", 7.5, 11, 1450),
        3: cells(None, "P2", None, 15, 970),
        4: cells(None, "P3", None, 18.5, 970),
        6: cells("West", "P4", None, 22, 730, styles=dict.fromkeys(range(5), 1)),
        7: cells("West", "P5", None, ("1115", 0, 1, 2, 0), 2900, styles={4: 1}),
        8: cells("West", "P6", None, 30, ("103", 2, 2)),
        9: cells("West", "P7", None, 0.2, 630, styles={3: 2, 4: 3}),
        10: cells("West", "P8", None, 45355, b"\x07", styles={3: 4}),
        11: cells("West", 6, None, 37, 1480, styles={1: 5, 3: 6}),
    }
    first = sheet(
        b"".join(xlsb_row(number, hidden=number == 2) + row for number, row in rows.items()) + extra,
        record(390) + record(60, "4IH", 2, 2, 2304, 0, 1) + record(391),
        record(177, "I", 1) + record(176, "4I", 1, 3, 0, 0) + record(178),
    )
    second = sheet(xlsb_row(2) + cells(None, "P0"))
    codes = [record(44, "H", 164 + n, tail=wide(code)) for n, code in enumerate(('0.00," kN·m"', '"TL"0', '0" kW"'))]
    fonts = [record(43, "4H13x", 220, flags, 400, up, tail=wide("Arial")) for flags, up in ((0, 0), (8, 0), (0, 1))]
    pairs = ((0, 0), (0, 1), (9, 0), (164, 0), (14, 0), (165, 0), (166, 0))
    formats = [record(47, "3H8xH", 0, code, font, 0x3F) for code, font in pairs]
    groups = ((615, codes), (611, fonts), (626, [record(47, "3H10x", 0xFFFF, 0, 0)]), (617, formats))
    styles = b"".join(record(kind, "I", len(items)) + b"".join(items) + record(kind + 1) for kind, items in groups)
    listed = b"".join(
        record(156, "II", n, n + 1, tail=wide(f"worksheet{n}") + wide(name)) for n, name in enumerate(("台账", "2019"))
    )
    return archive(
        {
            "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
            '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
            "_rels/.rels": links(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": links(
                worksheet0="worksheets/sheet1.bin",
                worksheet1="worksheets/sheet2.bin",
                styles="styles.bin",
                sharedStrings="sharedStrings.bin",
            ),
            "xl/workbook.bin": record(131) + record(143) + listed + record(144) + record(157, "26x") + record(132),
            "xl/styles.bin": record(278) + styles + record(279),
            "xl/sharedStrings.bin": record(159, "II", len(strings), len(strings)) + b"".join(strings) + record(160),
            "xl/worksheets/sheet1.bin": first,
            "xl/worksheets/sheet2.bin": second,
        }
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "marked.xlsx")
        source.write_bytes(marked_xlsx())
        for kind in ("xls", "ods"):
            subprocess.run(["soffice", "--headless", "--convert-to", kind, "--outdir", CONVERTED, source], check=True)
