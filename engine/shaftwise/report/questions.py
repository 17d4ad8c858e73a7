"""Inputs and questions as JSON data, for the terminal and the browser alike; and answers as a duty file."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Literal

import yaml

from shaftwise.explain.dependencies import why_asked
from shaftwise.expressions.values import Value
from shaftwise.inference.interview import next_question
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.guidance import Sketch
from shaftwise.knowledge.model import Input, Knowledge
from shaftwise.report.record import plain_value
from shaftwise.report.sketch import sketch_svg
from shaftwise.text import Lang, Text, join, same

if TYPE_CHECKING:
    from shaftwise.report import schema

_YES_OR_NO = {"yes": Text("yes", "是"), "no": Text("no", "否")}


def _options(titles: Mapping[str, Text], lang: Lang) -> list[schema.Option]:
    return [{"key": key, "title": title.say(lang)} for key, title in titles.items()]


def _kind_of_answer(declared: Input) -> Literal["term", "choice", "number"]:
    if declared.vocabulary:
        return "term"
    return "choice" if declared.choices or declared.type.kind == "flag" else "number"


def _default_answer(declared: Input) -> schema.Scalar | None:
    if declared.default is None:
        return None
    if declared.type.kind == "flag":
        return "yes" if declared.default else "no"
    return plain_value(declared.default)


def _in_words(declared: Input, value: Value) -> Text:
    if isinstance(value, bool):
        return _YES_OR_NO["yes" if value else "no"]
    if isinstance(value, float):
        gap = "" if declared.unit in ("", "°", "%") else " "
        return same(f"{value:.10g}{gap}{declared.unit}")
    return declared.choices.get(str(value), same(str(value)))


def _typical(declared: Input) -> Text | None:
    if declared.typical is None:
        return None
    value, remark, source = declared.typical
    if declared.vocabulary and remark:  # a term's key is not for users, so its remark names it
        words = remark
    else:
        words = join([_in_words(declared, value), *filter(None, [remark])], Text(", ", "，"))
    if source:
        return Text("Typical: {words} ({source}).", "常用值：{words}（{source}）。").fill(words=words, source=source)
    return Text("Example: {words}.", "示例：{words}。").fill(words=words)


def _sketch(sketch: Sketch | None, asked: Collection[str], lang: Lang) -> schema.Sketch | None:
    return {"title": sketch.title.say(lang), "svg": sketch_svg(sketch, asked, lang)} if sketch else None


def input_data(declared: Input, lang: Lang) -> schema.Question:
    is_flag = declared.type.kind == "flag"
    typical = _typical(declared)
    return {
        "key": declared.name,
        "kind": _kind_of_answer(declared),
        "title": declared.title.say(lang),
        "question": (declared.question or declared.title).say(lang),
        "unit": declared.unit,
        "options": _options(_YES_OR_NO if is_flag else declared.choices, lang),
        "default": _default_answer(declared),
        "definition": declared.definition.say(lang) if declared.definition else None,
        "typical": typical.say(lang) if typical else None,
        "sketch": _sketch(declared.sketch, [declared.name], lang),
        "topic": declared.topic or None,
        "audit_only": declared.audit_only,
        "setting": declared.setting,
    }


def components_data(knowledge: Knowledge, lang: Lang) -> list[dict[str, object]]:
    return [
        {
            "key": component.name,
            "title": component.title.say(lang),
            "essential": list(component.essential),
            "topics": _options(component.topics, lang),
            "inputs": [input_data(declared, lang) for declared in component.inputs.values()],
        }
        for component in knowledge.components.values()
    ]


def component_question(knowledge: Knowledge, lang: Lang) -> schema.Question:
    why = Text("Each kind of component has its own rules and questions.", "每种部件各有自己的规则和问题。")
    return {
        "key": "component",
        "kind": "choice",
        "title": Text("Component", "部件种类").say(lang),
        "question": Text("What do you need to select?", "要选用哪种部件？").say(lang),
        "unit": "",
        "options": _options({name: component.title for name, component in knowledge.components.items()}, lang),
        "default": knowledge.default_component.name,
        "why": why.say(lang),
    }


def question_data(
    selection: Selection, unknown: Collection[str], topics: Collection[str] | None, lang: Lang
) -> schema.Question | None:
    question = next_question(selection, unknown, topics)
    if question is None:
        return None
    why = why_asked(selection, question).say(lang)
    if question.input:
        return {**input_data(question.input, lang), "why": why}
    return {
        "key": "topics",
        "kind": "topics",
        "title": Text("Special conditions", "特殊条件").say(lang),
        "question": Text("Does any of these apply?", "是否涉及以下情况？").say(lang),
        "unit": "",
        "options": _options({topic: selection.component.topics[topic] for topic in question.topics}, lang),
        "default": None,
        "why": why,
    }


def duty_file(typed: Mapping[str, object]) -> str:
    return yaml.safe_dump(dict(typed), allow_unicode=True, sort_keys=False)
