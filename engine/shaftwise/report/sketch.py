"""A sketch as SVG, with the dimensions that are being asked for picked out."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from html import escape
from math import atan2, cos, degrees, radians, sin

from shaftwise.knowledge.guidance import Figure, Pen, Shape, Sketch
from shaftwise.text import Lang, printable

_INK, _QUIET, _ASKED = "#1c2430", "#566070", "#b4410b"
_FONT = "system-ui, 'Segoe UI', 'Noto Sans', 'PingFang SC', 'Noto Sans CJK SC', 'Microsoft YaHei', sans-serif"
_FILLS: dict[Pen, str] = {"part": "#d5e2f5", "shaft": "#e6e8ec", "blank": "#fff"}
_WIDTHS: dict[Pen, float] = {"thin": 0.8, "axis": 0.7, "heavy": 3}
_USUAL_PENS: dict[Figure, Pen] = {"box": "part", "circle": "part", "outline": "part"}
_HEAD_LENGTH, _HEAD_SPREAD = 7, 20  # of an arrowhead; the spread is in degrees


def sketch_svg(sketch: Sketch, asked: Collection[str], lang: Lang) -> str:
    shapes = "".join(_drawn(shape, any(name in asked for name in shape.of), lang) for shape in sketch.shapes)
    width, height = f"{sketch.width:g}", f"{sketch.height:g}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        f'font-family="{_FONT}" font-size="13" stroke-linejoin="round">'
        f"<title>{_as_text(sketch.title.say(lang))}</title>{shapes}</svg>"
    )


def _as_text(words: str) -> str:
    return escape(printable(words))


def _drawn(shape: Shape, is_asked: bool, lang: Lang) -> str:
    if shape.words:
        x, y = shape.numbers
        paint = f'fill="{_ASKED}" font-weight="600"' if is_asked else f'fill="{_QUIET}"'
        return f'<text x="{x:g}" y="{y:g}" text-anchor="{shape.align}" {paint}>{_as_text(shape.words.say(lang))}</text>'
    pen = shape.pen or _USUAL_PENS.get(shape.figure)
    is_annotation = pen in ("thin", "axis") or shape.figure in ("arrow", "dimension", "arc", "turn")
    colour = _ASKED if is_asked else _QUIET if is_annotation else _INK
    width = _WIDTHS.get(pen, 1.2) if pen else 1.2
    fill = _FILLS.get(pen, "none") if pen else "none"
    dashes = ' stroke-dasharray="9 3 2 3"' if pen == "axis" else ""
    body = f'<path d="{_path(shape)}" fill="{fill}" stroke="{colour}" stroke-width="{width:g}"{dashes}/>'
    return body + "".join(f'<path d="{head}" fill="{colour}"/>' for head in _heads(shape))


def _path(shape: Shape) -> str:
    numbers = shape.numbers
    if shape.figure == "box":
        x, y, width, height = numbers
        return f"M{x:g} {y:g}h{width:g}v{height:g}h{-width:g}z"
    if shape.figure == "circle":
        x, y, r = numbers
        return f"M{x - r:g} {y:g}a{r:g} {r:g} 0 1 0 {2 * r:g} 0a{r:g} {r:g} 0 1 0 {-2 * r:g} 0z"
    if shape.figure in ("arc", "turn"):
        x, y, r, start, end = numbers
        flags = f"{abs(end - start) > 180:d} {end > start:d}"
        return f"M{_points(_from(x, y, r, start))}A{r:g} {r:g} 0 {flags} {_points(_from(x, y, r, end))}"
    return f"M{_points(numbers)}" + ("z" if shape.figure == "outline" else "")


def _heads(shape: Shape) -> list[str]:
    if shape.figure == "turn":
        x, y, r, start, end = shape.numbers
        return [_head(*_from(x, y, r, end), end + (80 if end > start else -80))]
    if shape.figure not in ("arrow", "dimension"):
        return []
    x1, y1, x2, y2 = shape.numbers
    heading = degrees(atan2(y2 - y1, x2 - x1))
    return [_head(x2, y2, heading), *([_head(x1, y1, heading + 180)] if shape.figure == "dimension" else [])]


def _head(x: float, y: float, heading: float) -> str:
    left, right = (_from(x, y, -_HEAD_LENGTH, heading + turn) for turn in (-_HEAD_SPREAD, _HEAD_SPREAD))
    return f"M{_points((x, y, *left, *right))}z"


def _from(x: float, y: float, distance: float, angle: float) -> tuple[float, float]:
    """Angles are in degrees, clockwise from three o'clock."""
    return x + distance * cos(radians(angle)), y + distance * sin(radians(angle))


def _points(numbers: Sequence[float]) -> str:
    return " ".join(f"{round(number, 1):g}" for number in numbers)
