"""One evaluation of a line. Each figure is found, and each part is judged, when something first needs it."""

from __future__ import annotations

from collections.abc import Hashable, Mapping

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown, is_given, unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.audit import Audit, audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import consult
from shaftwise.inference.duty import Duty
from shaftwise.inference.line.model import Element, Line, rules_of
from shaftwise.inference.line.parts import JudgedPart, figure_of, supplied_duty, why_unknown
from shaftwise.inference.line.station import Station, lost_with, stations_of
from shaftwise.inference.selection import Selection, select
from shaftwise.knowledge import line as names
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

Results = dict[Hashable, Audit | Selection]


class Run:
    def __init__(
        self,
        knowledge: Knowledge,
        line: Line,
        choices: Mapping[int, Candidate] | None = None,
        results: Results | None = None,
    ) -> None:
        self.knowledge, self.line, self.rules = knowledge, line, rules_of(knowledge)
        self.choices = choices or {}  # by place, the parts that are taken instead of the first choice
        self.readings = consult(knowledge, line.duty).readings
        self.rows = [stations_of(reading, line.elements, self) for reading in self.readings]
        self._results = {} if results is None else results
        self._judged: dict[int, JudgedPart] = {}
        self._being_judged: set[int] = set()

    def choosing(self, place: int, candidate: Candidate) -> Run:
        """The same line with another part at one place. A part whose duty stays as it was is not judged again."""
        return Run(self.knowledge, self.line, {**self.choices, place: candidate}, self._results)

    def stations(self, place: int) -> list[Station]:
        """One for each reading."""
        return [row[place] for row in self.rows]

    @property
    def parts(self) -> list[JudgedPart]:
        return [self.judged(element) for element in self.line.elements if element.part]

    def judged(self, element: Element) -> JudgedPart:
        if element.place not in self._judged:
            self._being_judged.add(element.place)
            self._judged[element.place] = self._judge(element)
            self._being_judged.remove(element.place)
        return self._judged[element.place]

    def _judge(self, element: Element) -> JudgedPart:
        judged = JudgedPart(element, error=element.error)
        if element.error or not element.part:
            return judged
        try:
            duty = supplied_duty(self.rules, element.part, self.stations(element.place), judged.supply)
            judged.result = self._result(element.place, duty)
        except InputError as error:
            judged.error = error
        if causes := [cause for each in judged.supply.unknown.values() for cause in each]:
            judged.doubt = why_unknown(self.rules.whole, causes)
        chosen = self.choices.get(element.place)
        if chosen and judged.result and chosen.consultation.duty is judged.result.duty:
            judged.chosen = chosen
        return judged

    def _result(self, place: int, duty: Duty) -> Audit | Selection:
        key = place, frozenset(duty.values.items())
        if key not in self._results:
            self._results[key] = audit(self.knowledge, duty) if duty.part else select(self.knowledge, duty)
        return self._results[key]

    def figure(self, element: Element, name: str) -> Value:
        where, _, rest = name.partition(".")
        wanted = rest if where == names.PART else f"{names.SIZE}.{rest}"
        if not element.kind:
            return lost_with(element)
        if not element.part or (name != names.PASSES and not self._has(element, name, wanted)):
            return unknown("absent", name)
        if where == names.NAMED:
            return lost_with(element) if element.error else self._named(element, element.part.own, wanted)
        if element.place in self._being_judged:
            return _referred(Text("the rules make {label} depend on itself", "规则使{label}依赖于其自身"), element)
        judged = self.judged(element)
        if name == names.PASSES:
            return judged.verdict == "pass"
        if judged.error:
            return lost_with(element)
        if not judged.candidate or not judged.is_settled:
            return _referred(
                Text("it depends on {label}, which is not settled", "取决于{label}，而它尚未确定"), element
            )
        return self._as_the_lines(element, name, figure_of(judged.candidate, wanted))

    def _has(self, element: Element, name: str, wanted: str) -> bool:
        """Two components may use one name for different things."""
        declared = element.part.own.component.names.get(wanted) if element.part else None
        expected = self.rules.whole.names[name]
        return declared is not None and (declared.type.kind, declared.unit) == (expected.type.kind, expected.unit)

    def _as_the_lines(self, element: Element, name: str, value: Value) -> Value:
        """The causes of a part's unknown figure mean nothing to another part."""
        if not isinstance(value, Unknown):
            return value
        if not is_given(value):
            return unknown("absent", name)
        why = Text("the {title} of {label} is not known", "{label}的{title}未知")
        return unknown("refer", "", why.fill(title=self.rules.whole.names[name].title.lowered(), label=element.label))

    def _named(self, element: Element, own: Duty, field: str) -> Value:
        """The named part's cell. Where no size is named, it is given but not known if any size that may be meant has it."""
        open_figure = _referred(Text("{label} is not yet chosen", "{label}尚未选定"), element)
        if not own.part:
            series = [own.component.series[code] for code in own.series or own.component.series]
            has_it = any(is_given(size.cells[field]) for each in series for size in each.sizes if field in size.cells)
            return open_figure if has_it else unknown("absent", field)
        try:
            result = self._result(-element.place, own)
        except InputError:
            return open_figure
        if not isinstance(result, Audit) or result.candidate.series.stand_in:
            return open_figure
        value: Value = result.candidate.scope[field]
        return open_figure if isinstance(value, Unknown) and is_given(value) else value


def _referred(why: Text, element: Element) -> Unknown:
    return unknown("refer", "", why.fill(label=element.label))
