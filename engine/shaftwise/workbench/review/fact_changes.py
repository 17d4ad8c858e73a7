"""The series, sizes, machines and stock that differ between two versions of the knowledge."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from shaftwise.explain.wording import quantity
from shaftwise.knowledge.amendments import Amendment, Stock
from shaftwise.knowledge.model import Component, Declared, Knowledge, Row, Series
from shaftwise.text import SEMICOLON, Text, join, same
from shaftwise.workbench.review.change import Change, Named, Parts, Sides, action_of

Names = Mapping[str, Declared]
_OF_SIZE = Text("{size}: {figures}", "{size}：{figures}")
_TOLD = (
    "series.standard",
    "series.maker",
    "series.superseded_by",
    "series.secondary",
)  # the built-in traits that a file gives
_CRITERIA = {
    "stock": Text("stock", "库存"),
    "suitability": Text("suitability", "适用性"),
    "price": Text("price", "价格"),
}


def series_changes(sides: Sides) -> Iterator[Change]:
    for name in sides.after.components | sides.before.components:
        old, new = (knowledge.components.get(name) for knowledge in sides)
        names = (old.names if old else {}) | (new.names if new else {})
        earlier, later = (each.series if each else {} for each in (old, new))
        for code in later | earlier:
            was, now = earlier.get(code), later.get(code)
            if was and now and was.sizes and now.sizes:
                yield from _within_a_series(was, now, names) if _is_touched(was) or _is_touched(now) else ()
            elif (was and was.sizes) or (now and now.sizes):
                yield _whole_series(was if was and was.sizes else None, now if now and now.sizes else None, names)


def _is_touched(series: Series) -> bool:
    return bool(series.origin.pack) or any(row.origin.pack or row.amended for row in series.sizes)


def _of_series(series: Series, title: Text, before: list[Text], after: list[Text], parts: Parts) -> Change:
    reason = same(series.overrides) if series.overrides else None
    action = action_of(before, after)
    return Change(
        action, "series", series.code, title, before, after, series.origin, series.source, reason, parts=parts
    )


def _whole_series(was: Series | None, now: Series | None, names: Names) -> Change:
    series = next(filter(None, [now, was]))
    before, after = (_series_in_words(each, names) if each else [] for each in (was, now))
    title = Text("Series {code}, {name}", "{code} 系列：{name}").fill(code=series.code, name=series.name)
    return _of_series(series, title, before, after, Parts(series.component, series.code))


def _series_in_words(series: Series, names: Names) -> list[Text]:
    traits = [
        name
        for name, value in series.traits.items()
        if name in names and names[name].digest and value != names[name].default
    ]
    said = [_figures(series.traits, traits, names)] if traits else []
    return said + [_size_in_words(row, names) for row in series.sizes]


def _size_in_words(row: Row, names: Names) -> Text:
    fields = [name for name in row.cells if name in names and names[name].digest]
    return _OF_SIZE.fill(size=row.name, figures=_figures(row.cells, fields, names))


def _within_a_series(was: Series, now: Series, names: Names) -> Iterator[Change]:
    whole = Parts(now.component, now.code)
    if traits := [name for name in _differing(was.traits, now.traits, names) if names[name].digest or name in _TOLD]:
        title = Text("What the series {code} is", "{code} 系列的特征").fill(code=now.code)
        yield _of_series(
            now, title, [_figures(was.traits, traits, names)], [_figures(now.traits, traits, names)], whole
        )
    earlier, later = ({row.name: row for row in series.sizes} for series in (was, now))
    if gone := tuple(name for name in earlier if name not in later):
        title = Text("Sizes of the series {code}", "{code} 系列的规格").fill(code=now.code)
        yield _of_series(now, title, [join(gone)], [], whole._replace(sizes=gone))
    if excused := _exceptions(now, was):
        title = Text("Doubted figures of {code} that are confirmed", "{code} 系列中已确认的可疑数值").fill(
            code=now.code
        )
        yield _of_series(now, title, [], excused, whole)
    for name, row in later.items():
        old = earlier.get(name)
        fields = _differing(old.cells if old else {}, row.cells, names)
        if fields:
            title = Text("Size {size} of the series {code}", "{code} 系列的 {size}").fill(size=name, code=now.code)
            before = [_figures(old.cells, fields, names)] if old else []
            after = [_figures(row.cells, [each for each in fields if names[each].digest], names)]
            change = _of_series(
                now, title, before, after, whole._replace(sizes=(name,), fields=tuple(fields) if old else ())
            )
            change.kind, change.name = "size", name
            yield _cited(change, (row.amended.get(each) for each in fields))


def _exceptions(now: Series, was: Series) -> list[Text]:
    sizes: dict[Text, dict[str, None]] = {}
    for (rule_id, size), reason in now.exceptions.items():
        if (rule_id, size) not in was.exceptions:
            sizes.setdefault(reason, {})[size] = None
    return [_OF_SIZE.fill(size=join(names), figures=reason) for reason, names in sizes.items()]


def _cited(change: Change, lines: Iterable[Amendment | None]) -> Change:
    found = [each for each in lines if each]
    if line := next(iter(found), None):
        change.origin, change.source, change.reason = line.origin, line.source, line.reason
    change.eased = [each.words for each in found if each.may_weaken and each.cell and change.action == "changed"]
    return change


def term_changes(sides: Sides) -> Iterator[Change]:
    for name in sides.after.vocabularies | sides.before.vocabularies:
        old, new = (knowledge.vocabularies.get(name) for knowledge in sides)
        names = (old.fields if old else {}) | (new.fields if new else {})
        earlier, later = (each.terms if each else {} for each in (old, new))
        for key in later | earlier:
            was, now = earlier.get(key), later.get(key)
            term = now or earlier[key]
            fields = _differing(was.cells if was else {}, now.cells if now else {}, names)
            if fields or not (was and now) or set(was.aliases) != set(now.aliases):
                before, after = (_term_in_words(each, other, fields, names) for each, other in ((was, now), (now, was)))
                change = Change(action_of(was, now), "term", key, term.title, before, after, term.origin, term.source)
                change.term = Named(name, key)
                yield _cited(change, term.amended.values())


def _term_in_words(term: Row | None, other: Row | None, fields: list[str], names: Names) -> list[Text]:
    if term is None:
        return []
    said = [_figures(term.cells, fields, names)] if fields else []
    if aliases := [each for each in term.aliases if not other or each not in other.aliases]:
        said.append(Text("Also called: {names}", "别名：{names}").fill(names=join(aliases)))
    return said


def stock_changes(sides: Sides) -> Iterator[Change]:
    earlier, later = map(_stock_of, sides)
    moved = [key for key in later | earlier if _stock_words(earlier.get(key)) != _stock_words(later.get(key))]
    before, after = (
        [_OF_SIZE.fill(size=key[2], figures=side[key].in_words) for key in moved if key in side]
        for side in (earlier, later)
    )
    if sides.before.rank_by != sides.after.rank_by:
        for said, knowledge in zip((before, after), sides, strict=True):
            said.append(
                Text("Ranked by: {order}", "排序依据：{order}").fill(
                    order=join(_CRITERIA[each] for each in knowledge.rank_by)
                )
            )
    if before or after:
        yield Change(action_of(before, after), "stock", "stock", Text("Stock and prices", "库存与价格"), before, after)


def _stock_of(knowledge: Knowledge) -> dict[tuple[str, str, str], Stock]:
    every: Iterable[Component] = knowledge.components.values()
    rows = ((series, row) for component in every for series in component.series.values() for row in series.sizes)
    return {(series.component, series.code, row.name): row.stock for series, row in rows if row.stock}


def _stock_words(stock: Stock | None) -> Text | None:
    return stock.in_words if stock else None


def _differing(before: Mapping[str, object], after: Mapping[str, object], names: Names) -> list[str]:
    """An unknown is equal to nothing, so figures are compared as they are written."""
    return [name for name in {**before, **after} if name in names and repr(before.get(name)) != repr(after.get(name))]


def _figures(cells: Mapping[str, object], fields: Iterable[str], names: Names) -> Text:
    def said(name: str) -> Text:
        value = quantity(cells[name], names[name].unit, 6) if name in cells else Text("not given", "未给出")
        is_a_figure = isinstance(cells.get(name), float)
        form = (
            Text("{title} {value}", "{title} {value}") if is_a_figure else Text("{title}: {value}", "{title}：{value}")
        )
        return form.fill(title=names[name].title.lowered(), value=value)

    return join(map(said, fields), SEMICOLON)
