"""A maker's own tables of factors, a row to each factor, as the rules of its series."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import pairwise
from math import inf
from string import Template
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.knowledge.loading.amending.conditions import DRIVER
from shaftwise.knowledge.loading.amending.figures import plain_number
from shaftwise.knowledge.loading.amending.machines import MACHINE
from shaftwise.knowledge.loading.amending.naming import Index, choice_index, term_index
from shaftwise.knowledge.loading.amending.ranges import read_range
from shaftwise.knowledge.loading.printed.series import NewSeries
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.loading.workbook.table import SheetRow, Table
from shaftwise.knowledge.model import Band, Knowledge
from shaftwise.text import Text, figure, join

Entry = dict[str, object]
_LOAD_CLASS = "class_of_load"
_NOT_COVERED = Text(
    "the maker's table of factors does not cover this; ask the maker", "厂家的系数表未涵盖此工况，请咨询制造厂"
)


class _Factor(NamedTuple):
    row: SheetRow
    value: float
    drivers: tuple[str, ...]  # for which it holds, in a table that goes by both the machine and the driver


class FactorRules:
    def __init__(self, table: Table, series: NewSeries, knowledge: Knowledge) -> None:
        self.table, self.series, self.knowledge = table, series, knowledge
        self._prefix = "maker_" + re.sub(r"\W", "_", series.code.lower())
        self._drivers = choice_index(series.component.inputs[DRIVER])
        self._rows: dict[str, list[_Factor]] = {}

    def entries(self, rows: list[SheetRow]) -> dict[int, list[Entry]]:
        """By the row at which each table begins."""
        for row in rows:
            self._take(row)
        tables = {key: self._banded(key) for key in words().banded_tables if key in self._rows}
        if DRIVER in self._rows:
            tables[DRIVER] = self._by_driver()
        if self._rows.keys() & {MACHINE, _LOAD_CLASS}:
            tables[MACHINE] = self._by_machine()
        entries: dict[int, list[Entry]] = {}
        for key, outcome in tables.items():
            entry = {"id": f"{self._prefix}_{key}", "title": words().tables[key].factor} | outcome
            entries[self._first_row(key).number] = [self._completed(entry, key)]
        for template in words().factor_rules:
            if key := next((key for key in template.with_ if key in tables), ""):
                entry = {"id": f"{self._prefix}_{template.rule['defines']}", **template.rule}
                entries[self._first_row(key).number].append(self._completed(entry, key))
        return entries

    def _first_row(self, key: str) -> SheetRow:
        return (self._rows.get(key) or self._rows[_LOAD_CLASS])[0].row

    def _completed(self, entry: Entry, key: str) -> Entry:
        present = {*self._rows, *([MACHINE] if _LOAD_CLASS in self._rows else [])}
        names = {
            each: f"{self._prefix}_{each}" if each in present else t.otherwise for each, t in words().tables.items()
        }
        names = {each: Template(name).safe_substitute(names) for each, name in names.items()}
        names |= {f"least_{each}": f"{min(f.value for f in factors):.10g}" for each, factors in self._rows.items()}
        names |= {f"times_{each}": f" * {names[each]}" if each in present else "" for each in words().tables}
        filled: Entry = json.loads(Template(json.dumps(entry)).safe_substitute(names))
        place = self._first_row(key).cells.get("source")
        source = self.series.source | ({"at": place} if place else {})
        return filled | {"source": source, "for": f"series.code == '{self.series.code}'"}

    def _take(self, row: SheetRow) -> None:
        table, (least, most) = self.table, words().factor_range
        titles = join(each.name for each in words().tables.values())
        kinds = Index(
            Text("one of: {t}", "可选项（{t}）").fill(t=titles), {k: t.spellings for k, t in words().tables.items()}
        )
        if not table.has(row, "by", "is", "factor"):
            return
        with table.reader.reporting(table.at(row.number, "by")):
            kind = kinds.one(row.cells["by"])
            with table.reader.reporting(table.at(row.number, "factor")):
                value = plain_number(table.reader, row.cells["factor"])
                if not least <= value <= most:
                    raise refusal(
                        "a factor multiplies the load, and must be from {least} to {most}. For one that lowers the rating, give 1 over it.",
                        "系数用于放大载荷，应在 {least}～{most} 之间。若原表为额定值的折减系数，请填写其倒数。",
                        least=figure(least),
                        most=figure(most),
                    )
                with table.reader.reporting(table.at(row.number, DRIVER)):
                    drivers = tuple(self._drivers.several(row.cells.get(DRIVER, "")))
                    if drivers and kind not in (MACHINE, _LOAD_CLASS):
                        raise refusal(
                            "only a machine or a load class may go by the driver too",
                            "只有工作机或载荷类别的系数才可再按动力机区分",
                        )
                    self._rows.setdefault(kind, []).append(_Factor(row, value, drivers))

    def _banded(self, key: str) -> Entry:
        """A shared end belongs to the lower band, and a gap takes the larger of its neighbours' factors."""
        kind, found = words().banded_tables[key], list[tuple[Band, _Factor]]()
        declared = self.series.component.inputs[kind.by]
        for factor in self._rows[key]:
            with self.table.reader.reporting(self.table.at(factor.row.number, "is")):
                found.append((read_range(factor.row.cells["is"], declared, "", self.table.reader.units), factor))
        if not found:
            return {"value": 1}  # each row has been reported
        found.sort(key=lambda pair: (pair[0].high, pair[0].low))
        (lowest, first), (highest, last) = found[0], found[-1]
        bands: list[Entry] = []
        if lowest.low > declared.band.low:
            bands.append({"below" if lowest.with_low else "up_to": lowest.low, **_referral(first.value)})
        bands.append(_up_to(lowest) | {"value": first.value})
        for (before, milder), (band, factor) in pairwise(found):
            if -inf < band.low < before.high or band.high == before.high:
                self._report_twice(factor, milder)
            elif before.high < band.low < band.high < inf and milder.value > factor.value:
                bands.append({"below": band.low, "value": milder.value})
            start = {"above" if before.with_high else "from": before.high} if band.high == inf else {}
            bands.append(start | _up_to(band) | {"value": factor.value})
        if highest.high < declared.band.high:
            beyond = _referral(last.value)
            if kind.beyond_if_given:
                beyond = {"cases": [{"when": f"given({kind.beyond_if_given})", "value": last.value}, beyond]}
            bands.append({"above" if highest.with_high else "from": highest.high} | beyond)
        return {"by": kind.by, "bands": bands} if len(bands) > 1 else {"value": first.value}

    def _by_driver(self) -> Entry:
        listed = {key: factors[0].value for key, factors in self._named(DRIVER, self._drivers).items()}
        choices = self.series.component.inputs[DRIVER].choices
        return {"by": DRIVER, "table": {key: listed.get(key) or _referral(1) for key in choices}}

    def _by_machine(self) -> Entry:
        """A machine's own row comes before its class. With no classes, any other machine keeps its general factor."""
        cases: list[Entry] = []
        machines = term_index(self.knowledge.vocabularies[MACHINE], Text("a machine", "已知的工作机"))
        for key, factors in self._named(MACHINE, machines).items():
            is_it = f"given({MACHINE}) and {MACHINE} == '{key}'"
            cases += _cases(is_it, factors)
            cases += [{"when": is_it, **_referral(1)}] if self._leaves_a_driver(factors) else []
        classes = {each.name.en: each for each in words().load_classes}
        what = Text("one of: {t}", "可选项（{t}）").fill(t=join(each.name for each in classes.values()))
        by_class = self._named(_LOAD_CLASS, Index(what, {key: each.spellings for key, each in classes.items()}))
        ordered = [key for key in classes if key in by_class]
        for key in ordered:
            cases += _cases(classes[key].when, by_class[key])
        for milder, harsher in pairwise(by_class[key] for key in ordered):
            self._require_rising(milder, harsher)
        otherwise = _referral(1) if by_class else {"formula": words().tables[MACHINE].otherwise}
        return {"cases": [*cases, otherwise]}

    def _leaves_a_driver(self, factors: list[_Factor]) -> bool:
        listed = {driver for factor in factors for driver in factor.drivers}
        return bool(listed) and listed != self.series.component.inputs[DRIVER].choices.keys()

    def _named(self, kind: str, names: Index) -> dict[str, list[_Factor]]:
        found: dict[str, list[_Factor]] = {}
        for factor in self._rows.get(kind, ()):
            with self.table.reader.reporting(self.table.at(factor.row.number, "is")):
                for key in names.several(factor.row.cells["is"]):
                    if earlier := next((each for each in found.get(key, ()) if _share_a_driver(each, factor)), None):
                        self._report_twice(factor, earlier)
                    found.setdefault(key, []).append(factor)
        return found

    def _require_rising(self, milder: list[_Factor], harsher: list[_Factor]) -> None:
        text = Text("the milder class in row {n} has a larger factor", "第 {n} 行的载荷较轻，系数却更大")
        for factor in harsher:
            for other in (each for each in milder if _share_a_driver(each, factor) and each.value > factor.value):
                self.table.report(factor.row.number, "factor", text.fill(n=other.row.number))

    def _report_twice(self, factor: _Factor, other: _Factor) -> None:
        text = Text("row {n} gives a factor for this too", "第 {n} 行已给出此情形的系数")
        self.table.report(factor.row.number, "is", text.fill(n=other.row.number))


def _share_a_driver(one: _Factor, other: _Factor) -> bool:
    return not (one.drivers and other.drivers and set(one.drivers).isdisjoint(other.drivers))


def _cases(condition: str, factors: list[_Factor]) -> Iterator[Entry]:
    for factor in factors:
        if factor.drivers:
            yield {"when": f"({condition}) and {DRIVER} in {list(factor.drivers)}", "value": factor.value}
        else:
            yield {"when": condition, "formula": f"{factor.value:.10g} * ${DRIVER}"}


def _up_to(band: Band) -> Entry:
    return {} if band.high == inf else {"up_to" if band.with_high else "below": band.high}


def _referral(at_least: float) -> Entry:
    return {"refer": _NOT_COVERED._asdict(), "at_least": at_least}
