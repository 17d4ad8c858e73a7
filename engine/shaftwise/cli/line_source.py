"""Where the command's drive line comes from: a file, or a starter and its figures."""

from __future__ import annotations

import os
from argparse import Namespace

from shaftwise.cli.common import emit_json
from shaftwise.cli.console import emit, refuse_overwriting
from shaftwise.errors import refusal
from shaftwise.inference.line.model import Line
from shaftwise.intake.line import read_line, read_line_file
from shaftwise.intake.line_changes import with_changes
from shaftwise.intake.starters import line_from_starter, starter_named
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.starters import Starter
from shaftwise.report.layout import Page
from shaftwise.report.starters import line_file, starters_data, write_starters


def list_starters(knowledge: Knowledge, arguments: Namespace) -> int:
    if arguments.duty or arguments.save or arguments.file or arguments.format not in ("text", "json"):
        raise refusal(
            "--starter: name one of {names}", "--starter：请从 {names} 中指定一个", names=", ".join(knowledge.starters)
        )
    if arguments.format == "json":
        emit_json({"starters": starters_data(knowledge.starters.values(), arguments.lang)}, arguments)
    else:
        page = Page(arguments.lang)
        write_starters(page, knowledge.starters.values())
        emit(str(page), arguments.output)
    return 0


def line_asked_for(knowledge: Knowledge, arguments: Namespace) -> tuple[Line, Starter | None]:
    if bool(arguments.file) == bool(arguments.starter):
        raise refusal(
            "give either a line file or `--starter NAME`; `shaftwise line --starter` lists the starters",
            "请给出传动链文件或 `--starter 名称`（二者取一）；`shaftwise line --starter` 可列出典型方案",
        )
    if arguments.file:
        if arguments.save:
            raise refusal("--save goes with --starter", "--save 须与 --starter 同用")
        return line_in_file(knowledge, arguments), None
    starter = starter_named(knowledge, arguments.starter)
    typed = line_from_starter(knowledge, starter, arguments.duty, arguments.lang)
    line = read_line(knowledge, typed)
    if arguments.save:
        if os.path.isfile(arguments.save):
            why = "{path} exists; a starter never replaces a file", "{path} 已存在；典型方案不会覆盖已有文件"
            raise refusal(*why, path=arguments.save)
        if arguments.output and os.path.realpath(arguments.output) == os.path.realpath(arguments.save):
            raise refusal("--save and --output name the same file", "--save 与 --output 不能是同一个文件")
        if arguments.save.suffix.lower() == ".json":
            raise refusal("--save writes YAML; name a .yaml file", "--save 生成 YAML，请用 .yaml 作后缀")
        emit(line_file(starter, typed, arguments.lang), arguments.save)
    return line, starter


def line_in_file(knowledge: Knowledge, arguments: Namespace) -> Line:
    """An option such as `--C2.shaft` sets a key of one element."""
    refuse_overwriting(arguments.output, [arguments.file])
    of_elements = {key: value for key, value in arguments.duty.items() if "." in key}
    of_line = {key: value for key, value in arguments.duty.items() if key not in of_elements}
    line = read_line_file(knowledge, arguments.file, of_line)
    return read_line(knowledge, with_changes(knowledge, line.typed, of_elements)) if of_elements else line
