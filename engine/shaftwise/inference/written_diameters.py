"""Finds the bores that people write in their own way: `φ55/φ48`, `BORE 38MM X 32MM`, `3-3/8 X 2-7/8`."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction

from shaftwise.inference.bore_forms import NUMBER
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Names, any_of
from shaftwise.spelling import DIAMETER_SIGNS, one_of
from shaftwise.units.quantities import read_quantity

_SIGN = f"[{DIAMETER_SIGNS}]"
_FIT_OR_UNIT = r"(?:\s*(?:mm|MM)|[A-Za-z][5-9])?"
_WITHOUT_LENGTH = r"(?![\d.]|\s*[×xX*]\s*\d)"
_TWO_DIAMETERS = re.compile(
    rf"(?:{_SIGN}\s*|(?<=[\s(,\u4e00-\u9fff]))({NUMBER}){_FIT_OR_UNIT}\s*/\s*"
    rf"{_SIGN}?\s*({NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}"
)
_LETTERED_DIAMETERS = re.compile(rf"(?<![^\s(,])[Dd]({NUMBER})\s*/\s*[Dd]({NUMBER}){_WITHOUT_LENGTH}")  # D48/D40
_DIAMETER = re.compile(rf"{_SIGN}\s*({NUMBER}){_WITHOUT_LENGTH}{_FIT_OR_UNIT}")

_STARTS_A_FIGURE = r"(?<![A-Za-z\d./-])"
_ENDS_THE_FIGURES = r"(?![A-Za-z\d]|[.,/-]\d|\s*[×x*/]\s*\d)"
_TIMES = r"[×x*]"
# With 32 or 64 below the stroke and no whole number before it, two bores in millimetres are as likely.
_FRACTION = r"(?:(?:1?\d-|\d )\d?[13579]/(?:2|4|8|16|32|64)|1/2|[13]/4|[1357]/8|1?[13579]/16)(?!\d)"
_ONLY_INCHES = re.compile(rf"{_FRACTION}|\d\.\d{{3}}")
_INCHES = rf"{_FRACTION}|\d?[13579]/(?:32|64)|1?\d(?:\.\d+)?"
_MILLIMETRES = r"[1-9]\d{1,2}(?:\.\d+)?"  # a single digit may be inches
_A_FRACTION = re.compile(rf"(?:{_STARTS_A_FIGURE}|(?<=[\d\s][xX])){_FRACTION}")


class WrittenDiameters:
    def __init__(self, knowledge: Knowledge) -> None:
        self._units, self._drive = knowledge.units, knowledge.columns.drive
        cues = knowledge.names.get("part", Names()).cues
        self._inch = next(iter(cues.get("inch", [])), "")
        joins = any_of(knowledge.names.get("machine", Names()).joins)
        word = rf"(?<![A-Za-z])(?:{one_of([*cues.get('bore', []), *cues.get('bores', [])])})(?![A-Za-z])"
        self._bore_word = re.compile(word, re.IGNORECASE)
        self._plural = re.compile(one_of(cues.get("bores", [])), re.IGNORECASE)
        no_shaft, others = (one_of(cues.get(cue, [])) for cue in ("no_shaft", "other_spare"))
        self._of_no_shaft = re.compile(rf"(?:(?:{no_shaft})\W*|(?:{others})s? ?)$", re.IGNORECASE)
        # The `in` of `14 in stock` is no unit.
        inch = rf"\s?(?:{one_of(cues.get('inch', []))})(?!(?<=[a-z]) (?!{word}|{joins})[a-z]{{2}})"

        def one_or_two(figure: str, unit: str) -> re.Pattern[str]:
            return re.compile(
                rf"(?:(?P<before>{word}|{_SIGN})[\s:=]*|{_STARTS_A_FIGURE})(?P<first>{figure})(?P<first_unit>{unit})?"
                rf"(?:\s*(?P<between>{_TIMES}|[&+/,]|{joins})\s*{_SIGN}?(?P<second>{figure})(?P<second_unit>{unit})?)?"
                rf"{_ENDS_THE_FIGURES}(?P<after>\s*{word}(?![\s:=]*{_SIGN}?\d))?",
                re.IGNORECASE,
            )

        self._in_inches = one_or_two(_INCHES, inch)
        self._in_millimetres = one_or_two(_MILLIMETRES, r"\s?mm|[A-Za-z][5-9](?!\d)")

    def take(self, text: str) -> tuple[str, list[float]]:
        """The text without its diameters, and those."""
        text, diameters = self._take(self._in_inches, self._inches, text)
        if has_inch_fractions(text):
            return text, diameters  # the 5 and the 8 of `5/8` are not two bores
        if self.names_a_bore(text):
            text, named = self._take(self._in_millimetres, self._millimetres, text)
            diameters += named
        for pattern in (_TWO_DIAMETERS, _LETTERED_DIAMETERS, _DIAMETER):
            diameters += [float(number) for found in pattern.finditer(text) for number in found.groups()]
            text = pattern.sub(" ", text)
        return text, diameters

    def names_a_bore(self, text: str) -> bool:
        return bool(self._bore_word.search(text))

    def _take(
        self, pattern: re.Pattern[str], read: Callable[[re.Match[str]], list[float]], text: str
    ) -> tuple[str, list[float]]:
        diameters: list[float] = []

        def without(found: re.Match[str]) -> str:
            # A largest bore, a pilot bore or a bearing's is not the shaft's.
            own = [] if self._of_no_shaft.search(text, 0, found.start()) else read(found)
            diameters.extend(own)
            return " " if own else found[0]

        return pattern.sub(without, text), diameters

    def _inches(self, found: re.Match[str]) -> list[float]:
        figures = [each for each in (found["first"], found["second"]) if each]
        are_inches = found["first_unit"] or found["second_unit"] or any(map(_ONLY_INCHES.fullmatch, figures))
        # Alone, it may be a spacer or the size.
        is_of_bores = found["before"] or found["after"] or (found["second"] and found["between"] != ",")
        if not (self._inch and are_inches and is_of_bores):
            return []
        millimetre = self._units.declared("mm")
        inches = (float(sum(map(Fraction, re.split("[ -]", each)))) for each in figures)
        bores = [round(read_quantity(f"{each} {self._inch}", millimetre, self._units), 4) for each in inches]
        return bores if self._are_both_bores(found, bores, self._drive.longest_shaft_of_a_pair) else []

    def _millimetres(self, found: re.Match[str]) -> list[float]:
        is_named_before = bool(found["before"]) and self.names_a_bore(found["before"])
        # In `ROTEX 38 bore` the figure is the size.
        is_named_after = found["after"] and (found["first_unit"] or re.fullmatch("[×xX*]", found["between"] or ""))
        bores = [float(each) for each in (found["first"], found["second"]) if each]
        return bores if (is_named_before or is_named_after) and self._are_both_bores(found, bores, 1) else []

    def _are_both_bores(self, found: re.Match[str], bores: list[float], most: float) -> bool:
        """After a sign of multiplication, a large figure is a length and a small one a keyway."""
        if not re.fullmatch("[×xX*]", found["between"] or "") or self._plural.search(found[0]):
            return True
        return self._drive.widest_keyway * bores[0] < bores[1] <= most * bores[0]


def has_inch_fractions(text: str) -> bool:
    return bool(_A_FRACTION.search(text))
