"""Builds the words of names from the files in facts/names/."""

from __future__ import annotations

import re
from collections.abc import Collection

from shaftwise.errors import refusal
from shaftwise.knowledge.bundles import Bundle
from shaftwise.knowledge.lexicon import Lexicon, normal
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.declarations import ENGINE_KEYS
from shaftwise.knowledge.loading.reading import Located, Path, Reader, require_among
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.names import Gloss, Kind, Names, Noun, StandardFamily, Translation, phrase_of
from shaftwise.text import Text

_WORD_LISTS = ("fillers", "places", "negations", "links", "joins", "makers", "upper_bounds")
_LISTS_AS_WRITTEN = ("after_year", "type_words", "after_count", "before_count")
_BORE_FORM = re.compile(r"[^{}]*(\{codes\})?\{diameter\}([^{}]+\{length\})?[^{}]*")


def add_names(reader: Reader, bundle: Bundle, path: str, knowledge: Knowledge) -> None:
    file = reader.validate(schema.NamesFile, reader.yaml(bundle, path), bundle.origin(path))
    if file is None:
        return
    with reader.reporting(file.at("names_of"), "names_of"):
        meanings = _meanings_of(file.spec.names_of, knowledge)
        names = knowledge.names.setdefault(file.spec.names_of, Names())
        _NamesBuilder(reader, file, names, meanings).build()


def _meanings_of(key: str, knowledge: Knowledge) -> Collection[str]:
    """What a name may be read as. Parts and numbers only have words that are taken off them."""
    meanings: dict[str, set[str]] = {"part": set(), "number": set(), "component": set(knowledge.components)}
    meanings["key"] = set(ENGINE_KEYS)
    for component in knowledge.components.values():
        meanings["key"].update(component.inputs)
        for name, declared in component.inputs.items():
            if declared.type.choices:
                meanings.setdefault(name, set()).update(declared.type.choices)
    require_among(key, meanings, Text("an input that is a term or a choice", "词条型或选择型输入项"))
    return meanings[key]


def _translation(spec: schema.TranslationSpec) -> Translation:
    lexicon: Lexicon[Gloss] = Lexicon()
    for listed, is_noun in ((spec.nouns, True), (spec.qualifiers, False)):
        for known, words in listed.items():
            for word in words:
                lexicon.add(word, Gloss(known, is_noun))
    return Translation(lexicon, spec.head == "first", tuple(map(normal, spec.places)))


class _NamesBuilder:
    def __init__(
        self, reader: Reader, file: Located[schema.NamesFile], names: Names, meanings: Collection[str]
    ) -> None:
        self.reader, self.file, self.names, self.meanings = reader, file, names, meanings

    def build(self) -> None:
        spec = self.file.spec
        self.reader.cite(spec.source, self.file.at("source"))
        for key in _WORD_LISTS:
            getattr(self.names, key).update(filter(None, map(phrase_of, getattr(spec, key))))
        self._add_designation_words()
        self.names.translations += map(_translation, spec.translations)
        for cue, words in spec.cues.items():
            self.names.cues.setdefault(cue, []).extend(filter(None, words))
        for condition in spec.conditions:
            self.names.conditions |= dict.fromkeys(map(phrase_of, condition.words), condition.states)
        for index, heavier in enumerate(spec.heavier):
            self.names.heavier.append(self._kind(heavier, ("heavier", index)))
        for index, head_spec in enumerate(spec.heads):
            head = self._kind(head_spec, ("heads", index))
            self._add_nouns([*head_spec.words, *head_spec.names], Noun(head), ("heads", index))
            self._add_kinds(head_spec, Noun(head), ("heads", index))

    def _add_designation_words(self) -> None:
        spec = self.file.spec
        for key in _LISTS_AS_WRITTEN:
            getattr(self.names, key).extend(filter(None, getattr(spec, key)))
        for index, standard in enumerate(spec.standards):
            with self.reader.reporting(self.file.at("standards", index), "standards"):
                if not all(prefix[:1].isalpha() for prefix in standard.prefixes):
                    raise refusal("a prefix must begin with a letter", "标准代号须以字母开头")
                self.names.standards.append(StandardFamily(tuple(standard.prefixes), tuple(standard.classes)))
        for index, form in enumerate(spec.bores):
            with self.reader.reporting(self.file.at("bores", index), "bores"):
                if not _BORE_FORM.fullmatch(form):
                    raise refusal(
                        "'{form}' must have {diameter}. {codes} may come just before it, and {length} after it and a sign",
                        "“{form}”须含有 {diameter}；其前可紧接 {codes}，其后可隔一个符号写 {length}",
                        form=form,
                        **{name: f"{{{name}}}" for name in ("codes", "diameter", "length")},
                    )
                self.names.bores.append(form)

    def _kind(self, spec: schema.KindSpec, path: Path) -> Kind:
        known = []
        for key in spec.reads_as:
            with self.reader.reporting(self.file.at(*path, "reads_as"), "reads_as"):
                require_among(key, self.meanings, Text("a term or choice of this input", "此输入项的词条或可选值"))
                known.append(key)
        words = frozenset(filter(None, map(phrase_of, spec.words)))
        return Kind(words, tuple(known), fallback=spec.fallback, states=spec.states)

    def _add_kinds(self, spec: schema.KindSpec, parent: Noun, path: Path) -> None:
        for index, inner_spec in enumerate(spec.kinds):
            inner_path = (*path, "kinds", index)
            kind = self._kind(inner_spec, inner_path)
            (parent.head, *parent.kinds)[-1].kinds.append(kind)
            noun = Noun(parent.head, (*parent.kinds, kind))
            self._add_nouns(inner_spec.names, noun, inner_path)
            self._add_kinds(inner_spec, noun, inner_path)

    def _add_nouns(self, written: list[str], noun: Noun, path: Path) -> None:
        """A pack's noun takes the place of a bundled one, so that a later release cannot stop the pack from loading."""
        for words in written:
            with self.reader.reporting(self.file.at(*path)):
                if self.names.nouns.get(phrase_of(words), noun) != noun and not self.file.origin.pack:
                    raise refusal("the noun '{noun}' is listed twice", "名词“{noun}”重复列出", noun=words)
                self.names.nouns[phrase_of(words)] = noun
