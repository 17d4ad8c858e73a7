"""What has moved in a recorded drive line."""

from __future__ import annotations

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import JudgedLine, judge_line
from shaftwise.inference.selection import Selection
from shaftwise.inference.series_run import SeriesRun
from shaftwise.intake.line import read_line
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.line_wording import reason, shown_candidate
from shaftwise.report.record import Json, duty_data, plain_value
from shaftwise.text import Lang, Text, same
from shaftwise.workbench.replay.comparison import NOT_LISTED, Comparison, gone
from shaftwise.workbench.replay.records import Audited, Decision, Record, RecordedLine
from shaftwise.workbench.replay.text import said

_ELEMENT = Text("element {n}", "第 {n} 个元件")
_CHECK = Text("the check '{title}' at {element}", "{element}处的校核“{title}”")
_GIVEN = Text("the line gave {key} as {before} and now gives {after}", "传动链给出的 {key} 原为 {before}，现为 {after}")


def line_moves(knowledge: Knowledge, record: Record, old: RecordedLine, lang: Lang) -> list[Json]:
    """The line is judged again as it was written, since each part's duty follows from the others."""
    whole = Comparison(record, Decision(duty={}, typed={}, verdict=old.verdict, assumptions=[]), lang)
    try:
        judged = judge_line(knowledge, read_line(knowledge, old.typed))
    except InputError as error:
        whole.note(None, "verdict", old.verdict, "unreadable", [error.text])
        return whole.moves
    changed = [cause for each in judged.figures.values() for cause in whole.rule_causes(each.rule)]
    proposed = {each.key: each.term.name for each in judged.proposed}
    for key in old.proposed | proposed:
        whole.note(None, key, old.proposed.get(key), proposed.get(key), changed)
    recorded = {each.id: each.value for each in old.figures}
    for address, found in judged.figures.items():
        if str(address) in recorded:
            now = None if isinstance(found.value, Unknown) else plain_value(found.value)
            whole.note(None, str(address), recorded[str(address)], now, whole.rule_causes(found.rule))
    behind = _note_checks(whole, old, judged, changed)
    parts = {part.element.place: part for part in judged.parts}
    for item in record.audited:
        moves = _part_moves(Comparison(record, item, lang), item, parts.get(item.row or 0), changed)
        whole.moves += moves
        for move in (each for each in moves if each["what"] == "verdict"):
            behind.append(_went(move["tag"] or _ELEMENT.fill(n=move["row"]), move["before"], move["after"]))
    whole.note(None, "verdict", old.verdict, judged.verdict, behind or [error.text for error in judged.errors.values()])
    return whole.moves


def _note_checks(whole: Comparison, old: RecordedLine, judged: JudgedLine, changed: list[Text]) -> list[Text]:
    """Of the line's own checks. Returns those that moved, in words, each followed by its causes."""
    before = {(each.place, each.id): each for each in old.checks}
    after = {(each.element.place, each.check.id): each.check for each in judged.checks}
    behind = []
    for place, name in before | after:
        was, now = before.get((place, name)), after.get((place, name))
        verdicts = was.verdict if was else None, now.verdict if now else None
        if verdicts[0] != verdicts[1]:
            causes = [*whole.rule_causes(now.rule)] if now else [gone((was and was.rule) or name)]
            whole.note(None, f"{place}:{name} verdict", *verdicts, causes or changed)
            check = _CHECK.fill(title=now.title if now else name, element=_ELEMENT.fill(n=place))
            behind += [_went(check, *verdicts), *(causes or changed)]
    return behind


def _went(what: Text | str, before: str | None, after: str | None) -> Text:
    return same("{what} {before} -> {after}").fill(what=what, before=said(before), after=said(after))


def _part_moves(comparison: Comparison, old: Audited, part: JudgedPart | None, changed: list[Text]) -> list[Json]:
    if part is None or part.result is None:
        comparison.note(
            old.size, "verdict", old.verdict, "unreadable", [part.error.text] if part and part.error else []
        )
        return comparison.moves
    duty = duty_data(part.result.duty)
    for key in old.duty | duty:
        comparison.note(old.size, key, old.duty.get(key), duty.get(key), changed)
    # What the line gives a part is stated in its duty, so the part's own rules show no cause for a change in it.
    causes = [
        _GIVEN.fill(key=move["what"], before=said(move["before"]), after=said(move["after"]))
        for move in comparison.moves
    ]
    causes += changed if causes or part.doubt else []
    candidate = shown_candidate(part)
    if candidate and candidate.size.name == old.size:
        comparison.candidate(old, candidate, causes + list(filter(None, [part.doubt])))
        return comparison.moves
    if isinstance(part.result, Selection):
        causes += _of_the_old_size(comparison, old, part.result)
    causes = causes or changed or list(filter(None, [reason(part)]))
    comparison.note(old.size, "size", old.size, candidate.size.name if candidate else "", causes)
    comparison.note(old.size, "verdict", old.verdict, part.verdict, causes)
    return comparison.moves


def _of_the_old_size(comparison: Comparison, old: Audited, selection: Selection) -> list[Text]:
    """Why the size that was chosen then is not chosen today."""
    series = selection.component.series.get(old.series or "")
    size = next((size for size in series.sizes if size.name == old.size), None) if series else None
    if not series or not size:
        return [NOT_LISTED] if old.size else []
    if why := selection.exclusions.get(series.code):
        return list(comparison.rule_causes(why.rule))
    aside = Comparison(comparison.record, old, comparison.lang)
    aside.candidate(old, SeriesRun(selection.consultation, series).candidate(size))
    return [same(cause) for move in aside.moves if move["what"] == "verdict" for cause in move["because"]]
