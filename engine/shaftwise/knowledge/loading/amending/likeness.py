"""A new machine goes wherever a rule names the machine that it is like, as in a maker's own lists of machines."""

from __future__ import annotations

from dataclasses import fields, replace

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import Compare, Constant, Member, Node, names_of
from shaftwise.knowledge.loading.amending.machines import MACHINE
from shaftwise.knowledge.model import Component, Knowledge, Rule


def offer_new_machines(knowledge: Knowledge) -> None:
    """A component that no pack touches was built when there were fewer machines."""
    keys = frozenset(knowledge.vocabularies[MACHINE].terms)
    for declared in (each.inputs[MACHINE] for each in knowledge.rule_sets if MACHINE in each.inputs):
        if declared.vocabulary == MACHINE:
            declared.type = declared.type._replace(choices=keys)


def extend_rules_to_new_machines(knowledge: Knowledge) -> None:
    followers: dict[str, list[str]] = {}
    for key, term in knowledge.vocabularies[MACHINE].terms.items():
        if term.like and term.like != key:
            followers.setdefault(term.like, []).append(key)
    for component in knowledge.rule_sets if followers else ():
        extension = _Extension(followers, _names_of_the_machine(component))
        for rule in component.rules:
            # A line of policy has listed its machines already, the new ones among them.
            if not rule.amendment and not extension.carriers.isdisjoint(rule.reads):
                extension.extend(rule)


def _names_of_the_machine(component: Component) -> set[str]:
    """The input, and the values that only hand it on."""
    names = {MACHINE}
    for rule in component.rules:
        for outcome in rule.outcome.walk() if rule.outcome else ():
            formula = outcome.expr if outcome.kind == "formula" else None
            if formula and formula.type.kind == "text" and not names.isdisjoint(formula.names):
                names.add(rule.name)
    return names


class _Extension:
    def __init__(self, followers: dict[str, list[str]], carriers: set[str]) -> None:
        self.followers, self.carriers = followers, carriers

    def extend(self, rule: Rule) -> None:
        sides = rule.comparison.sides if rule.comparison else ()
        expressions: list[Expr | None] = [*rule.conditions(), rule.assumed, *sides]
        for outcome in list(rule.outcome.walk()) if rule.outcome else ():
            expressions.append(outcome.expr)
            if outcome.kind == "table" and outcome.expr and self._is_the_machine(outcome.expr.tree):
                rows = dict(outcome.branches)
                outcome.branches[:0] = [
                    (new, row) for key, row in rows.items() for new in self.followers.get(key, ()) if new not in rows
                ]
        for expr in filter(None, expressions):
            expr.tree = self._extended(expr.tree)
            vars(expr).pop("run", None)  # it was compiled from the former tree

    def _is_the_machine(self, node: Node) -> bool:
        return not self.carriers.isdisjoint(names_of(node))

    def _extended(self, node: Node) -> Node:
        match node:
            case Member(item, Constant(tuple(keys))) if self._is_the_machine(item):
                return self._among(item, keys)
            case Compare("==", item, Constant(str(key))) | Compare("==", Constant(str(key)), item):
                if key in self.followers and self._is_the_machine(item):
                    return self._among(item, (key,))
            case Constant():
                return node
        return replace(node, **{each.name: self._inside(getattr(node, each.name)) for each in fields(node)})  # type: ignore[arg-type]

    def _among(self, item: Node, keys: tuple[object, ...]) -> Node:
        added = [new for key in keys for new in self.followers.get(str(key), ()) if new not in keys]
        return Member(item, Constant((*keys, *added)))  # type: ignore[arg-type]

    def _inside(self, part: object) -> object:
        if isinstance(part, tuple):
            return tuple(map(self._inside, part))
        return self._extended(part) if isinstance(part, Node) else part
