"""The lines of packs on which a verdict rests, with the figures that they replaced."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.check import Check
from shaftwise.inference.remarks import Remark
from shaftwise.inference.scope import Step, shown
from shaftwise.knowledge.amendments import Amendment
from shaftwise.text import SEMICOLON, Text, join, say, with_unit

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate

_APPLIES = Text("{words}. [{source}]", "{words}。[{source}]")
_MAY_APPLY = Text("{words}. This may apply here. [{source}]", "{words}。此规定可能适用于本工况。[{source}]")


def of_cell(candidate: Candidate, name: str) -> Amendment | None:
    """The line that gave this figure of the size or of a named term."""
    owner, consultation = name.partition(".")[0], candidate.consultation
    if owner == "size":
        return None if name in candidate.size.supplied else candidate.size.amended.get(name)
    vocabulary = consultation.knowledge.vocabularies.get(owner)
    term = vocabulary.terms.get(consultation.stated.get(owner, "")) if vocabulary else None
    return term.amended.get(name) if term else None


def amendments_behind(candidate: Candidate) -> list[Amendment]:
    """Those that changed a figure which a check read, and the bans that keep it from passing."""
    knowledge = candidate.consultation.knowledge
    if not knowledge.amendments:
        return []
    machines = [value for value in candidate.consultation.stated.values() if isinstance(value, str)]
    found = [each for each in knowledge.amendments if each.kind == "new_machine" and each.machines[0] in machines]
    for name, step in candidate.basis.items():
        line = of_cell(candidate, name) if "." in name else line_that_raises(step)
        found += [line] if line and line.kind != "new_machine" else []
    found += [ban.rule.amendment for ban in bans_on(candidate) if ban.rule and ban.rule.amendment]
    return list(dict.fromkeys(found))


def bans_on(candidate: Candidate) -> list[Check]:
    """Those that hold, or may."""
    if not candidate.consultation.knowledge.amendments:
        return []
    unmet = candidate.having("fail", "undetermined")
    return [check for check in unmet if check.rule and check.rule.amendment and check.rule.amendment.kind == "ban"]


def line_that_raises(step: Step) -> Amendment | None:
    """Where the step is a line's own figure, and the line applies or may."""
    line = step.rule.amendment if step.rule else None
    if line is None or line.kind not in ("floor", "multiplier") or line.value is None:
        return None
    return (
        line
        if isinstance(step.value, Unknown) or (isinstance(step.value, float) and step.value == line.value)
        else None
    )


def notices(candidate: Candidate) -> Iterator[Remark]:
    """A ban needs none, since it is a check of its own."""
    lines = [line for line in amendments_behind(candidate) if line.kind != "ban"]
    in_doubt = {line_that_raises(step) for step in candidate.basis.values() if _is_in_doubt(step)}
    for line in lines:
        text = _MAY_APPLY if line in in_doubt else _APPLIES
        yield Remark("amended", text.fill(words=line.sentence, source=line.citation))
    # In a shortlist each method has figures of its own, and a note for each would crowd it.
    if lines and candidate.consultation.duty.part and (changes := list(_changes(candidate))):
        text = Text("Raised by policy: {changes}.", "按规定提高：{changes}。")
        yield Remark("amended", text.fill(changes=join(changes, SEMICOLON)))


def _is_in_doubt(step: Step) -> bool:
    return isinstance(step.value, Unknown) or bool(step.outcome and step.outcome.assumption)


def _changes(candidate: Candidate) -> Iterator[Text]:
    for name, step in candidate.basis.items():
        if step.rule and step.rule.raises:
            declared = candidate.component.names[name]
            figures = (candidate.scope[step.rule.raises], step.value)
            former, value = (with_unit(say(shown(each), "en"), declared.unit) for each in figures)
            if former != value:
                text = Text("{title} from {former} to {value}", "{title}由 {former} 改为 {value}")
                yield text.fill(title=declared.title.lowered(), former=former, value=value)
