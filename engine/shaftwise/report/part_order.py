"""The order code of one size, from the choices that its designation rules read. `facts/order-pickers.csv` lists those offered."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.explain import wording
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import DESIGNATION, ORDER_NEEDS, Candidate
from shaftwise.inference.chain import consult
from shaftwise.inference.duty import Duty
from shaftwise.inference.series_run import SeriesRun
from shaftwise.inference.size_names import Match
from shaftwise.intake.duty import read_duty
from shaftwise.knowledge.model import Input, Knowledge, Term
from shaftwise.text import Text, clipped

_PICKERS = "order_picker"


class Picker(NamedTuple):
    input: Input
    listed: tuple[float, ...]
    least: float | None
    most: float | None
    usual: Value | None


class Order:
    """No load is stated, so only what the picks themselves bear on is judged."""

    def __init__(self, knowledge: Knowledge, part: Match, picks: Mapping[str, str]) -> None:
        self.knowledge, self.part = knowledge, part
        self.component = knowledge.components[part.series.component]
        terms = knowledge.vocabularies[_PICKERS].terms
        self._terms = {key: term for key, term in terms.items() if key in self.component.inputs}
        self._picks = picks
        self.error: InputError | None = None
        try:
            self.candidate = self._judged(self._read(picks))
        except InputError as error:  # the rest of the page still stands
            self.error, self.candidate = error, self.bare

    @cached_property
    def bare(self) -> Candidate:
        return self._judged(Duty(self.component, {}))

    def _read(self, picks: Mapping[str, str]) -> Duty:
        for key in picks.keys() - self._terms.keys():
            raise refusal("'{key}' is no part of an order code", "“{key}”不是订货标记的选项", key=clipped(key))
        duty = read_duty(self.knowledge, {**picks, "component": self.component.name})
        if len(duty.readings()) > 1:
            raise refusal("an order takes one value of each, not a range", "订货时每项只能取一个值，不能是范围")
        return duty

    def _judged(self, duty: Duty) -> Candidate:
        return SeriesRun(consult(self.knowledge, duty), self.part.series).candidate(self.part.size)

    @property
    def pickers(self) -> list[Picker]:
        """A keyway is read only once there is a bore, so the rules are also tried with every bore filled in."""
        every = [self._picker(term) for term in self._terms.values()]
        read = _read_by_the_order(self.candidate)
        trial = {each.input.name: each.most for each in every if each.most and each.input.name in read}
        with suppress(InputError):  # those bores may contradict a pick, and what is read as it stands will then do
            filled_in = self._judged(Duty(self.component, trial | self.candidate.consultation.duty.values))
            read |= _read_by_the_order(filled_in)
        for key in read.intersection(self._terms):  # a hub's material sets how far it can be bored
            read.update(self.candidate.scope.trace(self._names(self._terms[key], "most")[:1]))
        offered = [each for each in every if each.input.name in read or each.input.name in self._picks]
        return offered or [each for each in every if self._is_spare(each)]

    def _is_spare(self, picker: Picker) -> bool:
        """A bore that the code does not show must still be stated in the order."""
        has_a_range = picker.most is not None and picker.least != picker.most
        return has_a_range and self._terms[picker.input.name].cells.get(f"{_PICKERS}.spare") is True

    def _names(self, term: Term, role: str) -> list[str]:
        return [name for name in term.cells.get(f"{_PICKERS}.{role}", "").split() if name in self.component.names]

    def _picker(self, term: Term) -> Picker:
        def first_known(role: str) -> Value | None:
            values = (self.candidate.scope[name] for name in self._names(term, role))
            return next((value for value in values if not isinstance(value, Unknown)), None)

        listed, least, most = map(first_known, ("listed", "least", "most"))
        least, most = (end if isinstance(end, float) and end else None for end in (least, most))
        numbers = [each for each in listed if isinstance(each, float)] if type(listed) is tuple else []
        in_range = tuple(each for each in numbers if (least or each) <= each <= (most or each))
        return Picker(self.component.inputs[term.name], in_range, least, most, first_known("usual"))

    def _rests_on_a_pick(self, reads: tuple[str, ...]) -> bool:
        return not self.candidate.consultation.stated.keys().isdisjoint(self.candidate.scope.trace(reads))

    @cached_property
    def faults(self) -> list[Text]:
        """Why the size is not made like this."""
        failing = (check for check in self.candidate.having("fail") if self._rests_on_a_pick(check.reads))
        return list(dict.fromkeys(wording.failure(self.candidate, check) for check in failing))

    @property
    def cautions(self) -> list[Text]:
        """A check that lacks only what a duty would state is left out, since no duty is judged here."""
        candidate, form = self.candidate, Text("Not confirmed: {title} ({why})", "未能确认：{title}（{why}）")
        unsettled = [
            form.fill(title=check.title.lowered(), why=wording.needs(candidate, check.causes))
            for check in candidate.having("undetermined")
            if self._rests_on_a_pick(check.reads) and all(cause.kind != "unstated" for cause in check.causes)
        ]
        warned = [warning.text for warning in candidate.warnings if self._rests_on_a_pick(warning.reads)]
        return list(dict.fromkeys(unsettled + warned))

    @property
    def code(self) -> Text | str | None:
        return None if self.error or self.faults else self.candidate.designation


def _read_by_the_order(candidate: Candidate) -> set[str]:
    return set(candidate.scope.trace(name for name in (DESIGNATION, ORDER_NEEDS) if name in candidate.component.names))
