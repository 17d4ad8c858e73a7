"""A judged drive line in words: what its text, its record and its sheet have in common."""

from __future__ import annotations

from shaftwise.explain import wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.line.figures import Address
from shaftwise.inference.line.model import Element
from shaftwise.inference.line.parts import JudgedPart, why_unknown
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Input
from shaftwise.report import shortlist
from shaftwise.text import Text, same

_ENDS = {names.MOTOR: Text("Motor", "电动机"), names.MACHINE: Text("Machine", "工作机")}


def kind_title(judged: JudgedLine, element: Element) -> Text:
    if element.part:
        return element.part.own.component.title
    declared = judged.rules.element.inputs[names.STAGE]
    if names.STAGE in element.values:
        title = judged.knowledge.vocabularies[declared.vocabulary].terms[str(element.values[names.STAGE])].title
        return Text(title.en[:1].upper() + title.en[1:], title.zh)
    return _ENDS.get(element.kind, declared.title if element.kind else same("?"))


def name_of(judged: JudgedLine, element: Element) -> Text:
    """Its tag; or its kind, with its place where another untagged element is of that kind too."""
    if element.tag or not element.kind:
        return element.label
    title = kind_title(judged, element)
    alike = [other for other in judged.line.elements if not other.tag and kind_title(judged, other) == title]
    return Text("{title} #{n}", "{title} #{n}").fill(title=title, n=element.place) if len(alike) > 1 else title


def at(judged: JudgedLine, element: Element, text: Text) -> Text:
    """A remark, led by the element that it is about."""
    if element.kind in _ENDS:
        return text
    return Text("{name}: {text}", "{name}：{text}").fill(name=name_of(judged, element), text=text)


def needs(judged: JudgedLine, check: Check) -> Text:
    return why_unknown(judged.rules.whole, check.causes)


def shown_candidate(part: JudgedPart) -> Candidate | None:
    """A selection on loads that are not known names no size."""
    return None if part.doubt and isinstance(part.result, Selection) else part.candidate


def reason(part: JudgedPart) -> Text | None:
    if candidate := shown_candidate(part):
        return wording.reason(candidate)
    return part.doubt or (_why_no_size(part.result) if isinstance(part.result, Selection) else None)


def _why_no_size(selection: Selection) -> Text:
    """A line has no room for every exclusion, so the reason that leaves out the most series stands for all."""
    reasons = shortlist.exclusions_by_reason(selection)
    if reasons and not selection.runs:
        return wording.missing(selection) or max(reasons, key=lambda why: len(reasons[why]))
    return shortlist.why_no_size(selection)


def warnings(part: JudgedPart) -> list[Remark]:
    if isinstance(part.result, Audit):
        return part.result.warnings
    candidate = shown_candidate(part)
    return candidate.warnings if candidate else []


def alternatives(part: JudgedPart) -> list[Candidate]:
    """Other sizes that pass on this part's own duty. Its neighbours were not judged with them."""
    if part.doubt or part.result is None:
        return []
    if isinstance(part.result, Audit):
        return part.result.alternatives
    return [pick for pick in part.result.picks if pick is not part.candidate]


def statement(judged: JudgedLine, address: Address) -> Text:
    declared, value = judged.rules.whole.names[address.name], judged.figures[address].value
    if isinstance(declared, Input) and address.place is None:
        return wording.statement(judged.run.readings[0], address.name, value)
    return Text("{title} {value}", "{title} {value}").fill(
        title=declared.title.lowered(), value=wording.quantity(value, declared.unit)
    )


def assumptions(judged: JudgedLine) -> dict[Address, Text]:
    """What the line's own rules assumed, and the defaults that they used."""
    said: dict[Address, Text] = {}
    reading = judged.run.readings[0]
    for address, figure in judged.figures.items():
        if figure.assumption:
            text = Text("{said} ({why})", "{said}（{why}）").fill(
                said=statement(judged, address), why=figure.assumption
            )
            said[address] = at(judged, judged.stations[address.place or 0].element, text)
        elif address.place is None and address.name in reading.plan.defaults and address.name not in reading.stated:
            said[address] = statement(judged, address)
    return said
