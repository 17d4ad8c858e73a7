"""A rule whose title is about one kind of component, in the folder of another."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Component, Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.subject import Bearing, Subject
from shaftwise.workbench.analysis.titles import has_word


def misfiled_rules(subject: Subject) -> Iterator[Suspicion]:
    text = Text(
        "its title speaks of a {other}, but it stands in rules/{own}/ and so never applies to one. Move it to rules/{name}/.",
        "标题说的是{other}，规则却放在 rules/{own}/ 中，不会用于{other}。请移到 rules/{name}/。",
    )
    own = subject.component
    for rule in subject.rules:
        is_general = rule.kind in ("check", "rule_out") and rule.folder == own.name and not rule.applies
        if is_general and (other := _spoken_of(subject, rule)):
            filled = text.fill(other=other.title.lowered(), own=own.name, name=other.name)
            yield subject.doubt(rule, "misfiled", filled)._replace(bears_on=_of_component(other))


def _spoken_of(subject: Subject, rule: Rule) -> Component | None:
    """The longest name counts, since a fluid coupling is no coupling. A coupling's rule may speak of a brake that it reads."""
    named = [each for each in subject.knowledge.components.values() if has_word(rule.title, each.title)]
    other = max(named, key=lambda each: len(each.title.en), default=None)
    if other is None or other is subject.component:
        return None
    names_its_own = subject.component in named and not has_word(other.title, subject.component.title)
    is_read = any(has_word(subject.title(name), other.title) for name in rule.reads)
    return None if names_its_own or is_read else other


def _of_component(component: Component) -> Bearing:
    return lambda candidate: candidate.component is component
