"""Lays a small graph out in columns, with long edges routed between the boxes and few crossings.

fast-sugiyama orders each column. It takes all boxes to be of one size, so they are placed here.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from statistics import fmean
from typing import NamedTuple

import fast_sugiyama
import networkx as nx

from shaftwise.explain.graph import Graph

_GAP = 10.0
_LANE = 2.0  # the height of an edge that passes through a column


class Layout(NamedTuple):
    column: dict[Hashable, int]  # 0 for the root, to which all else leads
    middle: dict[Hashable, float]  # y of each box's centre, and of each bend
    routes: dict[tuple[str, str], list[Hashable]]
    height: float


def lay_out(graph: Graph, heights: Mapping[str, float]) -> Layout:
    # As near to the root as possible, so that an input stands next to what reads it.
    generations = list(nx.topological_generations(graph.reverse(copy=False)))
    column: dict[Hashable, int] = {node: index for index, nodes in enumerate(generations) for node in nodes}
    routed: nx.DiGraph[Hashable] = nx.DiGraph()
    routes: dict[tuple[str, str], list[Hashable]] = {}
    for start, end in graph.edges:
        bends = [(start, index) for index in range(column[start] - 1, column[end], -1)]
        column |= {bend: bend[1] for bend in bends}
        routes[start, end] = [start, *bends, end]
        nx.add_path(routed, routes[start, end])
    order = _ordered(routed)
    columns = [[node for node in order if column[node] == index] for index in range(len(generations))]
    sizes = {node: heights[node] if isinstance(node, str) else _LANE for node in routed}
    middle = _placed(routed, columns, sizes)
    top = min(middle[node] - sizes[node] / 2 for node in routed)
    middle = {node: y - top for node, y in middle.items()}
    return Layout(column, middle, routes, max(middle[node] + sizes[node] / 2 for node in routed))


def in_a_row(graph: Graph, root: str, heights: Mapping[str, float]) -> Layout:
    """For boxes that all lead straight to the root: side by side, with their tops level."""
    sources = list(graph.predecessors(root))
    return Layout(
        column={node: index for index, node in enumerate([root, *sources])},
        middle={node: _GAP + heights[node] / 2 for node in sources},
        routes={(node, root): [node, root] for node in sources},
        height=_GAP + max(heights[node] for node in sources),
    )


def _ordered(graph: nx.DiGraph[Hashable]) -> list[Hashable]:
    """From top to bottom. The library is given numbers, since with names its order changes from run to run."""
    numbers = {node: index for index, node in enumerate(graph)}
    layouts = fast_sugiyama.from_edges([(numbers[start], numbers[end]) for start, end in graph.edges])
    places = {number: across for number, (across, _) in layouts.flatten_positions()}
    return sorted(graph, key=lambda node: places[numbers[node]])


def _placed(
    graph: nx.DiGraph[Hashable], columns: list[list[Hashable]], sizes: Mapping[Hashable, float]
) -> dict[Hashable, float]:
    middle: dict[Hashable, float] = {}
    for nodes in columns:
        middle |= _stacked(nodes, dict.fromkeys(nodes, 0.0), sizes)
    for sweep in range(12):
        for nodes in columns if sweep % 2 else columns[::-1]:
            wanted = {
                node: fmean([middle[other] for other in nx.all_neighbors(graph, node)] or [0.0]) for node in nodes
            }
            middle |= _stacked(nodes, wanted, sizes)
    return middle


def _stacked(
    nodes: list[Hashable], wanted: Mapping[Hashable, float], sizes: Mapping[Hashable, float]
) -> dict[Hashable, float]:
    """As near to the wanted places as can be without overlap: isotonic regression, by pooling adjacent violators."""
    offsets, y = {}, 0.0
    for node in nodes:
        offsets[node], y = y + sizes[node] / 2, y + sizes[node] + _GAP
    pools: list[list[Hashable]] = []

    def shift(pool: list[Hashable]) -> float:
        return fmean(wanted[node] - offsets[node] for node in pool)

    for node in nodes:
        pools.append([node])
        while len(pools) > 1 and shift(pools[-2]) > shift(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    return {node: offsets[node] + shift(pool) for pool in pools for node in pool}
