"""Plain text that lines up in a terminal, Chinese included."""

from __future__ import annotations

import shutil
from collections.abc import Iterable, Sequence

from shaftwise.explain.labels import Labels
from shaftwise.text import Lang, Text, printable, say, width, wrap

_NARROWEST_LAST_COLUMN = 30


class Page:
    def __init__(self, lang: Lang, columns: int | None = None, labels: Labels | None = None) -> None:
        self.lang, self._labels = lang, labels
        self.columns = columns or max(60, min(shutil.get_terminal_size((110, 24)).columns - 1, 130))
        self.lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self.lines).strip("\n") + "\n"

    def _said(self, part: object) -> str:
        said = say(part, self.lang)
        return printable(self._labels.say(said, self.lang) if self._labels else said)

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def line(self, text: object, indent: int = 0, lead: str = "") -> None:
        for index, line in enumerate(wrap(self._said(text), self.columns - indent - width(lead))):
            self.lines.append(" " * indent + (lead if index == 0 else " " * width(lead)) + line)

    def labelled(self, label: Text, text: object, indent: int = 0) -> None:
        whole = self._said(Text("{label}: {text}", "{label}：{text}").fill(label=label, text=text))
        if self._said(text):
            self.lines += [
                " " * (indent + 2 * bool(index)) + line
                for index, line in enumerate(wrap(whole, self.columns - indent - 2))
            ]

    def table(self, rows: Iterable[Sequence[object]], right: Sequence[int] = (), indent: int = 0) -> None:
        """The last column wraps. Columns in `right` are aligned right, and empty ones are dropped."""
        cells = [[self._said(cell) for cell in row] for row in rows]
        widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
        for row in cells:
            padded = [
                (" " * (size - width(cell)) + cell if index in right else cell + " " * (size - width(cell))) + "  "
                for index, (cell, size) in enumerate(zip(row[:-1], widths, strict=False))
                if size
            ]
            start = " " * indent + "".join(padded)
            last = wrap(row[-1], max(self.columns - width(start), _NARROWEST_LAST_COLUMN)) or [""]
            self.lines += [(start + last[0]).rstrip(), *(" " * width(start) + line for line in last[1:])]
