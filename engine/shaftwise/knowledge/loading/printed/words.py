"""The words and methods of facts/importing.yaml."""

from __future__ import annotations

import re
from functools import cache, cached_property

from pydantic import BaseModel, ConfigDict, Field, JsonValue

from shaftwise.files.yaml_reader import read_yaml
from shaftwise.knowledge.bundles import IMPORT_GUIDE, bundled_root
from shaftwise.knowledge.lexicon import Lexicon
from shaftwise.spelling import fold, one_of
from shaftwise.text import Text

OTHER = "other"  # what a word says of a column that is no rating


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Named(_Strict):
    title: dict[str, str]
    aliases: list[str] = []

    @property
    def name(self) -> Text:
        return Text(**self.title)

    @property
    def spellings(self) -> list[str]:
        return [*self.name, *self.aliases]


class Method(Named):
    component: str
    traits: dict[str, str]
    traits_with_tables: dict[str, str] = {}
    needs_maker: bool = False


class FactorTable(Named):
    factor: dict[str, str] = {}
    by: str = ""
    otherwise: str = ""
    beyond_if_given: str = ""  # the input that lets a duty go past the last band


class LoadClass(Named):
    when: str


class FactorRule(_Strict):
    with_: list[str] = Field(alias="with")
    rule: dict[str, JsonValue]


class Powers(_Strict):
    components: list[str]
    names: list[str]
    units: list[str]
    speed_units: list[str]
    fillers: list[str]
    stands_for: str
    least_speed: int
    agree_within: float


class Words(_Strict):
    size_words: list[str]
    nothing: list[str]
    totals: list[str]
    after_a_size: list[str]
    grade_words: list[str]
    grade_forms: list[str]
    lettered_grade: str
    grade_fields: dict[str, str]
    words: dict[str, list[str]]
    symbols: dict[str, str]
    quantities: list[str]
    meanings: dict[str, list[str]]
    spans: dict[str, list[str]]
    rating_words: list[str]
    rating_units: list[str]
    qualifiers: list[str]
    needed: str
    wanted: list[str]
    may_vary: list[str]
    shared_by_grades: list[str]
    agree_within: float
    scaled_down: list[str]
    powers: Powers
    units_in_titles: dict[str, list[str]]
    assumed_units: list[str]
    not_inherited: list[str]
    methods: list[Method]
    factor_range: tuple[float, float]
    banded_tables: dict[str, FactorTable]
    named_tables: dict[str, FactorTable]
    load_classes: list[LoadClass]
    factor_rules: list[FactorRule]

    @cached_property
    def lexicon(self) -> Lexicon[str]:
        lexicon = Lexicon[str]()
        for sense, written in self.words.items():
            for word in written:
                lexicon.add(word, sense)
        return lexicon

    @cached_property
    def symbol(self) -> re.Pattern[str]:
        return re.compile(rf"(?<![A-Za-z\d])(?:{one_of(self.symbols)})(?![A-Za-z\d])")

    @property
    def tables(self) -> dict[str, FactorTable]:
        return self.banded_tables | self.named_tables

    def senses_in(self, text: str) -> tuple[set[str], list[str]]:
        """With the words that are not known."""
        found = self.lexicon.find(text)
        return {each for sense in found.senses for each in sense.split()}, found.unknown

    def names_sizes(self, text: str) -> bool:
        return _is_made_of(text, self.size_words)

    def names_grades(self, text: str) -> bool:
        return _is_made_of(text, self.grade_words)

    def grades_in(self, text: str) -> tuple[list[str], str]:
        """With what is left of the text."""
        grades = []
        for form in self.grade_forms:
            grades += [found["figure"] + found["scale"] for found in re.finditer(form, text)]
            text = re.sub(form, " ", text)
        return grades, text


def _is_made_of(text: str, listed: list[str]) -> bool:
    """A heading may say the same in two languages, as `型号 Size` does."""
    folded = fold(text)
    return len(folded) < 40 and bool(re.fullmatch(f"(?:{one_of(map(fold, listed))}){{1,2}}", folded))


@cache
def words() -> Words:
    return Words.model_validate(read_yaml((bundled_root() / IMPORT_GUIDE).read_text(encoding="utf-8")))
