"""The route of the audit page's grid. It serves the bundled page alone, so it is left out of the OpenAPI document."""

from __future__ import annotations

from typing import Annotated, Literal

from fastapi import File, Response, UploadFile
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, Field, ValidationError

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.formats import read_grids
from shaftwise.intake.documents import holds_tables, read_document
from shaftwise.intake.lists.corrections import (
    CorrectedList,
    Correction,
    corrected_items,
    corrected_tables,
    note_corrections,
)
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import record
from shaftwise.text import Lang
from shaftwise.web.grid_view import grid_views
from shaftwise.web.list_view import unread_view
from shaftwise.web.routes.audits import ListFormat, audited, mapping_in, refuse_too_many_rows
from shaftwise.web.routes.common import Annex, Known, Words, json_response, new_router

api = new_router()
_Row = Annotated[int, Field(ge=0, le=10 * limits.LIST_ROWS)]
_Column = Annotated[int, Field(ge=0, lt=limits.LIST_COLUMNS)]
_Cell = Annotated[str, Field(max_length=limits.TEXT_CHARACTERS)]


class _GridState(BaseModel):
    corrections: list[tuple[str, _Row, _Column, _Cell]] = []
    held: set[str] = set()  # the digests of the items whose verdicts the page has


def _state_in(upload: UploadFile | None) -> _GridState:
    try:
        return _GridState.model_validate_json(upload.file.read()) if upload else _GridState()
    except ValidationError as error:
        why = error.errors()[0]["msg"]
        raise refusal("a correction cannot be used: {why}", "有一处修改无法采用：{why}", why=why) from None


def _read(
    knowledge: Knowledge, content: bytes, name: str, sheet: str, encoding: str, mapping: ListMapping, state: _GridState
) -> CorrectedList:
    corrections = [Correction(*each) for each in state.corrections]
    if not holds_tables(content, name, encoding):
        return corrected_items(read_document(knowledge, content, name, sheet, encoding), corrections)
    return corrected_tables(knowledge, read_grids(content, encoding), sheet, mapping, corrections)


@api.post("/audit/grid", include_in_schema=False)
def audit_grid(
    file: Annotated[UploadFile, File()],
    knowledge: Known,
    mapping: Annotated[UploadFile | None, File()] = None,
    state: Annotated[UploadFile | None, File()] = None,
    sheet: Words = "",
    encoding: Words = "",
    format: ListFormat | Literal["page"] = "page",
    annex: Annex = False,
    lang: Lang = "en",
) -> Response:
    """The grid as lines of JSON, or with a `format` a download, of a list whose cells may have been corrected."""
    content, meanings, grid_state = file.file.read(), mapping_in(knowledge, mapping), _state_in(state)
    try:
        listed = _read(knowledge, content, file.filename or "list.csv", sheet, encoding, meanings, grid_state)
    except InputError as error:
        page = unread_view(knowledge, error, content, sheet, encoding, meanings, lang)
        return json_response({"error": error.text.say(lang), "key": error.key, "page": page}, 422)
    refuse_too_many_rows(listed.document)
    if format == "page":
        views = grid_views(knowledge, listed, meanings, grid_state.held, lang)
        lines = (record.dumps({"page": view}, indent=None).encode(errors="replace") for view in views)
        return StreamingResponse(lines, media_type="application/x-ndjson")
    note_corrections(listed, lang)
    return audited(knowledge, listed.document, lang, format, annex)
