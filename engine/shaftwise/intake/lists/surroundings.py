"""What the titles, captions and notes of a table say of its drives: `Low-speed couplings`, `all with 31.5:1 reducers`."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace

from shaftwise.intake.lists.cells import Value
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import text_of
from shaftwise.intake.lists.headings import Heading, headings_of
from shaftwise.intake.lists.prose import prose_of
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.tables import Table
from shaftwise.knowledge.columns import Side
from shaftwise.knowledge.model import Knowledge

ABOVE = "(above)"  # in place of a key, for a title or caption that may name the shaft of the parts below it


class Surroundings:
    def __init__(
        self, knowledge: Knowledge, table: Table, columns: list[Column], side_in: Callable[[str], Side | None]
    ) -> None:
        self._column = replace(columns[0], key=ABOVE, heading=Heading(""), side=None, component="", is_strict=False)
        last = 0 if table.is_vertical else max((line for line, _ in table.lines), default=0)
        notes = [(line, " ".join(map(text_of, filled(cells)))) for line, cells in table.notes]
        self._captions = [(line, text) for line, text in notes if table.row < line < last and text]
        self._titles = [text for text in (*table.titles, table.grid.name) if side_in(text)]
        self._side_in = side_in
        # A note may be about some rows only, so it shows a reducer and leaves each part's shaft open.
        tells_of_gears = any(each.key == knowledge.columns.drive.keys["ratio"] for each in columns) or any(
            "reducer" in each.heading.owners or (each.key and each.side == "low") for each in columns
        )
        footnotes = [text for line, text in notes if (line, text) not in self._captions]
        shows_a_reducer = any(side_in(text) == "low" for text in footnotes) or any(
            _gives_a_ratio(knowledge, text) for text in (*table.titles, *(text for _, text in notes))
        )
        reducer = replace(self._column, key="", heading=Heading("", owners=frozenset({"reducer"})))
        self._for_all = [Statement(reducer, "", "", Value(""))] if shows_a_reducer and not tells_of_gears else []

    def of(self, line: int) -> list[Statement]:
        index = bisect_left(self._captions, (line, ""))
        caption = self._captions[index - 1][1] if index else ""
        texts = [caption] if caption and self._side_in(caption) else self._titles
        return self._for_all + [Statement(self._column, "", text, Value("")) for text in texts]


def _gives_a_ratio(knowledge: Knowledge, text: str) -> bool:
    owners = frozenset(headings_of(knowledge).words_in(text, ["owner"]) & {"reducer"})
    return any(each.kind.quantity == "ratio" for each in prose_of(knowledge).mentions(text, owners))
