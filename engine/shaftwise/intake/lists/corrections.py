"""Cells that the user has corrected. They replace the file's own before the list is read, and every result names them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import NamedTuple

from shaftwise.errors import refusal
from shaftwise.files.cells import from_text
from shaftwise.files.grid import Grid, check_size, column_letters
from shaftwise.intake.entries import Document, Entry, ListColumn
from shaftwise.intake.lists.content import Cell, text_of
from shaftwise.intake.lists.document import from_grids
from shaftwise.intake.lists.headings import ADDED_BY_US
from shaftwise.intake.lists.mapping import ListMapping
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import SEMICOLON, Lang, Text, clipped, join

_HEADING = Text("corrected cells", "已修改的单元格")
_CORRECTED = Text("Corrected after the file was read: {cells}.", "读入文件后修改过：{cells}。")
_BLANK = Text("blank", "空白")


class Correction(NamedTuple):
    sheet: str
    row: int
    column: int  # A is 0
    text: str


@dataclass
class CorrectedList:
    document: Document
    originals: list[Grid]  # as the file has them; a list in YAML or JSON stands as one grid, with its keys in row 0
    corrections: Sequence[Correction]


def corrected_tables(
    knowledge: Knowledge, grids: list[Grid], sheet: str, mapping: ListMapping, corrections: Sequence[Correction]
) -> CorrectedList:
    for name in {each.sheet for each in corrections} - {grid.name for grid in grids}:
        raise refusal(
            "the file has no sheet '{name}' to correct", "文件中没有可修改的工作表“{name}”", name=clipped(name)
        )
    changed = [_corrected(grid, [each for each in corrections if each.sheet == grid.name]) for grid in grids]
    return CorrectedList(from_grids(knowledge, changed, sheet, mapping), grids, corrections)


def _corrected(grid: Grid, corrections: list[Correction]) -> Grid:
    if not corrections:
        return grid
    rows = dict(grid.rows)
    width = max(map(len, rows.values()), default=0) if grid.name else 0
    by_row: dict[int, dict[int, str]] = {}
    for each in corrections:
        by_row.setdefault(each.row, {})[each.column] = each.text
    for row, texts in by_row.items():
        before = rows.get(row, [])
        cells = before + [""] * (max(width, max(texts) + 1) - len(before))
        for column, text in texts.items():
            cells[column] = _as_typed(text) if grid.name else from_text(text)
        # In CSV, a row that is too long has a stray comma. It stays too long until its last cell is moved or cleared.
        last_filled = max((column for column, cell in enumerate(before) if cell != ""), default=0)
        while not grid.name and last_filled in texts and cells and cells[-1] == "":
            cells.pop()
        rows[row] = cells
    check_size(len(rows), max(map(len, rows.values())))
    return replace(
        grid, rows=[(row, cells) for row, cells in sorted(rows.items()) if any(cell != "" for cell in cells)]
    )


def _as_typed(text: str) -> Cell:
    """A plain figure is a number, as in a spreadsheet. Three decimals may be thousands, so those stay text."""
    whole, _, decimals = text.partition(".")
    is_plain = text.isascii() and (whole + decimals).isdigit() and len(decimals) != 3
    return float(text) if is_plain and text_of(float(text)) == text else from_text(text)


def corrected_items(document: Document, corrections: Sequence[Correction]) -> CorrectedList:
    """For a list in YAML or JSON, whose columns are its keys."""
    keys = list(dict.fromkeys(key for entry in document.entries for key in entry.typed))
    rows = [(entry.row, [_one_text(entry.typed.get(key)) for key in keys]) for entry in document.entries]
    original = Grid([(0, [str(key) for key in keys]), *rows])
    headings = dict(enumerate(keys)) | {each.column: each.text for each in corrections if each.row == 0}
    entries = {entry.row: replace(entry, typed=dict(entry.typed)) for entry in document.entries}
    for each in (each for each in corrections if each.row and each.column in headings):
        entry = entries.setdefault(each.row, Entry(each.row, {}))
        entry.typed[headings[each.column]], entry.error = each.text, None
    stating = [
        entry for _, entry in sorted(entries.items()) if entry.error or any(v != "" for v in entry.typed.values())
    ]
    if not stating:
        raise refusal("every row has been emptied", "所有行均已清空")
    return CorrectedList(Document(stating), [original], corrections)


def _one_text(value: object) -> object:
    if isinstance(value, dict):
        value = list(value.values())
    return " ".join(map(str, value)) if isinstance(value, list) else "" if value is None else value


def note_corrections(listed: CorrectedList, lang: Lang) -> None:
    """Writes the corrections into the document: as a note on each row and on the file, and in a column of their own."""
    document, by_row = listed.document, _in_words(listed)
    if not by_row:
        return
    width = len(document.columns)
    for entry in document.entries:
        # In a vertical sheet, the cells of one part stand in many rows.
        rows = {entry.row, *(int(cell.lstrip(ascii_uppercase) or 0) for cell in entry.places.values())}
        changes = [change for row in sorted(rows) for change in by_row.get((entry.sheet, row), ())]
        if changes:
            entry.notes = (*entry.notes, _CORRECTED.fill(cells=join(changes, SEMICOLON)))
        if changes and entry.cells is not None:
            entry.cells = _with_last(entry.cells, width, join(changes, SEMICOLON).say(lang))
    if document.account is None:
        return
    heading = ADDED_BY_US + _HEADING.say(lang)
    document.columns.append(ListColumn(heading, heading, is_new=True))
    judged = {(entry.sheet, entry.row) for entry in document.entries}
    for (sheet, row), changes in by_row.items():
        if (sheet, row) not in judged and sheet == document.account.tables[0].sheet:  # such as a row that was emptied
            document.skipped[row] = _with_last(document.skipped.get(row, []), width, join(changes, SEMICOLON).say(lang))
    for sheet in dict.fromkeys(sheet for sheet, _ in by_row):
        cells = join((change for (own, _), changes in by_row.items() if own == sheet for change in changes), SEMICOLON)
        note = _CORRECTED.fill(cells=cells)
        document.account.notes.append(join([sheet, note], Text(": ", "：")) if sheet else note)


def _with_last(cells: list[Cell], width: int, last: str) -> list[Cell]:
    return [*cells[:width], *[""] * (width - len(cells)), last]


def _in_words(listed: CorrectedList) -> dict[tuple[str, int], list[Text]]:
    rows = {(grid.name, row): cells for grid in listed.originals for row, cells in grid.rows}
    keys = rows.get(("", 0))  # of a list in YAML or JSON, whose cells have no names
    said: dict[tuple[str, int], list[Text]] = {}
    for each in sorted(listed.corrections):
        before = rows.get((each.sheet, each.row), [])[each.column : each.column + 1]
        cell = keys[each.column] if keys and each.column < len(keys) else f"{column_letters(each.column)}{each.row}"
        change = Text("{cell} from {old} to {new}", "{cell} 由{old}改为{new}").fill(
            cell=cell, old=_quoted(text_of(before[0]) if before else ""), new=_quoted(each.text)
        )
        said.setdefault((each.sheet, each.row), []).append(change)
    return said


def _quoted(text: str) -> Text:
    return Text("'{text}'", "“{text}”").fill(text=clipped(text)) if text else _BLANK
