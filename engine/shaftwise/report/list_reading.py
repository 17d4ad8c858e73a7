"""How a list was read: as text, as JSON, and as a mapping file for the user to correct."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, cast

from shaftwise.files.grid import ASIDE_TITLES, SetAside
from shaftwise.intake.doubts import Doubt
from shaftwise.intake.lists import reasons
from shaftwise.intake.lists.account import Account, ColumnAccount, MachineAccount, TableAccount
from shaftwise.intake.lists.mapping import IGNORE, MAPPING_SCHEMA, ColumnChoice, ListMapping
from shaftwise.intake.terms import EITHER
from shaftwise.report.layout import Page
from shaftwise.spelling import fold
from shaftwise.text import COMMA, SEMICOLON, Lang, Text, clipped, join, printable

if TYPE_CHECKING:
    from shaftwise.report import schema

_MOST_SHOWN = 12
_MOST_TITLES = 2
_NOT_KNOWN = Text("not known", "未能识别")
_MAPPING_HEAD = Text(
    "How a list is read. Correct any line, and give this file back with --mapping.\n"
    "A column takes a duty key, `ignore`, or {key, unit, side: high or low, component, use}.\n"
    "A machine takes any name that `shaftwise machines` knows.",
    "清单的读法。修改有误的行，再用 --mapping 指定此文件。\n"
    "列可填工况项的键、`ignore`（不采用），或 {key, unit, side: high（高速轴）或 low（低速轴）, component, use}。\n"
    "工作机可填 `shaftwise machines` 能查到的任一名称。",
)


def write_reading(page: Page, account: Account) -> None:
    page.line(Text("How I read your list", "清单的读法"))
    described: list[list[ColumnAccount]] = []
    for table in account.tables:
        is_as_above = table.columns in described
        if len(account.tables) > 1:
            page.line(_table_title(table, is_as_above), 2)
        if not is_as_above:
            _write_columns(page, table.columns)
        described.append(table.columns)
        page.labelled(Text("Rows that hold no item", "不含零件的行"), _some([row for row, _ in table.passed_over]), 2)
    _write_machines(page, account.machines)
    for note in left_out(account):
        page.line(note, 2)
    page.line(
        Text(
            "To correct any of this: --write-mapping FILE, then --mapping FILE.",
            "如有误：用 --write-mapping 写出，改后用 --mapping 读入。",
        ),
        2,
    )
    page.gap()


def left_out(account: Account) -> list[Text]:
    """What every form of the result must say was not judged, and the remarks on the file."""
    several = len({table.sheet for table in account.tables}) > 1
    rows = [_on(table.sheet if several else "", row) for table in account.tables for row in table.without_part]
    aside = [_aside(sheet if several else "", each) for sheet, each in account.set_aside]
    notes = [Text("Rows that name no part: {rows}", "未填零件型号的行：{rows}").fill(rows=_some(rows))] if rows else []
    notes += [Text("Set aside: {all}", "未计入：{all}").fill(all=_some(aside, SEMICOLON))] if aside else []
    return notes + account.notes


def _on(sheet: str, place: object) -> str:
    return f"{clipped(sheet)}!{place}" if sheet else str(place)


def _table_title(table: TableAccount, is_as_above: bool) -> Text:
    place = (
        Text("{sheet}, from row {row}", "{sheet}，第 {row} 行起")
        if table.sheet
        else Text("From row {row}", "第 {row} 行起")
    )
    form = Text("{place}: columns as above", "{place}：各列同上") if is_as_above else Text("{place}:", "{place}：")
    return form.fill(place=place.fill(sheet=clipped(table.sheet), row=table.row))


def _write_columns(page: Page, columns: list[ColumnAccount]) -> None:
    used = [each for each in columns if each.choice.key]
    page.table(([each.place, clipped(each.heading, 28), each.meaning, each.why] for each in used), indent=2)
    by_reason: dict[Text, list[str]] = {}
    for column in (each for each in columns if not each.choice.key):
        by_reason.setdefault(column.why, []).append(clipped(column.heading, 28))
    unused = (
        Text("{columns} ({why})", "{columns}（{why}）").fill(columns=join(names), why=why)
        for why, names in by_reason.items()
    )
    page.labelled(Text("Not used", "未采用"), join(unused, SEMICOLON), 2)


def _write_machines(page: Page, machines: list[MachineAccount]) -> None:
    by_reading: dict[Text, list[str]] = {}
    for machine in sorted(machines, key=lambda each: bool(each.keys)):
        by_reading.setdefault(reading_of(machine), []).append(clipped(machine.name, 40))
    for reading, names in by_reading.items():
        page.labelled(_some(names, most=_MOST_SHOWN if reading == _NOT_KNOWN else 4), reading, 2)


def reading_of(machine: MachineAccount) -> Text:
    titles = join((title.lowered() for title in machine.titles[:_MOST_TITLES]), Text(" or ", "或"))
    if len(machine.titles) > _MOST_TITLES:
        return Text("any of {n}, such as {titles}", "{titles}等 {n} 种之一").fill(titles=titles, n=len(machine.titles))
    return titles if machine.titles else _NOT_KNOWN


def _some(things: Sequence[object], separator: Text = COMMA, most: int = _MOST_SHOWN) -> Text:
    shown = join(things[:most], separator)
    more = Text("{shown} and {n} more", "{shown}，另有 {n} 项")
    return more.fill(shown=shown, n=len(things) - most) if len(things) > most else shown


def _aside(sheet: str, aside: SetAside) -> Text:
    text = Text("{kind} {place} ({content})", "{kind} {place}（{content}）")
    return text.fill(kind=ASIDE_TITLES[aside.kind], place=_on(sheet, aside.place), content=clipped(aside.content, 30))


def reading_record(account: Account, lang: Lang) -> schema.ListReading:
    return {
        "tables": [
            {
                "sheet": table.sheet or None,
                "row": table.row,
                "vertical": table.is_vertical,
                "items": table.items,
                "columns": [_column_record(column, lang) for column in table.columns],
                "passed_over": [{"row": row, "text": text} for row, text in table.passed_over],
                "without_part": table.without_part,
            }
            for table in account.tables
        ],
        "machines": [
            {
                "name": each.name,
                "keys": list(each.keys),
                "message": reading_of(each).say(lang),
                "corrected": each.is_corrected,
            }
            for each in account.machines
        ],
        "set_aside": [
            {"sheet": sheet or None, "kind": each.kind, "place": each.place, "content": clipped(each.content, 200)}
            for sheet, each in account.set_aside
        ],
        "notes": [note.say(lang) for note in account.notes],
    }


def _column_record(column: ColumnAccount, lang: Lang) -> schema.ColumnReading:
    return {
        "place": column.place,
        "heading": column.heading,
        "key": column.choice.key or None,
        "use": column.use,
        "units": list(column.units),
        "side": column.choice.side,
        "component": column.choice.component or None,
        "meaning": column.meaning.say(lang),
        "why": column.why.say(lang),
    }


def doubt_record(doubt: Doubt, lang: Lang) -> schema.Doubt:
    return {
        "question": doubt.question.say(lang),
        "cells": list(doubt.cells),
        "all_occur": doubt.all_occur,
        "first_is_likely": doubt.first_is_likely,
        "options": [
            {
                "label": option.label.say(lang),
                "values": cast("dict[str, schema.Scalar | None]", dict(option.values)),
                "doubts": [doubt_record(inner, lang) for inner in option.doubts],
            }
            for option in doubt.options
        ],
    }


def mapping_text(account: Account, earlier: ListMapping, lang: Lang) -> str:
    """The lines of an earlier mapping are kept, since another list may need them."""
    lines = [f"# {line}" for line in _MAPPING_HEAD.say(lang).split("\n")]
    lines += [f"schema: {MAPPING_SCHEMA}", "columns:", *_column_lines(account, earlier, lang), "machines:"]
    machines = {name: (_quoted(typed), "") for name, typed in earlier.machines.items()}
    names = dict(earlier.as_written)
    for machine in account.machines:
        names[fold(machine.name)] = machine.name
        own = _quoted(EITHER.join(machine.keys)) if machine.keys else ""
        machines[fold(machine.name)] = machines.get(fold(machine.name), (own,))[0], reading_of(machine).say(lang)
    lines += [_line(names[name], value, remark) for name, (value, remark) in machines.items()]
    return "\n".join(lines) + "\n"


def _column_lines(account: Account, earlier: ListMapping, lang: Lang) -> Iterator[str]:
    by_name: dict[str, list[ColumnAccount]] = {}
    for column in (column for table in account.tables for column in table.columns):
        by_name.setdefault(fold(column.heading), []).append(column)
    for first, *others in by_name.values():
        # One line would overrule the tables in which this heading means something else.
        differs = any(other.choice != first.choice for other in others)
        is_idle = first.why in (reasons.NAMES_NO_SHAFT, reasons.FOR_ANOTHER_COMPONENT, reasons.NO_FIGURES)
        is_open = any(each.is_suspect for each in (first, *others))  # `ignore` is for the user to say
        yield _line(first.heading, "" if differs or is_idle or is_open else _choice(first.choice), first.why.say(lang))
    for name, choice in earlier.columns.items():
        if name not in by_name:
            yield _line(earlier.as_written[name], _choice(choice), "")


def _choice(choice: ColumnChoice) -> str:
    stated = {name: value for name, value in choice._asdict().items() if value and (name, value) != ("use", "take")}
    if len(stated) < 2:
        return choice.key or IGNORE
    return "{" + ", ".join(f"{name}: {_quoted(value)}" for name, value in stated.items()) + "}"


def _line(name: str, value: str, remark: str) -> str:
    return f"  {_quoted(name)}: {value}".rstrip() + (f"  # {printable(remark)}" if remark else "")


def _quoted(text: str) -> str:
    is_plain = text.isidentifier() and text.lower() not in ("null", "true", "false", "yes", "no", "on", "off")
    return text if is_plain else json.dumps(printable(text), ensure_ascii=False)
