"""Floors and multipliers, laid over every method of a component. Its `factors` say which values they act on.

Each such value keeps its rules under a new name, and a rule of the pack gives the old name the raised figure.
So every method still works out its own figure, and all that read the value get the raised one.
"""

from __future__ import annotations

from dataclasses import replace

from shaftwise.knowledge.amendments import Amendment, Factor
from shaftwise.knowledge.loading.amending.conditions import Policy
from shaftwise.knowledge.loading.amending.writing import RuleWriter, words
from shaftwise.knowledge.model import AUDITED, Rule, Series
from shaftwise.text import SEMICOLON, Text, join

_NEUTRAL = {"floor": 0, "multiplier": 1}
_TITLES = {
    "floor": Text("Least factor by policy", "规定的最小系数"),
    "multiplier": Text("Multiplier by policy", "规定的附加系数"),
}


def raise_factors(writer: RuleWriter, policies: list[Policy]) -> None:
    if not policies:
        return
    component = writer.component
    floor = _of_all(writer, [each for each in policies if each.amendment.kind == "floor"])
    times = _of_all(writer, [each for each in policies if each.amendment.kind == "multiplier"])
    cited = _together([each.amendment for each in policies])
    factors = [factor for factor in component.factors if factor.value in component.names]
    unreached = _checks_that_read_none(writer, factors)
    for factor in factors:
        _raise(writer, factor, floor, times, cited)
    for check, series in unreached.items():
        _guard(writer, check, series, factors, floor, times, cited)


def _together(amendments: list[Amendment]) -> Amendment:
    """For a rule that serves several lines. Each line's own figure is cited to that line."""
    source = join(dict.fromkeys(each.document for each in amendments), SEMICOLON)
    return replace(amendments[0], source=source, value=None)


def _of_all(writer: RuleWriter, policies: list[Policy]) -> str:
    """The name of the highest floor or of the product of the multipliers; empty if there are none."""
    names = [_of_one(writer, policy) for policy in policies]
    if len(names) < 2:
        return "".join(names)
    kind = policies[0].amendment.kind
    name = writer.free_name(f"policy_{kind}s")
    formula = f"max({', '.join(names)})" if kind == "floor" else " * ".join(names)
    writer.add(_together([each.amendment for each in policies]), name, _TITLES[kind], formula=formula)
    return name


def _of_one(writer: RuleWriter, policy: Policy) -> str:
    """A line that may apply is taken to in a selection. In an audit it decides only where both readings agree."""
    amendment, conditions = policy
    name, neutral = writer.free_name(f"policy_{amendment.kind}"), _NEUTRAL[amendment.kind]
    tests = [_of_series(writer, name, policy), writer.of_duty(name, amendment, conditions)]
    cases: list[dict[str, object]] = [{"value": amendment.value}]
    if any(tests):
        applies = " and ".join(filter(None, tests))
        if not applies.isidentifier():
            formula, applies = applies, writer.free_name(f"{name}_applies")
            writer.add(amendment, applies, Text("The policy applies", "此规定适用"), formula=formula)
        assumed = Text("this policy applies, as it may: {words}", "按此规定可能适用考虑：{words}")
        # The condition is read again, so that the figure is unknown for the same causes.
        between = f"min(max({amendment.value} if {applies} else {neutral}, {neutral}), {amendment.value})"
        cases = [
            {"when": f"known({applies}) and {applies}", "value": amendment.value},
            {"when": f"known({applies})", "value": neutral},
            {"when": AUDITED, "formula": between},
            {"value": amendment.value, "assume": words(assumed.fill(words=amendment.words.lowered()))},
        ]
    writer.add(amendment, name, _TITLES[amendment.kind], cases=cases, note=words(amendment.sentence))
    return name


def _of_series(writer: RuleWriter, stem: str, policy: Policy) -> str:
    amendment, conditions = policy
    if conditions.series is None:
        return ""
    test = writer.among("series.code", conditions.codes_in(writer.component))
    if not conditions.may_be_any_part:
        return test
    name = writer.free_name(f"{stem}_part")
    why = Text(
        "the policy is for certain types or makers, and this part is not in the catalogue",
        "此规定针对特定的类型或制造厂，而此零件不在目录中",
    )
    cases = [{"when": "series.stand_in", "refer": words(why)}, {"formula": test}]
    writer.add(amendment, name, Text("The policy is for this part", "此规定适用于该零件"), cases=cases)
    return name


def _raised(figure: str, factor: Factor, floor: str, times: str) -> str:
    """The floor is met first, and the multiplier applies to the result."""
    if floor:
        # A design load that is not multiplied rests on a factor that is, so its floor must keep up.
        least = [floor, times if factor.per and not factor.multiplied else "", factor.per and _enclosed(factor.per)]
        figure = f"max({figure}, {' * '.join(filter(None, least))})"
    return f"{figure} * {times}" if times and factor.multiplied else figure


def _enclosed(expression: str) -> str:
    return expression if expression.isidentifier() else f"({expression})"


def _is_idle(floor: str, times: str) -> str:
    tests = [
        f"known({name}) and {name} == {_NEUTRAL[kind]}"
        for kind, name in (("floor", floor), ("multiplier", times))
        if name
    ]
    return f"({' and '.join(tests)})"


def _raise(writer: RuleWriter, factor: Factor, floor: str, times: str, cited: Amendment) -> None:
    component, name = writer.component, factor.value
    if not floor and not factor.multiplied:
        return
    declared, own = component.names[name], writer.free_name(f"{name}_before_policy")
    before = Text("{title}, before policy", "{title}（按规定调整前）")
    symbol = declared.symbol and f"{declared.symbol}0"
    component.names[own] = replace(declared, name=own, title=before.fill(title=declared.title), symbol=symbol)
    component.rules = [
        replace(rule, name=own, title=before.fill(title=rule.title), symbol=symbol)
        if rule.kind == "value" and rule.name == name
        else rule
        for rule in component.rules
    ]
    writer.builder.types[own] = writer.builder.types.pop(name)
    left_alone = [f"not given({own})", _is_idle(floor, times), f"not ({factor.when})" if factor.when else ""]
    cases = [
        {"when": " or ".join(filter(None, left_alone)), "formula": own},
        {"formula": _raised(own, factor, floor, times)},
    ]
    rule_id = writer.free_name(f"{name}_by_policy")
    keys = {"defines": name, "unit": declared.unit, "symbol": declared.symbol, "cases": cases}
    if rule := writer.add(cited, rule_id, declared.title, **keys):
        rule.raises = own
    component.names[name], writer.builder.types[name] = declared, declared.type


def _checks_that_read_none(writer: RuleWriter, factors: list[Factor]) -> dict[Rule, list[Series]]:
    """A pack's own method may size a part on values of its own, which no floor would reach."""
    component = writer.component
    carriers = {factor.value for factor in factors if factor.per} or {factor.value for factor in factors}
    unreached: dict[Rule, list[Series]] = {}
    for series in component.every_series:
        reached = set(carriers)
        for rule in series.rules:
            if not reached.isdisjoint(rule.reads):
                reached.update([rule.name] if rule.kind == "value" else [])
            elif rule.kind == "check" and rule.name in component.essential and not rule.referral:
                unreached.setdefault(rule, []).append(series)
    return unreached


def _guard(
    writer: RuleWriter,
    check: Rule,
    series: list[Series],
    factors: list[Factor],
    floor: str,
    times: str,
    cited: Amendment,
) -> None:
    """The check is made again with its demand raised. If that is not a load of a known kind, it cannot pass a part."""
    rule_id = writer.free_name(f"{check.id}_by_policy")
    title = Text("{title}, with the factor that policy sets", "{title}（计入规定的系数）").fill(title=check.title)
    is_wanted = [f"({check.when.source})" if check.when else "", f"not {_is_idle(floor, times)}"]
    keys: dict[str, object] = {"when": " and ".join(filter(None, is_wanted)), "covers": list(check.covers)}
    if len(series) < len(writer.component.every_series):
        keys["for_"] = writer.among("series.code", (each.code for each in series))
    sides = check.comparison
    names = writer.component.names
    loads = [
        each for each in factors if each.per and sides and names[each.value].type.unit.fits(sides.demand.type.unit)
    ]
    if sides and sides.high and loads:
        demand = _raised(_enclosed(sides.demand.source), loads[0]._replace(multiplied=True), floor, times)
        writer.add(cited, rule_id, title, require=f"{demand} <= {sides.high.source}", unit=sides.unit, **keys)
    else:
        why = Text("this method has no factor on which the policy can act", "此方法中没有可供该规定调整的系数")
        writer.add(cited, rule_id, title, undetermined="true", refer=words(why), **keys)
