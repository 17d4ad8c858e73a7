"""Ranks the legacy encodings by how natural a text looks in each. Statistics of language misjudge short tables.

Each character beyond ASCII has a cost, which is low for an everyday one in everyday company. The costs are per
character, so one of two bytes may cost twice as much as a letter and still be as likely.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from functools import partial

_EXPECTED, _USUAL, _RARE, _STRANGE, _ABSURD = 1.0, 4.0, 10.0, 16.0, 30.0
_SIGNS = "°·±×µ¼½¾–—‘’“”„«»\xa0®™©€£§…•№"
_WESTERN = ("äöüßé", "àâçéèêëîïôùûüœ", "áéíóúñüºª¿¡", "ãõáâàçéêíóôúºª", "àèéìòùº", "åäöé", "åæøé", "áðéíóúýþæö")
_CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_IN_A_MEASURE = re.compile(
    r"""
    [°º][CF] | (?<=[\d ])°\W | (?<=[\d ])×[\d ] | (?<=[A-Za-z])·[ms] | µm | ±\d | (?<![^\W\d])[Øø][\d ]
    | (?:(?<=[ms])|(?<=in|ft))[²³]\W | (?<=\d)[¼½¾]\W
    """,
    re.VERBOSE,
)
# Signs against letters, and accents that only end a word or lead certain vowels.
_MISPLACED = re.compile(r"[±¼½¾»§£ìòù][^\W\d]|(?<=[^\W\d])[±¼½¾«§£]|(?<!\w)·\w|[Œœ][^uiUI]|õ[^e]|ñ[^aeiouáéíóú]")
_SAMPLE = 20_000


def ranked(data: bytes) -> list[tuple[float, str, str]]:
    """The cost, encoding and text of each reading that is possible, with the most natural first."""
    lines = b"\n".join(line for line in data.splitlines() if not line.isascii())
    sample = re.sub(rb"(?<=[\x00-\x7f]{4})[\x00-\x7f]{8,}(?=[\x00-\x7f]{4})", b" ", lines)[:_SAMPLE]
    readings = []
    for encoding, cost in _COSTS.items():
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        readings.append((cost(sample.decode(encoding, "ignore")), encoding, text))
    return sorted(readings, key=lambda reading: reading[0])


def _surroundings(text: str) -> Counter[tuple[str, str, str]]:
    """Each character beyond ASCII, with the two before it and the one after."""
    padded = f"  {text} "
    places = (found.start() for found in re.finditer(r"[^\x00-\x7f]", padded))
    return Counter((padded[at - 2 : at], padded[at], padded[at + 1]) for at in places)


def _is_latin(char: str) -> bool:
    return char.isascii() and char.isalpha()


def _alphabetic(alphabets: tuple[str, ...], prior: float, text: str) -> float:
    """The cost in the one language that suits it best."""
    found = _surroundings(text).items()
    return prior + min(sum(n * _in_alphabet(alphabet, *place) for place, n in found) for alphabet in alphabets)


def _in_alphabet(alphabet: str, earlier: str, char: str, after: str) -> float:
    before = earlier[-1]
    if _IN_A_MEASURE.match(earlier + char + after, 2):
        return _EXPECTED
    if char in _SIGNS or not char.isalpha():
        if char not in _SIGNS:
            return _STRANGE
        if _MISPLACED.match(earlier + char + after, 2):
            return _RARE
        return _USUAL + 2 * (before.isalpha() and after.isalpha()) + 3 * (before in _SIGNS and before != "\xa0")
    cost = _USUAL if char.lower() in alphabet and not _MISPLACED.match(earlier + char + after, 2) else _RARE
    if char.isupper():
        cost += 5 if before.islower() else 0.7
    if "\u0400" <= char <= "\u04ff":
        return cost - 0.3 + 8 * (_is_latin(before) or _is_latin(after))
    alone = not (_is_latin(before) or _is_latin(after))
    return cost + 4 * alone + 1 * (not before.isascii())


def _ideographic(encoding: str, ranges: tuple[tuple[int, int, float], ...], text: str) -> float:
    total = 0.0
    for (earlier, char, after), count in _surroundings(text).items():
        code = int.from_bytes(char.encode(encoding, "replace"))
        cost = next((cost for first, last, cost in ranges if first <= code <= last), _STRANGE)
        if encoding == "gb18030" and code & 0xFF < 0xA1:  # beyond GB 2312
            cost = 14.0
        if "\ue000" <= char <= "\uf8ff" or char < "\xa0" or code > 0xFFFF:
            cost = _ABSURD
        if char in "·×℃°φΦ":
            cost = _USUAL
        before = earlier[-1]
        # One character amid Latin letters is rather an accent or a sign that has swallowed its neighbour.
        if before.isascii() and after.isascii() and char >= "\u3400" and char.isalpha():
            cost += 3 * (code & 0xFF < 0x80 or code < 0x100) + 3 * (before.islower() or after.islower())
        total += count * cost
    return total


# Of each standard: its signs and kana, and then its first and second level of characters.
_GB = ((0xA1A1, 0xA3FE, 7.5), (0xA6A1, 0xA6D8, 7.5), (0xB0A1, 0xD7FE, 8.0), (0xD8A1, 0xF7FE, 13.0))
_BIG5 = ((0xA140, 0xA373, 9.0), (0xA440, 0xC67E, 9.0))
_JIS = ((0xA6, 0xDD, 5.5), (0xDE, 0xDF, 3.0), (0x8140, 0x83D6, 7.0), (0x889F, 0x9872, 9.0))
_COSTS: dict[str, Callable[[str], float]] = {
    "gb18030": partial(_ideographic, "gb18030", _GB),
    "cp1252": partial(_alphabetic, _WESTERN, 0.0),
    "cp1250": partial(_alphabetic, _CENTRAL, 0.5),
    "cp1251": partial(_alphabetic, ("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"), 1.0),
    "cp950": partial(_ideographic, "cp950", _BIG5),
    "cp932": partial(_ideographic, "cp932", _JIS),
}
