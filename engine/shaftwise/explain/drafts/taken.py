"""What a pass took from packs, with the figures, so that whoever reads it may see a slip."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from shaftwise.errors import Origin
from shaftwise.explain import derivations, wording
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.unknown import is_given
from shaftwise.inference import amended
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.check import Check
from shaftwise.inference.scope import Step
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Component, Rule, Term
from shaftwise.text import Text, clipped, join

_MOST_FIGURES, _MOST_KEYS, _LONGEST_FORMULA = 6, 2, 130
_COMMA = Text(", ", "，")
_LABELLED = Text("{label}: {words}", "{label}：{words}")
_UNMEASURED = 0.5  # a check with no ratio, such as that of a temperature, ranks as one that is half used


class Taken(NamedTuple):
    origin: Origin
    words: Text
    entry: Rule | Amendment | None = None
    row: Text | None = None  # whose figures these are

    @property
    def identity(self) -> object:
        """The same under each reading of a duty, though the figures may differ."""
        return self.origin, self.row or (self.entry if isinstance(self.entry, Rule) else self.words)


def taken_by(candidate: Candidate) -> list[Taken]:
    """What the tightest check read comes first."""
    found = _Found(candidate)
    steps: dict[str, Step] = {}
    for check in sorted(candidate.having("pass"), key=_tightness, reverse=True):
        if check.rule and check.rule.origin.pack and not check.rule.amendment:
            found.add_check(check, check.rule)
        seen = len(steps)
        found.add_steps(list(candidate.scope.trace(check.reads, steps).values())[seen:])
    found.add_machine()
    return found.in_order()


def taken_for(candidate: Candidate, names: Iterable[str]) -> list[Taken]:
    """For these values alone, as where a part is held against another and not against a duty."""
    found = _Found(candidate)
    found.add_steps(candidate.scope.trace(names).values())
    return found.in_order()


def _tightness(check: Check) -> float:
    if check.comparison is None:
        return 0.0
    return _UNMEASURED if (usage := check.usage) is None else usage


@lru_cache(maxsize=1024)
def formula_in_words(component: Component, expr: Expr) -> Text:
    return Text(*(clipped(" ".join(each.split()), _LONGEST_FORMULA) for each in derivations.in_words(component, expr)))


def check_in_words(component: Component, check: Check, rule: Rule) -> Text:
    """The title says what was meant, and the formula what was written."""
    said = [formula_in_words(component, rule.test)] if rule.test else []
    if figures := wording.comparison_text(check):
        said.append(Text("here {figures}", "此处为 {figures}").fill(figures=figures))
    text = Text("“{title}”, checked as {how}", "“{title}”，校核式为 {how}")
    return _noting_an_override(text.fill(title=check.title, how=join(said, _COMMA)), rule)


class _Found:
    def __init__(self, candidate: Candidate) -> None:
        self._candidate, self._consultation = candidate, candidate.consultation
        # A row stands where its first figure was met, and gathers the others.
        self._found: dict[Taken, list[Step]] = {}

    def in_order(self) -> list[Taken]:
        return [self._with_figures(each, steps) if steps else each for each, steps in self._found.items()]

    def _with_figures(self, row: Taken, steps: list[Step]) -> Taken:
        steps = sorted(steps, key=lambda step: not isinstance(step.value, float))[:_MOST_FIGURES]
        figures = join((self._stated(step.name) for step in steps), _COMMA)
        return row._replace(words=_LABELLED.fill(label=row.words, words=figures), row=row.words)

    def _stated(self, name: str) -> Text:
        return wording.statement(self._consultation, name, self._candidate.scope[name])

    def _add(self, origin: Origin, words: Text, entry: Rule | Amendment | None = None) -> list[Step]:
        return self._found.setdefault(Taken(origin, words, entry), [])

    def add_check(self, check: Check, rule: Rule) -> None:
        self._add(rule.origin, check_in_words(self._candidate.component, check, rule), rule)

    def add_steps(self, steps: Iterable[Step]) -> None:
        for step in steps:
            if step.rule:
                if step.rule.origin.pack:
                    self._add_value(step, step.rule)
            elif "." in step.name:
                self._add_cell(step)
            elif step.name not in self._consultation.duty.values:
                self._add_assumed(step)

    def _add_value(self, step: Step, rule: Rule) -> None:
        if rule.amendment:
            if line := amended.line_that_raises(step):
                self._add(line.origin, line.words.lowered(), line)
            return
        formula = step.outcome.expr if step.outcome and step.outcome.kind == "formula" else None
        if not is_given(step.value) or (formula and formula.is_name and self._is_of_a_pack(formula.names[0])):
            return
        words = self._stated(step.name)
        if formula and formula.names:
            how = formula_in_words(self._candidate.component, formula)
            words = Text("{words}, as {how}", "{words}，按 {how}").fill(words=words, how=how)
        elif keys := [name for name in step.reads if is_given(self._candidate.scope[name])][-_MOST_KEYS:]:
            by = join(map(self._stated, keys), _COMMA)
            words = Text("{words} for {by}", "{words}（{by}）").fill(words=words, by=by)
        self._add(
            rule.origin.at(step.outcome.line) if step.outcome else rule.origin, _noting_an_override(words, rule), rule
        )

    def _is_of_a_pack(self, name: str) -> bool:
        """A value that only hands on another of the pack's adds nothing."""
        rule = self._candidate.scope.step(name).rule
        return bool(rule and rule.origin.pack and not rule.amendment)

    def _add_assumed(self, step: Step) -> None:
        assumed, declared = self._consultation.assumed.get(step.name), self._candidate.component.names.get(step.name)
        origin = assumed.rule.origin if assumed else declared.origin if declared else None
        if origin and origin.pack and is_given(step.value):
            self._add(origin, Text("{words}, assumed", "假定{words}").fill(words=self._stated(step.name)))

    def _add_cell(self, step: Step) -> None:
        candidate, owner = self._candidate, step.name.partition(".")[0]
        declared = candidate.component.names.get(step.name)
        if declared is None or not declared.digest or step.name in candidate.size.supplied:
            return  # the engine's own names, such as a series' code, have no digest
        line, term = amended.of_cell(candidate, step.name), self._term(owner)
        if line and line.kind in ("correction", "machine"):
            self._add(line.origin, line.words.lowered(), line)
        elif not is_given(step.value) or (step.value == declared.default and not declared.origin.pack):
            return
        elif term and term.like and term.origin.pack:
            model = self._consultation.knowledge.vocabularies[owner].terms[term.like]
            self._add(term.origin, _taken_as(term, model)).append(step)
        elif term and term.origin.pack and step.name not in term.kept:
            self._add(term.origin, term.title).append(step)
        elif line:
            self._add(line.origin, Text(candidate.size.name, candidate.size.name), line).append(step)
        elif owner in ("size", "series") and candidate.series.origin.pack:
            self._add_of_the_series(step, is_of_the_size=owner == "size" and step.name not in candidate.series.common)
        elif declared.origin.pack:
            self._add(declared.origin, self._stated(step.name))

    def _add_of_the_series(self, step: Step, is_of_the_size: bool) -> None:
        size, series = self._candidate.size, self._candidate.series
        if is_of_the_size:
            self._add(size.origin, Text(size.name, size.name)).append(step)
        elif isinstance(step.value, float) or step.name in series.common:
            self._add(series.origin, Text(series.code, series.code)).append(step)

    def _term(self, name: str) -> Term | None:
        vocabulary = self._consultation.knowledge.vocabularies.get(name)
        return vocabulary.terms.get(self._consultation.stated.get(name, "")) if vocabulary else None

    def add_machine(self) -> None:
        """A method may go by the machine's name alone, and another name for a machine is read before any rule."""
        consultation = self._consultation
        places = {each.origin for each in self._found}
        for name in consultation.knowledge.vocabularies.keys() & consultation.stated.keys():
            term = self._term(name)
            if term and term.like and term.origin.pack and term.origin not in places:
                self._add(term.origin, _taken_as(term, consultation.knowledge.vocabularies[name].terms[term.like]))
        for line in consultation.knowledge.amendments:
            if line.kind == "machine" and not line.cell and line.machines[0] in consultation.stated.values():
                self._add(line.origin, line.words.lowered(), line)


def _noting_an_override(words: Text, rule: Rule) -> Text:
    text = Text("{words}, in place of the bundled rule", "{words}，取代内置规则")
    return text.fill(words=words) if rule.overrides else words


def _taken_as(term: Term, model: Term) -> Text:
    text = Text("{term} taken as {model}", "{term}按{model}对待")
    return text.fill(term=term.title.lowered(), model=model.title.lowered())
