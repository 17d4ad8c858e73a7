"""Turns conditions into rules over named facts, and decides them on durable-rules. docs/chaining.md follows one through.

A fact is a value's rank among the thresholds that it is compared with. That keeps every comparison exact, and keeps
text and floats away from the engine. A comparison that is not with a constant is calculated in Python, as a fact itself.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import Call, Name, Node, names_of
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Closure, Value, Values
from shaftwise.inference.durable_adapter import (
    MOST_PATTERNS,
    EngineRule,
    Pattern,
    define_ruleset,
    fired_rules,
    safe_names,
)
from shaftwise.inference.normal_form import Alternative, Comparison, Threshold, normal_form
from shaftwise.inference.sharing import Varies


class Scale(NamedTuple):
    """How a fact is ranked. With the thresholds 50 and 80, the ranks 0 to 4 mean below 50, 50, between, 80 and above."""

    fact: str
    subject: Node
    thresholds: list[Threshold]  # in rising order


class _Ranks(NamedTuple):
    lowest: int
    highest: int


class _Ruleset(NamedTuple):
    definition: str
    facts: list[str]  # those that its patterns mention
    rules: list[str]


class Matcher:
    """Decides a set of conditions whose facts are all settled. One that hangs on an unknown fact is left undecided."""

    def __init__(self, conditions: Mapping[str, Node], rule_ids: Mapping[str, str] | None = None) -> None:
        """The engine's rules for a condition are named after its entry in `rule_ids`, or else after its key."""
        forms = {key: normal_form(condition) for key, condition in conditions.items()}
        scales = _scales(alternative for form in forms.values() for alternative in form)
        self.scales = {scale.fact: scale for scale in scales.values()}
        self.facts_of = {key: _facts_of(form, scales) for key, form in forms.items()}

        unnamed = [
            (key, patterns)
            for key, form in forms.items()
            for alternative in form
            for patterns in _ways_to_hold(alternative, scales)
        ]
        names = safe_names((rule_ids or {}).get(key, key) for key, _ in unnamed)
        self._rules = [EngineRule(name, patterns) for name, (_, patterns) in zip(names, unnamed, strict=True)]
        self._rules_by_key: dict[str, list[EngineRule]] = {}
        for rule, (key, _) in zip(self._rules, unnamed, strict=True):
            self._rules_by_key.setdefault(key, []).append(rule)
        self._rulesets = [_ruleset(batch) for batch in _batches(self._rules)]

        self._subjects: dict[str, list[tuple[Closure, list[Threshold]]]] = {}
        self._run = lru_cache(maxsize=1024)(self._run_engine)

    def rules_of(self, key: str) -> list[EngineRule]:
        """The condition holds if any of them fires."""
        return self._rules_by_key.get(key, [])

    def decide(self, key: str, values: Values) -> bool | None:
        """Only this condition's facts are found and asserted."""
        if key not in self._subjects:
            scales = (self.scales[fact] for fact in self.facts_of[key])
            self._subjects[key] = [(compile_tree(scale.subject), scale.thresholds) for scale in scales]
        ranks = []
        for subject, thresholds in self._subjects[key]:
            try:
                ranks.append(_rank(subject(values), thresholds))
            except Varies:  # the other facts may yet decide it, for every duty of this shape
                ranks.append(None)
        return self._run(key, tuple(ranks))

    def _run_engine(self, key: str, ranks: tuple[int | None, ...]) -> bool | None:
        known = {fact: rank for fact, rank in zip(self.facts_of[key], ranks, strict=True) if rank is not None}
        own = {rule.name for rule in self.rules_of(key)}
        for ruleset in self._rulesets:
            if own.isdisjoint(ruleset.rules):
                continue
            facts = tuple([(fact, known[fact]) for fact in ruleset.facts if fact in known])
            if not own.isdisjoint(fired_rules(ruleset.definition, facts)):
                return True
        # That no rule fired means "false" only where none of the facts was missing.
        return None if None in ranks else False


def _scales(alternatives: Iterable[Alternative]) -> dict[Node, Scale]:
    thresholds: dict[Node, set[Threshold]] = {}
    for alternative in alternatives:
        for comparison in alternative:
            thresholds.setdefault(comparison.subject, set()).update(comparison.thresholds)
    facts = safe_names(map(_fact_name, thresholds))
    return {
        subject: Scale(fact, subject, sorted(thresholds[subject]))
        for fact, subject in zip(facts, thresholds, strict=True)
    }


def _fact_name(subject: Node) -> str:
    """Made of declared names only, so that no figure or text of a rule is in it."""
    match subject:
        case Name(name):
            return name
        case Call(function, (Name(name),)):
            return f"{function}({name})"
    return f"calculated({','.join(names_of(subject))})"


def _facts_of(form: list[Alternative], scales: Mapping[Node, Scale]) -> list[str]:
    return sorted({scales[comparison.subject].fact for alternative in form for comparison in alternative})


def _rank(value: Value, thresholds: list[Threshold]) -> int | None:
    """Odd on a threshold, even between two."""
    if isinstance(value, Unknown):
        return None
    if not isinstance(value, type(thresholds[0])):  # a text in two languages equals no threshold
        return 0
    below = bisect_left(thresholds, value)
    return 2 * below + (below < len(thresholds) and thresholds[below] == value)


def _ways_to_hold(alternative: Alternative, scales: Mapping[Node, Scale]) -> Iterator[tuple[Pattern, ...]]:
    """The engine can take only one pattern for each fact, so comparisons of the same fact are merged."""
    allowed: dict[str, list[_Ranks]] = {}
    for comparison in alternative:
        scale = scales[comparison.subject]
        ranges = _ranks_where(comparison, scale)
        allowed[scale.fact] = _overlaps(allowed.get(scale.fact, ranges), ranges)
    patterns_by_fact = [[Pattern(fact, *ranks) for ranks in allowed[fact]] for fact in sorted(allowed)]
    return product(*patterns_by_fact)


def _ranks_where(comparison: Comparison, scale: Scale) -> list[_Ranks]:
    top = 2 * len(scale.thresholds)
    marks = sorted({2 * bisect_left(scale.thresholds, threshold) + 1 for threshold in comparison.thresholds})
    ranges = {
        "<": [_Ranks(0, marks[0] - 1)],
        "<=": [_Ranks(0, marks[0])],
        ">": [_Ranks(marks[0] + 1, top)],
        ">=": [_Ranks(marks[0], top)],
        "==": [_Ranks(mark, mark) for mark in marks],
    }[comparison.relation]
    return ranges if comparison.holds else _gaps(ranges, top)


def _gaps(ranges: list[_Ranks], top: int) -> list[_Ranks]:
    fenced = [_Ranks(-1, -1), *ranges, _Ranks(top + 1, top + 1)]
    return [_Ranks(before.highest + 1, after.lowest - 1) for before, after in pairwise(fenced)]


def _overlaps(some: list[_Ranks], others: list[_Ranks]) -> list[_Ranks]:
    shared = (_Ranks(max(a.lowest, b.lowest), min(a.highest, b.highest)) for a, b in product(some, others))
    return [ranks for ranks in shared if ranks.lowest <= ranks.highest]


def _batches(rules: list[EngineRule]) -> Iterator[list[EngineRule]]:
    """Rules about the same facts are kept together, so that a fact goes to few rulesets."""
    batch: list[EngineRule] = []
    patterns = 0
    for rule in sorted(rules, key=lambda rule: rule.patterns):
        if patterns + len(rule.patterns) > MOST_PATTERNS:
            yield batch
            batch, patterns = [], 0
        batch.append(rule)
        patterns += len(rule.patterns)
    if batch:
        yield batch


def _ruleset(rules: list[EngineRule]) -> _Ruleset:
    facts = {pattern.fact for rule in rules for pattern in rule.patterns}
    return _Ruleset(define_ruleset(rules), sorted(facts), [rule.name for rule in rules])
