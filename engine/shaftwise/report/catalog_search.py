"""Finds sizes and series by a designation, a standard's number, a maker or words of a name, in either language."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise import limits
from shaftwise.inference.pattern_names import read_any_part
from shaftwise.inference.size_names import Match
from shaftwise.inference.standards import standards_of
from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.spelling import fold, in_capitals, key_of, one_of, plain
from shaftwise.text import simplified

_CHINESE = "\u4e00-\u9fff"
_WORD = re.compile(rf"[{_CHINESE}]+|[^\W_{_CHINESE}]+")
_RUN = re.compile(r"\d+|[^\W\d_]+")
_OTHER_WORDS = "catalog_word"


class Found(NamedTuple):
    sizes: list[Match]
    series: list[Series]


def search_catalog(knowledge: Knowledge, typed: str) -> Found:
    """The best matches come first. A size is listed only if the words hold a number of its name."""
    text = simplified(plain(typed[: limits.TEXT_CHARACTERS]))
    if named := read_any_part(knowledge, text).matches:
        return Found(list(named), [])
    if of_a_standard := _of_the_standard(knowledge, text):
        return Found([], of_a_standard)
    words = _words(text)
    usual = _words(_in_usual_words(knowledge, text))
    found = [
        _by_words(knowledge, each, is_unfinished=False) for each in ([words] if usual == words else [words, usual])
    ]
    sizes = list(dict.fromkeys(part for each in found for part in each.sizes))
    series = list(dict.fromkeys(series for each in found for series in each.series))
    if not sizes and not series:
        return _by_words(knowledge, words, is_unfinished=True)
    series.sort(key=lambda each: key_of(each.code) != key_of(text))
    return Found(sizes, series)


def _by_words(knowledge: Knowledge, words: list[str], is_unfinished: bool) -> Found:
    """Every word must belong to the series or to the size's name. Series that have the words as written come first."""
    index, found = _index(knowledge), Found([], [])
    for series, known_as in index.items():
        left = [word for word in words if not _is_among(word, known_as)]
        runs = _RUN.findall(" ".join(left))
        if words and not left:
            found.series.append(series)
        elif any(map(str.isdigit, runs)):
            found.sizes.extend(Match(series, size) for size in series.sizes if _has(size.name, runs, is_unfinished))
    found.series.sort(key=lambda series: -len(index[series].intersection(words)))
    return found


def _in_usual_words(knowledge: Knowledge, text: str) -> str:
    usual = {
        alias: term.title.en if alias.isascii() else term.title.zh
        for term in knowledge.vocabularies[_OTHER_WORDS].terms.values()
        for alias in term.aliases
    }
    return re.sub(f"(?<![a-z])(?:{one_of(usual)})(?![a-z])", lambda found: usual[found[0]], text.casefold())


def _words(text: str) -> list[str]:
    return _WORD.findall(plain(text).casefold())


def _of_the_standard(knowledge: Knowledge, text: str) -> list[Series]:
    """Where the text is a citation and no more: the series of that edition, or else those of any."""
    standards, capitals = standards_of(knowledge), in_capitals(text)
    for written, citation in standards.cited_in(capitals):
        if written == capitals:
            every = [series for series in _index(knowledge) if standards.is_standard_of(series, citation)]
            return [series for series in every if standards.is_edition_of(series, citation)] or every
    return []


def _is_among(word: str, known_as: set[str]) -> bool:
    """A number must be whole, and a word may be a beginning or a plural. Chinese has no spaces, so characters may be left out."""
    if word.isdigit():
        return word in known_as
    if re.match(f"[{_CHINESE}]", word):
        return any(_is_in_order(word, other) for other in known_as)
    return any(other.startswith(word) or f"{other}s" == word for other in known_as)


def _is_in_order(word: str, other: str) -> bool:
    rest = iter(other)
    return all(char in rest for char in word)


def _has(name: str, wanted: list[str], is_unfinished: bool) -> bool:
    """Whether these runs of letters and of digits stand together in the name. The last may be half typed."""
    written = f" {' '.join(_RUN.findall(plain(name).casefold()))} "
    return f" {' '.join(wanted)}{'' if is_unfinished else ' '}" in written


def _index(knowledge: Knowledge) -> dict[Series, set[str]]:
    """The words that each series is known by. Current series come before superseded ones."""
    if search_catalog not in knowledge.derived:
        every = (series for component in knowledge.components.values() for series in component.series.values())
        knowledge.derived[search_catalog] = {
            series: {word for name in _names(knowledge, series) for word in _words(name)} | {fold(series.code)}
            for series in sorted(every, key=lambda series: bool(series.superseded_by))
        }
    index: dict[Series, set[str]] = knowledge.derived[search_catalog]
    return index


def _names(knowledge: Knowledge, series: Series) -> Iterator[str]:
    component = knowledge.components[series.component]
    yield from (series.code, *series.name, series.standard, series.edition, *series.same_in)
    yield from (series.maker, *series.maker_names, *component.title)
    if series.kind:
        yield from (series.kind.title.en, series.kind.title.zh + component.title.zh)
    if pattern := knowledge.patterns.get(series.pattern):
        yield from pattern.name
        yield from (name.form.format(size="") for name in pattern.trade_names)
