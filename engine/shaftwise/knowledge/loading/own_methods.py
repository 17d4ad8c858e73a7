"""A pack's own method for its own series: what it has tables for, and what it leaves out of account."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from shaftwise.expressions.types import FLAG, Type
from shaftwise.expressions.values import Value
from shaftwise.knowledge.loading import schema
from shaftwise.knowledge.loading.outcomes import nested_specs
from shaftwise.knowledge.loading.reading import AnyEntry, Located, of_kind
from shaftwise.knowledge.loading.rules import written_names
from shaftwise.knowledge.model import OWN_METHOD_IGNORES, OWN_TABLE, SIZED_BY_PACK, Component, Outcome, Rule, Series
from shaftwise.text import Text

OWN_TABLES = "series.own_tables"
TRAITS = {
    SIZED_BY_PACK: (FLAG, Text("Its pack's method displaces a general one", "其规则包的方法取代了通用方法")),
    OWN_TABLES: (Type("texts"), Text("What its own method has a table for", "其自有方法带有系数表的项目")),
    OWN_METHOD_IGNORES: (Type("texts"), Text("What its own method does not read", "其自有方法未计入的项目")),
}
GENERAL: dict[str, Value] = {SIZED_BY_PACK: False, OWN_TABLES: (), OWN_METHOD_IGNORES: ()}


def traits_of(component: Component, series: Series) -> dict[str, Value]:
    own = [rule for rule in series.rules if rule.origin.pack == series.origin.pack] if series.origin.pack else []
    if not any(rule.applies for rule in own):
        return GENERAL
    bundled = [rule for rule in series.rules if not rule.origin.pack]
    general = _reached(_sizing(component, bundled), bundled)
    # A table that no sizing rests on must lift no limit.
    method = [rule for rule in own if rule.applies and (rule.name in _names(general) or rule.kind == "check")]
    tables = {name for rule in _reached(method, own) for name in _looked_up_by(rule)}
    replaced = {(rule.kind, rule.name) for rule in method}
    standing = [rule for rule in series.rules if not (rule.fallback and (rule.kind, rule.name) in replaced)]
    read = _names(_reached([*method, *_sizing(component, standing)], standing))
    ignored = tuple(sorted(_names(general) - read))
    return {SIZED_BY_PACK: bool(ignored), OWN_TABLES: tuple(sorted(tables)), OWN_METHOD_IGNORES: ignored}


def _sizing(component: Component, rules: list[Rule]) -> list[Rule]:
    return [rule for rule in rules if rule.kind == "check" and rule.name in component.essential]


def _reached(start: Iterable[Rule], among: list[Rule]) -> list[Rule]:
    """These rules, and those that define what they read. A rule for another method of the duty's choosing is left out."""
    reached = dict.fromkeys(start)
    waiting = list(reached)
    while waiting:
        reads = waiting.pop().reads
        further = [rule for rule in among if rule.kind == "value" and rule.name in reads and rule not in reached]
        unconditional = {rule.name for rule in among if rule.name in reads and (rule.origin.pack or not rule.when)}
        further = [rule for rule in further if rule.origin.pack or not rule.when or rule.name not in unconditional]
        reached |= dict.fromkeys(further)
        waiting += further
    return list(reached)


def _names(rules: list[Rule]) -> set[str]:
    """`machine.group` is a reading of `machine`."""
    read = {name.removeprefix("stated.") for rule in rules for name in rule.reads}
    return {name.partition(".")[0] for name in read} | {rule.name for rule in rules}


def _looked_up_by(rule: Rule) -> Iterator[str]:
    for outcome in rule.outcome.walk() if rule.outcome else ():
        if outcome.expr and _is_a_table(outcome):
            yield from outcome.expr.names


def _is_a_table(outcome: Outcome) -> bool:
    """Points are compiled to a formula that reads their curve."""
    return outcome.kind in ("bands", "table") or bool(outcome.expr and outcome.expr.source.startswith("at(["))


def own_factors(entries: list[AnyEntry]) -> Iterator[Located[schema.ValueEntry]]:
    """Rules by which a method's own table takes the place of a general factor in the bundled checks of its series."""
    values = of_kind(entries, schema.ValueEntry)
    fallbacks = {_name(entry) for entry in values if entry.spec.fallback and not entry.origin.pack}
    methods = [entry for entry in values if entry.origin.pack and entry.spec.for_ and _name(entry) in fallbacks]
    for method in methods:
        own = [entry for entry in of_kind(entries, schema.RuleEntry) if entry.origin.pack == method.origin.pack]
        mentioned = {name for entry in own for name in written_names(entry.spec)}
        own_values = of_kind(own, schema.ValueEntry)
        used = _used_by([entry for entry in own if entry.spec.for_ == method.spec.for_], own_values)
        for general in (entry for entry in values if entry.spec.gives_way_to_table_by):
            name, by = _name(general), general.spec.gives_way_to_table_by
            tables = [entry for entry in used if entry.spec.by == by and _is_a_factor(entry.spec)]
            if len(tables) == 1 and name not in mentioned and name not in map(_name, own_values):
                yield _in_place_of(general, tables[0], method)


def _name(entry: Located[schema.ValueEntry]) -> str:
    return entry.spec.defines or entry.spec.id


def _used_by(
    start: list[Located[schema.RuleEntry]], values: list[Located[schema.ValueEntry]]
) -> list[Located[schema.ValueEntry]]:
    names = {name for entry in start for name in written_names(entry.spec)}
    used: list[Located[schema.ValueEntry]] = []
    while further := [entry for entry in values if _name(entry) in names and entry not in used]:
        used += further
        names.update(name for entry in further for name in written_names(entry.spec))
    return used


def _is_a_factor(spec: schema.ValueEntry) -> bool:
    """A table that runs below 1 lowers a rating, and would lower a load if it were taken for a factor."""
    figures = [inner.value for inner in nested_specs(spec) if inner.value is not None]
    figures += (spec.points or {}).values()
    is_plain = not spec.unit and not any(inner.formula or inner.range for inner in nested_specs(spec))
    return is_plain and bool(figures) and all(isinstance(each, float) and each >= 1 for each in figures)


def _in_place_of(
    general: Located[schema.ValueEntry], table: Located[schema.ValueEntry], method: Located[schema.ValueEntry]
) -> Located[schema.ValueEntry]:
    by = general.spec.gives_way_to_table_by
    conditions = [f"'{by}' in {OWN_TABLES}", f"given({by})", *filter(None, [method.spec.when])]
    spec = schema.ValueEntry.model_construct(
        id=f"{_name(table)}_as_{_name(general)}",
        defines=_name(general),
        title=general.spec.title,
        source=table.spec.source,
        for_=method.spec.for_,
        when=" and ".join(f"({condition})" for condition in conditions),
        formula=_name(table),
        replaces=OWN_TABLE,
    )
    return replace(table, spec=spec, rewritten=True)
