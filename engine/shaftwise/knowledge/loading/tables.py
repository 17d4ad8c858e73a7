"""Reads the CSV beside a series or vocabulary file into rows of typed cells, with their errata."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise, zip_longest
from typing import Any

from shaftwise.errors import InputError, Origin, refusal
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Curve, Value
from shaftwise.files.delimited import read_csv
from shaftwise.files.grid import column_letters
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import Located, Reader, require_among
from shaftwise.knowledge.model import Declared, Erratum, Row
from shaftwise.spelling import DecimalMark, fold, plain
from shaftwise.text import Text, clipped, suggestion
from shaftwise.units.headings import split_heading
from shaftwise.units.quantities import decimal_mark, read_flag, read_quantity
from shaftwise.units.unit import Unit

_BOUND = re.compile(r"(>=|<=|[><≥≤])(.+)")
_BLANKS = ("", "-", "/")


class TableReader:
    """`owner` prefixes the cells (`size`); `labels` are the columns that are not fields, each with its other headings."""

    def __init__(
        self,
        reader: Reader,
        owner: str,
        fields: Mapping[str, Declared],
        labels: dict[str, tuple[str, ...]],
        renames: Mapping[str, str] | None = None,
    ) -> None:
        self.reader, self.owner, self.fields, self.labels = reader, owner, fields, labels
        self.key = next(iter(labels))
        self.mark: DecimalMark = "point"
        self.column_units: dict[str, Unit] = {}
        self._headings = {fold(title): name for name, field in fields.items() for title in field.title}
        self._headings |= {fold(name.partition(".")[2]): name for name in fields}
        # What a pack calls its own fields comes before the name of one that was bundled later.
        for name in (name for name, field in fields.items() if field.origin.pack):
            titles = [title for title in map(fold, fields[name].title) if fields[self._headings[title]].yields_to_packs]
            self._headings |= dict.fromkeys(titles, name)
        self._headings |= {fold(old.partition(".")[2]): new for old, new in (renames or {}).items() if new in fields}
        self._headings |= {fold(heading): label for label, others in labels.items() for heading in (label, *others)}

    def rows(self, data: bytes, origin: Origin) -> Iterator[tuple[dict[str, str], dict[str, Value], Origin]]:
        """Each row's labels, its cells and where it stands."""
        grid = read_csv(data)
        start = next(
            (i for i, (_, cells) in enumerate(grid.rows) if self.key in map(self._headings.get, map(fold, cells))), None
        )
        if start is None:
            raise refusal("no row of headings has the column '{key}'", "找不到含“{key}”列的表头", key=self.key)
        (line, headings), body = grid.rows[start], grid.rows[start + 1 :]
        columns = self._columns(headings, origin.at(line))
        numeric = [
            i for i, name in enumerate(columns) if name in self.fields and self.fields[name].type.kind == "number"
        ]
        self.mark = decimal_mark((cells[i] for _, cells in body for i in numeric if i < len(cells)), grid.usual_mark)
        for line, typed in body:
            labels: dict[str, str] = {}
            cells: dict[str, Value] = {}
            if any(cell.strip() for cell, heading in zip_longest(typed, headings, fillvalue="") if not heading.strip()):
                self.reader.report(origin.at(line), "the row has a cell under no heading", "此行有单元格没有对应的表头")
            for name, cell in zip(columns, typed, strict=False):
                if name in self.labels:
                    labels[name] = cell.strip()
                elif name and plain(cell) not in _BLANKS:
                    where = origin.at(line).in_column(column_letters(columns.index(name)))
                    with self.reader.reporting(where, name.partition(".")[2]):
                        cells[name] = self.cell(name, cell)
            if labels.get(self.key):
                yield labels, cells, origin.at(line)
            else:
                self.reader.report(origin.at(line), "the row has no {key}", "此行缺少 {key}", key=self.key)

    def _columns(self, headings: list[str], origin: Origin) -> list[str]:
        columns: list[str] = []
        for heading in headings:
            name = ""
            with self.reader.reporting(origin):
                name = self._column(heading) if heading.strip() else ""
            if name and name in columns:
                self.reader.report(origin, "two columns give '{name}'", "有两列都表示“{name}”", name=name)
            columns.append(name)
        return columns

    def _column(self, heading: str) -> str:
        for title, unit in split_heading(heading):
            if name := self._headings.get(fold(title)):
                if unit and name in self.fields:
                    self.column_units[name] = self.reader.units.typed(unit, self.fields[name].type.unit)
                return name
        raise refusal(
            "the column '{heading}' is not a declared field; rename or declare it.{hint}",
            "“{heading}”列不是已声明的字段；请改名或先声明。{hint}",
            heading=clipped(heading),
            hint=suggestion(heading.partition("[")[0], [name.partition(".")[2] for name in self.fields]),
        )

    def cell(self, name: str, typed: str) -> Any:
        """A `Value` of the type that the field declares."""
        kind, text = self.fields[name].type.kind, plain(typed)
        if text == "?":
            return unknown("lost", name)
        if kind == "number":
            return self._amount(name, text)
        if kind == "list":
            parts = re.split(
                r"[\s;、]+" if self.mark == "comma" and " " in text and ", " not in text else r"[\s,;、]+", text
            )
            return tuple(sorted({self._number(name, part) for part in [part for part in parts if part] or [text]}))
        if kind == "curve":
            return self._curve(name, text)
        return read_flag(text) if kind == "flag" else typed.strip()

    def _number(self, name: str, text: str) -> float:
        return read_quantity(
            text, self.fields[name].type.unit, self.reader.units, self.column_units.get(name), self.mark
        )

    def _amount(self, name: str, text: str) -> float | Unknown:
        if text == "?":
            return unknown("lost", name)
        bound = _BOUND.fullmatch(text)
        if not bound:
            return self._number(name, text)
        side = "low" if bound[1][0] in ">≥" else "high"
        return unknown(
            "open" if bound[1] in "<>" else "lost", name, None, **{side: self._number(name, bound[2].strip())}
        )

    def _curve(self, name: str, text: str) -> Curve:
        pairs = [point.partition(":") for point in text.split()]
        by_unit = self.fields[name].type.by_unit
        points = tuple((read_quantity(x, by_unit, self.reader.units), self._amount(name, y)) for x, _, y in pairs)
        if any(a[0] >= b[0] for a, b in pairwise(points)):
            raise refusal("the points of a curve must rise in x", "曲线各点的 x 应递增")
        return Curve(name, points)

    def annotate(self, rows: dict[str, Row], file: Located[schema.TableFile]) -> None:
        """Attach the errata, then fill the fields that are the ends of a list."""
        for index, spec in enumerate(file.spec.errata):
            origin = file.at("errata", index)
            with self.reader.reporting(origin, "errata"):
                self._attach(rows, spec, self.reader.words(spec.evidence, origin))
        for row in rows.values():
            for name, value in row.cells.items():
                if _is_damaged(value) and name not in row.errata:
                    self.reader.report(
                        row.origin,
                        "{size}: {name} is lost or bounded, and no entry under `errata` says why",
                        "{size}：{name} 已丢失或只知界限，但 `errata` 中没有说明",
                        advisory=True,
                        size=row.name,
                        name=name,
                    )
        for name, field in self.fields.items():
            for row in rows.values() if field.extreme_of else ():
                self._fill_extreme(row, name, field)

    def _attach(self, rows: dict[str, Row], spec: schema.ErratumSpec, evidence: Text) -> None:
        sizes = list(rows) if spec.sizes == "all" else list(dict.fromkeys([*spec.sizes, *spec.printed]))
        if not sizes or (spec.status == "corrected" and set(sizes) - set(spec.printed)):
            raise refusal(
                "name the sizes; a correction gives `printed` for each", "请指明规格；更正须为每个规格给出 `printed`"
            )
        for column in [spec.field] if isinstance(spec.field, str) else spec.field:
            name = f"{self.owner}.{column}"
            if column not in self.labels:
                require_among(name, self.fields, Text("a declared field", "已声明的字段"))
            for size in sizes:
                require_among(size, rows, Text("a row of the table", "表中的一行"))
                printed, row = spec.printed.get(size), rows[size]
                warns = spec.status == "secondary" or (
                    spec.status == "corrected" and not self._is_safer(name, row.cells.get(name), printed)
                )
                earlier = row.errata.get(name)
                if earlier:  # two entries for one cell: both are kept
                    both = Text(f"{earlier.evidence.en} {evidence.en}", earlier.evidence.zh + evidence.zh)
                    status = "corrected" if "corrected" in (earlier.status, spec.status) else spec.status
                    row.errata[name] = Erratum(name, status, earlier.printed or printed, both, warns or earlier.warns)
                else:
                    row.errata[name] = Erratum(name, spec.status, printed, evidence, warns)

    def _is_safer(self, name: str, value: Value | None, printed: str | None) -> bool:
        field = self.fields.get(name)
        if field is None or field.type.kind == "text":
            return True
        with suppress(InputError):
            return bool(printed) and _on_safe_side(value, self.cell(name, printed or ""), field.safe)
        return False

    def _fill_extreme(self, row: Row, name: str, field: Declared) -> None:
        end, source = field.extreme_of or ("least", "")
        listed = row.cells.get(source)
        if name in row.cells or listed is None:
            return
        at = 0 if end == "least" else -1
        row.cells[name] = unknown("lost", name) if isinstance(listed, Unknown) else listed[at]
        if erratum := row.errata.get(source):
            warns = erratum.warns
            with suppress(InputError, IndexError, TypeError):
                if erratum.status == "corrected" and erratum.printed:
                    warns = not _on_safe_side(row.cells[name], self.cell(source, erratum.printed)[at], field.safe)
            row.errata.setdefault(name, erratum._replace(warns=warns))


def _on_safe_side(value: Value | None, printed: Value | None, safe: str | None) -> bool:
    if isinstance(value, Curve) and isinstance(printed, Curve):
        before = dict(printed.points)
        return all(isinstance(y, Unknown) or _on_safe_side(y, before.get(x), safe) for x, y in value.points)
    if not isinstance(value, float) or not isinstance(printed, float):
        return False
    return value == printed or (safe is not None and (value < printed) == (safe == "lower"))


def _is_damaged(value: Value) -> bool:
    if isinstance(value, Curve):
        return any(_is_damaged(y) for _, y in value.points)
    return isinstance(value, Unknown) and value.causes[0].kind == "lost"
