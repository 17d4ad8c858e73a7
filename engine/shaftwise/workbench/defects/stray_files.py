"""A file in a pack that looks like rules or a table, in a place or under a name that nothing reads."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from shaftwise import limits
from shaftwise.errors import Origin
from shaftwise.inference.suspicions import Suspicion
from shaftwise.knowledge.bundles import AMENDMENTS
from shaftwise.text import Text, same
from shaftwise.workbench.analysis.spellings import nearest

_READ = ("rules", "facts", AMENDMENTS)
_SUFFIXES = (".yaml", ".yml", ".csv")
_NOTES = (".md", ".pdf", ".png", ".jpg", ".bak", ".orig")
_MISPLACED = Text(
    "this file is not read; amendments belong in amendments.yaml, and rules in rules/<component>/",
    "此文件不会被读取；修订应写在 amendments.yaml 中，规则应放在 rules/<部件>/ 中",
)
_MISNAMED = Text("this file is not read; its name must end in .yaml", "此文件不会被读取；文件名须以 .yaml 结尾")


def stray_files(pack: Path, name: str) -> Iterator[Suspicion]:
    if not pack.is_dir():
        return
    misplaced = [file for file in pack.glob("*.y*ml") if file.name != "pack.yaml" and file.stem != AMENDMENTS]
    for folder in (each for each in pack.iterdir() if each.is_dir() and not each.is_symlink()):
        if not _is_read(folder) and nearest(folder.name, _READ):
            misplaced += islice(folder.rglob("*.y*ml"), 1)
    in_rules = (file for file in islice(pack.glob("rules/**/*"), limits.PACK_FILES) if file.is_file())
    misnamed = [
        file for file in in_rules if file.suffix.lower() not in _SUFFIXES + _NOTES and not _is_hidden(file, pack)
    ]
    for files, text in ((misplaced, _MISPLACED), (misnamed, _MISNAMED)):
        for file in sorted(files):
            # What it holds is not known, so it may bear on any pass.
            yield Suspicion(
                file.name, "unread", same(file.name), Origin(file.as_posix(), 1, name), text, lambda _: True
            )


def _is_read(folder: Path) -> bool:
    """On Windows `Rules` is `rules`."""
    return any((folder.parent / name).is_dir() and folder.samefile(folder.parent / name) for name in _READ)


def _is_hidden(file: Path, pack: Path) -> bool:
    return file.name.endswith("~") or any(part.startswith((".", "~$")) for part in file.relative_to(pack).parts)
