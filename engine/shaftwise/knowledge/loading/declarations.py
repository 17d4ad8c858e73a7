"""Builds the declared names: inputs, catalogue fields and traits."""

from __future__ import annotations

from math import inf
from typing import TypedDict

from shaftwise.errors import Origin, refusal
from shaftwise.expressions.types import FLAG, Type
from shaftwise.expressions.values import Value
from shaftwise.knowledge.guidance import Typical
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.reading import Located, Reader, require_among
from shaftwise.knowledge.model import Band, Declared, Input, Vocabulary
from shaftwise.text import Text, clipped
from shaftwise.units.quantities import read_flag, read_quantity
from shaftwise.units.unit import Units

# Duty keys that the engine itself reads, whatever the component.
ENGINE_KEYS = ("component", "series", "tag", "part", "edition")
# Names that an input or a value cannot take, since expressions or the command line use them.
RESERVED = (
    *ENGINE_KEYS,
    "size",
    "previous",
    "twin",
    "stated",
    "pi",
    "true",
    "false",
    "format",
    "output",
    "lang",
    "pack",
    "all",
    "help",
)


def band_of(spec: schema.Range, after: Band | None = None) -> Band:
    """A band with no lower bound starts where the one before it ends."""
    if None not in (spec.above, spec.from_) or None not in (spec.up_to, spec.below):
        raise refusal("give each end of a range once", "区间的每一端只能给出一次")
    low, with_low = (after.high, not after.with_high) if after else (-inf, False)
    if (start := spec.above if spec.from_ is None else spec.from_) is not None:
        low, with_low = start, spec.from_ is not None
    end = spec.below if spec.up_to is None else spec.up_to
    band = Band(low, inf if end is None else end, with_low, spec.up_to is not None)
    if band.low >= band.high and not (band.holds(band.low) and band.low < inf):
        raise refusal("this range is empty; list bands in rising order", "此区间为空；分段应按升序排列")
    return band


def declared_value(value: object, type_: Type, units: Units) -> Value:
    """A default or a trait, checked against its declaration."""
    if type_.kind == "number":
        return read_quantity(value, type_.unit, units)
    if type_.kind == "flag":
        return read_flag(value)
    if isinstance(value, list) and type_.kind != "texts":
        raise refusal("it takes one value, not a list: {value}", "应为单个值而非列表：{value}", value=clipped(value))
    words = [word_of(word) for word in (value if isinstance(value, list) else [value])]
    for word in words if type_.choices is not None else ():
        require_among(word, type_.choices or (), Text("one of the choices", "可选值之一"))
    return tuple(words) if type_.kind == "texts" else words[0]


def word_of(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value)


class _Description(TypedDict):
    title: Text
    note: Text | None
    origin: Origin
    digest: str


def _described(reader: Reader, entry: Located[schema.Entry]) -> _Description:
    return {
        "title": reader.words(entry.spec.title, entry.at("title")),
        "note": reader.optional_words(entry.spec.note, entry.at("note")),
        "origin": entry.origin,
        "digest": entry.digest,
    }


def build_field(reader: Reader, entry: Located[schema.FieldEntry], owner: str) -> Declared:
    spec = entry.spec
    type_ = Type(spec.field, reader.units.declared(spec.unit), reader.units.declared(spec.by_unit))
    field = Declared(
        f"{owner}.{spec.id}",
        type_,
        symbol=spec.symbol,
        safe=spec.safe,
        tolerance=spec.tolerance,
        **_described(reader, entry),
    )
    if spec.least_of or spec.greatest_of:
        field.extreme_of = "least" if spec.least_of else "greatest", f"{owner}.{spec.least_of or spec.greatest_of}"
    return field


def build_trait(reader: Reader, entry: Located[schema.TraitEntry]) -> Declared:
    spec = entry.spec
    type_ = Type(
        spec.trait, reader.units.declared(spec.unit), choices=frozenset(spec.choices) if spec.choices else None
    )
    default = None if spec.default is None else declared_value(spec.default, type_, reader.units)
    return Declared(f"series.{spec.id}", type_, symbol=spec.symbol, default=default, **_described(reader, entry))


def build_input(reader: Reader, entry: Located[schema.InputEntry], vocabularies: dict[str, Vocabulary]) -> Input:
    spec = entry.spec
    refuse_reserved(spec.id)
    if spec.input == "term":
        require_among(spec.id, vocabularies, Text("a vocabulary", "词表"))
        type_ = Type("text", choices=frozenset(vocabularies[spec.id].terms))
    elif spec.input == "choice":
        if not spec.choices:
            raise refusal("a choice needs `choices`", "选择型输入需要 `choices`")
        type_ = Type("text", choices=frozenset(spec.choices))
    else:
        type_ = FLAG if spec.input == "flag" else Type("number", reader.units.declared(spec.unit))
    if spec.sketch:
        require_among(spec.sketch, reader.sketches, Text("a sketch", "示意图"))
    return Input(
        spec.id,
        type_,
        symbol=spec.symbol,
        default=None if spec.default is None else declared_value(spec.default, type_, reader.units),
        question=reader.optional_words(spec.question, entry.at("question")),
        definition=reader.optional_words(spec.definition, entry.at("definition")),
        typical=_typical(reader, entry, type_),
        sketch=reader.sketches.get(spec.sketch or ""),
        aliases=tuple(spec.aliases),
        choices={key: reader.words(words, entry.at("choices", key)) for key, words in spec.choices.items()},
        choice_aliases={key: words.aliases for key, words in spec.choices.items() if not isinstance(words, str)},
        vocabulary=spec.id if spec.input == "term" else "",
        band=band_of(spec),
        whole=spec.input == "whole",
        default_from=spec.default_from or "",
        instead_of=spec.instead_of or "",
        topic=spec.topic or "",
        ask=spec.ask,
        of_part=spec.of_part,
        for_order=spec.for_order,
        column=spec.ask and not (spec.topic or spec.audit_only or spec.states) if spec.column is None else spec.column,
        setting=spec.setting,
        must_check=spec.must_check,
        audit_only=spec.audit_only or bool(spec.states),
        states=spec.states or "",
        tolerance=spec.tolerance,
        ignores_unknown=spec.if_unknown == "ignore",
        takes_range="range" in spec.also_typed_as,
        takes_upper_bound="upper_bound" in spec.also_typed_as,
        range_sets=spec.range_sets or "",
        or_else=tuple(spec.or_else),
        carries_over_as=spec.carries_over_as or "",
        **_described(reader, entry),
    )


def _typical(reader: Reader, entry: Located[schema.InputEntry], type_: Type) -> Typical | None:
    written, origin = entry.spec.typical, entry.at("typical")
    if written is None:
        return None
    spec = (
        written if isinstance(written, schema.TypicalSpec) else schema.TypicalSpec(value=written, en=None, source=None)
    )
    value = declared_value(spec.value, type_, reader.units)
    assert isinstance(value, bool | float | str)  # no input holds a list
    if isinstance(value, float) and not band_of(entry.spec).holds(value):
        raise refusal("its typical value is outside the range that it accepts", "其典型值不在允许的范围内")
    remark = reader.words(schema.Bilingual(en=spec.en, zh=spec.zh), origin) if spec.en else None
    return Typical(value, remark, reader.cite(spec.source, origin) if spec.source else None)


def refuse_reserved(name: str) -> None:
    if name in RESERVED:
        raise refusal("the name '{name}' is reserved", "名称“{name}”是保留字", name=name)
