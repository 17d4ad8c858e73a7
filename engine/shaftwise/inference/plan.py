"""A component's rules arranged for running: which are settled once for a duty, once for a series, or for each size."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from operator import itemgetter

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    Node,
)
from shaftwise.expressions.unknown import Unknown, unknown
from shaftwise.expressions.values import Closure, Values
from shaftwise.inference import durable_adapter
from shaftwise.inference.compiled_rule import CompiledRule
from shaftwise.inference.matcher import Matcher
from shaftwise.inference.plausibility import Doubt, unconfirmed
from shaftwise.inference.resolvers import constant, value_resolver
from shaftwise.inference.scope import CONDITION, Found, Resolver, Scope
from shaftwise.inference.shapes import recent_shapes
from shaftwise.inference.sharing import Fixed
from shaftwise.knowledge.model import AUDITED, Component, Knowledge, Row, Rule, RuleKind, Series


@dataclass(frozen=True, eq=False)
class CheckGroup:
    """The checks of a series that are reported under one id, fallbacks last."""

    compiled_rules: tuple[CompiledRule, ...]
    depends_on_size: bool  # which of them apply cannot be settled for the series as a whole
    about: frozenset[str]  # none of them is made unless one of these is given; empty if one always is

    @classmethod
    def of(cls, compiled_rules: list[CompiledRule]) -> CheckGroup:
        abouts = [compiled.rule.about for compiled in compiled_rules]
        about = frozenset[str]().union(*abouts) if all(abouts) else frozenset()
        return cls(tuple(compiled_rules), any(compiled.per_size for compiled in compiled_rules), about)


def plan_for(knowledge: Knowledge, component: Component) -> Plan:
    key = Plan, component, durable_adapter.is_active()
    plan: Plan | None = knowledge.derived.get(key)
    if plan is None:
        plan = knowledge.derived[key] = Plan(knowledge, component)
    return plan


class Plan:
    def __init__(self, knowledge: Knowledge, component: Component) -> None:
        self.knowledge, self.component = knowledge, component
        self._is_matched = durable_adapter.is_active() and durable_adapter.has_room()
        self.definers: dict[str, list[Rule]] = {}
        for rule in component.rules:
            if rule.kind == "value":
                self.definers.setdefault(rule.name, []).append(rule)
        self.defaults = {name: each.default for name, each in component.inputs.items() if each.default is not None}
        self.blank = {name: unknown("unstated", name) for name in component.inputs} | self.defaults
        self.resolvers: dict[str, Resolver] = {f"stated.{name}": constant(False) for name in component.inputs}
        self.resolvers[AUDITED] = constant(False)
        self.depth = dict.fromkeys([*self.blank, *self.resolvers], 0)  # of each name that depends on the duty alone
        for declared in component.inputs.values():
            for field in knowledge.vocabularies[declared.vocabulary].fields if declared.vocabulary else ():
                self.depth[field] = 0
                self.resolvers[field] = _term_field(declared.name, field)
        self._keys: dict[Node, str] = {}
        self._groups: dict[tuple[int, str], dict[str, Node]] = {}  # conditions, by layer and file
        self._group_of: dict[str, tuple[int, str]] = {}
        self._rule_ids: dict[str, str] = {}  # the first rule that has each condition
        self._matchers: dict[tuple[int, str], Matcher] = {}
        self._value_resolvers: dict[tuple[Rule, ...], Resolver] = {}
        self._compiled_rules: dict[tuple[Rule, bool], CompiledRule] = {}
        self._arrange()
        self.size_fields = [name for name in component.names if name.startswith("size.")]
        self.resolvers["size.by_alias"] = constant(False)
        self.refusals = Fixed(self.compile(rule, set()) for rule in component.rules if rule.kind == "refuse")
        self.failure_modes = Fixed(component.failure_modes.values())
        self.assumers = [rule for rule in component.rules if rule.kind == "assume"]
        self.assumed_from = frozenset(name for rule in self.assumers for name in rule.about)
        self._series: dict[Series, SeriesPlan] = {}
        self.recent = recent_shapes(knowledge)

    def _arrange(self) -> None:
        for name, rules in self.definers.items():
            layers = [self._chain(condition, rule) for rule in rules for condition in rule.conditions()]
            reads = [read for rule in rules for read in rule.reads]
            if not any(rule.applies for rule in rules) and all(read in self.depth for read in reads):
                self.depth[name] = max([0, *layers, *(self.depth[read] for read in reads)])
                self.install(self.resolvers, name, rules)
        for rule in self.component.rules:
            if rule.kind not in ("value", "plausible", "finding", "compare"):
                for condition in [rule.when] if rule.kind == "check" else rule.conditions():
                    self._chain(condition, rule)

    def _chain(self, condition: Expr | None, rule: Rule) -> int:
        """Hand a condition on the duty alone to the matcher. It joins the first layer in which its facts are settled."""
        if not condition or not condition.names or not all(name in self.depth for name in condition.names):
            return 0
        layer = 1 + max(self.depth[name] for name in condition.names)
        key = self._keys.setdefault(condition.tree, f"{CONDITION}{len(self._keys)}")
        group = self._group_of.setdefault(key, (layer, rule.origin.file))
        self._rule_ids.setdefault(key, rule.id)
        self._groups.setdefault(group, {})[key] = condition.tree
        self.resolvers[key] = self._condition_resolver(key, condition)
        return layer

    def _condition_resolver(self, key: str, condition: Expr) -> Resolver:
        """What durable-rules leaves undecided is evaluated in Python. So is a replay, which notes what is consulted."""

        def resolve(values: Values) -> Found:
            is_matched = self._is_matched and isinstance(values, Scope)
            decided = self.matcher_of(key).decide(key, values) if is_matched else None
            return condition.run(values) if decided is None else decided, None, None

        return resolve

    def matcher_of(self, key: str) -> Matcher:
        """It decides this condition with the others of its layer and file, since most files concern no ordinary duty."""
        group = self._group_of[key]
        if group not in self._matchers:
            self._matchers[group] = Matcher(self._groups[group], self._rule_ids)
        return self._matchers[group]

    def key_of(self, condition: Expr) -> str | None:
        """Only a condition on the duty alone has one."""
        return self._keys.get(condition.tree)

    def condition(self, expr: Expr) -> Closure:
        key = self._keys.get(expr.tree)
        return itemgetter(key) if key else expr.run

    def compile(self, rule: Rule, per_size: set[str], doubt: Unknown | None = None) -> CompiledRule:
        of_size = rule.when is not None and not per_size.isdisjoint(rule.when.names)
        compiled = self._compiled_rules.get((rule, of_size))
        if compiled is None:
            holds: Closure = self.condition(rule.test) if rule.test else lambda values: True
            when = self.condition(rule.when) if rule.when else None
            compiled = CompiledRule(rule, when, _negated(holds) if rule.kind == "rule_out" else holds, of_size)
            self._compiled_rules[rule, of_size] = compiled
        return compiled if doubt is None else replace(compiled, holds=_doubted(compiled.holds, doubt))

    def install(self, resolvers: dict[str, Resolver], name: str, rules: list[Rule]) -> None:
        """The resolver is compiled on its first call, and then takes its own place: a duty needs few of them."""

        def compile_and_run(values: Values) -> Found:
            key = tuple(rules)
            if key not in self._value_resolvers:
                self._value_resolvers[key] = value_resolver(name, rules, self.condition)
            resolvers[name] = self._value_resolvers[key]
            return resolvers[name](values)

        resolvers[name] = compile_and_run

    def of_series(self, series: Series) -> SeriesPlan:
        if series not in self._series:
            self._series[series] = SeriesPlan(self, series)
        return self._series[series]

    def traits(self, series: Series) -> Values:
        return self._absent_traits | series.traits

    @cached_property
    def _absent_traits(self) -> dict[str, Unknown]:
        return {name: unknown("absent", name) for name in self.component.names if name.startswith("series.")}

    def reach_of(self, names: Iterable[str], definers: dict[str, list[Rule]]) -> set[str]:
        """These names, and every name that finding them may come to read."""
        reached: set[str] = set()
        waiting = list(names)
        while waiting:
            name = waiting.pop().removeprefix("stated.")
            if name not in reached:
                reached.add(name)
                waiting += [read for rule in definers.get(name, ()) for read in rule.reads]
        return reached


class SeriesPlan:
    """The rules that are for one series. Each part is built when first needed, since most series are soon left out."""

    def __init__(self, plan: Plan, series: Series) -> None:
        self.plan, self.series = plan, series
        self._compiled_rules: dict[RuleKind, Fixed[CompiledRule]] = {}
        self.definers: dict[str, list[Rule]] = {}
        for rule in series.rules:
            if rule.kind == "value":
                self.definers.setdefault(rule.name, []).append(rule)
        self.per_size = set(plan.size_fields)
        self.resolvers: dict[str, Resolver] = {}
        self.size_resolvers: dict[str, Resolver] = {}
        for name, rules in self.definers.items():
            if name not in plan.depth:
                of_size = any(not self.per_size.isdisjoint(rule.reads) for rule in rules)
                plan.install(self.size_resolvers if of_size else self.resolvers, name, rules)
                if of_size:
                    self.per_size.add(name)

    def of_kind(self, kind: RuleKind) -> Fixed[CompiledRule]:
        if kind not in self._compiled_rules:
            rules = (rule for rule in self.series.rules if rule.kind == kind)
            self._compiled_rules[kind] = Fixed(
                self.plan.compile(rule, self.per_size, self.series.doubts.get(rule)) for rule in rules
            )
        return self._compiled_rules[kind]

    @cached_property
    def check_groups(self) -> Fixed[CheckGroup]:
        """The essential ones come first, as they fail soonest."""
        groups: dict[str, list[CompiledRule]] = {name: [] for name in self.plan.component.essential}
        for compiled in sorted(self.of_kind("check"), key=lambda compiled: compiled.rule.fallback):
            groups.setdefault(compiled.rule.group or compiled.rule.name, []).append(compiled)
        order = {
            compiled.rule.group or compiled.rule.name: index for index, compiled in enumerate(self.of_kind("check"))
        }
        essential = self.plan.component.essential
        names = sorted(order, key=lambda name: (name not in essential, order[name]))
        return Fixed(CheckGroup.of(groups[name]) for name in names)

    @cached_property
    def doubted(self) -> dict[str, dict[str, Doubt]]:
        """The bundled tables hold no such figure, so they are looked at only where a pack may have changed them."""
        return unconfirmed(self.plan.component, self.series) if self.plan.knowledge.packs else {}

    @cached_property
    def sizes(self) -> list[Row]:
        """Lightest first; as listed where a mass is lost."""
        field = self.plan.component.lightest_by
        if all(isinstance(size.cells.get(field), float) for size in self.series.sizes):
            return sorted(self.series.sizes, key=lambda size: size.cells[field])
        return self.series.sizes


def _term_field(vocabulary: str, field: str) -> Resolver:
    """Stands for a term's cell when the term has none, or when no term is named."""
    return lambda values: (
        term if isinstance(term := values[vocabulary], Unknown) else unknown("absent", field),
        None,
        None,
    )


def _negated(test: Closure) -> Closure:
    return lambda values: truth if isinstance(truth := test(values), Unknown) else not truth


def _doubted(holds: Closure, doubt: Unknown) -> Closure:
    return lambda values: holds(values) is True or doubt
