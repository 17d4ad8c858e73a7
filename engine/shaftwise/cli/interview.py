"""consult: the interview in a terminal. It reads lines, so piped answers work too."""

from __future__ import annotations

import re
import sys
from argparse import Namespace
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, TextIO

from shaftwise.cli import posing
from shaftwise.cli.common import document_of, knowledge_for_duties
from shaftwise.cli.console import as_shown, refuse_overwriting, write_file
from shaftwise.cli.judging import judge
from shaftwise.errors import InputError, refusal
from shaftwise.explain import wording
from shaftwise.explain.labels import Labels
from shaftwise.inference.chain import Consultation
from shaftwise.inference.interview import Interview
from shaftwise.inference.selection import Selection, select
from shaftwise.intake.batch import single_duty
from shaftwise.intake.duty import read_component, read_duty
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.terms import search
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.commands import command_lines, select_words
from shaftwise.report.layout import Page
from shaftwise.report.questions import component_question, duty_file, question_data, unasked_data
from shaftwise.spelling import plain
from shaftwise.text import SEMICOLON, Lang, Text, clipped, join, printable

if TYPE_CHECKING:
    from shaftwise.report import schema

_WHY = ("why", "why?", "?", "为什么")
_BACK = ("back", "<", "返回", "上一步")
_DONE = ("done", "finish", "quit", "q", "完成", "结束")
_OTHER = ("instead", "改填")
_SKETCH = ("sketch", "示意图")
_UNKNOWN = ("", "-", "don't know", "dont know", "unknown", "skip", "不知道", "跳过")
_NO_TOPIC = (*_UNKNOWN, "none", "no", "0", "无", "否")
_LISTED = 9


@dataclass(frozen=True)
class Answers:
    typed: dict[str, object] = field(default_factory=dict)
    unknown: tuple[str, ...] = ()
    topics: tuple[str, ...] | None = None


class Dialogue:
    def __init__(self, knowledge: Knowledge, lang: Lang, out: TextIO, start: Answers) -> None:
        self.knowledge, self.lang, self.out = knowledge, lang, out
        self.history = [start]
        self.refused: list[Text] = []
        self._leaders: list[str] = []
        self.labels = Labels.of(knowledge)
        self._step: Interview | None = None

    def tell(self, text: object, indent: int = 0) -> None:
        page = Page(self.lang)
        page.line(text, indent)
        print(page, end="", file=self.out)

    def _read(self) -> str:
        print("> ", end="", file=self.out, flush=True)
        line = sys.stdin.readline()
        if not line or not sys.stdin.isatty():
            print(printable(line.strip()), file=self.out)
        # A Chinese comma never stands inside a number.
        return plain(line.replace("，", ", ")) if line else _DONE[0]

    def _select(self, answers: Answers) -> Selection:
        return select(self.knowledge, read_duty(self.knowledge, answers.typed))

    def run(self) -> None:
        self.tell(
            Text(
                "Type an answer, or: Enter if you don't know, why, back, done.",
                "请输入回答；不知道则直接回车；也可输入“为什么”“返回”“完成”。",
            )
        )
        while question := self._next():
            if not self._converse(question):
                break
        print(file=self.out)
        if self._step and not question and (unasked := unasked_data(self._step, self.lang)):
            print(posing.unasked_page(unasked, self.lang), file=self.out)

    def _next(self) -> schema.Question | None:
        answers = self.history[-1]
        if not answers.typed:
            return component_question(self.knowledge, self.lang)
        selection = self._select(answers)
        leaders = [pick.size.name for pick in selection.picks[:3]]
        if leaders != self._leaders:
            self.tell(
                Text("So far: {sizes}", "目前的首选：{sizes}").fill(
                    sizes=join(leaders) if leaders else Text("nothing passes", "暂无合格型号")
                ),
                2,
            )
        self._leaders = leaders
        self.labels = Labels.of(self.knowledge, selection.component)
        self._step = Interview(selection, answers.unknown, answers.topics, asked=len(self.history) - 1)
        return question_data(self._step, self.lang)

    def _pose(self, question: schema.Question) -> None:
        print(f"\n{posing.question_page(question, self.lang)}", end="", file=self.out)

    def _converse(self, question: schema.Question) -> bool:
        """Until the question is answered or left. False when the user is done."""
        ways = posing.ways_of(question)
        self._pose(question)
        while True:
            reply = self._read()
            word = reply.lower()
            if word in _DONE:
                return False
            if word in _BACK:
                del self.history[max(1, len(self.history) - 1) :]
                return True
            if word in _WHY:
                self.tell(question["why"], 2)
            elif word in _SKETCH:
                print(f"  {posing.save_sketches(question).say(self.lang)}", file=self.out)
            elif word in _OTHER and len(ways) > 1:
                ways.append(ways.pop(0))
                question = ways[0]
                self._pose(question)
            elif self._takes(question, reply):
                return True

    def _takes(self, question: schema.Question, reply: str) -> bool:
        before = self.history[-1]
        try:
            answers = self._answered(question, reply)
            selection = self._select(answers)  # an answer may contradict an earlier one
        except InputError as error:
            self._offer_terms(question, reply, error)
            return False
        self.history.append(answers)
        if "together" in question:  # so that a figure in the wrong place is seen at once
            consultation = selection.consultation
            new = [key for key in answers.typed if key not in before.typed and key in consultation.stated]
            if noted := [_as_understood(consultation, key, answers.typed[key]) for key in new]:
                self.tell(Text("Noted: {said}", "已记录：{said}").fill(said=join(noted, SEMICOLON)), 2)
        return True

    def _offer_terms(self, question: schema.Question, reply: str, error: InputError) -> None:
        is_a_term = question["kind"] == "term" and "together" not in question
        terms = search(self.knowledge, question["key"], reply) if is_a_term else []
        if not terms:
            self.refused.append(self.labels.error(error))
            self.tell(self.refused[-1], 2)
            return
        question["options"] = [{"key": term.name, "title": term.title.say(self.lang)} for term in terms[:_LISTED]]
        self.tell(Text("Which of these? Type its number, or other words.", "是以下哪一种？请输入序号，或换个词。"), 2)
        for number, option in enumerate(question["options"], 1):
            self.tell(f"{number}) {option['title']}", 3)

    def _answered(self, question: schema.Question, reply: str) -> Answers:
        answers = self.history[-1]
        if question["kind"] == "topics":
            return replace(answers, topics=_topics_in(reply, question))
        if question["key"] == "component":
            named = question["default"] if reply.lower() in _UNKNOWN else _numbered(question).get(reply, reply)
            return replace(answers, typed={"component": read_component(self.knowledge, named).name})
        inputs = question["together"]["inputs"] if "together" in question else [question]
        for asked, part in zip(inputs, posing.split_reply(reply, len(inputs)), strict=True):
            answers = self._with(answers, asked["key"], _numbered(asked).get(part, part))
        return answers

    def _with(self, answers: Answers, key: str, reply: str) -> Answers:
        if reply.lower() in _UNKNOWN:
            return replace(answers, unknown=(*answers.unknown, key))
        component = read_duty(self.knowledge, self.history[-1].typed).component
        stated = read_stated(self.knowledge, component, key, reply)
        value = stated.values.get(key)
        is_a_key = isinstance(value, str | bool) and not stated.name
        return replace(answers, typed=answers.typed | {key: value if is_a_key else reply})


def _as_understood(consultation: Consultation, key: str, typed: object) -> Text:
    """A range, or a name with several readings, is repeated as it was typed."""
    if len(consultation.values_of(key)) == 1:
        return wording.statement(consultation, key, consultation.stated[key])
    title = consultation.component.inputs[key].title.lowered()
    return Text("{title}: {typed}", "{title}：{typed}").fill(title=title, typed=clipped(typed))


def _numbered(asked: schema.InputAsked) -> dict[str, str]:
    return {str(number): option["key"] for number, option in enumerate(asked["options"], 1)}


def _topics_in(reply: str, question: schema.Question) -> tuple[str, ...]:
    numbered = _numbered(question)
    words = [] if reply.lower() in _NO_TOPIC else re.split(r"[\s,;、]+", reply.strip(",; "))
    chosen = tuple(numbered.get(word, word) for word in words)
    if not set(chosen) <= set(numbered.values()):
        raise refusal("'{reply}': type numbers from the list", "“{reply}”：请输入列表中的序号", reply=clipped(reply))
    return chosen


def _print_command(label: str, words: list[str], out: TextIO) -> None:
    # Signs are replaced before quoting, since a curly quote may become a straight one.
    for line in command_lines([as_shown(word, out) for word in words]):
        print(label + line, file=out)


def run_consult(arguments: Namespace) -> int:
    knowledge = knowledge_for_duties(arguments.pack)
    document = document_of(knowledge, arguments, required=False)
    refuse_overwriting(arguments.save, [arguments.file, arguments.output])
    # The settings of the project are not answers: with them alone, the interview still starts at its beginning.
    start = single_duty(replace(knowledge, settings={}), document, arguments.duty, auditing=False)
    out = sys.stdout if arguments.format == "text" or arguments.output else sys.stderr
    interview = Dialogue(knowledge, arguments.lang, out, Answers(dict(start.typed)))
    interview.run()
    typed = interview.history[-1].typed
    if not typed:
        raise refusal("no question was answered", "没有回答任何问题")
    arguments.duty = {}
    code = judge(knowledge, "select", Document([Entry(1, typed)], is_list=False), arguments, interview.labels)
    if arguments.save:
        write_file(arguments.save, [duty_file(typed).encode()])
        saved = Text("Saved. To repeat: ", "已保存。重现此结果：")
        _print_command(saved.say(arguments.lang), ["select", str(arguments.save)], out)
    else:
        _print_command(Text("To repeat: ", "重现此结果：").say(arguments.lang), select_words(typed), out)
    if interview.refused and not sys.stdin.isatty():
        raise refusal(
            "a piped answer was refused ({why}), so later ones may have met the wrong questions; check the duty above",
            "管道输入中有一个回答未被接受（{why}），其后的回答可能错位；请核对上面的工况",
            why=interview.refused[0],
        )
    return code
