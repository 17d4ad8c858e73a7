"""The words of a shortlist by kind, which the text, the sheet and the page share."""

from __future__ import annotations

from collections.abc import Sequence

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.kinds import OfOneKind, is_current
from shaftwise.text import SEMICOLON, Text, join

_NAMED = 3  # so that what is folded takes one line


def trade_off_line(group: OfOneKind) -> Text:
    if group.kind is None:
        return group.title
    return Text("{title}: {trade_off}", "{title}：{trade_off}").fill(title=group.title, trade_off=group.kind.trade_off)


def folded_line(group: OfOneKind) -> Text | None:
    """The other sizes of the kind: `Also LMS7-a, RRJ48-92A (Rathi); older: ML6-a`."""
    current = [_with_origin(each, group) for each in group.others if is_current(each.series)]
    older = [_with_origin(each, group) for each in group.others if not is_current(each.series)]
    said = [Text("also {sizes}", "另有 {sizes}").fill(sizes=first_few(current))] if current else []
    said += [Text("older: {sizes}", "旧型号：{sizes}").fill(sizes=first_few(older))] if older else []
    return join(said, SEMICOLON) if said else None


def first_few(names: Sequence[Text | str]) -> Text:
    if len(names) <= _NAMED:
        return join(names)
    text = Text("{sizes} and {more} more", "{sizes}，共 {count} 种")
    return text.fill(sizes=join(names[:_NAMED]), more=len(names) - _NAMED, count=len(names))


def _with_origin(candidate: Candidate, group: OfOneKind) -> Text | str:
    """A maker's part is named with its maker, and one whose name another size of the kind has too with its standard."""
    series, name = candidate.series, candidate.size.name
    is_shared = any(each is not candidate and each.size.name == name for each in (group.best, *group.others))
    origin = series.maker or ((series.standard or series.code) if is_shared else "")
    return Text("{size} ({origin})", "{size}（{origin}）").fill(size=name, origin=origin) if origin else name
