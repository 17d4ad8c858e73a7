"""The engine's own checks, which keep a gap in the rules from ending in a pass."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from shaftwise.expressions.unknown import Cause
from shaftwise.inference.check import Check
from shaftwise.inference.plausibility import Doubt
from shaftwise.knowledge.model import OWN_METHOD_IGNORES
from shaftwise.text import SEMICOLON, Text, clipped, join

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate


def guards_of(candidate: Candidate) -> list[Check]:
    return [
        *_unknown_names(candidate),
        *_never_sized(candidate),
        *_unchecked_inputs(candidate),
        *_doubted_figures(candidate),
    ]


def _unknown_names(candidate: Candidate) -> Iterator[Check]:
    """A machine that is not known may be any machine, unless the user gives its factor in its place."""
    consultation, component = candidate.consultation, candidate.component
    for name, typed in consultation.duty.unknown_names.items():
        declared, stand_ins = component.inputs[name], component.stand_ins(name)
        if declared.ignores_unknown or not consultation.stated.keys().isdisjoint(stand_ins):
            continue
        why = Text("'{typed}' is not a known {title}", "无法识别{title}“{typed}”")
        if not stand_ins:
            why = join([why, Text("use another name, or leave it out", "请换个名称，或不填此项")], SEMICOLON)
        causes = [Cause("refer", name, why.fill(typed=clipped(typed), title=declared.title.lowered()))]
        causes += [Cause("unstated", other) for other in stand_ins[:1]]
        yield Check(name, "undetermined", declared.title, causes=tuple(causes))


def _never_sized(candidate: Candidate) -> Iterator[Check]:
    """One of the component's essential checks must have been made."""
    essential = candidate.component.essential
    for compiled, truth in candidate.truths:
        if compiled.rule.name in essential and (
            isinstance(truth, bool) or candidate.consultation.concerns(compiled.rule)
        ):
            return
    why = Text("no rule sizes this series for this duty", "没有规则可按此工况为该系列选型")
    yield Check(essential[0], "undetermined", Text("Capacity", "承载能力"), causes=(Cause("refer", "", why),))


def _unchecked_inputs(candidate: Candidate) -> Iterator[Check]:
    """An input that is marked `must_check`, once stated, must be read by something. So must one that a pack's method drops."""
    names = candidate.consultation.must_check
    if ignored := candidate.series.traits.get(OWN_METHOD_IGNORES):
        inputs, stated = candidate.component.inputs, candidate.consultation.stated
        dropped = [
            name for name in cast("tuple[str, ...]", ignored) if name in stated and stated[name] != inputs[name].default
        ]
        names = list(dict.fromkeys([*names, *dropped]))
    for name in names:
        if not _is_read(candidate, name):
            title = candidate.component.inputs[name].title
            why = Text(
                "no rule checks the {title} for this part; ask the maker", "没有规则校核此零件的{title}，请咨询制造厂"
            )
            cause = Cause("refer", "", why.fill(title=title.lowered()))
            yield Check(name, "undetermined", title, causes=(cause,), reads=(name,))


def _is_read(candidate: Candidate, name: str) -> bool:
    rules = [compiled.rule for compiled, _ in candidate.truths]
    if any(name in rule.about for rule in rules) or name in candidate.consulted:
        return True
    # The checks that were made could have read it, had another branch of their rules been taken.
    reads = (read for rule in rules for read in rule.reads)
    return name in candidate.consultation.plan.reach_of(reads, candidate.run.plan.definers)


def _doubted_figures(candidate: Candidate) -> Iterator[Check]:
    """A figure that may be a slip of the pen cannot pass a part until someone confirms it."""
    doubted = candidate.run.plan.doubted.get(candidate.size.name, {})
    if not doubted:
        return
    reads = candidate.scope.reads(*(compiled.truth for compiled, _ in candidate.truths))
    used = candidate.scope.trace(reads).keys() - candidate.size.supplied
    why = Text(
        "the {title} of {size} is in doubt, since {row} breaks the rule that {rule}. {way_out}",
        "{size} 的{title}存疑：{row} 不符合“{rule}”。{way_out}",
    )
    for name in [name for name in doubted if name in used][:1]:
        doubt, title = doubted[name], candidate.component.names[name].title
        text = why.fill(
            title=title.lowered(),
            size=candidate.size.name,
            row=doubt.row.name,
            rule=doubt.rule.title.lowered(),
            way_out=_way_out(doubt, candidate.series.code),
        )
        yield Check(
            "doubted_figure",
            "undetermined",
            Text("The catalogue figures are plausible", "样本数据合理"),
            causes=(Cause("refer", "", text),),
            reads=(name,),
        )


def _way_out(doubt: Doubt, series: str) -> Text:
    if doubt.cell:
        text = Text("Correct it near {cell}, or, {confirm}", "请核对 {cell} 附近的数值；{confirm}")
        return text.fill(cell=doubt.cell.cell, confirm=doubt.way_out_in_a_workbook)
    return Text(
        "Correct the table of {series}, or confirm it there under `exceptions` as `{id}` for {row}",
        "请更正 {series} 的表格，或在其 `exceptions` 中为 {row} 确认 `{id}`",
    ).fill(series=series, id=doubt.rule.id, row=doubt.row.name)
