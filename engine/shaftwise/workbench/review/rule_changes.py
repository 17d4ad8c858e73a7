"""The rules, lines of policy and declarations that differ between two versions of the knowledge."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.explain.dependencies import generic_title
from shaftwise.explain.wording import quantity, title_of
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Component, Declared, Input, Knowledge, Rule
from shaftwise.text import Text, join, same
from shaftwise.workbench.analysis.senses import is_handwritten
from shaftwise.workbench.review.change import Change, Sides, action_of
from shaftwise.workbench.show import in_words

_POLICY = ("floor", "multiplier", "ban", "preference")
_MOST_CODES = 12


def rule_changes(sides: Sides) -> list[Change]:
    """A shared rule is one change, whichever components use it."""
    changes: dict[tuple[str, str], Change] = {}
    for name, (old, new) in _components(sides).items():
        for earlier, later in _pairs(sides, old, new):
            change = _of_rules(sides, old, earlier, new, later)
            if change.before != change.after or _digests(earlier) != _digests(later):
                kept = changes.setdefault(((later or earlier)[0].folder, change.name), change)
                kept.rules[name] = [*earlier, *later]
    return list(changes.values())


def _components(sides: Sides) -> dict[str, tuple[Component | None, Component | None]]:
    old, new = ({each.name: each for each in knowledge.rule_sets} for knowledge in sides)
    return {name: (old.get(name), new.get(name)) for name in new | old}


def _digests(rules: list[Rule]) -> list[str]:
    return [rule.digest for rule in rules]


def _pairs(sides: Sides, old: Component | None, new: Component | None) -> Iterator[tuple[list[Rule], list[Rule]]]:
    """Each rule that a pack writes or switches off on either side, with what stands for it on the other."""
    earlier, later = (_by_id(each) for each in (old, new))
    switched = {path.partition("/")[2] for path in sides.before.disabled.keys() ^ sides.after.disabled.keys()}
    for rule_id in later | earlier:
        was, now = earlier.get(rule_id, []), later.get(rule_id, [])
        own_was, own_now = (list(filter(is_handwritten, rules)) for rules in (was, now))
        if own_was or own_now:
            yield own_was or _displaced(own_now, was, old), own_now or _displaced(own_was, now, new)
        elif rule_id in switched and bool(was) != bool(now):
            yield was, now


def _by_id(component: Component | None) -> dict[str, list[Rule]]:
    rules: dict[str, list[Rule]] = {}
    for rule in component.rules if component else ():
        if rule.amendment is None:
            rules.setdefault(rule.id, []).append(rule)
    return rules


def _displaced(own: list[Rule], namesakes: list[Rule], other: Component | None) -> list[Rule]:
    """The bundled rules whose place a pack's rule takes."""
    if not own[0].overrides or other is None:
        return []
    return namesakes or [
        each for each in other.rules if each.fallback and (each.kind, each.name) == (own[0].kind, own[0].name)
    ]


def _of_rules(sides: Sides, old: Component | None, was: list[Rule], new: Component | None, now: list[Rule]) -> Change:
    rule = (now or was)[0]
    reason, origin = (rule.overrides, rule.origin) if now else sides.after.disabled.get(rule.path, ("", rule.origin))
    return Change(
        action_of(was, now),
        "rule",
        rule.id,
        _title(was, now),
        [line for each in was for line in _rule_in_words(old, each)],
        [line for each in now for line in _rule_in_words(new, each)],
        origin,
        rule.source,
        same(reason) if reason else None,
    )


def _title(was: list[Rule], now: list[Rule]) -> Text:
    old, new = (generic_title(rules[0]) for rules in (was or now, now or was))
    return new if old == new else Text("“{old}” becomes “{new}”", "“{old}”改为“{new}”").fill(old=old, new=new)


def _rule_in_words(component: Component | None, rule: Rule) -> Iterator[Text]:
    if component is None:
        return
    if rule.applies:
        codes = [code for code, series in component.series.items() if rule in series.rules]
        listed = join(codes[:_MOST_CODES]) if codes else Text("none", "无")
        more = (
            Text(" and {n} more", " 等，另有 {n} 个").fill(n=len(codes) - _MOST_CODES)
            if len(codes) > _MOST_CODES
            else ""
        )
        yield Text("For the series {codes}{more}.", "适用系列：{codes}{more}。").fill(codes=listed, more=more)
    yield from in_words(component, rule, lambda name: title_of(component, name).lowered())


def policy_changes(sides: Sides) -> Iterator[Change]:
    earlier, later = (_policies(knowledge) for knowledge in sides)
    for key in later | earlier:
        was, now = earlier.get(key), later.get(key)
        if not (was and now and was.words == now.words):
            line = now or earlier[key]
            lines = list(filter(None, [was, now]))
            change = Change(
                action_of(was, now), "policy", line.kind, line.words, [], [], line.origin, line.source, line.reason
            )
            change.before, change.after = ([each.words] if each else [] for each in (was, now))
            change.lines = lines
            for component in (each for knowledge in sides for each in knowledge.components.values()):
                if rules := [rule for rule in component.rules if rule.amendment in lines]:
                    change.rules.setdefault(component.name, []).extend(rules)
            yield change


def _policies(knowledge: Knowledge) -> dict[str, Amendment]:
    """By the cases in which they hold, so that a line with a new figure is one change."""
    return {
        repr((line.kind, line.components, line.series, line.sizes, line.machines, line.inputs)): line
        for line in knowledge.amendments
        if line.kind in _POLICY
    }


def declaration_changes(sides: Sides) -> list[Change]:
    changes: dict[str, Change] = {}
    for component, (old, new) in _components(sides).items():
        earlier, later = (
            {name: each for name, each in side.names.items() if each.digest} if side else {} for side in (old, new)
        )
        for name in later | earlier:
            was, now = earlier.get(name), later.get(name)
            if not (was and now and was.digest == now.digest):
                declared = now or earlier[name]
                before, after = ([_declared_in_words(each)] if each else [] for each in (was, now))
                change = Change(
                    action_of(was, now), "declaration", name, declared.title, before, after, declared.origin
                )
                changes.setdefault(name, change).declared[component] = name
    return list(changes.values())


def _declared_in_words(declared: Declared) -> Text:
    said = [
        Text("A duty may state it.", "可在工况中给出。")
        if isinstance(declared, Input)
        else Text("A catalogue entry may give it.", "可在目录中给出。")
    ]
    if declared.unit:
        said.append(Text("Unit: {unit}.", "单位：{unit}。").fill(unit=declared.unit))
    if isinstance(declared, Input) and declared.choices:
        said.append(Text("Choices: {choices}.", "可选：{choices}。").fill(choices=join(declared.choices.values())))
    if declared.default is not None:
        choices = declared.choices if isinstance(declared, Input) else {}
        default = choices.get(str(declared.default)) or quantity(declared.default, declared.unit)
        said.append(Text("Assumed otherwise: {value}.", "未给出时取：{value}。").fill(value=default))
    return join(said, Text(" ", ""))
