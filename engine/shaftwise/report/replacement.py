"""A replacement as text for a terminal: the offers, and a table of what changes."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count, product
from string import ascii_lowercase

from shaftwise.explain import disclosure, readings, wording
from shaftwise.explain import replacement as words
from shaftwise.explain.drafts.warnings import of_an_offer, once_for_all
from shaftwise.expressions.values import Curve, Value
from shaftwise.inference.likeness import Compared
from shaftwise.inference.offers import Offer
from shaftwise.inference.replacement import Replacement
from shaftwise.inference.scope import shown
from shaftwise.inference.stock import is_at_hand
from shaftwise.report.layout import Page
from shaftwise.report.replacement_record import difference, is_held
from shaftwise.report.shortlist import ASSUMED, NOT_CHECKED, margin_text, order_text
from shaftwise.report.stock import PRICE, STOCK, passed_over, stock_cells, with_stock
from shaftwise.text import SEMICOLON, Text, clipped, figure, join, same, say, width

_SHOWN = 4
_RELATIVES_SHOWN = 3  # which leaves room for the best of another kind
_NOT_HELD = Text("not held", "未收录")
_RELATIONS = {
    "successor": Text("successor", "替代系列"),
    "same_kind": Text("same kind", "同类"),
    "another_kind": same(""),
}
_MATCHES = {True: Text("yes", "是"), False: Text("no", "否"), None: Text("not known", "不详")}


def write_replacement(page: Page, replacement: Replacement, every_offer: bool = False) -> None:
    old = replacement.old.candidate
    stated = wording.duty_line(old.consultation)
    page.labelled(
        old.component.title,
        join([each for each in (same(clipped(replacement.old.duty.part)), stated) if each.en], SEMICOLON),
    )
    for note in (*words.notes(replacement), *readings.of_candidate(old).values()):
        page.line(note, 2)
    page.gap()
    offers, undetermined = replacement.offers, replacement.undetermined
    if not every_offer:
        offers, undetermined = _first_few(offers), _first_few(undetermined)[: 2 if offers else _SHOWN]
    if not offers and not undetermined:
        page.line(words.why_none(replacement))
        return
    footnotes = _Footnotes(once_for_all({offer: of_an_offer(offer) for offer in (*offers, *undetermined)}))
    if offers:
        page.line(Text("These can take its place:", "以下型号可以替换："))
        _write_offers(page, replacement, offers, footnotes)
    if undetermined:
        page.line(Text("Undetermined. These may serve, once confirmed:", "无法判定。以下型号经确认后或可替换："))
        _write_offers(page, replacement, undetermined, footnotes)
    for text, mark in footnotes.marks.items():
        page.line(text, 3, f"{mark}  ")
    _write_stock(page, replacement, offers)
    tabled = offers or undetermined
    _write_changes(page, replacement, tabled)
    _write_disclosure(page, tabled)
    if left := len(replacement.offers + replacement.undetermined) - len(offers + undetermined):
        page.line(Text("--all shows {n} more.", "用 --all 可查看另外 {n} 个。").fill(n=left))


def _write_stock(page: Page, replacement: Replacement, offers: list[Offer]) -> None:
    for note in passed_over([offer.candidate for offer in offers]):
        page.line(note)
    unshown = (offer.candidate for offer in replacement.offers if offer not in offers)
    at_hand = [with_stock(each.size.name, each) for each in unshown if is_at_hand(each)]
    page.labelled(Text("Also in stock", "其他有库存的型号"), join(at_hand, SEMICOLON))


def _first_few(offers: list[Offer]) -> list[Offer]:
    others = [offer for offer in offers if offer.relation == "another_kind"]
    relatives = [offer for offer in offers if offer.relation != "another_kind"]
    return (relatives[: _RELATIVES_SHOWN if others else _SHOWN] + others)[:_SHOWN]


class _Footnotes:
    def __init__(self, drafts: dict[Offer, list[Text]]) -> None:
        self.drafts = drafts
        self.marks: dict[Text, str] = {}
        self._unused = ("".join(each) for length in count(1) for each in product(ascii_lowercase, repeat=length))

    def marks_for(self, texts: Iterable[Text]) -> str:
        for text in (listed := list(texts)):
            if text not in self.marks:
                self.marks[text] = next(self._unused)
        return ",".join(self.marks[text] for text in listed)


def _write_offers(page: Page, replacement: Replacement, offers: list[Offer], footnotes: _Footnotes) -> None:
    confirm = Text("Confirm: {point}", "待确认：{point}")
    lacking = Text("To complete the order code, {request}.", "订货标记尚不完整，{request}。")
    listed = [STOCK, PRICE] if any(offer.candidate.size.stock for offer in offers) else []
    rows: list[list[object]] = [[Text("Size", "型号"), "", *listed, Text("Notes", "注"), Text("Order as", "订货标记")]]
    for offer in offers:
        notes = [confirm.fill(point=point) for point in words.to_confirm(replacement, offer)]
        notes += [lacking.fill(request=needs)] if (needs := offer.candidate.order_needs) else []
        marks = footnotes.marks_for([*notes, *footnotes.drafts[offer], *words.own_warnings(offer)])
        kind = Text("{order} ({name})", "{order}（{name}）")
        ordered = kind.fill(order=order_text(offer.candidate), name=offer.candidate.series.name)
        stock = stock_cells(offer.candidate) if listed else []
        rows.append([offer.candidate.size.name, _RELATIONS[offer.relation], *stock, marks, ordered])
    page.table(rows, indent=2)
    page.gap()


def _write_changes(page: Page, replacement: Replacement, offers: list[Offer]) -> None:
    """The old part beside as many offers as the page has room for, and again for the rest."""
    compared = [each for each in offers[0].comparisons if each.likeness.shown]
    titles = [Text("What changes", "变化对照"), *map(_title, compared)]
    name = clipped(replacement.search.parts[0].size.name, 24)
    old = [Text("{name} (old)", "{name}（旧）").fill(name=name) if name else Text("Old", "旧件")]
    old += [_cell(each.old) for each in compared]
    if replacement.search.has_duty:
        titles += [Text("Margin on the duty", "工况裕度"), Text("Has the old rating", "达到旧件额定值")]
        old += [same(say(margin_text(replacement.old.candidate), page.lang)), same("")]
    columns = [titles, old]
    for column in (_column(offer) for offer in offers):
        if len(columns) > 2 and _width_of([*columns, column], page) > page.columns:
            _write_columns(page, columns)
            columns = [titles, old]
        columns.append(column)
    _write_columns(page, columns)


def _write_columns(page: Page, columns: list[list[Text]]) -> None:
    page.gap()
    page.table([*row, ""] for row in zip(*columns, strict=True))
    page.gap()


def _width_of(columns: list[list[Text]], page: Page) -> int:
    return sum(2 + max(width(cell.say(page.lang)) for cell in column) for column in columns)


def _title(compared: Compared) -> Text:
    unit = compared.likeness.figure.type.unit.label
    return (
        Text("{title}, {unit}", "{title}，{unit}").fill(title=compared.rule.title, unit=unit)
        if unit
        else compared.rule.title
    )


def _column(offer: Offer) -> list[Text]:
    cells = [same(offer.candidate.size.name), *(_new_cell(each) for each in offer.comparisons if each.likeness.shown)]
    if offer.has_duty:
        cells += [join([margin_text(offer.candidate)]), _MATCHES[offer.matches_old_rating]]
    return cells


def _cell(value: Value) -> Text:
    if isinstance(value, Curve):
        return join((f"{shown(y, 5)}@{figure(x, 5)}" for x, y in value.points), same(" "))
    return join([shown(value, 5)]) if is_held(value) else _NOT_HELD


def _new_cell(compared: Compared) -> Text:
    change = difference(compared)
    if not change:
        return _cell(compared.new)
    return same("{new} ({sign}{change})").fill(
        new=_cell(compared.new), sign="+" * (change > 0), change=figure(change, 5)
    )


def _write_disclosure(page: Page, offers: list[Offer]) -> None:
    unknown = dict.fromkeys(title for offer in offers for title in words.not_compared(offer))
    page.labelled(Text("Not compared", "未比较"), join(unknown, SEMICOLON))
    candidates = [offer.candidate for offer in offers]
    if offers[0].has_duty:
        page.labelled(ASSUMED, join(disclosure.assumption_summary(candidates), SEMICOLON))
        page.labelled(NOT_CHECKED, join(disclosure.unchecked(candidates)))
    else:
        inputs = candidates[0].component.inputs
        unused = dict.fromkeys(inputs[name].title.lowered() for offer in offers for name in offer.not_checked)
        page.labelled(Text("Stated, and not used without a load", "已给出但因无载荷而未采用"), join(unused))
