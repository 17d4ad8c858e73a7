"""What applies without being named: the packs and settings of the project file, and the packs of the environment."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from shaftwise.errors import KnowledgeError, Origin, Problem
from shaftwise.text import Text, clipped

PROJECT_FILE = "shaftwise.toml"
PACKS_VARIABLE = "SHAFTWISE_PACKS"


class Project(NamedTuple):
    file: Path
    packs: list[Path]
    settings: dict[str, str]  # only the rules know which keys and values these may be


def configured_packs() -> list[Path]:
    project = find_project()
    named = [Path(part) for part in os.environ.get(PACKS_VARIABLE, "").split(os.pathsep) if part]
    return (project.packs if project else []) + named


def find_project() -> Project | None:
    """The project file of the current folder, or the nearest above it."""
    here = Path.cwd()
    files = (folder / PROJECT_FILE for folder in (here, *here.parents))
    return next((_read_project(file) for file in files if os.path.isfile(file)), None)


def faulty_project(file: Path, why: Text) -> KnowledgeError:
    return KnowledgeError([Problem(Origin(str(file)), why)])


def _read_project(file: Path) -> Project:
    import tomllib

    try:
        settings = tomllib.loads(file.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError, RecursionError) as error:
        raise faulty_project(file, Text("cannot be read: {why}", "无法读取：{why}").fill(why=error)) from None
    packs = settings.pop("packs", [])
    is_a_list_of_folders = isinstance(packs, list) and all(isinstance(pack, str) for pack in packs)
    faults = [key for key, value in settings.items() if not isinstance(value, str)]
    if faults or not is_a_list_of_folders:
        why = Text(
            '{key}: the file holds packs = ["folder", ...], and settings in the form key = "value"',
            '{key}：此文件只含 packs = ["文件夹", ...]，以及形如 键 = "取值" 的设置',
        )
        raise faulty_project(file, why.fill(key=clipped(faults[0]) if faults else "packs"))
    return Project(file, [file.parent / pack for pack in packs], settings)
