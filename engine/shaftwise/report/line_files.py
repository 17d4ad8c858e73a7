"""The files that a judged line can be written as, besides its text and its record."""

from __future__ import annotations

from shaftwise.inference.line.result import JudgedLine
from shaftwise.knowledge.starters import Starter
from shaftwise.report.line_bill import bill_file
from shaftwise.report.schematic import schematic
from shaftwise.report.sheet import written
from shaftwise.report.sheet.content.line import line_sheets
from shaftwise.text import Lang


def line_report(
    judged: JudgedLine, lang: Lang, form: str, starter: Starter | None = None, with_annex: bool = False
) -> str | bytes:
    """The schematic as `svg`, the bill as `csv` or `xlsx`, or the sheets in any of their formats."""
    if form == "svg":
        return schematic(judged, lang)
    if form in ("csv", "xlsx"):
        return bill_file(judged, lang, as_xlsx=form == "xlsx")
    return written(line_sheets(judged, lang, starter, with_annex), form)
