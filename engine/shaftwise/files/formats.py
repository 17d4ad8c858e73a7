"""The grids of a list file, whatever its format. docs/file-formats.md describes each."""

from __future__ import annotations

from shaftwise.files.delimited import read_delimited
from shaftwise.files.encodings import codec_named
from shaftwise.files.grid import Grid
from shaftwise.files.kinds import kind_of


def read_grids(data: bytes, encoding: str = "") -> list[Grid]:
    """`encoding` is that of a file of text. Workbooks and documents state their own."""
    codec = codec_named(encoding)
    kind = kind_of(data)
    if kind == "text":
        return [read_delimited(data, codec)]
    from shaftwise.files.apart import read_tables_apart

    return read_tables_apart(data, kind, codec)
