"""A duty: what the user stated, typed and in the units that the rules declare."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from shaftwise.knowledge.model import Component


@dataclass(frozen=True)
class OneOf:
    """A value that may be any of these, as `belt conveyor` is the evenly or the unevenly loaded one."""

    options: tuple[str, ...]


@dataclass(frozen=True)
class Between:
    """A value that runs through a range. Both ends occur, so a part must pass at both."""

    low: float
    high: float


Definite = bool | float | str  # the value of an input in one reading
Stated = Definite | OneOf | Between


class TypedName(NamedTuple):
    """A name that was not simply the key or title of one thing, and how it was read."""

    typed: str
    understood: tuple[str, ...] = ()
    passed_over: tuple[str, ...] = ()


@dataclass(frozen=True)
class Duty:
    component: Component
    values: dict[str, Stated]
    typed: dict[str, object] = field(default_factory=dict)  # as the user wrote it, for the record
    series: tuple[str, ...] = ()
    tag: str = ""
    part: str = ""
    edition: str = ""
    names: dict[str, TypedName] = field(default_factory=dict)  # by key; one with no entry in `values` is not known
    project: dict[str, str] = field(default_factory=dict)  # the title block

    def stating(self, **values: Stated) -> Duty:
        return replace(self, values=self.values | values)

    def effective(self) -> dict[str, Stated]:
        """The stated values, and those that another input gives (`shaft` for both ends)."""
        values = self.values
        return {name: values[source] for name, source in self.component.given_by.items() if source in values} | values

    @property
    def in_doubt(self) -> dict[str, tuple[str, ...]]:
        return {name: value.options for name, value in self.values.items() if isinstance(value, OneOf)}

    @property
    def unknown_names(self) -> dict[str, str]:
        return {key: name.typed for key, name in self.names.items() if key not in self.values}

    def readings(self) -> list[dict[str, Definite]]:
        """The effective values, once for each way to settle its doubts and for each end of its ranges."""
        effective = self.effective()
        return [
            dict(zip(effective, chosen, strict=True)) for chosen in product(*map(values_within, effective.values()))
        ]


def values_within(value: Stated) -> tuple[Definite, ...]:
    match value:
        case OneOf(options):
            return options
        case Between(low, high):
            return low, high
    return (value,)
