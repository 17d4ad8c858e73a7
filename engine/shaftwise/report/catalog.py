"""Listings of the catalogue, its errata, its coverage and the vocabularies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from shaftwise.errors import refusal
from shaftwise.inference.scope import shown
from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import Declared, Knowledge, Row, Series, Term, Vocabulary
from shaftwise.report.catalog_search import Found, search_catalog
from shaftwise.report.layout import Page
from shaftwise.report.part_figures import STATUS, figures_of
from shaftwise.report.record import RECORD_SCHEMA, number, plain_value
from shaftwise.spelling import key_of
from shaftwise.text import SEMICOLON, Lang, Text, clipped, figure, join, same, say, suggestion

if TYPE_CHECKING:
    from shaftwise.report import schema


_MOST_SIZES_IN_FULL = 3


def every_series(knowledge: Knowledge) -> list[Series]:
    return [series for component in knowledge.components.values() for series in component.series.values()]


def series_named(knowledge: Knowledge, name: str) -> list[Series]:
    """By code, by component, or by a code that several series share (`GL`)."""
    everything = every_series(knowledge)
    return [
        series for series in everything if not name or key_of(name) in (key_of(series.code), key_of(series.component))
    ] or [series for series in everything if series.code.upper().startswith(name.upper() + "-")]


def _hint(knowledge: Knowledge, name: str) -> Text:
    return suggestion(name, [*(series.code for series in every_series(knowledge)), *knowledge.components])


def find_series(knowledge: Knowledge, name: str) -> list[Series]:
    if found := series_named(knowledge, name):
        return found
    raise refusal(
        "'{name}' is not a series or a component.{hint}",
        "“{name}”不是系列或部件种类。{hint}",
        name=clipped(name),
        hint=_hint(knowledge, name),
    )


def find_by_words(knowledge: Knowledge, words: str) -> Found:
    found = search_catalog(knowledge, words)
    if not found.series and not found.sizes:
        raise refusal(
            "no size, series, standard or name in the catalogue is like '{words}'.{hint}",
            "目录中没有与“{words}”相符的型号、系列、标准号或名称。{hint}",
            words=clipped(words),
            hint=_hint(knowledge, words),
        )
    return found


def _short(name: str) -> str:
    return name.partition(".")[2]


def size_data(series: Series, size: Row) -> schema.Size:
    figures: dict[str, schema.Scalar | list[float | str]] = {
        _short(name): list(value) if type(value) is tuple else plain_value(value)
        for name, value in size.cells.items()
        if name != "size.name"
    }
    return {
        "component": series.component,
        "series": series.code,
        "size": size.name,
        "rated_torque": number(size.cells.get("size.rated_torque")),
        "max_speed": number(size.cells.get("size.max_speed")),
        "bore_min": number(size.cells.get("size.bore_min")),
        "bore_max": number(size.cells.get("size.bore_max")),
        "aliases": list(size.aliases),
        "figures": figures,
    }


def fields_of(knowledge: Knowledge, series: Series) -> list[Declared]:
    """In the order of its table."""
    declared = knowledge.components[series.component].names
    fullest_first = sorted(series.sizes, key=lambda size: -len(size.cells))
    names = dict.fromkeys(name for size in fullest_first for name in size.cells)
    return [declared[name] for name in names if name != "size.name"]


def series_data(knowledge: Knowledge, series: Series, lang: Lang) -> schema.Series:
    return {
        "component": series.component,
        "series": series.code,
        "name": series.name.say(lang),
        "standard": series.standard or None,
        "maker": series.maker or None,
        "edition": series.edition or None,
        "source": series.source.say(lang),
        "superseded_by": series.superseded_by or None,
        "pack": series.origin.pack or None,
        "sizes": len(series.sizes),
        "notes": [note.say(lang) for note in (*series.notes, *filter(None, [series.absent]))],
        "fields": [
            {"name": _short(each.name), "title": each.title.say(lang), "unit": each.unit}
            for each in fields_of(knowledge, series)
        ],
    }


def catalog_data(knowledge: Knowledge, listed: Sequence[Series], lang: Lang, with_sizes: bool = True) -> schema.Catalog:
    return {
        "schema": RECORD_SCHEMA,
        "series": [series_data(knowledge, series, lang) for series in listed],
        "sizes": [size_data(series, size) for series in listed if with_sizes for size in series.sizes],
    }


def found_data(knowledge: Knowledge, found: Found, listed: Sequence[Series], lang: Lang) -> schema.Catalog:
    """Every size of a series that was found, and of the others only the sizes that were."""
    parts = [*(Match(series, size) for series in found.series for size in series.sizes), *found.sizes]
    return {**catalog_data(knowledge, listed, lang, with_sizes=False), "sizes": [size_data(*part) for part in parts]}


def _torque_range(series: Series) -> str:
    torques = [torque for size in series.sizes if isinstance(torque := size.cells.get("size.rated_torque"), float)]
    return f"{figure(min(torques))}-{figure(max(torques))}" if torques else ""


def write_overview(page: Page, knowledge: Knowledge, listed: Sequence[Series]) -> None:
    for component in knowledge.components.values():
        own = [series for series in listed if series.component == component.name]
        if own:
            torque = component.names.get("size.rated_torque")
            page.gap()
            page.line(Text("{title} ({name})", "{title}（{name}）").fill(title=component.title, name=component.name))
            head = [
                Text("Series", "系列"),
                Text("Sizes", "规格数"),
                torque.unit if torque else "",
                Text("Standard", "标准"),
                Text("Name", "名称"),
            ]
            page.table(
                [
                    head,
                    *(
                        [each.code, len(each.sizes), _torque_range(each), each.standard or each.maker, each.name]
                        for each in own
                    ),
                ],
                (1, 2),
                2,
            )


def _write_standing(page: Page, series: Series) -> None:
    if series.superseded_by:
        page.line(Text("Superseded by: {code}", "已被 {code} 代替").fill(code=series.superseded_by))
    page.labelled(Text("Pack", "规则包"), series.origin.pack)


def write_found(page: Page, knowledge: Knowledge, found: Found) -> None:
    """A few sizes are given in full, and more as a list."""
    write_overview(page, knowledge, found.series)
    if len(found.sizes) <= _MOST_SIZES_IN_FULL and not found.series:
        for part in found.sizes:
            _write_size(page, knowledge, part)
    elif found.sizes:
        page.gap()
        head = [Text("Size", "型号"), Text("Series", "系列"), Text("Standard", "标准"), Text("Name", "名称")]
        rows = ([size.name, each.code, each.standard or each.maker, each.name] for each, size in found.sizes)
        page.table([head, *rows], indent=2)


def _write_size(page: Page, knowledge: Knowledge, part: Match) -> None:
    page.gap()
    page.labelled(same(part.size.name), join([part.series.name, part.series.source], SEMICOLON))
    _write_standing(page, part.series)
    rows: list[list[object]] = []
    for each in figures_of(knowledge, part):
        remarks = [STATUS[each.status]] if each.status != "printed" else []
        remarks += [each.source] if each.source != part.series.source else []
        said = Text("{value}  [{remarks}]", "{value}  [{remarks}]").fill(
            value=each.value, remarks=join(remarks, SEMICOLON)
        )
        rows.append([each.declared.title, said if remarks else each.value])
        rows += [["", each.evidence]] if each.evidence else []
    page.table(rows, indent=2)


def write_series(page: Page, knowledge: Knowledge, series: Series) -> None:
    page.gap()
    page.labelled(same(series.code), join([series.name, series.source], SEMICOLON))
    _write_standing(page, series)
    fields = fields_of(knowledge, series)
    shared = [each for each in fields if _is_the_same_for_all(series, each)]
    statements = (_figure_in_words(series.sizes[0], each) for each in shared)
    page.labelled(Text("Every size", "各规格相同"), join(statements, SEMICOLON))
    for block in _blocks([each for each in fields if each not in shared], page.columns - 14):
        page.gap()
        rows: list[list[object]] = [
            [Text("Size", "型号"), *(_short(each.name) for each in block)],
            ["", *(each.unit for each in block)],
        ]
        if page.lang == "zh":
            rows[0][1:] = [each.title for each in block]
        rows += [[size.name, *(_cell(size, each.name) for each in block)] for size in series.sizes]
        page.table(rows)
    page.gap()
    if any(size.errata for size in series.sizes):
        page.line(
            Text(
                "* not as printed; ? lost; ≥ only a bound survives. See --errata.",
                "* 与原印不同；? 已缺损；≥ 只知界限。详见 --errata。",
            )
        )
    for line in dict.fromkeys(line for size in series.sizes for line in size.amended.values()):
        page.line(
            Text("{words}. [{source}]", "{words}。[{source}]").fill(words=line.sentence, source=line.citation), 0, "† "
        )
    for note in (*series.notes, *filter(None, [series.absent])):
        page.line(note, 0, "- ")


def _is_the_same_for_all(series: Series, declared: Declared) -> bool:
    figures = {shown(size.cells.get(declared.name, ""), 7) for size in series.sizes}
    return len(series.sizes) > 1 and len(figures) == 1


def _figure_in_words(size: Row, declared: Declared) -> Text:
    words = [declared.title.lowered(), shown(size.cells[declared.name], 7), declared.unit]
    return join(filter(None, words), same(" "))


def _blocks(fields: list[Declared], columns: int) -> Iterator[list[Declared]]:
    """Tables that each fit the page. A list or curve is long, so it has a table of its own."""
    block: list[Declared] = []
    for declared in (each for each in fields if each.type.kind not in ("list", "curve")):
        if block and sum(len(each.name) - 1 for each in (*block, declared)) > columns:
            yield block
            block = []
        block.append(declared)
    yield from filter(None, [block, *([each] for each in fields if each.type.kind in ("list", "curve"))])


def _cell(row: Row, name: str) -> Text:
    erratum = row.errata.get(name)
    mark = "†" if name in row.amended else "*" if erratum and erratum.status != "lost" else ""
    return join([shown(row.cells.get(name, ""), 7), mark], same(""))


def errata_data(
    knowledge: Knowledge, listed: Sequence[Series], lang: Lang, with_vocabularies: bool
) -> list[schema.Erratum]:
    tables: list[tuple[str, Sequence[Row]]] = [(series.code, series.sizes) for series in listed]
    tables += [(name, list(each.terms.values())) for name, each in knowledge.vocabularies.items() if with_vocabularies]
    return [
        {
            "series": code,
            "size": row.name,
            "field": _short(name),
            "status": erratum.status,
            "printed": erratum.printed,
            "used": plain_value(row.cells.get(name, row.name if name == "size.size" else "")),
            "evidence": erratum.evidence.say(lang),
        }
        for code, rows in tables
        for row in rows
        for name, erratum in row.errata.items()
        if name == erratum.field
    ]


def write_errata(page: Page, errata: list[schema.Erratum]) -> None:
    groups: dict[tuple[str, ...], list[schema.Erratum]] = {}
    for erratum in errata:
        group = (erratum["series"], erratum["field"], erratum["status"], erratum["evidence"])
        groups.setdefault(group, []).append(erratum)
    for (code, field, status, evidence), members in groups.items():
        page.gap()
        page.labelled(
            Text("{code} {field}, {status}", "{code} {field}，{status}").fill(
                code=code, field=field, status=STATUS[status]
            ),
            evidence,
        )
        form = Text("{size}: printed {printed}, used {used}", "{size}：原印 {printed}，采用 {used}")
        for each in (each for each in members if each["printed"] is not None):
            page.line(
                form.fill(size=each["size"], printed=each["printed"] or Text("nothing", "空缺"), used=each["used"]), 4
            )
        page.line(
            join(f"{each['size']} {each['used']}".removesuffix(" ?") for each in members if each["printed"] is None), 4
        )
    counts: Counter[str] = Counter(erratum["status"] for erratum in errata)
    page.gap()
    page.line(join(join([counts[status], word], same(" ")) for status, word in STATUS.items() if status != "printed"))
    page.line(
        Text(
            "Printed figures are in the unit of their table, and used ones in the unit of the field.",
            "原印数值按原表单位，采用值按字段单位。",
        )
    )


def coverage_markdown(knowledge: Knowledge, listed: Sequence[Series]) -> str:
    lines = [
        "# Coverage",
        "",
        "Generated from the data by `make docs`. Corrected and lost count single figures; `shaftwise catalog SERIES --errata` lists them.",
        "",
        "| Component | Series | Name | Source | Sizes | Rated torque, N·m | Corrected | Lost | Remarks |",
        "|---|---|---|---|--:|--:|--:|--:|---|",
    ]
    totals: Counter[str] = Counter()
    for series in listed:
        counts: Counter[str] = Counter(erratum["status"] for erratum in errata_data(knowledge, [series], "en", False))
        totals += counts + Counter(sizes=len(series.sizes), series=bool(series.sizes))
        remarks = [
            "second-hand" if series.secondary else "",
            "table not bundled" if series.absent else "",
            f"superseded by {series.superseded_by}" if series.superseded_by else "",
        ]
        cells = [
            series.component,
            series.code,
            series.name.en,
            series.source.en,
            len(series.sizes),
            _torque_range(series),
            counts["corrected"] or "",
            counts["lost"] or "",
            "; ".join(filter(None, remarks)),
        ]
        lines.append(f"| {' | '.join(map(str, cells))} |")
    lines.append(
        f"| **All** | {totals['series']} series | | | {totals['sizes']} | | {totals['corrected']} | {totals['lost']} | |"
    )
    return "\n".join(lines) + "\n"


def term_data(term: Term) -> dict[str, object]:
    cells = {_short(name): plain_value(value) for name, value in term.cells.items()}
    return {"key": term.name, "en": term.title.en, "zh": term.title.zh, "aliases": list(term.aliases), **cells}


def write_terms(page: Page, vocabulary: Vocabulary, terms: Sequence[Term]) -> None:
    numeric = [name for name, field in vocabulary.fields.items() if field.type.kind == "number"]
    rows: list[list[object]] = [[Text("Key", "键"), *map(_short, numeric), Text("Name", "名称")]]
    for term in terms:
        other: Lang = "en" if page.lang == "zh" else "zh"
        rows.append(
            [
                term.name,
                *(_cell(term, name) for name in numeric),
                f"{say(term.title, page.lang)} / {term.title.say(other)}",
            ]
        )
    page.table(rows)
    page.gap()
    for name in numeric:
        cited = dict.fromkeys(term.cited.get(name) or term.source for term in terms)
        page.labelled(same(_short(name)), join([vocabulary.fields[name].title, *cited], SEMICOLON))
    page.line(
        Text("* not as printed: see `shaftwise catalog --errata`.", "* 与原印不同：见 `shaftwise catalog --errata`。")
    )
