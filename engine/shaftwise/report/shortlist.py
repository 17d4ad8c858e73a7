"""The shortlist and the audit as text for a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from string import ascii_lowercase

from shaftwise.explain import derivations, disclosure, readings, wording
from shaftwise.explain.drafts.warnings import shortlist_warnings
from shaftwise.explain.remedies import remedies
from shaftwise.inference.audit import VERDICT_WORDS, Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.companions import companions
from shaftwise.inference.kinds import OfOneKind
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.inference.stock import is_at_hand
from shaftwise.report.commands import command_lines, select_words
from shaftwise.report.kinds import first_few, folded_line, trade_off_line
from shaftwise.report.layout import Page
from shaftwise.report.stock import PRICE, STOCK, stock_cells, stock_notes, stock_text, with_stock
from shaftwise.text import SEMICOLON, Text, figure, join

SHOWN = 5
MARKS = {"pass": Text("ok", "合格"), "fail": Text("FAIL", "不合格"), "undetermined": Text("?", "未定")}
ASSUMED, NOT_CHECKED = Text("Assumed", "假定"), Text("Not checked", "未校核")


def capacity_check(candidate: Candidate) -> Check | None:
    """The essential check with the least margin."""
    essential = [check for check in candidate.checks if check.id in candidate.component.essential and check.comparison]
    return max(essential, key=lambda check: check.usage or 0, default=None)


def margin_text(candidate: Candidate) -> Text | str:
    """The least margin, and whose it is where that is not the capacity's."""
    check = candidate.least_margin
    if check is None or check is capacity_check(candidate):
        return wording.margin_text(check.margin if check else None)
    modes = [candidate.component.failure_modes[name].title for name in (check.rule.covers if check.rule else ())]
    name = min([wording.short_name(candidate.component, check), *modes], key=lambda name: len(name.en))
    return Text("{margin} ({name})", "{margin}（{name}）").fill(margin=wording.margin_text(check.margin), name=name)


def order_text(candidate: Candidate) -> Text | str:
    return candidate.designation or f"{candidate.size.name} {candidate.series.standard}".strip()


def order_with_needs(candidate: Candidate) -> Text | str:
    if needs := candidate.order_needs:
        return Text("{code} (to complete it, {needs})", "{code}（标记不完整，{needs}）").fill(
            code=order_text(candidate), needs=needs
        )
    return order_text(candidate)


def offer_text(candidate: Candidate) -> Text | str:
    """An alternative: what to order, with any stock and price."""
    return with_stock(order_with_needs(candidate), candidate)


def first_shown(selection: Selection) -> list[Candidate]:
    """The sizes that a first look at the answer describes."""
    return [group.best for group in selection.kinds[:SHOWN]] or selection.leading


def mass_text(candidate: Candidate) -> Text | str:
    mass = candidate.size.cells.get("size.mass")
    return wording.value_text(candidate.consultation, "size.mass", mass) if isinstance(mass, float) else "-"


def headline(candidate: Candidate) -> Text:
    verdict = Text("{size} {verdict}", "{size} {verdict}").fill(
        size=candidate.size.name, verdict=VERDICT_WORDS[candidate.verdict]
    )
    reason = wording.reason(candidate)
    return (
        Text("{verdict}: {reason}", "{verdict}：{reason}").fill(verdict=verdict, reason=reason) if reason else verdict
    )


def write_selection(page: Page, selection: Selection, every_size: bool = False) -> None:
    page.labelled(selection.component.title, wording.duty_line(selection.consultation))
    write_readings(page, readings.of_selection(selection))
    page.gap()
    if selection.picks:
        shown = selection.picks if every_size else first_shown(selection)
        _write_picks(page, shown)
        for note in stock_notes(selection, shown):
            page.line(note, 3)
        _write_kinds(page, selection.kinds if every_size else selection.kinds[:SHOWN])
        _write_first_choice(page, shown[0])
    else:
        shown = selection.leading
        _write_nearest(page, selection)
    page.gap()
    page.labelled(ASSUMED, join(disclosure.assumption_summary(shown), SEMICOLON))
    _write_coverage(page, shown)
    if every_size:
        _write_every_size(page, selection)
    else:
        _write_the_rest(page, selection)


def write_readings(page: Page, said: Mapping[str, Text]) -> None:
    for text in said.values():
        page.line(text, 2)


def _write_coverage(page: Page, candidates: list[Candidate], indent: int = 0) -> None:
    listed = [(heading, join(titles, SEMICOLON)) for heading, titles in disclosure.failure_modes(candidates).items()]
    if listed:
        (heading, titles), *others = listed
        further = [Text("{name}: {modes}", "{name}：{modes}").fill(name=name, modes=modes) for name, modes in others]
        page.labelled(heading, join([titles, *further], Text(". ", "。")), indent)
    page.labelled(NOT_CHECKED, join(disclosure.unchecked(candidates)), indent)


def _footnote_mark(index: int) -> str:
    """a to z, and then aa, bb and so on."""
    rounds, letter = divmod(index, len(ascii_lowercase))
    return ascii_lowercase[letter] * (rounds + 1)


def _write_picks(page: Page, picks: list[Candidate]) -> None:
    notes: dict[Text, str] = {}
    is_listed, warnings = any(pick.size.stock for pick in picks), shortlist_warnings(picks)
    rows: list[list[object]] = [
        [
            "",
            Text("Size", "型号"),
            Text("Needs / rated", "计算值/许用值"),
            Text("Margin", "裕度"),
            Text("Sized by", "决定因素"),
            Text("Mass", "质量"),
            *([STOCK, PRICE] if is_listed else []),
            "",
            Text("Order as", "订货标记"),
        ]
    ]
    for place, pick in enumerate(picks, 1):
        capacity = capacity_check(pick)
        marks = [notes.setdefault(text, _footnote_mark(len(notes))) for text in warnings[pick]]
        rows.append(
            [
                place,
                pick.size.name,
                wording.comparison_text(capacity) if capacity else "",
                margin_text(pick),
                wording.sized_by(pick),
                mass_text(pick),
                *(stock_cells(pick) if is_listed else []),
                ",".join(marks),
                order_text(pick),
            ]
        )
    page.table(rows, right=(0, 5, 6, 7) if is_listed else (0, 5))
    for text, mark in notes.items():
        page.line(text, 3, f"{mark}  ")
    _write_order_needs(page, picks)


def _write_order_needs(page: Page, picks: list[Candidate]) -> None:
    lacking: dict[Text | str, list[str]] = {}
    for pick in picks:
        if needs := pick.order_needs:
            lacking.setdefault(needs, []).append(pick.size.name)
    for needs, sizes in lacking.items():
        if len(sizes) == len(picks) > 1:
            text = Text("To complete the order codes, {needs}.", "要得到完整的订货标记，{needs}。")
        else:
            text = Text("To complete the order code of {sizes}, {needs}.", "要得到 {sizes} 的完整订货标记，{needs}。")
        page.line(text.fill(sizes=join(sizes), needs=needs), 3)


def _write_kinds(page: Page, kinds: list[OfOneKind]) -> None:
    page.gap()
    page.table(
        [group.best.size.name, join(filter(None, [trade_off_line(group), folded_line(group)]), Text(" | ", "｜"))]
        for group in kinds
    )


def _write_first_choice(page: Page, first: Candidate) -> None:
    reasons = [
        first.series.name,
        *([stock_text(first)] if is_at_hand(first) else []),
        *(each.text.lowered() for each in first.preferences if each.rule and each.rule.points > 0),
    ]
    page.labelled(Text("Why {size}", "首选 {size}").fill(size=first.size.name), join(reasons, SEMICOLON))
    page.line(derivations.demand_working(first) or "")
    write_companions(page, first)


def write_companions(page: Page, candidate: Candidate) -> None:
    for found in companions(candidate):
        page.labelled(found.title, join(found.sizes) if found.sizes else Text("none in the catalogue", "目录中没有"))
        if found.sizes:
            duty = {key: figure(value, 6) if isinstance(value, float) else value for key, value in found.duty.items()}
            page.lines += ["  " + line for line in command_lines(select_words(duty))]


def _write_nearest(page: Page, selection: Selection) -> None:
    if selection.undetermined:
        page.line(
            Text(
                "Nothing is known to pass. These may, once what is missing is settled:",
                "没有确定合格的型号。补全所缺信息后，以下型号可能合格：",
            )
        )
    elif missing := wording.missing(selection):
        page.labelled(Text("No size can be named yet", "暂时无法给出型号"), missing)
    elif selection.leading:
        page.line(Text("Nothing passes. The nearest misses:", "没有合格的型号。最接近的是："))
    elif not selection.absent:
        page.line(Text("Nothing passes: every series is left out.", "没有合格的型号：所有系列均被排除。"))
        for text, codes in exclusions_by_reason(selection).items():
            page.labelled(join(codes), text, 2)
    for code, note in selection.absent.items():
        page.labelled(Text(code, code), note, 2)
    for candidate in selection.leading:
        _write_with_remedies(page, candidate)
    # A size that fails narrowly may serve sooner than one whose figures are lost.
    for miss in selection.misses[:1] if selection.undetermined else ():
        page.line(Text("The nearest that fails:", "不合格型号中最接近的是："))
        _write_with_remedies(page, miss)


def _write_with_remedies(page: Page, candidate: Candidate) -> None:
    page.line(headline(candidate), 2)
    page.line(join(dict.fromkeys(remedy.text for remedy in remedies(candidate) if remedy.settles), SEMICOLON), 4)


def exclusions_by_reason(selection: Selection) -> dict[Text, list[str]]:
    grouped: dict[Text, list[str]] = {}
    for code, why in selection.exclusions.items():
        grouped.setdefault(why.text, []).append(code)
    return grouped


def _write_the_rest(page: Page, selection: Selection) -> None:
    failing = len(selection.runs) - len(selection.picks) - len(selection.open)
    further = selection.kinds[SHOWN:]
    kinds = [
        Text("{size} ({kind})", "{size}（{kind}）").fill(size=each.best.size.name, kind=each.title.lowered())
        for each in further
    ]
    page.labelled(Text("Other kinds that pass", "其他合格类型"), first_few(kinds))
    counts = [
        (len(selection.picks), Text("{n} with a pass", "{n} 个有合格的规格")),
        (len(selection.open), Text("{n} undetermined", "{n} 个无法判定")),
        (failing, Text("{n} with no fit", "{n} 个没有合适的规格")),
        (len(selection.left_out), Text("{n} left out", "{n} 个被排除")),
    ]
    if len(selection.runs) + len(selection.left_out) > len(selection.kinds[:SHOWN]):
        said = [text.fill(n=count) for count, text in counts if count]
        why = Text(
            "{counts}. See --all or `shaftwise explain`.",
            "{counts}。原因见 --all 或 `shaftwise explain`。",
        )
        page.labelled(Text("Series", "系列"), why.fill(counts=join(said, Text(", ", "，"))))


def _write_every_size(page: Page, selection: Selection) -> None:
    page.gap()
    page.table([each.size.name, MARKS[each.verdict], wording.reason(each) or ""] for each in selection.every_size())
    page.gap()
    for text, codes in exclusions_by_reason(selection).items():
        page.labelled(Text("Left out, {codes}", "已排除 {codes}").fill(codes=join(codes)), text)


def write_candidate(page: Page, candidate: Candidate, warnings: Iterable[Remark]) -> None:
    page.line(headline(candidate))
    page.line(join([candidate.series.name, candidate.series.source], SEMICOLON), 2)
    write_readings(page, readings.of_candidate(candidate))
    changes = remedies(candidate)
    rows: list[list[object]] = []
    for check in candidate.having("pass", "fail", "undetermined"):
        title = check.title
        if check.rule and check.rule.origin.pack:
            title = Text("{title} [{source}]", "{title} [{source}]").fill(
                title=title, source=derivations.source_of(check.rule)
            )
        notes = [title, wording.needs(candidate, check.causes)] if check.causes else [title]
        rows.append(
            [
                MARKS[check.verdict],
                wording.comparison_text(check),
                wording.margin_text(check.margin),
                join(notes, Text(": ", "：")),
            ]
        )
        rows += [
            ["", "", "", join(["->", remedy.text], Text(" ", " "))] for remedy in changes if remedy.check == check.id
        ]
    page.table(rows, right=(2,), indent=2)
    _write_coverage(page, [candidate], 2)
    page.labelled(ASSUMED, join(disclosure.assumption_summary([candidate]), SEMICOLON), 2)
    for warning in warnings:
        page.labelled(Text("Warning", "注意"), warning.text, 2)


def write_audit(page: Page, audit: Audit) -> None:
    candidate = audit.candidate
    page.labelled(
        join(filter(None, [audit.duty.tag, candidate.component.title]), Text(", ", "，")),
        wording.duty_line(candidate.consultation),
    )
    page.gap()
    write_candidate(page, candidate, audit.warnings)
    page.gap()
    for finding in audit.findings:
        page.labelled(Text("Finding ({id})", "问题（{id}）").fill(id=finding.id), finding.text)
    page.labelled(Text("Nearest that passes", "最接近的合格型号"), join(map(offer_text, audit.alternatives), SEMICOLON))
    if candidate.verdict == "pass":
        write_companions(page, candidate)


def why_no_size(selection: Selection) -> Text:
    return wording.missing(selection) or Text("every series is left out", "所有系列均被排除")
