"""What has moved in a recorded drive line."""

from __future__ import annotations

from shaftwise.errors import InputError
from shaftwise.expressions.unknown import Unknown
from shaftwise.inference.line.parts import JudgedPart
from shaftwise.inference.line.result import judge_line
from shaftwise.intake.line import read_line
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.line_wording import shown_candidate
from shaftwise.report.record import Json, duty_data, plain_value
from shaftwise.text import Lang, Text
from shaftwise.workbench.replay.comparison import Comparison
from shaftwise.workbench.replay.records import Audited, Decision, Record, RecordedLine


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
    before = {f"{each.place}:{each.id}": each.verdict for each in old.checks}
    after = {f"{each.element.place}:{each.check.id}": each.check.verdict for each in judged.checks}
    for name in before | after:
        whole.note(None, f"{name} verdict", before.get(name), after.get(name))
    parts = {part.element.place: part for part in judged.parts}
    for item in record.audited:
        whole.moves += _part_moves(Comparison(record, item, lang), item, parts.get(item.row or 0), changed)
    whole.note(None, "verdict", old.verdict, judged.verdict)
    return whole.moves


def _part_moves(comparison: Comparison, old: Audited, part: JudgedPart | None, changed: list[Text]) -> list[Json]:
    if part is None or part.result is None:
        comparison.note(
            old.size, "verdict", old.verdict, "unreadable", [part.error.text] if part and part.error else []
        )
        return comparison.moves
    duty = duty_data(part.result.duty)
    for key in old.duty | duty:
        comparison.note(old.size, key, old.duty.get(key), duty.get(key), changed)
    candidate = shown_candidate(part)
    comparison.note(old.size, "size", old.size, candidate.size.name if candidate else "", changed)
    if candidate and candidate.size.name == old.size:
        comparison.candidate(old, candidate)
    else:
        comparison.note(old.size, "verdict", old.verdict, part.verdict, changed)
    return comparison.moves
