"""Data sheets, which have their headings down the side and a column for each piece of equipment."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from shaftwise.files.grid import Grid
from shaftwise.intake.lists.content import Cell, Content, text_of
from shaftwise.intake.lists.gathering import Gathered, gathered_table
from shaftwise.intake.lists.headings import Levels, headings_of
from shaftwise.intake.lists.rows import Rows, filled
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import plain
from shaftwise.text import Lang, Text

_MOST_ROWS = 400  # of one data sheet
_SAMPLE = 60
_MOST_LABEL_COLUMNS = 12
_FEWEST_KINDS = 3
_CAPTION, _REMARK = Text("name in caption", "标题名称"), Text("remark", "备注")


def vertical_tables(knowledge: Knowledge, rows: Rows, grid: Grid) -> list[Table]:
    """None unless some column names more kinds of thing than any row does."""
    if len(grid.rows) < _FEWEST_KINDS:
        return []
    is_long = len(grid.rows) > _MOST_ROWS
    lines = [line for line in grid.rows[: _SAMPLE if is_long else None] if len(filled(line[1])) > 1]
    width = min(max((len(cells) for _, cells in lines), default=0), _MOST_LABEL_COLUMNS)
    kinds = [rows.telling(_labels(rows, lines, column)) for column in range(width)]
    labels = [column for column in range(width) if len(kinds[column]) > 1 and _is_of_labels(rows, lines, column)]
    by_row = [rows.telling(cells) for _, cells in lines if not rows.holds_data(cells)]
    # Below headings of a load and a speed, cells such as `brake` and `motor shaft` are data, however many kinds they name.
    if any(each & {"power", "torque"} and "speed" in each and len(each) > _FEWEST_KINDS for each in by_row):
        return []
    across = max(map(len, by_row), default=0)
    down = len({kind for column in labels for kind in kinds[column]})
    with_figures = sum(rows.has_numbers(cells) for _, cells in lines)
    if down < _FEWEST_KINDS or down <= across or with_figures < 2:
        return []
    cards, first_label = _cards(rows, grid, next(column for column in labels if column + 1 not in labels))
    if max(map(len, cards)) > _MOST_ROWS:
        return []
    tables = [_card(knowledge, rows, replace(grid, rows=each), labels) for each in cards]
    if len(tables) > 1:
        return [_stacked(grid, tables, first_label)]
    tables[0].grid = grid
    return tables


def _cards(rows: Rows, grid: Grid, leaf: int) -> tuple[list[list[Line]], str]:
    """Data sheets one below another. Each begins with the same label, and has a load of its own."""
    labelled = [at for at, (_, cells) in enumerate(grid.rows) if _has_a_value(cells, leaf)]
    labels = {at: (*map(text_of, grid.rows[at][1][: leaf + 1]),) for at in labelled}
    loads = [at for at in labelled if rows.telling(labels[at][-1:]) & {"power", "torque"}]
    for label in dict.fromkeys(labels[at] for at in labelled if loads and at <= loads[0]):
        starts = [at for at in labelled if labels[at] == label]
        loaded = {bisect_right(starts, at) for at in loads}
        # `Model` and `power` may come once for a pump and again for its motor.
        named = {bisect_right(starts, at) for at in labelled if _names_a_part(rows, grid.rows[at][1], leaf)}
        if len(loaded) > 1 and len(loaded) * 2 > len(starts) and len(named) > 1:
            tops = [_top_of_card(rows, grid.rows, start, leaf) for start in starts[1:]]
            return [grid.rows[top:end] for top, end in pairwise([0, *tops, len(grid.rows)])], label[-1]
    return [grid.rows], ""


def _has_a_value(cells: list[Cell], leaf: int) -> bool:
    return _at(cells, leaf) != "" and len(filled(cells[leaf:])) > 1


def _names_a_part(rows: Rows, cells: list[Cell], leaf: int) -> bool:
    headings = map(rows.heading_in, cells[: leaf + 1])
    return any(each and each.component for each in headings) or rows.has_part(cells[leaf + 1 :])


def _top_of_card(rows: Rows, lines: list[Line], start: int, leaf: int) -> int:
    """Its captions stand just above its first label. A note, or a label left blank, ends the card before."""
    while not _has_a_value(cells := lines[start - 1][1], leaf):
        heading = rows.heading_in(_at(cells, leaf))
        is_a_label = heading is not None and not heading.unknown and bool(heading.quantity)
        is_a_footnote = ":" in plain(text_of(next(iter(filled(cells)), ""))) and rows.is_note(cells)
        follows_the_card_before = lines[start - 1][0] == lines[start - 2][0] + 1
        is_set_off = lines[start][0] > lines[start - 1][0] + 1
        if is_a_label or (follows_the_card_before and (is_set_off or is_a_footnote)):
            break
        start -= 1
    return start


def _stacked(grid: Grid, cards: list[Table], first_label: str) -> Table:
    """What stands round one card is about that card. Only the first may have the sheet's title, and the last its notes."""
    captions = [_captions(card, first_label) for card in cards]
    shared = captions[0][: max(0, len(captions[0]) - len(captions[1]))]
    captions[0] = captions[0][len(shared) :]
    notes = [
        [line for line in card.notes if line not in (*shared, *own)] for card, own in zip(cards, captions, strict=True)
    ]
    footnotes = [] if any(notes[:-1]) else notes[-1]
    items = [
        item
        for card, own, its_notes in zip(cards, captions, notes, strict=True)
        for item in _items_of(card, shared, own, [] if footnotes else its_notes)
    ]
    table = gathered_table(grid, grid.rows[0][0], items)
    table.titles = [grid.title, *(_text_in(cells) for _, cells in shared)]
    table.notes = footnotes
    return table


def _captions(card: Table, first_label: str) -> list[Line]:
    first = min((row for row, _ in card.origins if first_label in map(text_of, dict(card.grid.rows)[row])), default=0)
    return [line for line in card.grid.rows if line[0] < first]


def _text_in(cells: list[Cell]) -> str:
    return " ".join(map(text_of, filled(cells)))


def _items_of(card: Table, titles: list[Line], captions: list[Line], notes: list[Line]) -> Iterator[list[Gathered]]:
    lang: Lang = "zh" if any(re.search("[\u4e00-\u9fff]", "".join(each)) for each in card.headings) else "en"
    above = dict((*titles, *captions))
    sections = [line for line in card.grid.rows if _text_in(line[1]) in card.titles and line[0] not in above]
    around = [
        Gathered((title.say(lang),), _text_in(cells), row, cells.index(filled(cells)[0]))
        for title, lines in ((_CAPTION, captions), (_REMARK, notes + sections))
        for row, cells in lines
    ]
    named = set(map(_text_in, above.values()))
    for line, cells in card.lines:
        own = zip(card.headings, cells, card.origins, strict=True)
        yield around + [
            Gathered(tuple(each for each in levels if each not in named), cell, row, first + line)
            for levels, cell, (row, first) in own
            if cell != "" and row not in above
        ]


def _card(knowledge: Knowledge, rows: Rows, grid: Grid, labels: list[int]) -> Table:
    sheet = _Sheet(knowledge, rows, grid)
    # Of neighbouring columns of labels, the left one holds groups.
    leaves = [column for column in labels if column + 1 not in labels]
    ends = [min(later for later in labels if later > column) for column in leaves[:-1]]
    for leaf, start, end in zip(leaves, [0, *ends], [*ends, sheet.width], strict=True):
        sheet.add(start, leaf, end)
    return sheet.table


def _at(cells: list[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def _labels(rows: Rows, lines: list[Line], column: int) -> list[Cell]:
    cells = (_at(cells, column) for _, cells in lines if filled(cells[column + 1 :]))
    return list(filter(rows.is_a_label, cells))


def _is_of_labels(rows: Rows, lines: list[Line], column: int) -> bool:
    own = filled(_at(cells, column) for _, cells in lines)
    return len(filled(_labels(rows, lines, column))) * 5 >= len(own) * 2


class _Sheet:
    def __init__(self, knowledge: Knowledge, rows: Rows, grid: Grid) -> None:
        self._knowledge, self._rows, self._grid = knowledge, rows, grid
        self._headings = headings_of(knowledge)
        self.width = max(len(cells) for _, cells in grid.rows)
        self.table = Table(grid, grid.rows[0][0], [], titles=[grid.title])

    def add(self, start: int, leaf: int, end: int) -> None:
        """One column of labels, with its groups from `start` and its values up to `end`."""
        unit_columns = [column for column in range(leaf + 1, end) if self._holds_units(column)]
        first = next((column for column in range(leaf + 1, end) if self._holds_values(column, leaf, unit_columns)), end)
        section = ""
        for row, cells in self._grid.rows:
            own = filled(cells[start:end])
            label = text_of(_at(cells, leaf))
            values = ["" if column in unit_columns else _at(cells, column) for column in range(first, end)]
            if len(own) == 1 and not self._is_label(label):
                section = self._section(text_of(own[0]))
            elif own and self._rows.is_note(cells[start:end], may_be_alone=True):
                self.table.notes.append((row, cells))
            elif label:
                groups = [text_of(cell) for cell in cells[start:leaf] if not self._rows.has_numbers([cell])]
                units = [text_of(_at(cells, column)) for column in unit_columns]
                self._add_heading((section, *groups, label, *units), (row, first), values)

    def _is_label(self, text: str) -> bool:
        """With no value beside it: `shaft (mm)` is a heading left blank, and `motor data` opens a section."""
        heading = self._rows.heading_in(text)
        return heading is not None and bool(heading.quantity) and not heading.unknown

    def _section(self, text: str) -> str:
        self.table.titles.append(text)
        heading = self._headings.read((text,))
        is_the_title = not self.table.headings and bool(heading.unknown)
        return "" if is_the_title else text

    def _add_heading(self, levels: Levels, origin: tuple[int, int], values: list[Cell]) -> None:
        table = self.table
        table.lines += [(line, [""] * len(table.headings)) for line in range(len(table.lines), len(values))]
        for line, cells in table.lines:
            cells.append(_at(values, line))
        table.headings.append(tuple(filter(None, levels)))
        table.origins.append(origin)

    def _column(self, column: int) -> list[Cell]:
        return [_at(cells, column) for _, cells in self._grid.rows if len(filled(cells)) > 1]

    def _holds_units(self, column: int) -> bool:
        content = Content(self._knowledge, self._column(column))
        return content.units > 0 and content.share(self._headings.is_only_a_unit) >= 0.5

    def _holds_values(self, column: int, leaf: int, unit_columns: list[int]) -> bool:
        is_merged_with_labels = self._column(column) == self._column(leaf)
        return column not in unit_columns and not is_merged_with_labels and bool(filled(self._column(column)))
