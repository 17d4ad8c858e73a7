"""The `this_file` entry: a source, a `for` and placeholders that hold for every rule of one file."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator
from itertools import product

from shaftwise import limits
from shaftwise.knowledge.loading import schema
from shaftwise.text import Text

_NAME_IN_BRACES = re.compile(r"(\{[^{}]*\})")
_CHINESE = re.compile("[\u4e00-\u9fff]")


def is_heading(raw: object) -> bool:
    return isinstance(raw, dict) and "this_file" in raw


def with_shared_keys(raw: dict[str, object], heading: dict[str, object]) -> dict[str, object]:
    """A rule's own source prevails. Its own `for` narrows the file's."""
    rule = copy.copy(raw)
    if heading.get("source"):
        rule.setdefault("source", heading["source"])
    if shared := heading.get("for"):
        rule["for"] = f"({shared}) and ({raw['for']})" if raw.get("for") else shared
    return rule


def written_out(raw: object, heading: schema.FileHeading) -> Iterator[object]:
    """The entry once for each word of the placeholders that it holds."""
    text = repr(raw).lower()
    used = [name for name in heading.placeholders if f"<{name}>" in text]
    for chosen in product(*(heading.placeholders[name].items() for name in used)):
        entry = raw
        for name, (word, title) in zip(used, chosen, strict=True):
            number = str(list(heading.placeholders[name]).index(word) + 1) if word else ""
            entry = _filled(_with_numbered_symbol(entry, name, number), name, word, _title_of(word, title))
        yield entry


def _with_numbered_symbol(raw: object, name: str, number: str) -> object:
    """In a symbol the placeholder gives its word's place, so `b<end>` is b1 and b2."""
    if not isinstance(raw, dict) or not isinstance(raw.get("symbol"), str):
        return raw
    numbered = copy.copy(raw)
    numbered["symbol"] = raw["symbol"].replace(f"<{name}>", number)
    return numbered


def _title_of(word: str, title: schema.Words) -> Text:
    if isinstance(title, str):
        return Text(word.replace("_", " "), title)
    return Text(title.en, title.zh or title.en)


def _filled(raw: object, name: str, word: str, title: Text, key: object = None) -> object:
    """`key` is the one under which `raw` stands, since that tells a sentence from an id or an expression."""
    if isinstance(raw, dict):
        raw = copy.copy(raw)
        raw.update({inner: _filled(value, name, word, title, inner) for inner, value in raw.items()})
    elif isinstance(raw, list):
        raw = copy.copy(raw)
        raw[:] = [_filled(item, name, word, title, key) for item in raw]
    elif isinstance(raw, str):
        is_chinese = key == "zh" or (key == "aliases" and _CHINESE.search(raw))
        in_prose = title.zh if is_chinese else title.en if key in ("en", "aliases") else word
        pieces = _NAME_IN_BRACES.split(raw)
        filled = (_put(piece, name, word if piece.startswith("{") else in_prose) for piece in pieces)
        return "".join(filled)[: limits.TEXT_CHARACTERS + 1] if "<" in raw else raw
    return raw


def _put(text: str, name: str, word: str) -> str:
    """`<End>` gives the word with a capital. An empty word takes the space or underscore after it away too."""
    if not word:
        return re.sub(f"<{name}>[ _]?", "", text, flags=re.IGNORECASE)
    return text.replace(f"<{name}>", word).replace(f"<{name.capitalize()}>", word[:1].upper() + word[1:])
