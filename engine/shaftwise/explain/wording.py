"""Puts values, checks and unknowns into words. Every view says them the same way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

from shaftwise.expressions.unknown import Amount, Cause, Unknown
from shaftwise.expressions.values import Value
from shaftwise.inference.candidate import Candidate
from shaftwise.inference.chain import Consultation
from shaftwise.inference.check import Check
from shaftwise.inference.duty import Between, OneOf, Stated
from shaftwise.inference.makes import as_stated
from shaftwise.inference.scope import shown
from shaftwise.inference.selection import Selection
from shaftwise.knowledge.model import Component, Input
from shaftwise.text import SEMICOLON, Text, clipped, figure, join, same, say, with_unit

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
