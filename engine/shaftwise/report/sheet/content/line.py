"""The report of a drive line: the line as a whole, and then each part's own sheet."""

from __future__ import annotations

import math
from functools import partial

from shaftwise.explain import derivations, wording
from shaftwise.explain.line_graph import LineGraph
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.starters import Starter
from shaftwise.report import line_bill, line_notes, shortlist
from shaftwise.report import line_wording as words
from shaftwise.report.line_places import owners_at, places_of
from shaftwise.report.line_shafts import headline, shaft_table
from shaftwise.report.schematic import schematic
from shaftwise.report.sheet.content.calculation import COLUMNS
from shaftwise.report.sheet.content.cautions import caution_panel, cautions_of
from shaftwise.report.sheet.content.checks import check_columns, check_row
from shaftwise.report.sheet.content.inputs import INPUTS, pairs_block
from shaftwise.report.sheet.content.part import Setting, audit_sheets, selection_sheets
from shaftwise.report.sheet.content.title_block import report_of, titled_sheet
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Column, Heading, Panel, Picture, Report, Row, Run, Sheet, Table, joined
from shaftwise.text import SEMICOLON, Lang, Text, join

_MOST_ACROSS = 7  # symbols in a row of the schematic, whose words would otherwise be too small
_PREMISE = Text("What the starter took for granted", "典型方案的前提")
_BILL = {
    Text("Tags", "位号"): 10,
    Text("Qty", "数量"): 5,
    Text("Component", "部件"): 15,
    Text("Order code", "订货标记"): 28,
    Text("Verdict", "结论"): 12,
    Text("Remarks", "说明"): 30,
}
_CARRIED = {
    Text("To", "传给"): 12,
    Text("Input", "已知条件"): 26,
    Text("Value", "数值"): 16,
    Text("Rests on", "取决于"): 40,
    Text("Ref.", "依据"): 6,
}


def line_sheets(judged: JudgedLine, lang: Lang, starter: Starter | None = None, with_annex: bool = False) -> Report:
    voice = Voice(lang, owners_at(judged, None))
    of_parts = {part.element.place: _part_sheets(judged, part, lang, with_annex) for part in judged.parts}
    warnings = line_notes.own_warnings(judged, places_of(judged))
    for part in judged.parts:
        candidate = words.shown_candidate(part)
        said = line_notes.part_warnings(judged, part)
        doubts = cautions_of(candidate, []) if candidate else []
        warnings += [words.at(judged, part.element, text) for text in dict.fromkeys([*said, *doubts])]
    across = math.ceil(len(judged.stations) / math.ceil(len(judged.stations) / _MOST_ACROSS))
    blocks = [
        _result(voice, judged),
        *caution_panel(voice, [], warnings),
        Picture(schematic(judged, lang, across, with_heading=False), voice.say(Text("Schematic", "传动简图"))),
        *_bill(voice, judged, {place for place, sheets in of_parts.items() if sheets}),
        *_inputs(voice, judged, starter),
        *_shafts(voice, judged),
        *_working(voice, judged),
        *_checks(voice, judged),
        *_carried(voice, judged),
    ]
    title = Text("Drive line calculation sheet", "传动链计算书")
    cover = titled_sheet(voice, title, "line", judged.line.project, blocks + voice.references())
    return report_of(judged.knowledge, lang, [cover, *(sheet for sheets in of_parts.values() for sheet in sheets)])


def _part_sheets(judged: JudgedLine, part: JudgedPart, lang: Lang, with_annex: bool) -> list[Sheet]:
    """Another size would change what its neighbours carry, so a selection here offers none."""
    tag, anchor = words.name_of(judged, part.element), f"item{part.element.place}"
    setting = Setting(lang, with_annex, anchor, tag, judged.line.project, offers_others=False)
    if isinstance(part.result, Audit):
        setting.offers_others = bool(words.alternatives(part))
        return audit_sheets(part.result, setting)
    if isinstance(part.result, Selection) and not part.doubt:
        return selection_sheets(part.result, setting, words.shown_candidate(part))
    return []


def _result(voice: Voice, judged: JudgedLine) -> Panel:
    verdict = voice.verdict(judged.verdict)
    whole = (
        voice.run(Text("Whole line", "整条传动链"), "large"),
        Run("\u2003"),
        Run(verdict.text.upper(), verdict.style),
    )
    lines = (whole, voice.line(voice.say(join(headline(judged), SEMICOLON))))
    return Panel(tuple(filter(None, lines)), verdict.style)


def _table(voice: Voice, heading: Text, shares: dict[Text, int], rows: list[Row]) -> list[Block]:
    columns = tuple(Column(share, voice.say(title)) for title, share in shares.items())
    return [Heading(voice.say(heading)), Table(columns, tuple(rows))] if rows else []


def _bill(voice: Voice, judged: JudgedLine, with_sheets: set[int]) -> list[Block]:
    rows = []
    for article, places in line_bill.articles(judged).items():
        anchors = [f"item{place.element.place}" for place in places if place.element.place in with_sheets]
        remarks = (voice.sentence(text) for text in (article.needs, article.remarks) if voice.say(text))
        cells = (
            voice.line(line_bill.tags_of(places)),
            voice.line(len(places)),
            (Run(voice.say(article.component), link=next(iter(anchors), "")),),
            voice.line(article.order, "bold"),
            (voice.verdict(article.verdict),),
            joined(remarks, Run(" ")),
        )
        rows.append(Row(cells))
    return _table(voice, line_bill.TITLE, _BILL, rows)


def _inputs(voice: Voice, judged: JudgedLine, starter: Starter | None) -> list[Block]:
    """The line's own keys as they were stated. Those for its parts are on the parts' sheets."""
    reading, inputs = judged.run.readings[0], judged.rules.whole.inputs
    proposed = {each.key for each in judged.proposed}
    blocks = pairs_block(
        (voice.line(inputs[name].title), voice.line(wording.value_text(reading, name, value), "bold"))
        for name, value in judged.line.duty.values.items()
        if name not in proposed
    )
    blocks += voice.paragraph(voice.labelled(_PREMISE, [starter.note] if starter else []))
    blocks += voice.paragraph(voice.labelled(shortlist.ASSUMED, line_notes.own_assumptions(judged)))
    return [Heading(voice.say(INPUTS)), *blocks] if blocks else []


def _shafts(voice: Voice, judged: JudgedLine) -> list[Block]:
    headings, *rows = shaft_table(judged)
    share = 72 // (len(headings) - 1)
    columns = [Column(100 - share * (len(headings) - 1), voice.say(headings[0]))]
    columns += [Column(share, voice.say(heading), right=True) for heading in headings[1:]]
    table = Table(tuple(columns), tuple(Row(tuple(map(voice.line, row))) for row in rows))
    return [Heading(voice.say(Text("Shafts", "各轴参数"))), table]


def _working(voice: Voice, judged: JudgedLine) -> list[Block]:
    """The arithmetic behind the shafts, and behind what is carried to the parts."""
    whole = LineGraph(judged, voice.lang, partial(words.name_of, judged))
    steps: dict[str, Row] = {}  # of figures that are found by the same numbers, the first stands for all
    for address, figure in judged.figures.items():
        node = whole.graph.nodes.get(str(address))
        if node and node["working"] and isinstance(figure.value, float):
            step = f"{node['working']} = {node['value']}"
            is_among_equals = node["working"].count(node["value"]) > 1  # as the larger of two equal figures is
            if step not in steps and not is_among_equals:
                cited = voice.cite(derivations.source_of(figure.rule))
                steps[step] = Row((voice.line(node["label"]), voice.line(step), (cited,)))
    rows = list(steps.values())
    return [Heading(voice.say(Text("Calculation", "计算过程"))), Table(COLUMNS, tuple(rows))] if rows else []


def _checks(voice: Voice, judged: JudgedLine) -> list[Block]:
    rows = tuple(
        check_row(
            voice,
            check,
            words.at(judged, element, check.title),
            voice.sentence(words.needs(judged, check)) if check.causes else (),
            [derivations.source_of(check.rule)],
        )
        for element, check in judged.checks
    )
    table = Table(check_columns(voice, [check for _, check in judged.checks]), rows)
    return [Heading(voice.say(Text("Checks of the layout", "布置校核"))), table] if rows else []


def _carried(voice: Voice, judged: JudgedLine) -> list[Block]:
    rows = [
        Row(
            (
                voice.line(words.name_of(judged, part.element)),
                voice.line(title),
                voice.line(value, "bold"),
                voice.line(grounds),
                (voice.cite(source if isinstance(source, Text) else None),),
            )
        )
        for part in judged.parts
        for title, value, grounds, source in line_notes.carried(judged, part)
    ]
    return _table(voice, Text("Carried between the elements", "元件之间传递的数据"), _CARRIED, rows)
