"""What a part's page, the comparison and the catalogue's search show. None of it is a public shape."""

from __future__ import annotations

from collections.abc import Mapping

from shaftwise.errors import InputError, refusal
from shaftwise.explain import replacement as words
from shaftwise.explain import wording
from shaftwise.explain.labels import Labels
from shaftwise.inference.offers import Offer
from shaftwise.inference.replacement import Replacement, find_replacements
from shaftwise.inference.size_names import Match
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import catalog
from shaftwise.report.catalog_search import search_catalog
from shaftwise.report.part_figures import STATUS, Figure, figures_of
from shaftwise.report.part_order import Order, Picker
from shaftwise.report.part_outline import Outline, outline_of
from shaftwise.report.questions import input_data
from shaftwise.report.record import plain_value
from shaftwise.report.replacement_record import difference
from shaftwise.report.stock import stock_text
from shaftwise.text import Lang, Text, clipped, say

View = dict[str, object]
_MOST_SIZES_FOUND = 60
_RELATIONS = {
    "successor": Text("successor", "替代系列"),
    "same_kind": Text("same kind", "同类"),
    "another_kind": Text("another kind", "其他类型"),
}


def part_named(knowledge: Knowledge, code: str, name: str) -> Match:
    every = (Match(series, size) for series in catalog.every_series(knowledge) for size in series.sizes)
    part = next((each for each in every if (each.series.code, each.size.name) == (code, name)), None)
    if part is None:
        raise refusal(
            "the catalogue has no size '{name}' in a series '{code}'",
            "目录中没有“{code}”系列的“{name}”",
            name=clipped(name),
            code=clipped(code),
        )
    return part


def _named(part: Match, lang: Lang) -> View:
    series = part.series
    return {
        "series": series.code,
        "size": part.size.name,
        "name": series.name.say(lang),
        "standard": series.standard or series.maker,
    }


def search_view(knowledge: Knowledge, typed: str, lang: Lang) -> View:
    found = search_catalog(knowledge, typed)
    return {
        "sizes": [_named(part, lang) for part in found.sizes[:_MOST_SIZES_FOUND]],
        "more": max(len(found.sizes) - _MOST_SIZES_FOUND, 0),
        "series": [series.code for series in found.series],
    }


def part_view(knowledge: Knowledge, part: Match, picks: Mapping[str, str], lang: Lang) -> View:
    series, order = part.series, Order(knowledge, part, picks)
    labels = Labels.of(knowledge, order.component)
    return _named(part, lang) | {
        "component": {"key": order.component.name, "title": order.component.title.say(lang)},
        "source": series.source.say(lang),
        "superseded_by": series.superseded_by,
        "kind": f"{series.kind.title.say(lang)}{Text(': ', '：').say(lang)}{series.kind.trade_off.say(lang)}"
        if series.kind
        else "",
        "sizes": [size.name for size in series.sizes],
        "notes": [labels.say(note, lang) for note in series.notes],
        "figures": [_figure(each, labels, lang) for each in figures_of(knowledge, part)],
        # A bore that does not fit must not be drawn as if it did.
        "outline": _outline(outline_of(order.bare if order.faults else order.candidate), lang),
        "order": _order(order, labels, lang),
    }


def _figure(figure: Figure, labels: Labels, lang: Lang) -> View:
    return {
        "title": figure.declared.title.say(lang),
        "value": figure.value.say(lang),
        "status": figure.status,
        "status_title": STATUS[figure.status].say(lang),
        "source": figure.source.say(lang),
        "evidence": labels.say(figure.evidence, lang),
        "note": labels.say(figure.declared.note, lang),
    }


def _outline(outline: Outline, lang: Lang) -> View:
    pieces = [
        {"title": piece.title.say(lang), "shape": piece.shape, "fills_the_body": piece.fills_the_body}
        | {role: {"title": each.title.say(lang), "value": each.value} for role, each in piece.dimensions.items()}
        for piece in outline.pieces
    ]
    units = {each.unit for piece in outline.pieces for each in piece.dimensions.values()}
    return {
        "pieces": pieces,
        "unit": ", ".join(units),
        "lacking": [each.lowered().say(lang) for each in outline.lacking],
    }


def _order(order: Order, labels: Labels, lang: Lang) -> View:
    faults = [labels.error(order.error)] if order.error else order.faults
    return {
        "pickers": [_picker(picker, lang) for picker in order.pickers],
        "code": say(order.code or "", lang),
        "needs": "" if faults else labels.say(order.candidate.order_needs, lang),
        "faults": [labels.say(text, lang) for text in faults],
        "cautions": [] if faults else [labels.say(text, lang) for text in order.cautions],
    }


def _picker(picker: Picker, lang: Lang) -> View:
    usual = None if picker.usual is None else plain_value(picker.usual)
    ranges: View = {"listed": picker.listed, "least": picker.least, "most": picker.most, "usual": usual}
    return {**input_data(picker.input, lang), **ranges}


def replacements_view(knowledge: Knowledge, part: Match, picks: Mapping[str, str], lang: Lang) -> View:
    component = knowledge.components[part.series.component]
    labels = Labels.of(knowledge, component)
    typed = {**picks, "component": component.name, "part": f"{part.series.code}:{part.size.name}"}
    try:
        found = find_replacements(knowledge, read_duty(knowledge, typed, auditing=True))
    except InputError as error:
        return {"offers": [], "notes": [labels.error(error).say(lang)]}
    offers = found.offers + found.undetermined
    notes = [*words.notes(found), *([] if offers else [words.why_none(found)])]
    return {
        "offers": [_offer(found, offer, labels, lang) for offer in offers],
        "notes": [labels.say(note, lang) for note in notes],
    }


def _offer(found: Replacement, offer: Offer, labels: Labels, lang: Lang) -> View:
    candidate = offer.candidate
    changed = [each for each in offer.comparisons if each.likeness.shown and difference(each)]
    return _named(Match(candidate.series, candidate.size), lang) | {
        "relation": _RELATIONS[offer.relation].say(lang),
        "stock": say(stock_text(candidate), lang),
        "is_settled": offer in found.offers,
        "order": say(candidate.designation or "", lang),
        "to_confirm": [labels.say(text, lang) for text in words.to_confirm(found, offer)],
        "warnings": [labels.say(text, lang) for text in words.warnings(offer)],
        "not_compared": [text.say(lang) for text in words.not_compared(offer)],
        "changes": [
            Text("{title} {old} → {new}", "{title} {old} → {new}")
            .fill(
                title=each.rule.title.lowered(),
                old=wording.quantity(each.old, "", 5),
                new=wording.quantity(each.new, each.likeness.figure.type.unit.label, 5),
            )
            .say(lang)
            for each in changed
        ],
    }
