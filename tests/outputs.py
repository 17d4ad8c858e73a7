"""Reads tables back out of each kind of output, so that a test can ask what stands under a heading."""

import csv
import io
import re
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

import openpyxl


def lines_with(text, *words):
    """The lines that hold all these words, each with single spaces."""
    lines = (" ".join(line.split()) for line in text.splitlines())
    return [line for line in lines if all(word in line for word in words)]


def spreadsheet_rows(path):
    """Each row as a mapping from its headings, with numbers as numbers and an empty cell as None."""
    if path.suffix == ".xlsx":
        tables = [list(sheet.values) for sheet in openpyxl.load_workbook(path)]
    else:
        tables = [[list(map(_typed, row)) for row in csv.reader(io.StringIO(path.read_text("utf-8-sig")))]]
    for table in tables:
        for index, row in enumerate(table):
            if sum(str(cell).startswith("Shaftwise ") for cell in row) > 1:
                headings = [str(cell).removeprefix("Shaftwise ") for cell in row]
                return [dict(zip(headings, cells, strict=False)) for cells in table[index + 1 :]]
    raise AssertionError(f"{path.name} has no columns of results")


def _typed(cell):
    return float(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell or None


def sheet_rows(text, form, *headings):
    """From an HTML or Markdown sheet, the rows of every table that has these headings, cut down to those columns."""
    tables = _HtmlTables(text).tables if form == "html" else _markdown_tables(text)
    return [
        tuple(row[head.index(heading)] for heading in headings)
        for head, *rows in filter(None, tables)
        if set(headings) <= set(head)
        for row in rows
        if len(row) == len(head)
    ]


def _markdown_tables(text):
    for block in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
        head, _rule, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in block.splitlines())
        yield [head, *([cell.replace("**", "").replace("\\", "") for cell in row] for row in rows)]


class _HtmlTables(HTMLParser):
    """A formula is read as its plain text, and a bar is left out."""

    def __init__(self, text):
        super().__init__()
        self.tables, self._is_reading, self._is_in_a_table = [], False, False
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        if tag == "table":
            self.tables.append([])
            self._is_in_a_table = True
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._is_reading = True
        elif tag == "span" and "title" in dict(attributes):
            self.handle_data(dict(attributes)["title"])
        elif tag == "math":
            self._is_reading = False

    def handle_endtag(self, tag):
        if tag in ("table", "math"):
            self._is_reading = tag == "math" and self._is_in_a_table
        self._is_in_a_table &= tag != "table"

    def handle_data(self, data):
        if self._is_reading:
            row = self.tables[-1][-1]
            row[-1] = " ".join(f"{row[-1]} {data}".split())


def text_of(content, form):
    """All the words in a file of any format, with single spaces."""
    if form == "pdf":
        import pypdf

        words = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    elif form == "docx":
        body = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml"))
        words = " ".join("".join(paragraph.itertext()) for paragraph in body.findall(".//{*}p"))
    elif form == "xlsx":
        words = str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))])
    else:
        words = content.decode()
    return " ".join(words.split())
