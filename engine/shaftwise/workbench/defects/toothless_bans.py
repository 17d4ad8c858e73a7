"""A title that forbids something, over a kind of rule that cannot fail a part."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.analysis.titles import has_word

_ONLY_DOES = {
    "prefer": Text("`prefer` only moves a series in the ranking", "`prefer` 只影响排序"),
    "finding": Text("`finding` only adds a remark to an audit", "`finding` 只在审核中加一条说明"),
    "only_when": Text("`only_when` is ignored by an audit", "审核时不考虑 `only_when`"),
}


def toothless_bans(subject: Subject) -> Iterator[Suspicion]:
    text = Text(
        "its title forbids something, but {only}, so the part still passes. Write `rule_out`.",
        "标题写的是禁止，但 {only}，零件仍会合格。请改用 `rule_out`。",
    )
    for rule in subject.rules:
        if rule.kind in _ONLY_DOES and has_word(rule.title, guide().bans):
            yield subject.doubt(rule, "no_ban", text.fill(only=_ONLY_DOES[rule.kind]))
