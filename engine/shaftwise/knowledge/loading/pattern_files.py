"""Builds the patterns of facts/patterns, and checks the series that claim one."""

from __future__ import annotations

from itertools import chain

from pydantic import Field

from shaftwise.errors import refusal
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.overrides import report_clash
from shaftwise.knowledge.loading.reading import Reader, require_among
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.knowledge.patterns import PATTERN_SIZE, SIZE, EndMark, Pattern, TradeName
from shaftwise.text import Text

PATTERNS = "facts/patterns/"


class TradeNameSpec(schema.Model):
    written: list[schema.Line] = Field(min_length=1, description="Forms such as ROTEX {size}")
    maker: schema.Line | None = Field(None, description="Whose name it is")
    sizes: dict[str, list[schema.Line]] = Field({}, description="Its own numbers for the pattern's sizes")


class EndMarkSpec(schema.Model):
    inputs: list[schema.Name] = Field(min_length=1, description="A choice input for each end")
    words: dict[str, schema.Line] = Field(description="The choice that each word stands for")
    if_unstated: list[schema.Line] = Field([], description="The choices that an audit tries where none is stated")
    some_end: dict[str, list[schema.Line]] = Field({}, description="Words that say that some end has one of these")


class PatternFile(schema.Model):
    component: schema.Name
    name: schema.Words
    source: schema.Citation
    ratings_carry: bool = Field(description="Whether the makes held may stand for one that is not")
    rating: schema.Name = Field(description="The input by which a user gives the part's own rating")
    names: list[TradeNameSpec] = Field(min_length=1)
    sizes: dict[str, list[schema.Line]] = Field({}, description="Sizes that are not held, and other spellings")
    marks: list[schema.Name] = Field([], description="Choice inputs that may be written after the name")
    picks_rows: dict[schema.Name, schema.Name] = Field({}, description="The field that must equal each input")
    end_marks: list[EndMarkSpec] = Field([], description="Words that say how each end is made")
    quoted_fields: list[schema.Name] = Field([], description="Fields that an order code repeats")
    fillers: list[schema.Line] = Field([], description="Words that change nothing")
    measures: dict[str, schema.Name] = Field({}, description="The input that a number after each word states")
    overrides: schema.Line | None = None


def add_pattern(reader: Reader, bundle: Bundle, path: str, knowledge: Knowledge) -> None:
    file = reader.validate(PatternFile, reader.yaml(bundle, path), bundle.origin(path))
    if file is None:
        return
    spec, code = file.spec, path.rpartition("/")[2].rpartition(".")[0]
    pattern = Pattern(
        code,
        spec.component,
        reader.words(spec.name, file.at("name")),
        reader.cite(spec.source, file.at("source")),
        file.origin,
        trade_names=tuple(
            TradeName(form, name.maker or "", name.sizes) for name in spec.names for form in name.written
        ),
        sizes=spec.sizes,
        ratings_carry=spec.ratings_carry,
        rating=spec.rating,
        marks=tuple(dict.fromkeys([*spec.marks, *spec.picks_rows])),
        picks_rows={name: f"size.{field}" for name, field in spec.picks_rows.items()},
        end_marks=tuple(
            EndMark(tuple(mark.inputs), mark.words, tuple(mark.if_unstated), mark.some_end) for mark in spec.end_marks
        ),
        quoted_cells=tuple(f"size.{field}" for field in spec.quoted_fields),
        fillers=tuple(spec.fillers),
        measures=spec.measures,
    )
    if code in knowledge.patterns and not spec.overrides:
        report_clash(reader, code, file.origin, knowledge.patterns[code].origin)
    with reader.reporting(file.origin, code):
        require_among(spec.component, knowledge.components, Text("a component", "部件种类"))
        _check_names(pattern, knowledge.components[spec.component])
        knowledge.patterns[code] = pattern


def _check_names(pattern: Pattern, component: Component) -> None:
    if any(name.form.count(SIZE) != 1 for name in pattern.trade_names):
        raise refusal("each name holds {size} once", "每种写法应含一处 {size}", size=SIZE)
    ratings = [name for name, declared in component.inputs.items() if declared.states]
    require_among(pattern.rating, ratings, Text("an input that states a rating", "用于给出额定值的输入项"))
    for cell in (*pattern.picks_rows.values(), *pattern.quoted_cells):
        require_among(cell, component.names, Text("a declared field", "已声明的字段"))
    quantities = [name for name, declared in component.inputs.items() if declared.unit]
    for name in pattern.measures.values():
        require_among(name, quantities, Text("an input with a unit", "带单位的输入项"))
    choices = {name: declared.choices for name, declared in component.inputs.items() if declared.choices}
    a_choice_input = Text("an input with choices", "带选项的输入项")
    for name in pattern.marks:
        require_among(name, choices, a_choice_input)
    for mark in pattern.end_marks:
        if len(mark.inputs) != len(component.marking.inputs):
            raise refusal("an end mark names one input for each end", "端部代号应为每一端各指定一个输入项")
        for name in mark.inputs:
            require_among(name, choices, a_choice_input)
            for choice in (*mark.words.values(), *mark.if_unstated, *chain(*mark.some_end.values())):
                require_among(choice, choices[name], Text(f"a choice of {name}", f" {name} 的选项"))


def check_makes(reader: Reader, component: Component, knowledge: Knowledge) -> None:
    patterns = [code for code, pattern in knowledge.patterns.items() if pattern.component == component.name]
    for series in component.series.values():
        if not series.pattern:
            continue
        with reader.reporting(series.origin, "pattern"):
            require_among(series.pattern, patterns, Text("a pattern of this component", "此部件的通用型式"))
            if not series.maker or any(PATTERN_SIZE not in size.cells for size in series.sizes):
                raise refusal(
                    "a make of a pattern needs a `maker`, and a `pattern_size` in every row",
                    "属于通用型式的系列须给出 `maker`，且每行须有 `pattern_size`",
                )
