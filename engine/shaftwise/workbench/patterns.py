"""`rules show --patterns`: what durable-rules is given for the conditions of a rule."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import TypedDict

from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    AllOf,
    AnyOf,
    Arithmetic,
    Call,
    Compare,
    Constant,
    FirstGiven,
    IfElse,
    Member,
    Name,
    Node,
    Not,
    Rounded,
)
from shaftwise.inference.durable_adapter import Pattern, matcher_name, rule_definition
from shaftwise.inference.matcher import Scale
from shaftwise.inference.plan import Plan
from shaftwise.knowledge.model import Rule
from shaftwise.report.layout import Page
from shaftwise.text import Text, figure, join


class FactData(TypedDict):
    name: str
    value: str  # what Python calculates and ranks
    ranks: list[str]  # the meaning of each, from 0


class EngineRuleData(TypedDict):
    name: str
    patterns: list[Pattern]
    definition: dict[str, object]


class ConditionData(TypedDict):
    condition: str
    decided_by: str
    facts: list[FactData]
    rules: list[EngineRuleData]


def conditions_of(plan: Plan, rule: Rule) -> list[ConditionData]:
    return [_condition_data(plan, rule, condition) for condition in rule.conditions()]


def _condition_data(plan: Plan, rule: Rule, condition: Expr) -> ConditionData:
    # Assumptions are made before the chain starts, and plausibility is a matter of the catalogue.
    key = None if rule.kind in ("assume", "plausible") else plan.key_of(condition)
    if key is None:
        return {"condition": condition.source, "decided_by": "python", "facts": [], "rules": []}
    matcher = plan.matcher_of(key)
    return {
        "condition": condition.source,
        "decided_by": matcher_name(),
        "facts": [_fact_data(matcher.scales[fact]) for fact in sorted(matcher.facts_of[key])],
        "rules": [
            {"name": each.name, "patterns": list(each.patterns), "definition": rule_definition(each)}
            for each in matcher.rules_of(key)
        ],
    }


def _fact_data(scale: Scale) -> FactData:
    return {"name": scale.fact, "value": _written(scale.subject), "ranks": list(_meanings(scale))}


def _meanings(scale: Scale) -> Iterator[str]:
    if scale.thresholds[0] is True:
        yield from ("false", "true")
        return
    thresholds = [_constant(threshold) for threshold in scale.thresholds]
    yield f"< {thresholds[0]}"
    for threshold, following in zip(thresholds, [*thresholds[1:], ""], strict=True):
        yield f"= {threshold}"
        yield f"{threshold} … {following}" if following else f"> {threshold}"


def _constant(value: object) -> str:
    match value:
        case bool():
            return str(value).lower()
        case float():
            return figure(value, 8)
        case tuple():
            return f"[{', '.join(map(_constant, value))}]"
    return repr(value)


def _written(node: Node) -> str:
    """As in the rule language, but with its units already converted."""
    match node:
        case Constant(value):
            return _constant(value)
        case Name(name):
            return name
        case Rounded(operand):
            return _written(operand)
        case Arithmetic(sign, left, right) | Compare(sign, left, right):
            return f"({_written(left)} {sign} {_written(right)})"
        case Member(item, items):
            return f"({_written(item)} in {_written(items)})"
        case Not(operand):
            return f"(not {_written(operand)})"
        case AllOf(parts):
            return f"({' and '.join(map(_written, parts))})"
        case AnyOf(parts):
            return f"({' or '.join(map(_written, parts))})"
        case IfElse(test, then, otherwise):
            return f"({_written(then)} if {_written(test)} else {_written(otherwise)})"
        case FirstGiven(parts):
            return f"first({', '.join(map(_written, parts))})"
        case Call(function, parts):
            return f"{function}({', '.join(map(_written, parts))})"


def write_conditions(page: Page, conditions: list[ConditionData]) -> None:
    page.gap()
    if not conditions:
        page.line(Text("It has no condition. Python calculates it.", "此规则没有条件，由 Python 计算。"), 2)
    for condition in conditions:
        page.gap()
        page.labelled(Text("Condition", "条件"), condition["condition"], 2)
        page.labelled(Text("Decided by", "判定者"), condition["decided_by"], 4)
        for fact in condition["facts"]:
            _write_fact(page, fact)
        for rule in condition["rules"]:
            _write_rule(page, rule)


def _write_fact(page: Page, fact: FactData) -> None:
    value = "" if fact["value"] == fact["name"] else f" = {fact['value']}"
    page.labelled(Text("Fact", "事实"), fact["name"] + value, 4)
    ranks = [Text("rank {rank}", "位次 {rank}").fill(rank=rank) for rank in range(len(fact["ranks"]))]
    page.table(zip(ranks, fact["ranks"], strict=True), indent=6)


def _write_rule(page: Page, rule: EngineRuleData) -> None:
    one_rank = Text("{fact} has rank {lowest}", "{fact} 的位次为 {lowest}")
    several = Text("{fact} has a rank of {lowest} to {highest}", "{fact} 的位次为 {lowest}～{highest}")
    patterns = [
        (one_rank if pattern.lowest == pattern.highest else several).fill(**pattern._asdict())
        for pattern in rule["patterns"]
    ]
    text = Text("Rule {name} fires when {patterns}.", "当 {patterns} 时，触发规则 {name}。")
    page.line(text.fill(name=rule["name"], patterns=join(patterns, Text(" and ", " 且 "))), 4)
    page.line(json.dumps(rule["definition"]), 6)
