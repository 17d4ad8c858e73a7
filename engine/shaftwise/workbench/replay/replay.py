"""Judges each decision of a record again."""

from __future__ import annotations

from shaftwise.errors import InputError
from shaftwise.intake.doubts import audit_readings, select_readings
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.record import Json
from shaftwise.text import Lang
from shaftwise.workbench.replay.comparison import Comparison
from shaftwise.workbench.replay.lines import line_moves
from shaftwise.workbench.replay.records import Audited, Record, Selected


def replay(knowledge: Knowledge, record: Record, lang: Lang) -> Json:
    if record.line:
        return _outcome(
            knowledge, record, max(len(record.audited), 1), line_moves(knowledge, record, record.line, lang)
        )
    moves: list[Json] = []
    decisions: list[Audited | Selected] = [*record.audited, *record.selected]
    for decision in decisions:
        comparison = Comparison(record, decision, lang)
        try:
            typed, doubts = decision.as_asked()
            comparison.inputs(knowledge)
            if isinstance(decision, Audited):
                audited = audit_readings(knowledge, typed, doubts)
                comparison.note(decision.size, "size", decision.size, audited.candidate.size.name)
                comparison.candidate(decision, audited.candidate)
                causes = (cause for finding in audited.findings for cause in comparison.rule_causes(finding.rule))
                comparison.note(
                    decision.size,
                    "findings",
                    sorted(each.get("id", "") for each in decision.findings),
                    sorted(each.id for each in audited.findings),
                    causes,
                )
            else:
                comparison.selection(decision, select_readings(knowledge, typed, doubts))
        except InputError as error:
            comparison.note(None, "verdict", decision.verdict, "unreadable", [error.text])
        moves += comparison.moves
    return _outcome(knowledge, record, len(decisions), moves)


def _outcome(knowledge: Knowledge, record: Record, decisions: int, moves: list[Json]) -> Json:
    return {
        "holds": bool(decisions) and not moves,
        "unreadable": len(record.unreadable),
        "decisions": decisions,
        "same_knowledge": record.knowledge.fingerprint == knowledge.fingerprint,
        "missing_packs": [
            pack.name for pack in record.knowledge.packs if pack.name not in [each.name for each in knowledge.packs]
        ],
        "verdicts": sorted((move for move in moves if move["what"] == "verdict"), key=_gravity),
        "moves": moves,
    }


def _gravity(move: Json) -> tuple[bool, bool, bool]:
    """A part that was relied on and no longer passes matters most. A selection's verdict stands before its sizes'."""
    return move["before"] != "pass", move["size"] is not None, move["after"] != "fail"
