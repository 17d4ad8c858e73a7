"""A part's page, the catalogue's search and the outline of the rules. They serve the bundled page alone."""

from __future__ import annotations

from fastapi import Response
from pydantic import Field

from shaftwise.text import Lang
from shaftwise.web import part_views, rule_views, shapes
from shaftwise.web.routes.common import Known, Words, json_response, new_router

api = new_router()


class PartRequest(shapes.Request):
    series: str = Field(max_length=200)
    size: str = Field(max_length=200)
    picks: dict[str, str] = Field({}, max_length=100)


@api.post("/catalog/part", include_in_schema=False)
def part_page(request: PartRequest, knowledge: Known, lang: Lang = "en") -> Response:
    part = part_views.part_named(knowledge, request.series, request.size)
    return json_response({"page": part_views.part_view(knowledge, part, request.picks, lang)})


@api.post("/catalog/replacements", include_in_schema=False)
def part_replacements(request: PartRequest, knowledge: Known, lang: Lang = "en") -> Response:
    part = part_views.part_named(knowledge, request.series, request.size)
    return json_response({"page": part_views.replacements_view(knowledge, part, request.picks, lang)})


@api.get("/catalog/search", include_in_schema=False)
def catalogue_search(knowledge: Known, words: Words = "", lang: Lang = "en") -> Response:
    return json_response({"page": part_views.search_view(knowledge, words, lang)})


@api.get("/rules/outline", include_in_schema=False)
def rules_outline(knowledge: Known, lang: Lang = "en") -> Response:
    return json_response({"page": rule_views.outline_view(knowledge, lang)})


@api.get("/rules/entries", include_in_schema=False)
def rule_entries(knowledge: Known, id: Words, component: Words = "", lang: Lang = "en") -> Response:
    return json_response({"page": rule_views.entries_view(knowledge, id, component, lang)})
