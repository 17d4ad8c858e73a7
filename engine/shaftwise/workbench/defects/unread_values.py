"""A value that nothing reads, such as a factor that was defined and never applied."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.candidate import DESIGNATION, ORDER_NEEDS
from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text, same
from shaftwise.workbench.analysis.spellings import nearest
from shaftwise.workbench.analysis.subject import Subject


def unread_values(subject: Subject) -> Iterator[Suspicion]:
    component, line = subject.component, subject.knowledge.line
    shown = {DESIGNATION, ORDER_NEEDS, *component.headline}
    shown.update(name for mode in component.failure_modes.values() if mode.when for name in mode.when.names)
    shown.update(name.rpartition(".")[2] for rule in (line.whole.rules if line else ()) for name in rule.reads)
    text = Text(
        "no rule reads this value, so it changes nothing. Use it in a check.{hint}",
        "没有任何规则读取此值，因此它不起作用。请在校核中使用它。{hint}",
    )
    for name, rules in subject.own_values.items():
        is_new = len(rules) == len(subject.plan.definers[name]) and not rules[0].overrides
        if is_new and name not in shown and not subject.readers(name):
            guess = nearest(name, subject.plan.definers.keys() - subject.own_values.keys())
            hint = Text(" Was it to take the place of '{guess}'?", "是否想用它取代“{guess}”？").fill(guess=guess)
            for rule in rules:
                yield subject.doubt(rule, "unread", text.fill(hint=hint if guess else same("")))
