"""Routes for whole drive lines."""

from __future__ import annotations

from typing import Annotated, Literal

from fastapi import Depends, Query, Response

from shaftwise.files.structured import read_json, read_typed_yaml
from shaftwise.inference.line.result import judge_line
from shaftwise.intake.line import read_line
from shaftwise.intake.line_draft import draft_of
from shaftwise.intake.starters import line_from_starter, starter_named
from shaftwise.report import schema
from shaftwise.report.line_files import line_report
from shaftwise.report.line_record import line_record
from shaftwise.report.starters import line_yaml
from shaftwise.text import Lang
from shaftwise.web import line_views, shapes
from shaftwise.web.routes.common import Annex, Known, Words, download, json_response, new_router, raw_body

api = new_router()


@api.post("/line", response_model=schema.DriveLine)
def drive_line(request: shapes.LineRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Size and audit a whole drive line, as `shaftwise line --format json` prints it."""
    return json_response(line_record(judge_line(knowledge, read_line(knowledge, request.line)), lang))


@api.post("/line/report", response_class=Response)
def drive_line_report(
    request: shapes.LineRequest,
    knowledge: Known,
    format: Literal["html", "markdown", "pdf", "docx", "svg", "csv", "xlsx"] = "html",
    starter: Words = "",
    annex: Annex = False,
    lang: Lang = "en",
) -> Response:
    """The calculation sheet as HTML, Markdown, PDF or DOCX, the schematic as SVG, or the bill as CSV or XLSX.

    `starter` names the starter that the line began from, whose note then stands on the sheet.
    """
    began_from = starter_named(knowledge, starter) if starter else None
    judged = judge_line(knowledge, read_line(knowledge, request.line))
    report = line_report(judged, lang, format, began_from, annex)
    return download(report, "drive-line", format)


@api.post("/line/file", response_class=Response)
def drive_line_file(request: shapes.LineRequest, knowledge: Known) -> Response:
    """The line as a YAML file for `shaftwise line`. It is not judged, so an unfinished line can be saved."""
    return download(line_yaml(draft_of(knowledge, request.line)), "drive-line", "yaml")


# The next four serve the bundled page alone, so they are left out of the OpenAPI document.


@api.get("/line/forms", include_in_schema=False)
def drive_line_forms(knowledge: Known, lang: Lang = "en") -> Response:
    return json_response({"page": line_views.forms_view(knowledge, lang)})


@api.post("/line/start", include_in_schema=False)
def drive_line_start(request: shapes.StarterRequest, knowledge: Known, lang: Lang = "en") -> Response:
    typed = line_from_starter(knowledge, starter_named(knowledge, request.starter), request.figures, lang)
    return json_response({"page": draft_of(knowledge, typed)})


@api.post("/line/open", include_in_schema=False)
def drive_line_open(content: Annotated[bytes, Depends(raw_body)], knowledge: Known, name: Words = "") -> Response:
    read = read_json if name.lower().endswith(".json") else read_typed_yaml
    return json_response({"page": draft_of(knowledge, read(content))})


@api.post("/line/page", include_in_schema=False)
def drive_line_page(
    request: shapes.LineRequest, knowledge: Known, columns: Annotated[int, Query(ge=1, le=20)], lang: Lang = "en"
) -> Response:
    return json_response({"page": line_views.line_view(knowledge, request.line, lang, columns)})
