"""select, audit and explain."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Generator, Iterable
from contextlib import closing

from shaftwise.cli import collector
from shaftwise.cli.common import document_of, emit_json, knowledge_for_duties, needs_ascii
from shaftwise.cli.console import emit, with_progress
from shaftwise.errors import refusal
from shaftwise.explain.labels import Labels
from shaftwise.inference.audit import Audit
from shaftwise.inference.selection import Selection
from shaftwise.intake import batch
from shaftwise.intake.batch import EXIT_CODES, Item, Job
from shaftwise.intake.duty import read_component
from shaftwise.intake.entries import Document, Entry
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import list_text, record, sheet, shortlist
from shaftwise.report.layout import Page
from shaftwise.text import Text

_COMPLAINTS_SHOWN = 20


def run_select(arguments: Namespace) -> int:
    knowledge = knowledge_for_duties(arguments.pack)
    return judge(knowledge, "select", document_of(knowledge, arguments), arguments)


def run_audit(arguments: Namespace) -> int:
    knowledge = knowledge_for_duties(arguments.pack)
    refuse_binary_on_console(arguments)
    if not arguments.template:
        return judge(knowledge, "audit", document_of(knowledge, arguments), arguments)
    from shaftwise.report.spreadsheet import template

    if arguments.file:
        raise refusal(
            "--template writes a new list; name it with --output", "--template 用于生成新清单，请用 --output 指定文件名"
        )
    if arguments.format in ("pdf", "docx"):
        raise refusal("--template writes CSV or XLSX", "--template 只能生成 CSV 或 XLSX")
    if arguments.output and arguments.output.is_file():
        raise refusal(
            "{path} exists; a template never replaces a file",
            "{path} 已存在；模板不会覆盖已有文件",
            path=arguments.output,
        )
    component = (
        read_component(knowledge, arguments.duty["component"])
        if "component" in arguments.duty
        else knowledge.default_component
    )
    emit(template(knowledge, component, arguments.lang, arguments.format == "xlsx"), arguments.output)
    return 0


def refuse_binary_on_console(arguments: Namespace) -> None:
    if arguments.format in ("xlsx", "pdf", "docx") and not arguments.output and sys.stdout.isatty():
        raise refusal(
            "--format {form} needs --output FILE", "--format {form} 需同时指定 --output 文件", form=arguments.format
        )


def judge(
    knowledge: Knowledge, job: Job, document: Document, arguments: Namespace, labels: Labels | None = None
) -> int:
    """With `labels`, text names each input by its title and not by its key."""
    refuse_binary_on_console(arguments)
    tally = _Tally()
    if document.is_list:
        collector.tune_for_a_list()
    if document.is_list and arguments.format in ("csv", "xlsx"):
        _write_spreadsheet(knowledge, job, document, arguments, tally)
    else:
        _write_report(knowledge, job, document, arguments, tally, labels)
    if arguments.output or arguments.format != "text":
        for line in (*tally.complaints, *list_text.document_notes(document)):
            print(line.say(arguments.lang), file=sys.stderr)
    return EXIT_CODES[batch.overall(tally.verdicts)]


class _Tally:
    """What is told after the output: the exit code, and the first rows that could not be read."""

    def __init__(self) -> None:
        self.verdicts: set[str] = set()
        self.complaints: list[Text] = []

    def add(self, verdict: str, complaint: Text | None) -> None:
        self.verdicts.add(verdict)
        if complaint and len(self.complaints) < _COMPLAINTS_SHOWN:
            self.complaints.append(complaint)


def _write_spreadsheet(knowledge: Knowledge, job: Job, document: Document, arguments: Namespace, tally: _Tally) -> None:
    from shaftwise.cli.long_lists import Task, rows_of
    from shaftwise.report.spreadsheet import written
    from shaftwise.report.spreadsheet.worded import Worded

    lang, as_xlsx = arguments.lang, arguments.format == "xlsx"
    entries = batch.entries_for(job, document, arguments.duty)
    task = Task(job, document, arguments.duty, tuple(arguments.pack), lang, with_gist=as_xlsx)

    def watched() -> Generator[tuple[Entry, Worded], None, None]:
        with closing(rows_of(knowledge, task, entries)) as rows:
            for entry, row in zip(entries, with_progress(rows, entries, lang), strict=True):
                tally.add(row.worded.verdict, row.complaint)
                yield entry, row.worded

    with closing(watched()) as stream:
        emit(written(document, stream, lang, as_xlsx), arguments.output)


def _write_report(
    knowledge: Knowledge, job: Job, document: Document, arguments: Namespace, tally: _Tally, labels: Labels | None
) -> None:
    def watched() -> Generator[Item, None, None]:
        judged = batch.run(knowledge, job, document, arguments.duty, share=arguments.format == "text")
        for item in with_progress(judged, document.entries, arguments.lang):
            tally.add(item.verdict, item.complaint if item.error else None)
            yield item

    with closing(watched()) as stream:
        items: Iterable[Item] = stream if document.is_list else list(stream)
        emit(_report(knowledge, job, document, items, arguments, labels), arguments.output)


def _report(
    knowledge: Knowledge,
    job: Job,
    document: Document,
    items: Iterable[Item],
    arguments: Namespace,
    labels: Labels | None,
) -> str | bytes | Iterable[str]:
    lang, form, every_size = arguments.lang, arguments.format, getattr(arguments, "all", False)
    only = items[0].result if isinstance(items, list) else None
    if form == "json" and isinstance(only, Selection):
        return record.dumps(record.selection_record(only, lang, every_size), needs_ascii(arguments))
    if form == "json":
        return record.list_record_pieces(
            record.Recorder(knowledge, lang), job, document, items, every_size, needs_ascii(arguments)
        )
    if form in ("csv", "xlsx"):
        from shaftwise.report.spreadsheet import results

        return results(document, items, lang, form == "xlsx")
    if form in sheet.FORMATS:
        from shaftwise.report.sheet.content.lists import list_sheets

        return sheet.written(
            list_sheets(knowledge, job, document, items, lang, getattr(arguments, "annex", False)), form
        )
    page = Page(lang, labels=labels)
    if isinstance(only, Selection):
        shortlist.write_selection(page, only, every_size)
    elif isinstance(only, Audit):
        shortlist.write_audit(page, only)
    else:
        list_text.write_list(page, document, items)
    return str(page)


def run_explain(arguments: Namespace) -> int:
    from shaftwise.cli.line_questions import explain_line, line_to_explain
    from shaftwise.explain.export import DRAWINGS, EXPORTS
    from shaftwise.explain.query import explain_duty, of_one_check, only_one
    from shaftwise.report.explanation import explanations_record, write_explanation

    if found := line_to_explain(arguments):
        return explain_line(arguments, *found)
    knowledge, lang = knowledge_for_duties(arguments.pack), arguments.lang
    duty = batch.single_duty(knowledge, document_of(knowledge, arguments), arguments.duty, auditing=True)
    explanations = explain_duty(knowledge, duty, arguments.target)
    if arguments.check is not None:
        explanations = of_one_check(explanations, arguments.check)
    if arguments.format == "text":
        page = Page(lang)
        for explanation in explanations:
            write_explanation(page, explanation)
        emit(str(page), arguments.output)
    elif arguments.format == "json":
        emit_json(explanations_record(record.Recorder(knowledge, lang), explanations), arguments)
    else:
        only = only_one(explanations)
        graph = only.drawn_graph(lang) if arguments.format in DRAWINGS else only.graph(lang)
        emit(EXPORTS[arguments.format](graph, lang).encode(errors="replace"), arguments.output)
    return 0
