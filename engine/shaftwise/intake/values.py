"""Reads what a user typed for one input: a quantity or a range, a flag, or a name with all that it may mean."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.inference.duty import Between, OneOf, Stated, TypedName
from shaftwise.intake.keys import Key, find_key
from shaftwise.intake.number_words import bare_number, range_ends, two_values
from shaftwise.intake.terms import EITHER, misspelt_noun, read_choice, read_term
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.spelling import plain
from shaftwise.text import SEMICOLON, Text, clipped, figure, join, suggestion, with_unit
from shaftwise.units.quantities import read_flag, read_quantity, unit_in

_QUANTITY_AMONG_WORDS = re.compile(
    r"(?<![\w.-])\d[\d.,]*\s*-?[^\W\d]+(?:/[^\W\d]+)?|(?<=[\u4e00-\u9fff])\d[\d.]*[^\W\d]+"
)
_NOT_ONE_OF = Text("'{typed}' is not one of: {titles}", "“{typed}”不是以下之一：{titles}")


class Statement(NamedTuple):
    """What the text typed for one key states."""

    values: Mapping[str, Stated]  # by input; none for a name that is not known
    name: TypedName | None = None


def read_stated(knowledge: Knowledge, component: Component, key: str, typed: object) -> Statement:
    declared = component.inputs[key]
    try:
        if declared.vocabulary or declared.choices:
            stated = _named(knowledge, declared, as_word(key, typed))
            return _with_quantities(knowledge, component, declared, stated)
        if declared.type.kind == "flag":
            return Statement({key: read_flag(typed)})
        return Statement(_numbers(knowledge, component, declared, typed))
    except InputError as error:
        raise error if error.key else keyed(key, error.text, error.without_keys) from None


def _with_quantities(knowledge: Knowledge, component: Component, declared: Input, stated: Statement) -> Statement:
    """A motor written as `YKK450-4 400kW 1485rpm` also gives the power and the speed."""
    if not (name := stated.name) or not declared.or_else:
        return stated
    rest = " ".join(name.passed_over) if stated.values else plain(name.typed)
    values = dict(stated.values)
    for written in _QUANTITY_AMONG_WORDS.findall(rest):
        if found := _for_another_input(knowledge, component, declared, written):
            if any(values.setdefault(key, value) != value for key, value in found.items()):
                raise refusal(
                    "'{typed}' gives two values of one kind", "“{typed}”给出了两个同类数值", typed=clipped(name.typed)
                )
            rest = rest.replace(written, " ")
    return Statement(values, name._replace(passed_over=tuple(rest.split())) if stated.values else name)


def _numbers(knowledge: Knowledge, component: Component, declared: Input, typed: object) -> Mapping[str, Stated]:
    """One plain quantity nearly always. Its error stands unless the text can be read in another way."""
    try:
        return {declared.name: _number(knowledge, declared, typed)}
    except InputError:
        if not isinstance(typed, str):
            raise
        text = bare_number(knowledge, typed, declared.takes_upper_bound)
    halves = two_values(text)
    unlabelled = [value for label, value in halves if not label]
    if declared.takes_range and len(ends := range_ends(text) or unlabelled) == 2:
        return {declared.name: _between(knowledge, declared, ends)}
    if halves and (shafts := _for_each_end(knowledge, component, declared, halves)):
        return shafts
    try:
        return {declared.name: _number(knowledge, declared, text)}
    except InputError:
        if other := _for_another_input(knowledge, component, declared, text):
            return other
        raise


def _for_each_end(
    knowledge: Knowledge, component: Component, declared: Input, halves: list[tuple[str, str]]
) -> dict[str, float]:
    """`shaft: 90/100` gives the two inputs that `shaft` stands for: in their order, unless labels say which is which."""
    ends = [name for name, each in component.inputs.items() if each.default_from == declared.name]
    if len(ends) != 2:
        return {}
    keys = [
        find_key(knowledge, component, f"{label} {declared.name}") if label else Key(end)
        for (label, _), end in zip(halves, ends, strict=True)
    ]
    names = [key.name for key in keys if key]
    if sorted(names) != sorted(ends):
        return {}
    return {name: _number(knowledge, declared, value) for name, (_, value) in zip(names, halves, strict=True)}


def _for_another_input(knowledge: Knowledge, component: Component, declared: Input, typed: str) -> dict[str, float]:
    """Its unit may tell that it is meant for another: a rating in kW goes to the input that takes a power."""
    for other in declared.or_else:
        with suppress(InputError):
            if unit_in(typed):
                return {other: _number(knowledge, component.inputs[other], typed)}
    return {}


def _named(knowledge: Knowledge, declared: Input, typed: str) -> Statement:
    if declared.vocabulary:
        reading = read_term(knowledge, declared.vocabulary, typed)
    elif not (reading := read_choice(knowledge, declared, typed)):
        titles = (title.lowered() for title in declared.choices.values())
        without_keys = _NOT_ONE_OF.fill(typed=clipped(typed), titles=join(titles, SEMICOLON))
        raise InputError(not_among(typed, declared.choices).text, without_keys=without_keys)
    if reading is None:
        return Statement({}, TypedName(typed))
    is_single = len(reading.meanings) == 1
    value = reading.meanings[0] if is_single else OneOf(reading.meanings)
    is_exact = (is_single or EITHER in typed) and reading.understood in ((), (plain(typed),))
    return Statement(
        {declared.name: value}, None if is_exact else TypedName(typed, reading.understood, reading.passed_over)
    )


def unknown_name(knowledge: Knowledge, component: Component, key: str, typed: str) -> InputError:
    vocabulary = knowledge.vocabularies[component.inputs[key].vocabulary]
    text = Text("'{typed}' is not a known name.{hint}", "没有名为“{typed}”的条目。{hint}")
    parts = [text.fill(typed=clipped(typed), hint=misspelt_noun(knowledge, key, typed))]
    if vocabulary.otherwise:
        classes = join((vocabulary.terms[each].title for each in vocabulary.otherwise), SEMICOLON)
        parts.append(
            Text(" In its place you may name its class: {classes}.", "可改填其类别：{classes}。").fill(classes=classes)
        )
    for other in component.stand_ins(key):
        parts.append(Text(" Or give `{key}`.", "也可给出 `{key}`。").fill(key=other))
    return keyed(key, join(parts, Text("", "")))


def _between(knowledge: Knowledge, declared: Input, ends: list[str]) -> Between | float:
    from_zero = any(read_quantity(end, declared.type.unit, knowledge.units) == 0 for end in ends)
    if from_zero and not declared.band.holds(0):
        raise refusal(
            "a range from 0 does not say where the full load is carried; start it at the lowest value under full load",
            "从 0 开始的范围无法确定满载工况；请以满载运行的最低值作为下限",
        )
    low, high = sorted(_number(knowledge, declared, end) for end in ends)
    return Between(low, high) if low < high else low


def _number(knowledge: Knowledge, declared: Input, typed: object) -> float:
    number, band = read_quantity(typed, declared.type.unit, knowledge.units), declared.band
    if declared.whole and not number.is_integer():
        raise refusal("it must be a whole number, not {typed}", "必须是整数，而不是 {typed}", typed=clipped(typed))
    if band.holds(number):
        return number
    if number <= band.low:
        relation, bound = Text("at least", "不小于") if band.with_low else Text("above", "大于"), band.low
    else:
        relation, bound = Text("at most", "不大于") if band.with_high else Text("below", "小于"), band.high
    raise refusal(
        "it must be {relation} {bound}, not {typed}",
        "必须{relation} {bound}，而不是 {typed}",
        relation=relation,
        bound=with_unit(figure(bound, 6), declared.unit),
        typed=clipped(typed),
    )


def keyed(key: str, why: Text, without_keys: Text | None = None) -> InputError:
    text = Text("{key}: {why}", "{key}：{why}").fill(key=clipped(key), why=why)
    return InputError(text, key, without_keys=without_keys)


def as_word(key: str, value: object) -> str:
    word = f"{value:.15g}" if isinstance(value, float) else str(value).strip()
    if len(word) > limits.TYPED_CHARACTERS:
        raise keyed(key, Text("it is longer than {n} characters", "超过 {n} 个字符").fill(n=limits.TYPED_CHARACTERS))
    return word


def not_among(typed: object, choices: Iterable[str]) -> InputError:
    return refusal(
        "'{typed}' is not one of {choices}.{hint}",
        "“{typed}”不是以下之一：{choices}。{hint}",
        typed=clipped(typed),
        choices=join(choices),
        hint=suggestion(typed, choices),
    )
