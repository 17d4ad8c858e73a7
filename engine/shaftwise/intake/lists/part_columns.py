"""Which columns name the parts to judge. Known designations count for more than any heading."""

from __future__ import annotations

from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.column import Column
from shaftwise.intake.lists.cues import cues_of
from shaftwise.intake.lists.designations import is_like_a_tag
from shaftwise.intake.lists.headings import ADDED_BY_US
from shaftwise.knowledge.columns import PART, Side
from shaftwise.knowledge.model import Knowledge

_MOST = 0.5
_FEW = 0.1
_LONGEST_BARE_NAME = 16
_HAVE_THEIR_OWN_MODELS = {"motor", "driver", "reducer", "other"}


def settle_part_columns(knowledge: Knowledge, columns: list[Column]) -> None:
    has_named_one = any(map(_names_sizes, columns))
    for column in columns:
        if _holds_parts(knowledge, column, has_named_one):
            column.give("part", "take", reasons.holding("part"))
    if not any(map(_names_sizes, columns)):
        _take_running_text(knowledge, columns)
    parts = [column for column in columns if column.key == "part"]
    for column in parts:
        column.side = column.side or _side_of(column)
        column.is_running_text = _is_running_text(knowledge, column)
    for column in parts:
        if any(_displaces(other, column) for other in parts if other is not column):
            column.pass_over(reasons.ANOTHER_NAMES_THE_PART)
    for column in parts:
        column.use = "take" if column.key else "never"
    _mark_removed(knowledge, [column for column in parts if column.key])


def _names_sizes(column: Column) -> bool:
    """A column that says only `gear coupling` leaves the size to another."""
    content = column.content
    is_headed_so = column.use == "take" and (column.is_strict or content.may_be_numbers)
    return column.key == "part" and bool(is_headed_so or content.parts)


def _take_running_text(knowledge: Knowledge, columns: list[Column]) -> None:
    """Failing a column of designations, they are looked for in descriptions and remarks."""
    machine = knowledge.columns.drive.keys["machine"]
    for column in columns:
        heading, content = column.heading, column.content
        is_free = (
            column.key in ("", "part", machine) and not column.is_strict and not heading.text.startswith(ADDED_BY_US)
        )
        is_anothers = PART not in heading.owners and heading.owners & _HAVE_THEIR_OWN_MODELS
        if is_free and not is_anothers and content.numbers < _MOST and content.mentions >= _FEW:
            column.give("part", "take", reasons.PARTS_IN_TEXT)


def _is_running_text(knowledge: Knowledge, column: Column) -> bool:
    if column.is_strict or column.heading.component:
        return False
    cues = cues_of(knowledge, "part")
    worded = column.content.share(lambda text: len(text) > _LONGEST_BARE_NAME or cues.has("routine", text))
    return column.why == reasons.PARTS_IN_TEXT or (column.content.mentions > 0 and worded >= _MOST)


def _mark_removed(knowledge: Knowledge, parts: list[Column]) -> None:
    """Beside a proposal the old part is still in service, so both are judged."""
    cues = cues_of(knowledge, "part")
    if len(parts) < 2 or any(cues.has("proposed", column.heading.text) for column in parts):
        return
    for column in parts:
        if cues.has("removed", column.heading.text) and not (
            column.is_strict or cues.has("fitted", column.heading.text)
        ):
            column.is_of_removed_parts, column.why = True, reasons.REMOVED_PARTS


def _holds_parts(knowledge: Knowledge, column: Column, has_named_one: bool) -> bool:
    heading = column.heading
    if column.key == "part" or (column.is_strict and (column.key != "tag" or has_named_one)):
        return False
    if PART not in heading.owners and heading.owners & _HAVE_THEIR_OWN_MODELS:
        return False
    if column.key == knowledge.columns.drive.keys["motor"] or heading.text.startswith(ADDED_BY_US):
        return False
    if (column.key == "tag" or heading.quantity == "tag") and column.content.share(is_like_a_tag) >= _MOST:
        return False
    # A tag such as CL1, or a remark that mentions a size, is not a second part.
    if has_named_one and (heading.quantity not in ("", "model", "kind", "shaft") or heading.owners - {PART}):
        return False
    return column.content.parts >= _MOST or (not has_named_one and not column.key and column.content.parts > _MOST / 2)


def _side_of(column: Column) -> Side | None:
    heading = column.heading
    if heading.owners & {"motor", "driver"} or "input" in heading.roles:
        return "high"
    if "output" in heading.roles:
        return "low"
    return "driven" if "driven" in heading.owners and PART in heading.owners else None


def _displaces(other: Column, column: Column) -> bool:
    """`Coupling size` displaces `coupling type`, and any coupling's column the `model` of the machine."""
    if not other.key or column.is_strict:
        return False
    is_of_the_same = column.component in ("", other.component) and column.side in (None, other.side)
    is_vague = not column.component and column.content.parts < _MOST
    may_give_way = not column.content.mentions or _names_sizes(other)
    if is_vague and may_give_way and (other.component or other.content.parts >= _MOST):
        return True
    return (is_of_the_same or (other.component == "" and column.side == other.side)) and _strength(other) > _strength(
        column
    )


def _strength(column: Column) -> tuple[bool, bool, bool]:
    content = column.content
    return (
        content.mentions > 0 or content.parts > 0,
        bool(content.sample) and content.may_be_numbers,
        content.parts > 0 or column.heading.quantity == "model",
    )
