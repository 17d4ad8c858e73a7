"""Commands for the user to paste, quoted so that the shell passes each word on as text."""

from __future__ import annotations

import os
import re
import shlex
import sys
from collections.abc import Mapping, Sequence

from shaftwise.text import figure, printable

_READS_AS_AN_OPTION = re.compile(r"--\w|-o$|-h$")
# cmd and PowerShell agree on a bare word, and on double quotes round anything but these.
_BARE_ON_WINDOWS = re.compile(r"(?!-)[\w./\\:+-]+|--[a-z-]+", re.ASCII)
_LIVE_IN_DOUBLE_QUOTES = re.compile(r'["“”„$`%!]|\\$')
_LIVE_IN_CMD = re.compile(r'["^&|<>()!]|(?<=%).')


def select_words(duty: Mapping[str, object]) -> list[str]:
    words = ["select"]
    for key, value in duty.items():
        option, text = f"--{key.replace('_', '-')}", _as_typed(value)
        words += [f"{option}={text}"] if _READS_AS_AN_OPTION.match(text) else [option, text]
    return words


def _as_typed(value: object) -> str:
    if isinstance(value, list):
        return ",".join(value)
    return figure(value, 12) if isinstance(value, float) else str(value)


def command_lines(words: Sequence[str]) -> list[str]:
    """One line; or on Windows, where the shell cannot be told, one for each shell if they need different quotes."""
    words = [printable(word) for word in words]
    if not _has_windows_shell():
        return [for_posix(words)]
    cmd, powershell = for_cmd(words), for_powershell(words)
    return [cmd] if cmd == powershell else [f"(cmd) {cmd}", f"(PowerShell) {powershell}"]


def _has_windows_shell() -> bool:
    is_git_bash = "MSYSTEM" in os.environ
    return sys.platform == "win32" and not is_git_bash


def for_posix(words: Sequence[str]) -> str:
    return shlex.join(["shaftwise", *words])


def for_cmd(words: Sequence[str]) -> str:
    """A caret disarms the character after it. One after each % keeps %NAME% from naming a variable."""
    quoted = (_for_both(word) or _LIVE_IN_CMD.sub(r"^\g<0>", _for_the_program(word)) for word in words)
    return " ".join(["shaftwise", *quoted])


def for_powershell(words: Sequence[str]) -> str:
    if not any('"' in word or word.endswith("\\") for word in words):
        return " ".join(["shaftwise", *(_for_both(word) or _single_quoted(word) for word in words)])
    # Versions differ in how they hand these to a program. This setting makes them all hand the text on as it is.
    quoted = (_for_both(word) or _single_quoted(_for_the_program(word)) for word in words)
    return f"& {{ $PSNativeCommandArgumentPassing = 'Legacy'; shaftwise {' '.join(quoted)} }}"


def _for_both(word: str) -> str | None:
    if _LIVE_IN_DOUBLE_QUOTES.search(word):
        return None
    return word if _BARE_ON_WINDOWS.fullmatch(word) else f'"{word}"'


def _for_the_program(word: str) -> str:
    """As a Windows program splits its command line: a quote is doubled, and so are backslashes before a quote."""
    doubled = re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""')
    return f'"{doubled}"'


def _single_quoted(word: str) -> str:
    """PowerShell takes curly quotes for straight ones."""
    return "'" + re.sub("['‘’‚‛]", r"\g<0>\g<0>", word) + "'"
