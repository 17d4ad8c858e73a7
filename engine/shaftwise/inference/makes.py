"""Audits by a pattern's name: which makes and hubs it may mean, what to say of them, and what to ask."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import isclose

from shaftwise.expressions.unknown import Cause
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.designation import Part
from shaftwise.inference.duty import Duty, OneOf
from shaftwise.inference.other_makes import with_held_makes
from shaftwise.inference.pattern_names import NamedPattern, read_pattern
from shaftwise.inference.readings import PART, choices_of
from shaftwise.inference.remarks import Remark
from shaftwise.inference.size_names import Match
from shaftwise.knowledge.model import Knowledge
from shaftwise.spelling import fold
from shaftwise.text import Text, clipped, join


@dataclass(frozen=True)
class Unmarked(OneOf):
    """What an existing part may have, where its name does not say. A part that is yet to be ordered has no such doubt."""


def narrowed(named: NamedPattern, duty: Duty) -> Part:
    """The part with only those rows that agree with the duty, as with a stated spider."""
    stated = duty.effective() | named.part.stated
    matches = named.part.matches
    for name, cell in named.pattern.picks_rows.items():
        if name in stated:
            value = stated[name]
            wanted = value.options if isinstance(value, OneOf) else (value,)
            matches = [match for match in matches if match.size.cells.get(cell) in wanted]
    if not named.is_makers_own:
        matches = _of_the_stated_rating(named, duty, matches)
    return replace(named.part, matches=matches)


def of_named_maker(part: Part) -> Part:
    """Outside any pattern: where the table of the maker that is named is held, the name means that table alone."""
    named = set(map(fold, part.makers))
    own = [match for match in part.matches if not named.isdisjoint(map(fold, match.series.maker_names))]
    return replace(part, matches=own, makers=[]) if own else part


def _of_the_stated_rating(named: NamedPattern, duty: Duty, matches: list[Match]) -> list[Match]:
    """The rating of the part's own maker prevails over those of other makes."""
    rating = duty.component.inputs[named.pattern.rating]
    if rating.name not in duty.values:
        return matches if duty.values.keys().isdisjoint(rating.or_else) else []
    value = duty.values[rating.name]
    cells = [size.cells.get(rating.states) for _, size in matches]
    return [
        match
        for match, cell in zip(matches, cells, strict=True)
        if isinstance(cell, float) and isinstance(value, float) and isclose(cell, value, rel_tol=rating.tolerance)
    ]


def with_unmarked_ends(knowledge: Knowledge, duty: Duty, part: Part) -> Duty:
    """Each end that has a shaft, and no stated kind of hub, is judged with every kind."""
    stated, shafts = duty.effective(), duty.component.marking.inputs
    patterns = [knowledge.patterns[series.pattern] for series, _ in part.matches if series.pattern]
    unmarked = {
        name: Unmarked(mark.if_unstated)
        for pattern in patterns
        for mark in pattern.end_marks
        for name, shaft in zip(mark.inputs, shafts, strict=True)
        if mark.if_unstated and shaft in stated and name not in stated
    }
    return duty.stating(**unmarked) if unmarked else duty


def as_stated(duty: Duty) -> Duty:
    return replace(duty, values={name: value for name, value in duty.values.items() if not isinstance(value, Unmarked)})


def on_other_makes(named: NamedPattern, part: Part, duty: Duty) -> list[Remark]:
    """Says that the table of the part's own maker was not seen."""
    makes = [series for series, _ in part.matches if not duty.series or series.code in duty.series]
    if named.is_makers_own or not makes:
        return []
    if named.maker_not_held:
        text = Text(
            "It is judged as a {pattern} on the figures of {makes}; {maker}'s own table was not seen.",
            "按{pattern}、以 {makes} 的数据判定，未查阅 {maker} 自己的样本。",
        )
    else:
        text = Text(
            "It is judged as a {pattern} on the figures of {makes}; if another firm made it, that maker's own table was not seen.",
            "按{pattern}、以 {makes} 的数据判定；若为其他厂家的产品，则未查阅该厂自己的样本。",
        )
    held = join(dict.fromkeys(series.maker for series in makes))
    maker = join(map(clipped, named.maker_not_held))
    return [Remark("maker", text.fill(pattern=named.pattern.name, makes=held, maker=maker))]


def why_not_rated(named: NamedPattern, duty: Duty) -> Text:
    """For a name that is known, and whose rating is not."""
    if named.pattern.ratings_carry:
        text = Text(
            "'{part}' is a {pattern}, and no table that is held has it as stated.",
            "“{part}”属于{pattern}，但已收录的各表中没有与所述相符的规格。",
        )
    else:
        text = Text(
            "'{part}' is a {pattern}. The pattern fixes its dimensions and not its rating, and its maker's table is not held.",
            "“{part}”属于{pattern}。该型式只统一尺寸，不统一额定值，而其制造厂的数据未收录。",
        )
    why = text.fill(part=clipped(duty.part), pattern=named.pattern.name)
    return why if named.pattern.ratings_carry else with_held_makes(why, named.same_size)


def which_make(readings: Sequence[Candidate]) -> Cause | None:
    """The one question that settles which row of a pattern is meant. None where the rows are of no pattern."""
    first = readings[0]
    if not all(reading.series.pattern for reading in readings):
        return None
    if not _maker_settles(readings):
        for name, cell in first.consultation.knowledge.patterns[first.series.pattern].picks_rows.items():
            if len({reading.size.cells.get(cell) for reading in readings}) > 1:
                question = Text("which {title} is fitted? Give `{key}`", "{title}是哪一种？请给出 `{key}`")
                return Cause("refer", name, question.fill(title=first.component.inputs[name].title.lowered(), key=name))
    return Cause("refer", "", _about_the_maker(first))


def _about_the_maker(candidate: Candidate) -> Text:
    """Someone who has named the maker is not asked who it is."""
    consultation = candidate.consultation
    named = read_pattern(consultation.knowledge, consultation.duty.part, consultation.component)
    if not (named and named.maker_not_held):
        return Text("who made it? Write the maker's name before the size", "是哪家的产品？请在型号前写明制造厂")
    text = Text(
        "{maker}'s own table is not held, and other makes differ here; give its `{key}`",
        "{maker} 自己的数据未收录，而其他各厂的结论不一；请给出其 `{key}`",
    )
    return text.fill(maker=join(map(clipped, named.maker_not_held)), key=named.pattern.rating)


def _maker_settles(readings: Sequence[Candidate]) -> bool:
    """Whether knowing the make leaves no doubt about the row, whatever the other doubts."""
    verdicts: dict[tuple[object, ...], set[str]] = {}
    for reading in readings:
        others = [choice for doubt, choice in choices_of(reading).items() if doubt != PART]
        verdicts.setdefault((reading.series, *others), set()).add(reading.verdict)
    return all(len(each) == 1 for each in verdicts.values())
