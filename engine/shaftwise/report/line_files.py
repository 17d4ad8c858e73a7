"""The files that a judged line can be written as, besides its text and its record."""

from __future__ import annotations

from shaftwise.inference.line.result import JudgedLine
from shaftwise.knowledge.starters import Starter
from shaftwise.report.line_bill import bill_file
from shaftwise.report.line_sheet import line_sheet
from shaftwise.report.schematic import schematic
from shaftwise.text import Lang


def line_report(judged: JudgedLine, lang: Lang, form: str, starter: Starter | None = None) -> str | bytes:
    """The schematic as `svg`, the bill as `csv` or `xlsx`, or the sheet as `html` or `markdown`."""
    if form == "svg":
        return schematic(judged, lang)
    if form in ("csv", "xlsx"):
        return bill_file(judged, lang, as_xlsx=form == "xlsx")
    return line_sheet(judged, lang, form, starter)
