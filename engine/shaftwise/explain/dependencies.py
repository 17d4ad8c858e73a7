"""A component's rules as a networkx DAG: what each name or rule rests on, and what rests on it."""

from __future__ import annotations

import networkx as nx

from shaftwise.explain.graph import Graph
from shaftwise.knowledge.model import PLACEHOLDER, Component, Knowledge, Rule
from shaftwise.text import Text


def dependency_graph(knowledge: Knowledge, component: Component) -> Graph:
    """Nodes are names (`speed`) and rule paths (`hubs/speed`); a rule's node holds it as `rule`."""
    if ("dependencies", component) not in knowledge.derived:
        graph: Graph = nx.DiGraph()
        graph.add_nodes_from(component.names)
        graph.add_edges_from(
            (name.partition(".")[0], name)
            for name in component.names
            if "." in name and name.partition(".")[0] in component.inputs
        )
        graph.add_edges_from((each.default_from, name) for name, each in component.inputs.items() if each.default_from)
        for rule in component.rules:
            graph.add_node(rule.path, rule=rule)
            reads = (*rule.reads, *rule.about, *(rule.applies.names if rule.applies else ()))
            graph.add_edges_from((name.removeprefix("stated."), rule.path) for name in reads)
            if rule.kind == "value":
                graph.add_edge(rule.path, rule.name)
        knowledge.derived["dependencies", component] = graph
    found: Graph = knowledge.derived["dependencies", component]
    return found


def generic_title(rule: Rule) -> Text:
    """A title with no duty to fill it from."""
    return Text(*(PLACEHOLDER.sub("…", words) for words in rule.title))
