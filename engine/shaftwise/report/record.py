"""Results as JSON data. This is the decision record: deterministic, and complete enough to replay.

`schema.py` defines each field. Only mypy reads it here, so a record is built from plain dict displays.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, cast

from shaftwise.explain import derivations, disclosure, readings, wording
from shaftwise.expressions.unknown import is_given
from shaftwise.files.grid import Untrusted
from shaftwise.inference.amended import amendments_behind
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.check import Check
from shaftwise.inference.companions import companions
from shaftwise.inference.coverage import coverage
from shaftwise.inference.duty import Between, Duty, OneOf
from shaftwise.inference.remarks import Remark
from shaftwise.inference.scope import shown
from shaftwise.inference.selection import Selection
from shaftwise.intake.batch import Item, Job, overall
from shaftwise.intake.entries import Document
from shaftwise.intake.terms import EITHER
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.model import AUDITED, Knowledge, Rule
from shaftwise.report.list_reading import doubt_record, reading_record
from shaftwise.report.names import listed_names
from shaftwise.report.reasons import reasons
from shaftwise.report.stock import passing_stock, stock_of_alternatives, stock_record
from shaftwise.text import Lang, Text, clipped, say
from shaftwise.version import __version__

if TYPE_CHECKING:
    from shaftwise.expressions.values import Value
    from shaftwise.report import schema

RECORD_SCHEMA = 1
Json = dict[str, Any]  # for output that is outside the result model


def number(value: object) -> float | None:
    return _tidied(value) if isinstance(value, float) else None


def _tidied(value: float) -> float:
    """A whole number is written without a decimal point."""
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def plain_value(value: object) -> schema.Scalar:
    """Numbers, texts and flags as they are; a list, a curve or an unknown in words."""
    if isinstance(value, float):
        return _tidied(value)
    if isinstance(value, OneOf):
        return EITHER.join(value.options)
    if isinstance(value, Between):
        return f"{_exactly(value.low)}~{_exactly(value.high)}"
    return value if isinstance(value, str | bool) else say(shown(cast("Value", value), 8), "en")


def _exactly(value: float) -> str:
    """With no exponent, and never three decimals, which could be read as thousands."""
    return str(int(value)) if value.is_integer() else f"{value:.12f}".rstrip("0") + "000"


def dumps(data: object, ascii_only: bool = False, indent: int | None = 1) -> str:
    return json.dumps(data, ensure_ascii=ascii_only, indent=indent, allow_nan=False) + "\n"


def duty_data(duty: Duty) -> schema.DutyKeys:
    named: schema.DutyKeys = {"tag": duty.tag, "part": duty.part, "edition": duty.edition, "series": list(duty.series)}
    return {
        "component": duty.component.name,
        **{key: value for key, value in named.items() if value},
        **{name: plain_value(value) for name, value in duty.values.items()},
        **duty.unknown_names,
    }


def judged_duty(duty: Duty) -> schema.StatedDuty:
    # Reading a duty keeps only what JSON can hold.
    data: schema.StatedDuty = {"duty": duty_data(duty), "typed": cast("schema.DutyKeys", duty.typed)}
    if duty.project:
        data["project"] = duty.project
    return data


def pack_data(pack: Pack) -> schema.Pack:
    data: schema.Pack = {"name": pack.name, "version": pack.version, "fingerprint": pack.fingerprint}
    data["standing"] = pack.standing
    if all(pack.approval):
        data["approval"] = {"by": pack.approval.by, "date": pack.approval.date, "code": pack.approval.code}
    return data


class Recorder:
    """Writes the parts of one record, and remembers which rules they rest on."""

    def __init__(self, knowledge: Knowledge, lang: Lang) -> None:
        self.knowledge, self.lang = knowledge, lang
        self._rules: dict[Rule, None] = {}  # a set that keeps its order
        self._citations: dict[Rule | None, schema.Cited] = {None: {"rule": None}}
        self._sources: dict[Rule | None, str] = {}

    def head(self, kind: schema.RecordKind) -> schema.Head:
        packs = [pack_data(pack) for pack in self.knowledge.packs]
        return {
            "schema": RECORD_SCHEMA,
            "kind": kind,
            "version": __version__,
            "knowledge": {"fingerprint": self.knowledge.fingerprint, "packs": packs},
        }

    def tail(self) -> schema.Tail:
        digests = {rule.path: rule.digest for rule in self._rules}
        return {"rules": dict(sorted(digests.items()))}

    def rests_on(self, rules: Iterable[Rule]) -> None:
        self._rules.update(dict.fromkeys(rules))

    def cited(self, rule: Rule | None) -> schema.Cited:
        if rule and rule not in self._citations:
            self._rules[rule] = None
            self._citations[rule] = {"rule": rule.path}
            if rule.origin.pack:
                self._citations[rule]["pack"] = rule.origin.pack
        return self._citations[rule]

    def _source(self, rule: Rule | None) -> str:
        if rule not in self._sources:
            self._sources[rule] = derivations.source_of(rule).say(self.lang)
        return self._sources[rule]

    def check(self, candidate: Candidate | None, check: Check) -> schema.Check:
        margin, cited = check.margin, self.cited(check.rule)
        data: schema.Check = {
            "id": check.id,
            "verdict": check.verdict,
            "demand": number(check.demand),
            "limit": number(check.limit),
            "unit": check.unit,
            "margin": None if margin is None else round(margin, 4),
            "title": check.title.say(self.lang),
            "source": self._source(check.rule),
            "rule": cited["rule"],
        }
        if "pack" in cited:
            data["pack"] = cited["pack"]
        if check.low is not None and check.high is not None:
            data["range"] = [number(check.low), number(check.high)]
        if check.bounded:
            data["limit_is_bound"] = True
        if check.verdict == "undetermined" and candidate:
            data["needs"] = wording.needs(candidate, check.causes).say(self.lang)
        return data

    def candidate(self, candidate: Candidate, warnings: Iterable[Remark] | None = None) -> schema.Candidate:
        series, lang = candidate.series, self.lang
        values: dict[str, float] = {}
        figures: dict[str, schema.Scalar] = {}
        packs = {series.origin.pack}
        for step in candidate.trace.values():
            if step.rule:
                self._rules[step.rule] = None
                packs.add(step.rule.origin.pack)
                if isinstance(step.value, float):
                    values[step.name] = _tidied(step.value)
            if "." in step.name and step.name != AUDITED and is_given(step.value):
                figures[step.name] = plain_value(step.value)
        for assumed in candidate.consultation.assumed.values():
            self._rules[assumed.rule] = None
        if warnings is None:
            warnings = candidate.warnings
        reason = wording.reason(candidate)
        designation = candidate.designation
        order_needs = candidate.order_needs
        least = candidate.least_margin
        data: schema.Candidate = {
            "series": None if series.stand_in else series.code,
            "size": candidate.size.name,
            "verdict": candidate.verdict,
            "reason": reason.say(lang) if reason else None,
            "reasons": reasons(candidate, lang),
            "standard": series.standard or None,
            "maker": series.maker or None,
            "edition": series.edition or None,
            "superseded_by": series.superseded_by or None,
            "designation": None if designation is None else say(designation, lang),
            "order_needs": say(order_needs, lang) if order_needs else None,
            "values": candidate.component.as_written(values),
            "figures": candidate.component.as_written(figures),
            "least_margin": least.id if least else None,
            "checks": [self.check(candidate, check) for check in candidate.checks],
            "failure_modes": [
                {"id": each.mode.name, "title": each.mode.title.say(lang), "status": each.status}
                for each in coverage(candidate)
            ],
            "warnings": [warning.text.say(lang) for warning in warnings],
            "packs": sorted(packs - {""}),
        }
        if amendments := amendments_behind(candidate):
            data["amendments"] = [self._amendment(each) for each in amendments]
            data["packs"] = sorted({*data["packs"], *(each.origin.pack for each in amendments)})
        if stock := stock_record(candidate):
            data["stock"] = stock
        if candidate.verdict == "pass" and (found := companions(candidate)):
            data["companions"] = [
                {"title": each.title.say(lang), "sizes": each.sizes, "duty": cast("schema.DutyKeys", each.duty)}
                for each in found
            ]
        return data

    def _amendment(self, amendment: Amendment) -> schema.Amendment:
        return {
            "kind": amendment.kind,
            "pack": amendment.origin.pack,
            "source": amendment.source.say(self.lang),
            "message": amendment.sentence.say(self.lang),
            "figure": amendment.cell or None,
            "value": None if amendment.value is None else plain_value(amendment.value),
            "former": None if amendment.former is None else plain_value(amendment.former),
        }

    def pick(self, candidate: Candidate) -> schema.Candidate:
        """A candidate, with what sets its size and its rank."""
        governing = candidate.governing
        data = self.candidate(candidate)
        data["mass"] = number(candidate.size.cells.get("size.mass"))
        data["governed_by"] = governing.id if governing else None
        data["ranking"] = [
            {"points": number(each.rule.points), "reason": each.text.say(self.lang), **self.cited(each.rule)}
            for each in candidate.preferences
            if each.rule
        ]
        return data

    def candidates(self, selection: Selection, every_size: bool) -> list[schema.Candidate]:
        picks = {pick.size: self.pick(pick) for pick in selection.picks}
        if not every_size:
            return list(picks.values())
        return [picks.get(each.size) or self.candidate(each) for each in selection.every_size()]

    def kinds(self, selection: Selection) -> list[schema.Kind]:
        names = dict(zip(selection.picks, listed_names(selection.picks), strict=True))
        return [
            {
                "id": group.kind.name if group.kind else None,
                "title": group.title.say(self.lang),
                "trade_off": group.kind.trade_off.say(self.lang) if group.kind else None,
                "source": group.kind.source.say(self.lang) if group.kind else None,
                "best": names[group.best],
                "others": [names[other] for other in group.others],
            }
            for group in selection.kinds
        ]

    def nearest(self, selection: Selection) -> list[schema.Candidate]:
        return [] if selection.picks else [self.candidate(candidate) for candidate in selection.leading]

    def assumptions(self, candidates: list[Candidate]) -> list[schema.Assumption]:
        return [
            {"key": name, "value": plain_value(value), "message": text.say(self.lang)}
            for text, (name, value) in disclosure.assumptions(candidates).items()
        ]

    def readings(self, consultation: Consultation, said: dict[str, Text]) -> list[schema.Reading]:
        return [
            {
                "key": key,
                "options": [plain_value(option) for option in consultation.values_of(key)],
                "message": text.say(self.lang),
            }
            for key, text in said.items()
        ]

    def _exclusions(self, selection: Selection) -> list[schema.Exclusion]:
        excluded: list[schema.Exclusion] = []
        for code, why in selection.exclusions.items():
            excluded.append({"series": code, **self.cited(why.rule), "reason": why.text.say(self.lang)})
        for code, note in selection.absent.items():
            excluded.append({"series": code, "rule": None, "reason": note.say(self.lang)})
        return excluded

    def shortlist(self, selection: Selection, every_size: bool) -> schema.Shortlist:
        missing = wording.missing(selection)
        return {
            "verdict": selection.verdict,
            **judged_duty(selection.duty),
            "readings": self.readings(selection.consultation, readings.of_selection(selection)),
            "assumptions": self.assumptions(selection.leading),
            "missing": missing.say(self.lang) if missing else None,
            "recommended": listed_names(selection.picks),
            "kinds": self.kinds(selection),
            "undetermined": listed_names(selection.undetermined),
            "candidates": self.candidates(selection, every_size),
            "nearest": self.nearest(selection),
            "excluded_series": self._exclusions(selection),
            **passing_stock(selection),
        }

    def selection_item(
        self, item: Item, selection: Selection, document: Document, every_size: bool
    ) -> schema.SelectionItem:
        return {
            **_row(item, self.lang),
            **self.shortlist(selection, every_size),
            "ignored": list(item.ignored),
            **_unused_cells(item, document),
        }

    def audit_item(self, item: Item, audit: Audit, document: Document) -> schema.AuditItem:
        candidate, largest = audit.candidate, audit.largest_factor
        return {
            **_row(item, self.lang),
            **self.candidate(candidate, [*item.cautions, *audit.warnings]),
            "findings": [{"id": finding.id, "message": finding.text.say(self.lang)} for finding in audit.findings],
            "alternatives": [other.size.name for other in audit.alternatives],
            **judged_duty(audit.duty),
            "readings": self.readings(candidate.consultation, readings.of_candidate(candidate)),
            "assumptions": self.assumptions([candidate]),
            "largest_factor": number(largest.value) if largest else None,
            **_unused_cells(item, document),
            **stock_of_alternatives(audit.alternatives),
        }

    def unreadable_row(self, item: Item, document: Document) -> schema.UnreadableRow:
        typed = {
            clipped(key): value if isinstance(value, str) else clipped(value, 500)
            for key, value in item.entry.typed.items()
        }
        return {
            **_row(item, self.lang),
            "cell": item.cell or None,
            "message": item.complaint.say(self.lang),
            "typed": typed,
            **_unused_cells(item, document),
        }


def _row(item: Item, lang: Lang) -> schema.ListRow:
    entry = item.entry
    row: schema.ListRow = {"row": entry.row, "tag": item.tag or None, "sheet": entry.sheet or None}
    if entry.places:
        row["cells"] = entry.places
    if entry.side:
        row["side"] = entry.side
    if item.doubts and item.result:
        row["in_doubt"] = {"typed": item.typed, "doubts": [doubt_record(each, lang) for each in item.doubts]}
    return row


def _unused_cells(item: Item, document: Document) -> schema.UnusedCells:
    cells = zip(document.columns, item.entry.cells or (), strict=False)
    unused = {
        column.label: cell.shown if isinstance(cell, Untrusted) else cell
        for column, cell in cells
        if column.label and cell != ""
    }
    return {"unused": unused} if unused else {}


def selection_record(selection: Selection, lang: Lang, every_size: bool = False) -> schema.Selection:
    recorder = Recorder(selection.consultation.knowledge, lang)
    return {**recorder.head("select"), **recorder.shortlist(selection, every_size), **recorder.tail()}


def list_record_pieces(
    recorder: Recorder,
    job: Job,
    document: Document,
    items: Iterable[Item],
    every_size: bool = False,
    ascii_only: bool = False,
) -> Iterator[str]:
    """A `schema.Audit` or `schema.SelectionList` as JSON text, an item to a line, so that it is never whole in memory."""
    head = recorder.head("audit" if job == "audit" else "select_list")
    yield json.dumps(head, ensure_ascii=ascii_only).removesuffix("}") + ',\n"items": ['

    encoder = json.JSONEncoder(ensure_ascii=ascii_only, allow_nan=False, indent=None if document.is_list else 1)
    unreadable: list[schema.UnreadableRow] = []
    verdicts: set[str] = set()
    separator = "\n"
    for item in items:
        verdicts.add(item.verdict)
        if item.result is None:
            unreadable.append(recorder.unreadable_row(item, document))
            continue
        if isinstance(item.result, Audit):
            yield separator + encoder.encode(recorder.audit_item(item, item.result, document))
        else:
            yield separator + encoder.encode(recorder.selection_item(item, item.result, document, every_size))
        separator = ",\n"

    end: schema.ListEnd = {
        "verdict": overall(verdicts),
        "unreadable": unreadable,
        "unused_columns": list(document.unused),
        "skipped_rows": list(document.skipped),
        "unread_sheets": document.unread_sheets,
        "reading": reading_record(document.account, recorder.lang) if document.account else None,
        **recorder.tail(),
    }
    yield "\n]," + dumps(end, ascii_only).removeprefix("{")
