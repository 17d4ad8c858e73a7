"""A line of amendment that nearly applies to a pass, and that would have held the part back."""

from __future__ import annotations

from collections.abc import Iterator
from math import isfinite

from shaftwise.explain.wording import title_of
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.suspicions import Query
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Band
from shaftwise.text import Text
from shaftwise.workbench.analysis.titles import has_word
from shaftwise.workbench.nets import nearness
from shaftwise.workbench.nets.nearness import MACHINE, machine_of, name_of
from shaftwise.workbench.nets.supposing import held_back, with_floor, with_multiplier

NEAR_MISS = Text(
    "“{title}” does not apply here, only because {why}. If it did: {outcome}.",
    "“{title}”在此不适用，仅因为{why}。若适用：{outcome}。",
)
FAILS = Text("the part would fail", "此零件将不合格")
_COMPONENT, _PART = "component", "part"  # conditions, beside those on the inputs


def near_lines(candidate: Candidate) -> Iterator[Query]:
    for line in candidate.consultation.knowledge.amendments:
        if line.kind in ("floor", "multiplier", "ban"):
            why = _why_off(candidate, line)
        elif line.kind in ("correction", "machine") and line.cell and not line.may_weaken:
            why = _why_of_another_row(candidate, line)
        else:
            continue
        if why and (outcome := _if_it_applied(candidate, line)):
            text = NEAR_MISS.fill(title=line.words, why=why, outcome=outcome)
            yield Query(line.origin.pack, name_of(line), "near_miss", text)


def conditions_of(candidate: Candidate, line: Amendment) -> dict[str, bool]:
    """Whether each is met. One that is not known to be met is not."""
    met = {_COMPONENT: candidate.component.name in line.components}
    if line.series:
        met[_PART] = candidate.series.code in line.series and (not line.sizes or candidate.size.name in line.sizes)
    if line.machines:
        met[MACHINE] = candidate.consultation.stated.get(MACHINE) in line.machines
    for name, wanted in line.inputs.items():
        own = candidate.scope[name]
        if isinstance(own, Unknown):
            met[name] = False
        elif isinstance(wanted, Band):
            met[name] = isinstance(own, float) and wanted.holds(own)
        else:
            met[name] = own is wanted if isinstance(wanted, bool) else own in wanted
    return met


def _why_off(candidate: Candidate, line: Amendment) -> Text | None:
    conditions = conditions_of(candidate, line)
    unmet = [name for name, is_met in conditions.items() if not is_met]
    if len(unmet) != 1 or _is_provided_for(candidate, line, unmet[0]):
        return None
    name, of_the_duty = unmet[0], conditions.keys() - {_COMPONENT, _PART}
    if name == _COMPONENT:
        title = candidate.component.title.lowered()
        is_named = line.reason is not None and has_word(line.reason, [*title, f"{title.en}s"])
        text = Text("it is for another kind of part, and not for a {title}", "它针对别的部件，而不是{title}")
        # The usual component is left standing by oversight, but another was picked on purpose.
        is_left_over = candidate.consultation.knowledge.default_component.name in line.components
        return text.fill(title=title) if (of_the_duty and is_left_over) or is_named else None
    if name == _PART and line.sizes:
        return nearness.near_size(candidate, line.series, line.sizes)
    if name == _PART:
        return nearness.near_series(candidate, line.series)
    if isinstance(candidate.scope[name], Unknown):
        return None  # the line may apply, and the verdict has allowed for that
    why = nearness.near_machine(candidate, line.machines) if name == MACHINE else _near_input(candidate, line, name)
    if why is None and len(of_the_duty) > 1:
        return nearness.ONE_OF_SEVERAL.fill(title=title_of(candidate.component, name).lowered())
    return why


def _is_provided_for(candidate: Candidate, line: Amendment, condition: str) -> bool:
    """Another factor that applies and has the same kind of condition shows that the author thought of this case."""
    for other in candidate.consultation.knowledge.amendments:
        if other is not line and other.kind == line.kind != "ban":
            met = conditions_of(candidate, other)
            is_specific = condition != _COMPONENT or len(other.components) == 1
            if condition in met and all(met.values()) and is_specific and not _is_at_an_end(candidate, line, condition):
                return True
    return False


def _is_at_an_end(candidate: Candidate, line: Amendment, name: str) -> bool:
    band = line.inputs.get(name)
    if line.kind != "floor" or not isinstance(band, Band):
        return False
    return isinstance(own := candidate.scope[name], float) and own in (band.low, band.high)


def _near_input(candidate: Candidate, line: Amendment, name: str) -> Text | None:
    wanted, own = line.inputs[name], candidate.scope[name]
    if not isinstance(wanted, Band):
        return None if isinstance(wanted, bool) else nearness.near_choice(candidate, name, wanted)
    why = nearness.near_limit(candidate, name, wanted.low) or nearness.near_limit(candidate, name, wanted.high)
    if why is None and isinstance(own, float) and isfinite(wanted.low) and 0 < wanted.low <= wanted.high <= own:
        text = Text(
            "the {title} is above its range, and no line covers that", "{title}超出其范围的上限，且没有其他规定涵盖"
        )
        return text.fill(title=title_of(candidate.component, name).lowered())
    return why


def _why_of_another_row(candidate: Candidate, line: Amendment) -> Text | None:
    """A stricter figure that was given to a twin of this size, or to a machine like this one."""
    row = machine_of(candidate) if line.kind == "machine" else candidate.size
    if row is None or line.cell in row.amended or line.cell not in candidate.basis:
        return None
    if line.kind == "machine":
        return nearness.near_machine(candidate, line.machines)
    return nearness.near_size(candidate, line.series, line.sizes)


def _if_it_applied(candidate: Candidate, line: Amendment) -> Text | None:
    if line.value is None:
        return FAILS if line.kind == "ban" else None
    if line.cell or not isinstance(line.value, float):
        return held_back(candidate, {line.cell: line.value})
    raised = with_floor if line.kind == "floor" else with_multiplier
    return held_back(candidate, raised(candidate, line.value))
