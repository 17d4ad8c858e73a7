"""Why a part of a drive line has its size: the check that sets it, traced back along the line. It is a walk over the graph."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from shaftwise.errors import refusal
from shaftwise.explain import wording
from shaftwise.explain.captions import captioned
from shaftwise.explain.export import to_data
from shaftwise.explain.graph import Graph
from shaftwise.explain.line_graph import LineGraph
from shaftwise.explain.line_trace import Trace
from shaftwise.explain.one_check import narrowed
from shaftwise.inference.audit import Audit
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.line.model import Element
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine
from shaftwise.intake.keys import is_line_key
from shaftwise.intake.line_changes import place_of
from shaftwise.report import line_wording as words
from shaftwise.report import shortlist
from shaftwise.report.explanation import write_check
from shaftwise.report.layout import Page
from shaftwise.report.line_places import owners_at
from shaftwise.report.record import Recorder
from shaftwise.spelling import fold
from shaftwise.text import SEMICOLON, Lang, Text, join

if TYPE_CHECKING:
    from shaftwise.report import schema

_COLUMNS_IN_A_RECORD = 1000


class LineExplanation:
    """Of one element, of the motor, or of the whole line."""

    def __init__(self, judged: JudgedLine, target: Element | str | None, lang: Lang, check: str | None = None) -> None:
        self.judged, self.lang, self.check = judged, lang, check
        self.element = target if isinstance(target, Element) else _element_named(judged, target)
        self.whole = LineGraph(judged, lang, partial(words.name_of, judged))

    def graph(self) -> Graph:
        if self.check is None:
            return self._graph_of_the_element()
        if self.element is None:
            raise refusal("--check: name the element whose check it is", "--check：请同时给出该校核所属元件的位号")
        prefixes = self.whole.part_node(self.element, ""), f"{self.element.place}:"
        return narrowed(self._graph_of_the_element(), self.check, words.name_of(self.judged, self.element), *prefixes)

    def drawn_graph(self) -> Graph:
        """In the graph of one element, only its verdict and the figures of other places say whose they are."""
        drawn = captioned(self.graph(), owners_at(self.judged, self.element), self.lang, self.whole.of_the_line)
        if self.element:
            own_name = self.whole.label(self.element, "")
            for node in (node for node in drawn.nodes.values() if node["kind"] != "verdict"):
                node["label"] = node["label"].removeprefix(own_name)
        return drawn

    def _graph_of_the_element(self) -> Graph:
        if self.element is None:
            return self.whole.graph
        own = [self.whole.part_node(self.element)] if self.element.part else self._shaft_nodes(self.element)
        checks = [node for node in self.whole.graph if node.startswith(f"{self.element.place}:check:")]
        return self.whole.behind(*own, *checks)

    def record(self) -> schema.LineExplanation:
        page, graph = Page(self.lang, _COLUMNS_IN_A_RECORD), to_data(self.graph())
        self.write(page)
        return {
            **Recorder(self.judged.knowledge, self.lang).head("explain_line"),
            "place": self.element.place if self.element else None,
            "text": str(page),
            "graph": {"nodes": graph["nodes"], "edges": graph["edges"]},
        }

    def write(self, page: Page) -> None:
        if self.check is not None:
            write_check(page, self.graph())
            return
        with_parts = [each for each in self.judged.line.elements if each.part or each.error]
        for element in [self.element] if self.element else [self.judged.stations[0].element, *with_parts]:
            page.gap()
            if error := self.judged.errors.get(element):
                page.labelled(Text("Unreadable", "无法读取"), element.complaint(error))
            elif element.part:
                self._write_part(page, self.judged.run.judged(element))
            else:
                name = words.name_of(self.judged, element)
                page.line(Text("{name}: the shaft that leaves it", "{name}：其输出轴").fill(name=name))
                self._write_trace(page, element, self._shaft_nodes(element))
            self._write_faults(page, element)

    def _shaft_nodes(self, element: Element) -> list[str]:
        return [node for node in self.whole.shaft_nodes(element) if node in self.whole.graph]

    def _write_faults(self, page: Page, element: Element) -> None:
        """The line's own checks at this place, which the part's verdict does not show."""
        for each in self.judged.checks:
            if each.element is element and each.check.verdict != "pass":
                label = Text("Not met", "不满足") if each.check.verdict == "fail" else Text("Undetermined", "无法判定")
                detail = words.needs(self.judged, each.check).say(self.lang) or wording.comparison_text(each.check)
                page.labelled(label, join(filter(None, [each.check.title.lowered(), detail]), SEMICOLON))

    def _write_part(self, page: Page, part: JudgedPart) -> None:
        element, candidate = part.element, words.shown_candidate(part)
        title = Text("{name}, {kind}", "{name}（{kind}）").fill(
            name=element.label, kind=words.kind_title(self.judged, element).lowered()
        )
        if candidate is None:
            said = [wording.VERDICTS[part.verdict], words.reason(part)]
            page.labelled(title, join(filter(None, said), SEMICOLON))
            return
        is_nearest = part.verdict != "pass" and not isinstance(part.result, Audit)
        form = Text("no size passes; the nearest, {why}", "没有合格的规格；最接近者 {why}")
        page.labelled(
            title, form.fill(why=shortlist.headline(candidate)) if is_nearest else shortlist.headline(candidate)
        )
        check, role = _deciding_check(part, candidate)
        if check is None:
            return
        form = Text("{title} ({numbers})", "{title}（{numbers}）")
        numbers = wording.comparison_text(check) or wording.VERDICTS[check.verdict]
        page.labelled(role, form.fill(title=check.title.lowered(), numbers=numbers))
        if part.chosen:
            page.line(Text("It was chosen to suit the part beside it.", "它是为与相邻部件相配而选的。"))
        elif lighter := _next_lighter(part, candidate):
            page.labelled(Text("One size down", "小一号"), shortlist.headline(lighter))
        nodes = (self.whole.part_node(element, name) for name in _check_nodes(check))
        self._write_trace(page, element, [node for node in nodes if node in self.whole.graph][:1])

    def _write_trace(self, page: Page, element: Element, targets: list[str]) -> None:
        trace = Trace(self.whole, element, targets)
        for step in trace.steps():
            page.line(step, 2, "- ")
        page.labelled(Text("Stated", "已给出"), join(trace.stated(), SEMICOLON), 2)


def _element_named(judged: JudgedLine, target: str | None) -> Element | None:
    """A tag comes before the words `line` and `motor`."""
    if target is None:
        return None
    motor = judged.stations[0].element
    if all(element.tag != target for element in judged.line.elements):
        if is_line_key(target):
            return None
        if fold(target) in map(fold, words.kind_title(judged, motor)):
            return motor
    listed = [{"tag": element.tag} for element in judged.line.elements]
    return judged.line.elements[place_of(judged.knowledge, listed, target) - 1]


def _deciding_check(part: JudgedPart, candidate: Candidate) -> tuple[Check | None, Text]:
    if candidate.verdict != "pass":
        unmet = [check for check in candidate.having(candidate.verdict) if check.rule]
        return next(iter(unmet), None), Text("The check that decides", "决定结论的校核")
    if _next_lighter(part, candidate):
        return candidate.governing, Text("Its size is set by", "决定其规格的校核")
    is_smallest = candidate.size is candidate.run.plan.sizes[0] and not isinstance(part.result, Audit)
    smallest = Text("It is the smallest made. Its tightest check", "它已是最小规格。裕度最小的校核")
    return candidate.least_margin, smallest if is_smallest else Text("Its tightest check", "裕度最小的校核")


def _next_lighter(part: JudgedPart, candidate: Candidate) -> Candidate | None:
    """Of a part that was selected, the size below it, if that does not pass."""
    sizes = candidate.run.plan.sizes
    if isinstance(part.result, Audit) or candidate.verdict != "pass" or candidate.size not in sizes[1:]:
        return None
    lighter = candidate.run.candidate(sizes[sizes.index(candidate.size) - 1])
    return None if lighter.verdict == "pass" else lighter


def _check_nodes(check: Check) -> list[str]:
    """Where checks share an id, all but the first have their rule's too."""
    return [*([f"check:{check.id}:{check.rule.id}"] if check.rule else []), f"check:{check.id}"]
