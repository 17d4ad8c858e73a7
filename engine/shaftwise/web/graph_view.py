"""The folding graph of the page: its headings, the drawing of each panel, and the full account of each box."""

from __future__ import annotations

import networkx as nx

from shaftwise.explain import boxes, folding
from shaftwise.explain.graph import Graph
from shaftwise.explain.panel_svg import PanelDrawing
from shaftwise.explain.svg import svg_element
from shaftwise.text import Lang, Text

_MORE = Text("{n} more behind it", "另有 {n} 项依据")


def graph_view(graph: Graph, lang: Lang, columns: int = folding.COLUMNS) -> dict[str, object]:
    panels = folding.panels(graph, columns)
    return {
        "nodes": {name: graph.nodes[name] for name in graph},
        "headings": [
            {"node": node, "level": level, "open": folding.open_at_first(graph, panels, node)}
            for node, level in folding.outline(graph)
        ],
        "panels": {root: _drawn(graph, panel, lang) for root, panel in panels.items()},
        "legend": [{"style": style, "title": title.say(lang)} for style, title in boxes.LEGEND.items()],
    }


def _drawn(graph: Graph, panel: folding.Panel, lang: Lang) -> str:
    def tab(node: str) -> str:
        hidden = nx.ancestors(graph, node).difference(panel.graph)
        return (_MORE.fill(n=len(hidden)) if hidden else Text("its working", "计算依据")).say(lang)

    drawing = PanelDrawing(graph, panel, {node: f"+ {tab(node)}" for node in panel.folded})
    return svg_element(drawing.parts(), drawing.width, drawing.height, graph.nodes[panel.root]["label"])
