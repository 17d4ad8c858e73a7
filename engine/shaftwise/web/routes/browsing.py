"""Routes that show the knowledge: components, terms, the catalogue and the rules."""

from __future__ import annotations

from fastapi import Response

from shaftwise.errors import refusal
from shaftwise.intake.terms import search
from shaftwise.report import catalog, questions, schema
from shaftwise.text import Lang, clipped
from shaftwise.web.routes.common import Known, Words, json_response, new_router
from shaftwise.workbench import show

api = new_router()


@api.get("/components")
def components(knowledge: Known, lang: Lang = "en") -> Response:
    """Each kind of component, with its inputs."""
    return json_response({"components": questions.components_data(knowledge, lang)})


@api.get("/terms/{vocabulary}")
def terms(vocabulary: str, knowledge: Known, words: Words = "", lang: Lang = "en") -> Response:
    """The terms of a vocabulary, such as `machine`, that match these words in either language; best first."""
    if vocabulary not in knowledge.vocabularies:
        raise refusal("there is no vocabulary '{name}'", "没有名为“{name}”的词表", name=clipped(vocabulary))
    return json_response({"terms": [catalog.term_data(term) for term in search(knowledge, vocabulary, words)]})


@api.get("/catalog", response_model=schema.Catalog)
def catalogue(knowledge: Known, series: Words = "", sizes: bool = True, lang: Lang = "en") -> Response:
    """The series and their sizes, as `shaftwise catalog --format json` prints them; for a named series, its errata too."""
    listed = catalog.find_series(knowledge, series)
    answer = catalog.catalog_data(knowledge, listed, lang, sizes)
    if series:
        answer["errata"] = catalog.errata_data(knowledge, listed, lang, with_vocabularies=False)
    return json_response(answer)


@api.get("/rules")
def rules(knowledge: Known, id: Words = "", lang: Lang = "en") -> Response:
    """Every rule in brief; or with `id`, that rule in words, as `shaftwise rules show` prints it."""
    described = show.describe(knowledge, id, lang) if id else show.index(knowledge, lang)
    # Where a pack lies on the server is none of a visitor's business.
    public = [{key: value for key, value in rule.items() if key != "written_at"} for rule in described]
    return json_response({"schema": 1, "rules": public})
