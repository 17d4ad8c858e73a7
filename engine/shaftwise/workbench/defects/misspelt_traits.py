"""A series or a machine whose free text nearly matches what the rules look for, so that they pass it by."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text, clipped, same
from shaftwise.workbench.analysis.bearings import of_series, of_term
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.spellings import nearest
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.analysis.trees import nodes_of, words_of


def misspelt_traits(subject: Subject) -> Iterator[Suspicion]:
    for series in subject.series:
        for name, word in series.traits.items():
            declared = subject.component.names.get(name)
            is_free = declared and declared.digest and not declared.type.choices
            if is_free and isinstance(word, str) and (text := _passed_by(subject, name, word, needs_a_guess=True)):
                yield Suspicion(series.code, "never_matches", series.name, series.origin, text, of_series(series))
    for declared in subject.component.inputs.values():
        terms = subject.knowledge.vocabularies[declared.vocabulary].terms if declared.vocabulary else {}
        for term in (term for term in terms.values() if term.origin.pack):
            for name, word in term.cells.items():
                if isinstance(word, str) and (text := _passed_by(subject, name, word, needs_a_guess=False)):
                    bearing = of_term(declared.name, term)
                    yield Suspicion(term.name, "never_matches", term.title, term.origin, text, bearing)


def _passed_by(subject: Subject, name: str, word: str, needs_a_guess: bool) -> Text | None:
    """A new family of series is usual, so it is doubted only where it looks like a known one."""
    bundled = {value for value, is_own in subject.usual.values(name) if isinstance(value, str) and not is_own}
    if not word or word in bundled:
        return None
    sought = _sought(subject, name)
    if not sought:
        return None
    if word in sought:  # a pack's rule may share the misspelling of a kind, and so miss all that is bundled
        is_a_kind = name == guide().kin_by or not name.startswith("series.")
        guess = nearest(word, bundled) if is_a_kind else None
    else:
        guess = nearest(word, bundled | sought) or nearest(word, bundled & _pieces(word), loosely=True)
    if not guess and (needs_a_guess or word in sought):
        return None
    text = Text(
        "its `{key}` is '{word}', which no bundled entry has, so the rules for its kind pass it by.{hint}",
        "其 `{key}` 写作“{word}”，内置条目均无此写法，同类的规则因此都不会用于它。{hint}",
    )
    hint = Text(" Did you mean '{guess}'?", "是否想写“{guess}”？").fill(guess=guess) if guess else same("")
    return text.fill(key=name.partition(".")[2], word=clipped(word), hint=hint)


def _pieces(word: str) -> set[str]:
    return set(word.casefold().replace("_", " ").replace("-", " ").split())


def _sought(subject: Subject, name: str) -> set[str]:
    sought: set[str] = set()
    for rule in subject.component.rules:
        if name in rule.reads or (rule.applies and name in rule.applies.names):
            compared = filter(None, map(words_of, nodes_of(rule)))
            sought.update(word for read, words in compared if read == name for word in words)
            tables = (each for each in rule.outcome.walk() if each.kind == "table") if rule.outcome else ()
            sought.update(key for table in tables for key, _ in table.branches if isinstance(key, str))
    return sought
