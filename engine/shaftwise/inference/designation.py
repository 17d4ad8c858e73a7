"""Reads a part's designation as people write it: `hl 3`, `GⅡCL7`, `HL3 YA42×110 JA35×58 GB/T 5014—1985`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from typing import Any

from shaftwise.errors import InputError
from shaftwise.inference.part_words import unwrap
from shaftwise.knowledge.model import PLACEHOLDER, Component, Knowledge, Row, Series
from shaftwise.spelling import plain
from shaftwise.text import Text, clipped, simplified

Match = tuple[Series, Row]

_STANDARD = re.compile(
    r"(?<![A-Z])(?:GB|JB|HG|ZB|CB)\s*(?:/?\s*(?:TJ|ZQ|T|J))?\s*"
    r"(\d{3,}(?:\.\d+)?|\d-\d{3}(?=-))(?:\s*[-:]\s*(\d{4}|\d{2}))?(?![\dX])"
)
_YEAR = re.compile(r"(?:^|[-:\s])((?:19|20)?\d\d)\s*(?:年|版|年版)?$")
BORE = re.compile(r"([A-Z][A-Z\d ]*?|)(\d+(?:\.\d+)?)\s*X\s*(\d+(?:\.\d+)?)")
_CHINESE = re.compile("[\u4e00-\u9fff]+")
_LONGEST_NAME = 48


@dataclass
class Part:
    """What a designation says. Several matches mean that the name alone does not settle which row is meant."""

    matches: list[Match] = field(default_factory=list)
    rest: str = ""  # what follows the name, less the standard
    standard: str = ""
    year: str = ""
    stated: dict[str, Any] = field(default_factory=dict)  # the inputs that a series' own form of designation gives
    name: str = ""  # as matched, folded by key_of
    begins_like: str = ""  # a known size, followed by something that is not understood
    is_a_guess: bool = False  # the size stands among words that may make it another part
    makers: list[str] = field(default_factory=list)
    diameters: list[float] = field(default_factory=list)  # bores that are written without a length
    unread: list[str] = field(default_factory=list)  # Chinese words that do not merely name the kind of part


def _upper(text: str) -> str:
    text = plain(text).upper().translate(str.maketrans("×*✕_ΦØ", "XXX   "))
    return re.sub(r"\s*([-/X])\s*(?=\d)", r"\1", " ".join(text.split()))


def key_of(name: str) -> str:
    """Spaces and hyphens only matter between two digits."""
    return re.sub(r"(?<!\d)-|-(?!\d)", "", re.sub(r"[\s-]+", "-", _upper(name)))


def _index(knowledge: Knowledge) -> dict[str, list[Match]]:
    if "designations" not in knowledge.derived:
        exact: dict[str, list[Match]] = {}
        by_stem: dict[str, list[Match]] = {}
        for component in knowledge.components.values():
            for series in component.series.values():
                for size in series.sizes:
                    for name in {key_of(name) for name in (size.name, *size.aliases)}:
                        exact.setdefault(name, []).append((series, size))
                    stems = {key_of(size.name.rpartition("-")[0]), key_of(str(size.cells.get("size.mark", "")))}
                    for stem in stems - {key_of(series.code)}:
                        if re.search(r"\d", stem):
                            by_stem.setdefault(stem, []).append((series, size))
        for stem, matches in by_stem.items():
            named = {series for series, _ in exact.get(stem, ())}
            exact.setdefault(stem, []).extend(match for match in matches if match[0] not in named)
        knowledge.derived["designations"] = exact
    index: dict[str, list[Match]] = knowledge.derived["designations"]
    return index


def known_names(component: Component) -> list[str]:
    return [size.name for series in component.series.values() for size in series.sizes]


def read_part(knowledge: Knowledge, typed: str, component: Component | None = None) -> Part:
    """No match unless all of the text is understood: an unread suffix may name a weaker variant."""
    if "parts" not in knowledge.derived:  # a list names the same few parts again and again
        knowledge.derived["parts"] = lru_cache(maxsize=512)(partial(_read_part, knowledge))
    part: Part = knowledge.derived["parts"](typed, component)
    return part


def _read_part(knowledge: Knowledge, typed: str, component: Component | None) -> Part:
    as_written = _read_designation(knowledge, simplified(typed), component)
    if as_written.matches and not as_written.unread:
        return as_written
    designation, makers, diameters = unwrap(knowledge, typed)
    part = _read_designation(knowledge, designation, component)
    if as_written.matches and (part.unread or not part.matches):
        return as_written
    if not part.matches and (among := _among_unknown_words(knowledge, designation, component)):
        part = replace(among, begins_like=as_written.begins_like)
    if not part.matches:
        # Of a part that is not known, a single diameter may be any of its dimensions.
        return replace(as_written, diameters=diameters if len(diameters) == 2 else [])
    bores = [diameter for diameter in diameters if not _is_another_diameter(diameter, part.matches)]
    ends = max(len(knowledge.components[series.component].marking.inputs) for series, _ in part.matches)
    if bores and (len(bores) > ends or BORE.search(part.rest)):
        return replace(part, makers=makers, unread=[*part.unread, *(f"φ{bore:g}" for bore in bores)])
    return replace(part, makers=makers, diameters=bores)


def _among_unknown_words(knowledge: Knowledge, text: str, component: Component | None) -> Part | None:
    """A known size with whole words round it that are not understood, such as `ML5 PU`. They may weaken it."""
    words = text.split()
    unknown = [word for word in words if re.fullmatch("[A-Za-z]{2,}", word) and not _names_a_series(knowledge, word)]
    if not unknown:
        return None
    part = _read_designation(knowledge, " ".join(word for word in words if word not in unknown), component)
    return replace(part, unread=[*part.unread, *unknown], is_a_guess=True) if part.matches else None


def _names_a_series(knowledge: Knowledge, word: str) -> bool:
    return any(word.upper() in component.series for component in knowledge.components.values())


def _is_another_diameter(diameter: float, matches: list[Match]) -> bool:
    """In `TLL6 φ315` it is the drum."""
    return any(
        name.endswith("_diameter") and cell == diameter for _, size in matches for name, cell in size.cells.items()
    )


def _read_designation(knowledge: Knowledge, typed: str, component: Component | None) -> Part:
    text, part = _upper(typed), Part()
    if standard := _STANDARD.search(text, 1):
        text, part.standard, part.year = text.replace(standard[0], " "), standard[1], standard[2] or ""
    chinese = _CHINESE.findall(text)
    for whole in dict.fromkeys([text.strip(), _CHINESE.sub(" ", text).strip()]):
        if _read_own_form(knowledge, whole, component, part) or _read_name(knowledge, whole, component, part):
            names = "".join(_kind_words(knowledge, series) for series, _ in part.matches) + whole + "型号式"
            part.unread = [word for word in chinese if not set(word) <= set(names)]
            return part
    words = _CHINESE.sub(" ", text).split()
    part.rest = " ".join(found[0] for found in BORE.finditer(" ".join(words[1:])) if len(found[1]) < 6)
    if len(words) > 1 and component:
        part.begins_like = _size_named(knowledge, words[0], component)
    return part


def _size_named(knowledge: Knowledge, word: str, component: Component) -> str:
    matches = _index(knowledge).get(key_of(word), [])
    return next((size.name for series, size in matches if series.component == component.name), "")


def _read_name(knowledge: Knowledge, text: str, component: Component | None, part: Part) -> bool:
    index = _index(knowledge)
    for start, end in _name_spans(text):
        name = key_of(text[start:end])
        found = [match for match in index.get(name, ()) if component is None or match[0].component == component.name]
        read = [(match, _remainder(knowledge, match, text[:start] + " " + text[end:])) for match in found]
        if understood := [(match, rest) for match, rest in read if not BORE.sub("", rest).strip(" /,;()")]:
            part.matches, part.rest, part.name = [match for match, _ in understood], understood[0][1], name
            return True
    return False


def _read_own_form(knowledge: Knowledge, text: str, component: Component | None, part: Part) -> bool:
    """`NJ200-S-180`, by the series' `written_as`."""
    if "forms" not in knowledge.derived:
        everything = [(each, series) for each in knowledge.components.values() for series in each.series.values()]
        knowledge.derived["forms"] = [
            _Form(form, series, each) for each, series in everything for form in series.written_as
        ]
    key = key_of(text)
    for form in knowledge.derived["forms"]:
        if (component is None or form.series.component == component.name) and (read := form.read(key)):
            part.matches, part.stated = read
            return True
    return False


class _Form:
    """A `written_as` template as a pattern. It is built only from escaped names and digits, so a pack cannot make it slow."""

    def __init__(self, template: str, series: Series, component: Component) -> None:
        self.series = series
        self._meanings: dict[
            str, dict[str, Any] | None
        ] = {}  # what each spelling of a placeholder stands for; None for a number
        pattern = ""
        for index, piece in enumerate(PLACEHOLDER.split(template)):
            if index % 2 == 0:
                pattern += "-?" + re.escape(key_of(piece)) + "-?" if piece else ""
                continue
            meanings = self._meanings[piece] = self._spellings(piece, component)
            pattern += (
                r"((?<![\d.])\d+(?:\.\d+)?)"
                if meanings is None
                else f"({'|'.join(map(re.escape, sorted(meanings, key=len, reverse=True)))})"
            )
        self._pattern = re.compile(pattern)

    def _spellings(self, name: str, component: Component) -> dict[str, Any] | None:
        if declared := component.inputs.get(name):
            return {
                key_of(word): key for key in declared.choices for word in (key, *declared.choice_aliases.get(key, ()))
            } or None
        rows: dict[str, Any] = {}
        for size in self.series.sizes:
            cell = size.cells.get(name, "")
            for word in (
                (size.name, *size.aliases)
                if name == "size"
                else [f"{cell:g}" if isinstance(cell, float) else str(cell)]
            ):
                rows.setdefault(key_of(word), []).append((self.series, size))
        return {word: matches for word, matches in rows.items() if word}

    def read(self, key: str) -> tuple[list[Match], dict[str, Any]] | None:
        found = self._pattern.fullmatch(key)
        if not found:
            return None
        values = {
            name: float(word) if meanings is None else meanings.get(word)
            for (name, meanings), word in zip(self._meanings.items(), found.groups(), strict=False)
        }
        matches = values.pop(next(name for name in values if name.partition(".")[0] == "size"))
        return (matches, values) if isinstance(matches, list) else None


def _name_spans(text: str) -> Iterator[tuple[int, int]]:
    starts = [0, *(space.end() for space in re.finditer(" ", text))][:6]
    for start in starts:
        for end in range(min(len(text), start + _LONGEST_NAME), start, -1):
            if text[end - 1] != " " and not text[end : end + 1].isdigit():
                yield start, end


def _kind_words(knowledge: Knowledge, series: Series) -> str:
    component = knowledge.components[series.component]
    return " ".join([*series.name, *component.title, *component.aliases, "type"]).upper()


def _remainder(knowledge: Knowledge, match: Match, rest: str) -> str:
    """The text after the name, less the row's own suffix and the words that name its kind."""
    if not rest.strip():
        return ""
    series, size = match
    suffix = _upper(str(size.cells.get("size.mark_suffix", "")))
    harmless = {word for word in re.findall("[A-Z]+", _kind_words(knowledge, series)) if len(word) > 3}
    rest = re.sub(rf"(?<![A-Z\d]){re.escape(suffix)}(?![A-Z\d])", " ", rest) if suffix else rest
    return re.sub(r"[A-Z]+-?", lambda word: " " if word[0].rstrip("-") in harmless else word[0], rest).strip()


def read_edition(typed: str) -> tuple[str, str]:
    """The number of the standard and its year, either of which may be empty."""
    text = _upper(typed)
    if standard := _STANDARD.search(text):
        return standard[1], standard[2] or ""
    if year := _YEAR.search(text):
        return "", year[1]
    message = Text(
        "edition: '{typed}' is not a year or a standard, such as 2001", "edition：“{typed}”不是年份或标准号，例如 2001"
    )
    raise InputError(message.fill(typed=clipped(typed)), "edition")


def is_edition(series: Series, standard: str, year: str) -> bool:
    number = _STANDARD.search(_upper(series.standard))
    return any(edition.endswith(year) for edition in (series.edition, *series.same_in)) and (
        not standard or bool(number and number[1].split(".")[0] == standard.split(".")[0])
    )
