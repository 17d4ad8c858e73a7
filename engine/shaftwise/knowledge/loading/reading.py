"""What every builder shares: validating against the schema, citing, and collecting problems with their lines."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from pydantic import BaseModel, ValidationError

from shaftwise.errors import InputError, Origin, Problem, refusal
from shaftwise.files.encodings import decode
from shaftwise.files.yaml_reader import YamlError, line_of, read_yaml
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.guidance import Sketch
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.first_names import FirstNames
from shaftwise.knowledge.loading.own_components import SUFFIX, Renamer
from shaftwise.text import Text, clipped, join, same, suggestion
from shaftwise.units.unit import Units

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

Spec = TypeVar("Spec", bound=BaseModel, covariant=True)
Path = tuple[Any, ...]  # the keys and indexes that lead into an entry

_PLACES = {
    "table": "表",
    "equation": "式",
    "figure": "图",
    "section": "章节",
    "clause": "条款",
    "annex": "附录",
    "note": "注",
    "example": "例",
}
_PLACE = re.compile(rf"\b({'|'.join(_PLACES)})s?(?= [A-Z\d])")
_KEYS = {
    field.alias or name
    for model in vars(schema).values()
    if isinstance(model, type) and issubclass(model, schema.Model)
    for name, field in model.model_fields.items()
}

# YAML folds a line break into a space, which Chinese does not have after its stops.
_FOLDED_IN_CHINESE = re.compile("(?<=[。；，]) +")


@dataclass
class Located(Generic[Spec]):
    """A validated entry, with the raw data that knows its lines."""

    spec: Spec
    raw: Any
    origin: Origin
    folder: str = ""
    namespace: str = ""  # its pack, where its id is also another rule's
    group: str = ""  # for a check, where the name that it is reported as is also another's
    in_own_folder: bool = False
    rewritten: bool = False  # `spec` is no longer just what `raw` says

    def at(self, *path: object) -> Origin:
        return self.origin.at(line_of(self.raw, path, self.origin.line))

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self.raw).encode(errors="replace")).hexdigest()[:10]


AnyEntry = Located[Any]  # of whichever kind; `of_kind` narrows it


def of_kind(entries: Iterable[AnyEntry], kind: type[Spec]) -> list[Located[Spec]]:
    return [entry for entry in entries if isinstance(entry.spec, kind)]


class Reader:
    units: Units
    first_names: FirstNames

    def __init__(self) -> None:
        self.problems: dict[Problem, None] = {}  # a shared folder is built once for each component, and reported once
        self.settings: dict[str, tuple[str | tuple[str, ...], Origin]] = {}  # of packs, and who made each first
        self.publications: dict[str, Text] = {}
        self.sketches: dict[str, Sketch] = {}
        self.own_publications: dict[str, dict[str, Text]] = {}  # by pack, those whose id is also another's
        self.own_facts: dict[str, dict[str, str]] = {}  # by pack, the new names of its vocabularies and their fields
        self.own_components: set[str] = set()  # of packs, those whose name a later bundled one has too

    def report(self, origin: Origin, en: str, zh: str, /, advisory: bool = False, **parts: object) -> None:
        self.problems[Problem(origin, Text(en, zh).fill(**parts), advisory)] = None

    @contextmanager
    def reporting(self, origin: Origin, about: str = "") -> Iterator[None]:
        """Record a refusal as a problem, and go on to find the others."""
        try:
            yield
        except InputError as error:
            text = (
                Text("{about}: {text}", "{about}：{text}").fill(about=about, text=error.text) if about else error.text
            )
            self.problems[Problem(origin, text)] = None

    def yaml(self, bundle: Bundle, path: str) -> Any:
        with self.reporting(bundle.origin(path)):
            try:
                data = read_yaml(decode(bundle.files[path]))
                if self.own_components and not bundle.is_pack:
                    Renamer(self.own_components, path).rename(data)
                return data
            except YamlError as error:
                self.problems[Problem(bundle.origin(path).at(error.line), error.text)] = None
        return None

    def folder(self, bundle: Bundle, name: str) -> str:
        """The name by which a folder of rules, or of a catalogue, is known."""
        return name + SUFFIX if name in self.own_components and not bundle.is_pack else name

    def items(self, bundle: Bundle, path: str) -> Iterator[tuple[object, Origin]]:
        data, origin = self.yaml(bundle, path), bundle.origin(path)
        if isinstance(data, list):
            yield from ((item, origin.at(line_of(data, [index], 1))) for index, item in enumerate(data))
        elif data is not None:
            self.report(
                origin, "this file must be a list: start each entry with '- '", "此文件应为列表：每个条目以“- ”开头"
            )

    def validate(self, model: type[Spec], raw: object, origin: Origin) -> Located[Spec] | None:
        try:
            return Located(model.model_validate(raw), raw, origin)
        except ValidationError as failure:
            errors = [(_path_in(raw, error["loc"]), error) for error in failure.errors()]
        reported: list[Path] = []
        # A union fails once for each alternative; the deepest complaint is the one that was meant.
        for path, error in sorted(errors, key=lambda pair: (-len(pair[0]), pair[1]["type"].endswith("_type"))):
            if error["type"] == "missing" or not any(earlier[: len(path)] == path for earlier in reported):
                reported.append(path)
                self.problems[Problem(origin.at(line_of(raw, path, origin.line)), _complaint(path, error))] = None
        return None

    def words(self, words: schema.Words, origin: Origin, bilingual: bool = True) -> Text:
        text = (
            same(words) if isinstance(words, str) else Text(words.en, _FOLDED_IN_CHINESE.sub("", words.zh or words.en))
        )
        if bilingual and (isinstance(words, str) or not words.zh):
            self.report(
                origin,
                "'{text}' has no translation; write {{en: ..., zh: ...}}",
                "“{text}”缺少译文；请写作 {{en: ..., zh: ...}}",
                advisory=True,
                text=clipped(text.en, 40),
            )
        return text

    def optional_words(self, words: schema.Words | None, origin: Origin) -> Text | None:
        return None if words is None else self.words(words, origin)

    def cite(self, citation: schema.Citation, origin: Origin) -> Text:
        with self.reporting(origin, "source"):
            require_among(citation.ref, self.publications, Text("in facts/sources.yaml", "facts/sources.yaml 中的文献"))
        own = self.own_publications.get(origin.pack, {})
        publication = own.get(citation.ref) or self.publications.get(citation.ref, same(citation.ref))
        if not citation.at:
            return publication
        place = self._place(citation.at) if isinstance(citation.at, str) else self.words(citation.at, origin)
        names_another = any(place.en.startswith(other.en) for other in self.publications.values())
        return join([publication, place], Text("; ", "；") if names_another else Text(", ", "，"))

    def _place(self, at: str) -> Text:
        """A numbered place needs no translation: `Zhang 2000, tables 1-5 and 1-6` is put into Chinese by rule."""
        chinese = _PLACE.sub(lambda found: _PLACES[found[1]], re.sub(r"\bsection ([\d.]+)$", r"第 \1 节", at))
        for publication in self.publications.values():
            chinese = chinese.replace(publication.en, publication.zh)
        chinese = re.sub(r"(?<=\d) to (?=[A-Z]?\d)", "～", re.sub(r"(?<=\d) and (?=[A-Z]?\d|[表式图])", "、", chinese))
        return Text(at, at if re.search("[a-z]{2}", chinese) else chinese.replace(", ", "，").replace("; ", "；"))


def require_among(name: object, known: Collection[str], what: Text) -> None:
    if name not in known:
        hint = suggestion(name, known)
        raise refusal(
            "'{name}' is not {what}.{hint}", "“{name}”不是{what}。{hint}", name=clipped(name), what=what, hint=hint
        )


def _path_in(raw: Any, location: Path) -> Path:
    """Pydantic's location without the names of union alternatives."""
    path = []
    for step in location:
        if (isinstance(raw, dict) and step in raw) or (isinstance(raw, list) and step in range(len(raw))):
            path.append(step)
            raw = raw[step]
    return tuple(path)


def _complaint(path: Path, error: ErrorDetails) -> Text:
    key = clipped(next((step for step in reversed(path) if isinstance(step, str)), ""))
    if error["type"] == "missing":
        return Text("'{key}' is missing", "缺少“{key}”").fill(key=error["loc"][-1])
    if error["type"] == "extra_forbidden":
        hint = suggestion(key, _KEYS - {key})
        if error["input"] is None:
            hint = Text(" Text that holds a comma needs quotes.", "含逗号的文本需加引号。")
        return Text("'{key}' is not a key of this entry.{hint}", "此条目没有“{key}”这个键。{hint}").fill(
            key=key, hint=hint
        )
    detail = re.sub(r" or instance of \w+", "", error["msg"]).replace("Input should", "it should")
    return Text("{key} is not valid: {detail}", "{key} 的取值无效（{detail}）").fill(key=key or "this", detail=detail)
