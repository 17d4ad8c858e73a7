"""Parses a command line into a command, its own options and the duty's keys."""

from __future__ import annotations

import argparse
import re
from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from shaftwise.cli.commands import COMMANDS, COMMON, OUTPUT, SHEET_FORMATS
from shaftwise.errors import refusal
from shaftwise.text import Lang, Text, clipped, suggestion

_NOT_TEXT = ("json", "html", "csv", "xlsx", "xls", "ods", "pdf", "doc", "docx", "svg", "png", "jpg")
_SUFFIXES = {"md": "markdown", "htm": "html", "txt": "text", "mmd": "mermaid", "gv": "dot"}
# argparse words its complaints in English only.
_COMPLAINTS_ZH = {
    r"the following arguments are required: (.+)": r"缺少 \1",
    r"unrecognized arguments: (.+)": r"无法识别 \1",
    r"argument (\S+): expected one argument": r"\1 需要一个值",
    r"argument (\S+): invalid choice: (.+) \(choose from (.+)\)": r"\1 不能是 \2，可选 \3",
    r"argument (\S+): invalid int value: (.+)": r"\1 应为整数，而不是 \2",
    r"argument (\S+): ignored explicit argument (.+)": r"\1 不接受值 \2",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        in_chinese = (found.expand(zh) for en, zh in _COMPLAINTS_ZH.items() if (found := re.fullmatch(en, message)))
        raise refusal(
            "{why}. See `{name} --help`.",
            "命令行有误（{why}）。参见 `{name} --help`。",
            why=Text(clipped(message, 300), clipped(next(in_chinese, message), 300)),
            name=self.prog,
        )


def command_of(words: Sequence[str]) -> tuple[str, list[str]]:
    """The command, and the other words. The common options may come before it."""
    start = 0
    while start < len(words) and words[start].partition("=")[0] in ("--lang", "--pack"):
        start += 1 if "=" in words[start] else 2
    for length in (2, 1):
        if (name := " ".join(words[start : start + length])) in COMMANDS:
            return name, [*words[start + length :], *words[:start]]
    asked = [word for word in words[start : start + 2] if not word.startswith("-")]
    if asked and asked != ["rules"] and not words[start].startswith("-"):
        typed = " ".join(asked[: 2 if asked[0] == "rules" else 1])
        raise refusal(
            "'{typed}' is not a command.{hint}",
            "没有“{typed}”这个命令。{hint}",
            typed=clipped(typed),
            hint=suggestion(typed, COMMANDS),
        )
    return "", list(words)


def parser_for(name: str, lang: Lang) -> argparse.ArgumentParser:
    command = COMMANDS[name]
    parser = _Parser(f"shaftwise {name}", description=command.summary.say(lang), allow_abbrev=False, add_help=False)
    for flag, text, settings in (*command.arguments, *COMMON, *([OUTPUT] if command.formats else [])):
        spellings = ["-o", flag] if flag == "--output" else [flag]
        action = parser.add_argument(*spellings, help=text.say(lang), **settings)
        if flag == "target":
            action.required = False  # a flag of the duty may have taken it, which only the rules can tell
    if command.formats:
        parser.add_argument("--format", choices=command.formats, help=Text("default text", "默认 text").say(lang))
    return parser


def parse(name: str, words: list[str], lang: Lang) -> argparse.Namespace:
    command = COMMANDS[name]
    own = {"--format", *(flag for flag, _, _ in (*command.arguments, *COMMON, OUTPUT))}
    split = _split_duty(words, own) if command.takes_duty else _Split(words, {}, [])
    arguments = parser_for(name, lang).parse_intermixed_args(split.rest)
    arguments.duty = split.duty
    arguments.took_next_word = split.took_next_word
    arguments.lang = lang
    if command.formats and not arguments.format:
        suffix = arguments.output.suffix[1:].lower() if arguments.output else ""
        wanted = _SUFFIXES.get(suffix, suffix)
        if wanted not in command.formats and wanted in _NOT_TEXT:
            raise refusal(
                "--output: this command cannot write .{suffix}; its formats are {formats}",
                "--output：此命令不能生成 .{suffix}；可用格式为 {formats}",
                suffix=suffix,
                formats=", ".join(command.formats),
            )
        arguments.format = wanted if wanted in command.formats else "text"
    if getattr(arguments, "annex", False) and arguments.format not in SHEET_FORMATS:
        raise refusal(
            "--annex belongs to a calculation sheet; add, for example, --output sheet.pdf",
            "--annex 只用于计算书；请加上 --output 计算书.pdf 等",
        )
    return arguments


class _Split(NamedTuple):
    rest: list[str]
    duty: dict[str, str | bool]
    took_next_word: list[str]  # the keys whose value was a word of its own


def _split_duty(words: list[str], own: set[str]) -> _Split:
    """`--power 15kW`, `--power=15`, `--temperature -20`, or a bare `--reversing`."""
    split = _Split([], {}, [])
    waiting = list(words)
    while waiting:
        word = waiting.pop(0)
        flag, equals, value = word.partition("=")
        if not re.match(r"--\w", word) or flag in own:
            split.rest.append(word)
            continue
        key = flag[2:].replace("-", "_")
        given: str | bool = True
        if equals:
            given = value
        elif waiting and not re.match(r"--\w|-o$", waiting[0]):
            given = waiting.pop(0)
            split.took_next_word.append(key)
        if key in split.duty and key != "series":
            raise refusal("{flag} is given twice", "{flag} 重复给出", flag=clipped(flag))
        split.duty[key] = f"{split.duty[key]},{given}" if key in split.duty else given
    return split
