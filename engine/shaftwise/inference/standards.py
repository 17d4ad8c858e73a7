"""Reads the standard that a designation cites: `GB/T 5014—1985`, `DIN 740-2:1986`, `ANSI/AGMA 9000-D11`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.knowledge.model import Knowledge, Series
from shaftwise.knowledge.names import Names, StandardFamily
from shaftwise.spelling import in_capitals, one_of
from shaftwise.text import Text, clipped

_NUMBER = (
    r"(?P<number>"
    r"(?:\d{3,}|\d{1,2}(?=[-.:]\d))"  # a short number on its own is more likely a bore
    r"(?:\.\d+)*(?:-\d{1,3})*?"  # its part: 8854.2, 740-2
    r")"
)
_YEAR = (
    r"(?:\s*[-:]\s*[A-Z]?"  # some put the letter of the revision first: D11
    r"(?P<year>\d{4}|\d{2})"
    r"(?:(?<=\d{4})-\d\d)?"  # and some the month last: 1986-08
    r")?"
)
_END = r"(?![\dX]|[-.:]\d)"  # before X it is a diameter
_ISSUER = r"\d{0,8}\s?[A-Z]{1,8}"  # as in Q/ZB, or after the code of a district


class Standard(NamedTuple):
    family: str  # the first prefix of its entry under `standards`, which the others of that entry stand for
    number: str

    def covers(self, held: Standard) -> bool:
        """Parts after a point are not told apart, since editions renumber them. `740` covers `740-2`."""
        cited_number = self.number.partition(".")[0]
        held_number = held.number.partition(".")[0]
        return self.family == held.family and f"{held_number}-".startswith(f"{cited_number}-")


class Citation(NamedTuple):
    """A standard, a year, both or neither."""

    standard: Standard | None = None
    year: str = ""


class Standards:
    """Knows the listed prefixes, and the standard of each series in the catalogue as it is printed there."""

    def __init__(self, knowledge: Knowledge) -> None:
        words = knowledge.names.get("part", Names())
        self._families = _merged(words.standards)
        self._pattern = _citation_pattern(self._families)
        self._lone_year = re.compile(rf"(?:^|[-:\s])((?:19|20)?\d\d)\s*(?:{one_of(words.after_year)})?$")
        every_series = (series for component in knowledge.components.values() for series in component.series.values())
        printed = {series.standard: in_capitals(series.standard) for series in every_series if series.standard}
        self._held = {standard: self._read_held(text) for standard, text in printed.items()}
        irregular = [text for text in printed.values() if not self._pattern.fullmatch(text)]
        self._irregular = re.compile(rf"(?<![A-Z\d])(?:{one_of(irregular)})(?![A-Z\d]|[-.:]\w)")

    def _read_held(self, text: str) -> Citation:
        found = self._pattern.search(text)
        return self._citation(found) if found else Citation(Standard("", text))

    def _citation(self, found: re.Match[str]) -> Citation:
        index = next(index for index in range(len(self._families)) if found[f"family{index}"])
        family = self._families[index].prefixes[0]
        if family.endswith("/"):  # each issuer has numbers of its own
            family = found[f"family{index}"].replace(" ", "")
        return Citation(Standard(family, found["number"]), found["year"] or "")

    def cited_in(self, text: str, start: int = 0) -> Iterator[tuple[str, Citation]]:
        """Each citation in a text that is in capitals, with the words that make it."""
        for found in self._irregular.finditer(text, start):
            yield found[0], self._read_held(found[0])
        for found in self._pattern.finditer(text, start):
            yield found[0], self._citation(found)

    def read_edition(self, typed: str) -> Citation:
        """The `edition` of a duty."""
        text = in_capitals(typed)
        for _, citation in self.cited_in(text):
            return citation
        if year := self._lone_year.search(text):
            return Citation(year=year[1])
        message = Text(
            "edition: '{typed}' is not a year or a standard, such as 2001",
            "edition：“{typed}”不是年份或标准号，例如 2001",
        )
        raise InputError(message.fill(typed=clipped(typed)), "edition")

    def is_standard_of(self, series: Series, citation: Citation) -> bool:
        if citation.standard is None:
            return True
        held = self._held.get(series.standard, Citation()).standard
        return held is not None and citation.standard.covers(held)

    def is_edition_of(self, series: Series, citation: Citation) -> bool:
        printed_year = self._held.get(series.standard, Citation()).year
        years = (series.edition, *series.same_in, printed_year)
        return self.is_standard_of(series, citation) and any(year.endswith(citation.year) for year in years)


def standards_of(knowledge: Knowledge) -> Standards:
    if Standards not in knowledge.derived:
        knowledge.derived[Standards] = Standards(knowledge)
    standards: Standards = knowledge.derived[Standards]
    return standards


def _merged(entries: list[StandardFamily]) -> list[StandardFamily]:
    """An entry that repeats a prefix adds to the earlier one, so a pack can give it further classes and spellings."""
    families: list[StandardFamily] = []
    for entry in entries:
        for index, earlier in enumerate(families):
            if set(earlier.prefixes) & set(entry.prefixes):
                families[index] = StandardFamily(earlier.prefixes + entry.prefixes, earlier.classes + entry.classes)
                break
        else:
            families.append(entry)
    return families


def _citation_pattern(families: list[StandardFamily]) -> re.Pattern[str]:
    """In `DIN EN ISO 14691` the number is that of the last prefix. The others have adopted it."""
    prefixes = [prefix for family in families for prefix in family.prefixes]
    adopters = rf"(?:(?:{one_of(map(in_capitals, prefixes))})[ /]){{0,3}}?"
    issuers = "|".join(f"(?P<family{index}>{_prefix_pattern(family)})" for index, family in enumerate(families))
    return re.compile(rf"(?<![A-Z]){adopters}(?:{issuers or '(?!)'})\s*{_NUMBER}{_YEAR}{_END}")


def _prefix_pattern(family: StandardFamily) -> str:
    prefixes = one_of(map(in_capitals, family.prefixes))
    classes = one_of(map(in_capitals, family.classes))
    return rf"(?:{prefixes})(?:(?<=/){_ISSUER}|(?<!/)\s*(?:/?\s*(?:{classes}))?)"
