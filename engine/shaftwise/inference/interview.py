"""The next question. What is asked follows from what the rules consulted; the rules' subjects only group and order it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

from shaftwise.errors import InputError
from shaftwise.inference.duty import Definite
from shaftwise.inference.selection import Selection, select
from shaftwise.inference.survey import Survey, lacking
from shaftwise.knowledge.model import Input, Subject
from shaftwise.text import Text

MOST_QUESTIONS = 15  # with those for the component and the topics
_KEPT_FREE = 1  # question, for what a late answer turns out to need
_MOST_JOINED = 8  # inputs, in a question that joins subjects to save room


class _Stage(IntEnum):
    """Questions are put in this order."""

    BASIC = 0  # before the topics
    VERDICT = 1
    TOPIC = 2
    ORDER = 3
    AFTERTHOUGHT = 4  # a subject that was asked, in which an answer has made a further input matter


@dataclass(frozen=True)
class Question:
    """For one or more inputs; or, with none, for which of `topics` apply."""

    inputs: tuple[Input, ...] = ()
    headings: tuple[Text, ...] = ()  # of the subjects that it holds
    other_ways: tuple[Input, ...] = ()  # any of which may be given instead
    topics: tuple[str, ...] = ()

    @property
    def input(self) -> Input | None:
        return self.inputs[0] if self.inputs else None


class Interview:
    """One step. `unknown` are the inputs that the user could not give, and `topics` is None until they are asked.

    `asked` counts the questions so far. Without it, each input that is stated or unknown counts as one.
    """

    def __init__(
        self,
        selection: Selection,
        unknown: Collection[str] = (),
        topics: Collection[str] | None = None,
        asked: int | None = None,
    ) -> None:
        self.selection, self.component = selection, selection.component
        self.survey = Survey(selection, unknown)
        self._unknown, self._topics, self._stated = unknown, topics, selection.consultation.stated
        self._answers_one_input = asked is None
        if asked is None:
            answered = self.component.inputs.keys() & {*selection.duty.typed, *unknown}
            asked = 1 + len(answered) + (topics is not None)
            # A duty that arrives with many figures has not used up its questions.
            asked = asked if topics is not None else min(asked, MOST_QUESTIONS - 1)
        self.asked = asked

    @cached_property
    def question(self) -> Question | None:
        if self.asked >= MOST_QUESTIONS:
            return None
        if self._planned:
            return self._planned[0]
        return Question(topics=self._offered) if self._offered else None

    @property
    def in_view(self) -> int:
        """How many questions wait after this one. An answer may add to them, or take some away."""
        later = len(self._planned) + bool(self._offered) - 1
        return max(0, min(later, MOST_QUESTIONS - self.asked - 1))

    @property
    def unasked(self) -> list[Input]:
        """What there was no room to ask, and what the best size lacks that only its maker can give."""
        selection, inputs = self.selection, self.component.inputs
        left = [declared for question in self._waiting for declared in question.inputs]
        best = [] if selection.picks else (selection.undetermined or selection.open)[:1]
        lacks = {name for candidate in best for name in lacking(candidate)}
        return left + [each for name, each in inputs.items() if name in lacks and each.of_part]

    @cached_property
    def _offered(self) -> tuple[str, ...]:
        if self._topics is not None:
            return ()
        in_play = {each.topic for each in self.component.inputs.values() if self._matters(each)}
        return tuple(topic for topic in self.component.topics if topic in in_play)

    @cached_property
    def _subjects(self) -> list[Subject]:
        scope = self.selection.consultation.scope
        return [each for each in self.component.subjects if not each.when or each.when.run(scope) is True]

    @cached_property
    def _out_of_place(self) -> set[str]:
        """The inputs that stand only in subjects that do not apply to this duty."""
        listed = {name for subject in self.component.subjects for name in subject.asks}
        return listed.difference(*(subject.asks for subject in self._subjects))

    def _is_open(self, declared: Input) -> bool:
        is_answered = declared.name in self._stated or declared.name in self._unknown
        is_replaced = any(name in self._stated for name in self.component.stand_ins(declared.name))
        return not (is_answered or is_replaced or declared.audit_only or declared.of_part)

    def _is_needed(self, declared: Input) -> bool:
        return self.survey.blocks[declared.name] > 0 or declared.name in self.survey.for_order

    def _matters(self, declared: Input) -> bool:
        if not self._is_open(declared):
            return False
        if declared.name in self._out_of_place:
            return self._is_needed(declared)
        if declared.instead_of:
            is_needed_too = declared.instead_of in self._stated and self._is_needed(declared)
            return is_needed_too or (declared.instead_of in self._unknown and self.survey.touches[declared.name] > 0)
        return self._is_needed(declared) or (declared.ask and self.survey.touches[declared.name] > 0)

    def _is_due(self, declared: Input) -> bool:
        is_chosen = not declared.topic or declared.topic in (self._topics or ())
        return self._matters(declared) and (is_chosen or self._is_needed(declared))

    @cached_property
    def _waiting(self) -> list[Question]:
        """Every question that is due, in the order of asking. The first is known to be worth asking."""
        by_weight = sorted(
            self.component.inputs, key=lambda name: (-self.survey.blocks[name], -self.survey.touches[name])
        )
        subjects = self._subjects + [Subject(None, (name,)) for name in by_weight]
        staged: list[tuple[_Stage, Question]] = []
        taken: set[str] = set()
        for subject in subjects:
            if question := self._question_on(subject, taken):
                staged.append((self._stage(subject, question), question))
                taken.update(each.name for each in (*question.inputs, *question.other_ways))
        waiting = [question for _, question in sorted(staged, key=lambda pair: pair[0])]
        while waiting and not self._is_worth_asking(waiting[0]):
            del waiting[0]
        return waiting

    def _question_on(self, subject: Subject, taken: set[str]) -> Question | None:
        inputs = self.component.inputs
        members = [inputs[name] for name in subject.asks if name not in taken and self._is_open(inputs[name])]
        others = [inputs[name] for name in subject.other_ways]
        is_said_otherwise = any(each.name in self._stated for each in others)
        is_given_up = subject.asks[0] in self._unknown
        calls_for_all = any(map(self._is_due, others + members if subject.whole else others))
        if is_said_otherwise or is_given_up or not calls_for_all:
            members = list(filter(self._is_due, members))
        if not members:
            return None
        if is_said_otherwise or members[0].name != subject.asks[0]:
            others = []
        others += [inputs[name] for name in self.component.stand_ins(members[0].name) if inputs[name] not in others]
        offered = [each for each in others if self._is_open(each) and each not in members]
        return Question(tuple(members), (subject.title or members[0].question or members[0].title,), tuple(offered))

    def _stage(self, subject: Subject, question: Question) -> _Stage:
        if self._topics is None:
            return _Stage.BASIC
        if any(self.survey.blocks[each.name] for each in (*question.inputs, *question.other_ways)):
            return _Stage.VERDICT
        if all(each.name in self.survey.for_order for each in question.inputs):
            # It waits, since the answers on a topic may put another series first; but it never loses its place.
            return _Stage.ORDER if MOST_QUESTIONS - self.asked > 1 else _Stage.VERDICT
        is_begun = any(name in self._stated or name in self._unknown for name in subject.asks)
        return _Stage.AFTERTHOUGHT if is_begun else _Stage.TOPIC

    def _is_worth_asking(self, question: Question) -> bool:
        inputs = question.inputs
        is_whole = any(subject.whole and inputs[0].name in subject.asks for subject in self._subjects)
        # A number that a rule consults is taken to matter.
        has_a_number = any(not each.choices and each.type.kind != "flag" for each in inputs)
        if has_a_number or question.other_ways or is_whole or any(map(self._is_needed, inputs)):
            return True
        return any(_can_change(self.selection, each) for each in inputs)

    @cached_property
    def _planned(self) -> list[Question]:
        """Where more questions wait than there is room for, the shortest are joined, so that none is dropped."""
        planned = list(self._waiting)
        room = max(1, MOST_QUESTIONS - self.asked - _KEPT_FREE)
        while len(planned) > room and self._topics is not None and not self._answers_one_input:
            shortest = sorted(range(len(planned)), key=lambda index: (len(planned[index].inputs), -index))[:2]
            first, second = (planned[index] for index in sorted(shortest))
            if len(first.inputs + second.inputs) > _MOST_JOINED:
                break
            planned[min(shortest)] = Question(first.inputs + second.inputs, first.headings + second.headings)
            del planned[max(shortest)]
        return planned

    def series_waiting_for(self, question: Question) -> tuple[int, int]:
        """How many series are undetermined for want of its inputs; and how many of those their typical values decide."""
        names = {each.name for each in question.inputs}
        waiting = {each.series for each in self.selection.open if not names.isdisjoint(lacking(each))}
        lacked = names.intersection(name for each in self.selection.open for name in lacking(each))
        trial = {each.name: each.typical.value for each in question.inputs if each.typical and each.name in lacked}
        tried = _stating(self.selection, trial) if trial else None
        return len(waiting), len(waiting - {each.series for each in tried.open}) if tried else 0


def next_question(
    selection: Selection, unknown: Collection[str] = (), topics: Collection[str] | None = None
) -> Question | None:
    return Interview(selection, unknown, topics).question


def _stating(selection: Selection, values: dict[str, Definite]) -> Selection | None:
    """The selection with these values too, unless they contradict the duty."""
    try:
        return select(selection.consultation.knowledge, selection.duty.stating(**values))
    except InputError:
        return None


def _answer(selection: Selection) -> list[tuple[str, str, str]]:
    sizes = [(each.series.code, each.size.name, each.verdict) for each in selection.picks + selection.open]
    return sizes + [("", str(pick.designation), "") for pick in selection.picks[:1]]


def _can_change(selection: Selection, declared: Input) -> bool:
    """Every option of a choice or a flag is tried."""
    options = [option for option in declared.choices or (True, False) if option != declared.default]
    trials = (_stating(selection, {declared.name: option}) for option in options)
    return any(trial and _answer(trial) != _answer(selection) for trial in trials)
