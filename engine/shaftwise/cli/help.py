"""Help texts. The duty keys come from the rules, so those of a pack are listed too."""

from __future__ import annotations

from pathlib import Path

from shaftwise.cli.arguments import parser_for
from shaftwise.cli.commands import COMMANDS
from shaftwise.cli.common import knowledge_with
from shaftwise.intake.duty import read_component
from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Input
from shaftwise.report.layout import Page
from shaftwise.report.record import plain_value
from shaftwise.text import SEMICOLON, Lang, Text, join, same


def help_text(name: str, lang: Lang, packs: list[Path], component_name: str) -> str:
    page = Page(lang)
    if not name:
        page.line(
            Text(
                "Shaftwise selects and audits couplings, clutches, brakes and backstops.",
                "Shaftwise 用于联轴器、离合器、制动器和逆止器的选型与审核。",
            )
        )
        page.gap()
        page.table(([f"shaftwise {each}", command.summary] for each, command in COMMANDS.items()), indent=2)
        page.gap()
        page.line(
            Text(
                "Each command has --help. Start with: shaftwise consult",
                "每个命令都有 --help。可从这里开始：shaftwise consult",
            )
        )
        page.line(
            Text(
                "Exit codes: 0 pass, 1 fail, 2 bad input, 3 undetermined.",
                "退出码：0 合格，1 不合格，2 输入有误，3 无法判定。",
            )
        )
        return str(page)
    page.lines += parser_for(name, lang).format_help().splitlines()
    if COMMANDS[name].takes_duty:
        knowledge = knowledge_with(packs)
        component = read_component(knowledge, component_name) if component_name else knowledge.default_component
        auditing = name in ("audit", "replace")
        page.gap()
        page.line(
            Text("Duty keys ({title}), in a file or as options:", "工况项（{title}），可写在文件中或作为选项：").fill(
                title=component.title
            )
        )
        rows = [
            [
                f"--{key}",
                join([about.title, join(knowledge.components)], Text(": ", "："))
                if key == "component"
                else about.title,
            ]
            for key, about in ENGINE_KEYS.items()
            if auditing or key not in ("part", "edition")
        ]
        rows += [
            [f"--{key.replace('_', '-')}", _described(each)]
            for key, each in component.inputs.items()
            if auditing or not each.audit_only
        ]
        page.table(rows, indent=2)
        page.gap()
        page.line(
            Text(
                "For the keys of another component: --help --component NAME",
                "其他部件的工况项：--help --component 名称",
            )
        )
    return str(page)


def _described(declared: Input) -> Text:
    takes = (
        join(declared.choices, same(" | "))
        if declared.choices
        else "yes | no"
        if declared.type.kind == "flag"
        else declared.unit
    )
    default = (
        Text("default {value}", "默认 {value}").fill(value=plain_value(declared.default))
        if declared.default not in (None, False)
        else None
    )
    return join([declared.title, *filter(None, [takes, default])], SEMICOLON)
