"""Gives each column of a table its meaning, from its heading, its unit, its cells and its neighbours together."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

from shaftwise.errors import InputError
from shaftwise.intake.duty import read_component, read_series
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.choices import choices_of
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.column_units import add_units
from shaftwise.intake.lists.compound import split_compound_columns
from shaftwise.intake.lists.content import Content, unit_after_number
from shaftwise.intake.lists.headings import ADDED_BY_US, Heading, headings_of
from shaftwise.intake.lists.mapping import ColumnChoice, ListMapping
from shaftwise.intake.lists.mentioned import add_mentioned_columns
from shaftwise.intake.lists.part_columns import settle_part_columns
from shaftwise.intake.lists.prose import prose_of
from shaftwise.intake.lists.suspect_columns import suspect_columns
from shaftwise.intake.lists.tables import Meant, Table
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.columns import NOBODY, PART, Meaning
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.units.quantities import read_quantity

_MOST = 0.5
_SHORTEST_NUMBER = 5  # of a piece of equipment; a shorter one may be a speed
_CODE = re.compile(r"[A-ZА-Я]{2,}[ -]?\d")  # a model, known or not
_ROLES_OF_ANY_OWNER = {"rated", "maximum"}  # a rated torque may be the motor's or the reducer's


def columns_of(knowledge: Knowledge, table: Table, mapping: ListMapping) -> list[Column]:
    _blank_earlier_results(table)
    split_compound_columns(knowledge, table)
    columns = _unread_columns(knowledge, table)
    reader = _Reader(knowledge, columns)
    for column in columns:
        if not (table.nesting and _follows_the_layout(knowledge, table, column)):
            reader.read(column)
    for source in table.sources.values():
        columns[source].pass_over(reasons.SPLIT)
    settle_part_columns(knowledge, columns)
    reader.settle_guesses()
    reader.settle_shaft_speeds()
    if all(each.heading.own.is_key or each.heading.own.is_title for each in columns if each.key):
        for column in columns:
            column.is_strict = bool(column.key) and column.key == column.heading.own.key and column.use != "maybe"
    _relax_choices(knowledge, columns)
    add_mentioned_columns(knowledge, table, columns)
    add_units(knowledge, table, columns)
    for column in columns:
        choice = mapping.columns.get(fold(column.name))
        column.is_ignored = choice is not None and not choice.key
        if choice is not None and choice != choice_of(column):
            _correct(knowledge, column, choice)
    suspect_columns(knowledge, table, columns)
    return columns


def _follows_the_layout(knowledge: Knowledge, table: Table, column: Column) -> bool:
    """In a bill of materials it is the row that says whose a figure is. True if that settles the column."""
    source, heading = table.sources.get(column.index, column.index), column.heading
    meant = table.nesting.meant.get(source, Meant()) if table.nesting else Meant()
    column.is_lent = table.is_lent(source) and not meant.places_the_part
    if meant.owner and heading.owners <= {"equipment"}:
        column.heading = heading = replace(heading, owners=frozenset({meant.owner}), is_grouped=True)
    if source != column.index:
        return False
    if meant.quantity:
        owners = frozenset(filter(None, [meant.owner]))
        column.heading = Heading(heading.text, meant.quantity, owners, is_grouped=bool(owners))
    if meant.key is None:
        return False
    why = reasons.described(knowledge.columns, column.heading)
    column.give(meant.key, "take" if meant.key else "never", why)
    return True


def _relax_choices(knowledge: Knowledge, columns: list[Column]) -> None:
    """A plant that heads a column `Driver` knows nothing of the choices that a duty file has under that name."""
    inputs, prose = headings_of(knowledge).own.inputs, prose_of(knowledge)
    is_a_plants = not all(each.is_strict for each in columns if each.key)
    for column in columns:
        is_a_choice = column.key in inputs and choices_of(inputs[column.key])
        if is_a_choice and column.key != knowledge.columns.drive.keys["side"]:
            mentions = (each for text in column.content.sample for each in prose.mentions(text))
            if is_a_plants or any(each.kind.quantity == "power" for each in mentions):
                column.is_strict = False


def _blank_earlier_results(table: Table) -> None:
    """Their units and figures are about a check, and would be taken for the duty's."""
    ours = [index for index, levels in enumerate(table.headings) if any(map(_is_ours, levels))]
    for _, cells in table.lines if ours else ():
        for index in (index for index in ours if index < len(cells)):
            cells[index] = ""


def _is_ours(heading: str) -> bool:
    return heading.startswith(ADDED_BY_US)


def choice_of(column: Column) -> ColumnChoice:
    """The line of a mapping that would say what is now thought of this column."""
    if not column.key:
        return ColumnChoice()
    # A unit from a title or from the cells is left out, since next month's list may give another there.
    is_fixed = column.why == reasons.BY_MAPPING or column.units in ((column.heading.unit,), (column.heading.own.unit,))
    unit = column.units[0] if len(column.units) == 1 and is_fixed else ""
    return ColumnChoice(column.key, unit, column.side, column.component, column.use)


def _correct(knowledge: Knowledge, column: Column, choice: ColumnChoice) -> None:
    own = headings_of(knowledge).own
    column.give(choice.key, choice.use if choice.key else "never", reasons.BY_MAPPING)
    column.side, column.component, column.usual = choice.side, choice.component, None
    known = [unit for unit in (*column.units, column.heading.unit) if own.takes(choice.key, unit)]
    column.units = (choice.unit,) if choice.unit else tuple(dict.fromkeys(known))
    if choice.unit:
        column.heading = replace(column.heading, bad_unit="")


def _unread_columns(knowledge: Knowledge, table: Table) -> list[Column]:
    headings, seen = headings_of(knowledge), Counter[str]()
    columns = []
    for index, levels in enumerate(table.headings):
        heading, content = headings.read(levels), Content(knowledge, table.cells_of(index))
        name = heading.text or (table.place_of(index) if content.sample else "")
        seen[fold(name)] += 1
        name += f" ({seen[fold(name)]})" if name and seen[fold(name)] > 1 else ""
        columns.append(Column(index, name, heading, content))
    return columns


class _Reader:
    def __init__(self, knowledge: Knowledge, columns: list[Column]) -> None:
        self._knowledge, self._columns = knowledge, columns
        self._headings, self._vocabulary = headings_of(knowledge), knowledge.columns
        self._keys = knowledge.columns.drive.keys
        self._owners_so_far: frozenset[str] = frozenset()  # of the last column of models
        self._guesses: list[Column] = []

    def read(self, column: Column) -> None:
        heading, own = column.heading, column.heading.own
        if not column.name or heading.text.startswith(ADDED_BY_US):
            return column.pass_over(reasons.NOT_KNOWN)
        if own.is_key and not heading.is_grouped and self._fits(column, own.key, leniently=True):
            column.is_strict = True
            return column.give(own.key, "take", reasons.BY_NAME)
        column.heading = heading = self._with_content(column)
        meaning = self._meaning(column)
        if heading.quantity == "model" and heading.owners:
            self._owners_so_far = heading.owners
        column.component, column.side = heading.component, heading.side
        if self._is_of_motors(column):
            self._owners_so_far = frozenset({"motor"})
            column.give(self._keys["motor"], "take", reasons.holding("motor"))
        elif self._is_of_machines(column):
            column.give(self._keys["machine"], "take", reasons.holding("machine"))
        elif self._own_name_prevails(column, meaning):
            column.give(own.key, "take", reasons.BY_NAME)
        elif meaning and meaning.key:
            self._follow(column, meaning)
        else:
            self._read_the_rest(column, meaning)

    def _with_content(self, column: Column) -> Heading:
        """What the heading leaves open, the cells may tell."""
        heading, content = column.heading, column.content
        quantity, owners = heading.quantity, heading.owners
        is_measured = quantity in self._vocabulary.quantities and bool(self._vocabulary.quantities[quantity].unit)
        is_a_symbol = quantity in ("", "number") and heading.symbol and "°" not in heading.text  # n, but not N°
        has_context = owners - {"equipment"} or heading.roles or heading.unit or heading.symbol == "ratio"
        if is_a_symbol and has_context and content.numbers >= _MOST:
            quantity = heading.symbol
        elif content.unit and quantity not in self._headings.measures.of(content.unit):
            quantity = self._headings.measures.told_by(content.unit)
        elif not quantity and (content.are_diameters or self._headings.measures.of(heading.unit)):
            quantity = "diameter"
        elif heading.component and not content.numbers and (not quantity or (is_measured and not heading.unit)):
            quantity = "model" if not quantity or content.parts or content.share(_CODE.match) > _MOST else quantity
        elif not quantity and (heading.text.endswith("#") or self._holds_equipment_numbers(column)):
            quantity = "number"
        elif not quantity and owners and content.numbers < _MOST and not heading.unknown:
            quantity = "model" if owners & {"motor", "reducer"} else "name"
        elif quantity == "shaft" and not content.may_be_numbers:
            quantity = "position"
        is_a_guess = quantity == "diameter" or (quantity == "shaft" and heading.unknown and not heading.own.key)
        if is_a_guess and self._is_too_small(column, quantity):
            quantity = "length"
        if quantity == "shaft" and "driven" in owners and owners & {"motor", "driver"}:
            owners &= {PART}  # both ends
        if not owners and heading.roles & _ROLES_OF_ANY_OWNER and self._is_a_rating(heading.own.key):
            owners = self._owners_so_far
        return replace(heading, quantity=quantity, owners=owners)

    def _holds_equipment_numbers(self, column: Column) -> bool:
        heading, cells = column.heading, column.content.sample
        is_bare = heading.owners == {"equipment"} and not (heading.unknown or heading.unit or heading.symbol)
        return is_bare and bool(cells) and all(len(cell) >= _SHORTEST_NUMBER and cell.isdecimal() for cell in cells)

    def _is_too_small(self, column: Column, quantity: str) -> bool:
        """Readings of alignment and runout are in a shaft's unit, but no shaft is so thin."""
        declared, unit, units = self._vocabulary.quantities[quantity], column.heading.unit, self._knowledge.units
        if not declared.usual or quantity not in self._headings.measures.of(unit):
            return False
        cells = column.content.sample
        if any(unit_after_number(text) not in ("", unit) for text in cells):
            return False
        figures = [float(each.replace(",", ".")) for text in cells for each in re.findall(r"\d+(?:[.,]\d+)?", text)]
        scale = read_quantity(f"1 {unit}", units.declared(declared.unit), units)
        thinnest = read_quantity(self._vocabulary.drive.thinnest_shaft, units.declared(declared.unit), units)
        return bool(figures) and max(figures) * scale < thinnest

    def _is_a_rating(self, key: str) -> bool:
        return key in self._headings.own.inputs and self._headings.own.inputs[key].audit_only

    def _is_of_motors(self, column: Column) -> bool:
        heading, content = column.heading, column.content
        may_be = heading.quantity in ("", "model", "kind", "name", "number") and not heading.component
        return may_be and content.motors >= _MOST and content.motors > content.parts

    def _is_of_machines(self, column: Column) -> bool:
        """`Désignation` is a name, though `designation` is a model."""
        heading, content = column.heading, column.content
        may_be = heading.quantity in ("", "model") and heading.owners <= {"equipment", "driven"}
        return (
            may_be
            and (heading.quantity == "model" or not heading.own.key)
            and not content.parts
            and content.machines >= _MOST
        )

    def _meaning(self, column: Column) -> Meaning | None:
        heading = column.heading
        others = [each.heading for each in self._columns if each is not column]
        beside = {name for each in others for name in (each.quantity, *each.owners, *each.roles)}
        for meaning in self._vocabulary.meanings:
            conditions = (
                (meaning.quantities, {heading.quantity}),
                (meaning.owners, heading.owners or {NOBODY}),
                (meaning.roles, heading.roles),
                (meaning.beside, beside),
            )
            if all(not wanted or not wanted.isdisjoint(found) for wanted, found in conditions) and (
                not meaning.values_within or column.content.lies_within(*meaning.values_within)
            ):
                return meaning
        return None

    def _own_name_prevails(self, column: Column, meaning: Meaning | None) -> bool:
        """An alias is more exact than the table of meanings, unless the table knows more about whose figure it is."""
        heading, key = column.heading, column.heading.own.key
        if not key or heading.bad_unit or self._holds_equipment_numbers(column):
            return False
        if self._headings.measures.told_by(heading.unit) and not self._headings.own.is_numeric(key):
            return False  # `rpm` below `motor`
        if meaning:
            is_anothers = bool(heading.owners - {PART}) and (heading.is_grouped or self._is_a_rating(key))
            if meaning.key == key and meaning.use == "maybe" and not (meaning.note or heading.owners):
                return True
            if meaning.key == key or meaning.note or is_anothers or (meaning.key == "part" and column.content.parts):
                return False
            if meaning.key == self._keys["side"]:
                return False
        elif heading.is_grouped and heading.owners & {"motor", "other"}:
            return False
        return self._fits(column, key)

    def _fits(self, column: Column, key: str, leniently: bool = False) -> bool:
        """Whether any cell can be read as this key: 电源 380V is no brake's supply, and API 610 no edition."""
        content = column.content
        if not content.sample or content.has_untrusted or (leniently and key not in ("edition", "series")):
            return True
        unit = column.heading.own.unit
        return any(self._reads(key, f"{text} {unit}" if text[-1:].isdigit() else text) for text in content.sample)

    def _reads(self, key: str, text: str) -> bool:
        knowledge, components = self._knowledge, self._knowledge.components.values()
        if key == "edition":
            return is_an_edition(knowledge, text)
        for component in components if key == "series" else (each for each in components if key in each.inputs):
            try:
                read_series(component, text) if key == "series" else read_stated(
                    knowledge, component, key, text.strip()
                )
                return True
            except InputError:
                if (
                    self._headings.own.is_numeric(key)
                    and re.search(r"\d[.,/]\d|^\D?\d+$", text)
                    and _is_measured(component.inputs[key].unit)
                ):
                    return True
        if key == "component":
            try:
                return bool(read_component(knowledge, text))
            except InputError:
                return False
        return key in ("tag", "part")

    def _follow(self, column: Column, meaning: Meaning) -> None:
        heading, content, key = column.heading, column.content, meaning.key
        is_numeric = self._headings.own.is_numeric(key)
        if (is_numeric or key == self._keys["motor"]) and not content.may_be_numbers:
            is_a_driver = not is_numeric and self._fits(column, "driver")
            return (
                column.give("driver", "take", reasons.holding("driver"))
                if is_a_driver
                else column.pass_over(reasons.NO_FIGURES)
            )
        if (
            key == self._keys["machine"]
            and meaning.use == "spare"
            and not content.machines
            and heading.owners - {"equipment", "driven"}
        ):
            return column.pass_over(reasons.described(self._vocabulary, heading))
        column.give(key, meaning.use, meaning.note or reasons.described(self._vocabulary, heading))
        # `driven shaft` is the part's own end, wherever the part is.
        is_named_so = (heading.own.key == key and not heading.is_grouped) or bool(heading.component)
        is_own_end = meaning.side == "driven" and heading.quantity != "speed" and is_named_so
        column.side = heading.side or (None if is_own_end else meaning.side)
        column.usual = meaning.usual
        if is_numeric and heading.unknown and heading.own.key != key and meaning.use in ("take", "spare"):
            self._guesses.append(column)

    def _read_the_rest(self, column: Column, meaning: Meaning | None) -> None:
        heading, content = column.heading, column.content
        if not heading.quantity and content.numbers >= _MOST:
            key = self._headings.own.misspelt(heading.text)
            if self._headings.own.is_numeric(key) and key != heading.own.key:
                return column.give(
                    key, "maybe", reasons.MISSPELT.fill(title=self._headings.own.inputs[key].title.lowered())
                )
        note = meaning.note if meaning else None
        column.pass_over(note or reasons.described(self._vocabulary, heading))

    def settle_guesses(self) -> None:
        """A heading with words that are not understood gives its key only if the list has no surer column for it."""
        for column in self._guesses:
            rivals = [
                each for each in self._columns if each.key == column.key and each.use == "take" and each is not column
            ]
            is_alone = all(each.side != column.side and each.side and column.side for each in rivals)
            is_owned = bool(column.heading.owners or column.side) or column.key == self._keys["ratio"]
            if column.key and not (
                is_alone and (is_owned or self._vocabulary.quantities[column.heading.quantity].needed)
            ):
                column.give(column.key, "maybe", reasons.not_understood(column.heading))
        tags = [each for each in self._columns if each.key == "tag"]
        for column in tags if any(each.use == "take" for each in tags) else ():
            if column.use == "spare":
                column.pass_over(column.why)

    def settle_shaft_speeds(self) -> None:
        """Beside the motor's speed, `shaft r/min` is that of another shaft."""
        speeds = [each for each in self._columns if each.key == self._keys["speed"] and each.use == "take"]
        if any(each.side == "high" for each in speeds):
            for column in speeds:
                if not (column.side or column.component) and "at_shaft" in column.heading.roles:
                    column.side = "driven"


def _is_measured(unit: str) -> bool:
    return unit not in ("", "%")


def is_an_edition(knowledge: Knowledge, text: str) -> bool:
    """A year, or a standard with the number of one in the catalogue."""
    if "standard numbers" not in knowledge.derived:
        standards = (series.standard for each in knowledge.components.values() for series in each.series.values())
        knowledge.derived["standard numbers"] = {
            number for each in standards for number in re.findall(r"\d+", each)[:1]
        }
    numbers = re.findall(r"\d+", text)
    is_year = bool(re.fullmatch(r"(19|20)\d\d\D{0,8}", text.strip()))
    return is_year or (bool(numbers) and len(numbers[0]) > 2 and numbers[0] in knowledge.derived["standard numbers"])
