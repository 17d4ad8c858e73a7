"""The code by which a person approves a pack: a digest of the cells and entries that its author wrote.

Recorded approvals rest on every detail here, so what goes into the digest, and in what form, must never change.
It leaves out only what cannot turn anything into a pass.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Mapping

from shaftwise.errors import ShaftwiseError
from shaftwise.files.encodings import decode
from shaftwise.files.grid import Formatted, Grid
from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.bundles import Bundle

# The prefix keeps a spreadsheet from making a number or a date of it. No two characters look alike, and none is a vowel.
_PREFIX, _ALPHABET, _GROUPS, _GROUP_LENGTH = "SW", "34679CDFHJKMNPRTVWX", 2, 4
SETTINGS_LEFT_OUT = ("schema", "name", "version", "currency", "rank_by", "approved")
_ENTRIES_LEFT_OUT = ("stock", "example")


def code_of(parts: Mapping[str, object]) -> str:
    """`parts` are files or sheets. An empty one counts as none, so that a later template gives the same code."""
    content = json.dumps([[name, parts[name]] for name in sorted(parts) if parts[name]])
    number = int.from_bytes(hashlib.sha256(content.encode()).digest(), "big")
    groups = []
    for _ in range(_GROUPS):
        group = ""
        for _ in range(_GROUP_LENGTH):
            number, digit = divmod(number, len(_ALPHABET))
            group += _ALPHABET[digit]
        groups.append(group)
    return "-".join([_PREFIX, *groups])


def code_of_folder(pack: Bundle) -> str:
    return code_of({path: _content_of(path, content) for path, content in pack.files.items()})


def _content_of(path: str, content: bytes) -> object:
    """Without its encoding, line endings, comments and layout."""
    try:
        text = decode(content)
        if path.endswith(".csv"):
            return [line.rstrip() for line in text.splitlines() if line.strip()]
        data = read_yaml(text)
    except ShaftwiseError:
        return content.hex()  # the loader says what is wrong with it
    if path == "pack.yaml" and isinstance(data, dict):
        return {key: value for key, value in data.items() if key not in SETTINGS_LEFT_OUT and value}
    if isinstance(data, list):
        return [each for each in data if not (isinstance(each, dict) and any(key in each for key in _ENTRIES_LEFT_OUT))]
    return data


def content_of_row(cells: Iterable[tuple[object, object]]) -> list[tuple[str, str]]:
    """From pairs of a heading and a cell, in any order."""
    return sorted((" ".join(_typed(heading).split()), _typed(cell)) for heading, cell in cells if _typed(cell))


def content_of_grid(grid: Grid) -> list[tuple[int, int, str]]:
    """In a printed table, the place of a cell is part of its meaning."""
    cells = ((number, column, _typed(cell)) for number, row in grid.rows for column, cell in enumerate(row))
    return [cell for cell in cells if cell[2]]


def _typed(cell: object) -> str:
    """Alike in whatever program saved it: those differ in a number's last digits and in the ends of lines."""
    if isinstance(cell, Formatted):
        cell = cell.shown
    elif isinstance(cell, int | float) and not isinstance(cell, bool):
        return f"{cell:.12g}"
    return "\n".join(" ".join(line.split()) for line in str(cell).strip().splitlines())
