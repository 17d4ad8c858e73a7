"""The calculation sheet, as one self-contained HTML page or as Markdown."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache

import jinja2
from markupsafe import Markup

from shaftwise.explain import disclosure, readings, wording
from shaftwise.explain.export import EXPORTS
from shaftwise.explain.graph import VERDICT, derivation, verdict_graph
from shaftwise.explain.remedies import remedies
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.companions import companions
from shaftwise.inference.makes import as_stated
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.intake.batch import Item, Job
from shaftwise.intake.entries import Document
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import shortlist
from shaftwise.report.kinds import folded_line, trade_off_line
from shaftwise.text import Lang, Text, printable, say
from shaftwise.version import __version__

_DETAILED = 100  # items of a list that get a sheet of their own
_SHORTLISTED = 8
View = dict[str, object]


def _escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|#&~!$]|(?<=\w):(?=//)|(?<=www)\.)", r"\\\1", text)


@cache
def environment(form: str, lang: Lang) -> jinja2.Environment:
    def finalize(value: object) -> str:
        if isinstance(value, Markup):
            return value
        text = "" if value is None else printable(say(value, lang))
        return text if form == "html" else _escape_markdown(text)

    made = jinja2.Environment(
        loader=jinja2.PackageLoader("shaftwise.report"),
        autoescape=form == "html",
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.globals.update(t=Text, verdicts=wording.VERDICTS, lang=lang, version=__version__)
    return made


def _check_view(candidate: Candidate, check: Check | None) -> View:
    if check is None:
        return {"numbers": "", "margin": "", "bar": None, "verdict": candidate.verdict}
    usage = check.usage if check.margin is not None else None
    return {
        "title": check.title,
        "verdict": check.verdict,
        "numbers": wording.comparison_text(check),
        "margin": wording.margin_text(check.margin),
        "bar": None if usage is None else round(min(usage / 1.25, 1) * 100),  # the limit stands at 80 %
        "source": wording.source_of(check.rule),
        "needs": wording.needs(candidate, check.causes) if check.causes else None,
    }


def _part_view(candidate: Candidate, warnings: Iterable[Remark], lang: Lang, form: str) -> View:
    graph, consultation = verdict_graph(candidate, lang), candidate.consultation
    nodes = [graph.nodes[name] for name in derivation(graph, VERDICT)]
    duty = consultation.duty
    return {
        "tag": duty.tag,
        "component": candidate.component.title,
        "size": candidate.size.name,
        "name": candidate.series.name,
        "source": candidate.series.source,
        "verdict": candidate.verdict,
        "reason": wording.reason(candidate),
        "designation": duty.part or shortlist.order_with_needs(candidate),
        "inputs": [
            (
                wording.title_of(candidate.component, name),
                wording.value_text(consultation, name, value),
                duty.typed.get(name, ""),
            )
            for name, value in as_stated(duty).values.items()
        ],
        "assumptions": [*readings.of_candidate(candidate).values(), *disclosure.assumption_summary([candidate])],
        "figures": [
            node for name, node in graph.nodes(data=True) if node["kind"] == "fact" and not name.startswith("series.")
        ],
        "working": [node for node in nodes if node["rule"] and (node["kind"] != "check" or node["working"])],
        "checks": [_check_view(candidate, check) for check in candidate.having("pass", "fail", "undetermined")],
        "unchecked": disclosure.unchecked([candidate]),
        "failure_modes": disclosure.failure_modes([candidate]),
        "remedies": list(dict.fromkeys(remedy.text for remedy in remedies(candidate))),
        "warnings": [warning.text for warning in warnings],
        "companions": companions(candidate) if candidate.verdict == "pass" else [],
        "graph": Markup(EXPORTS["svg" if form == "html" else "mermaid"](graph, lang)),
        "findings": [],
        "alternatives": [],
        "shortlist": [],
        "excluded": {},
    }


def selection_view(selection: Selection, lang: Lang, form: str, chosen: Candidate | None = None) -> View:
    runs = [*selection.runs.values(), *(run for run, _ in selection.left_out.values())]
    candidate = chosen or next(iter(selection.leading), None) or next((run.nearest() for run in runs), None)
    if candidate is None or (selection.open and not selection.leading and not chosen):
        return {}
    kinds = {group.best: group for group in selection.kinds}
    rows = [
        {
            **_check_view(each, each.least_margin),
            "margin": shortlist.margin_text(each),
            "size": each.size.name,
            "verdict": each.verdict,
            "governing": wording.sized_by(each),
            "mass": shortlist.mass_text(each),
            "remark": wording.reason(each) or shortlist.order_with_needs(each),
            "kind": trade_off_line(kinds[each]) if kinds else None,
            "folded": folded_line(kinds[each]) if kinds else None,
        }
        for each in (list(kinds) or selection.leading)[:_SHORTLISTED]
    ]
    return _part_view(candidate, candidate.warnings, lang, form) | {
        "assumptions": [*readings.of_selection(selection).values(), *disclosure.assumption_summary([candidate])],
        "shortlist": rows,
        "excluded": shortlist.exclusions_by_reason(selection),
    }


def _item_view(item: Item, lang: Lang, form: str) -> View:
    result = item.result
    if not isinstance(result, Audit):
        return selection_view(result, lang, form) if result else {}
    return audit_view(result, result.candidate, item.cautions, lang, form)


def audit_view(result: Audit, candidate: Candidate, cautions: Iterable[Remark], lang: Lang, form: str) -> View:
    view = _part_view(candidate, [*cautions, *result.warnings], lang, form)
    return view | {
        "findings": [finding.text for finding in result.findings],
        "alternatives": list(map(shortlist.order_with_needs, result.alternatives)),
    }


def render(
    knowledge: Knowledge, job: Job, parts: list[View], lang: Lang, form: str, summary: View | None = None
) -> str:
    title = Text("Audit sheet", "审核计算书") if job == "audit" else Text("Selection sheet", "选型计算书")
    template = environment(form, lang).get_template("sheet.html" if form == "html" else "sheet.md")
    return (
        template.render(title=title, parts=[part for part in parts if part], summary=summary, knowledge=knowledge)
        + "\n"
    )


def calculation_sheet(
    knowledge: Knowledge, job: Job, document: Document, items: Iterable[Item], lang: Lang, form: str
) -> str:
    parts: list[View] = []
    rows: list[View] = []
    verdicts: Counter[str] = Counter()
    for item in items:
        view = _item_view(item, lang, form) if len(parts) < _DETAILED else {}
        verdicts[item.verdict] += 1
        part, margin, remarks = shortlist.item_summary(item)
        if view:
            parts.append(view | {"row": item.entry.row})
        else:
            remarks += [each.text for each in shortlist.item_warnings(item)]
        rows.append(
            {
                "row": item.entry.row,
                "tag": item.tag,
                "part": part,
                "verdict": item.verdict,
                "margin": margin,
                "remarks": remarks,
                "linked": bool(view),
            }
        )
    notes = [shortlist.tally(verdicts), *shortlist.document_notes(document)]
    if len(parts) == _DETAILED < len(rows):
        notes.append(
            Text(
                "Sheets follow for the first {n} items; the JSON record holds them all.",
                "以下为前 {n} 项的计算书；全部内容见 JSON 记录。",
            ).fill(n=_DETAILED)
        )
    summary: View | None = {"rows": rows, "notes": notes} if document.is_list or not parts else None
    return render(knowledge, job, parts, lang, form, summary)
