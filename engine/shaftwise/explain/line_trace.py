"""The few steps that matter between a check and the motor, picked from the graph of a line."""

from __future__ import annotations

import networkx as nx

from shaftwise.explain.graph import Graph
from shaftwise.explain.line_graph import LineGraph
from shaftwise.inference.line.model import Element
from shaftwise.text import Text, join

_SIGNS_OF_ARITHMETIC = (" = ", " × ", " / ", " + ", "max(", "min(")


class Trace:
    def __init__(self, whole: LineGraph, element: Element, targets: list[str]) -> None:
        self.whole, self.element, self.targets = whole, element, targets
        self.graph: Graph = nx.DiGraph()
        self.graph.add_nodes_from(targets)
        waiting = list(targets)
        while waiting:
            node = waiting.pop()
            for source in self._followed(node):
                waiting += [] if source in self.graph else [source]
                self.graph.add_edge(source, node)
        # The line's own figures, and what a part makes of the numbers among them.
        from_the_line = whole.of_the_line.intersection(self.graph)
        numbers = [node for node in from_the_line if not isinstance(whole.amounts[node][0], str)]
        self.carried = from_the_line.union(*(nx.descendants(self.graph, node) for node in numbers))

    def _followed(self, node: str) -> list[str]:
        """Of a maximum or a minimum, only the figure that won. What was assumed elsewhere has an explanation of its own."""
        whole, amount = self.whole, self.whole.amounts.get(node)
        place = 0 if node in (each.key for each in whole.judged.proposed) else whole.places.get(node)
        if whole.graph.nodes[node]["kind"] == "assumption" and place not in (None, self.element.place):
            return []
        sources = list(whole.graph.predecessors(node))
        winners = [source for source in sources if amount and amount[1] and whole.amounts.get(source) == amount]
        return winners[:1] or sources

    def steps(self) -> list[str]:
        """From the check backwards, the nearest element first."""
        places = self.whole.places

        def nearest_first(node: str) -> tuple[bool, int]:
            return node not in places, abs(places.get(node, 0) - self.element.place)

        order = nx.lexicographical_topological_sort(self.graph.reverse(), key=nearest_first)
        return [self._in_words(node) for node in order if self._is_a_step(node)]

    def stated(self) -> list[str]:
        nodes = (self.whole.graph.nodes[name] for name in self.graph if self._bears(name))
        return list(dict.fromkeys(f"{node['label']} {node['value']}" for node in nodes if node["kind"] == "input"))

    def _bears(self, name: str) -> bool:
        """Whether it lies between the line and the check, or is a factor there. A part's other figures are left to its graph."""
        if name in self.carried or name in self.targets or not self.carried:
            return True
        value, unit = self.whole.amounts.get(name, (None, ""))
        readers = self.graph[name]
        is_a_factor = isinstance(value, float) and not unit and any(reader in self.carried for reader in readers)
        return is_a_factor or any(reader in self.targets for reader in readers)

    def _is_a_step(self, name: str) -> bool:
        node, amounts = self.whole.graph.nodes[name], self.whole.amounts
        if node["kind"] == "check":
            return bool(node["working"])
        if node["verdict"] == "undetermined":
            return True
        value, unit = amounts.get(name, (None, ""))
        if node["kind"] in ("input", "fact") or not self._bears(name) or (value, unit) == (1, ""):
            return False
        if not isinstance(value, float):
            return name in self.whole.of_the_line and bool(node["rule"])  # a proposal
        if node["kind"] == "assumption" or _is_arithmetic(node["working"]):
            return True
        equal = [source for source in self.graph.predecessors(name) if amounts.get(source) == (value, unit)]
        is_stated = any(self.whole.graph.nodes[source]["kind"] == "input" for source in equal)
        return not is_stated and self.carried.isdisjoint(equal)  # else it only hands that one on

    def _in_words(self, name: str) -> str:
        node, lang = self.whole.graph.nodes[name], self.whole.lang
        label, working, value = node["label"], node["working"], node["value"]
        if node["kind"] == "check":
            return f"{label}: {working}"
        said = f"{label} = {working} = {value}" if _is_arithmetic(working) else f"{label} = {value}"
        if node["kind"] == "assumption" or node["verdict"] == "undetermined":
            why = node["note"] or node["source"]
        elif name in self.whole.of_the_line or _is_arithmetic(working):
            why = ""
        else:  # it was looked up
            terms = sorted(self.whole.terms.intersection(nx.ancestors(self.graph, name)))
            why = join(self.whole.graph.nodes[term]["value"] for term in terms).say(lang)
        return Text("{said} ({why})", "{said}（{why}）").fill(said=said, why=why).say(lang) if why else said


def _is_arithmetic(working: str) -> bool:
    return any(sign in working for sign in _SIGNS_OF_ARITHMETIC)
