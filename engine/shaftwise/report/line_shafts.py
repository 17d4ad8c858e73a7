"""The table of a line's shafts and the figures under it, for the text, the sheet and the page."""

from __future__ import annotations

from shaftwise.explain import wording
from shaftwise.inference.line.result import JudgedLine
from shaftwise.report import line_wording as words
from shaftwise.report.line_places import span
from shaftwise.text import Text

_NAMED = Text("{name}: {text}", "{name}：{text}")


def shaft_table(judged: JudgedLine) -> list[list[Text | str]]:
    """Its headings, then a row for each shaft."""
    has_load = any(isinstance(shaft.needed_power[0], float) for shaft in judged.shafts)
    names = judged.rules.shafts[1:] if has_load else judged.rules.shafts[1:-1]
    columns = [judged.rules.whole.names[name] for name in names]
    form = Text("{title}, {unit}", "{title}/{unit}")
    table: list[list[Text | str]] = [
        [Text("Shaft after", "元件的输出轴"), *(form.fill(title=each.title, unit=each.unit) for each in columns)]
    ]
    for shaft in judged.shafts:
        table.append([words.name_of(judged, shaft.after), *map(span, list(shaft.columns.values())[: len(columns)])])
    return table


def headline(judged: JudgedLine) -> list[Text]:
    declared = judged.rules.whole.names
    said = [
        _NAMED.fill(name=declared[name].title, text=wording.quantity(value, declared[name].unit))
        for name, value in judged.headline.items()
    ]
    proposed = Text("{title} proposed: {term}", "推荐{title}：{term}")
    return said + [proposed.fill(title=declared[each.key].title, term=each.term.name) for each in judged.proposed]
