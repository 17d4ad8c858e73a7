"""Finds the tables on a printed page. One whose sizes run across is turned, so that each line is of one size."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.files.grid import Grid, Untrusted, column_letters
from shaftwise.files.heading_rows import Levels, levels_of
from shaftwise.knowledge.loading.printed.multipliers import is_a_scaled_unit
from shaftwise.knowledge.loading.printed.words import words
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.loading.workbook.layout import UNREAD_MARK
from shaftwise.knowledge.loading.workbook.table import text_of
from shaftwise.spelling import fold, plain
from shaftwise.text import Text, clipped

_MOST_ROWS_ABOVE = 3
_FIGURE = re.compile(r"[Φφ±<>≤≥(+-]*\s*[.,]?\d")
_DASHES = re.compile(r"[-/\\ ]*")


class Cell(NamedTuple):
    text: str
    at: Origin
    doubt: Text | None = None  # why it may not be taken for a figure

    @property
    def is_empty(self) -> bool:
        return bool(_DASHES.fullmatch(self.text)) or self.text.casefold() in words().nothing


Line = list[Cell]


class Entry(NamedTuple):
    cells: Line
    grade: str  # of the caption that it stands under


@dataclass
class Block:
    """One table: its headings and the lines below them."""

    size_column: int
    headings: list[Levels]
    written: list[Levels]  # the same, without those that were taken to be merged over it
    places: list[Origin]  # of each heading
    is_turned: bool
    entries: list[Entry] = field(default_factory=list)


@dataclass
class PrintedPage:
    blocks: list[Block] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    beside: list[Cell] = field(default_factory=list)  # the cells of both


def read_page(reader: Reader, grid: Grid, origin: Origin) -> PrintedPage:
    lines, page = _lines_of(grid, origin), PrintedPage()
    corners = _corners(lines)
    starts = [row if _runs_across(lines, row, column) else _top_of(lines, row, column) for row, column in corners]
    page.titles = [text for line in lines[: starts[0]] for text in _distinct(line)] if starts else []
    page.beside = [cell for line in lines[: starts[0]] for cell in _distinct_cells(line)] if starts else []
    for (row, column), (start, stop) in zip(corners, pairwise([*starts, len(lines)]), strict=False):
        if _runs_across(lines, row, column):
            turned = _turned(reader, page, lines[start:stop])
            _add_block(reader, page, turned, column, 0, is_turned=True)
        else:
            _add_side_by_side(reader, page, lines[start:stop], row - start, column)
            if len(_columns_of_other_sizes(lines[start:stop], row - start, column)) > 1:
                _check_next_heading(reader, lines[row], lines[stop : stop + 1])
    return page


def _add_side_by_side(reader: Reader, page: PrintedPage, lines: list[Line], row: int, column: int) -> None:
    """A long, narrow table is printed in halves, each under the same heading of sizes."""
    size_columns = _columns_of_other_sizes(lines, row, column)
    starts = [0, *(_start_of_half(lines[row], column, each) for each in size_columns[1:])]
    halves: list[Block] = []
    for size_column, (start, stop) in zip(size_columns, pairwise([*starts, len(lines[row])]), strict=True):
        cut = [line[start:stop] for line in lines]
        kept = [line for line in cut if any(cell.text for cell in line)]
        _add_block(reader, page, kept, kept.index(cut[row]), size_column - start, is_turned=False)
        halves += [page.blocks[-1]] if page.blocks[-1].entries else []
    if len(halves) > 1:
        _check_halves(reader, halves)


def _check_next_heading(reader: Reader, headings: Line, following: list[Line]) -> None:
    """Where one half is headed anew and the other runs on, the other's figures would be taken for headings."""
    for line in following:
        under_sizes = [cell for cell, above in zip(line, headings, strict=True) if words().names_sizes(above.text)]
        anew = [cell for cell in under_sizes if words().names_sizes(cell.text)]
        if anew and any(re.search(r"\d", cell.text) for cell in under_sizes):
            reader.report(
                anew[0].at,
                "another table begins beside one that goes on; move it below",
                "此处另起一表，而旁边的表尚未结束；请把它移到下方",
            )


def _columns_of_other_sizes(lines: list[Line], row: int, column: int) -> list[int]:
    """A wide table repeats its sizes to guide the eye. That begins no other half."""
    headings, found = lines[row], [column]
    body = [line for line in lines[row + 1 :] if _has_figures(line) and len(_distinct(line)) > 1]
    for at in range(column + 2, len(headings)):
        is_headed = fold(headings[at].text) == fold(headings[column].text) != fold(headings[at - 1].text)
        if is_headed and any(line[at].text != line[found[-1]].text for line in body):
            found.append(at)
    return found


def _start_of_half(headings: Line, first: int, column: int) -> int:
    """What stands before the sizes in the first half, such as `Type`, does so in each."""
    shift, start = column - first, column
    while (
        start - shift > 0 and start - 1 > first and headings[start - 1].text == headings[start - 1 - shift].text != ""
    ):
        start -= 1
    return start


def _check_halves(reader: Reader, halves: list[Block]) -> None:
    """A caption or a size may run on from one half into the next, or may not."""
    firsts = [half.entries[0] for half in halves]
    top = min(entry.cells[0].at.line for entry in firsts)
    is_graded = any(entry.grade for half in halves for entry in half.entries)
    for half, first in zip(halves, firsts, strict=True):
        if is_graded and not first.grade:
            reader.report(
                first.cells[half.size_column].at,
                "it is not clear which grade these sizes are of; begin each half of the table with its own caption",
                "不能确定这些规格的硬度；请在表格左右各栏的开头分别注明",
            )
        elif stray := next((place for place in half.places if place.line >= top), None):
            reader.report(
                stray,
                "this half of the table begins with figures of no size; write the size beside them",
                "表格此栏开头的数据没有对应的型号；请在其旁写上型号",
            )


def _lines_of(grid: Grid, origin: Origin) -> list[Line]:
    width = max((len(cells) for _, cells in grid.rows), default=0)
    lines = []
    for number, cells in grid.rows:
        line = [
            Cell(
                " ".join(plain(text_of(cell)).split()),
                origin.at(number).in_column(column_letters(index)),
                cell.reason if isinstance(cell, Untrusted) else None,
            )
            for index, cell in enumerate([*cells, *[""] * (width - len(cells))])
        ]
        first = next((cell for cell in line if cell.text), None)
        is_marked = line and line[0].text.startswith(UNREAD_MARK) and not line[0].doubt
        if first and (not is_marked or any(words().names_sizes(cell.text) for cell in line[1:])):
            lines.append(line)
    return lines


def _distinct(line: Line) -> list[str]:
    """A merged cell stands in each of its places."""
    return list(dict.fromkeys(cell.text for cell in line if cell.text))


def _distinct_cells(line: Line) -> Line:
    return [next(cell for cell in line if cell.text == text) for text in _distinct(line)]


def _corners(lines: list[Line]) -> list[tuple[int, int]]:
    """The heading of the sizes in each table. Another table begins only after some figures."""
    corners: list[tuple[int, int]] = []
    may_begin = True
    for row, line in enumerate(lines):
        column = _column_of_sizes(line, lines[row + 1 :])
        if column is not None and may_begin and len(_distinct(line)) > 1:
            corners.append((row, column))
            may_begin = False
        elif column is None and corners and line[corners[-1][1]].text and _has_figures(line[corners[-1][1] + 1 :]):
            may_begin = True
    return corners


def _column_of_sizes(line: Line, below: list[Line]) -> int | None:
    """Of `Type` and `Size`, the one whose cells have numbers."""
    headed = [at for at, cell in enumerate(line) if words().names_sizes(cell.text)]
    numbered = (at for at in headed if any(re.search(r"\d", each[at].text) for each in below if _has_figures(each)))
    return next(numbered, headed[0]) if headed else None


def _has_figures(cells: Line) -> bool:
    return any(_FIGURE.match(cell.text) and not is_a_scaled_unit(cell.text) for cell in cells)


def _says_a_quantity(cell: Cell) -> bool:
    return not words().senses_in(cell.text)[0].isdisjoint(words().quantities)


def _runs_across(lines: list[Line], row: int, column: int) -> bool:
    beside = [cell for cell in lines[row][column + 1 :] if cell.text]
    names = [cell for cell in beside if re.search(r"\d", cell.text) and not _says_a_quantity(cell)]
    below = (line[column] for line in lines[row + 1 :] if len(_distinct(line)) > 1)
    return bool(names) and not any(map(_says_a_quantity, beside)) and any(map(_says_a_quantity, below))


def _top_of(lines: list[Line], row: int, column: int) -> int:
    """Headings that group others may stand higher than that of the sizes. A title begins over the sizes."""
    top = row
    while top and row - top < _MOST_ROWS_ABOVE:
        above = lines[top - 1]
        groups = any(_says_a_quantity(cell) or words().grades_in(cell.text)[0] for cell in above)
        if not groups or any(cell.text for cell in above[: column + 1]) or above[0].at.line + 1 < lines[top][0].at.line:
            break
        top -= 1
    return top


def _turned(reader: Reader, page: PrintedPage, lines: list[Line]) -> list[Line]:
    last = max(at for at, line in enumerate(lines) if len(_distinct(line)) > 1)
    kept = []
    for at, line in enumerate(lines):
        if len(_distinct(line)) > 1:
            kept.append(line)
        else:
            _take_note(reader, page, line, is_inside=at < last)
    return [list(cells) for cells in zip(*kept, strict=True) if any(cell.text for cell in cells)] if kept else []


def _add_block(reader: Reader, page: PrintedPage, lines: list[Line], row: int, column: int, is_turned: bool) -> None:
    if is_turned:  # empty columns have gone
        row = next(at for at, line in enumerate(lines) if words().names_sizes(line[0].text))
    first = next((at for at in range(row + 1, len(lines)) if _begins_a_size(lines[at], column)), len(lines))
    while first - 1 > row and _is_a_caption(lines[first - 1], column) and not _is_indented(lines[first - 1], column):
        first -= 1
    headings = levels_of([[cell.text for cell in line] for line in lines[:first]])
    columns = list(zip(*lines[:first], strict=True))
    written = [tuple(cell.text for cell in cells if cell.text) for cells in columns]
    places = [next((cell for cell in reversed(cells) if cell.text), cells[-1]).at for cells in columns]
    block, grade = Block(column, headings, written, places, is_turned), ""
    body = lines[first:]
    last = max((at for at, line in enumerate(body) if not _is_a_caption(line, column)), default=-1)
    for at, line in enumerate(body):
        # A word under one heading, such as another unit, is a cell of that column.
        if not _is_a_caption(line, column) or (at < last and _is_indented(line, column)):
            block.entries.append(Entry(line, grade))
        elif at < last and (named := _grade_of(line)):
            grade = named
        else:
            _take_note(reader, page, line, is_inside=at < last)
    page.blocks.append(block)


def _begins_a_size(line: Line, column: int) -> bool:
    name = line[column]
    if name.is_empty or words().names_sizes(name.text) or _is_a_caption(line, column):
        return False
    return bool(re.search(r"\d", name.text)) or _has_figures(line)


def _is_a_caption(line: Line, column: int) -> bool:
    """Words alone. A lone figure under a heading goes on with the size above, and a lone name is a size without figures."""
    texts, first = _distinct(line), next(at for at, cell in enumerate(line) if cell.text)
    if len(texts) > 1:
        return first <= column and not re.search(r"\d", line[column].text) and _is_prose(texts)
    if first > column:
        return not _FIGURE.match(texts[0]) and not _grade_of(line)
    return bool(_grade_of(line)) or not re.fullmatch(r"[A-Za-z -]{0,8}[\d/.-]+[A-Za-z]?", texts[0])


def _is_indented(line: Line, column: int) -> bool:
    return not any(cell.text for cell in line[: column + 1])


def _is_prose(texts: list[str]) -> bool:
    """As in `Note: | Other bores on request`."""
    return len(texts) == 2 and texts[0].endswith(":")


def _grade_of(line: Line) -> str:
    grades, rest = words().grades_in(" ".join(_distinct(line)))
    return grades[0] if len(grades) == 1 and words().senses_in(rest) == (set(), []) else ""


def _take_note(reader: Reader, page: PrintedPage, line: Line, is_inside: bool) -> None:
    text = " ".join(_distinct(line))
    if is_inside and (words().senses_in(text)[0] or words().grades_in(text)[0]):
        reader.report(
            next(cell.at for cell in line if cell.text),
            "'{text}' stands inside the table, and may change what the figures after it mean. "
            "Put it in their headings, or begin it with {mark} if it changes nothing.",
            "“{text}”位于表格中间，可能改变其后数据的含义。请把它写入相应的表头；若无影响，请在其前加 {mark}。",
            text=clipped(text),
            mark=UNREAD_MARK,
        )
    page.notes.append(text)
    page.beside += _distinct_cells(line)
