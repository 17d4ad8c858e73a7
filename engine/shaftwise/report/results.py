"""The public result classes. `make docs` writes this file from schema.py; make any change there."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from shaftwise.report import schema


@dataclass(frozen=True, kw_only=True)
class Check:
    """One requirement, held against one size."""

    id: str
    """What is checked, such as `torque`."""
    verdict: Literal["pass", "fail", "undetermined", "not_checked"]
    """It is `not_checked` where the duty says nothing that calls for the check."""
    demand: float | None
    """What the duty asks for, if that is a known number."""
    limit: float | None
    """What the part allows, if that is a known number."""
    unit: str
    """The unit of the demand and the limit."""
    margin: float | None
    """What is left over, as a fraction of what is needed: 0.25 is 25 %."""
    source: str
    """The publication or policy that sets the requirement."""


@dataclass(frozen=True, kw_only=True)
class Reason:
    """One thing that keeps a size from passing."""

    kind: Literal["missing", "lost", "referred", "failed"]
    """An input is `missing`, a source's figure is `lost`, the case is `referred`, or a check `failed`."""
    check: str
    """The id of the first check that it holds up."""
    key: str | None
    """The duty key to give or to correct, if one can settle it."""
    message: str
    """The reason in words."""


@dataclass(frozen=True, kw_only=True)
class Kind:
    """The recommended sizes of one kind of part. They are named as in `recommended`."""

    id: str | None
    """The kind, such as `jaw`; a series of no declared kind has none."""
    title: str
    """The kind in words."""
    trade_off: str | None
    """What is gained and given up by choosing it, in one line."""
    source: str | None
    """The publication or policy on which that line rests."""
    best: str
    """Its best size, which is of a current series if one passes."""
    others: tuple[str, ...]
    """Its other editions, variants and makes that pass, best first."""


@dataclass(frozen=True, kw_only=True)
class Candidate:
    """One size, judged for one duty. Its figures are those of the worst reading, unless an audit hangs on the doubt."""

    series: str | None
    """The code of the series; a part outside the catalogue has none."""
    size: str
    """The name of the size, as its table prints it."""
    verdict: Literal["pass", "fail", "undetermined"]
    """Whether the size suits the duty."""
    reason: str | None
    """Why it does not pass, in one sentence."""
    reasons: tuple[Reason, ...] = ()
    """Why it does not pass, one cause at a time."""
    designation: str | None
    """What to write on an order."""
    order_needs: str | None = None
    """The answer that the designation of a selected size lacks, if any."""
    values: Mapping[str, float]
    """The numbers that the rules found, in the units that they declare."""
    checks: tuple[Check, ...]
    """Every check, made or not."""
    failure_modes: Mapping[str, Literal["covered", "partly", "not_covered"]] = field(default_factory=dict)
    """How far each way in which it can fail was checked."""
    warnings: tuple[str, ...]
    """What to know before relying on the verdict."""


@dataclass(frozen=True, kw_only=True)
class AuditItem(Candidate):
    """A part that was already chosen, judged for its duty."""

    row: int
    """Its row in the sheet, or its place in the list, counted from 1."""
    tag: str | None
    """The user's own name for the item."""
    sheet: str | None = None
    """The sheet of a workbook that it is on."""
    findings: tuple[tuple[str, str], ...]
    """Each finding's id and message."""
    alternatives: tuple[str, ...]
    """Sizes that pass, for a part that may fail, is oversized or is obsolete."""


@dataclass(frozen=True, kw_only=True)
class LineItem(AuditItem):
    """A part of a drive line, selected or audited. Its `row` is its place. Where no size can be named, `size` is empty."""

    component: str
    """The kind of part."""
    selected: bool
    """Whether the size was selected, and not stated."""


@dataclass(frozen=True, kw_only=True)
class Shaft:
    """One shaft of a drive line. Where the line has a range, these are the figures at the highest torque."""

    place: int
    """The place of the element that it leaves, counted from 1; the motor's is 0."""
    after: str
    """That element in words."""
    power: float | None
    """The power that the motor can put on it, in kW."""
    speed: float | None
    """Its speed, in r/min."""
    torque: float | None
    """Its torque at that power, in N·m."""
    needed_power: float | None
    """The power that a stated load needs on it, in kW."""


@dataclass(frozen=True, kw_only=True)
class Change:
    """One figure of the old part, beside that of the new one."""

    id: str
    """The id of the rule that compares them."""
    title: str
    """The figure in words."""
    unit: str
    """The unit of the figures."""
    old: bool | float | str | None
    """The old figure, if it is held. A bound or a curve is given in words."""
    new: bool | float | str | None
    """The new figure, likewise."""
    difference: float | None
    """The new less the old, where both are known numbers."""
    required: Literal["at_least", "at_most", "equal", "true"] | None
    """What the new figure must be for the offer to pass, if anything."""
    met: bool | None
    """Whether it is as good as the old one, where that is asked and known."""


@dataclass(frozen=True, kw_only=True)
class Offer:
    """A current part that can, or may, take the place of the old one."""

    series: str
    """The code of the series."""
    size: str
    """The name of the size, as its table prints it."""
    relation: Literal["successor", "same_kind", "another_kind"]
    """How its series is related to the old part's."""
    verdict: Literal["pass", "undetermined"]
    """Whether it is known to serve."""
    designation: str | None
    """What to write on an order."""
    order_needs: str | None
    """The answer that the order code still lacks."""
    matches_old_rating: bool | None
    """Whether it has the old part's rating, if that is known."""
    to_confirm: tuple[str, ...]
    """What keeps it undetermined."""
    warnings: tuple[str, ...]
    """What to know before ordering it."""
    not_compared: tuple[str, ...]
    """The figures that could not be compared, and block nothing."""
    not_checked: tuple[str, ...]
    """Without a duty, the stated keys that no check could use."""
    changes: tuple[Change, ...]
    """The table of what changes."""


def read_check(record: schema.Check) -> Check:
    return Check(
        id=record["id"],
        verdict=record["verdict"],
        demand=record["demand"],
        limit=record["limit"],
        unit=record["unit"],
        margin=record["margin"],
        source=record["source"],
    )


def read_reason(record: schema.Reason) -> Reason:
    return Reason(
        kind=record["kind"],
        check=record["check"],
        key=record["key"],
        message=record["message"],
    )


def read_kind(record: schema.Kind) -> Kind:
    return Kind(
        id=record["id"],
        title=record["title"],
        trade_off=record["trade_off"],
        source=record["source"],
        best=record["best"],
        others=tuple(record["others"]),
    )


def read_candidate(record: schema.Candidate) -> Candidate:
    return Candidate(
        series=record["series"],
        size=record["size"],
        verdict=record["verdict"],
        reason=record["reason"],
        reasons=tuple(map(read_reason, record["reasons"])),
        designation=record["designation"],
        order_needs=record["order_needs"],
        values=record["values"],
        checks=tuple(map(read_check, record["checks"])),
        failure_modes={each["id"]: each["status"] for each in record["failure_modes"]},
        warnings=tuple(record["warnings"]),
    )


def read_audit_item(record: schema.AuditItem) -> AuditItem:
    return AuditItem(
        series=record["series"],
        size=record["size"],
        verdict=record["verdict"],
        reason=record["reason"],
        reasons=tuple(map(read_reason, record["reasons"])),
        designation=record["designation"],
        order_needs=record["order_needs"],
        values=record["values"],
        checks=tuple(map(read_check, record["checks"])),
        failure_modes={each["id"]: each["status"] for each in record["failure_modes"]},
        warnings=tuple(record["warnings"]),
        row=record["row"],
        tag=record["tag"],
        sheet=record["sheet"],
        findings=tuple((each["id"], each["message"]) for each in record["findings"]),
        alternatives=tuple(record["alternatives"]),
    )


def read_line_item(record: schema.LineItem) -> LineItem:
    return LineItem(
        series=record["series"],
        size=record["size"],
        verdict=record["verdict"],
        reason=record["reason"],
        reasons=tuple(map(read_reason, record["reasons"])),
        designation=record["designation"],
        order_needs=record["order_needs"],
        values=record["values"],
        checks=tuple(map(read_check, record["checks"])),
        failure_modes={each["id"]: each["status"] for each in record["failure_modes"]},
        warnings=tuple(record["warnings"]),
        row=record["row"],
        tag=record["tag"],
        sheet=record["sheet"],
        findings=tuple((each["id"], each["message"]) for each in record["findings"]),
        alternatives=tuple(record["alternatives"]),
        component=record["component"],
        selected=record["selected"],
    )


def read_shaft(record: schema.Shaft) -> Shaft:
    return Shaft(
        place=record["place"],
        after=record["after"],
        power=record["power"],
        speed=record["speed"],
        torque=record["torque"],
        needed_power=record["needed_power"],
    )


def read_change(record: schema.Change) -> Change:
    return Change(
        id=record["id"],
        title=record["title"],
        unit=record["unit"],
        old=record["old"],
        new=record["new"],
        difference=record["difference"],
        required=record["required"],
        met=record["met"],
    )


def read_offer(record: schema.Offer) -> Offer:
    return Offer(
        series=record["series"],
        size=record["size"],
        relation=record["relation"],
        verdict=record["verdict"],
        designation=record["designation"],
        order_needs=record["order_needs"],
        matches_old_rating=record["matches_old_rating"],
        to_confirm=tuple(record["to_confirm"]),
        warnings=tuple(record["warnings"]),
        not_compared=tuple(record["not_compared"]),
        not_checked=tuple(record["not_checked"]),
        changes=tuple(map(read_change, record["changes"])),
    )
