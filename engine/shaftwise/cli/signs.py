"""ASCII for the signs that a legacy console lacks. A sign keeps its meaning, or becomes a question mark."""

from __future__ import annotations

import re
import unicodedata

_SIGNS = {
    "≠": "!=",
    "≤": "<=",
    "≦": "<=",
    "≥": ">=",
    "≧": ">=",
    "≈": "~=",
    "±": "+/-",
    "×": "x",
    "÷": "/",
    "√": "sqrt",
    "→": "->",
    "°": "deg",
    "µ": "u",
    "−": "-",
    "–": "-",
    "—": "-",
    "〜": "~",
    "“": '"',
    "”": '"',
    "″": '"',
    "‘": "'",
    "’": "'",
    "′": "'",
    "、": ", ",
    "。": ". ",
}
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+")
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")
_ANOTHER_SHAPE = ("<wide>", "<noBreak>", "<compat>")  # of the same characters, as Unicode classes them


def ascii_for(error: UnicodeError) -> tuple[str, int]:
    """An error handler for codecs: the replacement, and where to go on."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, at = error.object, error.start
    before, after = text[at - 1 : at], text[at + 1 : at + 2]
    if exponent := _RAISED.match(text, at):
        if _RAISED.match(before):  # its first half is written already
            return "?", exponent.end()
        return "^" + unicodedata.normalize("NFKC", exponent[0]).replace("−", "-"), exponent.end()
    if text[at] in "·⋅":  # N.m is a unit, but 2.5 is not 2 times 5
        return "." if before.isalpha() and after.isalpha() else "*", at + 1
    return _sign(text[at]), at + 1


def _sign(char: str) -> str:
    if char.isascii():
        return char
    if char in _SIGNS:
        return _SIGNS[char]
    if greek := _GREEK.fullmatch(unicodedata.name(char, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    kind, parts = unicodedata.decomposition(char), unicodedata.normalize("NFKD", char)
    if kind.startswith("<fraction>"):
        return " " + parts.replace("⁄", "/")
    if kind.startswith(_ANOTHER_SHAPE):
        return "".join(map(_sign, parts))
    # A letter may lose its accent. A sign may not lose its stroke, which negates it.
    is_accented = char.isalpha() and not kind.startswith("<") and parts[0].isascii()
    return parts[0] if is_accented else "?"
