"""A machine whose factor or class is milder than that of every bundled machine like it, or beyond them all."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Declared, Term, Vocabulary
from shaftwise.text import Text, figure, same
from shaftwise.workbench.analysis.bearings import of_term
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject

_ODD = Text(
    "its {title} is {value}, where the bundled ones{alike} have {low} to {high}. Is the figure mistyped?",
    "其{title}为 {value}，而内置条目{alike}为 {low}～{high}。数值是否输错？",
)


def unlike_terms(subject: Subject) -> Iterator[Suspicion]:
    for declared in subject.component.inputs.values():
        vocabulary = subject.knowledge.vocabularies.get(declared.vocabulary)
        for term in vocabulary.terms.values() if vocabulary else ():
            origin = next((line.origin for line in term.amended.values()), term.origin)
            faults = _faults(vocabulary, term) if vocabulary and origin.pack else iter(())
            if text := next(faults, None):
                yield Suspicion(term.name, "odd_figure", term.title, origin, text, of_term(declared.name, term))


def _faults(vocabulary: Vocabulary, term: Term) -> Iterator[Text]:
    bundled = [each for each in vocabulary.terms.values() if not each.origin.pack and not each.amended]
    for field in vocabulary.fields.values():
        if field.safe != "higher" or field.unit or not isinstance(term.cells.get(field.name), float):
            continue
        yield from _outside(field, term, bundled, same(""), guide().unlike_by["unsafe_side"])
        line = term.amended.get(field.name)
        if not term.origin.pack and not (line and line.may_weaken):
            continue  # it is no milder than it was
        for name, value in term.cells.items():
            if name != field.name and name in vocabulary.fields and isinstance(value, str | float):
                alike = Text(" with `{key}` {value}", "中 `{key}` 为 {value} 者").fill(
                    key=name.partition(".")[2], value=value if isinstance(value, str) else figure(value)
                )
                is_a_class = isinstance(value, str) or (value.is_integer() and not _is_whole(bundled, field.name))
                peers = [each for each in bundled if is_a_class and each.cells.get(name) == value]
                yield from _outside(field, term, peers, alike, float("inf"))


def _is_whole(terms: list[Term], name: str) -> bool:
    """As a class is, and a factor is not."""
    return all(value.is_integer() for each in terms if isinstance(value := each.cells.get(name), float))


def _outside(field: Declared, term: Term, peers: list[Term], alike: Text, headroom: float) -> Iterator[Text]:
    figures = [value for each in peers if isinstance(value := each.cells.get(field.name), float)]
    own = term.cells[field.name]
    if len(figures) >= guide().least_peers["term"] and not min(figures) <= own <= max(figures) * headroom:
        low, high = figure(min(figures)), figure(max(figures))
        yield _ODD.fill(title=field.title.lowered(), value=figure(own), alike=alike, low=low, high=high)
