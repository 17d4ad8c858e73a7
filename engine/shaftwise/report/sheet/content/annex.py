"""The annex: every value that was found for the part, every figure that was read, and the sizes that it was chosen among."""

from __future__ import annotations

from shaftwise.explain import derivations, wording
from shaftwise.explain.formula.building import quantity_of
from shaftwise.explain.formula.steps import is_token, working_of
from shaftwise.explain.formula.terms import is_arithmetic
from shaftwise.expressions.unknown import Unknown, is_given
from shaftwise.inference.candidate import DESIGNATION, Candidate
from shaftwise.inference.scope import Step
from shaftwise.inference.selection import Selection
from shaftwise.report import shortlist
from shaftwise.report.kinds import folded_line, trade_off_line
from shaftwise.report.sheet.content.calculation import COLUMNS, equation, symbol_math
from shaftwise.report.sheet.content.voice import NOT_KNOWN, Voice
from shaftwise.report.sheet.model import Block, Column, Heading, Line, Row, Run, Table, joined
from shaftwise.text import SEMICOLON, Text, join

_SHORTLISTED = 8
_SHORTLIST = {
    Text("Size", "型号"): 16,
    Text("Verdict", "结论"): 12,
    Text("Margin", "裕度"): 16,
    Text("Sized by", "决定因素"): 16,
    Text("Mass", "质量"): 8,
    Text("Order code, or reason", "订货标记或原因"): 32,
}


def annex_blocks(voice: Voice, candidate: Candidate, selection: Selection | None) -> list[Block]:
    steps = [step for step in candidate.trace.values() if _is_shown(candidate, step)]
    tables = {
        Text("Figures from the tables", "表中数据"): [step for step in steps if "." in step.name],
        Text("Every step", "全部步骤"): [step for step in steps if step.rule],
    }
    blocks = voice.paragraph(voice.labelled(Text("Size", "型号"), [candidate.size.name]))
    for heading, listed in tables.items():
        if listed:
            blocks += [
                Heading(voice.say(heading)),
                Table(COLUMNS, tuple(_row(voice, candidate, each) for each in listed)),
            ]
    if selection:
        blocks += _shortlist(voice, selection) + left_out(voice, selection)
    return blocks + voice.references()


def _is_shown(candidate: Candidate, step: Step) -> bool:
    """What kind of part it is only picks the rules, and so does a condition that does not hold."""
    if step.name not in candidate.component.names or not is_given(step.value) or step.value is False:
        return False
    if step.name.startswith(("series.", "duty.")) or step.name == DESIGNATION:
        return isinstance(step.value, float)
    is_telling = step.name in candidate.basis or isinstance(step.value, float)
    return is_telling and not is_token(candidate.component, step)


def _row(voice: Voice, candidate: Candidate, step: Step) -> Row:
    declared = candidate.component.names[step.name]
    working = working_of(candidate.component, candidate.scope, step)
    label = voice.line(declared.title)
    said: Line
    if working and working.formula and is_arithmetic(working.formula) and isinstance(step.value, float | Unknown):
        said = (equation(voice, quantity_of(declared, step.value), working.relation, working.formula),)
    else:
        value = wording.value_text(candidate.consultation, step.name, step.value)
        how = derivations.working(candidate, step)
        said = joined([voice.line(NOT_KNOWN if value.en == "?" else value), voice.line(how, "quiet")], Run("\u2003"))
        label += (Run(" "), symbol_math(declared.symbol)) if declared.symbol else ()
    notes = [candidate.assumptions.get(step.name), derivations.erratum_note(candidate, step.name)]
    note = joined((voice.sentence(text) for text in notes if text), Run(" "))
    return Row((label, said, (voice.cite(derivations.step_source(candidate, step)),)), note)


def _shortlist(voice: Voice, selection: Selection) -> list[Block]:
    kinds = {group.best: group for group in selection.kinds}
    rows = []
    for each in (list(kinds) or selection.leading)[:_SHORTLISTED]:
        cells = (
            voice.line(each.size.name, "bold"),
            (voice.verdict(each.verdict),),
            voice.line(shortlist.margin_text(each)),
            voice.line(wording.sized_by(each)),
            voice.line(shortlist.mass_text(each)),
            voice.line(voice.titled(wording.reason(each) or shortlist.offer_text(each))),
        )
        notes = filter(None, [trade_off_line(kinds[each]), folded_line(kinds[each])] if kinds else [])
        rows.append(Row(cells, voice.sentence(join(notes, SEMICOLON)) if kinds else ()))
    columns = tuple(Column(share, voice.say(heading)) for heading, share in _SHORTLIST.items())
    return [Heading(voice.say(Text("Shortlist", "候选型号"))), Table(columns, tuple(rows))] if rows else []


def left_out(voice: Voice, selection: Selection) -> list[Block]:
    rows = tuple(
        Row((voice.line(join(codes)), voice.sentence(why)))
        for why, codes in shortlist.exclusions_by_reason(selection).items()
    )
    heading = Heading(voice.say(Text("Series left out", "已排除的系列")))
    return [heading, Table((Column(40), Column(60)), rows)] if rows else []
