"""A question as the terminal shows it, and a line of several answers as it is typed."""

from __future__ import annotations

import re
import tempfile
from html import escape
from pathlib import Path
from string import ascii_lowercase
from typing import TYPE_CHECKING

from shaftwise.errors import refusal
from shaftwise.report.layout import Page
from shaftwise.text import SEMICOLON, SPACE, Lang, Text, clipped, figure, join, same

if TYPE_CHECKING:
    from shaftwise.report import schema

_LETTERED = re.compile(r"(?:^|[\s,;])([a-z])\s*[=:)]\s*", re.IGNORECASE)
_DIGITS_AROUND_A_COMMA = re.compile(r"\d,\d")


def question_page(question: schema.Question, lang: Lang) -> Page:
    page, progress = Page(lang), question["progress"]
    lead = f"{progress['number']}. "
    page.line(f"-- {progress['text']}")
    if together := question.get("together"):
        page.line(together["question"], lead=lead)
        for letter, asked in zip(ascii_lowercase, together["inputs"], strict=False):
            page.line(
                _with_hints(asked, Text("blank assumes {default}", "不填则按“{default}”"), lang), 3, f"{letter}) "
            )
            if [option["key"] for option in asked["options"]] != ["yes", "no"]:
                page.line(join(_numbered(asked), same("  ")), 6)
            page.line(_guidance(asked), 6)
    else:
        page.line(_with_hints(question, Text("Enter assumes {default}", "直接回车则按“{default}”"), lang), lead=lead)
        page.line(_guidance(question), 3)
        for option in _numbered(question):
            page.line(option, 3)
    page.line(join(_how_to_answer(question), SPACE), 3)
    return page


def _numbered(asked: schema.InputAsked) -> list[str]:
    return [f"{number}) {option['title']}" for number, option in enumerate(asked["options"], 1)]


def _guidance(asked: schema.InputAsked) -> Text:
    return join(filter(None, [asked.get("definition"), asked.get("typical")]), SPACE)


def _with_hints(asked: schema.InputAsked, assumes: Text, lang: Lang) -> str:
    hints: list[Text | str] = [asked["unit"]] if asked["unit"] else []
    titles = {option["key"]: option["title"] for option in asked["options"]}
    if list(titles) == ["yes", "no"]:
        hints.append("/".join(titles.values()))
    if (default := asked["default"]) is not None:
        hints.append(
            assumes.fill(default=figure(default) if isinstance(default, float) else titles.get(str(default), default))
        )
    if asked["kind"] == "topics":
        hints.append(Text("numbers, or Enter for none", "输入序号，可多选；都不涉及则回车"))
    hint = join(hints, SEMICOLON).say(lang)
    return asked["question"] + (f" [{hint}]" if hint else "")


def _how_to_answer(question: schema.Question) -> list[Text]:
    said = []
    if "together" in question:
        said.append(
            Text(
                "Answer on one line, in order with commas between, or by letter as in b=2. Leave out what you don't know.",
                "请在一行内按顺序作答，用逗号分隔；也可按字母作答，如 b=2。不知道的可不填。",
            )
        )
    if others := question.get("other_ways"):
        titles = join((same(other["title"]).lowered() for other in others), Text(" or the ", "或"))
        said.append(Text('Type "instead" to give the {titles}.', "输入“改填”可改为填写{titles}。").fill(titles=titles))
    if _sketches(question):
        said.append(Text('Type "sketch" for a drawing.', "输入“示意图”可查看图示。"))
    return said


def ways_of(question: schema.Question) -> list[schema.Question]:
    """The question, and then each input that may be given instead as a question of its own."""
    ways: list[schema.InputAsked] = [question, *question.get("other_ways", [])]
    return (
        [question]
        + [
            {
                **way,  # type: ignore[typeddict-item]  # mypy takes it to hold the keys that are not required
                "why": question["why"],
                "progress": question["progress"],
                "other_ways": ways[index + 1 :] + ways[:index],
            }
            for index, way in enumerate(ways)
            if index
        ]
    )


def split_reply(reply: str, count: int) -> list[str]:
    """One part for each of `count` inputs, empty where it is left out."""
    if count == 1:
        return [reply]
    before, *lettered = _LETTERED.split(reply)
    if lettered and not before.strip():
        return _by_letter(lettered, count)
    parts = [part.strip() for part in re.split("[;]" if ";" in reply else "[,、]", reply)]
    may_be_one_number = len(parts) < count and ";" not in reply and _DIGITS_AROUND_A_COMMA.search(reply)
    if lettered or len(parts) > count or may_be_one_number:
        raise refusal(
            "'{reply}': give up to {count} answers with a comma and a space between them, or each by its letter, as in b=2",
            "“{reply}”：最多填 {count} 项，逗号后请加空格；也可每项都按字母作答，如 b=2",
            reply=clipped(reply),
            count=count,
        )
    return parts + [""] * (count - len(parts))


def _by_letter(pieces: list[str], count: int) -> list[str]:
    letters, named = list(ascii_lowercase[:count]), [letter.lower() for letter in pieces[::2]]
    if not set(named) <= set(letters) or len(set(named)) < len(named):
        raise refusal(
            "use each of the letters a to {last} once at most", "字母 a～{last} 每个最多用一次", last=letters[-1]
        )
    parts = dict(zip(named, pieces[1::2], strict=True))
    return [parts.get(letter, "").strip(" ,;") for letter in letters]


def _sketches(question: schema.Question) -> list[schema.Sketch]:
    if together := question.get("together"):
        return together["sketches"]
    return [sketch] if (sketch := question.get("sketch")) else []


def save_sketches(question: schema.Question) -> Text:
    """A terminal cannot draw, so they go to a page that any browser opens. The answer says where."""
    figures = [f"<p>{escape(sketch['title'])}</p>{sketch['svg']}" for sketch in _sketches(question)]
    if not figures:
        return Text("This question has no sketch.", "本题没有示意图。")
    try:
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", prefix="sketch-", suffix=".html", delete=False) as file:
            file.write(f'<!doctype html><meta charset="utf-8">{"".join(figures)}')
    except OSError as error:
        return Text("The sketch cannot be saved: {why}", "无法保存示意图：{why}").fill(why=error.strerror)
    return Text("Open {address}", "请打开 {address}").fill(address=Path(file.name).as_uri())


def unasked_page(unasked: list[schema.Unasked], lang: Lang) -> Page:
    page = Page(lang)
    page.line(Text("These matter too, and were not asked:", "以下条件也有影响，但未提问："))
    for each in unasked:
        page.labelled(same(each["title"]), each["effect"], 2)
    return page
