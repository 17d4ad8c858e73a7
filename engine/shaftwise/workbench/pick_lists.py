"""What the columns of a workbook pack offer, taken from the knowledge."""

from __future__ import annotations

from typing import NamedTuple

from shaftwise.knowledge.loading.amending.conditions import DRIVER, conditioning, families_of
from shaftwise.knowledge.loading.amending.machines import GROUP, GROUPS, LOAD_CLASSES, MACHINE
from shaftwise.knowledge.loading.amending.naming import size_fields
from shaftwise.knowledge.loading.printed import words as printed
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Lang, Text, same


class PickList(NamedTuple):
    title: Text
    titles: dict[str, Text]  # by key
    is_closed: bool = False  # a cell takes just one of them
    is_sorted: bool = False

    def words(self, lang: Lang) -> list[str]:
        words = list(dict.fromkeys(title.say(lang) for title in self.titles.values()))
        return sorted(words, key=str.casefold) if self.is_sorted else words


def _of_options(title: Text, options: tuple[layout.Heading, ...]) -> PickList:
    return PickList(title, {option.key: option.title for option in options}, is_closed=True)


def pick_lists(knowledge: Knowledge) -> dict[str, PickList]:
    """By a column's key, or by `sheet.key` where it means something else in that sheet."""

    def title(key: str) -> Text:
        return layout.POLICY.column(key).title

    usual = knowledge.default_component
    series = [each for component in knowledge.components.values() for each in component.series.values() if each.sizes]
    terms, grouped = knowledge.vocabularies[MACHINE].terms, knowledge.vocabularies[GROUPS].terms
    machines = PickList(title("machine"), {key: term.title for key, term in terms.items()}, is_sorted=True)
    groups = PickList(title("group"), {key: term.title for key, term in grouped.items() if key != LOAD_CLASSES})
    codes = PickList(title("series"), {each.code: same(each.code) for each in series}, is_sorted=True)
    sizes = {size.name: same(size.name) for each in series for size in each.sizes}
    kinds = {each.kind.name: families_of(each)[each.kind.name] for each in reversed(series) if each.kind}
    inputs = {name: each.title for name, each in conditioning(usual).items() if name != DRIVER}
    fields = {name: each.title for name, each in size_fields(usual).items()}
    methods = {method.name.en: method.name for method in printed.words().methods}
    tables = {key: table.name for key, table in printed.words().tables.items()}
    return {
        "status": _of_options(layout.STATUS.title, (layout.IN_USE, layout.OFF)),
        "rule": _of_options(title("rule"), layout.RULES),
        "verdict": _of_options(layout.EXAMPLES.column("verdict").title, layout.VERDICTS),
        "component": PickList(title("component"), {name: each.title for name, each in knowledge.components.items()}),
        "machine": machines,
        "machines.like": machines,
        "group": groups,
        GROUP: groups,
        "driver": PickList(title("driver"), usual.inputs[DRIVER].choices),
        "series": codes,
        "series.like": codes,
        "method": PickList(layout.SERIES.column("method").title, methods, is_closed=True),
        "by": PickList(layout.FACTORS.column("by").title, tables, is_closed=True),
        "size": PickList(title("size"), sizes),
        "family": PickList(title("family"), kinds, is_sorted=True),
        "maker": PickList(title("maker"), {each.maker: Text(*each.maker_names) for each in series if each.maker}),
        "input": PickList(title("input"), inputs, is_sorted=True),
        "field": PickList(layout.CORRECTIONS.column("field").title, fields, is_sorted=True),
    }
