"""The errors that a user can cause. Anything else is a bug."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.text import Text, join, same


class ShaftwiseError(Exception):
    """Base of every error that Shaftwise reports. `text` holds the message in both languages."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text

    def __reduce__(self) -> tuple[object, ...]:
        """So that it can cross to another process, whatever a subclass's arguments are."""
        return Exception.__new__, (type(self), *self.args), self.__dict__


class InputError(ShaftwiseError):
    """A duty, list or option that cannot be read. `key` is the duty key at fault, if one is.

    Where `text` speaks of keys or commands, `without_keys` gives the reason to someone who uses neither.
    """

    def __init__(self, text: Text, key: str | None = None, rule: str = "", without_keys: Text | None = None) -> None:
        super().__init__(text)
        self.key, self.rule, self.without_keys = key, rule, without_keys


def refusal(en: str, zh: str, /, **parts: object) -> InputError:
    return InputError(Text(en, zh).fill(**parts))


class Origin(NamedTuple):
    """Where an entry is written. `pack` is empty for the bundled knowledge."""

    file: str
    line: int = 1
    pack: str = ""
    sheet: str = ""  # in a workbook, where `line` is the row
    column: str = ""

    def at(self, line: int) -> Origin:
        return self._replace(line=line)

    def in_column(self, letters: str) -> Origin:
        return self._replace(column=letters) if self.sheet else self

    @property
    def cell(self) -> str:
        """As a spreadsheet names it. What concerns a whole row stands at its first cell."""
        return f"{self.sheet}!{self.column or 'A'}{self.line}" if self.sheet else ""

    @property
    def place(self) -> tuple[str, str, int, int, str]:
        """For sorting in the order of reading."""
        return self.file, self.sheet, self.line, len(self.column), self.column

    def __str__(self) -> str:
        if self.sheet:
            return f"{self.file}, {self.cell}"
        return f"{self.file}:{self.line}"


class Problem(NamedTuple):
    """A defect in rules or facts. Only an advisory one still lets them load."""

    origin: Origin
    text: Text
    advisory: bool = False

    def describe(self) -> Text:
        return Text("{origin}: {text}", "{origin}：{text}").fill(origin=self.origin, text=self.text)


class KnowledgeError(ShaftwiseError):
    """Rules or facts that cannot be loaded, with every problem found."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        # One slip in a file of rules may cause many problems, but each cell of a workbook is wrong by itself.
        most = 100 if all(problem.origin.sheet for problem in problems) else 10
        lines = [problem.describe() for problem in problems[:most]]
        if len(problems) > len(lines):
            more = Text("{n} more: run `shaftwise rules check`.", "另有 {n} 处：请运行 `shaftwise rules check`。")
            lines.append(more.fill(n=len(problems) - len(lines)))
        super().__init__(join(lines, same("\n")))
        self.problems = list(problems)
