"""Whether a pack is approved, in words."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import PurePosixPath

from shaftwise.errors import Origin
from shaftwise.knowledge.approval import Pack, Standing
from shaftwise.text import SPACE, Text, clipped, join

_STANDINGS: dict[Standing, Text] = {
    "approved": Text("Pack {pack} was approved by {by} on {date}.", "规则包 {pack} 已由 {by} 于 {date} 批准。"),
    "draft": Text("Pack {pack} is not approved yet.", "规则包 {pack} 尚未批准。"),
    "incomplete": Text(
        "Pack {pack} is not approved yet: its approval needs a name, a date and a code.",
        "规则包 {pack} 尚未批准：批准人、批准日期和批准码须填写齐全。",
    ),
    "stale": Text(
        "Pack {pack} has a stale approval: {by} approved earlier content on {date}, or the code is mistyped.",
        "规则包 {pack} 的批准已失效：{by} 于 {date} 批准的是改动前的内容，或批准码抄写有误。",
    ),
}
_LONGEST = 60  # of a name or a date


def standing_of(pack: Pack) -> Text:
    said = {"pack": pack.name, "by": pack.approval.by, "date": pack.approval.date}
    return _STANDINGS[pack.standing].fill(**{key: clipped(typed, _LONGEST) for key, typed in said.items()})


def for_a_list(standings: Iterable[Text], passes: int) -> Text:
    """The one line at its head."""
    text = Text("This concerns {n} of the passes: see their warnings.", "涉及 {n} 个合格项，详见其注意事项。")
    return join([*standings, text.fill(n=passes)], SPACE)


def at_its_place(words: Text, origin: Origin) -> Text:
    """The pack is named already, so the cell will do, or the file and line."""
    place = origin.cell or f"{PurePosixPath(origin.file).name}:{origin.line}"
    return Text("{words} [{place}]", "{words} [{place}]").fill(words=words, place=clipped(place))
