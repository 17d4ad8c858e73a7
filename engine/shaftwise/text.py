"""Words that users see, in English and Chinese."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import Literal, NamedTuple

Lang = Literal["en", "zh"]
_MAY_BE_WIDE = re.compile(r"[^\x00-\xff]")


class Text(NamedTuple):
    """One message in both languages."""

    en: str
    zh: str

    def say(self, lang: Lang) -> str:
        return self.zh if lang == "zh" and self.zh else self.en

    def fill(self, **parts: object) -> Text:
        """Format both languages; a part that is itself a Text supplies the matching one."""
        english, chinese = {}, {}
        for name, part in parts.items():
            if isinstance(part, Text):
                english[name], chinese[name] = part.en, part.zh or part.en
            else:
                english[name] = chinese[name] = str(part)
        return Text(self.en.format_map(english), self.zh.format_map(chinese))

    def lowered(self) -> Text:
        """The title as it reads inside a sentence; an initial acronym or symbol keeps its case."""
        return _lowered(self)


@lru_cache(maxsize=4096)
def _lowered(title: Text) -> Text:
    first_word = title.en.split(" ", 1)[0].rstrip(",:")
    is_plain_word = first_word[1:].islower() or first_word == "A"
    return Text(title.en[0].lower() + title.en[1:], title.zh) if is_plain_word else title


def say(part: object, lang: Lang) -> str:
    return part.say(lang) if isinstance(part, Text) else str(part)


def same(words: str) -> Text:
    return Text(words, words)


SPACE = Text(" ", "")
COMMA = Text(", ", "、")
SEMICOLON = Text("; ", "；")


def join(parts: Iterable[object], separator: Text = COMMA) -> Text:
    english, chinese = [], []
    for part in parts:
        en, zh = part if isinstance(part, Text) else (str(part), "")
        english.append(en)
        chinese.append(zh or en)
    return Text(separator.en.join(english), separator.zh.join(chinese))


def marked(keys: Iterable[str], separator: Text = COMMA) -> Text:
    """Duty keys as wording names them, so that a page or a sheet can put their titles in their place."""
    return join((f"`{key}`" for key in keys), separator)


def figure(number: float, digits: int = 4) -> str:
    """A number as an engineer writes it: whole digits are never rounded away, and no exponent in the usual range."""
    if 10**digits <= abs(number) < 1e15:
        return f"{number:.0f}"
    short = f"{number + 0.0:.{digits}g}"
    return f"{float(short):.0f}" if "e+" in short and abs(number) < 1e15 else short


def with_unit(number: str, unit: str) -> str:
    if not unit:
        return number
    return number + unit if unit == "°" else f"{number} {unit[1:] if unit in ('1/h', '1/d') else unit}"


def clipped(typed: object, most: int = 60) -> str:
    """Users' text, short and printable enough to quote in a message."""
    shown = printable(str(typed))
    return shown if len(shown) <= most else shown[:most] + "…"


def printable(typed: str) -> str:
    """Control characters would drive a terminal or break an XML file."""
    return typed if typed.isprintable() else "".join(char if char.isprintable() else " " for char in typed)


def simplified(typed: str) -> str:
    """Traditional Chinese as simplified. GB 2312 holds only the latter, so most text never loads the converter."""
    try:
        "".join(re.findall("[\u4e00-\u9fff]+", typed)).encode("gb2312")
    except UnicodeEncodeError:
        return _to_simplified()(typed)
    return typed


@cache
def _to_simplified() -> Callable[[str], str]:
    from opencc import OpenCC

    convert: Callable[[str], str] = OpenCC("t2s").convert
    return convert


def suggestion(word: object, options: Iterable[str], cutoff: int = 60) -> Text:
    """' Did you mean ...?' or nothing."""
    from rapidfuzz import fuzz, process

    best = process.extractOne(str(word), list(options), scorer=fuzz.ratio, processor=str.casefold, score_cutoff=cutoff)
    return Text(f" Did you mean '{best[0]}'?", f"是否想写“{best[0]}”？") if best else same("")


def width(text: str) -> int:
    """Columns on a terminal: a Chinese character takes two."""
    if text.isascii():
        return len(text)
    return len(text) + sum(unicodedata.east_asian_width(char) in "WF" for char in _MAY_BE_WIDE.findall(text))


_PIECE = re.compile(r"[\u2e80-\u9fff（“]?[\u2e80-\u9fff][，。；：、）”？]* *|[^\s\u2e80-\u9fff]{1,40}[、。]? *|\s+")


def wrap(text: str, columns: float, measure: Callable[[str], float] = width) -> list[str]:
    """Breaks at spaces and between Chinese characters, which textwrap does not."""
    lines = [""]
    for piece in _PIECE.findall(text):
        if lines[-1] and measure(lines[-1] + piece.rstrip()) > columns:
            lines.append("")
        lines[-1] += piece
    return [line.rstrip() for line in lines if line.strip()]
