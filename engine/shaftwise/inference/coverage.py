"""Which of the ways in which a part can fail were checked."""

from __future__ import annotations

from typing import Literal, NamedTuple

from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.knowledge.model import FailureMode

Status = Literal["covered", "partly", "not_covered"]


class Coverage(NamedTuple):
    mode: FailureMode
    status: Status
    checks: list[Check]


def coverage(candidate: Candidate) -> list[Coverage]:
    covering: dict[str, list[Check]] = {name: [] for name in candidate.component.failure_modes}
    for check in candidate.checks:
        for name in covering.keys() & check.rule.covers if check.rule else ():
            covering[name].append(check)
    found = []
    for name, mode in candidate.component.failure_modes.items():
        checks = covering[name]
        # A mode that may apply is listed, and so is one whose check was made all the same.
        applies = mode.when is None or mode.when.run(candidate.scope) is not False
        if applies or any(check.verdict != "not_checked" for check in checks):
            found.append(Coverage(mode, _status(checks), checks))
    return found


def _status(checks: list[Check]) -> Status:
    made = [check.verdict in ("pass", "fail") for check in checks]
    if not any(made):
        return "not_covered"
    return "covered" if all(made) else "partly"
