"""Writing to the terminal and to files: any console encoding, and never a half-written file."""

from __future__ import annotations

import codecs
import locale
import os
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TextIO, TypeVar

from shaftwise.cli.signs import ascii_for
from shaftwise.errors import refusal
from shaftwise.text import Lang, Text

Item = TypeVar("Item")
_LONG_LIST = 200
codecs.register_error("lookalike", ascii_for)


def prepare_streams() -> None:
    for stream, errors in ((sys.stdout, "lookalike"), (sys.stderr, "lookalike"), (sys.stdin, "replace")):
        with suppress(AttributeError, ValueError):
            stream.reconfigure(errors=errors)  # type: ignore[union-attr]


def as_shown(text: str, stream: TextIO) -> str:
    """The text with the signs that this stream will put in place of those it lacks."""
    encoding = stream.encoding or "utf-8"
    return text.encode(encoding, "lookalike").decode(encoding)


def abandon(stream: TextIO) -> None:
    """Drops what cannot be written, or the flush at exit would complain and change the exit code."""
    try:
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def is_unicode_console() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "").startswith("utf8")


def default_lang() -> Lang:
    names = [os.environ.get(name) for name in ("SHAFTWISE_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    name = next(filter(None, names), None)
    with suppress(ValueError):
        name = name or locale.getlocale()[0]
    return "zh" if (name or "").lower().startswith(("zh", "chinese")) else "en"


def refuse_overwriting(output: Path | None, inputs: Iterable[Path | None]) -> None:
    for source in filter(None, inputs):
        if output and os.path.exists(output) and os.path.exists(source) and os.path.samefile(output, source):
            raise refusal(
                "--output: {path} is the input file; choose another name",
                "--output：{path} 是输入文件，请换一个名称",
                path=output,
            )


def emit(content: str | bytes | Iterable[str], output: Path | None) -> None:
    """Text goes to the console in the console's encoding. Bytes declare their own, and a file is always UTF-8."""
    pieces: Iterable[str | bytes] = [content] if isinstance(content, str | bytes) else content
    if output:
        write_file(output, (piece.encode(errors="replace") if isinstance(piece, str) else piece for piece in pieces))
        return
    for piece in pieces:
        if isinstance(piece, str):
            sys.stdout.write(piece)
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(piece)
    sys.stdout.flush()


def write_file(path: Path, pieces: Iterable[bytes]) -> None:
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".shaftwise-{os.getpid()}-{os.urandom(4).hex()}.tmp"
    try:
        if path.exists() and not path.is_file():  # a device or pipe must not be replaced
            with path.open("wb") as stream:
                stream.writelines(pieces)
            return
        with temporary.open("xb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(temporary, target)
    except OSError as error:
        raise refusal(
            "{path}: cannot be written: {why}", "{path}：无法写入：{why}", path=path, why=error.strerror
        ) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def with_progress(items: Iterator[Item], entries: Sequence[object], lang: Lang) -> Iterator[Item]:
    if len(entries) < _LONG_LIST or not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        yield from progress.track(items, len(entries), description=Text("Rows", "进度").say(lang))
