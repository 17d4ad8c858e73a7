"""The JSON API and the page. It keeps no state between requests, and no request can name a file or a pack."""

from __future__ import annotations

import json
import mimetypes
from collections.abc import Callable, Coroutine, Iterable
from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, FastAPI, File, Query, Request, Response, UploadFile, params
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.routing import APIRoute
from fastapi.staticfiles import StaticFiles
from pydantic import TypeAdapter

from shaftwise import limits
from shaftwise.errors import InputError, ShaftwiseError, refusal
from shaftwise.explain.query import explain_duty, only_one
from shaftwise.files.structured import read_json, read_typed_yaml
from shaftwise.inference.line.result import judge_line
from shaftwise.inference.replacement import find_replacements
from shaftwise.inference.selection import select
from shaftwise.intake import batch
from shaftwise.intake.documents import from_data, read_document
from shaftwise.intake.duty import read_duty
from shaftwise.intake.entries import Document
from shaftwise.intake.line import read_line
from shaftwise.intake.line_draft import draft_of
from shaftwise.intake.lists.account import Account
from shaftwise.intake.lists.mapping import ListMapping, read_mapping
from shaftwise.intake.starters import line_from_starter, starter_named
from shaftwise.intake.terms import search
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import catalog, questions, record, schema, sheet, shortlist, spreadsheet
from shaftwise.report.explanation import explanations_record
from shaftwise.report.line_files import line_report
from shaftwise.report.line_record import line_record
from shaftwise.report.list_reading import mapping_text
from shaftwise.report.replacement_record import replacement_record
from shaftwise.report.starters import line_yaml
from shaftwise.text import Lang, Text, clipped
from shaftwise.version import __version__
from shaftwise.web import line_views, shapes, views
from shaftwise.web.guard import Guard
from shaftwise.web.list_choices import list_choices
from shaftwise.web.list_view import ReadingView, mapping_view, unread_view
from shaftwise.workbench import show

_STATIC = Path(__file__).parent / "static"
_MEDIA = {
    "json": "application/json",
    "html": "text/html; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
    "md": "text/markdown; charset=utf-8",
    "svg": "image/svg+xml",
}
_FILE_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


async def _knowledge(request: Request) -> Knowledge:
    knowledge: Knowledge = request.app.state.knowledge
    return knowledge


async def _body(request: Request) -> bytes:
    return await request.body()


def _refuse_legacy_encoding(body: bytes) -> None:
    """A file's code page is guessed, but JSON on the wire is Unicode."""
    try:
        body.decode(json.detect_encoding(body))
    except UnicodeDecodeError:
        raise refusal(
            "the request is not UTF-8; send JSON as UTF-8", "请求内容不是 UTF-8 编码，请以 UTF-8 发送 JSON"
        ) from None


class _StrictRoute(APIRoute):
    """Refuses the JSON that a file would be refused for. FastAPI alone would keep the last of two equal keys."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[object, object, Response]]:
        handle = super().get_route_handler()

        async def checked(request: Request) -> Response:
            if self.body_field and not isinstance(self.body_field.field_info, params.Form):
                body = await request.body()
                _refuse_legacy_encoding(body)
                read_json(body)
            return await handle(request)

        return checked


Known = Annotated[Knowledge, Depends(_knowledge)]
Words = Annotated[str, Query(max_length=200)]
api = APIRouter(
    prefix="/api/v1", route_class=_StrictRoute, responses={422: {"model": schema.Error, "description": "Bad input"}}
)


def _json(data: object, status: int = 200) -> Response:
    return Response(record.dumps(data, indent=None).encode(errors="replace"), status, media_type=_MEDIA["json"])


def _download(content: str | bytes, stem: str, form: str) -> Response:
    body = content.encode(errors="replace") if isinstance(content, str) else content
    return Response(
        body, media_type=_MEDIA[form], headers={"Content-Disposition": f'attachment; filename="{stem}.{form}"'}
    )


@api.post("/select", response_model=schema.Selection)
def select_parts(request: shapes.SelectRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The ranked shortlist, as `shaftwise select --format json` prints it."""
    return _json(record.selection_record(select(knowledge, read_duty(knowledge, request.duty)), lang, request.all))


@api.post("/replace", response_model=schema.Replacement)
def replace_part(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Current parts for the duty's `part` or stated ratings, as `shaftwise replace --format json` prints them."""
    duty = read_duty(knowledge, request.duty, auditing=True)
    return _json(replacement_record(find_replacements(knowledge, duty), lang))


@api.post("/consult", response_model=schema.Consultation)
def consult(request: shapes.ConsultRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The next question of the interview, and the shortlist so far."""
    step: schema.Consultation
    if request.duty:
        selection = select(knowledge, read_duty(knowledge, request.duty))
        step = {
            "question": questions.question_data(selection, request.unknown, request.topics, lang),
            "result": record.selection_record(selection, lang),
            "page": views.selection_view(selection, lang),
        }
    else:
        step = {"question": questions.component_question(knowledge, lang), "result": None, "page": None}
    return _json(step)


@api.post("/explain", response_model=schema.Explanations)
def explain_target(request: shapes.TargetRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Why, why not and what would change it, as `shaftwise explain --format json` prints it."""
    found = explain_duty(knowledge, read_duty(knowledge, request.duty, auditing=True), request.target)
    answer = explanations_record(record.Recorder(knowledge, lang), found)
    for data, explanation in zip(answer["explanations"], found, strict=True):
        data["page"] = views.explanation_view(explanation, lang)
    return _json(answer)


@api.post("/sheet", response_class=Response)
def calculation_sheet(request: shapes.TargetRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The calculation sheet as HTML: for the audited `part`, or for `target`, or else for the first choice."""
    duty = read_duty(knowledge, request.duty, auditing=True)
    if duty.part and request.target in ("", duty.part):
        return _audited(knowledge, from_data(request.duty), lang, "html")
    chosen = only_one(explain_duty(knowledge, duty, request.target)).candidate if request.target else None
    selection = select(knowledge, duty)
    view = sheet.selection_view(selection, lang, "html", chosen)
    summary: sheet.View | None = None if view else {"rows": [], "notes": [shortlist.why_no_size(selection)]}
    return _download(sheet.render(knowledge, "select", [view], lang, "html", summary), "calculation-sheet", "html")


@api.post("/duty-file", response_class=Response)
def duty_file(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """The duty as a YAML file for `shaftwise select`."""
    return _download(questions.duty_file(read_duty(knowledge, request.duty).typed), "duty", "yaml")


def _audited(
    knowledge: Knowledge, document: Document, lang: Lang, form: str, reading: ReadingView | None = None
) -> Response:
    if len(document.entries) > limits.UPLOAD_ROWS:
        raise refusal(
            "the server audits {n} rows at most; use the command line",
            "网页最多审核 {n} 行；更长的清单请用命令行",
            n=limits.UPLOAD_ROWS,
        )
    items = batch.run(knowledge, "audit", document, {})
    if form == "json" and reading:
        pieces = record.list_record_pieces(record.Recorder(knowledge, lang), "audit", document, reading.watching(items))
        return _json(json.loads("".join(pieces)) | {"page": reading.view()})
    if form == "json":
        pieces = record.list_record_pieces(record.Recorder(knowledge, lang), "audit", document, items)
        return Response("".join(pieces).encode(errors="replace"), media_type=_MEDIA[form])
    if form == "html":
        return _download(sheet.calculation_sheet(knowledge, "audit", document, items, lang, form), "audit", form)
    return _download(spreadsheet.results(document, items, lang, form == "xlsx"), "audit", form)


@api.post("/audit", response_model=schema.Audit)
def audit_items(request: shapes.AuditRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Judge parts already chosen, as `shaftwise audit --format json` prints it."""
    return _audited(knowledge, from_data(request.items), lang, "json")


@api.post("/audit/file", response_model=schema.Audit, openapi_extra=_FILE_BODY)
def audit_file(
    content: Annotated[bytes, Depends(_body)],
    knowledge: Known,
    name: Words = "list.csv",
    sheet: Words = "",
    encoding: Words = "",
    format: Literal["json", "xlsx", "csv", "html"] = "json",
    lang: Lang = "en",
) -> Response:
    """Audit the file that is the request's body. The suffix of `name` tells a table from YAML or JSON."""
    return _audited(knowledge, read_document(knowledge, content, name, sheet, encoding), lang, format)


def _mapping_in(knowledge: Knowledge, upload: UploadFile | None) -> ListMapping:
    if upload is None:
        return ListMapping()
    name = upload.filename or "mapping"
    read = read_json if name.lower().endswith(".json") else read_typed_yaml
    try:
        return read_mapping(knowledge, read(upload.file.read()))
    except InputError as error:
        raise refusal("{name}: {why}", "{name}：{why}", name=clipped(name, 200), why=error.text) from None


@api.post("/audit/list", response_model=schema.Audit)
def audit_list(
    file: Annotated[UploadFile, File(description="The list. The suffix of its name tells a table from YAML or JSON.")],
    knowledge: Known,
    mapping: Annotated[UploadFile | None, File(description="Corrections, as `--mapping` takes them")] = None,
    sheet: Words = "",
    encoding: Words = "",
    format: Literal["json", "xlsx", "csv", "html"] = "json",
    lang: Lang = "en",
) -> Response:
    """Audit a list with a mapping, as `shaftwise audit FILE --mapping FILE` does."""
    content, corrections = file.file.read(), _mapping_in(knowledge, mapping)
    try:
        document = read_document(knowledge, content, file.filename or "list.csv", sheet, encoding, corrections)
    except InputError as error:
        page = unread_view(knowledge, error, content, sheet, encoding, corrections, lang)
        return _json({"error": error.text.say(lang), "key": error.key, "page": page}, 422)
    return _audited(knowledge, document, lang, format, ReadingView(knowledge, document, corrections, lang))


@api.post("/audit/mapping", response_class=Response)
def audit_mapping(
    mapping: Annotated[UploadFile, File(description="A mapping in YAML, or in JSON if its name ends in .json")],
    knowledge: Known,
    format: Literal["json", "yaml"] = "json",
    lang: Lang = "en",
) -> Response:
    """Check a mapping, and give it back as JSON or as the YAML file that `--mapping` takes."""
    corrections = _mapping_in(knowledge, mapping)
    if format == "yaml":
        return _download(mapping_text(Account(), corrections, lang), "mapping", format)
    return _json(mapping_view(corrections))


@api.get("/audit/choices", include_in_schema=False)
def audit_choices(knowledge: Known, lang: Lang = "en") -> Response:
    return _json(list_choices(knowledge, lang))


@api.post("/line", response_model=schema.DriveLine)
def drive_line(request: shapes.LineRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Size and audit a whole drive line, as `shaftwise line --format json` prints it."""
    return _json(line_record(judge_line(knowledge, read_line(knowledge, request.line)), lang))


@api.post("/line/report", response_class=Response)
def drive_line_report(
    request: shapes.LineRequest,
    knowledge: Known,
    format: Literal["html", "markdown", "svg", "csv", "xlsx"] = "html",
    starter: Words = "",
    lang: Lang = "en",
) -> Response:
    """The calculation sheet as HTML or Markdown, the schematic as SVG, or the bill of materials as CSV or XLSX.

    `starter` names the starter that the line began from, whose note then stands on the sheet.
    """
    began_from = starter_named(knowledge, starter) if starter else None
    judged = judge_line(knowledge, read_line(knowledge, request.line))
    report = line_report(judged, lang, format, began_from)
    return _download(report, "drive-line", "md" if format == "markdown" else format)


@api.post("/line/file", response_class=Response)
def drive_line_file(request: shapes.LineRequest, knowledge: Known) -> Response:
    """The line as a YAML file for `shaftwise line`. It is not judged, so an unfinished line can be saved."""
    return _download(line_yaml(draft_of(knowledge, request.line)), "drive-line", "yaml")


# The next four serve the bundled page alone, so they are left out of the OpenAPI document.


@api.get("/line/forms", include_in_schema=False)
def drive_line_forms(knowledge: Known, lang: Lang = "en") -> Response:
    return _json({"page": line_views.forms_view(knowledge, lang)})


@api.post("/line/start", include_in_schema=False)
def drive_line_start(request: shapes.StarterRequest, knowledge: Known, lang: Lang = "en") -> Response:
    typed = line_from_starter(knowledge, starter_named(knowledge, request.starter), request.figures, lang)
    return _json({"page": draft_of(knowledge, typed)})


@api.post("/line/open", include_in_schema=False)
def drive_line_open(content: Annotated[bytes, Depends(_body)], knowledge: Known, name: Words = "") -> Response:
    read = read_json if name.lower().endswith(".json") else read_typed_yaml
    return _json({"page": draft_of(knowledge, read(content))})


@api.post("/line/page", include_in_schema=False)
def drive_line_page(
    request: shapes.LineRequest, knowledge: Known, columns: Annotated[int, Query(ge=1, le=20)], lang: Lang = "en"
) -> Response:
    return _json({"page": line_views.line_view(knowledge, request.line, lang, columns)})


@api.get("/audit/template", response_class=Response)
def audit_template(knowledge: Known, lang: Lang = "en") -> Response:
    """An equipment list to fill in."""
    return _download(
        spreadsheet.template(knowledge, knowledge.default_component, lang, as_xlsx=True), "template", "xlsx"
    )


@api.get("/components")
def components(knowledge: Known, lang: Lang = "en") -> Response:
    """Each kind of component, with its inputs."""
    return _json({"components": questions.components_data(knowledge, lang)})


@api.get("/terms/{vocabulary}")
def terms(vocabulary: str, knowledge: Known, words: Words = "", lang: Lang = "en") -> Response:
    """The terms of a vocabulary, such as `machine`, that match these words in either language; best first."""
    if vocabulary not in knowledge.vocabularies:
        raise refusal("there is no vocabulary '{name}'", "没有名为“{name}”的词表", name=clipped(vocabulary))
    return _json({"terms": [catalog.term_data(term) for term in search(knowledge, vocabulary, words)]})


@api.get("/catalog", response_model=schema.Catalog)
def catalogue(knowledge: Known, series: Words = "", sizes: bool = True, lang: Lang = "en") -> Response:
    """The series and their sizes, as `shaftwise catalog --format json` prints them; for a named series, its errata too."""
    listed = catalog.find_series(knowledge, series)
    answer = catalog.catalog_data(knowledge, listed, lang, sizes)
    if series:
        answer["errata"] = catalog.errata_data(knowledge, listed, lang, with_vocabularies=False)
    return _json(answer)


@api.get("/rules")
def rules(knowledge: Known, id: Words = "", lang: Lang = "en") -> Response:
    """Every rule in brief; or with `id`, that rule in words, as `shaftwise rules show` prints it."""
    described = show.describe(knowledge, id, lang) if id else show.index(knowledge, lang)
    # Where a pack lies on the server is none of a visitor's business.
    public = [{key: value for key, value in rule.items() if key != "written_at"} for rule in described]
    return _json({"schema": 1, "rules": public})


def _refused(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        text = Text("{place}: {why}", "请求有误，{place}：{why}").fill(
            place=clipped(".".join(map(str, first["loc"]))), why=first["msg"]
        )
    else:
        text = getattr(error, "text", Text("Shaftwise could not finish this request", "Shaftwise 未能完成此请求"))
    status = 422 if isinstance(error, ShaftwiseError | RequestValidationError) else 500
    lang: Lang = "zh" if request.query_params.get("lang") == "zh" else "en"
    answer: schema.Error = {"error": text.say(lang), "key": getattr(error, "key", None)}
    return _json(answer, status)


class _App(FastAPI):
    def openapi(self) -> dict[str, object]:
        """It also describes the record of a list of duties, which only the command line writes."""
        document = super().openapi()
        schemas = document["components"]["schemas"]
        if "SelectionList" not in schemas:
            extra = TypeAdapter(schema.SelectionList).json_schema(ref_template="#/components/schemas/{model}")
            document["components"]["schemas"] = extra.pop("$defs") | {"SelectionList": extra} | schemas
        return document


def create_app(knowledge: Knowledge, names: Iterable[str] = (), any_address: bool = False) -> FastAPI:
    # The interactive documentation pages load from a CDN, so only /openapi.json is served.
    app = _App(title="Shaftwise", version=__version__, docs_url=None, redoc_url=None)
    app.state.knowledge = knowledge
    app.include_router(api)
    app.add_api_route("/", lambda: FileResponse(_STATIC / "index.html"), include_in_schema=False)
    mimetypes.add_type("text/javascript", ".js")  # the Windows registry may say otherwise, and modules would not load
    app.mount("/static", StaticFiles(directory=_STATIC))
    for kind in (ShaftwiseError, RequestValidationError, Exception):
        app.add_exception_handler(kind, _refused)
    app.add_middleware(Guard, names=list(names), any_address=any_address)
    return app
