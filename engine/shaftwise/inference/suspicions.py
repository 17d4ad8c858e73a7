"""What may be a mistake in a pack. The workbench finds these; an answer warns of each one that bears on a pass."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.errors import Origin
from shaftwise.inference.remarks import Remark
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text

if TYPE_CHECKING:
    from shaftwise.inference.candidate import Candidate
    from shaftwise.inference.line.result import JudgedLine

DRAFT_PACK = "draft_pack"
_HELD, _NETS = "suspicions", "nets"
_PART_READER, _LINE_READER = "drafts_behind_a_part", "drafts_behind_a_line"
_QUERY = Text(
    "Check pack {pack} before you rely on this part: {text} [{id}]", "采用此零件之前请核对规则包 {pack}：{text}[{id}]"
)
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


class Query(NamedTuple):
    """A doubt about a pack that only a duty brings out."""

    pack: str
    subject: str
    kind: str
    text: Text

    @property
    def id(self) -> str:
        return f"{self.subject}/{self.kind}"


Net = Callable[["Candidate"], Iterable[Query]]


def hold(knowledge: Knowledge, suspicions: Sequence[Suspicion], nets: Sequence[Net] = ()) -> None:
    knowledge.derived[_HELD], knowledge.derived[_NETS] = suspicions, nets


def read_back_drafts(
    knowledge: Knowledge,
    of_a_part: Callable[[Candidate], Iterable[Remark]],
    of_a_line: Callable[[JudgedLine], Iterable[Remark]],
) -> None:
    """The wording belongs to a later layer, which hands it in."""
    knowledge.derived[_PART_READER], knowledge.derived[_LINE_READER] = of_a_part, of_a_line


def warnings_on_a_line(judged: JudgedLine) -> list[Remark]:
    reader = judged.knowledge.derived.get(_LINE_READER)
    return list(reader(judged)) if reader else []


def held(knowledge: Knowledge) -> Sequence[Suspicion]:
    suspicions: Sequence[Suspicion] = knowledge.derived.get(_HELD, ())
    return suspicions


def warnings_on(candidate: Candidate) -> Iterator[Remark]:
    if reader := candidate.consultation.knowledge.derived.get(_PART_READER):
        yield from reader(candidate)
    said = set()  # a shared rule is doubted once for each component
    for each in held(candidate.consultation.knowledge):
        if (each.origin, each.id) not in said and any(map(each.bears_on, candidate.readings)):
            said.add((each.origin, each.id))
            yield Remark("doubted_pack", _WARNING.fill(pack=each.origin.pack, title=each.title, text=each.text))
    if candidate.verdict == "pass":
        yield from _queries_on(candidate, {(origin.pack, name.rpartition("/")[0]) for origin, name in said})


def _queries_on(candidate: Candidate, doubted: set[tuple[str, str]]) -> Iterator[Remark]:
    """One warning is enough for an entry that is doubted already."""
    knowledge = candidate.consultation.knowledge
    nets: Sequence[Net] = knowledge.derived.get(_NETS, ())
    said = set(knowledge.confirmed)
    for query in (query for net in nets for reading in candidate.readings for query in net(reading)):
        if (query.pack, query.id) not in said and (query.pack, query.subject) not in doubted:
            said.add((query.pack, query.id))
            yield Remark("doubted_pack", _QUERY.fill(pack=query.pack, text=query.text, id=query.id))
