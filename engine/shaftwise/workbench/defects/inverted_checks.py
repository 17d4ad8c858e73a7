"""A check that gets easier as the load rises or the part weakens, and a rule-out that is the wrong way round."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.explain.wording import quantity
from shaftwise.expressions.compiling import compile_tree
from shaftwise.expressions.nodes import Compare, Node, names_of
from shaftwise.inference.suspicions import Suspicion
from shaftwise.text import Text, join
from shaftwise.workbench.analysis.senses import LOAD, objection_of
from shaftwise.workbench.analysis.subject import IN_DOUBT, Subject
from shaftwise.workbench.defects.titles_of_another_side import is_as_titled

_HOW_TO_MEND = {
    "check": Text(
        "Is the sign the wrong way round? `require` says what must be true of a good part.",
        "不等号是否写反了？`require` 写的是合格零件应满足的条件。",
    ),
    "other": Text(
        "Is the sign the wrong way round? This kind of rule names the bad case, not the good one.",
        "不等号是否写反了？此类规则写的是不允许的情形，而不是允许的情形。",
    ),
}


def inverted_checks(subject: Subject) -> Iterator[Suspicion]:
    for rule in subject.rules:
        objection = objection_of(rule)
        # A warning of several conditions mostly marks the range just inside a limit.
        if rule.kind == "warn" and not isinstance(objection, Compare):
            continue
        fault = objection and (_easier_when_worse(subject, objection) or _strikes_the_usual(subject, objection))
        if objection and fault and not is_as_titled(subject, rule):
            advice = _HOW_TO_MEND["check" if rule.kind == "check" and not rule.referral else "other"]
            bearing = subject.bearing(rule, {objection: IN_DOUBT})
            yield subject.doubt(rule, "inverted", join([fault, advice], Text(" ", "")), bearing)


def _easier_when_worse(subject: Subject, objection: Node) -> Text | None:
    """The part's own figures tell most, so where it reads any they decide."""
    found = {name: slope for name, slope in subject.slopes(objection).items() if slope and subject.has_unit(name)}
    agreement = {name: slope == subject.senses[name] for name, slope in found.items() if name in subject.senses}
    deciding = {name: agrees for name, agrees in agreement.items() if name.startswith("size.")} or agreement
    if not deciding or any(deciding.values()):
        return None
    moves = [
        Text("the {title} {moves}", "{title}越{moves}").fill(
            title=subject.title(name),
            moves=Text("rises", "大") if subject.senses[name] == LOAD else Text("falls", "小"),
        )
        for name, agrees in agreement.items()
        if not agrees
    ]
    return Text("it gets easier to pass as {moves}.", "{moves}，反而越容易通过。").fill(
        moves=join(moves, Text(" and as ", "、"))
    )


def _strikes_the_usual(subject: Subject, objection: Node) -> Text | None:
    """For a name that harms at both ends, such as a temperature, the default shows which side is the safe one."""
    inputs, names = subject.component.inputs, names_of(objection)
    two_sided = [
        name
        for name in names
        if name in subject.plan.defaults and not inputs[name].origin.pack
        if inputs[name].type.unit.zero is not None or inputs[name].default is False
    ]
    if not two_sided:
        return None
    run = compile_tree(objection)
    ordinary = dict.fromkeys(names, IN_DOUBT.value) | {name: subject.plan.defaults[name] for name in two_sided}
    if run(ordinary) is not True and not _needs_the_usual(subject, objection, two_sided):
        return None
    usual = join(
        Text("{title}: {value}", "{title}：{value}").fill(
            title=subject.title(name), value=quantity(inputs[name].default, inputs[name].unit)
        )
        for name in two_sided
    )
    text = Text(
        "it objects to an ordinary duty ({usual}), and lets a harsher one through.",
        "它否决普通工况（{usual}），却放过更恶劣的工况。",
    )
    return text.fill(usual=usual)


def _needs_the_usual(subject: Subject, objection: Node, two_sided: list[str]) -> bool:
    """As in `machine.group == 'pump' and temperature < 50 [°C]`, whose other half leaves the whole unknown."""
    parts = [part for part in getattr(objection, "parts", ()) if set(names_of(part)) <= set(two_sided)]
    of_numbers = [part for part in parts if any(map(subject.has_unit, names_of(part)))]
    return bool(of_numbers) and all(compile_tree(part)(subject.plan.defaults) is True for part in parts)
