"""What is said of each place of a judged line, from the motor to the machine: on the schematic, the bill and the page."""

from __future__ import annotations

from dataclasses import dataclass, field

from shaftwise.errors import InputError
from shaftwise.explain import wording
from shaftwise.explain.labels import Labels
from shaftwise.expressions.values import Value
from shaftwise.inference.audit import Audit
from shaftwise.inference.check import Check
from shaftwise.inference.line.figures import Address
from shaftwise.inference.line.model import Element
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Component
from shaftwise.report import line_wording as words
from shaftwise.text import Text, figure, same


@dataclass
class Place:
    element: Element
    title: Text
    part: JudgedPart | None = None
    size: str = ""  # of a part that is stated or passes; or the motor's type
    details: list[Text] = field(default_factory=list)  # such as a stage's ratio
    error: InputError | None = None
    unmet: list[Check] = field(default_factory=list)  # the line's own checks here that do not pass
    shaft: list[Text] = field(default_factory=list)  # the power, speed and torque of a shaft that begins here

    @property
    def verdict(self) -> str:
        """Empty where there is nothing to judge, as at a stage."""
        if self.error:
            return "unreadable"
        return self.part.verdict if self.part else ""

    @property
    def layout_verdict(self) -> str:
        """Empty unless one of the line's own checks does not pass here."""
        verdicts = {check.verdict for check in self.unmet}
        return next((verdict for verdict in ("fail", "undetermined") if verdict in verdicts), "")


def places_of(judged: JudgedLine) -> list[Place]:
    places = [Place(each.element, words.kind_title(judged, each.element)) for each in judged.stations]
    for part in judged.parts:
        place, candidate = places[part.element.place], words.shown_candidate(part)
        if part.result:
            place.part = part
        if candidate and (isinstance(part.result, Audit) or part.verdict == "pass"):
            place.size = candidate.size.name
    for element, error in judged.errors.items():
        places[element.place].error = error
    for element, check in judged.checks:
        if check.verdict in ("fail", "undetermined"):
            places[element.place].unmet.append(check)
    declared = judged.rules.whole.names
    units = [declared[name].unit for name in judged.rules.shafts[1:]]
    for shaft in judged.shafts:
        spans = map(span, (shaft.power, shaft.speed, shaft.torque))
        places[shaft.after.place].shaft = [same(f"{each} {unit}") for each, unit in zip(spans, units, strict=False)]
    for place in places:
        place.details = _main_figures(judged, place.element)
    _name_the_ends(judged, places[0], places[-1])
    return places


def span(values: list[Value]) -> str:
    """A figure over all the readings of a line."""
    numbers = sorted(value for value in values if isinstance(value, float))
    if len(numbers) < len(values):
        return "?"
    return "–".join(dict.fromkeys([figure(numbers[0]), figure(numbers[-1])]))


def _main_figures(judged: JudgedLine, element: Element) -> list[Text]:
    """Those that have a symbol, as in `i = 31.5`: stated, or left open for the line to find."""
    said = []
    for name, declared in judged.rules.element.inputs.items():
        stated, found = element.values.get(name), judged.figures.get(Address(element.place, name))
        if declared.symbol and isinstance(stated, float):
            said.append(same(f"{declared.symbol} = {figure(stated)}"))
        elif declared.symbol and found and found.assumption and isinstance(found.value, float):
            form = Text("{symbol} = {value} (assumed)", "{symbol} = {value}（假定）")
            said.append(form.fill(symbol=declared.symbol, value=figure(found.value)))
    return said


def _name_the_ends(judged: JudgedLine, motor: Place, machine: Place) -> None:
    reading = judged.run.readings[0]
    stated = reading.duty.values
    if names.MOTOR in stated:
        motor.size = wording.value_text(reading, names.MOTOR, stated[names.MOTOR]).en
    for proposal in judged.proposed:
        if proposal.key == names.MOTOR:
            motor.size = proposal.term.name
            motor.details.append(Text("proposed", "推荐"))
    if names.MACHINE in stated:
        machine.details.append(wording.value_text(reading, names.MACHINE, stated[names.MACHINE]))


def unmet_text(judged: JudgedLine, check: Check) -> Text:
    if check.verdict == "fail":
        form, detail = Text("Not met: {text}", "不满足：{text}"), same(wording.comparison_text(check))
    else:
        form, detail = Text("Undetermined: {text}", "无法判定：{text}"), words.needs(judged, check)
    with_detail = Text("{title} ({detail})", "{title}（{detail}）").fill(title=check.title.lowered(), detail=detail)
    return titled(judged, form.fill(text=with_detail if detail.en else check.title.lowered()))


def owners_at(judged: JudgedLine, element: Element | None) -> list[Component]:
    """The components whose keys a message may name, the likeliest first."""
    own = [element.part.own.component] if element and element.part else []
    return [*own, judged.rules.element, judged.rules.whole, *judged.knowledge.components.values()]


def titled(judged: JudgedLine, text: Text, element: Element | None = None) -> Text:
    """A message with each `key` as its title, for a reader who never sees the file."""
    return Labels(owners_at(judged, element)).text(text)


def error_text(judged: JudgedLine, error: InputError, element: Element | None = None) -> Text:
    return Labels(owners_at(judged, element)).error(error)


def why_not(judged: JudgedLine, place: Place) -> Text | None:
    """Why the element here does not pass."""
    if place.error:
        return error_text(judged, place.error, place.element)
    if place.part is None or place.verdict == "pass":
        return None
    reason, nearest = words.reason(place.part), words.shown_candidate(place.part)
    if reason and nearest and not place.size:
        reason = Text("nearest is {size}: {why}", "最接近的是 {size}：{why}").fill(size=nearest.size.name, why=reason)
    return titled(judged, reason, place.element) if reason else None
