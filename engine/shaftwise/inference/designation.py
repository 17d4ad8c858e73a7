"""Reads a part's designation as people write it: `hl 3`, `GⅡCL7`, `HL3 YA42×110 JA35×58 GB/T 5014—1985`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from shaftwise.inference.bore_forms import BoreForms, WrittenBore
from shaftwise.inference.kinds import kind_of
from shaftwise.inference.part_words import PartWords, part_words_of
from shaftwise.inference.series_forms import MarkedInputs, SeriesForm
from shaftwise.inference.size_names import Match, sizes_by_name
from shaftwise.inference.standards import Citation, standards_of
from shaftwise.inference.written_diameters import has_inch_fractions
from shaftwise.knowledge.model import Component, Knowledge, Series
from shaftwise.knowledge.names import Names
from shaftwise.spelling import in_capitals, key_of, plain
from shaftwise.text import simplified

_CHINESE = re.compile("[\u4e00-\u9fff]+")
_PUNCTUATION = " /,;()"
_WORD = re.compile("[A-Z]{4}")
_BEFORE_BORES = " -~=+."
_JOINED_DIAMETERS = re.compile(r"(?<=\d)-(?=\d{2,3}/\d{2,3}$)")  # LX4-55/48
_LONGEST_NAME = 48
_MOST_WORDS_BEFORE_NAME = 5
_LONGEST_BORE_CODES = 5  # anything longer before a diameter is a word
# Nobody names a part by these, and a shaft may well have the same diameter.
_DIAMETERS_LIKE_BORES = ("size.hub_diameter", "size.intermediate_shaft_diameter")
_OUTER_DIAMETER = "size.outer_diameter"
_SHORTEST_HUB = 10  # the first length with two digits
_LONGEST_SUFFIX = 3  # a word so short may mark a variant, even if the series' name holds it


@dataclass(frozen=True)
class Part:
    """What a designation says. Several matches mean that the name alone does not settle which row is meant."""

    matches: list[Match] = field(default_factory=list)
    name: str = ""  # as matched, folded by key_of
    citation: Citation = field(default_factory=Citation)
    bores: list[WrittenBore] = field(default_factory=list)
    bores_as_written: str = ""
    diameters: list[float] = field(default_factory=list)  # bores in people's own words: φ55/φ48
    stated: MarkedInputs = field(default_factory=dict)  # the inputs that a series' own form of designation gives
    makers: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # words that do not merely name the kind of part
    begins_like: str = ""  # a known size, followed by something that is not understood
    is_a_guess: bool = False  # the size stands among words that may make it another part


def read_part(knowledge: Knowledge, typed: str, component: Component | None = None) -> Part:
    """No match unless all of the text is understood: an unread suffix may name a weaker variant."""
    if _PartReader not in knowledge.derived:
        knowledge.derived[_PartReader] = _PartReader(knowledge)
    reader: _PartReader = knowledge.derived[_PartReader]
    return reader.read(typed, component)


class _PartReader:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._components = knowledge, knowledge.components
        self._names = knowledge.names.get("part", Names())
        self._standards = standards_of(knowledge)
        self._bore_forms = BoreForms(self._names.bores)
        self._sizes = sizes_by_name(knowledge)
        self._series_forms = [
            SeriesForm(template, series, component)
            for component in knowledge.components.values()
            for series in component.series.values()
            for template in series.written_as
        ]
        self.read = lru_cache(maxsize=4096)(self._read)  # a list names the same few parts again and again

    @cached_property
    def _words(self) -> PartWords:
        return part_words_of(self._knowledge)

    def _read(self, typed: str, component: Component | None) -> Part:
        """As it is written, or else without the words round it."""
        as_written = self._read_designation(simplified(typed), component)
        # In `Falk 1070T10 bore 55 x 48`, words stand where the codes of a bore would.
        has_words = any(_WORD.search(bore.codes) for bore in as_written.bores)
        if as_written.matches and not (as_written.unread or has_words):
            return as_written
        designation, makers, diameters = self._words.unwrap(typed)
        part = self._read_designation(designation, component)
        if diameters and not part.matches:  # the name itself may hold one of the words that were dropped
            whole = self._read_designation(self._words.diameters.take(simplified(plain(typed)))[0], component)
            part = whole if whole.matches else part
        if as_written.matches and ((part.unread and not has_words) or not part.matches):
            return as_written
        if not part.matches and (guess := self._among_unknown_words(designation, component)):
            part = replace(guess, begins_like=as_written.begins_like)
        if not part.matches:
            return self._with_joined_diameters(typed, component) or _unknown(as_written, diameters)
        part = self._with_diameters(replace(part, makers=makers), diameters)
        if self._words.diameters.names_a_bore(typed) and self._may_be_two_bores(part):
            return replace(part, bores=[], unread=[*part.unread, part.bores_as_written])
        return part

    def _with_joined_diameters(self, typed: str, component: Component | None) -> Part | None:
        apart, count = _JOINED_DIAMETERS.subn(" ", plain(typed))
        part = self.read(apart, component) if count else None
        return part if part and part.matches and part.diameters else None

    def _may_be_two_bores(self, part: Part) -> bool:
        """`bore 50 x 60`, unless the size lists such a length."""
        if len(part.bores) != 1:
            return False
        codes, diameter, length = part.bores[0]
        longest = self._knowledge.columns.drive.longest_shaft_of_a_pair * float(diameter)
        cells = (cell for match in part.matches for name, cell in match.size.cells.items() if "length" in name)
        is_listed = any(isinstance(cell, tuple) and length in cell for cell in cells)
        return not (codes or is_listed) and length is not None and length <= longest

    def _with_diameters(self, part: Part, diameters: list[float]) -> Part:
        bores = [diameter for diameter in diameters if not _is_another_diameter(diameter, part.matches)]
        ends = max(len(self._components[match.series.component].marking.inputs) for match in part.matches)
        is_too_large = any(_is_beyond_the_part(bore, part.matches) for bore in bores)
        if bores and (len(bores) > ends or part.bores or is_too_large):
            return replace(part, unread=[*part.unread, *(f"φ{bore:g}" for bore in bores)])
        return replace(part, diameters=bores)

    def _among_unknown_words(self, text: str, component: Component | None) -> Part | None:
        """A known size with whole words round it that are not understood, such as `ML5 PU`. They may weaken it."""
        words = text.split()
        unknown = [word for word in words if re.fullmatch("[A-Za-z]{2,}", word) and not self._names_a_series(word)]
        if not unknown:
            return None
        part = self._read_designation(" ".join(word for word in words if word not in unknown), component)
        if not part.matches:
            return None
        return replace(part, unread=[*part.unread, *unknown], is_a_guess=True)

    def _names_a_series(self, word: str) -> bool:
        return any(word.upper() in component.series for component in self._components.values())

    def _read_designation(self, typed: str, component: Component | None) -> Part:
        text, citation = self._take_citation(in_capitals(typed))
        without_chinese = _CHINESE.sub(" ", text)
        for attempt in dict.fromkeys([text.strip(), without_chinese.strip()]):
            part = self._by_series_form(attempt, component) or self._by_name(attempt, component)
            if part := part or self._by_series_form_with_bores(attempt, component):
                words = [word for word in _CHINESE.findall(text) if not set(word) <= set(attempt)]
                matches = self._of_the_kind_described(part.matches, words)
                understood = attempt + "".join(self._kind_words(match.series) for match in matches)
                unread = [word for word in words if not set(word) <= set(understood)]
                return replace(part, matches=matches, citation=citation, unread=unread)
        return replace(self._not_in_catalogue(without_chinese.split(), component), citation=citation)

    def _of_the_kind_described(self, matches: list[Match], words: list[str]) -> list[Match]:
        """`GL7 滚子链联轴器` is not the gear coupling of that name. Every edition of the kind stays."""
        described = (series for series, _ in matches if set("".join(words)) <= set(self._kind_words(series)))
        kinds = set(map(kind_of, described))
        return [match for match in matches if kind_of(match.series) in kinds] or matches

    def _take_citation(self, text: str) -> tuple[str, Citation]:
        # A size may be named like a standard. One that is not in the catalogue still comes first.
        for written, citation in self._standards.cited_in(text, start=1):
            if key_of(written) not in self._sizes:
                return text.replace(written, " "), citation
        return text, Citation()

    def _by_series_form(self, text: str, component: Component | None) -> Part | None:
        """Two editions of a series may be written alike, and each is then a reading of the name."""
        key = key_of(text)
        forms = (form for form in self._series_forms if _is_of(form.series, component))
        readings = [reading for form in forms if (reading := form.read(key))]
        if not readings:
            return None
        stated = readings[0].stated
        matches = (match for reading in readings if reading.stated == stated for match in reading.matches)
        return Part(list(dict.fromkeys(matches)), stated=stated)

    def _by_series_form_with_bores(self, text: str, component: Component | None) -> Part | None:
        """The bores may stand between the name and the rest of a series' own form: `JMJ6 55×112/48×112×300`."""
        name, _, after_name = text.partition(" ")
        bores, left_over = self._bore_forms.split(after_name)
        rest = left_over.strip(" /")
        part = self._by_series_form(name + rest, component) if bores and rest else None
        return part and replace(part, bores=bores, bores_as_written=after_name)

    def _by_name(self, text: str, component: Component | None) -> Part | None:
        """The first and longest name that leaves nothing but bores."""
        for start, end in _name_spans(text):
            name = key_of(text[start:end])
            readings = [
                part
                for match in self._sizes.get(name, ())
                if _is_of(match.series, component)
                if (part := self._with_bores(match, f"{text[:start]} {text[end:]}"))
            ]
            if readings:
                return replace(readings[0], name=name, matches=[part.matches[0] for part in readings])
        return None

    def _with_bores(self, match: Match, beside_name: str) -> Part | None:
        written = self._without_own_words(match, beside_name)
        bores, left_over = self._bore_forms.split(written)
        if bores:
            left_over = left_over.lstrip(_BEFORE_BORES)
        if left_over.strip(_PUNCTUATION) or any(map(_may_be_inches, bores)):
            return None
        return Part([match], bores=bores, bores_as_written=written)

    def _without_own_words(self, match: Match, text: str) -> str:
        """Less the row's own suffix and the words that name its kind."""
        if not text.strip():
            return ""
        if suffix := in_capitals(str(match.size.cells.get("size.mark_suffix", ""))):
            text = re.sub(rf"(?<![A-Z\d]){re.escape(suffix)}(?![A-Z\d])", " ", text)
        kind_words = re.findall("[A-Z]+", self._kind_words(match.series))
        harmless = {word for word in kind_words if len(word) > _LONGEST_SUFFIX}
        return re.sub(r"([A-Z]+)-?", lambda word: " " if word[1] in harmless else word[0], text).strip()

    def _kind_words(self, series: Series) -> str:
        component = self._components[series.component]
        return " ".join([*series.name, *component.title, *component.aliases, *self._names.type_words]).upper()

    def _not_in_catalogue(self, words: list[str], component: Component | None) -> Part:
        """Its first word is taken for its name, and may still be followed by bores."""
        if len(words) > 1 and self._names_a_series(words[0]):  # in `CKF 190×105-50` the size follows, and is no bore
            words = [words[0] + words[1], *words[2:]]
        after_name = " ".join(words[1:])
        bores = [] if has_inch_fractions(after_name) else self._bore_forms.split(after_name)[0]
        bores = [bore for bore in bores if len(bore.codes) <= _LONGEST_BORE_CODES and not _may_be_inches(bore)]
        alike = self._sizes.get(key_of(words[0]), []) if after_name and component else []
        begins_like = next((match.size.name for match in alike if _is_of(match.series, component)), "")
        return Part(bores=bores, bores_as_written=after_name if bores else "", begins_like=begins_like)


def _unknown(as_written: Part, diameters: list[float]) -> Part:
    """Of a part that is not known, a single diameter may be any of its dimensions."""
    if len(diameters) != 2:
        return as_written
    # `BORE 38 X 32` looks like a bore and its length too.
    is_read_twice = [(float(bore.diameter), bore.length) for bore in as_written.bores] == [tuple(diameters)]
    return replace(as_written, diameters=diameters, bores=[] if is_read_twice else as_written.bores)


def _may_be_inches(bore: WrittenBore) -> bool:
    """No hub is as short as the second figure of `3 X 2.5` in millimetres."""
    return bore.length is not None and bore.length < _SHORTEST_HUB


def _is_of(series: Series, component: Component | None) -> bool:
    return component is None or series.component == component.name


def _is_another_diameter(diameter: float, matches: list[Match]) -> bool:
    """In `TLL6 φ315` it is the drum."""
    return any(
        cell == diameter and name.endswith("_diameter") and name not in _DIAMETERS_LIKE_BORES
        for match in matches
        for name, cell in match.size.cells.items()
    )


def _is_beyond_the_part(diameter: float, matches: list[Match]) -> bool:
    """In `NGCL6 φ400` it is no bore, since the whole part is smaller. It may be a drum that is not listed."""
    outer = (match.size.cells.get(_OUTER_DIAMETER) for match in matches)
    return all(isinstance(each, float) and diameter > each for each in outer)


def _name_spans(text: str) -> Iterator[tuple[int, int]]:
    """Where a name may stand: from the start of a word, to anywhere but the middle of a number."""
    starts = [0, *(space.end() for space in re.finditer(" ", text))]
    for start in starts[: _MOST_WORDS_BEFORE_NAME + 1]:
        furthest = min(len(text), start + _LONGEST_NAME)
        for end in range(furthest, start, -1):
            if text[end - 1] != " " and not text[end : end + 1].isdigit():
                yield start, end
