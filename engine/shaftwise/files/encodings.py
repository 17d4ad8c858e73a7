"""Text from bytes, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.text import Text, clipped

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Files that go by the first name use the extra characters of the second.
_WIDER = {
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "iso8859-1": "cp1252",
}
SCRIPTS = {
    "gb18030": Text("Simplified Chinese", "简体中文"),
    "cp950": Text("Traditional Chinese, Big5", "繁体中文 Big5"),
    "cp932": Text("Japanese, Shift-JIS", "日文 Shift-JIS"),
    "cp1252": Text("Western European", "西欧文字"),
    "cp1250": Text("Central European", "中欧文字"),
    "cp1251": Text("Cyrillic", "西里尔文"),
}
_DECLARED = re.compile(rb"<(?:\?xml|meta)\s[^<>]*?(?:encoding|charset)\s*=\s*[\"']?([-\w]+)", re.IGNORECASE)
_FIGURES = re.compile(r"[\d°µμ²³¼½¾×·±–℃℉]+ ?[A-Za-z]*")  # numbers, the signs of units, and the letters after them
_WORDS = re.compile(r"[^,;\t|\r\n\"<>]+")
_CLOSE = 3.0  # a reading that costs no more than this above the best may as well be the true one


class Decoded(NamedTuple):
    text: str
    notes: tuple[Text, ...] = ()  # that the encoding was a guess, if it was


def decode(data: bytes, encoding: str = "") -> str:
    return read_text(data, encoding).text


def read_text(data: bytes, encoding: str = "", is_markup: bool = False) -> Decoded:
    """A byte-order mark prevails, then the user's `encoding`, valid UTF-8, what markup declares, and last a guess."""
    codec = codec_named(encoding)
    for mark, marked in _MARKS:
        if data.startswith(mark):
            return Decoded(_decoded(data, marked).lstrip("\ufeff"))
    if codec:
        return Decoded(_decoded(data, codec))
    if data[:4096].count(0) > len(data[:4096]) // 10:
        order = "utf-16-be" if data[:4096:2].count(0) > data[1:4096:2].count(0) else "utf-16-le"
        return Decoded(_decoded(data, order))
    declared = _declared(data) if is_markup else ""
    for likely in filter(None, ("" if _is_utf8_by_chance(data) else "utf-8", declared)):
        try:
            return Decoded(data.decode(likely).rstrip("\x1a"))
        except UnicodeError:
            continue
    return _guessed(data)


def codec_named(encoding: str) -> str:
    if not encoding:
        return ""
    try:
        name = codecs.lookup(encoding.strip()).name
        if name in ("idna", "punycode") or "escape" in name or not "a".encode(name):  # codecs, but not of files
            raise LookupError
    except (LookupError, ValueError):
        raise refusal(
            "'{name}' is not an encoding; usual ones are utf-8, gb18030, big5, shift_jis, cp1250, cp1251 and cp1252",
            "“{name}”不是有效的编码；常用的有 utf-8、gb18030、big5、shift_jis、cp1250、cp1251 和 cp1252",
            name=clipped(encoding),
        ) from None
    return _WIDER.get(name, name)


def _is_utf8_by_chance(data: bytes) -> bool:
    """A few Chinese characters in GBK can be valid UTF-8, where they are phonetic signs or Armenian: 约 is Լ."""
    if data.isascii() or re.search(rb"[\x80-\xa0\xe0-\xff]", data):
        return False
    return bool(re.search(rb"[\xc9\xca\xd4-\xd6]", data.replace("ʼ".encode(), b"")))


def _declared(data: bytes) -> str:
    found = _DECLARED.search(data[:4096])
    try:
        codec = codec_named(found[1].decode()) if found else ""
    except InputError:
        return ""
    return "" if codec.startswith("utf") else codec


def _decoded(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise refusal(
            "line {n} is not readable text in the encoding {name}; save it as UTF-8",
            "第 {n} 行不是可读的 {name} 编码文本，请另存为 UTF-8",
            n=data.count(b"\n", 0, error.start) + 1,
            name=encoding.removesuffix("-sig"),
        ) from None
    if "\0" in text:
        raise _unreadable()
    return text.rstrip("\x1a")


def _unreadable() -> InputError:
    return refusal("this is not readable text; save it as UTF-8", "不是可读的文本，请另存为 UTF-8")


def _guessed(data: bytes) -> Decoded:
    from shaftwise.files.code_pages import ranked

    _refuse_damaged_utf8(data)
    readings = [] if b"\0" in data else ranked(data)
    if not readings:
        raise _unreadable()
    least, encoding, text = readings[0]
    for cost, rival, other in readings[1:]:
        if cost <= least + _CLOSE:
            _refuse_other_figures((encoding, text), (rival, other))
    note = Text(
        "The file does not state its encoding. It was read as {name} ({script}), which is a guess: if “{sample}” looks "
        "wrong, name the encoding with --encoding.",
        "文件未注明编码，已按推测的 {name}（{script}）读取；若“{sample}”显示有误，请用 --encoding 指定编码。",
    )
    sample = next((found[0] for found in _WORDS.finditer(text) if not found[0].isascii()), "")
    filled = note.fill(name=encoding, script=SCRIPTS[encoding], sample=clipped(sample.strip(), 30))
    return Decoded(text.rstrip("\x1a"), (filled,))


def _refuse_damaged_utf8(data: bytes) -> None:
    """UTF-8 with a stray byte, or with lines added in another encoding, would be garbled whole by a guess."""
    start = data[: limits.MEGABYTE]
    as_utf8 = start.decode("utf-8", "replace")
    if len(re.findall("[\u0400-\u04ff\u3040-\u9fff]", as_utf8)) >= 4 * as_utf8.count("\ufffd") > 0:
        _decoded(data, "utf-8")
    for line in start.splitlines():
        # Three characters of three bytes, or these signs and accents between ASCII, hardly arise by chance.
        is_utf8 = not line.isascii() and "\ufffd" not in line.decode("utf-8", "replace")
        if is_utf8 and re.search(
            rb"(?:[\xe3-\xe9][\x80-\xbf]{2}){3}|\xc2\xb0[CF]|N\xc2\xb7m|\xc2\xb5m|[a-z]\xc3.[a-z]", line
        ):
            _decoded(data, "utf-8")


def _refuse_other_figures(one: tuple[str, str], other: tuple[str, str]) -> None:
    """Two readings that are about as likely, each an encoding and its text, must agree on every number and unit."""
    for number, lines in enumerate(zip(one[1].split("\n"), other[1].split("\n"), strict=False), 1):
        if lines[0] != lines[1] and _FIGURES.findall(lines[0]) != _FIGURES.findall(lines[1]):
            cells = zip(_WORDS.findall(lines[0]), _WORDS.findall(lines[1]), strict=False)
            shown = next((pair for pair in cells if _FIGURES.findall(pair[0]) != _FIGURES.findall(pair[1])), lines)
            raise refusal(
                "the file does not state its encoding, and line {n} reads “{a}” in {first} but “{b}” in {second}; "
                "name the right one with --encoding, or save it as UTF-8",
                "文件未注明编码：第 {n} 行按 {first} 读作“{a}”，按 {second} 读作“{b}”；请用 --encoding 指定编码，或另存为 UTF-8",
                n=number,
                a=clipped(shown[0]),
                b=clipped(shown[1]),
                first=one[0],
                second=other[0],
            )
