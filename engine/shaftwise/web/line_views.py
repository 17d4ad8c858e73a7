"""What the page's Line tab shows. It stands under `page` in an answer, and is not a public shape."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from shaftwise import limits
from shaftwise.errors import InputError
from shaftwise.explain import disclosure, readings, wording
from shaftwise.inference.line.model import rules_of
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine, judge_line
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.intake.line import read_line
from shaftwise.intake.line_draft import draft_of
from shaftwise.intake.title_block import FIELDS
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import line_bill, line_notes, line_shafts, shortlist
from shaftwise.report import line_wording as words
from shaftwise.report.line_places import Place, error_text, places_of, titled, unmet_text, why_not
from shaftwise.report.questions import input_data
from shaftwise.report.schematic import draw
from shaftwise.report.starters import starters_data
from shaftwise.text import Lang, say

View = dict[str, object]
_FORMS = "line_form"
_OTHER_SIZES = 6


def _said(texts: Iterable[object], lang: Lang) -> list[str]:
    return [say(text, lang) for text in texts]


def _forms(knowledge: Knowledge) -> dict[str, dict[str, list[str]]]:
    return {
        kind: {name: term.cells.get(f"{_FORMS}.{name}", "").split() for name in ("first", "further")}
        for kind, term in knowledge.vocabularies[_FORMS].terms.items()
    }


def forms_view(knowledge: Knowledge, lang: Lang) -> View:
    """All that the page needs to build its forms, beside the components' own inputs."""
    rules = rules_of(knowledge)
    owners = [rules.whole, rules.element, *knowledge.components.values()]
    vocabularies = {each.vocabulary for owner in owners for each in owner.inputs.values() if each.vocabulary}
    return {
        "starters": starters_data(knowledge.starters.values(), lang),
        "forms": _forms(knowledge),
        "whole": [input_data(each, lang) for each in rules.whole.inputs.values()],
        "element": [input_data(each, lang) for each in rules.element.inputs.values()],
        "common": [{"key": key, "title": each.title.say(lang)} for key, each in ENGINE_KEYS.items()],
        "project": [{"key": key, "title": title.say(lang)} for key, title in FIELDS.items()],
        "terms": {
            name: [
                {"key": key, "title": term.title.say(lang)} for key, term in knowledge.vocabularies[name].terms.items()
            ]
            for name in sorted(vocabularies)
        },
        "most_elements": limits.LINE_ELEMENTS,
    }


def line_view(knowledge: Knowledge, typed: Mapping[str, object], lang: Lang, columns: int) -> View:
    try:
        judged = judge_line(knowledge, read_line(knowledge, typed))
    except InputError as error:
        return _refused_view(knowledge, typed, error, lang, columns)
    places = places_of(judged)
    return {
        "verdict": judged.verdict,
        "svg": draw(knowledge, places, lang, columns),
        "errors": [_error(judged, place, place.error, lang) for place in places if place.error],
        "places": [_place_view(judged, place, lang) for place in places],
        "shafts": [_said(row, lang) for row in line_shafts.shaft_table(judged)],
        "headline": _said(line_shafts.headline(judged), lang),
        "bill": [
            {
                **dict(zip(article._fields, _said(article, lang), strict=True)),
                "quantity": len(listed),
                "tags": line_bill.tags_of(listed).say(lang),
            }
            for article, listed in line_bill.articles(judged).items()
        ],
        "warnings": _said(line_notes.own_warnings(judged, places), lang),
        "assumptions": _said(line_notes.own_assumptions(judged), lang),
    }


def _refused_view(
    knowledge: Knowledge, typed: Mapping[str, object], error: InputError, lang: Lang, columns: int
) -> View:
    """A bad key of the whole line leaves no answer. The bare layout is still drawn, so that the key can be reached."""
    naming = ("tag", "component", names.STAGE)
    bare = [{key: each[key] for key in naming if key in each} for each in draft_of(knowledge, typed)["line"]]
    judged = judge_line(knowledge, read_line(knowledge, {"line": bare}))
    places = [Place(place.element, place.title) for place in places_of(judged)]
    forms, at_fault = _forms(knowledge), None
    for end in (places[0], places[-1]):
        if any(error.key in keys for keys in forms.get(end.element.kind, {}).values()):
            end.error, at_fault = error, end
    return {
        "verdict": "unreadable",
        "svg": draw(knowledge, places, lang, columns),
        "errors": [_error(judged, at_fault, error, lang)],
        "places": None,
    }


def _error(judged: JudgedLine, place: Place | None, error: InputError, lang: Lang) -> View:
    element = place.element if place else None
    return {
        "place": element.place if element else None,
        "name": words.name_of(judged, element).say(lang) if element else None,
        "key": error.key,
        "message": error_text(judged, error, element).say(lang),
    }


def _place_view(judged: JudgedLine, place: Place, lang: Lang) -> View:
    return {
        "name": words.name_of(judged, place.element).say(lang),
        "verdict": place.verdict,
        "size": place.size,
        "unmet": _said((unmet_text(judged, check) for check in place.unmet), lang),
        "part": _part_view(judged, place, place.part, lang) if place.part and not place.error else None,
    }


def _part_view(judged: JudgedLine, place: Place, part: JudgedPart, lang: Lang) -> View:
    candidate = words.shown_candidate(part)
    shown = [candidate] if candidate else []
    assumed = [text for each in shown for text in readings.of_candidate(each).values()]
    assumed += disclosure.assumption_summary(shown) if shown else []
    return {
        "name": candidate.series.name.say(lang) if candidate and place.size else "",
        "margin": say(shortlist.margin_text(candidate), lang) if candidate and place.size else "",
        "reason": say(why_not(judged, place) or "", lang),
        "warnings": _said(line_notes.part_warnings(judged, part), lang),
        "others": [other.size.name for other in words.alternatives(part)[:_OTHER_SIZES]],
        "carried": [_said(row[:2], lang) for row in line_notes.carried(judged, part)],
        "checks": [
            {"title": check.title.say(lang), "verdict": check.verdict, "numbers": wording.comparison_text(check)}
            for each in shown
            for check in each.having("pass", "fail", "undetermined")
        ],
        "assumed": _said((titled(judged, text, place.element) for text in assumed), lang),
        "unchecked": _said(disclosure.unchecked(shown) if shown else [], lang),
        "failure_modes": [
            {"heading": heading.say(lang), "titles": _said(titles, lang)}
            for heading, titles in (disclosure.failure_modes(shown) if shown else {}).items()
        ],
    }
