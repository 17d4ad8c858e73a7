"""`rules diff`: what packs add, override and disable, and which verdicts that flips."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from shaftwise.explain import wording
from shaftwise.inference.audit import Audit
from shaftwise.inference.selection import Selection
from shaftwise.intake import batch
from shaftwise.intake.batch import Item
from shaftwise.intake.entries import Document, Entry
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.layout import Page
from shaftwise.report.record import Json
from shaftwise.text import SEMICOLON, Lang, Text, join, say
from shaftwise.workbench.pack_changes import pack_changes

_CHANGES = {
    "added": Text("adds", "新增"),
    "overridden": Text("overrides", "覆盖"),
    "disabled": Text("disables", "停用"),
}
_SHOWN = 5


def _judged(knowledge: Knowledge, document: Document, entry: Entry) -> Item:
    alone = Document([entry], columns=document.columns)
    return next(batch.run(knowledge, "audit" if entry.typed.get("part") else "select", alone, {}))


def _picks(item: Item) -> list[str]:
    return [pick.size.name for pick in item.result.picks] if isinstance(item.result, Selection) else []


def _why(old: Item, new: Item) -> Text:
    if isinstance(new.result, Audit):
        candidate = new.result.candidate
        rules = [check.rule.path for check in candidate.having("fail", "undetermined") if check.rule]
        return join(filter(None, [wording.reason(candidate), f"[{', '.join(rules)}]" if rules else ""]), Text(" ", " "))
    if new.error:
        return new.error.text
    return join(_shortlist_changes(_picks(old), _picks(new)), SEMICOLON)


def _shortlist_changes(before: list[str], after: list[str]) -> Iterator[Text]:
    if before[:1] != after[:1]:
        text = Text("first choice {before} -> {after}", "首选 {before} -> {after}")
        yield text.fill(before=before[0] if before else "-", after=after[0] if after else "-")
    if dropped := [size for size in before if size not in after]:
        yield Text("no longer {sizes}", "不再推荐 {sizes}").fill(sizes=_first_few(dropped))
    if added := [size for size in after if size not in before]:
        yield Text("now also {sizes}", "新增 {sizes}").fill(sizes=_first_few(added))


def _first_few(sizes: list[str]) -> Text:
    return join(sizes if len(sizes) <= _SHOWN else [*sizes[:_SHOWN], "…"])


def compare(before: Knowledge, after: Knowledge, documents: list[Document] | None, lang: Lang) -> Json:
    """`documents` is the user's list as each knowledge reads it; without one, the examples are used."""
    labels: Mapping[int, str] = {}
    if documents is None:
        labels = dict(enumerate((example.title for example in after.examples), 1))
        documents = [Document([Entry(row, example.duty) for row, example in enumerate(after.examples, 1)])] * 2
    earlier = {entry.row: entry for entry in documents[0].entries}
    flips = []
    for entry in documents[1].entries:
        old, new = _judged(before, documents[0], earlier.get(entry.row, entry)), _judged(after, documents[1], entry)
        if old.verdict != new.verdict or _picks(old) != _picks(new):
            name = labels.get(entry.row) or " ".join(filter(None, [new.tag, str(entry.typed.get("part", ""))]))
            flips.append(
                {
                    "row": entry.row,
                    "name": name,
                    "before": old.verdict,
                    "after": new.verdict,
                    "why": say(_why(old, new), lang),
                }
            )
    return {
        "changes": pack_changes(before, after, lang),
        "compared": len(documents[1].entries),
        "of_examples": bool(labels),
        "flips": flips,
    }


def write_diff(page: Page, data: Json) -> None:
    for change in data["changes"]:
        page.labelled(
            join([_CHANGES[change["change"]], change["kind"], change["name"]], Text(" ", " ")), change["title"]
        )
        page.labelled(Text("Reason", "理由"), change["reason"] or "", 4)
        page.line(join(change["details"], SEMICOLON), 4)
    flipped = [flip for flip in data["flips"] if flip["before"] != flip["after"]]
    for flip in flipped + [flip for flip in data["flips"] if flip["before"] == flip["after"]]:
        page.gap()
        name = (
            flip["name"]
            if data["of_examples"]
            else Text("Row {row} {name}", "第 {row} 行 {name}").fill(row=flip["row"], name=flip["name"])
        )
        verdicts = dict.fromkeys(wording.VERDICTS[flip[key]] for key in ("before", "after"))
        page.line(
            Text("{name}: {verdicts}", "{name}：{verdicts}").fill(
                name=name, verdicts=join(verdicts, Text(" -> ", " -> "))
            )
        )
        page.line(flip["why"], 4)
    page.gap()
    summary = Text(
        "{changes} change(s). Of {n} duties, {flipped} flip their verdict and {moved} more change their shortlist.",
        "共 {changes} 处改动。{n} 个工况中，{flipped} 个结论改变，另有 {moved} 个的候选型号改变。",
    )
    page.line(
        summary.fill(
            changes=len(data["changes"]),
            n=data["compared"],
            flipped=len(flipped),
            moved=len(data["flips"]) - len(flipped),
        )
    )
