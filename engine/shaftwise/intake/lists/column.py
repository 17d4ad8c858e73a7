"""A column with its meaning."""

from __future__ import annotations

from dataclasses import dataclass

from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.content import Content
from shaftwise.intake.lists.headings import Heading
from shaftwise.knowledge.columns import Side, Suspect, Use
from shaftwise.text import Text


@dataclass(eq=False)
class Column:
    index: int
    name: str  # its heading, made unique
    heading: Heading
    content: Content
    key: str = ""  # empty for a column that is not the part's
    use: Use = "never"
    side: Side | None = None
    component: str = ""  # the one that it is about, if its heading names one
    units: tuple[str, ...] = ()  # what a bare number may be in; several are a doubt
    unit_column: int | None = None
    usual: tuple[float, float] | None = None
    is_strict: bool = False  # named as in a duty file or by the user, so that its cells must be what it says
    is_mentioned: bool = False  # its figures stood among words
    is_running_text: bool = False  # it names parts among other things, as a work log does
    is_of_removed_parts: bool = False
    is_lent: bool = False  # by the row of a motor or a reducer, whose words tell nothing of where the part is
    is_ignored: bool = False  # by a mapping
    suspects: tuple[Suspect, ...] = ()  # what its figures may be, though it is not used
    why: Text = reasons.NOT_KNOWN

    def give(self, key: str, use: Use, why: Text) -> None:
        self.key, self.use, self.why = key, use, why

    def pass_over(self, why: Text) -> None:
        self.give("", "never", why)
