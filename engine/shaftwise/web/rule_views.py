"""The rules as the page shows them: by component and method, and under their titles. `facts/rule-methods.csv` has the methods."""

from __future__ import annotations

import re
from fnmatch import fnmatchcase

import networkx as nx

from shaftwise.errors import refusal
from shaftwise.explain import derivations, wording
from shaftwise.explain.dependencies import dependency_graph, generic_title
from shaftwise.explain.labels import Labels
from shaftwise.knowledge.model import Component, Declared, Knowledge, Rule
from shaftwise.text import Lang, Text, clipped
from shaftwise.workbench import show

View = dict[str, object]
_METHOD = "method"
_CHOICE = re.compile(r"'(\w+)'|(?<= = )(\w+)(?=[:：])", re.ASCII)
_DECIDING = ("check", "rule_out", "only_when")
_KINDS = {
    "value": Text("value", "计算值"),
    "check": Text("check", "校核"),
    "rule_out": Text("exclusion", "排除"),
    "only_when": Text("special series", "专用系列"),
    "prefer": Text("preference", "排序"),
    "warn": Text("warning", "提示"),
    "refuse": Text("contradiction", "矛盾的工况"),
    "finding": Text("audit finding", "审核意见"),
    "plausible": Text("catalogue check", "目录检验"),
    "companion": Text("companion part", "配套件"),
    "assume": Text("assumption", "假定"),
    "compare": Text("comparison", "新旧件比较"),
}


def _method_of(knowledge: Knowledge, rule: Rule) -> tuple[float, Text]:
    """Its place in the list, and its title. A pack's rules come first, under the pack's name."""
    if rule.origin.pack:
        return 0, Text("Pack {name}", "规则包 {name}").fill(name=rule.origin.pack)
    by_file: dict[str, tuple[float, Text]] = knowledge.derived.setdefault(_method_of, {})
    path = rule.origin.file.removeprefix("rules/")
    if path not in by_file:
        methods = knowledge.vocabularies[_METHOD].terms.values()
        method = next(
            each for each in methods if any(fnmatchcase(path, files) for files in each.cells["method.files"].split())
        )
        by_file[path] = method.cells["method.place"], method.title
    return by_file[path]


def _series_by_rule(component: Component) -> dict[Rule, list[str]]:
    """Of the rules that are not for every series."""
    codes: dict[Rule, list[str]] = {}
    for code, series in component.series.items():
        for rule in (rule for rule in series.rules if rule.applies):
            codes.setdefault(rule, []).append(code)
    return codes


def _remark(rule: Rule, codes: list[str], lang: Lang) -> str:
    """What tells it from another rule of the same title."""
    some = ", ".join(codes[:3]) + "…" * (len(codes) > 3)
    return " · ".join(filter(None, [_KINDS[rule.kind].say(lang), some]))


def outline_view(knowledge: Knowledge, lang: Lang) -> list[View]:
    other: Lang = "en" if lang == "zh" else "zh"

    def entry(component: Component, rule: Rule, codes: list[str]) -> View:
        title = Labels([component]).text(generic_title(rule))
        remark = _remark(rule, codes, lang)
        return {"id": rule.path, "title": title.say(lang), "remark": remark, "also": title.say(other)}

    def methods(component: Component) -> list[View]:
        by_method: dict[tuple[float, Text], list[View]] = {}
        codes = _series_by_rule(component)
        in_order = sorted(component.rules, key=lambda rule: (rule.kind != "check", rule.origin))
        for rule in in_order:
            by_method.setdefault(_method_of(knowledge, rule), []).append(entry(component, rule, codes.get(rule, [])))
        return [{"title": title.say(lang), "rules": by_method[place, title]} for place, title in sorted(by_method)]

    return [{"key": each.name, "title": each.title.say(lang), "methods": methods(each)} for each in knowledge.rule_sets]


def entries_view(knowledge: Knowledge, wanted: str, within: str, lang: Lang) -> View:
    """The rule with this path; or the rules that give the value of this name; or the input or field."""
    for component in sorted(knowledge.rule_sets, key=lambda each: each.name != within):
        rules = [rule for rule in component.rules if wanted == rule.path]
        rules = rules or [rule for rule in component.rules if wanted in (rule.name, rule.id)]
        entries = [_rule(knowledge, component, rule, lang) for rule in rules]
        if not rules and wanted in component.names:
            entries = [_name(knowledge, component, component.names[wanted], lang)]
        if entries:
            return {"component": component.name, "entries": entries}
    raise refusal("there is no rule '{id}'", "没有“{id}”这条规则", id=clipped(wanted))


def _rule(knowledge: Knowledge, component: Component, rule: Rule, lang: Lang) -> View:
    labels = Labels.of(knowledge, component)
    lines = show.in_words(component, rule, lambda name: wording.title_of(component, name))
    method = _method_of(knowledge, rule)[1]
    return {
        "id": rule.path,
        "title": labels.say(generic_title(rule), lang),
        "place": " · ".join(each.say(lang) for each in (component.title, method, _KINDS[rule.kind])),
        "words": [_with_choices(labels.say(line, lang), component, rule, lang) for line in lines],
        "note": labels.say(rule.note, lang),
        "source": derivations.source_of(rule).say(lang),
        "overrides": rule.overrides,
        "series": _series_by_rule(component).get(rule, []),
        **_neighbours(knowledge, component, rule.path, rule.name if rule.kind == "value" else rule.path, lang),
    }


def _with_choices(line: str, component: Component, rule: Rule, lang: Lang) -> str:
    """A choice of an input that the rule reads goes by its title, in a condition and at the head of a row."""
    inputs = (component.inputs[name] for name in rule.reads if name in component.inputs)
    titles = {key: f"“{title.say(lang)}”" for each in inputs for key, title in each.choices.items()}
    return _CHOICE.sub(lambda found: titles.get(found[1] or found[2], found[0]), line)


def _name(knowledge: Knowledge, component: Component, declared: Declared, lang: Lang) -> View:
    asked = component.inputs.get(declared.name)
    kind = Text("input", "输入项") if asked else Text("figure from a table", "表中数据")
    words = [asked.definition if asked else None, *show.facts_of(declared)]
    labels = Labels.of(knowledge, component)
    return {
        "id": declared.name,
        "title": declared.title.say(lang),
        "place": f"{component.title.say(lang)} · {kind.say(lang)}",
        "words": [labels.say(line, lang) for line in words if line],
        "note": labels.say(declared.note, lang),
        **_neighbours(knowledge, component, declared.name, declared.name, lang),
    }


def _neighbours(knowledge: Knowledge, component: Component, node: str, defined: str, lang: Lang) -> View:
    graph = dependency_graph(knowledge, component)
    labels = Labels.of(knowledge, component)

    def link(name: str) -> dict[str, str]:
        rule = graph.nodes[name].get("rule")
        return {
            "id": name,
            "title": labels.say(generic_title(rule) if rule else wording.title_of(component, name), lang),
        }

    downstream = (graph.nodes[each].get("rule") for each in sorted(nx.descendants(graph, node)))
    return {
        "reads": [link(name) for name in graph.predecessors(node)],
        "read_by": [link(name) for name in graph.successors(defined)],
        "decides": [link(rule.path) for rule in downstream if rule and rule.kind in _DECIDING],
    }
