"""Draft packs that visitors try. The page sends the workbook with each request, so the server only spares itself work.

A draft is found by the hash of its content, so nobody can reach one without holding its bytes. None is written to disk.
"""

from __future__ import annotations

import hashlib
import threading
import time
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PureWindowsPath

from shaftwise import limits
from shaftwise.errors import InputError, Origin, Problem, refusal
from shaftwise.files.formats import read_grids
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.bundles import Bundle, read_bundled, workbook_pack
from shaftwise.knowledge.loading.workbook import layout
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped
from shaftwise.workbench.check import check_bundles
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.review import Effort, Given, Review, review
from shaftwise.workbench.suspicions import watched

_KEPT = 2  # each holds a whole knowledge base
_KEPT_SECONDS = 1800
_WAIT_SECONDS = 90
_EFFORT = Effort(lines=30, examples=60, seconds=limits.DRAFT_REVIEW_SECONDS)


@dataclass
class Draft:
    name: str
    knowledge: Knowledge | None  # None where it does not load
    problems: list[Problem]
    used_at: float = 0
    review: Review | None = None


class Drafts:
    def __init__(self, served: Knowledge, packs: Sequence[Bundle]) -> None:
        """`packs` are those from which the served knowledge was built."""
        self._served, self._packs = served, packs
        self._kept: OrderedDict[bytes, Draft] = OrderedDict()
        self._keeping, self._working = threading.Lock(), threading.Lock()

    def sides(self, file_name: str, content: bytes) -> Sides:
        """The server's knowledge, and a separate one with the draft."""
        knowledge = self._draft(file_name, content).knowledge
        if knowledge is None:
            raise refusal("the pack does not load; see its review", "规则包无法加载，请查看评审结果")
        return Sides(self._served, replace(knowledge, settings=self._served.settings))

    def review(self, file_name: str, content: bytes) -> Review:
        draft = self._draft(file_name, content)
        if draft.knowledge is None:
            return Review([Pack(draft.name, "", "")], [], draft.problems)
        if draft.review is None:
            with self._one_at_a_time():
                sides = Sides(replace(self._served, settings={}), draft.knowledge)
                draft.review = draft.review or review(sides, draft.problems, Given(), _EFFORT)
        return draft.review

    def _draft(self, file_name: str, content: bytes) -> Draft:
        name = clipped(PureWindowsPath(file_name).name, 100)  # it is only shown
        key = hashlib.sha256(hashlib.sha256(content).digest() + name.encode(errors="replace")).digest()
        if draft := self._recall(key):
            return draft
        with self._one_at_a_time():
            return self._recall(key) or self._keep(key, self._built(name, content))

    def _recall(self, key: bytes) -> Draft | None:
        now = time.monotonic()
        with self._keeping:
            for stale in [each for each, draft in self._kept.items() if now - draft.used_at > _KEPT_SECONDS]:
                del self._kept[stale]
            if key in self._kept:
                self._kept.move_to_end(key)
                self._kept[key].used_at = now
            return self._kept.get(key)

    def _keep(self, key: bytes, draft: Draft) -> Draft:
        draft.used_at = time.monotonic()
        with self._keeping:
            self._kept[key] = draft
            while len(self._kept) > _KEPT:
                self._kept.popitem(last=False)
        return draft

    @contextmanager
    def _one_at_a_time(self) -> Iterator[None]:
        if not self._working.acquire(timeout=_WAIT_SECONDS):
            raise refusal(
                "the server is busy with another pack; try again in a minute", "服务器正在处理另一个规则包，请稍后重试"
            )
        try:
            yield
        finally:
            self._working.release()

    def _built(self, name: str, content: bytes) -> Draft:
        """It is built on a fresh copy of the bundled knowledge, since building uses that up."""
        _refuse_too_long(content)
        knowledge, problems = check_bundles([read_bundled(), *self._packs, workbook_pack(content, name)])
        own = knowledge.packs[-1].name if knowledge else Path(name).stem
        # A draft with the name of one of the server's packs is its next version.
        others = [bundle for bundle, pack in zip(self._packs, self._served.packs, strict=True) if pack.name != own]
        if len(others) < len(self._packs):
            knowledge, problems = check_bundles([read_bundled(), *others, workbook_pack(content, name)])
        loads = knowledge is not None and all(problem.advisory for problem in problems)
        # What is only doubtful in the server's own packs is no concern of a visitor's.
        shown = [_without_folders(each) for each in problems if each.origin.file == name or not each.advisory]
        return Draft(own, watched(knowledge) if knowledge and loads else None, shown)


def _without_folders(problem: Problem) -> Problem:
    origin: Origin = problem.origin
    return problem._replace(origin=origin._replace(file=Path(origin.file).name))


def _refuse_too_long(content: bytes) -> None:
    """Each line of policy becomes several rules in every component, so those are the dearest rows."""
    try:
        grids = read_grids(content)
    except InputError:
        return  # the loader says why, as a problem of the pack
    counted = [each for each in grids if not layout.LISTS.is_called(each.name)]
    policies = sum(len(each.rows) for each in counted if layout.POLICY.name.is_called(each.name))
    if policies > limits.DRAFT_POLICY_ROWS or sum(len(each.rows) for each in counted) > limits.UPLOAD_ROWS:
        text = Text(
            "the server tries a pack of {rows} rows at most, with {policy} of policy; use `shaftwise rules review`",
            "网页试用的规则包最多 {rows} 行，其中规定最多 {policy} 行；更大的请用 `shaftwise rules review`",
        )
        raise InputError(text.fill(rows=limits.UPLOAD_ROWS, policy=limits.DRAFT_POLICY_ROWS))
