"""`rules check`: every problem of the rules and facts, in one run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from shaftwise.errors import KnowledgeError, Problem
from shaftwise.inference.plan import plan_for
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.cache import load_bundles, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.workbench.defects.conflicting_rules import conflicting_rules
from shaftwise.workbench.defects.dead_cases import dead_cases
from shaftwise.workbench.defects.dead_rules import dead_rule
from shaftwise.workbench.defects.implausible_rows import implausible_rows
from shaftwise.workbench.defects.missing_twins import missing_twins
from shaftwise.workbench.defects.uncovered_failure_modes import checks_that_cover_nothing, uncovered_failure_modes
from shaftwise.workbench.defects.undefined_names import undefined_names
from shaftwise.workbench.defects.unread_inputs import unread_inputs
from shaftwise.workbench.suspicions import as_problems, suspicions


def check(packs: Sequence[Path]) -> tuple[Knowledge | None, list[Problem]]:
    try:
        return check_bundles(read_bundles(packs), packs)
    except KnowledgeError as error:
        return None, error.problems


def check_bundles(bundles: Sequence[Bundle], packs: Sequence[Path] = ()) -> tuple[Knowledge | None, list[Problem]]:
    """`packs` are the folders of those that are on disk. Nothing of a pack is written to the cache."""
    try:
        bundled = load_bundles(bundles[:1]) if len(bundles) > 1 else None
        untouched = set(bundled.components.values()) if bundled else set()
        knowledge, problems = build(bundles, bundled)
    except KnowledgeError as error:
        return None, error.problems
    loads = all(problem.advisory for problem in problems)
    # What a pack means cannot be judged while some of it is missing.
    problems += as_problems(knowledge, suspicions(knowledge, packs)) if loads else []
    components = [component for component in knowledge.components.values() if component not in untouched]
    for component in components:
        problems += undefined_names(component)
        problems += unread_inputs(component)
        problems += uncovered_failure_modes(component)
        problems += checks_that_cover_nothing(component)
        problems += conflicting_rules(plan_for(knowledge, component))
        problems += implausible_rows(component)
        problems += missing_twins(component)
    problems += _dead_everywhere(knowledge, components, of_packs=not loads)
    return knowledge, sorted(dict.fromkeys(problems), key=lambda problem: problem.origin)


def _dead_everywhere(knowledge: Knowledge, components: list[Component], of_packs: bool) -> Iterator[Problem]:
    """A shared rule or case is dead only if it is so for every component that uses it."""
    users = Counter(rule.path for component in knowledge.components.values() for rule in component.rules)
    dead_for: Counter[tuple[str, Problem]] = Counter()
    for component in components:
        plan = plan_for(knowledge, component)
        for rule in component.rules if component.series else ():
            if rule.amendment or (rule.origin.pack and rule.kind != "plausible" and not of_packs):
                continue
            as_a_whole = dead_rule(plan, rule)
            for problem in [as_a_whole] if as_a_whole else dead_cases(plan, rule):
                dead_for[rule.path, problem] += 1
    return (problem for (path, problem), count in dead_for.items() if count >= users[path])
