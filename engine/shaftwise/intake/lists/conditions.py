"""Words in a row's remarks that state a condition of service, such as `reversing` or `diesel engine`."""

from __future__ import annotations

from functools import lru_cache

from shaftwise import limits
from shaftwise.intake.doubts import Doubt, Option
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.statements import Statement
from shaftwise.intake.names import conditions_in
from shaftwise.knowledge.model import Component, Knowledge
from shaftwise.text import Text, clipped, join

_DOES_IT_APPLY = Text(
    "does '{text}' hold for this part? Put that in a column of its own, headed {titles}",
    "“{text}”是否适用于该零件？请另设“{titles}”列填写",
)
_WITHOUT = Text("the row without it", "不计该项")


class Conditions:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._keys = knowledge, knowledge.columns.drive.keys
        self._stated_by = lru_cache(maxsize=4096)(self._find)

    def doubts(self, row: list[Statement], component: Component, typed: dict[str, object]) -> list[Doubt]:
        """A remark may be about another part of the drive, so the row is judged with it and without it."""
        doubts, taken = [], set(typed)
        for each in (each for each in row if each.column.key in ("", self._keys["machine"])):
            stated = self._stated_by(each.text[: limits.TYPED_CHARACTERS], not each.column.key)
            if values := {key: value for key, value in stated.items() if key in component.inputs and key not in taken}:
                taken |= values.keys()
                text, titles = clipped(each.text), join(component.inputs[key].title for key in values)
                options = Option(_WITHOUT, {}), Option(Text("'{text}'", "“{text}”").fill(text=text), values)
                doubts.append(Doubt(_DOES_IT_APPLY.fill(text=text, titles=titles), (each.cell,), options))
        return doubts

    def _find(self, text: str, is_a_remark: bool) -> dict[str, object]:
        """The conditions in a machine's name are read with it."""
        names = self._knowledge.names[self._keys["machine"]]
        stated: dict[str, object] = dict(conditions_in(names, text)) if is_a_remark else {}
        if engine := cues_of(self._knowledge, "part").patterns["engine"].search(tidy(text)):
            stated[self._keys["driver"]] = engine[0]
        return stated
