"""Builds the starters of facts/starters."""

from __future__ import annotations

from pydantic import Field

from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.line import LineRules
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.overrides import report_clash
from shaftwise.knowledge.loading.reading import Reader, require_among
from shaftwise.knowledge.model import Input, Knowledge
from shaftwise.knowledge.starters import Starter, StarterFigure, Typed
from shaftwise.text import Text

STARTERS = "facts/starters/"


class FigureSpec(schema.Model):
    name: schema.Name = Field(description="Its option, and unless `sets` is given its key in the line")
    example: schema.Words
    title: schema.Words | None = Field(None, description="In place of the key's own title")
    sets: list[schema.Line] = Field([], description="The keys that get it, such as C2.shaft")
    optional: bool = False
    unless: list[schema.Name] = Field([], description="Keys of the line, any of which makes it needless")


class StarterFile(schema.Model):
    title: schema.Words
    note: schema.Words = Field(description="What the layout takes for granted")
    figures: list[FigureSpec] = Field(min_length=1)
    keys: dict[str, str | float | bool | list[str] | schema.Bilingual] = Field(
        {}, description="Keys that hold for the whole line"
    )
    line: list[Typed] = Field(min_length=1, description="The elements, as in a line file")
    overrides: schema.Line | None = None


def add_starter(reader: Reader, bundle: Bundle, path: str, knowledge: Knowledge) -> None:
    file = reader.validate(StarterFile, reader.yaml(bundle, path), bundle.origin(path))
    if file is None or knowledge.line is None:
        return
    spec, name = file.spec, path.rpartition("/")[2].rpartition(".")[0]
    if name in knowledge.starters and not spec.overrides:
        report_clash(reader, name, file.origin, knowledge.starters[name].origin)
    figures = []
    for index, figure in enumerate(spec.figures):
        origin, sets = file.at("figures", index), tuple(figure.sets or [figure.name])
        with reader.reporting(origin, figure.name):
            declared, *_ = [_input_of(knowledge, knowledge.line, spec, key) for key in (*sets, *figure.unless)]
            title = reader.optional_words(figure.title, origin) or declared.title
            example = reader.words(figure.example, origin, bilingual=False)
            figures.append(
                StarterFigure(figure.name, sets, title, declared.unit, example, figure.optional, tuple(figure.unless))
            )
    title, note = reader.words(spec.title, file.at("title")), reader.words(spec.note, file.at("note"))
    keys = {
        key: reader.words(value, file.at("keys")) if isinstance(value, schema.Bilingual) else value
        for key, value in spec.keys.items()
    }
    knowledge.starters[name] = Starter(name, title, note, file.origin, tuple(figures), keys, spec.line)


def _input_of(knowledge: Knowledge, rules: LineRules, spec: StarterFile, written: str) -> Input:
    """The line's own input, or else that of a component in the layout."""
    tag, _, key = written.rpartition(".")
    if tag:
        require_among(tag, [str(each.get("tag")) for each in spec.line], Text("a tag of the line", "传动链中的位号"))
    named = [each.get("component") for each in spec.line if not tag or each.get("tag") == tag]
    holders = [component for name, component in knowledge.components.items() if name in named]
    inputs = {name: each for holder in reversed(holders) for name, each in holder.inputs.items()}
    inputs |= (rules.element if tag else rules.whole).inputs
    require_among(key, inputs, Text("a key that this line takes", "此传动链可用的键"))
    return inputs[key]
