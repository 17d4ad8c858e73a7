"""What a number format, in Excel's notation, does to the meaning of a number. Rounding and padding do nothing."""

from __future__ import annotations

import datetime
import operator
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from shaftwise.files import cells
from shaftwise.files.grid import Formatted

DATE = "yyyy-mm-dd"
# The formats that a file names by number alone. 27 to 36 and 50 to 58 are East Asian dates, and 67 to 81 are Thai.
BUILT_IN = {
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    **dict.fromkeys((12, 13, 69, 70), "# ?/?"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82)), DATE),
}

_LONGEST = 255  # Excel's own limit
_TOKEN = re.compile(r'"[^"]*"?|[\\!_*].|\[[^\]]*\]|General|G/通用格式|G/標準|E[+-]0+|.', re.IGNORECASE | re.DOTALL)
_GENERAL = ("general", "g/通用格式", "g/標準", "@")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DECORATION = " ()+-\xa0$¥￥€£"


class _Section(NamedTuple):
    kind: Literal["number", "date", "fraction", "pattern", "words"]
    condition: tuple[str, float] | None = None
    prefix: str = ""
    suffix: str = ""
    percents: int = 0
    thousands: int = 0  # how often the number is divided by 1000
    picture: tuple[str, ...] = ()  # of a pattern: "0" and "#" for digits, and what stands between them


def if_it_matters(code: str) -> str:
    """The code, or nothing if it leaves every number as it is."""
    sections = _sections(code)
    return "" if all(section._replace(condition=None) == _Section("number") for section in sections) else code


def as_shown(value: object, code: str, dates_from_1904: bool = False) -> object:
    """The value with what its format adds, `Untrusted` if the two disagree, or "" if the format hides it."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if code == ";;;" else value
    section = _section_for(value, _sections(code))
    if section.kind == "date":
        return cells.date(_day(value, dates_from_1904))
    if section.kind == "words":
        words = section.prefix.strip()
        return value if words and value == 0 else words and cells.disguised(value, words, usable_as_text=True)
    scaled = value * 100**section.percents / 1000**section.thousands
    if section.kind == "pattern":
        shown = section.prefix + _in_pattern(scaled, section.picture) + section.suffix
        return cells.disguised(value, shown, usable_as_text=not section.thousands)
    number = _fraction(value) if section.kind == "fraction" else f"{scaled:.15g}"
    shown = f"{section.prefix}{number}{'%' * section.percents} {section.suffix}".strip()
    if section.thousands:
        return cells.disguised(value, shown)
    if section.prefix:  # as in TL6 or Φ48, where the letters are part of what is read
        return shown
    if shown == f"{value:.15g}":
        return value
    formatted = Formatted(value)
    formatted.shown = shown
    return formatted


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    if any(section.condition for section in sections):
        for section in sections:
            if not section.condition or _COMPARE[section.condition[0]](value, section.condition[1]):
                return section
        return _Section("number")
    index = 1 if value < 0 else 2 if value == 0 else 0
    return sections[index if index < len(sections) else 0]


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append("#" if token.lower() in _GENERAL else token)
    return tuple(map(_section, parts[:3]))  # a fourth is for text


def _section(tokens: list[str]) -> _Section:
    stated = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (stated[1], float(stated[2])) if stated else None
    if any(re.fullmatch(r"[ymdhs]|\[(h+|m+|s+)\]", token, re.IGNORECASE) for token in tokens):
        return _Section("date", condition)
    digits = [index for index, token in enumerate(tokens) if token in ("0", "#", "?")]
    if not digits:
        return _Section("words", condition, _literal(tokens))
    before, body, after = tokens[: digits[0]], tokens[digits[0] : digits[-1] + 1], tokens[digits[-1] + 1 :]
    if "/" in body or after[:1] == ["/"]:
        return _Section("fraction", condition, suffix=_literal(after).lstrip("/0123456789").strip())
    # A comma with no digit after it divides by 1000.
    bare = "".join(token if len(token) == 1 else " " for token in body + after)
    thousands = sum(map(len, re.findall(r"(?<=[0#?.]),+(?![0#?,])", bare)))
    prefix = _literal(before).lstrip(_DECORATION)
    suffix = _literal(after).strip(_DECORATION)
    section = _Section("number", condition, prefix, suffix, tokens.count("%"), thousands)
    if _literal(body).strip() or suffix[:1].isdigit() or prefix[-1:].isdigit():  # 0"."0 shows 15 as 1.5
        return section._replace(kind="pattern", picture=tuple(body))
    if prefix and body.count("0") > 1 and "." not in body:  # "P-"000 shows 7 as P-007
        return section._replace(kind="pattern", picture=tuple(body))
    return section


def _literal(tokens: list[str]) -> str:
    """The characters that these tokens show, whatever the number."""
    shown = []
    for token in tokens:
        if token[0] == '"':
            shown.append(token.strip('"'))
        elif len(token) == 2 and token[0] in "\\!":
            shown.append(token[1])
        elif len(token) == 1 and token not in "0#?.,%":
            shown.append(token)
    return "".join(shown)


def _in_pattern(value: float, picture: tuple[str, ...]) -> str:
    digits = list(f"{abs(value):.0f}")
    shown = []
    for token in reversed(picture):
        if token in ("0", "#", "?"):
            shown.append(digits.pop() if digits else "0" if token == "0" else "")
        else:
            shown.append(_literal([token]))
    return "-" * (value < 0) + "".join(digits) + "".join(reversed(shown))


def _fraction(value: float) -> str:
    """One below 1 is left as a fraction, since 3/4 may have been typed for two values."""
    from fractions import Fraction

    fraction = Fraction(value).limit_denominator(99)
    return str(fraction) if 0 < value < 1 and abs(fraction - value) < 1e-12 else f"{value:.15g}"


def _day(serial: float, from_1904: bool) -> str:
    start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
    try:
        return str(start + datetime.timedelta(seconds=round(serial * 86400)))
    except OverflowError:
        return "#####"
