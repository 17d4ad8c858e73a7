"""One change between two versions of the knowledge: how it reads, and what it touches."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from shaftwise.errors import Origin
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Knowledge, Rule
from shaftwise.text import Text

Action = Literal["added", "changed", "removed"]
_RESTRICTING = ("floor", "multiplier", "ban", "check", "rule_out", "only_when")


class Sides(NamedTuple):
    before: Knowledge
    after: Knowledge


class Parts(NamedTuple):
    """Some cells of one series. With no sizes it is all of them, and with no fields all their figures."""

    component: str
    series: str
    sizes: tuple[str, ...] = ()
    fields: tuple[str, ...] = ()


class Named(NamedTuple):
    """A term, such as a machine."""

    vocabulary: str
    key: str


@dataclass(eq=False)
class Change:
    action: Action
    kind: Literal["rule", "policy", "series", "size", "term", "stock", "declaration"]
    name: str
    title: Text
    before: list[Text]
    after: list[Text]
    origin: Origin | None = None
    source: Text | None = None
    reason: Text | None = None
    rules: dict[str, list[Rule]] = field(default_factory=dict)  # of both sides, by component
    lines: list[Amendment] = field(default_factory=list)  # of both sides
    eased: list[Text] = field(default_factory=list)  # each figure that is now more favourable, with its former one
    parts: Parts | None = None
    term: Named | None = None
    declared: dict[str, str] = field(default_factory=dict)  # the name of an input, field or trait, by component

    @property
    def is_a_new_restriction(self) -> bool:
        rules = [rule for each in self.rules.values() for rule in each]
        return self.action == "added" and any(each.kind in _RESTRICTING for each in self.lines or rules)


def action_of(before: object, after: object) -> Action:
    return "changed" if before and after else "added" if after else "removed"
