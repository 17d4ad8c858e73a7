"""Routes that audit parts and lists."""

from __future__ import annotations

from typing import Annotated, Literal

from fastapi import Depends, File, Response, UploadFile

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.structured import read_json, read_typed_yaml
from shaftwise.intake import batch
from shaftwise.intake.documents import from_data, read_document
from shaftwise.intake.entries import Document
from shaftwise.intake.lists.account import Account
from shaftwise.intake.lists.mapping import ListMapping, read_mapping
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import record, schema, sheet, spreadsheet
from shaftwise.report.list_reading import mapping_text
from shaftwise.report.sheet.content.lists import list_sheets
from shaftwise.text import Lang, clipped
from shaftwise.web import shapes
from shaftwise.web.list_choices import list_choices
from shaftwise.web.list_view import mapping_view
from shaftwise.web.routes.common import MEDIA, Annex, Known, Words, download, json_response, new_router, raw_body

api = new_router()
ListFormat = Literal["json", "xlsx", "csv", "html", "markdown", "pdf", "docx"]
_FILE_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


def refuse_too_many_rows(document: Document) -> None:
    if len(document.entries) > limits.UPLOAD_ROWS:
        raise refusal(
            "the server audits {n} rows at most; use the command line",
            "网页最多审核 {n} 行；更长的清单请用命令行",
            n=limits.UPLOAD_ROWS,
        )


def audited(knowledge: Knowledge, document: Document, lang: Lang, form: str, annex: bool = False) -> Response:
    refuse_too_many_rows(document)
    items = batch.run(knowledge, "audit", document, {})
    if form == "json":
        pieces = record.list_record_pieces(record.Recorder(knowledge, lang), "audit", document, items)
        return Response("".join(pieces).encode(errors="replace"), media_type=MEDIA[form])
    if form in sheet.FORMATS:
        return download(
            sheet.written(list_sheets(knowledge, "audit", document, items, lang, annex), form), "audit", form
        )
    return download(spreadsheet.results(document, items, lang, form == "xlsx"), "audit", form)


@api.post("/audit", response_model=schema.Audit)
def audit_items(request: shapes.AuditRequest, knowledge: Known, lang: Lang = "en") -> Response:
    """Judge parts already chosen, as `shaftwise audit --format json` prints it."""
    return audited(knowledge, from_data(request.items), lang, "json")


@api.post("/audit/file", response_model=schema.Audit, openapi_extra=_FILE_BODY)
def audit_file(
    content: Annotated[bytes, Depends(raw_body)],
    knowledge: Known,
    name: Words = "list.csv",
    sheet: Words = "",
    encoding: Words = "",
    format: ListFormat = "json",
    annex: Annex = False,
    lang: Lang = "en",
) -> Response:
    """Audit the file that is the request's body. The suffix of `name` tells a table from YAML or JSON."""
    return audited(knowledge, read_document(knowledge, content, name, sheet, encoding), lang, format, annex)


def mapping_in(knowledge: Knowledge, upload: UploadFile | None) -> ListMapping:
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
    format: ListFormat = "json",
    annex: Annex = False,
    lang: Lang = "en",
) -> Response:
    """Audit a list with a mapping, as `shaftwise audit FILE --mapping FILE` does."""
    content, corrections = file.file.read(), mapping_in(knowledge, mapping)
    document = read_document(knowledge, content, file.filename or "list.csv", sheet, encoding, corrections)
    return audited(knowledge, document, lang, format, annex)


@api.post("/audit/mapping", response_class=Response)
def audit_mapping(
    mapping: Annotated[UploadFile, File(description="A mapping in YAML, or in JSON if its name ends in .json")],
    knowledge: Known,
    format: Literal["json", "yaml"] = "json",
    lang: Lang = "en",
) -> Response:
    """Check a mapping, and give it back as JSON or as the YAML file that `--mapping` takes."""
    corrections = mapping_in(knowledge, mapping)
    if format == "yaml":
        return download(mapping_text(Account(), corrections, lang), "mapping", format)
    return json_response(mapping_view(corrections))


@api.get("/audit/choices", include_in_schema=False)
def audit_choices(knowledge: Known, lang: Lang = "en") -> Response:
    return json_response(list_choices(knowledge, lang))


@api.get("/audit/template", response_class=Response)
def audit_template(knowledge: Known, lang: Lang = "en") -> Response:
    """An equipment list to fill in."""
    return download(
        spreadsheet.template(knowledge, knowledge.default_component, lang, as_xlsx=True), "template", "xlsx"
    )
