"""A judged drive line as plain text: shafts, parts, warnings, assumptions, what was not checked and the bill of materials."""

from __future__ import annotations

from shaftwise.explain import disclosure, wording
from shaftwise.explain.drafts.warnings import is_of_a_draft, of_a_pass, once_for_all
from shaftwise.inference.audit import Audit
from shaftwise.inference.coverage import coverage
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.intake.title_block import FIELDS
from shaftwise.knowledge.line import STAGE
from shaftwise.report import line_bill, line_shafts, shortlist
from shaftwise.report import line_wording as words
from shaftwise.report.layout import Page
from shaftwise.text import SEMICOLON, Text, join, say

_COLON = Text("{name}: {text}", "{name}：{text}")


def write_line(page: Page, judged: JudgedLine) -> None:
    project = judged.line.project
    page.line(join((_COLON.fill(name=FIELDS[key], text=text) for key, text in project.items()), SEMICOLON))
    page.labelled(judged.rules.whole.title, wording.VERDICTS[judged.verdict])
    sections = _write_shafts, _write_parts, _write_faults, _write_warnings, _write_assumptions, _write_unchecked
    for write in (*sections, _write_bill):
        page.gap()
        write(page, judged)


def _write_shafts(page: Page, judged: JudgedLine) -> None:
    table = line_shafts.shaft_table(judged)
    # Only a last column wraps, and it cannot be aligned right, so an empty one follows the figures.
    page.table([[*row, ""] for row in table], right=range(1, len(table[0])))
    page.line(join(line_shafts.headline(judged), SEMICOLON))


def _write_parts(page: Page, judged: JudgedLine) -> None:
    heads = (
        Text("Tag", "位号"),
        Text("Component", "部件"),
        Text("Verdict", "结论"),
        Text("Size", "型号"),
        Text("Margin", "裕度"),
        Text("Order as, or why not", "订货标记或原因"),
    )
    rows = [_part_row(judged, part) for part in judged.parts if part.result]
    if rows:
        page.table([heads, *rows])


def _part_row(judged: JudgedLine, part: JudgedPart) -> tuple[object, ...]:
    candidate = words.shown_candidate(part)
    is_stated = isinstance(part.result, Audit)
    is_named = is_stated or part.verdict == "pass"
    remarks: list[Text | str] = []
    if candidate and part.verdict == "pass":
        remarks.append(Text("as stated", "按所给型号") if is_stated else shortlist.order_text(candidate))
    elif candidate and not is_named:
        remarks.append(Text("nearest: {why}", "最接近者：{why}").fill(why=shortlist.headline(candidate)))
    elif reason := words.reason(part):
        remarks.append(reason)
    if part.chosen:
        remarks.append(Text("chosen to suit the part beside it", "为与相邻部件相配而选"))
    if is_stated and (others := words.alternatives(part)):
        remarks.append(
            Text("{sizes} would pass", "{sizes} 可合格").fill(sizes=join(other.size.name for other in others))
        )
    return (
        part.element.tag or f"#{part.element.place}",
        words.kind_title(judged, part.element),
        wording.VERDICTS[part.verdict],
        candidate.size.name if candidate and is_named else "-",
        shortlist.margin_text(candidate) if candidate and is_named else "",
        join(remarks, SEMICOLON),
    )


def _write_faults(page: Page, judged: JudgedLine) -> None:
    for element, error in judged.errors.items():
        page.labelled(Text("Unreadable", "无法读取"), element.complaint(error))
    for element, check in judged.checks:
        if check.verdict == "pass":
            continue
        label = Text("Not met", "不满足") if check.verdict == "fail" else Text("Undetermined", "无法判定")
        detail = wording.comparison_text(check) if check.verdict == "fail" else words.needs(judged, check)
        text = Text("{title} ({detail})", "{title}（{detail}）").fill(title=check.title.lowered(), detail=detail)
        page.labelled(label, words.at(judged, element, text if detail else check.title.lowered()))


def _by_text(judged: JudgedLine, said: list[tuple[JudgedPart, Text]]) -> list[Text]:
    """What holds for several parts is said once."""
    parts: dict[Text, list[Text]] = {}
    for part, text in said:
        parts.setdefault(text, []).append(words.name_of(judged, part.element))
    return [_COLON.fill(name=join(names), text=text) for text, names in parts.items()]


def _write_warnings(page: Page, judged: JudgedLine) -> None:
    own = [words.at(judged, element, remark.text) for element, remark in judged.warnings]
    raised = [(part, each) for part in judged.parts for each in words.warnings(part)]
    under_drafts = {part: words.shown_candidate(part) for part, each in raised if is_of_a_draft(each)}
    drafts = once_for_all({part: of_a_pass(candidate) for part, candidate in under_drafts.items() if candidate})
    of_parts = [(part, text) for part, texts in drafts.items() for text in texts]
    of_parts += [(part, each.text) for part, each in raised if each.text not in own and not is_of_a_draft(each)]
    of_parts += [
        (part, each.text) for part in judged.parts if isinstance(part.result, Audit) for each in part.result.findings
    ]
    if judged.unused_keys:
        unused = Text("No part of this line takes {keys}.", "此传动链中没有部件采用 {keys}。")
        own.append(unused.fill(keys=join(f"`{key}`" for key in judged.unused_keys)))
    _write_list(page, Text("Warnings", "警告"), own + _by_text(judged, of_parts))


def _write_assumptions(page: Page, judged: JudgedLine) -> None:
    """A part's plain defaults would fill screens. They are left to the record."""
    assumed = words.assumptions(judged)
    own = list(assumed.values())
    by_place: dict[
        int, list[Text]
    ] = {}  # or the motor's figures would seem to be those of the element named before them
    for address, text in assumed.items():
        is_of_an_element = any(element.place == address.place for element in judged.line.elements)
        by_place.setdefault(address.place if address.place and is_of_an_element else 0, []).append(text)
    of_line = [join(by_place[place], SEMICOLON) for place in sorted(by_place)]
    of_parts = []
    for part in judged.parts:
        if candidate := words.shown_candidate(part):
            said = (disclosure.assumption(candidate, name) for name, why in candidate.assumptions.items() if why)
            if texts := [text for text in said if text not in own]:
                of_parts.append((part, join(texts, SEMICOLON)))
    _write_list(page, shortlist.ASSUMED, of_line + _by_text(judged, of_parts))


def _write_unchecked(page: Page, judged: JudgedLine) -> None:
    """A pass must name what it does not cover."""
    stages = [words.name_of(judged, element) for element in judged.line.elements if element.kind == STAGE]
    own = [Text("Motor: its start and its heat", "电动机：启动能力和发热")]
    if stages:
        own.append(_COLON.fill(name=join(stages), text=Text("strength, life and heat", "强度、寿命和发热")))
    of_parts = [(part, gaps) for part in judged.parts if (gaps := _failure_modes_left(part))]
    _write_list(page, Text("Not checked", "未校核"), own + _by_text(judged, of_parts))
    if judged.parts:
        page.line(
            Text("Each part's checks and defaults are in --format json.", "各部件的校核项和默认值见 --format json。")
        )


def _failure_modes_left(part: JudgedPart) -> Text | None:
    candidate = words.shown_candidate(part)
    modes = coverage(candidate) if candidate else []
    wholly = [each.mode.title.lowered() for each in modes if each.status == "not_covered"]
    partly = [each.mode.title.lowered() for each in modes if each.status == "partly"]
    said = [join(wholly)] if wholly else []
    if partly:
        said.append(Text("checked only in part: {modes}", "仅部分校核：{modes}").fill(modes=join(partly)))
    return join(said, SEMICOLON) if said else None


def _write_list(page: Page, heading: Text, texts: list[Text]) -> None:
    if texts:
        page.line(heading)
    for text in texts:
        page.line(text, lead="- ")


def _write_bill(page: Page, judged: JudgedLine) -> None:
    rows = [
        (
            f"{len(places)} ×",
            article.component,
            line_bill.tags_of(places),
            wording.VERDICTS[article.verdict],
            join((text for text in (article.order, article.needs, article.remarks) if say(text, page.lang)), SEMICOLON),
        )
        for article, places in line_bill.articles(judged).items()
    ]
    page.line(line_bill.TITLE)
    page.table(rows, indent=2)
