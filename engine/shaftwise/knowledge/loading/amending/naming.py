"""Finds what a line names, by key or by title in either language. A name that is not known is never guessed at."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.knowledge.model import Component, Declared, Input, Knowledge, Row, Series, Vocabulary
from shaftwise.spelling import fold, key_of
from shaftwise.text import Text, clipped, join, suggestion

_SEPARATORS = re.compile("[;；\n]")
_COMMAS = re.compile("[,，、]")
_MOST_LISTED = 8


class Index:
    """Keys by each of the names that they go by. A key prevails over a title, and a title over an alias."""

    def __init__(self, what: Text, names: Mapping[str, Iterable[str]]) -> None:
        self._what = what
        ranked = [(rank, name, key) for key, others in names.items() for rank, name in enumerate((key, *others))]
        self._spellings = [name for _, name, _ in ranked]
        self._keys: dict[str, str] = {}
        for _, name, key in sorted(ranked, key=lambda entry: entry[0]):
            self._keys.setdefault(fold(name), key)
        self._keys.pop("", None)

    def get(self, typed: str) -> str | None:
        return self._keys.get(fold(typed))

    def one(self, typed: str) -> str:
        if key := self.get(typed):
            return key
        raise refusal(
            "'{typed}' is not {what}.{hint}",
            "“{typed}”不是{what}。{hint}",
            typed=clipped(typed),
            what=self._what,
            hint=suggestion(typed, self._spellings),
        )

    def several(self, typed: str | list[str]) -> list[str]:
        """A comma parts two names only where it is not part of one."""
        names = [name for part in listed(typed) for name in ([part] if self.get(part) else _COMMAS.split(part))]
        return list(dict.fromkeys(self.one(name.strip()) for name in names if name.strip()))


def listed(typed: str | list[str]) -> list[str]:
    parts = _SEPARATORS.split(typed) if isinstance(typed, str) else typed
    names = [part.strip() for part in parts if part.strip(" ,，、")]
    if typed and not names:
        raise refusal("'{typed}' names nothing", "“{typed}”中没有任何名称", typed=clipped(typed))
    return names


def codes_in(typed: str | list[str]) -> list[str]:
    """Series and sizes, whose names hold no comma."""
    return [code.strip() for part in listed(typed) for code in _COMMAS.split(part) if code.strip()]


def term_index(vocabulary: Vocabulary, what: Text) -> Index:
    return Index(what, {key: (*term.title, *term.aliases) for key, term in vocabulary.terms.items()})


def component_index(knowledge: Knowledge) -> Index:
    names = {name: (*component.title, *component.aliases) for name, component in knowledge.components.items()}
    return Index(Text("a component", "部件种类"), names)


def field_index(fields: Mapping[str, Declared], what: Text) -> Index:
    return Index(what, {name: (name.partition(".")[2], *field.title) for name, field in fields.items()})


def choice_index(declared: Input) -> Index:
    what = Text("a choice of {title}", "{title}的可选值").fill(title=declared.title.lowered())
    return Index(
        what, {key: (*title, *declared.choice_aliases.get(key, ())) for key, title in declared.choices.items()}
    )


def size_fields(component: Component) -> dict[str, Declared]:
    return {name: field for name, field in component.names.items() if name.startswith("size.") and field.digest}


class Size(NamedTuple):
    series: Series
    row: Row

    @property
    def qualified(self) -> str:
        return f"{self.series.code}:{self.row.name}"


class Catalogue:
    """The series and sizes of all components, by name."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.components = component_index(knowledge)

    def series_of(self, components: Iterable[str]) -> list[Series]:
        """Of every component, if none is named."""
        names = list(components) or self.knowledge.components
        return [series for name in names for series in self.knowledge.components[name].series.values()]

    def series_named(self, typed: str, among: list[Series]) -> list[Series]:
        found = [series for series in among if series.code == typed]
        found = found or [series for series in among if key_of(series.code) == key_of(typed)]
        if not found:
            hint = suggestion(typed, [series.code for series in among])
            raise refusal(
                "'{typed}' is not a series.{hint}", "没有“{typed}”系列。{hint}", typed=clipped(typed), hint=hint
            )
        return found

    @cached_property
    def _sizes(self) -> dict[str, list[Size]]:
        sizes: dict[str, list[Size]] = {}
        for series in self.series_of(()):
            for row in series.sizes:
                for name in dict.fromkeys(map(key_of, (row.name, *row.aliases))):
                    sizes.setdefault(name, []).append(Size(series, row))
        return sizes

    def add(self, size: Size) -> None:
        self._sizes.setdefault(key_of(size.row.name), []).append(size)

    def sizes_named(self, typed: str, among: list[Series]) -> list[Size]:
        """Every row that the name may mean: each edition, and each grade of a size that is made in several."""
        code, colon, name = typed.replace("：", ":").rpartition(":")
        among = self.series_named(code.strip(), among) if colon else among
        found = [size for size in self._sizes.get(key_of(name), ()) if size.series in among]
        found = found or [
            Size(series, row)
            for series in among
            for row in series.sizes
            if "-" in row.name and key_of(row.name.rpartition("-")[0]) == key_of(name) != key_of(series.code)
        ]
        if not found:
            hint = suggestion(name, [row.name for series in among for row in series.sizes])
            raise refusal(
                "'{typed}' is not a size{where}.{hint}",
                "{where}没有“{typed}”这个型号。{hint}",
                typed=clipped(name),
                where=Text(f" of {among[0].code}", f"{among[0].code} 系列中") if len(among) == 1 else "",
                hint=hint,
            )
        return found

    def one_size(self, typed: str, among: list[Series]) -> Size:
        first, *others = found = self.sizes_named(typed, among)
        if others:
            raise refusal(
                "'{typed}' may be {sizes}; write the one that is meant",
                "“{typed}”可指 {sizes}；请写明是哪一个",
                typed=clipped(typed),
                sizes=join(_told_apart(size, found) for size in found[:_MOST_LISTED]),
            )
        return first


def _told_apart(size: Size, others: list[Size]) -> str:
    if all(other.series is size.series for other in others):
        return size.row.name
    return f"{size.qualified} ({size.series.standard or size.series.maker or size.series.component})"
