"""What people write round a designation: `2×HL4`, `Falk 1070T10`, `HL4 φ55/φ48`, `LX4联轴器（2套）`."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.inference.written_diameters import WrittenDiameters
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Names, any_of
from shaftwise.spelling import one_of, plain
from shaftwise.text import simplified

_PUNCTUATION = re.compile(
    r"[(),;、\\|]"
    r"|:(?!(?:19|20)\d\d\b)"  # but not before the year of a standard
    r"|(?<!\S)[-/.&]+(?!\S)"
    r"|(?<!\S)#"
)


class Unwrapped(NamedTuple):
    designation: str
    makers: list[str]
    diameters: list[float]


class PartWords:
    def __init__(self, knowledge: Knowledge) -> None:
        names = knowledge.names.get("part", Names())
        self.diameters = WrittenDiameters(knowledge)
        sizes, dates = (one_of(names.cues.get(cue, [])) for cue in ("size", "date"))
        self._before_size = re.compile(rf"(?<![A-Za-z])(?:{sizes})(?![A-Za-z])[.:]?", re.IGNORECASE)
        self._date = re.compile(
            rf"(?<![A-Za-z])(?:{dates}) ?(?:\d\d?[./]){{0,2}}(?:19|20)\d\d(?:[./-]\d\d?){{0,2}}\b", re.IGNORECASE
        )
        self._count = _count_pattern(names)
        self._maker = _maker_pattern(names)
        self._filler = re.compile(any_of(names.fillers), re.IGNORECASE)

    def unwrap(self, typed: str) -> Unwrapped:
        text, diameters = self.diameters.take(self._count.sub(" ", self._date.sub(" ", simplified(plain(typed)))))
        makers = [found[0].strip() for found in self._maker.finditer(text)]
        for pattern in (self._maker, self._filler, _PUNCTUATION):
            text = pattern.sub(" ", text)
        return Unwrapped(" ".join(text.split()), makers, diameters)

    def without_size_words(self, text: str) -> str:
        """They may stand inside a name: `ROTEX Gr. 38`."""
        return self._before_size.sub(" ", text)


def part_words_of(knowledge: Knowledge) -> PartWords:
    if PartWords not in knowledge.derived:
        knowledge.derived[PartWords] = PartWords(knowledge)
    words: PartWords = knowledge.derived[PartWords]
    return words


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
