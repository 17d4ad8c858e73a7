"""Runs each entry of a document, so that one bad row never stops or loses the others."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from shaftwise.errors import InputError, refusal
from shaftwise.inference.audit import Audit, audit
from shaftwise.inference.duty import Duty
from shaftwise.inference.remarks import Remark
from shaftwise.inference.selection import Selection, select
from shaftwise.intake.doubts import Doubt, audit_readings, select_readings
from shaftwise.intake.duty import component_of, is_blank, read_duty, refuse_unknown_keys
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.keys import ENGINE_KEYS, find_key, key_index
from shaftwise.intake.last_resorts import by_last_resort
from shaftwise.intake.values import as_word
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped, marked

Job = Literal["select", "audit"]
ListVerdict = Literal["pass", "fail", "undetermined", "unreadable"]
_WORST_FIRST: tuple[ListVerdict, ...] = ("unreadable", "fail", "undetermined")
_TWINS_KEPT = 64  # a result holds all its working, so few are kept
EXIT_CODES = {"pass": 0, "fail": 1, "unreadable": 2, "undetermined": 3}


@dataclass
class Item:
    entry: Entry
    result: Audit | Selection | None = None
    error: InputError | None = None
    cell: str = ""  # at fault
    ignored: tuple[str, ...] = ()  # keys of columns that are for other components, or for the other job
    typed: dict[str, Any] = field(default_factory=dict)  # with the options, before any doubt is settled
    doubts: tuple[Doubt, ...] = ()
    assumed: tuple[Text, ...] = ()  # what the verdict rests on, and the list does not say
    sheet: str = ""  # where the list has several
    own_tag: str | None = None  # where the result is shared with a row that has another

    @property
    def verdict(self) -> str:
        if self.result is None:
            return "unreadable"
        return self.result.candidate.verdict if isinstance(self.result, Audit) else self.result.verdict

    @property
    def tag(self) -> str:
        if self.own_tag is not None:
            return self.own_tag
        return self.result.duty.tag if self.result else clipped(self.entry.typed.get("tag") or "")

    @property
    def complaint(self) -> Text:
        return self.placed(self.error.text if self.error else "")

    def placed(self, why: Text | str) -> Text:
        """The message, led by the row and the cell that it is about."""
        place = (
            Text("row {row}, cell {cell}", "第 {row} 行，单元格 {cell}")
            if self.cell
            else Text("row {row}", "第 {row} 行")
        )
        place = Text("{sheet}, {place}", "{sheet}，{place}").fill(sheet="{sheet}", place=place) if self.sheet else place
        return Text("{place}: {why}", "{place}：{why}").fill(
            place=place.fill(row=self.entry.row, cell=self.cell, sheet=clipped(self.sheet)), why=why
        )

    @property
    def cautions(self) -> list[Remark]:
        text = Text("Not used for this row: {keys}.", "此行未采用：{keys}。")
        ignored = [Remark("ignored", text.fill(keys=marked(self.ignored)))] if self.ignored else []
        return (
            [Remark("list_assumption", each) for each in self.assumed]
            + ignored
            + [Remark("list_reading", note) for note in self.entry.notes]
        )


class _Twins:
    """Recent rows by all that they state but the tag. Plants list a duty pump and its standby together."""

    def __init__(self) -> None:
        self._recent: dict[str, Item] = {}

    def of(self, entry: Entry) -> Item | None:
        return self._recent.get(self._key(entry))

    def remember(self, item: Item) -> None:
        if key := self._key(item.entry):
            self._recent[key] = item
        if len(self._recent) > _TWINS_KEPT:
            del self._recent[next(iter(self._recent))]

    @staticmethod
    def _key(entry: Entry) -> str:
        """Empty for a row with a doubt, whose questions name its own cells."""
        if entry.error or entry.doubts or not entry.cells or is_blank(entry.typed.get("tag")):
            return ""
        return repr(({**entry.typed, "tag": None}, entry.is_a_plants, bool(entry.assumed_if_it_passes)))


def overall(verdicts: Iterable[str]) -> ListVerdict:
    present = set(verdicts)
    return next((verdict for verdict in _WORST_FIRST if verdict in present), "pass")


def merged(knowledge: Knowledge, base: Mapping[Any, Any], over: Mapping[Any, Any]) -> dict[Any, Any]:
    """`over` replaces `base`, under whichever name either gives a key."""
    over = {key: value for key, value in over.items() if not is_blank(value) or key not in base}
    if not base or not over:
        return {**base, **over}
    component = component_of(knowledge, {**base, **over})
    found = {key: find_key(knowledge, component, key) for key in (*base, *over)}
    names = {written: key.name if key else written for written, key in found.items()}
    replaced = {names[key] for key in over}
    replaced |= {name for name, declared in component.inputs.items() if declared.default_from in replaced}
    return {key: value for key, value in base.items() if names[key] not in replaced} | over


def single_duty(knowledge: Knowledge, document: Document, options: Mapping[str, Any], auditing: bool) -> Duty:
    """The one duty of a file, with options replacing its keys."""
    if len(document.entries) > 1:
        raise refusal("this takes one duty, not a list", "此处只接受单个工况，不接受清单")
    if error := document.entries[0].error:
        raise error
    if doubts := document.entries[0].doubts:
        raise InputError(doubts[0].question)
    return read_duty(knowledge, merged(knowledge, document.entries[0].typed, options), auditing)


def entries_for(job: Job, document: Document, options: Mapping[str, object]) -> list[Entry]:
    """Those of a list that get a result. An audit leaves out equipment with no part, unless there is nothing else."""
    entries = [entry for entry in document.entries if job != "audit" or not entry.names_no_part or "part" in options]
    return entries or document.entries


def run(
    knowledge: Knowledge, job: Job, document: Document, options: Mapping[str, Any], share: bool = False
) -> Iterator[Item]:
    """Options fill what a row of a list leaves blank. For a single duty a bad input is raised.

    With `share`, rows that differ only in their tags get one result, whose duty has the tag of the first.
    """
    judge = audit if job == "audit" else select
    if not document.is_list:
        yield Item(document.entries[0], judge(knowledge, single_duty(knowledge, document, options, job == "audit")))
        return
    refuse_unknown_keys(knowledge, options)
    names_sheets = document.has_several_sheets
    twins = _Twins()
    for entry in entries_for(job, document, options):
        item = Item(entry, error=entry.error, sheet=entry.sheet if names_sheets else "")
        try:
            if share and (twin := twins.of(entry)):
                item = replace(twin, entry=entry, sheet=item.sheet, own_tag=as_word("tag", entry.typed["tag"]))
            elif not entry.error:
                item.result = _judged(knowledge, job, item, options, bool(document.columns))
                if share:
                    twins.remember(item)
            elif job == "audit" and entry.error.key in entry.places.keys() - {"part"}:
                _keep_a_certain_failure(knowledge, item, options)
        except InputError as error:
            item.error = entry.error or error
        item.cell = entry.places.get(item.error.key or "", "") if item.error else ""
        yield item


def _judged(
    knowledge: Knowledge, job: Job, item: Item, options: Mapping[str, Any], is_table: bool
) -> Audit | Selection:
    entry = item.entry
    typed = {key: value for key, value in merged(knowledge, options, entry.typed).items() if value is not None}
    item.ignored = _foreign(knowledge, job, typed, entry.typed) if is_table else ()
    item.typed = {key: value for key, value in typed.items() if key not in item.ignored}
    if item.ignored:
        item.typed["component"] = component_of(knowledge, typed).name
    doubts = (each.without(lambda key: bool(_foreign(knowledge, job, typed, [key]))) for each in entry.doubts)
    item.doubts = tuple(filter(None, doubts))
    if job == "select" and not item.doubts:
        return select(knowledge, read_duty(knowledge, item.typed))
    if job == "select":
        return select_readings(knowledge, item.typed, item.doubts)
    if item.doubts:
        result = audit_readings(knowledge, item.typed, item.doubts)
    else:
        result = audit(knowledge, read_duty(knowledge, item.typed, auditing=True))
    if entry.is_a_plants and (settled := by_last_resort(knowledge, result, item.typed, item.doubts)):
        result, item.typed, item.doubts, item.assumed = settled
    if result.candidate.verdict == "pass":
        item.assumed += entry.assumed_if_it_passes
    return result


def _keep_a_certain_failure(knowledge: Knowledge, item: Item, options: Mapping[str, Any]) -> None:
    """A part that fails without its unreadable cell fails whatever that says."""
    key = item.error.key if item.error else None
    result = _judged(knowledge, "audit", item, {name: value for name, value in options.items() if name != key}, True)
    if isinstance(result, Audit) and result.candidate.verdict == "fail":
        item.cell = item.entry.places.get(key or "", "")
        why = item.error.text if item.error else Text("", "")
        with_key_marked = Text(*(words.replace(f"{key}", f"`{key}`", 1) for words in why))
        result.cautions.append(Remark("unread", item.placed(with_key_marked)))
        item.result, item.error = result, None


def _foreign(knowledge: Knowledge, job: Job, typed: Mapping[str, Any], keys: Iterable[str]) -> tuple[str, ...]:
    """One sheet may list several kinds of component, and serve both jobs."""
    component = component_of(knowledge, typed)
    index = key_index(knowledge, component)

    def applies(key: str) -> bool:
        if key in ENGINE_KEYS:
            return job == "audit" or key not in ("part", "edition")
        declared = component.inputs.get(key) or component.inputs.get(index.get(fold(key), ""))
        return declared is not None and (job == "audit" or not declared.audit_only)

    return tuple(key for key in keys if not applies(key))
