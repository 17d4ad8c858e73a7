"""A judged line: its shafts, its parts, its own checks, and what every figure rests on."""

from __future__ import annotations

from functools import cached_property
from typing import Literal, NamedTuple

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import is_given
from shaftwise.expressions.values import Value
from shaftwise.inference.line import layout
from shaftwise.inference.line.figures import Address, Figure, Figures, address_of, trace
from shaftwise.inference.line.model import Element, Line
from shaftwise.inference.line.pairing import paired
from shaftwise.inference.line.proposals import Proposal, proposals, with_proposals
from shaftwise.inference.line.run import Run
from shaftwise.inference.line.station import Station
from shaftwise.inference.suspicions import warnings_on_a_line
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped

LineVerdict = Literal["pass", "fail", "undetermined", "unreadable"]
_WORST_FIRST: tuple[LineVerdict, ...] = ("unreadable", "fail", "undetermined")


class Shaft(NamedTuple):
    """Each figure has one value for each reading of the line; the first is that of the highest torque."""

    after: Element
    power: list[Value]
    speed: list[Value]
    torque: list[Value]
    needed_power: list[Value]

    @property
    def columns(self) -> dict[str, list[Value]]:
        return {"power": self.power, "speed": self.speed, "torque": self.torque, "needed_power": self.needed_power}


class JudgedLine:
    def __init__(self, run: Run, proposed: list[Proposal]) -> None:
        self.run, self.line, self.knowledge, self.rules = run, run.line, run.knowledge, run.rules
        self.proposed = proposed
        self.parts = run.parts
        self.checks = layout.checks_of(run)
        self.warnings = layout.warnings_of(run)
        self.unused_keys = self._unused_keys()

    @cached_property
    def errors(self) -> dict[Element, InputError]:
        errors = {element: element.error or self.run.judged(element).error for element in self.line.elements}
        return {element: error for element, error in errors.items() if error}

    @property
    def verdict(self) -> LineVerdict:
        if self.errors:
            return "unreadable"
        present = {part.verdict for part in self.parts} | {each.check.verdict for each in self.checks}
        return next((verdict for verdict in _WORST_FIRST if verdict in present), "pass")

    def _unused_keys(self) -> list[str]:
        """A key that some part takes, but that is meant for no part where it stands, must not be passed over."""
        if self.errors:
            return []
        taken = {key for part in self.parts for key in part.supply.shared}
        unused = [key for key in self.line.keys_for_parts if key not in taken]
        for key in unused:
            if any(key in part.supply.withheld for part in self.parts):
                why = Text(
                    "{key}: it is a figure of one shaft or part; state it on the element that it belongs to",
                    "{key}：此项只属于某一根轴或某个部件，请写在所属的元件中",
                )
                raise InputError(why.fill(key=clipped(key)), key)
        return unused

    @cached_property
    def _heaviest_first(self) -> list[int]:
        """The readings, by the motor's torque."""
        torques = [row[0][self.rules.shafts.torque] for row in self.run.rows]
        return sorted(range(len(torques)), key=lambda at: -torques[at] if isinstance(torques[at], float) else 0)

    @property
    def stations(self) -> list[Station]:
        """From the motor to the machine, under the reading whose figures are shown."""
        return self.run.rows[self._heaviest_first[0]]

    @cached_property
    def shafts(self) -> list[Shaft]:
        begins, *columns = self.rules.shafts
        rows = [self.run.rows[at] for at in self._heaviest_first]
        return [
            Shaft(station.element, *([row[place][name] for row in rows] for name in columns))
            for place, station in enumerate(self.stations[:-1])
            if station[begins] is not False
        ]

    @cached_property
    def headline(self) -> dict[str, Value]:
        return {name: value for name in self.rules.whole.headline if is_given(value := self.stations[0][name])}

    @cached_property
    def figures(self) -> Figures:
        """All that the shafts, the parts' duties, the checks and the warnings rest on, each after what it reads."""
        named: list[tuple[Element, tuple[str, ...]]] = [(shaft.after, self.rules.shafts[1:]) for shaft in self.shafts]
        named += [(self.stations[0].element, tuple(self.headline))]
        named += [(part.element, tuple(fed.name for fed in part.supply.fed.values())) for part in self.parts]
        named += [(each.element, each.check.reads) for each in self.checks]
        named += [(each.element, each.remark.reads) for each in self.warnings]
        roots = [address_of(self.stations[element.place], name) for element, reads in named for name in reads]
        figures = trace(self.run.readings[self._heaviest_first[0]], self.stations, roots)
        for proposal in self.proposed:
            figures = _with_proposal(figures, proposal)
        return figures


def _with_proposal(figures: Figures, proposal: Proposal) -> Figures:
    """Its grounds are traced as they were before it, so that nothing rests on itself. One that it has changed is left out."""
    grounds: Figures = {}
    for address, each in proposal.figures.items():
        if figures.get(address, each).value == each.value:
            grounds[address] = each._replace(reads=tuple(read for read in each.reads if read in grounds))
    address = Address(None, proposal.key)
    reads = tuple(read for read in proposal.reads if read in grounds)
    grounds[address] = Figure(address, proposal.term.name, proposal.rule, reads, proposal.rule.title)
    return grounds | {address: each for address, each in figures.items() if address not in grounds}


def judge_line(knowledge: Knowledge, line: Line) -> JudgedLine:
    line = layout.without_refused(Run(knowledge, line))
    proposed = proposals(Run(knowledge, line))
    judged = JudgedLine(paired(Run(knowledge, with_proposals(line, proposed))), proposed)
    judged.warnings += [layout.LineWarning(judged.stations[0].element, each) for each in warnings_on_a_line(judged)]
    return judged
