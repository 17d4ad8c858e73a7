"""The stock list: how many of a size are at hand, and what one costs."""

from __future__ import annotations

import re

from shaftwise.errors import Origin, refusal
from shaftwise.knowledge.amendments import Stock
from shaftwise.knowledge.loading.amending import schema
from shaftwise.knowledge.loading.amending.lines import AnyLine, Line, conflict, of_kind
from shaftwise.knowledge.loading.amending.naming import Catalogue
from shaftwise.knowledge.loading.amending.sizes import about_size, series_meant
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.model import Knowledge, Row
from shaftwise.spelling import fold, plain
from shaftwise.text import Text, clipped
from shaftwise.units.quantities import read_quantity
from shaftwise.units.unit import ONE

_AMOUNT = re.compile(r"(?P<before>[^\d.,+-]*?)\s*(?P<number>[-+]?[\d.,' ]*\d)\s*(?P<after>\D*)")


def add_stock(lines: list[AnyLine], catalogue: Catalogue) -> None:
    listed: dict[Row, Origin] = {}
    for line in of_kind(lines, schema.StockSpec):
        among, stock = series_meant(line, catalogue), _stock(line, catalogue.knowledge)
        with line.reading("stock"):
            size = catalogue.one_size(line.spec.stock, among)
            if line.is_faulty:
                continue
            if size.row.stock:
                stock = _joined(size.row.stock, stock, listed[size.row])
            size.row.stock, listed[size.row] = stock, line.at("stock")
            words = Text("{size}: {stock}", "{size}：{stock}").fill(size=size.row.name, stock=stock.in_words)
            catalogue.knowledge.amendments.append(about_size(line.amendment("stock", words, "stock"), size))


def _stock(line: Line[schema.StockSpec], knowledge: Knowledge) -> Stock:
    spec, quantity, price = line.spec, None, None
    with line.reading("quantity"):
        if spec.quantity is None and spec.price is None:
            raise refusal("give a quantity, a price or both", "请填写数量或单价")
        quantity = None if spec.quantity is None else _quantity(line.reader, spec.quantity, knowledge)
    with line.reading("price"):
        price = None if spec.price is None else _price(line.reader, spec.price, knowledge.currency)
    return Stock(quantity, price, knowledge.currency, line.origin.pack)


def _quantity(reader: Reader, typed: str, knowledge: Knowledge) -> int:
    found = _AMOUNT.fullmatch(plain(typed))
    counters = {"", *map(fold, knowledge.names["part"].after_count)}
    if found and not found["before"] and "%" not in typed and fold(found["after"]) in counters:
        count = read_quantity(found["number"], ONE, reader.units)
        if count >= 0 and count.is_integer():
            return int(count)
    raise refusal("'{typed}' is not a count of parts", "“{typed}”不是件数", typed=clipped(typed))


def _price(reader: Reader, typed: str, currency: str) -> float:
    """Prices are compared, so all must be in the one currency."""
    found = _AMOUNT.fullmatch(plain(typed))
    if not found or (price := read_quantity(found["number"], ONE, reader.units)) <= 0:
        raise refusal(
            "'{typed}' is not a price; leave it empty if it is not known",
            "“{typed}”不是单价；不知道时请留空",
            typed=clipped(typed),
        )
    if (found["before"] + found["after"]).strip().casefold() not in ("", plain(currency).casefold()):
        raise refusal(
            "'{typed}' is not in the pack's currency, which is {currency}. Write a bare number, or state that currency for the pack.",
            "“{typed}”与规则包的币种（{currency}）不符。请写成纯数字，或将规则包的币种改为一致。",
            currency=currency or Text("not stated", "未注明"),
            typed=clipped(typed),
        )
    return price


def _joined(earlier: Stock, later: Stock, where: Origin) -> Stock:
    """One pack may hold the quantities and another the prices."""
    if earlier.pack == later.pack:
        raise refusal(
            "this size is listed already, at {where}; give its whole quantity on one line",
            "此型号已在 {where} 列出；请把总数写在一行中",
            where=where,
        )
    for one, other in ((earlier.quantity, later.quantity), (earlier.price, later.price)):
        if None not in (one, other) and one != other:
            raise conflict(where, earlier.in_words)
    quantity = earlier.quantity if later.quantity is None else later.quantity
    return later._replace(quantity=quantity, price=later.price or earlier.price)
