"""Finds what a typed name may mean: the terms of a vocabulary, such as driven machines, or the options of a choice."""

from __future__ import annotations

import re
from typing import NamedTuple

from shaftwise.intake.codes import read_code
from shaftwise.intake.names import NameReading, read_name
from shaftwise.intake.translations import translated
from shaftwise.knowledge.model import Input, Knowledge, Term, Vocabulary
from shaftwise.knowledge.names import phrase_of
from shaftwise.spelling import fold, key_of
from shaftwise.text import Text, same, suggestion

EITHER = "|"  # between keys, it lists the readings themselves; records are written so
_TYPO_LIKENESS = 85


class _Index(NamedTuple):
    titles: dict[str, list[str]]
    aliases: dict[str, list[str]]


def _index(knowledge: Knowledge, vocabulary: Vocabulary) -> _Index:
    if vocabulary not in knowledge.derived:
        index, spelling = _Index({}, {}), key_of if vocabulary.spelled_as_codes else fold
        for term in vocabulary.terms.values():
            for names, found in (((term.name, *term.title), index.titles), (term.aliases, index.aliases)):
                for name in dict.fromkeys(map(spelling, names)):
                    found.setdefault(name, []).append(term.name)
        knowledge.derived[vocabulary] = index
    indexed: _Index = knowledge.derived[vocabulary]
    return indexed


def _exactly(keys: list[str]) -> NameReading | None:
    return NameReading(tuple(dict.fromkeys(keys)), (), ()) if keys else None


def _listed(typed: str, keys: frozenset[str] | dict[str, Term] | dict[str, Text]) -> NameReading | None:
    listed = [key.strip() for key in typed.split(EITHER)]
    return _exactly(listed) if all(key in keys for key in listed) else None


def _by_its_words(knowledge: Knowledge, key: str, typed: str) -> NameReading | None:
    if key not in knowledge.names:
        return None
    names = knowledge.names[key]
    reading = read_name(names, typed)
    if reading and not reading.passed_over:
        return reading
    known_words = translated(names, typed)
    # In `pompe centrifuge` the word that was passed over is the head, and the English noun only qualifies it.
    if reading and translated(names, " ".join(reading.passed_over)) in ("", known_words):
        return reading
    return read_name(names, known_words) if known_words else None


def read_term(knowledge: Knowledge, name: str, typed: str) -> NameReading | None:
    """Every term that the name may mean, or None for a name that is not known."""
    vocabulary = knowledge.vocabularies[name]
    if listed := _listed(typed, vocabulary.terms):
        return listed
    index = _index(knowledge, vocabulary)
    if vocabulary.spelled_as_codes:
        return read_code(vocabulary, index.aliases | index.titles, typed)
    titled, aliased = (names.get(fold(typed), []) for names in index)
    # A pack's own name for a machine comes before any that a later release may add.
    own = [key for key in titled + aliased if vocabulary.terms[key].origin.pack]
    if own:
        return _exactly([*(key for key in titled if not vocabulary.terms[key].yields_to_packs), *own])
    if titled or len(aliased) == 1:
        return _exactly(titled or aliased)
    reading = _by_its_words(knowledge, name, typed)
    own = _of_packs_within(vocabulary, typed, must_end_it=reading is None)
    if reading is None:
        return _exactly(aliased + own) or _by_its_class(vocabulary, index, typed)
    return reading._replace(meanings=tuple(dict.fromkeys([*reading.meanings, *own])))


def _by_its_class(vocabulary: Vocabulary, index: _Index, typed: str) -> NameReading | None:
    """A name that is not known, with its class beside it: `蜗杆减速器，载荷平稳`."""
    clauses = [clause.strip() for clause in re.split(r"[,;()，；（）、]", typed) if clause.strip()]
    named = {
        clause: [key for names in index for key in names.get(fold(clause), []) if key in vocabulary.otherwise]
        for clause in clauses
    }
    classes = tuple(dict.fromkeys(key for keys in named.values() for key in keys))
    understood = tuple(clause for clause in clauses if named[clause])
    return NameReading(classes, understood, tuple(each for each in clauses if not named[each])) if classes else None


def _of_packs_within(vocabulary: Vocabulary, typed: str, must_end_it: bool) -> list[str]:
    """A pack's machines need no names file: one whose name stands in the typed one is among its readings."""
    words = f" {' '.join(phrase_of(typed))} "
    found = []
    for term in (term for term in vocabulary.terms.values() if term.origin.pack):
        names = [f" {' '.join(phrase_of(name))} " for name in (*term.title, *term.aliases)]
        if any(words.endswith(name) if must_end_it else name in words for name in names):
            found.append(term.name)
    return found


def read_choice(knowledge: Knowledge, declared: Input, typed: str) -> NameReading | None:
    word = fold(typed)
    named = [key for key in declared.choices if fold(key) == word] or [
        key
        for key, title in declared.choices.items()
        if word in map(fold, (*title, *declared.choice_aliases.get(key, ())))
    ]
    reading = _listed(typed, declared.choices) or _exactly(named) or _by_its_words(knowledge, declared.name, typed)
    return reading if reading and set(reading.meanings) <= set(declared.choices) else None


def misspelt_noun(knowledge: Knowledge, name: str, typed: str) -> Text:
    """A hint for a slip of one letter or so. It is never taken as the answer."""
    nouns = [" ".join(phrase) for phrase in knowledge.names[name].nouns] if name in knowledge.names else []
    last_words = re.findall("[a-z]{4,}", typed.casefold())[-1:]
    return suggestion(last_words[0], nouns, _TYPO_LIKENESS) if last_words else same("")


def search(knowledge: Knowledge, name: str, words: str) -> list[Term]:
    """What the words are read as; then the terms with a name that holds every word, the closest first."""
    from rapidfuzz import fuzz

    terms = knowledge.vocabularies[name].terms
    wanted, parts = fold(words), [fold(part) for part in words.split()]
    if not wanted:
        return list(terms.values())
    closeness = {}
    for term in terms.values():
        names = [fold(each) for each in (term.name, *term.title, *term.aliases)]
        if any(all(part in each for part in parts) for each in names):
            closeness[term.name] = max(fuzz.ratio(wanted, each) for each in names)
    reading = read_term(knowledge, name, words)
    keys = [*(reading.meanings if reading else ()), *sorted(closeness, key=lambda key: -closeness[key])]
    return [terms[key] for key in dict.fromkeys(keys)]
