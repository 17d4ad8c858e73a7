"""Tells the kind of a file by its content, since exports often bear the suffix of another."""

from __future__ import annotations

import re
from typing import Literal

from shaftwise.errors import InputError, refusal
from shaftwise.text import Text

Kind = Literal["zip", "xls", "excel_xml", "html", "mhtml", "text"]

_COMPOUND = b"\xd0\xcf\x11\xe0"  # the container of the old Office formats, and of encrypted new ones
_BARE_XLS = re.compile(rb"\x09[\x00\x02\x04\x08][\x04-\x10]\x00")
_PICTURE = Text("a picture", "图片")
_ARCHIVE = Text("an archive", "压缩包")
_NOT_READ = {
    b"%PDF-": Text("a PDF", " PDF 文件"),
    b"{\\rtf": Text("an RTF document", " RTF 文档"),
    b"\x89PNG": _PICTURE,
    b"\xff\xd8\xff": _PICTURE,
    b"Rar!\x1a": _ARCHIVE,
    b"7z\xbc\xaf": _ARCHIVE,
    b"\x1f\x8b": _ARCHIVE,
}


def kind_of(data: bytes) -> Kind:
    if data.startswith(b"PK\x03\x04"):
        return "zip"
    if data.startswith(_COMPOUND):
        if _has_stream(data, "EncryptedPackage"):
            raise password_refusal()
        if _has_stream(data, "WordDocument") and not _has_stream(data, "Workbook"):
            raise not_read(Text("an old Word document", "旧版 Word 文档"))
        return "xls"
    if _BARE_XLS.match(data):
        return "xls"
    for signature, what in _NOT_READ.items():
        if data.startswith(signature):
            raise not_read(what)
    # Without zeros and byte-order marks, markup reads alike in every encoding.
    start = data[:16384].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if start.startswith(b"mime-version:"):
        return "mhtml"
    if not start.startswith(b"<"):
        return "text"
    if re.search(rb"<(\w+:)?workbook\s[^<]*urn:schemas-microsoft-com:office:spreadsheet", start):
        return "excel_xml"
    if re.search(rb"<(html|table|body|head|meta|style|div|!doctype html)[\s>]", start):
        return "html"
    if start.startswith(b"<?xml"):
        raise not_read(Text("XML of an unknown kind", "未知类型的 XML 文件"))
    return "text"


def _has_stream(data: bytes, name: str) -> bool:
    """The container's directory has an entry every 128 bytes: a name in 64, and then its length."""
    stored = f"{name}\0".encode("utf-16-le")
    entries = (found.start() for found in re.finditer(re.escape(stored), data))
    return any(at % 128 == 0 and data[at + 64 : at + 65] == bytes([len(stored)]) for at in entries)


def not_read(what: Text) -> InputError:
    return refusal(
        "this is {what}, which cannot be read as a list; save or copy its table as XLSX, DOCX or CSV",
        "这是{what}，无法作为清单读取；请将其中的表格另存或复制为 XLSX、DOCX 或 CSV",
        what=what,
    )


def password_refusal() -> InputError:
    return refusal(
        "the file is protected by a password; open it, and save a copy without one",
        "文件已用密码加密；请打开后另存一份不带密码的副本",
    )
