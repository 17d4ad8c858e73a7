"""What moved in one case: a part's verdict, or the parts that a selection recommends."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from shaftwise.explain import wording
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.line.result import JudgedLine
from shaftwise.inference.selection import Selection
from shaftwise.inference.series_run import SeriesRun
from shaftwise.report.line_wording import shown_candidate
from shaftwise.text import Text
from shaftwise.workbench.analysis.guide import guide
from shaftwise.workbench.review.cases import Case, Outcome, Source, Typed
from shaftwise.workbench.review.causes import Blame, Causes, blame
from shaftwise.workbench.review.change import Change, Parts

Direction = Literal["loosened", "picks", "stricter"]
_RANKS = {"fail": 0, "unreadable": 1, "undetermined": 1, "pass": 2}
_NOT_HELD = Text("it is not in the catalogue", "目录中没有此型号")


@dataclass
class Move:
    """It keeps only words, since the working of a long list would fill the memory."""

    direction: Direction
    causes: Causes
    source: Source
    label: Text | None
    typed: Typed
    duty: Text
    part: str
    before: str  # a verdict, or for picks the first choice
    after: str
    why: Text | None  # on the side that holds the part back
    shift: Text | None = None
    misfit: float = 0  # the lower, the better an example it makes
    involved: Causes = ()


def moves_in(case: Case, changes: list[Change]) -> Iterator[Move]:
    old, new = case.before.result, case.after.result
    if isinstance(old, Selection) and isinstance(new, Selection):
        yield from _of_selections(case, changes, old, new)
    elif isinstance(old, JudgedLine) and isinstance(new, JudgedLine):
        yield from _of_lines(case, changes, old, new)
    elif _RANKS[case.before.verdict] != _RANKS[case.after.verdict]:
        move = _of_outcomes(case, changes)
        # That a part which only one side holds fails some duty is no news.
        is_of_one_side = any(each.action != "changed" and each.parts for each in move.causes)
        if "pass" in (move.before, move.after) or not is_of_one_side or case.source in ("list", "records"):
            yield move


def _direction(before: str, after: str) -> Direction:
    return "loosened" if _RANKS[after] > _RANKS[before] else "stricter"


def _shown(outcome: Outcome) -> Candidate | None:
    if isinstance(outcome.result, Selection):
        return next(iter(outcome.result.leading), None)
    return outcome.candidate


def _of_outcomes(case: Case, changes: list[Change]) -> Move:
    move = _of_part(case, changes, _shown(case.before), _shown(case.after), case.before.verdict, case.after.verdict)
    worse = case.before if move.direction == "loosened" else case.after
    part = worse.candidate
    is_unknown = part and part.series.stand_in and not part.size.supplied and part.verdict != "fail"
    move.why = worse.error or (_NOT_HELD if is_unknown else move.why)
    return move


def _of_part(case: Case, changes: list[Change], old: Candidate | None, new: Candidate | None, *verdicts: str) -> Move:
    before, after = verdicts or (each.verdict if each else "undetermined" for each in (old, new))
    direction = _direction(before, after)
    worse, better = (old, new) if direction == "loosened" else (new, old)
    shown = better or worse
    found = blame(changes, old, new) if shown else Blame()
    return Move(
        direction,
        found.causes,
        case.source,
        case.label,
        case.typed,
        wording.duty_line((new or shown).consultation) if shown else Text("", ""),
        shown.size.name if shown else "",
        before,
        after,
        wording.reason(worse) if worse else _NOT_HELD,
        case.shift,
        _misfit(direction, worse, better),
        found.involved,
    )


def _misfit(direction: Direction, worse: Candidate | None, better: Candidate | None) -> float:
    """What is held back shows best just beyond the limit. What is let through shows best well beyond, and still credible."""
    excess = worse.shortfall[1] if worse else 0
    unused = abs(1 - better.load) if better else 1  # a part is best shown on a duty of its own size
    if excess and direction == "loosened":
        return abs(math.log(excess / guide().telling_overload)) + unused / 100
    return excess + unused / 100


def _on_the_other_side(pick: Candidate, other: Selection) -> Candidate | None:
    series = other.component.series.get(pick.series.code)
    row = next((row for row in series.sizes if row.name == pick.size.name), None) if series else None
    return SeriesRun(other.consultation, series).candidate(row) if series and row else None


def _of_selections(case: Case, changes: list[Change], old: Selection, new: Selection) -> Iterator[Move]:
    """A size that is newly recommended may be one that used to fail, so each is judged on the other side too."""
    before, after = ([(pick.series.code, pick.size.name) for pick in each.picks] for each in (old, new))
    if before == after:
        return
    pairs: list[tuple[Candidate | None, Candidate | None]] = []
    pairs += [
        (_on_the_other_side(pick, old), pick) for pick, key in zip(new.picks, after, strict=True) if key not in before
    ]
    pairs += [
        (pick, _on_the_other_side(pick, new)) for pick, key in zip(old.picks, before, strict=True) if key not in after
    ]
    moves: dict[tuple[Direction, Causes], Move] = {}
    behind_the_first: list[Change] = []
    for was, now in pairs:
        if not (was and now and was.verdict == now.verdict):
            move = _of_part(case, changes, was, now)
            moves.setdefault((move.direction, move.causes), move)
            behind_the_first += move.causes if was in old.picks[:1] or now in new.picks[:1] else ()
    yield from moves.values()
    if before[:1] != after[:1]:
        causes = tuple(dict.fromkeys(behind_the_first)) or _of_the_ranking(changes, old, new)
        was_first, is_first = (next((size for _, size in each), "") for each in (before, after))
        duty = wording.duty_line(new.consultation)
        yield Move("picks", causes, case.source, case.label, case.typed, duty, "", was_first, is_first, None)


def _of_the_ranking(changes: list[Change], old: Selection, new: Selection) -> Causes:
    codes = {pick.series.code for each in (old, new) for pick in each.picks[:1]}
    rivals = [pick for each in (old, new) for pick in each.picks if pick.series.code in codes]
    kinds = {
        pick.series.kind.name for pick in rivals if pick.series.kind
    }  # a kind is ranked by its best current series
    every = [pick for each in (old, new) for pick in each.picks]
    kin = codes | {pick.series.code for pick in every if pick.series.kind and pick.series.kind.name in kinds}
    rules = {remark.rule for pick in rivals for remark in pick.preferences}
    rules |= {each.left_out[code].compiled.rule for each in (old, new) for code in codes if code in each.left_out}
    return tuple(
        change
        for change in changes
        if any(rules.intersection(each) for each in change.rules.values())
        or (change.parts and change.parts.series in kin and _may_rank(change.parts, new))
        or (change.kind == "stock" and any(pick.size.stock for pick in rivals))
    )


def _may_rank(parts: Parts, selection: Selection) -> bool:
    return not parts.fields or selection.component.lightest_by in parts.fields


def _of_lines(case: Case, changes: list[Change], old: JudgedLine, new: JudgedLine) -> Iterator[Move]:
    moves: list[Move] = []
    for was, now in zip(old.parts, new.parts, strict=False):
        if isinstance(was.result, Selection) and isinstance(now.result, Selection):
            moves += _of_selections(case, changes, was.result, now.result)
        elif _RANKS[was.verdict] != _RANKS[now.verdict]:
            moves.append(_of_part(case, changes, shown_candidate(was), shown_candidate(now), was.verdict, now.verdict))
    yield from moves
    direction = _direction(old.verdict, new.verdict)
    if _RANKS[old.verdict] != _RANKS[new.verdict] and not any(move.direction == direction for move in moves):
        whole = Text("the drive line as a whole", "整条传动链")
        yield Move(direction, (), case.source, case.label, case.typed, whole, "", old.verdict, new.verdict, None)
