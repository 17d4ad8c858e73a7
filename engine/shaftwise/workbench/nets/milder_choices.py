"""A pass that a pack allows by choosing the milder of two things that stand side by side in a list."""

from __future__ import annotations

from collections.abc import Iterator

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.compiled_rule import firing
from shaftwise.inference.scope import fill
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.loading.amending.machines import MACHINE
from shaftwise.knowledge.model import Term
from shaftwise.text import Text
from shaftwise.workbench.nets.nearness import machine_of, name_of
from shaftwise.workbench.nets.supposing import held_back

_KIND = "milder"
_AVOIDED = Text(
    "it advises against this part (“{title}”), but that only lowers its rank. To forbid a part, ban it.",
    "规则包不建议采用此零件（“{title}”），但这只影响排序。如需禁止，请改用“禁用”。",
)
_LIGHTER_MODEL = Text(
    "{machine} is said to be like {model}. If it is like {other}: {outcome}.",
    "{machine}参照的是{model}。若应参照{other}：{outcome}。",
)


def milder_choices(candidate: Candidate) -> Iterator[Query]:
    if candidate.consultation.duty.part:  # a shortlist shows what counts against a part; an audit would not
        yield from _avoided(candidate)
    if (machine := machine_of(candidate)) and machine.like:
        yield from _lighter_model(candidate, machine)


def _avoided(candidate: Candidate) -> Iterator[Query]:
    against = [each for each in candidate.run.plan.of_kind("prefer") if each.rule.origin.pack and each.rule.points < 0]
    for rule in (each.rule for each in firing(against, candidate.scope)):
        subject = name_of(rule.amendment) if rule.amendment else rule.id
        yield Query(rule.origin.pack, subject, _KIND, _AVOIDED.fill(title=fill(rule.title, candidate.scope)))


def _lighter_model(candidate: Candidate, machine: Term) -> Iterator[Query]:
    terms = candidate.consultation.knowledge.vocabularies[MACHINE].terms
    model = terms[machine.like]
    for other in (term for term in terms.values() if term is not model and _head(term) == _head(model)):
        inherited = {name: value for name, value in other.cells.items() if name not in machine.amended}
        if outcome := held_back(candidate, inherited, only_failing=True):
            text = _LIGHTER_MODEL.fill(machine=machine.title, model=model.title, other=other.title, outcome=outcome)
            yield Query(machine.origin.pack, machine.name, _KIND, text)


def _head(term: Term) -> str:
    """The variants of one machine differ only after the comma: `belt conveyor, unevenly loaded`."""
    return term.title.en.partition(",")[0]
