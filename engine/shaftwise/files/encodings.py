"""Text from bytes, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import re

from shaftwise.errors import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_SIGNS = set("°·²³±×µØø¼½¾–—‘’“”\xa0")


def decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return _decoded(data, encoding).lstrip("\ufeff")
    if data[:4096].count(0) > len(data[:4096]) // 10:
        return _decoded(data, "utf-16-be" if data[:4096:2].count(0) > data[1:4096:2].count(0) else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return _decoded(data, _legacy_encoding(data))


def _decoded(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise refusal("this is not readable text; save it as UTF-8", "不是可读的文本，请另存为 UTF-8")
    return text.rstrip("\x1a")


def _legacy_encoding(data: bytes) -> str:
    """Statistics misjudge short tables, so the two code pages that users bring are told apart by structure first."""
    try:
        data.decode("gb18030")
        # Everyday Chinese has both bytes high; `N·m` in Windows-1252 is a high byte before a letter.
        if 2 * len(re.findall(rb"[\xa1-\xf7][\xa1-\xfe]", data)) >= 0.8 * len(re.findall(rb"[\x80-\xff]", data)):
            return "gb18030"
    except UnicodeDecodeError:
        pass
    if all(char.isascii() or char.isalpha() or char in _WESTERN_SIGNS for char in data.decode("cp1252", "replace")):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=["gb18030", "big5", "cp1252"]).best()
    return best.encoding if best else "utf-8"
