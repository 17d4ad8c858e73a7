"""Reads a name by its head noun and qualifiers: `P-204B Cooling Water Pump`, `3号皮带机`. Spelling alone never counts."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterator
from typing import NamedTuple

from shaftwise.knowledge.names import BREAKS, Kind, Names, Phrase, Token, tokens_of

_LONGEST_PHRASE = 14


class NameReading(NamedTuple):
    meanings: tuple[str, ...]
    understood: tuple[str, ...]  # the words that gave them
    passed_over: tuple[str, ...]  # those that are not known
    states: tuple[tuple[str, bool | float | str], ...] = ()  # inputs that the qualifiers give


class _Span(NamedTuple):
    start: int
    end: int
    phrase: Phrase

    @property
    def positions(self) -> range:
        return range(self.start, self.end)


def read_name(names: Names, typed: str) -> NameReading | None:
    """None unless the name ends in a known noun: a `pump house` is not a pump."""
    return _Name(names, tokens_of(typed)).read()


def conditions_in(names: Names, typed: str) -> dict[str, bool | float | str]:
    """The other inputs that a name states, as `downhill conveyor` does."""
    name = _Name(names, tokens_of(typed))
    return {key: value for span in name.conditions for key, value in names.conditions[span.phrase].items()}


def says_nothing(names: Names, typed: str) -> bool:
    """Only tags and words that go with any machine: `BC-1`, `head drive`."""
    return _Name(names, tokens_of(typed)).is_all_harmless()


class _Name:
    def __init__(self, names: Names, tokens: list[Token]) -> None:
        self.names, self.tokens = names, tokens
        self.words = tuple(token.word for token in tokens)
        lexicons = (names.nouns, names.fillers, names.places, names.links, names.joins)
        self.spans = self._from_the_end(lexicons)
        self.nouns = [span for span in self.spans if span.phrase in names.nouns]
        self.conditions = [span for span in self._from_the_start(names.conditions) if not self._is_negated(span)]

    def _from_the_end(self, lexicons: Collection[Container[Phrase]]) -> list[_Span]:
        """The longest known phrases. Both languages put the head last, so that is where to start."""
        spans, end = [], len(self.words)
        while end:
            starts = range(max(0, end - _LONGEST_PHRASE), end)
            start = next((at for at in starts if any(self.words[at:end] in each for each in lexicons)), None)
            if start is not None:
                spans.append(_Span(start, end, self.words[start:end]))
            end = end - 1 if start is None else start
        return spans[::-1]

    def _from_the_start(self, phrases: Container[Phrase]) -> Iterator[_Span]:
        """The longest of these phrases, so that 不均匀 is not taken for 均匀."""
        start = 0
        while start < len(self.words):
            ends = range(min(len(self.words), start + _LONGEST_PHRASE), start, -1)
            end = next((at for at in ends if self.words[start:at] in phrases), None)
            if end is not None:
                yield _Span(start, end, self.words[start:end])
            start = start + 1 if end is None else end

    def read(self) -> NameReading | None:
        kinds: list[Kind] = []
        used: list[_Span] = []
        for head in self._heads():
            qualifiers = self._qualifiers(head)
            kinds += self._kinds(head, qualifiers)
            used += [*qualifiers, head]
        if not kinds:
            return None
        understood = {position for span in (*used, *self.conditions) for position in span.positions}
        unknown = {position for position in range(len(self.words)) if not self._is_harmless(position)} - understood
        meanings = tuple(dict.fromkeys(meaning for kind in kinds for meaning in kind.reads_as))
        states = tuple(dict.fromkeys(stated for kind in kinds for stated in kind.states.items()))
        return NameReading(meanings, self._written(understood), self._written(unknown), states)

    def _clauses(self) -> Iterator[tuple[Phrase, range]]:
        """Each clause, after the punctuation, link or joining word that opens it."""
        inside_a_phrase = {position for span in self.spans for position in span.positions}
        dividers = [span for span in self.spans if span.phrase in self.names.links or span.phrase in self.names.joins]
        dividers += [
            _Span(position, position + 1, (word,))
            for position, word in enumerate(self.words)
            if word in BREAKS and position not in inside_a_phrase
        ]
        opener, start = _Span(0, 0, ()), 0
        for divider in sorted(dividers):
            yield opener.phrase, range(start, divider.start)
            opener, start = divider, divider.end
        yield opener.phrase, range(start, len(self.words))

    def _heads(self) -> list[_Span]:
        """The nouns that the name is about: one, unless it lists several, as `pump / fan` does."""
        heads: list[_Span] = []
        for opener, clause in self._clauses():
            # A `pump for the ball mill` is a pump; a `drive for the ball mill` is the mill.
            if opener in self.names.links and (heads or not self._follows_a_filler(clause.start - len(opener))):
                continue
            last = next((noun for noun in reversed(self.nouns) if noun.start in clause), None)
            if last and self._ends_the_clause(last, clause):
                heads.append(last)
            elif heads and opener in self.names.joins and not self._only_qualifies(heads[-1], clause):
                return []  # it also names something that is not known
        return heads

    def _follows_a_filler(self, position: int) -> bool:
        return any(span.end == position and span.phrase in self.names.fillers for span in self.spans)

    def _ends_the_clause(self, noun: _Span, clause: range) -> bool:
        return self._only_qualifies(noun, range(noun.end, clause.stop))

    def _only_qualifies(self, noun: _Span, positions: range) -> bool:
        qualifying = {position for span in self._qualifying(noun) for position in span.positions}
        return all(position in qualifying or self._is_harmless(position) for position in positions)

    def is_all_harmless(self) -> bool:
        return all(map(self._is_harmless, range(len(self.words))))

    def _is_harmless(self, position: int) -> bool:
        if self.tokens[position].is_tag or self.words[position] in BREAKS:
            return True
        phrase = next((span.phrase for span in self.spans if position in span.positions), None)
        harmless = (self.names.fillers, self.names.links, self.names.joins)
        return phrase not in self.names.nouns and any(phrase in each for each in harmless)

    def _qualifying(self, noun: _Span) -> list[_Span]:
        kinds = [*self.names.nouns[noun.phrase].head.below(), *self.names.heavier]
        return list(self._from_the_start({phrase for kind in kinds for phrase in kind.words}))

    def _qualifiers(self, head: _Span) -> list[_Span]:
        qualifying = [span for span in self._qualifying(head) if not self._is_negated(span)]
        others = self._other_machines(head, qualifying)
        return [span for span in qualifying if not any(self._is_about(span, other) for other in others)]

    def _other_machines(self, head: _Span, qualifying: list[_Span]) -> list[_Span]:
        """The other nouns, less those that qualify the head (`belt` feeder) or only repeat it (循环水泵A泵)."""

        def repeats_it(noun: _Span) -> bool:
            is_same_head = self.names.nouns[noun.phrase].head is self.names.nouns[head.phrase].head
            return is_same_head and all(map(self._is_harmless, range(noun.end, head.start)))

        def qualifies_it(noun: _Span) -> bool:
            return any(span.start <= noun.start and noun.end <= span.end for span in qualifying)

        return [
            noun
            for noun in self.nouns
            if not (noun == head or qualifies_it(noun) or (noun < head and repeats_it(noun)))
        ]

    def _is_negated(self, span: _Span) -> bool:
        before = self.words[: span.start]
        return any(before[-len(negation) :] == negation for negation in self.names.negations)

    def _is_about(self, span: _Span, other: _Span) -> bool:
        """In `vibrating screen feed conveyor` it is the screen that vibrates."""
        if other.start <= span.start and span.end <= other.end:
            return True
        between = range(span.end, other.start)
        is_next = span.end <= other.start and all(
            self._is_harmless(at) and self.words[at] not in BREAKS for at in between
        )
        return is_next and any(span.phrase in kind.words for kind in self.names.nouns[other.phrase].head.below())

    def _kinds(self, head: _Span, qualifiers: list[_Span]) -> list[Kind]:
        noun = self.names.nouns[head.phrase]
        # A word before a place or another machine may be about that one. It can add a meaning, and never take one away.
        qualifying = {position for span in qualifiers for position in span.positions}
        places = [span for span in self.spans if span.phrase in self.names.places and span.start not in qualifying]
        others = [*places, *self._other_machines(head, qualifiers)]
        last_other = max((span.start for span in others if span.end <= head.start), default=0)
        every = {span.phrase for span in qualifiers}
        certain = {span.phrase for span in qualifiers if span.start >= last_other and not self._is_in_a_filler(span)}
        kinds = [kind for found in (certain, every) for kind in _most_exact(noun.head, found, noun.kinds)]
        accounted_for = {phrase for kind in _matching(noun.head, every, noun.kinds) for phrase in kind.words}
        accounted_for |= {span.phrase for span in qualifiers if span.start >= head.start and span.end <= head.end}
        return kinds + [kind for kind in self.names.heavier if kind.words & (every - accounted_for)]

    def _is_in_a_filler(self, span: _Span) -> bool:
        """A `pump gear coupling` is not a gear pump."""
        return any(
            other.phrase in self.names.fillers and other != span and other.start <= span.start and span.end <= other.end
            for other in self.spans
        )

    def _written(self, positions: set[int]) -> tuple[str, ...]:
        """Neighbouring words are put together again."""
        runs: list[str] = []
        for position in sorted(positions):
            word = self.tokens[position].written
            if position - 1 not in positions:
                runs.append(word)
            else:
                runs[-1] += f" {word}" if word.isascii() else word
        return tuple(runs)


def _kinds_named(parent: Kind, found: set[Phrase], implied: tuple[Kind, ...]) -> list[Kind]:
    named = [kind for kind in parent.kinds if kind in implied or kind.words & found]
    return [kind for kind in named if not kind.fallback] or named


def _matching(parent: Kind, found: set[Phrase], implied: tuple[Kind, ...]) -> Iterator[Kind]:
    for kind in _kinds_named(parent, found, implied):
        yield kind
        yield from _matching(kind, found, implied)


def _most_exact(parent: Kind, found: set[Phrase], implied: tuple[Kind, ...]) -> list[Kind]:
    named = _kinds_named(parent, found, implied)
    return [exact for kind in named for exact in _most_exact(kind, found, implied)] or [parent]
