"""What the commands share: the knowledge, and the duty that a file and options give together."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from shaftwise.cli.collector import loading_knowledge
from shaftwise.cli.console import emit, is_unicode_console, refuse_overwriting
from shaftwise.errors import InputError, refusal
from shaftwise.intake.documents import read_file
from shaftwise.intake.duty import read_component
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.keys import ENGINE_KEYS, find_key
from shaftwise.intake.lists.mapping import ListMapping, read_mapping_file
from shaftwise.intake.project import with_project_settings
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.cache import load
from shaftwise.knowledge.model import Knowledge
from shaftwise.knowledge.settings import configured_packs
from shaftwise.report.list_reading import mapping_text
from shaftwise.report.record import dumps
from shaftwise.text import clipped, printable


def knowledge_with(packs: list[Path]) -> Knowledge:
    with loading_knowledge():
        return load([*configured_packs(), *packs])


def watched_knowledge(packs: list[Path]) -> Knowledge:
    """Its answers warn of what is doubted in the packs."""
    knowledge = knowledge_with(packs)
    if knowledge.packs:  # a start without packs does not pay for importing the checkers
        from shaftwise.workbench.suspicions import watched

        knowledge = watched(knowledge, [*configured_packs(), *packs])
    return knowledge


def knowledge_for_duties(packs: list[Path]) -> Knowledge:
    return with_project_settings(watched_knowledge(packs))


def document_of(knowledge: Knowledge, arguments: Namespace, required: bool = True) -> Document:
    _take_back_from_flags(knowledge, arguments)
    refuse_bare_options(knowledge, arguments)
    if arguments.file and arguments.duty and not (arguments.file.suffix or os.path.exists(arguments.file)):
        raise refusal(
            "'{word}' is not a file. Put a value that holds a space in quotes: --power \"11 kW\"",
            '“{word}”不是文件。含空格的取值请加引号，如 --power "11 kW"',
            word=clipped(arguments.file),
        )
    if arguments.file:
        refuse_overwriting(arguments.output, [arguments.file])
        return _from_file(knowledge, arguments)
    _refuse_mapping_options(arguments)
    if required and not arguments.duty:
        raise refusal(
            "give a duty: a file, or options such as --power 15kW --speed 970. `shaftwise consult` asks for it.",
            "请给出工况：文件，或 --power 15kW --speed 970 这样的选项。也可用 `shaftwise consult` 逐项问答。",
        )
    return Document([Entry(1, {})], is_list=False)


def _from_file(knowledge: Knowledge, arguments: Namespace) -> Document:
    given, to_write = getattr(arguments, "mapping", None), getattr(arguments, "write_mapping", None)
    refuse_overwriting(arguments.output, [given])
    mapping = read_mapping_file(knowledge, given) if given else ListMapping()
    if "component" in arguments.duty:
        mapping = replace(mapping, component=read_component(knowledge, arguments.duty["component"]).name)
    sheet, encoding = getattr(arguments, "sheet", ""), getattr(arguments, "encoding", "")
    document = read_file(knowledge, arguments.file, sheet, encoding, mapping)
    if document.account is None:
        _refuse_mapping_options(arguments)
        for note in () if document.is_list else document.entries[0].notes:
            print(printable(note.say(arguments.lang)), file=sys.stderr)
    elif to_write:
        # Only the mapping that was just read may be replaced, since its lines are kept.
        if to_write == arguments.output or (to_write.is_file() and not (given and to_write.samefile(given))):
            raise refusal(
                "--write-mapping: {path} is in use; to add to a mapping, give it with --mapping too",
                "--write-mapping：{path} 已被占用；如需在对照文件上追加，请同时用 --mapping 指定它",
                path=to_write,
            )
        emit(mapping_text(document.account, mapping, arguments.lang), to_write)
    return document


def _refuse_mapping_options(arguments: Namespace) -> None:
    if getattr(arguments, "mapping", None) or getattr(arguments, "write_mapping", None):
        raise refusal(
            "a mapping is for a list in a table, such as a workbook", "对照文件只用于表格形式的清单，如工作簿"
        )


def _take_back_from_flags(knowledge: Knowledge, arguments: Namespace) -> None:
    """A flag needs no value, so the word after it may be the file or the target. Only the rules know the flags."""
    wants_target = hasattr(arguments, "target")
    if wants_target and not arguments.file and os.path.isfile(arguments.target or ""):
        arguments.file = Path(arguments.target)
        arguments.target = None
    for key in arguments.took_next_word:
        word = arguments.duty[key]
        if not _is_stray_after_flag(knowledge, key, word):
            continue
        if not arguments.file and os.path.isfile(word):
            arguments.file = Path(word)
            arguments.duty[key] = True
        elif wants_target and arguments.target is None:
            arguments.target = word
            arguments.duty[key] = True
    if wants_target and arguments.target is None:
        raise refusal(
            "target: after the file or the options, name a size, a series or a value",
            "target：请在文件名或选项之后给出型号、系列或计算值",
        )


def _is_stray_after_flag(knowledge: Knowledge, written: str, word: str) -> bool:
    """Whether the option is a flag, and the word is not a yes or a no."""
    owners = [each for each in knowledge.components.values() if written in each.inputs]
    for component in owners or knowledge.components.values():
        key = find_key(knowledge, component, written)
        declared = component.inputs.get(key.name) if key else None
        if key and (declared is None or declared.type.kind != "flag"):
            return False
        if declared:
            try:
                read_stated(knowledge, component, declared.name, word)
            except InputError:
                return True
            return False
    return False


def refuse_bare_options(knowledge: Knowledge, arguments: Namespace) -> None:
    """Any option but a flag must have a value."""
    for key, value in arguments.duty.items():
        if value is True or not value.strip():
            kinds = {each.inputs[key].type.kind for each in knowledge.components.values() if key in each.inputs}
            if key in ENGINE_KEYS or (kinds and "flag" not in kinds):
                raise refusal("{key}: the option needs a value", "{key}：此选项需要取值", key=key)


def emit_json(data: object, arguments: Namespace) -> None:
    emit(dumps(data, needs_ascii(arguments)), arguments.output)


def needs_ascii(arguments: Namespace) -> bool:
    """On another console JSON is escaped, so that it stays exact."""
    return not arguments.output and not is_unicode_console()
