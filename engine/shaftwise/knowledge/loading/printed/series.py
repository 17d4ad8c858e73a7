"""What a new series says of itself: the traits of the one that it is like, and its method."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from shaftwise.errors import refusal
from shaftwise.knowledge.loading.amending.figures import Fields
from shaftwise.knowledge.loading.amending.naming import Catalogue, Index
from shaftwise.knowledge.loading.printed.words import Method, words
from shaftwise.knowledge.loading.workbook.table import text_of
from shaftwise.knowledge.model import Component, Series
from shaftwise.text import Text, join


@dataclass
class NewSeries:
    code: str
    like: Series
    component: Component
    source: dict[str, str]
    name: str = ""
    maker: str = ""
    method: Method | None = None
    has_tables: bool = False  # of the maker's own factors
    common: dict[str, str] = field(default_factory=dict)
    account: list[Text] = field(default_factory=list)

    @property
    def path(self) -> str:
        return f"facts/catalog/{self.component.name}/{self.code}"

    @property
    def is_rated(self) -> bool:
        return any(f"size.{words().needed}" in size.cells for size in self.like.sizes)

    def state_for_all(self, fields: Fields, heading: str, typed: str) -> None:
        declared, value = fields.named(heading)[0], fields.read(heading, typed)
        if not isinstance(value, float | str):
            raise refusal("give one figure, which holds for every size", "请填写一个对所有规格都适用的数值")
        self.common[declared.name.partition(".")[2]] = text_of(value)

    def check(self) -> None:
        if self.has_tables and not self.method:
            text = Text(
                "a series with factors of its own must name its method: {methods}",
                "自带系数表的系列须指明选型方法：{methods}",
            )
            raise refusal(*text, methods=join(method.name for method in words().methods))
        if self.method and (self.method.needs_maker or self.has_tables) and not self.maker:
            raise refusal("name the maker, whose method this is", "请填写采用此方法的制造厂")

    def description(self) -> dict[str, object]:
        """As its file of YAML holds it."""
        traits = {
            key: value
            for name, value in self.like.traits.items()
            if self.component.names[name].digest and (key := name.partition(".")[2]) not in words().not_inherited
            if value != self.component.names[name].default
        }
        if self.method:
            traits.update(self.method.traits)
            traits.update(self.method.traits_with_tables if self.has_tables else {})
        name = dict.fromkeys(("en", "zh"), self.name) if self.name else self.like.name._asdict()
        optional = {"maker": self.maker, "common": self.common, "notes": [each._asdict() for each in self.account]}
        return {"name": name, "source": self.source, "traits": traits} | {k: v for k, v in optional.items() if v}


def checked_code(code: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]{0,30}", code):
        raise refusal("a series' code is made of letters, digits and hyphens", "系列代号只能含字母、数字和连字符")
    return code


def series_like(catalogue: Catalogue, typed: str, among: list[Series]) -> Series:
    like, *others = catalogue.series_named(typed, among)
    if others:
        raise refusal("several components have this series; name one", "多种部件都有此系列；请填写部件种类")
    return like


def method_named(typed: str, component: Component) -> Method:
    methods = {method.name.en: method for method in words().methods if method.component == component.name}
    if not methods:
        raise refusal(
            "a {title} has no choice of methods", "{title}没有可选的选型方法", title=component.title.lowered()
        )
    what = Text("one of the methods {methods}", "可选的方法（{methods}）").fill(
        methods=join(m.name for m in methods.values())
    )
    return methods[Index(what, {key: method.spellings for key, method in methods.items()}).one(typed)]
