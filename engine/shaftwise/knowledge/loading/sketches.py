"""Builds the sketches. Any input may name any of them, whatever folder it is written in."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.knowledge.guidance import Figure, Shape, Sketch
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.overrides import report_clash
from shaftwise.knowledge.loading.reading import AnyEntry, Located, Reader, of_kind

_FIGURES: tuple[Figure, ...] = ("box", "circle", "line", "outline", "arrow", "dimension", "arc", "turn")


def take_sketches(reader: Reader, entries: list[AnyEntry]) -> list[AnyEntry]:
    """Adds the sketches to the reader's, and returns the other entries."""
    for entry in of_kind(entries, schema.SketchEntry):
        spec = entry.spec
        if earlier := reader.sketches.get(spec.id):
            report_clash(reader, spec.id, entry.origin, earlier.origin)
            continue
        shapes = []
        for index in range(len(spec.drawing)):
            with reader.reporting(entry.at("drawing", index), spec.id):
                shapes.append(_shape(reader, entry, index))
        title = reader.words(spec.title, entry.at("title"))
        reader.sketches[spec.id] = Sketch(spec.id, title, entry.origin, *spec.size, tuple(shapes))
    return [entry for entry in entries if not isinstance(entry.spec, schema.SketchEntry)]


def _shape(reader: Reader, entry: Located[schema.SketchEntry], index: int) -> Shape:
    spec = entry.spec.drawing[index]
    drawn: dict[Figure, tuple[float, ...]] = {
        figure: tuple(numbers) for figure in _FIGURES if (numbers := getattr(spec, figure))
    }
    if spec.label and spec.at:
        drawn["label"] = spec.at
    if len(drawn) != 1 or bool(spec.label) != bool(spec.at):
        raise refusal(
            "a shape is one of {figures}, or a label with `at`",
            "每个图形应为 {figures} 之一，或带 `at` 的 label",
            figures=", ".join(_FIGURES),
        )
    [(figure, numbers)] = drawn.items()
    if figure in ("line", "outline") and len(numbers) % 2:
        raise refusal("each point needs an x and a y", "每个点都需要 x 和 y")
    words = reader.optional_words(spec.label, entry.at("drawing", index))
    return Shape(figure, numbers, spec.pen, tuple(spec.of), words, spec.align)
