"""Questions about a drive line: `explain` for one of its elements, and `line --what-if`."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path

from shaftwise.cli.common import emit_json, knowledge_for_duties, refuse_bare_options
from shaftwise.cli.console import emit
from shaftwise.cli.line_source import line_in_file
from shaftwise.errors import InputError, refusal
from shaftwise.files.disk import read_bytes
from shaftwise.files.structured import read_json, read_typed_yaml
from shaftwise.inference.line.result import JudgedLine, judge_line
from shaftwise.intake.batch import EXIT_CODES
from shaftwise.intake.keys import is_line_key
from shaftwise.intake.what_if import read_change
from shaftwise.report.layout import Page
from shaftwise.report.what_if import Comparison

_READERS = {".yaml": read_typed_yaml, ".yml": read_typed_yaml, ".json": read_json}


def line_to_explain(arguments: Namespace) -> tuple[Path, str | None] | None:
    """The line file and the target, in either order. None if `explain` was not given a line."""
    given = [str(word) for word in (arguments.file, arguments.target) if word]
    for index, word in enumerate(given):
        if _holds_a_line(Path(word)):
            return Path(word), next(iter(given[:index] + given[index + 1 :]), None)
    return None


def _holds_a_line(path: Path) -> bool:
    read = _READERS.get(path.suffix.lower())
    if read is None or not os.path.isfile(path):
        return False
    try:
        data = read(read_bytes(path))
    except InputError:
        return False  # it is reported when the file is read as a duty
    return isinstance(data, Mapping) and any(is_line_key(key) and isinstance(data[key], list) for key in data)


def explain_line(arguments: Namespace, file: Path, target: str | None) -> int:
    from shaftwise.explain.export import DRAWINGS, EXPORTS
    from shaftwise.report.line_explanation import LineExplanation

    knowledge, lang = knowledge_for_duties(arguments.pack), arguments.lang
    refuse_bare_options(knowledge, arguments)
    arguments.file = file
    judged = judge_line(knowledge, line_in_file(knowledge, arguments))
    explanation = LineExplanation(judged, target, lang, arguments.check)
    if arguments.format == "text":
        page = Page(lang)
        explanation.write(page)
        emit(str(page), arguments.output)
    elif arguments.format == "json":
        emit_json(explanation.record(), arguments)
    else:
        graph = explanation.drawn_graph() if arguments.format in DRAWINGS else explanation.graph()
        emit(EXPORTS[arguments.format](graph, lang).encode(errors="replace"), arguments.output)
    return 0


def answer_what_if(judged: JudgedLine, arguments: Namespace) -> int:
    """The exit code is that of the changed line."""
    if arguments.format not in ("text", "json"):
        raise refusal("--what-if writes text or JSON", "--what-if 只能输出 text 或 JSON")
    asked = [read_change(written) for written in arguments.what_if]
    if len(dict(asked)) < len(asked):
        raise refusal("--what-if: a key is given twice", "--what-if：有键重复给出")
    comparison = Comparison(judged, dict(asked))
    if arguments.format == "json":
        emit_json(comparison.record(arguments.lang), arguments)
    else:
        page = Page(arguments.lang)
        comparison.write(page)
        emit(str(page), arguments.output)
    return EXIT_CODES[comparison.new.verdict]
