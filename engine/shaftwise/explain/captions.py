"""An explanation graph as it is drawn, for a reader who never sees a duty file: titles stand in the place of keys."""

from __future__ import annotations

from collections.abc import Container, Sequence

from shaftwise.explain.graph import Graph
from shaftwise.explain.titles import without_keys
from shaftwise.knowledge.model import Component
from shaftwise.text import Lang, same

_WORDED = ("label", "value", "working", "source", "note")


def captioned(graph: Graph, owners: Sequence[Component], lang: Lang, bare: Container[str] = ()) -> Graph:
    """A copy, whose nodes also have their sum in `numbers`. The working of the `bare` nodes has no symbols before it."""
    drawn = graph.copy()
    for name, node in drawn.nodes(data=True):
        node.update({key: without_keys(same(node[key]), owners).say(lang) for key in _WORDED if "`" in node[key]})
        _, equals, numbers = node["working"].rpartition(" = ")
        is_exact = not node["value"].startswith(("≥", "≤", "?"))
        node["numbers"] = numbers if (equals or name in bare) and is_exact else ""
    return drawn
