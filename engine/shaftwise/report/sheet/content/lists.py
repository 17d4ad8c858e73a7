"""The report of one duty, or of a list: a summary of every row, and then a sheet for each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import chain

from shaftwise.explain.drafts.standing import for_a_list
from shaftwise.inference.audit import Audit
from shaftwise.intake.batch import Item, Job, overall
from shaftwise.intake.entries import Document
from shaftwise.knowledge.model import Knowledge
from shaftwise.report import list_text
from shaftwise.report.sheet.content.part import Setting, audit_sheets, selection_sheets
from shaftwise.report.sheet.content.title_block import report_of, titled_sheet
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Column, Panel, Report, Row, Run, Sheet, Table, joined
from shaftwise.text import Lang, Text, clipped

_DETAILED = 100  # items of a list that get a sheet of their own
_COLUMNS = {
    Text("Row", "行"): 5,
    Text("Tag", "位号"): 12,
    Text("Part", "型号"): 14,
    Text("Verdict", "结论"): 12,
    Text("Margin", "裕度"): 13,
    Text("Remarks", "说明"): 44,
}
_TITLES = {
    "audit": Text("Audit of a list", "设备清单校核汇总表"),
    "select": Text("Selection for a list", "设备清单选型汇总表"),
}


def list_sheets(
    knowledge: Knowledge, job: Job, document: Document, items: Iterable[Item], lang: Lang, with_annex: bool = False
) -> Report:
    voice = Voice(lang, knowledge.rule_sets)
    sheets: list[Sheet] = []
    rows: list[Row] = []
    verdicts: Counter[str] = Counter()
    project: Mapping[str, str] | None = None
    detailed = 0
    drafts: list[list[Text]] = []  # for each pass under any
    for place, item in enumerate(items, 1):
        verdicts[item.verdict] += 1
        anchor = f"item{place}" if item.result and detailed < _DETAILED else ""
        if item.result:  # the summary's title block holds what all the rows agree on
            own = item.result.duty.project
            project = own if project is None else {key: own[key] for key in own if project.get(key) == own[key]}
        if anchor:
            detailed += 1
            sheets += _sheets(item, Setting(lang, with_annex, anchor, item.tag, cautions=item.cautions))
        rows.append(_row(voice, item, anchor))
        if said := list_text.item_drafts(item):
            drafts.append(said)
    if not document.is_list and sheets:
        return report_of(knowledge, lang, sheets)

    notes = list_text.document_notes(document)
    if drafts:
        notes.insert(0, for_a_list(dict.fromkeys(chain.from_iterable(drafts)), len(drafts)))
    if detailed == _DETAILED < len(rows) - verdicts["unreadable"]:
        more = Text(
            "Sheets follow for the first {n} items; the JSON record holds them all.",
            "以下为前 {n} 项的计算书；全部内容见 JSON 记录。",
        )
        notes.append(more.fill(n=_DETAILED))
    worst = overall(verdicts)
    tally = (voice.line(list_text.tally(verdicts), "large"), *(voice.line(note) for note in notes))
    columns = tuple(Column(share, voice.say(heading)) for heading, share in _COLUMNS.items())
    blocks: list[Block] = [Panel(tally, "fail" if worst == "unreadable" else worst), Table(columns, tuple(rows))]
    return report_of(knowledge, lang, [titled_sheet(voice, _TITLES[job], "summary", project or {}, blocks), *sheets])


def _sheets(item: Item, setting: Setting) -> list[Sheet]:
    if isinstance(item.result, Audit):
        return audit_sheets(item.result, setting)
    return selection_sheets(item.result, setting) if item.result else []


def _row(voice: Voice, item: Item, anchor: str) -> Row:
    part, margin, remarks = list_text.item_summary(item)
    if not anchor:  # it has no sheet to hold them
        remarks += [each.text for each in list_text.item_warnings(item)]
    if item.result:
        voice = Voice(voice.lang, [item.result.duty.component, *voice.owners])
    place = voice.say(" ".join(filter(None, [clipped(item.sheet, 16), str(item.entry.row)])))
    cells = (
        (Run(place, link=anchor),),
        voice.line(clipped(item.tag, 40)),
        voice.line(clipped(part, 40)),
        (voice.verdict(item.verdict),),
        voice.line(margin),
        joined(map(voice.sentence, remarks), Run(" ")),
    )
    return Row(cells)
