"""A pack, and whether a person has approved what it now holds. docs/reviewing.md describes the procedure."""

from __future__ import annotations

from typing import Literal, NamedTuple

from shaftwise.errors import Origin
from shaftwise.spelling import fold

Standing = Literal["approved", "draft", "incomplete", "stale"]
Form = Literal["workbook", "folder", "bare_folder"]  # the last has no pack.yaml


class Approval(NamedTuple):
    """As the pack records it. What is not filled in is empty."""

    by: str = ""
    date: str = ""
    code: str = ""


class Pack(NamedTuple):
    name: str
    version: str
    fingerprint: str
    code: str = ""  # that an approval of its present content must give
    approval: Approval = Approval()
    form: Form = "folder"
    vocabulary_files: tuple[str, ...] = ()  # which change how a duty is read, and leave no trace in a result
    rows_off: tuple[Origin, ...] = ()  # of a workbook, which might bear on a verdict if they were in use

    @property
    def standing(self) -> Standing:
        if not any(self.approval):
            return "draft"
        if not all(self.approval):
            return "incomplete"
        return "approved" if fold(self.approval.code) == fold(self.code) else "stale"

    @property
    def is_approved(self) -> bool:
        return self.standing == "approved"
