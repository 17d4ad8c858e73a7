"""What the page shows beyond the command line's results. It stands under `page` in an answer, and is not a public shape."""

from __future__ import annotations

from collections.abc import Mapping

from shaftwise.explain import derivations, disclosure, readings, wording
from shaftwise.explain.drafts.warnings import shortlist_warnings
from shaftwise.explain.labels import Labels
from shaftwise.explain.query import Explanation
from shaftwise.expressions.unknown import bounds
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.check import Check
from shaftwise.inference.kinds import OfOneKind
from shaftwise.inference.selection import Selection
from shaftwise.report import shortlist
from shaftwise.report.kinds import folded_line
from shaftwise.report.record import plain_value
from shaftwise.report.stock import stock_text, with_stock
from shaftwise.text import Lang, Text, say
from shaftwise.web import field_links
from shaftwise.web.graph_view import graph_view

View = dict[str, object]
_USERS_OWN = ("tag", "size", "answers", "duty")


def labelled(view: Mapping[str, object], consultation: Consultation, lang: Lang) -> View:
    """The view with each marked key as its title, wherever it stands but in the user's own words."""
    labels = Labels.of(consultation.knowledge, consultation.component)

    def within(mapping: Mapping[str, object]) -> View:
        return {name: value if name in _USERS_OWN else worded(value) for name, value in mapping.items()}

    def worded(value: object) -> object:
        if isinstance(value, str):
            return labels.say(value, lang) if "`" in value else value
        if isinstance(value, list):
            return [worded(each) for each in value]
        return within(value) if isinstance(value, dict) else value

    return within(view)


def _summary(candidate: Candidate, lang: Lang) -> View:
    return {
        "series": candidate.series.code,
        "size": candidate.size.name,
        "name": candidate.series.name.say(lang),
        "verdict": candidate.verdict,
        "reason": say(wording.reason(candidate) or "", lang),
    }


def _open_series(candidate: Candidate, lang: Lang) -> View:
    """A series is named by a size only where that size is plausible."""
    return _summary(candidate, lang) | ({} if candidate.is_plausible else {"size": None})


def _failure_modes(candidates: list[Candidate], lang: Lang) -> list[View]:
    return [
        {"heading": heading.say(lang), "titles": [title.say(lang) for title in titles]}
        for heading, titles in disclosure.failure_modes(candidates).items()
    ]


def _measured(candidate: Candidate, check: Check) -> Text:
    """What its figures are of, such as a stress, where a short name would give the input that the check is about."""
    demand = check.comparison.demand if check.comparison else None
    if demand and demand.is_name:
        return wording.title_of(candidate.component, demand.names[0]).lowered()
    return wording.short_name(candidate.component, check)


def _checks(candidate: Candidate, lang: Lang) -> list[View]:
    return [
        {
            "id": check.id,
            "title": check.title.say(lang),
            "name": _measured(candidate, check).say(lang),
            "verdict": check.verdict,
            "numbers": wording.comparison_text(check),
            "margin": wording.margin_text(check.margin),
            "usage": check.usage if check.margin is not None else None,
            "capacity": check is (candidate.least_margin or shortlist.capacity_check(candidate)),
            "source": derivations.source_of(check.rule).say(lang),
            "needs": wording.needs(candidate, check.causes).say(lang),
        }
        for check in candidate.having("pass", "fail", "undetermined")
    ]


def _envelope(candidate: Candidate, lang: Lang) -> dict[str, str]:
    figures = {}
    for name in ("size.outer_diameter", "size.length", "size.mass", "size.inertia"):
        if name in candidate.size.cells:
            title = candidate.component.names[name].title
            value = wording.value_text(candidate.consultation, name, candidate.scope[name])
            figures[title.say(lang)] = value.say(lang)
    return figures


def _pick(candidate: Candidate, lang: Lang) -> View:
    return _summary(candidate, lang) | {
        "order": say(shortlist.order_text(candidate), lang),
        "order_needs": say(candidate.order_needs or "", lang),
        "order_needs_key": field_links.order_needs_key(candidate),
        "mass": say(shortlist.mass_text(candidate), lang),
        "stock": say(stock_text(candidate), lang),
        "governing": say(wording.sized_by(candidate), lang) if candidate.series.sizes else "",
        "checks": _checks(candidate, lang),
        "figures": _envelope(candidate, lang),
        "warnings": [warning.text.say(lang) for warning in candidate.warnings],
    }


def _kind(group: OfOneKind, lang: Lang) -> View:
    return {
        "title": group.title.say(lang),
        "trade_off": group.kind.trade_off.say(lang) if group.kind else "",
        "source": group.kind.source.say(lang) if group.kind else "",
        "series": [each.series.code for each in (group.best, *group.others)],
        "folded": say(folded_line(group) or "", lang),
    }


def selection_view(selection: Selection, lang: Lang) -> View:
    consultation = selection.consultation
    shown = shortlist.first_shown(selection)
    warnings = shortlist_warnings(selection.picks)
    view: View = {
        "answers": {
            name: wording.value_text(consultation, name, value).say(lang)
            for name, value in selection.duty.values.items()
        },
        "component": selection.component.name,
        "picks": [
            _pick(pick, lang) | {"warnings": [text.say(lang) for text in warnings[pick]]} for pick in selection.picks
        ],
        "kinds": [_kind(group, lang) for group in selection.kinds],
        "settings": {
            name: plain_value(value)
            for name, value in selection.duty.values.items()
            if selection.component.inputs[name].setting
        },
        "readings": [text.say(lang) for text in readings.of_selection(selection).values()],
        "undetermined": [_open_series(candidate, lang) for candidate in selection.open],
        "failure_modes": _failure_modes(shown, lang),
        "misses": [_summary(candidate, lang) for candidate in selection.misses],
        "left_out": [
            {"reason": why.say(lang), "series": codes}
            for why, codes in shortlist.exclusions_by_reason(selection).items()
        ],
        "assumed": field_links.assumed(shown, lang),
        "assumed_values": field_links.assumed_values(shown or selection.open, lang),
        "unchecked": field_links.unchecked(shown, lang),
        "missing": say(wording.missing(selection) or "", lang),
    }
    return labelled(view, consultation, lang)


def audit_view(audit: Audit, lang: Lang) -> View:
    candidate = audit.candidate
    view = _pick(candidate, lang) | {
        "tag": audit.duty.tag,
        "source": "" if candidate.series.stand_in else candidate.series.source.say(lang),
        "findings": [finding.text.say(lang) for finding in audit.findings],
        "alternatives": [say(with_stock(other.size.name, other), lang) for other in audit.alternatives],
        "cautions": [caution.text.say(lang) for caution in audit.cautions],
        "readings": [text.say(lang) for text in readings.of_candidate(candidate).values()],
        "assumed": field_links.assumed([candidate], lang),
        "assumed_values": field_links.assumed_values([candidate], lang),
        "unchecked": field_links.unchecked([candidate], lang),
        "failure_modes": _failure_modes([candidate], lang),
    }
    return labelled(view, candidate.consultation, lang)


def _chart(candidate: Candidate, sizes: list[Candidate], lang: Lang) -> View | None:
    """Each size's limits on the two charted checks, and the duty's demands."""

    def side(each: Candidate, check_id: str, which: str) -> float | None:
        value = next((getattr(check, which) for check in each.checks if check.id == check_id), None)
        lowest = None if value is None else bounds(value)[0]
        return lowest if lowest and lowest > 0 else None

    axes = candidate.component.chart
    checks = [
        next((check for check in candidate.checks if check.id == axis and check.comparison), None) for axis in axes
    ]
    if len(checks) < 2 or not checks[1] or not side(candidate, axes[1], "demand"):
        return None
    return {
        "axes": [
            f"{wording.short_name(candidate.component, check).say(lang)}, {check.unit}" if check else ""
            for check in checks
        ],
        "duty": [side(candidate, axis, "demand") for axis in axes],
        "sizes": [
            {"size": each.size.name, "verdict": each.verdict, "limits": [side(each, axis, "high") for axis in axes]}
            for each in sizes
        ],
    }


def explanation_view(explanation: Explanation, lang: Lang) -> View:
    candidate = explanation.candidate
    sizes = [candidate.run.candidate(size) for size in candidate.series.sizes]
    view = _pick(candidate, lang) | {
        "source": candidate.series.source.say(lang),
        "left_out": explanation.kind == "series" and bool(explanation.exclusion),
        "assumed": field_links.assumed([candidate], lang),
        "unchecked": field_links.unchecked([candidate], lang),
        "readings": [text.say(lang) for text in readings.of_candidate(candidate).values()],
        "failure_modes": _failure_modes([candidate], lang),
        "sizes": [_summary(each, lang) for each in sizes],
        "chart": _chart(candidate, sizes, lang),
        "graph": graph_view(explanation.drawn_graph(lang), lang),
    }
    return labelled(view, candidate.consultation, lang)
