"""A file at the top of a pack, where nothing reads it."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from shaftwise.errors import Origin, Problem
from shaftwise.knowledge.bundles import AMENDMENTS
from shaftwise.text import Text


def stray_files(pack: Path) -> Iterator[Problem]:
    text = Text(
        "this file is not read; rules belong in rules/<component>/", "此文件不会被读取；规则应放在 rules/<部件>/ 中"
    )
    for file in pack.glob("*.y*ml"):
        if file.name != "pack.yaml" and file.stem != AMENDMENTS:
            yield Problem(Origin(file.as_posix()), text, advisory=True)
