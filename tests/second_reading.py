"""The files in data/second-reading, and the figures of the loaded model in the notation of those files."""

import csv
import re
from math import inf
from pathlib import Path
from typing import NamedTuple

from shaftwise.expressions.nodes import Constant, parts_of
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Curve
from shaftwise.knowledge.model import Band
from shaftwise.units.quantities import read_quantity

FOLDER = Path(__file__).parent / "data" / "second-reading"
NOT_HELD = "none"
ALL_SIZES = "all"
FINDINGS = ("misread", "explained", "unprinted", "data wrong")

# A number in a cell, unless it is the x of a curve's point.
AMOUNT = re.compile(r"-?[\d.]+(?![\d.]*:)")

# The model keeps only the safe end of a range as a number. Both ends are in the assumption that users see.
PRINTED_RANGE = re.compile(r"printed range (\S+) to (\S+)")


class Figure(NamedTuple):
    """A line of a file, beside what the model holds in that place."""

    place: tuple[str, ...]
    line: dict[str, str]
    read: str  # in the unit of the model
    in_model: str

    @property
    def expected(self):
        return self.line["held"] or self.read


def lines_in(file):
    return csv.DictReader(file.read_text("utf-8").splitlines())


def lines_of(kind):
    for file in sorted(FOLDER.glob(f"{kind}*.csv")):
        yield from lines_in(file)


def size_readings(knowledge):
    for line in lines_of("sizes"):
        component = knowledge.components[line["component"]]
        sizes = {size.name: size for size in component.series[line["series"]].sizes}
        cell = f"size.{line['field']}"
        read = line["read"]
        if line["unit"]:
            read = converted(read, line["unit"], component.names[cell].type.unit, knowledge.units)
        place = (component.name, line["series"], line["size"], line["field"])
        yield Figure(place, line, read, written(sizes[line["size"]].cells.get(cell)))


def series_readings(knowledge):
    """The series that were read as whole tables. Their differences are listed apart, and each must name a reading."""
    differences = dict(_series_differences(knowledge))
    for file in sorted(FOLDER.glob("series/*/*.csv")):
        component, code = file.parent.name, file.stem
        for size, field, read in _cells_read(file, knowledge.components[component].series[code]):
            place = (component, code, size.name, field)
            line = differences.pop(place, {"held": "", "finding": "", "why": ""})
            yield Figure(place, line, read, written(size.cells.get(f"size.{field}")))
    for place, line in differences.items():
        yield Figure(place, line, "", "no such reading")


def _cells_read(file, series):
    for line in lines_in(file):
        for size in _sizes_named(line.pop("size"), series):
            yield from ((size, field, read) for field, read in line.items() if read)


def _series_differences(knowledge):
    for line in lines_of("series-differences"):
        series = knowledge.components[line["component"]].series[line["series"]]
        for entry in line["held"].split("; "):
            name, held = entry.split(": ")
            for size in _sizes_named(name, series):
                yield (line["component"], series.code, size.name, line["field"]), line | {"held": held}


def _sizes_named(name, series):
    if name == ALL_SIZES:
        return series.sizes
    return [{size.name: size for size in series.sizes}[name]]


def machine_readings(knowledge):
    machines = knowledge.vocabularies["machine"].terms
    for line in lines_of("machines"):
        held = machines[line["machine"]].cells.get(f"machine.{line['field']}")
        yield Figure((line["machine"], line["field"]), line, line["read"], written(held))


def rule_readings(knowledge):
    """A line may name several rules. With no component, it holds in every component that has them."""
    tables = {
        (component.name, rule.id): rule_figures(rule)
        for component in knowledge.components.values()
        for rule in component.rules
    }
    for line in lines_of("rules"):
        components = [line["component"]] if line["component"] else knowledge.components
        for rule_id in line["rules"].split():
            owners = [name for name in components if (name, rule_id) in tables]
            if not owners:
                yield Figure((line["component"], rule_id, line["row"]), line, line["read"], "no such rule")
            for name in owners:
                held = tables[name, rule_id].get(line["row"], NOT_HELD)
                yield Figure((name, rule_id, line["row"]), line, line["read"], held)


def converted(cell, printed_unit, unit, units):
    return AMOUNT.sub(lambda amount: written(read_quantity(f"{amount[0]} {printed_unit}", unit, units)), cell)


def written(value):
    """A cell or a constant in the notation of the catalogue: `315`, `?`, `>=56`, `20 22 24` or `25:500 40:450`."""
    if value is None:
        return NOT_HELD
    if isinstance(value, Unknown):
        return written_bounds(value.low, value.high)
    if isinstance(value, Curve):
        return " ".join(f"{written(x)}:{written(y)}" for x, y in value.points)
    if isinstance(value, tuple):
        return " ".join(written(item) for item in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else f"{value:.10g}"


def written_bounds(low, high):
    ends = [f">={written(low)}"] * (low > -inf) + [f"<={written(high)}"] * (high < inf)
    return " ".join(ends) or "?"


def rule_figures(rule):
    """The figures of a value rule, by the name of their row."""
    rows = _rows(rule.outcome, in_table=False) if rule.outcome else []
    return {"; ".join(path) or "value": figure for path, figure in rows}


def _rows(outcome, in_table):
    if outcome.kind == "cases":
        return _rows_of_cases(outcome, in_table)
    if outcome.branches:
        return [
            ((_row_name(key), *path), figure)
            for key, branch in outcome.branches
            for path, figure in _rows(branch, in_table=True)
        ]
    if outcome.kind == "refer":
        bounds = written_bounds(*outcome.bounds)
        return [((), bounds)] if in_table or bounds != "?" else []
    if outcome.kind == "formula":
        return _rows_of_formula(outcome, in_table)
    return []


def _rows_of_cases(outcome, in_table):
    """Cases that hold a figure are numbered, so that a reworded condition leaves their names alone."""
    cases = [rows for _, branch in outcome.branches if (rows := _rows(branch, in_table))]
    if len(cases) == 1:
        return cases[0]
    return [((f"case {number}", *path), figure) for number, rows in enumerate(cases, 1) for path, figure in rows]


def _rows_of_formula(outcome, in_table):
    constants = list(_constants(outcome.expr.tree))
    curves = [each for each in constants if isinstance(each, Curve)]
    if curves:
        return [((f"at {written(x)}",), written(y)) for curve in curves for x, y in curve.points]
    numbers = tuple(each for each in constants if isinstance(each, int | float) and not isinstance(each, bool))
    if not numbers:
        return []
    if outcome.expr.names:
        return [((), written(numbers))] if in_table else []
    figure = written(outcome.expr.run({}))
    ends = PRINTED_RANGE.search(outcome.assumption.en) if outcome.assumption else None
    return [((), f"{figure} of {ends[1]}~{ends[2]}" if ends else figure)]


def _constants(node):
    if isinstance(node, Constant):
        yield node.value
    for part in parts_of(node):
        yield from _constants(part)


def _row_name(key):
    if key is None:
        return "otherwise"
    return key.describe("x") if isinstance(key, Band) else written(key)
