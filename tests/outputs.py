"""Reads tables back out of each kind of output, so that a test can ask what stands under a heading."""

import csv
import io
import re
from html.parser import HTMLParser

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
        yield [head, *([cell.replace("\\", "") for cell in row] for row in rows)]


class _HtmlTables(HTMLParser):
    """Small print is left out of a cell. A bar is read as its style, such as `width:40%`."""

    def __init__(self, text):
        super().__init__()
        self.tables, self._is_reading = [], False
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._is_reading = True
        elif tag == "small":
            self._is_reading = False
        elif tag == "i":
            self.handle_data(dict(attributes).get("style", ""))

    def handle_endtag(self, tag):
        if tag == "table":
            self._is_reading = False

    def handle_data(self, data):
        if self._is_reading:
            row = self.tables[-1][-1]
            row[-1] = " ".join(f"{row[-1]} {data}".split())
