"""Finds the figure of a condition of service among words: `120 starts/h`, 每2分钟启动一次, `radial offset 0.8 mm`."""

from __future__ import annotations

import re
from collections.abc import Iterator

from shaftwise.intake.lists.cues import pattern_of, tidy
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.lists.prose import BETWEEN_CLAUSES, LONGEST_PROSE
from shaftwise.knowledge.columns import Remarked
from shaftwise.knowledge.model import Knowledge

_NUMBER = r"(?:\d+(?:[.,]\d+)?|\.\d+)"
# Of a range, the upper end. A figure inside a code or a date is none.
_FIGURE = re.compile(rf"(?<![a-z\d.,#/-])(?:{_NUMBER} ?(?:[-~]|to|至|到) ?)?({_NUMBER})(?![\d#]|[-/.]\d)\+? ?")
_NEXT_WORD = re.compile(r"[a-z%°]+|[^\W\d]?")
_FARTHEST = 24  # characters between a word and its figure

Found = float | None  # None for a condition that is there, and has no figure that can be used


class RemarkedFigures:
    def __init__(self, knowledge: Knowledge) -> None:
        self._wordings = [_Wording(each) for each in knowledge.columns.remarked]
        self._is_unit = headings_of(knowledge).measures.is_unit
        self._exact = pattern_of(word for each in knowledge.columns.remarked for word in each.words)
        self.names_one = pattern_of(
            word for each in knowledge.columns.remarked for word in (*each.words, *each.vague, *each.unmeasured)
        ).search

    def of(self, written: str) -> dict[str, Found]:
        """By key, the largest."""
        text = tidy(written[:LONGEST_PROSE]).lower()
        found: dict[str, Found] = {}
        for wording in self._wordings if self.names_one(text) else ():
            clauses = [each for each in BETWEEN_CLAUSES.split(text) if not wording.unless.search(each)]
            figures = list(self._rates(wording, clauses) if wording.spec.periods else self._measures(wording, clauses))
            known = [each for each in figures if each is not None and 0 < each <= wording.spec.most]
            if None in figures or (not known and any(map(wording.unmeasured.search, clauses))):
                found[wording.spec.key] = None
            elif known:
                found[wording.spec.key] = round(max(known), 4)
        return found

    def _rates(self, wording: _Wording, clauses: list[str]) -> Iterator[Found]:
        """The figure may follow in a clause of its own: `frequent starts, 60/h`."""
        is_named = any(wording.words.search(each) or wording.unmeasured.search(each) for each in clauses)
        for clause in clauses if is_named else ():
            has_its_word = bool(wording.words.search(clause))
            counts, per = [], wording.period_in(clause)
            for figure in _FIGURE.finditer(clause):
                rest = clause[figure.end() :]
                period = wording.periods.match(rest)
                if period and wording.follows_every(clause[: figure.start()]) and _value(figure) and has_its_word:
                    per = wording.spec.periods[period[0]] / _value(figure)
                    counts.append(1.0)
                    continue
                is_counted = wording.words.match(rest) or (wording.units.match(rest) and (per or has_its_word))
                is_over_a_period = rest.startswith("/") and wording.periods.match(rest[1:])
                is_bare = has_its_word and per and not period and not self._is_unit(_next_word(rest))
                if is_counted or is_over_a_period or is_bare:
                    counts.append(_value(figure))
            yield from (count * (per or 1) for count in counts)

    def _measures(self, wording: _Wording, clauses: list[str]) -> Iterator[Found]:
        for clause in clauses:
            is_exact = bool(self._exact.search(clause))
            for word in (wording.words if is_exact else wording.vague).finditer(clause):
                for figure in self._beside(word, clause):
                    rest = clause[figure.end() :]
                    if unit := wording.units.match(rest):
                        size = wording.spec.units[unit[0]]
                        if size is not None or is_exact:
                            yield size and size * _value(figure)
                    elif not figure[1].isdecimal() and not self._is_unit(_next_word(rest)):
                        yield _value(figure)

    def _beside(self, word: re.Match[str], clause: str) -> list[re.Match[str]]:
        """In `axial 2 mm radial 0.1 mm` each figure follows its word, and in `2 mm axial 0.1 mm radial` it leads."""
        figures = list(_FIGURE.finditer(clause))
        before = [each for each in figures if 0 <= word.start() - each.end() <= _FARTHEST][-1:]
        after = [each for each in figures if 0 <= each.start() - word.end() <= _FARTHEST][:1]
        if before and after and self._exact.search(clause, 0, figures[0].start()):
            return after
        if before and after and self._exact.search(clause, figures[-1].end()):
            return before
        return before + after


class _Wording:
    def __init__(self, spec: Remarked) -> None:
        self.spec = spec._replace(
            units={tidy(unit).lower(): size for unit, size in spec.units.items()},
            periods={tidy(period).lower(): rate for period, rate in spec.periods.items()},
        )
        self.words, self.vague, self.unless = pattern_of(spec.words), pattern_of(spec.vague), pattern_of(spec.unless)
        self.units, self.periods = pattern_of(self.spec.units), pattern_of(self.spec.periods)
        self.unmeasured, self._every = pattern_of(spec.unmeasured), pattern_of(spec.every)

    def period_in(self, clause: str) -> float:
        """The shortest that it names, or 0."""
        return max((self.spec.periods.get(each[0], 0) for each in self.periods.finditer(clause)), default=0)

    def follows_every(self, before: str) -> bool:
        return any(not before[each.end() :].strip() for each in self._every.finditer(before))


def _value(figure: re.Match[str]) -> float:
    return float(figure[1].replace(",", "."))


def _next_word(text: str) -> str:
    found = _NEXT_WORD.match(text)
    return found[0] if found else ""
