"""Reads a workbook or document in a process of its own, with limits on memory and time.

A damaged file can make calamine ask for more memory than there is, which ends a process with no exception to catch,
and can send xlrd round a loop for ever.
"""

from __future__ import annotations

import gc
import pickle
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from shaftwise import limits
from shaftwise.errors import InputError, refusal
from shaftwise.files.grid import Grid
from shaftwise.files.kinds import Kind

_START = "import sys; sys.path[:] = sys.argv[1:]; from shaftwise.files.apart import serve; serve()"


def read_tables_apart(data: bytes, kind: Kind, encoding: str) -> list[Grid]:
    outcome = _from_another_process(data, kind, encoding) or _outcome(data, kind, encoding)
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def _from_another_process(data: bytes, kind: Kind, encoding: str) -> list[Grid] | Exception | None:
    """None where no process can be started, as in a frozen program or one that embeds Python."""
    if getattr(sys, "frozen", False) or not Path(sys.executable or "").name.lower().startswith(("python", "pypy")):
        return None
    try:
        done = subprocess.run(
            [sys.executable, "-I", "-c", _START, *map(str, sys.path), str(Path(__file__).parents[2])],
            input=pickle.dumps((data, kind, encoding)),
            capture_output=True,
            timeout=limits.READING_SECONDS,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None
    except subprocess.TimeoutExpired:
        return refusal(
            "the file was not read within {n} seconds; it is damaged or too large",
            "文件未能在 {n} 秒内读完，可能已损坏或过大",
            n=limits.READING_SECONDS,
        )
    if done.returncode:
        return _too_much_memory()
    outcome: list[Grid] | Exception = pickle.loads(done.stdout)
    return outcome


def serve() -> None:
    """The other process."""
    gc.disable()  # it would scan the growing rows again and again, and free nothing
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # the limit is lower already, or the system has none
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (limits.READING_BYTES, limits.READING_BYTES))
    answer, sys.stdout = sys.stdout.buffer, sys.stderr  # so that nothing that a library prints gets into the answer
    pickle.dump(_outcome(*pickle.load(sys.stdin.buffer)), answer)
    answer.flush()


def _outcome(data: bytes, kind: Kind, encoding: str) -> list[Grid] | Exception:
    try:
        from shaftwise.files.workbook import read_tables

        return read_tables(data, kind, encoding)
    except (InputError, ImportError) as error:
        return error
    except MemoryError:
        return _too_much_memory()
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in calamine is not an Exception
        return refusal(
            "this is not a readable workbook or document; it is damaged or incomplete. Open it and save it again",
            "不是可读的工作簿或文档，文件已损坏或不完整；请打开后重新保存",
        )


def _too_much_memory() -> InputError:
    return refusal(
        "the file is damaged, or needs more than {n} MB of memory to read",
        "文件已损坏，或读取所需内存超过 {n} MB",
        n=limits.READING_BYTES // limits.MEGABYTE,
    )
