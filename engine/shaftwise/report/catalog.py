"""Listings of the catalogue, its errata, its coverage and the vocabularies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from shaftwise.errors import refusal
from shaftwise.inference.scope import shown
from shaftwise.knowledge.model import Declared, Knowledge, Row, Series, Term, Vocabulary
from shaftwise.report.layout import Page
from shaftwise.report.record import Json, number, plain_value
from shaftwise.spelling import key_of
from shaftwise.text import SEMICOLON, Lang, Text, clipped, figure, join, same, say, suggestion

# The interface promises these for every size, whatever else its series has.
_ALWAYS = ("rated_torque", "max_speed", "bore_min", "bore_max")
_STATUS = {
    "corrected": Text("corrected", "已更正"),
    "lost": Text("lost", "已缺损"),
    "secondary": Text("second-hand", "转引"),
}


def every_series(knowledge: Knowledge) -> list[Series]:
    return [series for component in knowledge.components.values() for series in component.series.values()]


def find_series(knowledge: Knowledge, name: str) -> list[Series]:
    """By code, by component, or by a code that several series share (`GL`)."""
    everything = every_series(knowledge)
    found = [
        series for series in everything if not name or key_of(name) in (key_of(series.code), key_of(series.component))
    ] or [series for series in everything if series.code.upper().startswith(name.upper() + "-")]
    if not found:
        hint = suggestion(name, [*(series.code for series in everything), *knowledge.components])
        raise refusal(
            "'{name}' is not a series or a component.{hint}",
            "“{name}”不是系列或部件种类。{hint}",
            name=clipped(name),
            hint=hint,
        )
    return found


def _short(name: str) -> str:
    return name.partition(".")[2]


def size_data(series: Series, size: Row) -> Json:
    figures = {
        _short(name): list(value) if type(value) is tuple else plain_value(value)
        for name, value in size.cells.items()
        if name != "size.name"
    }
    return {
        "component": series.component,
        "series": series.code,
        "size": size.name,
        **{name: number(size.cells.get(f"size.{name}")) for name in _ALWAYS},
        "aliases": list(size.aliases),
        "figures": figures,
    }


def fields_of(knowledge: Knowledge, series: Series) -> list[Declared]:
    """In the order of its table."""
    names, fullest = (
        knowledge.components[series.component].names,
        sorted(series.sizes, key=lambda size: -len(size.cells)),
    )
    return [
        names[name] for name in dict.fromkeys(name for size in fullest for name in size.cells) if name != "size.name"
    ]


def series_data(knowledge: Knowledge, series: Series, lang: Lang) -> Json:
    return {
        "component": series.component,
        "series": series.code,
        "name": series.name.say(lang),
        "standard": series.standard or None,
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


def catalog_data(knowledge: Knowledge, listed: Sequence[Series], lang: Lang, with_sizes: bool = True) -> Json:
    return {
        "series": [series_data(knowledge, series, lang) for series in listed],
        "sizes": [size_data(series, size) for series in listed if with_sizes for size in series.sizes],
    }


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
                [head, *([each.code, len(each.sizes), _torque_range(each), each.standard, each.name] for each in own)],
                (1, 2),
                2,
            )


def write_series(page: Page, knowledge: Knowledge, series: Series) -> None:
    page.gap()
    page.labelled(same(series.code), join([series.name, series.source], SEMICOLON))
    page.labelled(Text("Superseded by", "已被替代为"), series.superseded_by)
    page.labelled(Text("Pack", "规则包"), series.origin.pack)
    fields = fields_of(knowledge, series)
    shared = [
        each
        for each in fields
        if len(series.sizes) > 1 and len({shown(size.cells.get(each.name, ""), 7) for size in series.sizes}) == 1
    ]
    page.labelled(
        Text("Every size", "各规格相同"),
        join(
            (
                join(
                    filter(None, [each.title.lowered(), shown(series.sizes[0].cells[each.name], 7), each.unit]),
                    same(" "),
                )
                for each in shared
            ),
            SEMICOLON,
        ),
    )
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
    for note in (*series.notes, *filter(None, [series.absent])):
        page.line(note, 0, "- ")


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
    return join([shown(row.cells.get(name, ""), 7), "*" if erratum and erratum.status != "lost" else ""], same(""))


def errata_data(knowledge: Knowledge, listed: Sequence[Series], lang: Lang, with_vocabularies: bool) -> list[Json]:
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


def write_errata(page: Page, errata: list[Json]) -> None:
    groups: dict[tuple[str, ...], list[Json]] = {}
    for erratum in errata:
        groups.setdefault(tuple(erratum[key] for key in ("series", "field", "status", "evidence")), []).append(erratum)
    for (code, field, status, evidence), members in groups.items():
        page.gap()
        page.labelled(
            Text("{code} {field}, {status}", "{code} {field}，{status}").fill(
                code=code, field=field, status=_STATUS[status]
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
    counts = Counter(erratum["status"] for erratum in errata)
    page.gap()
    page.line(join(join([counts[status], word], same(" ")) for status, word in _STATUS.items()))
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
        counts = Counter(erratum["status"] for erratum in errata_data(knowledge, [series], "en", False))
        totals += counts + Counter(sizes=len(series.sizes), series=bool(series.sizes))
        remarks = ["second-hand"] * series.secondary + ["table not bundled"] * bool(series.absent)
        remarks += [f"superseded by {series.superseded_by}"] * bool(series.superseded_by)
        cells: list[Any] = [
            series.component,
            series.code,
            series.name.en,
            series.source.en,
            len(series.sizes),
            _torque_range(series),
        ]
        lines.append(
            "| "
            + " | ".join(map(str, [*cells, counts["corrected"] or "", counts["lost"] or "", "; ".join(remarks)]))
            + " |"
        )
    lines.append(
        f"| **All** | {totals['series']} series | | | {totals['sizes']} | | {totals['corrected']} | {totals['lost']} | |"
    )
    return "\n".join(lines) + "\n"


def term_data(term: Term) -> Json:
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
