"""Specifications with a block of rows for each machine, under headings such as `tag | name | item | unit | value`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from shaftwise.files.grid import Grid
from shaftwise.intake.lists.content import Cell, Content, kind_of, text_of
from shaftwise.intake.lists.gathering import Gathered, gathered_table
from shaftwise.intake.lists.headings import ADDED_BY_US, headings_of
from shaftwise.intake.lists.row_kinds import COMPONENTS, row_kinds_of
from shaftwise.intake.lists.rows import Rows, filled, is_a_rule
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.knowledge.columns import Word
from shaftwise.knowledge.model import Knowledge

_TITLE_ROWS = 20
_SAMPLE = 60
_MOST_LABEL_COLUMNS = 12


@dataclass
class _Block:
    keys: dict[int, Gathered]  # the machine's tag and name
    lines: list[tuple[Line, str]] = field(default_factory=list)  # each with the component that it is about


def block_table(knowledge: Knowledge, rows: Rows, grid: Grid) -> Table | None:
    """None unless a column of labels gives a load again and again, and a column before it tells the machines apart."""
    lines = [line for line in grid.rows[: _TITLE_ROWS + _SAMPLE] if len(filled(line[1])) > 1]
    width = min(max((len(cells) for _, cells in lines), default=0), _MOST_LABEL_COLUMNS)
    label = next((at for at in range(1, width) if _is_of_labels(rows, lines, at)), None)
    if label is None:
        return None
    top = [at for at, (_, cells) in enumerate(grid.rows[:_TITLE_ROWS]) if _is_the_top(rows, cells, label)]
    return _Blocks(knowledge, rows, grid, top[0], label).table() if top else None


def _at(cells: list[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def _is_of_labels(rows: Rows, lines: list[Line], column: int) -> bool:
    cells = [cell for _, cells in lines if (cell := _at(cells, column)) != ""]
    kinds = {cell: rows.telling([cell]) for cell in set(cells) if rows.is_a_label(cell)}
    loads = sum(bool(kinds.get(cell, set()) & {"power", "torque"}) for cell in cells)
    named = {kind for each in kinds.values() for kind in each}
    return loads > 1 and len(named) > 1 and sum(cell in kinds for cell in cells) * 5 >= len(cells) * 2


def _is_the_top(rows: Rows, cells: list[Cell], label: int) -> bool:
    if rows.holds_data(cells) or rows.is_note(cells) or any(map(rows.states_something, cells)):
        return False
    return bool(filled(cells[:label]) and filled(cells[label + 1 :])) and _at(cells, label) != ""


class _Blocks:
    def __init__(self, knowledge: Knowledge, rows: Rows, grid: Grid, top: int, label: int) -> None:
        self._knowledge, self._rows, self._grid, self._top, self._label = knowledge, rows, grid, top, label
        self._headings, self._kinds = headings_of(knowledge), row_kinds_of(knowledge)
        self._names = [text_of(cell) for cell in grid.rows[top][1]]
        self._notes: list[Line] = []
        self._body: list[Line] = []
        for line in grid.rows[top + 1 :]:
            has_a_label = _at(line[1], label) != "" and len(filled(line[1])) > 1
            is_data = has_a_label and line[1] != grid.rows[top][1] and not is_a_rule(line[1])
            is_a_name = bool(filled(line[1][:label])) and len(filled(line[1])) > 1 and not has_a_label
            is_kept = (is_data or is_a_name) and not rows.is_note(line[1])
            (self._body if is_kept else self._notes).append(line)
        width = max((len(cells) for _, cells in self._body), default=0)
        self._names += [""] * (width - len(self._names))
        after = [at for at in range(label + 1, width) if not self._names[at].startswith(ADDED_BY_US)]
        self._units = [at for at in after if self._holds_units(at)]
        self._values = [at for at in after if at not in self._units and self._holds_values(at)]
        self._others = [at for at in (*range(label), *after) if at not in (*self._units, *self._values)]
        self._keys = [at for at in range(label) if self._is_a_key(at)]

    def table(self) -> Table | None:
        blocks = list(self._blocks()) if self._keys and self._values else []
        if sum(map(self._has_a_load, blocks)) < 2 or sum(map(self._has_a_part, blocks)) < 1:
            return None
        table = gathered_table(self._grid, self._grid.rows[self._top][0], [list(self._cells(each)) for each in blocks])
        above = self._grid.rows[: self._top]
        table.titles = [self._grid.title, *(text_of(cell) for _, cells in above for cell in filled(cells))]
        table.notes = self._notes
        return table

    def _content(self, column: int) -> Content:
        return Content(self._knowledge, (_at(cells, column) for _, cells in self._body))

    def _holds_units(self, column: int) -> bool:
        content = self._content(column)
        return content.units > 0 and content.share(self._headings.is_only_a_unit) >= 0.5

    def _holds_values(self, column: int) -> bool:
        if self._headings.read((self._names[column],)).quantity in ("remark", "other", "tag"):
            return False
        loads = [_at(cells, column) for _, cells in self._body[:_SAMPLE] if self._is_a_load(cells)]
        return any(character.isdigit() for cell in loads for character in text_of(cell))

    def _is_a_load(self, cells: list[Cell]) -> bool:
        return bool(self._rows.telling([_at(cells, self._label)]) & {"power", "torque"})

    def _has_a_load(self, block: _Block) -> bool:
        return any(self._is_a_load(cells) for (_, cells), _ in block.lines)

    def _has_a_part(self, block: _Block) -> bool:
        labels = ((group, text_of(_at(cells, self._label))) for (_, cells), group in block.lines)
        return any(self._headings.read(each).component for each in labels) or any(
            self._rows.has_part(cells[self._label :]) for (_, cells), _ in block.lines
        )

    def _is_a_key(self, column: int) -> bool:
        """Not a number that runs on through every row, nor a column of components."""
        content, heading = self._content(column), self._headings.read((self._names[column],))
        if len({_at(cells, column) for _, cells in self._body}) * 3 > len(self._body) * 2 + 3:
            return False
        if heading.quantity == "number":
            return not all(_at(cells, column) != "" for _, cells in self._body) or not any(
                _at(one[1], column) != _at(other[1], column)
                for one, other in zip(self._body[:1], self._body[1:2], strict=False)
            )
        is_of_components = content.share(self._is_a_component) > 0 and not content.share(self._is_one_machine)
        is_named_so = heading.quantity in ("tag", "name") or "equipment" in heading.owners
        return not is_of_components and (is_named_so or content.share(self._is_one_machine) >= 0.5)

    def _is_a_component(self, text: str) -> bool:
        return self._kinds.of(text).role in COMPONENTS

    def _is_one_machine(self, text: str) -> bool:
        kind = self._kinds.of(text)
        return kind.role == "machine" and not kind.is_bare

    def _blocks(self) -> Iterator[_Block]:
        """A block ends where the machine changes, or where the labels begin again."""
        block, group = _Block({}), ""
        labelled = [cells for _, cells in self._body if _at(cells, self._label) != ""]
        first_label = _at(labelled[0], self._label) if labelled else ""
        is_named_at_its_top = bool(self._keys_in(self._body[0]))
        for line in self._body:
            keys, named = self._keys_in(line), self._group_in(line[1])
            is_another = any(at in block.keys and block.keys[at].cell != each.cell for at, each in keys.items())
            if named and self._is_a_component(named) and any(_at(line[1], at) == named for at in self._keys):
                # `Motor` below a machine's name is that machine's, unless it has a tag of its own.
                is_another = is_another and any(
                    self._headings.read(each.levels).quantity == "tag" and not self._extends(block, at, each)
                    for at, each in keys.items()
                )
                keys = keys if is_another else {}
            seen = [(_at(cells, self._label), own) for (_, cells), own in block.lines]
            starts_again = _at(line[1], self._label) == first_label and (first_label, named or group) in seen[:1]
            is_written_again = bool(keys) or not is_named_at_its_top
            if block.lines and (is_another or (starts_again and (is_written_again or not self._repeats(first_label)))):
                yield block
                block, group = _Block({}), ""
            group = named or group
            block.keys = keys | block.keys
            block.lines.append((line, group))
        yield block

    def _extends(self, block: _Block, column: int, tag: Gathered) -> bool:
        return column not in block.keys or text_of(tag.cell).startswith(text_of(block.keys[column].cell))

    def _repeats(self, label: Cell) -> bool:
        """A bare `model` may come once for the machine and again for its motor."""
        heading = self._headings.read((text_of(label),))
        return heading.quantity == "model" and not heading.owners

    def _keys_in(self, line: Line) -> dict[int, Gathered]:
        row, cells = line
        own = (at for at in self._keys if not kind_of(self._knowledge, _at(cells, at)))
        return {at: Gathered((self._names[at],), _at(cells, at), row, at) for at in own}

    def _group_in(self, cells: list[Cell]) -> str:
        """`Motor`, before `power` and `speed`."""
        texts = ((at, text_of(_at(cells, at))) for at in reversed(range(self._label)))
        for at, text in texts:
            if text and (self._is_a_component(text) or (at not in self._keys and self._is_of_groups(at))):
                return text
        return ""

    def _is_of_groups(self, column: int) -> bool:
        return any(self._is_a_component(text_of(_at(cells, column))) for _, cells in self._body[:_SAMPLE])

    def _cells(self, block: _Block) -> Iterator[Gathered]:
        yield from (block.keys[at] for at in sorted(block.keys))
        said: dict[int, dict[Cell, int]] = {at: {} for at in self._others if at not in self._keys}
        for (row, cells), group in block.lines:
            label = text_of(_at(cells, self._label))
            units = [text_of(_at(cells, at)) for at in self._units if not kind_of(self._knowledge, _at(cells, at))]
            levels = tuple(filter(None, (group, label, *units)))
            component = self._headings.read(levels).component
            for at, texts in said.items():
                cell = _at(cells, at)
                if cell == "" or text_of(cell) == group or (at < self._label and self._is_a_serial_number(at)):
                    continue
                if component and at > self._label and cell not in texts and self._is_one_of_several(block):
                    # It is about this part, and may name a shaft that the other is not on.
                    side, rest = self._side_in(text_of(cell))
                    levels = (*side, *levels)
                    if rest:
                        yield Gathered((*levels[: len(side)], group or label, self._names[at]), cell, row, at)
                else:
                    texts.setdefault(cell, row)
            values = {_at(cells, at): at for at in reversed(self._values) if label and _at(cells, at) != ""}
            yield from (Gathered(levels, cell, row, at) for cell, at in reversed(values.items()))
        for at, texts in said.items():
            yield from (Gathered((self._names[at],), cell, row, at) for cell, row in texts.items())

    def _is_a_serial_number(self, column: int) -> bool:
        return self._headings.read((self._names[column],)).quantity == "number"

    def _is_one_of_several(self, block: _Block) -> bool:
        labels = (self._headings.read((group, text_of(_at(cells, self._label)))) for (_, cells), group in block.lines)
        return sum(bool(each.component) and each.quantity in ("", "model", "kind") for each in labels) > 1

    def _side_in(self, remark: str) -> tuple[tuple[str, ...], bool]:
        """The heading of the shaft that a remark names, and whether it says anything else."""
        heading = self._headings.read((remark,))
        if not heading.side:
            return (), True
        title = self._knowledge.columns.titles[Word("side", heading.side)]
        return (title.en if remark.isascii() else title.zh,), bool(heading.unknown) or any(map(str.isdigit, remark))
