"""The entry point: dispatch, help, and turning every error into one message and an exit code."""

from __future__ import annotations

import errno
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from types import FrameType

from shaftwise.cli import arguments, collector, console
from shaftwise.errors import ShaftwiseError
from shaftwise.text import Lang, Text, clipped, printable
from shaftwise.version import __version__

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED, PIPE_CLOSED = 2, 70, 130, 141
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_MODULES = {
    "select": "judging",
    "explain": "judging",
    "audit": "judging",
    "line": "line",
    "replace": "replacing",
    "consult": "interview",
    "serve": "server",
    "catalog": "listing",
    "machines": "listing",
    "rules import": "importing",
    "rules review": "reviewing",
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    console.prepare_streams()
    lang = _language(words)
    if argv is None:
        signal.signal(signal.SIGTERM, _interrupt)
        collector.tune()
    try:
        code = _dispatch(words, lang)
        sys.stdout.flush()
        return code
    except ShaftwiseError as error:
        _complain(error.text, lang)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        console.abandon(sys.stdout)
        return PIPE_CLOSED
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _NO_ROOM:
            console.abandon(sys.stdout)
            text = Text(
                "the output cannot be written: {why}. Make room on the disk, and in the folder for temporary files.",
                "无法写入输出：{why}。请清理磁盘及临时文件夹的空间。",
            )
            _complain(text.fill(why=error.strerror), lang)
            return BAD_INPUT
        if os.environ.get("SHAFTWISE_DEBUG"):
            raise
        text = Text(
            "Shaftwise could not finish: {error}. Set SHAFTWISE_DEBUG=1 for details.",
            "Shaftwise 未能完成：{error}。设置 SHAFTWISE_DEBUG=1 可查看详情。",
        )
        _complain(text.fill(error=clipped(repr(error), 200)), lang)
        return INTERNAL_ERROR


def _complain(text: Text, lang: Lang) -> None:
    with suppress(OSError):  # errors may go to the same full disk
        print("\n".join(map(printable, text.say(lang).split("\n"))), file=sys.stderr)
    console.abandon(sys.stderr)


def _values_of(option: str, words: Sequence[str]) -> list[str]:
    """What follows an option, for the few that are needed before the command line is parsed."""
    joined = [word.partition("=")[2] for word in words]
    following = [*words[1:], ""]
    values = (joined[at] or following[at] for at, word in enumerate(words) if word.partition("=")[0] == option)
    return [value for value in values if value]


def _language(words: Sequence[str]) -> Lang:
    named = [value for value in _values_of("--lang", words) if value in ("en", "zh")]
    if not named:
        return console.default_lang()
    return "zh" if named[-1] == "zh" else "en"


def _interrupt(number: int, frame: FrameType | None) -> None:
    raise KeyboardInterrupt


def _dispatch(words: list[str], lang: Lang) -> int:
    name, rest = arguments.command_of(words)
    if not name and "--version" in rest:
        from shaftwise.inference.durable_adapter import matcher_name

        print(f"shaftwise {__version__} (matcher: {matcher_name()})")
        return 0
    if not name or {"--help", "-h"} & set(rest):
        from shaftwise.cli.help import help_text

        packs = [Path(folder) for folder in _values_of("--pack", rest)]
        component = _values_of("--component", rest)
        console.emit(help_text(name, lang, packs, component[-1] if component else ""), None)
        return 0 if {"--help", "-h"} & set(rest) else BAD_INPUT
    module = import_module(f"shaftwise.cli.{_MODULES.get(name, 'workbench')}")
    code: int = getattr(module, f"run_{name.replace(' ', '_')}")(arguments.parse(name, rest, lang))
    return code
