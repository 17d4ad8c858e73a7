"""The first sheet of a result: the counts, and then a line for each part with the worst first."""

from __future__ import annotations

from collections import Counter
from itertools import compress
from typing import NamedTuple

from shaftwise.explain.drafts.standing import for_a_list
from shaftwise.explain.wording import VERDICTS
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.lists.account import SUMMARY_TITLE
from shaftwise.report.list_text import document_notes
from shaftwise.report.spreadsheet.layouts import Layouts
from shaftwise.report.spreadsheet.worded import Worded
from shaftwise.report.spreadsheet.writer import Book
from shaftwise.text import Text, join

_WORST_FIRST = ("fail", "undetermined", "unreadable", "pass")


class _Column(NamedTuple):
    title: Text
    width: int
    style: str = "cell"


_VERDICT = _Column(Text("Verdict", "结论"), 15)
_MACHINE = _Column(Text("Machine", "设备"), 14)
_SHEET = _Column(Text("Sheet", "工作表"), 11)
_PART_COLUMN = _Column(Text("Part column", "型号所在列"), 14)
_COLUMNS = (
    _Column(Text("Tag", "位号"), 12),
    _MACHINE,
    _Column(Text("Part", "型号"), 15),
    _VERDICT,
    _Column(Text("Margin %", "裕度 %"), 9, "margin"),
    _Column(Text("Reason and findings", "原因及问题"), 58),
    _Column(Text("What to do", "处理建议"), 36),
    _Column(Text("Findings", "有无问题"), 10, "centred"),
    _SHEET,
    _Column(Text("Row", "行"), 6, "centred"),
    _PART_COLUMN,
)

_YES, _NO = Text("yes", "有"), Text("no", "无")


class _Line(NamedTuple):
    verdict: str
    rank: float  # among those of its verdict, the lowest first
    has_findings: bool
    cells: list[object]


class Summary:
    def __init__(self, book: Book, document: Document) -> None:
        self._document, self._lang, self._layouts = document, book.lang, Layouts(document)
        # A serial number alone would not tell a reader which machine is meant.
        numbered = (entry for entry in document.entries if str(entry.typed.get("tag", 0)).replace(".", "").isdigit())
        self._names_machines = any(map(self._layouts.machine, numbered))
        absent = {
            _MACHINE: not self._names_machines,
            _SHEET: not any(entry.sheet for entry in document.entries),
            _PART_COLUMN: not document.columns,
        }
        self._columns = [column for column in _COLUMNS if not absent.get(column)]
        self._is_shown = [column in self._columns for column in _COLUMNS]
        self._sheet = book.sheet(Text("Summary", "汇总"), [column.width for column in self._columns])
        self._lines: list[_Line] = []
        self._drafts: dict[Text, None] = {}  # what the rows say of packs that are not approved
        self._under_drafts = 0

    def add(self, entry: Entry, result: Worded) -> None:
        verdict, gist = result.verdict, result.gist
        assert gist is not None
        cells = (
            gist.tag,
            self._layouts.machine(entry) if self._names_machines else "",
            gist.part,
            VERDICTS[verdict],
            "" if gist.margin is None else round(100 * gist.margin, 1),
            gist.reason,
            gist.next_step,
            _YES if gist.has_findings else _NO,
            entry.sheet,
            entry.row,
            self._layouts.part_column(entry),
        )
        shown: list[object] = list(compress(cells, self._is_shown))
        # A failure that has no margin, such as a temperature, follows those that do.
        rank = (gist.margin or 0.0) if verdict == "fail" else float(verdict == "pass" and not gist.has_findings)
        self._lines.append(_Line(verdict, rank, gist.has_findings, shown))
        if gist.drafts:
            self._drafts.update(dict.fromkeys(gist.drafts))
            self._under_drafts += 1

    def finish(self) -> None:
        sheet = self._sheet
        sheet.line(SUMMARY_TITLE, "title")
        sheet.line(self._counts(), "strong")
        if self._drafts:
            sheet.line(for_a_list(self._drafts, self._under_drafts), "strong")
        sheet.line(self._pointer())
        sheet.start_table([column.title for column in self._columns], frozen_columns=1)
        styles = {
            verdict: [verdict if each is _VERDICT else each.style for each in self._columns] for verdict in _WORST_FIRST
        }
        for line in sorted(self._lines, key=lambda line: (_WORST_FIRST.index(line.verdict), line.rank)):
            sheet.row(line.cells, styles[line.verdict])

    def _counts(self) -> Text:
        verdicts = Counter(line.verdict for line in self._lines)
        counts = (
            Text("{n} {verdict}", "{verdict} {n} 项").fill(n=verdicts[verdict], verdict=VERDICTS[verdict])
            for verdict in _WORST_FIRST
        )
        text = Text(
            "{n} in all: {counts} ({flagged} with findings)", "共 {n} 项：{counts}（合格项中 {flagged} 项有问题）"
        )
        flagged = sum(line.has_findings for line in self._lines if line.verdict == "pass")
        return text.fill(n=len(self._lines), counts=join(counts, Text(", ", "，")), flagged=flagged)

    def _pointer(self) -> Text:
        details = Text(
            "The worst come first. Each part's assumptions and warnings are under Details.",
            "按严重程度排列。各零件的假定和注意事项见“明细”。",
        )
        left_out = Text(
            " What was not used from the list is under How I read your list.", "清单中未采用的内容见“清单的读法”。"
        )
        return join([details, left_out], Text("", "")) if document_notes(self._document) else details
