"""Stock and prices, in words and in records."""

from __future__ import annotations

from typing import TYPE_CHECKING

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.selection import Selection
from shaftwise.text import SEMICOLON, Text, join

if TYPE_CHECKING:
    from shaftwise.report import schema

STOCK, PRICE = Text("Stock", "库存"), Text("Price", "单价")
_MOST_NAMED = 8


def stock_text(candidate: Candidate) -> Text | str:
    return candidate.size.stock.in_words if candidate.size.stock else ""


def with_stock(name: Text | str, candidate: Candidate) -> Text | str:
    stock = stock_text(candidate)
    return Text("{name} ({stock})", "{name}（{stock}）").fill(name=name, stock=stock) if stock else name


def stock_cells(candidate: Candidate) -> list[str]:
    """Under the headings `STOCK` and `PRICE`."""
    stock = candidate.size.stock
    if stock is None:
        return ["-", "-"]
    return ["-" if stock.quantity is None else str(stock.quantity), stock.price_text or "-"]


def passed_over(picks: list[Candidate]) -> list[Text]:
    text = Text("{lighter} is lighter than {size}, and passes too.", "{lighter} 比 {size} 轻，同样合格。")
    displaced = ((pick.displaced[0], pick) for pick in picks if pick.displaced)
    return [
        text.fill(lighter=with_stock(lighter.size.name, lighter), size=pick.size.name) for lighter, pick in displaced
    ]


def stock_notes(selection: Selection, shown: list[Candidate]) -> list[Text]:
    """The lighter sizes that were passed over, and what else in stock would do."""
    notes = passed_over(shown)
    sizes = {pick.size for pick in shown}
    others = [with_stock(each.size.name, each) for each in selection.in_stock if each.size not in sizes]
    if others:
        named = join([*others[:_MOST_NAMED], *(["…"] if others[_MOST_NAMED:] else [])], SEMICOLON)
        notes.append(Text("Also in stock, and passing: {sizes}.", "其他有库存的合格型号：{sizes}。").fill(sizes=named))
    elif selection.has_stock_list and not selection.in_stock:
        notes.append(Text("No size on this list is known to be in stock.", "候选系列的合格型号均无库存记录。"))
    return notes


def stock_record(candidate: Candidate) -> schema.Stock | None:
    stock = candidate.size.stock
    if stock is None:
        return None
    return {
        "series": candidate.series.code,
        "size": candidate.size.name,
        "quantity": stock.quantity,
        "price": stock.price,
        "currency": stock.currency or None,
        "pack": stock.pack,
    }


def passing_stock(selection: Selection) -> schema.PassingStock:
    return {"in_stock": _records(selection.in_stock)} if selection.has_stock_list else {}


def stock_of_alternatives(alternatives: list[Candidate]) -> schema.StockOfAlternatives:
    listed = _records(alternatives)
    return {"stock_of_alternatives": listed} if listed else {}


def _records(candidates: list[Candidate]) -> list[schema.Stock]:
    return [record for record in map(stock_record, candidates) if record]
