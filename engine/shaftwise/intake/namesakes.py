"""A key that names both a pack's input and one that was bundled later."""

from __future__ import annotations

from collections.abc import Mapping

from shaftwise.errors import InputError
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.units.quantities import read_quantity


def with_namesakes(
    knowledge: Knowledge, component: Component, entries: Mapping[str, object], auditing: bool
) -> dict[str, object]:
    """The value is the pack's. The bundled input gets it too where it can mean the same, so that no load goes unchecked."""
    meant = dict(entries)
    for key, typed in entries.items():
        own = [name for name in component.own_names_of(key) if name in component.inputs and name not in entries]
        if not own or key not in component.inputs:
            continue
        takers = [name for name in own if _takes(knowledge, component, name, typed)]
        other = component.inputs[key]
        for_other = _as_meant(knowledge, component.inputs[takers[0]], other, typed) if takers else typed
        del meant[key]
        if (
            for_other is not None
            and (auditing or not other.audit_only)
            and _takes(knowledge, component, key, for_other)
        ):
            meant[key] = for_other
        elif not takers:
            takers = own  # to be refused in the pack's own terms
        meant |= dict.fromkeys(takers, typed)
    return meant


def _takes(knowledge: Knowledge, component: Component, name: str, typed: object) -> bool:
    try:
        return name in read_stated(knowledge, component, name, typed).values
    except InputError:
        return False


def _as_meant(knowledge: Knowledge, own: Input, other: Input, typed: object) -> object:
    """A bare number is in the pack's unit. None if the two inputs are not of one kind."""
    if own.type.kind != other.type.kind or own.type.unit.dimension != other.type.unit.dimension:
        return None
    if own.type.kind != "number" or own.unit == other.unit:
        return typed
    try:
        return read_quantity(typed, other.type.unit, knowledge.units, own.type.unit)
    except InputError:
        return None
