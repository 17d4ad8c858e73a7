"""Lists as XLSX or CSV: the user's own columns with verdicts added, and the template. Text never becomes a formula."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from shaftwise.explain import disclosure, wording
from shaftwise.files.grid import Formatted
from shaftwise.inference.audit import Audit
from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.report.shortlist import (
    capacity_check,
    document_notes,
    item_readings,
    order_with_needs,
    runners_up,
    why_no_size,
)
from shaftwise.text import SEMICOLON, SPACE, Lang, Text, join, say, width

if TYPE_CHECKING:
    from openpyxl.cell import Cell

_OWN = "Shaftwise "  # keeps added columns from being read as input, and lets a second run replace them
_FILLS = {"pass": "C6EFCE", "fail": "FFC7CE", "undetermined": "FFEB9C", "unreadable": "D9D9D9"}
_ADDED = {
    Text("verdict", "结论"): 14,
    Text("size", "型号"): 16,
    Text("needs", "需求值"): 12,
    Text("rated", "额定值"): 12,
    Text("unit", "单位"): 10,
    Text("margin %", "裕度 %"): 11,
    Text("check", "校核项"): 18,
    Text("reason", "原因"): 50,
    Text("findings", "问题"): 60,
    Text("alternatives", "可选型号"): 30,
    Text("warnings", "注意事项"): 60,
    Text("assumed", "假定"): 30,
    Text("not checked", "未校核"): 30,
    Text("failure modes", "失效形式"): 60,
}
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PLAIN_NUMBER = re.compile(r"[-+]?[\d.,]*(?:[eE][-+]?\d+)?")
Row = tuple[Sequence[object], str]  # cells, and the verdict that colours the first added one


def _added(item: Item) -> list[object]:
    result, verdict = item.result, wording.VERDICTS[item.verdict]
    if isinstance(result, Audit):
        candidate, others, warnings = result.candidate, result.alternatives, result.warnings
        findings = join((finding.text for finding in result.findings), SPACE)
    elif result and result.leading:
        candidate, others = result.leading[0], runners_up(result, 3)
        warnings, findings = candidate.warnings, Text("", "")
    else:
        return [
            verdict,
            *[""] * 6,
            why_no_size(result) if result else item.complaint,
        ]
    least = candidate.least_margin
    check = least or capacity_check(candidate)
    return [
        verdict,
        candidate.size.name,
        _rounded(check.demand) if check else "",
        _rounded(check.limit) if check else "",
        check.unit if check else "",
        round(100 * least.margin, 1) if least and least.margin is not None else "",
        wording.short_name(candidate.component, check) if check else "",
        wording.reason(candidate) or "",
        findings,
        join(map(order_with_needs, others), SEMICOLON),
        join((warning.text for warning in (*item.cautions, *warnings)), SPACE),
        join([*item_readings(item), join(disclosure.assumption_summary([candidate]), SEMICOLON)], SPACE),
        join(disclosure.unchecked([candidate])),
        join((_labelled(*group) for group in disclosure.failure_modes([candidate]).items()), SPACE),
    ]


def _rounded(amount: object) -> float | str:
    return round(amount, 3) if isinstance(amount, float) else ""


def _labelled(heading: Text, titles: list[Text]) -> Text:
    return Text("{heading}: {titles}.", "{heading}：{titles}。").fill(heading=heading, titles=join(titles, SEMICOLON))


def results(document: Document, items: Iterable[Item], lang: Lang, as_xlsx: bool) -> bytes:
    keys = list(dict.fromkeys(key for entry in document.entries for key in entry.typed)) if not document.columns else []
    kept = [index for index, column in enumerate(document.columns) if not column.heading.startswith(_OWN)]
    headings = [document.columns[index].heading for index in kept] + [str(key) for key in keys]

    def own(cells: Sequence[object]) -> list[object]:
        return [cells[index] if index < len(cells) else "" for index in kept]

    def rows() -> Iterator[Row]:
        # Equipment with no part is not audited, but it keeps its row.
        without_part = {entry.row: entry.cells or [] for entry in document.entries if entry.names_no_part}
        notes = document.skipped | ({} if document.has_several_sheets else without_part)
        skipped = sorted(notes, reverse=True)
        for item in items:
            while skipped and skipped[-1] <= item.entry.row:
                if (row := skipped.pop()) != item.entry.row or row in document.skipped:
                    yield own(notes[row]), ""
            typed = [item.entry.typed.get(key, "") for key in keys]
            cells = own(item.entry.cells or []) + [
                " ".join(map(str, cell)) if isinstance(cell, list) else cell for cell in typed
            ]
            yield cells + [say(cell, lang) if isinstance(cell, Text) else cell for cell in _added(item)], item.verdict
        yield from ((own(notes[row]), "") for row in reversed(skipped))

    head = headings + [_OWN + title.say(lang) for title in _ADDED]
    if not as_xlsx:
        return _csv([head], (cells for cells, _ in rows()), document.delimiter)
    sample = [own(entry.cells or []) + [entry.typed.get(key, "") for key in keys] for entry in document.entries[:200]]
    widths = [min(36, 3 + max(width(str(cell)) for cell in column)) for column in zip(headings, *sample, strict=True)]
    book = _Workbook()
    book.sheet(Text("Results", "结果").say(lang), head, widths + list(_ADDED.values()), rows(), len(headings))
    if notes := document_notes(document):
        title = Text("Notes", "说明").say(lang)
        book.sheet(title, [title], [120], (([note.say(lang)], "") for note in notes))
    return book.content()


def template(knowledge: Knowledge, component: Component, lang: Lang, as_xlsx: bool) -> bytes:
    """The columns that most lists need. A workbook also has a sheet of every key."""
    usual = [each for each in component.inputs.values() if each.column]
    usual.sort(key=lambda each: each.audit_only)
    named = ["tag", *([] if component.default else ["component"]), "part"]

    def heading(declared: Input) -> str:
        name = declared.title.zh if lang == "zh" else declared.name
        return f"{name} [{declared.unit}]" if declared.unit else name

    head = [ENGINE_KEYS[key].title.zh if lang == "zh" else key for key in named] + [heading(each) for each in usual]
    columns = named + [each.name for each in usual]
    fitting = [
        each.duty
        for each in knowledge.examples
        if each.duty.get("component") == component.name and "part" in each.duty and each.expect.get("verdict") == "pass"
    ]
    example = max((duty for duty in fitting if set(duty) <= {"component", *columns}), key=len, default={})
    sample = (
        [[{"tag": Text("example", "示例").say(lang), **example}.get(key, "") for key in columns]] if example else []
    )
    if not as_xlsx:
        return _csv([head], sample, ",")
    book = _Workbook()
    book.sheet(
        Text("List", "清单").say(lang),
        head,
        [max(14, width(title) + 3) for title in head],
        ((cells, "") for cells in sample),
    )
    guide = [[heading(each), each.title.say(lang), join(each.choices).say(lang)] for each in component.inputs.values()]
    titles = [
        Text("Any of these may be a column", "以下各项均可作为列"),
        Text("Meaning", "含义"),
        Text("Choices", "可选值"),
    ]
    book.sheet(
        Text("Keys", "说明").say(lang),
        [title.say(lang) for title in titles],
        [38, 50, 70],
        ((cells, "") for cells in guide),
    )
    return book.content()


def table(title: str, widths: dict[str, int], rows: list[Row], verdict_column: int, as_xlsx: bool) -> bytes:
    """Any other table. `widths` holds its headings."""
    if not as_xlsx:
        return _csv([list(widths)], (cells for cells, _ in rows), ",")
    book = _Workbook()
    book.sheet(title, list(widths), list(widths.values()), rows, verdict_column)
    return book.content()


def _csv(head: list[list[str]], rows: Iterable[Sequence[object]], delimiter: str) -> bytes:
    def safe(cell: object) -> str:
        if isinstance(cell, Formatted):
            cell = cell.shown
        if isinstance(cell, float):
            return f"{cell:.15g}".replace(".", "," if delimiter == ";" else ".")
        text = "" if cell is None else str(cell)
        starts_like_a_formula = text.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠"))
        could_run = starts_like_a_formula and not _PLAIN_NUMBER.fullmatch(text.strip())
        return "'" + text if could_run else text

    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter)
    for part in (head, rows):
        writer.writerows(map(safe, cells) for cells in part)
    return out.getvalue().encode("utf-8-sig", errors="replace")


class _Workbook:
    def __init__(self) -> None:
        import openpyxl

        self._book = openpyxl.Workbook(write_only=True)

    def sheet(
        self, title: str, head: list[str], widths: list[int], rows: Iterable[Row], verdict_column: int = -1
    ) -> None:
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Alignment, Font, PatternFill
        from openpyxl.utils import get_column_letter

        sheet = self._book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for index, size in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(index)].width = size
        fills = {verdict: PatternFill("solid", fgColor=colour) for verdict, colour in _FILLS.items()}

        def cell(value: object, **style: object) -> Cell | None:
            if isinstance(value, Formatted):  # its format is not kept, so it must say what it meant
                value = value.shown
            if value == "" or value is None:
                return None
            if isinstance(value, int | float) and abs(value) < 1e300:
                made = WriteOnlyCell(sheet, value)
            else:
                made = WriteOnlyCell(sheet, _UNWRITABLE.sub(" ", str(value)))
                made.data_type = "s"  # openpyxl takes text that starts with = for a formula
            for name, setting in style.items():
                setattr(made, name, setting)
            return made

        sheet.append(
            [cell(each, font=Font(bold=True), alignment=Alignment(wrap_text=True, vertical="top")) for each in head]
        )
        count = 1
        for cells, verdict in rows:
            count += 1
            sheet.append(
                [
                    cell(each, fill=fills[verdict]) if verdict and index == verdict_column else cell(each)
                    for index, each in enumerate(cells)
                ]
            )
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(head))}{count}"

    def content(self) -> bytes:
        out = io.BytesIO()
        self._book.save(out)
        return out.getvalue()
