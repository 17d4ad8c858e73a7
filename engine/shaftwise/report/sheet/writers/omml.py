"""A formula in Office Math, which Word's equation editor opens."""

from __future__ import annotations

from itertools import pairwise

from markupsafe import Markup

from shaftwise.report.sheet import notation
from shaftwise.text import width

_LONGEST_LINE = 51
_NOTHING = notation.upright("\u200b")  # LibreOffice takes a sign with nothing before it for an error
_NAMESPACES = Markup(
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = Markup('<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>')
_RUN = Markup('<m:r>{}{}<m:t xml:space="preserve">{}</m:t></m:r>')
_UPRIGHT = Markup('<m:rPr><m:sty m:val="p"/></m:rPr>')
_AS_TEXT = Markup("<m:rPr><m:nor/></m:rPr>")


def lines_of(pieces: tuple[notation.Mark, ...]) -> list[tuple[notation.Mark, ...]]:
    """LibreOffice sets every equation at 12 pt and cuts off what overruns its cell, so a long one is broken for it."""
    lines: list[tuple[notation.Mark, ...]] = [()]
    for piece in pieces:
        if lines[-1] and sum(map(_length, (*lines[-1], piece))) > _LONGEST_LINE:
            lines.append((_NOTHING,))
        lines[-1] += (piece,)
    return lines


def _length(mark: notation.Mark) -> float:
    """In the widths of a digit."""
    match mark:
        case notation.Token(kind, text):
            return width(text) * {"sign": 1.6, "letter": 1.4, "gap": 0.3}.get(kind, 1)
        case notation.Group(marks):
            return sum(map(_length, marks))
        case notation.Fraction(above, below):
            return max(_length(above), _length(below)) + 0.5
        case notation.Script(base, _, script):
            return _length(base) + 0.7 * _length(script)
        case notation.Root(body) | notation.Fenced(body):
            return _length(body) + 2


def equation_xml(pieces: tuple[notation.Mark, ...], is_displayed: bool) -> str:
    """Word shrinks the fractions of an equation that shares its paragraph, so a step is displayed in one of its own."""
    body = Markup("").join(map(_office_math, pieces))
    if not is_displayed:
        return str(Markup("<m:oMath {}>{}</m:oMath>").format(_NAMESPACES, body))
    form = Markup(
        '<m:oMathPara {}><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{}</m:oMath></m:oMathPara>'
    )
    return str(form.format(_NAMESPACES, body))


def _is_a_word(mark: notation.Mark) -> bool:
    return (
        isinstance(mark, notation.Token) and mark.kind == "upright" and not mark.text[:1].isdigit() and mark.text != "π"
    )


def _office_math(mark: notation.Mark) -> Markup:
    match mark:
        case notation.Token("letter", text):
            return _RUN.format("", _FONT, text)
        case notation.Token("sign", text):
            return _RUN.format(_UPRIGHT, _FONT, text)
        case notation.Token(_, text):
            is_a_number = text.replace(".", "").isdecimal()
            return _RUN.format(_UPRIGHT, _FONT, text) if is_a_number else _RUN.format(_AS_TEXT, "", text)
        case notation.Group(marks):
            # Letters stand side by side here, so only a unit or a word needs a space before it.
            spaced = (
                each for each, after in pairwise([*marks, notation.GAP]) if each != notation.GAP or _is_a_word(after)
            )
            return Markup("").join(map(_office_math, spaced))
        case notation.Fraction(above, below):
            form = Markup("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>")
            return form.format(_office_math(above), _office_math(below))
        case notation.Script(base, place, script):
            form = Markup("<m:s{0}><m:e>{1}</m:e><m:{2}>{3}</m:{2}></m:s{0}>")
            return form.format(place.title(), _office_math(base), place, _office_math(script))
        case notation.Root(body):
            form = Markup('<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>')
            return form.format(_office_math(body))
        case notation.Fenced(body, fences):
            form = Markup('<m:d><m:dPr><m:begChr m:val="{}"/><m:endChr m:val="{}"/></m:dPr><m:e>{}</m:e></m:d>')
            return form.format(fences[0], fences[1], _office_math(body))
    raise TypeError(mark)
