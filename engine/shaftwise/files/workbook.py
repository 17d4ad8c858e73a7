"""Reads the sheets of a workbook, or the tables of a document, into grids."""

from __future__ import annotations

from shaftwise.errors import InputError, refusal
from shaftwise.files.encodings import read_text
from shaftwise.files.grid import Grid
from shaftwise.files.kinds import Kind, not_read
from shaftwise.files.office.package import Package
from shaftwise.files.office.sheet import Sheet
from shaftwise.files.office.values import with_values
from shaftwise.files.office.view import seen
from shaftwise.text import Text


def read_tables(data: bytes, kind: Kind, encoding: str = "") -> list[Grid]:
    """A damaged file may raise anything here, or worse, so `formats.read_grids` runs this apart."""
    if kind == "zip":
        sheets = _from_package(data)
    elif kind == "xls":
        sheets = _from_xls(data)
    else:
        sheets = _from_markup(data, kind, encoding)
    if not sheets:
        raise refusal("the file holds no table", "文件中没有表格")
    return [seen(sheet) for sheet in sheets]


def _from_package(data: bytes) -> list[Sheet]:
    """The look at the marks comes first, since it refuses what would make calamine ask for too much memory."""
    package = Package(data)
    if b"opendocument.spreadsheet" in package.read("mimetype"):
        from shaftwise.files.office.ods import look_at_ods

        return with_values(data, look_at_ods(package))
    main = package.related("").get("officeDocument", "xl/workbook.xml")
    if main not in package:
        raise not_read(Text("an archive or a document of another kind", "压缩包或其他类型的文档"))
    if main.endswith(".bin"):
        from shaftwise.files.office.xlsb import look_at_xlsb

        return with_values(data, look_at_xlsb(package, main))
    if main.startswith("word/"):
        from shaftwise.files.office.docx import read_docx

        return read_docx(package, main)
    from shaftwise.files.office.xlsx import look_at_xlsx

    return with_values(data, look_at_xlsx(package, main))


def _from_xls(data: bytes) -> list[Sheet]:
    from shaftwise.files.office.xls import look_at_xls

    try:
        looked_at = look_at_xls(data)
    except (InputError, ImportError, MemoryError):
        raise
    except Exception:  # xlrd is stricter than calamine, and has no one error for what it dislikes
        looked_at = None
    return with_values(data, looked_at)


def _from_markup(data: bytes, kind: Kind, encoding: str) -> list[Sheet]:
    from shaftwise.files.office.excel_xml import read_excel_xml
    from shaftwise.files.office.html_tables import read_html

    pages = [read_text(page, encoding, is_markup=True) for page in (_pages(data) if kind == "mhtml" else [data])]
    text = "".join(page.text for page in pages)
    sheets = read_excel_xml(text) if kind == "excel_xml" else read_html(text)
    for sheet in sheets:
        sheet.notes += dict.fromkeys(note for page in pages for note in page.notes)
    return sheets


def _pages(data: bytes) -> list[bytes]:
    """The pages and style sheets of a web page that was saved as one file."""
    import codecs
    import email

    pages = []
    for part in email.message_from_bytes(data.removeprefix(codecs.BOM_UTF8).lstrip()).walk():
        content = part.get_payload(decode=True)
        if isinstance(content, bytes) and part.get_content_type() == "text/html":
            pages.append(content)
        elif isinstance(content, bytes) and part.get_content_type() == "text/css":
            pages.append(b"<style>" + content.decode("ascii", "ignore").encode() + b"</style>")
    return pages
