"""Takes the words off a typed number: `KA=1.5`, `约45r/min`, `55 dia`, `每小时5次`, `≤90℃`, `-5 to +45 C`, `电机95，泵75`."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from shaftwise import limits
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Names, any_of
from shaftwise.spelling import plain
from shaftwise.text import simplified

_SYMBOL = re.compile(r"^[^\W\d][\w.]{0,7}\s*[=≈]\s*")
_POWER_OF_TEN = re.compile(r"(?<=\d)\s*[×xX*]\s*10\s*(?:\^|\*\*)\s*([-+]?\d{1,2})")
_RATE_FIRST = re.compile(r"每(\D+?)\s*(\d.*)")  # 每分钟56转
_NUMERAL_FIRST = re.compile("[一二两三四五六七八九十](?![一二两三四五六七八九十百千万])")
_TO = r"\s*(?:~|〜|\.{2,3}|…|\bto\b|至|到|(?<=\S)-(?=\d)|\s-\s)\s*"
_RANGE = re.compile(rf"([-+]?\d[^~…]*?){_TO}([-+]?\d[^/]*(?:/\D.*)?)")
_NUMBER_AND_UNIT = re.compile(r"([-+]?\d[\d.,]*)\s*(.*)")
_SHOP_FRACTION = re.compile(r"(?<![\d.])\d*[13579]/(?:2|4|8|16|32|64)(?![\d.])")
_PAIR = re.compile(r"(\D*?)(\d+(?:\.\d+)?[^\d/、&]*?)\s*(?:/|、|&|\band\b|和|与|,(?=\D))\s*(\D*?)(\d+(?:\.\d+)?\D*\d?)")


class _Words(NamedTuple):
    fillers: re.Pattern[str]
    bounds: re.Pattern[str]
    minus: re.Pattern[str]


def _words(knowledge: Knowledge) -> _Words:
    if "number words" not in knowledge.derived:
        names = knowledge.names.get("number", Names())
        knowledge.derived["number words"] = _Words(
            re.compile(rf"^[~≈]|(?:{any_of(names.fillers)})\.?", re.IGNORECASE),
            re.compile(rf"^(?:<=?|≤|≦)|(?:{any_of(names.upper_bounds)})\.?", re.IGNORECASE),
            re.compile(rf"(?:{any_of(names.negations)})\s*(?=\d)", re.IGNORECASE),
        )
    words: _Words = knowledge.derived["number words"]
    return words


def bare_number(knowledge: Knowledge, typed: str, takes_upper_bound: bool) -> str:
    """The number with its unit. An upper bound stands for the value only where the highest value is the worst."""
    if len(typed) > limits.TYPED_CHARACTERS:
        return typed
    words = _words(knowledge)
    text = _SYMBOL.sub("", simplified(plain(typed)))
    text = words.bounds.sub("", text) if takes_upper_bound else text
    text = words.minus.sub("-", words.fillers.sub("", text)).strip(" :")
    text = _POWER_OF_TEN.sub(r"e\1", text)
    if rate := _RATE_FIRST.fullmatch(text):
        return f"{rate[2]}/{rate[1]}"
    if _NUMERAL_FIRST.match(text):
        return f"{unicodedata.numeric(text[0].replace('两', '二')):g}{text[1:]}"
    return text


def range_ends(typed: str) -> list[str]:
    """The ends of `300~1500 r/min`, each with the unit; none if it is not a range."""
    found = _RANGE.fullmatch(plain(typed)) if len(typed) <= limits.TYPED_CHARACTERS else None
    if not found or re.search(r"\d[eE]$", found[1]) or _SHOP_FRACTION.search(typed):  # 1e-05 and 7-1/2 are one number
        return []
    return _sharing_a_unit(found[1], found[2])


def two_values(typed: str) -> list[tuple[str, str]]:
    """The label and the value of each half of `90/100 mm` or `电机95，泵75`; none if it is not a pair."""
    found = _PAIR.fullmatch(plain(typed)) if len(typed) <= limits.TYPED_CHARACTERS else None
    if not found or _SHOP_FRACTION.search(typed):
        return []
    labels = [re.sub(r"[\W_Φφ]+", " ", label).strip() for label in (found[1], found[3])]
    return list(zip(labels, _sharing_a_unit(found[2].strip(), found[4].strip()), strict=True))


def _sharing_a_unit(first: str, second: str) -> list[str]:
    """A unit after the second number is the unit of both."""
    before, after = _NUMBER_AND_UNIT.fullmatch(first), _NUMBER_AND_UNIT.fullmatch(second)
    return [f"{first} {after[2]}".strip() if before and after and not before[2] else first, second]
