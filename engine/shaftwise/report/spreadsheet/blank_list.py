"""An equipment list to fill in."""

from __future__ import annotations

from shaftwise.intake.keys import ENGINE_KEYS
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.report.spreadsheet.delimited import as_csv
from shaftwise.report.spreadsheet.writer import Book
from shaftwise.text import Lang, Text, join, width


def template(knowledge: Knowledge, component: Component, lang: Lang, as_xlsx: bool) -> bytes:
    """The columns that most lists need. A workbook also has a sheet of every key."""
    usual = [each for each in component.inputs.values() if each.column]
    usual.sort(key=lambda each: each.audit_only)
    named = ["tag", *([] if component.default else ["component"]), "part"]

    def heading(declared: Input) -> str:
        name = declared.title.zh if lang == "zh" else declared.name
        return f"{name} [{declared.unit}]" if declared.unit else name

    head = [ENGINE_KEYS[key].title.zh if lang == "zh" else key for key in named] + [heading(each) for each in usual]
    columns = named + [each.name for each in usual]
    fitting = [
        each.duty
        for each in knowledge.examples
        if each.duty.get("component") == component.name and "part" in each.duty and each.expect.get("verdict") == "pass"
    ]
    example = max((duty for duty in fitting if set(duty) <= {"component", *columns}), key=len, default={})
    sample = (
        [[{"tag": Text("example", "示例").say(lang), **example}.get(key, "") for key in columns]] if example else []
    )
    if not as_xlsx:
        return as_csv(head, sample, ",")
    with Book(lang) as book:
        form = book.sheet(Text("List", "清单"), [max(14, width(title) + 3) for title in head])
        form.start_table(head)
        for cells in sample:
            form.row(cells)
        guide = book.sheet(Text("Keys", "说明"), [38, 50, 70])
        guide.start_table(
            [
                Text("Any of these may be a column", "以下各项均可作为列"),
                Text("Meaning", "含义"),
                Text("Choices", "可选值"),
            ]
        )
        for each in component.inputs.values():
            guide.row([heading(each), each.title, join(each.choices)])
    return book.content
