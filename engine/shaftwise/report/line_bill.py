"""The bill of materials of a line. It lists every element, so that one with no size cannot drop out of an order unseen."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from shaftwise.explain import wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.line.result import JudgedLine
from shaftwise.report import line_wording as words
from shaftwise.report import shortlist, spreadsheet
from shaftwise.report.line_places import Place, places_of, titled, unmet_text, why_not
from shaftwise.text import SEMICOLON, Lang, Text, join, same, say

if TYPE_CHECKING:
    from shaftwise.report.schema import BillVerdict

TITLE = Text("Bill of materials", "零部件明细表")
_HEADINGS = {
    Text("Item", "序号"): 7,
    Text("Quantity", "数量"): 11,
    Text("Tags", "位号"): 16,
    Text("Component", "部件"): 24,
    Text("Order code", "订货标记"): 46,
    Text("To complete the code", "补全标记"): 46,
    Text("Verdict", "结论"): 15,
    Text("Remarks", "说明"): 80,
}
_VERDICT_COLUMN = 6
_WORST_FIRST: tuple[BillVerdict, ...] = ("unreadable", "fail", "undetermined", "pass")


class Article(NamedTuple):
    """Elements that agree in all of this share a row."""

    component: Text
    order: Text | str
    needs: Text | str
    verdict: BillVerdict  # the worse of its own and of the layout's at its place; `not_checked` for a motor or a stage
    remarks: Text


def articles(judged: JudgedLine) -> dict[Article, list[Place]]:
    found: dict[Article, list[Place]] = {}
    for place in places_of(judged)[:-1]:
        found.setdefault(_article(judged, place), []).append(place)
    return found


def _article(judged: JudgedLine, place: Place) -> Article:
    order: Text | str = place.size
    needs: Text | str = ""
    remarks = list(place.details)
    if place.part and isinstance(place.part.result, Audit):
        order = place.part.result.duty.part
        remarks.append(Text("as stated", "按所给型号"))
    elif place.part and place.part.candidate and place.size:
        order = shortlist.order_text(place.part.candidate)
        if lacking := place.part.candidate.order_needs:
            needs = titled(judged, join([lacking]), place.element)
    elif place.verdict:
        needs = Text("no size can be named yet; see the remarks", "尚不能确定型号，见说明")
    elif not order:
        needs = Text("choose it from its maker's catalogue", "请按制造厂样本选型")
    if not place.verdict and place.shaft:
        remarks.append(Text("output {figures}", "输出 {figures}").fill(figures=join(place.shaft)))
    remarks += filter(None, [why_not(judged, place)])
    remarks += [unmet_text(judged, check) for check in place.unmet]
    present = (place.verdict, place.layout_verdict)
    verdict: BillVerdict = next((each for each in _WORST_FIRST if each in present), "not_checked")
    return Article(place.title, order, needs, verdict, join(remarks, SEMICOLON))


def tags_of(places: list[Place]) -> Text:
    return join(place.element.tag for place in places if place.element.tag)


def bill_file(judged: JudgedLine, lang: Lang, as_xlsx: bool) -> bytes:
    rows: list[spreadsheet.Row] = []
    for number, (article, places) in enumerate(articles(judged).items(), 1):
        texts = [tags_of(places), *article[:3], wording.VERDICTS[article.verdict], article.remarks]
        shade = "" if article.verdict == "not_checked" else article.verdict
        rows.append(([number, len(places), *(say(text, lang) for text in texts)], shade))
    # Parts that all pass can still make a line that fails, so its verdict goes with them.
    unmet = [
        words.at(judged, place.element, unmet_text(judged, check))
        for place in places_of(judged)
        for check in place.unmet
    ]
    blank = same("")
    whole = [*[blank] * 3, judged.rules.whole.title, blank, blank, wording.VERDICTS[judged.verdict]]
    rows.append(([text.say(lang) for text in (*whole, join(unmet, SEMICOLON))], judged.verdict))
    widths = {heading.say(lang): width for heading, width in _HEADINGS.items()}
    return spreadsheet.table(TITLE, widths, rows, _VERDICT_COLUMN, lang, as_xlsx)
