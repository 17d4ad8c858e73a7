"""Lines of policy: floors and multipliers on the factor, bans and preferences."""

from __future__ import annotations

from shaftwise.errors import refusal
from shaftwise.knowledge.amendments import Amendment, AmendmentKind
from shaftwise.knowledge.loading.amending import schema
from shaftwise.knowledge.loading.amending.conditions import Conditions, Policy, read_conditions
from shaftwise.knowledge.loading.amending.factors import raise_factors
from shaftwise.knowledge.loading.amending.figures import plain_number
from shaftwise.knowledge.loading.amending.lines import AnyLine, Line, conflict, of_kind
from shaftwise.knowledge.loading.amending.naming import Catalogue
from shaftwise.knowledge.loading.amending.writing import RuleWriter
from shaftwise.knowledge.loading.components import assign_rules_again
from shaftwise.knowledge.loading.reading import Reader
from shaftwise.knowledge.model import Knowledge
from shaftwise.text import Text, clipped, figure, join

_KINDS: dict[str, AmendmentKind] = {
    "factor_at_least": "floor",
    "factor_times": "multiplier",
    "ban": "ban",
    "prefer": "preference",
    "avoid": "preference",
}
_SENTENCES = {
    "factor_at_least": Text("The factor of {parts} is at least {n}", "{parts}的工况系数不小于 {n}"),
    "factor_times": Text("The factor of {parts} is multiplied by {n}", "{parts}的工况系数乘以 {n}"),
    "ban": Text("Do not use {parts}", "禁用{parts}"),
    "prefer": Text("Prefer {parts}", "优先选用{parts}"),
    "avoid": Text("Avoid {parts}", "尽量不用{parts}"),
}
_STATED_FACTOR = "service_factor"  # the input whose range also bounds a line's figure


def add_policy(reader: Reader, lines: list[AnyLine], catalogue: Catalogue) -> None:
    knowledge = catalogue.knowledge
    policies: dict[tuple[str, str], Policy] = {}
    for line in of_kind(lines, schema.PolicySpec):
        key = next(key for key in _KINDS if hasattr(line.spec, key))
        if policy := _read(line, key, catalogue):
            earlier = policies.setdefault((policy.amendment.kind, policy.conditions.identity), policy).amendment
            with line.reading(key):
                if earlier.value != policy.amendment.value:
                    raise conflict(earlier.origin, _with_figure(earlier))
    knowledge.amendments += [policy.amendment for policy in policies.values()]
    for component in knowledge.components.values():
        if own := [policy for policy in policies.values() if component in policy.conditions.components]:
            _write_rules(RuleWriter(reader, component, knowledge), own)


def _with_figure(amendment: Amendment) -> Text:
    words = amendment.words.lowered()
    if amendment.kind == "preference" and isinstance(amendment.value, float):
        return Text("{words}, by {n} points", "{words}，{n} 分").fill(words=words, n=figure(abs(amendment.value)))
    return words


def _read(line: Line[schema.PolicySpec], key: str, catalogue: Catalogue) -> Policy | None:
    kind, conditions = _KINDS[key], read_conditions(line, catalogue)
    value = None
    with line.reading(key):
        value = None if kind == "ban" else _figure(line, key, catalogue.knowledge)
        if kind in ("floor", "multiplier"):
            _keep_those_with_a_factor(line, conditions)
        elif conditions.series is None and not line.is_faulty and not (kind == "ban" and line.spec.component):
            raise refusal("name a series, size, family or maker", "请填写系列、型号、类型或制造厂")
    if line.is_faulty:
        return None
    amendment = line.amendment(kind, _in_words(key, value, conditions, catalogue.knowledge), key)
    amendment.value = value
    amendment.components = tuple(component.name for component in conditions.components)
    amendment.series = tuple(series.code for series in conditions.series or ())
    amendment.sizes = tuple(size.row.name for size in conditions.sizes)
    amendment.machines = tuple(conditions.machines)
    amendment.inputs = conditions.inputs.get(conditions.components[0].name, {})
    return Policy(amendment, conditions)


def _figure(line: Line[schema.PolicySpec], key: str, knowledge: Knowledge) -> float:
    typed = getattr(line.spec, key)
    value = plain_number(line.reader, typed)
    if _KINDS[key] == "preference":
        if value <= 0:
            raise refusal("give the points as a number above zero", "分值应为大于零的数")
        return value if key == "prefer" else -value
    band = knowledge.default_component.inputs[_STATED_FACTOR].band
    if not band.holds(value):
        raise refusal(
            "'{typed}' is not from {low} to {high}. A line of policy can only raise a factor: for 20 % more, multiply by 1.2.",
            "“{typed}”不在 {low} 至 {high} 之间。规定只能提高系数：若要增加 20%，请乘以 1.2。",
            typed=clipped(typed),
            low=figure(band.low),
            high=figure(band.high),
        )
    return value


def _keep_those_with_a_factor(line: Line[schema.PolicySpec], conditions: Conditions) -> None:
    with line.reading("size"):
        if line.spec.size:
            raise refusal("a factor is the same for every size; name the series", "系数不随规格而变；请填写系列")
    lacking = [component for component in conditions.components if not component.factors]
    if lacking and (line.spec.component or lacking == conditions.components):
        raise refusal(
            "the rules of a {title} do not say what its factor is; list its `factors`",
            "{title}的规则没有说明何为其系数；请列出其 `factors`",
            title=lacking[0].title.lowered(),
        )
    conditions.components = [component for component in conditions.components if component.factors]


def _in_words(key: str, value: float | None, conditions: Conditions, knowledge: Knowledge) -> Text:
    components = join((each.title.lowered() for each in conditions.components), Text(" or ", "、"))
    if conditions.parts_in_words:
        parts = join(conditions.parts_in_words, Text(", of ", "中的"))
        if conditions.may_be_any_part:
            parts = Text("{parts} ({components})", "{parts}（{components}）").fill(parts=parts, components=components)
    elif len(conditions.components) == len(knowledge.components):
        parts = Text("every part", "各类部件")
    else:
        parts = Text("any {components}", "{components}").fill(components=components)
    said = _SENTENCES[key].fill(parts=parts, n=figure(value or 0, 6))
    if conditions.duties_in_words:
        where = join(conditions.duties_in_words, Text(" and ", "，且"))
        said = Text("{said} where {where}", "{where}时，{said}").fill(said=said, where=where)
    if conditions.machines_in_words:
        machines = join(conditions.machines_in_words)
        said = Text("For {machines}, {said}", "用于{machines}时，{said}").fill(machines=machines, said=said.lowered())
    return said


def _write_rules(writer: RuleWriter, policies: list[Policy]) -> None:
    raise_factors(writer, [each for each in policies if each.amendment.kind in ("floor", "multiplier")])
    for amendment, conditions in policies:
        if amendment.kind == "ban":
            _ban(writer, amendment, conditions)
        elif amendment.kind == "preference":
            _prefer(writer, amendment, conditions)
    writer.finish()
    assign_rules_again(writer.component)


def _for(writer: RuleWriter, conditions: Conditions) -> str:
    if conditions.series is None:
        return ""
    return writer.among("series.code", conditions.codes_in(writer.component))


def _is_one_of_the_sizes(writer: RuleWriter, conditions: Conditions) -> str:
    tests = []
    for code in conditions.codes_in(writer.component):
        names = [size.row.name for size in conditions.sizes if size.series.code == code]
        tests.append(f"(series.code == {code!r} and {writer.among('size.name', names)})")
    return f"({' or '.join(tests)})" if conditions.sizes else ""


def _ban(writer: RuleWriter, amendment: Amendment, conditions: Conditions) -> None:
    name, title = writer.free_name("policy_ban"), amendment.sentence
    of_duty, applies = writer.of_duty(name, amendment, conditions), _for(writer, conditions)
    if conditions.sizes:
        when = " and ".join(filter(None, [_is_one_of_the_sizes(writer, conditions), of_duty]))
        allowed = Text("The size is not under this ban: {ban}", "该型号不在此禁用规定之列：{ban}").fill(
            ban=title.lowered()
        )
        writer.add(amendment, name, allowed, for_=applies, when=when, require="false")
    else:
        writer.add(amendment, name, title, for_=applies, rule_out=of_duty or "true")
    if conditions.may_be_any_part:
        text = Text(
            "This part is not in the catalogue, so check it against this policy yourself: {ban}.",
            "此零件不在目录中，请自行核对是否违反此规定：{ban}。",
        ).fill(ban=title.lowered())
        may_hold = f"not known({of_duty}) or ({of_duty})" if of_duty else "true"
        writer.add(amendment, writer.free_name(f"{name}_unchecked"), text, for_="series.stand_in", warn=may_hold)


def _prefer(writer: RuleWriter, amendment: Amendment, conditions: Conditions) -> None:
    name = writer.free_name("policy_preference")
    tests = [_is_one_of_the_sizes(writer, conditions), writer.of_duty(name, amendment, conditions)]
    title = Text("{words} [{citation}]", "{words} [{citation}]").fill(
        words=amendment.sentence, citation=amendment.citation
    )
    when = " and ".join(filter(None, tests))
    writer.add(amendment, name, title, for_=_for(writer, conditions), when=when, prefer=amendment.value)
