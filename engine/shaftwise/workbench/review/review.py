"""Runs a review: the problems, the pack's examples, the changes, and the verdicts that those move."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeVar

from shaftwise.errors import Origin, Problem
from shaftwise.inference.suspicions import Suspicion
from shaftwise.intake.entries import Document
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.model import Example, Knowledge
from shaftwise.text import SEMICOLON, Text, join, same
from shaftwise.workbench.examples import try_example
from shaftwise.workbench.nets.no_effect import is_below_its_machines
from shaftwise.workbench.nets.raised_settings import raises_a_setting
from shaftwise.workbench.replay.records import Record
from shaftwise.workbench.review import sources
from shaftwise.workbench.review.cases import Case, Source
from shaftwise.workbench.review.causes import Causes
from shaftwise.workbench.review.change import Change, Sides
from shaftwise.workbench.review.fact_changes import series_changes, stock_changes, term_changes
from shaftwise.workbench.review.moves import Direction, Move, moves_in
from shaftwise.workbench.review.probes import Prober
from shaftwise.workbench.review.reach import Reach
from shaftwise.workbench.review.rule_changes import declaration_changes, policy_changes, rule_changes
from shaftwise.workbench.review.titled_words import title_words
from shaftwise.workbench.suspicions import QUERY_KINDS, confirmation, suspicions

_BY_PREFERENCE: tuple[Source, ...] = ("list", "records", "made", "examples")
_FEWEST_LINES, _MOST_LINES = 2, 14  # for one change
Item = TypeVar("Item")


class Effort(NamedTuple):
    lines: int = 60  # scans of one input, shared among the changes
    examples: int = 250  # of the bundled ones that are reached
    seconds: float | None = None


@dataclass
class Given:
    """The user's own duties."""

    records: Mapping[str, Record] = field(default_factory=dict)
    documents: tuple[Document, Document] | None = None  # one list, as each side reads it


@dataclass
class Group:
    """The moves of one direction that have the same causes."""

    causes: Causes
    example: Move
    counts: Counter[Source] = field(default_factory=Counter)
    own: list[Move] = field(default_factory=list)  # those of the user's list and records


@dataclass
class Review:
    packs: list[Pack]
    against: list[Pack]
    problems: list[Problem]
    fingerprints: tuple[str, str] | None = None  # of the whole knowledge; None where the pack does not load
    confirmed: list[tuple[Suspicion, str]] = field(default_factory=list)
    low_floors: list[Amendment] = field(default_factory=list)  # that none of their machines is below
    raised_settings: list[Amendment] = field(default_factory=list)  # which may ease a check
    examples_run: int = 0
    failures: list[Problem] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    groups: dict[tuple[Direction, Causes], Group] = field(default_factory=dict)
    effects: set[tuple[Change, Direction]] = field(default_factory=set)
    at_work: set[Change] = field(default_factory=set)  # in some duty that moved, if only beside its cause
    compared: Counter[Source] = field(default_factory=Counter)
    unreadable: int = 0  # of the user's duties, on both sides
    examples_left: int = 0
    is_complete: bool = True

    def moved(self, direction: Direction) -> list[Group]:
        """What now passes comes before what is only no longer failed, and a failure before a doubt."""
        groups = [group for (each, _), group in self.groups.items() if each == direction]
        if direction != "loosened":  # that two changes also act together is no news
            alone = {group.causes[0] for group in groups if len(group.causes) == 1}
            groups = [each for each in groups if len(each.causes) < 2 or each.own or not alone.issuperset(each.causes)]
        return sorted(groups, key=lambda group: (*_gravity(group.example), -len(group.own), -group.counts.total()))

    def add(self, move: Move) -> None:
        group = self.groups.setdefault((move.direction, move.causes), Group(move.causes, move))
        group.counts[move.source] += 1
        self.effects.update((change, move.direction) for change in move.causes)
        self.at_work.update(move.causes, move.involved)
        group.example = min(group.example, move, key=_as_an_example)
        if move.source in ("list", "records"):
            group.own.append(move)


def _gravity(move: Move) -> tuple[bool, bool]:
    return "pass" not in (move.before, move.after), "fail" not in (move.before, move.after)


def _as_an_example(move: Move) -> tuple[bool, bool, int, bool, int, float]:
    return *_gravity(move), _BY_PREFERENCE.index(move.source), move.shift is None, len(move.typed), move.misfit


def review(sides: Sides, problems: list[Problem], given: Given, effort: Effort) -> Review:
    before, after = sides
    packs = [pack for pack in after.packs if pack not in before.packs]
    found = Review(packs or after.packs[-1:], [pack for pack in before.packs if pack not in after.packs], problems)
    found.fingerprints = before.fingerprint, after.fingerprint
    doubts = {(each.origin, each.id): each for each in suspicions(after)} if after.confirmed else {}
    found.confirmed = [(each, why) for each in doubts.values() if (why := confirmation(after, each))]
    found.confirmed += _confirmed_unseen(after, {(each.origin.pack, each.id) for each in doubts.values()})
    found.changes = [
        *policy_changes(sides),
        *rule_changes(sides),
        *term_changes(sides),
        *series_changes(sides),
        *stock_changes(sides),
        *declaration_changes(sides),
    ]
    for change in found.changes:
        title_words(sides, change)
    lines = [line for change in found.changes for line in change.lines if line in after.amendments]
    found.low_floors = [line for line in lines if is_below_its_machines(after, line)]
    found.raised_settings = list(filter(raises_a_setting, lines))
    deadline = None if effort.seconds is None else time.monotonic() + effort.seconds
    own = [each for each in after.examples if each.origin.pack in [pack.name for pack in found.packs]]
    for example in _until(deadline, own, found):
        found.examples_run += 1
        found.failures += _faults(sides, example)
    for case in _until(deadline, _cases(sides, found, given, effort), found):
        found.compared[case.source] += 1
        found.unreadable += case.source in ("list", "records") and not (case.before.result or case.after.result)
        for move in moves_in(case, found.changes):
            is_the_only_one = len(found.changes) == 1 and not move.causes
            found.add(replace(move, causes=(found.changes[0],)) if is_the_only_one else move)
    return found


def _confirmed_unseen(knowledge: Knowledge, seen: set[tuple[str, str]]) -> Iterator[tuple[Suspicion, str]]:
    """A doubt that only a duty brings out is known here by its id alone, but whoever signs must see that it is off."""
    text = Text("Answers no longer warn of this.", "结果中不再就此提出警告。")
    for (pack, name), reason in knowledge.confirmed.items():
        subject, _, kind = name.rpartition("/")
        if (pack, name) not in seen and kind.startswith(QUERY_KINDS):
            yield Suspicion(subject, kind, same(name), Origin("", 1, pack), text, lambda _: False), reason


def _faults(sides: Sides, example: Example) -> list[Problem]:
    faults = try_example(sides.after, example).faults
    text = Text("{title}: {faults}", "{title}：{faults}")
    return [Problem(example.origin, text.fill(title=example.title, faults=join(faults, SEMICOLON)))] if faults else []


def _until(deadline: float | None, items: Iterable[Item], found: Review) -> Iterator[Item]:
    for item in items:
        if deadline is not None and time.monotonic() > deadline:
            found.is_complete = False
            return
        yield item


def _cases(sides: Sides, found: Review, given: Given, effort: Effort) -> Iterator[Case]:
    if given.documents:
        yield from sources.of_list(sides, *given.documents)
    yield from sources.of_records(sides, given.records)
    prober = Prober(sides)
    lines = max(_FEWEST_LINES, min(_MOST_LINES, effort.lines // max(1, len(found.changes))))
    yield from prober.cases(found.changes, lines)
    reached = list(Reach(sides, found.changes).examples())
    bundled = [each for each in reached if not each.origin.pack]
    sample = bundled[:: -(-len(bundled) // effort.examples) or 1]
    found.examples_left = len(bundled) - len(sample)
    yield from sources.of_examples(sides, [*(each for each in reached if each.origin.pack), *sample])
