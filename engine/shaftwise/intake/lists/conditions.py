"""Words in a row's remarks, or round its table, that state a condition of service: `reversing`, `120 starts/h`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from shaftwise import limits
from shaftwise.intake.doubts import Doubt, Option
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.content import text_of
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.headings import ADDED_BY_US
from shaftwise.intake.lists.remarked import RemarkedFigures
from shaftwise.intake.lists.rows import filled
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.lists.tables import Line, Table
from shaftwise.intake.names import conditions_in
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Text, clipped, join

_DOES_IT_APPLY = Text(
    "does '{text}' hold for this part? Put that in a column of its own, headed {titles}",
    "“{text}”是否适用于该零件？请另设“{titles}”列填写",
)
_HOW_MUCH = Text(
    "'{text}' gives no figure to check; give one in a column of its own, headed {title}",
    "“{text}”未给出可供校核的数值，请另设“{title}”列填写",
)
_WITHOUT = Text("the row without it", "不计该项")


class Conditions:
    def __init__(self, knowledge: Knowledge, table: Table, columns: list[Column]) -> None:
        self._knowledge, self._table, self._keys = knowledge, table, knowledge.columns.drive.keys
        self._stated_by = lru_cache(maxsize=4096)(self._find)
        remarked = RemarkedFigures(knowledge)
        self._figures_in = lru_cache(maxsize=4096)(remarked.of)
        # Below `misalignment` a cell need not repeat the word.
        self._labels = {
            each.index: f"{each.name} " if not each.key and remarked.names_one(tidy(each.name)) else ""
            for each in columns
            if self._may_remark(each)
        }
        notes = (" ".join(map(text_of, filled(cells))) for _, cells in table.notes)
        self._around = [
            text
            for text in dict.fromkeys((*table.titles, *notes))
            if self._figures_in(text) or self._stated_by(text[: limits.TYPED_CHARACTERS], True, False)
        ]

    def _may_remark(self, column: Column) -> bool:
        heading = column.heading
        if column.index in self._table.sources or column.why == reasons.SPLIT or heading.text.startswith(ADDED_BY_US):
            return False
        if column.is_ignored and heading.quantity != "remark":
            return False
        return column.is_running_text or column.key in ("", self._keys["machine"], self._keys["side"])

    def doubts(self, line: Line, row: list[Statement], component: Component, typed: dict[str, object]) -> list[Doubt]:
        """A remark may be about another part of the drive, so the row is judged with it and without it."""
        return [*self._of_words(row, component, typed), *self._of_figures(line, component, typed)]

    def _of_words(self, row: list[Statement], component: Component, typed: dict[str, object]) -> Iterator[Doubt]:
        own = (each for each in row if each.column.key in ("", self._keys["machine"]))
        texts = [(each.text, each.cell, not each.column.key) for each in own]
        taken = set(typed)
        for text, cell, is_a_remark in (*texts, *((text, "", True) for text in self._around)):
            stated = self._stated_by(text[: limits.TYPED_CHARACTERS], is_a_remark, bool(cell))
            if values := {key: value for key, value in stated.items() if key in component.inputs and key not in taken}:
                taken |= values.keys()
                yield _with_and_without(text, cell, values, component)

    def _of_figures(self, line: Line, component: Component, typed: dict[str, object]) -> Iterator[Doubt]:
        """A figure in a cell counts even beside a column of its own, since it may be the larger."""
        number, cells = line
        said = [(text, "") for text in self._around]
        for index, label in self._labels.items():
            cell = cells[index] if index < len(cells) else ""
            if cell != "" and (label or isinstance(cell, str)) and self._figures_in(text := label + text_of(cell)):
                said.append((text, self._table.cell_name(index, number)))
        largest: dict[str, tuple[float, str, str]] = {}
        for text, address in said:
            for key, figure in self._figures_in(text).items():
                if key not in component.inputs or (key in typed and not (figure and address)):
                    continue
                if figure is None:
                    question = _HOW_MUCH.fill(text=clipped(text), title=component.inputs[key].title)
                    yield Doubt(question, (address,) if address else ())
                elif key not in largest or figure > largest[key][0]:
                    largest[key] = figure, text, address
        for text, address in dict.fromkeys(each[1:] for each in largest.values()):
            values: dict[str, object] = {key: each[0] for key, each in largest.items() if each[1:] == (text, address)}
            yield _with_and_without(text, address, values, component)

    def _find(self, text: str, is_a_remark: bool, is_of_one_row: bool) -> dict[str, object]:
        """The conditions in a machine's name are read with it."""
        names = self._knowledge.names[self._keys["machine"]]
        stated: dict[str, object] = dict(conditions_in(names, text)) if is_a_remark else {}
        if is_of_one_row and (engine := cues_of(self._knowledge, "part").patterns["engine"].search(tidy(text))):
            stated[self._keys["driver"]] = engine[0]
        return stated


def _with_and_without(text: str, cell: str, values: dict[str, object], component: Component) -> Doubt:
    shown, titles = clipped(text), join(component.inputs[key].title for key in values)
    options = Option(_WITHOUT, {}), Option(Text("'{text}'", "“{text}”").fill(text=shown), values)
    return Doubt(_DOES_IT_APPLY.fill(text=shown, titles=titles), (cell,) if cell else (), options)
