"""What a row of a bill of materials is of, by its name: a motor, a reducer, a part to judge, or something else."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from shaftwise import limits
from shaftwise.intake.lists.content import is_term
from shaftwise.intake.lists.cues import cues_of, tidy
from shaftwise.intake.lists.measures import BRACKETED
from shaftwise.knowledge.columns import Word
from shaftwise.knowledge.lexicon import normal
from shaftwise.knowledge.model import Knowledge

# A `piece` is a guard, a frame or a bearing. An `assembly` is a drive unit, which may have components of its own.
Role = Literal["motor", "reducer", "part", "piece", "assembly", "machine", "unknown"]
COMPONENTS: tuple[Role, ...] = ("motor", "reducer", "part")
_ENDS_A_NAME = re.compile(r"[,;:\n]|\s-\s")
_CODE = re.compile(r"[A-Za-z.#/-]*\d[!-~]*")


class RowKind(NamedTuple):
    role: Role
    component: str = ""  # of a part
    is_geared: bool = False  # of a motor
    is_bare: bool = False  # of a machine: only a word such as `pump`, with no number or service


class RowKinds:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self._words, self._cues = knowledge, knowledge.columns.words, cues_of(knowledge, "part")
        self.of = lru_cache(maxsize=4096)(self._of)
        self._of_clause = lru_cache(maxsize=4096)(self._read_clause)

    def _of(self, written: str) -> RowKind:
        """The first clause that names a thing tells, so `motor, with brake` is a motor."""
        text = tidy(written[: limits.TYPED_CHARACTERS])
        clauses = _ENDS_A_NAME.split(_CODE.sub(" ", BRACKETED.sub(" ", text)))
        names = (self._cues.patterns["belonging"].split(each)[0].strip(" .·-–—*>└├│─") for each in clauses)
        kind = next((each for each in map(self._of_clause, names) if each.role != "unknown"), RowKind("unknown"))
        return kind._replace(is_bare=False) if _CODE.search(text) else kind

    def _read_clause(self, clause: str) -> RowKind:
        name = " ".join(self._cues.patterns["assembly"].sub(" ", clause).split())
        found = self._words.find(name)
        things = [word for word in found.senses if word.kind in ("owner", "component") and word.name != "equipment"]
        if name != clause and not things and all(len(word) < 2 for word in found.unknown):
            return RowKind("assembly")
        if self._is_a_piece(name) and not _ends_in_a_place(found.senses):
            return RowKind("piece")
        # In Chinese the thing that is named comes last.
        has_another_end = bool(found.unknown) and not name[-1].isascii() and normal(name).endswith(found.unknown[-1])
        if things and not has_another_end and (kind := self._of_the_drive(things, found.senses)):
            return kind
        leading = self._words.find(name.partition(" ")[0]) if " " in name else None
        if leading and not leading.unknown and leading.senses[:1] == things[:1] and things:  # `motor ID fan`
            is_a_driver = things[0].name in ("motor", "reducer") and things[-1].name == "driven"
            if is_a_driver and (kind := self._of_the_drive(things[:1], leading.senses)):
                return kind
        if is_term(self._knowledge, self._knowledge.columns.drive.keys["machine"], clause):
            return RowKind("machine", is_bare=not found.unknown)
        return RowKind("piece" if things[-1:] == [Word("owner", "other")] and not has_another_end else "unknown")

    def _is_a_piece(self, name: str) -> bool:
        patterns = self._cues.patterns
        ends = (each.end() for cue in ("accessory", "other_spare", "piece") for each in patterns[cue].finditer(name))
        return len(name) in ends

    def _of_the_drive(self, things: list[Word], words: list[Word]) -> RowKind | None:
        owners = {word.name for word in things if word.kind == "owner"}
        components = [word.name for word in things if word.kind == "component"]
        is_a_motor = things[-1].name in ("motor", "driver")
        if components and not (is_a_motor and words[-1] == things[-1] and len(things) == 2):  # `brake motor`
            return RowKind("part", components[-1])
        is_a_reducer = things[-1].name == "reducer"
        if Word("role", "geared_motor") in words or (is_a_motor and "reducer" in owners):
            return RowKind("motor", is_geared=True) if is_a_motor or is_a_reducer else None
        return RowKind("motor") if is_a_motor else RowKind("reducer") if is_a_reducer else None


def _ends_in_a_place(words: list[Word]) -> bool:
    """`Coupling low speed shaft` is a coupling, and `brake drum` is no brake."""
    has_a_part = any(word.kind == "component" for word in words)
    is_placed = any(word.kind == "side" or word.name in ("motor", "reducer", "input", "output") for word in words)
    return has_a_part and is_placed and any(word.name in ("shaft", "driven") for word in words[-2:])


def row_kinds_of(knowledge: Knowledge) -> RowKinds:
    if RowKinds not in knowledge.derived:
        knowledge.derived[RowKinds] = RowKinds(knowledge)
    kinds: RowKinds = knowledge.derived[RowKinds]
    return kinds
