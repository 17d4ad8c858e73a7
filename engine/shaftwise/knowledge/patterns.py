"""A pattern: a type of part that several makers build to the same dimensions, such as the curved jaw coupling."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.text import Text

SIZE = "{size}"  # where the size stands in a pattern's name
PATTERN_SIZE = "size.pattern_size"  # the cell that says which size of its pattern a row is


class TradeName(NamedTuple):
    form: str  # such as `ROTEX {size}`
    maker: str  # whose name it is; empty if many use it
    sizes: dict[str, list[str]]  # how this name numbers the pattern's sizes; empty if as the pattern does


class EndMark(NamedTuple):
    """Words that say how each end is made, such as the kind of hub."""

    inputs: tuple[str, ...]  # one for each end
    words: dict[str, str]  # the choice that each word stands for
    if_unstated: tuple[str, ...]  # the choices under which an audit judges an end that has no mark
    some_end: dict[str, list[str]]  # words that say only that an end has one of these choices


@dataclass(eq=False)
class Pattern:
    code: str
    component: str
    name: Text
    source: Text
    origin: Origin
    trade_names: tuple[TradeName, ...]
    sizes: dict[str, list[str]]  # the other spellings of a size; it need not be held
    ratings_carry: bool  # whether the makes held may stand for one that is not
    rating: str  # the input by which the user gives the part's own rating
    marks: tuple[str, ...]  # choice inputs that may be written after the name
    picks_rows: dict[str, str]  # the cell that must equal each of these inputs
    end_marks: tuple[EndMark, ...]
    quoted_cells: tuple[str, ...]  # cells that an order code repeats, such as the number of a bush
    fillers: tuple[str, ...]
    measures: dict[str, str]  # the input that a number after each word states

    def spellings(self, name: TradeName, size: str) -> list[str]:
        """What may stand for this size in this name."""
        return name.sizes.get(size, []) if name.sizes else [size, *self.sizes.get(size, ())]
