"""A replacement as JSON data."""

from __future__ import annotations

from typing import TYPE_CHECKING

from shaftwise.explain import readings
from shaftwise.explain import replacement as words
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.likeness import Compared
from shaftwise.inference.offers import Offer, is_obsolete
from shaftwise.inference.replacement import Replacement
from shaftwise.inference.scope import shown
from shaftwise.report.names import listed_names
from shaftwise.report.record import Recorder, judged_duty, number, plain_value
from shaftwise.report.stock import stock_record
from shaftwise.text import Lang, Text, say
from shaftwise.units.rounding import rounded

if TYPE_CHECKING:
    from shaftwise.report import schema


def is_held(figure: Value) -> bool:
    """A bound counts, since it can settle a comparison."""
    return shown(figure) != "?"


def difference(compared: Compared) -> float | None:
    new, old = compared.new, compared.old
    return rounded(new - old) if isinstance(new, float) and isinstance(old, float) else None


def _figure(figure: Value, lang: Lang) -> schema.Scalar | None:
    if isinstance(figure, Text):
        return figure.say(lang)
    return plain_value(figure) if is_held(figure) else None


def _change(compared: Compared, lang: Lang) -> schema.Change:
    requirement = compared.requirement
    return {
        "id": compared.rule.id,
        "title": compared.rule.title.say(lang),
        "unit": compared.likeness.figure.type.unit.label,
        "old": _figure(compared.old, lang),
        "new": _figure(compared.new, lang),
        "difference": number(difference(compared)),
        "required": requirement.likeness.must_be if requirement.binds and not requirement.is_unstated else None,
        "met": None if isinstance(compared.met, Unknown) else compared.met,
    }


def _offer(recorder: Recorder, replacement: Replacement, offer: Offer) -> schema.Offer:
    candidate, series, lang = offer.candidate, offer.candidate.series, recorder.lang
    recorder.rests_on(each.rule for each in offer.comparisons)
    recorder.rests_on(check.rule for check in offer.checks if check.rule)
    designation, needs = candidate.designation, candidate.order_needs
    data: schema.Offer = {
        "series": series.code,
        "size": candidate.size.name,
        "name": series.name.say(lang),
        "standard": series.standard or None,
        "maker": series.maker or None,
        "relation": offer.relation,
        "verdict": "pass" if offer in replacement.offers else "undetermined",
        "designation": None if designation is None else say(designation, lang),
        "order_needs": say(needs, lang) if needs else None,
        "matches_old_rating": offer.matches_old_rating,
        "to_confirm": [text.say(lang) for text in words.to_confirm(replacement, offer)],
        "warnings": [text.say(lang) for text in words.warnings(offer)],
        "not_compared": [text.say(lang) for text in words.not_compared(offer)],
        "not_checked": offer.not_checked,
        "changes": [_change(each, lang) for each in offer.comparisons if each.likeness.shown],
        "on_duty": recorder.candidate(candidate) if offer.has_duty else None,
    }
    if stock := stock_record(candidate):
        data["stock"] = stock
    return data


def _old_part(part: Candidate) -> schema.OldPart:
    return {
        "series": None if part.series.stand_in else part.series.code,
        "size": part.size.name,
        "standard": part.series.standard or None,
        "superseded_by": part.series.superseded_by or None,
        "obsolete": is_obsolete(part),
    }


def replacement_record(replacement: Replacement, lang: Lang) -> schema.Replacement:
    old, has_duty = replacement.old, replacement.search.has_duty
    recorder = Recorder(old.candidate.consultation.knowledge, lang)
    offered = [offer.candidate for offer in replacement.offers or replacement.undetermined]
    return {
        **recorder.head("replace"),
        "verdict": replacement.verdict,
        "basis": "duty" if has_duty else "ratings",
        **judged_duty(old.duty),
        "readings": recorder.readings(old.candidate.consultation, readings.of_candidate(old.candidate)),
        "assumptions": recorder.assumptions(offered) if has_duty else [],
        "part": [_old_part(part) for part in words.distinct_parts(replacement)],
        "part_verdict": old.candidate.verdict if has_duty else None,
        "notes": [note.say(lang) for note in words.notes(replacement)],
        "recommended": listed_names(offer.candidate for offer in replacement.offers),
        "offers": [_offer(recorder, replacement, offer) for offer in replacement.offers],
        "undetermined": [_offer(recorder, replacement, offer) for offer in replacement.undetermined],
        **recorder.tail(),
    }
