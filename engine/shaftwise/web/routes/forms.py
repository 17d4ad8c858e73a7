"""Routes of the live form. They serve the bundled page alone, so they are left out of the OpenAPI document."""

from __future__ import annotations

from fastapi import Response

from shaftwise.text import Lang
from shaftwise.web import form_views, shapes
from shaftwise.web.routes.common import Known, json_response, new_router

api = new_router()


@api.get("/form/layouts", include_in_schema=False)
def form_layouts(knowledge: Known, lang: Lang = "en") -> Response:
    return json_response({"page": form_views.layouts_view(knowledge, lang)})


@api.post("/form/select", include_in_schema=False)
def form_select(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    return json_response({"page": form_views.selection_answer(knowledge, request.duty, lang)})


@api.post("/form/audit", include_in_schema=False)
def form_audit(request: shapes.DutyRequest, knowledge: Known, lang: Lang = "en") -> Response:
    return json_response({"page": form_views.audit_answer(knowledge, request.duty, lang)})
