"""catalog and machines."""

from __future__ import annotations

from argparse import Namespace

from shaftwise.cli.common import emit_json, knowledge_with
from shaftwise.cli.console import emit
from shaftwise.intake.terms import search
from shaftwise.report import catalog
from shaftwise.report.catalog_search import Found
from shaftwise.report.layout import Page
from shaftwise.text import Text, clipped


def run_catalog(arguments: Namespace) -> int:
    knowledge, page = knowledge_with(arguments.pack), Page(arguments.lang)
    words = " ".join(arguments.series)
    named = catalog.series_named(knowledge, words)
    found = Found([], named) if named else catalog.find_by_words(knowledge, words)
    listed = list(dict.fromkeys([*found.series, *(part.series for part in found.sizes)]))
    errata = catalog.errata_data(knowledge, listed, arguments.lang, not words) if arguments.errata else []
    if arguments.format == "json":
        if arguments.errata:
            emit_json({"schema": 1, "errata": errata}, arguments)
        else:
            emit_json(catalog.found_data(knowledge, found, listed, arguments.lang), arguments)
        return 0
    if arguments.errata:
        catalog.write_errata(page, errata)
    elif arguments.format == "markdown":
        page.lines = catalog.coverage_markdown(knowledge, listed).splitlines()
    elif not named or not words or words.lower() in knowledge.components:
        catalog.write_found(page, knowledge, found)
    else:
        for series in listed:
            catalog.write_series(page, knowledge, series)
    emit(str(page), arguments.output)
    return 0


def run_machines(arguments: Namespace) -> int:
    knowledge, words = knowledge_with(arguments.pack), " ".join(arguments.words)
    vocabulary = knowledge.vocabularies["machine"]
    terms, page = search(knowledge, vocabulary.name, words), Page(arguments.lang)
    if arguments.format == "json":
        emit_json({"schema": 1, "machines": [catalog.term_data(term) for term in terms]}, arguments)
        return 0 if terms else 1
    if terms:
        catalog.write_terms(page, vocabulary, terms)
    else:
        page.line(
            Text("No machine is named like '{words}'.", "没有名称类似“{words}”的工作机。").fill(words=clipped(words))
        )
    emit(str(page), arguments.output)
    return 0 if terms else 1
