"""What the cells of a column look like, whatever stands above them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cached_property

from shaftwise import limits
from shaftwise.files.grid import Formatted, Untrusted
from shaftwise.intake.lists.designations import designations_of
from shaftwise.intake.lists.headings import headings_of
from shaftwise.intake.terms import read_term
from shaftwise.knowledge.columns import CellKind, cell_word
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import DIAMETER_SIGNS, plain
from shaftwise.text import simplified

Cell = object  # text, a number, a flag, `Formatted` or `Untrusted`
_SAMPLE = 40
_LONGEST_CELL_WORD = 30
_NUMBER = re.compile(rf"[{DIAMETER_SIGNS}~<≤≈'+-]?\s*\d[\d.,/×x*~ -]*?\s*([^\W\d][^\d]{{0,8}}|[°%\"].?)?")
_FIGURE = re.compile(rf"[{DIAMETER_SIGNS}~<≤≈'+-]?\s*\d[\d.,/×x*~ -]*")


def text_of(cell: Cell) -> str:
    if isinstance(cell, Formatted):
        return cell.shown
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def kind_of(knowledge: Knowledge, cell: Cell) -> CellKind | None:
    """Whether the whole cell is a word such as `n/a`, `TBD` or `ditto`."""
    if not isinstance(cell, str):
        return None
    if not cell.strip():
        return "nothing"
    if len(cell) > _LONGEST_CELL_WORD or cell[0].isdigit():
        return None
    return knowledge.columns.cells.get(cell_word(simplified(plain(cell))))


def is_number(knowledge: Knowledge, cell: Cell) -> bool:
    """A figure, with or without a unit."""
    if not isinstance(cell, str):
        return not isinstance(cell, bool)
    text = plain(cell)
    if len(text) > _LONGEST_CELL_WORD:
        return False
    if _FIGURE.fullmatch(text):
        return True
    unit = unit_after_number(text)
    return bool(unit) and headings_of(knowledge).measures.is_unit(unit) and not text.startswith("1/")


def unit_after_number(text: str) -> str:
    found = _NUMBER.fullmatch(text) if len(text) <= _LONGEST_CELL_WORD else None
    return (found[1] or "").strip() if found else ""


def is_known_part(knowledge: Knowledge, cell: Cell) -> bool:
    if not isinstance(cell, str) or len(cell) > limits.TYPED_CHARACTERS:
        return False
    return designations_of(knowledge).is_known(cell)


def is_term(knowledge: Knowledge, vocabulary: str, text: str) -> bool:
    is_readable = vocabulary in knowledge.vocabularies and len(text) <= limits.TYPED_CHARACTERS
    return is_readable and read_term(knowledge, vocabulary, text) is not None


class Content:
    """It looks at a sample of the distinct cells, so a long list costs no more than a short one."""

    def __init__(self, knowledge: Knowledge, cells: Iterable[Cell]) -> None:
        self._knowledge, self._measures = knowledge, headings_of(knowledge).measures
        distinct = list(dict.fromkeys(cells))
        spread = distinct[:: len(distinct) // _SAMPLE + 1]
        filled = [cell for cell in spread if kind_of(knowledge, cell) not in ("nothing", "pending", "ditto")]
        self.has_untrusted = any(isinstance(cell, Untrusted) and not cell.usable_as_text for cell in filled)
        self.sample = [plain(text_of(cell)) for cell in filled]

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(text)) for text in self.sample) / len(self.sample) if self.sample else 0.0

    @cached_property
    def may_be_numbers(self) -> bool:
        return not self.sample or self.has_untrusted or any(re.search(r"\d", text) for text in self.sample)

    @cached_property
    def numbers(self) -> float:
        return self.share(lambda text: is_number(self._knowledge, text))

    @cached_property
    def parts(self) -> float:
        return self.share(lambda text: not is_number(self._knowledge, text) and is_known_part(self._knowledge, text))

    @cached_property
    def mentions(self) -> float:
        """The share of cells with a known designation anywhere in their text."""
        designations = designations_of(self._knowledge)
        return self.share(lambda text: designations.is_mentioned(text) or is_known_part(self._knowledge, text))

    @cached_property
    def motors(self) -> float:
        return self._terms("motor")

    @cached_property
    def machines(self) -> float:
        return self._terms("machine")

    def _terms(self, role: str) -> float:
        vocabulary = self._knowledge.columns.drive.keys.get(role, "")
        return self.share(lambda text: not _FIGURE.fullmatch(text) and is_term(self._knowledge, vocabulary, text))

    @cached_property
    def units(self) -> float:
        """The share of cells that are a unit of some quantity, and nothing else."""
        return self.share(self._measures.of)

    @cached_property
    def unit(self) -> str:
        """The unit that most of its figures carry."""
        carried = Counter(unit for unit in map(unit_after_number, self.sample) if self._measures.told_by(unit))
        return carried.most_common(1)[0][0] if carried.total() * 2 > len(self.sample) else ""

    @cached_property
    def are_diameters(self) -> bool:
        return self.share(lambda text: text[0] in DIAMETER_SIGNS and _FIGURE.match(text)) > 0.5

    def lies_within(self, low: float, high: float) -> bool:
        figures = [text.replace(",", ".") for text in self.sample]
        numbers = [float(text) for text in figures if re.fullmatch(r"\d+(\.\d+)?", text)]
        return bool(numbers) and all(low <= number <= high for number in numbers)
