"""What may be written in `amendments.yaml`. Names and figures stay as typed, and are read against the knowledge."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from shaftwise.knowledge.loading.schema import Citation, Line, Model, Words

Names = Line | list[Line]
Figure = bool | Line | list[Line]


class AmendmentSpec(Model):
    reason: Words | None = None
    source: Citation | Line | None = Field(None, description="A citation, or the clause in plain words")


class PolicySpec(AmendmentSpec):
    component: Names = Field([])
    machine: Names = Field([])
    group: Names = Field([], description="A kind of machine, such as pump")
    driver: Names = Field([])
    series: Names = Field([])
    family: Names = Field([])
    maker: Names = Field([])
    size: Names = Field([])
    input: Line | None = Field(None, description="An input, which must be as `is` says")
    is_: Figure | None = Field(None, alias="is", description="A range such as '> 40 °C' or '10 to 50', or a choice")


class FloorSpec(PolicySpec):
    factor_at_least: Line


class MultiplierSpec(PolicySpec):
    factor_times: Line


class BanSpec(PolicySpec):
    ban: Literal[True]


class PreferSpec(PolicySpec):
    prefer: Line = Field(description="Points for the ranking")


class AvoidSpec(PolicySpec):
    avoid: Line = Field(description="Points against, in the ranking")


class OfSizeSpec(AmendmentSpec):
    component: Line | None = None
    series: Line | None = None


class CorrectionSpec(OfSizeSpec):
    correct: Line = Field(description="The size")
    field: Line
    to: Figure
    was: Figure | None = Field(None, description="The figure that it replaces, which is then checked")


class NewSizeSpec(OfSizeSpec):
    new_size: Line
    series: Line
    figures: dict[Line, Figure] = Field(min_length=1)


class StockSpec(OfSizeSpec):
    stock: Line = Field(description="The size")
    quantity: Line | None = None
    price: Line | None = None


class MachineSpec(AmendmentSpec):
    figures: dict[Line, Figure] = Field({})
    aliases: Names = Field([])


class ChangedMachineSpec(MachineSpec):
    change_machine: Line


class NewMachineSpec(MachineSpec):
    new_machine: Line
    like: Line = Field(description="The machine as which every method treats it")
    zh: Line | None = None


# A line's kind is the first of these keys that it has.
KINDS: dict[str, type[AmendmentSpec]] = {
    "factor_at_least": FloorSpec,
    "factor_times": MultiplierSpec,
    "ban": BanSpec,
    "prefer": PreferSpec,
    "avoid": AvoidSpec,
    "correct": CorrectionSpec,
    "new_size": NewSizeSpec,
    "stock": StockSpec,
    "change_machine": ChangedMachineSpec,
    "new_machine": NewMachineSpec,
}
