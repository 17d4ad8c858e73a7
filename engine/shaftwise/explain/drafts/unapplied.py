"""What a pack holds that did not bear on a pass. The slip may be a line that was written for the wrong machine or series."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.explain.drafts.standing import at_its_place
from shaftwise.explain.drafts.taken import formula_in_words
from shaftwise.inference.candidate import Candidate
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.model import Component, Knowledge, Rule, Series
from shaftwise.text import Text, join

_MACHINE, _GROUP = "machine", "machine.group"
_OF_MACHINES = ("machine", "new_machine")
_LINES = ("floor", "multiplier", "ban", "correction", *_OF_MACHINES)
_RULES = ("value", "check", "rule_out", "only_when", "refuse", "assume", "compare")
# How far an entry is from a part is the sum of these, for each way in which it is for something else.
_AKIN, _OTHER, _OTHER_COMPONENT = 1, 2, 3
_KEPT = 4096
_ROW_OFF = Text("a row that is switched off", "已停用的一行")


class Unapplied(NamedTuple):
    distance: int
    words: Text  # with its place
    origin: Origin


def nearest_first(pack: Pack, candidate: Candidate) -> list[Unapplied]:
    """All that could bear on some verdict, whether it did on this one or not. The rows of a list share the answer."""
    knowledge = candidate.consultation.knowledge
    if nearest_first not in knowledge.derived:
        knowledge.derived[nearest_first] = lru_cache(maxsize=_KEPT)(partial(_sorted, knowledge))
    find: Callable[..., list[Unapplied]] = knowledge.derived[nearest_first]
    return find(pack, candidate.component, candidate.series, candidate.consultation.stated.get(_MACHINE, ""))


def _sorted(knowledge: Knowledge, pack: Pack, component: Component, series: Series, machine: str) -> list[Unapplied]:
    lines = [line for line in knowledge.amendments if line.origin.pack == pack.name and line.kind in _LINES]
    found = [
        *(
            Unapplied(_distance(knowledge, line, component, series, machine), _of_line(line), line.origin)
            for line in lines
            if line.kind not in _OF_MACHINES or _MACHINE in component.inputs
        ),
        *_rules(knowledge, pack, component, series),
        *_tables(knowledge, pack, component, series),
        *(Unapplied(_OTHER, at_its_place(_ROW_OFF, origin), origin) for origin in pack.rows_off),
    ]
    return sorted(found, key=lambda each: each.distance)


@lru_cache(maxsize=_KEPT)
def _of_line(line: Amendment) -> Text:
    return at_its_place(line.words.lowered(), line.origin)


def _distance(knowledge: Knowledge, line: Amendment, component: Component, series: Series, machine: str) -> int:
    distance = _OTHER_COMPONENT if line.components and component.name not in line.components else 0
    if line.series:
        distance += _OTHER if series.code not in line.series else _AKIN if line.sizes else 0
    if line.machines and machine not in line.machines:
        terms = knowledge.vocabularies[_MACHINE].terms
        groups = {terms[key].cells.get(_GROUP) for key in line.machines if key in terms}
        distance += _AKIN if machine in terms and terms[machine].cells.get(_GROUP) in groups else _OTHER
    return distance


def _rules(knowledge: Knowledge, pack: Pack, component: Component, series: Series) -> Iterator[Unapplied]:
    """A pack's own component says nothing of the others, nor its own series' method of other series."""
    seen: set[Origin] = set()
    for owner in dict.fromkeys([component, *(each for each in knowledge.components.values() if not each.origin.pack)]):
        for rule in owner.rules:
            if rule.origin.pack != pack.name or rule.amendment or rule.kind not in _RULES or rule.origin in seen:
                continue
            seen.add(rule.origin)
            if rule.kind == "value" and not _stands_for_a_bundled_one(owner, rule):
                continue  # it bears on a verdict only through some other rule of the pack
            is_for_it = owner is component and rule in series.rules
            if is_for_it or not _is_for_own_series(owner, rule):
                distance = 0 if is_for_it else _OTHER if owner is component else _OTHER_COMPONENT
                yield Unapplied(distance, rule_in_words(owner, rule, is_elsewhere=owner is not component), rule.origin)


def _stands_for_a_bundled_one(component: Component, rule: Rule) -> bool:
    readers = (each for each in component.rules if rule.name in each.reads)
    return bool(rule.overrides) or any(not each.origin.pack for each in readers)


def _is_for_own_series(component: Component, rule: Rule) -> bool:
    reached = [each for each in component.series.values() if rule in each.rules]
    return bool(reached) and all(each.origin.pack and not each.overrides for each in reached)


@lru_cache(maxsize=_KEPT)
def rule_in_words(component: Component, rule: Rule, is_elsewhere: bool = False) -> Text:
    words = Text("“{title}”", "“{title}”").fill(title=rule.title)
    if is_elsewhere:
        words = Text("{words}, filed under {owner}", "{words}，归在{owner}之下").fill(
            words=words, owner=component.title.lowered()
        )
    conditions = [rule.applies, rule.when, rule.test if rule.kind in ("rule_out", "only_when", "refuse") else None]
    if said := [formula_in_words(component, each) for each in conditions if each]:
        where = join(said, Text(", and ", "，且"))
        words = Text("{words}, where {where}", "{words}，条件为 {where}").fill(words=words, where=where)
    return at_its_place(words, rule.origin)


def switched_off(knowledge: Knowledge, pack: Pack, component: Component) -> list[Text]:
    """These leave no trace, so any pass may rest on them."""
    text = Text("the rule {path} switched off", "停用规则 {path}")
    return [
        at_its_place(text.fill(path=path), origin)
        for path, (_, origin) in knowledge.disabled.items()
        if origin.pack == pack.name and path.partition("/")[0] in (component.name, *component.uses)
    ]


def _tables(knowledge: Knowledge, pack: Pack, component: Component, own: Series) -> Iterator[Unapplied]:
    for series in component.series.values():
        if series is not own and series.overrides and series.origin.pack == pack.name:
            words = Text("its own table of {code}", "替换后的 {code} 系列").fill(code=series.code)
            yield Unapplied(_OTHER, at_its_place(words, series.origin), series.origin)
    for name in sorted(knowledge.vocabularies.keys() & component.inputs.keys()):
        for term in knowledge.vocabularies[name].terms.values():
            if term.origin.pack == pack.name and not term.like and not term.amended:
                yield Unapplied(_OTHER_COMPONENT, at_its_place(term.title.lowered(), term.origin), term.origin)
