"""Runs the checkers that doubt a pack. They are cheap, since they also run whenever a pack is loaded to judge a duty."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from shaftwise.errors import Problem
from shaftwise.explain.drafts.lines import line_warnings
from shaftwise.explain.drafts.warnings import draft_warnings
from shaftwise.inference.suspicions import Suspicion, hold, read_back_drafts
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text
from shaftwise.workbench.analysis.subject import Subject
from shaftwise.workbench.defects.bold_corrections import bold_corrections
from shaftwise.workbench.defects.both_for_either import both_for_either
from shaftwise.workbench.defects.bypassed_rules import bypassed_rules
from shaftwise.workbench.defects.dead_cases import shadowed_cases
from shaftwise.workbench.defects.dead_rules import dead_rules
from shaftwise.workbench.defects.disordered_factors import disordered_factors
from shaftwise.workbench.defects.idle_checks import idle_checks
from shaftwise.workbench.defects.inverted_checks import inverted_checks
from shaftwise.workbench.defects.mild_conditions import mild_conditions
from shaftwise.workbench.defects.misfiled_rules import misfiled_rules
from shaftwise.workbench.defects.misspelt_traits import misspelt_traits
from shaftwise.workbench.defects.odd_policies import odd_policies
from shaftwise.workbench.defects.odd_thresholds import odd_thresholds
from shaftwise.workbench.defects.rims_without_pi import rims_without_pi
from shaftwise.workbench.defects.stray_files import stray_files
from shaftwise.workbench.defects.titles_of_another_figure import titles_of_another_figure
from shaftwise.workbench.defects.titles_of_another_side import titles_of_another_side
from shaftwise.workbench.defects.titles_of_another_subject import titles_of_another_subject
from shaftwise.workbench.defects.toothless_bans import toothless_bans
from shaftwise.workbench.defects.unlike_tables import unlike_tables
from shaftwise.workbench.defects.unlike_terms import unlike_terms
from shaftwise.workbench.defects.unlike_traits import unlike_traits
from shaftwise.workbench.defects.unmatched_words import unmatched_words
from shaftwise.workbench.defects.unmet_examples import unmet_examples
from shaftwise.workbench.defects.unread_values import unread_values
from shaftwise.workbench.defects.weakening_factors import weakening_factors
from shaftwise.workbench.nets.beyond_peers import beyond_peers
from shaftwise.workbench.nets.let_through import let_through
from shaftwise.workbench.nets.milder_choices import milder_choices
from shaftwise.workbench.nets.near_lines import near_lines
from shaftwise.workbench.nets.near_rules import near_rules
from shaftwise.workbench.nets.no_effect import no_effect
from shaftwise.workbench.nets.raised_settings import raised_settings

Checker = Callable[[Subject], Iterable[Suspicion]]

# A shared rule may be idle for one component and needed by another, so these count only if all its users agree.
_OF_EVERY_USER: tuple[Checker, ...] = (unmatched_words, dead_rules, shadowed_cases, idle_checks, unread_values)
_OF_ANY_USER: tuple[Checker, ...] = (
    inverted_checks,
    titles_of_another_side,
    titles_of_another_figure,
    titles_of_another_subject,
    weakening_factors,
    disordered_factors,
    odd_thresholds,
    bypassed_rules,
    mild_conditions,
    both_for_either,
    rims_without_pi,
    odd_policies,
    bold_corrections,
    toothless_bans,
    misfiled_rules,
    misspelt_traits,
    unlike_tables,
    unlike_traits,
    unlike_terms,
)
_NETS = (let_through, raised_settings, beyond_peers, near_lines, near_rules, no_effect, milder_choices)
QUERY_KINDS = ("let_through", "high_", "near_miss", "no_effect", "milder")  # how the kinds of their doubts begin
_FOLLOWS_FROM = {"never_fires": "never_matches", "never_fails": "never_matches"}


def watched(knowledge: Knowledge, packs: Sequence[Path] = ()) -> Knowledge:
    """The same knowledge, whose answers now warn of what is doubted in its packs, and of those that are not approved."""
    found = [*suspicions(knowledge, packs), *unmet_examples(knowledge)]
    hold(knowledge, [each for each in found if not confirmation(knowledge, each)], _NETS if knowledge.packs else ())
    if not all(pack.is_approved for pack in knowledge.packs):
        read_back_drafts(knowledge, draft_warnings, line_warnings)
    return knowledge


def suspicions(knowledge: Knowledge, packs: Sequence[Path] = ()) -> list[Suspicion]:
    """Those that a pack confirms are among them."""
    subjects = [Subject(knowledge, component) for component in knowledge.components.values()]
    found = list(_agreed(subjects))
    found += (each for checker in _OF_ANY_USER for subject in subjects for each in checker(subject))
    distinct = {pack.resolve(): pack for pack in packs}.values()
    for folder, pack in zip(distinct, knowledge.packs, strict=False):
        found += stray_files(folder, pack.name)
    kinds = {(each.origin, each.kind) for each in found}
    return [each for each in found if (each.origin, _FOLLOWS_FROM.get(each.kind)) not in kinds]


def _agreed(subjects: list[Subject]) -> Iterator[Suspicion]:
    users = Counter((rule.origin.file, rule.id) for subject in subjects for rule in subject.rules)
    for checker in _OF_EVERY_USER:
        by_subject = [list(checker(subject)) for subject in subjects]
        votes = Counter(key for found in by_subject for key in {(each.origin.file, each.subject) for each in found})
        for each in (each for found in by_subject for each in found):
            if votes[each.origin.file, each.subject] >= users[each.origin.file, each.subject]:
                yield each


def confirmation(knowledge: Knowledge, suspicion: Suspicion) -> str | None:
    """The reason for which its pack says that it is meant."""
    return knowledge.confirmed.get((suspicion.origin.pack, suspicion.id))


def as_problems(knowledge: Knowledge, found: Iterable[Suspicion]) -> list[Problem]:
    text = Text("{subject}: {text} [{id}]", "{subject}：{text} [{id}]")
    first = {(each.origin, each.id): each for each in reversed(list(found)) if not confirmation(knowledge, each)}
    return [
        Problem(each.origin, text.fill(subject=each.subject, text=each.text, id=each.id), advisory=True)
        for each in first.values()
    ]
