"""What all routes share: the knowledge, strict JSON, and the forms of an answer."""

from __future__ import annotations

import json
from collections.abc import Callable, Coroutine
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response, params
from fastapi.routing import APIRoute

from shaftwise.errors import refusal
from shaftwise.files.structured import read_json
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import record, schema

MEDIA = {
    "json": "application/json",
    "html": "text/html; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "yaml": "application/yaml",
    "md": "text/markdown; charset=utf-8",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "svg": "image/svg+xml",
}


async def _knowledge(request: Request) -> Knowledge:
    knowledge: Knowledge = request.app.state.knowledge
    return knowledge


async def raw_body(request: Request) -> bytes:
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
Annex = Annotated[bool, Query(description="Whether a calculation sheet is followed by its full trace")]


def new_router() -> APIRouter:
    errors: dict[int | str, dict[str, object]] = {422: {"model": schema.Error, "description": "Bad input"}}
    return APIRouter(prefix="/api/v1", route_class=_StrictRoute, responses=errors)


def json_response(data: object, status: int = 200) -> Response:
    return Response(record.dumps(data, indent=None).encode(errors="replace"), status, media_type=MEDIA["json"])


def download(content: str | bytes, stem: str, form: str) -> Response:
    body = content.encode(errors="replace") if isinstance(content, str) else content
    form = "md" if form == "markdown" else form
    return Response(
        body, media_type=MEDIA[form], headers={"Content-Disposition": f'attachment; filename="{stem}.{form}"'}
    )
