"""The explanation graph: inputs, assumptions and catalogue cells -> values -> checks -> verdict.

Every node has the same attributes, all plain text, so that each export can hold them.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeAlias

import networkx as nx

from shaftwise.explain import derivations, wording
from shaftwise.explain.formula.steps import is_token
from shaftwise.expressions.nodes import Name
from shaftwise.expressions.unknown import Unknown, causes_of, is_given
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.remarks import Remark
from shaftwise.inference.scope import Step, fill
from shaftwise.text import Lang, Text, join, printable, say

if TYPE_CHECKING:
    Graph: TypeAlias = nx.DiGraph[str]
else:
    Graph = nx.DiGraph

VERDICT = "verdict"
ATTRIBUTES = ("kind", "label", "value", "working", "source", "note", "verdict", "rule")


class _Builder:
    def __init__(self, candidate: Candidate, lang: Lang) -> None:
        self.candidate, self.lang = candidate, lang
        self.graph: Graph = nx.DiGraph(name=printable(candidate.size.name))

    def node(self, node_id: str, **attributes: object) -> None:
        self.graph.add_node(
            node_id, **{key: printable(say(attributes.get(key) or "", self.lang)) for key in ATTRIBUTES}
        )

    def link(self, names: tuple[str, ...], target: str, wanted: frozenset[str]) -> None:
        """`wanted` are the unknowns that matter. Other missing values were only looked for, and would clutter the graph."""
        for name in names:
            step = self.candidate.scope.step(name)
            if _is_relay(self.candidate, step):
                self.link(step.reads, target, wanted)
            elif name.startswith(("series.", "duty.")) and not isinstance(step.value, float) and name not in wanted:
                continue  # what kind of part it is only picks the rule
            elif (
                is_given(step.value)
                or name in wanted
                or (step.reads and wanted.intersection(cause.name for cause in causes_of(step.value)))
            ):
                self.value(step, wanted)
                self.graph.add_edge(name, target)

    def value(self, step: Step, wanted: frozenset[str]) -> None:
        if step.name in self.graph:
            return
        candidate, declared = self.candidate, self.candidate.component.names[step.name]
        assumed = fill(step.outcome.assumption, candidate.scope) if step.outcome and step.outcome.assumption else None
        supplied = candidate.consultation.assumed.get(step.name)
        assumed = supplied.why if supplied else assumed
        unsettled = isinstance(step.value, Unknown)
        notes = [assumed, derivations.erratum_note(candidate, step.name), step.rule.note if step.rule else None]
        self.node(
            step.name,
            kind=_kind(candidate, step),
            label=join([declared.title, declared.symbol], Text(" ", " ")) if declared.symbol else declared.title,
            value=wording.value_text(candidate.consultation, step.name, step.value),
            working=derivations.working(candidate, step),
            source=derivations.step_source(candidate, _cited_step(candidate, step)),
            note=join(
                filter(None, [wording.needs(candidate, causes_of(step.value)) if unsettled else None, *notes]),
                Text(" — ", " — "),
            ),
            verdict="undetermined" if unsettled else "",
            rule=rule.path if (rule := supplied.rule if supplied else step.rule) else "",
        )
        owner = step.name.partition(".")[0]
        is_of_a_term = "." in step.name and owner in candidate.component.inputs
        self.link((owner,) if is_of_a_term else supplied.reads if supplied else step.reads, step.name, wanted)

    def check(self, check: Check) -> None:
        node_id = f"check:{check.id}"
        node_id += f":{check.rule.id}" if node_id in self.graph and check.rule else ""
        demand = check.comparison.demand if check.comparison else None
        self.node(
            node_id,
            kind="check",
            label=check.title,
            value=wording.comparison_text(check) or wording.VERDICTS[check.verdict],
            working=derivations.calculation(self.candidate, demand)
            if demand and derivations.is_calculation(demand)
            else "",
            source=derivations.source_of(check.rule),
            note=wording.needs(self.candidate, check.causes) if check.causes else check.rule and check.rule.note,
            verdict=check.verdict,
            rule=check.rule.path if check.rule else "",
        )
        self.link(check.reads, node_id, frozenset(cause.name for cause in check.causes))
        self.graph.add_edge(node_id, VERDICT)

    def remark(self, remark: Remark, kind: str, value: object, verdict: str = "") -> None:
        node_id = f"{kind}:{remark.id}"
        path = remark.rule.path if remark.rule else ""
        self.node(
            node_id,
            kind=kind,
            label=remark.text,
            value=value,
            source=derivations.source_of(remark.rule),
            verdict=verdict,
            rule=path,
        )
        self.link(remark.reads, node_id, frozenset(remark.reads if kind == "exclusion" else ()))
        self.graph.add_edge(node_id, VERDICT)


def _kind(candidate: Candidate, step: Step) -> str:
    if "." in step.name:
        return "input" if step.name in candidate.size.supplied else "fact"
    if step.name in candidate.consultation.assumed:
        return "assumption"
    if step.name in candidate.component.inputs:
        return "input" if step.name in candidate.consultation.stated or not is_given(step.value) else "assumption"
    return "assumption" if step.outcome and step.outcome.assumption else "value"


def _cited_step(candidate: Candidate, step: Step) -> Step:
    """A machine's factor that a rule only hands on keeps its own source, which may not be the table the rule cites."""
    tree = step.outcome.expr.tree if step.outcome and step.outcome.expr else None
    if not isinstance(tree, Name) or (step.rule and step.rule.origin.pack) or not is_given(step.value):
        return step
    owner, _, cell = tree.name.partition(".")
    return candidate.scope.step(tree.name) if cell and owner in candidate.component.inputs else step


def _is_relay(candidate: Candidate, step: Step) -> bool:
    """A yes or no drawn from other values, or a value that only hands on another under no symbol of its own."""
    outcome, names = step.outcome, candidate.component.names
    if outcome and not outcome.assumption and is_token(candidate.component, step):
        return True
    if (
        outcome
        and isinstance(step.value, bool)
        and not outcome.assumption
        and not (step.rule and step.rule.origin.pack)
    ):
        return True
    if not outcome or outcome.kind != "formula" or not outcome.expr or outcome.assumption:
        return False
    if derivations.is_calculation(outcome.expr) or (step.rule and step.rule.origin.pack) or not is_given(step.value):
        return False
    same_value = [
        name for name in step.reads if candidate.scope[name] is step.value or candidate.scope[name] == step.value
    ]
    return any(names[step.name].symbol in ("", names[name].symbol) for name in same_value if name in outcome.expr.names)


def verdict_graph(candidate: Candidate, lang: Lang = "en", ranking: bool = False) -> Graph:
    builder = _Builder(candidate, lang)
    builder.node(
        VERDICT,
        kind="verdict",
        label=candidate.size.name,
        value=wording.VERDICTS[candidate.verdict],
        source=candidate.series.source,
        note=wording.reason(candidate),
        verdict=candidate.verdict,
    )
    for check in candidate.having("pass", "fail", "undetermined"):
        builder.check(check)
    for preference in candidate.preferences if ranking else ():
        builder.remark(preference, "preference", wording.points_text(preference.rule.points if preference.rule else 0))
    return builder.graph


def exclusion_graph(candidate: Candidate, exclusion: Remark, lang: Lang = "en") -> Graph:
    """Why a whole series was left out. `candidate` is any size of it."""
    builder, left_out = _Builder(candidate, lang), Text("left out", "已排除")
    builder.node(
        VERDICT,
        kind="verdict",
        label=candidate.series.code,
        value=left_out,
        source=candidate.series.source,
        note=exclusion.text,
        verdict="fail",
    )
    builder.remark(exclusion, "exclusion", left_out, "fail")
    return builder.graph


def value_graph(candidate: Candidate, name: str, lang: Lang = "en") -> Graph:
    builder, step = _Builder(candidate, lang), candidate.scope.step(name)
    builder.value(step, frozenset(cause.name for cause in getattr(step.value, "causes", ())))
    return builder.graph


def derivation(graph: Graph, *targets: str) -> list[str]:
    """What leads to these nodes, each node after those that it rests on."""
    order = (node for target in targets for node in nx.dfs_postorder_nodes(graph.reverse(copy=False), target))
    return list(dict.fromkeys(order))
