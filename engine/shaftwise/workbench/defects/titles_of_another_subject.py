"""A title about one thing over a rule about another, as when a rule is copied and only half edited."""

from __future__ import annotations

import re
from collections.abc import Iterator

from shaftwise.expressions.nodes import Node, Not
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text, join
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.analysis.titles import has_word
from shaftwise.workbench.analysis.trees import nodes_of, walk, words_of

_OTHER = Text(
    "its title speaks of {said}, but the rule reads {written}. Mend one of them.",
    "标题说的是 {said}，规则读取的却是 {written}。请更正其中之一。",
)


def titles_of_another_subject(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        if rule.kind in ("check", "rule_out", "value"):
            yield from _other_words(subject, rule)
            yield from _all_but_the_word(subject, rule)
        yield from _other_field(subject, rule)


def _mentions(title: Text, word: str) -> bool:
    """A code such as `ML` must have its capitals, and may begin a size's name."""
    if word.islower():
        return has_word(title, [word])
    return len(word) > 1 and any(re.search(rf"(?<![A-Za-z\d-]){re.escape(word)}(?![A-Za-z-])", each) for each in title)


def _other_words(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    compared = {node: found for node in nodes_of(rule) if (found := words_of(node))}
    written = {word for _, words in compared.values() for word in words}
    if any(_mentions(rule.title, part) for word in written for part in (word, *word.split("_"))):
        return
    for node, (name, words) in compared.items():
        known = subject.usual.words(name) or set()
        said = sorted(word for word in known if _mentions(rule.title, word))
        if said and known.issuperset(words) and "." in name and Not(node) not in nodes_of(rule):
            text = _OTHER.fill(said=join(said), written=join(words))
            yield subject.doubt(rule, "other_subject", text, subject.bearing(rule, {node: IN_DOUBT}))
            return


def _all_but_the_word(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    """`!=` where `==` was meant."""
    text = Text(
        "its title speaks of {said}, but the rule applies to everything else. Is the condition the wrong way round?",
        "标题说的是 {said}，规则却适用于除此之外的一切。条件是否写反了？",
    )
    conditions = [rule.applies, rule.when, rule.test if rule.kind == "rule_out" else None]
    negated = [node for each in conditions if each for node in walk(each.tree) if isinstance(node, Not)]
    for node in negated if not has_word(rule.title, guide().exceptions) else ():
        found = words_of(node.operand)
        is_free_text = found and not subject.component.names[found[0]].type.choices
        if said := [word for word in found[1] if _mentions(rule.title, word)] if found and is_free_text else []:
            meant: dict[Node, Node] = {node: node.operand}
            yield subject.doubt(rule, "inverted", text.fill(said=join(said)), subject.bearing(rule, meant))


def _other_field(subject: Subject, rule: Rule) -> Iterator[Suspicion]:
    names = subject.component.names
    read = [name for name in rule.reads if name.startswith("size.") and subject.has_unit(name)]
    if rule.kind != "check" or len(read) != 1 or has_word(rule.title, names[read[0]].title):
        return
    reached = subject.plan.reach_of(rule.reads, subject.plan.definers)
    alike = (name for name in names if name.startswith("size.") and names[name].type == names[read[0]].type)
    for name in alike:
        if name not in reached and " " in names[name].title.en and has_word(rule.title, names[name].title):
            said, written = (Text("the {title}", "“{title}”").fill(title=subject.title(each)) for each in (name, *read))
            yield subject.doubt(rule, "other_subject", _OTHER.fill(said=said, written=written))
            return
