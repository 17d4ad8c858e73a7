"""The JSON API and the page. No request can name a file, or change the knowledge that other requests get."""

from __future__ import annotations

import mimetypes
from collections.abc import Iterable, Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from pydantic import TypeAdapter

from shaftwise.errors import InputError, ShaftwiseError
from shaftwise.explain.labels import Labels
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import schema
from shaftwise.text import Lang, Text, clipped
from shaftwise.version import __version__
from shaftwise.web.drafts import Drafts
from shaftwise.web.guard import Guard
from shaftwise.web.routes import audits, browsing, drafts, duties, forms, graphs, grids, lines, parts
from shaftwise.web.routes.common import json_response

_STATIC = Path(__file__).parent / "static"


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
    if isinstance(error, InputError):
        message = Labels.of(request.app.state.knowledge).error(error).say(lang)
        if message != answer["error"]:
            return json_response({**answer, "page": {"message": message}}, status)
    return json_response(answer, status)


class _App(FastAPI):
    def openapi(self) -> dict[str, object]:
        """It also describes the record of a list of duties, which only the command line writes."""
        document = super().openapi()
        schemas = document["components"]["schemas"]
        if "SelectionList" not in schemas:
            extra = TypeAdapter(schema.SelectionList).json_schema(ref_template="#/components/schemas/{model}")
            document["components"]["schemas"] = extra.pop("$defs") | {"SelectionList": extra} | schemas
        return document


def create_app(
    knowledge: Knowledge, names: Iterable[str] = (), any_address: bool = False, packs: Sequence[Bundle] = ()
) -> FastAPI:
    """`packs` are those of the knowledge, for laying a draft over them."""
    # The interactive documentation pages load from a CDN, so only /openapi.json is served.
    app = _App(title="Shaftwise", version=__version__, docs_url=None, redoc_url=None)
    app.state.knowledge = knowledge
    app.state.drafts = Drafts(knowledge, packs)
    for routes in (duties, forms, audits, grids, lines, graphs, browsing, parts, drafts):
        app.include_router(routes.api)
    app.add_api_route("/", lambda: FileResponse(_STATIC / "index.html"), include_in_schema=False)
    mimetypes.add_type("text/javascript", ".js")  # the Windows registry may say otherwise, and modules would not load
    app.mount("/static", StaticFiles(directory=_STATIC))
    for kind in (ShaftwiseError, RequestValidationError, Exception):
        app.add_exception_handler(kind, _refused)
    app.add_middleware(Guard, names=list(names), any_address=any_address)
    return app
