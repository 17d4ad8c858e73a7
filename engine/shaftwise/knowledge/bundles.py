"""Finding and reading the files of the bundled knowledge and of packs."""

from __future__ import annotations

import hashlib
import os
import stat
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from shaftwise import limits
from shaftwise.errors import KnowledgeError, Origin, Problem
from shaftwise.text import Text

REVIEW_GUIDE = "facts/review.yaml"  # read by the workbench alone
IMPORT_GUIDE = "facts/importing.yaml"  # read only where a printed table or a new series is
_SUFFIXES = (".yaml", ".yml", ".csv")
_FOLDERS = ("rules", "facts")
AMENDMENTS = "amendments"  # a pack's file amendments.yaml, or a folder of such files
_AMENDING = (f"{AMENDMENTS}.yaml", f"{AMENDMENTS}.yml", AMENDMENTS)
WORKBOOK = "workbook"  # the one file of a pack that is a workbook, until the loader opens it
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


class SheetPlace(NamedTuple):
    """Where a workbook holds what a folder would have in one file."""

    sheet: str
    columns: dict[str, str]  # letters, by key
    cells: tuple[Origin, ...] = ()  # where each line comes from, if that is not the row of the same number


@dataclass
class Bundle:
    """The files under one root, by their path inside it."""

    root: Path
    is_pack: bool
    files: dict[str, bytes]
    name: str = ""
    schema: int = 1
    document: str = ""  # what its amendments are cited to
    sheets: dict[str, SheetPlace] = field(default_factory=dict)  # by path
    set_aside: frozenset[str] = frozenset()  # bundled components that are renamed even if no pack takes their names
    approval_code: str = ""  # of a workbook, whose own cells are gone once it is opened
    rows_off: list[Origin] = field(default_factory=list)

    def cell_of(self, path: str, origin: Origin, key: str) -> Origin:
        return origin.in_column(self.sheets[path].columns.get(key, "")) if path in self.sheets else origin

    def source_of(self, path: str, line: Origin) -> Origin:
        cells = self.sheets[path].cells if path in self.sheets else ()
        return cells[line.line - 1] if cells else line

    def origin(self, path: str) -> Origin:
        if path in self.sheets:
            return Origin(self.root.as_posix(), 1, self.name, self.sheets[path].sheet)
        return Origin((self.root / path).as_posix() if self.is_pack else path, 1, self.name)

    def fingerprint(self) -> str:
        """Of what can move a result. Line endings are left out, so that it is the same on Windows."""
        digest = hashlib.sha256()
        for path, content in self.files.items():
            if not is_examples(path):
                content = content.replace(b"\r\n", b"\n")
                digest.update(f"{path}\0{len(content)}\0".encode() + content)
        return digest.hexdigest()[:16]


def is_examples(path: str) -> bool:
    return path.endswith("examples.yaml")


def bundled_root() -> Path:
    package = Path(__file__).resolve().parent.parent
    return package / "bundled" if (package / "bundled").is_dir() else package.parent.parent


def read_bundled() -> Bundle:
    root = bundled_root()
    found = {path: full for folder in _FOLDERS for path, full in _walk(root, folder) if path.endswith(_SUFFIXES)}
    return Bundle(root, False, {path: _content(found[path]) for path in sorted(found)})


def workbook_pack(data: bytes, file_name: str | Path) -> Bundle:
    """A pack from the bytes of a workbook. No file of that name need exist."""
    if len(data) > limits.PACK_BYTES:
        raise _too_large(str(file_name))
    return Bundle(Path(file_name), True, {WORKBOOK: data}, Path(file_name).stem)


def _read_workbook(file: Path) -> Bundle:
    if not os.path.isfile(file):
        raise _refusal(file, "there is no such file", "文件不存在")
    try:
        with open(file, "rb") as opened:
            return workbook_pack(opened.read(limits.PACK_BYTES + 1), file)
    except OSError as error:
        raise _refusal(file, "cannot be read: {why}", "无法读取：{why}", why=error.strerror) from None


def read_pack(root: Path) -> Bundle:
    if root.suffix.lower() in WORKBOOK_SUFFIXES and not os.path.isdir(root):
        return _read_workbook(root)
    if not os.path.exists(root):
        raise _refusal(root, "there is no such folder", "文件夹不存在")
    if not any(os.path.exists(root / part) for part in (*_FOLDERS, *_AMENDING)):
        raise _refusal(
            root,
            "a pack is a folder that holds rules/ or facts/ or amendments.yaml, or else a workbook",
            "规则包应是包含 rules/、facts/ 或 amendments.yaml 的文件夹，或者是一个工作簿",
        )
    files: dict[str, bytes] = {}
    total = 0
    try:
        for count, (path, full) in enumerate(_pack_entries(root), 1):
            status = os.lstat(full)
            if not (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)) or not _is_inside(full, root):
                raise _refusal(
                    full, "a pack may hold only plain files, no links", "规则包只能包含普通文件，不能包含链接"
                )
            if path.lower().removesuffix(".txt").endswith(_SUFFIXES) and path.lower().endswith(".txt"):
                raise _refusal(
                    full,
                    "this would not be read; remove .txt from its name",
                    "此文件不会被读取；请去掉文件名末尾的 .txt",
                )
            wanted = stat.S_ISREG(status.st_mode) and path.lower().endswith(_SUFFIXES)
            total += status.st_size if wanted else 0
            too_large = (wanted and status.st_size > limits.PACK_FILE_BYTES) or total > limits.PACK_BYTES
            if too_large or count > limits.PACK_FILES or path.count("/") > limits.NESTING:
                raise _too_large(full)
            if wanted:
                stem, _, suffix = path.rpartition(".")
                files[f"{stem}.{suffix.lower()}"] = _content(full)
    except OSError as error:
        raise _refusal(error.filename or root, "cannot be read: {why}", "无法读取：{why}", why=error.strerror) from None
    return Bundle(root, True, dict(sorted(files.items())), root.resolve().name)


def _pack_entries(root: Path) -> Iterator[tuple[str, str]]:
    for top in ("pack.yaml", *_AMENDING, *_FOLDERS):
        if os.path.lexists(root / top):
            yield top, str(root / top)
            yield from _walk(root, top)


def _walk(root: Path, folder: str) -> Iterator[tuple[str, str]]:
    if not os.path.isdir(os.path.join(root, folder)):
        return
    with os.scandir(os.path.join(root, folder)) as entries:
        for entry in entries:
            if not entry.name.startswith((".", "~$")):
                yield f"{folder}/{entry.name}", entry.path
                if entry.is_dir(follow_symlinks=False):
                    yield from _walk(root, f"{folder}/{entry.name}")


def _is_inside(path: str, root: Path) -> bool:
    """Windows junctions are not links to lstat."""
    return Path(path).resolve().is_relative_to(root.resolve())


def _content(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def _too_large(path: str) -> KnowledgeError:
    return _refusal(
        path,
        "a pack may hold {files} files, {each} MB each and {total} MB in all",
        "规则包最多 {files} 个文件，每个 {each} MB，合计 {total} MB",
        files=limits.PACK_FILES,
        each=limits.PACK_FILE_BYTES // limits.MEGABYTE,
        total=limits.PACK_BYTES // limits.MEGABYTE,
    )


def _refusal(path: object, en: str, zh: str, **parts: object) -> KnowledgeError:
    return KnowledgeError([Problem(Origin(str(path)), Text(en, zh).fill(**parts))])
