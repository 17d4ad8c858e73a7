"""An explanation graph as it is drawn, for a reader who never sees a duty file: titles stand in the place of keys."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence

from shaftwise.explain.graph import Graph
from shaftwise.explain.labels import Labels
from shaftwise.knowledge.model import Component
from shaftwise.text import Lang

_WORDED = ("label", "value", "working", "source", "note")
_EXPONENT = re.compile(r"\^(?:([−-]?\d+(?:\.\d+)?)|\(([−-]?[\d.]+(?: / [\d.]+)?)\))")
_RAISED = str.maketrans("0123456789.−-/", "⁰¹²³⁴⁵⁶⁷⁸⁹·⁻⁻⁄", " ")


def captioned(graph: Graph, owners: Sequence[Component], lang: Lang, bare: Container[str] = ()) -> Graph:
    """A copy, whose nodes also have their sum in `numbers`. The working of the `bare` nodes has no symbols before it."""
    drawn, labels = graph.copy(), Labels(owners)
    for name, node in drawn.nodes(data=True):
        node.update({key: _raised(labels.say(node[key], lang)) for key in _WORDED})
        _, equals, numbers = node["working"].rpartition(" = ")
        is_exact = not node["value"].startswith(("≥", "≤", "?"))
        node["numbers"] = numbers if (equals or name in bare) and is_exact else ""
    return drawn


def _raised(text: str) -> str:
    """`mm^3` as `mm³`, `2^0.73` as `2⁰·⁷³`, and `2^(10 / 3)` as `2¹⁰⁄³`."""
    return _EXPONENT.sub(lambda found: (found[1] or found[2]).translate(_RAISED), text)
