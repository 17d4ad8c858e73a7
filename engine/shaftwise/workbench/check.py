"""`rules check`: every problem of the rules and facts, in one run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from shaftwise.errors import KnowledgeError, Origin, Problem
from shaftwise.knowledge.cache import load_bundles, read_bundles
from shaftwise.knowledge.loading.loader import build
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Text, suggestion
from shaftwise.workbench.logic import conflicts, dead_rules
from shaftwise.workbench.plausibility import implausible_rows


def check(packs: Sequence[Path]) -> tuple[Knowledge | None, list[Problem]]:
    try:
        bundles = read_bundles(packs)
        bundled = load_bundles(bundles[:1]) if packs else None
        untouched = set(bundled.components.values()) if bundled else set()
        knowledge, problems = build(bundles, bundled)
    except KnowledgeError as error:
        return None, error.problems
    stray = Text(
        "this file is not read; rules belong in rules/<component>/", "此文件不会被读取；规则应放在 rules/<部件>/ 中"
    )
    problems += [
        Problem(Origin(file.as_posix()), stray, True)
        for pack in packs
        for file in pack.glob("*.y*ml")
        if file.name != "pack.yaml"
    ]
    users = Counter(rule.path for component in knowledge.components.values() for rule in component.rules)
    dead: Counter[tuple[str, Problem]] = Counter()
    for component in (each for each in knowledge.components.values() if each not in untouched):
        problems += [
            *_dangling(component),
            *_uncovered(component),
            *conflicts(knowledge, component),
            *implausible_rows(component),
        ]
        dead.update((rule.path, problem) for rule, problem in dead_rules(knowledge, component))
    # A shared rule is dead only if it is so for every component that uses it.
    problems += [problem for (path, problem), count in dead.items() if count >= users[path]]
    return knowledge, sorted(dict.fromkeys(problems), key=lambda problem: problem.origin)


def _uncovered(component: Component) -> Iterator[Problem]:
    checks = [rule for rule in component.rules if rule.kind == "check"]
    for mode in component.failure_modes.values():
        if not any(mode.name in rule.covers for rule in checks):
            text = Text(
                "no check of {component} covers the failure mode {name}; add `covers: {name}` to one",
                "{component} 没有校核覆盖失效形式 {name}；请在某项校核中加上 `covers: {name}`",
            )
            yield Problem(mode.origin, text.fill(component=component.name, name=mode.name), True)
    # A pack may be older than the failure modes, so only the bundled checks must name theirs.
    for rule in checks:
        if not rule.covers and not rule.origin.pack:
            text = Text("{id} names no failure mode under `covers`", "{id} 未用 `covers` 指明其失效形式")
            yield Problem(rule.origin, text.fill(id=rule.id), True)


def _dangling(component: Component) -> Iterator[Problem]:
    checks = {rule.name for rule in component.rules if rule.kind == "check"}
    for names, known in ((component.essential + component.chart, checks), (component.headline, set(component.names))):
        for name in names:
            if name not in known:
                text = Text(
                    "{component} names '{name}', which no rule defines.{hint}",
                    "{component} 引用了没有规则定义的“{name}”。{hint}",
                )
                yield Problem(
                    component.origin, text.fill(component=component.name, name=name, hint=suggestion(name, known)), True
                )
    read = {
        name.removeprefix("stated.").partition(".")[0]
        for rule in component.rules
        for name in (*rule.reads, *rule.about)
    }
    read |= {declared.default_from for declared in component.inputs.values()}
    for name, declared in component.inputs.items():
        is_own = f"/{component.name}/" in declared.origin.file
        if is_own and name not in read and not declared.states:
            yield Problem(
                declared.origin,
                Text("no rule reads the input {name}", "没有任何规则读取输入项 {name}").fill(name=name),
                True,
            )
