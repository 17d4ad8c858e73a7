"""Reads the name of a pattern or of one of its makes: `ROTEX 42 98ShA`, `HRC180B`, `RFC18 B φ70 / F 2517 φ55 Rathi`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import NamedTuple

from shaftwise.inference.designation import Part, read_part
from shaftwise.inference.measures import take_measures
from shaftwise.inference.other_makes import made_by_all
from shaftwise.inference.part_words import part_words_of
from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import Component, Knowledge, Row
from shaftwise.knowledge.patterns import PATTERN_SIZE, SIZE, EndMark, Pattern
from shaftwise.spelling import fold, key_of, plain
from shaftwise.text import simplified

_BETWEEN_ENDS = " / "
_LONGEST_NAME = 32
_LONGEST_DESIGNATION = 200


class _Head(NamedTuple):
    """What the name proper means, before any mark."""

    pattern: Pattern
    matches: list[Match]
    maker: str  # whose name it is


class NamedPattern(NamedTuple):
    pattern: Pattern
    part: Part
    is_makers_own: bool  # the rows are those of the part's own maker
    maker_not_held: list[str]
    same_size: list[Match]  # the rows of every make, whoever made the part


@dataclass
class _Marks:
    """What the words round the name say."""

    stated: dict[str, str | float] = field(default_factory=dict)
    by_end: list[tuple[EndMark, str]] = field(default_factory=list)
    of_some_end: list[tuple[EndMark, str]] = field(default_factory=list)
    quoted: list[str] = field(default_factory=list)
    diameters: list[float] = field(default_factory=list)
    makers: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)


def read_any_part(knowledge: Knowledge, typed: str, component: Component | None = None) -> Part:
    named = read_pattern(knowledge, typed, component)
    return named.part if named else read_part(knowledge, typed, component)


def read_pattern(knowledge: Knowledge, typed: str, component: Component | None = None) -> NamedPattern | None:
    """None unless the text names a pattern or one of its makes. A size of any other series prevails."""
    if read_pattern not in knowledge.derived:  # a list names the same parts again and again
        knowledge.derived[read_pattern] = lru_cache(maxsize=4096)(partial(_read_pattern, knowledge))
    named: NamedPattern | None = knowledge.derived[read_pattern](typed, component)
    return named


def _read_pattern(knowledge: Knowledge, typed: str, component: Component | None) -> NamedPattern | None:
    in_catalogue = read_part(knowledge, typed, component)
    if len(typed) > _LONGEST_DESIGNATION or any(not series.pattern for series, _ in in_catalogue.matches):
        return None
    written = simplified(plain(typed.replace("®", " ")))
    heads = _heads(knowledge)
    texts = dict.fromkeys([written, part_words_of(knowledge).without_size_words(written)])
    for text, (start, end) in ((each, span) for each in texts for span in _spans(each)):
        head = heads.get(key_of(text[start:end]))
        if head and (component is None or head.pattern.component == component.name):
            named = _with_marks(knowledge, head, text[:start], text[end:])
            # The general reader knows other ways to write a bore, such as 42×112.
            return named._replace(part=in_catalogue) if named.part.unread and in_catalogue.matches else named
    return None


def pattern_names(knowledge: Knowledge) -> set[str]:
    """By `key_of`."""
    return set(_heads(knowledge))


def _spans(text: str) -> Iterator[tuple[int, int]]:
    """From the start of each word, longest first, and never ending inside a number."""
    for word in re.finditer(r"[A-Za-z\d]+", text):
        for end in range(min(len(text), word.start() + _LONGEST_NAME), word.start(), -1):
            if text[end - 1].isalnum() and not re.match(r"\.?\d", text[end:]):
                yield word.start(), end


def _heads(knowledge: Knowledge) -> dict[str, _Head]:
    if "pattern names" not in knowledge.derived:
        knowledge.derived["pattern names"] = {
            name: head
            for pattern in knowledge.patterns.values()
            for name, head in _heads_of(knowledge, pattern).items()
        }
    heads: dict[str, _Head] = knowledge.derived["pattern names"]
    return heads


def _heads_of(knowledge: Knowledge, pattern: Pattern) -> dict[str, _Head]:
    makes = [each for each in knowledge.components[pattern.component].series.values() if each.pattern == pattern.code]
    by_size: dict[str, list[Match]] = {size: [] for size in pattern.sizes}
    own_names: dict[str, _Head] = {}
    for series in makes:
        for row in series.sizes:
            by_size.setdefault(row.cells[PATTERN_SIZE], []).append(Match(series, row))
            for name in (row.cells.get("size.mark", row.name), *row.aliases):
                head = own_names.setdefault(key_of(name), _Head(pattern, [], series.maker))
                head.matches.append(Match(series, row))
    trade_names = {
        key_of(name.form.replace(SIZE, spelling)): _Head(pattern, matches, name.maker)
        for name in pattern.trade_names
        for size, matches in by_size.items()
        for spelling in pattern.spellings(name, size)
    }
    return trade_names | own_names


def _with_marks(knowledge: Knowledge, head: _Head, before: str, after: str) -> NamedPattern:
    component = knowledge.components[head.pattern.component]
    measured, after = take_measures(head.pattern, component, after)
    marks = _Marks(stated=dict(measured))
    pieces = after.split(_BETWEEN_ENDS)
    if len(pieces) != len(component.marking.inputs):
        pieces = [after]
    for index, piece in enumerate(pieces):
        _read_words(knowledge, head, piece if index else f"{before} {piece}", marks)
        _give_to_ends(marks, component, index if len(pieces) > 1 else None)
    marks.unread += [word for mark, word in marks.of_some_end if not _may_be_of_an_end(mark, word, marks)]
    # The number of a bush says as much as the word `taper` does.
    implied = [(mark, word) for mark in head.pattern.end_marks for word in mark.some_end]
    if implied and not any(_may_be_of_an_end(mark, word, marks) for mark, word in implied):
        marks.unread += marks.quoted

    makers = marks.makers or [head.maker] * bool(head.maker)
    named = set(map(fold, makers))
    own = [match for match in head.matches if not named.isdisjoint(map(fold, match.series.maker_names))]
    if not head.pattern.ratings_carry:
        own = made_by_all(own, makers)
    matches = own or (head.matches if head.pattern.ratings_carry else [])
    # A bush that only some makes take says which are meant.
    quoting = [match for match in matches if set(marks.quoted) <= _quotable(head.pattern, match.size)]
    unread = marks.unread + ([] if quoting or not matches else marks.quoted)
    part = Part(
        matches=quoting or matches,
        stated=dict(marks.stated),
        diameters=marks.diameters,
        unread=unread,
        is_a_guess=bool(unread),
    )
    return NamedPattern(head.pattern, part, bool(own), [] if own else makers, head.matches)


def _may_be_of_an_end(mark: EndMark, word: str, marks: _Marks) -> bool:
    """In `HRC 150 B taper bush` the one letter cannot stand for both ends."""
    return any(name not in marks.stated or marks.stated[name] in mark.some_end[word] for name in mark.inputs)


def _quotable(pattern: Pattern, row: Row) -> set[str]:
    cells = (row.cells.get(name) for name in pattern.quoted_cells)
    return {f"{cell:g}" if isinstance(cell, float) else key_of(cell) for cell in cells if isinstance(cell, float | str)}


def _read_words(knowledge: Knowledge, head: _Head, text: str, marks: _Marks) -> None:
    rest, makers, diameters = part_words_of(knowledge).unwrap(text)
    marks.makers += makers
    marks.diameters += diameters
    pattern = head.pattern
    choices = _choices_by_word(pattern, knowledge.components[pattern.component])
    end_words = {key_of(word): (mark, choice) for mark in pattern.end_marks for word, choice in mark.words.items()}
    some_end = {key_of(word): (mark, word) for mark in pattern.end_marks for word in mark.some_end}
    quotable = {word for _, row in head.matches for word in _quotable(pattern, row)}
    held_makers = {key_of(name): name for series, _ in head.matches for name in series.maker_names}
    known = [*choices, *end_words, *some_end, *quotable, *held_makers, *map(key_of, pattern.fillers)]
    words = _split_into(key_of(rest), known)
    if words is None:
        marks.unread.append(rest)
    for word in words or ():
        if word in choices:
            name, choice = choices[word]
            if marks.stated.setdefault(name, choice) != choice:
                marks.unread.append(word)
        elif word in end_words:
            marks.by_end.append(end_words[word])
        elif word in some_end:
            marks.of_some_end.append(some_end[word])
        elif word in quotable:
            marks.quoted.append(word)
        elif word in held_makers:
            marks.makers.append(held_makers[word])


def _choices_by_word(pattern: Pattern, component: Component) -> dict[str, tuple[str, str]]:
    return {
        key_of(word): (name, choice)
        for name in pattern.marks
        for choice, title in component.inputs[name].choices.items()
        for word in (choice, *title, *component.inputs[name].choice_aliases.get(choice, ()))
    }


def _split_into(text: str, known: list[str]) -> list[str] | None:
    """The known words that make up the whole text, or None."""
    longest_first = sorted(filter(None, known), key=len, reverse=True)
    words = []
    while text := text.lstrip("-/+"):
        word = next((word for word in longest_first if text.startswith(word)), None)
        if word is None:
            return None
        words.append(word)
        text = text.removeprefix(word)
    return words


def _give_to_ends(marks: _Marks, component: Component, end: int | None) -> None:
    """Where the text is of no one end, a single mark stands for all the ends, and several for each in turn."""
    for inputs in dict.fromkeys(mark.inputs for mark, _ in marks.by_end):
        choices = [choice for mark, choice in marks.by_end if mark.inputs == inputs]
        names = inputs if end is None else inputs[end : end + 1]
        if len(choices) > len(names):
            marks.unread += choices
        else:
            marks.stated.update(zip(names, choices * len(names), strict=False))
    marks.by_end = []
    if end is not None and len(marks.diameters) == 1:
        marks.stated[component.marking.inputs[end]] = marks.diameters.pop()
    if len(marks.diameters) > (len(component.marking.inputs) if end is None else 0):
        marks.unread += [f"φ{diameter:g}" for diameter in marks.diameters]
        marks.diameters = []
