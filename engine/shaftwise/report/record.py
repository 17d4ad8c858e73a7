"""Results as JSON data. This is the decision record: deterministic, and complete enough to replay."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from typing import Any

from shaftwise.explain import disclosure, readings, wording
from shaftwise.expressions.unknown import is_given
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
from shaftwise.knowledge.model import AUDITED, Knowledge, Rule
from shaftwise.text import Lang, Text, clipped, say
from shaftwise.version import __version__

RECORD_SCHEMA = 1
Json = dict[str, Any]


def number(value: Any) -> float | None:
    if not isinstance(value, float):
        return None
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def plain_value(value: Any) -> Any:
    """Numbers, texts and flags as they are; a list, a curve or an unknown in words."""
    if isinstance(value, float):
        return number(value)
    if isinstance(value, OneOf):
        return EITHER.join(value.options)
    if isinstance(value, Between):
        return f"{_exactly(value.low)}~{_exactly(value.high)}"
    return value if isinstance(value, str | bool) else say(shown(value, 8), "en")


def _exactly(value: float) -> str:
    """With no exponent, and never three decimals, which could be read as thousands."""
    return str(int(value)) if value.is_integer() else f"{value:.12f}".rstrip("0") + "000"


def dumps(data: Any, ascii_only: bool = False, indent: int | None = 1) -> str:
    return json.dumps(data, ensure_ascii=ascii_only, indent=indent, allow_nan=False) + "\n"


def duty_data(duty: Duty) -> Json:
    named = {"tag": duty.tag, "part": duty.part, "edition": duty.edition, "series": list(duty.series)}
    values = {name: plain_value(value) for name, value in duty.values.items()}
    return {
        "component": duty.component.name,
        **{key: value for key, value in named.items() if value},
        **values,
        **duty.unknown_names,
    }


class Recorder:
    """Writes the parts of one record, and remembers which rules they rest on."""

    def __init__(self, knowledge: Knowledge, lang: Lang) -> None:
        self.knowledge, self.lang = knowledge, lang
        self.rules: dict[str, str] = {}

    def head(self, kind: str) -> Json:
        packs = [pack._asdict() for pack in self.knowledge.packs]
        return {
            "schema": RECORD_SCHEMA,
            "kind": kind,
            "version": __version__,
            "knowledge": {"fingerprint": self.knowledge.fingerprint, "packs": packs},
        }

    def tail(self) -> Json:
        return {"rules": dict(sorted(self.rules.items()))}

    def _cited(self, rule: Rule | None) -> Json:
        if rule is None:
            return {"rule": None}
        self.rules[rule.path] = rule.digest
        return {"rule": rule.path, "pack": rule.origin.pack} if rule.origin.pack else {"rule": rule.path}

    def check(self, candidate: Candidate, check: Check) -> Json:
        margin = check.margin
        data = {
            "id": check.id,
            "verdict": check.verdict,
            "demand": number(check.demand),
            "limit": number(check.limit),
            "unit": check.unit,
            "margin": None if margin is None else round(margin, 4),
            "title": check.title.say(self.lang),
            "source": wording.source_of(check.rule).say(self.lang),
            **self._cited(check.rule),
        }
        if check.low is not None and check.high is not None:
            data["range"] = [number(check.low), number(check.high)]
        if check.bounded:
            data["limit_is_bound"] = True
        if check.verdict == "undetermined":
            data["needs"] = wording.needs(candidate, check.causes).say(self.lang)
        return data

    def candidate(self, candidate: Candidate, warnings: Iterable[Remark] | None = None) -> Json:
        steps, series, lang = candidate.trace.values(), candidate.series, self.lang
        self.rules.update({step.rule.path: step.rule.digest for step in steps if step.rule})
        self.rules.update({each.rule.path: each.rule.digest for each in candidate.consultation.assumed.values()})
        reason, designation, least = wording.reason(candidate), candidate.designation, candidate.least_margin
        packs = {series.origin.pack, *(step.rule.origin.pack for step in steps if step.rule)}
        data = {
            "series": series.code if not series.stand_in else None,
            "size": candidate.size.name,
            "verdict": candidate.verdict,
            "reason": reason and reason.say(lang),
            "standard": series.standard or None,
            "edition": series.edition or None,
            "superseded_by": series.superseded_by or None,
            "designation": designation and say(designation, lang),
            "values": {step.name: number(step.value) for step in steps if step.rule and isinstance(step.value, float)},
            "figures": {
                step.name: plain_value(step.value)
                for step in steps
                if "." in step.name and step.name != AUDITED and is_given(step.value)
            },
            "least_margin": least and least.id,
            "checks": [self.check(candidate, check) for check in candidate.checks],
            "failure_modes": [
                {"id": each.mode.name, "title": each.mode.title.say(lang), "status": each.status}
                for each in coverage(candidate)
            ],
            "warnings": [warning.text.say(lang) for warning in (candidate.warnings if warnings is None else warnings)],
            "packs": sorted(packs - {""}),
        }
        if found := candidate.verdict == "pass" and companions(candidate):
            data["companions"] = [
                {"title": each.title.say(lang), "sizes": each.sizes, "duty": each.duty} for each in found
            ]
        return data

    def pick(self, candidate: Candidate) -> Json:
        governing = candidate.governing
        ranking = [
            {"points": number(each.rule.points), "reason": each.text.say(self.lang), **self._cited(each.rule)}
            for each in candidate.preferences
            if each.rule
        ]
        return self.candidate(candidate) | {
            "mass": number(candidate.size.cells.get("size.mass")),
            "governed_by": governing and governing.id,
            "ranking": ranking,
        }

    def assumptions(self, candidates: list[Candidate]) -> list[Json]:
        assumed = disclosure.assumptions(candidates)
        return [
            {"key": name, "value": plain_value(value), "message": text.say(self.lang)}
            for text, (name, value) in assumed.items()
        ]

    def readings(self, consultation: Consultation, said: dict[str, Text]) -> list[Json]:
        return [
            {
                "key": key,
                "options": list(map(plain_value, consultation.values_of(key))),
                "message": text.say(self.lang),
            }
            for key, text in said.items()
        ]

    def selection(self, selection: Selection, every_size: bool = False) -> Json:
        missing = wording.missing(selection)
        picks = {pick.size: self.pick(pick) for pick in selection.picks}
        excluded = [
            {"series": code, **self._cited(why.rule), "reason": why.text.say(self.lang)}
            for code, why in selection.exclusions.items()
        ] + [{"series": code, "rule": None, "reason": note.say(self.lang)} for code, note in selection.absent.items()]
        return {
            "verdict": selection.verdict,
            "duty": duty_data(selection.duty),
            "typed": selection.duty.typed,
            "readings": self.readings(selection.consultation, readings.of_selection(selection)),
            "assumptions": self.assumptions(selection.leading),
            "missing": missing and missing.say(self.lang),
            "recommended": [pick.size.name for pick in selection.picks],
            "undetermined": [candidate.size.name for candidate in selection.undetermined],
            "candidates": [picks.get(each.size) or self.candidate(each) for each in selection.every_size()]
            if every_size
            else list(picks.values()),
            "nearest": [] if picks else [self.candidate(candidate) for candidate in selection.leading],
            "excluded_series": excluded,
        }

    def audit(self, audit: Audit, cautions: Iterable[Remark] = ()) -> Json:
        return {
            "tag": audit.duty.tag or None,
            **self.candidate(audit.candidate, [*cautions, *audit.warnings]),
            "findings": [{"id": finding.id, "message": finding.text.say(self.lang)} for finding in audit.findings],
            "alternatives": [other.size.name for other in audit.alternatives],
            "duty": duty_data(audit.duty),
            "typed": audit.duty.typed,
            "readings": self.readings(audit.candidate.consultation, readings.of_candidate(audit.candidate)),
            "assumptions": self.assumptions([audit.candidate]),
            "largest_factor": audit.largest_factor and number(audit.largest_factor.value),
        }

    def item(self, item: Item, document: Document, every_size: bool = False) -> Json:
        if isinstance(item.result, Audit):
            data = self.audit(item.result, item.cautions)
        elif item.result:
            data = {"tag": item.tag or None, **self.selection(item.result, every_size), "ignored": list(item.ignored)}
        else:
            typed = {
                clipped(key): value if isinstance(value, str) else clipped(value, 500)
                for key, value in item.entry.typed.items()
            }
            data = {
                "tag": item.tag or None,
                "cell": item.cell or None,
                "message": item.complaint.say(self.lang),
                "typed": typed,
            }
        unused = {
            column.label: cell
            for column, cell in zip(document.columns, item.entry.cells or (), strict=False)
            if column.label and cell != ""
        }
        return {"row": item.entry.row, **data, **({"unused": unused} if unused else {})}


def selection_record(selection: Selection, lang: Lang, every_size: bool = False) -> Json:
    recorder = Recorder(selection.consultation.knowledge, lang)
    return recorder.head("select") | recorder.selection(selection, every_size) | recorder.tail()


def list_record_pieces(
    recorder: Recorder,
    job: Job,
    document: Document,
    items: Iterable[Item],
    every_size: bool = False,
    ascii_only: bool = False,
) -> Iterator[str]:
    """The record of a list as JSON text, an item to a line, so that it is never whole in memory."""
    yield (
        json.dumps(recorder.head("audit" if job == "audit" else "select_list"), ensure_ascii=ascii_only)[:-1]
        + ',\n"items": ['
    )
    unreadable, verdicts, separator = [], set(), "\n"
    for item in items:
        verdicts.add(item.verdict)
        data = recorder.item(item, document, every_size)
        if item.result is None:
            unreadable.append(data)
        else:
            yield separator + json.dumps(
                data, ensure_ascii=ascii_only, allow_nan=False, indent=None if document.is_list else 1
            )
            separator = ",\n"
    rest = {
        "verdict": overall(verdicts),
        "unreadable": unreadable,
        "unused_columns": list(document.unused),
        "skipped_rows": list(document.skipped),
        "unread_sheets": document.unread_sheets,
    }
    yield "\n]," + dumps(rest | recorder.tail(), ascii_only)[1:]
