"""consult: the interview in a terminal. It reads lines, so piped answers work too."""

from __future__ import annotations

import re
import sys
from argparse import Namespace
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, TextIO

from shaftwise.cli.common import document_of, knowledge_for_duties
from shaftwise.cli.console import as_shown, refuse_overwriting, write_file
from shaftwise.cli.judging import judge
from shaftwise.errors import InputError, refusal
from shaftwise.inference.selection import Selection, select
from shaftwise.intake.batch import single_duty
from shaftwise.intake.duty import read_component, read_duty
from shaftwise.intake.entries import Document, Entry
from shaftwise.intake.terms import search
from shaftwise.intake.values import read_stated
from shaftwise.knowledge.model import Knowledge
from shaftwise.report.commands import command_lines, select_words
from shaftwise.report.layout import Page
from shaftwise.report.questions import component_question, duty_file, question_data
from shaftwise.spelling import plain
from shaftwise.text import SEMICOLON, Lang, Text, clipped, join, printable

if TYPE_CHECKING:
    from shaftwise.report import schema

_WHY = ("why", "why?", "?", "为什么")
_BACK = ("back", "<", "返回", "上一步")
_DONE = ("done", "finish", "quit", "q", "完成", "结束")
_UNKNOWN = ("", "don't know", "dont know", "unknown", "skip", "不知道", "跳过")
_NO_TOPIC = (*_UNKNOWN, "none", "no", "0", "无", "否")
_LISTED = 9


@dataclass(frozen=True)
class Answers:
    typed: dict[str, object] = field(default_factory=dict)
    unknown: tuple[str, ...] = ()
    topics: tuple[str, ...] | None = None


class Interview:
    def __init__(self, knowledge: Knowledge, lang: Lang, out: TextIO, start: Answers) -> None:
        self.knowledge, self.lang, self.out = knowledge, lang, out
        self.history = [start]
        self.refused: list[Text] = []
        self._leaders: list[str] = []

    def tell(self, text: object, indent: int = 0) -> None:
        page = Page(self.lang)
        page.line(text, indent)
        print(page, end="", file=self.out)

    def _read(self) -> str:
        print("> ", end="", file=self.out, flush=True)
        line = sys.stdin.readline()
        if not line or not sys.stdin.isatty():
            print(printable(line.strip()), file=self.out)
        return plain(line) if line else _DONE[0]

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
            self._pose(question)
            if not self._converse(question):
                break
        print(file=self.out)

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
        return question_data(selection, answers.unknown, answers.topics, self.lang)

    def _pose(self, question: schema.Question) -> None:
        print(file=self.out)
        hints: list[Text | str] = [question["unit"]] if question["unit"] else []
        if (default := question["default"]) is not None:
            titles = {option["key"]: option["title"] for option in question["options"]}
            assumes = Text("Enter assumes {default}", "直接回车则按“{default}”")
            hints.append(assumes.fill(default=titles.get(str(default), default)))
        if question["kind"] == "topics":
            hints.append(Text("numbers, or Enter for none", "输入序号，可多选；都不涉及则回车"))
        hint = join(hints, SEMICOLON).say(self.lang)
        self.tell(f"{len(self.history)}. {question['question']}" + (f" [{hint}]" if hint else ""))
        self._list(question["options"])

    def _list(self, options: list[schema.Option]) -> None:
        for number, option in enumerate(options, 1):
            self.tell(f"{number}) {option['title']}", 3)

    def _converse(self, question: schema.Question) -> bool:
        """Until the question is answered or left. False when the user is done."""
        while True:
            reply = self._read()
            if reply.lower() in _DONE:
                return False
            if reply.lower() in _WHY:
                self.tell(question["why"], 2)
            elif reply.lower() in _BACK:
                del self.history[max(1, len(self.history) - 1) :]
                return True
            else:
                try:
                    answers = self._answered(question, reply)
                    self._select(answers)  # an answer may contradict an earlier one
                except InputError as error:
                    self._offer_terms(question, reply, error)
                else:
                    self.history.append(answers)
                    return True

    def _offer_terms(self, question: schema.Question, reply: str, error: InputError) -> None:
        terms = search(self.knowledge, question["key"], reply) if question["kind"] == "term" else []
        if not terms:
            self.refused.append(error.text)
            self.tell(error.text, 2)
            return
        question["options"] = [{"key": term.name, "title": term.title.say(self.lang)} for term in terms[:_LISTED]]
        self.tell(Text("Which of these? Type its number, or other words.", "是以下哪一种？请输入序号，或换个词。"), 2)
        self._list(question["options"])

    def _answered(self, question: schema.Question, reply: str) -> Answers:
        answers, key = self.history[-1], question["key"]
        numbered = {str(number): option["key"] for number, option in enumerate(question["options"], 1)}
        if question["kind"] == "topics":
            words = [] if reply.lower() in _NO_TOPIC else re.split(r"[\s,;、]+", reply.strip(",; "))
            chosen = tuple(str(numbered.get(word, word)) for word in words)
            if not set(chosen) <= set(numbered.values()):
                raise refusal(
                    "'{reply}': type numbers from the list", "“{reply}”：请输入列表中的序号", reply=clipped(reply)
                )
            return replace(answers, topics=chosen)
        reply = numbered.get(reply, reply)
        if key == "component":
            component = read_component(self.knowledge, question["default"] if reply.lower() in _UNKNOWN else reply)
            return replace(answers, typed={key: component.name})
        if reply.lower() in _UNKNOWN:
            return replace(answers, unknown=(*answers.unknown, key))
        stated = read_stated(self.knowledge, read_duty(self.knowledge, answers.typed).component, key, reply)
        value = stated.values.get(key)
        is_a_key = isinstance(value, str | bool) and not stated.name
        return replace(answers, typed=answers.typed | {key: value if is_a_key else reply})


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
    interview = Interview(knowledge, arguments.lang, out, Answers(dict(start.typed)))
    interview.run()
    typed = interview.history[-1].typed
    if not typed:
        raise refusal("no question was answered", "没有回答任何问题")
    arguments.duty = {}
    code = judge(knowledge, "select", Document([Entry(1, typed)], is_list=False), arguments)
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
