"""The ZIP archives and XML that office files are made of. Names are taken without their namespaces, which vary."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import IO
from urllib.parse import unquote
from xml.etree.ElementTree import Element, iterparse
from xml.parsers import expat

from shaftwise import limits
from shaftwise.errors import refusal
from shaftwise.files.kinds import password_refusal


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise refusal("the file unpacks to more than {n} MB", "文件解压后超过 {n} MB", n=megabytes)
        if any(member.flag_bits & 1 for member in members):
            raise password_refusal()
        self._members = {member.filename.replace("\\", "/").lstrip("/").lower(): member for member in members}

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._members

    def open(self, path: str) -> IO[bytes]:
        return self._archive.open(self._members[path.lower()])

    def read(self, path: str) -> bytes:
        """Nothing, for a part that is not there."""
        return self._archive.read(self._members[path.lower()]) if path in self else b""

    def elements(self, path: str, *names: str) -> Iterator[tuple[str, Element]]:
        if path in self:
            with self.open(path) as source:
                yield from elements(source, names)

    def related(self, path: str) -> dict[str, str]:
        """The paths of the parts that a part refers to, by id and also by the last word of their type."""
        folder, name = posixpath.split(path)
        paths = {}
        for _, link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
            target = posixpath.normpath(posixpath.join("/", folder, unquote(link.get("Target", "")))).lstrip("/")
            paths[link.get("Id", "")] = paths[link.get("Type", "").rpartition("/")[2]] = target
        return paths


def elements(source: IO[bytes], names: Collection[str]) -> Iterator[tuple[str, Element]]:
    """Each element of these names once it is complete. It is emptied afterwards, so that memory stays small."""
    _refuse_entities(source)
    for _, element in iterparse(source):
        if (name := local(element.tag)) in names:
            yield name, element
            element.clear()


def _refuse_entities(source: IO[bytes]) -> None:
    """No office program declares any, and they can expand without end. They can only stand before the first tag."""

    def refuse(*_: object) -> None:
        raise refusal("XML entities are not accepted", "不接受 XML 实体声明")

    tags: list[str] = []
    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler = lambda name, _: tags.append(name)
    while not tags and (block := source.read(1024)):
        parser.Parse(block)
    source.seek(0)


@lru_cache(maxsize=1024)
def local(name: str) -> str:
    return name.rpartition("}")[2]


def attributes(element: Element | None) -> dict[str, str]:
    return {} if element is None else {local(name): value for name, value in element.items()}


def children(element: Element | None, name: str) -> list[Element]:
    return [] if element is None else [inner for inner in element if local(inner.tag) == name]


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        element = next(iter(children(element, name)), None)
    return element


def is_true(value: str | None) -> bool:
    return value in ("1", "true", "on")


def is_on(switch: Element | None) -> bool:
    """`<strike/>` is on, and `<strike val="0"/>` is off."""
    return switch is not None and is_true(attributes(switch).get("val", "1"))
