"""Replacement: today's parts that can take the place of an old one, with or without a duty."""

from __future__ import annotations

from dataclasses import dataclass, replace

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown, bounds, lowest
from shaftwise.inference.audit import Audit, audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import consult
from shaftwise.inference.check import Verdict
from shaftwise.inference.duty import Duty
from shaftwise.inference.offers import Offer, Search
from shaftwise.inference.series_run import SeriesRun
from shaftwise.inference.stated_ratings import stated_ratings, with_stated_ratings
from shaftwise.knowledge.model import Knowledge, Row
from shaftwise.text import SPACE, Text, join


@dataclass
class Replacement:
    old: Audit
    search: Search
    offers: list[Offer]  # known to serve
    undetermined: list[Offer]

    @property
    def verdict(self) -> Verdict:
        return "pass" if self.offers else "undetermined" if self.undetermined else "fail"


def find_replacements(knowledge: Knowledge, duty: Duty) -> Replacement:
    old = audit(knowledge, duty) if duty.part else _unnamed(knowledge, duty)
    search = Search(sorted(_with_stated_figures(old.parts), key=_strength, reverse=True))
    if old.candidate.series.stand_in and not search.has_duty and not _is_rated(search):
        raise _nothing_to_match(old)
    offers, undetermined = search.offers("pass"), search.offers("undetermined")
    if old.identity_doubts and not search.has_duty:  # the ratings that were matched may be those of another part
        return Replacement(old, search, [], offers + undetermined)
    return Replacement(old, search, offers, undetermined)


def _unnamed(knowledge: Knowledge, duty: Duty) -> Audit:
    consultation, stand_in = consult(knowledge, duty), duty.component.every_series[-1]
    size = with_stated_ratings(consultation, Row("", {"size.name": ""}, stand_in.origin))
    return Audit(SeriesRun(consultation, stand_in).candidate(size), [], [])


def _with_stated_figures(parts: list[Candidate]) -> list[Candidate]:
    """Where the user's figures differ from the catalogue's, they are one more reading of the part."""
    stated = {declared.states: value for declared, value in stated_ratings(parts[0].consultation)}
    size = parts[0].size
    if all(bounds(size.cells[name]) == (value, value) for name, value in stated.items()):
        return parts
    return [*parts, parts[0].run.candidate(replace(size, cells=size.cells | stated))]


def _strength(part: Candidate) -> list[float]:
    rules = (compiled.rule.likeness for compiled in part.run.plan.of_kind("compare"))
    ratings = (each.against.run(part.scope) for each in rules if each and each.is_rating and each.must_be == "at_least")
    return [lowest(rating) for rating in ratings if isinstance(rating, float | Unknown)]


def _is_rated(search: Search) -> bool:
    ratings = (each for each in search.requirements if each.likeness.is_rating and each.excludes)
    return any(not isinstance(each.strongest, Unknown) for each in ratings)


def _nothing_to_match(old: Audit) -> InputError:
    why = [note.text for note in old.notes if note.id == "unknown_part"]
    if why:
        return InputError(join([Text("part: ", "part："), join(why, SPACE)], Text("", "")), "part")
    text = Text(
        "part: name the old part, or give its rating or its duty. `shaftwise replace --help` lists the keys.",
        "part：请给出旧零件的型号，或其额定值或工况。可用的键见 `shaftwise replace --help`。",
    )
    return InputError(text, "part")
