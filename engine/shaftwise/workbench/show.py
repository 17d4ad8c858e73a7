"""`rules show`: a rule in words, with its source, what it rests on and what rests on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import networkx as nx

from shaftwise.errors import refusal
from shaftwise.explain import derivations, wording
from shaftwise.explain.dependencies import dependency_graph, generic_title
from shaftwise.expressions.expr import Expr
from shaftwise.inference.plan import plan_for
from shaftwise.knowledge.model import Band, Component, Declared, Knowledge, Likeness, Outcome, Rule
from shaftwise.report.layout import Page
from shaftwise.report.record import Json
from shaftwise.text import Lang, Text, clipped, figure, join, same, say, suggestion
from shaftwise.workbench.patterns import conditions_of, write_conditions

_EFFECTS = {
    "check": Text("A size fails unless {test}.", "不满足 {test} 的规格不合格。"),
    "rule_out": Text("The series is ruled out if {test}.", "若 {test}，则排除该系列。"),
    "only_when": Text(
        "The series is offered only if {test}, or when it is named.", "仅当 {test} 或被指定时，才考虑该系列。"
    ),
    "prefer": Text("It gives {points} points in the ranking.", "排序时计 {points} 分。"),
    "warn": Text("It warns if {test}.", "若 {test}，则给出提示。"),
    "refuse": Text("The duty is refused as contradictory if {test}.", "若 {test}，则认为工况自相矛盾。"),
    "finding": Text("An audit reports it if {test}.", "若 {test}，审核时报告此问题。"),
    "plausible": Text("A catalogue row is doubted unless {test}.", "不满足 {test} 的目录行视为可疑。"),
    "assume": Text("Where it is not stated, {name} is taken as {test}.", "未给出 {name} 时，取 {test}。"),
    "companion": Text("It lists the parts that go with a passing size.", "列出与合格规格配套的零件。"),
}
_RELATIONS = {
    None: Text("A replacement's {new} is set beside the old part's.", "并列比较新旧零件的 {new}。"),
    "at_least": Text(
        "A replacement's {new} must be at least the old part's {old}.", "新件的 {new} 须不小于旧件的 {old}。"
    ),
    "at_most": Text(
        "A replacement's {new} must be at most the old part's {old}.", "新件的 {new} 须不大于旧件的 {old}。"
    ),
    "equal": Text("A replacement's {new} must equal the old part's {old}.", "新件的 {new} 须等于旧件的 {old}。"),
    "true": Text("A replacement must meet {new}.", "新件须满足 {new}。"),
}
_CONSEQUENCES = {
    "exclude": Text("Otherwise it is not offered.", "否则不予列出。"),
    "confirm": Text("Otherwise it is undetermined: {message}", "否则无法判定：{message}"),
    "warn": Text("Otherwise it warns: {message}", "否则给出提示：{message}"),
}


def index(knowledge: Knowledge, lang: Lang) -> list[Json]:
    rules = {rule.path: rule for component in reversed(knowledge.rule_sets) for rule in component.rules}
    return [
        {
            "rule": path,
            "kind": rules[path].kind,
            "title": generic_title(rules[path]).say(lang),
            "pack": rules[path].origin.pack or None,
        }
        for path in sorted(rules)
    ]


def describe(knowledge: Knowledge, wanted: str, lang: Lang, with_patterns: bool = False) -> list[Json]:
    """By path or id; else the rules that define the value or report the check; else the input or field."""
    rules = [(component, rule) for component in knowledge.rule_sets for rule in component.rules]
    found: dict[str, Json] = {}
    for component, rule in rules:
        if wanted in (rule.path, rule.id, rule.name, f"{rule.folder}/{rule.name}", f"{component.name}/{rule.id}"):
            data = _rule_data(knowledge, component, rule, lang)
            if with_patterns:
                data["conditions"] = conditions_of(plan_for(knowledge, component), rule)
            found.setdefault(f"{rule.path} {rule.origin}", data)
    exact = [data for data in found.values() if data["rule"] == wanted]
    for component in knowledge.rule_sets:
        declared = component.names.get(wanted)
        if declared and wanted not in plan_for(knowledge, component).definers:
            found.setdefault(str(declared.origin), _name_data(knowledge, component, declared, lang))
    for path, (reason, origin) in knowledge.disabled.items():
        if wanted in (path, path.partition("/")[2]) and origin.pack:
            raise refusal(
                "the pack {pack} disables {path}: {reason}",
                "规则包 {pack} 已停用 {path}：{reason}",
                path=path,
                pack=origin.pack,
                reason=reason,
            )
    if not found:
        hint = suggestion(
            wanted,
            [*(rule.id for _, rule in rules), *(name for each in knowledge.rule_sets for name in each.names)],
        )
        raise refusal(
            "'{id}' is not a rule, a value or an input.{hint}",
            "“{id}”不是规则、计算值或输入项。{hint}",
            id=clipped(wanted),
            hint=hint,
        )
    return exact or list(found.values())


def _neighbours(knowledge: Knowledge, component: Component, node: str, defined: str) -> Json:
    graph = dependency_graph(knowledge, component)
    downstream = (graph.nodes[each].get("rule") for each in nx.descendants(graph, node))
    return {
        "reads": list(graph.predecessors(node)),
        "inputs": [name for name in component.inputs if name in nx.ancestors(graph, node)],
        "read_by": list(graph.successors(defined)),
        "decides": sorted(rule.path for rule in downstream if rule and rule.kind in ("check", "rule_out", "only_when")),
    }


def facts_of(declared: Declared) -> list[Text]:
    facts = [Text("Unit: {unit}.", "单位：{unit}。").fill(unit=declared.unit)] * bool(declared.unit)
    facts += (
        [Text("Default: {value}.", "默认值：{value}。").fill(value=wording.quantity(declared.default, declared.unit))]
        if declared.default is not None
        else []
    )
    return facts


def _name_data(knowledge: Knowledge, component: Component, declared: Declared, lang: Lang) -> Json:
    return {
        "rule": declared.name,
        "kind": "input" if declared.name in component.inputs else "fact",
        "title": declared.title.say(lang),
        "words": [fact.say(lang) for fact in facts_of(declared)],
        "note": declared.note and declared.note.say(lang),
        "source": None,
        "written_at": str(declared.origin),
        "overrides": None,
        "series": None,
        **_neighbours(knowledge, component, declared.name, declared.name),
    }


def _rule_data(knowledge: Knowledge, component: Component, rule: Rule, lang: Lang) -> Json:
    return {
        "rule": rule.path,
        "kind": rule.kind,
        "title": generic_title(rule).say(lang),
        "words": [say(line, lang) for line in in_words(component, rule)],
        "note": rule.note and rule.note.say(lang),
        "source": derivations.source_of(rule).say(lang),
        "written_at": str(rule.origin),
        "overrides": rule.overrides or None,
        "series": rule.applies and [code for code, series in component.series.items() if rule in series.rules],
        **_neighbours(knowledge, component, rule.path, rule.name if rule.kind == "value" else rule.path),
    }


def _likeness_lines(component: Component, likeness: Likeness) -> Iterator[Text]:
    new, old = (derivations.in_words(component, expr) for expr in (likeness.figure, likeness.against))
    yield _RELATIONS[likeness.must_be].fill(new=new, old=old)
    if likeness.must_be:
        yield _CONSEQUENCES[likeness.if_not].fill(message=likeness.message)
    if likeness.is_rating:
        yield Text("With a duty, the ordinary checks decide instead.", "给出工况时，改由常规校核决定。")
    if likeness.unless:
        text = Text("Where {unless}, the ordinary checks decide instead.", "当 {unless} 时，改由常规校核决定。")
        yield text.fill(unless=derivations.in_words(component, likeness.unless))


def in_words(component: Component, rule: Rule, called: Callable[[str], Text] = same) -> Iterator[Text]:
    """`called` says how a name is written: as its key, unless a page asks for its title."""
    if rule.when:
        yield Text("It applies when {when}.", "当 {when} 时适用。").fill(
            when=derivations.in_words(component, rule.when)
        )
    if rule.fallback:
        yield Text("It applies only where no other rule for {name} does.", "仅在没有其他 {name} 规则适用时采用。").fill(
            name=called(rule.name)
        )
    if rule.outcome:
        yield Text("{name} is:", "{name} 为：").fill(name=called(rule.name))
        yield from _outcome_lines(component, rule.outcome, component.names[rule.name].unit, "  ", Text("", ""))
    elif rule.likeness:
        yield from _likeness_lines(component, rule.likeness)
    elif rule.referral:
        yield Text("No size can then pass: {why}.", "此时无法判定合格：{why}。").fill(why=rule.referral)
    else:
        test = rule.test or rule.assumed
        yield _EFFECTS[rule.kind].fill(
            name=called(rule.name),
            test=test and derivations.in_words(component, test),
            points=wording.points_text(rule.points),
        )
    if rule.covers:
        modes = join(component.failure_modes[name].title for name in rule.covers)
        yield Text("It covers: {modes}.", "所覆盖的失效形式：{modes}。").fill(modes=modes)
    if rule.about and rule.kind in ("check", "rule_out"):
        yield Text(
            "It blocks nothing until one of these is stated: {names}.", "以下各项均未给出时不作校核：{names}。"
        ).fill(names=join(map(called, rule.about)))


def _outcome_lines(component: Component, outcome: Outcome, unit: str, indent: str, lead: Text) -> Iterator[Text]:
    if outcome.branches:
        if lead.en:
            yield join([indent, lead], Text("", ""))
        by = derivations.in_words(component, outcome.expr) if outcome.expr else Text("", "")
        for key, branch in outcome.branches:
            yield from _outcome_lines(
                component, branch, unit, indent + "  " * bool(lead.en), _condition(component, by, key)
            )
        return
    if outcome.expr:
        constant = outcome.expr.constant
        result = (
            derivations.in_words(component, outcome.expr) if constant is None else wording.quantity(constant, unit, 8)
        )
    else:
        result = (
            Text("unknown: {why}", "未知：{why}").fill(why=outcome.text)
            if outcome.kind == "refer"
            else outcome.text or Text("", "")
        )
    assumed = Text(" (assumed: {why})", "（假定：{why}）").fill(why=outcome.assumption) if outcome.assumption else ""
    yield join([indent, lead, result, assumed], Text("", ""))


def _condition(component: Component, by: Text, key: object) -> Text:
    if key is None:
        return Text("otherwise: ", "其他情况：")
    if isinstance(key, Expr):
        return Text("if {when}: ", "若 {when}：").fill(when=derivations.in_words(component, key))
    if isinstance(key, Band):
        return Text(key.describe(by.en) + ": ", key.describe(by.zh) + "：")
    return Text("{by} = {key}: ", "{by} = {key}：").fill(by=by, key=figure(key, 8) if isinstance(key, float) else key)


_LABELS = {
    "note": Text("Note", "说明"),
    "series": Text("For the series", "适用系列"),
    "source": Text("Source", "出处"),
    "written_at": Text("Written at", "位置"),
    "overrides": Text("Overrides the earlier rule because", "覆盖原规则的理由"),
    "reads": Text("Reads", "直接依赖"),
    "inputs": Text("Rests on the inputs", "所依据的输入项"),
    "read_by": Text("Read by", "被以下规则读取"),
    "decides": Text("Bears on", "影响的校核"),
}


def write_rules(page: Page, rules: list[Json]) -> None:
    for rule in rules:
        page.gap()
        page.line(f"{rule['rule']} ({rule['kind']}): {rule['title']}")
        for line in rule["words"]:
            page.line(line.strip(), 2 + len(line) - len(line.lstrip()))
        for key, label in _LABELS.items():
            page.labelled(label, join(rule[key]) if isinstance(rule[key], list) else rule[key] or "", 2)
        if "conditions" in rule:
            write_conditions(page, rule["conditions"])


def write_index(page: Page, rules: list[Json]) -> None:
    page.table([rule["rule"], rule["kind"], rule["title"]] for rule in rules)
