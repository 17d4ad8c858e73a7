"""A report as one HTML page that needs nothing else. Its formulas are MathML."""

from __future__ import annotations

from collections.abc import Iterable
from importlib.resources import files

from markupsafe import Markup

from shaftwise.report.sheet import notation
from shaftwise.report.sheet.model import (
    Bar,
    Block,
    Heading,
    Inline,
    Line,
    Math,
    Pairs,
    Panel,
    Paragraph,
    Picture,
    Report,
    Row,
    Run,
    Sheet,
    Table,
)

# `Markup.format` escapes whatever is not markup already.
_PAGE = Markup("""<!doctype html>
<html lang="{lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
{sheets}
</html>
""")


def as_html(report: Report) -> str:
    style = Markup(files(__package__).joinpath("sheet.css").read_text("utf-8"))
    sheets = _lines(_sheet(sheet, report.footer) for sheet in report.sheets)
    lang = "zh-CN" if report.lang == "zh" else "en"
    return str(_PAGE.format(lang=lang, title=report.title, style=style, sheets=sheets))


def _all(parts: Iterable[Markup]) -> Markup:
    return Markup("").join(parts)


def _lines(parts: Iterable[Markup]) -> Markup:
    return Markup("\n").join(parts)


def _sheet(sheet: Sheet, footer: str) -> Markup:
    def cells(fields: tuple[tuple[str, str], ...], kind: str) -> Markup:
        each = (Markup("<div><dt>{}</dt><dd>{}</dd></div>").format(*field) for field in fields)
        return Markup('<dl class="{}">{}</dl>').format(kind, _all(each)) if fields else Markup("")

    form = Markup(
        '<section class="sheet" id="{}">\n<header><h1>{}</h1>{}{}</header>\n{}\n<footer>{}</footer>\n</section>'
    )
    title_block = cells(sheet.fields, "fields"), cells(sheet.signatures, "signatures")
    return form.format(sheet.anchor, sheet.title, *title_block, _lines(map(_block, sheet.blocks)), footer)


def _block(block: Block) -> Markup:
    match block:
        case Heading(text):
            return Markup("<h2>{}</h2>").format(text)
        case Paragraph(line, small):
            return Markup('<p class="small">{}</p>' if small else "<p>{}</p>").format(_line(line))
        case Panel(lines, tint, ""):
            inner = _all(Markup("<p>{}</p>").format(_line(line)) for line in lines)
            return Markup('<div class="panel {}">{}</div>').format(tint, inner)
        case Panel(lines, _, heading):
            inner = _all(Markup("<li>{}</li>").format(_line(line)) for line in lines)
            return Markup('<div class="notes"><b>{}</b><ul>{}</ul></div>').format(heading, inner)
        case Pairs(pairs):
            each = (Markup("<div><dt>{}</dt><dd>{}</dd></div>").format(*map(_line, pair)) for pair in pairs)
            return Markup('<dl class="pairs">{}</dl>').format(_all(each))
        case Table():
            return _table(block)
        case Picture(svg):
            return Markup("<figure>{}</figure>").format(Markup(svg))  # drawn, and escaped, by Shaftwise
    raise TypeError(block)


def _table(table: Table) -> Markup:
    def cells(tag: str, contents: Iterable[Markup | str]) -> Markup:
        return _all(
            Markup('<{0} class="r">{1}</{0}>' if column.right else "<{0}>{1}</{0}>").format(tag, content)
            for column, content in zip(table.columns, contents, strict=True)
        )

    def body(row: Row) -> Markup:
        note = Markup('<tr class="note"><td colspan="{}">{}</td></tr>').format(len(row.cells), _line(row.note))
        form = Markup('<tbody class="{}"><tr>{}</tr>{}</tbody>')
        return form.format(row.tint, cells("td", map(_line, row.cells)), note if row.note else "")

    widths = _all(Markup('<col style="width:{}%">').format(column.share) for column in table.columns)
    headings = Markup("<thead><tr>{}</tr></thead>").format(cells("th", (column.heading for column in table.columns)))
    form = Markup('<div class="scroll"><table>{}{}\n{}\n</table></div>')
    return form.format(widths, headings if table.has_headings else "", _lines(map(body, table.rows)))


def _line(line: Line) -> Markup:
    return _all(map(_inline, line))


def _inline(inline: Inline) -> Markup:
    match inline:
        case Run(text, _, link) if link:
            return Markup('<a href="#{}">{}</a>').format(link, text)
        case Run(text, style) if style and text:
            return Markup('<span class="{}">{}</span>').format(style, text)
        case Run(text):
            return Markup.escape(text)
        case Math(pieces, plain):
            # Browsers do not break a formula, so each piece is one of its own.
            each = (Markup('<math displaystyle="true">{}</math>').format(_mathml(piece)) for piece in pieces)
            return Markup('<span class="math" title="{}">{}</span>').format(plain, Markup("<wbr>").join(each))
        case Bar(percent, verdict):
            return Markup('<span class="bar"><i class="{}" style="width:{}%"></i></span>').format(verdict, percent)


def _mathml(mark: notation.Mark) -> Markup:
    match mark:
        case notation.Token("letter", text):
            return Markup("<mi>{}</mi>").format(text)
        case notation.Token("sign", text):
            return Markup('<mo lspace=".2em" rspace=".2em">{}</mo>').format(text)
        case notation.Token("gap"):
            return Markup('<mspace width=".17em"></mspace>')
        case notation.Token(_, text):
            return Markup("<mn>{}</mn>" if text[:1].isdigit() else "<mtext>{}</mtext>").format(text)
        case notation.Group(marks):
            return Markup("<mrow>{}</mrow>").format(_all(map(_mathml, marks)))
        case notation.Fraction(above, below):
            return Markup("<mfrac>{}{}</mfrac>").format(_mathml(above), _mathml(below))
        case notation.Script(base, place, script):
            return Markup("<m{0}>{1}{2}</m{0}>").format(place, _mathml(base), _mathml(script))
        case notation.Root(body):
            return Markup("<msqrt>{}</msqrt>").format(_mathml(body))
        case notation.Fenced(body, fences):
            return Markup("<mrow><mo>{}</mo>{}<mo>{}</mo></mrow>").format(fences[0], _mathml(body), fences[1])
    raise TypeError(mark)
