"""A judged drive line as JSON data: one record, complete enough to replay."""

from __future__ import annotations

from typing import TYPE_CHECKING

from shaftwise.explain import readings
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.figures import Figure, address_of
from shaftwise.inference.line.layout import LineCheck
from shaftwise.inference.line.model import Element
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine, Shaft
from shaftwise.inference.selection import Selection
from shaftwise.report import line_wording as words
from shaftwise.report.line_bill import Article, articles
from shaftwise.report.line_places import Place
from shaftwise.report.names import listed_names
from shaftwise.report.record import Recorder, judged_duty, number, plain_value
from shaftwise.report.stock import stock_of_alternatives
from shaftwise.text import Lang, say

if TYPE_CHECKING:
    from shaftwise.report import schema


def line_record(judged: JudgedLine, lang: Lang) -> schema.DriveLine:
    recorder = Recorder(judged.knowledge, lang)
    return {
        **recorder.head("line"),
        "verdict": judged.verdict,
        "project": judged.line.project,
        "typed": judged.line.typed,
        "proposed": {each.key: each.term.name for each in judged.proposed},
        "values": {name: value for name, value in judged.headline.items() if isinstance(value, float)},
        "shafts": [_shaft(judged, shaft, lang) for shaft in judged.shafts],
        "elements": [_element(judged, element, lang) for element in judged.line.elements],
        "items": [_item(recorder, judged, part, part.result) for part in judged.parts if part.result],
        "unreadable": [
            {
                "row": element.place,
                "tag": element.tag or None,
                "line_number": element.line_number,
                "key": error.key,
                "message": element.complaint(error).say(lang),
            }
            for element, error in judged.errors.items()
        ],
        "checks": [_check(recorder, judged, each) for each in judged.checks],
        "warnings": [
            {
                "id": remark.id,
                "place": element.place,
                "message": words.at(judged, element, remark.text).say(lang),
                **recorder.cited(remark.rule),
            }
            for element, remark in judged.warnings
        ],
        "assumptions": [
            {"key": str(address), "value": plain_value(judged.figures[address].value), "message": text.say(lang)}
            for address, text in words.assumptions(judged).items()
        ],
        "unused_keys": judged.unused_keys,
        "bill": [_bill_line(*each, lang) for each in articles(judged).items()],
        "figures": [_figure(recorder, judged, figure) for figure in judged.figures.values()],
        **recorder.tail(),
    }


def _bill_line(article: Article, places: list[Place], lang: Lang) -> schema.BillLine:
    return {
        "quantity": len(places),
        "component": article.component.say(lang),
        "order": say(article.order, lang),
        "needs": say(article.needs, lang),
        "tags": [place.element.label.say(lang) for place in places if place.element.place],
        "verdict": article.verdict,
        "remarks": article.remarks.say(lang),
    }


def _shaft(judged: JudgedLine, shaft: Shaft, lang: Lang) -> schema.Shaft:
    ranges = {}
    for name, values in shaft.columns.items():
        numbers = [value for value in values if isinstance(value, float)]
        if len(set(numbers)) > 1:
            ranges[name] = [min(numbers), max(numbers)]
    return {
        "place": shaft.after.place,
        "after": words.name_of(judged, shaft.after).say(lang),
        "power": number(shaft.power[0]),
        "speed": number(shaft.speed[0]),
        "torque": number(shaft.torque[0]),
        "needed_power": number(shaft.needed_power[0]),
        "ranges": ranges,
    }


def _element(judged: JudgedLine, element: Element, lang: Lang) -> schema.LineElement:
    return {
        "place": element.place,
        "line_number": element.line_number,
        "tag": element.tag or None,
        "kind": element.kind or None,
        "title": words.kind_title(judged, element).say(lang),
        "stated": {key: plain_value(value) for key, value in element.values.items()},
    }


def _item(recorder: Recorder, judged: JudgedLine, part: JudgedPart, result: Audit | Selection) -> schema.LineItem:
    lang, candidate, station = recorder.lang, words.shown_candidate(part), judged.stations[part.element.place]
    if candidate is None:
        data = _no_candidate(part, lang)
    elif isinstance(result, Selection) and part.verdict == "pass":
        data = recorder.pick(candidate)
    else:
        data = recorder.candidate(candidate, words.warnings(part))
    data["verdict"] = part.verdict
    if isinstance(result, Audit):
        said = recorder.readings(result.candidate.consultation, readings.of_candidate(result.candidate))
        findings, largest = result.findings, result.largest_factor
    else:
        said = recorder.readings(result.consultation, readings.of_selection(result))
        findings, largest = [], None
    no_cells: schema.UnusedCells = {}
    row: schema.ListRow = {"row": part.element.place, "tag": part.element.tag or None, "sheet": None}
    return {
        **row,
        **no_cells,
        "component": result.duty.component.name,
        "selected": isinstance(result, Selection),
        **data,
        "findings": [{"id": finding.id, "message": finding.text.say(lang)} for finding in findings],
        "alternatives": listed_names(words.alternatives(part)),
        **stock_of_alternatives(words.alternatives(part)),
        **judged_duty(result.duty),
        "fed": {key: str(address_of(station, fed.name)) for key, fed in part.supply.fed.items()},
        "readings": said,
        "assumptions": recorder.assumptions([candidate] if candidate else []),
        "largest_factor": number(largest.value) if largest else None,
    }


def _no_candidate(part: JudgedPart, lang: Lang) -> schema.Candidate:
    reason = words.reason(part)
    return {
        "series": None,
        "size": "",
        "verdict": part.verdict,
        "reason": reason.say(lang) if reason else None,
        "reasons": [],
        "standard": None,
        "maker": None,
        "edition": None,
        "superseded_by": None,
        "designation": None,
        "order_needs": None,
        "values": {},
        "figures": {},
        "least_margin": None,
        "checks": [],
        "failure_modes": [],
        "warnings": [],
        "packs": [],
    }


def _check(recorder: Recorder, judged: JudgedLine, made: LineCheck) -> schema.LineCheck:
    data: schema.LineCheck = {"place": made.element.place, **recorder.check(None, made.check)}
    if made.check.verdict == "undetermined":
        data["needs"] = words.needs(judged, made.check).say(recorder.lang)
    return data


def _figure(recorder: Recorder, judged: JudgedLine, figure: Figure) -> schema.LineFigure:
    declared = judged.rules.whole.names.get(figure.address.name)
    return {
        "id": str(figure.address),
        "value": None if isinstance(figure.value, Unknown) else plain_value(figure.value),
        "unit": declared.unit if declared else "",
        "reads": [str(read) for read in figure.reads],
        **recorder.cited(figure.rule),
    }
