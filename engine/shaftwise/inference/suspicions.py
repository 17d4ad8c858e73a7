"""What may be a mistake in a pack. The workbench finds these; an answer warns of each one that bears on a pass."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.errors import Origin
from shaftwise.inference.remarks import Remark
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate

_HELD = "suspicions"
_WARNING = Text(
    "Pack {pack} may be mistaken in “{title}”, so do not rely on this part until it is reviewed: {text}",
    "规则包 {pack} 中的“{title}”可能有误，复核之前请勿依据此结论：{text}",
)


class Suspicion(NamedTuple):
    subject: str  # the id of the rule, series or term
    kind: str
    title: Text  # of the subject
    origin: Origin
    text: Text
    bears_on: Callable[[Candidate], bool]  # whether a pass rests on it, or might have been stopped by it

    @property
    def id(self) -> str:
        """The name by which the pack may confirm that it is meant."""
        return f"{self.subject}/{self.kind}"


def hold(knowledge: Knowledge, suspicions: Sequence[Suspicion]) -> None:
    knowledge.derived[_HELD] = suspicions


def held(knowledge: Knowledge) -> Sequence[Suspicion]:
    suspicions: Sequence[Suspicion] = knowledge.derived.get(_HELD, ())
    return suspicions


def warnings_on(candidate: Candidate) -> Iterator[Remark]:
    said = set()  # a shared rule is doubted once for each component
    for each in held(candidate.consultation.knowledge):
        if (each.origin, each.id) not in said and any(map(each.bears_on, candidate.readings)):
            said.add((each.origin, each.id))
            yield Remark("doubted_pack", _WARNING.fill(pack=each.origin.pack, title=each.title, text=each.text))
