"""A replay as text."""

from __future__ import annotations

from shaftwise.explain import wording
from shaftwise.report.layout import Page
from shaftwise.report.record import Json
from shaftwise.text import SEMICOLON, Text, figure, join

_DECIDED = ("recommended", "size")
_WHAT = {"verdict": Text("verdict", "结论"), "recommended": Text("recommended", "推荐"), "size": Text("size", "规格")}
_FEW = 3


def said(value: list[str] | str | float | None) -> Text | str:
    if isinstance(value, list):
        return join(value[:8] + ["…"] * (len(value) > 8)) if value else "–"
    return "–" if value is None else wording.VERDICTS.get(value, value) if isinstance(value, str) else figure(value, 7)


def write_replay(page: Page, data: Json, in_full: bool = False) -> None:
    if data["missing_packs"]:
        page.line(
            Text(
                "The record was made with packs that are not loaded (see --pack): {packs}",
                "生成该记录时使用的规则包未加载（见 --pack）：{packs}",
            ).fill(packs=join(data["missing_packs"]))
        )
    if data["unreadable"]:
        unjudged = Text(
            "{n} row(s) could not be read then, and hold no decision.", "当时有 {n} 行无法读取，其中没有任何决定。"
        )
        page.line(unjudged.fill(n=data["unreadable"]))
    _write_moves(page, data, in_full)
    knowledge = (
        Text("The knowledge is the same as then.", "知识库与当时相同。")
        if data["same_knowledge"]
        else Text("The knowledge has changed since.", "知识库此后有过改动。")
    )
    if data["holds"]:
        result = Text(
            "The record still holds: nothing moved in {n} decision(s). {knowledge}",
            "记录仍然成立：{n} 项决定均无变化。{knowledge}",
        )
    else:
        result = Text(
            "{verdicts} verdict(s) and {others} other thing(s) moved in {n} decision(s). {knowledge}",
            "{n} 项决定中有 {verdicts} 个结论改变，另有 {others} 处变化。{knowledge}",
        )
    page.gap()
    verdicts = len(data["verdicts"])
    page.line(
        result.fill(n=data["decisions"], verdicts=verdicts, others=len(data["moves"]) - verdicts, knowledge=knowledge)
    )


def _write_moves(page: Page, data: Json, in_full: bool) -> None:
    """Verdicts, then choices of size. The figures behind them are many, and are shown in full only on request."""
    others = [move for move in data["moves"] if move["what"] != "verdict"]
    choices = [move for move in others if move["what"] in _DECIDED]
    details = [move for move in others if move["what"] not in _DECIDED]
    leading = [*data["verdicts"], *choices]
    if data["moves"] and not data["verdicts"]:
        page.line(Text("No verdict has moved.", "各项结论均未改变。"))
    shown = details if in_full else [] if leading else details[:_FEW]
    for moves in (leading, shown):
        page.gap()
        _write_by_cause(page, moves)
    if len(shown) < len(details):
        text = Text(
            "{n} more figure(s) and check(s) moved; `--all` lists them.",
            "另有 {n} 个数值或校核有变化，可用 `--all` 列出。",
        )
        page.line(text.fill(n=len(details) - len(shown)))


def _write_by_cause(page: Page, moves: list[Json]) -> None:
    """A cause is given once, under all that it moved."""
    by_cause: dict[tuple[str, ...], list[Json]] = {}
    for move in moves:
        by_cause.setdefault(tuple(move["because"]), []).append(move)
    for because, alike in by_cause.items():
        for move in alike:
            row = move["row"] and Text("row {n}", "第 {n} 行").fill(n=move["row"])
            place = [move["tag"] or row, move["size"], _WHAT.get(move["what"], move["what"])]
            change = join([said(move["before"]), said(move["after"])], Text(" -> ", " -> "))
            page.labelled(join(filter(None, place), Text(" ", " ")), change)
        page.labelled(Text("because", "原因"), join(because, SEMICOLON), 4)
