"""What people write round a designation: `2×HL4`, `Falk 1070T10`, `HL4 φ55/φ48`, `LX4联轴器（2套）`."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.inference.bore_forms import NUMBER
from shaftwise.knowledge.names import Names, any_of
from shaftwise.spelling import DIAMETER_SIGNS, one_of, plain
from shaftwise.text import simplified

_DIAMETER_SIGN = f"[{DIAMETER_SIGNS}]"
_FIT_OR_UNIT = r"(?:\s*(?:mm|MM)|[A-Za-z][5-9])?"
_WITHOUT_LENGTH = r"(?![\d.]|\s*[×xX*]\s*\d)"
_TWO_DIAMETERS = re.compile(
    rf"(?:{_DIAMETER_SIGN}\s*|(?<=[\s(,\u4e00-\u9fff]))({NUMBER}){_FIT_OR_UNIT}\s*/\s*"
    rf"{_DIAMETER_SIGN}?\s*({NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}"
)
_LETTERED_DIAMETERS = re.compile(rf"(?<![^\s(,])[Dd]({NUMBER})\s*/\s*[Dd]({NUMBER}){_WITHOUT_LENGTH}")  # D48/D40
# After `bores`, both figures of `80 mm x 70 mm` are diameters. Elsewhere the second is a length.
_NAMED_DIAMETERS = re.compile(
    rf"(?<=\bbores)[ :]*({NUMBER})(?: ?mm)? ?(?:[×x*&]|and) ?({NUMBER})(?: ?mm)?", re.IGNORECASE
)
_DIAMETER = re.compile(rf"{_DIAMETER_SIGN}\s*({NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}")
_PUNCTUATION = re.compile(
    r"[(),;、\\|]"
    r"|:(?!(?:19|20)\d\d\b)"  # but not before the year of a standard
    r"|(?<!\S)[-/.&]+(?!\S)"
)


class Unwrapped(NamedTuple):
    designation: str
    makers: list[str]
    diameters: list[float]


class PartWords:
    def __init__(self, names: Names) -> None:
        self._count = _count_pattern(names)
        self._maker = _maker_pattern(names)
        self._filler = re.compile(any_of(names.fillers), re.IGNORECASE)

    def unwrap(self, typed: str) -> Unwrapped:
        text, diameters = take_diameters(self._count.sub(" ", simplified(plain(typed))))
        makers = [found[0].strip() for found in self._maker.finditer(text)]
        for pattern in (self._maker, self._filler, _PUNCTUATION):
            text = pattern.sub(" ", text)
        return Unwrapped(" ".join(text.split()), makers, diameters)


def take_diameters(text: str) -> tuple[str, list[float]]:
    """The text without its diameters, and those."""
    diameters = []
    for pattern in (_TWO_DIAMETERS, _LETTERED_DIAMETERS, _NAMED_DIAMETERS, _DIAMETER):
        diameters += [float(number) for found in pattern.finditer(text) for number in found.groups()]
        text = pattern.sub(" ", text)
    return text, diameters


def _count_pattern(names: Names) -> re.Pattern[str]:
    english = one_of(word for word in names.after_count if word.isascii())
    chinese = one_of(word for word in names.after_count if not word.isascii())
    return re.compile(
        r"^\d{1,2}\s*(?:[×*]|[xX]\s)\s*(?=\D|\d{4})"  # 2×HL4
        r"|^\d{1,2}x(?=[A-Z])"  # 2xHL4
        r"|(?:(?<=\d)[×*]|\s[×*xX]\s*)\d$"  # HL4 ×2
        rf"|(?<![\dA-Za-z./-])\d{{1,2}}\s*(?:{chinese}|(?i:{english})\b\.?)"  # 2 pcs
        rf"|(?i:{one_of(names.before_count)})[.:]?\s*\d{{1,2}}"  # qty 2
    )


def _maker_pattern(names: Names) -> re.Pattern[str]:
    """A listed maker, or any firm: a few capitalised words before `Ltd`, or a run of Chinese before 公司."""
    capitalised_words = r"(?-i:\b[A-Z][A-Za-z&.-]+,? ){1,4}"
    chinese = r"[\u4e00-\u9fff]{2,20}"
    firm = rf"(?:{capitalised_words}|{chinese})(?:{any_of(names.places)})\.?"
    return re.compile(rf"{firm}|{any_of(names.makers)}", re.IGNORECASE)
