"""The sheet of one part, selected or audited."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from shaftwise.explain import disclosure, readings, wording
from shaftwise.explain.remedies import remedies
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.companions import companions
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.report import shortlist
from shaftwise.report.sheet.content import annex, cautions, checks
from shaftwise.report.sheet.content.calculation import Calculation
from shaftwise.report.sheet.content.derivation import Derivation
from shaftwise.report.sheet.content.inputs import INPUTS, stated_inputs
from shaftwise.report.sheet.content.title_block import titled_sheet
from shaftwise.report.sheet.content.voice import Voice
from shaftwise.report.sheet.model import Block, Heading, Line, Panel, Run, Sheet, joined
from shaftwise.text import COMMA, Lang, Text, join

_SELECTION = Text("Selection sheet: {component}", "{component}选型计算书")
_AUDIT = Text("Audit sheet: {component}", "{component}校核计算书")
_MOST_OTHERS = 4
_MOST_COMPANIONS = 8


@dataclass
class Setting:
    """Where a part's sheet stands, and what the list or line around it adds."""

    lang: Lang
    with_annex: bool = False
    anchor: str = "sheet"
    tag: Text | str = ""
    project: Mapping[str, str] = field(default_factory=dict)
    cautions: list[Remark] = field(default_factory=list)
    offers_others: bool = True


def voice_for(knowledge: Knowledge, component: Component, lang: Lang) -> Voice:
    return Voice(lang, [component, *knowledge.rule_sets])


def audit_sheets(audit: Audit, setting: Setting) -> list[Sheet]:
    candidate = audit.candidate
    voice = voice_for(candidate.consultation.knowledge, candidate.component, setting.lang)
    others = map(shortlist.offer_text, audit.alternatives if setting.offers_others else [])
    result = [
        *_headline(voice, candidate, Text("Part", "所选型号"), audit.duty.part),
        voice.labelled(Text("Nearest that passes", "最接近的合格型号"), others),
    ]
    blocks = _blocks(
        voice,
        candidate,
        result,
        findings=[finding.text for finding in audit.findings],
        warnings=[*setting.cautions, *audit.warnings],
        read_as=list(readings.of_candidate(candidate).values()),
    )
    return _sheets(voice, _AUDIT, candidate, blocks, setting)


def selection_sheets(selection: Selection, setting: Setting, chosen: Candidate | None = None) -> list[Sheet]:
    """For the chosen size, or else the first choice. Where nothing passes, for the size that comes nearest."""
    voice = voice_for(selection.consultation.knowledge, selection.component, setting.lang)
    candidate = chosen or next(iter(selection.leading), None)
    if candidate is None:
        return [_without_a_size(voice, selection, setting)]
    if candidate.verdict == "pass":
        result = _headline(voice, candidate, Text("Order as", "订货标记"), shortlist.order_text(candidate))
        needs = [candidate.order_needs] if candidate.order_needs else []
        result.append(voice.labelled(Text("To complete the order code", "补全订货标记"), needs))
    elif selection.picks:
        result = _headline(voice, candidate, Text("Size", "型号"), candidate.size.name)
    else:
        label = (
            Text("Nothing passes. The nearest is", "没有合格的型号。最接近的是")
            if selection.verdict == "fail"
            else Text("Nothing is known to pass. The likeliest is", "没有确定合格的型号。最可能合格的是")
        )
        result = _headline(voice, candidate, label, candidate.size.name)
    if setting.offers_others:
        result += _others(voice, selection, candidate)
    is_first = candidate in selection.leading[:1]
    read_as = readings.of_selection(selection) if is_first else readings.of_candidate(candidate)
    blocks = _blocks(voice, candidate, result, [], [*setting.cautions, *candidate.warnings], list(read_as.values()))
    return _sheets(voice, _SELECTION, candidate, blocks, setting, selection)


def _sheets(
    voice: Voice,
    form: Text,
    candidate: Candidate,
    blocks: list[Block],
    setting: Setting,
    selection: Selection | None = None,
) -> list[Sheet]:
    duty, title = candidate.consultation.duty, form.fill(component=candidate.component.title.lowered())
    project, tag = {**setting.project, **duty.project}, setting.tag or duty.tag
    sheets = [titled_sheet(voice, title, setting.anchor, project, blocks, tag)]
    if setting.with_annex:
        own_voice = Voice(voice.lang, voice.owners)  # with references of its own
        blocks = annex.annex_blocks(own_voice, candidate, selection)
        title = Text("Annex: full trace", "附录：完整推导")
        sheets.append(titled_sheet(own_voice, title, f"{setting.anchor}-annex", project, blocks, tag, signed=False))
    return sheets


def _headline(voice: Voice, candidate: Candidate, label: Text, name: Text | str) -> list[Line]:
    verdict = voice.verdict(candidate.verdict)
    lead = Run(voice.say(label) + voice.say(Text(": ", "：")))
    lines: list[Line] = [(lead, voice.run(name, "large"), Run("\u2003"), Run(verdict.text.upper(), verdict.style))]
    series, facts = candidate.series, []
    if not series.stand_in:
        is_named = candidate.size.name in voice.say(name)
        facts.append(series.name if is_named else join([candidate.size.name, series.name.lowered()], Text(", ", "，")))
    if isinstance(mass := candidate.size.cells.get("size.mass"), float):
        facts.append(wording.statement(candidate.consultation, "size.mass", mass))
    if candidate.verdict == "pass" and (margin := shortlist.margin_text(candidate)):
        facts.append(Text("least margin {margin}", "最小裕度 {margin}").fill(margin=margin))
    if facts:
        cited = voice.cite(None if series.stand_in else series.source)
        lines.append((voice.run(join(facts, Text("; ", "；"))), Run(" "), cited))
    if candidate.verdict == "fail":
        lines.append(voice.labelled(Text("Reason", "原因"), filter(None, [wording.reason(candidate)])))
    elif causes := [cause for check in candidate.having("undetermined") for cause in check.causes]:
        lines.append(voice.labelled(Text("To settle it", "尚需明确"), [checks.needs(candidate, causes)]))
    return lines


def _others(voice: Voice, selection: Selection, candidate: Candidate) -> list[Line]:
    if selection.picks:
        best = [group.best for group in selection.kinds] if len(selection.kinds) > 1 else selection.picks
        names = [each.size.name for each in best if each.size is not candidate.size][:_MOST_OTHERS]
        label = Text("Others that pass", "其他合格型号")
        return [voice.labelled(label, names, COMMA)]
    others = [shortlist.headline(each) for each in selection.leading if each.size is not candidate.size]
    return [voice.labelled(Text("Next nearest", "其次"), others[:1]), *_absent(voice, selection)]


def _absent(voice: Voice, selection: Selection) -> list[Line]:
    return [voice.labelled(Text(code, code), [note]) for code, note in selection.absent.items()]


def _blocks(
    voice: Voice,
    candidate: Candidate,
    result: list[Line],
    findings: list[Text],
    warnings: list[Remark],
    read_as: list[Text],
) -> list[Block]:
    derivation = Derivation(candidate)
    compared = checks.compared_checks(derivation)
    calculation = Calculation(derivation, (figure for each in compared for figure in each.figures), voice)
    changes: dict[str, list[Text]] = {}
    for remedy in remedies(candidate):
        if remedy.settles:
            changes.setdefault(remedy.check, []).append(remedy.text)

    body: list[Block] = [Heading(voice.say(INPUTS)), *stated_inputs(voice, candidate.consultation, calculation)]
    assumed = voice.labelled(shortlist.ASSUMED, disclosure.assumption_summary([candidate]))
    body += voice.paragraph(*map(voice.sentence, read_as)) + voice.paragraph(assumed)
    if steps := calculation.table():
        body += [Heading(voice.say(Text("Calculation", "计算过程"))), steps]
    body += [Heading(voice.say(Text("Checks", "校核"))), *checks.check_blocks(compared, calculation, changes)]
    body += voice.paragraph(*_coverage(voice, candidate))

    said = cautions.with_second_hand_references(voice, cautions.cautions_of(candidate, warnings), candidate.series)
    name, *others = filter(None, result)
    if candidate.verdict == "pass":  # it has no reason to give, so the rest runs on
        others = [joined(others, Run("\u2003")), *_companions(voice, candidate)]
    panel = Panel((name, *filter(None, others)), candidate.verdict)
    return [panel, *cautions.caution_panel(voice, findings, said), *body, *voice.references()]


def _coverage(voice: Voice, candidate: Candidate) -> list[Line]:
    """What was covered is plain from the checks, so only the rest is named."""
    modes = disclosure.failure_modes([candidate])
    labels = {
        disclosure.COVERAGE["not_covered"]: Text("Failure modes not covered", "未校核的失效形式"),
        disclosure.COVERAGE["partly"]: disclosure.COVERAGE["partly"],
    }
    lines = [voice.labelled(label, modes.get(heading, [])) for heading, label in labels.items()]
    return [*lines, voice.labelled(shortlist.NOT_CHECKED, disclosure.unchecked([candidate]), COMMA)]


def _companions(voice: Voice, candidate: Candidate) -> list[Line]:
    lines = []
    for found in companions(candidate):
        sizes: list[Text | str] = [*found.sizes[:_MOST_COMPANIONS]] or [Text("none in the catalogue", "目录中没有")]
        if more := found.sizes[_MOST_COMPANIONS:]:
            sizes.append(Text("and {n} more", "另有 {n} 种").fill(n=len(more)))
        lines.append(voice.labelled(found.title, sizes, COMMA))
    return lines


def _without_a_size(voice: Voice, selection: Selection, setting: Setting) -> Sheet:
    """Too little is known to name a size, or every series is left out."""
    verdict = voice.verdict(selection.verdict)
    name = voice.run(Text("No size can be named", "无法给出型号"), "large")
    result = [(name, Run("\u2003"), Run(verdict.text.upper(), verdict.style)), *_absent(voice, selection)]
    if missing := wording.missing(selection):
        result.append(voice.labelled(Text("To settle it", "尚需明确"), [missing]))
    elif not selection.absent:
        result.append(voice.labelled(Text("Reason", "原因"), [shortlist.why_no_size(selection)]))
    blocks: list[Block] = [Panel(tuple(result), selection.verdict)]
    blocks += cautions.caution_panel(voice, [], [remark.text for remark in setting.cautions])
    blocks += [Heading(voice.say(INPUTS)), *stated_inputs(voice, selection.consultation)]
    blocks += voice.paragraph(joined(map(voice.sentence, readings.of_selection(selection).values()), Run(" ")))
    if not selection.runs or setting.with_annex:
        blocks += annex.left_out(voice, selection)
    title, duty = _SELECTION.fill(component=selection.component.title.lowered()), selection.duty
    project = {**setting.project, **duty.project}
    return titled_sheet(voice, title, setting.anchor, project, blocks, setting.tag or duty.tag)
