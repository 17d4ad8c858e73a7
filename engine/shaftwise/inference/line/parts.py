"""One element's part: the duty that the line gives it, and how it is then judged."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Cause, Unknown, causes_of, is_given
from shaftwise.expressions.values import Value
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check, Verdict
from shaftwise.inference.duty import Between, Duty, OneOf, Stated
from shaftwise.inference.line.model import Element, PartToJudge
from shaftwise.inference.line.station import Station
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.line import LineRules
from shaftwise.knowledge.model import Component, Input
from shaftwise.text import SEMICOLON, Text, join


class Fed(NamedTuple):
    """An input that the line gives a part, and the value of the line that it is."""

    value: Stated
    name: str


@dataclass(eq=False)
class Supply:
    """What the line gives one part."""

    shared: dict[str, object] = field(default_factory=dict)  # the keys of the whole line that reach it, as typed
    withheld: list[str] = field(default_factory=list)  # and those that do not
    fed: dict[str, Fed] = field(default_factory=dict)  # by input
    unknown: dict[str, tuple[Cause, ...]] = field(default_factory=dict)  # why a value that it needs is not known


@dataclass(eq=False)
class JudgedPart:
    element: Element
    supply: Supply = field(default_factory=Supply)
    result: Audit | Selection | None = None
    error: InputError | None = None
    doubt: Text | None = None  # what the line cannot tell it
    chosen: Candidate | None = None  # in place of the first choice, to suit a neighbour

    @cached_property
    def candidate(self) -> Candidate | None:
        """The audited part; or of a selection the first choice, or else the size that comes nearest."""
        if isinstance(self.result, Audit):
            found: Candidate | None = self.result.candidate
        else:
            found = self.chosen or next(iter(self.result.leading if self.result else ()), None)
        if found and self.doubt:
            title = Text("Its loads are known", "其载荷已知")
            return found.guarded(Check("line", "undetermined", title, causes=(Cause("refer", "", self.doubt),)))
        return found

    @property
    def verdict(self) -> Verdict:
        if self.result is None or (self.doubt and isinstance(self.result, Selection)):
            return "undetermined"
        return self.result.verdict if isinstance(self.result, Selection) else _verdict_of(self.candidate)

    @property
    def is_settled(self) -> bool:
        """Whether there is a part whose figures its neighbours can go by."""
        return not self.doubt and (isinstance(self.result, Audit) or self.verdict == "pass")


def _verdict_of(candidate: Candidate | None) -> Verdict:
    return candidate.verdict if candidate else "undetermined"


def supplied_duty(rules: LineRules, part: PartToJudge, stations: list[Station], supply: Supply) -> Duty:
    """What the element states comes first, then the keys of the whole line, then what the line's rules feed it.

    `stations` are its own under each reading of the line. `supply` is filled in on the way.
    """
    component = part.own.component
    withheld = _withheld(rules, part, stations, supply)
    for key, (written, typed) in part.offered.items():
        if key in withheld:
            supply.withheld.append(written)
        else:
            supply.shared[written] = typed
    duty = part.read_with(supply.shared)
    stated = duty.effective() | part.own.values
    for name, targets in rules.feeds.items():
        for key in (target.input for target in targets if target.is_of(component) and target.input not in stated):
            values = [value for station in stations if is_given(value := station[name])]
            if causes := causes_of(*values):
                supply.unknown[name] = causes
            elif values and component.inputs[key].unit == rules.whole.names[name].unit:
                supply.fed[key] = Fed(_over_readings(component.inputs[key], values), name)
    return duty.stating(**{key: fed.value for key, fed in supply.fed.items()})


def _withheld(rules: LineRules, part: PartToJudge, stations: list[Station], supply: Supply) -> set[str]:
    withheld: set[str] = set()
    for name, targets in rules.withholds.items():
        keys = {target.input for target in targets if target.is_of(part.own.component)} & part.offered.keys()
        truths = [station[name] for station in stations] if keys else []
        if any(truth is not False for truth in truths):
            withheld |= keys
        if causes := causes_of(*truths):
            supply.unknown[name] = causes
    return withheld


def _over_readings(declared: Input, values: list[Value]) -> Stated:
    """A range where the input takes one. Any other number is a load, so the highest stands for all."""
    numbers = [value for value in values if isinstance(value, float)]
    if numbers:
        low, high = min(numbers), max(numbers)
        return Between(low, high) if declared.takes_range and low < high else high
    words = tuple(dict.fromkeys(value for value in values if isinstance(value, str)))
    if words:
        return words[0] if len(words) == 1 else OneOf(words)
    return any(value is True for value in values)


def why_unknown(whole: Component, causes: Iterable[Cause]) -> Text:
    """The causes of a line's unknown figure, in words."""

    def said(cause: Cause) -> Text:
        if cause.kind == "refer" and cause.detail:
            return cause.detail
        if cause.kind == "unstated":
            return Text("give `{key}`", "请给出 `{key}`").fill(key=cause.name)
        title = whole.names[cause.name].title.lowered() if cause.name in whole.names else cause.detail or cause.name
        return Text("the {title} is not known", "{title}未知").fill(title=title)

    return join(dict.fromkeys(map(said, causes)), SEMICOLON)


def figure_of(candidate: Candidate, name: str) -> Value:
    """Over the readings of its duty: the highest number, and else the figure of the reading that was judged."""
    values = [reading.scope[name] for reading in candidate.readings]
    if lost := [value for value in values if isinstance(value, Unknown)]:
        return lost[0]
    found: Value = max(values) if isinstance(values[0], float) else candidate.scope[name]
    return found
