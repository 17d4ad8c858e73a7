"""The page of every figure that the project chose for itself. Run as a module, it writes the file that it is given."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from shaftwise.explain import derivations, wording
from shaftwise.explain.dependencies import generic_title
from shaftwise.knowledge.cache import load
from shaftwise.knowledge.model import Component, Knowledge, Rule
from shaftwise.workbench.show import in_words

_POLICY = "policy"  # its id in facts/sources.yaml
_HAS_FIGURE = re.compile(r"(?<![\w.'])\d")
_INTRODUCTION = """\
# Policy figures

Where the publications are silent, Shaftwise chooses a figure on the safe side and cites it as "Shaftwise policy". This page lists every such
figure with its reason, for a domain expert to review. Language models chose them, and no engineer has confirmed them. A
[pack](extending.md) can override any of these rules by its id, and `shaftwise rules show ID` says what rests on it.

`make docs` generates this page from the rules. Each section gives the figures that can decide a verdict, then those that only warn or rank,
then the defaults of the inputs. The figures by which equipment lists are read are policy too, and are explained where they stand: in
`facts/columns/drive.yaml`, `facts/columns/unread.yaml` and `facts/columns/last-resorts.yaml`.
"""


def policy_page(knowledge: Knowledge) -> str:
    folders: dict[str, dict[str, tuple[Component, Rule]]] = {}
    for component in knowledge.rule_sets:
        for rule in component.rules:
            if rule.publication == _POLICY and rule.kind != "plausible" and _has_figure(component, rule):
                folders.setdefault(rule.folder, {}).setdefault(rule.id, (component, rule))
    lines = [_INTRODUCTION]
    owners = {each.name: each for each in knowledge.rule_sets}
    for folder in sorted(folders, key=lambda folder: (folder in owners, folder)):
        own = owners.get(folder)
        lines += [f"## {own.title.en}" if own else f"## Shared: rules/{folder}", ""]
        rules = [folders[folder][rule_id] for rule_id in sorted(folders[folder])]
        advisory = [each for each in rules if each[1].kind in ("prefer", "warn", "finding")]
        lines += _table("Rule", [each for each in rules if each not in advisory])
        lines += _table("Warning or ranking", advisory)
        lines += _defaults(knowledge, folder)
    return "\n".join(lines)


def _has_figure(component: Component, rule: Rule) -> bool:
    return any(_HAS_FIGURE.search(line.en) for line in in_words(component, rule))


def _table(heading: str, rules: list[tuple[Component, Rule]]) -> Iterator[str]:
    if not rules:
        return
    yield from (f"| {heading} | What it says | Why |", "|---|---|---|")
    for component, rule in rules:
        says = "<br>".join(_cell(line.en) for line in in_words(component, rule))
        place = derivations.source_of(rule).en.partition(", ")[2]
        why = " ".join(
            filter(None, [place and f"{place[0].upper()}{place[1:].rstrip('.')}.", rule.note and rule.note.en])
        )
        yield f"| {_cell(generic_title(rule).en)} `{rule.id}` | {says} | {_cell(why)} |"
    yield ""


def _defaults(knowledge: Knowledge, folder: str) -> Iterator[str]:
    inputs = {
        declared.name: declared
        for component in knowledge.rule_sets
        for declared in component.inputs.values()
        if isinstance(declared.default, float) and declared.origin.file.startswith(f"rules/{folder}/")
    }
    said = [f"{each.title.lowered().en} {wording.quantity(each.default, each.unit).en}" for each in inputs.values()]
    if said:
        yield from (f"Defaults: {'; '.join(said)}.", "")


def _cell(text: str) -> str:
    return re.sub(r"([|<>*])", r"\\\1", text.strip())


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(policy_page(load()), encoding="utf-8")
