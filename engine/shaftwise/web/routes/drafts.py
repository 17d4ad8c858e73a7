"""Routes for trying a draft pack. They serve the bundled page alone, so they are left out of the OpenAPI document."""

from __future__ import annotations

from typing import Annotated

from fastapi import Depends, Request, Response
from pydantic import Base64Bytes, Field

from shaftwise.text import Lang
from shaftwise.web import shapes
from shaftwise.web.draft_views import trial_view
from shaftwise.web.drafts import Drafts
from shaftwise.web.routes.common import Known, download, json_response, new_router
from shaftwise.workbench.review.record import review_record
from shaftwise.workbench.review.views import HEADINGS, heading, review_page
from shaftwise.workbench.workbook_starter import starter_workbook

api = new_router()


class DraftRequest(shapes.Request):
    """The workbook travels inside JSON, since a large file of a form would be spooled to disk."""

    name: str = Field(max_length=255)
    content: Base64Bytes


class TrialRequest(DraftRequest):
    duty: dict[str, object]


async def _drafts(request: Request) -> Drafts:
    drafts: Drafts = request.app.state.drafts
    return drafts


Held = Annotated[Drafts, Depends(_drafts)]


@api.post("/draft/review", include_in_schema=False)
def review_draft(request: DraftRequest, drafts: Held, lang: Lang = "en") -> Response:
    data = review_record(drafts.review(request.name, request.content), lang)
    headings = {key: text.say(lang) for key, text in HEADINGS.items()}
    return json_response(
        {**data, "page": {"title": heading(data).say(lang), "headings": headings, "html": review_page(data, lang)}}
    )


@api.post("/draft/trial", include_in_schema=False)
def try_draft(request: TrialRequest, drafts: Held, lang: Lang = "en") -> Response:
    return json_response({"page": trial_view(drafts.sides(request.name, request.content), request.duty, lang)})


@api.get("/draft/template", include_in_schema=False)
def draft_template(knowledge: Known, lang: Lang = "en") -> Response:
    return download(starter_workbook("pack", knowledge, lang), "pack", "xlsx")
