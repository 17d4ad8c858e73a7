"""A report as Markdown. Its formulas are plain text, which every viewer shows."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable

from shaftwise.report.sheet.model import (
    Bar,
    Block,
    Heading,
    Inline,
    Line,
    Math,
    Pairs,
    Panel,
    Paragraph,
    Picture,
    Report,
    Run,
    Sheet,
    Table,
)

_SPECIAL = re.compile(r"([\\`*_\[\]<>|#&~!$@]|(?<=\w):(?=//)|(?<=www)\.)")
_LIST_MARK = re.compile(r"^(\d*)([-+=.)])(?=\s|$|[-=])")


def as_markdown(report: Report) -> str:
    parts = [part for sheet in report.sheets for part in _sheet(sheet)]
    return "\n\n".join([*parts, "---", _escaped(report.footer)]) + "\n"


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\1", text)


def _sheet(sheet: Sheet) -> list[str]:
    labels, values = zip(*sheet.fields, *sheet.signatures, strict=True)
    title_block = _grid([map(_escaped, labels), ["---"] * len(labels), map(_escaped, values)])
    return [f"# {_escaped(sheet.title)}", title_block, *map(_block, sheet.blocks)]


def _block(block: Block) -> str:
    match block:
        case Heading(text):
            return f"## {_escaped(text)}"
        case Paragraph(line):
            return _opening(line)
        case Panel(lines, _, ""):
            return "\n>\n".join(f"> {_opening(line)}" for line in lines)
        case Panel(lines, _, heading):
            return f"## {_escaped(heading)}\n\n" + "\n".join(f"- {_opening(line)}" for line in lines)
        case Pairs(pairs):
            return "\n".join(f"- {_opening(label)}: {_line(value)}" for label, value in pairs)
        case Table():
            return _table(block)
        case Picture(svg, title):
            return f"![{_escaped(title)}](data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()})"
    raise TypeError(block)


def _table(table: Table) -> str:
    """A cell cannot span columns here, so a row's note goes into the widest."""
    widest = max(range(len(table.columns)), key=lambda index: table.columns[index].share)
    rows = [
        [_escaped(column.heading) for column in table.columns],
        ["--:" if column.right else "---" for column in table.columns],
    ]
    for row in table.rows:
        cells = list(map(_line, row.cells))
        if row.note:
            cells[widest] += f" — {_line(row.note)}"
        rows.append(cells)
    return _grid(rows)


def _grid(rows: Iterable[Iterable[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in rows)


def _opening(line: Line) -> str:
    """At the start of a line, where `1.` or `-` would begin a list."""
    return _LIST_MARK.sub(r"\1\\\2", _line(line))


def _line(line: Line) -> str:
    return "".join(map(_inline, line)).strip()


def _inline(inline: Inline) -> str:
    match inline:
        case Run(text, "bold" | "large" | "fail") if text.strip():
            # Emphasis does not end after a colon unless a space follows.
            words = text.strip().rstrip(":：")
            before, _, after = text.partition(words) if words else (text, "", "")
            return f"{_escaped(before)}**{_escaped(words)}**{_escaped(after)}" if words else _escaped(text)
        case Run(text):
            return _escaped(text)
        case Math(_, plain):
            return _escaped(plain)
        case Bar():
            return ""
    raise TypeError(inline)
