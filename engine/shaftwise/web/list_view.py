"""What the audit page shows of how a list was read. It stands under `page` in an answer, and is not a public shape."""

from __future__ import annotations

import re
from collections.abc import Iterable

from shaftwise.errors import InputError
from shaftwise.explain.labels import Labels
from shaftwise.files.formats import read_grids
from shaftwise.files.grid import ASIDE_TITLES, Grid
from shaftwise.inference.audit import Audit
from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.account import Account, ColumnAccount, MachineAccount, TableAccount
from shaftwise.intake.lists.columns import choice_of, columns_of
from shaftwise.intake.lists.content import Cell, is_number, text_of
from shaftwise.intake.lists.layout import tables_in
from shaftwise.intake.lists.mapping import IGNORE, MAPPING_SCHEMA, ColumnChoice, ListMapping
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Lang, Text, clipped
from shaftwise.web.views import View

_SAMPLES = 3
_ROWS_SEARCHED = 30
# The page has a pick-list where the command has this option.
_ENCODING_OPTION = re.compile(r" with --encoding|用 --encoding ")
_SAY_WHAT_THEY_MEAN = Text(
    "The headings do not name a part and its duty. Say what each of them means, and the list is read again.",
    "未能从表头识别出零件及其工况。请指明各列的含义，清单将重新读取。",
)


def mapping_view(mapping: ListMapping) -> View:
    """The mapping file as JSON, which can be given back as it is."""
    return {
        "schema": MAPPING_SCHEMA,
        "columns": {mapping.as_written[name]: _choice(choice) for name, choice in mapping.columns.items()},
        "machines": {mapping.as_written[name]: typed for name, typed in mapping.machines.items()},
    }


def _choice(choice: ColumnChoice) -> View:
    return {name: value for name, value in choice._asdict().items() if value} if choice.key else {"key": IGNORE}


def _samples(cells: Iterable[Cell]) -> list[str]:
    return [clipped(text_of(cell), 24) for cell in filled(cells)[:_SAMPLES]]


def _mapped_as(name: str, mapping: ListMapping) -> str | None:
    return mapping.as_written.get(fold(name))


class ReadingView:
    """A doubt is put to the user only if it leaves a row open, so the page adds what its items ask to this view."""

    def __init__(self, knowledge: Knowledge, document: Document, mapping: ListMapping, lang: Lang) -> None:
        self._knowledge, self._document, self._mapping, self._lang = knowledge, document, mapping, lang
        self._account = document.account or Account()
        self._labels = Labels.of(knowledge)

    def asked_by(self, item: Item) -> View:
        """Each question with the heading that it is about, and the machine's name if the verdict turns on that."""
        asked: list[tuple[str, Text]] = []
        machine = None
        if isinstance(item.result, Audit) and item.verdict == "undetermined":
            if any(finding.id == "reading_dependent" for finding in item.result.findings):
                machine = item.typed.get(self._knowledge.columns.drive.keys["machine"])
            asked = [(cell, doubt.question) for doubt in item.doubts for cell in doubt.cells]
        elif item.error and item.cell:
            asked = [(item.cell, item.placed(self._labels.error(item.error)))]
        questions = [
            (self._heading_of(item.entry.sheet, cell), self._labels.say(text, self._lang)) for cell, text in asked
        ]
        return {"questions": [pair for pair in questions if pair[0]], "open_machine": machine}

    def _heading_of(self, sheet: str, cell: str) -> str:
        letters = cell.rstrip("0123456789")
        row = cell.removeprefix(letters)
        above = [table for table in self._account.tables if table.sheet == sheet and table.row <= int(row or 0)]
        return next(filter(None, (table.heading_of(cell) for table in reversed(above))), "")

    def view(self) -> View | None:
        if self._document.account is None:
            return None
        account, lang = self._account, self._lang
        return {
            "columns": self._columns(),
            "machines": [self._machine(each) for each in account.machines],
            "aside_titles": {kind: title.say(lang) for kind, title in ASIDE_TITLES.items()},
            "notes": [note.say(lang) for note in account.notes if not _is_of_encoding(note)],
            "encoding_doubt": next((_for_page(note, lang) for note in account.notes if _is_of_encoding(note)), None),
        }

    def _columns(self) -> list[View]:
        """A heading that is read alike in several tables is shown once, since one correction serves them all."""
        alike: dict[tuple[str, ColumnChoice, tuple[str, ...]], list[tuple[TableAccount, ColumnAccount]]] = {}
        for table in self._account.tables:
            for column in table.columns:
                alike.setdefault((column.heading, column.choice, column.units), []).append((table, column))
        cells = self._cells()
        return [self._column(found, cells.get(heading, [])) for (heading, _, _), found in alike.items()]

    def _cells(self) -> dict[str, list[Cell]]:
        cells: dict[str, list[Cell]] = {}
        for entry in self._document.entries:
            for column, cell in zip(self._document.columns, entry.cells or (), strict=False):
                cells.setdefault(column.name, []).append(cell)
        return cells

    def _column(self, found: list[tuple[TableAccount, ColumnAccount]], cells: list[Cell]) -> View:
        column, lang = found[0][1], self._lang
        sheets = list(dict.fromkeys(table.sheet for table, _ in found))
        first_cells = filled(cells)[:_SAMPLES]
        has_figures = any(is_number(self._knowledge, cell) for cell in first_cells)
        is_strange = column.is_suspect or (column.why == reasons.NOT_KNOWN and has_figures)
        # Confirming that such a column is not used changes nothing, but it settles the doubt.
        is_settled = column.why == reasons.BY_MAPPING or (is_strange and fold(column.heading) in self._mapping.columns)
        is_on_every_sheet = len(sheets) == len({table.sheet for table in self._account.tables})
        is_open = column.use == "maybe" or len(column.units) > 1 or (is_strange and not is_settled)
        return {
            "heading": column.heading,
            "place": column.place,
            "sheets": [] if is_on_every_sheet else sheets,
            "samples": _samples(first_cells),
            "choice": _choice(column.choice),
            "units": list(column.units),
            "why": self._labels.say(column.why, lang),
            "in_doubt": is_open,
            "corrected_as": _mapped_as(column.heading, self._mapping) if is_settled else None,
        }

    def _machine(self, machine: MachineAccount) -> View:
        return {
            "name": machine.name,
            "keys": list(machine.keys),
            "titles": [title.say(self._lang) for title in machine.titles],
            "in_doubt": not machine.keys,
            "corrected_as": _mapped_as(machine.name, self._mapping) if machine.is_corrected else None,
        }


def _is_of_encoding(text: Text) -> bool:
    return bool(_ENCODING_OPTION.search(text.en))


def _for_page(text: Text, lang: Lang) -> str:
    return _ENCODING_OPTION.sub("", text.say(lang))


def unread_view(
    knowledge: Knowledge, error: InputError, content: bytes, sheet: str, encoding: str, mapping: ListMapping, lang: Lang
) -> View:
    """For a file that was refused: the headings, sheets and encodings among which the user may put it right."""
    try:
        grids = read_grids(content, encoding)
    except InputError:
        grids = []
    chosen = [grid for grid in grids if grid.name == sheet] or [grid for grid in grids if not grid.hidden]
    wants_mapping = "--mapping" in error.text.en
    columns = _headings_seen(knowledge, chosen, mapping, lang) if wants_mapping else []
    return {
        "message": _SAY_WHAT_THEY_MEAN.say(lang) if columns else _for_page(error.text, lang),
        "columns": columns,
        "sheets": [grid.name for grid in grids if grid.name and (len(grids) > 1 or grid.hidden)],
        "asks_encoding": _is_of_encoding(error.text) or any(_is_of_encoding(n) for each in grids for n in each.notes),
    }


def _headings_seen(knowledge: Knowledge, grids: list[Grid], mapping: ListMapping, lang: Lang) -> list[View]:
    tables = [table for grid in grids for table in tables_in(knowledge, grid, mapping)]
    seen: dict[str, View] = {}
    for table in tables or [_under_widest_row(grid) for grid in grids if grid.rows]:
        for column in (each for each in columns_of(knowledge, table, mapping) if each.name):
            view: View = {
                "heading": column.name,
                "place": table.place_of(column.index),
                "sheets": [table.grid.name] if len(grids) > 1 else [],
                "samples": _samples(table.cells_of(column.index)),
                "choice": _choice(choice_of(column)),
                "units": list(column.units),
                "why": Labels.of(knowledge).say(column.why, lang),
                "in_doubt": False,
                "corrected_as": _mapped_as(column.name, mapping) if fold(column.name) in mapping.columns else None,
            }
            seen.setdefault(column.name, view)
    return list(seen.values())


def _under_widest_row(grid: Grid) -> Table:
    """Where no heading is known, the first row with the most texts is likeliest to hold them."""

    def texts(at: int) -> int:
        return sum(isinstance(cell, str) for cell in filled(grid.rows[at][1]))

    at = max(range(min(len(grid.rows), _ROWS_SEARCHED)), key=texts)
    row, cells = grid.rows[at]
    return Table(grid, row, [(text_of(cell),) if text_of(cell) else () for cell in cells], grid.rows[at + 1 :])
