"""Reads a file from disk, within the limit on its size."""

from __future__ import annotations

from pathlib import Path

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.text import Text, clipped


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1) if path.stat().st_size <= most else None
    except (OSError, ValueError) as error:
        why = (
            Text("no such file", "文件不存在")
            if isinstance(error, FileNotFoundError)
            else getattr(error, "strerror", error)
        )
        raise refusal(
            "{path}: cannot be read: {why}", "{path}：无法读取：{why}", path=clipped(path, 200), why=why
        ) from None
    if data is None or len(data) > most:
        raise refusal(
            "{path}: a file may have {n} MB at most", "{path}：文件最大 {n} MB", path=path, n=most // limits.MEGABYTE
        )
    return data
