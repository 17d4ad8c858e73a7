"""A formula in Office Math, which Word's equation editor opens."""

from __future__ import annotations

from markupsafe import Markup

from shaftwise.report.sheet import notation

_NAMESPACES = Markup(
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = Markup('<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>')
_RUN = Markup('<m:r>{}{}<m:t xml:space="preserve">{}</m:t></m:r>')
_UPRIGHT = Markup('<m:rPr><m:sty m:val="p"/></m:rPr>')
_AS_TEXT = Markup("<m:rPr><m:nor/></m:rPr>")


def equation_xml(pieces: tuple[notation.Mark, ...], is_displayed: bool) -> str:
    """Word shrinks the fractions of an equation that shares its paragraph, so a step is displayed in one of its own."""
    body = Markup("").join(map(_office_math, pieces))
    if not is_displayed:
        return str(Markup("<m:oMath {}>{}</m:oMath>").format(_NAMESPACES, body))
    form = Markup(
        '<m:oMathPara {}><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{}</m:oMath></m:oMathPara>'
    )
    return str(form.format(_NAMESPACES, body))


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
            return Markup("").join(map(_office_math, marks))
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
