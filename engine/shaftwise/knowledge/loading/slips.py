"""Adds to a pack's problem the slip of typing that caused it, where the file could be parsed all the same."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from shaftwise.errors import InputError, Problem
from shaftwise.files.encodings import decode
from shaftwise.files.yaml_reader import NOT_YAML
from shaftwise.files.yaml_slips import slip_on
from shaftwise.knowledge.bundles import Bundle
from shaftwise.text import Text


def with_slips(problems: Iterable[Problem], packs: Sequence[Bundle]) -> Iterator[Problem]:
    files = {pack.origin(path).file: content for pack in packs for path, content in pack.files.items()}
    lines: dict[str, list[str]] = {}
    for problem in problems:
        file = problem.origin.file
        is_explained = problem.advisory or problem.text.en.startswith(NOT_YAML.en.partition("{")[0])
        if not is_explained and file in files and file.endswith((".yaml", ".yml")):
            lines[file] = lines.get(file) or _lines_of(files[file])
            if slip := slip_on(lines[file], problem.origin.line):
                text = Text("{problem} (The likely cause: {slip})", "{problem}（可能的原因：{slip}）")
                yield problem._replace(text=text.fill(problem=problem.text, slip=slip.text))
                continue
        yield problem


def _lines_of(content: bytes) -> list[str]:
    try:
        return decode(content).splitlines()
    except InputError:
        return []
