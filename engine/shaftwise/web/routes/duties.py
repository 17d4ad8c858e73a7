"""Routes that take one duty: selecting, consulting, explaining and its sheet."""

from __future__ import annotations

from typing import Literal

from fastapi import Response

from shaftwise.explain.query import explain_duty, only_one
from shaftwise.inference.interview import Interview
from shaftwise.inference.replacement import find_replacements
from shaftwise.inference.selection import select
from shaftwise.intake.documents import from_data
from shaftwise.intake.duty import read_duty
from shaftwise.report import questions, record, schema, sheet
from shaftwise.report.explanation import explanations_record
from shaftwise.report.replacement_record import replacement_record
from shaftwise.report.sheet.content.part import Setting, selection_sheets
from shaftwise.report.sheet.content.title_block import report_of
from shaftwise.text import Lang
from shaftwise.web import shapes, views
from shaftwise.web.routes.audits import audited
from shaftwise.web.routes.common import Annex, Known, download, json_response, new_router

api = new_router()


@api.post("/select", response_model=schema.Selection)
def select_parts(request: shapes.SelectRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The ranked shortlist, as `shaftwise select --format json` prints it."""
    return json_response(
        record.selection_record(select(knowledge, read_duty(knowledge, request.duty)), lang, request.all)
    )


@api.post("/replace", response_model=schema.Replacement)
def replace_part(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Current parts for the duty's `part` or stated ratings, as `shaftwise replace --format json` prints them."""
    duty = read_duty(knowledge, request.duty, auditing=True)
    return json_response(replacement_record(find_replacements(knowledge, duty), lang))


@api.post("/consult", response_model=schema.Consultation)
def consult(request: shapes.ConsultRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The next question of the interview, and the shortlist so far."""
    step: schema.Consultation
    if request.duty:
        selection = select(knowledge, read_duty(knowledge, request.duty))
        interview = Interview(selection, request.unknown, request.topics, request.asked)
        step = {
            "question": questions.question_data(interview, lang),
            "unasked": [] if interview.question else questions.unasked_data(interview, lang),
            "result": record.selection_record(selection, lang),
            "page": views.selection_view(selection, lang),
        }
    else:
        step = {"question": questions.component_question(knowledge, lang), "unasked": [], "result": None, "page": None}
    return json_response(step)


@api.post("/explain", response_model=schema.Explanations)
def explain_target(request: shapes.TargetRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Why, why not and what would change it, as `shaftwise explain --format json` prints it."""
    found = explain_duty(knowledge, read_duty(knowledge, request.duty, auditing=True), request.target)
    answer = explanations_record(record.Recorder(knowledge, lang), found)
    for data, explanation in zip(answer["explanations"], found, strict=True):
        data["page"] = views.explanation_view(explanation, lang)
    return json_response(answer)


@api.post("/sheet", response_class=Response)
def calculation_sheet(
    request: shapes.TargetRequest,
    knowledge: Known,
    format: Literal["html", "markdown", "pdf", "docx"] = "html",
    annex: Annex = False,
    lang: Lang = "en",
) -> Response:
    """The calculation sheet: for the audited `part`, or for `target`, or else for the first choice."""
    duty = read_duty(knowledge, request.duty, auditing=True)
    if duty.part and request.target in ("", duty.part):
        return audited(knowledge, from_data(request.duty), lang, format, annex=annex)
    chosen = only_one(explain_duty(knowledge, duty, request.target)).candidate if request.target else None
    sheets = selection_sheets(select(knowledge, duty), Setting(lang, annex), chosen)
    return download(sheet.written(report_of(knowledge, lang, sheets), format), "calculation-sheet", format)


@api.post("/duty-file", response_class=Response)
def duty_file(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The duty as a YAML file for `shaftwise select`, or for `shaftwise audit` if it names a `part`."""
    duty = read_duty(knowledge, request.duty, auditing=True)
    title_block = {"project": duty.project} if duty.project else {}
    return download(questions.duty_file({**title_block, **duty.typed}), "duty", "yaml")
