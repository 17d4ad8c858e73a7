"""An equipment list as text for a terminal, and what every format says of its rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from shaftwise.explain import readings, wording
from shaftwise.explain.drafts.warnings import standings_behind
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document
from shaftwise.report.layout import Page
from shaftwise.report.list_reading import left_out, write_reading
from shaftwise.report.shortlist import MARKS, margin_text, why_no_size
from shaftwise.report.stock import with_stock
from shaftwise.text import SPACE, Text, clipped, join, same


def item_readings(item: Item) -> list[Text]:
    if isinstance(item.result, Audit):
        return list(readings.of_candidate(item.result.candidate).values())
    return list(readings.of_selection(item.result).values()) if item.result else []


def runners_up(selection: Selection, count: int) -> list[Candidate]:
    """The alternatives for which a row of a list has room: of other kinds, where there are any."""
    return ([group.best for group in selection.kinds[1:]] or selection.picks[1:])[:count]


def item_summary(item: Item) -> tuple[str, Text | str, list[Text]]:
    """The part, its margin and what there is to say, for one row of a list."""
    result = item.result
    if result is None:
        return clipped(item.entry.typed.get("part") or "", 24), "", [item.complaint]
    if isinstance(result, Audit):
        candidate, others = result.candidate, result.alternatives
        remarks = [wording.reason(candidate), *(finding.text for finding in result.findings)]
        form = Text("Nearest that passes: {sizes}.", "最接近的合格型号：{sizes}。")
    elif result.leading:
        candidate, others = result.leading[0], runners_up(result, 2)
        remarks, form = [wording.reason(candidate)], Text("Also: {sizes}.", "另可选：{sizes}。")
    else:
        return "", "", [why_no_size(result)]
    if remarks[0]:
        remarks[0] = Text("{reason}.", "{reason}。").fill(reason=remarks[0])
    remarks += [form.fill(sizes=join(with_stock(other.size.name, other) for other in others))] if others else []
    return (
        candidate.size.name,
        margin_text(candidate),
        [*filter(None, remarks), *(each.text for each in item.cautions)],
    )


def tally(verdicts: Counter[str]) -> Text:
    counted = (
        Text("{n} {verdict}", "{verdict} {n} 项").fill(n=verdicts[verdict], verdict=word)
        for verdict, word in wording.VERDICTS.items()
        if verdicts[verdict]
    )
    return Text("{n} item(s): {counts}", "共 {n} 项：{counts}").fill(
        n=verdicts.total(), counts=join(counted, Text(", ", "，"))
    )


def _unused_column(heading: str, hint: Text) -> Text | str:
    if not hint.en:
        return clipped(heading)
    text = Text("{heading} ({hint})", "{heading}（{hint}）")
    return text.fill(heading=clipped(heading), hint=Text(hint.en.strip(), hint.zh))


def document_notes(document: Document) -> list[Text]:
    notes = []
    if document.unused:
        columns = [_unused_column(heading, hint) for heading, hint in document.unused.items()]
        notes.append(Text("Unused columns: {columns}", "未采用的列：{columns}").fill(columns=join(columns)))
    if document.skipped:
        notes.append(Text("Rows that hold no item: {rows}", "不含零件的行：{rows}").fill(rows=join(document.skipped)))
    return notes + (left_out(document.account) if document.account else []) + _unread_sheets(document)


def _unread_sheets(document: Document) -> list[Text]:
    text = Text("Sheets that were not read: {sheets}", "未读取的工作表：{sheets}")
    return [text.fill(sheets=join(map(clipped, document.unread_sheets)))] if document.unread_sheets else []


def item_warnings(item: Item) -> list[Remark]:
    if isinstance(item.result, Audit):
        return item.result.warnings
    return item.result.leading[0].warnings if item.result and item.result.leading else []


def item_drafts(item: Item) -> list[Text]:
    """The standing of each draft pack under which the item passes."""
    if item.result is None or item.verdict != "pass":
        return []
    return standings_behind(item.result.candidate if isinstance(item.result, Audit) else item.result.leading[0])


def write_list(page: Page, document: Document, items: Iterable[Item]) -> None:
    if document.account:
        write_reading(page, document.account)
    rows: list[list[object]] = [
        [
            Text("Sheet", "工作表") if document.has_several_sheets else "",
            Text("Row", "行"),
            Text("Tag", "位号"),
            Text("Part", "型号"),
            Text("Verdict", "结论"),
            Text("Margin", "裕度"),
            "",
        ]
    ]
    verdicts: Counter[str] = Counter()
    footnotes: dict[Text, int] = {}
    for item in items:
        part, margin, remarks = item_summary(item)
        notes = [each.text for each in item_warnings(item)] if item.verdict == "pass" else []
        marks = [footnotes.setdefault(text, len(footnotes) + 1) for text in (*notes, *item_readings(item))]
        if marks:
            remarks.append(same(f"[{', '.join(map(str, marks))}]"))
        verdicts[item.verdict] += 1
        word = MARKS["fail"] if item.verdict == "fail" else wording.VERDICTS[item.verdict]
        rows.append(
            [
                clipped(item.sheet, 16),
                item.entry.row,
                clipped(item.tag, 24),
                part,
                word,
                margin,
                join(remarks, SPACE).say(page.lang),
            ]
        )
    page.table(rows, right=(1,))
    page.gap()
    for text, number in footnotes.items():
        page.line(text, lead=f"[{number}] ")
    page.gap()
    more = Text(
        "What each row assumes and leaves unchecked is in the other formats, such as --output result.xlsx.",
        "各行的假定和未校核项见其他输出格式，如 --output 结果.xlsx。",
    )
    for line in (tally(verdicts), *_unread_sheets(document), more):
        page.line(line)
