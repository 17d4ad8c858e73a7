"""Keeps a library's warnings from the user, without turning off those of the program that Shaftwise runs in."""

from __future__ import annotations

import re
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import cast


class _PatternOfOneThread(threading.local):
    """It matches nothing, except in a thread that has given it another `match`."""

    # Not a method of ours: while Python code runs, another thread could shift the filters that are being searched.
    match: Callable[[str], object] = re.compile("(?!)").match


@contextmanager
def warnings_ignored(module: str) -> Iterator[None]:
    """Ignores what the modules that match this pattern warn of in this thread, even under `-W error`.

    The standard library's context manager swaps the filters of all threads, and two that overlap restore the wrong
    ones. This adds one filter, which no other thread can match, and takes only that one away.
    """
    modules = _PatternOfOneThread()
    ignore = ("ignore", None, Warning, modules, 0)
    filters = cast("list[object]", warnings.filters)
    try:
        modules.match = re.compile(module).match
        filters.insert(0, ignore)
        yield
    finally:
        vars(modules).clear()  # in case the filters were copied meanwhile
        if ignore in filters:
            filters.remove(ignore)
