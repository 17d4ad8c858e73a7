"""The result model: every field of every record, with its type and meaning.

mypy holds `record.py` to these types, FastAPI writes the OpenAPI document from them, and `make docs` writes the Python
classes of `results.py` from them. At run time a record is a plain dict, so the model costs nothing to build.
"""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict  # pydantic refuses the standard one before Python 3.12

from shaftwise.report.fields import Attribute, Field

Verdict = Literal["pass", "fail", "undetermined"]
ListVerdict = Literal["pass", "fail", "undetermined", "unreadable"]
BillVerdict = Literal["pass", "fail", "undetermined", "unreadable", "not_checked"]
ReasonKind = Literal["missing", "lost", "referred", "failed"]
Side = Literal["high", "low", "driven"]
Scalar = bool | float | str
DutyKeys = dict[str, Scalar | list[str]]

# One size, and why it has its verdict


class Cited(TypedDict):
    rule: Annotated[str | None, Field("The path of the rule, or null for a safeguard of the engine.")]
    pack: NotRequired[Annotated[str, Field("The pack that holds the rule, if it is not bundled.")]]


class Check(Cited):
    """One requirement, held against one size."""

    id: Annotated[str, Attribute("What is checked, such as `torque`.")]
    verdict: Annotated[
        Literal["pass", "fail", "undetermined", "not_checked"],
        Attribute("It is `not_checked` where the duty says nothing that calls for the check."),
    ]
    demand: Annotated[float | None, Attribute("What the duty asks for, if that is a known number.")]
    limit: Annotated[float | None, Attribute("What the part allows, if that is a known number.")]
    unit: Annotated[str, Attribute("The unit of the demand and the limit.")]
    margin: Annotated[float | None, Attribute("What is left over, as a fraction of what is needed: 0.25 is 25 %.")]
    title: Annotated[str, Field("The requirement in words.")]
    source: Annotated[str, Attribute("The publication or policy that sets the requirement.")]
    range: NotRequired[Annotated[list[float | None], Field("The lower and the upper limit, where there are both.")]]
    limit_is_bound: NotRequired[Annotated[bool, Field("The true limit may be more generous.")]]
    needs: NotRequired[Annotated[str, Field("What would settle an undetermined check.")]]


class Reason(TypedDict):
    """One thing that keeps a size from passing."""

    kind: Annotated[
        ReasonKind,
        Attribute("An input is `missing`, a source's figure is `lost`, the case is `referred`, or a check `failed`."),
    ]
    check: Annotated[str, Attribute("The id of the first check that it holds up.")]
    key: Annotated[str | None, Attribute("The duty key to give or to correct, if one can settle it.")]
    message: Annotated[str, Attribute("The reason in words.")]


class FailureMode(TypedDict):
    """One way in which the part can fail."""

    id: Annotated[str, Field("The name of the failure mode.")]
    title: Annotated[str, Field("The failure mode in words.")]
    status: Annotated[Literal["covered", "partly", "not_covered"], Field("How many of its checks were made.")]


class Companions(TypedDict):
    """Parts of another component that go with this one."""

    title: Annotated[str, Field("What the parts are for.")]
    sizes: Annotated[list[str], Field("The sizes that match.")]
    duty: Annotated[DutyKeys, Field("The duty on which to select among them.")]


class Preference(Cited):
    """Points that a rule gives a series."""

    points: Annotated[float | None, Field("More points rank higher.")]
    reason: Annotated[str, Field("Why the points are given.")]


class Amendment(TypedDict):
    """A line of a pack that changed a figure on which a verdict rests, or that bans the part."""

    kind: Annotated[str, Field("`floor`, `multiplier`, `ban`, `correction`, `new_size`, `machine` or `new_machine`.")]
    pack: Annotated[str, Field("The pack that holds it.")]
    source: Annotated[str, Field("The document or clause that the pack cites for it.")]
    message: Annotated[str, Field("What it does, in words.")]
    figure: Annotated[str | None, Field("The cell that it changes, as `figures` names it.")]
    value: Annotated[Scalar | None, Field("The new figure, the floor or the multiplier.")]
    former: Annotated[
        Scalar | None, Field("The cell as it was. A factor as it was is in `values`, as `NAME_before_policy`.")
    ]


class Stock(TypedDict):
    """What a pack's stock list says of one size."""

    series: Annotated[str, Field("The code of its series.")]
    size: Annotated[str, Field("The name of the size.")]
    quantity: Annotated[int | None, Field("How many are in stock, if the list says.")]
    price: Annotated[float | None, Field("The price of one, if the list says.")]
    currency: Annotated[str | None, Field("The currency of the price, as the pack writes it.")]
    pack: Annotated[str, Field("The pack that lists it.")]


class PassingStock(TypedDict):
    in_stock: NotRequired[Annotated[list[Stock], Field("Every size in stock that passes, where a pack lists stock.")]]


class StockOfAlternatives(TypedDict):
    stock_of_alternatives: NotRequired[Annotated[list[Stock], Field("Of the alternatives that a pack lists.")]]


class Candidate(TypedDict):
    """One size, judged for one duty. Its figures are those of the worst reading, unless an audit hangs on the doubt."""

    series: Annotated[str | None, Attribute("The code of the series; a part outside the catalogue has none.")]
    size: Annotated[str, Attribute("The name of the size, as its table prints it.")]
    verdict: Annotated[Verdict, Attribute("Whether the size suits the duty.")]
    reason: Annotated[str | None, Attribute("Why it does not pass, in one sentence.")]
    reasons: Annotated[list[Reason], Attribute("Why it does not pass, one cause at a time.", optional=True)]
    standard: Annotated[str | None, Field("The standard that defines the series.")]
    edition: Annotated[str | None, Field("The year of that standard.")]
    superseded_by: Annotated[str | None, Field("The series that has replaced this one.")]
    maker: Annotated[str | None, Field("Whose own table it is, for a series of no standard.")]
    designation: Annotated[str | None, Attribute("What to write on an order.")]
    order_needs: Annotated[
        str | None, Attribute("The answer that the designation of a selected size lacks, if any.", optional=True)
    ]
    values: Annotated[dict[str, float], Attribute("The numbers that the rules found, in the units that they declare.")]
    figures: Annotated[dict[str, Scalar], Field("The cells of the catalogue and other tables that were used.")]
    least_margin: Annotated[str | None, Field("The id of the check on the part that has least in hand.")]
    checks: Annotated[list[Check], Attribute("Every check, made or not.")]
    failure_modes: Annotated[
        list[FailureMode],
        Attribute("How far each way in which it can fail was checked.", as_mapping=("id", "status"), optional=True),
    ]
    warnings: Annotated[list[str], Attribute("What to know before relying on the verdict.")]
    packs: Annotated[list[str], Field("The packs on which the verdict rests.")]
    amendments: NotRequired[Annotated[list[Amendment], Field("The lines of packs on which the verdict rests.")]]
    stock: NotRequired[Annotated[Stock, Field("Its stock and price, where a pack lists it.")]]
    companions: NotRequired[Annotated[list[Companions], Field("Parts that go with a passing size.")]]
    mass: NotRequired[Annotated[float | None, Field("The mass of a recommended or explained size, in kg.")]]
    governed_by: NotRequired[Annotated[str | None, Field("The id of the check that sets such a size.")]]
    ranking: NotRequired[Annotated[list[Preference], Field("The points that give such a size its rank.")]]


# The duty, and how it was read


class Reading(TypedDict):
    """An input that may mean several things. Each of them was judged."""

    key: Annotated[str, Field("The duty key.")]
    options: Annotated[list[Scalar], Field("The values that it may have.")]
    message: Annotated[str, Field("How it was read, and what depends on that.")]


class Assumption(TypedDict):
    """A value that the duty did not state."""

    key: Annotated[str, Field("The input or value that was assumed.")]
    value: Annotated[Scalar, Field("What was taken for it.")]
    message: Annotated[str, Field("The assumption in words.")]


class StatedDuty(TypedDict):
    project: NotRequired[Annotated[dict[str, str], Field("The title block, if the duty has one.")]]
    duty: Annotated[DutyKeys, Field("What was read. Several readings stand as `a|b`, and a range as `300~1500`.")]
    typed: Annotated[DutyKeys, Field("The input as it was written, with its column's unit.")]


class JudgedDuty(StatedDuty):
    readings: Annotated[list[Reading], Field("The inputs that were open to more than one reading.")]
    assumptions: Annotated[list[Assumption], Field("What was assumed where the duty is silent.")]


# What every record begins and ends with


class Approval(TypedDict):
    """Who approved a pack, as the pack records it."""

    by: Annotated[str, Field("The approver's name.")]
    date: Annotated[str, Field("The date, as it was written.")]
    code: Annotated[str, Field("The approval code that was recorded.")]


class Pack(TypedDict):
    """A folder of further rules and facts."""

    name: Annotated[str, Field("The name of the pack.")]
    version: Annotated[str, Field("The version that it declares.")]
    fingerprint: Annotated[str, Field("A digest of its files.")]
    standing: NotRequired[
        Annotated[
            Literal["approved", "draft", "incomplete", "stale"],
            Field("Whether its present content is approved. A stale approval is of earlier content."),
        ]
    ]
    approval: NotRequired[Annotated[Approval, Field("Where it is approved, or its approval is stale.")]]


class Knowledge(TypedDict):
    """The rules and facts that gave the result."""

    fingerprint: Annotated[str, Field("A digest of all rules and facts, packs included.")]
    packs: Annotated[list[Pack], Field("The packs that were loaded.")]


RecordKind = Literal["select", "select_list", "audit", "explain", "line", "replace", "explain_line", "what_if"]


class Versioned(TypedDict):
    schema: Annotated[int, Field("The number of this format.")]


class Head(Versioned):
    kind: Annotated[RecordKind, Field("Which kind of record this is.")]
    version: Annotated[str, Field("The version of Shaftwise that wrote it.")]
    knowledge: Annotated[Knowledge, Field("What was loaded when the record was written.")]


class Tail(TypedDict):
    rules: Annotated[dict[str, str], Field("The digest of each rule on which the record rests, by its path.")]


# Selections


class Exclusion(Cited):
    """A series that was left out."""

    series: Annotated[str, Field("The code of the series.")]
    reason: Annotated[str, Field("Why it was left out.")]


class Kind(TypedDict):
    """The recommended sizes of one kind of part. They are named as in `recommended`."""

    id: Annotated[str | None, Attribute("The kind, such as `jaw`; a series of no declared kind has none.")]
    title: Annotated[str, Attribute("The kind in words.")]
    trade_off: Annotated[str | None, Attribute("What is gained and given up by choosing it, in one line.")]
    source: Annotated[str | None, Attribute("The publication or policy on which that line rests.")]
    best: Annotated[str, Attribute("Its best size, which is of a current series if one passes.")]
    others: Annotated[list[str], Attribute("Its other editions, variants and makes that pass, best first.")]


class Shortlist(JudgedDuty, PassingStock):
    verdict: Annotated[Verdict, Field("It is `pass` if some size passes, and `fail` if none can.")]
    missing: Annotated[str | None, Field("What keeps the most series open, where nothing passes.")]
    recommended: Annotated[
        list[str],
        Field("The lightest passing size of each series, best first. A shared name may stand as `SERIES:SIZE`."),
    ]
    kinds: Annotated[list[Kind], Field("The recommended sizes by kind of part, best first.")]
    undetermined: Annotated[
        list[str], Field("Of each series with no pass, the lightest size that is strong enough as far as is known.")
    ]
    candidates: Annotated[list[Candidate], Field("The recommended sizes, or on request every size evaluated.")]
    nearest: Annotated[list[Candidate], Field("Where nothing passes, up to three sizes that come closest.")]
    excluded_series: Annotated[list[Exclusion], Field("The series that were left out.")]


class Selection(Shortlist, Head, Tail):
    """The answer to one duty."""


# Lists


class DoubtOption(TypedDict):
    """One way to read a row."""

    label: Annotated[str, Field("The reading in words.")]
    values: Annotated[dict[str, Scalar | None], Field("The keys that it sets; null takes one away.")]
    doubts: Annotated[list["Doubt"], Field("The doubts that arise only under this reading.")]


class Doubt(TypedDict):
    """Something that a row of a list leaves open."""

    question: Annotated[str, Field("What would settle it.")]
    cells: Annotated[list[str], Field("The cells that it is about.")]
    all_occur: Annotated[bool, Field("Whether every reading occurs in service, so that the worst decides.")]
    first_is_likely: Annotated[bool, Field("Whether the first reading is shown, unless another differs from it.")]
    options: Annotated[list[DoubtOption], Field("With none, the part can fail and cannot pass.")]


class RowDoubts(TypedDict):
    """The readings under which a row was judged."""

    typed: Annotated[DutyKeys, Field("What the row says before any doubt is settled.")]
    doubts: Annotated[list[Doubt], Field("The readings of each are combined with those of the others.")]


class Row(TypedDict):
    row: Annotated[int, Attribute("Its row in the sheet, or its place in the list, counted from 1.")]
    tag: Annotated[str | None, Attribute("The user's own name for the item.")]


class ListRow(Row):
    sheet: Annotated[str | None, Attribute("The sheet of a workbook that it is on.", optional=True)]
    cells: NotRequired[Annotated[dict[str, str], Field("The cell of each duty key, such as `C7`.")]]
    side: NotRequired[Annotated[Side, Field("The shaft that the part is on, where the drive has two.")]]
    in_doubt: NotRequired[Annotated[RowDoubts, Field("Present where the row can be read in several ways.")]]


class UnusedCells(TypedDict):
    unused: NotRequired[Annotated[dict[str, Scalar | None], Field("The row's cells in columns that were not read.")]]


class UnreadableRow(ListRow, UnusedCells):
    """A row that could not be judged."""

    cell: Annotated[str | None, Field("The cell at fault, such as `C7`.")]
    message: Annotated[str, Field("What is wrong with the row.")]
    typed: Annotated[dict[str, str], Field("The row as it was written.")]


class ColumnReading(TypedDict):
    """What a column was taken for."""

    place: Annotated[
        str, Field("Its letter; in a vertical sheet, its row; among blocks of rows or cards, its first cell.")
    ]
    heading: Annotated[str, Field("Its heading, as a mapping names it.")]
    key: Annotated[str | None, Field("The duty key that it gives, if any.")]
    use: Annotated[Literal["take", "spare", "floor", "maybe", "never"], Field("How far it is relied on.")]
    units: Annotated[list[str], Field("What a bare number in it may be in; none for the key's own unit.")]
    side: Annotated[Side | None, Field("The shaft that it is about.")]
    component: Annotated[str | None, Field("The component that it is about.")]
    meaning: Annotated[str, Field("All of that in words.")]
    why: Annotated[str, Field("The reason for it.")]


class PassedOver(TypedDict):
    """A caption, a total or a signature."""

    row: Annotated[int, Field("Its row in the sheet.")]
    text: Annotated[str, Field("How it begins.")]


class TableReading(TypedDict):
    """One table of a list."""

    sheet: Annotated[str | None, Field("The sheet that it is on.")]
    row: Annotated[int, Field("The row at which it begins.")]
    vertical: Annotated[bool, Field("Whether its headings run down the side.")]
    items: Annotated[int, Field("How many items it holds.")]
    columns: Annotated[list[ColumnReading], Field("Every column with a heading or a cell.")]
    passed_over: Annotated[list[PassedOver], Field("The rows that hold no item.")]
    without_part: Annotated[list[int], Field("The rows of equipment that name no part, which an audit leaves out.")]


class MachineReading(TypedDict):
    """What a machine's name was taken for."""

    name: Annotated[str, Field("The name in the list.")]
    keys: Annotated[list[str], Field("The machines that it may mean; none if it is not known.")]
    message: Annotated[str, Field("The reading in words.")]
    corrected: Annotated[bool, Field("Whether a mapping gave the reading.")]


class SetAside(TypedDict):
    """Something hidden or struck out, which was not read."""

    sheet: Annotated[str | None, Field("The sheet that it is on.")]
    kind: Annotated[str, Field("Such as `hidden_row` or `struck_text`.")]
    place: Annotated[str, Field("Its row, column or cell.")]
    content: Annotated[str, Field("What it holds.")]


class ListReading(TypedDict):
    """How a list was read."""

    tables: Annotated[list[TableReading], Field("The tables of every sheet that was read.")]
    machines: Annotated[list[MachineReading], Field("Each distinct name of a machine.")]
    set_aside: Annotated[list[SetAside], Field("What is hidden or struck out.")]
    notes: Annotated[list[str], Field("Remarks on the file, such as an encoding that was a guess.")]


class ListEnd(Tail):
    reading: Annotated[ListReading | None, Field("How the file was read; null if it is not a table.")]
    verdict: Annotated[ListVerdict, Field("The first of `unreadable`, `fail`, `undetermined` and `pass` in any row.")]
    unreadable: Annotated[list[UnreadableRow], Field("The rows that could not be judged.")]
    unused_columns: Annotated[list[str], Field("The headings that name no duty key.")]
    skipped_rows: Annotated[list[int], Field("The rows that hold no item, such as notes and totals.")]
    unread_sheets: Annotated[list[str], Field("The other sheets of the workbook.")]


class SelectionItem(ListRow, Shortlist, UnusedCells):
    """The answer to one duty of a list."""

    ignored: Annotated[list[str], Field("The row's keys that are for an audit or for another component.")]


class SelectionList(Head, ListEnd):
    """The answer to a list of duties."""

    items: Annotated[list[SelectionItem], Field("The rows that could be judged.")]


class Finding(TypedDict):
    """Something to know about how a part was chosen."""

    id: Annotated[str, Field("The kind of finding.")]
    message: Annotated[str, Field("The finding in words.")]


class AuditItem(Candidate, ListRow, JudgedDuty, UnusedCells, StockOfAlternatives):
    """A part that was already chosen, judged for its duty."""

    findings: Annotated[list[Finding], Attribute("Each finding's id and message.", as_pairs=("id", "message"))]
    alternatives: Annotated[
        list[str], Attribute("Sizes that pass, for a part that may fail, is oversized or is obsolete.")
    ]
    largest_factor: Annotated[float | None, Field("Where its factor is not known, the largest with which it passes.")]


class Audit(Head, ListEnd):
    """The answer to one part or an equipment list."""

    items: Annotated[list[AuditItem], Field("The rows that could be judged.")]


# Drive lines


class Shaft(TypedDict):
    """One shaft of a drive line. Where the line has a range, these are the figures at the highest torque."""

    place: Annotated[int, Attribute("The place of the element that it leaves, counted from 1; the motor's is 0.")]
    after: Annotated[str, Attribute("That element in words.")]
    power: Annotated[float | None, Attribute("The power that the motor can put on it, in kW.")]
    speed: Annotated[float | None, Attribute("Its speed, in r/min.")]
    torque: Annotated[float | None, Attribute("Its torque at that power, in N·m.")]
    needed_power: Annotated[float | None, Attribute("The power that a stated load needs on it, in kW.")]
    ranges: Annotated[dict[str, list[float]], Field("The two ends of each of these figures that has a range.")]


class LineElement(TypedDict):
    """A part or a stage of a drive line."""

    place: Annotated[int, Field("Its place in the line, counted from 1.")]
    line_number: Annotated[int | None, Field("Its line in a YAML file.")]
    tag: Annotated[str | None, Field("The user's own name for it.")]
    kind: Annotated[str | None, Field("Its component, or `stage`; null where that could not be read.")]
    title: Annotated[str, Field("The component or the stage in words.")]
    stated: Annotated[dict[str, Scalar], Field("What it states of the keys that any element may have.")]


class LineItem(AuditItem):
    """A part of a drive line, selected or audited. Its `row` is its place. Where no size can be named, `size` is empty."""

    component: Annotated[str, Attribute("The kind of part.")]
    selected: Annotated[bool, Attribute("Whether the size was selected, and not stated.")]
    fed: Annotated[dict[str, str], Field("For each input that the line gave it, the id of that figure of the line.")]


class LineCheck(Check):
    """A requirement on the layout of a line, or on two neighbours."""

    place: Annotated[int, Field("Where it was made: 0 is the motor, and the machine follows the last element.")]


class LineWarning(Cited):
    """What a layout lacks, or what to know about it."""

    id: Annotated[str, Field("The kind of warning.")]
    place: Annotated[int, Field("Where it was raised.")]
    message: Annotated[str, Field("The warning in words.")]


class LineFigure(Cited):
    """A figure of a line. One with no rule was stated, is a default, or comes from a table or a judged part."""

    id: Annotated[str, Field("`PLACE:NAME`, or only the name of a figure that is the same all along the line.")]
    value: Annotated[Scalar | None, Field("Its value, if that is known.")]
    unit: Annotated[str, Field("The unit of the value.")]
    reads: Annotated[list[str], Field("The ids of the figures that it was found from.")]


class UnreadableElement(Row):
    """An element that could not be judged. Its `row` is its place."""

    line_number: Annotated[int | None, Field("Its line in a YAML file.")]
    key: Annotated[str | None, Field("The key at fault, if one is.")]
    message: Annotated[str, Field("What is wrong with the element.")]


class BillLine(TypedDict):
    """One line of a bill of materials."""

    quantity: Annotated[int, Field("How many elements are this part.")]
    component: Annotated[str, Field("The kind of part in words.")]
    order: Annotated[str, Field("What to write on an order. It is empty where no size can be named.")]
    needs: Annotated[str, Field("What the order code still lacks, or empty.")]
    tags: Annotated[list[str], Field("The elements. The motor has no tag.")]
    verdict: Annotated[
        BillVerdict, Field("Their verdict, or the layout's there if worse. A motor or a stage is `not_checked`.")
    ]
    remarks: Annotated[str, Field("Its main figures, and why it does not pass.")]


class DriveLine(Head, Tail):
    """The answer to a drive line."""

    verdict: Annotated[ListVerdict, Field("The worst verdict of its elements and its own checks.")]
    project: Annotated[dict[str, str], Field("The title block.")]
    typed: Annotated[dict[str, object], Field("The line as it was written.")]
    proposed: Annotated[dict[str, str], Field("By key, what was proposed where nothing was stated, such as the motor.")]
    values: Annotated[dict[str, float], Field("Its main figures, such as the total ratio.")]
    shafts: Annotated[list[Shaft], Field("The shafts, from the motor to the machine.")]
    elements: Annotated[list[LineElement], Field("Every element, from the motor to the machine.")]
    items: Annotated[list[LineItem], Field("The parts that could be judged.")]
    unreadable: Annotated[list[UnreadableElement], Field("The elements that could not be judged.")]
    checks: Annotated[list[LineCheck], Field("The line's own checks.")]
    warnings: Annotated[list[LineWarning], Field("The line's own warnings. Each part has its own as well.")]
    assumptions: Annotated[list[Assumption], Field("What the line assumed. Each key is the id of a figure.")]
    unused_keys: Annotated[list[str], Field("The keys of the whole line that none of its parts takes.")]
    bill: Annotated[list[BillLine], Field("The bill of materials.")]
    figures: Annotated[list[LineFigure], Field("What the line's figures rest on, each after those that it reads.")]


# Replacements


class Change(TypedDict):
    """One figure of the old part, beside that of the new one."""

    id: Annotated[str, Attribute("The id of the rule that compares them.")]
    title: Annotated[str, Attribute("The figure in words.")]
    unit: Annotated[str, Attribute("The unit of the figures.")]
    old: Annotated[Scalar | None, Attribute("The old figure, if it is held. A bound or a curve is given in words.")]
    new: Annotated[Scalar | None, Attribute("The new figure, likewise.")]
    difference: Annotated[float | None, Attribute("The new less the old, where both are known numbers.")]
    required: Annotated[
        Literal["at_least", "at_most", "equal", "true"] | None,
        Attribute("What the new figure must be for the offer to pass, if anything."),
    ]
    met: Annotated[bool | None, Attribute("Whether it is as good as the old one, where that is asked and known.")]


class Offer(TypedDict):
    """A current part that can, or may, take the place of the old one."""

    series: Annotated[str, Attribute("The code of the series.")]
    size: Annotated[str, Attribute("The name of the size, as its table prints it.")]
    name: Annotated[str, Field("The series in words.")]
    standard: Annotated[str | None, Field("The standard that defines the series.")]
    maker: Annotated[str | None, Field("Whose own table it is, for a series of no standard.")]
    relation: Annotated[
        Literal["successor", "same_kind", "another_kind"], Attribute("How its series is related to the old part's.")
    ]
    verdict: Annotated[Literal["pass", "undetermined"], Attribute("Whether it is known to serve.")]
    designation: Annotated[str | None, Attribute("What to write on an order.")]
    order_needs: Annotated[str | None, Attribute("The answer that the order code still lacks.")]
    matches_old_rating: Annotated[bool | None, Attribute("Whether it has the old part's rating, if that is known.")]
    to_confirm: Annotated[list[str], Attribute("What keeps it undetermined.")]
    warnings: Annotated[list[str], Attribute("What to know before ordering it.")]
    not_compared: Annotated[list[str], Attribute("The figures that could not be compared, and block nothing.")]
    not_checked: Annotated[list[str], Attribute("Without a duty, the stated keys that no check could use.")]
    changes: Annotated[list[Change], Attribute("The table of what changes.")]
    on_duty: Annotated[Candidate | None, Field("With a duty, the ordinary checks of this size.")]
    stock: NotRequired[Annotated[Stock, Field("Its stock and price, where a pack lists it.")]]


class OldPart(TypedDict):
    """A row of the catalogue that the old part's name may mean, or the part as it was described."""

    series: Annotated[str | None, Field("The code of the series; a part outside the catalogue has none.")]
    size: Annotated[str, Field("The name of the size. It is empty where no name was given.")]
    standard: Annotated[str | None, Field("The standard that defines the series.")]
    superseded_by: Annotated[str | None, Field("The series that has replaced this one.")]
    obsolete: Annotated[bool, Field("Whether it is superseded or withdrawn.")]


class Replacement(JudgedDuty, Head, Tail):
    """Today's parts that can take the place of an old one."""

    verdict: Annotated[Verdict, Field("It is `pass` if some part is known to serve, and `fail` if none can.")]
    basis: Annotated[Literal["ratings", "duty"], Field("Whether the offers match the old ratings or pass the duty.")]
    part: Annotated[list[OldPart], Field("Each reading of the old part. An offer answers to all of them.")]
    part_verdict: Annotated[Verdict | None, Field("With a duty, the verdict of an audit of the old part.")]
    notes: Annotated[list[str], Field("What to know about the old part, and how it was read.")]
    recommended: Annotated[list[str], Field("The sizes of `offers`. A shared name may stand as `SERIES:SIZE`.")]
    offers: Annotated[list[Offer], Field("The parts that are known to serve, best first.")]
    undetermined: Annotated[list[Offer], Field("The parts that may serve, once something is confirmed.")]


# Explanations


class Remedy(TypedDict):
    """A change of one input under which a failed check passes."""

    check: Annotated[str, Field("The id of the check.")]
    key: Annotated[str, Field("The duty key to change.")]
    value: Annotated[Scalar, Field("A value that was tried, and works.")]
    passes: Annotated[bool, Field("Whether the size as a whole then passes.")]
    message: Annotated[str, Field("The change in words.")]


class Graph(TypedDict):
    """What the verdict rests on."""

    nodes: Annotated[
        list[dict[str, str]], Field("Each has an id, kind, label, value, working, source, note, verdict and rule.")
    ]
    edges: Annotated[list[list[str]], Field("Pairs of ids, from what is read to what reads it.")]


class Explanation(TypedDict):
    """Why, why not, and what would change it."""

    about: Annotated[Literal["size", "series", "value"], Field("What kind of thing is explained.")]
    name: Annotated[str, Field("The name of that size, series or value.")]
    rank: Annotated[int | None, Field("The rank of the series, if some size of it passes.")]
    standing: Annotated[str | None, Field("Why it is, or is not, at the top of the shortlist.")]
    candidate: Annotated[Candidate, Field("The size; for a series its best, and for a value the one it was found for.")]
    assumptions: Annotated[list[Assumption], Field("What was assumed where the duty is silent.")]
    remedies: Annotated[list[Remedy], Field("What would make each failed check pass.")]
    graph: Annotated[Graph, Field("The working, as nodes and edges.")]
    page: NotRequired[Annotated[dict[str, object], Field("What the browser shows. It may change in any release.")]]


class Explanations(Head):
    """The answer to a question about a size, a series or a value."""

    explanations: Annotated[list[Explanation], Field("There are several where editions or grades share the name.")]


class LineExplanation(Head):
    """Why an element of a drive line is as it is."""

    place: Annotated[int | None, Field("The element's place: 0 for the motor, and none for the whole line.")]
    text: Annotated[str, Field("The explanation in words.")]
    graph: Annotated[Graph, Field("The working, as nodes and edges.")]


ChangeKind = Literal["verdict", "part", "margin", "shaft"]


class LineChange(TypedDict):
    """One thing that a what-if changes."""

    kind: Annotated[ChangeKind, Field("What kind of thing it is.")]
    name: Annotated[str, Field("The element or the figure.")]
    old: Annotated[str, Field("As it is, in words.")]
    new: Annotated[str, Field("As it would be, in words.")]
    why: Annotated[str | None, Field("The reason for a new verdict.")]


class WhatIf(Head):
    """What would change in a drive line."""

    verdict: Annotated[ListVerdict, Field("The verdict of the changed line.")]
    notes: Annotated[list[str], Field("Further changes that follow from those asked for.")]
    changes: Annotated[list[LineChange], Field("Verdicts first, then parts, margins and shafts.")]
    warnings: Annotated[list[str], Field("Those that only the changed line has.")]
    line: Annotated[DriveLine, Field("The record of the changed line.")]


# The interview


class Option(TypedDict):
    """One answer that may be chosen."""

    key: Annotated[str, Field("What to put in the duty.")]
    title: Annotated[str, Field("The answer in words.")]


class Sketch(TypedDict):
    """A small drawing of what is asked for."""

    title: Annotated[str, Field("What it shows, in words.")]
    svg: Annotated[str, Field("The drawing as an SVG document, with no script or link.")]


class InputAsked(TypedDict):
    """An input, as it is asked for."""

    key: Annotated[str, Field("The duty key, or `topics`.")]
    kind: Annotated[Literal["term", "choice", "number", "topics"], Field("The kind of answer.")]
    title: Annotated[str, Field("The name of the input.")]
    question: Annotated[str, Field("The question in words.")]
    unit: Annotated[str, Field("The unit of a bare number.")]
    options: Annotated[list[Option], Field("The answers to choose from.")]
    default: Annotated[Scalar | None, Field("What is assumed without an answer.")]
    definition: NotRequired[Annotated[str | None, Field("What exactly is meant.")]]
    typical: NotRequired[
        Annotated[str | None, Field("A typical value in a sentence. It is a hint, and is never used.")]
    ]
    sketch: NotRequired[Annotated[Sketch | None, Field("A drawing, for an input of geometry.")]]
    topic: NotRequired[Annotated[str | None, Field("The topic under which it is asked.")]]
    audit_only: NotRequired[Annotated[bool, Field("Whether it describes a part already chosen.")]]
    setting: NotRequired[Annotated[bool, Field("Whether it is a standing choice, which the project file may make.")]]


class Together(TypedDict):
    """Inputs that are asked in one question."""

    question: Annotated[str, Field("The question that asks for them all.")]
    inputs: Annotated[list[InputAsked], Field("Each of them. List those that are left blank as `unknown`.")]
    sketches: Annotated[list[Sketch], Field("Their sketches, each once.")]


class Progress(TypedDict):
    """Where a question stands in the interview."""

    number: Annotated[int, Field("Its number, from 1.")]
    in_view: Annotated[int | None, Field("How many more wait now, if that is known. An answer may change it.")]
    most: Annotated[int, Field("The number that no interview passes.")]
    text: Annotated[str, Field("The same in words.")]


class Question(InputAsked):
    """A question of the interview. It asks for one input, or for several `together`."""

    why: NotRequired[Annotated[str, Field("Why it is asked now.")]]
    together: NotRequired[Annotated[Together, Field("Present where further inputs are asked with this one.")]]
    other_ways: NotRequired[Annotated[list[InputAsked], Field("Inputs that may be given instead.")]]
    progress: NotRequired[Annotated[Progress, Field("How far the interview has come.")]]


class Unasked(TypedDict):
    """An input that matters, and that the interview ended without asking."""

    key: Annotated[str, Field("The duty key.")]
    title: Annotated[str, Field("The name of the input.")]
    effect: Annotated[str, Field("What the result does without it.")]


class Consultation(TypedDict):
    """One step of the interview."""

    question: Annotated[Question | None, Field("The next question, or null when the interview is over.")]
    unasked: Annotated[list[Unasked], Field("Once there is no question, what was left out.")]
    result: Annotated[Selection | None, Field("The shortlist so far.")]
    page: Annotated[dict[str, object] | None, Field("What the browser shows. It may change in any release.")]


# The catalogue


class Column(TypedDict):
    """A column of a series' table."""

    name: Annotated[str, Field("Its key in a size's `figures`.")]
    title: Annotated[str, Field("The column in words.")]
    unit: Annotated[str, Field("The unit of its figures.")]


class Series(TypedDict):
    """A series of the catalogue."""

    component: Annotated[str, Field("The kind of component.")]
    series: Annotated[str, Field("The code of the series.")]
    name: Annotated[str, Field("The series in words.")]
    standard: Annotated[str | None, Field("The standard that defines it.")]
    edition: Annotated[str | None, Field("The year of that standard.")]
    source: Annotated[str, Field("Where its table was read.")]
    superseded_by: Annotated[str | None, Field("The series that has replaced it.")]
    maker: Annotated[str | None, Field("Whose own table it is, for a series of no standard.")]
    pack: Annotated[str | None, Field("The pack that holds it, if it is not bundled.")]
    sizes: Annotated[int, Field("How many sizes it has.")]
    notes: Annotated[list[str], Field("What to know about its table.")]
    fields: Annotated[list[Column], Field("The columns of its table.")]


class Size(TypedDict):
    """A row of a series' table. A figure that is not known is null."""

    component: Annotated[str, Field("The kind of component.")]
    series: Annotated[str, Field("The code of the series.")]
    size: Annotated[str, Field("The name of the size.")]
    rated_torque: Annotated[float | None, Field("The rated torque, in N·m.")]
    max_speed: Annotated[float | None, Field("The highest speed, in r/min.")]
    bore_min: Annotated[float | None, Field("The smallest bore, in mm.")]
    bore_max: Annotated[float | None, Field("The largest bore, in mm.")]
    aliases: Annotated[list[str], Field("Its other names.")]
    figures: Annotated[dict[str, Scalar | list[float | str]], Field("Every cell of the row.")]


class Erratum(TypedDict):
    """A figure that is not used as it was printed."""

    series: Annotated[str, Field("The code of the series, or the name of a vocabulary.")]
    size: Annotated[str, Field("The size or term.")]
    field: Annotated[str, Field("The column.")]
    status: Annotated[Literal["corrected", "lost", "secondary"], Field("What is the matter with the figure.")]
    printed: Annotated[str | None, Field("What the source prints, in the unit of its table.")]
    used: Annotated[Scalar, Field("What is used, in the unit of the field.")]
    evidence: Annotated[str, Field("Why.")]


class Catalog(Versioned):
    """Series and their sizes."""

    series: Annotated[list[Series], Field("The series that were asked for.")]
    sizes: Annotated[list[Size], Field("Their sizes.")]
    errata: NotRequired[Annotated[list[Erratum], Field("Their errata, which the server adds for a named series.")]]


class Error(TypedDict):
    """Why a request was refused."""

    error: Annotated[str, Field("The cause in words.")]
    key: Annotated[str | None, Field("The duty key at fault, if one is.")]
    page: NotRequired[Annotated[dict[str, object], Field("What the browser shows. It may change in any release.")]]
