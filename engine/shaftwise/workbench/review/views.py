"""A review as a short text, and as a page to sign."""

from __future__ import annotations

from importlib.resources import files

from shaftwise.report.layout import Page
from shaftwise.text import Lang, Text, join, printable, say
from shaftwise.workbench.review.record import GroupData, PackData, ReviewData

HEADINGS = {
    "loosened": Text("Now let through", "新放行的"),
    "picks": Text("Another first choice", "首选改变的"),
    "stricter": Text("Now held back", "新受限制的"),
}
_MOST_GROUPS, _MOST_CHANGES, _MOST_OWN = 8, 20, 8
_MORE = Text("{n} more: write the page with `-o review.html`.", "另有 {n} 项：请用 `-o review.html` 生成评审页。")
_ON_THE_PAGE = Text(
    "The page of `-o review.html` lists every figure.", "用 `-o review.html` 生成的评审页列有全部数值。"
)


def _named(packs: list[PackData]) -> Text:
    plain, with_version = Text("{name}", "{name}"), Text("{name}, version {version}", "{name} 第 {version} 版")
    return join(((with_version if pack["version"] else plain).fill(**pack) for pack in packs), Text("; ", "；"))


def heading(data: ReviewData) -> Text:
    against = _named(data["against"]) if data["against"] else Text("the knowledge without it", "未加载该包的知识库")
    text = Text("Review of {packs}, against {against}", "评审：{packs}（对比：{against}）")
    return text.fill(packs=_named(data["packs"]), against=against)


def write_review(page: Page, data: ReviewData) -> None:
    page.line(heading(data))
    page.line(data["summary"])
    _write_groups(page, HEADINGS["loosened"], data["loosened"], len(data["loosened"]))
    for title, problems in (
        (Text("Problems", "问题"), data["problems"]),
        (Text("Examples that fail", "未通过的示例"), data["failed_examples"]),
    ):
        if problems:
            page.gap()
            page.line(title)
            page.lines += [printable(f"  {each['place']}: {each['message']}") for each in problems]  # as editors expect
    _write_groups(page, HEADINGS["picks"], data["picks"], _MOST_GROUPS)
    _write_groups(page, HEADINGS["stricter"], data["stricter"], _MOST_GROUPS)
    if data["changes"]:
        page.gap()
        page.line(Text("Changes", "改动"))
    idle = Text(" (it moved no duty that was tried)", "（所试工况均未受影响）").say(page.lang)
    for change in data["changes"][:_MOST_CHANGES]:
        page.line(change["title"] + ("" if change["at_work"] else idle), 2, f"{change['number']}. ")
        if change["action"] == "changed" and change["kind"] in ("size", "term"):
            for label, side in ((Text("Was", "原为"), change["before"]), (Text("Is now", "现为"), change["after"])):
                if side:
                    page.labelled(label, join(side, Text("; ", "；")), 6)
    _write_more(page, len(data["changes"]) - _MOST_CHANGES)
    for each in data["confirmed"]:
        page.labelled(
            Text("Doubted, and confirmed by the pack", "存疑但规则包已确认"), f"{each['title']}: {each['reason']}", 2
        )
    page.gap()
    page.line(data["scope"])
    for approval in data["approvals"]:
        page.gap()
        page.line(approval["words"])
        page.lines += [f"  {line}" for line in approval["to_copy"]]
    if any(approval["to_copy"] for approval in data["approvals"]):
        page.line(_ON_THE_PAGE)


def _write_groups(page: Page, title: Text, groups: list[GroupData], most: int) -> None:
    if groups:
        page.gap()
        page.line(title)
    for group in groups[:most]:
        page.line(
            Text("{title}: {n} " + ("duty" if group["duties"] == 1 else "duties"), "{title}：{n} 个工况").fill(
                title=group["title"], n=group["duties"]
            ),
            2,
            "- ",
        )
        page.line(group["example"]["words"], 6)
        if len(group["own"]) > 1:
            labels = [each["label"] for each in group["own"][:_MOST_OWN]] + ["…"] * (len(group["own"]) > _MOST_OWN)
            page.labelled(Text("Of yours", "涉及您的工况"), join(labels, Text("; ", "；")), 6)
    _write_more(page, len(groups) - most)


def _write_more(page: Page, count: int) -> None:
    if count > 0:
        page.line(_MORE.fill(n=count), 2)


def review_page(data: ReviewData, lang: Lang) -> str:
    import jinja2
    from markupsafe import Markup

    def said(value: object) -> str:
        return value if isinstance(value, Markup) else printable(say(value, lang)).replace("`", "")

    environment = jinja2.Environment(
        autoescape=True, finalize=said, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    template = environment.from_string(
        files("shaftwise.workbench.review").joinpath("page.html").read_text(encoding="utf-8")
    )
    return template.render(review=data, title=heading(data), headings=HEADINGS, t=Text, lang=lang)
