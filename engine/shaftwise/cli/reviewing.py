"""rules review."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from shaftwise import limits
from shaftwise.cli.common import document_of, emit_json
from shaftwise.cli.console import emit, refuse_overwriting
from shaftwise.errors import refusal
from shaftwise.files.disk import read_bytes
from shaftwise.knowledge.approval import Pack
from shaftwise.knowledge.cache import load_to_compare
from shaftwise.knowledge.settings import configured_packs
from shaftwise.report.layout import Page
from shaftwise.workbench.check import check
from shaftwise.workbench.replay.records import Record, read_record
from shaftwise.workbench.review.change import Sides
from shaftwise.workbench.review.record import EXIT_CODES, review_record
from shaftwise.workbench.review.review import Effort, Given, Review, review
from shaftwise.workbench.review.views import review_page, write_review


def run_rules_review(arguments: Namespace) -> int:
    packs = arguments.pack or configured_packs()
    if not packs:
        raise refusal("name the pack to review, with --pack", "请用 --pack 指明要评审的规则包")
    refuse_overwriting(arguments.output, [*packs, *arguments.against])
    data = review_record(_reviewed(packs, arguments), arguments.lang)
    if arguments.format == "json":
        emit_json(data, arguments)
        return EXIT_CODES[data["outcome"]]
    page = Page(arguments.lang)
    write_review(page, data)
    if arguments.format == "html":
        emit(review_page(data, arguments.lang), arguments.output)
    if arguments.format == "text" or arguments.output:  # a review takes too long to run twice for both
        emit(str(page), arguments.output if arguments.format == "text" else None)
    return EXIT_CODES[data["outcome"]]


def _reviewed(packs: list[Path], arguments: Namespace) -> Review:
    """The other packs of the project stand on both sides."""
    compared = {pack.resolve() for pack in (*packs, *arguments.against)}
    others = [pack for pack in configured_packs() if pack.resolve() not in compared]
    if missing := [pack for pack in packs if not pack.exists()]:
        raise refusal("{path}: there is no such file or folder", "{path}：文件或文件夹不存在", path=missing[0])
    records = _records(arguments.records, arguments.output) if arguments.records else {}
    after, problems = check([*others, *packs])
    before = load_to_compare([*others, *arguments.against], after)
    if after is None or not all(problem.advisory for problem in problems):
        named = after.packs[len(others) :] if after else [Pack(pack.name, "", "") for pack in packs]
        return Review(named, before.packs[len(others) :], problems)
    given = Given(records)
    if arguments.file:
        given.documents = document_of(before, arguments), document_of(after, arguments)
    return review(Sides(before, after), problems, given, Effort())


def _records(place: Path, output: Path | None) -> dict[str, Record]:
    files = sorted(place.rglob("*.json")) if place.is_dir() else [place]
    refuse_overwriting(output, files)
    if not files:
        raise refusal("--records: {path} holds no .json file", "--records：{path} 中没有 .json 文件", path=place)
    names = {file.relative_to(place).as_posix() if place.is_dir() else file.name: file for file in files}
    return {name: read_record(read_bytes(file, limits.RECORD_BYTES), str(file)) for name, file in names.items()}
