"""Finds the tables on a sheet: their headings of up to three rows and a row of units, and the rows below."""

from __future__ import annotations

from itertools import pairwise

from shaftwise.files.grid import Grid
from shaftwise.files.heading_rows import Levels, levels_of
from shaftwise.intake.lists.blocks import block_table
from shaftwise.intake.lists.content import Cell, text_of
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.intake.lists.nested import nested
from shaftwise.intake.lists.rows import Rows, filled, is_a_rule
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.intake.lists.vertical import vertical_tables
from shaftwise.knowledge.model import Knowledge

_TITLE_ROWS = 60
_HEADING_ROWS = 4


def tables_in(knowledge: Knowledge, grid: Grid, mapping: ListMapping) -> list[Table]:
    rows = Rows(knowledge, mapping)
    if blocks := block_table(knowledge, rows, grid):
        return [blocks]
    tables = [table for lines in _side_by_side(rows, grid.rows) for table in _one_above_another(rows, grid, lines)]
    tables = [nested(knowledge, table) or table for table in tables]
    if any(table.nesting and not _has_labels(rows, table) for table in tables):
        return tables
    return vertical_tables(knowledge, rows, grid) or tables


def _has_labels(rows: Rows, table: Table) -> bool:
    """A data sheet names a motor and a coupling down its side too, but also a power or a speed."""
    others = (*(table.nesting.lenders if table.nesting else [])[:_TITLE_ROWS], *table.notes[:_TITLE_ROWS])
    lines = [line for line in others if rows.holds_data(line[1])]
    labels = (rows.heading_in(cell) for _, cells in lines for cell in cells if rows.is_a_label(cell))
    return any(each and each.quantity in ("power", "speed") and not each.unknown for each in labels)


def _side_by_side(rows: Rows, lines: list[Line]) -> list[list[Line]]:
    """The lines of each table that stands beside another, with its cells in their own columns."""
    block = next(iter(_heading_blocks(rows, lines[:_TITLE_ROWS])), None)
    if block is None:
        return [lines]
    below = [cells for _, cells in lines[block.start : block.start + _TITLE_ROWS] if len(filled(cells)) > 1]
    leaves = [levels[-1:] for levels in _levels([cells for _, cells in lines[block.start : block.stop]])]
    first = next(filter(None, leaves), ())
    for at in range(1, max(map(len, below), default=0)):
        follows_a_gap = not any(filled(cells[at - 1 : at]) for cells in below)
        if not (follows_a_gap or leaves[at : at + 1] == [first]):
            continue
        left, right = [cells[:at] for cells in below], [cells[at:] for cells in below]
        if rows.is_a_list_of_drives(left) and rows.is_a_list_of_drives(right):
            titles = lines[: block.start]
            return [
                _filled_lines([(line, cells[:at]) for line, cells in lines]),
                *_side_by_side(rows, [*_titles_from(titles, at), *_lines_from(lines[block.start :], at)]),
            ]
    return [lines]


def _filled_lines(lines: list[Line]) -> list[Line]:
    return [line for line in lines if filled(line[1])]


def _lines_from(lines: list[Line], at: int) -> list[Line]:
    blanks: list[Cell] = [""] * at
    return _filled_lines([(line, blanks + cells[at:]) for line, cells in lines])


def _titles_from(titles: list[Line], at: int) -> list[Line]:
    """A title with none beside it is that of the whole sheet."""
    return [(_lines_from([title], at) or [title])[0] for title in titles]


def _one_above_another(rows: Rows, grid: Grid, lines: list[Line]) -> list[Table]:
    blocks = _heading_blocks(rows, lines) or _block_above_data(rows, lines)
    tables: list[Table] = []
    above = lines[: blocks[0].start] if blocks else []
    for block, following in pairwise([*blocks, range(len(lines), 0)]):
        heading_rows, body = lines[block.start : block.stop], lines[block.stop : following.start]
        table = Table(grid, lines[block.start][0], _levels([cells for _, cells in heading_rows]))
        table.titles = [grid.title, *(text_of(cell) for _, cells in above for cell in filled(cells))]
        if len(heading_rows) > 1:
            table.titles += [text_of(cell) for cell in filled(heading_rows[0][1]) if rows.states_something(cell)]
        if not tables:
            table.notes += [line for line in above if rows.has_part(line[1]) or len(filled(line[1])) > 3]
        # The captions at the foot of one table are the titles of the next.
        above = _fill(rows, table, body)
        if tables and tables[-1].headings == table.headings and not any(table.titles[1:]):
            tables[-1].lines += table.lines
            tables[-1].notes += heading_rows + table.notes
        else:
            table.titles += tables[0].titles if tables else []
            tables.append(table)
    return tables


def _fill(rows: Rows, table: Table, body: list[Line]) -> list[Line]:
    """Returns the notes that follow its last line."""
    trailing: list[Line] = []
    for line in body:
        if rows.is_note(line[1]):
            table.notes.append(line)
            trailing.append(line)
        else:
            table.lines.append(line)
            trailing = []
    width = max((len(cells) for _, cells in table.lines), default=0)
    table.headings += [()] * (width - len(table.headings))
    return trailing


def _heading_blocks(rows: Rows, lines: list[Line]) -> list[range]:
    blocks: list[range] = []
    at = 0
    while at < len(lines) and (blocks or at < _TITLE_ROWS):
        if not rows.is_headings(lines[at][1], is_first=not blocks) or (blocks and not _has_data_below(rows, lines, at)):
            at += 1
            continue
        start, end, earliest = at, at + 1, blocks[-1].stop if blocks else 0
        count = 1
        while count < _HEADING_ROWS and (below := _neighbour(lines, end - 1, 1)) is not None:
            if not _continues(rows, lines[below][1]):
                break
            end, count = below + 1, count + 1
        while count < _HEADING_ROWS and (above := _neighbour(lines, start, -1)) is not None:
            if above < earliest or not rows.groups_headings(lines[above][1]):
                break
            start, count = above, count + 1
        blocks.append(range(start, end))
        at = end
    return blocks


def _has_data_below(rows: Rows, lines: list[Line], at: int) -> bool:
    return any(rows.holds_data(cells) for _, cells in lines[at + 1 : at + _HEADING_ROWS + 3])


def _neighbour(lines: list[Line], at: int, step: int) -> int | None:
    """The line that touches this one, or that only a row of dashes parts from it."""
    for other in (at + step, at + 2 * step):
        if not 0 <= other < len(lines) or lines[other][0] - lines[at][0] != other - at:
            return None
        if not is_a_rule(lines[other][1]):
            return other
    return None


def _continues(rows: Rows, cells: list[Cell]) -> bool:
    is_a_caption = len(filled(cells)) == 1 and filled(cells[:1]) != []
    return not is_a_caption and rows.continues_headings(cells)


def _block_above_data(rows: Rows, lines: list[Line]) -> list[range]:
    """Headings in a language that is not known stand just above the first row with a known part."""
    first = next((at for at, (_, cells) in enumerate(lines[:_TITLE_ROWS]) if rows.has_part(cells)), None)
    if first is None or len(filled(lines[first][1])) < 3:
        return []
    while first and rows.has_numbers(lines[first - 1][1]) and len(filled(lines[first - 1][1])) > 2:
        first -= 1
    has_headings = first > 0 and len(filled(lines[first - 1][1])) > 2
    return [range(first - has_headings, first)]


def _levels(heading_rows: list[list[Cell]]) -> list[Levels]:
    return levels_of([[text_of(cell) for cell in cells] for cells in heading_rows if not is_a_rule(cells)])
