"""Folds an explanation graph into an outline of verdicts and checks, each of which opens into a small graph.

A small graph is a `Panel`. What does not fit in it is folded into a box, which has a panel of its own.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import networkx as nx

from shaftwise.explain.graph import Graph

COLUMNS = 5  # of boxes; they fit a laptop's screen at full size
_MOST_BOXES = 14
_MOST_IN_A_COLUMN = 5
_HEADING_KINDS = ("verdict", "check", "exclusion", "preference")
_WORST_FIRST = {"fail": 0, "undetermined": 1}


class Heading(NamedTuple):
    node: str
    level: int


class Panel(NamedTuple):
    root: str
    graph: Graph  # the root, and as much of what it rests on as fits
    folded: list[str]  # the boxes that rest on more than is shown


def outline(graph: Graph) -> list[Heading]:
    """Each verdict with its checks under it, the worst first. A value that leads to none of them is a heading too."""

    def under(node: str, level: int) -> Iterator[Heading]:
        yield Heading(node, level)
        checks = [source for source in graph.predecessors(node) if _is_a_heading(graph, source)]
        for check in sorted(checks, key=lambda check: _urgency(graph, check)):
            yield from under(check, level + 1)

    return [heading for node in graph if not graph.out_degree(node) for heading in under(node, 0)]


def panels(graph: Graph, columns: int = COLUMNS) -> dict[str, Panel]:
    """By root, every panel that the outline leads to. Each is followed by those that it folds."""
    found: dict[str, Panel] = {}

    def add(root: str) -> None:
        if root not in found and _sources(graph, root):
            found[root] = _panel(graph, root, columns)
            for node in found[root].folded:
                add(node)

    for heading in outline(graph):
        add(heading.node)
    return found


def open_at_first(graph: Graph, by_root: dict[str, Panel], heading: str) -> list[str]:
    """The panels that show why a heading fails, or that lead to what it lacks. A figure on its own is always open."""
    verdict = graph.nodes[heading]["verdict"]
    decides = all(graph.nodes[above]["verdict"] == verdict for above in graph.successors(heading))
    is_open = (verdict in _WORST_FIRST and decides) or not graph.out_degree(heading)
    opened = [heading] if is_open and heading in by_root else []
    while opened and verdict == "undetermined":
        unknown = [node for node in by_root[opened[-1]].folded if graph.nodes[node]["verdict"] == "undetermined"]
        if not unknown:
            break
        opened.append(unknown[0])
    return opened


def _is_a_heading(graph: Graph, node: str) -> bool:
    return graph.nodes[node]["kind"] in _HEADING_KINDS


def _urgency(graph: Graph, node: str) -> int:
    return _WORST_FIRST.get(graph.nodes[node]["verdict"], len(_WORST_FIRST))


def _sources(graph: Graph, node: str) -> list[str]:
    return [source for source in graph.predecessors(node) if not _is_a_heading(graph, source)]


def _panel(graph: Graph, root: str, columns: int) -> Panel:
    """Opens one box after another while the panel stays small: what is unknown first, and then the nearest."""
    shown: Graph = nx.DiGraph((source, root) for source in _sources(graph, root))
    waiting, folded = _sources(graph, root), []
    while waiting:
        node = min(waiting, key=lambda each: _urgency(graph, each))
        waiting.remove(node)
        sources = _sources(graph, node)
        opened = shown.copy()
        opened.add_edges_from((source, node) for source in sources)
        if not sources or _fits(opened, columns):
            waiting += [source for source in sources if source not in shown]
            shown = opened
        else:
            folded.append(node)
    return Panel(root, shown, folded)


def _fits(shown: Graph, columns: int) -> bool:
    generations = list(nx.topological_generations(shown.reverse(copy=False)))[1:]
    return (
        len(shown) - 1 <= _MOST_BOXES
        and len(generations) <= columns
        and all(len(boxes) <= _MOST_IN_A_COLUMN for boxes in generations[1:])
    )
