"""replace."""

from __future__ import annotations

import os
from argparse import Namespace
from pathlib import Path

from shaftwise.cli.common import document_of, emit_json, watched_knowledge
from shaftwise.cli.console import emit
from shaftwise.errors import refusal
from shaftwise.inference.replacement import find_replacements
from shaftwise.intake import batch
from shaftwise.report.layout import Page
from shaftwise.report.replacement import write_replacement
from shaftwise.report.replacement_record import replacement_record
from shaftwise.text import clipped


def run_replace(arguments: Namespace) -> int:
    knowledge = watched_knowledge(arguments.pack)
    part = _part_named(arguments)
    document = document_of(knowledge, arguments, required=False)
    options = arguments.duty | ({"part": part} if part else {})
    replacement = find_replacements(knowledge, batch.single_duty(knowledge, document, options, auditing=True))
    if arguments.format == "json":
        emit_json(replacement_record(replacement, arguments.lang), arguments)
    else:
        page = Page(arguments.lang)
        write_replacement(page, replacement, arguments.all)
        emit(str(page), arguments.output)
    return batch.EXIT_CODES[replacement.verdict]


def _part_named(arguments: Namespace) -> str:
    """The name may be left out, so the first word may be the file; and the two may come in either order."""
    part: str = arguments.part
    if os.path.isfile(part) and not (arguments.file and os.path.isfile(arguments.file)):
        part, arguments.file = str(arguments.file or ""), Path(part)
    if arguments.file and not (arguments.file.suffix or os.path.exists(arguments.file)):
        raise refusal(
            "'{word}' is not a file. Put a name or a value that holds a space in quotes: \"ROTEX 42\"",
            '“{word}”不是文件。含空格的型号或取值请加引号，如 "ROTEX 42"',
            word=clipped(arguments.file),
        )
    if part and "part" in arguments.duty:
        raise refusal("part: it is given twice", "part：重复给出")
    return part
