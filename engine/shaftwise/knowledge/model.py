"""Rules and facts as typed objects. They are plain data, so that a whole knowledge base can be cached."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeVar

from shaftwise.errors import Origin
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.types import Type
from shaftwise.expressions.unknown import Unknown
from shaftwise.expressions.values import Value
from shaftwise.knowledge.amendments import USUAL_RANKING, Amendment, Criterion, Factor, Stock
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.columns import ColumnWords
from shaftwise.knowledge.guidance import Sketch, Typical
from shaftwise.knowledge.names import Names
from shaftwise.knowledge.patterns import Pattern
from shaftwise.knowledge.starters import Starter
from shaftwise.text import Text, figure
from shaftwise.units.unit import Units

if TYPE_CHECKING:
    from shaftwise.knowledge.line import LineRules

PLACEHOLDER = re.compile(r"\{([a-z_][\w.]*)\}", re.ASCII)
AUDITED = "duty.audited"  # the flag by which rules tell an audit from a selection
SET_ASIDE = ".set_aside"  # ends the id of the warning that stands for a rule which a pack has changed
OWN_TABLE = "The method has its own table."  # why a rule that the loader writes takes the place of a general factor
SIZED_BY_PACK = "series.sized_by_pack"
OWN_METHOD_IGNORES = "series.own_method_ignores"  # what the general method reads and a pack's own does not
_Named = TypeVar("_Named")
Safe = Literal["lower", "higher"]
RuleKind = Literal[
    "value",
    "check",
    "rule_out",
    "only_when",
    "prefer",
    "warn",
    "refuse",
    "finding",
    "plausible",
    "companion",
    "assume",
    "compare",
]


class Band(NamedTuple):
    low: float = -inf
    high: float = inf
    with_low: bool = False
    with_high: bool = False

    def holds(self, x: float) -> bool:
        return (self.low < x or (self.with_low and self.low == x)) and (
            x < self.high or (self.with_high and x == self.high)
        )

    def describe(self, name: str) -> str:
        if self.low == self.high:
            return f"{name} = {figure(self.low, 8)}"
        if self.high == inf:
            return name if self.low == -inf else f"{name} {'≥' if self.with_low else '>'} {figure(self.low, 8)}"
        lower = f"{figure(self.low, 8)} {'≤' if self.with_low else '<'} " if self.low > -inf else ""
        return f"{lower}{name} {'≤' if self.with_high else '<'} {figure(self.high, 8)}"


@dataclass(eq=False)
class Outcome:
    """How a value is found: directly, or by choosing among `branches`, each an Outcome again."""

    kind: Literal["formula", "text", "refer", "bands", "table", "cases"]
    line: int
    expr: Expr | None = None  # the formula, or what a lookup goes by
    text: Text | None = None  # the template, or whom to refer to
    branches: list[tuple[Any, Outcome]] = field(default_factory=list)  # by Band, key or Expr; None is "otherwise"
    bounds: tuple[float, float] = (-inf, inf)
    assumption: Text | None = None
    row: str = ""  # the path of lookups that leads here

    def walk(self) -> Iterator[Outcome]:
        yield self
        for _, branch in self.branches:
            yield from branch.walk()


class Comparison(NamedTuple):
    """A requirement read as low <= demand <= high, all in one unit."""

    demand: Expr
    low: Expr | None
    high: Expr | None
    unit: str
    strict: bool

    @property
    def sides(self) -> tuple[Expr | None, ...]:
        return self.demand, self.low, self.high


@dataclass(eq=False)
class Companion:
    component: str
    match: dict[str, Expr]
    duty: dict[str, Expr]


Relation = Literal["at_least", "at_most", "equal", "true"]
Consequence = Literal["exclude", "confirm", "warn"]


@dataclass(eq=False)
class Likeness:
    """A figure of a new part, and how it must stand to the part that it replaces."""

    figure: Expr
    against: Expr  # read from the old part
    must_be: Relation | None  # None for a figure that is only shown
    if_not: Consequence
    message: Text | None
    unless: Expr | None
    is_rating: bool
    is_kind: bool
    needed: bool
    shown: bool


@dataclass(eq=False)
class Rule:
    id: str
    folder: str
    kind: RuleKind
    name: str  # the value defined, or the id that a check or finding is reported as
    title: Text
    source: Text | None
    origin: Origin
    note: Text | None = None
    applies: Expr | None = None  # `for`
    when: Expr | None = None
    test: Expr | None = None  # what is required, or the condition that the rule is named after
    about: tuple[str, ...] = ()
    fallback: bool = False
    outcome: Outcome | None = None
    comparison: Comparison | None = None
    companion: Companion | None = None
    likeness: Likeness | None = None
    assumed: Expr | None = None  # what an `assume` rule gives the input that it is named after
    covers: tuple[str, ...] = ()  # the failure modes of a check
    publication: str = ""  # the id of its source
    symbol: str = ""
    points: float = 0
    amendment: Amendment | None = None  # the line of a pack from which it was written
    raises: str = ""  # for a value that policy may raise, the name of the method's own figure
    if_smaller_passes: bool = False
    overrides: str = ""
    digest: str = ""  # of the entry as written, to tell whether it has changed
    reads: tuple[str, ...] = ()
    namespace: str = ""  # its pack, where another rule has the same id
    group: str = ""  # set for a pack's check that is reported as a bundled one is, and is to be made beside it

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.id}@{self.namespace}" if self.namespace else f"{self.folder}/{self.id}"

    @property
    def referral(self) -> Text | None:
        """For an `undetermined` rule, what would settle it."""
        test = self.test.constant if self.test else None
        return test.causes[0].detail if isinstance(test, Unknown) else None

    def conditions(self) -> Iterator[Expr]:
        yield from (condition for condition in (self.when, self.test) if condition)
        for outcome in self.outcome.walk() if self.outcome else ():
            yield from (key for key, _ in outcome.branches if isinstance(key, Expr))


@dataclass(eq=False)
class FailureMode:
    name: str
    title: Text
    origin: Origin
    note: Text | None = None
    when: Expr | None = None


@dataclass(eq=False)
class Kind:
    """A type of part that is a choice of its own on a shortlist. Its editions, variants and makes fold under it."""

    name: str
    title: Text
    trade_off: Text
    source: Text
    applies: Expr  # `for`


@dataclass(eq=False)
class Declared:
    """A name that rules can read: an input, a catalogue field, a trait or a value."""

    name: str
    type: Type
    title: Text
    origin: Origin
    symbol: str = ""
    note: Text | None = None
    default: Value | None = None  # of its declared type
    safe: Safe | None = None
    tolerance: float = 0.0  # the share within which two figures count as the same
    extreme_of: tuple[Literal["least", "greatest"], str] | None = None
    digest: str = ""
    yields_to_packs: bool = False  # newer than some packs, whose own words prevail

    @property
    def unit(self) -> str:
        return self.type.unit.label


@dataclass(eq=False)
class Input(Declared):
    question: Text | None = None
    definition: Text | None = None
    typical: Typical | None = None
    sketch: Sketch | None = None
    aliases: tuple[str, ...] = ()
    choices: dict[str, Text] = field(default_factory=dict)
    choice_aliases: dict[str, list[str]] = field(default_factory=dict)
    vocabulary: str = ""
    band: Band = field(default_factory=Band)
    whole: bool = False
    default_from: str = ""
    instead_of: str = ""
    topic: str = ""
    ask: bool = True
    of_part: bool = False  # it describes a part, so it is not asked while the part is still to be chosen
    for_order: bool = False  # it is asked wherever the order code rests on it
    column: bool = False  # of the audit template
    setting: bool = False  # a standing choice, which the project file may make
    must_check: bool = False
    audit_only: bool = False
    states: str = ""  # the catalogue field that the user's figure stands for
    ignores_unknown: bool = False  # a term that is not known is passed over
    takes_range: bool = False
    takes_upper_bound: bool = False
    range_sets: str = ""
    or_else: tuple[str, ...] = ()
    carries_over_as: str = ""  # the input that this mark of an old part gives for its replacement


class Subject(NamedTuple):
    """Inputs that the interview asks for in one question."""

    title: Text | None
    asks: tuple[str, ...]
    other_ways: tuple[str, ...] = ()  # any of which makes the question needless; they wait for it
    when: Expr | None = None
    whole: bool = False  # if one of its inputs is asked, all are


class Erratum(NamedTuple):
    field: str
    status: Literal["corrected", "lost", "secondary"]
    printed: str | None
    evidence: Text
    warns: bool  # a pass that rests on this figure says so


@dataclass(eq=False)
class Row:
    """A catalogue size or a vocabulary term. Cells are keyed as rules read them: `size.mass`."""

    name: str
    cells: dict[str, Any]  # each a `Value` of the type that its field declares
    origin: Origin
    aliases: tuple[str, ...] = ()
    twin: str = ""
    errata: dict[str, Erratum] = field(default_factory=dict)
    supplied: frozenset[str] = frozenset()  # in an audit, the cells that hold the user's own figure
    amended: dict[str, Amendment] = field(default_factory=dict)  # by cell
    stock: Stock | None = None

    @property
    def origins(self) -> list[Origin]:
        """Of its amended cells, and then of the row itself."""
        return [*(each.origin for each in self.amended.values()), self.origin]


@dataclass(eq=False)
class Term(Row):
    title: Text = field(default=Text("", ""))
    kept: tuple[str, ...] = ()  # the cells that stand as they were, where a pack's row takes the place of another
    like: str = ""  # for a pack's new term, the one as which rules that name terms treat it
    source: Text | None = None
    cited: dict[str, Text] = field(default_factory=dict)
    yields_to_packs: bool = False


@dataclass(eq=False)
class CodeForm:
    """One way to write the terms of a table as codes: `{family}{frame}-{poles}`."""

    template: str
    words: dict[str, list[str]]  # by placeholder
    fields: tuple[str, ...]  # the other placeholders
    terms: dict[tuple[str, ...], list[str]]  # by their figures in those fields


@dataclass(eq=False)
class Vocabulary:
    name: str
    fields: dict[str, Declared] = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)
    otherwise: list[str] = field(default_factory=list)  # the terms to offer for a name that is not known
    spelled_as_codes: bool = False
    forms: list[CodeForm] = field(default_factory=list)


class Revision(NamedTuple):
    """A later edition whose table is not held."""

    edition: str
    note: Text | None


@dataclass(eq=False)
class Series:
    code: str
    component: str
    name: Text
    source: Text
    origin: Origin
    standard: str = ""
    edition: str = ""
    same_in: tuple[str, ...] = ()  # other editions with the same ratings
    revised: Revision | None = None
    added_later: bool = False  # a name that it shares goes on meaning the earlier series first
    yields_to_packs: bool = False
    is_namesake: bool = False  # a pack's, in the place of a series that was bundled later under the same code
    secondary: bool = False
    superseded_by: str = ""
    maker: str = ""  # empty for the series of a standard
    maker_names: tuple[str, ...] = ()  # in each language
    pattern: str = ""
    traits: dict[str, Value] = field(default_factory=dict)  # keyed as rules read them: `series.family`
    sizes: list[Row] = field(default_factory=list)
    common: dict[str, Value] = field(default_factory=dict)  # the cells that it states once for all its sizes
    cited: dict[str, Text] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    exceptions: dict[tuple[str, str], Text] = field(default_factory=dict)  # by rule id and size
    written_as: tuple[str, ...] = ()
    absent: Text | None = None
    stand_in: bool = False
    overrides: str = ""
    digest: str = ""
    rules: list[Rule] = field(default_factory=list)  # those that are for this series, in the component's order
    kind: Kind | None = None
    doubts: dict[Rule, Unknown] = field(default_factory=dict)  # checks whose `for` reads a trait that it lacks

    def cite(self, cell: str) -> Text:
        return self.cited.get(cell, self.source)


class Marking(NamedTuple):
    """How a designation states its bores: the inputs that they fill, and the codes that may precede each."""

    inputs: tuple[str, ...] = ()
    bore_codes: tuple[str, ...] = ()
    keyway_codes: tuple[str, ...] = ()
    listed_in: tuple[str, ...] = ()
    bore_type_inputs: tuple[str, ...] = ()
    keyway_inputs: tuple[str, ...] = ()
    length_inputs: tuple[str, ...] = ()
    unmarked_keyway: tuple[tuple[str, str], ...] = ()  # the keyway that each bore code has where none is written


@dataclass(eq=False)
class Component:
    name: str
    title: Text
    origin: Origin
    default: bool = False
    uses: tuple[str, ...] = ()  # folders of shared rules
    aliases: tuple[str, ...] = ()
    essential: tuple[str, ...] = ()
    lightest_by: str = ""
    running_load: str = ""
    headline: tuple[str, ...] = ()
    chart: tuple[str, ...] = ()
    starter: str = ""
    factors: tuple[Factor, ...] = ()
    marking: Marking = field(default_factory=Marking)
    inputs: dict[str, Input] = field(default_factory=dict)
    topics: dict[str, Text] = field(default_factory=dict)
    subjects: list[Subject] = field(default_factory=list)  # in the order of asking
    failure_modes: dict[str, FailureMode] = field(default_factory=dict)
    kinds: dict[str, Kind] = field(default_factory=dict)
    names: dict[str, Declared] = field(default_factory=dict)  # everything that a rule may read
    rules: list[Rule] = field(default_factory=list)  # value rules first, each after those that it reads
    series: dict[str, Series] = field(default_factory=dict)
    stand_in: Series | None = None  # for a part outside the catalogue
    own_names: dict[str, dict[str, str]] = field(
        default_factory=dict
    )  # by pack: its names that were taken, and their new ones

    def as_written(self, named: dict[str, _Named]) -> dict[str, _Named]:
        """For a record, in which a pack's figure keeps the name that it always had, and the bundled one makes way."""
        for names in self.own_names.values():
            for written, own in names.items():
                if own in named and f"{written}_bundled" not in named:
                    outward = {own: written, written: f"{written}_bundled"}
                    named = {outward.get(name, name): value for name, value in named.items()}
        return named

    def own_names_of(self, written: str) -> list[str]:
        """What this name became in each pack that declares it for itself."""
        return list(dict.fromkeys(names[written] for names in self.own_names.values() if written in names))

    @cached_property
    def given_by(self) -> dict[str, str]:
        """The inputs that another gives where they are not stated, each with that other."""
        return {name: declared.default_from for name, declared in self.inputs.items() if declared.default_from}

    def stand_ins(self, name: str) -> list[str]:
        """The inputs that may be given instead of this one."""
        return [other for other, declared in self.inputs.items() if declared.instead_of == name]

    @property
    def every_series(self) -> list[Series]:
        return [*self.series.values(), *filter(None, [self.stand_in])]


@dataclass(eq=False)
class Example:
    title: str
    origin: Origin
    duty: dict[str, object]
    expect: dict[str, Any]


@dataclass(eq=False, repr=False)  # its repr would fill gigabytes
class Knowledge:
    """Everything that Shaftwise knows: the bundled rules and facts, and any packs. Only `fingerprint` is public."""

    fingerprint: str
    units: Units
    packs: list[Pack] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)  # of all packs, in the order written
    currency: str = ""  # of their prices
    rank_by: tuple[Criterion, ...] = USUAL_RANKING
    components: dict[str, Component] = field(default_factory=dict)
    set_aside: frozenset[str] = frozenset()  # the bundled components whose names packs have taken
    vocabularies: dict[str, Vocabulary] = field(default_factory=dict)
    names: dict[str, Names] = field(default_factory=dict)  # by duty key
    patterns: dict[str, Pattern] = field(default_factory=dict)
    line: LineRules | None = None
    starters: dict[str, Starter] = field(default_factory=dict)
    sketches: dict[str, Sketch] = field(default_factory=dict)
    columns: ColumnWords = field(default_factory=ColumnWords)
    examples: list[Example] = field(default_factory=list)
    disabled: dict[str, tuple[str, Origin]] = field(default_factory=dict)  # the reason, by rule path
    confirmed: dict[tuple[str, str], str] = field(default_factory=dict)  # why a doubt is meant, by pack and its id
    kept_entries: dict[str, bytes] = field(default_factory=dict)  # by folder, for building packs on top
    settings: dict[str, str] = field(default_factory=dict)  # of the project file, for duties that are silent on them
    derived: dict[Any, Any] = field(default_factory=dict)  # indexes and compiled plans, built on first use

    @property
    def rule_sets(self) -> list[Component]:
        """All that has rules: the components, and the drive line."""
        return [*self.components.values(), *([self.line.whole] if self.line else [])]

    @cached_property
    def default_component(self) -> Component:
        return next(component for component in self.components.values() if component.default)
