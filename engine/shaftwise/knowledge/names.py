"""The words from which people build a name, such as `2#循环水泵`: head nouns, their qualifiers, and what may be passed over."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from shaftwise.knowledge.lexicon import Lexicon
from shaftwise.spelling import DIAMETER_SIGNS, plain
from shaftwise.text import simplified

Phrase = tuple[str, ...]  # English by words, Chinese by characters

Cue = Literal[
    "high",
    "low",
    "removed",
    "fitted",
    "proposed",
    "weakening",
    "piece",
    "routine",
    "slow_place",
    "engine",
    "no_part",
    "other_drive",
    "other_spare",
    "other_alone",
    "other_coupling",
    "bore",
    "bores",
    "no_shaft",
    "inch",
    "size",
    "date",
    "same_as",
    "after_same_as",
    "row_number",
    "accessory",
    "assembly",
    "auxiliary",
    "belonging",
    "further_stage",
    "parent",
    "level",
    "count",
    "document",
    "site",
]

BREAKS = ("/", ",")  # end a clause; the comma stands for any punctuation but the slash, which B/E holds
_TOKEN = re.compile(r"(?P<word>[\u3400-\u9fff]|\d+|[^\W\d_\u3400-\u9fff]+)|[,;:()\[\]/&+、。【】|]|\s-+\s")
_TAG = re.compile(rf"(?:[{DIAMETER_SIGNS}] ?|[a-z#.-]*)\d[a-z\d#.-]*")  # P-204B, 2#, No.3, and a size such as Φ3.2
_SPACED_CODE = re.compile(r"\b([A-Z]{2,5}) (?=\d{2})")  # XRP 883


class Token(NamedTuple):
    word: str  # in the singular
    written: str
    is_tag: bool


def tokens_of(name: str) -> list[Token]:
    written = simplified(plain(name))
    # Capitals tell a code only in a name that is not all capitals.
    text = (written if written.isupper() and written.isascii() else _SPACED_CODE.sub(r"\1-", written)).casefold()
    tagged = {index for tag in _TAG.finditer(text) for index in range(*tag.span())}
    tokens = []
    for found in _TOKEN.finditer(text):
        word = found["word"] or ("/" if found[0] == "/" else ",")
        is_lone_letter = word.isascii() and word.isalpha() and len(word) == 1
        tokens.append(Token(_singular(word), word, found.start() in tagged or is_lone_letter))
    return tokens


def _singular(word: str) -> str:
    if word.endswith(("sses", "ches", "shes", "xes")):
        return word[:-2]
    return word[:-1] if len(word) > 3 and word.endswith("s") and not word.endswith("ss") else word


def phrase_of(words: str) -> Phrase:
    return tuple(token.word for token in tokens_of(words))


def any_of(phrases: Iterable[Phrase]) -> str:
    """A regular expression for these phrases as they may be written."""
    longest_first = sorted(phrases, key=lambda phrase: (-len("".join(phrase)), phrase))
    return "|".join(map(_as_written, longest_first)) or "(?!)"


def _as_written(phrase: Phrase) -> str:
    words = "[ .,-]{0,3}".join(map(re.escape, phrase))
    words = words if words.isascii() else words.replace("ss", "(?:ss|ß)")  # a phrase is kept in folded case
    return rf"(?<![A-Za-z\d]){words}(?:e?s)?(?![A-Za-z\d])" if words.isascii() else words


@dataclass(eq=False)
class Kind:
    """A head noun, or a qualifier of one, with everything that it may mean."""

    words: frozenset[Phrase]
    reads_as: tuple[str, ...]
    kinds: list[Kind] = field(default_factory=list)
    fallback: bool = False  # counts only where no other kind does
    states: dict[str, bool | float | str] = field(default_factory=dict)

    def below(self) -> Iterator[Kind]:
        for kind in self.kinds:
            yield kind
            yield from kind.below()


class Noun(NamedTuple):
    """What a noun says: its head, and the kinds that it names in the same breath, as 皮带机 does."""

    head: Kind
    kinds: tuple[Kind, ...] = ()


class StandardFamily(NamedTuple):
    """Prefixes that stand for each other, and the letters that may follow one, as T does in GB/T."""

    prefixes: tuple[str, ...]
    classes: tuple[str, ...]


class Gloss(NamedTuple):
    """What a foreign word is in the words of the names files."""

    words: str
    is_noun: bool


class Translation(NamedTuple):
    words: Lexicon[Gloss]
    head_is_first: bool
    places: tuple[str, ...]  # words for a room or a station, which make the name that of a place


@dataclass(eq=False)
class Names:
    """All the words for one duty key, from every names file."""

    nouns: dict[Phrase, Noun] = field(default_factory=dict)
    heavier: list[Kind] = field(default_factory=list)
    conditions: dict[Phrase, dict[str, bool | float | str]] = field(
        default_factory=dict
    )  # the inputs that a word states
    fillers: set[Phrase] = field(default_factory=set)
    places: set[Phrase] = field(default_factory=set)
    negations: set[Phrase] = field(default_factory=set)
    links: set[Phrase] = field(default_factory=set)
    joins: set[Phrase] = field(default_factory=set)
    makers: set[Phrase] = field(default_factory=set)
    upper_bounds: set[Phrase] = field(default_factory=set)
    translations: list[Translation] = field(default_factory=list)
    cues: dict[Cue, list[str]] = field(default_factory=dict)  # words that are searched for in a longer text, as written
    # The rest are for parts, and are kept as they are written.
    standards: list[StandardFamily] = field(default_factory=list)
    bores: list[str] = field(default_factory=list)
    after_year: list[str] = field(default_factory=list)
    type_words: list[str] = field(default_factory=list)
    after_count: list[str] = field(default_factory=list)
    before_count: list[str] = field(default_factory=list)
