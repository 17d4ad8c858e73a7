"""line."""

from __future__ import annotations

import sys
from argparse import Namespace

from shaftwise.cli.common import emit_json, knowledge_for_duties, refuse_bare_options
from shaftwise.cli.console import emit
from shaftwise.cli.line_questions import answer_what_if
from shaftwise.cli.line_source import line_asked_for, list_starters
from shaftwise.inference.line.result import judge_line
from shaftwise.intake.batch import EXIT_CODES
from shaftwise.report.layout import Page
from shaftwise.report.line_record import line_record
from shaftwise.report.line_text import write_line
from shaftwise.report.starters import write_premises
from shaftwise.text import printable


def run_line(arguments: Namespace) -> int:
    knowledge, lang = knowledge_for_duties(arguments.pack), arguments.lang
    refuse_bare_options(knowledge, arguments)
    if arguments.starter == "":
        return list_starters(knowledge, arguments)
    line, starter = line_asked_for(knowledge, arguments)
    judged = judge_line(knowledge, line)
    if arguments.what_if:
        return answer_what_if(judged, arguments)
    if arguments.format == "json":
        emit_json(line_record(judged, lang), arguments)
    elif arguments.format != "text":
        from shaftwise.cli.judging import refuse_binary_on_console
        from shaftwise.report.line_files import line_report

        refuse_binary_on_console(arguments)
        emit(line_report(judged, lang, arguments.format, starter, arguments.annex), arguments.output)
    else:
        page = Page(lang)
        if starter:
            write_premises(page, starter)
        write_line(page, judged)
        emit(str(page), arguments.output)
    if arguments.output or arguments.format != "text":
        for element, error in judged.errors.items():
            print(printable(element.complaint(error).say(lang)), file=sys.stderr)
    return EXIT_CODES[judged.verdict]
