"""A drive line as it was read: what holds for all of it, and its elements from the motor to the machine."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.errors import InputError, refusal
from shaftwise.inference.duty import Duty, Stated
from shaftwise.knowledge.line import LineRules
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, same


def rules_of(knowledge: Knowledge) -> LineRules:
    if knowledge.line is None:
        raise refusal("the rules of drive lines are switched off", "传动链的规则已被停用")
    return knowledge.line


class PartToJudge(NamedTuple):
    own: Duty  # what the element itself states, with the bores in its designation
    offered: dict[str, tuple[str, object]]  # by input, the line's keys that its component takes, each as it was typed
    read_with: Callable[[Mapping[str, object]], Duty]  # its own keys, over those of the line that reach it


@dataclass(eq=False)
class Element:
    """A part or a stage. The motor and the machine stand at the two ends as elements with nothing stated."""

    place: int  # the motor's is 0
    line_number: int | None = None  # in its file
    kind: str = ""  # a component, or one of the kinds in knowledge/line.py; empty where that could not be read
    tag: str = ""
    values: dict[str, Stated] = field(default_factory=dict)  # of the keys that any element may state
    part: PartToJudge | None = None
    error: InputError | None = None
    lost: set[str] = field(default_factory=set)  # those of the keys that could not be read

    def unreadable(self, error: InputError) -> Element:
        self.error = error
        return self

    @property
    def label(self) -> Text:
        return same(self.tag) if self.tag else Text("element {n}", "第 {n} 个元件").fill(n=self.place)

    def complaint(self, error: InputError) -> Text:
        form = Text("{label}, line {n}: {why}", "{label}（第 {n} 行）：{why}")
        if self.line_number is None:
            form = Text("{label}: {why}", "{label}：{why}")
        return form.fill(label=self.label, n=self.line_number, why=error.text)


@dataclass(eq=False)
class Line:
    duty: Duty  # of the line's own inputs
    elements: list[Element]
    project: dict[str, str]
    typed: dict[str, object]  # as it was written, for the record
    keys_for_parts: list[str]  # as written, the keys of the whole line that only parts can take
