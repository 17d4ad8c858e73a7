"""Puts values, formulas, checks and unknowns into words. Every view says them the same way."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from shaftwise.explain.formula.building import formula_of
from shaftwise.explain.formula.plain import in_numbers, in_symbols
from shaftwise.explain.formula.steps import working_of
from shaftwise.explain.formula.terms import Quantity, Reading, Term, is_arithmetic
from shaftwise.expressions.expr import Expr
from shaftwise.expressions.nodes import (
    Constant,
    FirstGiven,
    Name,
    Rounded,
)
from shaftwise.expressions.unknown import Amount, Cause, Unknown, is_given
from shaftwise.expressions.values import Value
from shaftwise.inference import amended
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.check import Check
from shaftwise.inference.duty import Between, OneOf, Stated
from shaftwise.inference.makes import as_stated
from shaftwise.inference.scope import Step, shown
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.model import Component, Declared, Input, Rule
from shaftwise.text import SEMICOLON, SPACE, Lang, Text, clipped, figure, join, same, say, with_unit

RANKED_FOR = {
    "stock": Text("stock", "库存"),
    "price": Text("price", "价格"),
    "suitability": Text("policy", "规定"),
}
VERDICTS = {
    "pass": Text("pass", "合格"),
    "fail": Text("fail", "不合格"),
    "undetermined": Text("undetermined", "无法判定"),
    "not_checked": Text("not checked", "未校核"),
    "unreadable": Text("unreadable", "无法读取"),
}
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


def title_of(component: Component, name: str) -> Text:
    return component.names[name].title if name in component.names else same(name)


def quantity(value: Any, unit: str, digits: int = 4) -> Text:
    words = shown(value, digits)
    is_bare = words == "?" or not unit
    return Text(*(say(words, lang) if is_bare else with_unit(say(words, lang), unit) for lang in ("en", "zh")))


def value_text(consultation: Consultation, name: str, value: Value | Stated) -> Text:
    """A value with its unit, and a choice or term by its title."""
    declared = consultation.component.names[name]
    if isinstance(declared, Input) and isinstance(value, str):
        return consultation.title_of(name, value)
    if isinstance(value, str) and (title := _choice_title(consultation, value)):
        return title
    if isinstance(value, OneOf):
        typed = consultation.duty.names.get(name)
        titles = (consultation.title_of(name, option) for option in value.options)
        return same(clipped(typed.typed)) if typed else join(titles, Text(" or ", "或"))
    if isinstance(value, Between):
        ends = Text("{low} to {high}", "{low}～{high}")
        return ends.fill(low=figure(value.low, 6), high=quantity(value.high, declared.unit, 6))
    return quantity(value, declared.unit, 6 if isinstance(declared, Input) or "." in name else 4)


def _choice_title(consultation: Consultation, word: str) -> Text | None:
    """A rule may hand on a choice of an input, which is then shown as the input shows it."""
    return next((each.choices[word] for each in consultation.component.inputs.values() if word in each.choices), None)


def statement(consultation: Consultation, name: str, value: Value | Stated) -> Text:
    title = title_of(consultation.component, name).lowered()
    if value is True:
        return title
    form = (
        Text("{title} {value}", "{title} {value}")
        if isinstance(value, float | Between)
        else Text("{title}: {value}", "{title}：{value}")
    )
    return form.fill(title=title, value=value_text(consultation, name, value))


def duty_line(consultation: Consultation) -> Text:
    duty = as_stated(consultation.duty)
    stated = [statement(consultation, name, value) for name, value in duty.values.items()]
    stated += [
        Text("{title}: {typed}", "{title}：{typed}").fill(
            title=title_of(duty.component, name).lowered(), typed=clipped(typed)
        )
        for name, typed in duty.unknown_names.items()
    ]
    series = [Text("series: {codes}", "系列：{codes}").fill(codes=join(duty.series))] if duty.series else []
    return join(stated + series, SEMICOLON)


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


def short_name(component: Component, check: Check) -> Text:
    """A check in two or three words."""
    about = check.rule.about if check.rule else ()
    if check.comparison and len(about) != 1 and check.comparison.demand.is_name:
        return title_of(component, check.comparison.demand.names[0]).lowered()
    return (title_of(component, about[0]) if about else check.title).lowered()


def sized_by(candidate: Candidate) -> Text | str:
    if candidate.displaced:
        return RANKED_FOR[candidate.displaced[1]]
    if candidate.size is candidate.run.plan.sizes[0]:
        return Text("smallest made", "最小规格")
    return short_name(candidate.component, candidate.governing) if candidate.governing else ""


def distinct_digits(demand: Any, limit: Any) -> int:
    """Enough digits that a near miss does not read as 630 > 630."""
    return next(
        (digits for digits in range(4, 12) if demand == limit or shown(demand, digits) != shown(limit, digits)), 12
    )


def comparison_text(check: Check) -> str:
    if check.comparison is None:
        return ""
    digits = distinct_digits(check.demand, check.limit)
    demand, low, high = (_side(side, digits) for side in (check.demand, check.low, check.high))
    below, above = ("<", ">") if check.comparison.strict else ("≤", "≥")
    if check.verdict == "fail":
        reverse = {"<": "≥", ">": "≤", "≤": ">", "≥": "<"}
        text = f"{demand} {reverse[above]} {low}" if check.against_low else f"{demand} {reverse[below]} {high}"
    elif check.high is None:
        text = f"{demand} {above} {low}"
    elif check.low is None or (isinstance(check.low, float) and check.low == 0):
        text = f"{demand} {below} {high}"
    else:
        text = (
            f"{demand} = {high}"
            if low == high and check.verdict == "pass"
            else f"{low} {below} {demand} {below} {high}"
        )
    return with_unit(text, check.unit)


def _side(value: Amount | None, digits: int) -> str:
    words = say(shown(value, digits), "en") if value is not None else ""
    return f"({words})" if isinstance(value, Unknown) and words != "?" else words


def margin_text(margin: float | None) -> str:
    if margin is None:
        return ""
    return f"{margin * 100:+.0f} %" if abs(margin) >= 0.01 or not margin else f"{margin * 100:+.2g} %"


def failure(candidate: Candidate, check: Check) -> Text:
    """Why a check fails, in one clause."""
    comparison, limit = check.comparison, check.limit_expr
    if comparison is None or limit is None:
        is_exclusion = check.rule and check.rule.kind == "rule_out"
        return (
            check.title.lowered()
            if is_exclusion
            else Text("not met: {title}", "不满足：{title}").fill(title=check.title.lowered())
        )
    if not (comparison.demand.is_name and limit.is_name) or check.demand == check.limit:
        return Text("not met: {title} ({numbers})", "不满足：{title}（{numbers}）").fill(
            title=check.title.lowered(), numbers=comparison_text(check)
        )
    digits = distinct_digits(check.demand, check.limit)
    return Text("the {demand}, {value}, is {side} the {limit}, {bound}", "{demand} {value} {side}{limit} {bound}").fill(
        demand=title_of(candidate.component, comparison.demand.names[0]).lowered(),
        value=quantity(check.demand, check.unit, digits),
        side=Text("below", "低于") if check.against_low else Text("above", "超过"),
        limit=title_of(candidate.component, limit.names[0]).lowered(),
        bound=quantity(check.limit, check.unit, digits),
    )


def needs(candidate: Candidate, causes: Iterable[Cause]) -> Text:
    """What is unknown, and what would settle it."""
    inputs = candidate.component.inputs
    # What the catalogue would give, the user gives for a part outside it.
    ratings = {each.states: name for name, each in inputs.items() if each.states and candidate.series.stand_in}
    causes = [Cause("unstated", ratings[cause.name]) if cause.name in ratings else cause for cause in causes]
    typed_in_vain = candidate.consultation.duty.unknown_names
    unstated = list(
        dict.fromkeys(cause.name for cause in causes if cause.kind == "unstated" and cause.name not in typed_in_vain)
    )
    stated = candidate.consultation.stated
    others = [_cause(candidate, cause) for cause in causes if cause.kind != "unstated"]
    already_asked = {name for name in unstated if any(f"give `{name}`" in text.en for text in others)}
    wanted = [
        join(
            (f"`{key}`" for key in [name, *candidate.component.stand_ins(name)] if key == name or key not in stated),
            Text(" or ", " 或 "),
        )
        for name in unstated
        if inputs[name].instead_of not in unstated
        and (name not in already_asked or candidate.component.stand_ins(name))
    ]
    asked = (
        [
            Text("give {keys}", "请给出 {keys}").fill(
                keys=join(wanted, Text(", and ", "，以及 ") if len(wanted) < 3 else Text(", ", "、"))
            )
        ]
        if wanted
        else []
    )
    return join(dict.fromkeys([*others, *asked]), SEMICOLON)


_CAUSES = {
    "absent": Text("the source gives no {title}", "资料未给出{title}"),
    "lost": Text("the {title} is lost from the source", "资料中的{title}已缺损"),
    "open": Text("the source gives only a bound for the {title}", "资料只给出了{title}的界限"),
    "refer": Text("{detail}", "{detail}"),
    "outside": Text("{title}: {detail}", "{title}：{detail}"),
    "conflict": Text("the rules {detail} disagree on the {title}", "规则 {detail} 对{title}的结论相互矛盾"),
    "arithmetic": Text("{detail} cannot be calculated for this duty", "{detail} 在此工况下无法计算"),
}


def _cause(candidate: Candidate, cause: Cause) -> Text:
    title = title_of(candidate.component, cause.name).lowered()
    if cause.kind == "absent" and cause.name.startswith("series."):
        return Text("the series file lacks the trait `{name}`", "系列文件缺少特征 `{name}`").fill(name=cause.name[7:])
    text = _CAUSES[cause.kind].fill(title=title, detail=cause.detail)
    key = next(
        (name for name, each in candidate.component.inputs.items() if each.states == cause.name and each.states), None
    )
    if key and candidate.consultation.duty.part:
        return Text("{text} (give the maker's figure as `{key}`)", "{text}（可用 `{key}` 给出制造厂的数值）").fill(
            text=text, key=key
        )
    if cause.kind == "absent" and candidate.series.stand_in:
        return Text("its {title} is not known", "其{title}未知").fill(title=title)
    return text


def reason(candidate: Candidate) -> Text | None:
    """Why a candidate does not pass."""
    if candidate.verdict == "fail":
        return join((failure(candidate, check) for check in candidate.having("fail")), SEMICOLON)
    causes = [cause for check in candidate.having("undetermined") for cause in check.causes]
    if not causes:
        return None
    return join(filter(None, [_settled(candidate), needs(candidate, causes)]), SEMICOLON)


def _settled(candidate: Candidate) -> Text | None:
    """`design torque passes`, to stand before what is missing. It is not said where another reading may deny it."""
    essential = [check for check in candidate.checks if check.id in candidate.component.essential]
    is_settled = essential and all(check.verdict == "pass" for check in essential)
    if not is_settled or candidate.is_guarded or not candidate.consultation.duty.part:
        return None
    return Text("the {check} passes", "{check}合格").fill(check=short_name(candidate.component, essential[0]))


def missing(selection: Selection) -> Text | None:
    """What keeps the most series open, where nothing passes."""
    if selection.picks or not selection.open:
        return None
    reasons = Counter(reason(candidate) for candidate in selection.undetermined or selection.open)
    return reasons.most_common(1)[0][0]


def points_text(points: float) -> str:
    return f"{'+' if points > 0 else ''}{figure(points)}"
