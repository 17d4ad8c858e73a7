"""Keeps Python's garbage collector from scanning the knowledge, which took a third of a short command's time."""

from __future__ import annotations

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_is_tuned = _awaits_knowledge = False


def tune() -> None:
    """Only for a process of our own. A program that calls `main` keeps its own settings."""
    global _is_tuned, _awaits_knowledge
    _is_tuned = _awaits_knowledge = True
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # or all is scanned once more at exit


def tune_for_a_list() -> None:
    """What is loaded by now stays. A row's working is large, so it is freed soon, and its memory used again."""
    if _is_tuned:
        gc.freeze()
        gc.set_threshold(10_000)


@contextmanager
def loading_knowledge() -> Iterator[None]:
    """The first that is loaded lasts as long as the process. Any later one must be freed in the usual way."""
    global _awaits_knowledge
    if not _awaits_knowledge:
        yield
        return
    _awaits_knowledge = False
    gc.disable()
    try:
        yield
        gc.freeze()
    finally:
        gc.enable()
