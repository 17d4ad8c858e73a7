"""When a condition that is not met is nearly met. Each answer is the clause that says what keeps the entry off."""

from __future__ import annotations

from collections.abc import Collection
from math import isfinite

from shaftwise.explain.wording import quantity, title_of, value_text
from shaftwise.inference.candidate import Candidate
from shaftwise.knowledge.amendments import Amendment
from shaftwise.knowledge.model import Knowledge, Row, Series, Term
from shaftwise.text import Text, figure
from shaftwise.workbench.analysis.guide import guide

MACHINE, GROUP, GROUPS = "machine", "machine.group", "machine_group"
ONE_OF_SEVERAL = Text(
    "it needs all its conditions at once, and that on the {title} is not met",
    "它要求各条件同时成立，而关于{title}的条件不成立",
)


def name_of(line: Amendment) -> str:
    """By what it is for, so that a confirmation outlasts the moving of rows."""
    number = [figure(line.value)] if line.kind in ("floor", "multiplier") and isinstance(line.value, float) else []
    named = [*(line.sizes or line.series)[:1], *line.machines[:1], *line.inputs]
    return "_".join([line.kind, *number, *named])


def machine_of(candidate: Candidate) -> Term | None:
    consultation = candidate.consultation
    return consultation.knowledge.vocabularies[MACHINE].terms.get(consultation.stated.get(MACHINE, ""))


def members_of_groups(knowledge: Knowledge) -> dict[str, set[str]]:
    """With the machines that the table lists elsewhere, as a dredge pump is a pump."""
    if members_of_groups not in knowledge.derived:
        found: dict[str, set[str]] = {}
        for key, term in knowledge.vocabularies[MACHINE].terms.items():
            found.setdefault(str(term.cells.get(GROUP)), set()).add(key)
        for key, group in knowledge.vocabularies[GROUPS].terms.items():
            found.setdefault(key, set()).update(str(group.cells.get(f"{GROUPS}.also", "")).split())
        knowledge.derived[members_of_groups] = {key: found[key] for key in found.keys() - guide().loose_groups}
    members: dict[str, set[str]] = knowledge.derived[members_of_groups]
    return members


def near_machine(candidate: Candidate, named: Collection[str]) -> Text | None:
    own, groups = machine_of(candidate), members_of_groups(candidate.consultation.knowledge).values()
    # A group that is named whole was meant as it is, whatever other groups its machines are in.
    singly = set(named).difference(*(members for members in groups if members.issubset(named)))
    kin = {key for members in groups if own and own.name in members for key in members & singly}
    terms = candidate.consultation.knowledge.vocabularies[MACHINE].terms
    if own and any(not _is_milder(own, terms[key]) for key in kin):
        text = Text("it does not name {own}, which is of the same group", "它没有列出同一大类的{own}")
        return text.fill(own=own.title)
    return None


def _is_milder(one: Term, other: Term) -> bool:
    """It is no wonder that a line for a harsh machine leaves out a mild one."""
    own, others = (term.cells.get(guide().general_factor) for term in (one, other))
    return isinstance(own, float) and isinstance(others, float) and own < others


def near_series(candidate: Candidate, codes: Collection[str]) -> Text | None:
    own, every, trait = candidate.series, candidate.component.series, guide().kin_by
    named = [every[code] for code in codes if code in every]
    makers = {each.maker for each in named}
    if len(named) > 1 and all(makers) and all(each in named for each in every.values() if each.maker in makers):
        return None  # it is about a maker, and not about a type
    for other in named:
        if _succeed(own, other) or (trait in own.traits and own.traits[trait] == other.traits.get(trait)):
            text = Text(
                "it names {other} but not {own}, which is of the same type",
                "它列出了 {other}，却没有列出同类型的 {own}",
            )
            return text.fill(other=other.code, own=own.code)
    return None


def _succeed(one: Series, other: Series) -> bool:
    return one.superseded_by == other.code or other.superseded_by == one.code


def near_size(candidate: Candidate, codes: Collection[str], names: Collection[str]) -> Text | None:
    for series in filter(None, map(candidate.component.series.get, codes)):
        for row in series.sizes:
            if row.name in names and _are_twins(candidate, series, row):
                text = Text("it names {other} but not its twin {own}", "它列出了 {other}，却没有列出与之对应的 {own}")
                return text.fill(
                    other=f"{series.code}:{row.name}", own=f"{candidate.series.code}:{candidate.size.name}"
                )
    return None


def _are_twins(candidate: Candidate, series: Series, row: Row) -> bool:
    """Another edition or grade of the same size."""
    own, size = candidate.series, candidate.size
    if own is series and size.name == row.name:
        return False
    if size.twin == f"{series.code}:{row.name}" or row.twin == f"{own.code}:{size.name}":
        return True
    if not {size.name, *size.aliases}.isdisjoint([row.name, *row.aliases]):
        return True
    return _succeed(own, series) and size.name.removeprefix(own.code) == row.name.removeprefix(series.code)


def near_limit(candidate: Candidate, name: str, limit: float) -> Text | None:
    own = candidate.scope[name]
    if not isinstance(own, float) or not isfinite(limit) or abs(own - limit) > guide().near_within * abs(limit):
        return None
    if name not in candidate.component.names or not limit or _is_a_default(candidate, name):
        return None
    declared = candidate.component.names[name]
    if own != limit and declared.type.unit.zero is not None:  # a share of a temperature means nothing
        return None
    text = (
        Text("the {title} is exactly at its limit of {limit}", "{title}恰好等于其限值 {limit}")
        if own == limit
        else Text(
            "the {title}, {own}, is just short of its limit of {limit}", "{title} {own} 与其限值 {limit} 相差很小"
        )
    )
    return text.fill(
        title=declared.title.lowered(), own=quantity(own, declared.unit), limit=quantity(limit, declared.unit)
    )


def _is_a_default(candidate: Candidate, name: str) -> bool:
    return name in candidate.component.inputs and name not in candidate.consultation.stated


def near_choice(candidate: Candidate, name: str, named: Collection[str]) -> Text | None:
    """A harsher choice than those named, or another form of one, as engines of few and of many cylinders are."""
    own = candidate.scope[name]
    if not isinstance(own, str) or name not in candidate.component.inputs or _is_a_default(candidate, name):
        return None
    is_harsher = any(own in scale and set(named) & set(scale[: scale.index(own)]) for scale in guide().severities)
    if is_harsher or any(own.partition("_")[0] == each.partition("_")[0] for each in named):
        text = Text("its condition on the {title} leaves out “{own}”", "其关于{title}的条件不包括“{own}”")
        title = title_of(candidate.component, name).lowered()
        return text.fill(title=title, own=value_text(candidate.consultation, name, own))
    return None
