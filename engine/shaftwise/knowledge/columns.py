"""The words of equipment lists, and the table from what a column holds to the duty key that it gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Literal, NamedTuple

from shaftwise.expressions.expr import Expr
from shaftwise.knowledge.lexicon import Lexicon
from shaftwise.text import Text

WordKind = Literal["quantity", "owner", "role", "side", "component", "filler"]
CellKind = Literal["nothing", "pending", "ditto", "total", "note", "scale"]
# `driven` is the driven machine's shaft: the low-speed one if there is a reducer, and otherwise the only one.
Side = Literal["high", "low", "driven"]
Use = Literal["take", "spare", "floor", "maybe", "never"]

NOBODY = "nobody"  # in a meaning, the owner of a figure whose heading names none
PART = "part"  # the owner that the name of any component stands for


class Word(NamedTuple):
    kind: WordKind
    name: str


@dataclass
class Quantity:
    title: Text
    unit: str = ""
    told_by_unit: bool = False
    needed: bool = False
    customary: tuple[str, ...] = ()
    usual: tuple[float, float] | None = None


class Meaning(NamedTuple):
    """One line of the table. A condition that is empty always holds."""

    quantities: frozenset[str]
    owners: frozenset[str] = frozenset()
    roles: frozenset[str] = frozenset()
    beside: frozenset[str] = frozenset()
    values_within: tuple[float, float] | None = None
    key: str = ""
    use: Use = "never"
    side: Side | None = None
    usual: tuple[float, float] | None = None
    note: Text | None = None


class TooFast(NamedTuple):
    """Machines that a name is not taken to mean when they would have to turn at this speed."""

    speed: float
    machines: list[str]
    beside: str
    unless: list[str]
    note: Text


@dataclass
class Drive:
    """The keys from which a part's shaft is worked out, and what is usual for each component."""

    keys: dict[str, str] = field(default_factory=dict)
    states: dict[str, dict[str, str]] = field(default_factory=dict)  # by side, the inputs that say so
    usual_side: dict[str, Side] = field(default_factory=dict)
    carry_all_drives: set[str] = field(default_factory=set)
    same_speed_within: float = 0.0
    same_figure_within: float = 0.0
    same_rating_within: float = 0.0
    speeds: dict[Side, Expr] = field(default_factory=dict)  # of each shaft, from the other's `speed` and the `ratio`
    pulley_speed: Expr | None = None  # from the `belt_speed` and the `pulley`
    usually_geared: set[str] = field(default_factory=set)  # groups of machines
    most_speeds: int = 1
    least_load_at_the_motor: float = 0.0
    most_poles: int = 0
    hottest_bare_temperature: float = 0.0
    thinnest_shaft: float = 0.0
    slowest_motor: float = 0.0
    most_drives: int = 1
    largest_factor: float = 0.0
    longest_shaft_of_a_pair: float = 1.0
    widest_keyway: float = 0.0
    voltages: set[float] = field(default_factory=set)
    ratio_follows_size: list[str] = field(default_factory=list)
    slow_series: dict[str, str] = field(default_factory=dict)  # the traits of a series that is only for slow shafts
    reducer_families: list[str] = field(default_factory=list)
    reducer_words: list[str] = field(default_factory=list)
    too_fast: list[TooFast] = field(default_factory=list)

    def speed_of(self, side: Side, speed: float, ratio: float) -> float | None:
        """From the speed of the other shaft."""
        value = self.speeds[side].run({"speed": speed, "ratio": ratio}) if ratio > 0 else None
        return value if isinstance(value, float) else None


class Suspect(NamedTuple):
    """Something that the figures of an unused column may be."""

    quantity: str
    key: str
    side: Side | None
    within: tuple[float, float]
    headed: bool


class Harmless(NamedTuple):
    """A kind of bare numbers, such as years, that bears on no part. A condition that is empty always holds."""

    title: Text
    whole: bool
    within: tuple[float, float] | None
    among: frozenset[float]
    includes: float | None
    spread: float | None
    per_power: tuple[float, float] | None
    fewest: int
    headed: frozenset[str]  # by `fold`
    may_yet_be: frozenset[str]  # quantities that such figures cannot be told from


class Remarked(NamedTuple):
    """A condition of service that has a figure, as remarks word it."""

    key: str
    words: list[str]
    vague: list[str]
    unless: list[str]
    unmeasured: list[str]
    units: dict[str, float | None]
    periods: dict[str, float]
    every: list[str]
    most: float


class LastResort(NamedTuple):
    asked: tuple[str, ...]
    take: dict[str, float | str]
    gives: frozenset[str]
    note: Text
    components: frozenset[str]  # none is all
    not_for: dict[str, list[str]]  # by trait
    if_others_fail: str  # the check that every other reading of the key must fail


@dataclass(eq=False)
class ColumnWords:
    words: Lexicon[Word] = field(default_factory=Lexicon)
    quantities: dict[str, Quantity] = field(default_factory=dict)  # of two in one heading, the earlier is meant
    titles: dict[Word, Text] = field(default_factory=dict)
    meanings: list[Meaning] = field(default_factory=list)  # the first that fits is taken
    cells: dict[str, CellKind] = field(default_factory=dict)  # by a cell's whole text
    drive: Drive = field(default_factory=Drive)
    symbols: dict[str, str] = field(default_factory=dict)  # the quantity of each, with its case kept
    suspects: list[Suspect] = field(default_factory=list)
    harmless: list[Harmless] = field(default_factory=list)
    identifier_endings: list[str] = field(default_factory=list)
    remarked: list[Remarked] = field(default_factory=list)
    last_resorts: list[LastResort] = field(default_factory=list)

    def meaning_of(
        self,
        quantity: str,
        owners: frozenset[str],
        roles: frozenset[str],
        values: Sequence[float] = (),
    ) -> Meaning | None:
        """Of a figure that has no neighbours."""
        for meaning in self.meanings:
            conditions = (meaning.quantities, {quantity}), (meaning.owners, owners or {NOBODY}), (meaning.roles, roles)
            low, high = meaning.values_within or (-inf, inf)
            fits = all(not wanted or not wanted.isdisjoint(found) for wanted, found in conditions)
            if fits and not meaning.beside and all(low <= value <= high for value in values):
                return meaning
        return None


def cell_word(text: str) -> str:
    """A cell as it is looked up. Signs stay, since `/` and `"` are words here."""
    return "".join(text.casefold().split()).rstrip(".:") or text.strip()
