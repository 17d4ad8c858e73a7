"""A series that differs in a trait from every bundled series of its kind, and so escapes a rule that they all face."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.scope import shown
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.model import Series
from shaftwise.text import Text
from shaftwise.workbench.analysis.bearings import of_series
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject


def unlike_traits(subject: Subject) -> Iterator[Suspicion]:
    for series in subject.series:
        kin = subject.kin(series, guide().kin_by)
        if len(kin) >= guide().least_peers["trait"]:
            yield from _escaped(subject, series, kin)


def _escaped(subject: Subject, series: Series, kin: list[Series]) -> Iterator[Suspicion]:
    text = Text(
        "it has `{trait}: {own}`, where every bundled series of its kind has `{usual}`. So it escapes the rule “{rule}”.",
        "其特征为 `{trait}: {own}`，而内置的同类系列均为 `{usual}`，因此规则“{rule}”不会用于它。",
    )
    for name, own in series.traits.items():
        declared, usual = subject.component.names.get(name), kin[0].traits.get(name)
        is_closed = declared and declared.digest and (declared.type.kind == "flag" or declared.type.choices)
        if not is_closed or usual is None or own == usual or any(each.traits.get(name) != usual for each in kin):
            continue
        limits = (rule for rule in kin[0].rules if rule.kind in ("check", "rule_out") and rule not in series.rules)
        escaped = (rule for rule in limits if rule.applies and name in rule.applies.names)
        if rule := next((rule for rule in escaped if all(rule in each.rules for each in kin)), None):
            trait = name.partition(".")[2]
            own_word, usual_word = (
                str(each).lower() if isinstance(each, bool) else shown(each) for each in (own, usual)
            )
            filled = text.fill(trait=trait, own=own_word, usual=usual_word, rule=rule.title)
            yield Suspicion(series.code, f"odd_{trait}", series.name, series.origin, filled, of_series(series))
