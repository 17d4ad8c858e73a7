"""What may be written in rule and fact files. The JSON Schemas for editors are generated from these models."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from shaftwise import limits
from shaftwise.knowledge.amendments import Criterion
from shaftwise.knowledge.columns import CellKind, Side, Use
from shaftwise.knowledge.guidance import Align, Pen
from shaftwise.knowledge.names import Cue

PACK_SCHEMA = 2

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_.]*$", max_length=80)]
Line = Annotated[str, StringConstraints(min_length=1, max_length=limits.TEXT_CHARACTERS)]
Expression = Annotated[str, Field(description="An expression; see the rule-language reference")]
Scalar = bool | float | str


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True)


class Bilingual(Model):
    en: Line
    zh: Line | None = None


Words = Bilingual | Line


class Citation(Model):
    ref: Line = Field(description="An id in facts/sources.yaml")
    at: Words | None = Field(None, description="The table, equation or clause")


class Entry(Model):
    id: Id
    title: Words
    note: Words | None = None
    overrides: Line | None = Field(None, description="In a pack: why this replaces the entry with the same id")


Word = Annotated[str, StringConstraints(pattern=r"^[a-z0-9_]*$", max_length=40)]


class FileHeading(Model):
    source: Citation | None = Field(None, description="The source of every rule in this file that names none")
    for_: Expression | None = Field(None, alias="for", description="The series that the rules in this file are for")
    placeholders: dict[Name, Annotated[dict[Word, Words | Literal[""]], Field(min_length=1, max_length=20)]] = Field(
        {},
        max_length=2,
        description="An entry that holds <name> is written once for each word. Give each word's Chinese, or {en, zh}.",
    )


class FileHeadingEntry(Model):
    this_file: FileHeading


class Disable(Model):
    id: Id
    disable: Line = Field(description="Why the rule with this id is switched off")


class MarkingSpec(Model):
    inputs: list[Name]
    bore_codes: list[Line] = []
    keyway_codes: list[Line] = []
    listed_in: list[str] = []
    bore_type_inputs: list[Name] = []
    keyway_inputs: list[Name] = []
    length_inputs: list[Name] = []
    unmarked_keyway: dict[str, Line] = Field({}, description="By bore code, the keyway meant where none is written")


class FactorSpec(Model):
    value: Name = Field(description="A factor, or a design load, that a pack's floor raises")
    per: Expression = Field("", description="For a design load, the running load of which it is a multiple")
    multiplied: bool = Field(False, description="A pack's multiplier acts on it; on one value of each method only")
    when: Expression = Field("", description="Where this is false, the value is left alone")


class ComponentSpec(Model):
    uses: list[Name] = Field([], description="Folders of shared rules")
    essential: list[Id] = Field(min_length=1, description="A part passes only if one of these checks was made")
    default: bool = False
    aliases: list[Line] = []
    lightest_by: str = Field("", description="The field that orders the sizes of a series")
    headline: list[str] = Field([], description="The values to show first")
    chart: list[Id] = Field([], description="The checks on the two axes of the series chart", max_length=2)
    starter: str = Field("", description="The series on which `rules new series` models a new one")
    marking: MarkingSpec | None = None
    running_load: str = Field(
        "", description="The value, found from the duty alone, on which a line of policy may depend"
    )
    factors: list[FactorSpec] = Field([], description="The values on which a pack's floors and multipliers act")


class ComponentEntry(Entry):
    component: ComponentSpec


class TopicEntry(Entry):
    topic: Literal[True]


class SubjectEntry(Model):
    id: Name
    asks: list[Name] = Field(min_length=1, max_length=8, description="The inputs that are asked together")
    title: Words | None = Field(None, description="The question that asks for them all")
    other_ways: list[Name] = Field([], description="Inputs that are offered instead, and are not asked before it")
    when: Expression | None = Field(None, description="A condition on the duty")
    whole: bool = Field(False, description="If one of its inputs is asked, all are")
    overrides: Line | None = None


class FailureModeEntry(Entry):
    id: Name
    failure_mode: Literal[True]
    when: Expression | None = Field(None, description="Where this is false, the part cannot fail in this way")


class KindEntry(Entry):
    id: Name
    trade_off: Words = Field(description="What is gained and given up by choosing this kind, in one line")
    for_: Expression = Field(alias="for", description="Which series are of this kind")
    source: Citation


class Range(Model):
    above: float | None = None
    from_: float | None = Field(None, alias="from")
    up_to: float | None = None
    below: float | None = None


class Choice(Bilingual):
    aliases: list[Line] = []


class TypicalSpec(Model):
    value: Scalar
    en: Line | None = Field(None, description="Where such a value is met")
    zh: Line | None = None
    source: Citation | None = Field(None, description="Without one, the value is shown as an example")


Coordinate = Annotated[float, Field(ge=-1000, le=1000)]
Extent = Annotated[float, Field(gt=0, le=1000)]
Points = Annotated[list[Coordinate], Field(min_length=4, max_length=80, description="x and y of each point")]
Ends = Annotated[tuple[Coordinate, Coordinate, Coordinate, Coordinate], Field(description="x and y of each end")]
Arc = Annotated[
    tuple[Coordinate, Coordinate, Extent, Coordinate, Coordinate],
    Field(description="x and y of the centre, the radius, and two angles, clockwise from three o'clock"),
]


class ShapeSpec(Model):
    box: tuple[Coordinate, Coordinate, Extent, Extent] | None = Field(None, description="x, y, width and height")
    circle: tuple[Coordinate, Coordinate, Extent] | None = Field(None, description="x, y and radius")
    line: Points | None = None
    outline: Points | None = None
    arrow: Ends | None = None
    dimension: Ends | None = None
    arc: Arc | None = None
    turn: Arc | None = None
    label: Words | None = None
    at: tuple[Coordinate, Coordinate] | None = Field(None, description="Where the label stands")
    align: Align = "middle"
    pen: Pen | None = None
    of: list[Name] = Field([], description="The inputs for which this shape is picked out")


class SketchEntry(Model):
    id: Name
    title: Words = Field(description="What it shows, for those who cannot see it")
    size: tuple[Extent, Extent] = Field(description="Width and height in pixels")
    drawing: list[ShapeSpec] = Field(min_length=1, max_length=100)


class InputEntry(Entry, Range):
    id: Name
    input: Literal["number", "whole", "flag", "choice", "term"]
    unit: str | None = None
    symbol: str = ""
    question: Words | None = None
    definition: Words | None = Field(None, description="What exactly is meant, and where to find it")
    typical: TypicalSpec | Scalar | None = Field(None, description="A hint beside the question; it is never used")
    sketch: Name | None = Field(None, description="The id of a sketch that shows it")
    aliases: list[Line] = []
    choices: dict[str, Choice | Line] = {}
    default: Scalar | None = None
    default_from: Name | None = None
    instead_of: Name | None = None
    topic: Name | None = None
    ask: bool = True
    of_part: bool = Field(False, description="It describes a chosen part, so the interview never asks for it")
    for_order: bool = Field(False, description="The interview asks for it where the order code rests on it")
    column: bool | None = None
    setting: bool = Field(False, description="The project file may give it")
    must_check: bool = False
    audit_only: bool = False
    states: str | None = None
    tolerance: float = Field(0, ge=0)
    if_unknown: Literal["refuse", "ignore"] = Field("refuse", description="For a term that is not in its vocabulary")
    also_typed_as: list[Literal["range", "upper_bound"]] = []
    range_sets: Name | None = Field(None, description="The flag that is set when it is typed as a range")
    or_else: list[Name] = Field([], description="The inputs that take a value whose unit does not fit this one")
    carries_over_as: Name | None = Field(None, description="The input that this mark gives for a replacement part")


class FieldEntry(Entry):
    id: Name
    field: Literal["number", "list", "curve", "text", "flag"]
    unit: str | None = None
    by_unit: str | None = None
    symbol: str = ""
    safe: Literal["lower", "higher"] | None = None
    tolerance: float = Field(0, ge=0, description="In a vocabulary: the share by which a what-if may move this figure")
    least_of: Name | None = None
    greatest_of: Name | None = None


class TraitEntry(Entry):
    id: Name
    trait: Literal["text", "texts", "number", "flag"]
    symbol: str = ""
    unit: str | None = None
    choices: list[str] | None = None
    default: Scalar | list[str] | None = None


class OutcomeSpec(Model):
    value: Scalar | None = None
    formula: Expression | None = None
    text: Words | None = None
    range: tuple[float, float] | None = Field(None, description="A printed range; the rule's `safe` end is taken")
    refer: Words | None = Field(None, description="The value is unknown, and this says what would settle it")
    at_least: float | None = None
    at_most: float | None = None
    assume: Words | None = None
    by: Expression | None = None
    bands: list[BandSpec] | None = Field(None, min_length=1)
    table: dict[Scalar, OutcomeSpec | Scalar] | None = None
    otherwise: OutcomeSpec | Scalar | None = None
    points: dict[float, float] | None = Field(None, min_length=2)
    cases: list[CaseSpec] | None = Field(None, min_length=1)


class BandSpec(OutcomeSpec, Range):
    pass


class CaseSpec(OutcomeSpec):
    when: Expression | None = None


class RuleEntry(Entry):
    source: Citation | None = None
    for_: Expression | None = Field(None, alias="for", description="Which series the rule is for")
    when: Expression | None = None
    replaces: Line | None = Field(
        None, description="In a pack: why this takes the place of a bundled fallback of the same name"
    )
    fallback: bool = Field(False, description="Applies only where no other rule of the same name does")


class ValueEntry(RuleEntry, OutcomeSpec):
    defines: Name | None = None
    gives_way_to_table_by: Name | None = Field(
        None, description="For a general factor: the input whose table, in a pack's own method, takes its place"
    )
    unit: str | None = None
    symbol: str = ""
    safe: Literal["lower", "higher"] | None = None


class JudgingEntry(RuleEntry):
    about: list[Name] = Field([], description="Not checked unless one of these inputs is stated")
    reported_as: Id | None = None


class CoveringEntry(JudgingEntry):
    covers: Name | list[Name] = Field([], description="The failure modes that this check guards against")


class CheckEntry(CoveringEntry):
    require: Expression
    unit: str | None = None


class UndeterminedEntry(CoveringEntry):
    undetermined: Expression = Field(description="Where this holds, no part can pass")
    refer: Words = Field(description="What would settle it")


class RuleOutEntry(JudgingEntry):
    rule_out: Expression


class OnlyWhenEntry(RuleEntry):
    only_when: Expression


class PreferEntry(RuleEntry):
    prefer: float = Field(description="Points for the ranking; negative ones count against")


class WarnEntry(RuleEntry):
    warn: Expression


class RefuseEntry(JudgingEntry):
    refuse: Expression


class FindingEntry(JudgingEntry):
    finding: Expression
    if_smaller_passes: bool = False


class AssumeEntry(RuleEntry):
    assumes: Name = Field(description="The input that this gives, where the user does not state it")
    about: list[Name] = Field(min_length=1, description="Tried only if one of these inputs is stated")
    formula: Expression


class PlausibleEntry(RuleEntry):
    plausible: Expression


class CompanionSpec(Model):
    component: Name
    match: dict[Name, Expression] = Field(min_length=1)
    duty: dict[Name, Expression] = {}


class CompanionEntry(RuleEntry):
    companion: CompanionSpec


class ShaftTableSpec(Model):
    begins: Name = Field(description="The condition under which a new shaft leaves an element")
    power: Name
    speed: Name
    torque: Name
    needed_power: Name


class LineSpec(Model):
    uses: list[Name] = Field([], description="Folders of shared rules")
    headline: list[Name] = Field([], description="The values to show first, as they are at the motor")
    shafts: ShaftTableSpec


class LineEntry(Entry):
    drive_line: LineSpec


class ElementInputEntry(InputEntry):
    of_element: Literal[True] = Field(description="Each element of a line states it for itself")


class LineValueEntry(ValueEntry):
    carried: Literal["number", "flag"] | None = Field(None, description="Other places of the line may read it")
    feeds: list[Id] = Field([], description="The inputs that get it, as `speed` or `coupling.peak_torque`")
    withholds: list[Id] = Field([], description="The keys of the whole line that do not reach a part where it holds")
    proposes: Name | None = Field(None, description="The unstated input that gets the term for which it is lowest")


class CompareEntry(RuleEntry):
    compare: Expression = Field(description="The figure of a part that is offered as a replacement")
    against: Expression | None = Field(None, description="The figure of the old part, where that is another one")
    must_be: Literal["at_least", "at_most", "equal", True] | None = None
    if_not: Literal["exclude", "confirm", "warn"] = "exclude"
    message: Words | None = Field(None, description="What to confirm, or the warning")
    unless: Expression | None = Field(None, description="Where this holds, the ordinary checks decide instead")
    is_rating: bool = Field(False, description="A duty takes the place of this requirement")
    is_kind: bool = Field(False, description="Parts that agree in this figure are of one kind")
    needed: bool = Field(False, description="It must be known even of a part outside the catalogue")
    shown: bool = Field(True, description="Whether the table of what changes has a row for it")


class ExampleEntry(Model):
    example: Line
    working: Line | None = Field(None, description="Where the expected figures come from")
    duty: dict[str, object]
    expect: dict[str, object] = Field(min_length=1)


# An entry's kind is the first of these keys that it has.
ENTRY_KINDS: dict[str, type[Model]] = {
    "disable": Disable,
    "component": ComponentEntry,
    "drive_line": LineEntry,
    "of_element": ElementInputEntry,
    **dict.fromkeys(("carried", "feeds", "withholds", "proposes"), LineValueEntry),
    "input": InputEntry,
    "field": FieldEntry,
    "trait": TraitEntry,
    "example": ExampleEntry,
    "topic": TopicEntry,
    "asks": SubjectEntry,
    "drawing": SketchEntry,
    "failure_mode": FailureModeEntry,
    "trade_off": KindEntry,
    "assumes": AssumeEntry,
    "require": CheckEntry,
    "undetermined": UndeterminedEntry,
    "rule_out": RuleOutEntry,
    "only_when": OnlyWhenEntry,
    "prefer": PreferEntry,
    "warn": WarnEntry,
    "refuse": RefuseEntry,
    "finding": FindingEntry,
    "plausible": PlausibleEntry,
    "companion": CompanionEntry,
    "compare": CompareEntry,
    **dict.fromkeys(
        ("formula", "value", "text", "range", "refer", "by", "bands", "table", "points", "cases"), ValueEntry
    ),
}


class ErratumSpec(Model):
    field: Name | list[Name]
    status: Literal["corrected", "lost", "secondary"]
    printed: dict[str, str] = {}
    sizes: Literal["all"] | list[str] = []
    evidence: Words


class ExceptionSpec(Model):
    rule: Id
    sizes: Literal["all"] | list[str]
    reason: Words


class TableFile(Model):
    source: Citation
    cited: dict[Name, Citation | Words] = {}
    errata: list[ErratumSpec] = []
    notes: list[Words] = []
    overrides: Line | None = None
    added_later: bool = Field(
        False, description="An earlier table comes first, in a listing and for a name that both hold"
    )


class RevisionSpec(Model):
    edition: Line
    note: Words | None = None


class SeriesFile(TableFile):
    name: Words
    standard: Line | None = None
    edition: Line | None = None
    same_in: list[Line] = Field([], description="Other editions with the same ratings")
    revised: RevisionSpec | None = Field(None, description="A later edition whose table is not held")
    status: Literal["printed", "secondary"] = "printed"
    superseded_by: Line | None = None
    maker: Words | None = Field(None, description="Whose own table this is")
    pattern: Line | None = Field(None, description="The file in facts/patterns of which this is a make")
    traits: dict[Name, Scalar | list[str]] = {}
    common: dict[Name, Scalar | list[float]] = {}
    written_as: list[Line] = Field(
        [], max_length=10, description="Forms of the designation that state inputs, such as {size}-{shaft}"
    )
    exceptions: list[ExceptionSpec] = []
    absent: Words | None = None
    stand_in: bool = False


class VocabularyFile(TableFile):
    vocabulary: Name
    name: Words | None = None
    fields: list[FieldEntry] = []
    otherwise: list[Line] = Field([], description="The terms to offer for a name that is not known")
    spelled_as_codes: bool = False
    written_as: list[Line] = Field([], max_length=10, description="Forms of a code, such as {family}{frame}-{poles}")
    written_words: dict[Name, list[str]] = Field({}, description="What each placeholder that is not a field may be")


class KindSpec(Model):
    words: list[Line] = []
    reads_as: list[Line] = Field(min_length=1)
    names: list[Line] = Field([], description="Nouns that name the head and this kind at once")
    kinds: list[KindSpec] = []
    states: dict[Name, Scalar] = Field({}, description="For a component's name, the inputs that this kind gives")
    fallback: bool = Field(False, description="Counts only where no other kind does")


class ConditionSpec(Model):
    words: list[Line] = Field(min_length=1)
    states: dict[Name, Scalar] = Field(min_length=1)


class StandardSpec(Model):
    prefixes: list[Line] = Field(min_length=1, description="They stand for each other. A code follows a final slash")
    classes: list[Line] = Field([], description="Letters that may follow a prefix, as T does in GB/T")


class TranslationSpec(Model):
    language: Line
    head: Literal["first", "last"] = Field(description="Which of two nouns a name is about")
    nouns: dict[Line, list[Line]] = Field(description="Under each known name, its foreign words")
    qualifiers: dict[Line, list[Line]] = {}
    places: list[Line] = Field([], description="Words such as `room`, which make a name that of a place")


class NamesFile(Model):
    names_of: Name
    source: Citation
    heads: list[KindSpec] = []
    translations: list[TranslationSpec] = []
    heavier: list[KindSpec] = Field([], description="Qualifiers that add readings to any head")
    conditions: list[ConditionSpec] = Field([], description="Words that state other inputs, such as `downhill`")
    fillers: list[Line] = Field([], description="Words that change nothing")
    places: list[Line] = []
    negations: list[Line] = []
    links: list[Line] = Field([], description="Words such as `for`, after which the head is not looked for")
    joins: list[Line] = Field([], description="Words such as `and`, which join two names")
    makers: list[Line] = []
    upper_bounds: list[Line] = Field([], description="Words such as `up to`, beside a number")
    standards: list[StandardSpec] = Field([], description="For parts, the prefixes of standards", max_length=100)
    bores: list[Line] = Field([], description="For parts, forms such as `{codes}{diameter}×{length}`", max_length=20)
    after_year: list[Line] = Field([], description="For parts, words that may follow the year of an edition")
    type_words: list[Line] = Field([], description="For parts, words such as `type`, beside the name of a size")
    after_count: list[Line] = Field([], description="For parts, words such as `pcs`, after a quantity")
    before_count: list[Line] = Field([], description="For parts, words such as `qty`, before a quantity")
    cues: dict[Cue, list[Line]] = Field({}, description="Words that a list has round a name, such as `replaced by`")


class QuantitySpec(Model):
    title: Words
    unit: Line | None = Field(None, description="Of a bare number")
    told_by_unit: bool = Field(False, description="A column in such a unit is this quantity, whatever its heading")
    needed: bool = Field(False, description="A list's only column of it is taken, even if a word is not understood")
    customary: list[Line] = Field([], description="What a bare number may also be in, in a list that uses such units")
    usual: tuple[float, float] | None = Field(None, description="Of two readings, one outside this range is dropped")


class ColumnDeclarations(Model):
    quantities: dict[Name, QuantitySpec] = Field({}, description="Of two in one heading, the earlier is meant")
    owners: dict[Name, Words] = {}
    roles: dict[Name, Words] = {}
    sides: dict[Side, Words] = {}


class MeaningSpec(Model):
    quantity: list[Name] = Field(min_length=1)
    owner: list[Name] = Field([], description="Any of these; `part` is any component, and `nobody` is none named")
    role: list[Name] = []
    beside: list[Name] = Field([], description="A quantity, owner or role that another column must have")
    values_within: tuple[float, float] | None = None
    key: Name | None = Field(None, description="The duty key that it gives; none if it is not the part's")
    use: Use | None = None
    side: Side | None = Field(None, description="The shaft that the figure is of")
    usual: tuple[float, float] | None = None
    note: Words | None = None


DriveKey = Literal[
    "power", "torque", "speed", "ratio", "poles", "side", "motor", "machine", "driver", "belt_speed", "pulley"
]


class TooFastSpec(Model):
    speed: float = Field(gt=0, description="In r/min, of a drive that shows no reducer")
    machines: list[Name] = Field(min_length=1, description="Those that cannot turn so fast")
    beside: Name = Field(description="They are left out only of a name that may also mean this one")
    unless: list[Line] = Field([], description="Words of a row that speak for them")
    note: Words


class DriveSpec(Model):
    keys: dict[DriveKey, Name] = {}
    pulley_speed: Line | None = Field(None, description="From the `belt_speed` and the `pulley`'s diameter")
    usually_geared: list[Name] = Field([], description="Groups of machines that seldom turn with their motor")
    states: dict[Side, dict[Name, Line]] = Field({}, description="The inputs that say which shaft a part is on")
    usual_side: dict[Name, Side] = Field({}, description="By component, where a list does not say")
    carry_all_drives: list[Name] = Field([], description="Components that may take the sum of `2×55`")
    same_speed_within: float | None = Field(None, gt=0, lt=1)
    same_figure_within: float | None = Field(None, gt=0, lt=1, description="Of two columns that give one figure")
    same_rating_within: float | None = Field(None, gt=0, lt=1, description="Of one rating in two units")
    speeds: dict[Side, Line] = Field({}, description="A shaft's speed, from the other's `speed` and the `ratio`")
    most_speeds: int | None = Field(None, ge=1, description="Of one motor, in one cell")
    least_load_at_the_motor: float | None = Field(None, gt=0, lt=1, description="As a share of the rating")
    most_poles: int | None = Field(None, ge=2)
    hottest_bare_temperature: float | None = Field(None, gt=0, description="Before a C or F with no degree sign")
    thinnest_shaft: float | None = Field(None, gt=0, description="In mm; a column that stays below it is no shaft")
    slowest_motor: float | None = Field(None, gt=0, description="In r/min")
    most_drives: int | None = Field(None, ge=1)
    largest_factor: float | None = Field(None, ge=1, description="A larger number in a note is no service factor")
    longest_shaft_of_a_pair: float | None = Field(None, ge=1, description="Up to this ratio, `42×55` is two shafts")
    widest_keyway: float | None = Field(None, ge=0, lt=1, description="Up to this ratio, `2 x 1/2` has a keyway")
    voltages: list[float] = Field([], description="After a power, these bare numbers are no speed")
    ratio_follows_size: list[Line] = Field([], description="Families of reducers written as ZSY355-31.5")
    slow_series: dict[Name, Line] = Field({}, description="Traits of a series that is only for the low-speed shaft")
    reducer_families: list[Line] = Field([], description="Letters that begin the model of a reducer")
    reducer_words: list[Line] = Field([], description="Words that show a reducer, such as a maker of nothing else")
    too_fast: list[TooFastSpec] = Field([], description="Readings of a name that the row's speed speaks against")


class SuspectSpec(Model):
    quantity: Name
    key: Name
    side: Side | None = None
    within: tuple[float, float] = Field(description="In the key's unit")
    headed: bool = Field(False, description="An unused column whose heading has this quantity's word counts too")


class HarmlessSpec(Model):
    title: Words
    whole: bool = False
    within: tuple[float, float] | None = None
    among: list[float] = []
    includes: float | None = None
    spread: float | None = Field(None, gt=0, description="The largest is at most this share above the smallest")
    per_power: tuple[float, float] | None = Field(None, description="The figure for each kW of the row's power")
    fewest: int = Field(1, ge=1, description="Of distinct figures")
    headed: list[Line] = Field([], description="The whole heading is one of these")
    may_yet_be: list[Name] = Field([], description="The suspected quantities that such figures cannot be told from")


class RemarkedSpec(Model):
    key: Name
    words: list[Line] = Field(min_length=1, description="Those that name it")
    vague: list[Line] = Field([], description="Those that may name it, where no more exact word stands")
    unless: list[Line] = Field([], description="A clause with one of these is about something else")
    unmeasured: list[Line] = Field([], description="With no figure, these keep a part from passing")
    units: dict[Line, float | None] = Field({}, description="What one of each is in the key's unit, if that is known")
    periods: dict[Line, float] = Field({}, description="For a rate: what once in each is in the key's unit")
    every: list[Line] = Field([], description="Words before an interval, as in `every 2 minutes`")
    most: float = Field(gt=0, description="A larger figure is something else")


class LastResortSpec(Model):
    asked: list[Name] = Field(min_length=1, description="The undetermined result asks for one of these keys")
    components: list[Name] = Field([], description="Those that it is for; none is all")
    not_for: dict[Name, list[Line]] = Field({}, description="By trait, the series that it is not for")
    take: dict[Name, float | Line] = Field(min_length=1)
    if_others_fail: Line = Field("", description="A check that the part must fail under every other value of that key")
    gives: list[Literal["pass", "fail"]] = Field(min_length=1, description="The verdicts that may rest on it")
    note: Words


class ColumnsFile(Model):
    source: Citation
    declares: ColumnDeclarations = ColumnDeclarations(quantities={})
    quantities: dict[Name, list[Line]] = Field({}, description="Words; a hyphen marks an end where letters may go on")
    symbols: dict[Name, list[Line]] = Field({}, description="By quantity, for a heading that names none; case matters")
    owners: dict[Name, list[Line]] = {}
    roles: dict[Name, list[Line]] = {}
    sides: dict[Name, list[Line]] = {}
    components: dict[Name, list[Line]] = {}
    fillers: list[Line] = Field([], description="Words of a heading that change nothing")
    cells: dict[CellKind, list[Line]] = Field({}, description="Whole cells, such as `ditto` and `TBD`")
    meanings: list[MeaningSpec] = Field([], description="The first that fits a column is taken")
    drive: DriveSpec | None = None
    suspects: list[SuspectSpec] = Field([], description="What the figures of an unused column may be")
    harmless: list[HarmlessSpec] = Field([], description="Columns of bare numbers that are none of those")
    identifier_endings: list[Line] = Field([], description="A heading that ends so and names no quantity is of codes")
    remarked: list[RemarkedSpec] = Field([], description="Conditions whose figures are looked for in remarks")
    last_resorts: list[LastResortSpec] = Field([], description="Readings for a row that would be undetermined")


class Publication(Model):
    id: Line
    cite: Words
    title: Line


class ApprovalSpec(Model):
    by: Line | None = Field(default=None, description="Who approved it")
    date: Line | None = None
    code: Line | None = Field(default=None, description="As `rules review` gave it")


class PackFile(Model):
    schema_: int = Field(alias="schema", ge=1)
    name: Line
    version: Line | None = None
    document: Line | None = Field(None, description="What its amendments are cited to")
    currency: Line | None = Field(None, description="Of its prices")
    rank_by: list[Criterion] | None = Field(None, description="What orders the parts that pass, weightiest first")
    description: Words | None = None
    confirmed: dict[str, Line] = Field({}, description="What `rules check` doubts and is meant: the reason, by its id")
    approved: ApprovalSpec | None = Field(None, description="Until it is approved, each pass under the pack warns")
