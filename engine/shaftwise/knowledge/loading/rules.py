"""Builds a component's rules, each value after those that it reads."""

from __future__ import annotations

import ast
import graphlib
from collections import ChainMap
from collections.abc import Sequence
from contextlib import suppress
from typing import cast

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.expressions import syntax
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    AllOf,
    Constant,
)
from shaftwise.expressions.typecheck import ORDERINGS, Checker
from shaftwise.expressions.types import FLAG, Type, number
from shaftwise.expressions.unknown import unknown
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.declarations import refuse_reserved
from shaftwise.knowledge.loading.likeness import build_likeness
from shaftwise.knowledge.loading.outcomes import OutcomeBuilder, nested_specs, placeholders
from shaftwise.knowledge.loading.reading import AnyEntry, Located, Reader, require_among
from shaftwise.knowledge.loading.reuse import BuiltRules
from shaftwise.knowledge.model import Companion, Comparison, Component, Declared, FailureMode, Kind, Rule, RuleKind
from shaftwise.text import Text

_TESTS = ("require", "undetermined", "rule_out", "only_when", "warn", "refuse", "finding", "plausible")
_KIND_BY_KEY = {"require": "check", "undetermined": "check", "assumes": "assume"}
ValueEntries = list[Located[schema.ValueEntry]]


class RuleBuilder:
    def __init__(self, reader: Reader, component: Component, built: BuiltRules) -> None:
        self.reader, self.component, self.built = reader, component, built
        self.types: dict[str, Type] = {name: declared.type for name, declared in component.names.items()}
        self.types |= {f"stated.{name}": FLAG for name in component.inputs}
        self.checker = Checker(self.types, reader.units)
        rows = {name: type_ for name, type_ in self.types.items() if name.startswith(("size.", "series."))}
        neighbours = {
            f"{row}.{name[5:]}": type_
            for name, type_ in rows.items()
            if name.startswith("size.")
            for row in ("previous", "twin")
        }
        self.row_checker = Checker(ChainMap(rows, neighbours), reader.units)
        self._broken: set[str] = set()

    def build(self, entries: Sequence[AnyEntry]) -> None:
        by_name: dict[str, ValueEntries] = {}
        for entry in entries:
            if isinstance(entry.spec, schema.ValueEntry):
                by_name.setdefault(entry.spec.defines or entry.spec.id, []).append(entry)
        for name in self._in_order(by_name):
            self._build_value(name, by_name[name])
        for entry in entries:
            if not isinstance(entry.spec, schema.ValueEntry) and not self._reads_broken(entry):
                self._build_other(entry)

    def build_failure_modes(self, entries: list[Located[schema.FailureModeEntry]]) -> None:
        reader, modes = self.reader, self.component.failure_modes
        for entry in entries:
            spec = entry.spec
            title, note = (
                reader.words(spec.title, entry.at("title")),
                reader.optional_words(spec.note, entry.at("note")),
            )
            modes[spec.id] = FailureMode(spec.id, title, entry.origin, note)
            with reader.reporting(entry.at("when"), spec.id):
                modes[spec.id].when = self.checker.expression(spec.when, FLAG) if spec.when else None
        for rule in self.component.rules:
            with reader.reporting(rule.origin, rule.id):
                for name in rule.covers:
                    require_among(name, modes, Text("a failure mode", "失效形式"))

    def build_kinds(self, entries: list[Located[schema.KindEntry]]) -> None:
        reader = self.reader
        for entry in entries:
            spec = entry.spec
            with reader.reporting(entry.at("for"), spec.id):
                self.component.kinds[spec.id] = Kind(
                    spec.id,
                    reader.words(spec.title, entry.at("title")),
                    reader.words(spec.trade_off, entry.at("trade_off")),
                    reader.cite(spec.source, entry.at("source")),
                    self._for_series(spec.for_),
                )

    def _for_series(self, written: str) -> Expr:
        applies = self.checker.expression(written, FLAG)
        if not all(name.startswith("series.") for name in applies.names):
            raise refusal(
                "`for` reads only series.* traits; put the rest under `when`",
                "`for` 只能读取 series.* 特征；其余条件请写在 `when` 中",
            )
        return applies

    def _in_order(self, by_name: dict[str, ValueEntries]) -> list[str]:
        reads = {
            name: [read for entry in entries for read in self._reads_of(entry) if read in by_name]
            for name, entries in by_name.items()
        }
        while True:
            try:
                order = [name for name in graphlib.TopologicalSorter(reads).static_order() if name in reads]
                break
            except graphlib.CycleError as error:
                cycle = error.args[1][::-1]
                self.reader.report(
                    by_name[cycle[0]][-1].origin,
                    "these values depend on each other in a cycle: {cycle}. Give one of them a new name.",
                    "这些值循环依赖：{cycle}。请给其中之一另取名称。",
                    cycle=" -> ".join(cycle[:12]),
                )
                self._broken.update(cycle)
                reads = {name: read for name, read in reads.items() if name not in cycle}
        depth: dict[str, int] = {}
        for name in order:
            depth[name] = 1 + max((depth.get(read, 0) for read in reads[name]), default=0)
            if depth[name] == limits.RULE_CHAIN + 1:
                self.reader.report(
                    by_name[name][0].origin,
                    "values may build on each other {n} deep at most",
                    "值的依赖最多 {n} 层",
                    n=limits.RULE_CHAIN,
                )
                self._broken.add(name)
        return order

    def _reads_broken(self, entry: AnyEntry) -> bool:
        """One defect is reported once, not again by every rule downstream."""
        return bool(self._broken) and not self._broken.isdisjoint(written_names(entry.spec))

    def _reads_of(self, entry: AnyEntry) -> Sequence[str]:
        built = self.built.of_entry(entry)
        return built.reads if built else written_names(entry.spec)

    def _build_value(self, name: str, entries: ValueEntries) -> None:
        if name in self._broken or any(map(self._reads_broken, entries)):
            self._broken.add(name)
            return
        if built := self.built.definers(name, entries, self.types):
            self.component.rules += built
            self.component.names[name] = self.built.names[name]
            self.types[name] = self.built.names[name].type
            return
        primary = min(entries, key=lambda entry: (entry.spec.id != name, not entry.spec.fallback))
        self._broken.add(name)
        with self.reader.reporting(primary.origin, primary.spec.id):
            refuse_reserved(name)
            if name in self.types or "." in name:
                raise refusal(
                    "'{name}' cannot name a value: it is an input or holds a dot",
                    "“{name}”不能作为值的名称：它是输入或含有点号",
                    name=name,
                )
            unit = next((entry.spec.unit for entry in (primary, *entries) if entry.spec.unit), None)
            type_: Type | None = number(self.reader.units.declared(unit)) if unit else None
            words: set[str] | None = set()
            rules = {}
            for entry in entries:
                builder = OutcomeBuilder(self.reader, self.checker, entry, type_)
                rule = rules[entry.origin, entry.spec.id] = self._rule(entry, "value", name)
                rule.outcome, rule.symbol = builder.build(entry.spec), entry.spec.symbol
                type_, words = builder.type, None if words is None or builder.words is None else words | builder.words
                self._add(rule)
            if type_ is None and any(
                problem.origin.file == primary.origin.file and not problem.advisory for problem in self.reader.problems
            ):
                return
            type_ = type_ or number()
            self.types[name] = type_._replace(choices=frozenset(words)) if type_.kind == "text" and words else type_
            first = rules[primary.origin, primary.spec.id]
            self.component.names[name] = Declared(name, self.types[name], first.title, first.origin, first.symbol)
            self._broken.discard(name)

    def _build_other(self, entry: AnyEntry) -> None:
        if built := self.built.rule(entry, self.types):
            self.component.rules.append(built)
            return
        spec = entry.spec
        key = next(key for key in (*_TESTS, "prefer", "companion", "assumes", "compare") if hasattr(spec, key))
        kind = cast(RuleKind, _KIND_BY_KEY.get(key, key))
        rule = self._rule(entry, kind, getattr(spec, "reported_as", None) or spec.id)
        rule.points, rule.if_smaller_passes = getattr(spec, "prefer", 0), getattr(spec, "if_smaller_passes", False)
        covers = getattr(spec, "covers", ())
        rule.covers = (covers,) if isinstance(covers, str) else tuple(covers)
        with self.reader.reporting(entry.at("about"), spec.id):
            for name in getattr(spec, "about", ()):
                require_among(name, self.component.inputs, Text("an input", "输入项"))
            rule.about = tuple(getattr(spec, "about", ()))
        with self.reader.reporting(entry.at(key), spec.id):
            for name in placeholders(rule.title) + placeholders(getattr(spec, "refer", None)):
                self.checker.type_of(name)
            if key in _TESTS:
                rule.test = self._checker_for(kind).expression(getattr(spec, key), FLAG)
            if key == "undetermined" and rule.test:
                rule.when = _both(rule.when, rule.test)
                referral = unknown("refer", "", self.reader.words(spec.refer, entry.at("refer")))
                rule.test = Expr("", Constant(referral), FLAG)
            if key == "require":
                rule.comparison = self._comparison(spec)
            if kind == "assume":
                require_among(spec.assumes, self.component.inputs, Text("an input", "输入项"))
                rule.name, rule.assumed = spec.assumes, self.checker.expression(spec.formula, self.types[spec.assumes])
            if kind == "companion":
                match, duty = (self._expressions(written) for written in (spec.companion.match, spec.companion.duty))
                rule.companion = Companion(spec.companion.component, match, duty)
            if kind == "compare":
                rule.likeness = build_likeness(self.reader, self.checker, entry)
            self._add(rule)

    def _checker_for(self, kind: RuleKind) -> Checker:
        return self.row_checker if kind == "plausible" else self.checker

    def _expressions(self, written: dict[str, str]) -> dict[str, Expr]:
        return {name: self.checker.expression(source) for name, source in written.items()}

    def _rule(self, entry: Located[schema.RuleEntry], kind: RuleKind, name: str) -> Rule:
        spec, reader = entry.spec, self.reader
        rule = Rule(
            spec.id,
            entry.folder,
            kind,
            name,
            reader.words(spec.title, entry.at("title")),
            reader.cite(spec.source, entry.at("source")) if spec.source else None,
            entry.origin,
            reader.optional_words(spec.note, entry.at("note")),
            fallback=spec.fallback,
            publication=spec.source.ref if spec.source else "",
            overrides=spec.overrides or spec.replaces or "",
            digest=entry.digest,
            namespace=entry.namespace,
            group=entry.group,
        )
        if not spec.source:
            reader.report(
                entry.origin,
                "{id} has no source; add `source: {{ref: ..., at: ...}}`",
                "{id} 缺少出处；请加上 `source: {{ref: ..., at: ...}}`",
                advisory=True,
                id=spec.id,
            )
        with reader.reporting(entry.at("for"), spec.id):
            rule.applies = self._for_series(spec.for_) if spec.for_ else None
        with reader.reporting(entry.at("when"), spec.id):
            rule.when = self._checker_for(kind).expression(spec.when, FLAG) if spec.when else None
        return rule

    def _comparison(self, spec: schema.CheckEntry) -> Comparison | None:
        node = syntax.parse(spec.require)
        if not isinstance(node, ast.Compare) or len(node.ops) > 2:
            return None
        symbols = [ORDERINGS.get(type(link), "") for link in node.ops]
        if len({symbol[:1] for symbol in symbols}) > 1 or not symbols[0]:
            return None
        terms = [self.checker.term(side) for side in (node.left, *node.comparators)]
        demand_at = len(terms) - 2
        units = [terms[demand_at].type.unit] + [term.type.unit for term in terms]
        unit = (
            self.reader.units.declared(spec.unit) if spec.unit else next((unit for unit in units if unit.label), None)
        )
        if unit is None and units[0].dimension:
            raise refusal("declare the `unit` in which to show this check", "请用 `unit` 声明此校核的显示单位")
        sides: list[Expr | None] = [self.checker.finish(term, number(unit) if unit else number()) for term in terms]
        before, demand, after = [None, *sides][-3:]
        low, high = (before, after) if symbols[0].startswith("<") else (after, before)
        return Comparison(cast(Expr, demand), low, high, unit.label if unit else "", len(symbols[-1]) == 1)

    def _add(self, rule: Rule) -> None:
        expressions = [*rule.conditions(), *filter(None, [rule.assumed])]
        reads = [] if rule.kind == "value" else placeholders(rule.title)
        for outcome in rule.outcome.walk() if rule.outcome else ():
            expressions += [outcome.expr] if outcome.expr else []
            reads += placeholders(outcome.text) + placeholders(outcome.assumption)
        if rule.companion:
            expressions += [*rule.companion.match.values(), *rule.companion.duty.values()]
        if rule.likeness:
            expressions += filter(None, [rule.likeness.figure, rule.likeness.against, rule.likeness.unless])
        rule.reads = tuple(dict.fromkeys([*(name for expr in expressions for name in expr.names), *reads]))
        self.component.rules.append(rule)


def _both(first: Expr | None, second: Expr) -> Expr:
    return Expr(f"({first.source}) and ({second.source})", AllOf((first.tree, second.tree)), FLAG) if first else second


def written_names(spec: schema.RuleEntry) -> list[str]:
    sources = [spec.when, *(getattr(spec, key, None) for key in (*_TESTS, "formula", "compare", "against", "unless"))]
    names = [] if isinstance(spec, schema.ValueEntry) else placeholders(spec.title)
    for inner in nested_specs(spec) if isinstance(spec, schema.ValueEntry) else ():
        sources += [inner.formula, inner.by, getattr(inner, "when", None)]
        names += placeholders(inner.text) + placeholders(inner.refer) + placeholders(inner.assume)
    for source in filter(None, sources):
        with suppress(InputError):  # reported with its line when the rule is built
            names += syntax.names_in(syntax.parse(source))
    return names
