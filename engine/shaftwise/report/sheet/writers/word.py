"""A report as a Word document, with real headings and tables, and equations that can be edited."""

from __future__ import annotations

import io
from collections.abc import Sequence
from datetime import UTC, datetime

import docx
from docx.document import Document
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table as WordTable
from docx.table import _Cell
from docx.text.paragraph import Paragraph as WordParagraph

from shaftwise.report.sheet import notation
from shaftwise.report.sheet.model import (
    COLOURS,
    TINTS,
    Block,
    Heading,
    Line,
    Math,
    Pairs,
    Panel,
    Paragraph,
    Picture,
    Report,
    Run,
    Sheet,
    Table,
)
from shaftwise.report.sheet.writers.omml import equation_xml, lines_of

_WIDTH = 183  # mm, between the margins
_BODY, _SMALL, _LARGE = Pt(8.5), Pt(7.5), Pt(12)
_HAIR = 'w:val="single" w:sz="2" w:color="B9BFC9"'
_RULE = 'w:val="single" w:sz="6" w:color="000000"'
_FONTS = 'w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman" w:eastAsia="SimSun"'


def as_docx(report: Report) -> bytes:
    document = docx.Document()
    _set_up(document, report)
    for index, sheet in enumerate(report.sheets):
        _title_block(document, sheet, is_first=not index)
        for block in sheet.blocks:
            _block(document, block)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def _element(tag: str, attributes: str = "", inner: str = "") -> BaseOxmlElement:
    """For what python-docx has no call for. It is given constants only; all text goes through python-docx or omml.py."""
    return parse_xml(f"<w:{tag} {nsdecls('w')} {attributes}>{inner}</w:{tag}>")


def _set_up(document: Document, report: Report) -> None:
    about = document.core_properties
    about.title, about.author, about.comments = report.title[:255], "Shaftwise", ""
    about.created = about.modified = datetime.now(UTC)
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(16), Mm(11), Mm(10), Mm(13)
    page.header_distance, page.footer_distance = Mm(5), Mm(6)
    sizes = {"Normal": _BODY, "Heading 1": Pt(13), "Heading 2": Pt(10), "List Bullet": _BODY, "Footer": Pt(7)}
    for name, size in sizes.items():
        style = document.styles[name]
        properties = style.element.get_or_add_rPr()
        properties.clear()
        properties.append(_element("rFonts", _FONTS))
        properties.append(_element("lang", 'w:val="en-GB" w:eastAsia="zh-CN"'))
        style.font.size, style.font.bold = size, name.startswith("Heading")
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(4 if name == "Heading 2" else 0), Pt(0), 1
    footer = page.footer.paragraphs[0]
    footer.add_run(report.footer + "\u2003")
    footer._p.append(_element("fldSimple", 'w:instr="PAGE"', "<w:r><w:t>1</w:t></w:r>"))
    footer.add_run(" / ")
    footer._p.append(_element("fldSimple", 'w:instr="NUMPAGES"', "<w:r><w:t>1</w:t></w:r>"))


def _table(document: Document, shares: Sequence[float], borders: dict[str, str]) -> WordTable:
    table: WordTable = document.add_table(0, len(shares))
    table.autofit = False
    for column, share in zip(table.columns, shares, strict=True):
        column.width = Mm(_WIDTH * share / sum(shares))
    sides = "".join(f"<w:{side} {line}/>" for side, line in borders.items())
    margins = "".join(f'<w:{side} w:w="50" w:type="dxa"/>' for side in ("left", "right"))
    layout = table._tbl.tblPr.xpath("w:tblLayout")[0]  # Word wants the properties in this order
    layout.addprevious(_element("tblBorders", inner=sides))
    layout.addnext(_element("tblCellMar", inner=margins))
    return table


def _row(table: WordTable, tint: str | None = None, is_heading: bool = False, open_at: str = "") -> Sequence[_Cell]:
    """`open_at` is the side with no rule, where a row and its note meet."""
    row = table.add_row()  # type: ignore[no-untyped-call]
    row._tr.get_or_add_trPr().append(_element("cantSplit"))
    if is_heading:
        row._tr.get_or_add_trPr().append(_element("tblHeader"))
    cells: Sequence[_Cell] = row.cells
    for cell in cells:
        if open_at:
            cell._tc.get_or_add_tcPr().append(_element("tcBorders", inner=f'<w:{open_at} w:val="nil"/>'))
        if tint is not None:
            cell._tc.get_or_add_tcPr().append(_element("shd", f'w:val="clear" w:fill="{TINTS.get(tint, TINTS[""])}"'))
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    return cells


def _gap(document: Document) -> None:
    """Word joins two tables that have no paragraph between them."""
    document.add_paragraph().paragraph_format.line_spacing = Pt(3)


def _title_block(document: Document, sheet: Sheet, is_first: bool) -> None:
    document.add_heading(sheet.title, 1).paragraph_format.page_break_before = not is_first
    boxed = dict.fromkeys(("top", "left", "bottom", "right", "insideV"), _RULE)
    for fields, first_share, height in ((sheet.fields, 2.4, 5), (sheet.signatures, 1, 8)):
        if fields:
            table = _table(document, [first_share, *[1] * (len(fields) - 1)], boxed)
            for cell, (name, value) in zip(_row(table), fields, strict=True):
                _write(cell.paragraphs[0], (Run(name + "\u2002", "quiet"), Run(value, "bold")))
            table.rows[0].height = Mm(height)
            _gap(document)


def _block(document: Document, block: Block) -> None:
    match block:
        case Heading(text):
            document.add_heading(text, 2)
        case Paragraph(line, small):
            paragraph = document.add_paragraph()
            paragraph.paragraph_format.space_before = Pt(2)
            _write(paragraph, line)
            for run in paragraph.runs if small else ():
                run.font.size = _SMALL
        case Panel():
            _panel(document, block)
        case Pairs():
            _pairs(document, block)
        case Table():
            _rows(document, block)
        case Picture():
            _picture(document, block)


def _panel(document: Document, panel: Panel) -> None:
    edge = f'w:val="single" w:sz="18" w:color="{COLOURS.get(panel.tint, COLOURS["quiet"])}"'
    (cell,) = _row(_table(document, [1], {"left": edge}), panel.tint)
    first, *others = ((Run(panel.heading, "bold"),), *panel.lines) if panel.heading else panel.lines
    _write(cell.paragraphs[0], first)
    for line in others:
        _write(cell.add_paragraph(style="List Bullet" if panel.heading else None), line)
    _gap(document)


def _pairs(document: Document, block: Pairs) -> None:
    table = _table(document, [3, 2] * block.across, {"top": _RULE, "bottom": _HAIR, "insideH": _HAIR})
    for start in range(0, len(block.pairs), block.across):
        lines = [line for pair in block.pairs[start : start + block.across] for line in pair]
        for cell, line in zip(_row(table), lines, strict=False):
            _write(cell.paragraphs[0], line)


def _rows(document: Document, block: Table) -> None:
    shares = [column.share for column in block.columns]
    table = _table(document, shares, {"top": _RULE, "bottom": _HAIR, "insideH": _HAIR})

    def add(lines: Sequence[Line], tint: str | None, is_heading: bool = False, has_a_note: bool = False) -> None:
        cells = _row(table, tint, is_heading, "bottom" if has_a_note else "")
        for cell, column, line in zip(cells, block.columns, lines, strict=True):
            paragraph = cell.paragraphs[0]
            if len(line) == 1 and isinstance(line[0], Math) and len(line[0].pieces) > 1:
                _write_step(cell, line[0])
            else:
                _write(paragraph, line)
            if column.right:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if is_heading or has_a_note:
                paragraph.paragraph_format.keep_with_next = True

    if block.has_headings:
        add([(Run(column.heading, "bold"),) for column in block.columns], "", is_heading=True)
    for row in block.rows:
        add(row.cells, row.tint or None, has_a_note=bool(row.note))
        if row.note:
            cells = _row(table, row.tint or None, open_at="top")
            paragraph = cells[0].merge(cells[-1]).paragraphs[0]
            paragraph.paragraph_format.left_indent = Pt(10)
            _write(paragraph, row.note)


def _picture(document: Document, picture: Picture) -> None:
    from shaftwise.report.sheet.writers.pdf import as_png

    shape = document.add_picture(io.BytesIO(as_png(picture)))
    scale = min(1.0, Mm(_WIDTH) / shape.width)
    shape.width, shape.height = Mm(shape.width.mm * scale), Mm(shape.height.mm * scale)
    shape._inline.docPr.set("descr", picture.title)


def _write_step(cell: _Cell, step: Math) -> None:
    for index, pieces in enumerate(lines_of(step.pieces)):
        paragraph = cell.add_paragraph() if index else cell.paragraphs[0]
        paragraph._p.append(parse_xml(equation_xml(pieces, is_displayed=True)))


def _write(paragraph: WordParagraph, line: Line) -> None:
    for inline in line:
        if isinstance(inline, Math):
            _write_simple(paragraph, notation.group(*inline.pieces))
        elif isinstance(inline, Run) and inline.text:
            run = paragraph.add_run(inline.text)
            if inline.style not in ("", "quiet"):
                run.bold = True
            if inline.style == "large":
                run.font.size = _LARGE
            if inline.style in COLOURS:
                run.font.color.rgb = RGBColor.from_string(COLOURS[inline.style].upper())


def _write_simple(paragraph: WordParagraph, mark: notation.Mark, place: str = "") -> None:
    """A symbol or a value among words is ordinary text, which is easier to edit and can wrap."""
    match mark:
        case notation.Token(kind, text):
            font = paragraph.add_run(f"\u00a0{text}\u00a0" if kind == "sign" else text).font
            font.italic = kind == "letter" or None
            if place == "sub":
                font.subscript = True
            elif place == "sup":
                font.superscript = True
        case notation.Group(marks):
            for each in marks:
                _write_simple(paragraph, each, place)
        case notation.Script(base, its_place, script):
            _write_simple(paragraph, base, place)
            _write_simple(paragraph, script, its_place)
        case _:
            paragraph._p.append(parse_xml(equation_xml((mark,), is_displayed=False)))
