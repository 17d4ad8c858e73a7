"""What helps a user to answer a question: a typical value, and a sketch."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from shaftwise.errors import Origin
from shaftwise.text import Text

Figure = Literal["box", "circle", "line", "outline", "arrow", "dimension", "arc", "turn", "label"]
Pen = Literal["part", "shaft", "blank", "thin", "axis", "heavy"]
Align = Literal["start", "middle", "end"]


class Typical(NamedTuple):
    """A hint. No rule can read it, so it never enters a result."""

    value: bool | float | str
    remark: Text | None  # where such a value is met
    source: Text | None  # without one, it is shown as an example


class Shape(NamedTuple):
    figure: Figure
    numbers: tuple[float, ...]
    pen: Pen | None
    of: tuple[str, ...]  # the inputs for which it is picked out
    words: Text | None
    align: Align


@dataclass(eq=False)
class Sketch:
    """Numbers and labels only, so that a pack's sketch can hold no markup."""

    name: str
    title: Text
    origin: Origin
    width: float
    height: float
    shapes: tuple[Shape, ...]
