"""Folds an explanation graph into an outline of verdicts and checks, each of which opens into a small graph.

A small graph is a `Panel`. What does not fit in it is folded into a box, which has a panel of its own.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import networkx as nx

from shaftwise.explain import boxes
from shaftwise.explain.graph import Graph

COLUMNS = 5  # of boxes; they fit a laptop's screen at full size
_MOST_BOXES = 14
_TALLEST_COLUMN = 480  # pixels
_LEEWAY = 1.25  # on both limits, for a box with only a figure or two behind it, which is not worth a panel
_HEADING_KINDS = ("verdict", "check", "exclusion", "preference")
_WORST_FIRST = {"fail": 0, "undetermined": 1}


class Heading(NamedTuple):
    node: str
    level: int


class Panel(NamedTuple):
    root: str
    graph: Graph  # the root, and as much of what it rests on as fits
    folded: list[str]  # the boxes that rest on more than is shown
    is_a_row: bool  # its boxes all lead straight to the root, and fit side by side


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
    heights = {name: boxes.height_of(boxes.lines_of(node)) for name, node in graph.nodes(data=True)}

    def add(root: str) -> None:
        if root not in found and _sources(graph, root):
            found[root] = _panel(graph, root, columns, heights)
            for node in found[root].folded:
                add(node)

    for heading in outline(graph):
        add(heading.node)
    return found


def open_at_first(graph: Graph, by_root: dict[str, Panel], heading: str) -> list[str]:
    """The panels that show why a heading fails, or that lead to what it lacks."""
    verdict = graph.nodes[heading]["verdict"]
    decides = all(graph.nodes[above]["verdict"] == verdict for above in graph.successors(heading))
    is_open = verdict in _WORST_FIRST and decides
    is_open = is_open or not _is_a_heading(graph, heading)  # a figure on its own has nothing else to show
    opened = [heading] if is_open and heading in by_root else []
    if opened and verdict == "undetermined":
        way = _way_to_an_unknown(graph, heading)
        for node in way:
            if node in by_root[opened[-1]].folded and way[-1] not in by_root[opened[-1]].graph:
                opened.append(node)
    return opened


def _way_to_an_unknown(graph: Graph, heading: str) -> list[str]:
    """The shortest way back to a figure that is unknown of itself, and not through another."""
    unknown = graph.subgraph(node for node in graph if graph.nodes[node]["verdict"] == "undetermined")
    ways = nx.single_source_shortest_path(unknown.reverse(copy=False), heading)
    return next(way for node, way in ways.items() if not unknown.in_degree(node))


def _is_a_heading(graph: Graph, node: str) -> bool:
    return graph.nodes[node]["kind"] in _HEADING_KINDS


def _urgency(graph: Graph, node: str) -> int:
    return _WORST_FIRST.get(graph.nodes[node]["verdict"], len(_WORST_FIRST))


def _sources(graph: Graph, node: str) -> list[str]:
    return [source for source in graph.predecessors(node) if not _is_a_heading(graph, source)]


def _panel(graph: Graph, root: str, columns: int, heights: Mapping[str, float]) -> Panel:
    """Opens one box after another while the panel stays small: the nearest first, or what keeps the root unknown."""
    shown: Graph = nx.DiGraph((source, root) for source in _sources(graph, root))
    waiting, folded = _sources(graph, root), []
    is_unknown = graph.nodes[root]["verdict"] == "undetermined"
    while waiting:
        node = min(waiting, key=lambda each: _urgency(graph, each)) if is_unknown else waiting[0]
        waiting.remove(node)
        sources = _sources(graph, node)
        opened = shown.copy()
        opened.add_edges_from((source, node) for source in sources)
        is_slight = len(opened) - len(shown) <= 2 and not any(_sources(graph, source) for source in sources)
        if not sources or _fits(opened, columns, heights, _LEEWAY if is_slight else 1):
            waiting += [source for source in sources if source not in shown]
            shown = opened
        else:
            folded.append(node)
    return Panel(root, shown, folded, is_a_row=shown.number_of_edges() == shown.in_degree(root) <= columns)


def _fits(shown: Graph, columns: int, heights: Mapping[str, float], leeway: float) -> bool:
    generations = list(nx.topological_generations(shown.reverse(copy=False)))[1:]
    return (
        len(shown) - 1 <= _MOST_BOXES * leeway
        and len(generations) <= columns
        and all(sum(heights[node] for node in column) <= _TALLEST_COLUMN * leeway for column in generations[1:])
    )
