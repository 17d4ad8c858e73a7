"""A pack's restriction that applies to a pass, but that could not have held the part back."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Iterator
from itertools import islice

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.scope import Scope
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Knowledge, Row, Rule, Term
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.analysis.senses import is_handwritten
from shaftwise.workbench.nets.near_lines import conditions_of
from shaftwise.workbench.nets.near_rules import own_rules
from shaftwise.workbench.nets.nearness import MACHINE, machine_of, name_of
from shaftwise.workbench.nets.supposing import Figures, held_back, supposing, with_multiplier

_KIND = "no_effect"
_MACHINES_TRIED = 3  # the mildest, since each method has a table of its own
_IDLE = Text("“{title}” applies here, but has no effect: {why}", "“{title}”适用于本工况，却不起作用：{why}")


def no_effect(candidate: Candidate) -> Iterator[Query]:
    for line in candidate.consultation.knowledge.amendments:
        if why := _why_line_is_idle(candidate, line):
            yield Query(line.origin.pack, name_of(line), _KIND, _IDLE.fill(title=line.words, why=why))
    for check in candidate.having("pass") if own_rules(candidate) else ():
        if check.rule and is_handwritten(check.rule) and (why := _why_check_is_idle(candidate, check, check.rule)):
            yield Query(check.rule.origin.pack, check.rule.id, _KIND, _IDLE.fill(title=check.title, why=why))


def is_below_its_machines(knowledge: Knowledge, line: Amendment) -> bool:
    """For a floor: whether the general table already gives each of its machines as much."""
    if (
        line.kind != "floor"
        or not isinstance(line.value, float)
        or line.components != (knowledge.default_component.name,)
    ):
        return False
    factors = [knowledge.vocabularies[MACHINE].terms[key].cells.get(guide().general_factor) for key in line.machines]
    return bool(factors) and all(isinstance(each, float) and each >= line.value for each in factors)


def _why_line_is_idle(candidate: Candidate, line: Amendment) -> Text | None:
    if line.kind == "machine":
        return _why_figure_is_unread(candidate, line)
    if line.kind not in ("floor", "multiplier") or not isinstance(line.value, float):
        return None
    if not all(conditions_of(candidate, line).values()):
        return None
    if line.kind == "multiplier":
        return Text("its figure is 1.", "其数值为 1。") if line.value == 1 else None
    own = _factor_before_policy(candidate, candidate.scope)
    if own is None or own < line.value or not (line.machines or line.inputs or line.series):
        return None
    machines = [each for each in _machines(candidate) if each.name in line.machines or not line.machines]
    if _binds_in_the_general_method(candidate, machines, line.value):
        return None
    for machine in _mildest(candidate, machines):
        factor = _factor_before_policy(candidate, supposing(candidate, machine))
        if factor is None or factor < line.value:
            return None
    text = Text(
        "the factor is {own} already, and no machine that it is for has less than it asks. Was a multiplier or a higher figure meant?",
        "系数本来就是 {own}，且其所涉工作机的系数均不低于该规定值。原意是否为乘以该数，或是更大的数值？",
    )
    return text.fill(own=figure(own))


def _binds_in_the_general_method(candidate: Candidate, machines: list[Term], floor: float) -> bool:
    """Then it is no news that one maker's own table asks for more."""
    plan, name = candidate.consultation.plan, guide().general_factor
    is_lower = any(isinstance(cell := each.cells.get(name), float) and cell < floor for each in machines)
    return is_lower and name in plan.reach_of((each.value for each in candidate.component.factors), plan.definers)


def _why_figure_is_unread(candidate: Candidate, line: Amendment) -> Text | None:
    machine = machine_of(candidate)
    if machine is None or machine.name not in line.machines or not candidate.basis.keys().isdisjoint(machine.amended):
        return None
    if not (isinstance(line.value, float) and isinstance(line.former, float) and line.value > line.former > 0):
        return None
    if not held_back(candidate, with_multiplier(candidate, line.value / line.former)):
        return None
    return Text(
        "the method of this part does not read that figure. A floor acts in every method.",
        "此零件的选型方法不使用该数值。最小系数的规定对各种方法都有效。",
    )


def _factor_before_policy(candidate: Candidate, scope: Scope) -> float | None:
    """The least of those that the verdict rests on."""
    found = []
    for factor in (each for each in candidate.component.factors if each.value in candidate.basis):
        rules = candidate.consultation.plan.definers.get(factor.value, ())
        own = scope[next((rule.raises for rule in rules if rule.raises), factor.value)]
        per = scope[factor.per] if factor.per else 1.0
        if isinstance(own, float) and isinstance(per, float) and per > 0:
            found.append(round(own / per, 6))
    return min(found, default=None)


def _machines(candidate: Candidate) -> Iterable[Term]:
    return candidate.consultation.knowledge.vocabularies[MACHINE].terms.values() if machine_of(candidate) else ()


def _mildest(candidate: Candidate, machines: Iterable[Term]) -> Iterator[Figures]:
    fields = candidate.consultation.knowledge.vocabularies[MACHINE].fields
    harsh = [name for name, field in fields.items() if field.safe == "higher"]

    def harshness(term: Term) -> list[float]:
        return [cell if isinstance(cell := term.cells.get(name), float) else float("inf") for name in harsh]

    return ({MACHINE: term.name} for term in islice(sorted(machines, key=harshness), _MACHINES_TRIED))


def _why_check_is_idle(candidate: Candidate, check: Check, rule: Rule) -> Text | None:
    """Each size of the series is loaded to the bundled limits, on the mildest machine that the rule is for."""
    if check.usage is None or rule.comparison is None or rule.overrides or rule.name in candidate.component.essential:
        return None
    if candidate.series.stand_in or (rule.applies and candidate.series.origin.pack):
        return None
    values = {each.name: [each] for each in own_rules(candidate) if each.kind == "value"}
    read = candidate.consultation.plan.reach_of(rule.test.names if rule.test else (), values) - values.keys()
    loads = {name for name in read if "." not in name}
    met = (
        term
        for term in _machines(candidate)
        if not rule.when or rule.when.run(ChainMap({MACHINE: term.name, **term.cells}, candidate.scope)) is True
    )
    machine = next(_mildest(candidate, met), {})
    usages = []
    for size in candidate.series.sizes:
        limits = _at_its_limits(candidate, size, machine)
        if not loads or not loads <= limits.keys():
            return None
        probe = Check(rule.name, "pass", rule.title)
        probe.measure(supposing(candidate, {**machine, **limits}, size), rule.comparison)
        if probe.usage is None or probe.usage >= 1 - guide().near_within:
            return None
        usages.append(probe.usage)
    # A limit for all series is rightly idle for a slow one, so there must be a further sign of a slip.
    is_in_reach_of_a_slip = loads != read and check.usage * guide().usual_slip > 1
    if not (is_in_reach_of_a_slip or max(usages) < guide().far_weaker or candidate.component.running_load in loads):
        return None
    text = Text(
        "no size of {series} can fail it within the bundled limits, where it uses {share} % at most. "
        "Check its figure, its units and its formula, as for a radius in place of a diameter.",
        "在内置限值之内，{series} 的任何规格都不会违反它（最多用到 {share}%）。请核对其数值、单位和公式，如是否把半径当成了直径。",
    )
    return text.fill(series=candidate.series.code, share=figure(100 * max(usages), 2))


def _at_its_limits(candidate: Candidate, size: Row, machine: Figures) -> dict[str, float]:
    """The most of each load that the bundled checks allow."""
    scope, component = supposing(candidate, machine, size), candidate.component
    limits: dict[str, float] = {}
    for check in candidate.having("pass"):
        sides = check.comparison
        if check.rule and not check.rule.origin.pack and sides and sides.high and sides.demand.is_name:
            name, most, demand = sides.demand.names[0], sides.high.run(scope), sides.demand.run(scope)
            if isinstance(most, float) and isinstance(demand, float) and demand > 0 and "." not in name:
                limits[name] = min(most, limits.get(name, most))
                if check.id in component.essential and isinstance(running := scope[component.running_load], float):
                    limits[component.running_load] = running * most / demand
    return limits
