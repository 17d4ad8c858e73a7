"""Inputs and questions as JSON data, for the terminal and the browser alike; and answers as a duty file."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Literal

import yaml

from shaftwise.explain.asking import why_asked
from shaftwise.explain.labels import Labels
from shaftwise.expressions.values import Value
from shaftwise.inference.interview import MOST_QUESTIONS, Interview, Question
from shaftwise.knowledge.guidance import Sketch
from shaftwise.knowledge.model import Component, Input, Knowledge
from shaftwise.report.record import plain_value
from shaftwise.report.sketch import sketch_svg
from shaftwise.text import SPACE, Lang, Text, join, same, with_unit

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
        unit = declared.unit.removeprefix("1")  # a count of 1/h reads as 6 /h
        return same(with_unit(f"{value:.10g}", unit))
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


def input_data(declared: Input, lang: Lang) -> schema.InputAsked:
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
    definition = Text("The kind of part that is to be sized and ordered.", "需要确定规格并订货的零件种类。")
    usual = knowledge.default_component
    return {
        "key": "component",
        "kind": "choice",
        "title": Text("Component", "部件种类").say(lang),
        "question": Text("What do you need to select?", "要选用哪种部件？").say(lang),
        "unit": "",
        "options": _options({name: component.title for name, component in knowledge.components.items()}, lang),
        "default": usual.name,
        "definition": definition.say(lang),
        "typical": Text("Example: {title}.", "示例：{title}。").fill(title=usual.title.lowered()).say(lang),
        "why": why.say(lang),
        "progress": _progress(1, None, lang),
    }


def _progress(number: int, in_view: int | None, lang: Lang) -> schema.Progress:
    if in_view is None:
        text = Text("Question {number} of {most} at most", "第 {number} 题，最多 {most} 题")
    elif in_view:
        text = Text(
            "Question {number}; about {more} more, and {most} in all at most",
            "第 {number} 题，目前还有约 {more} 题，总共不超过 {most} 题",
        )
    elif number < MOST_QUESTIONS:
        text = Text(
            "Question {number}; the last, unless your answer raises more ({most} at most)",
            "第 {number} 题，如不引出新问题即为最后一题（总共不超过 {most} 题）",
        )
    else:
        text = Text("Question {number}, the last", "第 {number} 题，最后一题")
    said = text.fill(number=number, more=in_view, most=MOST_QUESTIONS).say(lang)
    return {"number": number, "in_view": in_view, "most": MOST_QUESTIONS, "text": said}


def _together(question: Question, lang: Lang) -> schema.Together:
    names = [declared.name for declared in question.inputs]
    sketches = dict.fromkeys(declared.sketch for declared in question.inputs)
    return {
        "question": join(question.headings, SPACE).say(lang),
        "inputs": [input_data(declared, lang) for declared in question.inputs],
        "sketches": [drawn for sketch in sketches if (drawn := _sketch(sketch, names, lang))],
    }


def _topics_data(component: Component, topics: Collection[str], lang: Lang) -> schema.InputAsked:
    definition = Text(
        "Choose only what applies, and you are asked about it. The rest is listed as assumed or not checked.",
        "只选确实涉及的项目，随后会就其提问；其余的在结果中列为假定或未校核。",
    )
    return {
        "key": "topics",
        "kind": "topics",
        "title": Text("Special conditions", "特殊条件").say(lang),
        "question": Text("Does any of these apply?", "是否涉及以下情况？").say(lang),
        "unit": "",
        "options": _options({topic: component.topics[topic] for topic in topics}, lang),
        "default": None,
        "definition": definition.say(lang),
        "typical": Text("Example: none, for a plain drive indoors.", "示例：室内的普通传动都不涉及。").say(lang),
    }


def question_data(interview: Interview, lang: Lang) -> schema.Question | None:
    question = interview.question
    if question is None:
        return None
    component = interview.component
    asked = input_data(question.input, lang) if question.input else _topics_data(component, question.topics, lang)
    data: schema.Question = {
        **asked,  # type: ignore[typeddict-item]  # mypy takes it to hold the keys that are not required
        "why": Labels([component]).say(why_asked(interview, question), lang),
        "other_ways": [input_data(declared, lang) for declared in question.other_ways],
        "progress": _progress(interview.asked + 1, interview.in_view if question.inputs else None, lang),
    }
    if len(question.inputs) > 1:
        data["together"] = _together(question, lang)
    return data


def _effect(interview: Interview, declared: Input) -> Text:
    if declared.of_part:
        return Text(
            "a verdict needs it, from the maker of the part that you choose", "判定需要此项，选定零件后向制造厂查询"
        )
    if interview.survey.blocks[declared.name]:
        return Text("some series stay undetermined without it", "缺少此项，部分系列无法判定")
    if declared.default is not None:
        return Text("assumed: {value}", "假定为{value}").fill(value=_in_words(declared, declared.default))
    if declared.name in interview.survey.for_order:
        return Text("the order must state it", "订货时须注明")
    return Text("not taken into account", "未予考虑")


def unasked_data(interview: Interview, lang: Lang) -> list[schema.Unasked]:
    return [
        {"key": declared.name, "title": declared.title.say(lang), "effect": _effect(interview, declared).say(lang)}
        for declared in interview.unasked
    ]


def duty_file(typed: Mapping[str, object]) -> str:
    return yaml.safe_dump(dict(typed), allow_unicode=True, sort_keys=False)
