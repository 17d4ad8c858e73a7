"""What packs add, override and disable."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from pathlib import PurePath
from typing import NamedTuple

from shaftwise.explain.dependencies import generic_title
from shaftwise.knowledge.model import SET_ASIDE, Component, Knowledge, Row
from shaftwise.report.record import Json, plain_value
from shaftwise.text import Lang, Text

Cells = dict[str, object]


class _Place(NamedTuple):
    """What a pack must name in order to replace a definition."""

    kind: str
    id: str
    component: str = ""


class _Definition(NamedTuple):
    """A component, rule, input, field, series or term."""

    name: str  # as shown: for a rule, its path
    title: Text
    digest: Hashable = ""  # differs whenever it is written differently, its rows aside
    rows: Mapping[str, Cells] = {}
    reason: str = ""  # for which it overrides an earlier one

    def is_same_as(self, other: _Definition) -> bool:
        return self.digest == other.digest and self.rows == other.rows


def pack_changes(before: Knowledge, after: Knowledge, lang: Lang) -> list[Json]:
    earlier = dict(_definitions(before))
    later = dict(_definitions(after))
    changes: dict[tuple[str, str], Json] = {}  # a shared rule is listed once, not for each component
    for place in later | earlier:
        old, new = earlier.get(place), later.get(place)
        if old and new and old.is_same_as(new):
            continue
        definition = new or earlier[place]
        reason = definition.reason
        if not new and definition.name in after.disabled:
            reason, _ = after.disabled[definition.name]
        change = {
            "change": "added" if not old else "overridden" if new else "disabled",
            "kind": place.kind,
            "name": definition.name,
            "title": definition.title.say(lang),
            "reason": reason or None,
            "details": list(_changed_rows(old.rows, new.rows)) if old and new else [],
        }
        changes.setdefault((place.kind, definition.name), change)
    return [*_amendments(before, after, lang), *changes.values()]


def _amendments(before: Knowledge, after: Knowledge, lang: Lang) -> Iterator[Json]:
    """Each is listed once in its own words, and not as the rules and rows that it becomes."""
    earlier = {each.origin for each in before.amendments}
    for each in (each for each in after.amendments if each.origin not in earlier):
        yield {
            "change": "added",
            "kind": each.kind.replace("_", " "),
            "name": each.origin.cell or f"{PurePath(each.origin.file).name}:{each.origin.line}",
            "title": each.words.say(lang),
            "reason": each.reason.say(lang) if each.reason else None,
            "details": [],
        }


def _definitions(knowledge: Knowledge) -> Iterator[tuple[_Place, _Definition]]:
    for component in knowledge.rule_sets:
        yield from _definitions_of(component)
    for vocabulary in knowledge.vocabularies.values():
        for key, term in vocabulary.terms.items():
            yield _Place(vocabulary.name, key), _Definition(key, term.title, rows={key: _cells(term)})


def _definitions_of(component: Component) -> Iterator[tuple[_Place, _Definition]]:
    settings = (component.essential, component.lightest_by)
    yield _Place("component", component.name), _Definition(component.name, component.title, settings)
    for rule in (rule for rule in component.rules if not rule.amendment and not rule.id.endswith(SET_ASIDE)):
        definition = _Definition(rule.path, generic_title(rule), rule.digest, reason=rule.overrides)
        yield _Place("rule", rule.path.partition("/")[2], component.name), definition
    for name, declared in component.names.items():
        if declared.digest:
            kind = "input" if name in component.inputs else "field"
            yield _Place(kind, name, component.name), _Definition(name, declared.title, declared.digest)
    for code, series in component.series.items():
        rows = {size.name: _cells(size) for size in series.sizes}
        definition = _Definition(code, series.name, series.digest, rows, series.overrides)
        yield _Place("series", code, component.name), definition


def _cells(row: Row) -> Cells:
    """As they were before any correction."""
    cells = row.cells | {name: line.former for name, line in row.amended.items() if line.kind == "correction"}
    return {name: plain_value(value) for name, value in cells.items() if value is not None}


def _changed_rows(before: Mapping[str, Cells], after: Mapping[str, Cells]) -> Iterator[str]:
    yield from (f"-{name}" for name in before if name not in after)
    yield from (f"+{name}" for name in after if name not in before)
    for name in (name for name in before if name in after):
        for field in before[name] | after[name]:
            old, new = before[name].get(field), after[name].get(field)
            if old != new:
                yield f"{name} {field}: {old} -> {new}"
