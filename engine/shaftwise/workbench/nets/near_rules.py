"""A pack's rule that nearly applies to a pass, and that would have held the part back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache

from shaftwise.explain.wording import failure, title_of
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import AllOf, AnyOf, Node, Not, names_of
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import judged
from shaftwise.inference.scope import fill
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.model import Outcome, Rule
from shaftwise.text import Text
from shaftwise.workbench.analysis.senses import is_handwritten
from shaftwise.workbench.analysis.trees import threshold_of, words_of
from shaftwise.workbench.nets import nearness
from shaftwise.workbench.nets.near_lines import FAILS, NEAR_MISS
from shaftwise.workbench.nets.supposing import held_back

_compiled = lru_cache(maxsize=1024)(compile_tree)
_ONLY_SELECTS = Text(
    "`only_when` acts in a selection and not in an audit, where `rule_out` does both",
    "`only_when` 只用于选型而不用于审核（`rule_out` 两者都管）",
)


def own_rules(candidate: Candidate) -> list[Rule]:
    derived, key = candidate.consultation.knowledge.derived, (own_rules, candidate.component)
    if key not in derived:
        derived[key] = list(filter(is_handwritten, candidate.component.rules))
    rules: list[Rule] = derived[key]
    return rules


def near_rules(candidate: Candidate) -> Iterator[Query]:
    for rule in own_rules(candidate):
        if not rule.about or not candidate.consultation.given.isdisjoint(rule.about):
            for why, outcome in _misses(candidate, rule):
                if why and outcome:
                    text = NEAR_MISS.fill(title=fill(rule.title, candidate.scope), why=why, outcome=outcome)
                    yield Query(rule.origin.pack, rule.id, "near_miss", text)


def _misses(candidate: Candidate, rule: Rule) -> Iterator[tuple[Text | None, Text | None]]:
    """What keeps the rule off, and what it would do."""
    conditions = [each.tree for each in (rule.applies, rule.when) if each]
    if rule.applies and _is_of_an_own_series(candidate, rule):
        return
    if rule.kind == "value" and rule.outcome and rule.name in candidate.basis:
        yield from _of_a_value(candidate, rule, conditions, rule.outcome)
    elif rule.test is None:
        return
    elif rule.referral:
        yield _why_off(candidate, conditions), Text("it would be undetermined", "将无法判定")
    elif rule.kind == "rule_out":
        yield _why_off(candidate, [*conditions, rule.test.tree]), FAILS
    elif rule.kind == "only_when" and candidate.consultation.duty.part:
        if all(_holds(candidate, each) for each in conditions) and rule.test.run(candidate.scope) is False:
            yield _ONLY_SELECTS, Text("the part would not be offered", "此零件不会被推荐")
    elif rule.kind == "check" and rule.test.run(candidate.scope) is False:
        check = judged(rule, candidate.scope, False, concerned=True)
        if rule.comparison:
            check.measure(candidate.scope, rule.comparison)
        yield _why_off(candidate, conditions), failure(candidate, check)
    elif rule.kind == "check" and threshold_of(rule.test.tree):
        yield _why_off(candidate, [*conditions, Not(rule.test.tree)]), FAILS


def _is_of_an_own_series(candidate: Candidate, rule: Rule) -> bool:
    """A maker's method for its own series says nothing of others."""
    named = words_of(rule.applies.tree) if rule.applies else None
    series = candidate.component.series
    codes = named[1] if named and named[0] == "series.code" else ()
    is_own = bool(codes) and all(code in series and series[code].origin.pack for code in codes)
    return is_own and candidate.series.code not in codes


def _of_a_value(
    candidate: Candidate, rule: Rule, conditions: list[Node], outcome: Outcome
) -> Iterator[tuple[Text | None, Text | None]]:
    def if_it_gave(why: Text | None, branch: Outcome) -> tuple[Text | None, Text | None]:
        if why is None or branch.kind != "formula" or branch.expr is None:
            return None, None
        return why, held_back(candidate, {rule.name: branch.expr.run(candidate.scope)})

    yield if_it_gave(_why_off(candidate, conditions), outcome)
    for key, branch in outcome.branches if all(_holds(candidate, each) for each in conditions) else ():
        if outcome.kind == "cases" and key is not None:
            yield if_it_gave(_why_off(candidate, [key.tree]), branch)
        elif outcome.kind == "bands" and outcome.expr and outcome.expr.is_name:
            # Any figure is near some step of a table, so only the very edge counts, and only if it was stated.
            name = outcome.expr.names[0]
            own = candidate.scope[name]
            if isinstance(own, float) and own in (key.low, key.high) and not key.holds(own) and not rule.applies:
                yield if_it_gave(nearness.near_limit(candidate, name, own), branch)


def _holds(candidate: Candidate, node: Node) -> bool:
    return _compiled(node)(candidate.scope) is True


def _terms(node: Node) -> Iterator[Node]:
    if isinstance(node, AllOf):
        for part in node.parts:
            yield from _terms(part)
    else:
        yield node


def _subjects(node: Node) -> frozenset[str]:
    return frozenset(name.removeprefix("stated.") for name in names_of(node))


def _is_of_the_duty(node: Node) -> bool:
    return not any(name.startswith(("series.", "size.", "duty.")) for name in names_of(node))


def _why_off(candidate: Candidate, conditions: Sequence[Node]) -> Text | None:
    """None unless they fail on one subject alone, and narrowly."""
    terms = [term for condition in conditions for term in _terms(condition)]
    unmet = [term for term in terms if not _holds(candidate, term)]
    subjects = {_subjects(term) for term in unmet}
    if len(subjects) != 1 or not (subject := subjects.pop()):
        return None
    if why := next(filter(None, (_nearly(candidate, term) for term in unmet)), None):
        return why
    for condition in (each for each in conditions if unmet[0] in _terms(each)):  # `and` where `or` was meant
        others = [term for term in _terms(condition) if subject.isdisjoint(_subjects(term))]
        if any(_is_of_the_duty(term) == _is_of_the_duty(unmet[0]) for term in others):
            return nearness.ONE_OF_SEVERAL.fill(title=title_of(candidate.component, min(subject)).lowered())
    return None


def _nearly(candidate: Candidate, node: Node) -> Text | None:
    if isinstance(node, AnyOf):
        return next(filter(None, (_why_off(candidate, [part]) for part in node.parts)), None)
    if threshold := threshold_of(node.operand if isinstance(node, Not) else node):
        return nearness.near_limit(candidate, *threshold)
    match words_of(node):
        case ("series.code", codes):
            return nearness.near_series(candidate, codes)
        case ("size.name", names):
            return nearness.near_size(candidate, candidate.component.series, names)
        case (nearness.MACHINE, machines):
            return nearness.near_machine(candidate, machines)
        case (nearness.GROUP, groups):
            own, members = nearness.machine_of(candidate), nearness.members_of_groups(candidate.consultation.knowledge)
            if own and any(own.name in members.get(group, ()) for group in groups):
                text = Text("the table lists {own} under another group", "表中把{own}列在另一大类之下")
                return text.fill(own=own.title)
        case (name, choices):
            return nearness.near_choice(candidate, name, choices)
    return None
