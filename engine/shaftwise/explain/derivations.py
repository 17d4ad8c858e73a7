"""Says where a value came from: its source, and its working in words and numbers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

from shaftwise.explain.formula.building import formula_of
from shaftwise.explain.formula.plain import in_numbers, in_symbols
from shaftwise.explain.formula.steps import working_of
from shaftwise.explain.formula.terms import Quantity, Reading, Term, is_arithmetic
from shaftwise.explain.wording import statement, title_of, value_text
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    Constant,
    FirstGiven,
    Name,
    Rounded,
)
from shaftwise.expressions.unknown import is_given
from shaftwise.inference import amended
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.scope import Step
from shaftwise.knowledge.model import Component, Declared, Rule
from shaftwise.text import SEMICOLON, SPACE, Lang, Text, join, same, with_unit

_TOKEN = re.compile(r"""'[^']*'|(?<![\w.])([\d.]+(?:e[-+]?\d+)?)\s*\[([^\]]+)\]|([a-z_][\w.]*)(\s*\*\*)?""", re.ASCII)
_SIGNS = {"*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_KEYWORDS = {
    "pi": same("π"),
    "sqrt": same("√"),
    "and": Text("and", "且"),
    "or": Text("or", "或"),
    "not": Text("not", "非"),
    "in": Text("in", "属于"),
    "given": Text("given", "已给出"),
    "known": Text("known", "已知"),
    "stated": Text("stated", "已指定"),
}
_TAKEN_AS = {
    "=": Text("taken as the {title}", "取{title}"),
    "≥": Text("at least the {title}", "不小于{title}"),
    "≤": Text("at most the {title}", "不大于{title}"),
}
_READ = {
    "at": Text("read from the table, at {keys}", "查表，按{keys}"),
    "below": Text("the listed value next below the {keys}", "取不大于{keys} 的表列值"),
    "above": Text("the listed value next above the {keys}", "取不小于{keys} 的表列值"),
}


def source_of(rule: Rule | None) -> Text:
    if rule is None:
        return Text("Shaftwise safeguard", "Shaftwise 的保守判定")
    if rule.amendment:
        return rule.amendment.citation
    source = rule.source or Text("no source given", "未注明出处")
    return (
        Text("{source} (pack {pack})", "{source}（规则包 {pack}）").fill(source=source, pack=rule.origin.pack)
        if rule.origin.pack
        else source
    )


def step_source(candidate: Candidate, step: Step) -> Text:
    """Where a value comes from: a rule's citation, a catalogue table, the user or a default."""
    consultation, owner = candidate.consultation, step.name.partition(".")[0]
    if step.rule:
        return source_of(step.rule)
    if step.name in consultation.assumed:
        return source_of(consultation.assumed[step.name].rule)
    if step.name in candidate.size.supplied:
        return Text("your own figure", "用户提供的数值")
    if amendment := amended.of_cell(candidate, step.name):
        return amendment.citation
    if owner in ("size", "series"):
        source, pack = candidate.series.cite(step.name), candidate.series.origin.pack
    elif "." in step.name and owner in consultation.stated:
        term = consultation.knowledge.vocabularies[owner].terms[consultation.stated[owner]]
        source = term.cited.get(step.name) or term.source or same("")
        pack = "" if term.like or step.name in term.kept else term.origin.pack
    elif step.name in consultation.stated:
        return Text("stated", "已给出")
    else:
        return Text("assumed", "假定") if is_given(step.value) else Text("not stated", "未给出")
    return (
        Text("{source} (pack {pack})", "{source}（规则包 {pack}）").fill(source=source, pack=pack) if pack else source
    )


def erratum_note(candidate: Candidate, name: str) -> Text | None:
    if amendment := amended.of_cell(candidate, name):
        return Text("{sentence}.", "{sentence}。").fill(sentence=amendment.sentence)
    erratum = dict(candidate.errata()).get(name)
    if erratum is None:
        return None
    printed = (
        Text("Printed: {printed}.", "原印：{printed}。").fill(printed=erratum.printed) if erratum.printed else None
    )
    return join(filter(None, [printed, erratum.evidence]), SPACE)


def is_calculation(expr: Expr) -> bool:
    """As against a constant, or a figure that is only handed on."""
    match expr.tree:
        case Constant() | Name() | FirstGiven() | Rounded(FirstGiven()):
            return False
    return True


def rewritten(component: Component, expr: Expr, word_for: Callable[[Declared], Text]) -> Text:
    def replace(found: re.Match[str], lang: Lang) -> str:
        if found[1]:  # a constant that only reconciles units is shown as the books print it
            return found[1] if "·" in found[2] and "/" in found[2] else with_unit(found[1], found[2])
        if found[3] not in component.names:
            return _KEYWORDS[found[3]].say(lang) + (found[4] or "") if found[3] in _KEYWORDS else found[0]
        word = word_for(component.names[found[3]]).say(lang)
        return f"({word}){found[4]}" if found[4] and " " in word else word + (found[4] or "")

    def written(lang: Lang) -> str:
        text = re.sub(r"\s*\*\*\s*", "^", _TOKEN.sub(lambda found: replace(found, lang), expr.source))
        for sign, printed in _SIGNS.items():
            text = text.replace(sign, printed)
        return text.replace("非 属于", "不属于")

    return Text(written("en"), written("zh"))


def in_words(component: Component, expr: Expr) -> Text:
    return rewritten(component, expr, lambda declared: declared.title.lowered())


def equation(formula: Term) -> Text:
    """The formula in symbols, then with its numbers put in."""
    return join(dict.fromkeys([in_symbols(formula), in_numbers(formula)]), same(" = "))


def calculation(candidate: Candidate, expr: Expr) -> Text:
    """Empty where the branch that was taken holds no arithmetic."""
    formula = formula_of(expr, candidate.component.names, candidate.scope)
    return equation(formula) if formula and is_arithmetic(formula) else same("")


def picked_by(candidate: Candidate, keys: Iterable[str]) -> Text:
    """The values that picked a row or a case."""
    return join((statement(candidate.consultation, name, candidate.scope[name]) for name in keys), SEMICOLON)


def working(candidate: Candidate, step: Step) -> Text | None:
    """How a rule found its value: the calculation, or what the lookup went by."""
    found = working_of(candidate.component, candidate.scope, step)
    if found is None:
        return None
    if found.formula and is_arithmetic(found.formula):
        return equation(found.formula)
    if isinstance(found.formula, Quantity):
        return _TAKEN_AS[found.relation].fill(title=found.formula.title.lowered())
    if not found.keys:
        return None
    if isinstance(found.formula, Reading):
        form = _READ[found.formula.how]
    elif found.is_from_a_table:
        form = Text("from the table, for {keys}", "查表，按{keys}")
    else:
        form = Text("for {keys}", "按{keys}")
    return form.fill(keys=picked_by(candidate, found.keys))


def demand_working(candidate: Candidate) -> Text | None:
    """How the demand on the part's capacity was found, where that is a plain product such as `T × Kw × K`."""
    check = next(
        (each for each in candidate.checks if each.id in candidate.component.essential and each.comparison), None
    )
    names = check.comparison.demand.names if check and check.comparison else ()
    if len(names) != 1:
        return None
    whole = candidate.scope.step(names[0])
    step = candidate.scope.step(whole.rule.raises) if whole.rule and whole.rule.raises else whole
    formula = step.outcome.expr if step.outcome and step.outcome.kind == "formula" else None
    if not formula or not re.fullmatch(r"\w+( \* \w+)+", formula.source):
        return None
    text = Text("{title}: {working}", "{title}：{working}")
    if step is not whole:
        text = Text("{title}: {working}, raised by policy to {value}", "{title}：{working}，按规定提高到 {value}")
    value = value_text(candidate.consultation, whole.name, whole.value)
    return text.fill(
        title=title_of(candidate.component, whole.name), working=calculation(candidate, formula), value=value
    )
