"""A speed along a rim that is worked out from a length and the revolutions, with no pi."""

from __future__ import annotations

import re
from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.subject import Subject

_PI = re.compile(r"\bpi\b|3\.14|6\.28")
_PER_REVOLUTION = re.compile(r"/\s*\(?\s*1\s*\[r\]")
_NO_PI = Text(
    "it makes a linear speed from a length and the revolutions, with no `pi`. A rim travels pi times its diameter in each one.",
    "它由长度和转速求线速度，却没有乘以 `pi`。轮缘每转一周的行程是直径的 pi 倍。",
)


def rims_without_pi(subject: Subject) -> Iterator[Suspicion]:
    units = subject.knowledge.units
    for rule in subject.rules:
        unit = (
            rule.comparison.unit
            if rule.comparison
            else subject.component.names[rule.name].unit
            if rule.kind == "value"
            else ""
        )
        if not unit or units.declared(unit).dimension != units.declared("m/s").dimension:
            continue
        written = " ".join(source for each in subject.with_own_values(rule) for source in _sources(each))
        if _PER_REVOLUTION.search(written) and not _PI.search(written):
            yield subject.doubt(rule, "no_pi", _NO_PI)


def _sources(rule: Rule) -> Iterator[str]:
    yield from (condition.source for condition in rule.conditions())
    yield from (each.expr.source for each in (rule.outcome.walk() if rule.outcome else ()) if each.expr)
