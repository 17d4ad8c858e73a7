"""The calculation sheet: one document, which `content` builds and `writers` write as HTML, Markdown, PDF or DOCX."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shaftwise.report.sheet.model import Report

FORMATS = ("html", "markdown", "pdf", "docx")


def written(report: Report, form: str) -> bytes:
    """Each writer is imported only when it is wanted, since typst and python-docx are slow to load."""
    if form == "pdf":
        from shaftwise.report.sheet.writers.pdf import as_pdf

        return as_pdf(report)
    if form == "docx":
        from shaftwise.report.sheet.writers.word import as_docx

        return as_docx(report)
    if form == "markdown":
        from shaftwise.report.sheet.writers.markdown import as_markdown

        return as_markdown(report).encode(errors="replace")
    from shaftwise.report.sheet.writers.html import as_html

    return as_html(report).encode(errors="replace")
