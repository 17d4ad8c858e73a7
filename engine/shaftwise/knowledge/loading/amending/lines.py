"""The lines of a pack's amendments: validated, and able to say where each of their keys is written."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Generic, TypeVar

from shaftwise import limits
from shaftwise.errors import InputError, KnowledgeError, Origin, Problem, refusal
from shaftwise.knowledge.amendments import Amendment, AmendmentKind
from shaftwise.knowledge.bundles import AMENDMENTS, Bundle
from shaftwise.knowledge.loading.amending.schema import KINDS, AmendmentSpec
from shaftwise.knowledge.loading.reading import Located, Reader
from shaftwise.knowledge.loading.schema import Citation
from shaftwise.text import SPACE, Text, join, printable, same, suggestion

Spec = TypeVar("Spec", bound=AmendmentSpec, covariant=True)
FIRST_SCHEMA = 2  # an earlier release would pass over the amendments, so such a pack must not load there


@dataclass
class Line(Generic[Spec]):
    reader: Reader
    bundle: Bundle
    path: str
    entry: Located[Spec]
    is_faulty: bool = False

    @property
    def spec(self) -> Spec:
        return self.entry.spec

    @property
    def origin(self) -> Origin:
        return self.entry.origin

    def at(self, *keys: str) -> Origin:
        return self.bundle.cell_of(self.path, self.entry.at(*keys), keys[-1])

    @contextmanager
    def reading(self, *keys: str, advice: Text | None = None) -> Iterator[None]:
        """A refusal is reported at this key, and the other keys are still read."""
        try:
            yield
        except InputError as error:
            self.is_faulty = True
            text = join([error.text, advice], SPACE) if advice else error.text
            self.reader.problems[Problem(self.at(*keys), text)] = None

    def advise(self, key: str, text: Text) -> None:
        self.reader.problems[Problem(self.at(key), text, advisory=True)] = None

    def amendment(self, kind: AmendmentKind, words: Text, *keys: str) -> Amendment:
        """It stands where these keys lead."""
        spec = self.spec
        reason = self.reader.words(spec.reason, self.origin, bilingual=False) if spec.reason else None
        shown = Text(printable(reason.en), printable(reason.zh)) if reason else None
        return Amendment(
            kind, self.at(*keys), self._source(), words, shown, printable(self.bundle.document or self.bundle.name)
        )

    def _source(self) -> Text:
        source, document = self.spec.source, self.bundle.document
        if isinstance(source, Citation):
            return self.reader.cite(source, self.at("source"))
        said = [printable(part) for part in (document, source) if part]
        return join(said, Text(", ", "，")) if said else same(self.bundle.name)


AnyLine = Line[AmendmentSpec]


def of_kind(lines: Iterable[AnyLine], kind: type[Spec]) -> list[Line[Spec]]:
    return [line for line in lines if isinstance(line.spec, kind)]  # type: ignore[misc]


def read_lines(reader: Reader, bundle: Bundle) -> list[AnyLine]:
    lines: list[AnyLine] = []
    for path in (path for path in bundle.files if path.startswith(AMENDMENTS)):
        if bundle.schema < FIRST_SCHEMA:
            reader.report(
                bundle.origin(path),
                "amendments need `schema: {n}` in pack.yaml",
                "使用修订条目时，pack.yaml 中须写明 `schema: {n}`",
                n=FIRST_SCHEMA,
            )
        for raw, origin in reader.items(bundle, path):
            if len(lines) >= limits.PACK_ENTRIES:
                text = Text("a pack may hold {n} amendments at most", "规则包最多 {n} 条修订")
                raise KnowledgeError([Problem(origin, text.fill(n=limits.PACK_ENTRIES))])
            with reader.reporting(origin):
                if entry := reader.validate(_model_of(raw), raw, origin):
                    lines.append(Line(reader, bundle, path, entry))
    return lines


def _model_of(raw: object) -> type[AmendmentSpec]:
    keys = list(raw) if isinstance(raw, dict) else []
    for key, model in KINDS.items():
        if key in keys:
            return model
    raise refusal(
        "the line needs a key that says what it does: {kinds}.{hint}",
        "此行缺少表明其作用的键：{kinds}。{hint}",
        kinds=join(KINDS),
        hint=suggestion(keys[0], KINDS) if keys else "",
    )


def conflict(earlier: Origin, what: Text) -> InputError:
    return refusal(
        "this conflicts with {earlier}, which says otherwise: {what}. Keep one of the two.",
        "此行与 {earlier} 冲突，该处的规定是：{what}。请只保留其中之一。",
        earlier=earlier,
        what=what,
    )
