"""Rows as a data frame holds them, made plain. pandas is not imported: its objects are known by what they can do."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Protocol, runtime_checkable

from shaftwise.errors import refusal
from shaftwise.text import clipped

Row = Mapping[str, object] | Mapping[Hashable, object]


@runtime_checkable
class Frame(Protocol):
    """A data frame, or one row of one."""

    def to_dict(self) -> object: ...


def plain_rows(given: object) -> object:
    """A mapping, or a list of them, with no blank cells. Anything else is left for the reader to refuse."""
    if isinstance(given, Mapping):
        if list(given) == ["items"]:
            return {"items": plain_rows(given["items"])}
        return _plain_row(given)
    if hasattr(given, "columns") and hasattr(given, "to_dict"):
        _refuse_repeats(given.columns)
        given = given.to_dict("records")
    elif isinstance(given, Frame):
        return _plain_row(given)
    if isinstance(given, Iterable) and not isinstance(given, str | bytes):
        return [_plain_row(row) for row in given]
    return given


def _refuse_repeats(headings: Iterable[object]) -> None:
    """`to_dict` would keep only the last of two equal headings."""
    seen = set()
    for heading in headings:
        if heading in seen:
            raise refusal("'{key}' is given twice", "“{key}”重复出现", key=clipped(heading))
        seen.add(heading)


def _plain_row(row: object) -> object:
    if not isinstance(row, Mapping) and isinstance(row, Frame):
        _refuse_repeats(row.keys() if hasattr(row, "keys") else ())
        row = row.to_dict()
    if not isinstance(row, Mapping):
        return row
    # A blank's key goes too, since a frame has every column in every row, those of other components included.
    filled = {key: _plain_cell(cell) for key, cell in row.items() if not _is_missing(cell)}
    return filled or dict.fromkeys(row)


def _is_missing(cell: object) -> bool:
    """NaN and NaT differ from themselves, and NA compared with itself is NA."""
    if cell is None:
        return True
    if isinstance(cell, Iterable):
        return False
    try:
        differs = cell != cell
    except ArithmeticError:  # a signalling NaN
        return True
    return bool(differs) if isinstance(_plain_cell(differs), bool) else differs is cell


def _plain_cell(cell: object) -> object:
    """A NumPy scalar as Python's own."""
    if type(cell).__module__ == "numpy" and getattr(cell, "ndim", None) == 0 and hasattr(cell, "item"):
        return cell.item()
    return cell
