"""Runs the examples that stand beside the rules, and finds the rules that none of them exercises."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.audit import Audit, audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.companions import companions
from shaftwise.inference.coverage import coverage
from shaftwise.inference.offers import Search
from shaftwise.inference.remarks import Remark
from shaftwise.inference.scope import shown
from shaftwise.inference.selection import Selection, select
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import OWN_TABLE, SET_ASIDE, SIZED_BY_PACK, Example, Knowledge, Rule
from shaftwise.text import Text, clipped, say, suggestion

TOLERANCE = 0.005
_OF_SELECTIONS = ("verdict", "first", "recommended", "excluded", "offered", "warning:ID", "refused")


@dataclass
class Trial:
    example: Example
    faults: list[Text] = field(default_factory=list)
    exercised: set[str] = field(default_factory=set)  # paths of the rules behind what is asserted

    def compare(self, key: str, got: object, wanted: object) -> None:
        if not _agrees(got, wanted):
            said = shown(got, 6) if isinstance(got, float | Unknown) else got
            self.faults.append(
                Text("{key} is {got}, not {wanted}", "{key} 为 {got}，而不是 {wanted}").fill(
                    key=key, got=said, wanted=clipped(wanted, 200)
                )
            )

    def credit(self, candidate: Candidate, rule: Rule | None, reads: tuple[str, ...]) -> None:
        rules = [rule]
        for reading in candidate.readings:
            steps, assumed = reading.scope.trace(reads), reading.consultation.assumed
            rules += [step.rule for step in steps.values()]
            for assumer in (assumed[name].rule for name in steps if name in assumed):
                rules += [assumer, *(step.rule for step in reading.scope.trace(assumer.reads).values())]
        self.exercised.update(each.path for each in rules if each)


def _agrees(got: object, wanted: object) -> bool:
    if isinstance(got, Unknown):
        return wanted == "unknown"
    if isinstance(got, float) and isinstance(wanted, int | float) and not isinstance(wanted, bool):
        return math.isclose(got, wanted, rel_tol=TOLERANCE)
    return wanted in got if isinstance(got, Text) else got == wanted


def _listed(wanted: object) -> list[object]:
    return list(wanted) if isinstance(wanted, list) else [wanted]


def try_example(knowledge: Knowledge, example: Example) -> Trial:
    trial, auditing = Trial(example), "part" in example.duty
    try:
        duty = read_duty(knowledge, example.duty, auditing)
        result = audit(knowledge, duty) if auditing else select(knowledge, duty)
    except InputError as error:
        if example.expect.get("refused", "") != error.key:
            trial.faults.append(error.text)
        trial.exercised.add(error.rule)
        return trial
    for key, wanted in example.expect.items():
        if key == "refused":
            trial.compare(key, None, wanted)
        elif isinstance(result, Audit):
            _of_part(trial, result, str(key), wanted)
        else:
            _of_selection(trial, result, str(key), wanted)
    return trial


def _of_selection(trial: Trial, selection: Selection, key: str, wanted: object) -> None:
    names = [pick.size.name for pick in selection.picks]
    if key == "verdict":
        trial.compare(key, selection.verdict, wanted)
    elif key in ("first", "recommended"):
        trial.compare(key, next(iter(names), None) if key == "first" else names, wanted)
    elif key == "offered":
        trial.compare(key, [code for code in _listed(wanted) if str(code) in selection.runs], _listed(wanted))
    elif key.startswith("warning:") and selection.picks:
        _of_remark(trial, selection.picks[0], key, selection.picks[0].warnings, wanted)
    elif key == "excluded" and isinstance(wanted, dict):
        for code, rule_id in wanted.items():
            why = selection.exclusions.get(code)
            trial.compare(f"{key}:{code}", why and why.rule and why.rule.id, rule_id)
            if why:
                run = selection.left_out[code][0]
                trial.credit(run.candidate(run.series.sizes[0]), why.rule, why.reads)
    else:
        text = Text(
            "'{key}' needs a `part` in the duty. A selection can expect: {keys}",
            "“{key}”需要工况中有 `part`。选型示例可用：{keys}",
        )
        trial.faults.append(text.fill(key=clipped(key), keys=", ".join(_OF_SELECTIONS)))


def _of_part(trial: Trial, audited: Audit, key: str, wanted: object) -> None:
    candidate = audited.candidate
    kind, _, name = key.partition(":")
    remarks = {"warning": audited.warnings, "finding": audited.findings, "prefer": candidate.preferences}
    if key == "verdict":
        trial.compare(key, candidate.verdict, wanted)
    elif key == "alternatives":
        trial.compare(key, [other.size.name for other in audited.alternatives], _listed(wanted))
    elif kind in ("replacement", "replaces", "falls_short"):
        _of_replacement(trial, audited, key, wanted)
    elif kind in ("check", "demand", "limit"):
        _of_check(trial, candidate, kind, name, wanted)
    elif kind in remarks:
        _of_remark(trial, candidate, key, remarks[kind], wanted)
    elif kind == "mode":
        status = next((each.status for each in coverage(candidate) if each.mode.name == name), "absent")
        trial.compare(key, status if name in candidate.component.failure_modes else "no such mode", wanted)
    elif kind == "companion":
        found = next((each for each in companions(candidate) if each.rule.id == name), None)
        trial.compare(key, [size for size in _listed(wanted) if found and size in found.sizes], _listed(wanted))
        trial.credit(candidate, found.rule if found else None, ())
    elif (
        own := candidate.component.own_names.get(trial.example.origin.pack, {}).get(key, key)
    ) in candidate.component.names:
        trial.compare(key, candidate.scope[own], wanted)
        trial.credit(candidate, None, (own,))
    else:
        hint = suggestion(key, candidate.component.names)
        trial.faults.append(
            Text("'{key}' is nothing that can be expected.{hint}", "“{key}”不是可以断言的内容。{hint}").fill(
                key=clipped(key), hint=hint
            )
        )


def _of_replacement(trial: Trial, audited: Audit, key: str, wanted: object) -> None:
    """`replacement` is the first offer. `replaces:SIZE` is a verdict, and `falls_short:SIZE` the rules that are not met."""
    search = Search(audited.parts)
    kind, _, name = key.partition(":")
    if kind == "replacement":
        trial.compare(key, next((each.candidate.size.name for each in search.offers("pass")), None), wanted)
        return
    rows = [(series, row) for series in search.component.series.values() for row in series.sizes if row.name == name]
    if not rows:
        trial.compare(key, "no such size", wanted)
        return
    offer = search.judged(*min(rows, key=lambda match: bool(match[0].superseded_by)))
    if kind == "replaces":
        trial.compare(key, offer.verdict, wanted)
        return
    unmet = [each.rule.id for each in offer.comparisons if each.met is False]
    trial.compare(key, sorted(unmet), sorted(map(str, _listed(wanted))))
    for each in offer.comparisons:
        trial.credit(offer.candidate, each.rule, each.likeness.figure.names)


def _of_check(trial: Trial, candidate: Candidate, kind: str, name: str, wanted: object) -> None:
    named = [check for check in candidate.checks if name in (check.id, check.rule and check.rule.id)]
    check = min(
        named, key=lambda check: ("fail", "undetermined", "pass", "not_checked").index(check.verdict), default=None
    )
    if check is None:
        known = any(name in (rule.id, rule.name) for rule in candidate.component.rules)
        trial.compare(
            f"{kind}:{name}",
            "absent"
            if known
            else f"no such check{say(suggestion(name, (each.id for each in candidate.checks)), 'en')}",
            wanted,
        )
        return
    trial.compare(f"{kind}:{name}", getattr(check, "verdict" if kind == "check" else kind), wanted)
    if check.verdict != "not_checked":
        trial.credit(candidate, check.rule, check.reads)


def _of_remark(trial: Trial, candidate: Candidate, key: str, remarks: list[Remark], wanted: object) -> None:
    name = key.partition(":")[2]
    fired = [each for each in remarks if name in (each.id, each.rule and each.rule.id)]
    trial.compare(key, bool(fired), wanted)
    for each in fired:
        trial.credit(candidate, each.rule, each.reads)


def unexercised(knowledge: Knowledge, trials: list[Trial]) -> Iterator[Rule]:
    exercised = {path for trial in trials if not trial.faults for path in trial.exercised}
    rules = {rule.path: rule for component in knowledge.components.values() for rule in component.rules}
    return (rule for path, rule in rules.items() if path not in exercised and _can_be_asserted(rule))


def _can_be_asserted(rule: Rule) -> bool:
    """A figure that is only shown beside a replacement's decides nothing."""
    if not rule.origin.pack and rule.applies and SIZED_BY_PACK in rule.applies.names:  # only a pack's series meets it
        return False
    if rule.id.endswith(SET_ASIDE) or rule.overrides == OWN_TABLE:  # nobody wrote it
        return False
    if rule.amendment:  # of the rules that a line of policy becomes, only the one that holds its figure or its ban
        return rule.kind not in ("value", "warn") and rule.amendment.kind in ("ban", "preference")
    return rule.kind != "plausible" and not (rule.likeness and rule.likeness.must_be is None)
