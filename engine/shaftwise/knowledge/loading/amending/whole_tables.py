"""Whole tables with `overrides`. A term's row changes only what it states; a series is replaced, which may lose sizes."""

from __future__ import annotations

from shaftwise.errors import Origin
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading.amending.figures import are_the_same, change_in_words, is_no_bolder
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.model import Series, Term, Vocabulary
from shaftwise.text import join, same

_MOST_NAMED = 6


def keep_what_is_not_restated(term: Term, earlier: Term, vocabulary: Vocabulary) -> None:
    for name, value in term.cells.items():
        field, former = vocabulary.fields[name], earlier.cells.get(name)
        if not are_the_same(value, former, field):
            source = term.cited.get(name) or term.source or same(term.origin.pack)
            amendment = Amendment("machine", term.origin, source, change_in_words(earlier.title, field, value, former))
            amendment.cell, amendment.value, amendment.former = name, value, former
            amendment.machines, amendment.may_weaken = (term.name,), not is_no_bolder(value, former, field)
            term.amended[name] = amendment
    kept = [name for name in earlier.cells if name not in term.cells]
    term.cells, term.kept = earlier.cells | term.cells, () if earlier.origin.pack else tuple(kept)
    term.cited = term.cited | {name: cited for name in kept if (cited := earlier.cited.get(name) or earlier.source)}
    term.errata = {name: earlier.errata[name] for name in kept if name in earlier.errata} | term.errata
    if term.title == same(term.name):  # the row gives no names
        term.title = earlier.title
    former_titles = [title for title in earlier.title if title not in term.title]
    term.aliases = tuple(dict.fromkeys([*term.aliases, *earlier.aliases, *former_titles]))


def report_lost_sizes(reader: Reader, origin: Origin, series: Series, earlier: Series) -> None:
    kept = {size.name for size in series.sizes}
    lost = [size.name for size in earlier.sizes if size.name not in kept]
    if lost and series.sizes:
        reader.report(
            origin,
            "this replaces the whole of {code}, and so removes {n} of its {of} sizes: {lost}. To change one figure and "
            "keep the rest, write `- {{correct: {size}, field: NAME, to: FIGURE}}` in amendments.yaml, or a row of a "
            "workbook's sheet Corrections. To forbid sizes, ban them. See docs/amending.md.",
            "此文件替换整个 {code} 系列，其 {of} 个规格中有 {n} 个因此被删除：{lost}。若只想修改某个数值而保留其余数据，"
            "请在 amendments.yaml 中写 `- {{correct: {size}, field: 数据项, to: 新值}}`，或在工作簿的“更正”表中填写一行；"
            "若要禁止使用某些规格，请使用禁用规定。见 docs/amending.md。",
            advisory=True,
            code=series.code,
            n=len(lost),
            of=len(earlier.sizes),
            lost=join(lost if len(lost) <= _MOST_NAMED else [*lost[: _MOST_NAMED - 2], "…", lost[-1]]),
            size=series.sizes[0].name,
        )
