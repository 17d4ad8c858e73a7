"""Loads knowledge through a cache keyed by the content of every rule, fact and loader file, so it is never stale."""

from __future__ import annotations

import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from shaftwise.errors import KnowledgeError
from shaftwise.knowledge.bundles import Bundle, read_bundled, read_pack, workbook_pack
from shaftwise.knowledge.model import Knowledge

_KEPT = 8
_LOADER_SOURCES = (
    "*.py",
    "files/**/*.py",
    "units/*.py",
    "expressions/*.py",
    "knowledge/*.py",
    "knowledge/loading/**/*.py",
)
_CHECKSUM = hashlib.sha256().digest_size


def read_bundles(packs: Sequence[Path]) -> list[Bundle]:
    distinct = {pack.resolve(): pack for pack in packs}
    return [read_bundled(), *map(read_pack, distinct.values())]


def load(packs: Sequence[Path] = ()) -> Knowledge:
    return load_bundles(read_bundles(packs))


def load_to_compare(packs: Sequence[Path], other: Knowledge | None) -> Knowledge:
    """With the bundled components under the names that they have in the other knowledge."""
    bundles = read_bundles(packs)
    bundles[0].set_aside = other.set_aside if other else frozenset()
    return load_bundles(bundles)


def load_draft(workbook: bytes, file_name: str, packs: Sequence[Path] = ()) -> Knowledge:
    """With a workbook pack that is only in memory, laid over these packs. Nothing of it is written anywhere."""
    return load_bundles([*read_bundles(packs), workbook_pack(workbook, file_name)], cached=False)


def load_bundles(bundles: Sequence[Bundle], cached: bool = True) -> Knowledge:
    """The bundled knowledge is cached on its own too, so that a changed pack is built on top of it."""
    folder = _folder() if cached else None
    file = folder / f"{_key(bundles)}.knowledge" if folder else None
    if file and (kept := _read(file)):
        return kept
    from shaftwise.knowledge.loading.loader import build

    with _without_collection():
        knowledge, problems = build(bundles, load_bundles(bundles[:1]) if len(bundles) > 1 else None)
    if errors := [problem for problem in problems if not problem.advisory]:
        raise KnowledgeError(errors)
    if file:
        _write(file, knowledge)
    return knowledge


@contextmanager
def _without_collection() -> Iterator[None]:
    """The collector would scan the growing heap again and again, and free nothing."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def _folder() -> Path | None:
    setting = os.environ.get("SHAFTWISE_CACHE", "")
    if setting:
        return None if setting == "off" else Path(setting)
    from platformdirs import user_cache_path

    return user_cache_path("shaftwise", appauthor=False)


def _key(bundles: Sequence[Bundle]) -> str:
    digest = hashlib.sha256(sys.version.encode())
    package = Path(__file__).parent.parent
    for source in sorted(source for pattern in _LOADER_SOURCES for source in package.glob(pattern)):
        digest.update(source.read_bytes())
    digest.update(repr(sorted(bundles[0].set_aside)).encode())
    for bundle in bundles:
        digest.update(
            repr((bundle.origin(""), [(path, len(content)) for path, content in bundle.files.items()])).encode()
        )
        digest.update(b"".join(bundle.files.values()))
    return digest.hexdigest()[:32]


def _checksum(file: Path, payload: bytes) -> bytes:
    return hashlib.sha256(file.name.encode() + payload).digest()


def _read(file: Path) -> Knowledge | None:
    try:
        # A pickle can run code, so only the user's own file is trusted.
        status = file.stat()
        if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
            return None
        content = file.read_bytes()
        if content[:_CHECKSUM] != _checksum(file, content[_CHECKSUM:]):
            return None
        with suppress(OSError):
            file.touch()  # so that the oldest, which are dropped, are those least used
        with _without_collection():
            knowledge: Knowledge = pickle.loads(content[_CHECKSUM:])
        return knowledge
    except OSError:
        return None


def _write(file: Path, knowledge: Knowledge) -> None:
    import tempfile

    with _without_collection():
        payload = pickle.dumps(knowledge, pickle.HIGHEST_PROTOCOL)
    with suppress(OSError):  # a read-only cache only costs time
        file.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        handle, temporary = tempfile.mkstemp(dir=file.parent, suffix=".knowledge")
        try:
            with os.fdopen(handle, "wb") as out:
                out.write(_checksum(file, payload) + payload)
            os.replace(temporary, file)
        finally:
            Path(temporary).unlink(missing_ok=True)  # a full disk must not leave half a file
        for old in sorted(file.parent.glob("*.knowledge"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()
