"""line."""

from __future__ import annotations

import sys
from argparse import Namespace

from shaftwise.cli.common import emit_json, knowledge_for_duties, refuse_bare_options
from shaftwise.cli.console import emit, refuse_overwriting
from shaftwise.inference.line.result import judge_line
from shaftwise.intake.batch import EXIT_CODES
from shaftwise.intake.line import read_line_file
from shaftwise.report.layout import Page
from shaftwise.report.line_record import line_record
from shaftwise.report.line_text import write_line
from shaftwise.text import printable


def run_line(arguments: Namespace) -> int:
    knowledge, lang = knowledge_for_duties(arguments.pack), arguments.lang
    refuse_bare_options(knowledge, arguments)
    refuse_overwriting(arguments.output, [arguments.file])
    judged = judge_line(knowledge, read_line_file(knowledge, arguments.file, arguments.duty))
    if arguments.format == "json":
        emit_json(line_record(judged, lang), arguments)
    else:
        page = Page(lang)
        write_line(page, judged)
        emit(str(page), arguments.output)
    if arguments.output or arguments.format != "text":
        for element, error in judged.errors.items():
            print(printable(element.complaint(error).say(lang)), file=sys.stderr)
    return EXIT_CODES[judged.verdict]
