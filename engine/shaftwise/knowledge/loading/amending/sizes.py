"""One cell of the catalogue corrected, or one size added to a series."""

from __future__ import annotations

from dataclasses import replace

from shaftwise.errors import refusal
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Value
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.loading.amending import schema
from shaftwise.knowledge.loading.amending.figures import (
    Fields,
    are_the_same,
    change_in_words,
    in_words,
    replace_cell,
    require_positive,
)
from shaftwise.knowledge.loading.amending.lines import AnyLine, Line, conflict, of_kind
from shaftwise.knowledge.loading.amending.naming import Catalogue, Size, size_fields
from shaftwise.knowledge.model import Declared, Row, Series
from shaftwise.spelling import key_of, plain
from shaftwise.text import Text, join

A_SIZE_FIGURE = Text("a figure of this kind of part", "此类部件的数据项")


def amend_sizes(lines: list[AnyLine], catalogue: Catalogue) -> None:
    for new in of_kind(lines, schema.NewSizeSpec):
        _add(new, catalogue)
    for correction in of_kind(lines, schema.CorrectionSpec):
        _correct(correction, catalogue)


def series_meant(line: Line[schema.OfSizeSpec], catalogue: Catalogue, advice: Text | None = None) -> list[Series]:
    """Those among which the line's size is looked for."""
    spec, among = line.spec, catalogue.series_of(())
    with line.reading("component"):
        among = catalogue.series_of([catalogue.components.one(spec.component)]) if spec.component else among
    with line.reading("series", advice=advice):
        among = catalogue.series_named(spec.series, among) if spec.series else among
    return among


def about_size(amendment: Amendment, size: Size) -> Amendment:
    amendment.components, amendment.series = (size.series.component,), (size.series.code,)
    amendment.sizes = (size.row.name,)
    return amendment


def _fields_of(line: AnyLine, series: Series, catalogue: Catalogue) -> Fields:
    return Fields(line.reader, size_fields(catalogue.knowledge.components[series.component]), A_SIZE_FIGURE)


def _read(fields: Fields, series: Series, heading: str, typed: schema.Figure) -> Value:
    field, _ = fields.named(heading)
    value = fields.read(heading, typed)
    require_positive(value, [row.cells.get(field.name) for row in series.sizes], typed)
    return value


def _correct(line: Line[schema.CorrectionSpec], catalogue: Catalogue) -> None:
    spec, among = line.spec, series_meant(line, catalogue)
    with line.reading("correct"):
        size = catalogue.one_size(spec.correct, among)
        fields = _fields_of(line, size.series, catalogue)
        with line.reading("field"):
            field, _ = fields.named(spec.field)
            with line.reading("was"):
                _require_former(line, size.row, field, fields)
            with line.reading("to"):
                value = _read(fields, size.series, spec.field, spec.to)
                if not line.is_faulty:
                    _put(line, size, field, value, fields, catalogue, "to")


def _require_former(line: Line[schema.CorrectionSpec], row: Row, field: Declared, fields: Fields) -> None:
    """A line that names the wrong size, or was written for other figures, must not take effect."""
    spec = line.spec
    if spec.was is None:
        return
    held = row.amended[field.name].former if field.name in row.amended else row.cells.get(field.name)
    # A later release may have made the same correction.
    if not any(are_the_same(held, fields.read(spec.field, typed), field) for typed in (spec.was, spec.to)):
        raise refusal(
            "the catalogue has {held} for the {field} of {size}. Check the size, the field and the unit.",
            "目录中 {size} 的{field}为 {held}。请核对型号、数据项和单位。",
            held=in_words(held, field),
            field=field.title.lowered(),
            size=row.name,
        )


def _put(
    line: AnyLine, size: Size, field: Declared, value: Value, fields: Fields, catalogue: Catalogue, *keys: str
) -> None:
    series, row = size
    former = row.cells.get(field.name)
    if series.overrides and series.origin.pack not in ("", line.origin.pack) and not are_the_same(former, value, field):
        raise conflict(series.origin, Text("it replaces the whole series", "替换了整个系列"))
    amendment = about_size(
        line.amendment("correction", change_in_words(_name(size), field, value, former), *keys), size
    )
    if replace_cell(row, field, amendment, value):
        row.origin = amendment.origin  # so that a figure which looks wrong is reported where it was typed
        catalogue.knowledge.amendments.append(amendment)
        _follow_lists(row, field, fields, amendment)


def _name(size: Size) -> Text:
    standard = size.series.standard
    return (
        Text(f"{size.row.name} ({standard})", f"{size.row.name}（{standard}）")
        if standard
        else Text(size.row.name, f"{size.row.name} ")
    )


def _follow_lists(row: Row, changed: Declared, fields: Fields, amendment: Amendment) -> None:
    """The ends of a list follow the list, as the largest bore follows the listed bores."""
    for name, field in fields.declared.items():
        if field.extreme_of and field.extreme_of[1] == changed.name and name not in row.amended:
            end, former = _end_of(row.cells[changed.name], field), row.cells.get(name)
            if not are_the_same(end, former, field):
                replace_cell(row, field, replace(amendment, words=change_in_words(row.name, field, end, former)), end)


def _end_of(listed: tuple[float, ...] | Unknown, field: Declared) -> Value:
    if isinstance(listed, Unknown):
        return unknown("lost", field.name)
    return listed[0] if field.extreme_of and field.extreme_of[0] == "least" else listed[-1]


def _add(line: Line[schema.NewSizeSpec], catalogue: Catalogue) -> None:
    to_add_one = Text("For a new series, say which known one it is like.", "若要新增系列，请填写其参照的已有系列。")
    series, *others = series_meant(line, catalogue, to_add_one if line.origin.sheet else None)
    with line.reading("series"):
        if not line.is_faulty and (others or not series.sizes):
            raise refusal(
                "name the component of a series that has a table of sizes", "请指明部件种类，且该系列须已有规格表"
            )
    if line.is_faulty:
        return
    fields = _fields_of(line, series, catalogue)
    figures: dict[str, tuple[Declared, Value]] = {}
    for heading, typed in line.spec.figures.items():
        with line.reading("figures", heading):
            figures[heading] = fields.named(heading)[0], _read(fields, series, heading, typed)
    name = "".join(plain(line.spec.new_size).split())
    namesake = next((row for row in series.sizes if key_of(row.name) == key_of(name)), None)
    if namesake:
        _restate(line, Size(series, namesake), figures, fields, catalogue)
    elif not line.is_faulty:
        _insert(line, series, name, list(figures.values()), fields, catalogue)


def _restate(
    line: AnyLine, size: Size, figures: dict[str, tuple[Declared, Value]], fields: Fields, catalogue: Catalogue
) -> None:
    """A later release may bundle the size, and the pack's figures must still hold."""
    text = Text(
        "{size} is in the catalogue already, so these figures correct it", "目录中已有 {size}，这些数值按更正处理"
    )
    line.advise("new_size", text.fill(size=size.row.name))
    for heading, (field, value) in figures.items():
        with line.reading("figures", heading):
            if not are_the_same(size.row.cells.get(field.name), value, field):
                _put(line, size, field, value, fields, catalogue, "figures", heading)


def _insert(
    line: AnyLine,
    series: Series,
    name: str,
    figures: list[tuple[Declared, Value]],
    fields: Fields,
    catalogue: Catalogue,
) -> None:
    """It takes from its neighbours only what the series states for every size."""
    said = (join([field.title.lowered(), in_words(value, field)], Text(" ", " ")) for field, value in figures)
    words = Text("{series} gains the size {name}: {figures}", "{series} 系列新增规格 {name}：{figures}")
    amendment = line.amendment("new_size", words.fill(series=series.code, name=name, figures=join(said)), "new_size")
    amendment.may_weaken = True
    own = {field.name: value for field, value in figures}
    for key, field in fields.declared.items():
        if field.extreme_of and field.extreme_of[1] in own and key not in own:
            own[key] = _end_of(own[field.extreme_of[1]], field)  # type: ignore[arg-type]
    row = Row(name, series.common | own | {"size.name": name}, amendment.origin, amended=dict.fromkeys(own, amendment))
    series.sizes.insert(_place_for(row, series, catalogue), row)
    catalogue.add(Size(series, row))
    catalogue.knowledge.amendments.append(about_size(amendment, Size(series, row)))


def _place_for(row: Row, series: Series, catalogue: Catalogue) -> int:
    """By the figure that orders the sizes, or else by its first figure that rises down the table."""
    for name in (catalogue.knowledge.components[series.component].lightest_by, *row.amended):
        column = [size.cells.get(name) for size in series.sizes]
        known = [(index, cell) for index, cell in enumerate(column) if isinstance(cell, float)]
        if isinstance(row.cells.get(name), float) and known and known[0][1] <= known[-1][1]:
            return next((index for index, cell in known if cell > row.cells[name]), len(column))
    return len(series.sizes)
