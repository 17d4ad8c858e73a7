"""Narrows an explanation graph to one check, as `explain --check` asks."""

from __future__ import annotations

import networkx as nx

from shaftwise.errors import refusal
from shaftwise.explain.boxes import MARKS
from shaftwise.explain.graph import Graph
from shaftwise.text import clipped, suggestion


def checks_in(graph: Graph, *prefixes: str) -> dict[str, list[str]]:
    """The nodes of each check, by its id. In a line, a prefix says whose checks are meant."""
    found: dict[str, list[str]] = {}
    for start in (f"{prefix}check:" for prefix in prefixes or [""]):
        for node in (node for node in graph if node.startswith(start)):
            found.setdefault(node.removeprefix(start).partition(":")[0], []).append(node)
    return found


def narrowed(graph: Graph, check_id: str, subject: object, *prefixes: str) -> Graph:
    """The check and all that it rests on. An id that `subject` was not checked for is refused, with those that it was."""
    checks = checks_in(graph, *prefixes)
    if not checks:
        raise refusal(
            "--check: {subject} has no checks to explain", "--check：{subject} 没有可解释的校核项", subject=subject
        )
    if check_id not in checks:
        raise refusal(
            "--check: no check '{id}' was made of {subject}.{hint} Its checks are:\n{listed}",
            "--check：{subject} 未做“{id}”这项校核。{hint}已做的校核有：\n{listed}",
            id=clipped(check_id),
            subject=subject,
            hint=suggestion(check_id, checks),
            listed=_listed(graph, checks),
        )
    kept = {*checks[check_id], *(node for check in checks[check_id] for node in nx.ancestors(graph, check))}
    small = graph.copy()
    small.remove_nodes_from([node for node in graph if node not in kept])
    return small


def _listed(graph: Graph, checks: dict[str, list[str]]) -> str:
    widest = max(map(len, checks))
    rows = ((check_id, graph.nodes[node]) for check_id, nodes in checks.items() for node in nodes)
    return "\n".join(f"  {MARKS[node['verdict']]}{check_id:{widest}}  {node['label']}" for check_id, node in rows)
