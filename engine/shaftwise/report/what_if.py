"""What a change does to a drive line: old beside new, with the verdicts that move first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.errors import InputError
from shaftwise.explain import wording
from shaftwise.expressions.values import Value
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine, judge_line
from shaftwise.intake.what_if import suppose
from shaftwise.report import line_wording as words
from shaftwise.report import shortlist
from shaftwise.report.layout import Page
from shaftwise.report.line_record import line_record
from shaftwise.report.record import Recorder
from shaftwise.text import SEMICOLON, Lang, Text, clipped, figure, join, same, say

if TYPE_CHECKING:
    from shaftwise.report import schema

_HEADINGS: dict[schema.ChangeKind, Text] = {
    "verdict": Text("Verdicts", "结论"),
    "part": Text("Parts", "部件"),
    "margin": Text("Margins", "裕度"),
    "shaft": Text("Shaft after", "元件的输出轴"),
}
_NOTHING = "-"


class Entry(NamedTuple):
    """One thing that can be said of a line."""

    kind: schema.ChangeKind
    name: Text
    value: Text | str
    why: Text | None = None


class Change(NamedTuple):
    kind: schema.ChangeKind
    name: Text
    old: Text | str
    new: Text | str
    why: Text | None


Entries = dict[tuple[object, ...], Entry]


class Comparison:
    def __init__(self, old: JudgedLine, asked: Mapping[str, object]) -> None:
        supposed = suppose(old, asked)
        self.old, self.new = old, judge_line(old.knowledge, supposed.line)
        self.asked, self.notes = asked, supposed.notes
        unreadable = {element.place for element in old.errors}
        for element, error in self.new.errors.items():
            if element.place not in unreadable:  # the change itself is at fault
                raise InputError(element.complaint(error), error.key)
        self.changes = _changes(_entries(old), _entries(self.new))
        earlier = _warnings(old)
        self.warnings = [text for key, text in _warnings(self.new).items() if key not in earlier]

    def write(self, page: Page) -> None:
        asked = join(
            f"{clipped(key)} = {_NOTHING if value is None else clipped(value)}" for key, value in self.asked.items()
        )
        form = Text("What if {asked}? The line's verdict: {verdict}", "假设 {asked}，传动链的结论：{verdict}")
        page.line(form.fill(asked=asked, verdict=wording.VERDICTS[self.new.verdict]))
        for note in self.notes:
            page.line(note)
        rows: list[tuple[object, ...]] = []
        for kind, heading in _HEADINGS.items():
            if changes := [change for change in self.changes if change.kind == kind]:
                rows += [("", "", ""), (heading, Text("Now", "现在"), Text("Then", "改变后"))]
                rows += [(join(["  ", each.name], Text("", "")), each.old, each.new) for each in changes]
        page.table(rows)
        page.gap()
        for change in self.changes:
            page.labelled(change.name, change.why or "")
        page.gap()
        if not any(change.kind in ("verdict", "part") for change in self.changes):
            page.line(Text("No verdict and no part changes.", "各项结论和部件均不变。"))
        if self.warnings:
            page.line(Text("New warnings", "新增警告"))
        for warning in self.warnings:
            page.line(warning, lead="- ")

    def record(self, lang: Lang) -> schema.WhatIf:
        return {
            **Recorder(self.old.knowledge, lang).head("what_if"),
            "verdict": self.new.verdict,
            "notes": [note.say(lang) for note in self.notes],
            "changes": [
                {
                    "kind": each.kind,
                    "name": each.name.say(lang),
                    "old": say(each.old, lang),
                    "new": say(each.new, lang),
                    "why": each.why.say(lang) if each.why else None,
                }
                for each in self.changes
            ],
            "warnings": [warning.say(lang) for warning in self.warnings],
            "line": line_record(self.new, lang),
        }


def _changes(old: Entries, new: Entries) -> list[Change]:
    changes = []
    for key, entry in (old | new).items():
        before, after = (each[key].value if key in each else _NOTHING for each in (old, new))
        is_of_another_part = entry.kind == "margin" and old.get(("part", key[1])) != new.get(("part", key[1]))
        # A check that is made on one side alone, and passes there, has moved nothing.
        is_idle = entry.value == wording.VERDICTS["pass"] and _NOTHING in (before, after)
        if before != after and not is_of_another_part and not is_idle:
            changes.append(Change(entry.kind, entry.name, before, after, entry.why if key in new else None))
    return sorted(changes, key=lambda change: list(_HEADINGS).index(change.kind))


def _entries(judged: JudgedLine) -> Entries:
    whole = judged.rules.whole
    entries: Entries = {("line",): Entry("verdict", whole.title, wording.VERDICTS[judged.verdict])}
    for key in judged.rules.proposes.values():
        if term := judged.line.duty.values.get(key):
            entries["term", key] = Entry("part", whole.inputs[key].title, str(term))
    for part in judged.parts:
        entries |= {(entry.kind, part.element.place): entry for entry in _of_part(judged, part)}
    for element, check in judged.checks:
        detail = join(filter(None, [check.title.lowered(), wording.comparison_text(check)]), SEMICOLON)
        name = Text("{name}, layout", "{name}（传动链校核）").fill(name=words.name_of(judged, element))
        entries["check", element.place, check.id] = Entry("verdict", name, wording.VERDICTS[check.verdict], detail)
    for shaft in judged.shafts:
        columns = zip(judged.rules.shafts[1:-1], shaft.columns.values(), strict=False)
        amounts = (_span(values, whole.names[name].unit) for name, values in columns)
        name = words.name_of(judged, shaft.after)
        entries["shaft", shaft.after.place] = Entry("shaft", name, join(amounts, Text(", ", "，")))
    return entries


def _span(values: list[Value], unit: str) -> Text:
    """Over the readings of the line."""
    numbers = sorted(value for value in values if isinstance(value, float))
    if len(numbers) < len(values):
        return same("?")
    low, high = figure(numbers[0]), wording.quantity(numbers[-1], unit)
    return high if low == figure(numbers[-1]) else Text("{low} to {high}", "{low}～{high}").fill(low=low, high=high)


def _of_part(judged: JudgedLine, part: JudgedPart) -> Iterator[Entry]:
    name, candidate = words.name_of(judged, part.element), words.shown_candidate(part)
    yield Entry("verdict", name, wording.VERDICTS[part.verdict], words.reason(part))
    if candidate and isinstance(part.result, Audit):
        yield Entry("part", name, part.result.duty.part)
    elif candidate and part.verdict == "pass":
        yield Entry("part", name, shortlist.order_text(candidate))
    else:
        return
    yield Entry("margin", name, shortlist.margin_text(candidate) or _NOTHING)


def _warnings(judged: JudgedLine) -> dict[tuple[int, str], Text]:
    raised = [(each.element, each.remark) for each in judged.warnings]
    raised += [(part.element, remark) for part in judged.parts for remark in words.warnings(part)]
    said = {(element.place, remark.id): words.at(judged, element, remark.text) for element, remark in raised}
    unused = Text("No part of this line takes `{key}`.", "此传动链中没有部件采用 `{key}`。")
    return said | {(0, key): unused.fill(key=key) for key in judged.unused_keys}
