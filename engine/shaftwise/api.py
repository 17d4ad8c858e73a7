"""The public Python API. Its results are read-only views of the records that report/schema.py defines."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from shaftwise.errors import refusal
from shaftwise.inference import replacement as replacing
from shaftwise.inference import selection as selecting
from shaftwise.intake import batch
from shaftwise.intake.documents import from_data, read_file
from shaftwise.intake.doubts import DOUBT_CHECK
from shaftwise.intake.duty import read_duty
from shaftwise.intake.entries import Document
from shaftwise.intake.frames import Frame, Row, plain_rows
from shaftwise.intake.lists.mapping import ListMapping, read_mapping, read_mapping_file
from shaftwise.intake.project import with_project_settings
from shaftwise.knowledge import model
from shaftwise.knowledge.cache import load
from shaftwise.knowledge.settings import configured_packs
from shaftwise.report import record
from shaftwise.report.layout import Page
from shaftwise.report.names import listed_names, qualified_name
from shaftwise.report.replacement_record import replacement_record
from shaftwise.report.results import AuditItem as AuditItem
from shaftwise.report.results import Candidate as Candidate
from shaftwise.report.results import Change as Change
from shaftwise.report.results import Check as Check
from shaftwise.report.results import Kind as Kind
from shaftwise.report.results import LineItem as LineItem
from shaftwise.report.results import Offer as Offer
from shaftwise.report.results import Reason as Reason
from shaftwise.report.results import Shaft as Shaft
from shaftwise.report.results import (
    read_audit_item,
    read_candidate,
    read_check,
    read_kind,
    read_line_item,
    read_offer,
    read_shaft,
)
from shaftwise.text import Lang, clipped

if TYPE_CHECKING:
    import networkx as nx

    from shaftwise.explain.query import Explanation
    from shaftwise.inference.line.result import JudgedLine
    from shaftwise.report import schema

FilePath = str | os.PathLike[str]
Corrections = Mapping[str, object] | FilePath | None  # a mapping file, or what one holds
_COLUMNS = 110


@dataclass(frozen=True)
class Knowledge:
    """Loaded rules and facts. It may be shared between threads."""

    fingerprint: str
    packs: tuple[str, ...]
    _loaded: model.Knowledge = field(repr=False, compare=False)


class Selection:
    """The answer to one duty. `select` makes it. Each part of its record is built when it is first asked for."""

    def __init__(self, selection: selecting.Selection, lang: Lang, all_sizes: bool) -> None:
        self._selection = selection
        self._lang = lang
        self._all_sizes = all_sizes

    @property
    def verdict(self) -> schema.Verdict:
        return self._selection.verdict

    @property
    def recommended(self) -> list[str]:
        """The lightest passing size of each series, best series first. A shared name stands as `SERIES:SIZE`."""
        return listed_names(self._selection.picks)

    @property
    def kinds(self) -> list[Kind]:
        """The recommended sizes by kind: the best current size of each, with its trade-off and what folds under it."""
        return [read_kind(data) for data in self._recorder.kinds(self._selection)]

    @property
    def candidates(self) -> list[Candidate]:
        """The recommended sizes; with `all_sizes`, every size evaluated."""
        return list(self._candidates)

    @property
    def undetermined(self) -> list[Candidate]:
        """Of each series with no pass, the lightest size that may yet pass. Its `reasons` say what would settle it."""
        return list(self._undetermined)

    @property
    def nearest(self) -> list[Candidate]:
        """Where nothing passes, up to three sizes that come closest."""
        return list(self._nearest)

    @cached_property
    def _recorder(self) -> record.Recorder:
        return record.Recorder(self._selection.consultation.knowledge, self._lang)

    @cached_property
    def _candidates(self) -> list[Candidate]:
        return [read_candidate(data) for data in self._recorder.candidates(self._selection, self._all_sizes)]

    @cached_property
    def _undetermined(self) -> list[Candidate]:
        return [read_candidate(self._recorder.candidate(each)) for each in self._selection.undetermined]

    @cached_property
    def _nearest(self) -> list[Candidate]:
        return [read_candidate(data) for data in self._recorder.nearest(self._selection)]

    def to_dict(self) -> record.Json:
        """The decision record, as `--format json` prints it."""
        return dict(record.selection_record(self._selection, self._lang, self._all_sizes))

    def explain(self, target: str | Candidate) -> str:
        """Why, why not and what would change it, for a candidate, a size, a series or a value."""
        return _as_text(self._explanations(target), self._lang)

    def graph(self, target: str | Candidate) -> nx.DiGraph[str]:
        """The explanation as a graph. Where series share a size's name, write `SERIES:SIZE`."""
        explanations = self._explanations(target)
        # A name from `recommended` means that pick, though another series may have a size of the same name.
        picks = [pick.size for pick in self._selection.picks if pick.size.name == target]
        listed = [each for each in explanations if each.candidate.size in picks[:1]]
        return _as_graph(listed or explanations, self._lang)

    def _explanations(self, target: str | Candidate) -> list[Explanation]:
        from shaftwise.explain.query import explain

        if isinstance(target, Candidate):
            target = qualified_name(target.series or "", target.size)
        return explain(self._selection, target)

    def __repr__(self) -> str:
        return f"<Selection {self.verdict} {self.recommended}>"


class Audit:
    """The answer to one part or a list. `audit` makes it.

    It keeps only the record, since the working of a long list would fill the memory. To explain a row it judges it again.
    """

    def __init__(self, text: str, knowledge: model.Knowledge | None = None, lang: Lang = "en") -> None:
        self._text = text
        self._knowledge = knowledge
        self._lang = lang
        data: schema.Audit = json.loads(text)
        self._fingerprint = data["knowledge"]["fingerprint"]
        self._duties = [item["typed"] for item in data["items"]]
        self.verdict: schema.ListVerdict = data["verdict"]
        self.unreadable: dict[int, str] = {}
        for row in data["unreadable"]:  # two sheets may each have a bad row of one number
            self.unreadable[row["row"]] = "\n".join(filter(None, [self.unreadable.get(row["row"]), row["message"]]))
        self.items: list[AuditItem] = [read_audit_item(item) for item in data["items"]]

    def to_dict(self) -> record.Json:
        """The decision record, as `--format json` prints it."""
        data: record.Json = json.loads(self._text)
        return data

    def explain(self, target: str | AuditItem = "", *, row: int | None = None) -> str:
        """Why a part has its verdict, and what would change it.

        The target is an item, its tag or its size; or another size, a series or a value, for the duty in `row`.
        An audit of one part needs neither.
        """
        return _as_text(self._explanations(target, row), self._lang)

    def graph(self, target: str | AuditItem = "", *, row: int | None = None) -> nx.DiGraph[str]:
        """The explanation as a graph."""
        return _as_graph(self._explanations(target, row), self._lang)

    def _explanations(self, target: str | AuditItem, row: int | None) -> list[Explanation]:
        from shaftwise.explain.query import explain_duty

        if isinstance(target, AuditItem):
            item = target if target in self.items else self._item_in(target.row)
            target = ""
        else:
            item = self._item_named(target) if row is None else self._item_in(row)
        knowledge = self._knowledge or _default_knowledge()
        if knowledge.fingerprint != self._fingerprint:
            raise refusal(
                "this audit was made with other rules or facts; audit the part again",
                "此审核所用的规则或数据与现在不同，请重新审核",
            )
        if doubt := next((each for each in item.reasons if each.check == DOUBT_CHECK), None):
            raise refusal("{why}", "{why}", why=doubt.message)  # one reading alone might be shown to pass
        duty = read_duty(knowledge, self._duties[self.items.index(item)], auditing=True)
        return explain_duty(knowledge, duty, duty.part if target in ("", item.tag) else target)

    def _item_named(self, name: str) -> AuditItem:
        named = [item for item in self.items if name in (item.tag, item.size)]
        if len(named) == 1:
            return named[0]
        if len(self.items) == 1 and not self.unreadable:
            return self.items[0]
        raise refusal(
            "row: '{name}' is not the tag or size of exactly one item; give the item, or its row",
            "row：无法由“{name}”确定唯一的一项；请给出该项或其行号",
            name=clipped(name),
        )

    def _item_in(self, row: int) -> AuditItem:
        items = [item for item in self.items if item.row == row]
        if len(items) > 1:
            raise refusal(
                "row: row {row} has several items; give the item", "row：第 {row} 行有多个零件，请给出该项", row=row
            )
        if items:
            return items[0]
        if row in self.unreadable:
            raise refusal("{why}", "{why}", why=self.unreadable[row])
        raise refusal("row: there is no item in row {row}", "row：第 {row} 行没有零件", row=clipped(row))

    def __getstate__(self) -> dict[str, object]:
        """Compiled rules cannot cross to another process, so a copy explains with the knowledge that it finds there."""
        return self.__dict__ | {"_knowledge": None}

    def __repr__(self) -> str:
        return f"<Audit {self.verdict}, {len(self.items)} items>"


class Line:
    """The answer to a drive line. `line` makes it."""

    def __init__(self, data: schema.DriveLine, knowledge: model.Knowledge | None = None, lang: Lang = "en") -> None:
        self._knowledge = knowledge
        self._lang = lang
        self._text = record.dumps(data, indent=None)
        self.verdict: schema.ListVerdict = data["verdict"]
        self.proposed: dict[str, str] = data["proposed"]
        self.values: dict[str, float] = data["values"]
        self.shafts: list[Shaft] = [read_shaft(shaft) for shaft in data["shafts"]]
        self.items: list[LineItem] = [read_line_item(item) for item in data["items"]]
        self.checks: list[Check] = [read_check(check) for check in data["checks"]]
        self.warnings: list[str] = [warning["message"] for warning in data["warnings"]]
        self.unreadable: dict[int, str] = {element["row"]: element["message"] for element in data["unreadable"]}

    def to_dict(self) -> record.Json:
        """The decision record, as `--format json` prints it."""
        data: record.Json = json.loads(self._text)
        return data

    def explain(self, tag: str | None = None) -> str:
        """The check that sets an element's size, traced back along the line. With no tag, that of every part."""
        from shaftwise.report.line_explanation import LineExplanation

        page = Page(self._lang, _COLUMNS)
        LineExplanation(self._judged(), tag, self._lang).write(page)
        return str(page)

    def graph(self, tag: str | None = None) -> nx.DiGraph[str]:
        """The whole line as one graph, or all that one element rests on."""
        from shaftwise.report.line_explanation import LineExplanation

        return LineExplanation(self._judged(), tag, self._lang).graph()

    def what_if(self, changes: Mapping[str, object]) -> WhatIf:
        """What would change with other keys, such as `{"power": 75, "G1.ratio": 40}`. None takes a key away."""
        from shaftwise.report.what_if import Comparison

        comparison, page = Comparison(self._judged(), changes), Page(self._lang, _COLUMNS)
        comparison.write(page)
        data = comparison.record(self._lang)
        return WhatIf(data, Line(data["line"], self._knowledge, self._lang), str(page))

    def _judged(self) -> JudgedLine:
        """Only the record is kept, so the line is judged again."""
        from shaftwise.inference.line.result import judge_line
        from shaftwise.intake.line import read_line

        data, knowledge = self.to_dict(), self._knowledge or _default_knowledge()
        if knowledge.fingerprint != data["knowledge"]["fingerprint"]:
            raise refusal(
                "this line was judged with other rules or facts; judge it again",
                "此传动链所用的规则或数据与现在不同，请重新计算",
            )
        return judge_line(knowledge, read_line(knowledge, data["typed"]))

    def __getstate__(self) -> dict[str, object]:
        """As for an audit, a copy explains with the knowledge that it finds where it is."""
        return self.__dict__ | {"_knowledge": None}

    def __repr__(self) -> str:
        return f"<Line {self.verdict}, {len(self.items)} items>"


class WhatIf:
    """What would change in a drive line. `Line.what_if` makes it. Print it for old beside new."""

    def __init__(self, data: schema.WhatIf, changed: Line, text: str) -> None:
        self._record = record.dumps(data, indent=None)
        self._text = text
        self.line: Line = changed

    def to_dict(self) -> record.Json:
        """The changes and the changed line, as `--format json` prints them."""
        data: record.Json = json.loads(self._record)
        return data

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<WhatIf {self.line.verdict}>"


class Replacement:
    """Today's parts that can take the place of an old one. `replace` makes it."""

    def __init__(self, data: schema.Replacement) -> None:
        self._text = json.dumps(data)
        self.verdict: schema.Verdict = data["verdict"]
        self.recommended: list[str] = data["recommended"]
        self.notes: list[str] = data["notes"]
        self.offers: list[Offer] = [read_offer(offer) for offer in data["offers"]]
        self.undetermined: list[Offer] = [read_offer(offer) for offer in data["undetermined"]]

    def to_dict(self) -> record.Json:
        """The record, as `--format json` prints it."""
        data: record.Json = json.loads(self._text)
        return data

    def __repr__(self) -> str:
        return f"<Replacement {self.verdict} {self.recommended}>"


def _as_text(explanations: list[Explanation], lang: Lang) -> str:
    from shaftwise.report.explanation import write_explanation

    page = Page(lang, _COLUMNS)
    for explanation in explanations:
        write_explanation(page, explanation)
    return str(page)


def _as_graph(explanations: list[Explanation], lang: Lang) -> nx.DiGraph[str]:
    from shaftwise.explain.query import only_one

    return only_one(explanations).graph(lang)


def load_knowledge(packs: Iterable[FilePath] | FilePath = ()) -> Knowledge:
    """The bundled rules and facts, the project file, the packs of the environment, and then these packs."""
    named = [packs] if isinstance(packs, str | os.PathLike) else packs
    loaded = with_project_settings(_load([*configured_packs(), *map(Path, named)]))
    return Knowledge(loaded.fingerprint, tuple(pack.name for pack in loaded.packs), loaded)


def _default_knowledge() -> model.Knowledge:
    return _loaded_once(tuple(pack.absolute() for pack in configured_packs()))


@lru_cache(maxsize=4)
def _loaded_once(packs: tuple[Path, ...]) -> model.Knowledge:
    return _load(list(packs))


def _load(packs: list[Path]) -> model.Knowledge:
    if not packs:
        return load()
    from shaftwise.workbench.suspicions import watched

    return watched(load(packs), packs)


def _checked(knowledge: Knowledge | None, lang: str) -> model.Knowledge:
    if lang not in ("en", "zh"):
        raise refusal("lang: it must be 'en' or 'zh'", "lang：必须是 'en' 或 'zh'")
    return knowledge._loaded if knowledge else with_project_settings(_default_knowledge())


def _mapping(knowledge: model.Knowledge, given: Corrections) -> ListMapping:
    if isinstance(given, str | os.PathLike):
        return read_mapping_file(knowledge, Path(given))
    return read_mapping(knowledge, {} if given is None else given)


def _prepared(
    given: object, knowledge: Knowledge | None, lang: str, sheet: str, encoding: str, mapping: Corrections = None
) -> tuple[model.Knowledge, Document]:
    loaded = _checked(knowledge, lang)
    if isinstance(given, str | os.PathLike):
        return loaded, read_file(loaded, Path(given), sheet, encoding, _mapping(loaded, mapping))
    if mapping is not None:
        raise refusal("mapping: it is for a list in a file", "mapping：只用于文件中的清单")
    if sheet:
        raise refusal("sheet: only a workbook has sheets", "sheet：只有工作簿才有工作表")
    return loaded, from_data(plain_rows(given))


def select(
    duty: Row | Frame | FilePath,
    *,
    knowledge: Knowledge | None = None,
    all_sizes: bool = False,
    lang: Lang = "en",
    sheet: str = "",
    encoding: str = "",
    mapping: Corrections = None,
) -> Selection:
    """Rank the parts that suit a duty: a mapping, a row of a data frame or a file. A bad duty raises InputError."""
    loaded, document = _prepared(duty, knowledge, lang, sheet, encoding, mapping)
    selection = selecting.select(loaded, batch.single_duty(loaded, document, {}, auditing=False))
    return Selection(selection, lang, all_sizes)


def audit(
    items: Row | Frame | Iterable[Row | Frame] | FilePath,
    *,
    knowledge: Knowledge | None = None,
    lang: Lang = "en",
    sheet: str = "",
    encoding: str = "",
    mapping: Corrections = None,
) -> Audit:
    """Judge parts already chosen. One bad duty raises InputError; a bad row of a list is reported in `unreadable`."""
    loaded, document = _prepared(items, knowledge, lang, sheet, encoding, mapping)
    judged = batch.run(loaded, "audit", document, {})
    pieces = record.list_record_pieces(record.Recorder(loaded, lang), "audit", document, judged)
    return Audit("".join(pieces), loaded, lang)


def line(drive: Mapping[str, object] | FilePath, *, knowledge: Knowledge | None = None, lang: Lang = "en") -> Line:
    """Size and audit a drive line: a mapping or a file. A bad line raises InputError; a bad element is in `unreadable`."""
    from shaftwise.inference.line.result import judge_line
    from shaftwise.intake.line import read_line, read_line_file
    from shaftwise.report.line_record import line_record

    loaded = _checked(knowledge, lang)
    read = read_line_file(loaded, Path(drive)) if isinstance(drive, str | os.PathLike) else read_line(loaded, drive)
    return Line(line_record(judge_line(loaded, read), lang), loaded, lang)


def replace(
    part: str | Row | Frame = "",
    duty: Row | Frame | FilePath | None = None,
    *,
    knowledge: Knowledge | None = None,
    lang: Lang = "en",
    sheet: str = "",
    encoding: str = "",
) -> Replacement:
    """Current parts for an old one, given by its name or by duty keys. With a duty they must pass that instead."""
    if not isinstance(part, str):
        if duty is not None:
            raise refusal("part: beside a duty, it must be the part's name", "part：另给工况时，此项须为零件型号")
        part, duty = "", part
    loaded, document = _prepared({"part": part} if duty is None else duty, knowledge, lang, sheet, encoding)
    stated = batch.single_duty(loaded, document, {"part": part} if part else {}, auditing=True)
    return Replacement(replacement_record(replacing.find_replacements(loaded, stated), lang))
