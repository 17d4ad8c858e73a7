"""The columns that a result adds to the user's own, alike in CSV and in a workbook."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from shaftwise.explain import disclosure, wording
from shaftwise.explain.titles import without_keys
from shaftwise.inference.audit import Audit
from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.lists.headings import ADDED_BY_US
from shaftwise.report.list_text import item_readings, runners_up
from shaftwise.report.shortlist import capacity_check, offer_text, why_no_size
from shaftwise.text import SEMICOLON, SPACE, Lang, Text, join

ADDED = {  # each with its width
    Text("verdict", "结论"): 14,
    Text("size", "型号"): 16,
    Text("needs", "计算值"): 12,
    Text("rated", "许用值"): 12,
    Text("unit", "单位"): 10,
    Text("margin %", "裕度 %"): 11,
    Text("check", "校核项"): 18,
    Text("reason", "原因"): 50,
    Text("findings", "问题"): 60,
    Text("alternatives", "可选型号"): 30,
    Text("warnings", "注意事项"): 60,
    Text("assumed", "假定"): 30,
    Text("not checked", "未校核"): 30,
    Text("failure modes", "失效形式"): 60,
}


class OwnColumns:
    """A table's columns, less those of an earlier result; or, for YAML and JSON, the keys that were typed."""

    def __init__(self, document: Document, indexes: Iterable[int] | None = None) -> None:
        columns = document.columns
        wanted = range(len(columns)) if indexes is None else indexes
        self._indexes = [
            index for index in wanted if columns[index].is_new or not columns[index].heading.startswith(ADDED_BY_US)
        ]
        self._keys = [] if columns else list(dict.fromkeys(key for entry in document.entries for key in entry.typed))
        self.names = [columns[index].name for index in self._indexes] + [str(key) for key in self._keys]
        self.headings = [columns[index].heading for index in self._indexes] + [str(key) for key in self._keys]

    def of_cells(self, cells: Sequence[object]) -> list[object]:
        return [cells[index] if index < len(cells) else "" for index in self._indexes]

    def of_entry(self, entry: Entry) -> list[object]:
        typed = (entry.typed.get(key, "") for key in self._keys)
        as_text = [" ".join(map(str, cell)) if isinstance(cell, list) else cell for cell in typed]
        return self.of_cells(entry.cells or []) + as_text


def added_headings(titles: Iterable[Text], lang: Lang) -> list[str]:
    return [ADDED_BY_US + title.say(lang) for title in titles]


def added_cells(item: Item) -> list[object]:
    """A plant's list has no keys for headings, so its remarks name each input by its title."""
    cells = _added_cells(item)
    if item.result is None or not item.entry.is_a_plants:
        return cells
    owners = [item.result.duty.component]
    return [without_keys(cell, owners) if isinstance(cell, Text) and "`" in cell.en else cell for cell in cells]


def _added_cells(item: Item) -> list[object]:
    result, verdict = item.result, wording.VERDICTS[item.verdict]
    if isinstance(result, Audit):
        candidate, others, warnings = result.candidate, result.alternatives, result.warnings
        findings = join((finding.text for finding in result.findings), SPACE)
    elif result and result.leading:
        candidate, others = result.leading[0], runners_up(result, 3)
        warnings, findings = candidate.warnings, Text("", "")
    else:
        return [
            verdict,
            *[""] * 6,
            why_no_size(result) if result else item.complaint,
        ]
    least = candidate.least_margin
    check = least or capacity_check(candidate)
    return [
        verdict,
        candidate.size.name,
        _rounded(check.demand) if check else "",
        _rounded(check.limit) if check else "",
        check.unit if check else "",
        round(100 * least.margin, 1) if least and least.margin is not None else "",
        wording.short_name(candidate.component, check) if check else "",
        wording.reason(candidate) or "",
        findings,
        join(map(offer_text, others), SEMICOLON),
        join((warning.text for warning in (*item.cautions, *warnings)), SPACE),
        join([*item_readings(item), join(disclosure.assumption_summary([candidate]), SEMICOLON)], SPACE),
        join(disclosure.unchecked([candidate])),
        join((_labelled(*group) for group in disclosure.failure_modes([candidate]).items()), SPACE),
    ]


def _rounded(amount: object) -> float | str:
    return round(amount, 3) if isinstance(amount, float) else ""


def _labelled(heading: Text, titles: list[Text]) -> Text:
    return Text("{heading}: {titles}.", "{heading}：{titles}。").fill(heading=heading, titles=join(titles, SEMICOLON))
