"""The graph of one element of a drive line. It serves the bundled page alone."""

from __future__ import annotations

from typing import Annotated

from fastapi import Query, Response

from shaftwise.errors import refusal
from shaftwise.explain import folding
from shaftwise.inference.line.result import judge_line
from shaftwise.intake.line import read_line
from shaftwise.report.line_explanation import LineExplanation
from shaftwise.text import Lang
from shaftwise.web import shapes
from shaftwise.web.graph_view import graph_view
from shaftwise.web.routes.common import Known, json_response, new_router

api = new_router()


@api.post("/line/graph", include_in_schema=False)
def element_graph(
    request: shapes.LineRequest,
    knowledge: Known,
    place: Annotated[int, Query(ge=1)],
    columns: Annotated[int, Query(ge=1, le=folding.COLUMNS)] = folding.COLUMNS,
    lang: Lang = "en",
) -> Response:
    judged = judge_line(knowledge, read_line(knowledge, request.line))
    if place > len(judged.line.elements):
        raise refusal("the line has no element {place}", "传动链中没有第 {place} 个元件", place=place)
    explanation = LineExplanation(judged, judged.line.elements[place - 1], lang)
    return json_response({"page": graph_view(explanation.drawn_graph(), lang, columns)})
