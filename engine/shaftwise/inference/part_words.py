"""What people write round a designation: `2×HL4`, `Falk 1070T10`, `HL4 φ55/φ48`, `LX4联轴器（2套）`."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Names, any_of
from shaftwise.spelling import plain
from shaftwise.text import simplified

_NUMBER = r"\d+(?:\.\d+)?"
_DIAMETER_SIGN = "[ΦφØø⌀∅Фϕ]"
_FIT_OR_UNIT = r"(?:\s*mm|[A-Za-z][5-9])?"
_WITHOUT_LENGTH = r"(?![\d.]|\s*[×xX*]\s*\d)"
_TWO_DIAMETERS = re.compile(
    rf"(?:{_DIAMETER_SIGN}\s*|(?<=[\s(,\u4e00-\u9fff]))({_NUMBER}){_FIT_OR_UNIT}\s*/\s*"
    rf"{_DIAMETER_SIGN}?\s*({_NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}"
)
_DIAMETER = re.compile(rf"{_DIAMETER_SIGN}\s*({_NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}")
_COUNT = re.compile(
    r"^\d{1,2}\s*(?:[×*]|[xX]\s)\s*(?=\D|\d{4})"  # 2×HL4
    r"|^\d{1,2}x(?=[A-Z])"
    r"|(?:(?<=\d)[×*]|\s[×*xX]\s*)\d$"  # HL4 ×2
    r"|(?<![\dA-Za-z./-])\d{1,2}\s*(?:台|套|个|件|只|(?i:pcs?|sets?|off|ea|nos?)\b\.?)"
    r"|(?i:qty|数量)[.:]?\s*\d{1,2}"
)


class Unwrapped(NamedTuple):
    designation: str
    makers: list[str]
    diameters: list[float]


def unwrap(knowledge: Knowledge, typed: str) -> Unwrapped:
    text = _COUNT.sub(" ", simplified(plain(typed)))
    diameters = []
    for pattern in (_TWO_DIAMETERS, _DIAMETER):
        diameters += [float(number) for found in pattern.finditer(text) for number in found.groups()]
        text = pattern.sub(" ", text)
    maker, filler = _patterns(knowledge)
    makers = [found[0].strip() for found in maker.finditer(text)]
    text = filler.sub(" ", maker.sub(" ", text))
    return Unwrapped(" ".join(re.sub(r"[(),;:、]|(?<!\S)[-/.&]+(?!\S)", " ", text).split()), makers, diameters)


def _patterns(knowledge: Knowledge) -> tuple[re.Pattern[str], re.Pattern[str]]:
    if "part words" not in knowledge.derived:
        names = knowledge.names.get("part", Names())
        # A firm's name is a few capitalised words before `Ltd`, or a run of Chinese before 公司.
        firm = rf"(?:(?-i:\b[A-Z][A-Za-z&.-]+,? ){{1,4}}|[\u4e00-\u9fff]{{2,20}})(?:{any_of(names.places)})\.?"
        knowledge.derived["part words"] = (
            re.compile(rf"{firm}|{any_of(names.makers)}", re.IGNORECASE),
            re.compile(any_of(names.fillers), re.IGNORECASE),
        )
    patterns: tuple[re.Pattern[str], re.Pattern[str]] = knowledge.derived["part words"]
    return patterns
