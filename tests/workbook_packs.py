"""Workbook packs for tests."""

import io

import openpyxl

ABOUT = [["Item", "Value"], ["Schema", 2], ["Name", "acme"], ["Document", "ACME standard 12"], ["Currency", "CNY"]]


def book_of(sheets):
    """Rows by sheet. It has the sheet About, unless that is given in either language."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if "概况" in sheets else {"About": ABOUT} | sheets).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
