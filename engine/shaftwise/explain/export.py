"""The explanation graph in the formats that other tools read."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import TypedDict

import networkx as nx

from shaftwise.explain.boxes import COLOURS
from shaftwise.explain.graph import Graph
from shaftwise.explain.svg import to_svg
from shaftwise.text import Lang, wrap


def _caption(node: Mapping[str, str]) -> list[str]:
    return [line for key in ("label", "value", "source") for line in wrap(node[key], 36)]


def to_dot(graph: Graph, lang: Lang) -> str:
    def quoted(*lines: str) -> str:
        return (
            '"'
            + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines)
            + '"'
        )

    lines = ["digraph explanation {", "  rankdir=LR;", '  node [shape=box, style="rounded,filled", fontsize=10];']
    for name, node in graph.nodes(data=True):
        fill, outline = COLOURS[node["verdict"] or node["kind"]]
        lines.append(f'  {quoted(name)} [label={quoted(*_caption(node))}, fillcolor="{fill}", color="{outline}"];')
    lines += [f"  {quoted(start)} -> {quoted(end)};" for start, end in graph.edges]
    return "\n".join([*lines, "}\n"])


def to_mermaid(graph: Graph, lang: Lang) -> str:
    ids = {name: f"n{index}" for index, name in enumerate(graph)}
    lines = ["flowchart LR"]
    for name, node in graph.nodes(data=True):
        caption = "<br/>".join(re.sub(r'["#<>&`\\]', lambda char: f"#{ord(char[0])};", line) for line in _caption(node))
        lines.append(f'  {ids[name]}["{caption}"]:::{node["verdict"] or node["kind"]}')
    lines += [f"  {ids[start]} --> {ids[end]}" for start, end in graph.edges]
    lines += [f"  classDef {style} fill:{fill},stroke:{outline}" for style, (fill, outline) in COLOURS.items()]
    return "\n".join(lines) + "\n"


def to_graphml(graph: Graph, lang: Lang) -> str:
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(graph, named_key_ids=True), ""])


class GraphData(TypedDict):
    nodes: list[dict[str, str]]
    edges: list[list[str]]


def to_data(graph: Graph) -> GraphData:
    return {
        "nodes": [{"id": name, **node} for name, node in graph.nodes(data=True)],
        "edges": [list(edge) for edge in graph.edges],
    }


DRAWINGS = ("svg", "dot", "mermaid")  # for people to read; the others are data
EXPORTS: dict[str, Callable[[Graph, Lang], str]] = {
    "svg": to_svg,
    "dot": to_dot,
    "mermaid": to_mermaid,
    "graphml": to_graphml,
}
