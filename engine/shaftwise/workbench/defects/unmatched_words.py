"""A word that a condition or a table looks for, and that no series, size or machine has."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.expressions.nodes import Call, Compare, Constant, Member, Name, Node
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text, clipped, figure, join, same
from shaftwise.workbench.analysis.spellings import nearest
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.trees import nodes_of, threshold_of, words_of

_LISTED = 30


def unmatched_words(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        yield from _in_conditions(subject, rule)
        yield from _in_tables(subject, rule)
        yield from _beginnings(subject, rule)
        yield from _classes(subject, rule)


def _in_conditions(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    for node in nodes_of(rule):
        name, words = words_of(node) or ("", ())
        known = _possible(subject, name) if words else None
        if known is not None and (strangers := [word for word in words if word and word not in known]):
            guesses = [nearest(word, known) for word in strangers]
            mended = Member(Name(name), Constant((*words, *filter(None, guesses))))
            meant: dict[Node, Node] = {node: mended if all(guesses) else IN_DOUBT}
            text = join((_never(subject, name, word, known) for word in strangers), Text(" ", ""))
            yield subject.doubt(rule, "never_matches", text, subject.bearing(rule, meant))


def _in_tables(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    for outcome in rule.outcome.walk() if rule.outcome else ():
        name = outcome.expr.names[0] if outcome.kind == "table" and outcome.expr and outcome.expr.is_name else ""
        keys = [key for key, _ in outcome.branches if isinstance(key, str)]
        known = _possible(subject, name) if name and keys else None
        if known is not None and (strangers := [key for key in keys if key not in known]):
            text = join((_never(subject, name, word, known) for word in strangers), Text(" ", ""))
            yield subject.doubt(rule, "never_matches", text)


def _beginnings(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    text = Text("no {title} begins with '{word}'.", "没有任何{title}以“{word}”开头。")
    for node in nodes_of(rule):
        match node:
            case Call("starts_with", (Name(name), Constant(str(start)))):
                known = subject.usual.words(name)
                if known is not None and not any(word.startswith(start) for word in known):
                    filled = text.fill(title=subject.title(name), word=clipped(start))
                    yield subject.doubt(rule, "never_matches", filled, subject.bearing(rule, {node: IN_DOUBT}))


def _classes(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    """A figure of a term that must be matched exactly, as in `machine.load_class == 5`."""
    text = Text(
        "no entry has {figure} for “{title}”, so that never matches.",
        "没有任何条目的“{title}”为 {figure}，该条件永远不会匹配。",
    )
    for node in nodes_of(rule):
        name, number = threshold_of(node) or ("", 0.0)
        is_of_a_term = "." in name and name.partition(".")[0] in subject.knowledge.vocabularies
        is_exact = is_of_a_term and isinstance(node, Compare) and node.relation == "=="
        if is_exact and not any(value == number for value, _ in subject.usual.values(name)):
            filled = text.fill(title=subject.title(name), figure=figure(number))
            yield subject.doubt(rule, "never_matches", filled, subject.bearing(rule, {node: IN_DOUBT}))


def _possible(subject: Subject, name: str) -> set[str] | None:
    """A declared choice may be there for a series that is yet to come."""
    declared = subject.component.names.get(name)
    return None if declared is None or declared.type.choices else subject.usual.words(name)


def _never(subject: Subject, name: str, word: str, known: set[str]) -> Text:
    if guess := nearest(word, known) or nearest(word, known, loosely=True):
        hint = Text(" Did you mean '{guess}'?", "是否想写“{guess}”？").fill(guess=guess)
    elif 0 < len(known) <= _LISTED:
        hint = Text(" It is one of: {words}.", "可用的有：{words}。").fill(words=join(sorted(filter(None, known))))
    else:
        hint = same("")
    text = Text(
        "the {title} is never '{word}', so that never matches.{hint}",
        "{title}不可能是“{word}”，该条件永远不会匹配。{hint}",
    )
    return text.fill(title=subject.title(name), word=clipped(word), hint=hint)
