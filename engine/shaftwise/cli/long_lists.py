"""Judges a long list on several processors. Each process takes a few rows at a time, and hands back their cells."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.cli import collector
from shaftwise.cli.common import knowledge_for_duties
from shaftwise.cli.repeated_rows import Row, once_each
from shaftwise.errors import refusal
from shaftwise.intake import batch
from shaftwise.intake.entries import Document, Entry
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.spreadsheet.worded import worded
from shaftwise.text import Lang, clipped

if TYPE_CHECKING:
    from multiprocessing.synchronize import Event

_ROWS_A_TURN = {"audit": 100, "select": 10}  # about half a second's work
_TURNS_TO_REPAY_A_START = 10
_MOST_PROCESSES = 8  # more would only wait for the one that writes the file


@dataclass(frozen=True)
class Task:
    job: batch.Job
    document: Document
    options: dict[str, object]
    packs: tuple[Path, ...]
    lang: Lang
    with_gist: bool

    def rows(self, knowledge: Knowledge, entries: list[Entry]) -> Generator[Row, None, None]:
        for item in batch.run(knowledge, self.job, replace(self.document, entries=entries), self.options):
            yield Row(worded(item, self.lang, self.with_gist), item.complaint if item.error else None)


class _Assignment(NamedTuple):
    task: Task
    identity: object  # of the knowledge that the command loaded
    called_off: Event
    inherited: Knowledge | None  # a forked process has it already, with all that reading the list has built


def rows_of(knowledge: Knowledge, task: Task, entries: list[Entry]) -> Generator[Row, None, None]:
    """In the order of the entries."""
    return once_each(entries, partial(_divided, knowledge, task), partial(task.rows, knowledge))


def _divided(knowledge: Knowledge, task: Task, entries: list[Entry]) -> Generator[Row, None, None]:
    """Whatever the other processes cannot do is done in this one."""
    done, size = 0, _ROWS_A_TURN[task.job]
    processes = min(_processors(), len(entries) // (size * _TURNS_TO_REPAY_A_START))
    if processes > 1:
        turns = [entries[start : start + size] for start in range(0, len(entries), size)]
        for rows in _from_other_processes(knowledge, task, turns, processes):
            yield from rows
            done += len(rows)
    if done < len(entries):
        yield from task.rows(knowledge, entries[done:])


def _processors() -> int:
    if setting := os.environ.get("SHAFTWISE_PROCESSES", "").strip():
        if not (setting.isascii() and setting.isdigit() and int(setting)):
            raise refusal(
                "SHAFTWISE_PROCESSES: '{typed}' is not a whole number above 0",
                "SHAFTWISE_PROCESSES：“{typed}”不是正整数",
                typed=clipped(setting),
            )
        return min(int(setting), _MOST_PROCESSES)
    if getattr(sys, "frozen", False):  # it would start the whole program again
        return 1
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(available or 1, _MOST_PROCESSES)


def _from_other_processes(
    knowledge: Knowledge, task: Task, turns: list[list[Entry]], processes: int
) -> Iterator[list[Row]]:
    """It ends early if a process cannot be started, dies, or finds that the rules have since been edited."""
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    without_rows = replace(task, document=replace(task.document, entries=[], skipped={}))
    waiting = deque(turns)
    begun: deque[Future[list[Row] | None]] = deque()
    with suppress(BrokenExecutor, ImportError, NotImplementedError, OSError):
        context = get_context("fork") if (forks := _may_fork()) else get_context("spawn")
        assignment = _Assignment(without_rows, _identity(knowledge), context.Event(), knowledge if forks else None)
        pool = ProcessPoolExecutor(processes, context, _prepare, (assignment,))
        try:
            while waiting or begun:
                while waiting and len(begun) < 3 * processes:  # no further ahead, or finished rows would pile up
                    with _interrupts_held():
                        begun.append(pool.submit(_take_turn, waiting.popleft()))
                if (rows := begun.popleft().result()) is None:
                    return
                yield rows
        finally:
            assignment.called_off.set()
            pool.shutdown(cancel_futures=True)


def _may_fork() -> bool:
    """Windows cannot, and it is unsafe on macOS or beside another thread."""
    return sys.platform == "linux" and threading.active_count() == 1


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process that starts meanwhile inherits this, and so prints no traceback if Ctrl-C comes before it is ready."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _identity(knowledge: Knowledge) -> object:
    return knowledge.fingerprint, knowledge.packs, knowledge.settings


# What follows runs in the other processes.

_assignment: _Assignment


def _prepare(assignment: _Assignment) -> None:
    global _assignment
    _assignment = assignment
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command itself answers Ctrl-C
    threading.Thread(target=_end_with_the_command, daemon=True).start()
    collector.tune()
    if assignment.inherited:
        collector.tune_for_a_list()


def _end_with_the_command() -> None:
    """If that is killed, nothing else would tell this process to stop."""
    from multiprocessing import parent_process

    if command := parent_process():
        command.join()
        os._exit(1)


@cache
def _knowledge(packs: tuple[Path, ...]) -> Knowledge:
    knowledge = knowledge_for_duties(list(packs))
    collector.tune_for_a_list()
    return knowledge


def _take_turn(entries: list[Entry]) -> list[Row] | None:
    task, identity, called_off, inherited = _assignment
    if called_off.is_set():
        return None
    knowledge = inherited or _knowledge(task.packs)
    if _identity(knowledge) != identity:
        return None
    rows = []
    for row in task.rows(knowledge, entries):
        if called_off.is_set():
            return None
        rows.append(row)
    return rows
