"""The starters as text and as data, and the line file that one of them makes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

import yaml
from typing_extensions import TypedDict

from shaftwise.intake.line import LINE_SCHEMA
from shaftwise.knowledge.starters import Starter, StarterFigure
from shaftwise.report.layout import Page
from shaftwise.text import Lang, Text, join, printable, wrap


class FigureData(TypedDict):
    name: str
    title: str
    unit: str
    example: str
    optional: bool


class StarterData(TypedDict):
    name: str
    title: str
    note: str
    figures: list[FigureData]


def starters_data(starters: Iterable[Starter], lang: Lang) -> list[StarterData]:
    def of_figure(each: StarterFigure) -> FigureData:
        title, example = each.title.say(lang), each.example.say(lang)
        return FigureData(name=each.name, title=title, unit=each.unit, example=example, optional=each.optional)

    return [
        StarterData(
            name=each.name,
            title=each.title.say(lang),
            note=each.note.say(lang),
            figures=[of_figure(figure) for figure in each.figures],
        )
        for each in starters
    ]


def write_starters(page: Page, starters: Iterable[Starter]) -> None:
    for starter in starters:
        page.gap()
        page.labelled(Text(starter.name, starter.name), starter.title)
        page.table((_figure_row(figure, page.lang) for figure in starter.figures), indent=2)
    page.gap()
    page.line(
        Text(
            "Run `shaftwise line --starter NAME` with its figures. Add `--save FILE` for a line file to edit.",
            "运行 `shaftwise line --starter 名称` 并给出其参数。加上 `--save 文件` 可生成供修改的传动链文件。",
        )
    )


def _figure_row(figure: StarterFigure, lang: Lang) -> tuple[str, Text]:
    typed = figure.example.say(lang)
    example = f'"{typed}"' if " " in typed else typed
    said = [figure.title, figure.unit, Text("optional", "可不填") if figure.optional else ""]
    return f"{_option(figure.name)} {example}", join(filter(None, said), Text(", ", "，"))


def _option(key: str) -> str:
    return "--" + key.replace("_", "-")


def write_premises(page: Page, starter: Starter) -> None:
    """What the answer takes from the starter, and not from the user."""
    page.labelled(starter.title, starter.note)
    page.gap()


def line_file(starter: Starter, typed: Mapping[str, Any], lang: Lang) -> str:
    heading = [starter.title.say(lang), *wrap(starter.note.say(lang), 110)]
    return "".join(f"# {printable(line)}\n" for line in heading) + line_yaml(typed)


def line_yaml(typed: Mapping[str, Any]) -> str:
    keys = {"schema": LINE_SCHEMA, **{key: _as_written(value) for key, value in typed.items() if key != "line"}}
    elements = [{key: _as_written(value) for key, value in each.items()} for each in typed["line"]]
    return "".join(
        [
            _dumped(keys, on_one_line=False),
            "line:\n",
            *(f"  - {_dumped(element, on_one_line=True)}" for element in elements),
        ]
    )


def _as_written(value: object) -> object:
    """An option's `800` needs no quotes in the file."""
    if isinstance(value, str) and re.fullmatch(r"-?(0|[1-9]\d{0,8})(\.\d{0,5}[1-9])?", value, re.ASCII):
        return float(value) if "." in value else int(value)
    return value


def _dumped(data: Mapping[str, object], on_one_line: bool) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=on_one_line, width=10_000)
