"""One graph for a drive line: each part's own graph, joined to the figures that the line carries to it.

A figure of the line is the node `3:torque_out`, or `power` if it holds all along. A part's nodes are `C2/verdict` and so on.
"""

from __future__ import annotations

from collections.abc import Callable

import networkx as nx

from shaftwise.explain import derivations, wording
from shaftwise.explain.formula.building import formula_of
from shaftwise.explain.formula.plain import in_numbers
from shaftwise.explain.formula.terms import is_arithmetic
from shaftwise.explain.graph import ATTRIBUTES, VERDICT, Graph, value_graph, verdict_graph
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.duty import OneOf
from shaftwise.inference.line.figures import Address, Figure, address_of
from shaftwise.inference.line.layout import LineCheck
from shaftwise.inference.line.model import Element
from shaftwise.inference.line.parts import JudgedPart, why_unknown
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.line.station import Station
from shaftwise.inference.selection import Selection
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Declared
from shaftwise.text import Lang, Text, printable, same, say

_OF = Text("{name}: {text}", "{name}：{text}")


class LineGraph:
    """`name_of` says what an element is called."""

    def __init__(self, judged: JudgedLine, lang: Lang, name_of: Callable[[Element], Text]) -> None:
        self.judged, self.lang, self.name_of = judged, lang, name_of
        self.graph: Graph = nx.DiGraph(name=printable(judged.rules.whole.title.say(lang)))
        self.amounts: dict[str, tuple[Value, str]] = {}  # by node, its exact value and its unit
        self.places: dict[str, int] = {}  # by node; one that holds all along has none
        self.of_the_line: set[str] = set()  # the nodes that are its own figures, and not a part's
        self.terms: set[str] = set()  # those that are a part's machine, driver or other term
        self._nodes: dict[Address, str] = {}  # a figure that only hands another on shares its node

        verdict = wording.VERDICTS[judged.verdict]
        colour = "undetermined" if judged.verdict == "unreadable" else judged.verdict
        self._add(VERDICT, kind="verdict", label=judged.rules.whole.title, value=verdict, verdict=colour)
        for figure in judged.figures.values():
            self._add_figure(figure)
        for part in judged.parts:
            self._add_part(part)
        for address in self._nodes:
            self._join_to_its_part(address)
        for each in judged.checks:
            self._add_check(each)
        shown = [node for shaft in judged.shafts for node in self.shaft_nodes(shaft.after)]
        self.graph = self.behind(VERDICT, *shown)

    def behind(self, *targets: str) -> Graph:
        """These nodes and all that they rest on."""
        kept = {*targets, *(node for target in targets for node in nx.ancestors(self.graph, target))}
        graph = self.graph.copy()
        graph.remove_nodes_from([node for node in self.graph if node not in kept])
        return graph

    def part_node(self, element: Element, name: str = VERDICT) -> str:
        is_clear = element.tag and not element.error  # a tag that is repeated is an error
        return f"{printable(element.tag) if is_clear else f'#{element.place}'}/{name}"

    def shaft_nodes(self, element: Element) -> list[str]:
        """The torque, power and speed that leave an element."""
        table = self.judged.rules.shafts
        return self.figure_nodes(element, (table.torque, table.power, table.speed))

    def figure_nodes(self, element: Element, reads: tuple[str, ...]) -> list[str]:
        addresses = (address_of(self.judged.stations[element.place], name) for name in reads)
        return list(dict.fromkeys(self._nodes[address] for address in addresses if address in self._nodes))

    def _add(self, node: str, **attributes: object) -> None:
        self.graph.add_node(node, **{key: printable(say(attributes.get(key) or "", self.lang)) for key in ATTRIBUTES})

    def label(self, element: Element, text: object) -> str:
        return printable(_OF.fill(name=self.name_of(element), text=text).say(self.lang))

    def _add_figure(self, figure: Figure) -> None:
        """A yes or no, or a kind of element, only picks the rule. It would clutter the graph."""
        address, whole = figure.address, self.judged.rules.whole
        declared, station = whole.names[address.name], self.judged.stations[address.place or 0]
        if declared.type.kind != "number" and (address.place is not None or address.name not in whole.inputs):
            return
        formula = _formula(station, figure)
        reads = [address_of(station, name) for name in formula.names] if formula else list(figure.reads)
        sources = list(
            dict.fromkeys(self._nodes[read] for read in reads if read in figure.reads and read in self._nodes)
        )
        amount = figure.value, declared.unit
        if not figure.assumption and figure.rule and (source := self._handed_on(amount, sources)):
            self._nodes[address] = source
            return
        node = self._nodes[address] = str(address)
        self.amounts[node] = amount
        self.of_the_line.add(node)
        if address.place is not None:
            self.places[node] = address.place
        unsettled = why_unknown(whole, figure.value.causes) if isinstance(figure.value, Unknown) else None
        kind, source_text = self._origin(figure, station)
        self._add(
            node,
            kind=kind,
            label=declared.title if address.place is None else self.label(station.element, declared.title),
            value=self._value_text(declared, figure.value),
            working=self._working(station, formula) if formula else "",
            source=source_text,
            note=unsettled or figure.assumption,
            verdict="undetermined" if unsettled else "",
            rule=figure.rule.path if figure.rule else "",
        )
        self.graph.add_edges_from((source, node) for source in sources)

    def _handed_on(self, amount: tuple[Value, str], sources: list[str]) -> str | None:
        """The source that it equals, if all else that it reads is a factor of one."""
        equal = [node for node in sources if self.amounts[node] == amount]
        others = [self.amounts[node] for node in sources if node not in equal[:1]]
        return equal[0] if equal and all(other == (1, "") for other in others) else None

    def _value_text(self, declared: Declared, value: Value) -> Text:
        if declared.name in self.judged.rules.whole.inputs:
            stated = self.judged.line.duty.values.get(declared.name)
            shown = stated if isinstance(stated, OneOf) else value  # each part takes the meaning that is worst for it
            return wording.value_text(self.judged.run.readings[0], declared.name, shown)
        return wording.quantity(value, declared.unit)

    def _working(self, station: Station, formula: Expr) -> Text | None:
        """The formula with its numbers put in."""
        term = formula_of(formula, self.judged.rules.whole.names, station, without_ones=True)
        return in_numbers(term) if term and is_arithmetic(term) else None

    def _origin(self, figure: Figure, station: Station) -> tuple[str, Text]:
        """The kind of its node, and its source."""
        if figure.rule:
            return "assumption" if figure.assumption else "value", derivations.source_of(figure.rule)
        owner, _, field = figure.address.name.partition(".")
        stated = {**self.judged.run.readings[0].stated, **station.element.values}
        if field and owner in stated and (vocabulary := self.judged.knowledge.vocabularies.get(owner)):
            term = vocabulary.terms[str(stated[owner])]
            return "fact", term.cited.get(figure.address.name) or term.source or same("")
        if field and owner in (names.PART, names.SIZE, names.NAMED):
            return "fact", self.name_of(station.element)
        if owner == names.OWN or (field if owner == names.ELEMENT else owner) in stated:
            return "input", Text("stated", "已给出")
        return "assumption", Text("assumed", "假定")

    def _add_part(self, part: JudgedPart) -> None:
        element, candidate = part.element, judged_candidate(part)
        if candidate:
            self._merge(part, candidate, verdict_graph(candidate, self.lang))
        else:
            self._add(
                self.part_node(element),
                kind="verdict",
                label=self.name_of(element),
                value=wording.VERDICTS[part.verdict],
                note=part.error.text if part.error else part.doubt,
                verdict=part.verdict,
            )
            for node in self.figure_nodes(element, tuple(fed.name for fed in part.supply.fed.values())):
                self.graph.add_edge(node, self.part_node(element))
        self.graph.add_edge(self.part_node(element), VERDICT)

    def _merge(self, part: JudgedPart, candidate: Candidate, own: Graph) -> None:
        element = part.element
        for name, attributes in own.nodes(data=True):
            node = self.part_node(element, name)
            if node in self.graph:
                continue
            self.graph.add_node(node, **attributes | {"label": self.label(element, attributes["label"])})
            self.places[node] = element.place
            if name in candidate.component.names:
                self.amounts[node] = candidate.scope[name], candidate.component.names[name].unit
            if name in candidate.consultation.stated and candidate.component.inputs[name].vocabulary:
                self.terms.add(node)
            for source in self._givers(part, name):
                self.graph.add_edge(source, node)
                self.graph.nodes[node].update(kind="value", source=Text("from the line", "来自传动链").say(self.lang))
        self.graph.add_edges_from((self.part_node(element, a), self.part_node(element, b)) for a, b in own.edges)

    def _givers(self, part: JudgedPart, name: str) -> list[str]:
        """The figure of the line that a part's input is."""
        if name in part.supply.fed:
            return self.figure_nodes(part.element, (part.supply.fed[name].name,))
        own = part.element.part
        is_shared = own and name in own.offered and own.offered[name][0] in part.supply.shared
        if own and is_shared and name not in own.own.values and Address(None, name) in self._nodes:
            return [self._nodes[Address(None, name)]]
        return []

    def _join_to_its_part(self, address: Address) -> None:
        """A figure that the line takes from a part, such as a brake's torque, goes on in that part's graph."""
        where, _, rest = address.name.partition(".")
        if address.place is None or where not in (names.PART, names.SIZE):
            return
        part = self.judged.run.judged(self.judged.stations[address.place].element)
        name = rest if where == names.PART else address.name
        if (candidate := judged_candidate(part)) and name in candidate.component.names:
            self._merge(part, candidate, value_graph(candidate, name, self.lang))
            self.graph.add_edge(self.part_node(part.element, name), self._nodes[address])
            self.graph.nodes[self._nodes[address]]["kind"] = "value"

    def _add_check(self, each: LineCheck) -> None:
        element, check = each
        node = f"{element.place}:check:{check.rule.id if check.rule else check.id}"
        self._add(
            node,
            kind="check",
            label=self.label(element, check.title),
            value=wording.comparison_text(check) or wording.VERDICTS[check.verdict],
            source=derivations.source_of(check.rule),
            note=why_unknown(self.judged.rules.whole, check.causes),
            verdict=check.verdict,
            rule=check.rule.path if check.rule else "",
        )
        self.places[node] = element.place
        self.graph.add_edges_from((source, node) for source in self.figure_nodes(element, check.reads))
        self.graph.add_edge(node, VERDICT)


def judged_candidate(part: JudgedPart) -> Candidate | None:
    """A selection on loads that are not known has no size to explain."""
    return None if part.doubt and isinstance(part.result, Selection) else part.candidate


def _formula(station: Station, figure: Figure) -> Expr | None:
    if figure.rule is None or figure.rule.kind != "value" or figure.address.name != figure.rule.name:
        return None
    outcome = station.step(figure.address.name).outcome
    return outcome.expr if outcome and outcome.kind == "formula" else None
