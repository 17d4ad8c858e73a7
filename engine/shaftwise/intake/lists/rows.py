"""Tells rows of headings, and captions, totals and signatures, from rows of equipment."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from shaftwise.intake.lists.content import Cell, is_known_part, is_number, is_term, kind_of, text_of
from shaftwise.intake.lists.designations import designations_of
from shaftwise.intake.lists.headings import Heading, headings_of
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.intake.lists.own_names import OwnName
from shaftwise.intake.lists.prose import prose_of
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold, plain

_LONGEST_HEADING = 100
_LABEL_AND_VALUE = re.compile(r"([^:]{1,30}):\s*\S")
_NUMBERED = re.compile(r"[.#] ?\d|\d#")
_MOST_UNKNOWN_WORDS = 6
_A_FIGURE_AND_WORDS = re.compile(r"(?!10+(?!\d))\d\d+ ?[A-Za-z]+\W+\w")  # `800 mm belt`, and not `1000 N·m`
_A_TAG = re.compile(r"\d*[A-Z]+-\d\d[A-Z\d-]*")
_A_FIGURE = re.compile(r"\d\d")
_RULE = re.compile(r"[-‐-―−─━═=_+:|\s]+")
_CONDITIONS = ("temperature", "service_factor", "application_factor")


def filled(cells: Iterable[Cell]) -> list[Cell]:
    """Each once, since a merged cell stands in all its columns."""
    return list(dict.fromkeys(cell for cell in cells if not isinstance(cell, str) or cell.strip()))


def is_a_rule(cells: list[Cell]) -> bool:
    """A line drawn with dashes."""
    return all(isinstance(cell, str) and _RULE.fullmatch(plain(cell)) for cell in filled(cells))


class Rows:
    def __init__(self, knowledge: Knowledge, mapping: ListMapping) -> None:
        self._mapped = mapping.columns
        self._knowledge, self._headings = knowledge, headings_of(knowledge)
        self._giving_keys = {name for each in knowledge.columns.meanings if each.key for name in each.quantities}

    def heading_in(self, cell: Cell) -> Heading | None:
        """What the cell would say as a heading, if it says anything."""
        if not isinstance(cell, str) or len(cell) > _LONGEST_HEADING or _LABEL_AND_VALUE.match(plain(cell)):
            return None
        heading = self._headings.read((cell,))
        if choice := self._mapped.get(fold(cell)):
            return replace(heading, own=heading.own if heading.own.key else OwnName(choice.key))
        if designations_of(self._knowledge).spans_in(plain(cell)) and not heading.own.key and not heading.unit:
            return None  # `COUPLING,JAW,ROTEX 38`
        is_short = len(heading.unknown) <= _MOST_UNKNOWN_WORDS
        return heading if heading.own.key or (is_short and (heading.quantity or heading.component)) else None

    def is_a_label(self, cell: Cell) -> bool:
        """A cell that is only a unit is none, and nor is a description with figures in it."""
        if not isinstance(cell, str) or _A_FIGURE.search(BRACKETED.sub("", cell.strip())[3:]):
            return False
        heading = None if is_number(self._knowledge, cell) else self.heading_in(cell)
        if heading is None or heading.text == heading.unit:
            return False
        # `ID fan No.1` is a machine, though it has the words of a label for its number.
        machine = self._knowledge.columns.drive.keys["machine"]
        return heading.quantity not in ("tag", "number") or not (
            _NUMBERED.search(cell) and is_term(self._knowledge, machine, cell)
        )

    def telling(self, cells: Iterable[Cell]) -> set[str]:
        """The kinds of thing that these headings name, of those that a duty needs."""
        headings = filter(None, map(self.heading_in, filled(cells)))
        kinds = (
            each.quantity if each.quantity in self._giving_keys else each.own.key or each.component for each in headings
        )
        return set(filter(None, kinds))

    def holds_data(self, cells: list[Cell]) -> bool:
        return self.has_numbers(cells) or self.has_part(cells)

    def has_numbers(self, cells: list[Cell]) -> bool:
        return any(is_number(self._knowledge, cell) for cell in cells)

    def has_part(self, cells: list[Cell]) -> bool:
        return any(is_known_part(self._knowledge, cell) for cell in cells)

    def is_headings(self, cells: list[Cell], is_first: bool) -> bool:
        """Below a table, more is asked of a row before it is taken to start another."""
        if not is_first and self.holds_data(cells):
            return False
        own = filled(cells)
        told = sum(self.heading_in(cell) is not None for cell in own)
        numbers = sum(is_number(self._knowledge, cell) for cell in own)
        if told < 2 or numbers * 4 > told or self.is_note(cells):
            return False
        if sum(map(self.states_something, own)) * 2 >= told:
            return False
        if is_first:
            return bool(self.telling(own)) and (told > 2 or not self.has_part(own))
        return sum(map(self.is_a_label, own)) * 2 > len(own) and len(self.telling(own)) > 1

    def is_a_list_of_drives(self, rows: list[list[Cell]]) -> bool:
        """It has a known part, and a row of headings with a load and something that tells the rows apart."""
        told = (self.telling(cells) for cells in rows if not self.holds_data(cells))
        return any(map(self.has_part, rows)) and any(each & {"power", "torque"} and len(each) > 2 for each in told)

    def continues_headings(self, cells: list[Cell]) -> bool:
        """Units, or the parts of a heading above: 主动 and 从动 below 轴径."""
        own = [text_of(cell) for cell in filled(cells) if kind_of(self._knowledge, cell) is None]
        if not own or self.holds_data(cells) or self.is_note(cells, may_be_alone=True):
            return False
        if _A_TAG.fullmatch(own[0]):
            return False
        return sum(self._is_heading_words(text) for text in own) * 2 >= len(own)

    def _is_heading_words(self, text: str) -> bool:
        if _A_FIGURE_AND_WORDS.match(text):
            return False
        heading = self._headings.read((text,))
        is_understood = bool(heading.owners or heading.roles or heading.side) and not heading.unknown
        return is_understood or self._headings.is_only_a_unit(text) or self.heading_in(text) is not None

    def groups_headings(self, cells: list[Cell]) -> bool:
        """A row such as `motor | reducer | coupling`, and not a title."""
        own = filled(cells)
        if self.holds_data(cells) or self.is_note(cells, may_be_alone=True) or (len(own) == 1 and cells[0] == own[0]):
            return False
        headings = [self._headings.read((text_of(cell),)) for cell in own if not self.states_something(cell)]
        if len(headings) < len(own):  # a title block, unless it also has a plain heading
            return any((each.owners or each.side) and not (each.unknown or each.quantity) for each in headings)
        return any((each.owners or each.side or each.unit) and len(each.unknown) < 3 for each in headings)

    def states_something(self, cell: Cell) -> bool:
        """`Drawing: S-07` or `ambient 35 °C`, as in a title block. `Viscosity at 40 °C` is a heading."""
        if not isinstance(cell, str):
            return False
        if labelled := _LABEL_AND_VALUE.match(plain(cell)):
            return not self._headings.read((plain(cell)[labelled.end(1) + 1 :],)).quantity and ":1" not in cell
        mentions = prose_of(self._knowledge).mentions(cell)
        return any(each.kind.quantity in _CONDITIONS and each.kind.use != "maybe" for each in mentions)

    def _is_signed(self, own: list[Cell]) -> bool:
        """Several places to sign, which a date or a name may follow."""
        texts = [plain(text_of(cell)) for cell in own]
        places = sum(text.endswith(":") or kind_of(self._knowledge, text.partition(":")[0]) == "note" for text in texts)
        return places > 1 and not self.has_part(own) and not self.telling(own)

    def is_note(self, cells: list[Cell], may_be_alone: bool = False) -> bool:
        """A caption, a total, a signature, or a row that numbers the columns."""
        own = filled(cells)
        if not own:
            return True
        first = plain(text_of(own[0]))
        if len(own) == 1:
            is_merged = sum(cell == own[0] for cell in cells) > 2
            may_be_data = first.startswith("#") or is_known_part(self._knowledge, first)
            is_code = bool(re.fullmatch(r"[!-~]*\d[!-~]*", first))
            if not may_be_data and (is_merged or not (is_code or may_be_alone)):
                return True
        if len(own) > 3 and first == "1" and [text_of(cell) for cell in own] == [str(n + 1) for n in range(len(own))]:
            return True
        label, colon, _ = first.partition(":")
        kind = kind_of(self._knowledge, label) if label else None
        if kind == "total" or (kind == "note" and colon):
            return not self.has_part(own)
        if (kind == "note" or colon) and self._is_signed(own):
            return True
        if kind == "note":
            return not self.holds_data(own) and len(self.telling(own)) < 2
        return bool(colon) and all(":" in plain(text_of(cell)) for cell in own) and not self.has_part(own)
