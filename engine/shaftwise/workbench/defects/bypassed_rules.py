"""A rule whose `about` lets a duty slip past it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text, join
from shaftwise.workbench.analysis.subject import Bearing, Subject


def bypassed_rules(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        if rule.about and rule.kind in ("check", "rule_out"):
            yield from _about_something_else(subject, rule) or _given_another_way(subject, rule)


def _about_something_else(subject: Subject, rule: Rule) -> list[Suspicion]:
    inputs = subject.component.inputs
    read = {name.partition(".")[0] for name in subject.plan.reach_of(rule.reads, subject.plan.definers)}
    read |= {inputs[name].default_from for name in read if name in inputs}
    if not read.isdisjoint(rule.about):
        return []
    text = Text(
        "it is skipped unless the {about} is stated, which it does not read. Mend `about`, or leave it out.",
        "未给出{about}时它会被跳过，而它并不读取该项。请更正或删去 `about`。",
    )
    filled = text.fill(about=join(map(subject.title, rule.about), Text(" or ", "或")))
    return [subject.doubt(rule, "bypassed", filled, _skipped(subject, rule, None))]


def _given_another_way(subject: Subject, rule: Rule) -> list[Suspicion]:
    """`about: [service_factor]` misses a duty that names its machine, and `about: [shaft]` one that gives each end."""
    inputs = subject.component.inputs
    figures = [name for name in rule.about if inputs[name].type.kind == "number"]
    others = [inputs[name].instead_of for name in figures]
    others += [name for name, each in inputs.items() if each.default_from in figures and name not in rule.reads]
    others += [name for name, each in inputs.items() if each.instead_of in figures]
    others = [name for name in dict.fromkeys(others) if name and name not in rule.about]
    if not others:
        return []
    text = Text(
        "a duty that gives the {others} in place of the {about} is not checked by it. Add {keys} to `about`.",
        "工况若给出的是{others}而不是{about}，就不会受它校核。请在 `about` 中加上 {keys}。",
    )
    filled = text.fill(
        others=join(map(subject.title, others), Text(" or ", "或")), about=subject.title(figures[0]), keys=join(others)
    )
    return [subject.doubt(rule, "bypassed", filled, _skipped(subject, rule, others))]


def _skipped(subject: Subject, rule: Rule, others: list[str] | None) -> Bearing:
    applies = subject.bearing(replace(rule, about=()))
    return lambda candidate: (
        not candidate.consultation.concerns(rule)
        and (others is None or not candidate.consultation.stated.keys().isdisjoint(others))
        and applies(candidate)
    )
