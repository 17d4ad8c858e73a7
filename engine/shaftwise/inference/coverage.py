"""Which of the ways in which a part can fail were checked."""

from __future__ import annotations

from typing import Literal, NamedTuple

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.scope import Scope
from shaftwise.inference.sharing import gathered
from shaftwise.knowledge.model import FailureMode

Status = Literal["covered", "partly", "not_covered"]


class Coverage(NamedTuple):
    mode: FailureMode
    status: Status
    checks: list[Check]


def coverage(candidate: Candidate) -> list[Coverage]:
    covering: dict[str, list[Check]] = {}
    for check in candidate.checks:
        for name in set(check.rule.covers) if check.rule else ():
            covering.setdefault(name, []).append(check)
    possible = set(gathered(candidate.scope, _if_possible, candidate.consultation.plan.failure_modes))
    found = []
    for name, mode in candidate.component.failure_modes.items():
        checks = covering.get(name, [])
        # A mode that may apply is listed, and so is one whose check was made all the same.
        if mode in possible or (checks and any(check.verdict != "not_checked" for check in checks)):
            found.append(Coverage(mode, _status(checks), checks))
    return found


def _if_possible(scope: Scope, mode: FailureMode) -> list[FailureMode]:
    return [mode] if mode.when is None or mode.when.run(scope) is not False else []


def _status(checks: list[Check]) -> Status:
    made = [check.verdict in ("pass", "fail") for check in checks]
    if not any(made):
        return "not_covered"
    return "covered" if all(made) else "partly"
